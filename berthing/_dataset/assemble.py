"""All campaigns as one dataset. Every fault of every file is reported at once."""

from collections.abc import Iterator
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

import pandas as pd

from berthing._config import paths
from berthing._config.params import Params
from berthing._dataset.blocks import Block
from berthing._dataset.campaigns import TABLE_SUFFIXES, Campaign, campaign_folders, load_campaign
from berthing._dataset.convert import CONVERTED
from berthing._dataset.published import validate_publications
from berthing._dataset.second_look import second_look
from berthing._dataset.summary import note864_block
from berthing._language.checks import suggest
from berthing._language.errors import BerthingError, Problem, raise_on_errors
from berthing._language.text import say, translate
from berthing._surveys.problems import plainly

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


def _blocks(campaign: Campaign, study: Path) -> Iterator[Block]:
    for ship_type in campaign.source.note864_summary:
        block, problems = note864_block(campaign.rows, ship_type, campaign.table.name, study)
        campaign.table.problems.extend(problems)
        if block:
            yield block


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
    publications, problems = validate_publications(study)
    publications_sound = not problems
    problems += _stray_problems(study, params, folders)
    frames, about = [], []
    blocks: list[Block] = []
    for name, folder in folders.items():
        if name in params.exclude_campaigns:
            continue
        try:
            campaign = load_campaign(folder, params)
        except BerthingError as error:
            problems += error.problems
            continue
        if publications_sound and not campaign.table.faulty:
            blocks += _blocks(campaign, study)
        problems += campaign.table.problems
        if all(one.severity != "error" for one in campaign.table.problems):
            problems += second_look(campaign, folder, params)
        frames.append(campaign.rows.drop(columns=CONVERTED))
        about.append(
            {"campaign": name, "rows_read": len(campaign.rows)}
            | {"correction_records": len(campaign.corrections)}
            | campaign.source.model_dump(include=_ABOUT)
            | {"file": campaign.table.name, "sha256": campaign.checksum}
        )
    if not problems and not sum(map(len, frames)):
        message = say("No berthing is left. Check exclude_campaigns and selection.")
        problems.append(Problem(message, paths.PARAMS.name))
    raise_on_errors(problems, say("No result was changed. Mend the files and run again."))
    return Validated(pd.concat(frames, ignore_index=True), blocks, about, publications, problems)
