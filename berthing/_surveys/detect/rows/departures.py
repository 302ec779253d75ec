"""Departures among the arrivals. A ship that leaves meets no fender."""

from collections.abc import Iterator

from berthing._language.text import say
from berthing._surveys.detect.draft import Draft
from berthing._surveys.open.grid import as_text
from berthing._surveys.recipe.row_lists import shown_rows

_SAMPLE = 200


def _are_movements(draft: Draft, index: int) -> bool:
    words = draft.words
    texts = set(map(as_text, draft.cells(index, draft.rows[:_SAMPLE]))) - {""}
    lists = ("arrival", "departure", "short_departure")
    are_all = all(any(words.whole(name, text) for name in lists) for text in texts)
    return are_all and any(words.whole("arrival", text) for text in texts)


def _marked(draft: Draft, index: int) -> list[int]:
    words, header = draft.words, draft.title(index)
    is_by_cells = _are_movements(draft, index) and not words.within("bow_heading", header)
    is_of_movements = is_by_cells or words.within("movement_header", header)
    lists = ("departure", "short_departure") if is_of_movements else ("departure",)
    return draft.rows_where(
        index, lambda cell: any(words.whole(name, as_text(cell)) for name in lists)
    )


def _under_headings(draft: Draft) -> Iterator[int]:
    lines = [*draft.notes, draft.last_row + 1]
    for line, end in zip(draft.notes, lines[1:], strict=True):
        if draft.words.whole("departure", draft.notes[line].strip("【】[]<>()■□●○◆-* ")):
            yield from range(line, end)


def withhold_departures(draft: Draft) -> Draft:
    """A word that all rows have tells nothing: it may be the ship's present state."""
    if not draft.reads_velocities:
        return draft
    for index in draft.indexes(["direction"]):
        if _are_movements(draft, index):  # in or out, and not the velocity's direction
            draft = draft.with_column(index, None)
    marked = {index: _marked(draft, index) for index in draft.text_columns}
    columns = [index for index, rows in marked.items() if 0 < len(rows) < len(draft.rows)]
    rows = draft.open_rows([*(row for i in columns for row in marked[i]), *_under_headings(draft)])
    found = say("Marked as departures, and so left out: {rows}.", rows=shown_rows(rows))
    return draft.withholding("departures", say("departure"), rows, found, columns)
