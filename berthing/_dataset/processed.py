"""The processed dataset, as the later stages and the commands read it."""

from collections.abc import Iterable
from pathlib import Path

import pandas as pd

from berthing._config import paths
from berthing._config.files import read_json
from berthing._dataset.blocks import Block
from berthing._dataset.columns import TEXT_COLUMNS, Column
from berthing._tables.csv_files import read_csv


def load_converted() -> tuple[pd.DataFrame, list[Block]]:
    """What `convert_tonnage` hands to the later stages."""
    blocks = [Block.from_json(block) for block in read_json(paths.CONVERTED_BLOCKS)]
    return pd.read_parquet(paths.CONVERTED_ROWS), blocks


def read_measurements(study: Path) -> pd.DataFrame:
    """From the CSV, which a fresh clone has too."""
    return read_csv(study / paths.MEASUREMENTS_CSV, TEXT_COLUMNS)


def typed(rows: pd.DataFrame, columns: Iterable[Column]) -> pd.DataFrame:
    """Our own rows with the columns' types. A column that their release lacked is empty."""
    types = {column.name: column.dtype for column in columns}
    return rows.reindex(columns=list(dict.fromkeys([*rows, *types]))).astype(types)


def with_real_dates(rows: pd.DataFrame) -> pd.DataFrame:
    """Dates are stored as text. Users, and the schema, get them as dates."""
    return rows.assign(date=pd.to_datetime(rows["date"], format="%Y-%m-%d"))


def read_blocks(study: Path) -> list[Block]:
    return [Block.from_json(block) for block in read_json(study / paths.BLOCKS)]
