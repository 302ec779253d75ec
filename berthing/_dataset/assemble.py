"""All campaigns as one dataset. Every fault of every file is reported at once."""

from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

import pandas as pd

from berthing._config import paths
from berthing._config.params import Params
from berthing._dataset.berthings import Campaign, verified
from berthing._dataset.blocks import Block
from berthing._dataset.campaigns import stored_campaign
from berthing._dataset.convert import CONVERTED
from berthing._dataset.folders import (
    TABLE_SUFFIXES,
    Stored,
    campaign_folders,
    open_folder,
    require_finished,
)
from berthing._dataset.overlaps import copies, overlaps
from berthing._dataset.published import validate_publications
from berthing._dataset.summary import note864_block
from berthing._language.checks import suggest
from berthing._language.errors import BerthingError, Problem, raise_on_errors
from berthing._language.text import LANGUAGES, say, translate
from berthing._surveys.findings import has_errors, plainly

_ABOUT = {"citation", "place", "period", "instrument", "values_from", "terms_of_use", "note"}


@dataclass(frozen=True)
class Validated:
    """`rows` have their tonnages as recorded. The first `n_overlaps` warnings are of what
    campaigns share.
    """

    rows: pd.DataFrame
    blocks: list[Block]
    campaigns: list[dict[str, Any]]
    publications: dict[str, Any]
    warnings: list[Problem]
    n_overlaps: int = 0

    def records(self) -> dict[str, Any]:
        return {
            "campaigns": self.campaigns,
            "blocks": [block.to_json() for block in self.blocks],
            "warnings": [
                asdict(problem) | {"message_ja": translate(problem.message, "ja")}
                for problem in map(plainly, self.warnings)
            ],
            "overlaps": [
                {language: translate(problem.placed(), language) for language in LANGUAGES}
                for problem in self.warnings[: self.n_overlaps]
            ],
        }


def _blocks(campaigns: list[Campaign], study: Path) -> tuple[list[Block], list[Problem]]:
    found = [
        note864_block(campaign.rows, ship_type, campaign.survey.name, study)
        for campaign in campaigns
        if not campaign.survey.faulty
        for ship_type in campaign.source.note864_summary
    ]
    return [block for block, _ in found if block], [one for _, some in found for one in some]


def _about(campaign: Campaign, stored: Stored) -> dict[str, Any]:
    return (
        {"campaign": stored.id, "rows_read": len(campaign.rows)}
        | {"correction_records": len(stored.edits)}
        | stored.source.model_dump(include=_ABOUT)
        | {"file": stored.name, "sha256": stored.checksum}
    )


def _stray_problems(study: Path, params: Params, folders: dict[str, Path]) -> list[Problem]:
    problems = [
        Problem(
            say("exclude_campaigns: no such campaign. {hint}", hint=suggest(name, folders)),
            paths.PARAMS.name,
            value=name,
        )
        for name in params.exclude_campaigns
        if name not in folders
    ]
    for file in sorted((study / paths.RAW).glob("*")):
        if (
            file.is_file()
            and file.suffix.lower() in TABLE_SUFFIXES
            and not paths.is_clutter(file.name)
        ):
            message = say(
                "A table outside a campaign folder is not read. Move it out and `berthing add` it."
            )
            problems.append(Problem(message, (paths.RAW / file.name).as_posix()))
    return problems


def _read_campaigns(
    folders: dict[str, Path], params: Params
) -> tuple[list[Stored], list[Campaign], list[Problem]]:
    stored, campaigns, problems = [], [], []
    for name in [name for name in folders if name not in params.exclude_campaigns]:
        try:
            opened = open_folder(folders[name])
            campaigns.append(stored_campaign(opened, params))
            stored.append(opened)
        except BerthingError as error:
            problems += error.problems
    return stored, verified(campaigns, params), problems


def validate_study(params: Params, study: Path = Path()) -> Validated:
    require_finished(study)
    folders = campaign_folders(study)
    publications, of_publications = validate_publications(study)
    stored, campaigns, unread = _read_campaigns(folders, params)
    problems = of_publications + _stray_problems(study, params, folders) + unread
    problems += [one for campaign in campaigns for one in campaign.survey.problems]
    copied = copies(stored, campaigns)
    campaigns = [own for own, one in zip(campaigns, stored, strict=True) if one.id not in copied]
    stored = [one for one in stored if one.id not in copied]
    blocks, of_blocks = _blocks([] if of_publications else campaigns, study)
    problems += of_blocks
    if not has_errors(problems) and not any(len(campaign.rows) for campaign in campaigns):
        message = say("No berthing is left. Check exclude_campaigns and selection.")
        problems.append(Problem(message, paths.PARAMS.name))
    raise_on_errors(
        list(dict.fromkeys(problems)), say("No result was changed. Mend the files and run again.")
    )
    rows = pd.concat([campaign.rows for campaign in campaigns], ignore_index=True)
    shared = [*copied.values(), *overlaps(rows, stored)]
    about = list(map(_about, campaigns, stored))
    rows = rows.drop(columns=CONVERTED)
    return Validated(rows, blocks, about, publications, shared + problems, len(shared))
