"""`proofread.yaml`: who compared which rows with their source, when, and against which copy.

A check holds a stamp of each row as it was checked, and stands while the row has that stamp.
"""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pandas as pd

from berthing._config import paths
from berthing._config.params import Params
from berthing._config.publish import Day, Line
from berthing._config.records import Record, VersionedRecord, read_record
from berthing._dataset.berthings import Campaign
from berthing._dataset.campaigns import stored_campaign
from berthing._dataset.folders import open_folder
from berthing._language.known import once_checked
from berthing._surveys.open.grid import Cell, as_text, fold
from berthing._surveys.recipe.numbers import CellError, narrow, parse_number
from berthing._tables.csv_files import records

if TYPE_CHECKING:
    from berthing._dataset.assemble import Validated

PROOFREAD_FILE = "proofread.yaml"
# A heading, a unit or the row above can change these while the row's own cells stay. The list is
# part of format 1: with one more field, every stored check would lapse.
_STAMPED_FIELDS = (
    *("ship_type", "berth", "date", "dwt", "gt", "domestic_gt", "international_gt"),
    *("displacement", "tonnage", "velocity", "first_contact", "final_contact", "bow", "stern"),
)


class Check(Record):
    """`rows` has the stamp of each row, by its id."""

    by: Line
    date: Day
    against: Line
    rows: dict[str, str]


class Proofread(VersionedRecord):
    checks: list[Check]


def read_checks(study: Path, folder: Path) -> list[Check]:
    """`folder` is named from the study."""
    file = folder / PROOFREAD_FILE
    if not (study / file).exists():
        return []
    return read_record(study / file, Proofread, file.as_posix()).checks


def standing(checks: Iterable[Check], stamps: Mapping[str, str]) -> list[Check]:
    """Each check with the rows that have not changed since. One that has none left is left out."""
    found = []
    for check in checks:
        if rows := {key: one for key, one in check.rows.items() if stamps.get(key) == one}:
            found.append(check.model_copy(update={"rows": rows}))
    return found


def checked_ids(checks: Iterable[Check]) -> set[str]:
    return {key for check in checks for key in check.rows}


def plain_number(cell: Cell, decimal: str = ".") -> float | None:
    """The number in a cell that holds nothing else."""
    try:
        number, rest = parse_number(cell, decimal)
    except CellError:
        return None
    return None if rest else number


def _stamp(content: Any) -> str:
    """It begins with a letter, so that no spreadsheet takes it for a number."""
    return "r" + hashlib.sha256(json.dumps(content).encode()).hexdigest()[:12]


def _spelt_plainly(cell: Cell, decimal: str) -> str:
    """5.0 in a CSV file is the 5 of the same table in a workbook."""
    number = plain_number(cell, decimal)
    return narrow(as_text(cell if number is None else number))


def _campaign_stamps(campaign: Campaign) -> Iterator[str]:
    survey = campaign.survey
    values = zip(*map(survey.column, _STAMPED_FIELDS), strict=True)
    for table, row, read in zip(survey.owners, survey.row_numbers, values, strict=True):
        cells = [
            (fold(table.region.title(index)), _spelt_plainly(cell, survey.recipe.decimal))
            for index, cell in enumerate(table.region.row(row))
            if cell != ""
        ]
        yield _stamp([sorted(cells), read])


def campaign_stamps(campaign: Campaign) -> dict[str, str]:
    """By id. A row's place, the dataset's columns and the tonnage factors do not count."""
    return dict(zip(campaign.rows["id"], _campaign_stamps(campaign), strict=True))


def table_stamps(publication: str, table: str, rows: pd.DataFrame) -> dict[str, str]:
    """By id, of a printed table's rows as text. The id has the row's number in the file."""
    return {
        f"{publication}:{table}:{number}": _stamp(sorted(one for one in row.items() if one[1]))
        for number, row in enumerate(records(rows), 2)
    }


def _standing_in(campaign: str, params: Params, study: Path) -> list[Check]:
    if not (checks := read_checks(study, paths.RAW / campaign)):
        return []
    stored = open_folder(study / paths.RAW / campaign)
    return standing(checks, campaign_stamps(stored_campaign(stored, params)))


def with_checks(validated: Validated, params: Params, study: Path = Path()) -> Validated:
    """With the column `checked`, and with the `checks` that stand in each campaign's entry."""
    campaigns = []
    checked: set[str] = set()
    for about in validated.campaigns:
        checks = _standing_in(about["campaign"], params, study)
        own = checked_ids(checks)
        is_whole = about["note"] and len(own) == about["rows_read"]
        note = once_checked(about["note"]) if is_whole else about["note"]
        campaigns.append(about | {"note": note, "checks": [one.model_dump() for one in checks]})
        checked |= own
    rows = validated.rows.assign(checked=validated.rows["id"].isin(checked).astype("boolean"))
    return replace(validated, rows=rows, campaigns=campaigns)
