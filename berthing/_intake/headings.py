"""Berths, ship types and years that a heading or a sheet's name gives to the rows under it."""

from bisect import bisect
from dataclasses import dataclass

from berthing._intake.choices import option
from berthing._intake.numbers import CellError
from berthing._intake.part import Part
from berthing._intake.reasons import shown_rows
from berthing._intake.rows import FOOTNOTE
from berthing._intake.statements import Heading, read_heading, types_in, velocity_units_in
from berthing._intake.values import ship_type_of
from berthing._words.text import listed, say

_LONGEST_HEADING = 30
_MOST_NAMED = 8


@dataclass
class _Section:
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
                or text.endswith((".", "。"))
                or FOOTNOTE.match(text)
                or velocity_units_in(text)
            )
            if said.rest and not is_sentence:
                return line, said.values.get("berth", text)
            if said.rest and "berth" in said.values:
                return line, said.values["berth"]
        return None


def _sections(part: Part) -> list[_Section]:
    notes, rows = dict(part.notes), part.row_numbers
    if part.request.sheets_with_tables > 1:
        notes = {0: str(part.grid.sheet)} | notes
    groups: dict[int, dict[int, tuple[str, Heading]]] = {0: {}}
    for line, text in notes.items():
        groups.setdefault(bisect(rows, line), {})[line] = text, read_heading(text, part.request)
    ends = [*list(groups)[1:], len(rows)]
    return [
        _Section(part, lines, rows[start:end])
        for (start, lines), end in zip(groups.items(), ends, strict=True)
    ]


def _lacking(part: Part, name: str, rows: list[int]) -> list[int]:
    """The rows that have no value of their own."""
    index = part.layout.index_of(name)
    if index is not None and index in map(part.layout.locate, part.reading.fill_down):
        return []
    return part.unset(
        name, (row for row, cell in zip(rows, part.cells(index, rows), strict=True) if cell == "")
    )


def _fill(sections: list[_Section], name: str) -> None:
    value, part = None, None
    for section in sections:
        if section.part is not part:
            value, part = None, section.part
        if (stated := section.stated(name)) and section.rows:
            value = stated[1]
        if value and (rows := _lacking(section.part, name, section.rows)):
            section.part.filled[name] |= dict.fromkeys(rows, value)
            if stated:
                section.part.heading_rows.add(stated[0])


def _default_type(part: Part) -> str | None:
    try:
        return ship_type_of(part.reading.ship_type or "", part.request.ship_types, {})
    except CellError:
        return None


def _doubt_types(sections: list[_Section]) -> None:
    """A line mentions a type, and the rows that it may be about are read as another."""
    for section in sections:
        part = section.part
        if part.given["ship_type"] and not section.rows:
            continue
        rows = _lacking(part, "ship_type", section.rows or part.row_numbers)
        read = {part.filled["ship_type"].get(row, _default_type(part)) for row in rows} - {None}
        for line, (text, said) in section.lines.items() if read else ():
            named = (
                [said.values["ship_type"]]
                if "ship_type" in said.values
                else types_in(text, part.request)
            )
            is_overruled = line < (section.stated("ship_type") or (0,))[0]
            if (others := [name for name in named if name not in read]) and not is_overruled:
                if line in part.decided:
                    continue
                spec = part.spec(rows) if section.rows else "ROWS"
                message = say(
                    "{text!r} names the ship type {other}, but the rows are read as {read}. Give "
                    "{option} for the rows that it means, or --accept headings if it means none.",
                    text=text,
                    other=others[0],
                    read=listed(sorted(map(str, read))),
                    option=option("--set", f"{spec}:ship_type={others[0]}"),
                )
                part.doubt("headings", message, [line] if line else [])


def _doubt_unclear(sections: list[_Section]) -> None:
    found = []
    for section in sections:
        part, unclear = section.part, section.unclear()
        if unclear is None or unclear[0] in part.decided:
            continue
        line, text = unclear
        inherited = [row for row in section.rows if row in part.filled["ship_type"]]
        by_sheet = any(
            0 in one.lines and one.part is part and (one.stated("berth") or (1,))[0] == 0
            for one in sections[:50]
        )
        if (
            part.unset("ship_type", inherited)
            and not part.given["berth"]
            and 0 not in part.heading_rows
        ):
            message = say(
                "The heading {text!r} was not understood, so the ship type above it was kept for "
                "{rows}. If it names another, give {option}. Otherwise give --accept headings.",
                text=text,
                rows=shown_rows(inherited),
                option=part.set_option(inherited, "ship_type", "TYPE"),
            )
            part.doubt("headings", message, [line])
        elif (
            (rows := _lacking(part, "berth", section.rows))
            and not by_sheet
            and len(rows) == len(section.rows)
        ):
            found.append((part, line, text, rows))
    # A page's title comes again and again, and names no berth.
    headed = {
        (section.stated("berth") or section.unclear() or (0, ""))[1] for section in sections
    } - {""}
    if found and len(headed) > 1:
        named = found[:_MOST_NAMED]
        message = say(
            "{names} may name berths, but were not read as such. If they do, give {options}. "
            "Otherwise give --accept headings.",
            names=listed(repr(text) for _, _, text, _ in named),
            options=" ".join(part.set_option(rows, "berth", text) for part, _, text, rows in named),
        )
        first = found[0][0]
        first.doubt(
            "headings", message, [line for part, line, _, _ in found if line and part is first]
        )


def apply_headings(parts: list[Part]) -> None:
    every = [section for part in parts for section in _sections(part)]
    sections = [section for section in every if section.rows]
    request = parts[0].request

    def distinct(name: str) -> int:
        return len({stated[1] for section in sections if (stated := section.stated(name))})

    # A lone title does not overrule --ship-type, and a lone code or year may be a report's.
    in_body = any(
        (stated := one.stated("ship_type")) and stated[0] > one.part.layout.header_rows[-1]
        for one in sections
    )
    is_bare = all(
        one.lines[stated[0]][1].bare for one in sections if (stated := one.stated("berth"))
    )
    wanted = {
        "ship_type": distinct("ship_type") > 1 or in_body or not request.reading.ship_type,
        "berth": distinct("berth") > 1 or not is_bare or request.sheets_with_tables > 1,
        "port": distinct("port") > 1,
    }
    for name, is_wanted in wanted.items():
        if is_wanted and name in request.shape.fields:
            _fill(sections, name)
    if "date" in request.shape.fields and distinct("year") > 1:
        _fill([one for one in sections if not one.part.layout.indexes(("date", "day"))], "year")
    _doubt_types(every)
    if "berth" in request.shape.fields:
        _doubt_unclear(sections)
