"""All result tables by name: written from their rows, and read back with their types."""

import importlib
from collections.abc import Iterable, Mapping
from dataclasses import fields
from pathlib import Path
from typing import Any

import pandas as pd

from berthing._config import paths
from berthing._config.files import write_file
from berthing._tables.csv_files import read_csv, to_csv
from berthing._tables.declare import NAMES, columns_of

_TOPICS = ("fits", "berths", "distributions", "designs", "publications", "revisions")

Results = Mapping[type, Iterable[Any] | pd.DataFrame]


def declared() -> dict[str, type]:
    topics = [importlib.import_module(f"berthing._tables.{topic}") for topic in _TOPICS]
    return {
        NAMES[row]: row for topic in topics for row in NAMES if row.__module__ == topic.__name__
    }


def frame_of(row: type, rows: Iterable[Any] | pd.DataFrame) -> pd.DataFrame:
    """The declared columns, which a table has even when it has no rows."""
    columns = list(columns_of(row))
    if isinstance(rows, pd.DataFrame):
        return rows[columns]
    names = [field.name for field in fields(row)]
    return pd.DataFrame([[getattr(one, name) for name in names] for one in rows], columns=columns)


def write_tables(results: Results) -> None:
    for row, rows in results.items():
        write_file(paths.TABLES / f"{NAMES[row]}.csv", to_csv(frame_of(row, rows)))


def read_table(name: str, study: Path = Path()) -> pd.DataFrame:
    types = columns_of(declared()[name])
    frame = read_csv(study / paths.TABLES / f"{name}.csv", [c for c in types if types[c] is str])
    return frame if len(frame) else frame.astype({c: types.get(c, str) for c in frame})


def read_tables() -> dict[str, pd.DataFrame]:
    return {name: read_table(name) for name in declared()}
