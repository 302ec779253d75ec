"""A table's columns as typed values. Whatever has no field is kept as text."""

import datetime
from collections.abc import Collection, Iterator
from functools import cache, cached_property
from typing import Any

from berthing._language.text import say
from berthing._surveys.open.grid import Cell, Spot, as_text, column_index, column_letter
from berthing._surveys.open.number_formats import Shown, shown_by
from berthing._surveys.recipe import dates
from berthing._surveys.recipe.fields import DATE_PARTS, SIZE_FIELDS, UNIT_FIELDS, VELOCITY_FIELDS
from berthing._surveys.recipe.model import Recipe, Table
from berthing._surveys.recipe.numbers import CellError
from berthing._surveys.recipe.region import Region
from berthing._surveys.recipe.row_lists import NO_SHIPS
from berthing._surveys.recipe.survey import ReadTable
from berthing._surveys.recipe.values import NOTHING_AROUND, Around, CellReader

# The dataset has no column for these, so their cells are kept as text too.
_ALSO_TEXT = (None, "bow", "stern", *DATE_PARTS)


def hides_year(region: Region, row: int, index: int) -> bool:
    code = region.grid.marks.formats.get(index, {}).get(row, "")
    return shown_by(code).lacks_year and isinstance(region.row(row)[index], datetime.date)


def _label(region: Region, index: int) -> str:
    title = region.title(index)
    is_unique = title and [column.header for column in region.columns].count(title) == 1
    return title if is_unique else f"{title} (column {column_letter(index)})".strip()


class ColumnReader:
    """Each list has an entry per row that is read. A cell that cannot be read gives a CellError."""

    def __init__(self, read: ReadTable, table: Table, recipe: Recipe) -> None:
        self.read, self.table, self.recipe = read, table, recipe
        self.region = read.region
        self.reader = CellReader(recipe)

    @cached_property
    def _ship_rows(self) -> list[int]:
        """A name that is written once may stand in a ship's row that is not read."""
        aside = self.read.set_aside.items()
        others = [row for reason, rows in aside if reason not in NO_SHIPS for row in rows]
        return self.read.rows if self.recipe.first_release else sorted(self.read.rows + others)

    def cells(self, index: int | None, *, fill: bool = False) -> list[Cell]:
        """With ditto marks, and empty cells that are filled down, taken from the row above."""
        repeats: set[Cell] = set(self.recipe.words.ditto)
        if fill or index in {column_index(letter) for letter in self.table.fill_down}:
            repeats.add("")
        cells = self.region.cells(index, self.read.rows)
        if index is None or not repeats or repeats.isdisjoint(cells):
            return cells
        by_row: dict[int, Cell] = {}
        above = None
        for row in self._ship_rows:
            cell = self.region.row(row)[index]
            above = by_row[row] = above if above is not None and cell in repeats else cell
        return [by_row[row] for row in self.read.rows]

    def _overruled(self, name: str, cells: list[Cell]) -> list[Cell]:
        values = self.read.overruled.get(name)
        return list(map(values.get, self.read.rows, cells)) if values else cells

    def kept_text(self, unreadable: Collection[Spot]) -> dict[int, dict[str, str]]:
        """By row and header: the cells without a field, and conditions that could not be read."""
        region, rows = self.region, self.read.rows
        faulty = {index for _, index in unreadable}
        extra: dict[int, dict[str, str]] = {}
        for index in range(region.grid.width):
            is_text = region.field_at(index) in _ALSO_TEXT
            if not is_text and index not in faulty:
                continue
            label = _label(region, index)
            is_resolved = is_text or self.recipe.first_release
            cells = self.cells(index) if is_resolved else region.cells(index, rows)
            for row, cell in zip(rows, cells, strict=True):
                if cell != "" if is_text else (row, index) in unreadable:
                    extra.setdefault(row, {})[label] = as_text(cell)
        return extra

    def _units_of(self, name: str, index: int) -> tuple[int | None, Any]:
        """The column of units that belongs to a column, and the units that are set, by row."""
        region, overruled = self.region, self.read.overruled
        if name in VELOCITY_FIELDS:
            return region.index_of("velocity_unit"), overruled.get("velocity_unit", {})
        if name not in SIZE_FIELDS:
            return None, {}
        beside = region.index_of("tonnage_unit")
        stated = overruled.get("tonnage_unit", {}) if index == region.sizes[0] else {}
        return beside if name == "tonnage" or beside == index + 1 else None, stated

    def _around(self, name: str, index: int) -> list[Around] | None:
        beside, stated = self._units_of(name, index)
        formats = {} if self.recipe.first_release else self.region.grid.marks.formats.get(index, {})
        if beside is None and not formats and not stated:
            return None

        def shown(row: int) -> Shown:
            is_number = isinstance(self.region.row(row)[index], float)
            return shown_by(formats.get(row, "") if is_number else "")

        units = zip(self.read.rows, self.cells(beside), strict=True)
        return [Around(as_text(unit), stated.get(row, ""), shown(row)) for row, unit in units]

    def _values(self, name: str, index: int | None) -> list[Any]:
        field = self.region.shape.field(name)
        unit = None if index is None else self.region.columns[index].unit

        def attempt(cell: Cell, around: Around = NOTHING_AROUND) -> Any:
            try:
                return self.reader.value(name, field, unit, cell, around)
            except CellError as error:
                return error

        cells = self._overruled(name, self.cells(index))
        if index is not None and (around := self._around(name, index)):
            return list(map(cache(attempt), cells, around))
        parsed = {cell: attempt(cell) for cell in set(cells)}
        return [parsed[cell] for cell in cells]

    def _days(self) -> list[Cell]:
        """Each row's date as it is written, in one column or in two."""
        date, month, day = map(self.region.index_of, ("date", "month", "day"))
        cells = self.cells(date)
        if date is None and day is not None:
            parts = zip(self.cells(month, fill=True), self.cells(day), strict=True)
            cells = ["" if self.reader.is_empty(d) else dates.from_parts(m, d) for m, d in parts]
        if self.table.dates.swapped:
            found = {cell: dates.YEAR_FIRST.match(as_text(cell)) for cell in set(cells)}
            cells = [m.expand(r"\1-\3-\2") if (m := found[cell]) else cell for cell in cells]
        return self._overruled("date", cells)

    def _year_cells(self) -> list[Cell]:
        years = self.cells(self.region.index_of("year"), fill=True)
        if self.table.dates.fiscal_years:
            years = [cell and f"FY{as_text(cell).upper().removeprefix('FY')}" for cell in years]
        return self._overruled("year", years)

    def _date(self, cell: Cell, year: Cell, hidden_year: bool) -> str | CellError | None:
        told = self.table.dates
        try:
            if self.reader.is_empty(cell):
                return None
            is_short = dates.lacks_year(cell)
            if year != "" and (is_short or hidden_year):
                order = "mdy" if told.order == "ymd" else told.order or told.order_without_year
                return dates.in_year(cell, order, year, told.era_of_years)
            if is_short:
                raise CellError(say("The date has no year. Write it in full, or give --year."))
            from_1904 = self.region.grid.dates_from_1904
            return dates.parse_date(cell, told.order, told.era, from_1904=from_1904)
        except CellError as error:
            return error

    def _year(self, cell: Cell) -> int | None:
        try:
            return None if cell == "" else dates.parse_year(cell, self.table.dates.era_of_years)[0]
        except CellError:
            return None  # the cell is kept as text

    def _dated(self) -> Iterator[tuple[str, list[Any]]]:
        years = self._year_cells()
        yield "year", list(map(cache(self._year), years))
        if self.region.indexes(("date", "day")) or "date" in self.read.overruled:
            index = self.region.index_of("date")
            hidden = [
                year != "" and index is not None and hides_year(self.region, row, index)
                for row, year in zip(self.read.rows, years, strict=True)
            ]
            yield "date", list(map(cache(self._date), self._days(), years, hidden))

    def fields(self) -> Iterator[tuple[str, list[Any]]]:
        known = self.region.shape.fields
        named = [column.field for column in self.region.columns] + list(self.read.overruled)
        for name in dict.fromkeys(named):
            if name and name in known and name not in ("date", *DATE_PARTS, *UNIT_FIELDS):
                yield name, self._values(name, self.region.index_of(name))
        if "date" in known:
            yield from self._dated()
