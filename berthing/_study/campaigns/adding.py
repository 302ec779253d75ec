"""Check a campaign's file, and add it to a study whole or not at all."""

import re
import shutil
import tempfile
import time
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pandas as pd

from berthing._answers.study import Study
from berthing._config import paths
from berthing._config.files import sha256, write_file
from berthing._config.records import to_yaml, validate_record
from berthing._config.tonnage import ALL
from berthing._dataset.berthings import new_campaign
from berthing._dataset.campaigns import sealed, stored_survey
from berthing._dataset.folders import TABLE_SUFFIXES, campaign_folders, open_folder
from berthing._dataset.shape import BERTHINGS
from berthing._dataset.source import SOURCE_FILE, Source
from berthing._language.console import tell
from berthing._language.errors import BerthingError, raise_on_errors
from berthing._language.text import say
from berthing._study.campaigns.screening import screen
from berthing._study.campaigns.upkeep import second_looks
from berthing._surveys.detect.detection import Detection
from berthing._surveys.examine import examine
from berthing._surveys.findings import has_errors
from berthing._surveys.reading import Reading
from berthing._surveys.recipe.survey import Survey
from berthing._surveys.words.vocabulary import Rules

_STAGING_PREFIX = ".adding-"
_ABANDONED_AFTER_S = 3600
_QUIET_S = 1.0
_SAFE_ID = re.compile(r"[A-Za-z0-9]([A-Za-z0-9._-]{0,62}[A-Za-z0-9])?")
_WINDOWS_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)


@dataclass(frozen=True)
class Checked:
    """`survey` has every fault, doubt and warning."""

    survey: Survey
    found: Detection
    rows: pd.DataFrame


class _Progress:
    """Names the current step on stderr, at most once a second."""

    def __init__(self) -> None:
        self._last = time.monotonic()

    def __call__(self, step: str) -> None:
        if time.monotonic() - self._last > _QUIET_S:
            tell("... " + step)
            self._last = time.monotonic()


def _folders_holding(file: Path, study: Path) -> list[Path]:
    """The campaigns that have this very file."""
    size = file.stat().st_size
    return [
        folder
        for folder in campaign_folders(study).values()
        for other in paths.files_under(folder)
        if other.stat().st_size == size and sha256(other) == sha256(file)
    ]


def check_file(file: Path, reading: Reading, study: Study) -> Checked:
    """Raises if no table can be read."""
    params, progress = study.params, _Progress()
    survey, found = examine(file, BERTHINGS, reading, Rules(params.ship_types), progress=progress)
    progress(say("validating {count:,} rows", count=len(survey.row_numbers)))
    campaign = new_campaign(survey, params)
    survey = campaign.survey
    if not has_errors(survey.problems):
        progress(say("comparing with the other campaigns"))
        survey = survey.with_remarks(screen(campaign.rows, survey, study.folder, params))
    for folder in _folders_holding(file, study.folder):
        with suppress(BerthingError):  # the pipeline reports a broken campaign
            survey = survey.with_problems(second_looks([open_folder(folder)], params))
    return Checked(survey, found, campaign.rows)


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


def _require_new_file(file: Path, study: Path) -> None:
    for folder in _folders_holding(file, study):
        message = say(
            "{file} is already there, as the campaign {campaign}. To add more of its sheets, "
            "delete that folder and add the file again with each --sheet."
        )
        raise BerthingError(say(message, file=file, campaign=folder.name))


def _stored_name(file: Path) -> str:
    """The file's own name, unless Windows, Git or DVC would trip over it."""
    suffix = file.suffix.lower()
    safe = re.fullmatch(r"\w[\w ().,+-]{0,99}", file.name) and not _WINDOWS_DEVICE.fullmatch(
        file.name
    )
    if suffix in TABLE_SUFFIXES:
        return file.name if safe else f"table{suffix}"
    return "table.txt"


def _store(file: Path, campaign: str, source: Source, study: Study) -> None:
    """The folder is built beside data/raw and renamed into it, which is one atomic step."""
    raw = study.folder / paths.RAW
    raw.mkdir(parents=True, exist_ok=True)
    for old in raw.parent.glob(f"{_STAGING_PREFIX}*"):
        if time.time() - old.stat().st_mtime > _ABANDONED_AFTER_S:
            shutil.rmtree(old, ignore_errors=True)
    record = to_yaml(source.model_dump(exclude_defaults=True), compact=True)
    with tempfile.TemporaryDirectory(prefix=_STAGING_PREFIX, dir=raw.parent) as staging:
        folder = Path(staging, campaign)
        write_file(folder / str(source.file), file.read_bytes(), durable=True)
        write_file(folder / SOURCE_FILE, record, durable=True)
        copy = open_folder(folder)
        if copy.is_changed:
            raise BerthingError(
                say("{file} changed while it was read. Nothing was added; try again.", file=file)
            )
        stored_survey(copy, study.params)  # the copy must meet its digest, as in a rebuild
        folder.rename(raw / campaign)


def add_campaign(
    file: Path, campaign: str, about: dict[str, Any], reading: Reading, study: Study
) -> Checked:
    _require_new_id(campaign, study)
    described = validate_record(about, Source, "the description of the campaign")
    checksum = sha256(file) if file.is_file() else None
    checked = check_file(file, reading, study)
    raise_on_errors(checked.survey.problems, say("Nothing was added."))
    _require_new_file(file, study.folder)
    source = described.model_copy(
        update={
            "format_version": Source.NEWEST,
            "file": _stored_name(file),
            "sha256": checksum,
            "expected_rows": len(checked.rows),
            "reading": reading,
        }
    )
    recipe = sealed(checked.survey, campaign, source)
    _store(file, campaign, source.model_copy(update={"recipe": recipe}), study)
    return checked
