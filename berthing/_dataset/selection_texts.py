"""Only for `stages/convert_tonnage.py`, until it calls `Selected.losses`."""

import numpy as np

from berthing._dataset.selection import Selected, Split


def losses(split: list[Split], undated: dict[str, int]) -> list[str]:
    return Selected(np.empty(0), [], split, undated, {}).losses()
