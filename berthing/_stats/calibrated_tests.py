"""Goodness-of-fit tests that hold their level.

The p-values come from a parametric bootstrap. Each draw is rounded to its rows' resolution and
refitted, so it goes through everything that the measurements went through.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from berthing._stats import families, fit_statistics, likelihood
from berthing._stats.arrays import Array

_VALUES_PER_CHUNK = 2**15  # bounds the memory, and stays in the processor's cache
_LEAST_EXPECTED = 5
_DRAW_TOLERANCE = 1e-3  # of Newton's last step, which leaves an error near its square


@dataclass(frozen=True)
class CalibratedTest:
    test: str
    n: int
    statistic: float
    p_value: float


def round_to_resolution(values: Array, resolution: Array) -> Array:
    """No instrument reports a berthing as zero, so the least value is one step."""
    return np.asarray(np.maximum(np.rint(values / resolution), 1) * resolution)


def expected_counts(family: str, n: int, edges: Array, shape: Array) -> Array:
    """Exact expected counts in bins of V / V50, one row per shape."""
    shape = shape[:, None]
    below = families.cdf(family, edges * families.median(family, shape), shape)
    return n * np.diff(below, prepend=0, append=1)


def _merged_edges(family: str, n: int, edges: Sequence[float], shape: Array) -> Array:
    """Join each bin that expects under five rows to its smaller neighbour."""
    kept = np.array(edges, dtype=float)
    while len(kept):
        expected = expected_counts(family, n, kept, shape)[0]
        least = int(expected.argmin())
        if expected[least] >= _LEAST_EXPECTED:
            break
        left = least == len(kept) or (least > 0 and expected[least - 1] < expected[least + 1])
        kept = np.delete(kept, least - 1 if left else least)
    return kept


def _statistics(family: str, fits: likelihood.Fits, edges: Array) -> Array:
    samples, n = fits.factors.shape
    factors = np.sort(fits.factors, axis=1)
    probabilities = families.cdf(family, factors, fits.shape[:, None])
    chi_square = np.full(samples, np.nan)
    if len(edges) >= 2:
        normalised = factors / families.median(family, fits.shape)[:, None]
        expected = np.maximum(expected_counts(family, n, edges, fits.shape), 1e-12)
        observed = fit_statistics.bin_counts(normalised, edges)
        chi_square = fit_statistics.chi_square_terms(observed, expected).sum(axis=1)
    distance = fit_statistics.kolmogorov_smirnov(probabilities, two_sided=True)
    return np.stack([chi_square, distance, fit_statistics.anderson_darling(probabilities)], axis=1)


def calibrated_tests(
    family: str,
    x: Array,
    values: Array,
    resolution: Array,
    edges: Sequence[float],
    draws: int,
    rng: np.random.Generator,
) -> list[CalibratedTest]:
    """p = (1 + draws at least as extreme) / (1 + draws). `x` is the centred ln(size).

    Chi-square is NaN where fewer than three bins remain.
    """
    n = len(values)
    fit = likelihood.fit_many(family, x, values[None, :])
    kept = _merged_edges(family, n, edges, fit.shape)
    observed = _statistics(family, fit, kept)[0]
    scale = np.exp(fit.ln_scale[0] + fit.beta[0] * x)

    extreme = np.zeros(len(observed))
    chunk = max(1, _VALUES_PER_CHUNK // n)
    for start in range(0, draws, chunk):
        factors = families.draw(family, fit.shape[0], (min(chunk, draws - start), n), rng)
        samples = round_to_resolution(scale * factors, resolution)
        refits = likelihood.fit_many(family, x, samples, _DRAW_TOLERANCE)
        # Rounded draws can tie with the data, and a tie is at least as extreme.
        extreme += (_statistics(family, refits, kept) >= observed * (1 - 1e-9)).sum(axis=0)

    p_values = np.where(np.isnan(observed), np.nan, (1 + extreme) / (1 + draws))
    return [
        CalibratedTest(test, n, float(statistic), float(p_value))
        for test, statistic, p_value in zip(fit_statistics.TESTS, observed, p_values, strict=True)
    ]
