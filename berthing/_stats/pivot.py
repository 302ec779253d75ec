"""An upper bound on a quantile over all berths, by a generalised pivot.

Wald's pivot gives the ratio tau / sigma a confidence distribution. At each ratio the bound is a
noncentral t problem, and the answer weighs them all. It needs no prior and no random numbers.
"""

import math
from collections.abc import Callable, Sequence
from functools import lru_cache
from itertools import pairwise

from berthing._stats import normal
from berthing._stats.incomplete_beta import incomplete_beta
from berthing._stats.scatter import Scatter
from berthing._stats.sites import Line, Sites

_CELLS = 200  # of ratio / (1 + ratio)
_LEAST_WEIGHT = 1e-6
_KNOTS = 20
# From here on, a noncentral t is a slightly skewed normal. The bound moves by under 0.1%.
_MANY_DF = 60

Weights = list[tuple[float, float]]  # each ratio, with its weight
Node = tuple[float, Line]


def ratio_weights(sites: Sites) -> Weights:
    shape = sites.within_df / 2, (sites.df - sites.within_df) / 2
    edges = [cell / (_CELLS - cell) for cell in range(_CELLS)]
    below = [
        incomplete_beta(sites.within_residual / sites.line(edge).residual, *shape) for edge in edges
    ]
    middles = ((cell + 0.5) / (_CELLS - cell - 0.5) for cell in range(_CELLS))
    steps = (high - low for low, high in pairwise([0.0, *below, 1.0]))
    kept = [pair for pair in zip((0.0, *middles), steps, strict=True) if pair[1] > _LEAST_WEIGHT]
    total = sum(weight for _, weight in kept)
    return [(ratio, weight / total) for ratio, weight in kept]


@lru_cache(maxsize=64)
def _skewed_deviates(scatter: Scatter, coverage: float) -> list[float]:
    """The quantile of G + ratio·Z over its standard deviation, at even steps of ratio/(1 + ratio).

    G is the standardised logarithm of the scatter, and Z is standard normal.
    """
    points = [
        (math.log(value), normal.density(step / 20))
        for step in range(-130, 151)
        if (value := scatter.at(step / 20)) > 0
    ]
    total = sum(weight for _, weight in points)
    mean = sum(g * weight for g, weight in points) / total
    sd = math.sqrt(sum((g - mean) ** 2 * weight for g, weight in points) / total)
    points = [((g - mean) / sd, weight / total) for g, weight in points]
    deviate = normal.deviate_of(coverage)
    found = [(math.log(scatter.at(deviate)) - mean) / sd]

    def quantile(ratio: float) -> float:
        def below(q: float) -> tuple[float, float]:
            return (
                sum(weight * normal.cdf((q - g) / ratio) for g, weight in points),
                sum(weight * normal.density((q - g) / ratio) for g, weight in points) / ratio,
            )

        spread = math.hypot(1, ratio)
        return normal.solve_rising(below, coverage / 100, found[-1] * spread) / spread

    for knot in range(1, _KNOTS):
        found.append(quantile(knot / (_KNOTS - knot)))
    return [*found, deviate]


def _deviate_by_ratio(scatter: Scatter | None, coverage: float) -> Callable[[float], float]:
    if scatter is None or scatter.family == "lognormal":
        deviate = normal.deviate_of(coverage)
        return lambda ratio: deviate * math.hypot(1, ratio)
    knots = _skewed_deviates(scatter, coverage)

    def between_knots(ratio: float) -> float:
        knot, part = divmod(_KNOTS * ratio / (1 + ratio), 1)
        return (knots[int(knot)] * (1 - part) + knots[int(knot) + 1] * part) * math.hypot(1, ratio)

    return between_knots


def _noncentral_t(df: int, largest: float) -> Callable[[float, float], tuple[float, float]]:
    """P(T <= t) and its slope, for noncentralities up to `largest`."""
    if df < _MANY_DF:
        nodes = normal.scatter_nodes(df, largest, coarse=True)
        return lambda t, shift: (
            sum(weight * normal.cdf(t * s - shift) for s, weight in nodes),
            sum(weight * s * normal.density(t * s - shift) for s, weight in nodes),
        )
    mean = math.sqrt(2 / df) * math.exp(math.lgamma((df + 1) / 2) - math.lgamma(df / 2))
    variance, third = 1 - mean**2, 1 / (4 * df**2)

    def skewed_normal(t: float, shift: float) -> tuple[float, float]:
        sd = math.sqrt(1 + variance * t * t)
        u = (t * mean - shift) / sd
        if abs(u) < 8:
            u += third * (t / sd) ** 3 * (u * u - 1) / 6
        return normal.cdf(u), normal.density(u) * (mean + variance * t * shift) / sd**3

    return skewed_normal


def pivot_bound(
    nodes: Sequence[Node],
    size: float,
    coverage: float,
    confidence: float,
    scatter: Scatter | None = None,
) -> float:
    """The bound on V. `scatter` is the shape of e where that is not lognormal."""
    x, deviate = math.log(size), _deviate_by_ratio(scatter, coverage)
    terms = []
    for weight, line in nodes:
        root = math.sqrt(line.leverage(x))
        terms.append((weight, line.at(x), line.within_sd * root, deviate(line.ratio) / root))
    _, middle, error, shift = max(terms)
    start = middle + error * (shift + 1.3 * normal.deviate_of(confidence))
    below_t = _noncentral_t(nodes[0][1].df, max(abs(term[3]) for term in terms))

    def below(v: float) -> tuple[float, float]:
        value = slope = 0.0
        for weight, middle, error, shift in terms:
            share, density = below_t((v - middle) / error, shift)
            value, slope = value + weight * share, slope + weight * density / error
        return value, slope

    return math.exp(min(normal.solve_rising(below, confidence / 100, start), 700))
