"""What the figures are drawn from."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

import numpy as np
import pandas as pd

from berthing._config.params import Params, load_params
from berthing._model.groups import Group, load_groups
from berthing._model.loading import load_model
from berthing._model.stored import Model
from berthing._stats.arrays import Array
from berthing._tables.results import read_table

_EXTREMES = 20


@dataclass(frozen=True)
class Inputs:
    params: Params
    groups: list[Group]
    model: Model
    table: Callable[[str], pd.DataFrame]

    def of(self, table: str, group: str) -> pd.DataFrame:
        rows = self.table(table)
        return rows[rows["group"] == group]

    def fastest_m_s(self, group: str) -> float:
        """The highest velocity that is plausible."""
        return max(self.model.plausible_m_s[group])

    def shown(self, values: Array) -> np.ndarray:
        """The positions to draw: all, or a seeded sample together with the extremes."""
        most = self.params.figures.max_points
        if len(values) <= most:
            return np.arange(len(values))
        order = np.argsort(values, kind="stable")
        rng = np.random.default_rng(self.params.tests.seed)
        sample = rng.choice(order[_EXTREMES:-_EXTREMES], most - 2 * _EXTREMES, replace=False)
        return np.sort(np.concatenate([order[:_EXTREMES], sample, order[-_EXTREMES:]]))


@cache
def load_inputs() -> Inputs:
    """Once in each process."""
    params = load_params()
    return Inputs(params, load_groups(params), load_model(), cache(read_table))
