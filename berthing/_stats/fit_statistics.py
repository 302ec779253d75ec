"""Goodness-of-fit statistics. Each works along the last axis of its array."""

import numpy as np

from berthing._stats.arrays import Array

TESTS = ("chi_square", "kolmogorov_smirnov", "anderson_darling")


def bin_counts(values: Array, edges: Array) -> Array:
    """Counts below the first edge, between the edges, and from the last edge up."""
    at_or_above = np.stack([(values >= edge).sum(axis=-1) for edge in edges], axis=-1)
    return -np.diff(at_or_above, prepend=values.shape[-1], append=0).astype(float)


def chi_square_terms(observed: Array, expected: Array) -> Array:
    return (observed - expected) ** 2 / expected


def kolmogorov_smirnov(sorted_probabilities: Array, *, two_sided: bool) -> Array:
    """Note 864 measures the gap at the top of each step only. `two_sided` adds its foot."""
    n = sorted_probabilities.shape[-1]
    gap = np.arange(1, n + 1) / n - sorted_probabilities
    if two_sided:
        return np.asarray(np.maximum(gap.max(axis=-1), 1 / n - gap.min(axis=-1)))
    return np.asarray(np.abs(gap).max(axis=-1))


def anderson_darling(sorted_probabilities: Array) -> Array:
    n = sorted_probabilities.shape[-1]
    inside = np.clip(sorted_probabilities, 1e-16, 1 - 1e-16)
    weights = (2 * np.arange(1, n + 1) - 1) / n
    return np.asarray(-n - np.log(inside * (1 - inside[..., ::-1])) @ weights)
