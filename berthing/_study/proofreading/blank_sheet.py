"""The sheet that a proofreader fills in. Its headers are the same in either language."""

import csv
import io
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from berthing._dataset.checked import signed
from berthing._dataset.exports import new_workbook
from berthing._dataset.proofreading import plain_number, standing
from berthing._language.known import known
from berthing._language.text import joined, say, translate
from berthing._study.proofreading.proofs import (
    CHECKED,
    ID,
    REMARKS,
    STAMP,
    TYPED,
    UNITS,
    Page,
    Proofs,
    lines_of,
)

HOW_TO = (
    say("Compare each row with the print. Tick each that you compared under `checked`: ○ or 1."),
    say(
        "Where the print differs, type its value under that column's `printed_` column, in the "
        "table's own unit. A dash empties a cell. Change no other cell."
    ),
    say(
        "`remarks` lists the corrections that a row already has. Where one mends a misprint, the "
        "print differs for that reason: type nothing."
    ),
    say("You may sort the rows, and delete those that you do not check."),
)
_JAPANESE = {ID: "識別子", CHECKED: "照合済み", UNITS: "単位", REMARKS: "備考", STAMP: "検査値"}
_LONGEST_SHEET_NAME = 31
_WIDEST = 45


@dataclass(frozen=True)
class _Table:
    header: list[str]
    rows: list[dict[str, str]]

    @property
    def cells(self) -> list[list[str]]:
        return [[row.get(name, "") for name in self.header] for row in self.rows]


def _table(proofs: Proofs, pages: Sequence[Page], language: str) -> _Table:
    """The row as it stands, without its empty columns, and then what is to be filled in."""
    stamps = {key: line.stamp for key, line in lines_of(proofs).items()}
    checks = standing(proofs.checks, stamps)
    lines = [line for page in pages for line in page.lines]
    rows = []
    for line in lines:
        earlier = [signed(vars(check)) for check in checks if line.id in check.rows]
        remarks = translate(joined([*line.remarks, *earlier], " | "), language)
        own = {ID: line.id, UNITS: line.units, REMARKS: remarks, STAMP: line.stamp}
        rows.append(line.cells | own)
    filled = {name for row in rows for name, cell in row.items() if cell} | {"velocity"}
    shown = dict.fromkeys(name for line in lines for name in line.cells)
    typed = dict.fromkeys(TYPED + name for page in pages for name in page.correctable)
    to_read = [name for name in (*shown, UNITS, REMARKS) if name in filled]
    return _Table([ID, *to_read, CHECKED, *typed, STAMP], rows)


def _harmless(cell: str) -> str:
    """An apostrophe keeps a spreadsheet from running a text as a formula."""
    return f"'{cell}" if re.match(r"[=+\-@]", cell) and plain_number(cell) is None else cell


def as_csv(proofs: Proofs, language: str) -> bytes:
    """All tables in one. Excel needs the byte-order mark to read Japanese in UTF-8."""
    table = _table(proofs, proofs.pages, language)
    text = io.StringIO()
    csv.writer(text).writerows(map(_harmless, row) for row in [table.header, *table.cells])
    return text.getvalue().encode("utf-8-sig")


def _japanese(name: str, page: Page) -> str:
    if name.startswith(TYPED):
        return f"印刷物の{page.japanese.get(name.removeprefix(TYPED), '値')}"
    return _JAPANESE.get(name) or page.japanese.get(name, "")


def _is_filled_in(name: str) -> bool:
    return name == CHECKED or name.startswith(TYPED)


def _write_header(book: Any, sheet: Any, header: list[str], page: Page, language: str) -> None:
    """A number format shows the Japanese before a name, so the cell holds the name alone."""
    for index, name in enumerate(header):
        label = _japanese(name, page) if language == "ja" else ""
        style = {"bold": True, "bottom": 1, "text_wrap": True, "valign": "top"}
        style |= {"bg_color": "#FFE9B0" if _is_filled_in(name) else "#E8EEF4"}
        style |= {"num_format": f'"{label} "@'} if label else {}
        sheet.write_string(0, index, name, book.add_format(style))
    sheet.set_row(0, 48)


def _write_page(book: Any, proofs: Proofs, page: Page, language: str) -> None:
    table = _table(proofs, [page], language)
    sheet = book.add_worksheet((page.table or "berthings")[:_LONGEST_SHEET_NAME])
    _write_header(book, sheet, table.header, page, language)
    # As text, a typed value keeps its digits and never turns into a date.
    to_fill = book.add_format({"num_format": "@", "bg_color": "#FFF8E1", "border": 7})
    to_read = book.add_format({"text_wrap": True, "valign": "top"})
    columns = zip(*table.cells, strict=True)
    for index, (name, cells) in enumerate(zip(table.header, columns, strict=True)):
        longest = max(len(name) + 2, *map(len, cells))
        sheet.set_column(index, index, min(longest + 2, _WIDEST))
        sheet.write_column(1, index, cells, to_fill if _is_filled_in(name) else to_read)
    whole = (0, 0, len(table.rows), len(table.header) - 1)
    ticks = table.header.index(CHECKED)
    choices = {"validate": "list", "source": ["○"], "show_error": False}
    sheet.data_validation(1, ticks, len(table.rows), ticks, choices)
    sheet.autofilter(*whole)
    sheet.freeze_panes(1, 1)
    sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})


def _write_guide(book: Any, proofs: Proofs, language: str) -> None:
    sheet = book.add_worksheet(translate(say("Guide"), language))
    places = [joined([page.table or "", page.printed_in], ": ") for page in proofs.pages]
    lines = [joined([proofs.name, known(proofs.citation)], ": "), "", *HOW_TO, "", *places]
    sheet.set_column(0, 0, 110, book.add_format({"text_wrap": True}))
    sheet.write_column(0, 0, [translate(line, language) for line in lines])


def as_workbook(proofs: Proofs, language: str) -> bytes:
    """A worksheet for each table, and then the guide."""
    stream = io.BytesIO()
    with new_workbook(stream, proofs.name) as book:
        for page in proofs.pages:
            _write_page(book, proofs, page, language)
        _write_guide(book, proofs, language)
    return stream.getvalue()
