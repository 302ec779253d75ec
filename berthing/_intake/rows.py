"""Which rows below the header are measurements, and why the others are set aside."""

import re
from functools import lru_cache

from berthing._intake import vocabulary
from berthing._intake.grid import Cell, Grid, as_text
from berthing._intake.headers import read_header
from berthing._intake.layout import Layout, Shape
from berthing._intake.numbers import CellError, narrow
from berthing._intake.vocabulary import FIELDS, fold
from berthing._words.text import say

BLANK = "blank"
NOTE = "note or heading"
TOTAL = "total or average"
HEADER = "repeated header"
BY_REQUEST = "skipped on request"

_FOOTNOTE = re.compile(r"[※*#†]|\(?注|備考|出[典所]|(notes?|source|remarks?)\b", re.IGNORECASE)
_DIGIT = re.compile(r"\d")


class SecondTableError(CellError):
    """The rows below may have other columns and units, so they must not be read."""


@lru_cache(maxsize=65536)
def is_empty(cell: Cell) -> bool:
    if not isinstance(cell, str) or cell.isdigit():
        return False
    return narrow(cell).casefold().strip(vocabulary.DASHES) in vocabulary.NO_VALUE


@lru_cache(maxsize=65536)
def _is_total(cell: Cell) -> bool:
    if not isinstance(cell, str) or len(cell) > 40 or cell.isdigit():
        return False
    label = narrow(cell).split("(")[0]
    return bool(vocabulary.TOTAL.fullmatch(fold(label)) or vocabulary.TOTAL_PHRASE.search(label))


def _looks_like_a_row(text: str) -> bool:
    """A whole row in one cell, as when its separator differs from the header's."""
    pieces = (re.split(mark, text) for mark in (r"[;\t|]", ","))
    return any(sum(bool(re.match(r"\s*\d", part)) for part in parts) >= 2 for parts in pieces)


class RowSorter:
    def __init__(self, grid: Grid, layout: Layout, shape: Shape) -> None:
        self.fields = [column.field for column in layout.columns]
        self.is_text_file = grid.delimiter is not None
        self.headers = {
            tuple(fold(as_text(cell)) for cell in grid.rows[row - 1] if cell != "")
            for row in layout.header_rows
        }
        self.needs = {
            need: [index for index, field in enumerate(self.fields) if field in fields]
            for need, fields in shape.needs.items()
        }
        self.date = layout.index_of("date")
        self.ship_type = layout.index_of("ship_type")

    def reason(self, row: list[Cell]) -> str | None:
        """Why a filled row is no measurement, or None. Raises where that cannot be told."""
        filled = [cell for cell in row if cell != ""]
        absent = [
            need for need, indexes in self.needs.items() if all(is_empty(row[i]) for i in indexes)
        ]
        numbers = [
            i for indexes in self.needs.values() for i in indexes if _DIGIT.search(as_text(row[i]))
        ]
        first = as_text(filled[0])
        if _FOOTNOTE.match(first) and not any(re.match(r"\s*\d", as_text(row[i])) for i in numbers):
            return NOTE
        if len(filled) == 1 and _looks_like_a_row(first):
            raise CellError(
                say("The whole row is in one cell. Use the same separator in every row.")
            )
        if not numbers:
            if tuple(fold(as_text(cell)) for cell in filled) in self.headers:
                return HEADER
            if sum(read_header((as_text(cell),))[0] is not None for cell in filled) >= 2:
                raise SecondTableError(
                    say(
                        "A second, different header, so the rows below it were not read. Put each "
                        "table in its own file."
                    )
                )
        if any(map(_is_total, filled)) and self._is_total_row(row, incomplete=bool(absent)):
            return TOTAL
        if len(filled) == 1 and not _DIGIT.match(first):
            return NOTE
        if self.is_text_file and any(cell != "" for cell in row[len(self.fields) :]):
            raise CellError(
                say(
                    "The row has more cells than the header, so its values may have shifted. Put "
                    "quotes around numbers and text that contain the separator."
                )
            )
        # Without a size the measurement would be lost, so that is an error and not a reason.
        measured = list(self.needs)[-1]
        return f"no {measured}" if measured in absent else None

    def _is_total_row(self, row: list[Cell], *, incomplete: bool) -> bool:
        labels = [i for i, cell in enumerate(row[: len(self.fields)]) if _is_total(cell)]
        fields = [self.fields[i] for i in labels]
        typed = any(f in FIELDS and (FIELDS[f].kind != "text" or f == "record_no") for f in fields)
        if typed:
            return True
        if self.date is not None and not is_empty(row[self.date]):
            return False  # such as a berth named Total
        if incomplete or (self.ship_type is not None and is_empty(row[self.ship_type])):
            return True
        if self.date is not None or 0 in labels or {"berth", "port", "ship_name"} & set(fields):
            raise CellError(
                say(
                    "This row may be a total or a measurement. Give --skip-row or --keep-row with "
                    "its number."
                )
            )
        return False
