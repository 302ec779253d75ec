"""The report as a workbook. Each formula is live, and is stored with its result."""

import datetime
import io

import xlsxwriter

from berthing._fender_design.sheets.report import MARK, TITLE, Report
from berthing._fender_design.sheets.workbook.cells import Cells
from berthing._fender_design.sheets.workbook.fender_list import FenderList
from berthing._fender_design.sheets.workbook.ship import WIDTHS, ShipSheet
from berthing._fender_design.sheets.workbook.summary import Summary
from berthing._fender_design.sheets.workbook.worksheet import FONTS, Book, Worksheet
from berthing._language.text import say, translate

_CREATED = datetime.datetime(1980, 1, 1)  # a fixed date, so that the same design has the same bytes


def _write(book: Book, report: Report) -> None:
    berth = report.berth
    cells = Cells(berth)
    first = Worksheet(book, say("Calculation"), WIDTHS)
    # One ship is on the first worksheet. Several have one each.
    pages = [first]
    if len(berth.ships) > 1:
        numbers = range(1, len(berth.ships) + 1)
        pages = [Worksheet(book, say("Ship {number}", number=one), WIDTHS) for one in numbers]
    listing = FenderList(book, berth, cells) if berth.is_listed and berth.trials else None
    summary = Summary(first, report, cells, listing)
    summary.write_results()
    for page, case in zip(pages, berth.cases, strict=True):
        ShipSheet(page, case, cells).write(has_own_page=page is not first)
    summary.write_notes()
    if report.appendix:
        page = Worksheet(book, say("Appendix"), WIDTHS)
        ShipSheet(page, berth.governing, cells).write_appendix()


def render_workbook(report: Report, language: str) -> bytes:
    stream = io.BytesIO()
    font = {"font_name": FONTS[language], "font_size": 10, "font_scheme": ""}
    options = {"in_memory": True, "default_format_properties": font}
    with xlsxwriter.Workbook(stream, options) as file:
        file.set_properties({"created": _CREATED, "category": MARK})
        running = (report.project or translate(TITLE, language), report.issue)
        _write(Book(file, language, running), report)
    return stream.getvalue()
