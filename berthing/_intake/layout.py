"""Where a sheet's header is, and which column holds which field."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from berthing._intake import vocabulary
from berthing._intake.grid import (
    HEADER_SEARCH_ROWS,
    Cell,
    Grid,
    as_text,
    column_index,
    column_letter,
)
from berthing._intake.headers import read_header, read_part, unit_in
from berthing._intake.reading import ColumnReading, Reading
from berthing._intake.vocabulary import FIELDS, SIZE_FIELDS, UNITS, VELOCITY_FIELDS, fold
from berthing._words.checks import suggest
from berthing._words.errors import Problem
from berthing._words.text import say

# A column of units beside a value gets one of these fields.
UNIT_FIELDS = ("tonnage_unit", "velocity_unit")
_MAX_HEADER_DEPTH = 4
_SAMPLE_ROWS = 200


@dataclass(frozen=True)
class Shape:
    """What one kind of table holds. A row needs a value in each group of `needs`."""

    fields: tuple[str, ...]
    needs: dict[str, tuple[str, ...]]


@dataclass(frozen=True)
class Layout:
    header_rows: list[int]
    columns: list[ColumnReading]
    problems: list[Problem]

    def index_of(self, field: str) -> int | None:
        return next((i for i, column in enumerate(self.columns) if column.field == field), None)

    def missing(self, shape: Shape) -> list[str]:
        found = {column.field for column in self.columns}
        return [need for need, fields in shape.needs.items() if found.isdisjoint(fields)]

    def score(self, shape: Shape) -> tuple[int, int]:
        known = {(column.field, column.unit) for column in self.columns if column.field}
        return -len(self.missing(shape)), sum(2 + bool(unit) for _, unit in known)


def _is_value(cell: Cell) -> bool:
    if not isinstance(cell, str):
        return True
    return bool(re.match(r"[-+]?[.,]?\d", cell)) and not re.match("1st|1,?000 ?t", cell, re.I)


def _header_parts(grid: Grid, rows: list[int]) -> list[tuple[str, ...]]:
    """Each column's header cells, with a merged or spanning heading repeated over its columns."""
    lines = [[as_text(cell) for cell in grid.rows[row - 1]] for row in rows]
    width = max(map(len, lines))
    lines = [line + [""] * (width - len(line)) for line in lines]
    for top, left, _, right in grid.merges:
        if top + 1 in rows and left < width:
            line = lines[rows.index(top + 1)]
            line[left : right + 1] = [line[left]] * (min(right + 1, width) - left)
    # A CSV keeps a merged heading in its first cell only.
    for level, (line, below) in enumerate(pairwise(lines)):
        for i in range(1, width):
            starts_anew = any(upper[i] != upper[i - 1] for upper in lines[:level])
            if not line[i] and not starts_anew and read_part(below[i])[0] and below[i - 1]:
                line[i] = line[i - 1]
    return [tuple(dict.fromkeys(filter(None, cells))) for cells in zip(*lines, strict=True)]


def _header_candidates(grid: Grid) -> Iterator[list[int]]:
    head = grid.rows[: HEADER_SEARCH_ROWS + _MAX_HEADER_DEPTH]
    filled = [number for number, row in enumerate(head, 1) if any(cell != "" for cell in row)]
    for start, top in enumerate(filled):
        cells = [cell for cell in head[top - 1] if cell != ""]
        is_title = len(cells) == 1 and head[top - 1][0] != ""
        if is_title or 2 * sum(map(_is_value, cells)) >= len(cells):
            continue
        rows = [top]
        yield list(rows)
        for below in filled[start + 1 : start + _MAX_HEADER_DEPTH]:
            if any(map(_is_value, head[below - 1])):
                break
            rows.append(below)
            yield list(rows)


def _find_column(name: str, parts: list[tuple[str, ...]]) -> int | None:
    for index, cells in enumerate(parts):
        if fold(name) and fold(name) in {fold(" ".join(cells)), *map(fold, cells[-1:])}:
            return index
    if re.fullmatch("[A-Z]{1,2}", name) and column_index(name) < len(parts):
        return column_index(name)
    return None


def _unit_field(grid: Grid, header_end: int, index: int) -> str | None:
    rows = grid.rows[header_end : header_end + _SAMPLE_ROWS]
    words = [as_text(row[index]) for row in rows if index < len(row)]
    if any(vocabulary.find_size_field(word) for word in set(words)):
        return "tonnage_unit"
    if any(vocabulary.find_unit("velocity", fold(word)) for word in set(words)):
        return "velocity_unit"
    return None


def _lay_out(grid: Grid, rows: list[int], shape: Shape, reading: Reading) -> Layout:
    parts = _header_parts(grid, rows)
    fields = [read_header(cells)[0] for cells in parts]
    problems = []

    for index in range(len(parts)):
        before = fields[index - 1] if index else None
        continues = before is not None and parts[index] in ((), parts[index - 1])
        if fields[index] == "unit" or continues:
            found = _unit_field(grid, rows[-1], index)
            # "Unit" after a wind speed or a design ship is not the berthing's.
            owners = SIZE_FIELDS if found == "tonnage_unit" else VELOCITY_FIELDS
            named = len(parts[index]) > 0 and fold(parts[index][-1]) not in (
                "unit",
                "units",
                "単位",
            )
            if found and (before in owners or (named and not continues)):
                fields[index] = found
            elif fields[index] == "unit" or not _holds_numbers(grid, rows[-1], index):
                fields[index] = None
    fields = [field if field in (*shape.fields, *UNIT_FIELDS) else None for field in fields]

    chosen = [(None, name) for name in reading.keep_as_text]
    for field, name in [*chosen, *reading.map_columns.items()]:
        found_at = _find_column(name, parts)
        if field is not None and field not in (*shape.fields, *UNIT_FIELDS):
            problems.append(
                Problem(
                    say("Unknown field. {hint}", hint=suggest(field, shape.fields)), value=field
                )
            )
        elif found_at is None:
            headers = ", ".join(" ".join(cells) for cells in parts if cells)
            message = say("No such column. Give its letter, or one of: {headers}.", headers=headers)
            problems.append(Problem(message, row=rows[0], column=name))
        else:
            fields = [None if other == field else other for other in fields]
            fields[found_at] = field

    columns = [
        ColumnReading(
            header=" ".join(" ".join(cells).split()),
            field=field,
            unit=unit_in(cells, field) if field in FIELDS else None,
        )
        for cells, field in zip(parts, fields, strict=True)
    ]
    return _resolve_twins(Layout(rows, columns, problems))


def _holds_numbers(grid: Grid, header_end: int, index: int) -> bool:
    rows = grid.rows[header_end : header_end + _SAMPLE_ROWS]
    return any(_is_value(row[index]) for row in rows if index < len(row))


def _resolve_twins(layout: Layout) -> Layout:
    """Two columns for one field: the user must choose, unless the field shapes no result."""
    columns, problems = list(layout.columns), list(layout.problems)
    for index, column in enumerate(columns):
        first = layout.index_of(column.field) if column.field else None
        if first is None or first == index:
            continue
        columns[index] = ColumnReading(header=column.header)
        if column.field not in ("record_no", "ship_name", "instrument", "loading"):
            one, other = column_letter(first), column_letter(index)
            message = say(
                "Columns {one} and {other} both look like {field}. Choose one with --column "
                "{field}={one} or --column {field}={other}.",
                one=one,
                other=other,
                field=column.field,
            )
            problems.append(Problem(message, row=layout.header_rows[0], column=column.header))
    return Layout(layout.header_rows, columns, problems)


def _recorded_layout(grid: Grid, rows: list[int], shape: Shape, reading: Reading) -> Layout:
    headers = [" ".join(" ".join(cells).split()) for cells in _header_parts(grid, rows)]
    columns = [ColumnReading(header=header) for header in headers]
    problems = []
    for letter, column in (reading.columns or {}).items():
        index = column_index(letter)
        found = headers[index] if index < len(headers) else None
        if found is None or fold(found) != fold(column.header):
            message = say(
                "The source record expects {header!r} here. Restore the raw table.",
                header=column.header,
            )
            problems.append(Problem(message, row=rows[0], column=letter, value=found))
        elif column.field and column.field not in (*shape.fields, *UNIT_FIELDS):
            message = say(
                "Unknown field in the source record. {hint}",
                hint=suggest(column.field, shape.fields),
            )
            problems.append(Problem(message, column=letter, value=column.field))
        else:
            columns[index] = column
    return _resolve_twins(Layout(rows, columns, problems))


def find_layout(grid: Grid, shape: Shape, reading: Reading) -> Layout | None:
    """The header that names most fields and units. Among equals, the shortest and the first."""
    if reading.header_rows:
        if max(reading.header_rows) > len(grid.rows):
            return None
        lay_out = _lay_out if reading.columns is None else _recorded_layout
        return lay_out(grid, sorted(reading.header_rows), shape, reading)
    layouts = [_lay_out(grid, rows, shape, reading) for rows in _header_candidates(grid)]
    return max(layouts, key=lambda one: (one.score(shape), -len(one.header_rows)), default=None)


def has_wrong_unit(column: ColumnReading) -> bool:
    kind = FIELDS[column.field].kind if column.field in FIELDS else ""
    return column.unit is not None and column.unit not in UNITS.get(kind, {})
