"""A user's own measurements, read from a file that is in no campaign."""

import warnings
from pathlib import Path
from typing import Any

import pandas as pd

from berthing._answers.arguments import File, Folder, public
from berthing._answers.reading import reading_of
from berthing._answers.study import Study, open_study
from berthing._dataset.berthings import BERTHINGS, berthing_rows
from berthing._dataset.columns import BY_NAME
from berthing._dataset.source import Source
from berthing._language.errors import raise_on_errors
from berthing._language.text import say
from berthing._surveys.reader import read_table
from berthing._surveys.reading import Reading


def read_own_rows(file: Path, reading: Reading, study: Study) -> tuple[pd.DataFrame, list[str]]:
    """The rows with the dataset's columns, and warnings. A doubt is a warning here."""
    table = read_table(file, BERTHINGS, reading, study.params.ship_types)
    rows = berthing_rows(table, "new", Source(citation=file.name), study.params)
    table.soften_doubts()
    raise_on_errors(table.problems, say("{name} was not used.", name=table.name))
    return rows[list(BY_NAME)], [problem.placed() for problem in table.problems]


@public
def read_campaign(file: File, *, study: Folder = None, **options: Any) -> pd.DataFrame:
    """A survey file as rows with the dataset's columns. The options are those of `check`."""
    rows, remarks = read_own_rows(Path(file), reading_of(options), open_study(study))
    for remark in remarks:
        warnings.warn(str(remark), stacklevel=3)
    return rows.assign(date=pd.to_datetime(rows["date"]))
