"""What a recipe makes of a file: its tables as one list of rows."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple, Self

from berthing._language.errors import Problem
from berthing._surveys.findings import Finding, doubts_as_warnings, finding
from berthing._surveys.open.grid import Grid, Spot, as_text
from berthing._surveys.recipe.fields import field_name
from berthing._surveys.recipe.model import Recipe
from berthing._surveys.recipe.region import Region


@dataclass(frozen=True, eq=False)
class ReadTable:
    """`values` has a list per field, with one entry for each of `rows`. The others go by row."""

    region: Region
    rows: list[int]
    set_aside: Mapping[str, list[int]]
    overruled: Mapping[str, Mapping[int, str]]  # the recipe's `set`, by field
    corrections: Mapping[int, list[str]]
    values: Mapping[str, list[Any]] = field(default_factory=dict)
    extra: Mapping[int, dict[str, str]] = field(default_factory=dict)  # kept text, by its header
    kept_cells: frozenset[Spot] = frozenset()  # conditions that could not be read

    def problem(self, row: int | None, name: str, message: str, severity: str = "error") -> Finding:
        """One that names a field's cell as the user sees it."""
        index = self.region.index_of(name)
        header = field_name(name) or None
        value = self.overruled.get(name, {}).get(row or 0) or None
        if index is not None and value is None:
            header = self.region.header(index)
            value = as_text(self.region.row(row)[index]) if row else None
        place = ([row] if row else [], [] if index is None else [index])
        grid = self.region.grid
        return finding(grid, message, *place, header=header, value=value, severity=severity)


class Remark(NamedTuple):
    """What a later check says of a field: in the row at a position, or in the whole file."""

    position: int | None
    field: str
    message: str
    severity: str = "error"


@dataclass(frozen=True, eq=False)
class Survey:
    """A row is known by its position, since two sheets share their row numbers.

    `faulty` holds the positions and fields that have an error.
    """

    grids: list[Grid]
    recipe: Recipe
    tables: list[ReadTable]
    problems: list[Problem]
    faulty: frozenset[tuple[int, str]]

    @property
    def name(self) -> str:
        return self.grids[0].file

    @property
    def names_sheets(self) -> bool:
        return len({table.region.grid.sheet for table in self.tables}) > 1

    @cached_property
    def row_numbers(self) -> list[int]:
        return [row for table in self.tables for row in table.rows]

    @cached_property
    def owners(self) -> list[ReadTable]:
        return [table for table in self.tables for _ in table.rows]

    @cached_property
    def values(self) -> dict[str, list[Any]]:
        """Of the fields that the file has, without the recipe's defaults."""
        found: dict[str, list[Any]] = {name: [] for table in self.tables for name in table.values}
        for name, values in found.items():
            for table in self.tables:
                values += table.values.get(name) or [None] * len(table.rows)
        return found

    def column(self, name: str) -> list[Any]:
        values = self.values.get(name) or [None] * len(self.row_numbers)
        default = dict[Any, str](self.recipe.defaults).get(name)
        return [value or default for value in values] if default else values

    def keys(self) -> list[str]:
        """A row's number, after that of its sheet or strip from the second one on."""
        places = list(dict.fromkeys(table.region.grid.place for table in self.tables))
        keys = []
        for table in self.tables:
            at = places.index(table.region.grid.place)
            keys += [f"{at + 1}-{row}" if at else str(row) for row in table.rows]
        return keys

    def unstored_problems(self) -> list[Problem]:
        """Where nothing is stored, a doubt is a warning, unless it leaves no row."""
        return doubts_as_warnings(self.problems) if self.row_numbers else self.problems

    def with_problems(self, problems: Iterable[Problem]) -> Self:
        """All problems, in the order of the sheets and their rows."""
        order = {grid.sheet: at for at, grid in enumerate(self.grids)}

        def place(problem: Problem) -> tuple[int, int]:
            return order.get(getattr(problem, "sheet", None), 0), problem.row or 0

        return replace(self, problems=sorted([*self.problems, *problems], key=place))

    def with_remarks(self, remarks: Iterable[Remark]) -> Self:
        """A cell that already has an error gets no second one."""
        faulty = set(self.faulty)
        problems = []
        for position, name, message, severity in remarks:
            if position is None and not name:
                problems.append(Finding(message, self.name, severity=severity))
            elif position is None:
                problems.append(self.tables[0].problem(None, name, message, severity))
            elif (position, name) not in faulty:
                row = self.row_numbers[position]
                problems.append(self.owners[position].problem(row, name, message, severity))
                if severity == "error":
                    faulty.add((position, name))
        return replace(self, faulty=frozenset(faulty)).with_problems(problems) if problems else self
