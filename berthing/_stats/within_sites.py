"""The slope of ln V on a condition, with an intercept per site and one slope on ln size."""

import math
from dataclasses import dataclass

import numpy as np

from berthing._stats import normal
from berthing._stats.arrays import Array

LEAST_DF = 10
_NEGLIGIBLE = 1e-9


@dataclass(frozen=True)
class Effect:
    slope: float
    error: float
    df: int

    def limits(self, confidence: float) -> tuple[float, float]:
        margin = self.error * normal.noncentral_t_quantile((1 + confidence / 100) / 2, self.df, 0)
        return self.slope - margin, self.slope + margin


def within_effect(sites: np.ndarray, x: Array, condition: Array, v: Array) -> Effect | None:
    """`sites` are codes from 0. None where the rows are too few, or one row would decide alone.

    Berths differ in scatter, so the error is MacKinnon and White's HC3. That can come out too
    small with few rows, and then the ordinary one stands.
    """
    counts = np.bincount(sites)
    x, condition, v = (
        values - (np.bincount(sites, values) / counts)[sites] for values in (x, condition, v)
    )
    leverage, df = 1 / counts[sites], len(v) - len(counts) - 1
    if (sxx := float(x @ x)) > _NEGLIGIBLE:
        condition, v = (values - x * (x @ values) / sxx for values in (condition, v))
        leverage, df = leverage + x**2 / sxx, df - 1
    if df < LEAST_DF or (scc := float(condition @ condition)) < _NEGLIGIBLE:
        return None
    # A row that the other terms fit exactly says nothing of the condition.
    used = np.abs(condition) > _NEGLIGIBLE
    leverage = (leverage + condition**2 / scc)[used]
    if leverage.max() > 1 - 1e-6:
        return None
    slope = float(condition @ v) / scc
    residuals = v - slope * condition
    robust = float((((condition * residuals)[used] / (1 - leverage)) ** 2).sum()) / scc**2
    return Effect(slope, math.sqrt(max(robust, float(residuals @ residuals) / df / scc)), df)
