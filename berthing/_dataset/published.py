"""The publications' printed tables, checked against their source records."""

from pathlib import Path
from typing import Any

import pandas as pd

from berthing._config import paths
from berthing._config.records import Record, VersionedRecord, read_record
from berthing._dataset.printed import printed
from berthing._language.errors import BerthingError, Problem
from berthing._language.text import say
from berthing._provenance.fingerprints import text_checksum
from berthing._tables.csv_files import records

PUBLICATIONS = (
    *("note864", "note170", "ueda2000", "nagao2003", "pari2021"),
    *("kds2024", "note309", "pianc2002"),  # for design only; they have no result to reproduce
)


class PrintedTable(Record):
    """Columns are numbers unless listed in `text`, and filled unless listed in `optional`."""

    printed_in: str
    rows: int
    sha256: str
    key: list[str] = []
    text: list[str] = []
    optional: list[str] = []
    signed: list[str] = []


class Publication(VersionedRecord):
    citation: str
    transcription: str
    terms_of_use: str
    tables: dict[str, PrintedTable]


def read_publication(name: str, study: Path = Path()) -> Publication:
    return read_record(study / paths.PUBLISHED / name / "source.yaml", Publication)


def _cells(name: str, rows: pd.DataFrame, about: PrintedTable) -> list[tuple[Any, ...]]:
    def kind(header: str) -> str:
        return "text" if header in about.text else "signed" if header in about.signed else "number"

    return [
        (name, number, header, value, kind(header), header in about.optional)
        for number, row in enumerate(records(rows), 2)
        for header, value in row.items()
    ]


def _cell_problems(found: list[tuple[Any, ...]]) -> list[Problem]:
    """All tables as one list of cells, because pandera's cost is per column."""
    import pandera.pandas as pa  # slow to import, and only validation needs it

    cells = pd.DataFrame(found, columns=["file", "row", "column", "value", "kind", "optional"])
    text = cells["value"].astype("str").fillna("")
    is_number = text.str.fullmatch(r"-?\d+(\.\d+)?(E[-+]\d+)?")
    rules = {
        "Expected a value": cells["optional"] | (text != ""),
        "Expected a number": (cells["kind"] == "text") | (text == "") | is_number,
        "Expected no negative number": (cells["kind"] != "number") | ~text.str.startswith("-"),
    }
    checks = [pa.Check(lambda _, holds=holds: holds, error=rule) for rule, holds in rules.items()]
    try:
        pa.SeriesSchema(checks=checks).validate(text, lazy=True)
    except pa.errors.SchemaErrors as errors:
        cases = zip(errors.failure_cases["index"], errors.failure_cases["check"], strict=True)
        return [
            Problem(say("{rule}. Restore the cell.", rule=rule), *found[at][:4])
            for at, rule in cases
        ]
    return []


def _table_problems(
    name: str, rows: pd.DataFrame, about: PrintedTable, checksum: str
) -> list[Problem]:
    problems = []
    if about.key and set(about.key) <= set(rows):
        for index in rows.index[rows.duplicated(about.key)]:
            message = say("The row repeats another's key. Restore the table.")
            problems.append(Problem(message, name, index + 2, ", ".join(about.key)))
    if (len(rows), checksum) != (about.rows, about.sha256):
        message = say(
            "The table differs from its source record. Restore it; or, to mend a transcription, "
            "record rows: {count} and sha256: {checksum}.",
            count=len(rows),
            checksum=checksum,
        )
        problems.append(Problem(message, name))
    return problems


def validate_publications(study: Path = Path()) -> tuple[dict[str, Any], list[Problem]]:
    """Each publication's record, and the faults of its tables."""
    described, problems, cells = {}, [], []
    for name in PUBLICATIONS:
        try:
            publication = read_publication(name, study)
            for table, about in publication.tables.items():
                path, rows = (
                    paths.PUBLISHED / name / f"{table}.csv",
                    printed(name, table, study, text=True),
                )
                cells += _cells(path.as_posix(), rows, about)
                problems += _table_problems(
                    path.as_posix(), rows, about, text_checksum(study / path)
                )
            described[name] = publication.model_dump(include={"citation", "transcription"})
        except BerthingError as error:
            problems += error.problems
    return described, problems + (_cell_problems(cells) if cells else [])
