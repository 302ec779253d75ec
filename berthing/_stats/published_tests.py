"""The three tests of V* exactly as Note 864 ran them (its equations 47 to 54).

Their faults are kept on purpose. `calibrated_tests` has the sound versions.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import special

from berthing._stats import families, fit_statistics
from berthing._stats.arrays import Array

# The text prints 1.62 for the 1% limit, but the limits of its Table 24 need 1.63.
_KOLMOGOROV_LIMITS = {1.0: 1.63, 5.0: 1.36}
# The text prints the last terms over n, but the limits of its Table 25 need n².
_ANDERSON_LIMITS = {1.0: (1.0348, 1.013, 0.93), 5.0: (0.7514, 0.795, 0.89)}


@dataclass(frozen=True)
class PublishedTest:
    """The note gives limits, not p-values. Ours come from the distributions behind its limits:
    chi-square, Kolmogorov's, and D'Agostino and Stephens's (1986) approximation for A*.
    """

    test: str
    n: int
    statistic: float
    df: int = 0

    @property
    def p_value(self) -> float:
        if self.test == "chi_square":
            return float(special.chdtrc(self.df, self.statistic))
        if self.test == "kolmogorov_smirnov":
            return float(special.kolmogorov(self.statistic * math.sqrt(self.n)))
        a = min(self.statistic, 100)  # the parabola below turns back beyond about 150
        if a >= 0.6:
            return math.exp(1.2937 - 5.709 * a + 0.0186 * a**2)
        if a >= 0.34:
            return math.exp(0.9177 - 4.279 * a - 1.38 * a**2)
        if a >= 0.2:
            return 1 - math.exp(-8.318 + 42.796 * a - 59.938 * a**2)
        return 1 - math.exp(-13.436 + 101.14 * a - 223.73 * a**2)

    def limit(self, level_percent: float) -> float | None:
        """The critical value, where the note has one for this level."""
        if self.test == "chi_square":
            return float(special.chdtri(self.df, level_percent / 100))
        if level_percent not in _KOLMOGOROV_LIMITS:
            return None
        if self.test == "kolmogorov_smirnov":
            return _KOLMOGOROV_LIMITS[level_percent] / math.sqrt(self.n)
        limit, first, second = _ANDERSON_LIMITS[level_percent]
        return limit * (1 - first / self.n - second / self.n**2)

    def rejects(self, level_percent: float) -> bool:
        limit = self.limit(level_percent)
        return self.p_value <= level_percent / 100 if limit is None else self.statistic >= limit


def moment_fit(family: str, normalised: Array) -> tuple[float, float]:
    """Scale and shape of a normal or lognormal V*, with standard deviations over n."""
    if family == "lognormal":
        logs = np.log(normalised)
        return math.exp(logs.mean()), float(logs.std())
    return float(normalised.mean()), float(normalised.std() / normalised.mean())


def density(family: str, values: Array, scale: float, shape: float) -> Array:
    return np.exp(families.log_density(family, values / scale, shape)) / scale


def midpoint_counts(
    family: str, n: int, edges: Sequence[float], scale: float, shape: float
) -> Array:
    """Expected counts from the density at each bin's middle. The last bin takes the rest."""
    bounds = np.array([0, *edges])
    counts = n * np.diff(bounds) * density(family, (bounds[1:] + bounds[:-1]) / 2, scale, shape)
    return np.append(counts, n - counts.sum())


def published_tests(family: str, normalised: Array, edges: Sequence[float]) -> list[PublishedTest]:
    """The chi-square statistic is NaN where the midpoint rule expects no rows in a bin."""
    n = len(normalised)
    scale, shape = moment_fit(family, normalised)
    probabilities = families.cdf(family, np.sort(normalised) / scale, shape)
    expected = midpoint_counts(family, n, edges, scale, shape)
    observed = fit_statistics.bin_counts(normalised, np.array(edges))
    chi_square = math.nan
    if expected.min() > 0:
        chi_square = float(fit_statistics.chi_square_terms(observed, expected).sum())
    distance = float(fit_statistics.kolmogorov_smirnov(probabilities, two_sided=False))
    anderson = float(fit_statistics.anderson_darling(probabilities))
    return [
        PublishedTest("chi_square", n, chi_square, df=len(edges)),
        PublishedTest("kolmogorov_smirnov", n, distance),
        PublishedTest("anderson_darling", n, anderson * (1 + 0.75 / n + 2.25 / n**2)),
    ]
