"""The standard normal and the noncentral t, on the standard library alone.

Importing SciPy would take most of the time that `berthing velocity` is allowed.
The tests compare these with SciPy.
"""

import math
from collections.abc import Callable
from functools import lru_cache
from statistics import NormalDist

_STANDARD = NormalDist()
FAST_BERTH = _STANDARD.inv_cdf(0.95)  # the effect of the fastest berth in twenty


def cdf(deviate: float) -> float:
    return 0.5 * math.erfc(-deviate / math.sqrt(2))


def quantile(probability: float) -> float:
    return _STANDARD.inv_cdf(probability)


def deviate_of(percent: float) -> float:
    return quantile(percent / 100)


def density(deviate: float) -> float:
    return math.exp(-deviate * deviate / 2) / math.sqrt(2 * math.pi)


def solve_rising(
    value_and_slope: Callable[[float], tuple[float, float]], target: float, start: float
) -> float:
    """Newton's method, which falls back on bisection whenever a step leaves the bracket."""
    low = -1e17
    high = 1e17
    t = start
    for _ in range(200):
        value, slope = value_and_slope(t)
        low, high = (t, high) if value < target else (low, t)
        newton = t - (value - target) / max(slope, 1e-300)
        if abs(newton - t) < 1e-8 * (1 + abs(t)):
            return newton
        # Bisecting asinh(t) spans the huge quantiles of tiny samples in few steps.
        t = newton if low < newton < high else math.sinh((math.asinh(low) + math.asinh(high)) / 2)
    return t


def scatter_nodes(
    df: float, noncentrality: float, *, coarse: bool = False
) -> list[tuple[float, float]]:
    """Values of S = sqrt(chi²/df) with their weights, fine enough for a noncentral t.

    They are a trapezoid rule over ln S, whose density is smooth and falls off on both sides.
    A `coarse` one is good to five digits, with a third of the nodes.
    """
    spacing, least = (1.2, 1e-7) if coarse else (0.5, 1e-15)
    step = spacing / math.sqrt(2 * df + noncentrality**2 + 9)
    nodes = [(1.0, 1.0)]
    for direction in (step, -step):
        log_s = direction
        while (weight := math.exp(df * (log_s - math.expm1(2 * log_s) / 2))) > least:
            nodes.append((math.exp(log_s), weight))
            log_s += direction
    total = sum(weight for _, weight in nodes)
    return [(s, weight / total) for s, weight in nodes]


def noncentral_t_quantile(probability: float, df: float, noncentrality: float) -> float:
    """Solve P(T <= t) = E[Phi(t·S - noncentrality)]."""
    nodes = scatter_nodes(df, noncentrality)

    def below(t: float) -> tuple[float, float]:
        return (
            sum(weight * cdf(t * s - noncentrality) for s, weight in nodes),
            sum(weight * s * density(t * s - noncentrality) for s, weight in nodes),
        )

    start = noncentrality + quantile(probability) * math.sqrt(1 + noncentrality**2 / (2 * df))
    return solve_rising(below, probability, start)


@lru_cache(maxsize=1024)
def tolerance_factor(coverage: float, confidence: float, leverage: float, df: float) -> float:
    """How many standard deviations above a fitted mean bound its `coverage` quantile.

    `leverage` is the variance of the fitted mean, in units of the variance of one observation.
    """
    root = math.sqrt(leverage)
    return root * noncentral_t_quantile(confidence / 100, df, deviate_of(coverage) / root)
