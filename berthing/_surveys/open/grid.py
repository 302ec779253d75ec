"""A sheet as rows of cells, and the limits on its size."""

import datetime
import re
import unicodedata
from dataclasses import dataclass, field, replace
from typing import Any, Self

from berthing._language.errors import BerthingError, refusal
from berthing._language.text import say

MAX_BYTES = 100 * 1024 * 1024
MAX_ROWS = 1_000_000
MAX_COLUMNS = 1000
MAX_CELLS = 30_000_000
HEADER_SEARCH_ROWS = 100

Cell = str | float | datetime.date
Merge = tuple[int, int, int, int]  # top, left, bottom, right; from 0, inclusive
Spot = tuple[int, int]  # a row's number, from 1, and a column's index, from 0


@dataclass
class Marks:
    """What a workbook shows its user beside the values."""

    hidden: bool = False
    filtered: bool = False
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    struck: set[Spot] = field(default_factory=set)
    uncomputed: dict[Spot, str] = field(default_factory=dict)  # formulas with no stored result
    summing: set[Spot] = field(default_factory=set)  # formulas over their own column
    formats: dict[int, dict[int, str]] = field(default_factory=dict)  # by column, then by row


@dataclass(frozen=True, eq=False)
class Grid:
    """Row 1 of the file is `rows[0]`. All rows are equally long, and nothing changes a cell."""

    file: str
    rows: list[list[Cell]]
    lengths: list[int]  # of the rows as they were saved
    sheet: str | None = None
    shown_sheet: str | None = None  # its name, where a workbook has several
    encoding: str | None = None
    delimiter: str | None = None
    merges: list[Merge] = field(default_factory=list)
    dates_from_1904: bool = False
    warning: str | None = None
    joined_lines: dict[int, range] = field(default_factory=dict)  # by row, where quotes join rows
    marks: Marks = field(default_factory=Marks)
    # One of several tables side by side: its own columns, and those that all of them share.
    span: range | None = None
    shared: range = range(0)

    @classmethod
    def of(cls, file: str, rows: list[list[Cell]], **about: Any) -> Self:
        """Pads the rows that it is given."""
        lengths = list(map(len, rows))
        width = max(lengths, default=0)
        check_extent(file, len(rows), width)
        for row in rows:
            row.extend([""] * (width - len(row)))
        return cls(file, rows, lengths, **about)

    @property
    def width(self) -> int:
        return len(self.rows[0]) if self.rows else 0

    @property
    def place(self) -> tuple[str | None, range | None]:
        """Row numbers are unique within one place."""
        return self.sheet, self.span

    def holds(self, index: int) -> bool:
        return self.span is None or index in self.span or index in self.shared

    def strip(self, span: range, shared: range) -> "Grid":
        """A copy in which the cells of the tables beside it are empty."""
        held = {*span, *shared}
        rows: list[list[Cell]] = []
        for row in self.rows:
            own = not is_blank(row[span.start : span.stop])
            own |= span.start == shared.stop and not any(row[span.stop :])
            rows.append([cell if own and i in held else "" for i, cell in enumerate(row)])
        merges = [merge for merge in self.merges if merge[1] in held]
        return replace(self, rows=rows, merges=merges, span=span, shared=shared)


def too_large(name: str, what: str) -> BerthingError:
    return refusal(
        say(
            "The file has {what}. The limits are {max_bytes} MB unpacked, {max_rows:,} rows, "
            "{max_columns:,} columns and {max_cells:,} cells. Split it, or delete unused cells.",
            what=what,
            max_bytes=MAX_BYTES >> 20,
            max_rows=MAX_ROWS,
            max_columns=MAX_COLUMNS,
            max_cells=MAX_CELLS,
        ),
        name,
    )


def check_extent(name: str, rows: int, columns: int) -> None:
    """Leaves room for titles and a header. The reader counts the data rows exactly."""
    if rows > MAX_ROWS + HEADER_SEARCH_ROWS:
        raise too_large(name, say("{rows:,} rows", rows=rows))
    if columns > MAX_COLUMNS or rows * columns > MAX_CELLS:
        raise too_large(
            name, say("{rows:,} rows by {columns:,} columns", rows=rows, columns=columns)
        )


def as_text(cell: Cell) -> str:
    if isinstance(cell, float):
        return f"{cell:.15g}"
    return cell if isinstance(cell, str) else cell.isoformat().removesuffix("T00:00:00")


def fold(text: str) -> str:
    """Drop what does not tell names apart: width, case, spaces and punctuation."""
    plain = unicodedata.normalize("NFKC", text).casefold().replace("\xd7", "x")
    return re.sub(r"[^\w#°]|_", "", plain)


def column_letter(index: int) -> str:
    return (column_letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def column_index(letters: str) -> int:
    return sum((ord(letter) - 64) * 26**place for place, letter in enumerate(letters[::-1])) - 1


def is_blank(row: list[Cell]) -> bool:
    return row.count("") == len(row)


def filled_texts(row: list[Cell]) -> list[str]:
    return [as_text(cell) for cell in row if cell != ""]
