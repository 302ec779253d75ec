"""How rows and columns are named, and why a row is set aside. A recipe holds the English."""

import re
from collections.abc import Iterable

from berthing._language.rows import shown_rows as shown_rows
from berthing._language.rows import to_ranges as to_ranges
from berthing._language.text import say
from berthing._surveys.open.grid import HEADER_SEARCH_ROWS, MAX_ROWS, column_index, column_letter

BLANK = say("blank")
ABOVE = say("above the header")
NOTE = say("note or heading")
TOTAL = say("total or average")
EXAMPLE = say("example")
HEADER = say("repeated header")
OTHER_TABLE = say("another table")
NOT_READ = say("not read")
BY_REQUEST = say("skipped on request")
SLOWER = say("the slower row of one berthing")
UNMEASURED = {
    "velocity": say("no velocity"),
    "draught": say("no draught"),
    "dimension": say("no dimension"),
}
# A row that is set aside for any other reason is still a ship's.
NO_SHIPS = (BLANK, ABOVE, NOTE, TOTAL, EXAMPLE, HEADER, OTHER_TABLE, NOT_READ)
_LAST_ROW = MAX_ROWS + HEADER_SEARCH_ROWS


def from_ranges(text: str | None) -> list[int]:
    runs = ([int(end) for end in run.split("-")] for run in (text.split(",") if text else ()))
    return [row for run in runs for row in range(run[0], min(run[-1], _LAST_ROW) + 1)]


def rows_by_value(values: Iterable[tuple[int, str]]) -> dict[str, list[int]]:
    found: dict[str, list[int]] = {}
    for row, value in values:
        found.setdefault(value, []).append(row)
    return found


def span_text(span: range, shared: range) -> str:
    """A table's columns, after the last of those that it shares with the tables beside it."""
    own = f"{column_letter(span.start)}-{column_letter(span.stop - 1)}"
    return f"{column_letter(shared.stop - 1)}, {own}" if shared else own


def parse_span(text: str) -> tuple[range, range]:
    *shared, first, last = map(column_index, re.findall("[A-Z]+", text))
    return range(first, last + 1), range(shared[0] + 1 if shared else 0)
