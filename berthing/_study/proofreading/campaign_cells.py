"""A stored row's cells by the names that a proofreader's sheet gives them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from berthing._dataset.proofreading import plain_number
from berthing._language.errors import Problem
from berthing._language.text import listed, say
from berthing._study.proofreading.proofs import OWN_COLUMNS, TYPED, Typed
from berthing._surveys.open.grid import Cell, as_text, column_letter, fold
from berthing._surveys.open.number_formats import shown_by
from berthing._surveys.recipe.edits import Edit, edits_in
from berthing._surveys.recipe.fields import UNITS
from berthing._surveys.recipe.numbers import CellError, has_digit, parse_number
from berthing._surveys.recipe.region import Region
from berthing._surveys.recipe.row_lists import from_ranges
from berthing._surveys.recipe.survey import ReadTable, Survey


def columns_of(region: Region) -> dict[str, int]:
    """Each column by its field, or else by its header. A lone speed is the `velocity`."""
    taken = {*map(fold, OWN_COLUMNS), *map(fold, region.shape.fields)}
    found = {}
    for index in filter(region.grid.holds, range(len(region.columns))):
        name = "velocity" if region.measured == [index] else region.field_at(index)
        if name is None:
            name = " ".join(region.title(index).split())
            if not fold(name) or fold(name) in taken or fold(name).startswith(fold(TYPED)):
                name = f"column {column_letter(index)}"
        taken.add(fold(name))
        found[name] = index
    return found


@dataclass(frozen=True)
class Spot:
    """A row of a table. `columns` are the table's, as `columns_of` names them."""

    survey: Survey
    table: ReadTable
    row: int
    columns: dict[str, int]

    @property
    def _region(self) -> Region:
        return self.table.region

    @property
    def place(self) -> tuple[object, int]:
        return self._region.grid.place, self.row

    def has(self, problem: Problem) -> bool:
        sheet = getattr(problem, "sheet", None)
        return (sheet, problem.row) == (self._region.grid.shown_sheet, self.row)

    def header(self, column: str) -> str:
        return self._region.header(self.columns[column])

    def _is_numeric(self, index: int) -> bool:
        return self._region.shape.field(self._region.field_at(index)).kind in UNITS

    def _value(self, index: int, cell: Cell) -> float | str | None:
        """As corrections.yaml has it."""
        is_number = self._is_numeric(index) or isinstance(cell, float)
        number = plain_number(cell, self.survey.recipe.decimal) if is_number else None
        return (as_text(cell) or None) if number is None else number

    def _shown(self, index: int) -> str:
        """A number has a decimal point, and keeps its digits where it can."""
        cell = self._region.row(self.row)[index]
        if self.survey.recipe.decimal != ".":
            value = self._value(index, cell)
            cell = "" if value is None else value
        return " ".join(as_text(cell).split())

    def _overruled(self) -> dict[str, str]:
        by_field = self.table.overruled.items()
        return {name: by_row[self.row] for name, by_row in by_field if self.row in by_row}

    def shown(self) -> dict[str, str]:
        """With what a heading or an option says of the row."""
        return {name: self._shown(index) for name, index in self.columns.items()} | (
            self._overruled()
        )

    def _unit(self, index: int) -> str | None:
        region = self._region
        shown = shown_by(region.grid.marks.formats.get(index, {}).get(self.row, ""))
        own = self.shown().get("velocity_unit") if index in region.measured else None
        unit = own or shown.text or region.columns[index].unit
        return "t" if shown.scaled and index in region.sizes else unit

    def units(self) -> str:
        """Of the velocity, and of each number that the row has."""
        region = self._region
        wanted = {
            name: self._unit(index)
            for name, index in self.columns.items()
            if self._is_numeric(index) and (name == "velocity" or region.row(self.row)[index] != "")
        }
        return "; ".join(f"{name}: {unit}" for name, unit in wanted.items() if unit)

    def closed(self, names: Iterable[str]) -> dict[str, str]:
        """Why each of these columns cannot be corrected in this row, if it cannot."""
        lacking = [name for name in names if name not in self.columns]
        found = dict.fromkeys(lacking, say("This row's table has no such column."))
        if "velocity" in found:
            speeds = [name for name, at in self.columns.items() if at in self._region.measured]
            found["velocity"] = say(
                "The velocity is the largest of {names}. Type the value under that one's column.",
                names=listed(TYPED + name for name in speeds),
            )
        overruled = say("A heading or an option sets this value. Change `set` in source.yaml.")
        return found | dict.fromkeys(self._overruled(), overruled)

    def _standing(self, index: int, edits: Sequence[Edit]) -> Cell:
        """The cell as a further correction meets it: before the row above fills an empty one."""
        region = self._region
        own = [one for one, at in edits_in(region, edits) if (one.row, at) == (self.row, index)]
        if news := [edit.new for edit in own if edit.new is not None]:
            return news[-1]
        recorded = self.survey.recipe.tables[self.survey.tables.index(self.table)]
        if self.row in from_ranges(recorded.continued):
            return region.grid.rows[self.row - 1][index]
        return region.row(self.row)[index]

    def _address(self, index: int) -> dict[str, Any]:
        """The plainest that fits this cell alone."""
        region = self._region
        sheet = region.grid.shown_sheet
        names = (region.field_at(index), region.title(index), column_letter(index))
        for name in filter(None, names):
            edit = Edit(self.row, name, "", None, "", sheet)
            fits = [edit.index_in(table.region) for table in self.survey.tables]
            if [at for at in fits if at is not None] == [index]:
                break
        return ({"sheet": sheet} if sheet else {}) | {"row": self.row, "column": name}

    def _new(self, index: int, old: Cell, typed: Typed) -> float | str | None:
        if not (typed.text and self._is_numeric(index)):
            return typed.text or None
        if index in self._region.needed and not has_digit(typed.text):
            raise CellError(say("This is not a number. Type the printed value."))
        if (number := typed.number()) is None:
            return typed.text
        if index in self._region.needed and _has_own_unit(old, self.survey.recipe.decimal):
            raise CellError(say("The table has this value with its unit. Type the unit too."))
        return number

    def correction(self, column: str, typed: Typed, edits: Sequence[Edit]) -> dict[str, Any]:
        """An entry of corrections.yaml, to follow `edits`."""
        index = self.columns[column]
        old = self._standing(index, edits)
        change = {"old": self._value(index, old), "new": self._new(index, old, typed)}
        return self._address(index) | change

    def is_in_the_file(self, column: str, value: float | str | None) -> bool:
        """Whether the raw table has this value, before any correction."""
        index = self.columns[column]
        return value is not None and value == self._value(
            index, self._region.grid.rows[self.row - 1][index]
        )


def _has_own_unit(cell: Cell, decimal: str) -> bool:
    try:
        return bool(parse_number(cell, decimal)[1])
    except CellError:
        return False
