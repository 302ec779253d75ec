"""Grids and a recipe give rows. Nothing is detected, and no word is known but the recipe's."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from berthing._language.checks import suggest
from berthing._language.errors import Problem, a_few
from berthing._language.text import joined, say
from berthing._surveys.findings import finding, has_errors, not_read
from berthing._surveys.open.grid import Grid, Spot, as_text, column_letter, is_blank
from berthing._surveys.recipe.columns import ColumnReader
from berthing._surveys.recipe.edits import Edit, corrected, edits_in, misplaced
from berthing._surveys.recipe.fields import VELOCITY_FIELDS, Shape, field_name
from berthing._surveys.recipe.model import ALL_ROWS, Recipe, Table
from berthing._surveys.recipe.numbers import CellError
from berthing._surveys.recipe.region import Layout, Region, region_at
from berthing._surveys.recipe.row_lists import (
    BLANK,
    BY_REQUEST,
    UNMEASURED,
    from_ranges,
    shown_rows,
)
from berthing._surveys.recipe.survey import ReadTable, Remark, Survey
from berthing._surveys.recipe.values import CellReader, MissingUnitError


def column_faults(layout: Layout) -> Iterator[Problem]:
    for index, column in enumerate(layout.columns):
        if column.field and not layout.shape.allows(column.field):
            hint = suggest(column.field, layout.shape.fields)
            message = say("Unknown field in the source record. {hint}", hint=hint)
            yield Problem(message, column=column_letter(index), value=column.field)
        elif layout.has_wrong_unit(column):
            message = say("{unit!r} is no unit of {field}. Correct it.")
            yield Problem(
                say(message, unit=column.unit, field=field_name(str(column.field))),
                column=column.header,
            )


def regions_of(grids: Sequence[Grid], recipe: Recipe, shape: Shape) -> list[Region]:
    """Raises where the recipe cannot be followed."""
    shape = shape.with_conditions(recipe.conditions)
    regions = [
        region_at(grids, table, shape, first_release=recipe.first_release)
        for table in recipe.tables
    ]
    faults = [fault for region in regions for fault in column_faults(region)]
    for region in regions:
        names = [column.field for column in region.columns if column.field]
        if not faults and (region.missing or len(set(names)) < len(names)):
            message = say(
                "The recorded columns must have a size and what was measured, and no field twice. "
                "Restore the source record, or the raw table."
            )
            faults.append(Problem(message, row=region.header_rows[0]))
    if faults:
        raise not_read(grids[0].file, faults)
    return regions


def _reasons(region: Region, table: Table, edits: Sequence[Edit]) -> dict[int, str]:
    """A new value brings its row back, unless the user asked to skip that."""
    aside = (table.set_aside or {}).items()
    reasons = {row: say(reason) for reason, rows in aside for row in from_ranges(rows)}
    for edit, _ in edits_in(region, edits):
        if edit.withdraws:
            reasons[edit.row] = BY_REQUEST
        elif edit.new is not None and reasons.get(edit.row) != BY_REQUEST:
            reasons.pop(edit.row, None)
    return reasons


def _sorted(
    region: Region, reasons: dict[int, str], recipe: Recipe
) -> tuple[list[int], dict[str, list[int]]]:
    """The rows that are read, and the others by their reason."""
    is_empty = CellReader(recipe).is_empty
    unmeasured = None if recipe.keep_unmeasured else UNMEASURED[region.shape.measure]
    rows: list[int] = []
    aside: dict[str, list[int]] = {}
    for number in region.extent:
        if number in region.header_rows:
            continue
        cells = region.row(number)
        reason = BLANK if is_blank(cells) else reasons.get(number)
        if reason is None and all(is_empty(cells[index]) for index in region.measured):
            reason = unmeasured
        (aside.setdefault(reason, []) if reason else rows).append(number)
    return rows, aside


def _overruled(region: Region, table: Table) -> dict[str, dict[int, str]]:
    return {
        name: {
            row: value
            for value, rows in values.items()
            for row in (region.extent if rows == ALL_ROWS else from_ranges(rows))
        }
        for name, values in table.set.items()
    }


def _kept_as_text(read: ReadTable, name: str, faults: dict[int, CellError]) -> Problem:
    """One warning for all the cells of a condition that were not understood."""
    rows = [read.rows[at] for at in faults]
    cause = next(iter(faults.values())).message
    first = read.problem(rows[0], name, "", "warning")
    texts = [str(first.value), *map(as_text, read.region.cells(read.region.index_of(name), rows))]
    others = [repr(text) for text in dict.fromkeys(texts) if text and text != first.value]
    parts = [cause, say("Kept as text in {rows}.", rows=shown_rows(rows))]
    if others:
        parts.append(say("Among them are also {values}.", values=a_few(others)))
    return replace(first, message=joined(parts), _rows=tuple(rows))


def _cell_problems(read: ReadTable, name: str, faults: dict[int, CellError]) -> list[Problem]:
    """A fault in a condition is a warning. A column that lacks its unit is named once."""
    if faults and read.region.shape.field(name).condition:
        return [_kept_as_text(read, name, faults)]
    is_in_parts = (
        name == "date" and read.region.indexes(["day"]) and not read.region.indexes([name])
    )
    blamed = "day" if is_in_parts else name
    unitless = [at for at, fault in faults.items() if isinstance(fault, MissingUnitError)]
    named = sorted(faults.keys() - set(unitless[1:]))
    return [read.problem(read.rows[at], blamed, faults[at].message) for at in named]


def _with_values(
    read: ReadTable, table: Table, recipe: Recipe
) -> tuple[ReadTable, list[Problem], list[tuple[int, str]]]:
    """Also the problems, and the places among its rows and the fields that have an error."""
    reader, region = ColumnReader(read, table, recipe), read.region
    values: dict[str, list[Any]] = {}
    problems: list[Problem] = []
    faulty: list[tuple[int, str]] = []
    kept: set[Spot] = set()
    for name, found in reader.fields():
        faults = {at: value for at, value in enumerate(found) if isinstance(value, CellError)}
        problems += _cell_problems(read, name, faults)
        for at in faults:
            found[at] = None
            if region.shape.field(name).condition and (index := region.index_of(name)) is not None:
                kept.add((read.rows[at], index))
            else:
                faulty.append((at, name))
        is_turned = table.negative and name in VELOCITY_FIELDS
        values[name] = [value and -value for value in found] if is_turned else found
    read = replace(read, values=values, extra=reader.kept_text(kept), kept_cells=frozenset(kept))
    return read, problems, faulty


def _laid_out(
    region: Region, table: Table, recipe: Recipe, edits: Sequence[Edit]
) -> tuple[ReadTable, list[Problem]]:
    """A table with its cells corrected and its rows sorted."""
    reader = CellReader(recipe)
    region, problems = corrected(region, edits, recipe.decimal, reader.is_empty)
    region = region if recipe.first_release else region.with_uncomputed_shown()
    rows, aside = _sorted(region, _reasons(region, table, edits), recipe)
    region = region.with_continued(from_ranges(table.continued), reader.is_ditto)
    notes: dict[int, list[str]] = {}
    for edit, _ in edits_in(region, edits):
        notes.setdefault(edit.row, []).append(edit.description)
    read = ReadTable(region, rows, aside, _overruled(region, table), notes)
    unmeasured = UNMEASURED[region.shape.measure]
    message = say("The row has {reason} and is set aside.", reason=unmeasured)
    name = str(region.field_at(region.measured[0]))
    problems += [read.problem(row, name, message, "warning") for row in aside.get(unmeasured, ())]
    return read, problems


def replay(grids: list[Grid], recipe: Recipe, shape: Shape, edits: Sequence[Edit] = ()) -> Survey:
    """Raises where the recipe cannot be followed. Faults in cells are among the `problems`."""
    regions = regions_of(grids, recipe, shape)
    astray = misplaced(regions, edits)
    edits = [edit for edit in edits if edit not in astray]
    problems = list(astray.values())
    if grids[0].warning:
        problems.append(finding(grids[0], grids[0].warning, severity="warning"))
    tables: list[ReadTable] = []
    faulty: set[tuple[int, str]] = set()
    start = 0
    for region, table in zip(regions, recipe.tables, strict=True):
        read, of_rows = _laid_out(region, table, recipe, edits)
        read, of_cells, own = _with_values(read, table, recipe)
        tables.append(read)
        problems += of_rows + of_cells
        faulty |= {(start + at, name) for at, name in own}
        start += len(read.rows)
    return Survey(grids, recipe, tables, problems, frozenset(faulty))


def require_rows(survey: Survey) -> Survey:
    if survey.row_numbers or has_errors(survey.problems):
        return survey
    message = say("There is no row of data below the header. Fill in the table.")
    return survey.with_remarks([Remark(None, "", message)])
