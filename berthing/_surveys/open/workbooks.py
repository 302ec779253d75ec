"""xlsx and xls workbooks, as one grid per sheet."""

import datetime
import io
import struct
import sys
import zipfile
from dataclasses import replace
from typing import Any

from berthing._language.errors import BerthingError, refusal
from berthing._language.text import say
from berthing._surveys.open.grid import MAX_BYTES, Cell, Grid, Marks, check_extent, too_large
from berthing._surveys.open.number_formats import is_telling
from berthing._surveys.open.other_formats import refuse_other_archive
from berthing._surveys.open.xlsx_marks import read_marks

_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_FORMULA_RECORD, _EMPTY_RESULT = 0x06, b"\x03\0\0\0\0\0\xff\xff"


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
        return sys.intern(value.strip())
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(value)
    return value if isinstance(value, datetime.date) else str(value)


def _with_errors_as_text(source: zipfile.ZipFile) -> io.BytesIO:
    """The parser reads #VALUE! as an empty cell, which would hide a broken formula."""
    copy = io.BytesIO()
    with zipfile.ZipFile(copy, "w") as target:
        # Reading every member checks its CRC, which catches damage that still parses.
        for member in dict.fromkeys(source.namelist()):
            xml = source.read(member)
            target.writestr(
                member, xml.replace(b' t="e"', b' t="str"') if "worksheets/" in member else xml
            )
    copy.seek(0)
    return copy


def _read_xlsx(content: bytes, name: str) -> list[Grid]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum

    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        unpacked = sum(member.file_size for member in archive.infolist())
        if unpacked > MAX_BYTES:
            raise too_large(name, say("{size:,} MB when unpacked", size=unpacked >> 20))
        refuse_other_archive(archive.namelist(), name)
        marks, from_1904 = read_marks(archive, name)
        book = CalamineWorkbook.from_filelike(_with_errors_as_text(archive))
    grids = []
    for about in book.sheets_metadata:
        if about.typ == SheetTypeEnum.WorkSheet:
            sheet = book.get_sheet_by_name(about.name)
            rows = [list(map(_cell, row)) for row in sheet.to_python(skip_empty_area=False)]
            # The parser ends at the last value, and a formula without a result is none.
            for number, index in marks[about.name].uncomputed:
                rows.extend([] for _ in range(number - len(rows)))
                rows[number - 1].extend([""] * (index + 1 - len(rows[number - 1])))
            merges = [(*first, *last) for first, last in sheet.merged_cell_ranges or []]
            grid = Grid.of(name, rows, sheet=about.name, merges=merges, marks=marks[about.name])
            grids.append(replace(grid, dates_from_1904=from_1904))
    return grids


def _has_results(content: bytes) -> bool:
    """Whether any formula of an xls has a result. A writer that computes none stores empty text."""
    from xlrd.compdoc import CompDoc

    document = CompDoc(content, logfile=io.StringIO())
    stream = document.get_named_stream("Workbook") or document.get_named_stream("Book")
    at = 0
    while at + 18 <= len(stream):
        kind, length = struct.unpack_from("<HH", stream, at)
        if kind == _FORMULA_RECORD and stream[at + 10 : at + 18] != _EMPTY_RESULT:
            return True
        at += 4 + length
    return False


def _xls_hidden(sheet: Any) -> Marks:
    return Marks(
        hidden=bool(sheet.visibility),
        hidden_rows={at + 1 for at, row in sheet.rowinfo_map.items() if row.hidden},
        hidden_columns={at for at, one in sheet.colinfo_map.items() if one.hidden or not one.width},
    )


def _xls_marks(book: Any, sheet: Any, *, computed: bool) -> Marks:
    from xlrd import XL_CELL_TEXT

    marks = _xls_hidden(sheet)
    struck = [book.font_list[style.font_index].struck_out for style in book.xf_list]
    codes = [book.format_map[style.format_key].format_str or "" for style in book.xf_list]
    for number, row in enumerate(sheet.get_rows(), 1):
        for index, cell in enumerate(row):
            if cell.value == "":
                if cell.ctype == XL_CELL_TEXT and not computed:
                    marks.uncomputed[number, index] = ""
                continue
            runs = sheet.rich_text_runlist_map.get((number - 1, index), ())
            if struck[cell.xf_index] or any(book.font_list[at].struck_out for _, at in runs):
                marks.struck.add((number, index))
            if is_telling(code := codes[cell.xf_index]):
                marks.formats.setdefault(index, {})[number] = code
    return marks


def _read_xls(content: bytes, name: str) -> list[Grid]:
    import xlrd

    book = xlrd.open_workbook(file_contents=content, formatting_info=True, logfile=io.StringIO())

    def convert(cell: Any) -> Cell:
        if cell.ctype == xlrd.XL_CELL_DATE and 1 <= cell.value < 1e6:
            return _cell(xlrd.xldate_as_datetime(cell.value, book.datemode))
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return str(xlrd.error_text_from_code[cell.value])
        return str(bool(cell.value)) if cell.ctype == xlrd.XL_CELL_BOOLEAN else _cell(cell.value)

    computed = _has_results(content)
    grids = []
    for sheet in book.sheets():
        check_extent(name, sheet.nrows, sheet.ncols)
        rows = [list(map(convert, row)) for row in sheet.get_rows()]
        merges = [(top, left, end - 1, side - 1) for top, end, left, side in sheet.merged_cells]
        marks = _xls_marks(book, sheet, computed=computed)
        grid = Grid.of(name, rows, sheet=sheet.name, merges=merges, marks=marks)
        grids.append(replace(grid, dates_from_1904=bool(book.datemode)))
    return grids
