"""Where a sheet's header is, and which column holds which field."""

import dataclasses
import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass

from berthing._language.checks import suggest
from berthing._language.errors import Problem
from berthing._language.text import listed, say
from berthing._surveys import likeness, vocabulary
from berthing._surveys.grid import (
    Cell,
    Grid,
    as_text,
    column_index,
    column_letter,
)
from berthing._surveys.header_rows import header_parts, is_value
from berthing._surveys.headers import read_header, unit_in
from berthing._surveys.reading import ColumnReading, Reading, TableReading
from berthing._surveys.vocabulary import (
    FIELDS,
    SIZE_FIELDS,
    UNITS,
    VELOCITY_FIELDS,
    fold,
)

# A column of units beside a value gets one of these fields.
UNIT_FIELDS = ("tonnage_unit", "velocity_unit")
_SAMPLE_ROWS = 200
_LATER_UNITS = ("ft/min", "cm/min", "in/s", "mph")  # format 1 kept such a column as text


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
    named: dict[str, int] = dataclasses.field(default_factory=dict)  # by the user's options

    def indexes(self, fields: Collection[str | None]) -> list[int]:
        return [index for index, column in enumerate(self.columns) if column.field in fields]

    def locate(self, name: str) -> int | None:
        """A column by its field, its header or its letter."""
        for index, column in enumerate(self.columns):
            if name == column.field or (column.header and fold(name) == fold(column.header)):
                return index
        return next((i for i in range(len(self.columns)) if column_letter(i) == name), None)

    def index_of(self, field: str) -> int | None:
        return next((i for i, column in enumerate(self.columns) if column.field == field), None)

    def missing(self, shape: Shape) -> list[str]:
        found = {column.field for column in self.columns}
        return [need for need, fields in shape.needs.items() if found.isdisjoint(fields)]

    def score(self, shape: Shape) -> tuple[int, int]:
        known = {(c.field, None if has_wrong_unit(c) else c.unit) for c in self.columns if c.field}
        return -len(self.missing(shape)), sum(2 + bool(unit) for _, unit in known)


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


def lay_out(
    grid: Grid, rows: list[int], shape: Shape, reading: Reading, *, known_names_only: bool = False
) -> Layout:
    written = header_parts(grid, rows)
    parts = list(map(likeness.without_suffix, written)) if grid.span else written
    fields = [read_header(cells)[0] for cells in parts]
    problems = []

    for index in range(len(parts)):
        before = fields[index - 1] if index else None
        continues = before is not None and parts[index] in ((), parts[index - 1])
        if fields[index] == "unit" or continues:
            found = _unit_field(grid, rows[-1], index)
            # "Unit" after a wind speed or a design ship is not the berthing's.
            owners = SIZE_FIELDS if found == "tonnage_unit" else VELOCITY_FIELDS
            titled = len(parts[index]) > 0 and fold(parts[index][-1]) not in (
                "unit",
                "units",
                "単位",
            )
            if found and (before in owners or (titled and not continues)):
                fields[index] = found
            elif fields[index] == "unit" or not _holds_numbers(grid, rows[-1], index):
                fields[index] = None
    fields = [field if field in (*shape.fields, *UNIT_FIELDS) else None for field in fields]

    chosen = [(None, name) for name in reading.keep_as_text]
    named_at: dict[str, int | None] = {}
    for field, name in [*chosen, *reading.map_columns.items()]:
        found_at = named_at[name] = _find_column(name, written)
        if grid.span and found_at not in (*grid.span, *grid.shared):
            found_at = named_at[name] = None
        if field is not None and field not in (*shape.fields, *UNIT_FIELDS):
            problems.append(
                Problem(
                    say("Unknown field. {hint}", hint=suggest(field, shape.fields)), value=field
                )
            )
        elif found_at is not None:
            fields = [None if other == field else other for other in fields]
            fields[found_at] = field

    named = {name: index for name, index in named_at.items() if index is not None}
    if known_names_only:
        fields = [
            None
            if field in FIELDS
            and i not in named.values()
            and unit_in(parts[i], str(field)) in _LATER_UNITS
            else field
            for i, field in enumerate(fields)
        ]
    else:
        _prefer_visible(fields, grid, rows)
        if "date" in shape.fields:
            _add_date_parts(fields, parts, grid.rows[rows[-1] : rows[-1] + 5], set(named.values()))
        _add_by_likeness(fields, parts, shape, set(named.values()))
    columns = [
        ColumnReading(
            header=" ".join(" ".join(header).split()),
            field=field,
            unit=_unit(cells, field, known_names_only),
        )
        for header, cells, field in zip(written, parts, fields, strict=True)
    ]
    return _resolve_twins(Layout(rows, columns, problems, named))


def _unit(parts: tuple[str, ...], field: str | None, known_names_only: bool) -> str | None:
    if field not in FIELDS:
        return None
    scale = field in SIZE_FIELDS and not known_names_only and likeness.size_field(parts)
    return (likeness.scale_in(" ".join(parts)) if scale else None) or unit_in(parts, field)


def is_unseen(grid: Grid, header_rows: list[int], index: int) -> bool:
    """A column that is hidden, or whose header is struck through."""
    return index in grid.marks.hidden_columns or (header_rows[-1], index) in grid.marks.struck


def _prefer_visible(fields: list[str | None], grid: Grid, rows: list[int]) -> None:
    for index, field in enumerate(fields):
        if field and fields.count(field) > 1 and is_unseen(grid, rows, index):
            fields[index] = None


def _add_date_parts(
    fields: list[str | None],
    parts: list[tuple[str, ...]],
    sample: list[list[Cell]],
    named: set[int],
) -> None:
    found = {
        i: part
        for i, cells in enumerate(parts)
        if i not in named and (part := likeness.date_part(cells))
    }
    dates = [index for index, field in enumerate(fields) if field == "date"]
    if "month" in found.values():
        for index in list(dates):  # "Date" or 計測日 may be the day of the month
            if found.get(index) in ("year", "month") or any(
                re.fullmatch(r"\d\d?日?", as_text(row[index])) for row in sample if index < len(row)
            ):
                found[index] = found.get(index, "day")
                dates.remove(index)
    days = (row[i] for i, part in found.items() if part == "day" for row in sample if i < len(row))
    is_whole = not dates and "month" in found.values() and any(map(is_value, days))
    for index, part in found.items():
        if part not in fields and (is_whole or (part == "year" and fields[index] is None)):
            fields[index] = part


def _add_by_likeness(
    fields: list[str | None], parts: list[tuple[str, ...]], shape: Shape, named: set[int]
) -> None:
    """A header that only resembles a name gets a field that no other column has."""
    likely = {
        i: likeness.likely_field(cells)
        for i, cells in enumerate(parts)
        if fields[i] is None and i not in named
    }
    wanted = set(SIZE_FIELDS[:-1]) if set(fields) & set(SIZE_FIELDS) else set(SIZE_FIELDS)
    if "velocity" in shape.fields and set(fields).isdisjoint(VELOCITY_FIELDS):
        ends = {"bow", "stern"}
        if "velocity" not in likely.values():  # "Bow" and "Stern", with the unit elsewhere
            likely = {
                i: field or likeness.end_named(" ".join(parts[i])) for i, field in likely.items()
            }
        wanted |= ends if ends <= set(likely.values()) else {"velocity"}
    for index, field in likely.items():
        if field in wanted and field not in fields:
            fields[index] = field


def unfound_columns(layouts: Sequence[Layout], reading: Reading) -> list[Problem]:
    """The columns that an option names, and no table has."""
    headers = listed(column.header for column in layouts[0].columns if column.header)
    message = say("No such column. Give its letter, or one of: {headers}.", headers=headers)
    return [
        Problem(message, row=layouts[0].header_rows[0], column=name)
        for name in (*reading.keep_as_text, *reading.map_columns.values())
        if not any(name in layout.named for layout in layouts)
    ]


def _holds_numbers(grid: Grid, header_end: int, index: int) -> bool:
    rows = grid.rows[header_end : header_end + _SAMPLE_ROWS]
    return any(is_value(row[index]) for row in rows if index < len(row))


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
    return dataclasses.replace(layout, columns=columns, problems=problems)


def recorded_layout(grid: Grid, rows: list[int], shape: Shape, reading: TableReading) -> Layout:
    parts = header_parts(grid, rows)
    names = (
        (*reading.keep_as_text, *reading.map_columns.values())
        if isinstance(reading, Reading)
        else ()
    )
    headers = [" ".join(" ".join(cells).split()) for cells in parts]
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
    named = {name: at for name in names if (at := _find_column(name, parts)) is not None}
    return _resolve_twins(Layout(rows, columns, problems, named))


def has_wrong_unit(column: ColumnReading) -> bool:
    kind = FIELDS[column.field].kind if column.field in FIELDS else ""
    return column.unit is not None and column.unit not in UNITS.get(kind, {})
