"""The processed dataset, as the later stages read it."""

import pandas as pd

from berthing._dataset.blocks import Block
from berthing._files import paths
from berthing._files.whole import read_json


def load_dataset() -> tuple[pd.DataFrame, list[Block]]:
    blocks = [Block.from_json(block) for block in read_json(paths.BLOCKS)]
    return pd.read_parquet(paths.MEASUREMENTS), blocks
