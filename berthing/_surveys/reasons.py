"""Why a row is set aside, and how rows are named. A source record holds the English."""

from collections.abc import Collection

from berthing._language.text import say
from berthing._surveys.choices import to_ranges

BLANK = say("blank")
ABOVE = say("above the header")
NOTE = say("note or heading")
TOTAL = say("total or average")
EXAMPLE = say("example")
HEADER = say("repeated header")
OTHER_TABLE = say("another table")
BY_REQUEST = say("skipped on request")
SLOWER = say("the slower row of one berthing")
NEEDS = {
    "size": say("size"),
    "velocity": say("velocity"),
    "draught": say("draught"),
    "dimension": say("dimension"),
}
UNMEASURED = {
    "velocity": say("no velocity"),
    "draught": say("no draught"),
    "dimension": say("no dimension"),
}
LONGEST_LIST = 60


def shown_rows(rows: Collection[int]) -> str:
    text = to_ranges(rows)
    if len(rows) == 1:
        return say("row {row}", row=text)
    if len(text) <= LONGEST_LIST:
        return say("rows {numbers}", numbers=text)
    return say(
        "rows {first}, ... ({count:,} in all)",
        first=text[:LONGEST_LIST].rpartition(",")[0],
        count=len(rows),
    )
