"""The example row that a form came with. It stands first or last, and its words are its own."""

from collections.abc import Iterator

from berthing._language.text import say
from berthing._surveys.detect.draft import Draft
from berthing._surveys.detect.rows.totals import NAMING, TYPED, is_made_up
from berthing._surveys.open.grid import as_text, filled_texts
from berthing._surveys.recipe.row_lists import EXAMPLE, NOTE, shown_rows

_EXAMPLES_WITHIN = 3


def _hinted(draft: Draft, index: int) -> list[int]:
    """The rows whose cell hints at an example, unless rows in the midst of the table do too."""
    rows, words = draft.rows, draft.words
    texts = {row: draft.text(row, index) for row in rows[:50] + rows[50:][-1:]}
    hinted = [row for row, text in texts.items() if words.within("example_hint", text)]
    ends = {*rows[:_EXAMPLES_WITHIN], *rows[-1:], *draft.decided}
    return hinted if len(hinted) < len(rows) and ends.issuperset(hinted) else []


def _verdicts(draft: Draft, index: int) -> Iterator[tuple[int, str]]:
    hinted, field = _hinted(draft, index), draft.field_at(index)
    is_margin = index == 0 and draft.header(0) == "A"
    is_naming = field or (index == 0 and not draft.words.within("remarks", draft.header(0)))
    for row in draft.open_rows(hinted):
        above = draft.rows[: draft.rows.index(row)]
        if (field in TYPED or is_margin) and draft.words.whole("example", draft.text(row, index)):
            yield row, "sure"
        elif is_naming:
            yield row, "likely"
        elif set(above) <= set(hinted) and draft.rows[-1] not in hinted:
            yield row, "remarked"


def _announced(draft: Draft) -> Iterator[int]:
    """Under a heading that says so, or made up and without a number where the next count from 1."""
    for note in draft.aside(NOTE)[:_EXAMPLES_WITHIN]:
        if draft.words.whole("example", " ".join(filled_texts(draft.row(note)))):
            yield note + 1
    numbers = list(map(as_text, draft.cells(draft.index_of("record_no"), draft.rows[:3])))
    if numbers[1:] == ["1", "2"] and numbers[0] != "1" and is_made_up(draft, draft.rows[0]):
        yield draft.rows[0]


def set_examples_aside(draft: Draft) -> Draft:
    found: dict[str, list[int]] = {"sure": [], "likely": list(_announced(draft)), "remarked": []}
    for index in {*draft.indexes(NAMING), *draft.text_columns}:
        for row, verdict in _verdicts(draft, index):
            found[verdict].append(row)
    draft = draft.leaving_out(EXAMPLE, draft.open_rows(found["sure"]))
    for verdict in ("likely", "remarked"):
        rows = draft.open_rows(found[verdict])
        message = say("This looks like a form's example: {rows}.", rows=shown_rows(rows))
        draft = draft.withholding("examples", EXAMPLE, rows, message, is_read=verdict == "remarked")
    return draft
