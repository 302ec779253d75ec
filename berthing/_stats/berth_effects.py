"""ln V = ln alpha + beta·ln X + (berth effect) + (scatter): what a fitted model predicts."""

import math
from dataclasses import dataclass

from berthing._stats import normal
from berthing._stats.scatter import Curve, Scatter


@dataclass(frozen=True)
class Berth:
    """A berth's effect on ln V, shrunk toward zero. The default is an unmeasured berth."""

    n: int = 0
    effect: float = 0.0
    x_mean: float = 0.0


@dataclass(frozen=True)
class BerthModel:
    """The variances and the covariance are those of ln alpha and beta."""

    ln_alpha: float
    beta: float
    between_sd: float
    within_sd: float
    ln_alpha_variance: float
    beta_variance: float
    covariance: float
    berths: dict[str, Berth]

    def shrinkage(self, berth: Berth) -> float:
        """The weight of the berth's own rows: 0 without any, near 1 with many."""
        own = berth.n * self.between_sd**2
        return own / (own + self.within_sd**2)

    def effect_sd(self, berth: Berth) -> float:
        return self.between_sd * math.sqrt(1 - self.shrinkage(berth))

    def curve(self, berth: Berth) -> Curve:
        """The next berthing here. Its scatter includes the doubt about the berth's effect."""
        scatter = Scatter("lognormal", math.hypot(self.within_sd, self.effect_sd(berth)))
        return Curve(math.exp(self.ln_alpha + berth.effect), self.beta, scatter)

    def upper_bound(self, berth: Berth, size: float, coverage: float, confidence: float) -> float:
        """An approximate bound, which takes the ratio of the two variances as known.

        For a measured berth it bounds that berth's own quantile. For an unmeasured one it bounds
        the quantile over all berths, with Satterthwaite's degrees of freedom.
        """
        weight = self.shrinkage(berth)
        level, lever = 1 - weight, math.log(size) - weight * berth.x_mean
        variance = (
            level**2 * self.ln_alpha_variance
            + 2 * level * lever * self.covariance
            + lever**2 * self.beta_variance
        )
        count, rows = len(self.berths), sum(known.n for known in self.berths.values())
        curve, within_df = self.curve(berth), max(rows - count - 1, 1)
        if berth.n:
            spread, df = self.within_sd, float(within_df)
            variance += self.effect_sd(berth) ** 2
        else:
            spread = curve.scatter.shape
            between = self.between_sd**2 + self.within_sd**2 * count / rows
            within = self.within_sd**2 * (1 - count / rows)
            df = spread**4 / (between**2 / (count - 1) + within**2 / within_df)
        factor = normal.tolerance_factor(coverage, confidence, variance / spread**2, df)
        return curve.scale(size) * math.exp(spread * factor)
