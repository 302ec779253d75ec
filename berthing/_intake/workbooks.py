"""xlsx and xls workbooks, as one grid per sheet."""

import datetime
import io
import re
import zipfile
from typing import Any

from berthing._intake.grid import MAX_BYTES, Cell, Grid, check_extent, column_index, too_large
from berthing._words.errors import BerthingError, refusal
from berthing._words.text import say

_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _OLE))


def read_workbook(content: bytes, name: str) -> list[Grid]:
    try:
        return _read_xlsx(content, name) if content.startswith(_ZIP) else _read_xls(content, name)
    except (BerthingError, KeyboardInterrupt):
        raise
    # Damaged files fail in many ways, and a Rust panic is no ordinary Exception.
    except BaseException as error:
        message = say(
            "The workbook is damaged, has a password, or is no xlsx or xls file. Open it in Excel "
            "and save it as xlsx without a password."
        )
        raise refusal(message, name) from error


def _cell(value: Any) -> Cell:
    if isinstance(value, str):
        return value.strip()
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(value)
    return value if isinstance(value, datetime.date) else str(value)


def _inspect_archive(content: bytes, name: str) -> bool:
    """Refuse what would fill the memory before parsing it. Returns whether dates start in 1904."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        unpacked = sum(member.file_size for member in archive.infolist())
        if unpacked > MAX_BYTES:
            raise too_large(name, f"{unpacked >> 20:,} MB when unpacked")
        for member in archive.namelist():
            # Reading every member checks its CRC, which catches damage that still parses.
            xml = archive.read(member)
            if "worksheets/" in member:
                # One value in a far corner makes the parser allocate the whole rectangle.
                filled = rb"""<(?:\w+:)?c [^>]*?\br=["']%s["'][^>]*(?<!/)>"""
                letters = set(re.findall(filled % rb"([A-Z]+)\d+", xml))
                last_row = max(map(int, re.findall(filled % rb"[A-Z]+(\d+)", xml)), default=0)
                width = max((column_index(found.decode()) + 1 for found in letters), default=0)
                check_extent(name, last_row, width)
        return bool(re.search(rb"""date1904=["'](1|true)""", archive.read("xl/workbook.xml")))


def _with_errors_as_text(content: bytes) -> io.BytesIO:
    """The parser reads #VALUE! as an empty cell, which would hide a broken formula."""
    copy = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(copy, "w") as target:
        for member in dict.fromkeys(source.namelist()):
            xml = source.read(member)
            target.writestr(
                member, xml.replace(b' t="e"', b' t="str"') if "worksheets/" in member else xml
            )
    copy.seek(0)
    return copy


def _read_xlsx(content: bytes, name: str) -> list[Grid]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum

    from_1904 = _inspect_archive(content, name)
    book = CalamineWorkbook.from_filelike(_with_errors_as_text(content))
    grids = []
    for about in book.sheets_metadata:
        if about.typ == SheetTypeEnum.WorkSheet:
            sheet = book.get_sheet_by_name(about.name)
            rows = [list(map(_cell, row)) for row in sheet.to_python(skip_empty_area=False)]
            merges = [(*first, *last) for first, last in sheet.merged_cell_ranges or []]
            grids.append(Grid(rows, sheet=about.name, merges=merges, dates_from_1904=from_1904))
    return grids


def _read_xls(content: bytes, name: str) -> list[Grid]:
    import xlrd

    book = xlrd.open_workbook(file_contents=content, formatting_info=True, logfile=io.StringIO())

    def convert(cell: Any) -> Cell:
        if cell.ctype == xlrd.XL_CELL_DATE and 1 <= cell.value < 1e6:
            return _cell(xlrd.xldate_as_datetime(cell.value, book.datemode))
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return str(xlrd.error_text_from_code[cell.value])
        return str(bool(cell.value)) if cell.ctype == xlrd.XL_CELL_BOOLEAN else _cell(cell.value)

    grids = []
    for sheet in book.sheets():
        check_extent(name, sheet.nrows, sheet.ncols)
        rows = [list(map(convert, row)) for row in sheet.get_rows()]
        merges = [(top, left, end - 1, side - 1) for top, end, left, side in sheet.merged_cells]
        grids.append(Grid(rows, sheet.name, merges=merges, dates_from_1904=bool(book.datemode)))
    return grids
