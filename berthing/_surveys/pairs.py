"""Several rows for one berthing, such as the bow's and the stern's. The fastest is kept."""

import re
from collections.abc import Collection, Iterable
from itertools import groupby

from berthing._language.text import say
from berthing._surveys.choices import option
from berthing._surveys.grid import Cell, as_text
from berthing._surveys.likeness import end_named, words
from berthing._surveys.numbers import is_empty
from berthing._surveys.part import Part
from berthing._surveys.reasons import SLOWER, shown_rows
from berthing._surveys.vocabulary import DITTO, SIZE_FIELDS, VELOCITY_FIELDS

_SHIP = ("date", "month", "day", "berth", "ship_name", *SIZE_FIELDS)
_CONTACTS = {
    "first": "(first|1st|initial)( contact)?|初期接触|[1一]回目|第[1一]接触|[bf]|前",
    "later": "(second|2nd|final|last)( contact)?|着岸|最終接触|[2二]回目|第[2二]接触|[as]|後",
}
_USUAL_SHARE = 0.8


def _position(text: str) -> str | None:
    contact = (name for name, spelt in _CONTACTS.items() if re.fullmatch(spelt, words(text)))
    return end_named(re.sub("(?i)sensor|センサー?|laser|部", "", text)) or next(contact, None)


def _positions(part: Part) -> dict[int, str]:
    """From the column that says where on the ship, or at which contact, a row was measured."""
    for index in part.text_columns():
        cells = part.cells(index)
        if len(distinct := set(cells)) <= 12:
            names = {cell: _position(as_text(cell)) for cell in distinct}
            if len(set(names.values()) - {None}) > 1:
                return {
                    row: name
                    for row, cell in zip(part.row_numbers, cells, strict=True)
                    if (name := names[cell])
                }
    return {}


def continue_rows(part: Part, rows: Iterable[int]) -> None:
    """The second row of a berthing takes the ship from the row above it."""
    for number in rows:
        row, above = part.row(number), part.row(number - 1)
        for index, column in enumerate(part.layout.columns):
            if (
                column.field
                and column.field not in VELOCITY_FIELDS
                and (row[index] == "" or row[index] in DITTO)
            ):
                row[index] = above[index]
        part.continued.append(number)


def _keys(part: Part, rows: list[int], fields: Collection[str]) -> dict[int, tuple[Cell, ...]]:
    """What the rows of one berthing share. Its two ends may be timed a moment apart."""
    columns = []
    for index in part.layout.indexes(fields):
        cells = part.cells(index, rows)
        if part.layout.columns[index].field == "date":
            days = {cell: re.split(r"[T ]\d\d?:", as_text(cell))[0] for cell in set(cells)}
            cells = [days[cell] for cell in cells]
        columns.append(cells)
    return dict(zip(rows, zip(*columns, strict=True), strict=True))


def _same_ship(part: Part, rows: list[int]) -> list[list[int]]:
    groups: dict[object, list[int]] = {}
    for row, key in _keys(part, rows, _SHIP).items():
        groups.setdefault(key, []).append(row)
    return [group for group in groups.values() if len(group) > 1]


def _by_position(groups: list[list[int]], positions: dict[int, str]) -> list[list[int]]:
    """A position that comes again starts the ship's next berthing."""
    found: list[list[int]] = []
    for group in groups:
        found.append([])
        for row in group:
            if positions[row] in map(positions.get, found[-1]):
                found.append([])
            found[-1].append(row)
    return [group for group in found if len(group) > 1]


def _unlabelled(part: Part, rows: list[int]) -> list[list[int]]:
    """Rows under one merged size, or a table that has nearly every ship twice in a row."""
    keys, sizes = _keys(part, rows, set(_SHIP) - {"ship_name"}), part.needed(0)
    runs = [run for _, some in groupby(rows, keys.get) if len(run := list(some)) > 1]
    merged = {
        top + 1 for top, left, bottom, _ in part.grid.merges if left in sizes and bottom > top
    }
    twos = [run for run in runs if len(run) == 2]
    if len(twos) > 2 - bool(part.layout.indexes(("date", "day"))) and 2 * len(
        twos
    ) >= _USUAL_SHARE * len(rows):
        return runs
    names = part.layout.index_of("ship_name")
    return [run for run in runs if run[0] in merged and len(set(part.cells(names, run))) == 1]


def join_pairs(part: Part) -> None:
    positions, sizes = _positions(part), part.needed(0)
    rows = part.open_rows(part.row_numbers)
    above = {*part.row_numbers, *part.set_aside.get(part.unmeasured, ())}
    continue_rows(
        part,
        [
            row
            for row in rows
            if row in positions
            and row - 1 in above
            and positions.get(row - 1) != positions[row]
            and all(is_empty(part.row(row)[i]) or part.row(row)[i] in DITTO for i in sizes)
            and all(
                part.row(row)[i] in ("", part.row(row - 1)[i], *DITTO)
                for i in part.layout.indexes(_SHIP)
            )
        ],
    )
    groups = _by_position(_same_ship(part, [row for row in rows if row in positions]), positions)
    is_plain = 2 * sum(map(len, groups)) > len(rows)
    if not is_plain:
        # A column may also say which end touched first, in a table of one row per berthing.
        numbers = part.layout.index_of("record_no")
        groups = [
            group
            for group in groups
            if group[-1] - group[0] < len(group) and len(set(part.cells(numbers, group))) == 1
        ]
        groups = groups or _unlabelled(part, rows)

    def speed(row: int) -> float:
        found = [n for index in part.needed(-1) if (n := part.number(row, [index])) is not None]
        sign = -1 if part.reading.negative_velocities else 1
        return max((sign * n for n in found), default=float("inf"))  # a fault must be reported

    fastest = {max(group, key=speed) for group in groups}
    paired = sorted(row for group in groups for row in group)
    part.leave_out(SLOWER, [row for row in paired if row not in fastest])
    if paired and not is_plain:
        message = say(
            "In {rows}, neighbouring rows share one date, berth and ship, merged or repeated. "
            "Each such pair was read as one berthing, with its larger velocity. If that is right, "
            "give --accept pairs. If each row is a berthing, give {keep}.",
            rows=shown_rows(paired),
            keep=option("--keep-row", part.spec(paired)),
        )
        part.doubt("pairs", message, paired)
