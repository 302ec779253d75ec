"""The publications' printed tables, checked against their source records."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pandas as pd

from berthing._config import paths
from berthing._config.records import Record, VersionedRecord, read_record
from berthing._dataset.printed import printed
from berthing._language.errors import BerthingError, Problem
from berthing._language.text import say
from berthing._provenance.fingerprints import text_checksum

PUBLICATIONS = (
    *("note864", "note170", "ueda2000", "nagao2003", "pari2021"),
    *("kds2024", "note309", "pianc2002"),  # for design only; they have no result to reproduce
)
# By pandera's name for the check that failed.
_REMEDIES = {
    "not_nullable": say("Expected a value. Restore the cell."),
    "sign": say("Expected no negative number. Restore the cell."),
    "field_uniqueness": say("The row repeats another's key. Restore the table."),
}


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


def _cells(name: str, rows: pd.DataFrame, about: PrintedTable) -> Iterator[tuple[Any, ...]]:
    for header, cells in rows.items():
        kind = "text" if header in about.text else "signed" if header in about.signed else "number"
        for number, value in enumerate(cells.to_numpy(object, na_value=None), 2):
            if value is not None or header not in about.optional:
                yield name, number, header, value, kind


def _keys(name: str, rows: pd.DataFrame, about: PrintedTable) -> Iterator[tuple[Any, ...]]:
    if about.key and set(about.key) <= set(rows):
        keys = zip(*(rows[header].tolist() for header in about.key), strict=True)
        for number, key in enumerate(keys, 2):
            yield name, number, ", ".join(about.key), f"{name} {key}", "key"


def _cell_problems(found: list[tuple[Any, ...]]) -> Iterator[Problem]:
    """The cells of all tables are checked by their kind, since pandera's cost is per column."""
    import pandera.pandas as pa  # slow to import, and only validation needs it

    number = pa.Check.str_matches(r"-?\d+(\.\d+)?(E[-+]\d+)?$")
    schemas = {
        "text": pa.SeriesSchema("str"),
        "signed": pa.SeriesSchema("str", number),
        "number": pa.SeriesSchema("str", [number, pa.Check.str_matches("[^-]", error="sign")]),
        "key": pa.SeriesSchema("str", unique=True, report_duplicates="exclude_first"),
    }
    cells = pd.DataFrame(found, columns=["file", "row", "column", "value", "kind"])
    for kind, values in cells["value"].astype("str").groupby(cells["kind"]):
        try:
            schemas[kind].validate(values, lazy=True)
        except pa.errors.SchemaErrors as errors:
            for at, check in errors.failure_cases[["index", "check"]].to_numpy():
                file, row, column, value, _ = found[at]
                message = _REMEDIES.get(check, say("Expected a number. Restore the cell."))
                yield Problem(message, file, row, column, None if kind == "key" else value)


def _record_problems(name: str, count: int, checksum: str, about: PrintedTable) -> list[Problem]:
    message = say(
        "The table differs from its source record. Restore it; or, to mend a transcription, "
        "record rows: {count} and sha256: {checksum}.",
        count=count,
        checksum=checksum,
    )
    return [] if (count, checksum) == (about.rows, about.sha256) else [Problem(message, name)]


def validate_publications(study: Path = Path()) -> tuple[dict[str, Any], list[Problem]]:
    """Each publication's record, and the faults of its tables."""
    described = {}
    problems = []
    cells: list[tuple[Any, ...]] = []
    for name in PUBLICATIONS:
        try:
            publication = read_publication(name, study)
            for table, about in publication.tables.items():
                file = (paths.PUBLISHED / name / f"{table}.csv").as_posix()
                rows = printed(name, table, study, text=True)
                cells += [*_cells(file, rows, about), *_keys(file, rows, about)]
                problems += _record_problems(file, len(rows), text_checksum(study / file), about)
            described[name] = publication.model_dump(include={"citation", "transcription"})
        except BerthingError as error:
            problems += error.problems
    return described, [*problems, *_cell_problems(cells)]
