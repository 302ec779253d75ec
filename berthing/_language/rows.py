"""Row numbers, as messages and recipes write them."""

from collections.abc import Collection, Iterable

from berthing._language.text import say

LONGEST_LIST = 60


def to_ranges(rows: Iterable[int]) -> str:
    """[3, 4, 5, 9] as "3-5, 9"."""
    runs: list[list[int]] = []
    for row in sorted(rows):
        if runs and row == runs[-1][1] + 1:
            runs[-1][1] = row
        else:
            runs.append([row, row])
    return ", ".join(str(first) if first == last else f"{first}-{last}" for first, last in runs)


def shown_rows(rows: Collection[int]) -> str:
    text = to_ranges(rows)
    if len(rows) == 1:
        return say("row {row}", row=text)
    if len(text) <= LONGEST_LIST:
        return say("rows {numbers}", numbers=text)
    first = text[:LONGEST_LIST].rpartition(",")[0]
    return say("rows {first}, ... ({count:,} in all)", first=first, count=len(rows))
