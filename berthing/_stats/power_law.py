"""Y = alpha·X^beta by least squares on logarithms (Note 864, section 4).

A fit needs only six sums, and sums add. So rows that are known only through a printed
regression can take part beside measured ones.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING

from berthing._stats import normal
from berthing._stats.scatter import Curve, Scatter

if TYPE_CHECKING:
    from berthing._stats.arrays import Array

_LEAST_SCATTER = 1e-5


@dataclass(frozen=True)
class Sums:
    """Sums of x = ln(size) and v = ln(value), and of their products."""

    n: int = 0
    x: float = 0.0
    v: float = 0.0
    xx: float = 0.0
    xv: float = 0.0
    vv: float = 0.0

    @classmethod
    def of(cls, x: Array, v: Array) -> Sums:
        return cls(len(x), *(float(terms.sum()) for terms in (x, v, x * x, x * v, v * v)))

    @classmethod
    def from_summary(cls, x: Array, v_mean: float, beta: float, xi: float) -> Sums:
        """The sums behind a printed regression whose sizes are all known."""
        n = len(x)
        x_sum = float(x.sum())
        sxx = float(((x - x.mean()) ** 2).sum())
        vv = (n - 2) * xi**2 + beta**2 * sxx + n * v_mean**2
        return cls(n, x_sum, n * v_mean, float((x * x).sum()), beta * sxx + v_mean * x_sum, vv)

    def __add__(self, other: Sums) -> Sums:
        return Sums(*(value + vars(other)[name] for name, value in vars(self).items()))

    def __sub__(self, other: Sums) -> Sums:
        return Sums(*(value - vars(other)[name] for name, value in vars(self).items()))

    def rescaled(self, factor: float) -> Sums:
        """The sums after every size is multiplied by `factor`."""
        shift = math.log(factor)
        xx = self.xx + 2 * shift * self.x + self.n * shift**2
        return Sums(self.n, self.x + self.n * shift, self.v, xx, self.xv + shift * self.v, self.vv)

    @property
    def sxx(self) -> float:
        return self.xx - self.x**2 / self.n

    @property
    def sxv(self) -> float:
        return self.xv - self.x * self.v / self.n

    @property
    def svv(self) -> float:
        return self.vv - self.v**2 / self.n


@dataclass(frozen=True)
class PowerLaw:
    """A median alpha·X^beta with lognormal scatter xi. Without a slope, beta is 0."""

    n: int
    ln_alpha: float
    beta: float
    xi: float
    r2: float | None
    x_mean: float
    sxx: float
    has_slope: bool

    @property
    def alpha(self) -> float:
        return math.exp(self.ln_alpha)

    @property
    def df(self) -> int:
        return self.n - 1 - self.has_slope

    @property
    def curve(self) -> Curve:
        return Curve(self.alpha, self.beta, Scatter("lognormal", self.xi))

    def alpha_at(self, coverage: float) -> float:
        return math.exp(self.ln_alpha + normal.deviate_of(coverage) * self.xi)

    def median(self, size: float) -> float:
        return math.exp(self.ln_alpha + self.beta * math.log(size))

    def quantile(self, size: float, coverage: float) -> float:
        return self.alpha_at(coverage) * math.pow(size, self.beta)

    def coverage(self, size: float, value: float) -> float:
        return 100 * normal.cdf(math.log(value / self.median(size)) / self.xi)

    def independent_bound(self, size: float, coverage: float, confidence: float) -> float:
        """The upper bound if rows were independent. They are not: see `pivot`."""
        leverage = 1 / self.n
        if self.has_slope:
            leverage += (math.log(size) - self.x_mean) ** 2 / self.sxx
        factor = normal.tolerance_factor(coverage, confidence, leverage, self.df)
        return self.median(size) * math.exp(self.xi * factor)


def fit_power_law(sums: Sums, *, slope: bool = True) -> PowerLaw | None:
    """The fit, or None where the rows leave no scatter to estimate."""
    df = sums.n - 1 - slope
    if df < 1:
        return None
    beta = sums.sxv / sums.sxx if slope else 0.0
    variance = (sums.svv - beta * sums.sxv) / df
    if variance < _LEAST_SCATTER**2:
        return None
    return PowerLaw(
        n=sums.n,
        ln_alpha=(sums.v - beta * sums.x) / sums.n,
        beta=beta,
        xi=math.sqrt(variance),
        r2=beta * sums.sxv / sums.svv if slope else None,
        x_mean=sums.x / sums.n,
        sxx=sums.sxx if slope else 0.0,
        has_slope=slope,
    )
