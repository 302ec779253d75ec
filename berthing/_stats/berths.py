"""What a ship type's sites say of a berth: one that nobody measured, or one with its own rows."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

from berthing._stats import normal
from berthing._stats.pivot import Pivot, Weights, ratio_weights
from berthing._stats.scatter import Curve, Scatter
from berthing._stats.sites import Line, Site, Sites

# Berths differ in scatter too, so a berth's own is blended with this much of its type's.
BORROWED_DF = 8
# Of ln V. Note 864's berths scatter by 0.18 to 0.73, and about 0.5 is usual.
LEAST_REAL_SCATTER = 0.15
_LEAST_SITES = 3
_LEAST_REPEATS = 3  # rows beyond the first of each site


@dataclass(frozen=True)
class MeasuredBerth:
    """`weight` is that of its own rows, and `factor` its median over the type's line.

    `effect_sd` is the doubt that remains about ln(factor). The curve's scatter includes it.
    """

    site: Site
    curve: Curve
    weight: float
    factor: float
    effect_sd: float
    # The bound's own slope, its spread of sizes, its scatter and its degrees of freedom.
    beta: float
    sxx: float
    sd: float
    df: int

    def upper_bound(self, size: float, coverage: float, confidence: float) -> float:
        """About the berth's own mean. A mean drawn toward the type's fails at fast berths."""
        offset = math.log(size) - self.site.x
        leverage = 1 / self.site.n + (offset**2 / self.sxx if self.sxx else 0)
        factor = normal.tolerance_factor(coverage, confidence, leverage, self.df)
        return math.exp(min(self.site.v + self.beta * offset + self.sd * factor, 700))


@dataclass(frozen=True)
class Berths:
    """A type with too few sites borrows the ratio tau / sigma from `lender`, the all-type sites."""

    sites: Sites
    lender: Berths | None = None
    least_sites: int = _LEAST_SITES

    @property
    def stands_alone(self) -> bool:
        sites = self.sites
        enough = sites.count >= max(self.least_sites, _LEAST_SITES)
        return enough and sites.n - sites.count >= _LEAST_REPEATS and sites.has_scatter

    @property
    def _source(self) -> Sites | None:
        """The sites that the ratio comes from."""
        return self.sites if self.stands_alone else self.lender._source if self.lender else None

    @cached_property
    def line(self) -> Line | None:
        """None where neither these sites nor the lender's show how much berths differ."""
        return self.sites.line(self._source.reml_ratio) if self._source else None

    @cached_property
    def _weights(self) -> Weights | None:
        if self.stands_alone:
            return ratio_weights(self.sites)
        return self.lender._weights if self.lender else None

    @cached_property
    def _pivot(self) -> Pivot | None:
        return Pivot(self.sites, self._weights) if self._weights else None

    @property
    def nodes(self) -> list[tuple[float, Line]]:
        """The pivot's weights and lines, for those who compute the bound elsewhere."""
        ratios, weights = (part.tolist() for part in self._weights) if self._weights else ([], [])
        return list(zip(weights, map(self.sites.line, ratios), strict=True))

    def upper_bound(
        self, size: float, coverage: float, confidence: float, scatter: Scatter | None = None
    ) -> float | None:
        """On the quantile over all berths."""
        return self._pivot.bound(size, coverage, confidence, scatter) if self._pivot else None

    @property
    def unmeasured(self) -> Curve | None:
        """The next berthing at a new berth: the line, with both kinds of scatter."""
        if (line := self.line) is None:
            return None
        scatter = Scatter("lognormal", math.hypot(line.within_sd, line.between_sd))
        return Curve(math.exp(line.at(0)), line.beta, scatter)

    def measured(self, site: Site) -> MeasuredBerth | None:
        """A berth's own rows weighed against the type's line. The site need not be one of ours."""
        line = self.line
        sites = self.sites
        if line is None or not sites.has_scatter:
            return None
        # A handful of berths can look alike by chance, so tau is at least that of all types.
        pooled = self.lender.line if self.lender else None
        tau = max(line.between_sd, pooled.between_sd if pooled else 0)
        prior = tau**2 + line.within_sd**2 * line.leverage(site.x)
        df = site.n - 1 + BORROWED_DF
        variance = (BORROWED_DF * line.within_sd**2 + site.squares_about(line.beta)) / df
        weight = prior / (prior + variance / site.n)
        effect = weight * (site.v - line.at(site.x))
        scatter = Scatter("lognormal", math.sqrt(variance * (1 + weight / site.n)))

        beta, sxx = (
            (sites.within_beta, sites.within_sxx) if sites.within_sxx else (line.beta, line.sxx)
        )
        borrowed = BORROWED_DF * sites.within_residual / sites.within_df
        return MeasuredBerth(
            site=site,
            curve=Curve(math.exp(line.at(0) + effect), line.beta, scatter),
            weight=weight,
            factor=math.exp(effect),
            effect_sd=math.sqrt(variance * weight / site.n),
            beta=beta,
            sxx=sxx,
            sd=math.sqrt((borrowed + site.squares_about(beta)) / df),
            df=min(df, sites.within_df),
        )
