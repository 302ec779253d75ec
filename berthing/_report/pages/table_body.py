"""A table's rows as HTML. A page has tens of thousands of cells, which a template writes slowly."""

from collections.abc import Sequence
from html import escape
from typing import Any

from berthing._language.text import translate
from berthing._report.content.table import Column, Table, shown


def _cell(column: Column, value: Any, language: str, rows: int) -> str:
    span = f' rowspan="{rows}"' if column.merged else ""
    text = escape(translate(shown(value, column.kind), language))
    return f'<td class="{column.style}"{span}>{text}</td>'


def _run(columns: Sequence[Column], rows: list[Sequence[Any]], language: str) -> str:
    lines = (
        "".join(
            _cell(column, value, language, len(rows))
            for column, value in zip(columns, row, strict=True)
            if not (column.merged and index)
        )
        for index, row in enumerate(rows)
    )
    return "".join(f"<tr>{line}</tr>\n" for line in lines)


def table_body(table: Table, language: str) -> str:
    return "".join(f"<tbody>\n{_run(table.columns, run, language)}</tbody>\n" for run in table.runs)
