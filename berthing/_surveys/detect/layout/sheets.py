"""Which sheets are read, and the doubts about sheets and about tables side by side."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations

from berthing._language.errors import Problem
from berthing._language.text import listed, say
from berthing._surveys.detect.draft import Draft, Job
from berthing._surveys.detect.layout import likeness
from berthing._surveys.detect.layout.columns import first_layout
from berthing._surveys.detect.layout.headers import is_value
from berthing._surveys.detect.layout.leftovers import Lookalike
from berthing._surveys.detect.layout.tables import find_tables
from berthing._surveys.detect.layout.unfound import is_transposed, no_table, unread_speeds
from berthing._surveys.detect.rows.statements import read_heading
from berthing._surveys.findings import Finding, finding
from berthing._surveys.open.files import sheet_named
from berthing._surveys.open.grid import Grid, as_text, column_letter, is_blank
from berthing._surveys.options import option
from berthing._surveys.recipe.numbers import number_in
from berthing._surveys.recipe.row_lists import shown_rows

_SEA_SPEED_KN = 8
_KIND = "other-sheets"


@dataclass(frozen=True)
class Choice:
    drafts: list[Draft]
    sheets_with_tables: int = 1
    unread: Sequence[Grid] = ()  # sheets without a known header
    doubts: Sequence[Finding] = ()


def _has_rows(draft: Draft) -> bool:
    """A list of ships' particulars has a size and a speed too, but that is the speed at sea."""
    speeds = [index for index in draft.measured if draft.columns[index].unit == "kn"]
    cells = (cell for index in speeds for cell in draft.cells(index, draft.body[:20]))
    is_at_sea = min(filter(None, map(number_in, cells)), default=0) > _SEA_SPEED_KN
    return not is_at_sea and any(any(map(is_value, draft.row(row))) for row in draft.body)


def _sheet_options(grids: Sequence[Grid]) -> str:
    return " ".join(option("--sheet", str(grid.sheet)) for grid in grids)


def _doubt_choice(grid: Grid, chosen: list[Grid], rows: list[int]) -> Iterator[Finding]:
    if grid not in chosen:
        is_hidden = grid.marks.hidden
        message = say(
            "The sheet {sheet!r} holds a table, but {state}, and was not read. Give {without} "
            "to leave it out, or {both} to read it too.",
            sheet=grid.sheet,
            state=say("is hidden") if is_hidden else say("has a name that suggests other data"),
            without=_sheet_options(chosen),
            both=_sheet_options([*chosen, grid]),
        )
        yield finding(grid, message, rows, doubt=_KIND)
    elif grid.marks.hidden:
        message = say(
            "The only table is on the hidden sheet {sheet!r}. If that is the one to read, "
            "give {option}.",
            sheet=grid.sheet,
            option=_sheet_options(chosen),
        )
        yield finding(grid, message, rows, doubt=_KIND)


def _named_sheets(job: Job, tables: dict[Grid, list[Draft]]) -> list[Grid]:
    names = job.reading.sheets or filter(None, [job.reading.sheet])
    chosen = [sheet_named(job.grids, name) for name in dict.fromkeys(names)]
    if lacking := [grid for grid in chosen if not tables[grid]]:
        raise no_table(job, lacking)
    return chosen


def _likely_sheets(job: Job, filled: list[Grid], with_header: list[Grid]) -> list[Grid]:
    visible = [grid for grid in filled if not grid.marks.hidden] or filled
    plain = [grid for grid in visible if not job.words.within("other_data_sheet", grid.sheet or "")]
    if not with_header:
        raise no_table(job, job.grids)
    return plain or visible or with_header[:1]


def _filled(tables: dict[Grid, list[Draft]]) -> dict[Grid, list[int]]:
    """The sheets that have a table with rows, each with that table's header."""
    firsts = {grid: next(filter(_has_rows, drafts), None) for grid, drafts in tables.items()}
    return {grid: draft.header_rows for grid, draft in firsts.items() if draft}


def choose_tables(job: Job) -> Choice:
    """Of the sheets that the user names, or else of every visible sheet with a table."""
    tables = {grid: find_tables(job, grid) for grid in job.grids}
    filled = _filled(tables)
    named = _named_sheets(job, tables)
    chosen = named or _likely_sheets(job, list(filled), list(filter(tables.get, tables)))
    drafts = [draft for grid in chosen for draft in tables[grid]]
    count = sum(not grid.marks.hidden for grid in filled)
    if named:
        return Choice(drafts, count)
    doubts = [one for grid, rows in filled.items() for one in _doubt_choice(grid, chosen, rows)]
    return Choice(drafts, count, [grid for grid in tables if not tables[grid]], doubts)


def _overlap(one: list[Draft], other: list[Draft], *, with_velocity: bool) -> bool:
    def ships(drafts: list[Draft]) -> set[object]:
        return {
            (
                draft.number(row, draft.sizes),
                as_text(date)[:10],
                with_velocity and draft.number(row, draft.measured),
            )
            for draft in drafts
            for row, date in zip(draft.rows, draft.column("date"), strict=True)
        }

    first, second = ships(one), ships(other)
    return 2 * len(first & second) > min(len(first), len(second))


def _says_what_it_holds(draft: Draft) -> bool:
    name = str(draft.grid.sheet)
    said = read_heading(draft.job, name)
    is_its_berth = set(map(as_text, draft.column("berth"))) == {name}
    return bool(said.values or said.is_period or draft.filled.get("berth") or is_its_berth)


def _doubt_several(job: Job, by_sheet: dict[Grid, list[Draft]]) -> Iterator[Finding]:
    read = list(by_sheet)
    names = listed(grid.sheet for grid in read)
    is_clear = all(_says_what_it_holds(drafts[0]) for drafts in by_sheet.values())
    if any(_overlap(*two, with_velocity=is_clear) for two in combinations(by_sheet.values(), 2)):
        message = say(
            "Several sheets hold a table, and the same ships are on more than one: {names}. "
            "Choose one with --sheet, or repeat --sheet to read several.",
            names=names,
        )
        raise job.refusal(Problem(message))
    if not is_clear:
        message = say(
            "Several sheets hold a table, and all were read: {names}. If that is right, give "
            "{option}. Otherwise name only those to read.",
            names=names,
            option=_sheet_options(read),
        )
        yield finding(read[0], message, doubt=_KIND)


def _doubt_unread(grid: Grid, like: Draft, read: list[Grid]) -> Iterator[Finding]:
    rows = Lookalike(like, near=False).rows_among(enumerate(grid.rows, 1))
    if not rows and is_transposed(like.job, grid):
        rows = [number for number, row in enumerate(grid.rows, 1) if not is_blank(row)]
    if not rows:
        return
    remedy = say("give them the same header as the table that was read")
    draft = first_layout(like.job, grid)
    if draft and draft.missing == ["velocity"] and len(speeds := unread_speeds(draft)) == 1:
        column = option("--column", f"velocity={draft.title(speeds[0])}")
        remedy = say("give {option}", option=column)
    message = say(
        "The sheet {sheet!r} was not read, but seems to hold measurements in {rows}. To read "
        "them, {remedy}. To leave them out, give {without}.",
        sheet=grid.sheet,
        rows=shown_rows(rows),
        remedy=remedy,
        without=_sheet_options(read),
    )
    yield finding(grid, message, rows, doubt=_KIND)


def doubt_sheets(job: Job, drafts: list[Draft], unread: Sequence[Grid]) -> Iterator[Finding]:
    """Once the rows are known: sheets that repeat each other, and rows on unread sheets."""
    by_sheet: dict[Grid, list[Draft]] = {}
    for draft in drafts:
        by_sheet.setdefault(sheet_named(job.grids, draft.grid.sheet), []).append(draft)
    if len(by_sheet) > 1 and not job.reading.sheets:
        yield from _doubt_several(job, by_sheet)
    for grid in unread if drafts else ():
        yield from _doubt_unread(grid, drafts[0], list(by_sheet))


def doubt_strips(drafts: list[Draft]) -> Iterator[Finding]:
    """Tables side by side are plainly such if their headers are alike and their ships are not."""

    def names(draft: Draft) -> set[str]:
        return set(likeness.without_suffix(*map(draft.header, draft.needed)))

    for one, other in combinations([draft for draft in drafts if draft.grid.span], 2):
        span = other.grid.span
        if not span or one.grid.sheet != other.grid.sheet or one.grid.span == span:
            continue
        if names(one) != names(other) or _overlap([one], [other], with_velocity=False):
            message = say(
                "Columns {first}-{last} were read as a second table, beside the first. If its "
                "rows are further berthings, give --accept other-tables. To leave out one of the "
                "tables, give {second} or {option}.",
                first=column_letter(span.start),
                last=column_letter(span.stop - 1),
                second=option("--skip-row", other.spec(other.body)),
                option=option("--skip-row", one.spec(one.body)),
            )
            yield other.doubt("other-tables", message, other.header_rows)
