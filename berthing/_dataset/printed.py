"""A publication's table, with the corrections that a study's proofreading has made to it."""

import io
from pathlib import Path

import pandas as pd

from berthing._config import paths
from berthing._language.errors import missing_table


def transcribed(publication: str, table: str, study: Path, *, text: bool) -> pd.DataFrame:
    """The table as its file has it."""
    path = study / paths.PUBLISHED / publication / f"{table}.csv"
    try:
        return pd.read_csv(path, encoding="utf-8", dtype="str" if text else None)
    except (OSError, ValueError) as error:
        raise missing_table(path) from error


def corrections_path(publication: str) -> Path:
    return paths.PROOFREAD / publication / "corrections.yaml"


def printed(
    publication: str, table: str, study: Path = Path(), *, text: bool = False
) -> pd.DataFrame:
    """A printed table. With `text`, cells keep their digits, which give their precision."""
    file = corrections_path(publication)
    if not (study / file).exists():
        return transcribed(publication, table, study, text=text)
    from berthing._dataset import printed_corrections  # pydantic is slow to import

    corrections = printed_corrections.read_corrections(study, file)
    rows = transcribed(publication, table, study, text=True)
    rows = printed_corrections.corrected(table, rows, corrections, file.as_posix())
    return rows if text else pd.read_csv(io.StringIO(rows.to_csv(index=False)))


def study_with(publication: str, study: Path) -> Path:
    """A study made before a publication was added reads the shipped copy."""
    return study if (study / paths.PUBLISHED / publication).is_dir() else paths.shipped_study()
