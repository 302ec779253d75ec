"""The dataset for other tools: a data package, Parquet and a workbook."""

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
from berthing._config.params import Params
from berthing._config.publish import TITLE
from berthing._dataset.citing import Cited, package_credits
from berthing._dataset.columns import Column, study_columns
from berthing._dataset.withholding import withholding_notes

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
    csv: bytes, params: Params, campaigns: list[dict[str, Any]], version: str
) -> dict[str, Any]:
    """Data Package 2.0."""
    columns = study_columns(params.conditions)
    description = (
        "One row per berthing. In the CSV, text that a spreadsheet would run as a formula "
        "has an apostrophe put before it. Each source keeps its own terms of use."
    )
    return {
        "$schema": "https://datapackage.org/profiles/2.0/datapackage.json",
        "name": "berthing",
        **package_credits(params.publish),
        "version": version,
        "description": " ".join([description, *withholding_notes(params)]),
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
def new_workbook(stream: io.BytesIO, title: str = TITLE) -> Iterator[Any]:
    """A workbook in which no text becomes a formula or a link. Windows writes the same bytes."""
    options = {"strings_to_formulas": False, "strings_to_urls": False, "in_memory": True}
    with xlsxwriter.Workbook(stream, options) as book:
        book.set_properties({"title": title, "created": _CREATED})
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


def _about(params: Params, version: str) -> pd.DataFrame:
    cited = Cited.of(params.publish, version)
    facts = {
        "title": cited.title,
        "version": version,
        "citation": cited.reference,
        "licence": cited.licence,
        "withheld": " ".join(withholding_notes(params)),
    }
    return pd.DataFrame([{name: str(fact) for name, fact in facts.items() if fact}])


def workbook(
    rows: pd.DataFrame, params: Params, campaigns: list[dict[str, Any]], version: str
) -> bytes:
    stream = io.BytesIO()
    with new_workbook(stream, params.publish.title) as book:
        for part, start in enumerate(range(0, len(rows), _EXCEL_ROWS), 1):
            name = "measurements" if part == 1 else f"measurements {part}"
            add_sheet(book, name, rows.iloc[start : start + _EXCEL_ROWS])
        add_sheet(book, "dictionary", _dictionary(study_columns(params.conditions)))
        add_sheet(book, "campaigns", pd.DataFrame(campaigns))
        add_sheet(book, "about", _about(params, version))
    return stream.getvalue()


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
        | {key: value for key, value in one.items() if key != "checks"}
        for one in campaigns
    ]
