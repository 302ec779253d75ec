"""What a row is by itself: a measurement, a note, a repeated header or a row without a value."""

import re

from berthing._surveys.dates import is_date
from berthing._surveys.grid import Cell, as_text, filled_texts
from berthing._surveys.header_rows import is_value
from berthing._surveys.labels import mentions_statistic
from berthing._surveys.numbers import is_empty, narrow
from berthing._surveys.part import Part
from berthing._surveys.reasons import BLANK, HEADER, NOTE, OTHER_TABLE, TOTAL
from berthing._surveys.rows import RowParts
from berthing._surveys.statements import velocity_units_in
from berthing._surveys.vocabulary import SHIP_TYPES, find_choice

_MOST_NOTE_CELLS = 4
_NUMBER_ALONE = re.compile(r"[-+]?[\d.,]+ ?[a-z/]{0,5}", re.IGNORECASE)


def _is_a_row(text: str) -> bool:
    """Bare numbers between separators. A sentence has words with its numbers."""
    pieces = re.split(r"[;\t|,]", re.sub(r"(?<=\d),(?=\d{3} [^\W\d])", "", text))
    return sum(bool(re.fullmatch(r'[\d./" -]+', piece)) for piece in pieces) >= 2


class Sorter(RowParts):
    def __init__(self, part: Part) -> None:
        super().__init__(part)
        self.read = [i for i, column in enumerate(part.layout.columns) if column.field]
        self.uncomputed = part.grid.marks.uncomputed

    def reason(self, number: int) -> str | None:
        """Why a filled row is no measurement, or None. Raises where that cannot be told."""
        part, row = self.part, self.part.row(number)
        if part.foreign_from and number >= part.foreign_from:
            return OTHER_TABLE
        is_plain = is_value(row[self.needed[0]]) and is_value(row[self.needed[-1]])
        if is_plain and len(row) <= len(part.layout.columns):
            return None
        if all(any(is_value(row[i]) for i in indexes) for indexes in self.needs):
            return self.last_reason(row)
        if any((number, index) in self.uncomputed for index in self.needed):
            typed = [
                i for i, cell in enumerate(row) if cell != "" and (number, i) not in self.uncomputed
            ]
            # A form has its formulas in the unused rows too.
            is_unused = set(typed) <= set(part.layout.indexes(["record_no"])) and all(
                row[i] == "" for i in self.needs[0]
            )
            return BLANK if is_unused else None
        filled = filled_texts(row)
        if self.is_footnote(row, filled[0]):
            return NOTE
        if len(filled) == 1 and _is_a_row(filled[0]):
            self.require_cells(filled)
        if self.repeats_header(filled):
            return HEADER
        if self._is_note(row, filled):
            return NOTE
        reason = self.last_reason(row)
        if reason and any(map(mentions_statistic, filled[:2])) and not any(map(is_date, row)):
            return TOTAL
        return reason

    def _is_note(self, row: list[Cell], filled: list[str]) -> bool:
        layout = self.part.layout
        if all(row[i] == "" for i in self.read) and not any(
            map(is_value, row[: len(layout.columns)])
        ):
            return True
        if len(filled) == 1:
            is_year = re.fullmatch(r"(19|20)\d\d", filled[0]) and all(
                row[i] == "" for i in self.needed
            )
            is_datum = is_date(filled[0]) and any(row[i] != "" for i in layout.indexes(["date"]))
            return bool(is_year) or not (_NUMBER_ALONE.fullmatch(narrow(filled[0])) or is_datum)
        if len(filled) > _MOST_NOTE_CELLS or any(map(is_value, row)):
            return False
        is_ship = any(
            find_choice(SHIP_TYPES, as_text(row[i])) for i in layout.indexes(["ship_type"])
        )
        is_dash = any(row[i] != "" and is_empty(row[i]) for i in self.needed)
        is_text = all(row[i] == "" or velocity_units_in(" ".join(filled)) for i in self.needs[-1])
        return is_text and not (is_ship or is_dash)
