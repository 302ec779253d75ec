"""v = a + beta·x + b + e, with a site's effect b ~ N(0, tau²) and scatter e ~ N(0, sigma²).

x is ln(size), v is ln(V), and `ratio` is tau / sigma. Everything follows from each site's six
sums, so summary blocks take part like rows.
"""

import math
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Self

from berthing._stats.arrays import Array
from berthing._stats.minimum import minimum_between
from berthing._stats.power_law import Sums

_RATIO_GRID = (0.0, *(0.02 * 1000 ** (step / 24) for step in range(25)))
_NEGLIGIBLE = 1e-6  # a sum of squares below this is rounding


@dataclass(frozen=True)
class Site:
    """The means of x and v at one site, and their squares and products about those means."""

    n: int
    x: float
    v: float
    sxx: float = 0.0
    sxv: float = 0.0
    svv: float = 0.0

    @classmethod
    def of(cls, sums: Sums) -> Self:
        # Rounded, so that a site of one size gets 0 and not each machine's own last bits.
        squares = (round(value, 9) + 0.0 for value in (sums.sxx, sums.sxv, sums.svv))
        return cls(sums.n, sums.x / sums.n, sums.v / sums.n, *squares)

    def squares_about(self, beta: float) -> float:
        return max(self.svv - 2 * beta * self.sxv + beta**2 * self.sxx, 0.0)


@dataclass(frozen=True)
class Line:
    """Generalised least squares at one ratio. `weight` is the information about v at `x`."""

    ratio: float
    x: float
    v: float
    beta: float
    weight: float
    sxx: float
    residual: float
    df: int

    @property
    def within_sd(self) -> float:
        return math.sqrt(self.residual / self.df)

    @property
    def between_sd(self) -> float:
        return self.ratio * self.within_sd

    def at(self, x: float) -> float:
        return self.v + self.beta * (x - self.x)

    def leverage(self, x: float) -> float:
        """The variance of the line at x, in units of sigma²."""
        return 1 / self.weight + ((x - self.x) ** 2 / self.sxx if self.sxx else 0.0)


class Sites:
    """The sites of one ship type."""

    def __init__(self, sites: Iterable[Site], *, slope: bool) -> None:
        self.each = list(sites)
        self.n = sum(site.n for site in self.each)
        self.count = len(self.each)
        squares = (sum(getattr(site, name) for site in self.each) for name in ("sxx", "sxv", "svv"))
        self._within = Site(self.n, 0.0, 0.0, *squares)
        one_size = not self._within.sxx and len({site.x for site in self.each}) == 1
        self.slope = slope and not one_size
        # Sites with equally many rows weigh the same, so their means are summed once.
        self._means: dict[int, Sums] = defaultdict(Sums)
        for site in self.each:
            self._means[site.n] += Sums(1, site.x, site.v, site.x**2, site.x * site.v, site.v**2)

    @property
    def within_sxx(self) -> float:
        """0 where the rows within sites say nothing of the slope."""
        return self._within.sxx if self.slope and self._within.sxx > _NEGLIGIBLE else 0.0

    @property
    def within_beta(self) -> float:
        return self._within.sxv / self.within_sxx if self.within_sxx else 0.0

    @property
    def within_residual(self) -> float:
        """The residual sum of squares with an intercept per site and one slope."""
        return self._within.squares_about(self.within_beta)

    @property
    def within_df(self) -> int:
        return self.n - self.count - bool(self.within_sxx)

    @property
    def within_sd(self) -> float:
        return math.sqrt(self.within_residual / self.within_df)

    @property
    def df(self) -> int:
        return self.n - 1 - self.slope

    @property
    def has_scatter(self) -> bool:
        """Whether the scatter within a site can be estimated."""
        return self.within_df > 0 and self.within_residual > _NEGLIGIBLE

    def least_squares(self, ratio: float | Array) -> tuple[Any, ...]:
        """The x, v, beta, weight, sxx and residual of `Line`, at one ratio or at each of many."""
        squared = ratio * ratio
        total = x = v = xx = xv = vv = 0 * squared
        for n, means in self._means.items():
            weight = n / (1 + n * squared)
            total = total + weight * means.n
            x = x + weight * means.x
            v = v + weight * means.v
            xx = xx + weight * means.xx
            xv = xv + weight * means.xv
            vv = vv + weight * means.vv
        sxx = self._within.sxx + xx - x * x / total if self.slope else 0.0
        sxv = self._within.sxv + xv - x * v / total
        beta = sxv / sxx if self.slope else 0.0
        residual = self._within.svv + vv - v * v / total - beta * sxv
        return x / total, v / total, beta, total, sxx, residual

    def line(self, ratio: float) -> Line:
        x, v, beta, weight, sxx, residual = self.least_squares(ratio)
        return Line(ratio, x, v, beta, weight, sxx, max(residual, 1e-12), self.df)

    def _deviance(self, ratio: float) -> float:
        line = self.line(ratio)
        sites = sum(means.n * math.log1p(n * ratio**2) for n, means in self._means.items())
        return self.df * math.log(line.residual) + sites + math.log(line.weight * (line.sxx or 1))

    @cached_property
    def reml_ratio(self) -> float:
        """By restricted maximum likelihood: a grid, then a golden-section search."""
        best = min(range(len(_RATIO_GRID)), key=lambda index: self._deviance(_RATIO_GRID[index]))
        low, *_, high = _RATIO_GRID[max(best - 1, 0) : best + 2]
        # The minimum is flat to about five digits. Later ones would differ between machines.
        return round(minimum_between(self._deviance, low, high), 4)
