"""Tables as CSV: rounded, in a fixed order, and safe to open in a spreadsheet."""

import io
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import pandas as pd

from berthing._language.errors import damaged_result

# A spreadsheet runs a cell that starts with one of these. A leading apostrophe stops it.
_FORMULA_START = r"^('*[=+\-@\t\r])"

_NOISE = 1e-12

Row = dict[str, Any]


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


def from_csv(content: bytes, text_columns: Iterable[str]) -> pd.DataFrame:
    frame = pd.read_csv(
        io.BytesIO(content),
        encoding="utf-8",
        keep_default_na=False,
        na_values=[""],
        dtype=dict.fromkeys(text_columns, "str"),
        low_memory=False,
    )
    for name, column in frame.items():
        if column.dtype == "str":
            frame[name] = column.str.replace("^'" + _FORMULA_START[1:], r"\1", regex=True)
    return frame


def read_csv(path: Path, text_columns: Iterable[str]) -> pd.DataFrame:
    try:
        return from_csv(path.read_bytes(), text_columns)
    except (FileNotFoundError, ValueError) as error:
        raise damaged_result(path) from error


def records(frame: pd.DataFrame) -> list[Row]:
    """Rows as plain Python values, with None for what is missing."""
    names = list(frame.columns)
    return [
        {name: None if pd.isna(value) else value for name, value in zip(names, row, strict=True)}
        for row in frame.to_numpy(dtype=object).tolist()
    ]
