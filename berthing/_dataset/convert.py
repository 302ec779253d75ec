"""Recorded tonnages as DWT, GT and displacement, with the recorded value and its factor kept."""

from collections.abc import Mapping

import numpy as np
import pandas as pd

from berthing._config.tonnage import TONNAGE_KINDS, Tonnage

RECORDED = {kind: f"recorded_{kind}" for kind in TONNAGE_KINDS}
_TARGETS = {"dwt": "dwt", "gt": "gt", "displacement": "displacement_t"}
CONVERTED = [*_TARGETS.values(), "recorded_tonnage", "recorded_tonnage_kind", "tonnage_factor"]


def convert_tonnage(rows: pd.DataFrame, tonnages: Mapping[str, Tonnage]) -> pd.DataFrame:
    """The rows with the CONVERTED columns. A recorded value stands; the rest come from the
    nearest.
    """
    recorded = {kind: rows[column].to_numpy(float) for kind, column in RECORDED.items()}
    found = {name: np.full(len(rows), np.nan) for name in CONVERTED}
    kinds = np.full(len(rows), None, dtype=object)
    for name in tonnages.keys() & set(rows["ship_type"].unique()):
        tonnage = tonnages[name]
        left = (rows["ship_type"] == name).to_numpy(bool)
        for source in tonnage.kinds_by_nearness:
            own = left & ~np.isnan(recorded[source])
            left = left & ~own
            kinds[own] = source
            values = found["recorded_tonnage"][own] = recorded[source][own]
            found["tonnage_factor"][own] = tonnage.factor(source, tonnage.size_index) or np.nan
            for target, column in _TARGETS.items():
                given = recorded[target][own]
                factor = tonnage.factor(source, target) or np.nan
                found[column][own] = np.where(np.isnan(given), values * factor, given)
    return rows.assign(**found).assign(
        recorded_tonnage_kind=pd.Series(kinds, rows.index, dtype="str")
    )
