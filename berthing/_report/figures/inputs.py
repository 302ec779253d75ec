"""What the figures are drawn from."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

import pandas as pd

from berthing._config import paths
from berthing._config.conditions import OwnCondition
from berthing._config.files import read_json
from berthing._config.params import Params, load_params
from berthing._model.groups import Group, load_groups
from berthing._model.loading import load_model
from berthing._model.stored import Model
from berthing._tables.results import read_table


@dataclass(frozen=True)
class Inputs:
    params: Params
    groups: list[Group]
    model: Model
    table: Callable[[str], pd.DataFrame]

    @property
    def all_types(self) -> Group:
        return self.groups[-1]

    @property
    def own_conditions(self) -> dict[str, OwnCondition]:
        """Not from params.yaml, where DVC cannot watch a key that may be absent."""
        declared = read_json(paths.SELECTED)["settings"].get("conditions", {})
        return {name: OwnCondition(**one) for name, one in declared.items()}

    def of(self, table: str, group: str) -> pd.DataFrame:
        rows = self.table(table)
        return rows[rows["group"] == group]

    def fastest_m_s(self, group: str) -> float:
        """The highest velocity that is plausible."""
        return max(self.model.plausible_m_s[group])


@cache
def load_inputs() -> Inputs:
    """Once in each process."""
    params = load_params()
    return Inputs(params, load_groups(params), load_model(), cache(read_table))
