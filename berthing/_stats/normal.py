"""The standard normal and the noncentral t, on the standard library alone.

Importing SciPy would take most of the time that `berthing velocity` is allowed.
The tests compare these with SciPy.
"""

import math
from statistics import NormalDist

_STANDARD = NormalDist()


def cdf(deviate: float) -> float:
    return 0.5 * math.erfc(-deviate / math.sqrt(2))


def quantile(probability: float) -> float:
    return _STANDARD.inv_cdf(probability)


def deviate_of(percent: float) -> float:
    return quantile(percent / 100)


def noncentral_t_quantile(probability: float, df: float, noncentrality: float) -> float:
    """Solve P(T <= t) = E[Phi(t·S - noncentrality)], where S = sqrt(chi²/df).

    The mean is a trapezoid sum over ln S, whose density is smooth and falls off on both sides.
    """
    step = 0.5 / math.sqrt(2 * df + noncentrality**2 + 9)
    nodes = [(1.0, 1.0)]
    for direction in (step, -step):
        log_s = direction
        while (weight := math.exp(df * (log_s - math.expm1(2 * log_s) / 2))) > 1e-15:
            nodes.append((math.exp(log_s), weight))
            log_s += direction
    target = probability * sum(weight for _, weight in nodes)

    # Newton's method, which falls back on bisection whenever a step leaves the bracket.
    # Bisecting asinh(t) spans the huge quantiles of tiny samples in few steps.
    low, high = -1e17, 1e17
    t = noncentrality + quantile(probability) * math.sqrt(1 + noncentrality**2 / (2 * df))
    for _ in range(200):
        excess = sum(weight * cdf(t * s - noncentrality) for s, weight in nodes) - target
        slope = sum(weight * s * _STANDARD.pdf(t * s - noncentrality) for s, weight in nodes)
        low, high = (t, high) if excess < 0 else (low, t)
        newton = t - excess / max(slope, 1e-300)
        if abs(newton - t) < 1e-8 * (1 + abs(t)):
            return newton
        middle = math.sinh((math.asinh(low) + math.asinh(high)) / 2)
        t = newton if low < newton < high else middle
    return t


def tolerance_factor(coverage: float, confidence: float, leverage: float, df: float) -> float:
    """How many standard deviations above a fitted mean bound its `coverage` quantile.

    `leverage` is the variance of the fitted mean, in units of the variance of one observation.
    """
    root = math.sqrt(leverage)
    return root * noncentral_t_quantile(confidence / 100, df, deviate_of(coverage) / root)
