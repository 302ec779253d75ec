"""Result tables as headings and rows of text."""

from typing import Any

import pandas as pd

from berthing._tables.csv_files import records
from berthing._words.headings import HEADINGS
from berthing._words.numbers import WORD_KINDS, cell

MAX_TABLE_ROWS = 500


def view(frame: pd.DataFrame, columns: str) -> dict[str, Any]:
    kinds = {name: HEADINGS[name][1] for name in columns.split()}
    return {
        "headings": [HEADINGS[name][0] for name in kinds],
        "classes": [kind if kind in WORD_KINDS else "number" for kind in kinds.values()],
        "rows": [
            [cell(row[name], kind) for name, kind in kinds.items()]
            for row in records(frame[list(kinds)].head(MAX_TABLE_ROWS))
        ],
        "total": len(frame),
    }
