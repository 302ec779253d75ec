"""Numbers, codes and tables in the reader's language."""

import math
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import pandas as pd

from berthing._files.records import read_yaml
from berthing._tables.csv_files import records
from berthing._words.names import LANGUAGES, case_name, name_of

MAX_TABLE_ROWS = 500
_WORDS = ("text", "prose", "code", "codes", "case")


@cache
def labels() -> dict[str, dict[str, list[Any]]]:
    return dict(read_yaml(Path(__file__).with_name("labels.yaml")))


def _significant(value: float, digits: int) -> str:
    if value == 0 or not 1e-6 <= abs(value) < 1e9:
        return f"{value:.3g}"
    decimals = max(digits - 1 - math.floor(math.log10(abs(value))), 0)
    text = f"{value:,.{decimals}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def number(value: float, kind: str | int) -> str:
    """`kind` is a number of decimals, or a name of labels.yaml."""
    if kind == "probability":
        return "< 0.0001" if value < 1e-4 else "> 0.9999" if value > 0.9999 else f"{value:.4f}"
    if kind == "coverage":
        return "> 99.9" if value > 99.9 else f"{value:.1f}"
    if kind in ("significant", "exact"):
        text = _significant(value, 4 if kind == "significant" else 6)
    elif kind == "cm_s":
        text = f"{100 * value:,.1f}"
    else:
        text = f"{value:z,.{0 if kind == 'count' else kind}f}"
    return text.replace("-", "\u2212")


@dataclass(frozen=True)
class Formatter:
    language: str

    def pick(self, english: Any, japanese: Any) -> Any:
        return (english, japanese)[LANGUAGES.index(self.language)]

    def code(self, value: object) -> str:
        own = labels()["codes"].get(str(value))
        return self.pick(*own) if own else name_of(str(value), self.language)

    def listed(self, values: Any) -> str:
        return str(self.pick(", ", "、").join(map(self.code, values)))

    def cell(self, value: Any, kind: str | int) -> str:
        if value is None:
            return "\u2013"
        if kind == "code":
            return self.code(value)
        if kind == "codes":
            return self.listed(value.split())
        if kind == "case":
            return case_name(value, self.language)
        return str(value) if kind in _WORDS else number(value, kind)

    def view(self, frame: pd.DataFrame, columns: str) -> dict[str, Any]:
        """The named columns as headings and rows of text."""
        specs = {name: labels()["columns"][name] for name in columns.split()}
        return {
            "headings": [self.pick(*spec[:2]) for spec in specs.values()],
            "classes": [spec[2] if spec[2] in _WORDS else "number" for spec in specs.values()],
            "rows": [
                [self.cell(row[name], spec[2]) for name, spec in specs.items()]
                for row in records(frame[list(specs)].head(MAX_TABLE_ROWS))
            ],
            "total": len(frame),
        }
