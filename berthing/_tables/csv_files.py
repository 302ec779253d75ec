"""Result tables as CSV: rounded, in a fixed order, and safe to open in a spreadsheet."""

import io
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import pandas as pd

from berthing._files import paths
from berthing._files.whole import write_file
from berthing._words.errors import damaged_result

# A spreadsheet runs a cell that starts with one of these. A leading apostrophe stops it.
_FORMULA_START = r"^('*[=+\-@\t\r])"
_NAMES = ("id", "campaign", "berth", "left_out", "record_no", "ship_name", "port", "case")
_NOISE = 1e-12

Row = dict[str, Any]


def table(rows: Iterable[Row], columns: str) -> pd.DataFrame:
    """A table that has its columns (named with spaces between) even when it has no rows."""
    return pd.DataFrame(list(rows), columns=columns.split())


def to_csv(frame: pd.DataFrame, digits: int = 6) -> str:
    safe = frame.infer_objects()
    for name, column in safe.items():
        if pd.api.types.is_float_dtype(column):
            safe[name] = column.mask(column.abs() < _NOISE, 0.0)
        elif column.dtype == "str":
            safe[name] = column.str.replace(_FORMULA_START, r"'\1", regex=True)

    def number(value: float) -> str:
        return f"{value:.0f}" if 10**digits <= abs(value) < 1e15 else f"{value:.{digits}g}"

    return str(safe.to_csv(index=False, lineterminator="\n", float_format=number))


def from_csv(content: bytes) -> pd.DataFrame:
    frame = pd.read_csv(
        io.BytesIO(content),
        encoding="utf-8",
        keep_default_na=False,
        na_values=[""],
        dtype=dict.fromkeys(_NAMES, "str"),
        low_memory=False,
    )
    if frame.empty:  # without rows pandas cannot tell numbers, and would refuse arithmetic
        return frame.astype(float)
    for name, column in frame.items():
        if column.dtype == "str":
            frame[name] = column.str.replace("^'" + _FORMULA_START[1:], r"\1", regex=True)
    return frame


def read_csv(path: Path) -> pd.DataFrame:
    try:
        return from_csv(path.read_bytes())
    except (FileNotFoundError, ValueError) as error:
        raise damaged_result(path) from error


def write_tables(tables: Mapping[str, pd.DataFrame]) -> None:
    for name, frame in tables.items():
        write_file(paths.TABLES / f"{name}.csv", to_csv(frame))


def read_tables() -> dict[str, pd.DataFrame]:
    return {file.stem: read_csv(file) for file in paths.files_under(paths.TABLES)}


def records(frame: pd.DataFrame) -> list[Row]:
    """Rows as plain Python values, with None for what is missing."""
    names = list(frame.columns)
    return [
        {name: None if pd.isna(value) else value for name, value in zip(names, row, strict=True)}
        for row in frame.to_numpy(dtype=object).tolist()
    ]
