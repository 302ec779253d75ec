"""Read a user's file, with every fault and every decision on record.

A new file is examined: its tables are found, and whatever is not plain becomes a doubt. A source
record is replayed: it says where the tables are and what each row is, and nothing is detected.
"""

from collections.abc import Callable, Collection, Sequence
from pathlib import Path

from berthing._language.errors import Problem
from berthing._language.text import say
from berthing._surveys import cell_doubts, choosing, marked_rows, released, rivals, totals
from berthing._surveys.choices import from_ranges, parse_rows, parse_setting
from berthing._surveys.columns import read_columns
from berthing._surveys.dates import detect_order
from berthing._surveys.edits import Edit, apply_edits, fill_merged_cells, show_uncomputed
from berthing._surveys.examples import set_examples_aside
from berthing._surveys.grid import MAX_ROWS, Cell, too_large
from berthing._surveys.headings import apply_headings
from berthing._surveys.layout import Shape, has_wrong_unit, unfound_columns
from berthing._surveys.leftovers import doubt_leftovers
from berthing._surveys.numbers import detect_decimal
from berthing._surveys.pairs import continue_rows, join_pairs
from berthing._surveys.part import Part
from berthing._surveys.reading import Reading
from berthing._surveys.request import Request
from berthing._surveys.rows import sort_rows
from berthing._surveys.sheets import open_grids, sheet_named
from berthing._surveys.sorting import Sorter
from berthing._surveys.split_numbers import rejoin, rejoin_split_numbers
from berthing._surveys.table import Table
from berthing._surveys.unit_notes import apply_unit_notes
from berthing._surveys.vocabulary import FIELDS, UNITS

Progress = Callable[[str], None]


def read_table(
    path: Path,
    shape: Shape,
    reading: Reading,
    ship_types: Collection[str],
    *,
    name: str | None = None,
    edits: Sequence[Edit] = (),
    keep_unmeasured: bool = False,
    as_released: bool = False,
    progress: Progress = lambda step: None,
) -> Table:
    """Raises if there is no usable table. Faults in cells, and doubts, are in `problems`."""
    request = Request(name or str(path), shape, reading, ship_types, as_released, keep_unmeasured)
    examines = not (reading.is_recorded or as_released)
    progress(say("opening the file"))
    request.grids = open_grids(path, request)
    parts = find_tables(request)
    request.names_sheets = len({part.grid.sheet for part in parts}) > 1
    request.has_several_tables = len(parts) > 1
    _require_sound(request, parts, examines=examines)

    progress(say("sorting the rows"))
    for part in parts:
        _prepare(part, examines=examines)
    _settle_marks(request, parts)
    apply_edits(request, parts, edits)
    for part in parts:
        show_uncomputed(part)
        sort_rows(part, (released.ReleasedSorter if as_released else Sorter)(part).reason)
        if part.record:
            continue_rows(
                part, [row for row in from_ranges(part.record.continued) if row in part.body]
            )
    if examines:
        _examine(request, parts)
    if len(parts) == 1:
        _fill_unmerged_ship_type(parts[0])
    progress(say("reading the columns"))
    for part in parts:
        read_columns(part)
    _check_options(request, parts)
    table = Table(request, parts)
    if not table.row_numbers and all(one.severity != "error" for one in table.problems):
        table.report(None, "", say("There is no row of data below the header. Fill in the table."))
    return table


def find_tables(request: Request) -> list[Part]:
    if request.as_released:
        return released.only_part(request)
    if request.reading.is_recorded:
        return choosing.recorded_parts(request)
    request.reading = request.reading.for_detection()
    return choosing.detected_parts(request)


def _require_sound(request: Request, parts: list[Part], *, examines: bool) -> None:
    layouts = [part.layout for part in parts]
    faults = [problem for layout in layouts for problem in layout.problems] + [
        Problem(
            say(
                "{unit!r} is no unit of {field}. Correct it.", unit=column.unit, field=column.field
            ),
            column=column.header,
        )
        for layout in layouts
        for column in layout.columns
        if has_wrong_unit(column)
    ]
    if request.reading.columns is None:
        faults += unfound_columns(layouts, request.reading)
    if faults:
        raise request.refusal(faults)
    if (count := sum(any(part.row(row)) for part in parts for row in part.body)) > MAX_ROWS:
        raise too_large(request.name, say("{rows:,} rows", rows=count))
    if parts[0].grid.doubt:
        parts[0].report(None, "", parts[0].grid.doubt, "warning")
    for part in parts if examines else ():
        rivals.check_measures(part)


def _prepare(part: Part, *, examines: bool) -> None:
    part.grid.square()
    fill_merged_cells(part)
    if not part.request.as_released:
        for row, index in part.grid.marks.uncomputed:
            if row in part.body and index < len(part.row(row)):
                part.row(row)[index] = ""  # some writers store a 0 that they did not compute
    if examines:
        rivals.doubt_rivals(part)
        rejoin_split_numbers(part)
    elif part.record:
        for row in from_ranges(part.record.rejoined):
            if row in part.body:
                rejoin(part, row)
        for name, values in part.settings(part.record.filled):
            part.filled[name] |= values


def _settle_marks(request: Request, parts: list[Part]) -> None:
    """Take the decimal mark and the order of dates from the whole file, unless they are given."""

    def cells(kinds: Collection[str]) -> list[Cell]:
        fields = [name for name, field in FIELDS.items() if field.kind in kinds]
        return [
            cell
            for part in parts
            for index in part.layout.indexes(fields)
            for cell in part.cells(index, part.body)
        ]

    reading = request.reading
    request.settle(
        decimal=reading.decimal or detect_decimal(cells(UNITS)),
        date_order=reading.date_order or detect_order(cells(["date"])),
    )


def _examine(request: Request, parts: list[Part]) -> None:
    """Each step sees only the rows that the steps before it left."""
    for part in parts:
        set_examples_aside(part)
        totals.set_totals_aside(part)
        marked_rows.withhold_unseen(part)
        marked_rows.withhold_uncomputed(part)
        marked_rows.withhold_flagged(part)
        marked_rows.withhold_placeholders(part)
        if part.reads_velocities:
            cell_doubts.settle_sign(part)
            join_pairs(part)
    apply_headings(parts)
    for part in [part for part in parts if part.row_numbers]:
        apply_unit_notes(part, next(one for one in parts if one.grid.sheet == part.grid.sheet))
        cell_doubts.doubt_berth_dates(part)
        cell_doubts.doubt_written_once(part)
        cell_doubts.doubt_dates(part)
    doubt_leftovers(parts)
    choosing.doubt_strips(parts)
    choosing.doubt_sheets(request, parts)


def _fill_unmerged_ship_type(part: Part) -> None:
    """A cell merged over all rows survives a save as CSV only in the first."""
    first, *rest = part.cells(part.layout.index_of("ship_type")) or [""]
    is_settled = (
        part.reading.ship_type
        or part.reading.fill_down
        or part.filled["ship_type"]
        or part.given["ship_type"]
    )
    if first and rest and not any(rest) and not is_settled:
        part.request.settle(fill_down=["ship_type"])
        message = say("Only this row names a ship type, so it is taken for all rows.")
        part.report(part.row_numbers[0], "ship_type", message, "warning")


def _check_options(request: Request, parts: list[Part]) -> None:
    """An option that would do nothing, or too much, is a fault."""
    reading = request.reading
    for name in reading.fill_down:
        if all(part.layout.locate(name) is None for part in parts):
            parts[0].report(
                None, name, say("--fill-down names no column. Give its header or letter.")
            )
    chosen = {str(one): parse_rows(one) for one in (*reading.skip_rows, *reading.keep_rows)}
    for given, rows in (chosen | {one: parse_setting(one)[0] for one in reading.settings}).items():
        if rows is None or rows.kind:
            continue
        sheet_named(request, rows.sheet)
        places = {
            part.grid.place for part in parts if any(row in part.body for row in part.own(rows))
        }
        if len(places) > 1:
            message = say(
                "These rows are in several tables. Name the table too, as in {example}.",
                example=parts[-1].spec(rows.numbers),
            )
        elif not places and given not in chosen:
            message = say("No table has these rows. Count them as Excel does.")
        else:
            continue
        request.problems.append(Problem(message, request.name, value=given))
