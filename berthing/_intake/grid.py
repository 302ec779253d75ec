"""A sheet as rows of cells, and the limits on its size."""

import datetime
from dataclasses import dataclass, field

from berthing._words.errors import BerthingError, refusal
from berthing._words.text import say

MAX_BYTES = 100 * 1024 * 1024
MAX_ROWS = 1_000_000
MAX_COLUMNS = 1000
MAX_CELLS = 30_000_000
HEADER_SEARCH_ROWS = 100

Cell = str | float | datetime.date
Merge = tuple[int, int, int, int]  # top, left, bottom, right; from 0, inclusive


@dataclass
class Grid:
    """Row 1 of the file is `rows[0]`. Rows of a text file can differ in length."""

    rows: list[list[Cell]]
    sheet: str | None = None
    encoding: str | None = None
    delimiter: str | None = None
    merges: list[Merge] = field(default_factory=list)
    dates_from_1904: bool = False
    doubt: str | None = None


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
        raise too_large(name, f"{rows:,} rows")
    if columns > MAX_COLUMNS or rows * columns > MAX_CELLS:
        raise too_large(name, f"{rows:,} rows by {columns:,} columns")


def as_text(cell: Cell) -> str:
    if isinstance(cell, float):
        return f"{cell:.15g}"
    return cell if isinstance(cell, str) else cell.isoformat().removesuffix("T00:00:00")


def column_letter(index: int) -> str:
    return (column_letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def column_index(letters: str) -> int:
    return sum((ord(letter) - 64) * 26**place for place, letter in enumerate(letters[::-1])) - 1
