"""One table's cells. The file's own stay as they are: a change gives a new region."""

import re
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Self

from berthing._language.errors import Problem
from berthing._language.text import say
from berthing._surveys.findings import not_read
from berthing._surveys.open.files import sheet_named
from berthing._surveys.open.grid import Cell, Grid, Spot, as_text, column_letter, fold
from berthing._surveys.recipe.fields import IDLE_FIELDS, SIZE_FIELDS, UNITS, VELOCITY_FIELDS, Shape
from berthing._surveys.recipe.model import Column, Place
from berthing._surveys.recipe.row_lists import from_ranges, parse_span


@dataclass(frozen=True, eq=False)
class Layout:
    """A header. `columns` reach as far as it does, which in a text file a row may exceed."""

    shape: Shape
    header_rows: list[int]
    columns: list[Column]

    def field_at(self, index: int) -> str | None:
        return self.columns[index].field if 0 <= index < len(self.columns) else None

    def title(self, index: int) -> str:
        return self.columns[index].header if index < len(self.columns) else ""

    def header(self, index: int) -> str:
        return self.title(index) or column_letter(index)

    def indexes(self, fields: Collection[str]) -> list[int]:
        return [index for index, column in enumerate(self.columns) if column.field in fields]

    def index_of(self, name: str) -> int | None:
        return next(iter(self.indexes([name])), None)

    def locate(self, name: str) -> int | None:
        """A column by its field, its header or its letter."""
        for index, column in enumerate(self.columns):
            if name == column.field or (column.header and fold(name) == fold(column.header)):
                return index
        return next((i for i in range(len(self.columns)) if column_letter(i) == name), None)

    @cached_property
    def sizes(self) -> list[int]:
        return self.indexes(SIZE_FIELDS)

    @cached_property
    def measured(self) -> list[int]:
        """The columns of what was measured, such as the velocity."""
        return self.indexes(self.shape.measured)

    @cached_property
    def needed(self) -> list[int]:
        return self.sizes + self.measured

    @property
    def missing(self) -> list[str]:
        return [need for need, fields in self.shape.needs.items() if not self.indexes(fields)]

    @property
    def telling(self) -> list[int]:
        """The columns that shape a result."""
        names = (one.field for one in self.columns if one.field and one.field not in IDLE_FIELDS)
        return self.indexes([name for name in names if not self.shape.field(name).condition])

    def has_wrong_unit(self, column: Column) -> bool:
        return column.unit not in (None, *UNITS.get(self.shape.field(column.field).kind, ()))


@dataclass(frozen=True, eq=False)
class Region(Layout):
    grid: Grid
    first_row: int
    last_row: int
    changed: Mapping[int, list[Cell]] = field(default_factory=dict)  # whole rows

    @property
    def extent(self) -> range:
        return range(self.first_row, self.last_row + 1)

    @cached_property
    def body(self) -> range:
        return range(self.header_rows[-1] + 1, self.last_row + 1)

    def row(self, number: int) -> list[Cell]:
        return self.changed.get(number) or self.grid.rows[number - 1]

    def cells(self, index: int | None, rows: Collection[int]) -> list[Cell]:
        if index is None:
            return [""] * len(rows)
        lines, changed = self.grid.rows, self.changed
        return [(changed[row] if row in changed else lines[row - 1])[index] for row in rows]

    def with_cells(self, cells: Mapping[Spot, Cell]) -> Self:
        rows = {row: list(self.row(row)) for row, _ in cells}
        for (row, index), cell in cells.items():
            rows[row][index] = cell
        return replace(self, changed={**self.changed, **rows}) if rows else self

    def with_merges_filled(self) -> Self:
        """A value merged over rows holds for each. A velocity does not: it was measured once."""
        taken: dict[Spot, Cell] = {}
        for top, left, bottom, _ in self.grid.merges:
            is_own = top + 1 in self.body and left < len(self.columns)
            if is_own and self.field_at(left) not in VELOCITY_FIELDS:
                value = taken.get((top + 1, left), self.row(top + 1)[left])
                below = range(top + 2, min(bottom + 1, self.last_row) + 1)
                taken |= {(row, left): value for row in below}
        return self.with_cells(taken)

    def _uncomputed(self) -> dict[Spot, str]:
        formulas = self.grid.marks.uncomputed.items()
        return {(row, index): formula for (row, index), formula in formulas if row in self.body}

    def with_uncomputed_emptied(self) -> Self:
        """Some writers store a 0 that they did not compute."""
        return self.with_cells(dict.fromkeys(self._uncomputed(), ""))

    def with_uncomputed_shown(self) -> Self:
        """A formula without a result must not pass for an empty cell."""
        telling = self.telling
        return self.with_cells(
            {
                (row, index): f"={formula}"
                for (row, index), formula in self._uncomputed().items()
                if index in telling and self.row(row)[index] == ""
            }
        )

    def with_continued(self, rows: Iterable[int], is_ditto: Callable[[Cell], bool]) -> Self:
        """The second row of a berthing takes the ship from the row above it."""
        names = (column.field for column in self.columns)
        ships = [at for at, name in enumerate(names) if name and name not in VELOCITY_FIELDS]
        taken: dict[Spot, Cell] = {}
        for row in filter(self.body.__contains__, rows):
            for index in ships:
                if (cell := self.row(row)[index]) == "" or is_ditto(cell):
                    taken[row, index] = taken.get((row - 1, index), self.row(row - 1)[index])
        return self.with_cells(taken)

    def surplus(self, row: int) -> int:
        """How many cells more than its header a row between commas has."""
        is_text = self.grid.delimiter == "," and not self.grid.span
        return self.grid.lengths[row - 1] - len(self.columns) if is_text else 0

    def joined(self, cells: list[Cell], index: int) -> float | None:
        """The number that a cell and the next one are, if a comma cut it in two."""
        name = self.field_at(index)
        kind = self.shape.field(name)
        if index + 1 >= len(cells) or kind.kind not in UNITS or kind.whole:
            return None
        text = f"{as_text(cells[index])},{as_text(cells[index + 1])}"
        if name in SIZE_FIELDS:
            is_split = re.fullmatch(r"[1-9]\d{0,2},\d{3}", text)
            return float(text.replace(",", "")) if is_split else None
        return float(text.replace(",", ".")) if re.fullmatch(r"-?\d{1,3},\d{1,3}", text) else None

    def rejoined_row(self, row: int) -> tuple[list[Cell], list[float]]:
        """A row mended from the left, and the numbers that were put together."""
        cells = list(self.row(row))
        surplus = self.surplus(row)
        numbers: list[float] = []
        for index in range(len(self.columns)) if surplus > 0 else self.measured[-1:]:
            if len(numbers) < max(surplus, 1) and (number := self.joined(cells, index)) is not None:
                cells = [*cells[:index], number, *cells[index + 2 :], ""]
                numbers.append(number)
        return cells, numbers

    def with_rejoined(self, rows: Iterable[int]) -> Self:
        mended = {row: self.rejoined_row(row)[0] for row in rows if row in self.body}
        return replace(self, changed={**self.changed, **mended})


def header_texts(grid: Grid, rows: Sequence[int]) -> list[str]:
    """What the header's own cells say over each column, whatever is merged or implied."""
    width = max(grid.lengths[row - 1] for row in rows)
    columns = zip(*(grid.rows[row - 1][:width] for row in rows), strict=True)
    return [" ".join(" ".join(dict.fromkeys(map(as_text, cells))).split()) for cells in columns]


def region_at(grids: Sequence[Grid], place: Place, shape: Shape, *, first_release: bool) -> Region:
    """A recorded table, as far as it is mended before any correction."""
    grid = sheet_named(grids, place.sheet)
    rows = sorted(place.header_rows or ())
    last = place.last_row or len(grid.rows)
    if not rows or not rows[-1] <= last <= len(grid.rows):
        message = say("The source record names rows that the table lacks. Restore the raw table.")
        raise not_read(grid.file, [Problem(message)])
    grid = grid.strip(*parse_span(place.span)) if place.span else grid
    columns = [
        (place.columns or {}).get(column_letter(index)) or Column(header=text)
        for index, text in enumerate(header_texts(grid, rows))
    ]
    region = Region(shape, rows, columns, grid, place.first_row, last).with_merges_filled()
    region = region if first_release else region.with_uncomputed_emptied()
    return region.with_rejoined(from_ranges(place.rejoined))
