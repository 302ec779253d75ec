"""Rows that the user's sheet sets apart: hidden, struck through, uncomputed or flagged."""

import re
from collections.abc import Callable

from berthing._language.text import listed, say
from berthing._surveys import labels
from berthing._surveys.choices import option
from berthing._surveys.formats import shown_by
from berthing._surveys.grid import Cell, as_text, column_letter
from berthing._surveys.likeness import REMARKS, is_other_subject, words
from berthing._surveys.numbers import number_in
from berthing._surveys.part import Part
from berthing._surveys.reasons import shown_rows

_FLAGS = re.compile(
    REMARKS.pattern
    + "|qual|flag|sign|mark|status|cens|code|qc|speed|veloc|記号|[符等]号|区分|判定|フラグ|速度"
)
_COASTER = 3000  # among ships below this size, 999 is a common one
_MEANS_MISSING = re.compile(
    r"unknown|not (known|available|measured|recorded)|missing|no (data|record|value)|n/a"
    r"|placeholder"
    r"|unavailable|dummy|不明|欠[測損]|未[計測確記入]|不詳|ダミー|データなし|仮の?値"
)


def withhold_unseen(part: Part) -> None:
    marks = part.grid.marks
    rows = part.open_rows(marks.hidden_rows)
    finding = (
        say("Hidden by a filter, and so left out: {rows}.", rows=shown_rows(rows))
        if marks.filtered
        else say("Hidden, and so left out: {rows}.", rows=shown_rows(rows))
    )
    part.withhold("hidden-rows", say("hidden"), rows, finding)

    telling = set(part.telling_columns() + part.layout.indexes(["ship_name", "record_no"]))
    rows = part.open_rows(row for row, index in marks.struck if index in telling)
    finding = say(
        "Struck through in whole or in part, and so left out: {rows}.", rows=shown_rows(rows)
    )
    part.withhold("struck-rows", say("struck through"), rows, finding)


def withhold_uncomputed(part: Part) -> None:
    read, telling = set(part.row_numbers), part.telling_columns()
    spots = [
        (row, index)
        for row, index in part.grid.marks.uncomputed
        if index in telling and row in read and as_text(part.row(row)[index]).startswith("=")
    ]
    rows, columns = part.open_rows(row for row, _ in spots), sorted({index for _, index in spots})
    finding = say(
        "Formulas in column {letters} have no stored result, so {rows} could not be read.",
        letters=listed(map(column_letter, columns)),
        rows=shown_rows(rows),
    )
    remedy = say(
        "Open the file in Excel or LibreOffice and save it, which computes them. To do without "
        "them, give {skip}.",
        skip=option("--skip-row", part.short_spec(rows, "formulas")),
    )
    part.withhold("formulas", say("formula without a result"), rows, finding, columns, remedy)


def _flagged(part: Part, test: Callable[[str, str], bool]) -> tuple[list[int], list[int], str]:
    """The rows, the columns and the marks, where kept text passes a test with its header."""
    rows: list[int] = []
    columns: list[int] = []
    marks: dict[str, None] = {}
    for index in part.text_columns():
        header = part.header(index)

        def passes(cell: Cell, header: str = header) -> bool:
            return test(part.explained(as_text(cell)), header)

        if found := part.open_rows(part.rows_where(index, passes)):
            rows, columns = rows + found, [*columns, index]
            marks |= dict.fromkeys(map(as_text, part.cells(index, found[:3])))
    return sorted(set(rows)), columns, listed(map(repr, marks))


def withhold_flagged(part: Part) -> None:
    beside = {
        part.header(i + step)
        for i in part.needed(0) + part.needed(-1)
        for step in (-1, 1)
        if i + step >= 0
    }

    def bounds_ours(text: str, header: str) -> bool:
        is_ours = header in beside or len(header) < 3 or _FLAGS.search(words(header))
        subject = f"{header} {text}".replace("limit", "")
        return bool(labels.is_bound(text) and is_ours and not is_other_subject(subject))

    rows, columns, marks = _flagged(part, bounds_ours)
    for index in part.needed(0) + part.needed(-1):
        for row, code in part.grid.marks.formats.get(index, {}).items():
            if labels.is_bound(shown_by(code).before) or labels.is_bound(shown_by(code).after):
                rows, marks = [*rows, row], marks or repr(code)
    rows = part.open_rows(rows)
    finding = say(
        "The mark {marks} makes a number a limit, and no measurement. Left out: {rows}.",
        rows=shown_rows(rows),
        marks=marks,
    )
    part.withhold("qualifiers", say("a limit, not a measurement"), rows, finding, columns)

    rows, columns, marks = _flagged(part, labels.is_exclusion)
    finding = say("Marked {marks}: {rows}.", rows=shown_rows(rows), marks=marks)
    part.withhold("excluded-rows", say("marked as excluded"), rows, finding, columns, is_read=True)


def _declared_missing(part: Part) -> set[float]:
    """The numbers of a note such as "9999 means not known". Row numbers are too small."""
    texts = [
        *part.notes.values(),
        *(part.header(index) for index in part.needed(0) + part.needed(-1)),
    ]
    found = (
        re.findall(r"-?\d[\d,]*\d(?:\.\d+)?|-?\d\.\d+|-\d", words(text))
        for text in texts
        if _MEANS_MISSING.search(words(text))
    )
    numbers = {number_in(one) for some in found for one in some}
    return {
        n
        for n in numbers
        if n is not None and (n < 0 or n >= 100 or re.fullmatch(r"9+\.?9+", f"{n:g}"))
    }


def withhold_placeholders(part: Part) -> None:
    """Real ships have 999 or 9,999 GT, and a named ship may have 9,999 DWT."""
    declared, decimal = _declared_missing(part), part.reading.decimal or "."
    names = part.layout.index_of("ship_name")
    rows: list[int] = []
    columns: list[int] = []
    values: set[str] = set()

    def is_nines(cell: Cell) -> bool:
        return "999" in str(cell) and number_in(cell, decimal) in (
            999,
            9999,
            99999,
            999999,
            9999999,
        )

    for index in part.needed(0) + part.needed(-1):
        found = (
            part.rows_where(index, lambda cell: number_in(cell, decimal) in declared)
            if declared
            else []
        )
        if index in part.needed(0):
            nines = part.rows_where(index, is_nines)
            sizes = (part.number(row, [index]) or _COASTER for row in part.row_numbers[:500])
            if nines and any(999 != size < _COASTER for size in sizes):
                nines = [row for row in nines if part.number(row, [index]) != 999]
            ships = set(part.cells(names, nines))
            is_gt = str(part.layout.columns[index].field).endswith("gt") and set(
                map(as_text, part.cells(index, nines))
            ) <= {"9999", "9,999"}
            is_one_ship = len(ships) == 1 and ships != {""}
            # Among thousands of ships, a few have such a size.
            if not (
                is_one_ship
                or (is_gt and len(nines) < 2)
                or 500 * len(nines) < len(part.row_numbers)
            ):
                found += nines
        if found := part.open_rows(found):
            rows, columns = rows + found, [*columns, index]
            values |= set(map(as_text, part.cells(index, found)))
    rows = sorted(set(rows))
    finding = say(
        "{values} may be a placeholder for an unknown value. Left out: {rows}.",
        values=listed(sorted(values)),
        rows=shown_rows(rows),
    )
    part.withhold("placeholders", say("placeholder"), rows, finding, columns)
