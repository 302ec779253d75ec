"""Numbers that an unquoted comma cut in two, as in 4,8 or 12,000."""

import re
from collections import Counter

from berthing._language.text import say
from berthing._surveys.choices import option
from berthing._surveys.grid import as_text, is_blank
from berthing._surveys.likeness import REMARKS, words
from berthing._surveys.part import Part
from berthing._surveys.reasons import shown_rows
from berthing._surveys.vocabulary import FIELDS, SIZE_FIELDS, UNITS


def _surplus(part: Part, number: int) -> int:
    is_text = part.grid.delimiter == "," and not part.grid.span
    return part.grid.lengths[number - 1] - len(part.layout.columns) if is_text else 0


def _joined(part: Part, number: int, index: int) -> float | None:
    row, field = part.row(number), part.layout.columns[index].field
    if (
        index + 1 >= len(row)
        or field not in FIELDS
        or FIELDS[field].kind not in UNITS
        or field == "tugs"
    ):
        return None
    text = f"{as_text(row[index])},{as_text(row[index + 1])}"
    if field in SIZE_FIELDS:
        return float(text.replace(",", "")) if re.fullmatch(r"[1-9]\d{0,2},\d{3}", text) else None
    return float(text.replace(",", ".")) if re.fullmatch(r"-?\d{1,3},\d{1,3}", text) else None


def rejoin(part: Part, number: int) -> str | None:
    """Mend the row in memory, from the left. Returns the first number that was put together."""
    row, surplus, first = part.row(number), _surplus(part, number), None
    left = max(surplus, 1)
    for index in range(len(part.layout.columns)) if surplus > 0 else part.needed(-1)[-1:]:
        if left and (value := _joined(part, number, index)) is not None:
            row[index : index + 2] = [value]
            row.append("")
            left, first = left - 1, first or as_text(value)
    if first:
        part.rejoined.append(number)
    return first


def _is_remark(part: Part, index: int) -> bool:
    columns = part.layout.columns
    if index in part.layout.named.values():
        return False
    return index >= len(columns) or (
        not columns[index].field and bool(REMARKS.search(words(columns[index].header)))
    )


def rejoin_split_numbers(part: Part) -> None:
    """In rows with a cell too many, or whose remark is the digits after a whole velocity."""
    body = [
        row for row in part.body if row not in part.decided and row < (part.foreign_from or row + 1)
    ]
    width, last = len(part.layout.columns), part.needed(-1)[-1]
    surpluses = Counter(_surplus(part, row) for row in body if not is_blank(part.row(row)))
    # A separator at the end of every row is a habit, and no sign.
    habit = (
        min(surpluses, default=0)
        if all(is_blank(part.row(row)[width:]) for row in body[:50]) and len(surpluses) == 1
        else 0
    )
    rows = (
        {row for row in body if _surplus(part, row) > max(habit, 0)}
        if max(surpluses, default=0) > 0
        else set()
    )
    if _is_remark(part, last + 1) and last + 1 < len(part.row(1)):
        digits = [row for row in body if as_text(part.row(row)[last + 1]).isdecimal()]
        if all(_joined(part, row, last) is not None for row in digits):
            rows.update(digits)
    longer = any(_surplus(part, row) > 0 for row in rows)
    mended = {row: value for row in sorted(rows) if (value := rejoin(part, row))}
    if not mended:
        return
    finding = (
        say("There are more cells than the header has in {rows}.", rows=shown_rows(mended))
        if longer
        else say("In {rows}, bare digits follow a whole number.", rows=shown_rows(mended))
    )
    message = say(
        "{finding} A comma seems to have split a number, which was put together again ({value} in "
        "row {row}). If that is right, give --accept split-numbers. To read the cells as they "
        "stand, give {keep}.",
        finding=finding,
        value=mended[min(mended)],
        row=min(mended),
        keep=option("--keep-row", part.spec(mended)),
    )
    part.doubt("split-numbers", message, list(mended))
