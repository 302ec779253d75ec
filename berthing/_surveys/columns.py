"""A table's columns as typed values. Whatever has no field is kept as text."""

import re
from functools import cache
from typing import Any

from berthing._language.text import say
from berthing._surveys.choices import SETTABLE
from berthing._surveys.dating import read_dates
from berthing._surveys.formats import Shown, shown_by
from berthing._surveys.grid import Cell, as_text, column_letter
from berthing._surveys.numbers import CellError, is_empty, number_in, with_plain_minus
from berthing._surveys.part import Part
from berthing._surveys.values import Around, MissingUnitError, parser_for
from berthing._surveys.vocabulary import (
    DATE_PARTS,
    DITTO,
    FIELDS,
    SIZE_FIELDS,
    UNITS,
    VELOCITY_FIELDS,
)

# The dataset has no column for these, so their cells are kept as text too.
_ALSO_TEXT = (None, "bow", "stern", *DATE_PARTS)


def _unit_for(part: Part, index: int) -> str | None:
    column, given = part.layout.columns[index], part.reading.velocity_unit
    if column.field not in VELOCITY_FIELDS or given is None:
        return column.unit
    if column.unit not in (None, given):
        message = say(
            "The header says {unit}, but it is read as {given}, as requested.",
            unit=column.unit,
            given=given,
        )
        part.report(None, column.field, message, "warning")
    return given


def _around(part: Part, name: str, index: int) -> list[Around]:
    """For each row: the unit in the next cell, the one that is set, and the number format."""
    unit_field = (
        "tonnage_unit" if name in SIZE_FIELDS else "velocity_unit" * (name in VELOCITY_FIELDS)
    )
    beside_at = part.layout.index_of(unit_field)
    if name in SIZE_FIELDS and beside_at is not None and name != "tonnage":
        beside_at = beside_at if beside_at == index + 1 else None
    formats = {} if part.request.as_released else part.grid.marks.formats.get(index, {})
    stated = part.filled[unit_field] | part.given[unit_field]
    if name in SIZE_FIELDS and index != part.needed(0)[0]:
        stated = {}
    if beside_at is None and not formats and not stated:
        return []
    return [
        Around(
            as_text(beside),
            stated.get(row, ""),
            shown_by(formats[row])
            if row in formats and isinstance(part.row(row)[index], float)
            else Shown(),
        )
        for row, beside in zip(part.row_numbers, part.resolved(beside_at), strict=True)
    ]


def _is_placeholder(name: str, cell: Cell, decimal: str) -> bool:
    """A logger's -999, 99.9 or -1 for a condition that it did not measure."""
    number = number_in(cell, decimal)
    if number is None or (name == "design_ship_dwt" and 0 < number < 999_999):
        return False
    is_signed = name in ("angle", "depth")
    return bool(
        re.fullmatch(
            r"-?(99+(\.9+)?|8888+)|-?9\.99+" if not is_signed else r"-?99+(\.9+)?", f"{number:.10g}"
        )
    ) or (number in (-1, -9, -9.9) and not is_signed)


def _parsed(part: Part, name: str, index: int | None) -> list[Any]:
    request, decimal = part.request, part.reading.decimal or "."
    unit = None if index is None else _unit_for(part, index)
    parse = parser_for(name, unit, part.reading, request.ship_types)
    has_placeholders = FIELDS[name].condition and not request.as_released
    is_velocity = name in VELOCITY_FIELDS and not request.as_released

    def attempt(cell: Cell, around: Around) -> Any:
        try:
            if isinstance(cell, str) and cell.casefold() in DITTO:
                raise CellError(say("A ditto mark has no row above it. Write the value."))
            if has_placeholders and _is_placeholder(name, cell, decimal):
                raise CellError(say("This stands for a value that was not measured."))
            return (
                None
                if is_empty(cell)
                else parse(with_plain_minus(cell) if is_velocity else cell, around)
            )
        except CellError as error:
            return error

    cells = part.overruled(name, part.resolved(index))
    if index is not None and FIELDS[name].kind in UNITS and (around := _around(part, name, index)):
        return list(map(cache(attempt), cells, around))
    nothing = Around()
    parsed = {cell: attempt(cell, nothing) for cell in set(cells)}
    return [parsed[cell] for cell in cells]


def _store(part: Part, name: str, values: list[Any], blamed: str) -> None:
    """Faults become problems. One in a condition is a warning, and its cell is kept as text."""
    part.values[name] = values
    is_condition, unit_reported = FIELDS[name].condition, False
    for position in [at for at, value in enumerate(values) if isinstance(value, CellError)]:
        fault, row, values[position] = values[position], part.row_numbers[position], None
        if is_condition:
            index = part.layout.index_of(name) or 0
            part.extra[row][_label(part, index)] = as_text(part.row(row)[index])
            part.kept_cells.add((row, index))
        else:
            part.faulty.add((row, name))
        if not (unit_reported and isinstance(fault, MissingUnitError)):
            message = (
                say("{fault} Kept as text.", fault=fault.message) if is_condition else fault.message
            )
            part.report(row, blamed, message, "warning" if is_condition else "error")
        unit_reported |= isinstance(fault, MissingUnitError)


def _label(part: Part, index: int) -> str:
    headers = [column.header for column in part.layout.columns]
    header = headers[index] if index < len(headers) else ""
    return (
        header
        if header and headers.count(header) == 1
        else f"{header} (column {column_letter(index)})".strip()
    )


def _turn_sign(part: Part) -> None:
    """In a table whose velocities are mostly negative."""
    names = [name for name in VELOCITY_FIELDS if name in part.values]
    signs = [value < 0 for name in names for value in part.values[name] if value]
    if 2 * sum(signs) > len(signs):
        for name in names:
            part.values[name] = [value and -value for value in part.values[name]]


def read_columns(part: Part) -> None:
    layout, fields = part.layout, part.request.shape.fields
    for index in range(len(part.row(1))):
        name = layout.columns[index].field if index < len(layout.columns) else None
        if name in _ALSO_TEXT:
            label = _label(part, index)
            for row, cell in zip(part.row_numbers, part.resolved(index), strict=True):
                if cell != "":
                    part.extra[row][label] = as_text(cell)
        if name in FIELDS and name not in ("date", *DATE_PARTS):
            _store(part, name, _parsed(part, name, index), name)
    for name in SETTABLE:
        is_set = part.given[name] or part.filled[name]
        if is_set and name in fields and name not in (*part.values, "date", "year"):
            _store(part, name, _parsed(part, name, None), name)
    if "date" in fields:
        dates, part.values["year"] = read_dates(part)
        if layout.indexes(("date", "day")) or part.given["date"]:
            _store(part, "date", dates, "day" if layout.index_of("date") is None else "date")
    if part.reading.negative_velocities:
        _turn_sign(part)
