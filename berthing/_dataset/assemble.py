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
from berthing._dataset.folders import TABLE_SUFFIXES, Stored, campaign_folders, open_folder
from berthing._dataset.published import validate_publications
from berthing._dataset.summary import note864_block
from berthing._language.checks import suggest
from berthing._language.errors import BerthingError, Problem, raise_on_errors
from berthing._language.text import say, translate
from berthing._surveys.findings import has_errors, plainly

_ABOUT = {"citation", "place", "period", "instrument", "values_from", "terms_of_use", "note"}


@dataclass(frozen=True)
class Validated:
    """`rows` have their tonnages as recorded."""

    rows: pd.DataFrame
    blocks: list[Block]
    campaigns: list[dict[str, Any]]
    publications: dict[str, Any]
    warnings: list[Problem]

    def records(self) -> dict[str, Any]:
        return {
            "campaigns": self.campaigns,
            "blocks": [block.to_json() for block in self.blocks],
            "warnings": [
                asdict(problem) | {"message_ja": translate(problem.message, "ja")}
                for problem in map(plainly, self.warnings)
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


def validate_study(params: Params, study: Path = Path()) -> Validated:
    folders = campaign_folders(study)
    publications, of_publications = validate_publications(study)
    problems = of_publications + _stray_problems(study, params, folders)
    campaigns, about = [], []
    for name in [name for name in folders if name not in params.exclude_campaigns]:
        try:
            stored = open_folder(folders[name])
            campaigns.append(stored_campaign(stored, params))
            about.append(_about(campaigns[-1], stored))
        except BerthingError as error:
            problems += error.problems
    campaigns = verified(campaigns, params)
    blocks, of_blocks = _blocks([] if of_publications else campaigns, study)
    problems += [one for campaign in campaigns for one in campaign.survey.problems] + of_blocks
    if not has_errors(problems) and not any(len(campaign.rows) for campaign in campaigns):
        message = say("No berthing is left. Check exclude_campaigns and selection.")
        problems.append(Problem(message, paths.PARAMS.name))
    raise_on_errors(
        list(dict.fromkeys(problems)), say("No result was changed. Mend the files and run again.")
    )
    rows = pd.concat([campaign.rows for campaign in campaigns], ignore_index=True)
    return Validated(rows.drop(columns=CONVERTED), blocks, about, publications, problems)
