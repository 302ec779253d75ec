"""Rows that the user's sheet sets apart: hidden, struck through, uncomputed or flagged."""

import re
from collections.abc import Callable, Iterator
from functools import partial
from itertools import takewhile

from berthing._language.text import listed, say
from berthing._surveys.detect.draft import Draft
from berthing._surveys.detect.layout.likeness import is_other_subject
from berthing._surveys.detect.rows.labels import is_bound, is_exclusion
from berthing._surveys.open.grid import Cell, as_text, column_letter
from berthing._surveys.open.number_formats import shown_by
from berthing._surveys.recipe.dates import is_date
from berthing._surveys.recipe.numbers import number_in
from berthing._surveys.recipe.row_lists import NOTE, shown_rows
from berthing._surveys.words.vocabulary import spaced

_COASTER = 3000  # among ships below this size, 999 is a common one
_NINES = (999, 9999, 99999, 999999, 9999999)
ByColumn = dict[int, list[int]]  # the rows that were found in each


def withhold_hidden(draft: Draft) -> Draft:
    rows = draft.open_rows(draft.grid.marks.hidden_rows)
    found = say("Hidden, and so left out: {rows}.")
    if draft.grid.marks.filtered:
        found = say("Hidden by a filter, and so left out: {rows}.")
    return draft.withholding("hidden-rows", say("hidden"), rows, say(found, rows=shown_rows(rows)))


def withhold_struck(draft: Draft) -> Draft:
    telling = {*draft.telling, *draft.indexes(["ship_name", "record_no"])}
    rows = draft.open_rows(row for row, index in draft.grid.marks.struck if index in telling)
    found = say(
        "Struck through in whole or in part, and so left out: {rows}.", rows=shown_rows(rows)
    )
    return draft.withholding("struck-rows", say("struck through"), rows, found)


def withhold_uncomputed(draft: Draft) -> Draft:
    read, telling = set(draft.rows), draft.telling
    spots = [
        (row, index)
        for row, index in draft.grid.marks.uncomputed
        if index in telling and row in read and draft.text(row, index).startswith("=")
    ]
    rows = draft.open_rows(row for row, _ in spots)
    columns = sorted({index for _, index in spots})
    found = say(
        "Formulas in column {letters} have no stored result, so {rows} could not be read.",
        letters=listed(map(column_letter, columns)),
        rows=shown_rows(rows),
    )
    remedy = say(
        "Open the file in Excel or LibreOffice and save it, which computes them. To do without "
        "them, give {skip}."
    )
    reason = say("formula without a result")
    return draft.withholding("formulas", reason, rows, found, columns, remedy)


def withhold_text_rows(draft: Draft) -> Draft:
    """Under the header, an export may have a row of its own ids, and a form one of instructions."""
    words, rules = draft.words, draft.job.rules

    def is_text(row: int) -> bool:
        cells = draft.row(row)
        needed = [cells[index] for index in draft.needed]
        has_words = not any(words.is_empty(cell) or number_in(cell) is not None for cell in needed)
        types = (draft.text(row, index) for index in draft.indexes(["ship_type"]))
        is_ship = any(map(is_date, cells)) or any(rules.ship_type(text, {}) for text in types)
        return has_words and not is_ship

    rows = draft.open_rows(takewhile(is_text, draft.rows[:-1])) if rules.format > 2 else []
    found = say(
        "There are words in place of a size and a velocity, so this is no berthing: {rows}.",
        rows=shown_rows(rows),
    )
    return draft.withholding(
        "text-rows", NOTE, rows, found, remedy=say("Give {skip} to leave that out.")
    )


def _flagged(draft: Draft, test: Callable[[str, str], bool]) -> ByColumn:
    """Where kept text passes a test with its header."""

    def passes(index: int, cell: Cell) -> bool:
        return test(draft.explained(as_text(cell)), draft.header(index))

    found = {
        i: draft.open_rows(draft.rows_where(i, partial(passes, i))) for i in draft.text_columns
    }
    return {index: rows for index, rows in found.items() if rows}


def _marks(draft: Draft, found: ByColumn) -> str:
    texts = (draft.text(row, index) for index, rows in found.items() for row in rows[:3])
    return listed(map(repr, dict.fromkeys(texts)))


def _rows(found: ByColumn) -> list[int]:
    return sorted({row for rows in found.values() for row in rows})


def _bounding_formats(draft: Draft) -> Iterator[tuple[int, str]]:
    for index in draft.needed:
        for row, code in draft.grid.marks.formats.get(index, {}).items():
            shown = shown_by(code)
            if is_bound(draft.words, shown.before) or is_bound(draft.words, shown.after):
                yield row, code


def withhold_bounds(draft: Draft) -> Draft:
    words = draft.words
    beside = {draft.header(i) for index in draft.needed for i in (index - 1, index + 1) if i >= 0}

    def bounds_ours(text: str, header: str) -> bool:
        is_ours = header in beside or len(header) < 3 or words.within("flags", header)
        subject = words.pattern("limit").sub("", f"{header} {text}")
        return is_bound(words, text) and is_ours and not is_other_subject(words, subject)

    flagged = _flagged(draft, bounds_ours)
    codes = dict(_bounding_formats(draft))
    rows = draft.open_rows([*_rows(flagged), *codes])
    found = say(
        "The mark {marks} makes a number a limit, and no measurement. Left out: {rows}.",
        rows=shown_rows(rows),
        marks=_marks(draft, flagged) or repr(next(iter(codes.values()), "")),
    )
    reason = say("a limit, not a measurement")
    return draft.withholding("qualifiers", reason, rows, found, list(flagged))


def withhold_excluded(draft: Draft) -> Draft:
    flagged = _flagged(draft, partial(is_exclusion, draft.words))
    rows = _rows(flagged)
    found = say("Marked {marks}: {rows}.", rows=shown_rows(rows), marks=_marks(draft, flagged))
    reason = say("marked as excluded")
    return draft.withholding("excluded-rows", reason, rows, found, list(flagged), is_read=True)


def _declared_missing(draft: Draft) -> Iterator[float]:
    """The numbers of a note such as "9999 means not known". Row numbers are too small."""
    for text in (*draft.notes.values(), *map(draft.header, draft.needed)):
        found = re.findall(r"-?\d[\d,]*\d(?:\.\d+)?|-?\d\.\d+|-\d", spaced(text))
        for number in map(number_in, found if draft.words.within("means_missing", text) else ()):
            if number and (not 0 <= number < 100 or re.fullmatch(r"9+\.?9+", f"{number:g}")):
                yield number


def _nines(draft: Draft, index: int) -> list[int]:
    """Real ships have 999 or 9,999 GT, and a named ship may have 9,999 DWT."""
    decimal = draft.reading.decimal or "."
    rows = draft.rows_where(
        index, lambda one: "999" in str(one) and number_in(one, decimal) in _NINES
    )
    if rows and any(999 != size < _COASTER for size in draft.numbers(draft.rows[:500], [index])):
        rows = [row for row in rows if draft.number(row, [index]) != 999]
    ships = set(draft.cells(draft.index_of("ship_name"), rows))
    is_one_ship = len(ships) == 1 and ships != {""}
    is_gt = str(draft.field_at(index)).endswith("gt")
    is_usual_gt = is_gt and [draft.text(row, index) for row in rows] in (["9999"], ["9,999"])
    is_rare = 500 * len(rows) < len(draft.rows)  # among thousands of ships, a few have such a size
    return [] if any((is_one_ship, is_usual_gt, is_rare)) else rows


def withhold_placeholders(draft: Draft) -> Draft:
    declared = set(_declared_missing(draft))
    decimal = draft.reading.decimal or "."
    flagged: ByColumn = {}
    for index in draft.needed:
        rows = _nines(draft, index) if index in draft.sizes else []
        if declared:
            rows += draft.rows_where(index, lambda cell: number_in(cell, decimal) in declared)
        if rows := draft.open_rows(rows):
            flagged[index] = rows
    rows = _rows(flagged)
    found = say(
        "{values} may be a placeholder for an unknown value. Left out: {rows}.",
        values=listed(sorted({draft.text(row, i) for i in flagged for row in flagged[i]})),
        rows=shown_rows(rows),
    )
    return draft.withholding("placeholders", say("placeholder"), rows, found, list(flagged))
