"""The example row that a form came with."""

from berthing._language.text import say
from berthing._surveys import labels
from berthing._surveys.grid import as_text, filled_texts
from berthing._surveys.likeness import REMARKS, words
from berthing._surveys.part import Part
from berthing._surveys.reasons import EXAMPLE, NOTE, shown_rows
from berthing._surveys.totals import NAMING, TYPED, is_made_up

_EXAMPLES_WITHIN = 3


def _is_unnumbered(part: Part) -> bool:
    """Whether the first row has no number, or 0, and the next ones count from 1."""
    numbers = part.cells(part.layout.index_of("record_no"), part.row_numbers[:3])
    return list(map(as_text, numbers[1:])) == ["1", "2"] and as_text(numbers[0]) != "1"


def set_examples_aside(part: Part) -> None:
    """A form's example stands first or last, and its words are not those of the other rows."""
    rows, layout = part.row_numbers, part.layout
    ends = part.open_rows(rows[:_EXAMPLES_WITHIN] + rows[-1:])
    sure, likely, remarked = [], [], []
    for index in {*layout.indexes(NAMING), *part.text_columns()}:
        hinted = [
            row
            for row in rows[:50] + rows[50:][-1:]
            if labels.hints_at_example(as_text(part.row(row)[index]))
        ]
        if len(hinted) == len(rows) or not set(hinted) <= {*ends, *part.decided}:
            continue
        field = layout.columns[index].field if index < len(layout.columns) else None
        for row in part.open_rows(hinted):
            is_label = labels.is_example(as_text(part.row(row)[index]))
            if is_label and (field in TYPED or (index == 0 and part.header(0) == "A")):
                sure.append(row)
            elif field or (index == 0 and not REMARKS.search(words(part.header(0)))):
                likely.append(row)
            elif set(rows[: rows.index(row)]) <= set(hinted) and rows[-1] not in hinted:
                remarked.append(row)
    for note in part.set_aside.get(NOTE, ())[:_EXAMPLES_WITHIN]:
        if labels.is_example(" ".join(filled_texts(part.row(note)))):
            likely.append(note + 1)
    if _is_unnumbered(part) and is_made_up(part, rows[0]):
        likely.append(rows[0])
    part.leave_out(EXAMPLE, part.open_rows(sure))
    for found, is_read in ((likely, False), (remarked, True)):
        found = part.open_rows(found)
        finding = say("This looks like a form's example: {rows}.", rows=shown_rows(found))
        part.withhold("examples", EXAMPLE, found, finding, is_read=is_read)
