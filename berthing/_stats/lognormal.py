"""A lognormal variable that is given by its own mean and standard deviation."""

import math
from dataclasses import dataclass
from typing import Self

from berthing._stats import normal


@dataclass(frozen=True)
class Lognormal:
    """With `log_sd` 0 it is a constant."""

    log_mean: float
    log_sd: float = 0.0

    @classmethod
    def from_moments(cls, mean: float, sd: float = 0.0) -> Self:
        log_variance = math.log1p((sd / mean) ** 2)
        return cls(math.log(mean) - log_variance / 2, math.sqrt(log_variance))

    @property
    def mean(self) -> float:
        return math.exp(self.log_mean + self.log_sd**2 / 2)

    @property
    def variation(self) -> float:
        return math.sqrt(math.expm1(self.log_sd**2))

    def at(self, deviate: float) -> float:
        return math.exp(self.log_mean + self.log_sd * deviate)

    def quantile(self, percent: float) -> float:
        return self.at(normal.deviate_of(percent))

    def share_outside(self, low: float, high: float) -> float:
        if not self.log_sd:
            return float(not low * (1 - 1e-9) <= self.mean <= high * (1 + 1e-9))
        below, above = ((math.log(limit) - self.log_mean) / self.log_sd for limit in (low, high))
        return normal.cdf(below) + normal.cdf(-above)
