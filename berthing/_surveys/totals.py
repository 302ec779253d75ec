"""Totals and example rows, told by the row as a whole and by its neighbours."""

import re
import statistics
from decimal import Decimal
from functools import cache

from berthing._language.text import say
from berthing._surveys import labels
from berthing._surveys.choices import option
from berthing._surveys.dates import is_date
from berthing._surveys.grid import as_text
from berthing._surveys.likeness import REMARKS, words
from berthing._surveys.numbers import has_digit, is_empty
from berthing._surveys.part import Part
from berthing._surveys.reasons import TOTAL, shown_rows
from berthing._surveys.vocabulary import DATE_PARTS

TYPED = ("date", *DATE_PARTS, "ship_type", "record_no")
NAMING = (*TYPED, "berth", "port", "ship_name")
_USUAL_SHARE = 0.8
_LONGEST_TAIL = 6
# More than the letter of a row numbered 7a.
_WORD = re.compile(r"[A-Za-z]{3}|[ぁ-鿿]{2}")


def _figures(values: list[float]) -> list[float]:
    """The mean and the sum first, since no berthing equals those by chance."""
    if not values:
        return []
    return [
        statistics.fmean(values),
        sum(values),
        max(values),
        min(values),
        statistics.median(values),
    ]


def _is_rounding_of(shown: float | None, figures: list[float]) -> bool:
    if shown is None:
        return False
    exponent = min(int(Decimal(f"{shown:.10g}").as_tuple().exponent), 0)
    return any(abs(shown - figure) <= 0.51 * 10.0**exponent for figure in figures)


def is_made_up(part: Part, row: int) -> bool:
    """Round figures, such as 50,000 DWT and 10 cm/s, among rows that have none."""

    def is_round(one: int) -> bool:
        size, speed = (part.number(one, part.needed(position)) or 1.1 for position in (0, -1))
        return size % 1000 == 0 and (
            speed % 1 == 0 or (round(100 * speed, 6) % 5 == 0 and speed < 1)
        )

    others = [one for one in part.row_numbers[:200] if one != row]
    return is_round(row) and len(others) > 2 and 5 * sum(map(is_round, others)) <= len(others)


class _Totals:
    def __init__(self, part: Part) -> None:
        self.part, layout = part, part.layout
        self.sizes, self.speeds = part.needed(0), part.needed(-1)
        first = [
            i
            for i, column in enumerate(layout.columns[: max(self.speeds)])
            if not column.field and not (column.header and REMARKS.search(words(column.header)))
        ]
        self.naming = layout.indexes(NAMING) + first
        self.labels = self._labels([*self.naming, *self.sizes, *self.speeds], first)
        free = [index for index in part.text_columns() if index not in first]
        self.remarks = self._labels(free, free)
        self.summing = {
            row for row, index in part.grid.marks.summing if index in self.sizes + self.speeds
        }
        self.plain = [
            row for row in part.row_numbers if row not in self.labels and row not in self.summing
        ]
        self.is_plain = set(self.plain)
        filled_down = {layout.locate(name) for name in part.reading.fill_down}
        others = self.plain[:-1][:2000] or self.plain
        self.usual = [
            i
            for i in self.naming
            if i not in filled_down
            and others
            and sum(cell != "" for cell in part.cells(i, others)) >= _USUAL_SHARE * len(others)
        ]
        names = {name for i in self.naming for name in part.cells(i, self.plain[:300])}
        groups = [name for name in names if isinstance(name, str)]
        self.is_strict = cache(lambda text: labels.is_statistic(text, groups))
        self.whole: dict[tuple[int, int], list[float]] = {}

    def _labels(self, indexes: list[int], free: list[int]) -> dict[int, list[int]]:
        """The columns in which a row has a word of statistics. One in most rows tells nothing."""
        found: dict[int, list[int]] = {}
        for index in indexes:
            rows = self.part.rows_where(
                index,
                lambda cell: (
                    isinstance(cell, str) and not cell.isdigit() and labels.mentions_statistic(cell)
                ),
            )
            if index not in free or 2 * len(rows) <= len(self.part.row_numbers):
                for row in rows:
                    found.setdefault(row, []).append(index)
        return found

    def _agrees(self, row: int, position: int, count: int = 5) -> bool:
        """Whether a number sums up the block above it, or the whole table."""
        part, columns = self.part, (self.sizes, self.speeds)[position]

        def figures(rows: list[int]) -> list[float]:
            return _figures([n for one in rows if (n := part.number(one, columns)) is not None])

        end = row - 1
        while end > max(row - 2 * _LONGEST_TAIL, 0) and end not in self.is_plain:
            end -= 1
        start = end
        while start in self.is_plain:
            start -= 1
        left_out = row if [row] == self.plain[-1:] else 0
        key = position, left_out
        if key not in self.whole:
            self.whole[key] = figures([one for one in self.plain if one != left_out])
        block = figures(list(range(start + 1, end + 1))) if end - start > 1 else []
        return _is_rounding_of(part.number(row, columns), block[:count] + self.whole[key][:count])

    def _is_dated(self, row: int) -> bool:
        cells = [self.part.row(row)[i] for i in self.part.layout.indexes(("date", "day"))]
        return any(
            is_date(cell) or (has_digit(cell) and not labels.mentions_statistic(as_text(cell)))
            for cell in cells
        )

    def _lacking(self, row: int) -> list[int]:
        return [index for index in self.usual if is_empty(self.part.row(row)[index])]

    def judge(self, row: int) -> bool | None:
        """True for a total, False for a berthing, and None where the user must say."""
        part, cells, at = self.part, self.part.row(row), self.labels.get(row, [])
        strict = [index for index in at if self.is_strict(as_text(cells[index]))]
        sums = row in self.summing
        if self._is_dated(row):
            is_typed = set(strict) & set(part.layout.indexes(TYPED))
            return (
                None
                if sums
                or is_typed
                or (
                    strict
                    and (self._agrees(row, 1, 2) or (self._agrees(row, 1) and self._agrees(row, 0)))
                )
                else False
            )
        lacks = bool(self._lacking(row)) or any(
            all(is_empty(cells[i]) for i in group) for group in (self.sizes, self.speeds)
        )
        typed = [
            i
            for i in at
            if part.layout.columns[i].field in TYPED
            and (i in strict or part.layout.columns[i].field != "record_no")
        ]
        instead = [i for i in at if i in self.sizes + self.speeds and not has_digit(cells[i])]
        if (
            typed
            or instead
            or (lacks and (strict or sums or self._agrees(row, 1)))
            or (sums and strict)
        ):
            return True
        named = set(at) & set(self.naming)
        closes = not self.plain or row > self.plain[-1]
        is_odd = (
            lacks
            or (self._agrees(row, 1) and self._agrees(row, 0))
            or (closes and is_made_up(part, row))
        )
        is_among_berthings = {row - 1, row + 1} <= self.is_plain and not self._agrees(row, 1)
        return (
            None if sums or (named and (is_odd or (strict and not is_among_berthings))) else False
        )

    def unlabelled(self, totals: set[int]) -> list[int]:
        """Rows that close a block, and are unlike it or sum it up."""
        part, found = self.part, []
        if len(self.plain) < 3:
            return []
        bare = (
            {
                row
                for row, cell in zip(self.plain, part.cells(self.usual[0], self.plain), strict=True)
                if cell == ""
            }
            if self.usual
            else set()
        )
        marked = bare | set(self.remarks) | set(self.plain[-_LONGEST_TAIL:])
        candidates = [row for row in self.plain if row in marked or row + 1 not in self.is_plain]
        last_total = max(totals, default=0)
        tail = [row for row in self.plain[-_LONGEST_TAIL - 1 :] if row > last_total > self.plain[0]]
        first_total = min(totals, default=0)
        has_subtotals = any(first_total < row < last_total for row in self.plain)
        for row in [row for row in candidates if not self._is_dated(row)][-200:]:
            lacks, closes = self._lacking(row), row + 1 not in self.is_plain
            is_bare = self._lacking_all(row) or len(lacks) > 1
            remarked = any(
                labels.is_statistic(as_text(part.row(row)[i])) for i in self.remarks.get(row, ())
            )
            is_apart = closes and row - 1 not in self.is_plain
            follows_totals = row in tail and len(tail) <= _LONGEST_TAIL and not has_subtotals
            is_mean = self._agrees(row, 1, 2) and (is_bare or self._agrees(row, 0, 2))
            if (
                (follows_totals and self._is_new_name(row))
                or (row == self.plain[-1] and (is_bare or (is_apart and is_made_up(part, row))))
                or (closes and self._has_a_word_for_its_number(row))
                or (remarked and (lacks or is_mean))
                or (is_mean and (closes or is_bare) and (lacks or is_apart or len(self.plain) > 4))
            ):
                found.append(row)
        return found

    def _has_a_word_for_its_number(self, row: int) -> bool:
        index = self.part.layout.index_of("record_no")
        if index is None or not _WORD.search(as_text(self.part.row(row)[index])):
            return False
        others = self.part.cells(index, [one for one in self.plain[:200] if one != row])
        return sum(as_text(cell).isdigit() for cell in others) >= _USUAL_SHARE * len(others)

    def _lacking_all(self, row: int) -> bool:
        cells = self.part.row(row)
        is_type_alone = self.usual == self.part.layout.indexes(["ship_type"])
        return (
            bool(self.usual)
            and not is_type_alone
            and all(cells[index] == "" for index in self.usual)
        )

    def _is_new_name(self, row: int) -> bool:
        """Under the totals, a label in the first column starts no further group of berthings."""
        return not self.usual[1:] or bool(self._lacking(row))


def set_totals_aside(part: Part) -> None:
    totals = _Totals(part)
    verdicts = {row: totals.judge(row) for row in part.open_rows({*totals.labels, *totals.summing})}
    part.leave_out(TOTAL, [row for row, verdict in verdicts.items() if verdict])
    unsure = [row for row, verdict in verdicts.items() if verdict is None]
    rows = part.open_rows(unsure + totals.unlabelled({*unsure, *part.set_aside.get(TOTAL, ())}))
    finding = say(
        "Left out, since it looks like a total or another statistic: {rows}.", rows=shown_rows(rows)
    )
    spec = part.short_spec(rows, "totals")
    remedy = say(
        "If it is a total, give {skip}. If it is a berthing, give {keep}.",
        skip=option("--skip-row", spec),
        keep=option("--keep-row", spec),
    )
    part.withhold("totals", TOTAL, rows, finding, remedy=remedy)
