"""Check a campaign's file, and add it to a study whole or not at all."""

import re
import shutil
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pandas as pd

from berthing._answers.study import Study
from berthing._config import paths
from berthing._config.files import sha256, write_file
from berthing._config.records import to_yaml, validate_record
from berthing._config.tonnage import ALL
from berthing._dataset.berthings import BERTHINGS, berthing_rows
from berthing._dataset.campaigns import TABLE_SUFFIXES, campaign_folders, load_campaign
from berthing._dataset.source import SOURCE_FILE, Source
from berthing._language.console import tell
from berthing._language.errors import BerthingError, raise_on_errors
from berthing._language.text import say
from berthing._study.campaigns.screening import screen
from berthing._surveys.reader import read_table
from berthing._surveys.reading import Reading
from berthing._surveys.table import Table

_STAGING_PREFIX = ".adding-"
_ABANDONED_AFTER_S = 3600
_QUIET_S = 1.0
_SAFE_ID = re.compile(r"[A-Za-z0-9]([A-Za-z0-9._-]{0,62}[A-Za-z0-9])?")
_WINDOWS_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)


@dataclass(frozen=True)
class Checked:
    table: Table
    rows: pd.DataFrame


class _Progress:
    """Names the current step on stderr, at most once a second."""

    def __init__(self) -> None:
        self._last = time.monotonic()

    def __call__(self, step: str) -> None:
        if time.monotonic() - self._last > _QUIET_S:
            tell("... " + step)
            self._last = time.monotonic()


def check_file(file: Path, reading: Reading, study: Study) -> Checked:
    """Raises if no table can be read. Faults in its rows are in `table.problems`."""
    params, progress = study.params, _Progress()
    table = read_table(file, BERTHINGS, reading, params.ship_types, progress=progress)
    progress(say("validating {count:,} rows", count=len(table.row_numbers)))
    rows = berthing_rows(table, "new", Source(citation=file.name), params)
    if all(problem.severity != "error" for problem in table.problems):
        progress(say("comparing with the other campaigns"))
        screen(rows, table, study.folder, params)
    return Checked(table, rows)


def _require_new_id(campaign: str, study: Study) -> None:
    if not _SAFE_ID.fullmatch(campaign) or _WINDOWS_DEVICE.fullmatch(campaign):
        raise BerthingError(
            say(
                "The campaign id {campaign!r} is no safe folder name. Use up to 64 ASCII letters, "
                "digits, hyphens, dots and underscores, as in yokohama-2002.",
                campaign=campaign,
            )
        )
    if campaign.casefold() in (ALL, *study.params.ship_types):
        raise BerthingError(
            say(
                "{campaign!r} names a group. Choose an id such as yokohama-2002.", campaign=campaign
            )
        )
    # Windows and macOS do not tell folder names apart by case.
    if campaign.casefold() in (
        path.name.casefold() for path in (study.folder / paths.RAW).glob("*")
    ):
        raise BerthingError(
            say(
                "The campaign {campaign} is already there. Choose another id, or remove its folder "
                "from data/raw to replace it.",
                campaign=campaign,
            )
        )


def _require_new_file(file: Path, checksum: str, study: Path) -> None:
    for campaign, folder in campaign_folders(study).items():
        for other in paths.files_under(folder):
            if other.stat().st_size == file.stat().st_size and sha256(other) == checksum:
                raise BerthingError(
                    say(
                        "{file} is already there, as the campaign {campaign}. To add more of "
                        "its sheets, delete that folder and add the file again with each --sheet.",
                        file=file,
                        campaign=campaign,
                    )
                )


def _stored_name(file: Path) -> str:
    """The file's own name, unless Windows, Git or DVC would trip over it."""
    suffix = file.suffix.lower()
    safe = re.fullmatch(r"\w[\w ().,+-]{0,99}", file.name) and not _WINDOWS_DEVICE.fullmatch(
        file.name
    )
    if suffix in TABLE_SUFFIXES:
        return file.name if safe else f"table{suffix}"
    return "table.txt"


def add_campaign(
    file: Path,
    campaign: str,
    about: dict[str, Any],
    reading: Reading,
    study: Study,
) -> Checked:
    _require_new_id(campaign, study)
    validate_record(about, Source, "the description of the campaign")
    checked = check_file(file, reading, study)
    raise_on_errors(checked.table.problems, say("Nothing was added."))
    checksum, name = sha256(file), _stored_name(file)
    _require_new_file(file, checksum, study.folder)
    record = {"format_version": Source.NEWEST} | about
    record |= {"file": name, "sha256": checksum, "expected_rows": len(checked.rows)}
    record["reading"] = checked.table.reading.model_dump(exclude_defaults=True)

    # The folder is built beside data/raw and renamed into it, which is one atomic step.
    raw = study.folder / paths.RAW
    raw.mkdir(parents=True, exist_ok=True)
    for old in raw.parent.glob(f"{_STAGING_PREFIX}*"):
        if time.time() - old.stat().st_mtime > _ABANDONED_AFTER_S:
            shutil.rmtree(old, ignore_errors=True)
    with tempfile.TemporaryDirectory(prefix=_STAGING_PREFIX, dir=raw.parent) as staging:
        folder = Path(staging, campaign)
        write_file(folder / name, file.read_bytes(), durable=True)
        write_file(folder / SOURCE_FILE, to_yaml(record), durable=True)
        copy = load_campaign(folder, study.params)
        values = ["ship_type", "dwt", "gt", "velocity_m_s", "date", "berth"]
        if copy.checksum != checksum or not copy.rows[values].equals(checked.rows[values]):
            raise BerthingError(
                say("{file} changed while it was read. Nothing was added; try again.", file=file)
            )
        folder.rename(raw / campaign)
    return checked
