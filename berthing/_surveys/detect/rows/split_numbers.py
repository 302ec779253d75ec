"""A CSV's punctuation gone wrong: a comma that cuts a number in two, and quotes that join rows."""

from dataclasses import replace

from berthing._language.errors import a_few
from berthing._language.text import say
from berthing._surveys.detect.draft import Draft
from berthing._surveys.open.grid import as_text, is_blank
from berthing._surveys.options import option
from berthing._surveys.recipe.row_lists import shown_rows


def _too_long(draft: Draft, body: list[int]) -> list[int]:
    """A separator at the end of every row is a habit, and no sign."""
    surpluses = {draft.surplus(row) for row in body if not is_blank(draft.row(row))}
    ends = (draft.row(row)[len(draft.columns) :] for row in body[:50])
    if max(surpluses, default=0) <= 0 or (len(surpluses) == 1 and all(map(is_blank, ends))):
        return []
    return [row for row in body if draft.surplus(row) > 0]


def _split_into_remark(draft: Draft, body: list[int]) -> list[int]:
    """Rows whose remark is the digits after a whole velocity."""
    last = draft.measured[-1]
    if last + 1 not in draft.text_columns or not draft.words.within(
        "remarks", draft.title(last + 1)
    ):
        return []
    rows = [row for row in body if draft.text(row, last + 1).isdecimal()]
    return rows if all(draft.joined(draft.row(row), last) is not None for row in rows) else []


def rejoin_split_numbers(draft: Draft) -> Draft:
    end = draft.foreign_from or draft.last_row + 1
    body = [row for row in draft.body if row not in draft.decided and row < end]
    suspects = sorted({*_too_long(draft, body), *_split_into_remark(draft, body)})
    mended = {row: numbers[0] for row in suspects if (numbers := draft.rejoined_row(row)[1])}
    if not (rows := list(mended)):
        return draft
    found = say("In {rows}, bare digits follow a whole number.")
    if max(map(draft.surplus, suspects)) > 0:
        found = say("There are more cells than the header has in {rows}.")
    message = say(
        "{finding} A comma seems to have split a number, which was put together again ({value} in "
        "row {row}). If that is right, give --accept split-numbers. To read the cells as they "
        "stand, give {keep}.",
        finding=say(found, rows=shown_rows(rows)),
        value=as_text(mended[rows[0]]),
        row=rows[0],
        keep=option("--keep-row", draft.spec(rows)),
    )
    return replace(draft.with_rejoined(rows), rejoined=rows).doubting(
        "split-numbers", message, rows
    )


def doubt_quotes(draft: Draft) -> Draft:
    """A quote that was typed as a ditto mark opens a cell, which runs on to the next quote."""
    joined = draft.grid.joined_lines
    if not (rows := [row for row in joined if row in draft.body]):
        return draft
    message = say(
        "Quotes join the file's lines {lines} into one row each, although each line looks like a "
        "berthing. Remove the quotes there, or write 〃 for a ditto mark. If one cell really has "
        "these lines, give --accept quotes.",
        lines=a_few((f"{joined[row][0]}-{joined[row][-1]}" for row in rows), 20),
    )
    return draft.doubting("quotes", message, rows)
