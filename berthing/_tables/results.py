"""The result tables: written from their rows, and read back by name with their types."""

from collections.abc import Iterable, Mapping
from dataclasses import fields
from pathlib import Path
from typing import Any

import pandas as pd

from berthing._config import paths
from berthing._config.files import write_file
from berthing._language.errors import damaged_result
from berthing._tables.csv_files import read_csv, to_csv
from berthing._tables.declare import DECLARED
from berthing._tables.dictionary import DICTIONARY, column_types

Results = Mapping[type, Iterable[Any] | pd.DataFrame]


def frame_of(row: type, rows: Iterable[Any] | pd.DataFrame) -> pd.DataFrame:
    """The declared columns, which a table has even when it has no rows."""
    columns = list(DECLARED[row].columns)
    if isinstance(rows, pd.DataFrame):
        return rows[columns]
    names = [field.name for field in fields(row)]
    return pd.DataFrame([[getattr(one, name) for name in names] for one in rows], columns=columns)


def write_tables(results: Results) -> None:
    for row, rows in results.items():
        write_file(paths.TABLES / f"{DECLARED[row].name}.csv", to_csv(frame_of(row, rows)))


def declared(study: Path | None = None) -> list[str]:
    """The names of a study's tables, or else of those of the study in use."""
    return list(column_types(study or paths.current_study()))


def read_table(name: str, study: Path = Path()) -> pd.DataFrame:
    if (types := column_types(study).get(name)) is None:
        raise damaged_result(study / DICTIONARY)
    frame = read_csv(study / paths.TABLES / f"{name}.csv", [c for c in types if types[c] is str])
    return frame if len(frame) else frame.astype({c: types.get(c, str) for c in frame})
