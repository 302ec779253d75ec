"""Read a user's table into typed columns, with every fault and every decision on record."""

from collections import defaultdict
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from berthing._intake import rows as row_kinds
from berthing._intake.dates import detect_order
from berthing._intake.edits import Edit, apply_edits, fill_merged_cells, locate_column
from berthing._intake.grid import MAX_ROWS, Cell, Grid, as_text, column_letter, too_large
from berthing._intake.layout import Layout, Shape, has_wrong_unit
from berthing._intake.numbers import CellError, detect_decimal
from berthing._intake.reading import Reading, from_ranges, to_ranges
from berthing._intake.sheets import open_sheet
from berthing._intake.values import MissingUnitError, parser_for
from berthing._intake.vocabulary import DITTO, FIELDS, SIZE_FIELDS, UNITS, VELOCITY_FIELDS
from berthing._words.errors import Problem, raise_on_errors
from berthing._words.text import say

Progress = Callable[[str], None]


@dataclass
class Table:
    """Lists hold one entry per data row. A size is a pair of its kind and its value."""

    name: str
    grid: Grid
    layout: Layout
    reading: Reading
    row_numbers: list[int] = field(default_factory=list)
    set_aside: dict[str, list[int]] = field(default_factory=lambda: defaultdict(list))
    values: dict[str, list[Any]] = field(default_factory=dict)
    extra: dict[int, dict[str, str]] = field(default_factory=lambda: defaultdict(dict))
    problems: list[Problem] = field(default_factory=list)
    faulty: set[tuple[int, str]] = field(default_factory=set)

    def column(self, field: str) -> list[Any]:
        return self.values.get(field) or [None] * len(self.row_numbers)

    def cells(self, index: int | None) -> list[Cell]:
        if index is None:
            return [""] * len(self.row_numbers)
        return [self.grid.rows[number - 1][index] for number in self.row_numbers]

    def report(self, row: int | None, field: str, message: str, severity: str = "error") -> None:
        """Add a problem that names the cell as the user sees it."""
        index = self.layout.index_of(field)
        header, value = field, None
        if index is not None:
            header = self.layout.columns[index].header or column_letter(index)
            value = as_text(self.grid.rows[row - 1][index]) if row else None
        self.problems.append(Problem(message, self.name, row, header or None, value, severity))
        if row and severity == "error":
            self.faulty.add((row, field))


def read_table(
    path: Path,
    shape: Shape,
    reading: Reading,
    ship_types: Collection[str],
    *,
    name: str | None = None,
    edits: Sequence[Edit] = (),
    keep_unmeasured: bool = False,
    progress: Progress = lambda step: None,
) -> Table:
    """Raises if there is no usable table. Faults in cells are collected in `problems`."""
    name = name or str(path)
    progress("opening the file")
    grid, layout = open_sheet(path, name, shape, reading)
    faults = layout.problems + [
        Problem(
            say(
                "{unit!r} is no unit of {field}. Correct it.", unit=column.unit, field=column.field
            ),
            column=column.header,
        )
        for column in layout.columns
        if has_wrong_unit(column)
    ]
    raise_on_errors(
        [replace(fault, file=name) for fault in faults], say("{name} was not read.", name=name)
    )
    if (count := sum(map(any, grid.rows[layout.header_rows[-1] :]))) > MAX_ROWS:
        raise too_large(name, f"{count:,} rows")
    width = max(map(len, grid.rows))
    for row in grid.rows:
        row.extend([""] * (width - len(row)))
    fill_merged_cells(grid, layout)

    table = Table(name, grid, layout, reading)
    if grid.doubt:
        table.report(None, "", grid.doubt, "warning")
    _settle_reading(table)
    mismatches = apply_edits(grid, layout, edits, table.reading.decimal or ".")
    table.problems += [replace(problem, file=name) for problem in mismatches]

    progress(f"sorting {len(grid.rows):,} rows")
    _sort_rows(table, shape, {edit.row for edit in edits}, keep_unmeasured)
    if not table.row_numbers and all(one.severity != "error" for one in table.problems):
        table.report(None, "", say("There is no row of data below the header. Fill in the table."))
    _fill_unmerged_ship_type(table)
    for index in range(width):
        progress(f"reading column {index + 1} of {width}")
        _read_column(table, index, ship_types)
    _record_reading(table)
    return table


def _settle_reading(table: Table) -> None:
    """Take the decimal mark and the order of dates from the whole file, unless they are given."""
    reading, body = table.reading, table.grid.rows[table.layout.header_rows[-1] :]
    kinds = [FIELDS[c.field].kind if c.field in FIELDS else "" for c in table.layout.columns]
    numbers = (row[i] for i, kind in enumerate(kinds) if kind in UNITS for row in body)
    dates = (row[i] for i, kind in enumerate(kinds) if kind == "date" for row in body)
    settled = {
        "decimal": reading.decimal or detect_decimal(numbers),
        "date_order": reading.date_order or detect_order(dates),
    }
    table.reading = reading.model_copy(update=settled)
    for name in reading.fill_down:
        if locate_column(table.layout, name) is None:
            table.report(None, name, say("--fill-down names no column. Give its header or letter."))


def _sort_rows(table: Table, shape: Shape, edited: set[int], keep_unmeasured: bool) -> None:
    reading, sorter = table.reading, row_kinds.RowSorter(table.grid, table.layout, shape)
    decided: dict[int, str | None] = {
        number: reason
        for reason, ranges in (reading.set_aside or {}).items()
        for number in from_ranges(ranges)
        if number not in edited
    }
    decided |= dict.fromkeys(reading.keep_rows)
    decided |= dict.fromkeys(reading.skip_rows, row_kinds.BY_REQUEST)
    unmeasured = f"no {list(shape.needs)[-1]}"

    for number, row in enumerate(table.grid.rows, 1):
        if number in table.layout.header_rows:
            continue
        try:
            if all(cell == "" for cell in row):
                reason: str | None = row_kinds.BLANK
            elif number < table.layout.header_rows[-1]:
                reason = "above the header"
            elif number in decided or reading.set_aside is not None:
                reason = decided.get(number)
            else:
                reason = sorter.reason(row)
        except CellError as error:
            first = as_text(next(cell for cell in row if cell != ""))
            table.problems.append(Problem(str(error), table.name, number, value=first))
            if isinstance(error, row_kinds.SecondTableError):
                break
            continue
        if reason is None or (reason == unmeasured and keep_unmeasured):
            table.row_numbers.append(number)
            continue
        table.set_aside[reason].append(number)
        if reason == unmeasured:
            fields = (
                f for f in list(shape.needs.values())[-1] if table.layout.index_of(f) is not None
            )
            table.report(
                number,
                next(fields),
                say("The row has {reason} and is set aside.", reason=reason),
                "warning",
            )


def _fill_unmerged_ship_type(table: Table) -> None:
    """A cell merged over all rows survives a save as CSV only in the first."""
    first, *rest = table.cells(table.layout.index_of("ship_type")) or [""]
    if (
        first
        and rest
        and not any(rest)
        and not (table.reading.ship_type or table.reading.fill_down)
    ):
        table.reading = table.reading.model_copy(update={"fill_down": ["ship_type"]})
        message = say("Only this row names a ship type, so it is taken for all rows.")
        table.report(table.row_numbers[0], "ship_type", message, "warning")


def _unit_for(table: Table, index: int) -> str | None:
    column, given = table.layout.columns[index], table.reading.velocity_unit
    if column.field not in VELOCITY_FIELDS or given is None:
        return column.unit
    if column.unit not in (None, given):
        message = say(
            "The header says {unit}, but it is read as {given}, as requested.",
            unit=column.unit,
            given=given,
        )
        table.report(None, column.field, message, "warning")
    return given


def _resolved_cells(table: Table, index: int | None) -> list[Cell]:
    """A column's cells, with ditto marks (and blanks, on request) taken from the row above."""
    cells = table.cells(index)
    fill = index in (locate_column(table.layout, name) for name in table.reading.fill_down)
    for position in range(1, len(cells)):
        cell = cells[position]
        if isinstance(cell, str) and (cell.casefold() in DITTO or (fill and not cell)):
            cells[position] = cells[position - 1]
    return cells


def _read_column(table: Table, index: int, ship_types: Collection[str]) -> None:
    columns = table.layout.columns
    name, header = (
        (columns[index].field, columns[index].header) if index < len(columns) else (None, "")
    )
    if not header or [column.header for column in columns].count(header) > 1:
        header = f"{header} (column {column_letter(index)})".strip()
    cells = _resolved_cells(table, index)
    if name is None:
        for number, cell in zip(table.row_numbers, cells, strict=True):
            if cell != "":
                table.extra[number][header] = as_text(cell)
    if name not in FIELDS:
        return

    beside = "tonnage_unit" if name in SIZE_FIELDS else "velocity_unit" * (name in VELOCITY_FIELDS)
    beside_at = table.layout.index_of(beside)
    if name in SIZE_FIELDS and beside_at is not None and name != "tonnage":
        beside_at = beside_at if beside_at == index + 1 else None
    units = _resolved_cells(table, beside_at)
    parse = parser_for(
        name,
        _unit_for(table, index),
        table.reading,
        ship_types,
        from_1904=table.grid.dates_from_1904,
    )

    def attempt(cell: Cell, unit: Cell) -> Any:
        try:
            if isinstance(cell, str) and cell.casefold() in DITTO:
                raise CellError(say("A ditto mark has no row above it. Write the value."))
            return None if row_kinds.is_empty(cell) else parse(cell, unit)
        except CellError as error:
            return error

    pairs = list(zip(cells, units, strict=True))
    parsed = {pair: attempt(*pair) for pair in set(pairs)}
    values = table.values[name] = [parsed[pair] for pair in pairs]
    if any(isinstance(value, CellError) for value in parsed.values()):
        _report_faults(table, name, header, values, cells)


def _report_faults(
    table: Table, name: str, header: str, values: list[Any], cells: list[Cell]
) -> None:
    is_condition, unit_reported = FIELDS[name].condition, False
    for position, (number, fault) in enumerate(zip(table.row_numbers, values, strict=True)):
        if not isinstance(fault, CellError):
            continue
        values[position] = None
        if is_condition:
            table.extra[number][header] = as_text(cells[position])
        else:
            table.faulty.add((number, name))
        if not (unit_reported and isinstance(fault, MissingUnitError)):
            message = say("{fault} Kept as text.", fault=fault) if is_condition else str(fault)
            table.report(number, name, message, "warning" if is_condition else "error")
        unit_reported |= isinstance(fault, MissingUnitError)


def _record_reading(table: Table) -> None:
    grid, layout = table.grid, table.layout
    complete = {
        "encoding": grid.encoding,
        "delimiter": grid.delimiter,
        "sheet": grid.sheet,
        "header_rows": layout.header_rows,
        "columns": {
            column_letter(i): c for i, c in enumerate(layout.columns) if c.header or c.field
        },
        "set_aside": {reason: to_ranges(rows) for reason, rows in table.set_aside.items()},
        "map_columns": {},
        "keep_as_text": [],
    }
    table.reading = table.reading.model_copy(update=complete)
