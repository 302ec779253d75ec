"""An upper bound on a quantile over all berths, by a generalised pivot.

Wald's pivot gives the ratio tau / sigma a confidence distribution. At each ratio the bound is a
noncentral t problem, and the answer weighs them all. It needs no prior and no random numbers.
"""

import math
from collections.abc import Callable
from functools import lru_cache

import numpy as np

from berthing._stats import normal
from berthing._stats.arrays import Array, normal_cdf, normal_density
from berthing._stats.incomplete_beta import incomplete_beta
from berthing._stats.scatter import Scatter
from berthing._stats.sites import Sites

_CELLS = np.arange(200)  # of ratio / (1 + ratio)
_EDGES = _CELLS / (len(_CELLS) - _CELLS)
_RATIOS = np.append(0, (_CELLS + 0.5) / (len(_CELLS) - _CELLS - 0.5))
_LEAST_WEIGHT = 1e-6
_KNOTS = np.linspace(0, 1, 21)  # of ratio / (1 + ratio)
# From here on, a noncentral t is a slightly skewed normal. The bound moves by under 0.1%.
_MANY_DF = 60

Weights = tuple[Array, Array]  # the ratios, and the weight of each


def ratio_weights(sites: Sites) -> Weights:
    shape = sites.within_df / 2, (sites.df - sites.within_df) / 2
    *_, residuals = sites.least_squares(_EDGES)
    below = incomplete_beta(sites.within_residual / np.maximum(residuals, 1e-12), *shape)
    weights = np.diff(below, prepend=0, append=1)
    kept = weights > _LEAST_WEIGHT
    return _RATIOS[kept], weights[kept] / weights[kept].sum()


def _shape_for_bound(scatter: Scatter) -> Scatter:
    """The logarithm of a Weibull has one shape, whatever its parameter.

    That of a normal has a long tail toward V = 0, which no instrument records. A bound that
    counts on it is too low, so a gamma of the same variation stands in.
    """
    if scatter.family == "weibull":
        return Scatter("weibull", 1)
    return Scatter("gamma", scatter.variation**-2) if scatter.family == "normal" else scatter


@lru_cache(maxsize=64)
def _skewed_deviates(scatter: Scatter, coverage: float) -> list[float]:
    """The quantile of G + ratio·Z over its standard deviation, at each of the knots.

    G is the standardised logarithm of the scatter, and Z is standard normal.
    """
    deviates = np.arange(-130, 151) / 20
    values = np.array([scatter.at(deviate) for deviate in deviates.tolist()])
    logs = np.log(values[values > 0])
    weights = normal_density(deviates[values > 0])
    weights /= weights.sum()
    mean = weights @ logs
    sd = math.sqrt(weights @ (logs - mean) ** 2)
    deviate = normal.deviate_of(coverage)
    found = [float(math.log(scatter.at(deviate)) - mean) / sd]

    def quantile(ratio: float) -> float:
        def below(q: float) -> tuple[float, float]:
            u = (q - (logs - mean) / sd) / ratio
            return float(weights @ normal_cdf(u)), float(weights @ normal_density(u)) / ratio

        spread = math.hypot(1, ratio)
        return normal.solve_rising(below, coverage / 100, found[-1] * spread) / spread

    for knot in _KNOTS[1:-1]:
        found.append(quantile(knot / (1 - knot)))
    return [*found, deviate]


def _noncentral_t(df: int, shift: Array) -> Callable[[Array], tuple[Array, Array]]:
    """P(T <= t) and its slope, with one t for each noncentrality in `shift`."""
    if df < _MANY_DF:
        s, weights = np.array(normal.scatter_nodes(df, np.abs(shift).max(), coarse=True)).T

        def by_quadrature(t: Array) -> tuple[Array, Array]:
            u = np.outer(t, s) - shift[:, None]
            return normal_cdf(u) @ weights, normal_density(u) @ (s * weights)

        return by_quadrature
    mean = math.sqrt(2 / df) * math.exp(math.lgamma((df + 1) / 2) - math.lgamma(df / 2))
    variance = 1 - mean**2
    third = 1 / (4 * df**2)

    def skewed_normal(t: Array) -> tuple[Array, Array]:
        sd = np.sqrt(1 + variance * t * t)
        u = (t * mean - shift) / sd
        u += (np.abs(u) < 8) * third / 6 * (t / sd) ** 3 * (u * u - 1)
        return normal_cdf(u), normal_density(u) * (mean + variance * t * shift) / sd**3

    return skewed_normal


class Pivot:
    """The line through some sites at every ratio that has weight."""

    def __init__(self, sites: Sites, weights: Weights) -> None:
        self.ratios, self.weights = weights
        self._df = sites.df
        self._x, self._v, self._beta, total, sxx, residual = sites.least_squares(self.ratios)
        self._level_variance = 1 / total
        self._slope_variance = 1 / sxx if sites.slope else 0
        self._sd = np.sqrt(np.maximum(residual, 1e-12) / sites.df)

    def _deviates(self, scatter: Scatter | None, coverage: float) -> Array:
        """How many sigma the quantile lies above the line."""
        spread = np.hypot(1, self.ratios)
        if scatter is None or scatter.family == "lognormal":
            return spread * normal.deviate_of(coverage)
        shares = self.ratios / (1 + self.ratios)
        deviates = _skewed_deviates(_shape_for_bound(scatter), coverage)
        return np.asarray(spread * np.interp(shares, _KNOTS, deviates))

    def bound(
        self, size: float, coverage: float, confidence: float, scatter: Scatter | None = None
    ) -> float:
        """The bound on V. `scatter` is the shape of e where that is not lognormal."""
        offset = math.log(size) - self._x
        root = np.sqrt(self._level_variance + offset**2 * self._slope_variance)
        middle = self._v + self._beta * offset
        error = self._sd * root
        shift = self._deviates(scatter, coverage) / root
        below_t = _noncentral_t(self._df, shift)

        def below(v: float) -> tuple[float, float]:
            share, density = below_t((v - middle) / error)
            return float(self.weights @ share), float(self.weights @ (density / error))

        start = self.weights @ (middle + error * (shift + 1.3 * normal.deviate_of(confidence)))
        return math.exp(min(normal.solve_rising(below, confidence / 100, float(start)), 700))
