"""A table's rows in sections, each under the titles and headings that stand over it."""

import re
from bisect import bisect
from dataclasses import dataclass

from berthing._surveys.part import Part
from berthing._surveys.rows import FOOTNOTE
from berthing._surveys.statements import Heading, read_heading, types_in, velocity_units_in

_LONGEST_HEADING = 30
_TELLS_AN_EVENT = re.compile(
    r"[.。]$|[a-z]{3}ed\b|\b(is|are|was|were|on|to)\b|ため|[はがを]|点検|中[断止]|交換|故障|欠測"
    r"|工事|[雨荒]天"
)


@dataclass
class Section:
    """The lines that stand together over some rows. Line 0 is the sheet's name."""

    part: Part
    lines: dict[int, tuple[str, Heading]]
    rows: list[int]

    def stated(self, name: str) -> tuple[int, str] | None:
        """The nearest line that says it, and says nothing that was not understood."""
        for line, (_, said) in reversed(self.lines.items()):
            if name in said.values and (
                not said.rest or name == "year" or self._is_label(line, name)
            ):
                return line, said.values[name]
        return None

    def _is_label(self, line: int, name: str) -> bool:
        text, said = self.lines[line]
        return f": {said.values[name]}" in text or (
            name == "ship_type"
            and len(text) <= _LONGEST_HEADING
            and not FOOTNOTE.match(text)
            and line > self.part.layout.header_rows[-1]
            and len(types_in(text, self.part.request)) < 2
        )

    def unclear(self) -> tuple[int, str] | None:
        """A short line that was not understood, where no other says what the rows are."""
        if any(self.stated(name) for name in ("berth", "ship_type")):
            return None
        for line in (max(self.lines, default=0), 0):
            text, said = self.lines.get(line, ("", Heading()))
            is_sentence = (
                len(text) > _LONGEST_HEADING
                or _TELLS_AN_EVENT.search(text)
                or FOOTNOTE.match(text)
                or velocity_units_in(text)
            )
            if said.rest and not is_sentence:
                return line, said.values.get("berth", text)
            if said.rest and "berth" in said.values:
                return line, said.values["berth"]
        return None


def sections_of(part: Part) -> list[Section]:
    notes, rows = dict(part.notes), part.row_numbers
    if part.request.sheets_with_tables > 1:
        notes = {0: str(part.grid.sheet)} | notes
    groups: dict[int, dict[int, tuple[str, Heading]]] = {0: {}}
    for line, text in notes.items():
        groups.setdefault(bisect(rows, line), {})[line] = text, read_heading(text, part.request)
    ends = [*list(groups)[1:], len(rows)]
    return [
        Section(part, lines, rows[start:end])
        for (start, lines), end in zip(groups.items(), ends, strict=True)
    ]


def lacking(part: Part, name: str, rows: list[int]) -> list[int]:
    """The rows that have no value of their own."""
    index = part.layout.index_of(name)
    if index is not None and index in map(part.layout.locate, part.reading.fill_down):
        return []
    return part.unset(
        name, (row for row, cell in zip(rows, part.cells(index, rows), strict=True) if cell == "")
    )
