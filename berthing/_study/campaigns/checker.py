"""Read files as campaigns of a study: each against the stored ones, and against those before it."""

import time
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import pandas as pd

from berthing._answers.study import Study
from berthing._config import paths
from berthing._config.files import sha256
from berthing._dataset.berthings import as_campaign, verified
from berthing._dataset.campaigns import stored_survey, with_year
from berthing._dataset.folders import Stored, campaign_folders, open_folder
from berthing._dataset.own_words import study_rules
from berthing._dataset.shape import BERTHINGS
from berthing._dataset.source import Source
from berthing._language.console import tell
from berthing._language.errors import BerthingError, Problem
from berthing._language.text import listed, say
from berthing._study.campaigns.screening import COMPARED, existing_rows, screen
from berthing._study.campaigns.upkeep import second_looks
from berthing._surveys.detect.detection import Detection
from berthing._surveys.examine import examine
from berthing._surveys.findings import has_errors
from berthing._surveys.losses import lacks, misreadings
from berthing._surveys.recipe.edits import Edit
from berthing._surveys.recipe.fields import field_name
from berthing._surveys.recipe.survey import Survey

_QUIET_S = 1.0


@dataclass(frozen=True)
class Checked:
    """`survey` has every fault, doubt and warning."""

    survey: Survey
    found: Detection
    rows: pd.DataFrame

    @property
    def faulty(self) -> set[int]:
        """The positions of the rows that have a fault, and so were not read."""
        return {position for position, _ in self.survey.faulty}


class _Progress:
    """Names the current step on stderr, at most once a second."""

    def __init__(self) -> None:
        self._last = time.monotonic()

    def __call__(self, step: str) -> None:
        if time.monotonic() - self._last > _QUIET_S:
            tell("... " + step)
            self._last = time.monotonic()


class Checker:
    """`replaced` are the stored campaigns that the files take the place of."""

    def __init__(self, study: Study, replaced: Collection[str] = ()) -> None:
        self.study, self.replaced = study, replaced
        self.params = study.params
        self.rules = study_rules(study.params, study.folder)

    @cached_property
    def _others(self) -> list[pd.DataFrame]:
        return existing_rows(self.study.folder, self.params, self.replaced)

    def holding(self, file: Path) -> list[Path]:
        """The folders of the other campaigns that have this very file."""
        size = file.stat().st_size
        return [
            folder
            for name, folder in campaign_folders(self.study.folder).items()
            for other in ([] if name in self.replaced else paths.files_under(folder))
            if other.stat().st_size == size and sha256(other) == sha256(file)
        ]

    def _of_stored(self, stored: Stored, survey: Survey) -> Iterator[Problem]:
        yield from second_looks([stored], self.params)
        then = stored_survey(stored, self.params).values
        now = (name for name, values in survey.values.items() if values.count(None) < len(values))
        if gained := [name for name in now if name not in then]:
            message = say(
                "The campaign {campaign} has this file, but did not read {fields} from it. To take "
                "that up, give the file to `berthing add` with --campaign {campaign} --replace.",
                campaign=stored.id,
                fields=listed(map(field_name, gained)),
            )
            yield Problem(message, survey.name, severity="warning")

    def check(self, file: Path, name: str, source: Source, edits: Sequence[Edit] = ()) -> Checked:
        """By the options in `source`. Raises if no table can be read."""
        progress = _Progress()
        survey, found = examine(
            file,
            BERTHINGS,
            source.reading,
            self.rules,
            edits=edits,
            keep_unmeasured=bool(source.note864_summary),
            progress=progress,
        )
        progress(say("validating {count:,} rows", count=len(survey.row_numbers)))
        (campaign,) = verified([as_campaign(survey, name, source, self.params)], self.params)
        survey = campaign.survey
        survey = survey.with_problems([*lacks(survey, found), *misreadings(survey, found)])
        if not has_errors(survey.problems):
            progress(say("comparing with the other campaigns"))
            rows = with_year(campaign, name).rows
            remarks = screen(rows, survey, self._others, self.study.folder, self.params)
            survey = survey.with_remarks(remarks)
            self._others.append(rows[COMPARED])
        for folder in self.holding(file):
            with suppress(BerthingError):  # the pipeline reports a broken campaign
                survey = survey.with_problems(self._of_stored(open_folder(folder), survey))
        return Checked(survey, found, campaign.rows)
