"""A workbook with one numbered table on each sheet, laid out to be printed."""

import io
import math
from collections.abc import Sequence
from functools import partial
from typing import Any, NamedTuple

from berthing._dataset.exports import new_workbook
from berthing._language.layout import shown_width
from berthing._language.text import say, translate
from berthing._report.content.table import Column, Marked, Table, shown

_FONTS = {"en": "Arial", "ja": "MS PGothic"}
_LINE_POINTS = 13.5
_MOST_WIDTH = 40
_LEAST_TOTAL_WIDTH = 60
_PORTRAIT_WIDTH = 118  # characters that a portrait A4 page takes, shrunk to about three quarters
_LANDSCAPE_ROWS = 30  # a longer table would push its notes onto a second page
_A4 = 9
_FULL_LINE = 1
_HAIRLINE = 7


class Cover(NamedTuple):
    """What the first sheet says above the contents. `warnings` are in bold."""

    title: str
    version: str
    notes: Sequence[str] = ()
    warnings: Sequence[str] = ()


def _lines(text: str, width: float) -> int:
    """A little over, because words wrap before the edge."""
    return sum(math.ceil(1.12 * shown_width(line) / width) for line in text.split("\n"))


def _number_format(value: float, kind: str | int, marks: str) -> str:
    """It shows what the page shows, while the cell keeps the number. Marks are in the format."""
    suffix = f'"{marks}"' if marks else ""
    if kind == "coverage":
        return f'[>99.9]"> 99.9{marks}";[<0.1]"< 0.1{marks}";0.0{suffix}'
    digits = shown(value, kind)
    if "e" in digits:
        return "0.00E+00" + suffix
    decimals = len(digits.partition(".")[2])
    return "#,##0" + ("." + "0" * decimals if decimals else "") + suffix


class _Book:
    def __init__(self, book: Any, language: str, version: str) -> None:
        self.book = book
        self.language = language
        self.styles: dict[tuple[Any, ...], Any] = {}
        self.version_note = self.said(say("Version of the results: {version}", version=version))

    def said(self, text: str) -> str:
        return translate(text, self.language)

    def style(self, **properties: Any) -> Any:
        if (key := tuple(properties.items())) not in self.styles:
            usual = {"font_name": _FONTS[self.language], "font_size": 10, "valign": "vcenter"}
            self.styles[key] = self.book.add_format(usual | properties)
        return self.styles[key]

    def sheet(self, name: str, widths: list[float], rows: int = 0) -> Any:
        sheet = self.book.add_worksheet(name)
        for index, width in enumerate(widths):
            sheet.set_column(index, index, width)
        sheet.hide_gridlines(2)
        sheet.set_paper(_A4)
        sheet.fit_to_pages(1, 0)
        sheet.center_horizontally()
        sheet.set_footer(f"&L&8{self.version_note}&R&8&P / &N")
        if sum(widths) > _PORTRAIT_WIDTH and rows <= _LANDSCAPE_ROWS:
            sheet.set_landscape()
        return sheet

    def across(
        self, sheet: Any, row: int, text: str, widths: list[float], **properties: Any
    ) -> None:
        style = self.style(text_wrap=True, **properties)
        sheet.merge_range(row, 0, row, len(widths) - 1, "", style)
        sheet.write_string(row, 0, text, style)
        sheet.set_row(row, _LINE_POINTS * _lines(text, sum(widths)) + 2)

    def heading(self, column: Column) -> str:
        return self.said(column.label) + (f"\n({column.unit})" if column.unit else "")

    def widths(self, table: Table) -> list[float]:
        found = []
        for index, column in enumerate(table.columns):
            cells = [
                self.said(shown(row[index], column.kind)) for row in table.rows if row[index] != ""
            ]
            words = [min(shown_width(word), 10) for word in self.heading(column).split()]
            found.append(min(max(4, *map(shown_width, cells), *words) + 2.0, _MOST_WIDTH))
        return [width * max(1, _LEAST_TOTAL_WIDTH / sum(found)) for width in found]

    def upper_headings(self, sheet: Any, table: Table, widths: list[float], style: Any) -> None:
        """A heading over several columns is merged across, and one without a lower tier down."""
        start = 0
        lines = 1
        for first, count in table.spans:
            if not first.above:
                sheet.merge_range(1, start, 2, start, "", style)
            else:
                if count > 1:
                    sheet.merge_range(1, start, 1, start + count - 1, "", style)
                text = self.said(first.above)
                sheet.write_string(1, start, text, style)
                lines = max(lines, _lines(text, sum(widths[start : start + count])))
            start += count
        sheet.set_row(1, _LINE_POINTS * lines + 2)

    def headings(self, sheet: Any, table: Table, widths: list[float]) -> int:
        """Written from the second row on. Returns the first row below them."""
        style = self.style(align="center", text_wrap=True, border=1, bg_color="#EEEEEE")
        last = 1
        if any(column.above for column in table.columns):
            self.upper_headings(sheet, table, widths, style)
            last = 2
        lines = 1
        for index, (column, width) in enumerate(zip(table.columns, widths, strict=True)):
            sheet.write_string(last if column.above else 1, index, self.heading(column), style)
            lines = max(lines, _lines(self.heading(column), width))
        sheet.set_row(last, _LINE_POINTS * lines + 2)
        return last + 1

    def cell(
        self, sheet: Any, place: tuple[int, int], column: Column, found: Any, bottom: int
    ) -> str:
        """Returns the text that may have to wrap."""
        value, marks = found if isinstance(found, Marked) else (found, "")
        style = partial(self.style, left=_FULL_LINE, right=_FULL_LINE, bottom=bottom)
        if value == "":
            sheet.write_blank(*place, None, style())
            return ""
        if column.is_number and value is not None:
            number = 100 * value if column.kind == "cm_s" else value
            digits = _number_format(value, column.kind, marks)
            sheet.write_number(
                *place, float(f"{number:.10g}"), style(num_format=digits, align="right")
            )
            return ""
        text = self.said(shown(found, column.kind))
        align = "right" if column.is_number else "left"
        sheet.write_string(*place, text, style(num_format="@", text_wrap=True, align=align))
        return text

    def cells(
        self, sheet: Any, at: int, table: Table, row: Any, widths: list[float], bottom: int
    ) -> None:
        lines = 1
        for index, (column, found) in enumerate(zip(table.columns, row, strict=True)):
            text = self.cell(sheet, (at, index), column, found, bottom)
            if shown_width(text) > widths[index] - 2:
                lines = max(lines, _lines(text, widths[index]))
        sheet.set_row(at, _LINE_POINTS * lines + 2)

    def add_table(self, name: str, table: Table) -> None:
        widths = self.widths(table)
        sheet = self.sheet(name, widths, len(table.rows))
        self.across(
            sheet, 0, f"{name}  {self.said(table.title)}", widths, bold=True, align="center"
        )
        start = self.headings(sheet, table, widths)
        sheet.repeat_rows(0, start - 1)
        sheet.freeze_panes(start, 0)
        for index, (row, below) in enumerate(zip(table.rows, [*table.rows[1:], None], strict=True)):
            # A hairline within a ship type or size, and a full one after it.
            continues = below is not None and below[0] in ("", row[0])
            self.cells(
                sheet, start + index, table, row, widths, _HAIRLINE if continues else _FULL_LINE
            )
        for index, note in enumerate([*map(self.said, table.notes), self.version_note]):
            self.across(sheet, start + len(table.rows) + index, note, widths, font_size=9)

    def add_contents(self, tables: dict[str, Table], cover: Cover) -> None:
        widths = [10.0, 70.0, 38.0]
        sheet = self.sheet(self.said(say("Contents")), widths)
        lines = [cover.title, self.version_note, *cover.notes, *cover.warnings]
        for row, text in enumerate(lines):
            self.across(sheet, row, self.said(text), widths, bold=not row or text in cover.warnings)
        for row, (name, table) in enumerate(tables.items(), len(lines) + 1):
            sheet.write_url(
                row, 0, f"internal:'{name}'!A1", self.style(font_color="#005A8F", underline=1), name
            )
            sheet.write_string(row, 1, self.said(table.title), self.style())
            sheet.write_string(row, 2, "\n".join(table.sources), self.style(text_wrap=True))


def workbook(tables: list[Table], cover: Cover, language: str) -> bytes:
    stream = io.BytesIO()
    with new_workbook(stream, translate(cover.title, language)) as opened:
        book = _Book(opened, language, cover.version)
        numbered = {
            book.said(say("Table {number}", number=index)): table
            for index, table in enumerate(tables, 1)
        }
        book.add_contents(numbered, cover)
        for name, table in numbered.items():
            book.add_table(name, table)
    return stream.getvalue()
