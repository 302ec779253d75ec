"""The columns, notes and sheets of a file that gave no value."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice

from berthing._language.errors import a_few
from berthing._language.text import joined
from berthing._surveys.detect.detection import Detection
from berthing._surveys.detect.draft import Draft
from berthing._surveys.detect.layout.contents import guesses, open_fields
from berthing._surveys.detect.rows.statements import read_heading
from berthing._surveys.detect.units.mentions import tonnages_in, velocity_units_in
from berthing._surveys.open.grid import Grid, as_text, column_letter, filled_texts
from berthing._surveys.recipe.row_lists import ABOVE, NOTE, OTHER_TABLE

_VALUES_SHOWN = 3
_LONGEST_VALUE = 40
_LONGEST_NOTE = 200


@dataclass(frozen=True)
class Unused:
    """`kind` is column or note, and `where` is written as in Excel: F, A2 or Sheet1!A2.

    `text` is the note, or the column's header with a few of its values. `option` would read the
    column as the field that it may hold.
    """

    kind: str
    where: str
    text: str
    option: str | None = field(default=None, metadata={"optional": True})
    _header: str = field(default="", repr=False)


def _where(grid: Grid, cells: str) -> str:
    return f"{grid.shown_sheet}!{cells}" if grid.shown_sheet else cells


def _short(text: str, most: int) -> str:
    line = " ".join(text.split())
    return line if len(line) <= most else f"{line[:most]}..."


def _columns(draft: Draft) -> Iterator[Unused]:
    likeliest = {
        one.index: one.column.field for one in reversed(guesses(draft, open_fields(draft)))
    }
    for index in range(draft.grid.width):
        if draft.field_at(index) or not draft.grid.holds(index):
            continue
        cells = dict.fromkeys(cell for cell in draft.cells(index, draft.rows) if cell != "")
        values = [
            _short(as_text(cell), _LONGEST_VALUE) for cell in islice(cells, _VALUES_SHOWN + 1)
        ]
        if text := joined([draft.title(index), a_few(values, _VALUES_SHOWN)], ": "):
            name = likeliest.get(index)
            where = _where(draft.grid, column_letter(index))
            taking = draft.column_option(index, name) if name else None
            yield Unused("column", where, text, taking, draft.title(index))


def _rest_of(draft: Draft, line: int) -> str:
    """What else a line of several cells says, beside that which was used."""

    def is_used(piece: str) -> bool:
        names_unit = velocity_units_in(draft.words, piece) or tonnages_in(draft.words, piece)
        return bool(
            names_unit or read_heading(draft.job, piece).values.keys() & draft.filled.keys()
        )

    return " | ".join(piece for piece in draft.notes[line].split(" | ") if not is_used(piece))


def _notes(draft: Draft) -> Iterator[Unused]:
    for line in sorted(row for reason in (ABOVE, NOTE, OTHER_TABLE) for row in draft.aside(reason)):
        cells = draft.row(line)
        text = draft.notes.get(line, " | ".join(filled_texts(cells)))
        if line in draft.heading_rows and line in draft.notes:
            text = _rest_of(draft, line)
        if text:
            first = next(index for index, cell in enumerate(cells) if cell != "")
            where = _where(draft.grid, f"{column_letter(first)}{line}")
            yield Unused("note", where, _short(text, _LONGEST_NOTE))


def _sheet(grid: Grid) -> Iterator[Unused]:
    texts = islice((text for row in grid.rows for text in filled_texts(row)), 10)
    if text := a_few(_short(one, _LONGEST_VALUE) for one in texts):
        whole = f"A1:{column_letter(grid.width - 1)}{len(grid.rows)}"
        yield Unused("note", _where(grid, whole), text)


def unused_parts(found: Detection) -> list[Unused]:
    """A sheet without a table counts as one note."""
    parts: list[Unused] = []
    for draft in found.drafts:
        parts += [*(_columns(draft) if draft.rows else ()), *_notes(draft)]
    read = {draft.grid.sheet for draft in found.drafts}
    unread = [grid for grid in found.drafts[0].job.grids if grid.sheet not in read]
    return list(dict.fromkeys([*parts, *(one for grid in unread for one in _sheet(grid))]))
