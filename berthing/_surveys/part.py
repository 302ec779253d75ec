"""One table of a file, and what the reader has decided about its rows."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from berthing._language.errors import BerthingError
from berthing._language.text import joined, say
from berthing._surveys.choices import Rows, option, parse_rows, parse_setting, to_ranges
from berthing._surveys.grid import Cell, as_text, column_letter
from berthing._surveys.problems import Finding
from berthing._surveys.reasons import (
    BY_REQUEST,
    LONGEST_LIST,
)
from berthing._surveys.region import Region


@dataclass(eq=False)
class Part(Region):
    """`filled` holds what headings and notes say of the rows, by field and row."""

    filled: dict[str, dict[int, str]] = field(default_factory=lambda: defaultdict(dict))
    continued: list[int] = field(default_factory=list)
    rejoined: list[int] = field(default_factory=list)
    corrections: dict[int, list[str]] = field(default_factory=lambda: defaultdict(list))
    foreign_from: int | None = None  # the header of a table that was not understood
    heading_rows: set[int] = field(default_factory=set)
    values: dict[str, list[Any]] = field(default_factory=dict)
    extra: dict[int, dict[str, str]] = field(default_factory=lambda: defaultdict(dict))
    kept_cells: set[tuple[int, int]] = field(default_factory=set)  # unreadable conditions
    faulty: set[tuple[int, str]] = field(default_factory=set)

    def overruled(self, name: str, cells: list[Cell]) -> list[Cell]:
        """With the values that the user sets, or that headings give."""
        values = self.filled[name] | self.given[name]
        return (
            [values.get(row, cell) for row, cell in zip(self.row_numbers, cells, strict=True)]
            if values
            else cells
        )

    def own(self, rows: Rows) -> tuple[int, ...]:
        span = self.grid.span
        is_mine = rows.sheet in (None, self.grid.sheet) and (
            rows.column is None or span is None or rows.column in span
        )
        return rows.numbers if is_mine else ()

    @cached_property
    def decided(self) -> dict[int, str | None]:
        """The rows that the user keeps, with None, or skips."""
        options = ((self.reading.keep_rows, None), (self.reading.skip_rows, BY_REQUEST))
        return {
            row: reason
            for chosen, reason in options
            for one in chosen
            for row in self.own(parse_rows(one))
        }

    def settings(self, given: Iterable[str]) -> Iterator[tuple[str, dict[int, str]]]:
        for rows, name, value in map(parse_setting, given):
            numbers = self.own(rows) if rows else range(self.first_row, self.last_row + 1)
            yield name, dict.fromkeys(numbers, value)

    @cached_property
    def given(self) -> dict[str, dict[int, str]]:
        """The values that the user sets, by field and row."""
        values: dict[str, dict[int, str]] = defaultdict(dict)
        for name, found in self.settings(self.reading.settings):
            values[name] |= found
        return values

    def unset(self, name: str, rows: Iterable[int]) -> list[int]:
        return [row for row in rows if row not in self.given[name]]

    def spec(self, rows: Iterable[int]) -> str:
        """Rows as an option names them."""
        sheet = f"{self.grid.sheet}:" if self.request.names_sheets else ""
        column = column_letter(self.grid.span.start) if self.grid.span else ""
        return sheet + column + to_ranges(rows).replace(" ", "")

    def short_spec(self, rows: Collection[int], kind: str) -> str:
        return self.spec(rows) if len(to_ranges(rows)) <= LONGEST_LIST else kind

    def refusal(self, message: str, index: int) -> BerthingError:
        row, sheet = self.layout.header_rows[-1], self.request.sheet_of(self.grid)
        return self.request.refusal(
            [
                Finding(
                    message,
                    None,
                    row,
                    self.header(index),
                    sheet=sheet,
                    _rows=(row,),
                    _columns=(index,),
                )
            ]
        )

    def set_option(self, rows: Collection[int], name: str, value: str) -> str:
        return option("--set", f"{self.spec(rows)}:{name}={value}")

    def report(self, row: int | None, name: str, message: str, severity: str = "error") -> None:
        """Add a problem that names a field's cell as the user sees it."""
        index = self.layout.index_of(name)
        header = name or None
        value = self.given[name].get(row or 0) or self.filled[name].get(row or 0)
        if index is not None and value is None:
            header, value = self.header(index), as_text(self.row(row)[index]) if row else None
        self.add_problem(message, row, index, header, value, severity)

    def add_problem(
        self,
        message: str,
        row: int | None,
        index: int | None,
        header: str | None,
        value: str | None,
        severity: str = "error",
    ) -> None:
        request, rows = self.request, (row,) if row else ()
        columns = () if index is None else (index,)
        request.problems.append(
            Finding(
                message,
                request.name,
                row,
                header,
                value,
                severity,
                request.sheet_of(self.grid),
                None,
                rows,
                columns,
            )
        )

    def doubt(
        self, kind: str, message: str, rows: Sequence[int] = (), columns: Sequence[int] = ()
    ) -> None:
        header = self.header(columns[0]) if len(columns) == 1 else None
        value = as_text(self.row(rows[0])[columns[0]]) if header and rows else None
        self.request.doubt(
            kind,
            message,
            self.grid,
            rows,
            columns or self.grid.span or (),
            header=header,
            value=value,
        )

    def open_rows(self, rows: Iterable[int]) -> list[int]:
        """Those that are read so far, and that the user has not decided on."""
        wanted = set(rows) - self.decided.keys()
        return [row for row in self.row_numbers if row in wanted] if wanted else []

    def leave_out(self, reason: str, rows: Collection[int]) -> None:
        if gone := set(rows):
            self.row_numbers = [row for row in self.row_numbers if row not in gone]
            self.set_aside[reason] += rows

    def withhold(
        self,
        kind: str,
        reason: str,
        rows: list[int],
        finding: str,
        columns: Sequence[int] = (),
        remedy: str | None = None,
        *,
        is_read: bool = False,
    ) -> None:
        """Ask about rows that may be no measurements. Meanwhile they are left out, or `is_read`."""
        if not rows or kind in self.reading.keep_rows:
            return
        if kind in self.reading.skip_rows or not is_read:
            self.leave_out(reason, rows)
        spec = self.short_spec(rows, kind)
        remedy = remedy or say(
            "Give {skip} to leave that out, or {keep} to read it.",
            skip=option("--skip-row", spec),
            keep=option("--keep-row", spec),
        )
        if kind not in self.reading.skip_rows:
            self.doubt(
                kind,
                joined([finding, say("For now it is read.") if is_read else "", remedy]),
                rows,
                columns,
            )
