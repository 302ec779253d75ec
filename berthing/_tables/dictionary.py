"""`dictionary.csv`: every column of every result table, from its declaration.

Readers take the columns' types from this file, and so need none of the code that computes them.
"""

import csv
import io
from collections.abc import Iterable
from pathlib import Path
from typing import get_args

from berthing._config import paths
from berthing._language.errors import damaged_result
from berthing._language.text import translate
from berthing._tables.declare import ResultTable

DICTIONARY = paths.REPORTS / "dictionary.csv"
_TYPE_NAMES = {str: "string", int: "integer", float: "number", bool: "boolean"}
_HEADER = "table column type may_be_empty unit meaning meaning_ja table_meaning table_meaning_ja"


def dictionary_csv(tables: Iterable[ResultTable]) -> str:
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(_HEADER.split())
    for table in tables:
        for name, column in table.columns.items():
            kind, *may_be_none = get_args(table.types[name]) or [table.types[name]]
            meaning = column.meaning or column.heading
            writer.writerow(
                [
                    table.name,
                    name,
                    _TYPE_NAMES[kind],
                    bool(may_be_none),
                    column.stored_unit(name),
                    meaning,
                    translate(meaning, "ja"),
                    table.meaning,
                    translate(table.meaning, "ja"),
                ]
            )
    return "\ufeff" + text.getvalue()  # Excel needs the byte-order mark to read Japanese in UTF-8


def column_types(study: Path) -> dict[str, dict[str, type]]:
    """By table and column. A study of the first release has no dictionary, and reads ours."""
    file = study / DICTIONARY
    if not file.is_file():
        file = paths.shipped_study() / DICTIONARY
    by_name = {name: kind for kind, name in _TYPE_NAMES.items()}
    found: dict[str, dict[str, type]] = {}
    try:
        with file.open(encoding="utf-8-sig", newline="") as stream:
            for row in csv.DictReader(stream):
                found.setdefault(row["table"], {})[row["column"]] = by_name[row["type"]]
    except (OSError, ValueError, KeyError, csv.Error) as error:
        raise damaged_result(study / DICTIONARY) from error
    return found
