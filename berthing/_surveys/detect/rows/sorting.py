"""What a row is by itself: a measurement, a note, a repeated header or a row without a value."""

import re
from dataclasses import replace

from berthing._language.text import say
from berthing._surveys.detect.draft import Draft
from berthing._surveys.detect.layout.headers import is_value
from berthing._surveys.detect.layout.unfound import has_needed_values
from berthing._surveys.detect.rows.form_head import line_text
from berthing._surveys.detect.rows.labels import is_footnote, mentions_statistic
from berthing._surveys.detect.units.mentions import velocity_units_in
from berthing._surveys.findings import finding
from berthing._surveys.open.grid import Cell, as_text, filled_texts, fold, is_blank
from berthing._surveys.recipe.dates import is_date
from berthing._surveys.recipe.digest import overlong
from berthing._surveys.recipe.numbers import CellError, narrow
from berthing._surveys.recipe.row_lists import (
    ABOVE,
    BLANK,
    HEADER,
    NOT_READ,
    NOTE,
    OTHER_TABLE,
    TOTAL,
)

_MOST_NOTE_CELLS = 4
_MOST_TITLE_CELLS = 8
_NUMBER_ALONE = re.compile(r"[-+]?[\d.,]+ ?[a-z/]{0,5}", re.IGNORECASE)


def _is_a_row(text: str) -> bool:
    """Bare numbers between separators. A sentence has words with its numbers."""
    pieces = re.split(r"[;\t|,]", re.sub(r"(?<=\d),(?=\d{3} [^\W\d])", "", text))
    return sum(bool(re.fullmatch(r'[\d./" -]+', piece)) for piece in pieces) >= 2


class Sorter:
    def __init__(self, draft: Draft) -> None:
        self.draft, self.words = draft, draft.words
        self.headers = {tuple(map(fold, filled_texts(draft.row(n)))) for n in draft.header_rows}

    def is_footnote(self, row: list[Cell], first: str) -> bool:
        numbers = (re.match(r"\s*\d", as_text(row[index])) for index in self.draft.needed)
        return is_footnote(self.words, first) and not any(numbers)

    def repeats_header(self, filled: list[str]) -> bool:
        return tuple(map(fold, filled)) in self.headers

    def require_cells(self, text: str) -> None:
        """A whole row is in one cell when its separator differs from the header's."""
        for mark in (r"[;\t|]", ","):
            if sum(bool(re.match(r"\s*\d", piece)) for piece in re.split(mark, text)) >= 2:
                raise CellError(
                    say("The whole row is in one cell. Use the same separator in every row.")
                )

    def lacks(self, row: list[Cell], indexes: list[int]) -> bool:
        return all(self.words.is_empty(row[index]) for index in indexes)

    def last_reason(self, number: int) -> str | None:
        """For a row that is no note and no total. One without a size is an error, later."""
        if fault := overlong(self.draft, number):
            raise CellError(fault.message)
        is_unmeasured = self.lacks(self.draft.row(number), self.draft.measured)
        return self.draft.unmeasured if is_unmeasured else None

    def reason(self, number: int) -> str | None:
        """Why a filled row is no measurement, or None. Raises where that cannot be told."""
        draft, row = self.draft, self.draft.row(number)
        if draft.foreign_from and number >= draft.foreign_from:
            return OTHER_TABLE
        is_plain = is_value(row[draft.needed[0]]) and is_value(row[draft.needed[-1]])
        if is_plain and len(row) <= len(draft.columns):
            return None
        if has_needed_values(draft, number):
            return self.last_reason(number)
        if any((number, index) in draft.grid.marks.uncomputed for index in draft.needed):
            return BLANK if self._is_unused(number) else None
        return self._worded_reason(number)

    def _is_unused(self, number: int) -> bool:
        """A form has its formulas in the unused rows too."""
        draft, row = self.draft, self.draft.row(number)
        filled = {index for index, cell in enumerate(row) if cell != ""}
        typed = {index for index in filled if (number, index) not in draft.grid.marks.uncomputed}
        return typed <= set(draft.indexes(["record_no"])) and filled.isdisjoint(draft.sizes)

    def _worded_reason(self, number: int) -> str | None:
        row = self.draft.row(number)
        filled = filled_texts(row)
        if self.is_footnote(row, filled[0]):
            return NOTE
        if len(filled) == 1 and _is_a_row(filled[0]):
            self.require_cells(filled[0])
        if self.repeats_header(filled):
            return HEADER
        if self._is_note(row, filled):
            return NOTE
        reason = self.last_reason(number)
        is_labelled = any(mentions_statistic(self.words, text) for text in filled[:2])
        return TOTAL if reason and is_labelled and not any(map(is_date, row)) else reason

    def _is_note(self, row: list[Cell], filled: list[str]) -> bool:
        draft = self.draft
        used = {index for index, cell in enumerate(row) if cell != ""}
        if not any(map(draft.field_at, used)) and not any(map(is_value, row[: len(draft.columns)])):
            return True
        if len(filled) > 1:
            is_short = len(filled) <= _MOST_NOTE_CELLS and not any(map(is_value, row))
            return is_short and self._is_text(row, used)
        if re.fullmatch(r"(19|20)\d\d", filled[0]) and used.isdisjoint(draft.needed):
            return True
        is_datum = is_date(filled[0]) and draft.index_of("date") in used
        return not (is_datum or _NUMBER_ALONE.fullmatch(narrow(filled[0])))

    def _is_text(self, row: list[Cell], used: set[int]) -> bool:
        """Words that are no ship without its velocity."""
        draft, words = self.draft, self.words
        types = (as_text(row[index]) for index in draft.indexes(["ship_type"]))
        is_ship = any(words.meaning("values.ship_type", text) for text in types)
        is_dash = any(words.is_empty(row[index]) for index in used.intersection(draft.needed))
        names_unit = velocity_units_in(words, " ".join(filled_texts(row)))
        return bool(used.isdisjoint(draft.measured) or names_unit) and not (is_ship or is_dash)


def _note(draft: Draft, number: int) -> str | None:
    cells = filled_texts(draft.row(number))
    most = _MOST_TITLE_CELLS if draft.job.rules.format < 3 else 2 * _MOST_TITLE_CELLS
    if len(cells) > most or sum(map(is_value, cells)) > max(len(cells) // 2, 1):
        return None
    return line_text(draft, number)


def _reason(draft: Draft, sorter: Sorter, number: int) -> str | None:
    if is_blank(draft.row(number)):
        return BLANK
    if number in draft.decided:
        return draft.decided[number]
    return ABOVE if number < draft.header_rows[-1] else sorter.reason(number)


def sort_rows(draft: Draft, sorter: Sorter) -> Draft:
    """Each row is read or set aside: as the user says, or else as the sorter finds."""
    rows: list[int] = []
    aside: dict[str, list[int]] = {}
    faults = []
    for number in draft.extent:
        if number in draft.header_rows:
            continue
        try:
            reason = _reason(draft, sorter, number)
        except CellError as error:
            first = filled_texts(draft.row(number))[0]
            faults.append(finding(draft.grid, error.message, [number], value=first))
            reason = NOT_READ
        (aside.setdefault(reason, []) if reason else rows).append(number)
    lines = sorted([*aside.get(ABOVE, ()), *aside.get(NOTE, ())])
    notes = {line: text for line in lines if (text := _note(draft, line)) is not None}
    return replace(draft, rows=rows, set_aside=aside, notes=notes).noting(*faults)
