"""Cells that no table reads, and that look like measurements all the same."""

import re
from collections.abc import Iterable, Sequence
from itertools import islice

from berthing._language.text import joined, say
from berthing._surveys import likeness
from berthing._surveys.choices import option
from berthing._surveys.dates import is_date
from berthing._surveys.grid import Cell, Grid, as_text, column_letter, filled_texts
from berthing._surveys.header_rows import is_value
from berthing._surveys.headers import read_header
from berthing._surveys.labels import is_example, is_statistic, mentions_statistic
from berthing._surveys.numbers import number_in
from berthing._surveys.part import Part
from berthing._surveys.reasons import ABOVE, NOTE, OTHER_TABLE, shown_rows
from berthing._surveys.vocabulary import SHIP_TYPES, find_choice

_MOST_ROWS = 3000  # a table shows itself long before
_SMALLEST_SIZE = 100
_OTHER_QUANTITY = re.compile(
    r"\([^/]*\)|beam|breadth|length|dra(ft|ught)|count|calls|pressure|\bage\b|built|crew|"
    r"cranes|幅|長|[喫吃]水|数|気圧|船齢|建造"
)
_SUMMARY = re.compile(
    r"\b(mean|average|avg|median|count|percentile|predicted|fitted|curve)\b"
    "|平均|中央値|[件隻]数|タイル|推定|予測|回帰"
)


def _span(part: Part, position: int, margin: float) -> tuple[float, float]:
    """The range of the sizes (0) or the velocities (-1) as they are written, widened."""
    columns = part.needed(position)
    found = [abs(n) for row in part.row_numbers[:_MOST_ROWS] if (n := part.number(row, columns))]
    return (min(found) / margin, max(found) * margin) if found else (0, 0)


def _numbers(cells: dict[int, Cell], decimal: str) -> dict[int, float]:
    found = ((i, number_in(cell, decimal)) for i, cell in cells.items() if not is_date(cell))
    return {index: abs(number) for index, number in found if number}


def _is_labelled(cell: Cell) -> bool:
    text = as_text(cell)
    return is_statistic(text) or is_example(text)


class _Likeness:
    """Whether a row resembles those of a table. `near` rows are on the table's own sheet."""

    def __init__(self, like: Part, *, near: bool) -> None:
        self.like, self.near = like, near
        self.sizes, self.speeds = _span(like, 0, 10), _span(like, -1, 3)

    def _is_size(self, number: float, header: str) -> bool:
        fits = max(self.sizes[0], _SMALLEST_SIZE) <= number <= self.sizes[1]
        is_free = not likeness.is_other_subject(header) if self.near else _is_unknown(header)
        return likeness.is_size((header,)) or (fits and is_free)

    def holds_for(self, cells: dict[int, Cell], headers: dict[int, str]) -> bool:
        like, numbers = self.like, _numbers(cells, self.like.reading.decimal or ".")
        over = {index: headers.get(index, "") for index in numbers}
        speeds = {i for i in numbers if like.reads_velocities and likeness.is_speed((over[i],))}
        is_dated = any(map(is_date, cells.values()))
        about = [header for header in over.values() if not likeness.is_other_subject(header)]
        is_summary = any(_SUMMARY.search(likeness.words(header)) for header in about)
        if any(map(_is_labelled, cells.values())) or (is_summary and not is_dated):
            return False
        sizes = {i for i, n in numbers.items() if self._is_size(n, over[i])}
        if speeds:
            others = (
                n
                for i, n in numbers.items()
                if i not in speeds and not likeness.is_other_subject(over[i])
            )
            is_named = is_dated and not all(map(is_value, cells.values()))
            return bool(sizes) or is_named or max(others, default=0) >= 5 * _SMALLEST_SIZE
        slow, fast = self.speeds
        likely = {
            i
            for i, n in numbers.items()
            if slow <= n <= fast and i not in sizes and _is_unknown(over[i])
        }
        texts = [cell for cell in cells.values() if isinstance(cell, str)]
        in_place = sizes & set(like.needed(0)) and likely & set(like.needed(-1))
        is_bare = not any(over.values())
        if is_bare and is_dated and sizes & set(like.needed(0)):  # whatever the unit
            likely |= numbers.keys() & set(like.needed(-1))
        is_typed = is_bare and any(find_choice(SHIP_TYPES, one) for one in texts)
        is_ship = self.near or is_dated or in_place or is_typed
        is_ours = (in_place and is_dated) or not any(map(likeness.is_other_subject, texts))
        return bool(sizes and likely and is_ship and is_ours)


def measured_rows(
    grid: Grid,
    rows: Iterable[int],
    like: Part,
    columns: Sequence[int] | None = None,
    *,
    near: bool = False,
) -> list[int]:
    """Rows with a ship and a number under a speed's header, or with numbers like those read."""
    test, found, in_header = _Likeness(like, near=near), [], False
    headers: dict[int, str] = {}
    for number in islice(rows, _MOST_ROWS):
        row = grid.rows[number - 1]
        cells = {
            i: row[i] for i in (range(len(row)) if columns is None else columns) if row[i] != ""
        }
        has_values = any(map(is_value, cells.values()))
        if has_values and test.holds_for(cells, headers):
            found.append(number)
        elif len(cells) > 1 and not has_values:
            above = headers if in_header else {}
            headers = above | {i: f"{above.get(i, '')} {cell}".strip() for i, cell in cells.items()}
        in_header = len(cells) > 1 and not has_values
    return found


def _is_unknown(header: str) -> bool:
    is_known = (
        read_header((header,))[0]
        or likeness.is_other_subject(header)
        or likeness.other_measure(header)
    )
    return not (is_known or _OTHER_QUANTITY.search(likeness.words(header)))


def _tells_a_berthing(text: str, test: _Likeness) -> bool:
    """A line of text with a ship's size and a velocity in it."""
    (small, large), (slow, fast) = test.sizes, test.speeds
    plain = likeness.words(text)
    if (
        likeness.is_other_subject(plain)
        or mentions_statistic(plain)
        or re.search(r"e\.g|example|例|以[上下]|over|under|up to|不明|欠測|unknown|missing", plain)
    ):
        return False
    sizes = re.findall(
        r"(?<![\d.,/-])(\d{1,3}(?:,\d{3})+|(?!19\d\d\b|20\d\d\b|20\d\d年)\d{4,6})(?![\d/年-])",
        plain,
    )
    speeds = re.findall(r"(?<![\d.,/-])(\d+\.\d+(?![\d.])(?! ?m\b(?!/))|\d+(?= ?[cm]?m/s))", plain)
    return any(small <= float(one.replace(",", "")) <= large for one in sizes) and any(
        slow <= float(one) <= fast for one in speeds
    )


def _doubt_rows(part: Part, like: Part) -> None:
    for reason in (ABOVE, OTHER_TABLE):
        rows = [
            row
            for row in measured_rows(
                part.grid, part.set_aside.get(reason, ()), like, near=reason == OTHER_TABLE
            )
            if row not in part.decided
        ]
        if not rows:
            continue
        finding = (
            say(
                "What stands above the header in {rows} looks like measurements, and was not read.",
                rows=shown_rows(rows),
            )
            if reason == ABOVE
            else say(
                "A second, different header was not understood, so {rows} under it could not be "
                "read.",
                rows=shown_rows(rows),
            )
        )
        remedy = say(
            "To read them, put the first table's header above them, with their own units. To "
            "leave them out, give --accept other-tables."
        )
        part.doubt("other-tables", joined([finding, remedy]), rows)
    test = _Likeness(like, near=True)
    sizeless = [
        row
        for row in part.set_aside.get(part.unmeasured, ())
        if (part.number(row, part.needed(0)) or 0) < test.sizes[0]
    ][:200]
    if rows := measured_rows(part.grid, sizeless, like):
        message = say(
            "The values in {rows} seem to stand in other columns, and were not read. Move them "
            "under their headers, or give {option}.",
            rows=shown_rows(rows),
            option=option("--skip-row", part.spec(rows)),
        )
        part.doubt("other-tables", message, rows)
    notes = [row for row in part.set_aside.get(NOTE, ())[:200] if row not in part.decided]
    if rows := [
        row for row in notes if _tells_a_berthing(" ".join(filled_texts(part.row(row))), test)
    ]:
        message = say(
            "The text in {rows} holds a size and a velocity, and was not read. If it is a "
            "berthing, write it into the columns. Otherwise give {option}.",
            rows=shown_rows(rows),
            option=option("--skip-row", part.spec(rows)),
        )
        part.doubt("remarks", message, rows)


def _doubt_columns(part: Part) -> None:
    columns, named = part.layout.columns, set(part.layout.named.values())
    unread = [
        i
        for i in range(len(part.row(1)))
        if i not in named and (i >= len(columns) or not columns[i].field)
    ]
    bare = [i for i in unread if i >= len(columns) or not columns[i].header]
    whole = [
        row
        for row in range(part.first_row, min(part.last_row, part.first_row + _MOST_ROWS) + 1)
        if row not in part.layout.header_rows
    ]
    apart = (
        bare
        if len(bare) == len(unread) or not bare
        else [i for i in unread if i in bare or is_value(columns[i].header) or i - 1 in bare]
    )
    if bare and (rows := measured_rows(part.grid, whole, part, apart)):
        used = [i for i in apart if any(part.row(row)[i] != "" for row in rows)]
        part.doubt("other-tables", second_table(used[0], used[-1]), rows, used)
        return
    slow, fast = _span(part, -1, 3)
    for index in bare:
        rows = [
            row
            for row, cell in zip(part.row_numbers, part.cells(index), strict=True)
            if cell != ""
            and not is_date(cell)
            and slow <= (part.number(row, [index]) or -1) <= fast
            and not _has_label(part.row(row), index, bare)
        ]
        is_counter = index < min(part.needed(0) + part.needed(-1)) and all(
            (part.number(row, [index]) or 0) % 1 == 0 for row in rows
        )
        if rows and not is_counter:
            letter = column_letter(index)
            message = say(
                "Column {letter} has no header, but its numbers in {rows} could be measurements. "
                "Give it a header, or give {option}.",
                letter=letter,
                rows=shown_rows(rows),
                option=option("--keep-as-text", letter),
            )
            part.doubt("rival-columns", message, rows, [index])


def _has_label(row: list[Cell], index: int, bare: list[int]) -> bool:
    """As in a box of statistics beside the table, or a remark that starts with a number."""
    texts = [row[i] for i in bare if i < index and row[i] != ""]
    return (
        any(not is_value(text) for text in texts)
        or ":" in as_text(row[index])
        or len(re.findall(r"[^\W\d]", as_text(row[index]))) > 4
    )


def second_table(first: int, last: int) -> str:
    return say(
        "Columns {first}-{last} look like a second table, and were not read. To read it, move it "
        "below the first, with the same header. To leave it out, give --accept other-tables.",
        first=column_letter(first),
        last=column_letter(last),
    )


def doubt_leftovers(parts: list[Part]) -> None:
    like = next((part for part in parts if part.row_numbers), None)
    for part in parts if like else ():
        _doubt_rows(part, part if part.row_numbers else like or part)
        if part.row_numbers:
            _doubt_columns(part)
