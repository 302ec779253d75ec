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
    """A maximum-likelihood curve. The variances are of ln(scale) at the mean ln(size),
    of ln(shape) and of beta, from the Fisher information.
    """

    family: str
    n: int
    alpha: float
    beta: float
    shape: float
    aic: float
    x_mean: float
    scale_variance: float
    shape_variance: float
    covariance: float
    beta_variance: float

    @property
    def curve(self) -> Curve:
        return Curve(self.alpha, self.beta, Scatter(self.family, self.shape))

    def upper_bound(self, size: float, coverage: float, confidence: float) -> float:
        """One-sided bound by the delta method: approximate, and low for small samples."""
        deviate, step = normal.deviate_of(coverage), 1e-5
        here, moved = (
            Scatter(self.family, self.shape * math.exp(change)).at(deviate) for change in (0, step)
        )
        slope = (moved / here - 1) / step
        variance = (
            self.scale_variance
            + 2 * slope * self.covariance
            + slope**2 * self.shape_variance
            + (math.log(size) - self.x_mean) ** 2 * self.beta_variance
        )
        t = normal.noncentral_t_quantile(confidence / 100, self.n - 2, 0)
        return self.curve.quantile(size, coverage) * math.exp(t * math.sqrt(variance))
