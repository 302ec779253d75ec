"""Cells that no table reads, and that look like measurements all the same."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

from berthing._language.text import joined, say
from berthing._surveys.detect.draft import Draft
from berthing._surveys.detect.layout import likeness
from berthing._surveys.detect.layout.headers import field_named, is_value
from berthing._surveys.detect.rows.labels import is_statistic, mentions_statistic
from berthing._surveys.findings import Finding
from berthing._surveys.open.grid import Cell, as_text, column_letter, filled_texts
from berthing._surveys.options import option
from berthing._surveys.recipe.dates import is_date
from berthing._surveys.recipe.numbers import number_in
from berthing._surveys.recipe.row_lists import ABOVE, NOTE, OTHER_TABLE, shown_rows
from berthing._surveys.words.vocabulary import spaced

_MOST_ROWS = 3000  # a table shows itself long before
_SMALLEST_SIZE = 100
_SIZE_IN_TEXT = re.compile(
    r"(?<![\d.,/-])(\d{1,3}(?:,\d{3})+|(?!19\d\d\b|20\d\d\b|20\d\d年)\d{4,6})(?![\d/年-])"
)
_SPEED_IN_TEXT = re.compile(r"(?<![\d.,/-])(\d+\.\d+(?![\d.])(?! ?m\b(?!/))|\d+(?= ?[cm]?m/s))")
Numbers = dict[int, tuple[float, str]]  # by column: a number, and the header over it


def _range(draft: Draft, columns: list[int], margin: float) -> tuple[float, float]:
    """Of the numbers as they are written, widened."""
    found = list(map(abs, draft.numbers(draft.rows[:_MOST_ROWS], columns))) or [0]
    return min(found) / margin, max(found) * margin


class Lookalike:
    """Whether a row resembles those of a table. `near` rows are on the table's own sheet."""

    def __init__(self, like: Draft, *, near: bool) -> None:
        self.like, self.near, self.words = like, near, like.words
        self.smallest, self.largest = _range(like, like.sizes, 10)
        self.slowest, self.fastest = _range(like, like.measured, 3)

    def _is_other(self, text: str) -> bool:
        return likeness.is_other_subject(self.words, text)

    def _is_unknown(self, header: str) -> bool:
        is_known = field_named(self.words, header) or likeness.other_measure(self.words, header)
        is_other = self._is_other(header) or self.words.within("other_quantity", header)
        return not (is_known or is_other)

    def _is_size(self, number: float, header: str) -> bool:
        fits = max(self.smallest, _SMALLEST_SIZE) <= number <= self.largest
        is_free = not self._is_other(header) if self.near else self._is_unknown(header)
        return likeness.is_size(self.words, header) or (fits and is_free)

    def _is_summary(self, cells: Iterable[Cell], numbers: Numbers, *, is_dated: bool) -> bool:
        words = self.words
        if any(
            is_statistic(words, one) or words.whole("example", one) for one in map(as_text, cells)
        ):
            return True
        headers = (header for _, header in numbers.values() if not self._is_other(header))
        return not is_dated and any(words.within("summary_column", one) for one in headers)

    def _has_a_ship(self, cells: list[Cell], others: Numbers, *, is_dated: bool) -> bool:
        """Beside a number under a speed's header."""
        own = (number for number, header in others.values() if not self._is_other(header))
        is_named = is_dated and not all(map(is_value, cells))
        return is_named or max(own, default=0) >= 5 * _SMALLEST_SIZE

    def _speeds_by_value(self, numbers: Numbers, sizes: set[int]) -> set[int]:
        free = {i: n for i, (n, header) in numbers.items() if self._is_unknown(header)}
        return {i for i, n in free.items() if self.slowest <= n <= self.fastest} - sizes

    def _has_like_numbers(self, cells: list[Cell], numbers: Numbers, sizes: set[int]) -> bool:
        speeds = self._speeds_by_value(numbers, sizes)
        texts = [cell for cell in cells if isinstance(cell, str)]
        is_dated = any(map(is_date, cells))
        is_bare = not any(header for _, header in numbers.values())
        has_our_size = not sizes.isdisjoint(self.like.sizes)
        in_place = has_our_size and not speeds.isdisjoint(self.like.measured)
        if in_place and is_dated:
            return True
        if all((is_bare, is_dated, has_our_size)):  # whatever the unit
            speeds |= numbers.keys() & set(self.like.measured)
        is_typed = is_bare and any(self.words.meaning("values.ship_type", one) for one in texts)
        is_ship = any((self.near, is_dated, in_place, is_typed))
        return all((sizes, speeds, is_ship)) and not any(map(self._is_other, texts))

    def _numbers(self, cells: dict[int, Cell], headers: dict[int, str]) -> Numbers:
        decimal = self.like.reading.decimal or "."
        found = ((i, number_in(cell, decimal)) for i, cell in cells.items() if not is_date(cell))
        return {i: (abs(number), headers.get(i, "")) for i, number in found if number}

    def _holds_for(self, cells: list[Cell], numbers: Numbers) -> bool:
        is_dated = any(map(is_date, cells))
        if self._is_summary(cells, numbers, is_dated=is_dated):
            return False
        sizes = {index for index, number in numbers.items() if self._is_size(*number)}
        others = {i: one for i, one in numbers.items() if not likeness.is_speed(self.words, one[1])}
        if self.like.reads_velocities and len(others) < len(numbers):
            return bool(sizes) or self._has_a_ship(cells, others, is_dated=is_dated)
        return self._has_like_numbers(cells, numbers, sizes)

    def rows_among(
        self, rows: Iterable[tuple[int, list[Cell]]], columns: Sequence[int] | None = None
    ) -> list[int]:
        """Rows with a ship and a number under a speed's header, or with numbers like those read."""
        found = []
        headers: dict[int, str] = {}
        in_header = False
        for number, row in islice(rows, _MOST_ROWS):
            cells = {i: row[i] for i in columns or range(len(row)) if row[i] != ""}
            has_values = any(map(is_value, cells.values()))
            if has_values and self._holds_for(list(cells.values()), self._numbers(cells, headers)):
                found.append(number)
            above = headers if in_header else {}
            if in_header := len(cells) > 1 and not has_values:
                headers = above | {i: f"{above.get(i, '')} {cells[i]}".strip() for i in cells}
        return found

    def is_told_in(self, text: str) -> bool:
        """A line of text with a ship's size and a velocity in it."""
        plain = spaced(text)
        is_other = self._is_other(plain) or self.words.within("no_berthing", plain)
        if is_other or mentions_statistic(self.words, plain):
            return False
        sizes = (float(one.replace(",", "")) for one in _SIZE_IN_TEXT.findall(plain))
        speeds = map(float, _SPEED_IN_TEXT.findall(plain))
        has_size = any(self.smallest <= size <= self.largest for size in sizes)
        return has_size and any(self.slowest <= speed <= self.fastest for speed in speeds)


def _lines(draft: Draft, rows: Iterable[int]) -> Iterator[tuple[int, list[Cell]]]:
    return ((row, draft.row(row)) for row in rows)


def _doubt_tables(draft: Draft, like: Draft) -> Iterator[Finding]:
    findings = {
        ABOVE: say(
            "What stands above the header in {rows} looks like measurements, and was not read."
        ),
        OTHER_TABLE: say(
            "A second, different header was not understood, so {rows} under it could not be read."
        ),
    }
    remedy = say(
        "To read them, put the first table's header above them, with their own units. To leave "
        "them out, give --accept other-tables."
    )
    for reason in filter(draft.aside, findings):
        test = Lookalike(like, near=reason == OTHER_TABLE)
        found = test.rows_among(_lines(draft, draft.aside(reason)))
        if rows := [row for row in found if row not in draft.decided]:
            message = joined([say(findings[reason], rows=shown_rows(rows)), remedy])
            yield draft.doubt("other-tables", message, rows)


def _doubt_lines(draft: Draft, test: Lookalike) -> Iterator[Finding]:
    unmeasured = draft.aside(draft.unmeasured)
    sizeless = [row for row in unmeasured if (draft.number(row, draft.sizes) or 0) < test.smallest]
    if rows := test.rows_among(_lines(draft, sizeless[:200])):
        message = say(
            "The values in {rows} seem to stand in other columns, and were not read. Move them "
            "under their headers, or give {option}.",
            rows=shown_rows(rows),
            option=option("--skip-row", draft.spec(rows)),
        )
        yield draft.doubt("other-tables", message, rows)
    notes = [row for row in draft.aside(NOTE)[:200] if row not in draft.decided]
    if rows := [row for row in notes if test.is_told_in(" ".join(filled_texts(draft.row(row))))]:
        message = say(
            "The text in {rows} holds a size and a velocity, and was not read. If it is a "
            "berthing, write it into the columns. Otherwise give {option}.",
            rows=shown_rows(rows),
            option=option("--skip-row", draft.spec(rows)),
        )
        yield draft.doubt("remarks", message, rows)


def second_table(draft: Draft, rows: Sequence[int], columns: Sequence[int]) -> Finding:
    message = say(
        "Columns {first}-{last} look like a second table, and were not read. To read it, move it "
        "below the first, with the same header. To leave it out, give --accept other-tables.",
        first=column_letter(columns[0]),
        last=column_letter(columns[-1]),
    )
    return draft.doubt("other-tables", message, rows, columns)


def _table_beside(draft: Draft, test: Lookalike, bare: list[int]) -> Finding | None:
    apart = [i for i in draft.text_columns if {i, i - 1} & set(bare) or is_value(draft.title(i))]
    whole = (row for row in draft.extent[: _MOST_ROWS + 1] if row not in draft.header_rows)
    if rows := test.rows_among(_lines(draft, whole), apart):
        return second_table(draft, rows, [i for i in apart if set(draft.cells(i, rows)) != {""}])
    return None


def _has_label(row: list[Cell], index: int, bare: list[int]) -> bool:
    """As in a box of statistics beside the table, or a remark that starts with a number."""
    texts = [row[i] for i in bare if i < index and row[i] != ""]
    own = as_text(row[index])
    return not all(map(is_value, texts)) or ":" in own or len(re.findall(r"[^\W\d]", own)) > 4


def _doubt_bare(draft: Draft, test: Lookalike, bare: list[int]) -> Iterator[Finding]:
    def could_be_measured(cell: Cell) -> bool:
        number = number_in(cell, draft.reading.decimal or ".") or -1
        return not is_date(cell) and test.slowest <= number <= test.fastest

    for index in bare:
        found = draft.rows_where(index, could_be_measured)
        rows = [row for row in found if not _has_label(draft.row(row), index, bare)]
        is_whole = all(number % 1 == 0 for number in draft.numbers(rows, [index]))
        if rows and not (is_whole and index < min(draft.needed)):  # that one counts the rows
            message = say(
                "Column {letter} has no header, but its numbers in {rows} could be measurements. "
                "Give it a header, or give {option}.",
                letter=column_letter(index),
                rows=shown_rows(rows),
                option=option("--keep-as-text", column_letter(index)),
            )
            yield draft.doubt("rival-columns", message, rows, [index])


def doubt_leftovers(draft: Draft, like: Draft) -> Iterator[Finding]:
    """`like` is a table with rows, which is the draft itself if that has any."""
    test = Lookalike(like, near=False)
    yield from _doubt_tables(draft, like)
    yield from _doubt_lines(draft, test)
    if draft.rows and (bare := [index for index in draft.text_columns if not draft.title(index)]):
        beside = _table_beside(draft, test, bare)
        yield from [beside] if beside else _doubt_bare(draft, test, bare)
