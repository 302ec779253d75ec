"""A file's tables as one list of rows."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from berthing._language.errors import Problem
from berthing._surveys.choices import span_text, to_ranges, to_settings
from berthing._surveys.grid import column_letter
from berthing._surveys.part import Part
from berthing._surveys.problems import is_doubt
from berthing._surveys.reading import Reading, TableReading
from berthing._surveys.request import Request


def _record(part: Part) -> dict[str, Any]:
    grid, layout = part.grid, part.layout
    return {
        "sheet": grid.sheet,
        "header_rows": layout.header_rows,
        "first_row": part.first_row,
        "last_row": part.last_row if part.last_row < len(grid.rows) else None,
        "span": span_text(grid.span, grid.shared) if grid.span else None,
        "columns": {
            column_letter(i): c for i, c in enumerate(layout.columns) if c.header or c.field
        },
        "set_aside": {
            str(reason): to_ranges(rows) for reason, rows in part.set_aside.items() if rows
        },
        "filled": to_settings(part.filled),
        "continued": to_ranges(part.continued) or None,
        "rejoined": to_ranges(part.rejoined) or None,
    }


@dataclass
class Table:
    """A row is known by its position, since two sheets share their row numbers.

    Lists hold one entry per position. A size is a pair of its kind and its value.
    """

    request: Request
    parts: list[Part]

    @property
    def name(self) -> str:
        return self.request.name

    @property
    def problems(self) -> list[Problem]:
        return self.request.problems

    @cached_property
    def row_numbers(self) -> list[int]:
        return [row for part in self.parts for row in part.row_numbers]

    @cached_property
    def owners(self) -> list[Part]:
        return [part for part in self.parts for _ in part.row_numbers]

    @cached_property
    def values(self) -> dict[str, list[Any]]:
        names = dict.fromkeys(name for part in self.parts for name in part.values)
        return {
            name: [
                value
                for part in self.parts
                for value in part.values.get(name) or [None] * len(part.row_numbers)
            ]
            for name in names
        }

    @cached_property
    def faulty(self) -> set[tuple[int, str]]:
        """The positions and fields that have an error."""
        found, start = set(), 0
        for part in self.parts:
            positions = (
                {row: at for at, row in enumerate(part.row_numbers, start)} if part.faulty else {}
            )
            found |= {(positions[row], name) for row, name in part.faulty}
            start += len(part.row_numbers)
        return found

    @cached_property
    def reading(self) -> Reading:
        """The options with all that was detected, so that a second reading detects nothing."""
        first, *others = self.parts
        found = {"encoding": first.grid.encoding, "delimiter": first.grid.delimiter}
        more = [TableReading(**_record(part)) for part in others]
        return self.request.reading.model_copy(
            update=_record(first) | found | {"more_tables": more}
        )

    def column(self, field: str) -> list[Any]:
        return self.values.get(field) or [None] * len(self.row_numbers)

    def keys(self) -> list[str]:
        """A row's number, after that of its sheet or strip from the second one on."""
        grids = list(dict.fromkeys(part.grid.place for part in self.parts))
        prefixes = {
            part: f"{at + 1}-" if (at := grids.index(part.grid.place)) else ""
            for part in self.parts
        }
        return [
            f"{prefixes[part]}{row}"
            for part, row in zip(self.owners, self.row_numbers, strict=True)
        ]

    def report(
        self, position: int | None, field: str, message: str, severity: str = "error"
    ) -> None:
        """Add a problem that names the cell as the user sees it."""
        if position is None:
            self.parts[0].report(None, field, message, severity)
            return
        self.owners[position].report(self.row_numbers[position], field, message, severity)
        if severity == "error":
            self.faulty.add((position, field))

    def soften_doubts(self) -> None:
        """Where nothing is stored, a doubt is a warning, unless it leaves no row."""
        if self.row_numbers:
            self.problems[:] = as_warnings(self.problems)


def as_warnings(problems: Iterable[Problem]) -> list[Problem]:
    return [replace(one, severity="warning") if is_doubt(one) else one for one in problems]
