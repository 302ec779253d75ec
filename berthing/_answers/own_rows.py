"""A user's own measurements, read from a file that is in no campaign."""

import warnings
from pathlib import Path
from typing import Any

import pandas as pd

from berthing._answers.arguments import File, Folder, public
from berthing._answers.reading import reading_of
from berthing._answers.study import Study, open_study
from berthing._dataset.berthings import new_campaign
from berthing._dataset.columns import study_columns
from berthing._dataset.processed import with_real_dates
from berthing._dataset.shape import BERTHINGS
from berthing._language.errors import raise_on_errors
from berthing._language.text import say
from berthing._surveys.examine import examine
from berthing._surveys.reading import Reading
from berthing._surveys.words.vocabulary import Rules


def read_own_rows(file: Path, reading: Reading, study: Study) -> tuple[pd.DataFrame, list[str]]:
    """The rows with the dataset's columns, and warnings."""
    params = study.params
    survey, _ = examine(file, BERTHINGS, reading, Rules(params.ship_types))
    campaign = new_campaign(survey, params)
    problems = campaign.survey.unstored_problems()
    raise_on_errors(problems, say("{name} was not used.", name=survey.name))
    names = [column.name for column in study_columns(params.conditions)]
    return campaign.rows[names], [problem.placed() for problem in problems]


@public
def read_campaign(file: File, *, study: Folder = None, **options: Any) -> pd.DataFrame:
    """A survey file as rows with the dataset's columns. The options are those of `check`."""
    rows, remarks = read_own_rows(Path(file), reading_of(options), open_study(study))
    for remark in remarks:
        warnings.warn(str(remark), stacklevel=3)
    return with_real_dates(rows)
