"""Where one table of a file is, and what its cells hold."""

import re
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, field
from functools import cached_property

from berthing._surveys.grid import Cell, Grid, column_letter, filled_texts
from berthing._surveys.header_rows import is_value
from berthing._surveys.headers import read_header
from berthing._surveys.layout import Layout
from berthing._surveys.numbers import number_in
from berthing._surveys.reading import Reading, TableReading
from berthing._surveys.reasons import (
    ABOVE,
    BLANK,
    EXAMPLE,
    HEADER,
    NOTE,
    OTHER_TABLE,
    TOTAL,
    UNMEASURED,
)
from berthing._surveys.request import Request
from berthing._surveys.vocabulary import DITTO, FIELDS

_MOST_TITLE_CELLS = 8
_UNIT_OF_A_NUMBER = re.compile(r"(?<=\d) \| (?=[cm]?m/s|k[nt]s?\b|DWT\b|GT\b)")


@dataclass(eq=False)
class Region:
    """The rows from `first_row` to `last_row`, titles included. A `record` is only replayed."""

    request: Request
    grid: Grid
    layout: Layout
    first_row: int
    last_row: int
    record: TableReading | None = None
    row_numbers: list[int] = field(default_factory=list)
    set_aside: dict[str, list[int]] = field(default_factory=lambda: defaultdict(list))
    _distinct: dict[int, set[Cell]] = field(default_factory=dict)  # once the rows are sorted

    @property
    def reads_velocities(self) -> bool:
        return "velocity" in self.request.shape.needs

    @property
    def unmeasured(self) -> str:
        return UNMEASURED[list(self.request.shape.needs)[-1]]

    @property
    def reading(self) -> Reading:
        return self.request.reading

    @property
    def body(self) -> range:
        return range(self.layout.header_rows[-1] + 1, self.last_row + 1)

    def row(self, number: int) -> list[Cell]:
        return self.grid.rows[number - 1]

    def cells(self, index: int | None, rows: Collection[int] | None = None) -> list[Cell]:
        """Of the rows that are read, unless others are named."""
        numbers, lines = self.row_numbers if rows is None else rows, self.grid.rows
        return [""] * len(numbers) if index is None else [lines[n - 1][index] for n in numbers]

    def rows_where(self, index: int, test: Callable[[Cell], bool]) -> list[int]:
        """The rows that are read and whose filled cell passes. Equal cells are tested once."""
        if index not in self._distinct:
            self._distinct[index] = set(self.cells(index, self.body)) - {""}
        passing = set(filter(test, self._distinct[index]))
        rows = self.row_numbers if passing else []
        return [
            row for row, cell in zip(rows, self.cells(index, rows), strict=True) if cell in passing
        ]

    def data_rows(self) -> list[int]:
        """The rows of ships, read or not: a name that is written once may be in a hidden one."""
        others = (BLANK, ABOVE, NOTE, TOTAL, EXAMPLE, HEADER, OTHER_TABLE)
        aside = [
            row for reason, rows in self.set_aside.items() if reason not in others for row in rows
        ]
        return (
            sorted(self.row_numbers + aside)
            if aside and not self.request.as_released
            else self.row_numbers
        )

    def resolved(self, index: int | None, *, fill: bool = False) -> list[Cell]:
        """A column's cells, with ditto marks (and blanks, on request) taken from the row above."""
        if index is None:
            return self.cells(None)
        fill = fill or index in map(self.layout.locate, self.reading.fill_down)
        rows = self.data_rows()
        cells = self.cells(index, rows)
        repeats = {
            cell
            for cell in set(cells)
            if isinstance(cell, str) and (cell.casefold() in DITTO or (fill and not cell))
        }
        for position in range(1, len(cells)) if repeats else ():
            if cells[position] in repeats:
                cells[position] = cells[position - 1]
        if rows is self.row_numbers:
            return cells
        by_row = dict(zip(rows, cells, strict=True))
        return [by_row[row] for row in self.row_numbers]

    def text_columns(self) -> list[int]:
        """Those that have no field, and that the user has not declared to be mere text."""
        columns, named = self.layout.columns, self.layout.named.values()
        return [
            i
            for i in range(len(self.row(1)))
            if i not in named and (i >= len(columns) or not columns[i].field)
        ]

    def telling_columns(self) -> list[int]:
        """Those that shape a result."""
        idle = ("record_no", "ship_name", "instrument", "loading")
        return [
            index
            for index, one in enumerate(self.layout.columns)
            if one.field
            and one.field not in idle
            and not (one.field in FIELDS and FIELDS[one.field].condition)
        ]

    @cached_property
    def notes(self) -> dict[int, str]:
        """The titles, headings and notes by their row. A label and its value are joined."""
        found = {}
        for number in sorted([*self.set_aside.get(ABOVE, ()), *self.set_aside.get(NOTE, ())]):
            cells = filled_texts(self.row(number))
            if len(cells) <= _MOST_TITLE_CELLS and sum(map(is_value, cells)) <= max(
                len(cells) // 2, 1
            ):
                labels = [
                    cell.endswith((":", "\uff1a")) or read_header((cell,))[0] for cell in cells
                ]
                pieces = (
                    cell.rstrip(":\uff1a") + (": " if label else " | ")
                    for cell, label in zip(cells, labels, strict=True)
                )
                found[number] = _UNIT_OF_A_NUMBER.sub(" ", "".join(pieces).rstrip(" |:"))
        return found

    def explained(self, text: str) -> str:
        """A mark such as *1 stands for the footnote that starts with it."""
        if len(text) > 3 or text[:1] not in "*※†#注":
            return text
        notes = (note.removeprefix(text) for note in self.notes.values() if note.startswith(text))
        return next(notes, text).strip()

    def header(self, index: int) -> str:
        columns = self.layout.columns
        return (columns[index].header if index < len(columns) else "") or column_letter(index)

    def needed(self, position: int) -> list[int]:
        """The columns of the size (0), or of what was measured (-1)."""
        return self.layout.indexes(list(self.request.shape.needs.values())[position])

    def number(self, row: int, indexes: Iterable[int]) -> float | None:
        """The first of a row's numbers in these columns."""
        cells, decimal = self.row(row), self.request.reading.decimal or "."
        for index in indexes:
            if (number := number_in(cells[index], decimal)) is not None:
                return number
        return None
