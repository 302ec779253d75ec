"""Parallel body length and wind areas against size (PARI Technical Note 1395)."""

import math
from dataclasses import dataclass

from berthing._stats import normal

RELIABLE_CORRELATION = 0.8  # the note's own limit


@dataclass(frozen=True)
class DimensionFit:
    """Y = alpha_P·X^beta. `alphas` holds the printed ones by coverage, and always that of 50."""

    n: int
    alphas: dict[float, float]
    beta: float
    r: float
    sigma_log10: float

    def formula_alpha(self, coverage: float) -> float:
        """alpha_50·10^(k·sigma), with the unrounded normal quantile that the authors used."""
        return self.alphas[50] * math.pow(10, normal.deviate_of(coverage) * self.sigma_log10)

    def value(self, size: float, coverage: float) -> float:
        alpha = self.alphas.get(coverage) or self.formula_alpha(coverage)
        return alpha * math.pow(size, self.beta)

    @property
    def implied_size_spread(self) -> float:
        """The standard deviation of log10(size) that r, sigma and beta imply together."""
        return self.sigma_log10 * self.r / math.sqrt(1 - self.r**2) / self.beta
