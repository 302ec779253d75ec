"""All campaigns as one dataset. Every fault of every file is reported at once."""

from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

import pandas as pd

from berthing._dataset.blocks import Block
from berthing._dataset.campaigns import TABLE_SUFFIXES, Campaign, campaign_folders, load_campaign
from berthing._dataset.published import validate_publications
from berthing._dataset.summary import note864_block
from berthing._files import paths
from berthing._params.schema import Params, Selection
from berthing._words.checks import suggest
from berthing._words.errors import BerthingError, Problem, raise_on_errors
from berthing._words.text import say

_ABOUT = {"citation", "place", "period", "instrument", "values_from", "terms_of_use", "note"}


@dataclass(frozen=True)
class Validated:
    rows: pd.DataFrame
    blocks: list[Block]
    campaigns: list[dict[str, Any]]
    publications: dict[str, Any]
    warnings: list[Problem]

    def records(self) -> dict[str, Any]:
        return {
            "campaigns": self.campaigns,
            "blocks": [block.to_json() for block in self.blocks],
            "warnings": [asdict(problem) for problem in self.warnings],
        }


def _selected(rows: pd.DataFrame, selection: Selection) -> pd.Series:
    from_graph = rows["read_from_graph"].fillna(False).astype(bool)
    return rows["direction"].isin(selection.directions) & (
        selection.include_read_from_graph | ~from_graph
    )


def _blocks(campaign: Campaign, chosen: pd.DataFrame, study: Path) -> list[Block]:
    blocks, table = [], campaign.table
    for ship_type in campaign.source.note864_summary:
        block, problems = note864_block(campaign.rows, ship_type, table.name, study)
        table.problems += problems
        count = int((chosen["velocity_m_s"].isna() & (chosen["ship_type"] == ship_type)).sum())
        if block and count == block.sums.n:
            blocks.append(block)
        elif block and count:
            message = say("`selection` splits the rows that a summary carries. Keep all or none.")
            table.report(None, "", message)
    return blocks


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
    frames, blocks, about = [], [], []
    for name, folder in folders.items():
        if name in params.exclude_campaigns:
            continue
        try:
            campaign = load_campaign(folder, params)
        except BerthingError as error:
            problems += error.problems
            continue
        chosen = campaign.rows[_selected(campaign.rows, params.selection)]
        if publications_sound and not campaign.table.faulty:
            blocks += _blocks(campaign, chosen, study)
        problems += campaign.table.problems
        frames.append(chosen)
        about.append(
            {"campaign": name, "rows_read": len(campaign.rows), "n": len(chosen)}
            | {"n_from_summary": int(chosen["velocity_m_s"].isna().sum())}
            | {"correction_records": len(campaign.corrections)}
            | campaign.source.model_dump(include=_ABOUT)
            | {"file": campaign.table.name, "sha256": campaign.checksum}
        )
    if not problems and not sum(map(len, frames)):
        message = say("No berthing is left. Check exclude_campaigns and selection.")
        problems.append(Problem(message, paths.PARAMS.name))
    raise_on_errors(problems, say("No result was changed. Mend the files and run again."))
    return Validated(pd.concat(frames, ignore_index=True), blocks, about, publications, problems)
