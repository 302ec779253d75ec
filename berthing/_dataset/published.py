"""The publications' printed tables, checked against their source records."""

from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

import pandas as pd

from berthing._config import paths
from berthing._config.records import Record, VersionedRecord, read_record
from berthing._dataset.printed import corrections_path, printed
from berthing._dataset.printed_corrections import read_corrections
from berthing._dataset.proofreading import (
    PROOFREAD_FILE,
    checked_ids,
    read_checks,
    standing,
    table_stamps,
)
from berthing._dataset.source import CORRECTIONS_FILE
from berthing._language.checks import suggest
from berthing._language.errors import BerthingError, Problem
from berthing._language.known import once_checked
from berthing._language.text import say
from berthing._provenance.fingerprints import text_checksum

PUBLICATIONS = (
    *("note864", "note170", "ueda2000", "nagao2003", "pari2021"),
    *("kds2024", "note309", "pianc2002"),  # for design only; they have no result to reproduce
)
NUMBER = r"-?\d+(\.\d+)?(E[-+]\d+)?"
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
    is_printed: bool = True


class Publication(VersionedRecord):
    citation: str
    transcription: str
    terms_of_use: str
    tables: dict[str, PrintedTable]

    @property
    def printed_tables(self) -> dict[str, PrintedTable]:
        """Those that can be compared with a print."""
        return {name: about for name, about in self.tables.items() if about.is_printed}


class Printed(NamedTuple):
    """A table's `rows` as text. `file` is its name in messages."""

    file: str
    rows: pd.DataFrame
    about: PrintedTable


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


def cell_problems(tables: Iterable[Printed]) -> Iterator[Problem]:
    """The cells of all tables are checked by their kind, since pandera's cost is per column."""
    import pandera.pandas as pa  # slow to import, and only validation needs it

    number = pa.Check.str_matches(f"{NUMBER}$")
    schemas = {
        "text": pa.SeriesSchema("str"),
        "signed": pa.SeriesSchema("str", number),
        "number": pa.SeriesSchema("str", [number, pa.Check.str_matches("[^-]", error="sign")]),
        "key": pa.SeriesSchema("str", unique=True, report_duplicates="exclude_first"),
    }
    found = [cell for table in tables for cell in (*_cells(*table), *_keys(*table))]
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


def _stray_problems(study: Path) -> Iterator[Problem]:
    """A record in a misnamed folder would be ignored."""
    for name in paths.names_under(study, paths.PROOFREAD):
        folder, _, file = name.removeprefix(f"{paths.PROOFREAD.as_posix()}/").rpartition("/")
        is_read = folder in PUBLICATIONS and file in (PROOFREAD_FILE, CORRECTIONS_FILE)
        if file.endswith((".yaml", ".yml")) and not is_read:
            message = say(
                "This would be ignored. A folder here has a publication's name, and holds "
                "proofread.yaml and corrections.yaml."
            )
            yield Problem(message, name)


def _unknown_tables(name: str, publication: Publication, study: Path) -> Iterator[Problem]:
    file = corrections_path(name)
    for correction in read_corrections(study, file):
        if correction.table not in publication.tables:
            hint = suggest(correction.table, publication.tables)
            message = say("The publication has no such table. {hint}", hint=hint)
            yield Problem(message, file.as_posix(), value=correction.table)


def _described(
    name: str, publication: Publication, tables: Mapping[str, pd.DataFrame], study: Path
) -> dict[str, Any]:
    """With the checks that stand in each table."""
    checks = read_checks(study, paths.PROOFREAD / name)
    found = {
        table: standing(checks, table_stamps(name, table, tables[table])) if checks else []
        for table in publication.printed_tables
    }
    is_whole = all(len(checked_ids(own)) == len(tables[table]) for table, own in found.items())
    remark = publication.transcription
    return {
        "citation": publication.citation,
        "transcription": once_checked(remark) if is_whole else remark,
        "tables": {
            table: {"rows": len(tables[table]), "checks": [one.model_dump() for one in own]}
            for table, own in found.items()
        },
    }


def validate_publications(study: Path = Path()) -> tuple[dict[str, Any], list[Problem]]:
    """Each publication's record, and the faults of its tables as they are corrected."""
    described = {}
    problems = list(_stray_problems(study))
    checked: list[Printed] = []
    for name in PUBLICATIONS:
        try:
            publication = read_publication(name, study)
            problems += _unknown_tables(name, publication, study)
            tables = {table: printed(name, table, study, text=True) for table in publication.tables}
            for table, about in publication.tables.items():
                file = (paths.PUBLISHED / name / f"{table}.csv").as_posix()
                checked.append(Printed(file, tables[table], about))
                checksum = text_checksum(study / file)
                problems += _record_problems(file, len(tables[table]), checksum, about)
            described[name] = _described(name, publication, tables, study)
        except BerthingError as error:
            problems += error.problems
    return described, [*problems, *cell_problems(checked)]
