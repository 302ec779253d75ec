"""What each selection keeps, as `convert_tonnage` hands it to the fits."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from berthing._config import paths
from berthing._config.files import read_json, write_file, write_json
from berthing._config.params import Params
from berthing._dataset.blocks import Block

_UNSELECTED_ROWS = paths.INTERIM / "unselected.parquet"
FIT_COLUMNS = ["campaign", "ship_type", "port", "berth", "direction", "dwt", "gt", "velocity_m_s"]


@dataclass(frozen=True)
class Selected:
    """`keep` marks the rows. `undated` rows were lost to a limit on the year.

    `split` has each dropped block's campaign and ship type, its selected rows and all its rows.
    """

    keep: np.ndarray
    blocks: list[Block]
    split: list[tuple[str, str, int, int]]
    undated: int


def write_selected(rows: pd.DataFrame, selected: dict[str, Selected], params: Params) -> None:
    marks = {f"keep_{index}": one.keep for index, one in enumerate(selected.values())}
    write_file(_UNSELECTED_ROWS, rows[FIT_COLUMNS].assign(**marks).to_parquet(index=False))
    about: list[dict[str, Any]] = [
        {
            "name": name,
            "blocks": [block.to_json() for block in one.blocks],
            "split": one.split,
            "undated": one.undated,
        }
        for name, one in selected.items()
    ]
    # The fits see a change of `candidates` here. DVC cannot watch a key that params.yaml may lack.
    for one in about[1:]:
        one["keys"] = params.candidates[one["name"]].model_dump(exclude_unset=True)
    write_json(paths.SELECTED, about, digits=13)


def load_selected() -> tuple[pd.DataFrame, dict[str, Selected]]:
    rows = pd.read_parquet(_UNSELECTED_ROWS)
    return rows[FIT_COLUMNS], {
        one["name"]: Selected(
            rows[f"keep_{index}"].to_numpy(bool),
            list(map(Block.from_json, one["blocks"])),
            one["split"],
            one["undated"],
        )
        for index, one in enumerate(read_json(paths.SELECTED))
    }
