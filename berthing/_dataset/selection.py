"""The rows and summary blocks that a selection keeps."""

from collections.abc import Sequence
from dataclasses import dataclass

import pandas as pd

from berthing._dataset.blocks import Block
from berthing._params.schema import Selection
from berthing._words.errors import BerthingError
from berthing._words.text import say


@dataclass(frozen=True)
class Selected:
    rows: pd.DataFrame
    blocks: list[Block]


def select(rows: pd.DataFrame, blocks: Sequence[Block], selection: Selection) -> Selected:
    from_graph = rows["read_from_graph"].fillna(False).astype(bool)
    rows = rows[
        rows["direction"].isin(selection.directions)
        & (selection.include_read_from_graph | ~from_graph)
    ]
    if not len(rows):
        raise BerthingError(say("No berthing is left. Check exclude_campaigns and selection."))
    kept = []
    for block in blocks:
        count = (rows["velocity_m_s"].isna() & (rows["ship_type"] == block.ship_type)).sum()
        if count not in (0, block.sums.n):
            raise BerthingError(
                say("`selection` splits the rows that a summary carries. Keep all or none.")
            )
        kept += [block] * bool(count)
    return Selected(rows, kept)
