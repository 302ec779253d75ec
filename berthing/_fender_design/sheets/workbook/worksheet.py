"""A worksheet written row by row. Text is always stored as text, whatever it starts with."""

import math
import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from xlsxwriter.utility import quote_sheetname, xl_range_abs, xl_rowcol_to_cell

from berthing._language.text import translate

FONTS = {"en": "Calibri", "ja": "Yu Gothic"}
_A4 = 9
_LONGEST_HEADER = 60  # Excel takes 255 characters in all
_LINE_POINTS = {"en": 13, "ja": 16}
_RULE = {"bottom": 1, "bottom_color": "#D5DBE1"}
_STYLES: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 16},
    "heading": {
        "bold": True,
        "font_size": 12,
        "bottom": 2,
        "bottom_color": "#005A8F",
        "valign": "bottom",
    },
    "header": {"bold": True, "bg_color": "#F1F5F9", **_RULE},
    "prose": {},
    "alert": {"bold": True, "font_color": "#B32400"},
    "cell": _RULE,
    "result": {"bold": True, **_RULE},
    "input": {"font_color": "#0000C0", "bg_color": "#FFF9DB", **_RULE},
}


@dataclass(frozen=True)
class Cell:
    """With a `formula`, `value` is its stored result. `name` is what formulas call the cell.

    `style` replaces the row's, and `shown` the number format of `decimals`.
    """

    value: str | float
    formula: str | None = None
    decimals: int | None = None
    span: int = 1
    style: str | None = None
    shown: str | None = None
    name: str | None = None


def _width(text: str) -> float:
    return sum(2.1 if unicodedata.east_asian_width(char) in "WF" else 1 for char in text)


@dataclass(frozen=True)
class Book:
    """`running` has the left and the right text at the top of every printed page."""

    file: Any
    language: str
    running: tuple[str, str]
    _formats: dict[tuple[object, ...], Any] = field(default_factory=dict)

    def format(self, cell: Cell, style: str) -> Any:
        key = (style, cell.style, cell.decimals, cell.shown)
        if key not in self._formats:
            self._formats[key] = self.file.add_format(_look(cell, style))
        return self._formats[key]


def _look(cell: Cell, style: str) -> dict[str, Any]:
    settings = {"text_wrap": True, "valign": "top"} | _STYLES[cell.style or style]
    if cell.decimals is None:
        return settings | {"align": "left", "indent": int(style in ("cell", "header", "result"))}
    shown = cell.shown or f"#,##0.{'0' * cell.decimals}".rstrip(".")
    return settings | {"align": "right", "num_format": shown}


class Worksheet:
    """`row` is the number of the next row, as a formula counts it."""

    def __init__(self, book: Book, name: str, widths: Sequence[float]) -> None:
        self.book = book
        self.widths = widths
        self.language = book.language
        self.row = 1
        self.sheet = book.file.add_worksheet(translate(name, book.language))
        self.sheet.set_paper(_A4)
        self.sheet.fit_to_pages(1, 0)
        self.sheet.set_margins(left=0.7, right=0.5, top=0.8)
        left, right = (text[:_LONGEST_HEADER].replace("&", "&&") for text in book.running)
        self.sheet.set_header(f"&L {left}&R {right}")
        self.sheet.set_footer("&C&P / &N")
        self.sheet.hide_gridlines(2)
        for column, width in enumerate(widths):
            self.sheet.set_column(column, column, width)

    def quoted(self, text: str) -> str:
        """A text as a formula's string, of which Excel takes 255 characters at a time."""
        parts = re.findall(".{1,120}", translate(text, self.language), re.DOTALL)
        return "&".join('"' + part.replace('"', '""') + '"' for part in parts)

    def _define(self, name: str, row: int, column: int) -> None:
        cell = xl_rowcol_to_cell(row, column, row_abs=True, col_abs=True)
        self.book.file.define_name(name, f"={quote_sheetname(self.sheet.name)}!{cell}")

    def name_rows(self, name: str, column: int, first: int) -> None:
        """From row `first` to the last that was written."""
        cells = xl_range_abs(first - 1, column, self.row - 2, column)
        self.book.file.define_name(name, f"={quote_sheetname(self.sheet.name)}!{cells}")

    def put(self, row: int, column: int, cell: Cell, style: str) -> int:
        """Returns how many lines the cell needs: Excel does not fit a merged cell's height."""
        look = self.book.format(cell, style)
        if cell.name:
            self._define(cell.name, row, column)
        value = translate(cell.value, self.language) if isinstance(cell.value, str) else cell.value
        if cell.span > 1:
            self.sheet.merge_range(row, column, row, column + cell.span - 1, "", look)
        if cell.formula:
            self.sheet.write_formula(row, column, "=" + cell.formula, look, value)
        elif value == "":
            self.sheet.write_blank(row, column, None, look)
        elif isinstance(value, str):
            self.sheet.write_string(row, column, value, look)
        else:
            self.sheet.write_number(row, column, value, look)
        room = sum(self.widths[column : column + cell.span]) - 2
        return (
            sum(math.ceil(_width(line) / room) for line in value.split("\n"))
            if isinstance(value, str)
            else 1
        )

    def add(self, *cells: Cell | str, style: str = "cell") -> None:
        column = 0
        lines = 2 if style in ("title", "heading", "alert") else 1
        for cell in (Cell(one) if isinstance(one, str) else one for one in cells):
            lines = max(lines, self.put(self.row - 1, column, cell, style))
            column += cell.span
        self.sheet.set_row(self.row - 1, lines * _LINE_POINTS[self.language] + 2)
        self.sheet.print_area(0, 0, self.row - 1, len(self.widths) - 1)
        self.row += 1

    def line(self, text: str, style: str = "prose") -> None:
        self.add(Cell(text, span=len(self.widths)), style=style)

    def table(
        self, header: Sequence[str], rows: Sequence[Sequence[str]], spans: Sequence[int]
    ) -> None:
        """Of text. A row of one cell is a heading."""
        for row in [header, *rows] if rows else []:
            if len(row) == 1:
                self.line(row[0], "header")
            else:
                cells = (Cell(text, span=span) for text, span in zip(row, spans, strict=True))
                self.add(*cells, style="header" if row is header else "cell")
