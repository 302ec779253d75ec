"""The publications' printed tables, checked against their source records."""

from pathlib import Path
from typing import Any

import pandas as pd

from berthing._base import paths
from berthing._base.errors import BerthingError, Problem, refusal
from berthing._base.provenance import text_checksum
from berthing._base.records import Record, VersionedRecord, read_record

PUBLICATIONS = ("note864", "note170", "ueda2000", "nagao2003", "pari2021")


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


def printed(
    publication: str, table: str, study: Path = Path(), *, text: bool = False
) -> pd.DataFrame:
    """A printed table. With `text`, cells keep their digits, which give their precision."""
    path = study / paths.PUBLISHED / publication / f"{table}.csv"
    try:
        return pd.read_csv(path, encoding="utf-8", dtype="str" if text else None)
    except (OSError, ValueError) as error:
        raise refusal("The table is missing or damaged. Restore it from Git.", str(path)) from error


def _cell_problems(cells: pd.DataFrame, about: PrintedTable, name: str) -> list[Problem]:
    import pandera.pandas as pa  # slow to import, and only validation needs it

    def column(header: str) -> pa.Column:
        sign, kind = ("-?", "a number") if header in about.signed else ("", "a number from 0 up")
        number = pa.Check.str_matches(rf"^{sign}\d+(\.\d+)?(E[-+]\d+)?$", error=f"Expected {kind}")
        checks = [] if header in about.text else [number]
        return pa.Column(checks=checks, nullable=header in about.optional)

    problems = []
    try:
        pa.DataFrameSchema({header: column(header) for header in cells}).validate(cells, lazy=True)
    except pa.errors.SchemaErrors as errors:
        for case in errors.failure_cases.to_dict("records"):
            empty = case["check"] == "not_nullable"
            message = f"{'Expected a value' if empty else case['check']}. Restore the cell."
            value = None if empty else str(case["failure_case"])
            problems.append(Problem(message, name, int(case["index"]) + 2, case["column"], value))
    if about.key and set(about.key) <= set(cells):
        for index in cells.index[cells.duplicated(about.key)]:
            message = "The row repeats another's key. Restore the table."
            problems.append(Problem(message, name, index + 2, ", ".join(about.key)))
    return problems


def validate_publications(study: Path = Path()) -> tuple[dict[str, Any], list[Problem]]:
    """Each publication's record, and the faults of its tables."""
    records, problems = {}, []
    for name in PUBLICATIONS:
        try:
            publication = read_publication(name, study)
            for table, about in publication.tables.items():
                path = paths.PUBLISHED / name / f"{table}.csv"
                cells = printed(name, table, study, text=True)
                problems += _cell_problems(cells, about, path.as_posix())
                checksum = text_checksum(study / path)
                if (len(cells), checksum) != (about.rows, about.sha256):
                    message = (
                        "The table differs from its source record. Restore it; or, to mend a "
                        f"transcription, record rows: {len(cells)} and sha256: {checksum}."
                    )
                    problems.append(Problem(message, path.as_posix()))
            records[name] = publication.model_dump(include={"citation", "transcription"})
        except BerthingError as error:
            problems += error.problems
    return records, problems
