"""A worksheet written row by row. Text is always stored as text, whatever it starts with."""

import math
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from berthing._language.text import translate

FONTS = {"en": "Calibri", "ja": "Yu Gothic"}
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
    """With a `formula`, `value` is its stored result. `style` replaces the row's, and `shown`
    the number format of `decimals`.
    """

    value: str | float
    formula: str | None = None
    decimals: int | None = None
    span: int = 1
    style: str | None = None
    shown: str | None = None


def _width(text: str) -> float:
    return sum(2.1 if unicodedata.east_asian_width(char) in "WF" else 1 for char in text)


class Worksheet:
    """`row` is the number of the next row, as a formula counts it."""

    def __init__(self, book: Any, name: str, widths: Sequence[float], language: str) -> None:
        self.book, self.widths, self.language, self.row = book, widths, language, 1
        self.sheet = book.add_worksheet(translate(name, language))
        self.sheet.set_paper(9)  # A4
        self.sheet.fit_to_pages(1, 0)
        self.sheet.set_margins(left=0.7, right=0.5, top=0.6)
        self.sheet.set_footer("&C&P / &N")
        self.sheet.hide_gridlines(2)
        for column, width in enumerate(widths):
            self.sheet.set_column(column, column, width)

    def quoted(self, text: str) -> str:
        """Our own words, as a formula's string."""
        return '"' + translate(text, self.language).replace('"', '""') + '"'

    def _format(self, cell: Cell, style: str) -> Any:
        settings = {"text_wrap": True, "valign": "top"} | _STYLES[cell.style or style]
        if cell.decimals is None:
            settings |= {"align": "left", "indent": int(style in ("cell", "header", "result"))}
        else:
            shown = cell.shown or f"#,##0.{'0' * cell.decimals}".rstrip(".")
            settings |= {"align": "right", "num_format": shown}
        return self.book.add_format(settings)

    def _write(self, row: int, column: int, cell: Cell, style: str) -> int:
        """Returns how many lines the cell needs: Excel does not fit a merged cell's height."""
        look = self._format(cell, style)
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
        column, lines = 0, 2 if style in ("title", "heading", "alert") else 1
        for cell in (Cell(one) if isinstance(one, str) else one for one in cells):
            lines = max(lines, self._write(self.row - 1, column, cell, style))
            column += cell.span
        self.sheet.set_row(self.row - 1, lines * _LINE_POINTS[self.language] + 2)
        self.row += 1

    def line(self, text: str, style: str = "prose", formula: str | None = None) -> None:
        self.add(Cell(text, formula, span=len(self.widths)), style=style)
