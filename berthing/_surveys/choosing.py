"""Which sheets are read, and the doubts about those that are not."""

import re
from itertools import combinations

from berthing._language.errors import Problem
from berthing._language.text import listed, say
from berthing._surveys import likeness
from berthing._surveys.choices import option, parse_span
from berthing._surveys.finding import find_parts, first_layout
from berthing._surveys.grid import Grid, as_text, column_letter, is_blank
from berthing._surveys.header_rows import is_value
from berthing._surveys.layout import recorded_layout
from berthing._surveys.leftovers import measured_rows
from berthing._surveys.numbers import number_in
from berthing._surveys.part import Part
from berthing._surveys.reasons import shown_rows
from berthing._surveys.request import Request
from berthing._surveys.sheets import sheet_named
from berthing._surveys.statements import read_heading
from berthing._surveys.unfound import is_transposed, no_table

_SEA_SPEED_KN = 8
_NOT_THE_DATA = re.compile(
    r"\b(old|draft|backup|bak|examples?|samples?|test|dummy|superseded|rejected|excluded"
    r"|summary)\b|旧|下書|記[入載]例|入力例|見本|サンプル|除外|不採用|集計|修正前"
)


def recorded_parts(request: Request) -> list[Part]:
    parts = []
    for record in (request.reading, *request.reading.more_tables):
        grid, rows = sheet_named(request, record.sheet), sorted(record.header_rows or ())
        last = record.last_row or len(grid.rows)
        if not rows or not rows[-1] <= last <= len(grid.rows):
            message = say(
                "The source record names rows that the table lacks. Restore the raw table."
            )
            raise request.refusal([Problem(message)])
        grid = grid.strip(*parse_span(record.span)) if record.span else grid
        layout = recorded_layout(grid, rows, request.shape, record)
        parts.append(Part(request, grid, layout, record.first_row, last, record))
    return parts


def _has_rows(part: Part) -> bool:
    """A list of ships' particulars has a size and a speed too, but that is the speed at sea."""
    speeds = [index for index in part.needed(-1) if part.layout.columns[index].unit == "kn"]
    rows = [part.row(row) for row in part.body[:20]]
    knots = [n for row in rows for i in speeds if i < len(row) and (n := number_in(row[i]))]
    is_at_sea = min(knots, default=0) > _SEA_SPEED_KN
    return not is_at_sea and any(is_value(cell) for row in part.body for cell in part.row(row))


def _sheet_options(grids: list[Grid]) -> str:
    return " ".join(option("--sheet", str(grid.sheet)) for grid in grids)


def detected_parts(request: Request) -> list[Part]:
    """Of the sheets that the user names, or else of every visible sheet with a table."""
    reading = request.reading
    tables = {grid: find_parts(grid, request) for grid in request.grids}
    filled = {
        grid: some for grid, parts in tables.items() if (some := [p for p in parts if _has_rows(p)])
    }
    request.sheets_with_tables = sum(not grid.marks.hidden for grid in filled)
    if names := reading.sheets or ([reading.sheet] if reading.sheet else []):
        chosen = [sheet_named(request, name) for name in dict.fromkeys(names)]
        if lacking := [grid for grid in chosen if not tables[grid]]:
            raise no_table(request, lacking)
    else:
        visible = [grid for grid in filled if not grid.marks.hidden] or list(filled)
        chosen = [
            grid for grid in visible if not _NOT_THE_DATA.search(likeness.words(grid.sheet or ""))
        ]
        chosen = chosen or visible or [grid for grid in tables if tables[grid]][:1]
        if not chosen:
            raise no_table(request, request.grids)
        _doubt_unchosen(request, chosen, filled)
        request.unread = [grid for grid in request.grids if not tables[grid]]
    return [part for grid in chosen for part in tables[grid]]


def _doubt_unchosen(request: Request, chosen: list[Grid], tables: dict[Grid, list[Part]]) -> None:
    for grid, parts in tables.items():
        if grid not in chosen:
            state = (
                say("is hidden")
                if grid.marks.hidden
                else say("has a name that suggests other data")
            )
            message = say(
                "The sheet {sheet!r} holds a table, but {state}, and was not read. Give {without} "
                "to leave it out, or {both} to read it too.",
                sheet=grid.sheet,
                state=state,
                without=_sheet_options(chosen),
                both=_sheet_options([*chosen, grid]),
            )
        elif grid.marks.hidden:
            message = say(
                "The only table is on the hidden sheet {sheet!r}. If that is the one to read, "
                "give {option}.",
                sheet=grid.sheet,
                option=_sheet_options(chosen),
            )
        else:
            continue
        request.doubt("other-sheets", message, grid, parts[0].layout.header_rows)


def _ships(parts: list[Part], *, with_velocity: bool) -> set[tuple[object, ...]]:
    return {
        (
            part.number(row, part.needed(0)),
            as_text(date)[:10],
            with_velocity and part.number(row, part.needed(-1)),
        )
        for part in parts
        for row, date in zip(
            part.row_numbers, part.cells(part.layout.index_of("date")), strict=True
        )
    }


def _overlap(one: list[Part], other: list[Part], *, with_velocity: bool) -> bool:
    first, second = (_ships(parts, with_velocity=with_velocity) for parts in (one, other))
    return 2 * len(first & second) > min(len(first), len(second))


def _says_what_it_holds(request: Request, parts: list[Part]) -> bool:
    name = str(parts[0].grid.sheet)
    said = read_heading(name, request)
    berths = {as_text(cell) for cell in parts[0].cells(parts[0].layout.index_of("berth"))}
    return bool(said.values or said.is_period or parts[0].filled["berth"] or berths == {name})


def doubt_sheets(request: Request, parts: list[Part]) -> None:
    """Once the rows are known: sheets that repeat each other, and rows on unread sheets."""
    by_sheet: dict[Grid, list[Part]] = {}
    for part in parts:
        if part.row_numbers:
            by_sheet.setdefault(sheet_named(request, part.grid.sheet), []).append(part)
    read = list(by_sheet)
    names = listed(grid.sheet for grid in read)
    if len(read) > 1 and not request.reading.sheets:
        is_clear = all(_says_what_it_holds(request, some) for some in by_sheet.values())
        if any(
            _overlap(*pair, with_velocity=is_clear) for pair in combinations(by_sheet.values(), 2)
        ):
            message = say(
                "Several sheets hold a table, and the same ships are on more than one: {names}. "
                "Choose one with --sheet, or repeat --sheet to read several.",
                names=names,
            )
            raise request.refusal([Problem(message)])
        if not is_clear:
            message = say(
                "Several sheets hold a table, and all were read: {names}. If that is right, give "
                "{option}. Otherwise name only those to read.",
                names=names,
                option=_sheet_options(read),
            )
            request.doubt("other-sheets", message, read[0])
    for grid in request.unread if read else ():
        _doubt_unread(request, grid, by_sheet[read[0]][0], read)


def _doubt_unread(request: Request, grid: Grid, like: Part, read: list[Grid]) -> None:
    rows = measured_rows(grid, range(1, len(grid.rows) + 1), like)
    if not rows and is_transposed(grid, request):
        rows = [number for number, row in enumerate(grid.rows, 1) if not is_blank(row)]
    if not rows:
        return
    layout, remedy = (
        first_layout(grid, request),
        say("give them the same header as the table that was read"),
    )
    if layout and layout.missing(request.shape) == ["velocity"]:
        speeds = [
            one.header
            for one in layout.columns
            if not one.field and likeness.is_speed((one.header,))
        ]
        if len(speeds) == 1:
            remedy = say("give {option}", option=option("--column", f"velocity={speeds[0]}"))
    message = say(
        "The sheet {sheet!r} was not read, but seems to hold measurements in {rows}. To read "
        "them, {remedy}. To leave them out, give {without}.",
        sheet=grid.sheet,
        rows=shown_rows(rows),
        remedy=remedy,
        without=_sheet_options(read),
    )
    request.doubt("other-sheets", message, grid, rows)


def doubt_strips(parts: list[Part]) -> None:
    """Tables side by side are plainly such if their headers are alike and their ships are not."""

    def names(part: Part) -> set[str | None]:
        return {
            likeness.without_suffix((part.header(i),))[0] for i in part.needed(0) + part.needed(-1)
        }

    for one, other in combinations(
        [part for part in parts if part.grid.span and part.row_numbers], 2
    ):
        span = other.grid.span
        if (
            span
            and one.grid.sheet == other.grid.sheet
            and one.grid.span != span
            and (names(one) != names(other) or _overlap([one], [other], with_velocity=False))
        ):
            message = say(
                "Columns {first}-{last} were read as a second table, beside the first. If its "
                "rows are further berthings, give --accept other-tables. To leave out one of the "
                "tables, give {second} or {option}.",
                first=column_letter(span.start),
                last=column_letter(span.stop - 1),
                second=option("--skip-row", other.spec(other.body)),
                option=option("--skip-row", one.spec(one.body)),
            )
            other.doubt("other-tables", message, other.layout.header_rows)
