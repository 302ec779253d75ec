"""The dataset for other tools: a data package, a workbook and a citation file."""

import datetime
import hashlib
import io
from typing import Any

import pandas as pd
import xlsxwriter

from berthing._dataset.columns import COLUMNS, Column
from berthing._files import paths
from berthing._files.records import to_yaml

TITLE = "berthing: measured berthing velocities of ships"
_EXCEL_ROWS = 1_048_575
_CREATED = datetime.datetime(2015, 9, 1)  # any fixed date makes the bytes repeatable


def _field(column: Column) -> dict[str, Any]:
    constraints: dict[str, Any] = {"required": column.required}
    if column.limits:
        constraints |= {"minimum": column.limits[0], "maximum": column.limits[1]}
    if column.choices:
        constraints["enum"] = list(column.choices)
    field = {"name": column.name, "type": column.type, "title": column.japanese}
    unit = {"unit": column.unit} if column.unit else {}
    return field | {"description": column.description, "constraints": constraints} | unit


def data_package(csv: bytes, campaigns: list[dict[str, Any]]) -> dict[str, Any]:
    return {
        "name": "berthing",
        "title": TITLE,
        "description": (
            "One row per berthing. In the CSV, text that a spreadsheet would run as a formula "
            "has an apostrophe put before it. Each source keeps its own terms of use."
        ),
        "sources": [{"title": campaign["citation"]} for campaign in campaigns],
        "resources": [
            {
                "name": "measurements",
                "type": "table",
                "path": paths.MEASUREMENTS_CSV.name,
                "format": "csv",
                "encoding": "utf-8",
                "dialect": {"csv": {"delimiter": ","}},
                "hash": f"sha256:{hashlib.sha256(csv).hexdigest()}",
                "schema": {"fields": [_field(column) for column in COLUMNS], "primaryKey": ["id"]},
            }
        ],
    }


def dictionary() -> pd.DataFrame:
    return pd.DataFrame(
        [(c.name, c.japanese, c.type, c.unit, c.description) for c in COLUMNS],
        columns=["column", "japanese", "type", "unit", "description"],
    )


def new_workbook(stream: io.BytesIO) -> Any:
    """A workbook in which no text becomes a formula or a link."""
    options = {"strings_to_formulas": False, "strings_to_urls": False, "in_memory": True}
    book = xlsxwriter.Workbook(stream, options)
    book.set_properties({"title": TITLE, "created": _CREATED})
    return book


def add_sheet(book: Any, name: str, frame: pd.DataFrame) -> None:
    sheet = book.add_worksheet(name)
    sheet.freeze_panes(1, 0)
    sheet.write_row(0, 0, list(frame), book.add_format({"bold": True, "bottom": 1}))
    sheet.autofilter(0, 0, len(frame), frame.shape[1] - 1)
    for index, (header, column) in enumerate(frame.reset_index(drop=True).items()):
        filled = column.dropna()
        write = sheet.write_string if column.dtype == "str" else sheet.write
        for row, value in zip(filled.index.tolist(), filled.tolist(), strict=True):
            write(row + 1, index, value)
        longest = max(len(str(value)) for value in [header, *filled.head(200)])
        sheet.set_column(index, index, min(longest + 4, 60))


def workbook(rows: pd.DataFrame, campaigns: list[dict[str, Any]]) -> bytes:
    stream = io.BytesIO()
    with new_workbook(stream) as book:
        for part, start in enumerate(range(0, len(rows), _EXCEL_ROWS), 1):
            name = "measurements" if part == 1 else f"measurements {part}"
            add_sheet(book, name, rows.iloc[start : start + _EXCEL_ROWS])
        add_sheet(book, "dictionary", dictionary())
        add_sheet(book, "campaigns", pd.DataFrame(campaigns))
    return stream.getvalue()


def citation(csv: bytes, rows: int, sources: list[str]) -> str:
    """CITATION.cff. The version is the data's checksum, so a citation names exact numbers."""
    return to_yaml(
        {
            "cff-version": "1.2.0",
            "type": "dataset",
            "title": TITLE,
            "message": "Cite this dataset together with the sources listed under references.",
            "abstract": f"{rows} berthings, with design velocities by ship type and coverage.",
            "authors": [{"name": "The berthing project"}],
            "version": f"data-{hashlib.sha256(csv).hexdigest()[:12]}",
            "references": [
                {"type": "generic", "title": source, "authors": [{"name": "As named in the title"}]}
                for source in dict.fromkeys(sources)
            ],
        }
    )


def counted(campaigns: list[dict[str, Any]], rows: pd.DataFrame) -> list[dict[str, Any]]:
    """Each campaign's record, with how many of its rows were selected."""
    selected = rows["campaign"].value_counts()
    carried = rows["campaign"][rows["velocity_m_s"].isna()].value_counts()
    return [
        {
            "campaign": (name := one["campaign"]),
            "rows_read": one["rows_read"],
            "n": int(selected.get(name, 0)),
            "n_from_summary": int(carried.get(name, 0)),
        }
        | one
        for one in campaigns
    ]
