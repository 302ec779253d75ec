"""The regularised incomplete beta function, without the time that importing SciPy takes."""

import math

import numpy as np

from berthing._stats.arrays import Array

_NEGLIGIBLE = 1e-16


def _continued_fraction(x: Array, a: Array, b: Array) -> Array:
    """By Lentz's method. It converges quickly only for x below the mean."""
    c = np.ones_like(x)
    d = 1 / (1 - (a + b) * x / (a + 1))
    fraction = d
    for first in range(1, 10_000, 8):
        m = np.arange(first, first + 8)[:, None]
        even = m * (b - m) * x / ((a + 2 * m - 1) * (a + 2 * m))
        odd = -(a + m) * (a + b + m) * x / ((a + 2 * m) * (a + 2 * m + 1))
        for numerator in np.hstack([even, odd]).reshape(2 * len(m), len(x)):
            c = 1 + numerator / c
            d = 1 / (1 + numerator * d)
            fraction = fraction * c * d
        if np.abs(c * d - 1).max(initial=0) < 1e-12:
            break
    return fraction


def incomplete_beta(x: Array, a: float, b: float) -> Array:
    """I(x; a, b)."""
    x, mirrored = np.clip(x, 0, 1), x > (a + 1) / (a + b + 2)
    with np.errstate(divide="ignore"):
        log_density = a * np.log(x) + b * np.log1p(-x)
    tail = np.exp(log_density + math.lgamma(a + b) - math.lgamma(a) - math.lgamma(b))
    at = tail > _NEGLIGIBLE
    first = np.where(mirrored, b, a)[at]
    second = np.where(mirrored, a, b)[at]
    tail[at] *= _continued_fraction(np.where(mirrored, 1 - x, x)[at], first, second) / first
    return np.where(mirrored, 1 - tail, tail)
