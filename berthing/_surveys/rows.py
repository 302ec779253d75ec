"""Which rows of a table are measurements, and why the others are set aside."""

import re
from collections.abc import Callable

from berthing._language.text import say
from berthing._surveys.choices import from_ranges
from berthing._surveys.grid import Cell, as_text, filled_texts, is_blank
from berthing._surveys.headers import read_header
from berthing._surveys.numbers import CellError, has_digit, is_empty
from berthing._surveys.part import Part
from berthing._surveys.reasons import ABOVE, BLANK
from berthing._surveys.vocabulary import fold

FOOTNOTE = re.compile(r"[※*#†]|\(?注|備考|出[典所]|(notes?|source|remarks?)\b", re.IGNORECASE)


class SecondTableError(CellError):
    """The rows below may have other columns and units, so they must not be read."""


def names_fields(cells: list[str]) -> bool:
    return sum(read_header((cell,))[0] is not None for cell in cells) >= 2


class RowParts:
    """The questions that any sorter asks of a row."""

    def __init__(self, part: Part) -> None:
        self.part, needs = part, part.request.shape.needs
        self.needs = [part.layout.indexes(fields) for fields in needs.values()]
        self.needed = [index for indexes in self.needs for index in indexes]
        self.headers = {
            tuple(map(fold, filled_texts(part.row(row)))) for row in part.layout.header_rows
        }

    def has_numbers(self, row: list[Cell]) -> bool:
        return any(has_digit(row[index]) for index in self.needed)

    def is_incomplete(self, row: list[Cell]) -> bool:
        return any(all(is_empty(row[i]) for i in indexes) for indexes in self.needs)

    def is_footnote(self, row: list[Cell], first: str) -> bool:
        return bool(FOOTNOTE.match(first)) and not any(
            re.match(r"\s*\d", as_text(row[i])) for i in self.needed
        )

    def repeats_header(self, filled: list[str]) -> bool:
        return tuple(map(fold, filled)) in self.headers

    def require_cells(self, filled: list[str]) -> None:
        """A whole row is in one cell when its separator differs from the header's."""
        pieces = (re.split(mark, filled[0]) for mark in (r"[;\t|]", ",") if len(filled) == 1)
        if any(sum(bool(re.match(r"\s*\d", one)) for one in parts) >= 2 for parts in pieces):
            raise CellError(
                say("The whole row is in one cell. Use the same separator in every row.")
            )

    def last_reason(self, row: list[Cell]) -> str | None:
        """For a row that is no note and no total."""
        width = len(self.part.layout.columns) if self.part.grid.delimiter else len(row)
        if not is_blank(row[width:]):
            raise CellError(
                say(
                    "The row has more cells than the header, so its values may have shifted. Put "
                    "quotes around numbers and text that contain the separator."
                )
            )
        # Without a size the measurement would be lost, so that is an error and not a reason.
        return self.part.unmeasured if all(is_empty(row[i]) for i in self.needs[-1]) else None


def sort_rows(part: Part, reason_of: Callable[[int], str | None]) -> None:
    """Each row is read or set aside: as the user says, as the record says, or by `reason_of`."""
    request, header_rows = part.request, part.layout.header_rows
    recorded = {
        number: reason
        for reason, ranges in ((part.record and part.record.set_aside) or {}).items()
        for number in from_ranges(ranges)
        if number not in part.corrections
    }
    decided, unmeasured = recorded | part.decided, part.unmeasured
    for number in range(part.first_row, part.last_row + 1):
        if number in header_rows:
            continue
        try:
            if is_blank(part.row(number)):
                reason: str | None = BLANK
            elif number < header_rows[-1] and (request.as_released or number not in part.decided):
                reason = ABOVE
            else:
                reason = (
                    decided.get(number) if part.record or number in decided else reason_of(number)
                )
        except CellError as error:
            part.add_problem(error.message, number, None, None, filled_texts(part.row(number))[0])
            if isinstance(error, SecondTableError):
                break
            continue
        if reason is None or (reason == unmeasured and request.keep_unmeasured):
            part.row_numbers.append(number)
            continue
        part.set_aside[reason].append(number)
        if reason == unmeasured:
            message = say("The row has {reason} and is set aside.", reason=unmeasured)
            part.report(
                number, part.layout.columns[part.needed(-1)[0]].field or "", message, "warning"
            )
