"""Several rows for one berthing, such as the bow's and the stern's. The fastest is kept."""

import re
from collections.abc import Collection
from dataclasses import replace
from itertools import groupby

from berthing._language.text import say
from berthing._surveys.detect.draft import Draft
from berthing._surveys.detect.layout.likeness import end_named
from berthing._surveys.detect.rows.totals import USUAL_SHARE
from berthing._surveys.open.grid import Cell, as_text
from berthing._surveys.options import option
from berthing._surveys.recipe.fields import SIZE_FIELDS
from berthing._surveys.recipe.row_lists import SLOWER, shown_rows
from berthing._surveys.words.vocabulary import Vocabulary, spaced

_CALL = ("date", "month", "day", "berth", *SIZE_FIELDS)
_SHIP = (*_CALL, "ship_name")
_MOST_POSITIONS = 12
_BETWEEN_CALLS_MIN = 30  # the contacts of one berthing are closer in time
Groups = list[list[int]]


def _position(words: Vocabulary, text: str) -> str | None:
    end = end_named(words, words.pattern("sensor").sub("", text))
    return end or words.which("contacts", spaced(text))


def _positions(draft: Draft) -> dict[int, str]:
    """From the column that says where on the ship, or at which contact, a row was measured."""
    for index in draft.text_columns:
        cells = draft.cells(index, draft.rows)
        if len(distinct := set(cells)) <= _MOST_POSITIONS:
            names = {cell: _position(draft.words, as_text(cell)) for cell in distinct}
            if len(set(names.values()) - {None}) > 1:
                pairs = zip(draft.rows, map(names.get, cells), strict=True)
                return {row: name for row, name in pairs if name}
    return {}


def _continues(draft: Draft, row: int) -> bool:
    """Whether a row names no size, and nothing else than the ship above it."""
    words, cells, above = draft.words, draft.row(row), draft.row(row - 1)
    own = [index for index in draft.indexes(_SHIP) if not words.is_ditto(cells[index])]
    has_size = any(not words.is_empty(cells[index]) for index in own if index in draft.sizes)
    return not has_size and all(cells[index] in ("", above[index]) for index in own)


def _with_continued(draft: Draft, rows: list[int], positions: dict[int, str]) -> Draft:
    ships = {*draft.rows, *draft.aside(draft.unmeasured)}
    turns = (row for row in rows if row - 1 in ships and positions.get(row - 1) != positions[row])
    continued = [row for row in turns if _continues(draft, row)]
    return replace(draft.with_continued(continued, draft.words.is_ditto), continued=continued)


def _keys(draft: Draft, rows: list[int], fields: Collection[str]) -> dict[int, tuple[Cell, ...]]:
    """What the rows of one berthing share. Its two ends may be timed a moment apart."""
    columns = []
    for index in draft.indexes(fields):
        cells = draft.cells(index, rows)
        if draft.field_at(index) == "date":
            days = {cell: re.split(r"[T ]\d\d?:", as_text(cell))[0] for cell in set(cells)}
            cells = [days[cell] for cell in cells]
        columns.append(cells)
    return dict(zip(rows, zip(*columns, strict=True), strict=True))


def _by_position(draft: Draft, rows: list[int], positions: dict[int, str]) -> Groups:
    """A position that comes again starts the ship's next berthing."""
    by_ship: dict[object, Groups] = {}
    for row, key in _keys(draft, rows, _SHIP).items():
        groups = by_ship.setdefault(key, [[]])
        if positions[row] in map(positions.get, groups[-1]):
            groups.append([])
        groups[-1].append(row)
    return [group for groups in by_ship.values() for group in groups if len(group) > 1]


def _share(draft: Draft, name: str, rows: list[int]) -> bool:
    return len(set(draft.cells(draft.index_of(name), rows))) == 1


def _merged_sizes(draft: Draft) -> set[int]:
    """The rows whose size is merged with the cell below."""
    merges = draft.grid.merges
    return {top + 1 for top, left, bottom, _ in merges if left in draft.sizes and bottom > top}


def _minutes(cell: Cell, *, is_time: bool) -> float | None:
    """The time of day in a cell. Under a header that says so, 0810 and 0.34 are times too."""
    text = spaced(as_text(cell))
    if clock := re.search(r"(?<!\d)(\d\d?)[:時](\d\d)?", text) or (
        is_time and re.fullmatch(r"(\d\d?)(\d\d)", text)
    ):
        is_afternoon = re.search(r"午後|p\.?m", text) and int(clock[1]) < 12
        return 60 * (int(clock[1]) + (12 if is_afternoon else 0)) + int(clock[2] or 0)
    return 24 * 60 * cell if is_time and isinstance(cell, float) and cell < 1 else None


def _are_two_calls(draft: Draft, run: list[int]) -> bool:
    """Whether a time, a half of the day or a voyage's number tells the rows apart."""
    words = draft.words
    for index in (*draft.indexes(["date"]), *draft.text_columns):
        cells, header = draft.cells(index, run), draft.title(index)
        if "" in cells or len(set(cells)) < len(run):
            continue
        is_time = words.within("time_of_day", header)
        times = [one for cell in cells if (one := _minutes(cell, is_time=is_time)) is not None]
        are_halves = all(words.whole("half_day", as_text(cell)) for cell in cells)
        is_later = bool(times) and max(times) - min(times) >= _BETWEEN_CALLS_MIN
        if is_later or are_halves or words.within("call_number", header):
            return True
    return False


def _unlabelled(draft: Draft, rows: list[int]) -> Groups:
    """Rows under one merged size, or a table that has nearly every ship twice in a row."""
    runs = [list(some) for _, some in groupby(rows, _keys(draft, rows, _CALL).get)]
    runs = [run for run in runs if len(run) > 1]
    if draft.job.rules.format > 2:
        runs = [run for run in runs if not _are_two_calls(draft, run)]
    twos = list(map(len, runs)).count(2)
    fewest = 2 if draft.indexes(("date", "day")) else 3
    if twos >= fewest and 2 * twos >= USUAL_SHARE * len(rows):
        return runs
    merged = _merged_sizes(draft)
    return [run for run in runs if run[0] in merged and _share(draft, "ship_name", run)]


def _without_slower(draft: Draft, groups: Groups) -> Draft:
    sign = -1 if draft.reading.negative_velocities else 1

    def speed(row: int) -> float:
        found = (draft.number(row, [index]) for index in draft.measured)
        # A row with a fault counts as the fastest, so that the fault is reported.
        return max((sign * number for number in found if number is not None), default=float("inf"))

    fastest = {max(group, key=speed) for group in groups}
    return draft.leaving_out(SLOWER, sorted({row for group in groups for row in group} - fastest))


def join_pairs(draft: Draft) -> Draft:
    positions = _positions(draft)
    rows = draft.open_rows(draft.rows)
    placed = [row for row in rows if row in positions]
    draft = _with_continued(draft, placed, positions)
    groups = _by_position(draft, placed, positions)
    if 2 * sum(map(len, groups)) > len(rows):
        return _without_slower(draft, groups)
    # A column may also say which end touched first, in a table of one row per berthing.
    neighbours = (group for group in groups if group[-1] - group[0] < len(group))
    groups = [group for group in neighbours if _share(draft, "record_no", group)]
    if not (groups := groups or _unlabelled(draft, rows)):
        return draft
    paired = sorted(row for group in groups for row in group)
    message = say(
        "In {rows}, neighbouring rows share one date, berth and ship, merged or repeated. Each "
        "such pair was read as one berthing, with its larger velocity. If that is right, give "
        "--accept pairs. If each row is a berthing, give {keep}.",
        rows=shown_rows(paired),
        keep=option("--keep-row", draft.spec(paired)),
    )
    return _without_slower(draft, groups).doubting("pairs", message, paired)
