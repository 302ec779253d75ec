"""A publication's table, as printed."""

from pathlib import Path

import pandas as pd

from berthing._config import paths
from berthing._language.errors import missing_table


def printed(
    publication: str, table: str, study: Path = Path(), *, text: bool = False
) -> pd.DataFrame:
    """A printed table. With `text`, cells keep their digits, which give their precision."""
    path = study / paths.PUBLISHED / publication / f"{table}.csv"
    try:
        return pd.read_csv(path, encoding="utf-8", dtype="str" if text else None)
    except (OSError, ValueError) as error:
        raise missing_table(path) from error


def study_with(publication: str, study: Path) -> Path:
    """A study made before a publication was added reads the shipped copy."""
    return study if (study / paths.PUBLISHED / publication).is_dir() else paths.shipped_study()
