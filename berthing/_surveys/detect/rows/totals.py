"""Totals and other statistics, told by the row as a whole and by its neighbours."""

import re
import statistics
from collections.abc import Iterable, Iterator
from decimal import Decimal
from functools import cache

from berthing._language.text import say
from berthing._surveys.detect.draft import Draft
from berthing._surveys.detect.rows.labels import is_statistic, mentions_statistic
from berthing._surveys.open.grid import Cell, as_text
from berthing._surveys.recipe.dates import is_date
from berthing._surveys.recipe.fields import DATE_PARTS
from berthing._surveys.recipe.numbers import has_digit
from berthing._surveys.recipe.row_lists import TOTAL, shown_rows

TYPED = ("date", *DATE_PARTS, "ship_type", "record_no")
NAMING = (*TYPED, "berth", "port", "ship_name")
USUAL_SHARE = 0.8
_LONGEST_TAIL = 6
_WORD = re.compile(r"[A-Za-z]{3}|[ぁ-鿿]{2}")  # more than the letter of a row numbered 7a
# No berthing equals the mean or the sum by chance.
_TELLING_FIGURES = (statistics.fmean, sum)
_FIGURES = (*_TELLING_FIGURES, max, min, statistics.median)


def _is_rounding_of(shown: float | None, figures: list[float]) -> bool:
    if shown is None:
        return False
    exponent = min(int(Decimal(f"{shown:.10g}").as_tuple().exponent), 0)
    return any(abs(shown - figure) <= 0.51 * 10.0**exponent for figure in figures)


def is_made_up(draft: Draft, row: int) -> bool:
    """Round figures, such as 50,000 DWT and 10 cm/s, among rows that have none."""

    def is_round(one: int) -> bool:
        size = draft.number(one, draft.sizes) or 1.1
        speed = draft.number(one, draft.measured) or 1.1
        is_round_speed = speed % 1 == 0 or (round(100 * speed, 6) % 5 == 0 and speed < 1)
        return size % 1000 == 0 and is_round_speed

    others = [one for one in draft.rows[:200] if one != row]
    return is_round(row) and len(others) > 2 and 5 * sum(map(is_round, others)) <= len(others)


class _Totals:
    """`plain` rows have no label and no sum. `usual` columns are filled in nearly all of them."""

    def __init__(self, draft: Draft) -> None:
        self.draft, self.words = draft, draft.words
        unnamed = (index for index in range(max(draft.measured)) if not draft.field_at(index))
        first = [index for index in unnamed if not self._is_remarks(index)]
        self.naming = draft.indexes(NAMING) + first
        self.labels = self._labels(self.naming + draft.needed, first)
        free = [index for index in draft.text_columns if index not in first]
        self.remarks = self._labels(free, free)
        self.summing = {row for row, index in draft.grid.marks.summing if index in draft.needed}
        self.is_plain = set(draft.rows) - self.labels.keys() - self.summing
        self.plain = sorted(self.is_plain)
        self.usual = list(filter(self._is_usual, self.naming))
        self.is_strict = cache(self._is_strict)
        self.whole = cache(self._whole)

    def _is_remarks(self, index: int) -> bool:
        title = self.draft.title(index)
        return bool(title) and self.words.within("remarks", title)

    def _is_usual(self, index: int) -> bool:
        cells = self.draft.cells(index, self.plain[:-1][:2000] or self.plain)
        is_full = len(cells) - cells.count("") >= USUAL_SHARE * len(cells)
        return bool(cells) and is_full and index not in self.draft.filled_down

    def _is_strict(self, text: str) -> bool:
        names = {name for i in self.naming for name in self.draft.cells(i, self.plain[:300])}
        return is_statistic(self.words, text, [name for name in names if isinstance(name, str)])

    def _mentions(self, cell: Cell) -> bool:
        return isinstance(cell, str) and not cell.isdigit() and mentions_statistic(self.words, cell)

    def _labels(self, indexes: list[int], free: list[int]) -> dict[int, list[int]]:
        """The columns in which a row has a word of statistics. One in most rows tells nothing."""
        found: dict[int, list[int]] = {}
        for index in indexes:
            rows = self.draft.rows_where(index, self._mentions)
            for row in rows if index not in free or 2 * len(rows) <= len(self.draft.rows) else ():
                found.setdefault(row, []).append(index)
        return found

    def _figures(self, rows: Iterable[int], columns: Iterable[int]) -> list[float]:
        values = [n for row in rows if (n := self.draft.number(row, columns)) is not None]
        return [figure(values) for figure in _FIGURES] if values else []

    def _whole(self, columns: tuple[int, ...], without_last: bool) -> list[float]:
        return self._figures(self.plain[:-1] if without_last else self.plain, columns)

    def _agrees(self, row: int, columns: list[int], *, telling: bool = False) -> bool:
        """Whether a number sums up the block above it, or the whole table."""
        end = row - 1
        while end > max(row - 2 * _LONGEST_TAIL, 0) and end not in self.is_plain:
            end -= 1
        start = end
        while start in self.is_plain:
            start -= 1
        block = self._figures(range(start + 1, end + 1), columns) if end - start > 1 else []
        whole = self.whole(tuple(columns), [row] == self.plain[-1:])
        count = len(_TELLING_FIGURES if telling else _FIGURES)
        return _is_rounding_of(self.draft.number(row, columns), block[:count] + whole[:count])

    def _both_agree(self, row: int) -> bool:
        return self._agrees(row, self.draft.measured) and self._agrees(row, self.draft.sizes)

    def _is_dated(self, row: int) -> bool:
        cells = (self.draft.row(row)[index] for index in self.draft.indexes(("date", "day")))
        return any(
            is_date(cell) or (has_digit(cell) and not self._mentions(cell)) for cell in cells
        )

    def _lacking(self, row: int, indexes: list[int]) -> list[int]:
        return [index for index in indexes if self.words.is_empty(self.draft.row(row)[index])]

    def _is_incomplete(self, row: int) -> bool:
        groups = (self.draft.sizes, self.draft.measured)
        lacks_a_need = any(self._lacking(row, group) == group for group in groups)
        return lacks_a_need or bool(self._lacking(row, self.usual))

    def _strict(self, row: int) -> list[int]:
        """The labels that say nothing else."""
        return [i for i in self.labels.get(row, ()) if self.is_strict(self.draft.text(row, i))]

    def _label_displaces(self, row: int, index: int) -> bool:
        """Whether it stands where a date, a type or a number must."""
        name = self.draft.field_at(index)
        if name == "record_no":
            return index in self._strict(row)
        is_needed = index in self.draft.needed
        return name in TYPED or (is_needed and not has_digit(self.draft.row(row)[index]))

    def is_sure(self, row: int) -> bool:
        if self._is_dated(row):
            return False
        signs = [bool(self._strict(row)), row in self.summing]
        if all(signs) or any(self._label_displaces(row, i) for i in self.labels.get(row, ())):
            return True
        return self._is_incomplete(row) and (any(signs) or self._agrees(row, self.draft.measured))

    def _is_dated_suspect(self, row: int) -> bool:
        if not (strict := self._strict(row)):
            return False
        is_typed = any(self.draft.field_at(index) in TYPED for index in strict)
        is_mean = self._agrees(row, self.draft.measured, telling=True)
        return is_typed or is_mean or self._both_agree(row)

    def is_suspect(self, row: int) -> bool:
        """For a row with a label or a sum, that is not surely a total."""
        if row in self.summing:
            return True
        if self._is_dated(row):
            return self._is_dated_suspect(row)
        if set(self.labels[row]).isdisjoint(self.naming):
            return False
        closes = row > max(self.plain[-1:], default=0)
        is_odd = self._is_incomplete(row) or self._both_agree(row)
        if is_odd or (closes and is_made_up(self.draft, row)):
            return True
        is_among_berthings = {row - 1, row + 1} <= self.is_plain
        stands_out = not is_among_berthings or self._agrees(row, self.draft.measured)
        return bool(self._strict(row)) and stands_out

    def _has_a_word_for_its_number(self, row: int) -> bool:
        index = self.draft.index_of("record_no")
        if index is None or not _WORD.search(self.draft.text(row, index)):
            return False
        others = self.draft.cells(index, [one for one in self.plain[:200] if one != row])
        return sum(as_text(cell).isdigit() for cell in others) >= USUAL_SHARE * len(others)

    def _is_bare(self, row: int) -> bool:
        cells = {self.draft.row(row)[index] for index in self.usual}
        is_type_alone = self.usual == self.draft.indexes(["ship_type"])
        return (cells == {""} and not is_type_alone) or len(self._lacking(row, self.usual)) > 1

    def _sums_up(self, row: int, *, closes: bool, is_apart: bool) -> bool:
        draft, lacks, is_bare = self.draft, self._lacking(row, self.usual), self._is_bare(row)
        texts = (draft.text(row, index) for index in self.remarks.get(row, ()))
        is_remarked = any(is_statistic(self.words, text) for text in texts)
        is_mean = self._agrees(row, draft.measured, telling=True)
        if not (is_mean and (is_bare or self._agrees(row, draft.sizes, telling=True))):
            return is_remarked and bool(lacks)
        stands_out = any((lacks, is_apart, len(self.plain) > 4))
        return is_remarked or ((closes or is_bare) and stands_out)

    def _is_unlike(self, row: int) -> bool:
        closes = row + 1 not in self.is_plain
        is_apart = closes and row - 1 not in self.is_plain
        if closes and self._has_a_word_for_its_number(row):
            return True
        is_last = row == self.plain[-1]
        if is_last and (self._is_bare(row) or (is_apart and is_made_up(self.draft, row))):
            return True
        return self._sums_up(row, closes=closes, is_apart=is_apart)

    def _after_totals(self, totals: set[int]) -> list[int]:
        """Under the totals, a label in the first column starts no further group of berthings."""
        first, last = min(totals, default=0), max(totals, default=0)
        tail = [row for row in self.plain[-_LONGEST_TAIL - 1 :] if row > last > self.plain[0]]
        if len(tail) > _LONGEST_TAIL or any(first < row < last for row in self.plain):
            return []
        return [row for row in tail if not self.usual[1:] or self._lacking(row, self.usual)]

    def unlabelled(self, totals: set[int]) -> Iterator[int]:
        """Rows that close a block, and are unlike it or sum it up."""
        if len(self.plain) < 3:
            return
        marked = {*self.remarks, *self.plain[-_LONGEST_TAIL:]}
        for index in self.usual[:1]:
            marked.update(row for row in self.plain if self.draft.row(row)[index] == "")
        candidates = (row for row in self.plain if row in marked or row + 1 not in self.is_plain)
        after_totals = self._after_totals(totals)
        for row in [row for row in candidates if not self._is_dated(row)][-200:]:
            if row in after_totals or self._is_unlike(row):
                yield row


def set_totals_aside(draft: Draft) -> Draft:
    totals = _Totals(draft)
    marked = draft.open_rows({*totals.labels, *totals.summing})
    draft = draft.leaving_out(TOTAL, list(filter(totals.is_sure, marked)))
    unsure = list(filter(totals.is_suspect, draft.open_rows(marked)))
    rows = draft.open_rows([*unsure, *totals.unlabelled({*unsure, *draft.aside(TOTAL)})])
    found = say(
        "Left out, since it looks like a total or another statistic: {rows}.", rows=shown_rows(rows)
    )
    remedy = say("If it is a total, give {skip}. If it is a berthing, give {keep}.")
    return draft.withholding("totals", TOTAL, rows, found, remedy=remedy)
