"""The steps of detection, in their order: from a file's grids to a complete reading and its doubts.

A hand-made campaign of format 2 passes through here too, and must keep the rows that release 0.2.0
gave it. A rule that rests on a new list of words leaves it alone. Any other rule that changes what
is read must ask `job.rules.format`.
"""

from bisect import bisect
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from berthing._language.errors import Problem
from berthing._language.text import say
from berthing._surveys.detect import first_release
from berthing._surveys.detect.draft import Draft, Job
from berthing._surveys.detect.layout import rivals, sheets
from berthing._surveys.detect.layout.columns import NO_SCORE, first_layout, option_faults, score
from berthing._surveys.detect.layout.contents import read_by_contents
from berthing._surveys.detect.layout.leftovers import doubt_leftovers
from berthing._surveys.detect.layout.unfound import has_needed_values
from berthing._surveys.detect.rows import marked
from berthing._surveys.detect.rows.departures import withhold_departures
from berthing._surveys.detect.rows.examples import set_examples_aside
from berthing._surveys.detect.rows.headings import apply_headings, doubt_written_once
from berthing._surveys.detect.rows.pairs import join_pairs
from berthing._surveys.detect.rows.sorting import Sorter, sort_rows
from berthing._surveys.detect.rows.split_numbers import doubt_quotes, rejoin_split_numbers
from berthing._surveys.detect.rows.totals import set_totals_aside
from berthing._surveys.detect.units.dates import doubt_berth_dates, doubt_dates
from berthing._surveys.detect.units.notes import apply_unit_notes, settle_sign
from berthing._surveys.findings import doubt_of, finding
from berthing._surveys.open.files import open_file, sheet_named
from berthing._surveys.open.grid import MAX_ROWS, Grid, column_letter, too_large
from berthing._surveys.options import parse_rows, parse_setting
from berthing._surveys.reading import Reading, TableReading
from berthing._surveys.recipe.edits import Edit, corrected, edits_in
from berthing._surveys.recipe.fields import Shape
from berthing._surveys.recipe.replay import column_faults
from berthing._surveys.recipe.row_lists import (
    BLANK,
    BY_REQUEST,
    rows_by_value,
    span_text,
    to_ranges,
)
from berthing._surveys.recipe.writing import overruled_units, with_marks
from berthing._surveys.words.vocabulary import Rules

# Each sees only the rows that the steps before it left.
_ROW_STEPS = (
    set_examples_aside,
    set_totals_aside,
    marked.withhold_text_rows,
    marked.withhold_hidden,
    marked.withhold_struck,
    marked.withhold_uncomputed,
    marked.withhold_bounds,
    marked.withhold_excluded,
    withhold_departures,
    marked.withhold_placeholders,
)


@dataclass(frozen=True)
class Detection:
    """`drafts` also tell which lines are notes, and which of those were used as headings."""

    reading: Reading
    problems: list[Problem]
    drafts: list[Draft]


def open_job(path: Path, name: str, shape: Shape, reading: Reading, rules: Rules) -> Job:
    """A text file is opened under the separator that gives the best header."""
    shape = shape.with_conditions(rules.conditions)

    def fit(grid: Grid) -> tuple[int, int]:
        draft = first_layout(Job([grid], shape, reading, rules), grid)
        # Spaces also part the words of a long header, but then not the rows under it.
        is_false = (
            grid.delimiter == " "
            and draft
            and not any(has_needed_values(draft, row) for row in draft.body)
        )
        return NO_SCORE if is_false and rules.format > 2 else score(draft)

    return Job(
        open_file(path, name, reading.encoding, reading.delimiter, fit), shape, reading, rules
    )


def _under(job: Job, drafts: Sequence[Draft]) -> list[Draft]:
    return [replace(draft, job=job) for draft in drafts]


def _require_sound(job: Job, drafts: list[Draft]) -> None:
    faults = [fault for draft in drafts for fault in (*draft.problems, *column_faults(draft))]
    if faults := faults + option_faults(job, drafts):
        raise job.refusal(*faults)
    if (count := sum(any(draft.row(row)) for draft in drafts for row in draft.body)) > MAX_ROWS:
        raise too_large(job.grids[0].file, say("{rows:,} rows", rows=count))


def _prepared(draft: Draft) -> Draft:
    draft = replace(draft, decided=draft.reading.decided(draft.grid))
    if draft.job.rules.format == 1:
        return draft.with_merges_filled()
    draft = draft.noting(*rivals.check_sizes(draft))
    rivals.require_known_units(draft)
    draft = draft.with_merges_filled().with_uncomputed_emptied()
    return rejoin_split_numbers(rivals.doubt_rivals(draft))


def _sorted(draft: Draft, edits: Sequence[Edit]) -> Draft:
    """With the corrections made. The replay reports those that do not fit."""
    withdrawn = {edit.row: BY_REQUEST for edit, _ in edits_in(draft, edits) if edit.withdraws}
    draft, _ = corrected(draft, edits, draft.reading.decimal or ".", draft.words.is_empty)
    draft = replace(draft, decided={**draft.decided, **withdrawn})
    if draft.job.rules.format == 1:
        return sort_rows(draft, first_release.FirstSorter(draft))
    draft = draft.with_uncomputed_shown()
    return sort_rows(draft, Sorter(draft))


def _with_rows_examined(job: Job, drafts: list[Draft]) -> tuple[Job, list[Draft]]:
    """A sign that one table settles holds for those after it."""
    examined = []
    for draft in drafts:
        draft = replace(draft, job=job)
        for step in _ROW_STEPS:
            draft = step(draft)
        examined.append(join_pairs(settle_sign(draft)) if draft.reads_velocities else draft)
        job = examined[-1].job
    return job, examined


def _with_cells_examined(draft: Draft, drafts: list[Draft]) -> Draft:
    first = next(one for one in drafts if one.grid.sheet == draft.grid.sheet)
    draft = doubt_berth_dates(apply_unit_notes(draft, first))
    return doubt_dates(draft.noting(*doubt_written_once(draft)))


def _examined(
    job: Job, drafts: list[Draft], unread: Sequence[Grid]
) -> tuple[Job, list[Draft], list[Problem]]:
    job, drafts = _with_rows_examined(job, drafts)
    if job.rules.format > 2:
        drafts = [read_by_contents(doubt_quotes(draft)) for draft in drafts]
    drafts, of_headings = apply_headings(job, drafts)
    drafts = [_with_cells_examined(draft, drafts) if draft.rows else draft for draft in drafts]
    read = [draft for draft in drafts if draft.rows]
    doubts: list[Problem] = [*of_headings]
    for draft in drafts if read else ():
        doubts += doubt_leftovers(draft, draft if draft.rows else read[0])
    return (
        job,
        drafts,
        [*doubts, *sheets.doubt_strips(read), *sheets.doubt_sheets(job, read, unread)],
    )


def _unmerged_ship_type(job: Job, drafts: list[Draft]) -> Problem | None:
    """A cell merged over all rows survives a save as CSV only in the first."""
    draft, *others = drafts
    first, *rest = draft.column("ship_type") or [""]
    told = (draft.filled.get("ship_type"), draft.given.get("ship_type"))
    if any((others, job.reading.ship_type, job.reading.fill_down, *told, *rest)):
        return None
    if not (first and rest):
        return None
    message = say("Only this row names a ship type, so it is taken for all rows.")
    return draft.warning(message, draft.indexes(["ship_type"])[0], draft.rows[0])


def _row_option_faults(job: Job, drafts: list[Draft]) -> Iterator[Problem]:
    """An option that would do nothing, or too much, is a fault."""
    reading, file = job.reading, job.grids[0].file
    chosen = {str(one): parse_rows(one) for one in (*reading.skip_rows, *reading.keep_rows)}
    settings = {one: rows for one in reading.settings if (rows := parse_setting(one)[0])}
    for given, rows in (chosen | settings).items():
        sheet_named(job.grids, rows.sheet)
        places = {one.grid.place for one in drafts if any(map(one.body.count, rows.on(one.grid)))}
        if len(places) > 1:
            message = say(
                "These rows are in several tables. Name the table too, as in {example}.",
                example=drafts[-1].spec(rows.numbers),
            )
            yield Problem(message, file, value=given)
        elif not places and given in settings:
            message = say("No table has these rows. Count them as Excel does.")
            yield Problem(message, file, value=given)


def _option_problems(job: Job, drafts: list[Draft]) -> Iterator[Problem]:
    for name in job.reading.fill_down:
        if all(draft.locate(name) is None for draft in drafts):
            message = say("--fill-down names no column. Give its header or letter.")
            yield finding(drafts[0].grid, message, header=name)
    for draft in drafts:
        yield from overruled_units(draft, job.reading)
    yield from _row_option_faults(job, drafts)


def _over_unread_ships(draft: Draft, name: str) -> dict[int, str]:
    """A heading also holds for a ship that is not read, which a correction may bring back."""
    values = dict(draft.filled[name])
    if draft.job.rules.format < 3 or not (unread := draft.unread_ships()):
        return values
    lines, index = list(draft.notes), draft.index_of(name)
    lacking = {row for row in (*values, *unread) if draft.cells(index, [row]) == [""]}
    by_section = {bisect(lines, row): values[row] for row in values if row in lacking}
    headed = {row: by_section.get(bisect(lines, row)) for row in unread if row in lacking}
    return values | {row: value for row, value in headed.items() if value}


def _set_aside(draft: Draft, edits: Sequence[Edit]) -> dict[str, str]:
    """A withdrawal stays a correction. A corrected row that is left out must not come back."""
    reasons = {row: reason for reason, rows in draft.set_aside.items() for row in rows}
    for edit, _ in edits_in(draft, edits):
        if edit.withdraws:
            reasons.pop(edit.row, None)
        elif edit.new is not None and reasons.get(edit.row) not in (None, BLANK, draft.unmeasured):
            reasons[edit.row] = BY_REQUEST
    return {str(why): to_ranges(rows) for why, rows in rows_by_value(reasons.items()).items()}


def _found(draft: Draft, edits: Sequence[Edit]) -> dict[str, Any]:
    grid = draft.grid
    named = (one for one in enumerate(draft.columns) if one[1].header or one[1].field)
    return {
        "sheet": grid.sheet,
        "header_rows": draft.header_rows,
        "first_row": draft.first_row,
        "last_row": draft.last_row if draft.last_row < len(grid.rows) else None,
        "span": span_text(grid.span, grid.shared) if grid.span else None,
        "columns": {column_letter(index): column for index, column in named},
        "set_aside": _set_aside(draft, edits),
        "filled": [
            f"{to_ranges(rows)}:{name}={value}"
            for name in draft.filled
            for value, rows in rows_by_value(_over_unread_ships(draft, name).items()).items()
        ],
        "continued": to_ranges(draft.continued) or None,
        "rejoined": to_ranges(draft.rejoined) or None,
    }


def _chosen(job: Job) -> tuple[Job, sheets.Choice]:
    if job.rules.format == 1:
        return job, first_release.only_table(job)
    # What the options say of a single table holds. Several are looked for again.
    is_single = not (job.reading.more_tables or job.reading.span)
    kept = ("sheet", "header_rows", "columns") if is_single else ()
    job = replace(job, reading=job.reading.without_findings(*kept))
    choice = sheets.choose_tables(job)
    return replace(
        job,
        sheets_with_tables=choice.sheets_with_tables,
        has_several_tables=len(choice.drafts) > 1,
        names_sheets=len({draft.grid.sheet for draft in choice.drafts}) > 1,
    ), choice


def detect(job: Job, edits: Sequence[Edit] = ()) -> Detection:
    """Raises if there is no usable table. `edits` are the corrections of a stored campaign."""
    job, choice = _chosen(job)
    _require_sound(job, choice.drafts)
    drafts = list(map(_prepared, _under(job, choice.drafts)))
    job = replace(job, reading=with_marks(job.reading, drafts))
    drafts = [_sorted(draft, edits) for draft in _under(job, drafts)]
    of_file: list[Problem] = []
    if job.rules.format > 1:
        job, drafts, of_file = _examined(job, drafts, choice.unread)
    if warning := _unmerged_ship_type(job, drafts):
        job = job.settled(fill_down=["ship_type"])
        of_file.append(warning)
    problems = [*choice.doubts, *(one for draft in drafts for one in draft.problems), *of_file]
    problems += _option_problems(job, drafts)
    first, *others = (_found(draft, edits) for draft in drafts)
    reading = job.reading.changed(
        **first,
        encoding=job.grids[0].encoding,
        delimiter=job.grids[0].delimiter,
        more_tables=[TableReading(**found) for found in others],
    )
    return Detection(
        reading, [one for one in problems if doubt_of(one) not in reading.accept], drafts
    )
