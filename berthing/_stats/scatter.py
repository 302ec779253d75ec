"""The factor e in V = alpha·X^beta·e, and a fitted curve with any such factor."""

import math
from dataclasses import dataclass

from berthing._stats import normal

FAMILIES = ("lognormal", "normal", "weibull", "gamma")


def is_beyond_data(coverage: float, n: int) -> bool:
    """Whether fewer than one of n rows is expected above this coverage."""
    return coverage > 100 * (1 - 1 / n) + 1e-9


@dataclass(frozen=True)
class Scatter:
    """Lognormal e has median 1 and `shape` xi. Normal e has mean 1 and `shape` as its
    standard deviation. Weibull e has scale 1, and gamma e has mean 1.
    """

    family: str
    shape: float

    def at(self, deviate: float) -> float:
        """The value that is as rare as a standard normal `deviate`."""
        if self.family == "lognormal":
            return math.exp(self.shape * deviate)
        if self.family == "normal":
            return 1 + self.shape * deviate
        exceedance = normal.cdf(-deviate)
        if self.family == "weibull":
            return math.pow(-math.log(exceedance), 1 / self.shape)
        from scipy.special import gammainccinv  # slow to import, and needed only here

        return float(gammainccinv(self.shape, exceedance)) / self.shape

    def cdf(self, value: float) -> float:
        if self.family == "lognormal":
            return normal.cdf(math.log(value) / self.shape)
        from berthing._stats.families import cdf  # slow to import

        return float(cdf(self.family, value, self.shape))

    @property
    def mean(self) -> float:
        if self.family == "lognormal":
            return math.exp(self.shape**2 / 2)
        return math.gamma(1 + 1 / self.shape) if self.family == "weibull" else 1.0

    @property
    def variation(self) -> float:
        """Standard deviation over mean."""
        if self.family == "lognormal":
            return math.sqrt(math.expm1(self.shape**2))
        if self.family == "weibull":
            return math.sqrt(math.gamma(1 + 2 / self.shape) / self.mean**2 - 1)
        return self.shape if self.family == "normal" else 1 / math.sqrt(self.shape)


@dataclass(frozen=True)
class Curve:
    """V = alpha·X^beta·e."""

    alpha: float
    beta: float
    scatter: Scatter

    def scale(self, size: float) -> float:
        return self.alpha * math.pow(size, self.beta)

    def quantile(self, size: float, coverage: float) -> float:
        return self.scale(size) * self.scatter.at(normal.deviate_of(coverage))

    def coverage(self, size: float, value: float) -> float:
        return 100 * self.scatter.cdf(value / self.scale(size))


@dataclass(frozen=True)
class LikelihoodFit:
    """A maximum-likelihood curve."""

    family: str
    n: int
    alpha: float
    beta: float
    shape: float
    aic: float

    @property
    def curve(self) -> Curve:
        return Curve(self.alpha, self.beta, Scatter(self.family, self.shape))
