"""The dataset for other tools: a data package, a workbook and a citation file."""

import datetime
import hashlib
import io
import json
import zipfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import pandas as pd
import pyarrow.parquet as pq
import xlsxwriter

from berthing._config import paths
from berthing._config.records import to_yaml
from berthing._dataset.columns import Column

TITLE = "berthing: measured berthing velocities of ships"
RELEASE_DATE = "2026-12-21"  # of the release in `berthing.__version__`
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


def data_package(
    csv: bytes, columns: Sequence[Column], campaigns: list[dict[str, Any]], version: str
) -> dict[str, Any]:
    """Data Package 2.0."""
    return {
        "$schema": "https://datapackage.org/profiles/2.0/datapackage.json",
        "name": "berthing",
        "title": TITLE,
        "version": version,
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
                "mediatype": "text/csv",
                "encoding": "utf-8",
                "dialect": {"delimiter": ","},
                "hash": f"sha256:{hashlib.sha256(csv).hexdigest()}",
                "schema": {"fields": [_field(column) for column in columns], "primaryKey": ["id"]},
            }
        ],
    }


def _dictionary(columns: Sequence[Column]) -> pd.DataFrame:
    return pd.DataFrame(
        [(c.name, c.japanese, c.type, c.unit, c.description) for c in columns],
        columns=["column", "japanese", "type", "unit", "description"],
    )


def _name_one_system(stream: io.BytesIO) -> None:
    """Each entry of a zip's directory names the system that wrote it. Ours all say Unix."""
    with zipfile.ZipFile(stream) as archive:
        start, entries = archive.start_dir, archive.infolist()
    for entry in entries:
        stream.seek(start + 5)
        stream.write(b"\x03")
        start += 46 + len(entry.filename.encode()) + len(entry.extra) + len(entry.comment)


@contextmanager
def new_workbook(stream: io.BytesIO) -> Iterator[Any]:
    """A workbook in which no text becomes a formula or a link. Windows writes the same bytes."""
    options = {"strings_to_formulas": False, "strings_to_urls": False, "in_memory": True}
    with xlsxwriter.Workbook(stream, options) as book:
        book.set_properties({"title": TITLE, "created": _CREATED})
        yield book
    _name_one_system(stream)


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


def parquet(converted: Path, version: str) -> bytes:
    """pandas reads the version back as `attrs["version"]`; other tools find it in the metadata."""
    table = pq.read_table(converted)
    about = {"version": version, "PANDAS_ATTRS": json.dumps({"version": version})}
    stream = io.BytesIO()
    pq.write_table(table.replace_schema_metadata(table.schema.metadata | about), stream)
    return stream.getvalue()


def workbook(
    rows: pd.DataFrame, columns: Sequence[Column], campaigns: list[dict[str, Any]], version: str
) -> bytes:
    stream = io.BytesIO()
    with new_workbook(stream) as book:
        for part, start in enumerate(range(0, len(rows), _EXCEL_ROWS), 1):
            name = "measurements" if part == 1 else f"measurements {part}"
            add_sheet(book, name, rows.iloc[start : start + _EXCEL_ROWS])
        add_sheet(book, "dictionary", _dictionary(columns))
        add_sheet(book, "campaigns", pd.DataFrame(campaigns))
        add_sheet(book, "about", pd.DataFrame({"title": [TITLE], "version": [version]}))
    return stream.getvalue()


def citation(version: str, rows: int, sources: list[str]) -> str:
    """CITATION.cff. Its date is the release's, since the day of a build is no part of a result."""
    return to_yaml(
        {
            "cff-version": "1.2.0",
            "type": "dataset",
            "title": TITLE,
            "message": "Cite this dataset together with the sources listed under references.",
            "abstract": f"{rows} berthings, with design velocities by ship type and coverage.",
            "authors": [{"name": "The berthing project"}],
            "version": version,
            "date-released": RELEASE_DATE,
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
