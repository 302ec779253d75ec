"""Rows whose velocities are known only through Note 864's printed regression.

The printed summary gives the six sums of a whole ship type. Taking away every row that has a
velocity leaves the sums of the rest. No velocity is imputed.
"""

from dataclasses import asdict, dataclass
from typing import Any, Self

import numpy as np
import pandas as pd

from berthing._stats.arrays import Array
from berthing._stats.power_law import Sums


@dataclass(frozen=True)
class Block:
    """`sums` are over ln(DWT) and ln(m/s)."""

    campaign: str
    ship_type: str
    sums: Sums

    def to_json(self) -> dict[str, Any]:
        return asdict(self)

    @classmethod
    def from_json(cls, data: dict[str, Any]) -> Self:
        return cls(data["campaign"], data["ship_type"], Sums(**data["sums"]))


def known_sums(sizes: Array, velocities: Array) -> Sums:
    """The sums of the rows that have a velocity."""
    known = ~np.isnan(velocities)
    return Sums.of(np.log(sizes[known]), np.log(velocities[known]))


def sums_of(rows: pd.DataFrame, size: str) -> Sums:
    return known_sums(rows[size].to_numpy(), rows["velocity_m_s"].to_numpy())


def missing_sums(rows: pd.DataFrame, v_mean: float, beta: float, xi: float) -> Sums:
    """The sums of the rows without a velocity, among all the rows behind a printed fit."""
    whole = Sums.from_summary(np.log(rows["dwt"].to_numpy()), v_mean, beta, xi)
    return whole - sums_of(rows, "dwt")
