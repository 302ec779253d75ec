"""A user's own measurements, read from a file that is in no campaign."""

import warnings
from pathlib import Path
from typing import Any

import pandas as pd

from berthing._answers.arguments import File, Folder, public
from berthing._answers.reading import reading_of
from berthing._answers.study import Study, open_study
from berthing._dataset.berth_names import matching_berths
from berthing._dataset.berthings import new_campaign
from berthing._dataset.columns import study_columns
from berthing._dataset.own_words import study_rules
from berthing._dataset.processed import with_real_dates
from berthing._dataset.shape import BERTHINGS
from berthing._language.errors import BerthingError, placed_lines, raise_on_errors
from berthing._language.text import say
from berthing._surveys.detect.detection import Detection
from berthing._surveys.detect.layout.contents import guesses
from berthing._surveys.examine import examine
from berthing._surveys.losses import likely_lacks, misreadings
from berthing._surveys.open.grid import as_text
from berthing._surveys.reading import Reading
from berthing._surveys.recipe.survey import Remark


def _naming(berth: str, found: Detection) -> str | None:
    """The unread column in which the file names a berth. Raises if it seems to name only others."""
    likely = None
    for draft in found.drafts:
        columns = [guess.index for guess in guesses(draft, ["berth"]) if guess.naming]
        others = [] if berth.isdecimal() else draft.text_columns  # a number may be anything
        for index in [*columns, *others]:
            if matching_berths(berth, set(map(as_text, draft.cells(index, draft.rows)))):
                return draft.column_name(index)
        likely = likely or (columns and draft.column_option(columns[0], "berth"))
    if likely:
        message = say(
            "{berth!r} is not in the file, whose berths were not read. Give {option} if that "
            "column names them, or leave out --berth to take all rows as one berth."
        )
        raise BerthingError(say(message, berth=berth, option=likely))
    return None


def read_own_rows(
    file: Path, reading: Reading, study: Study, berth: str | None = None
) -> tuple[pd.DataFrame, list[str]]:
    """The rows with the dataset's columns, and warnings. A wanted `berth` shows its column."""
    params = study.params
    rules = study_rules(params, study.folder)
    survey, found = examine(file, BERTHINGS, reading, rules)
    if berth and not any(survey.column("berth")) and (column := _naming(berth, found)):
        reading = reading.changed(map_columns=reading.map_columns | {"berth": column})
        survey, found = examine(file, BERTHINGS, reading, rules)
        message = say("The berths were read from this column, since it names {berth!r}.")
        survey = survey.with_remarks([Remark(None, "berth", say(message, berth=berth), "warning")])
    survey = survey.with_problems([*likely_lacks(survey, found), *misreadings(survey, found)])
    campaign = new_campaign(survey, params)
    problems = campaign.survey.unstored_problems()
    raise_on_errors(problems, say("{name} was not used.", name=survey.name))
    names = [column.name for column in study_columns(params.conditions)]
    return campaign.rows[names], placed_lines(problems)


@public
def read_campaign(file: File, *, study: Folder = None, **options: Any) -> pd.DataFrame:
    """A survey file as rows with the dataset's columns. The options are those of `check`."""
    rows, remarks = read_own_rows(Path(file), reading_of(options), open_study(study))
    for remark in remarks:
        warnings.warn(str(remark), stacklevel=3)
    return with_real_dates(rows)
