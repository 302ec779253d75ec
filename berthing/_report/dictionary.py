"""`dictionary.csv`: every column of every result table, from its declaration."""

import csv
import io
from dataclasses import fields
from typing import get_args

from berthing._language.headings import HEADINGS, stored_unit
from berthing._language.meanings import MEANINGS, TABLE_MEANINGS
from berthing._language.text import translate
from berthing._tables.declare import columns_of
from berthing._tables.results import declared

_TYPES = {str: "string", int: "integer", float: "number", bool: "boolean"}
_HEADER = "table column type may_be_empty unit meaning meaning_ja table_meaning table_meaning_ja"


def _meaning(table: str, column: str) -> str:
    return (
        MEANINGS.get(f"{table}.{column}") or MEANINGS.get(column) or HEADINGS.get(column, ("",))[0]
    )


def dictionary_csv() -> str:
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(_HEADER.split())
    for table, row in declared().items():
        about = TABLE_MEANINGS.get(table, "")
        for (column, kind), field in zip(columns_of(row).items(), fields(row), strict=True):
            meaning, optional = _meaning(table, column), type(None) in get_args(field.type)
            writer.writerow(
                [
                    table,
                    column,
                    _TYPES[kind],
                    optional,
                    stored_unit(column),
                    meaning,
                    translate(meaning, "ja"),
                    about,
                    translate(about, "ja"),
                ]
            )
    return "\ufeff" + text.getvalue()  # Excel needs the byte-order mark to read Japanese in UTF-8
