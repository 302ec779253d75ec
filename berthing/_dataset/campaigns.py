"""A campaign folder: its records, its table, and the rows that come of them."""

from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from berthing._config import paths
from berthing._config.files import sha256
from berthing._config.params import Params
from berthing._config.records import read_record
from berthing._dataset.berthings import BERTHINGS, berthing_rows
from berthing._dataset.source import CORRECTIONS_FILE, SOURCE_FILE, Correction, Corrections, Source
from berthing._dataset.years import campaign_year
from berthing._language.errors import Problem, refusal
from berthing._language.text import say
from berthing._surveys.edits import Edit
from berthing._surveys.reader import read_table
from berthing._surveys.reading import Reading
from berthing._surveys.table import Table

TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls")


@dataclass(frozen=True)
class Campaign:
    id: str
    source: Source
    corrections: list[Correction]
    checksum: str
    table: Table
    rows: pd.DataFrame


def campaign_folders(study: Path) -> dict[str, Path]:
    raw = study / paths.RAW
    folders = sorted(raw.iterdir(), key=lambda path: path.name) if raw.is_dir() else []
    return {
        path.name: path for path in folders if path.is_dir() and not paths.is_clutter(path.name)
    }


def read_source(folder: Path) -> Source:
    return read_record(folder / SOURCE_FILE, Source, _shown(folder / SOURCE_FILE))


def _shown(file: Path) -> str:
    return (paths.RAW / file.parent.name / file.name).as_posix()


def table_path(folder: Path, source: Source) -> Path:
    if source.file is not None:
        path = folder / source.file
        if not path.is_file():
            remedy = (
                say("Run `dvc pull`")
                if Path(f"{path}.dvc").exists()
                else say("Restore it from Git")
            )
            raise refusal(
                say("The campaign's table is missing. {remedy}.", remedy=remedy), _shown(path)
            )
        return path
    tables = [f for f in paths.files_under(folder) if f.suffix.lower() in TABLE_SUFFIXES]
    if len(tables) != 1:
        message = say(
            "The folder has {count} tables. Put one there, and name it with `file:`.",
            count=len(tables),
        )
        raise refusal(message, _shown(folder / SOURCE_FILE))
    return tables[0]


def _read_corrections(folder: Path) -> list[Correction]:
    path = folder / CORRECTIONS_FILE
    for misnamed in (path.with_suffix(".yml"), folder / "correction.yaml", Path(f"{path}.txt")):
        if misnamed.exists():
            raise refusal(
                say(
                    "This would be ignored. Rename it {corrections_file}.",
                    corrections_file=CORRECTIONS_FILE,
                ),
                _shown(misnamed),
            )
    return read_record(path, Corrections, _shown(path)).corrections if path.exists() else []


def _edit(correction: Correction) -> Edit:
    old = "" if correction.old is None else correction.old
    new = correction.new if correction.action == "replace" else None
    if correction.action == "replace" and new is None:
        new = ""
    return Edit(
        correction.row,
        correction.column,
        old,
        new,
        correction.describe(),
        correction.sheet,
        withdraws=correction.action == "withdraw",
    )


def read_stored(
    path: Path,
    source: Source,
    corrections: list[Correction],
    params: Params,
    reading: Reading,
    *,
    as_released: bool,
) -> Table:
    return read_table(
        path,
        BERTHINGS,
        reading,
        params.ship_types,
        name=_shown(path),
        edits=list(map(_edit, corrections)),
        keep_unmeasured=bool(source.note864_summary),
        as_released=as_released,
    )


def load_campaign(folder: Path, params: Params) -> Campaign:
    """Raises where the folder cannot be read. Faults in rows are in `table.problems`."""
    source, corrections = read_source(folder), _read_corrections(folder)
    path = table_path(folder, source)
    checksum, reading = sha256(path), source.reading
    changed = source.sha256 not in (None, checksum)
    withdrawn = {(fix.sheet, fix.row) for fix in corrections if fix.action == "withdraw"}
    if changed:  # row numbers recorded for other bytes could now hide a measurement
        reading = reading.model_copy(update={"set_aside": None})
    table = read_stored(
        path, source, corrections, params, reading, as_released=source.format_version == 1
    )
    rows = berthing_rows(table, folder.name, source, params)

    if year := campaign_year(folder.name, source, rows["year"]):
        rows["year"] = rows["year"].fillna(year)

    if changed:
        message = say(
            "The table no longer has the checksum in its source record. Restore it and write a "
            "correction; or, if it was replaced on purpose, set sha256 to {checksum} and remove "
            "reading.set_aside.",
            checksum=checksum,
        )
        table.problems.append(Problem(message, table.name, severity="warning"))
    found = len(rows) + len(withdrawn)
    if source.expected_rows not in (None, found):
        message = say(
            "The table has {found} berthings, but its source record expects {expected_rows}. "
            "Restore the rows, or update expected_rows.",
            found=found,
            expected_rows=source.expected_rows,
        )
        table.problems.append(Problem(message, table.name))
    return Campaign(folder.name, source, corrections, checksum, table, rows)
