"""How much must be measured for a bound to come within a margin of its estimate.

These are medians: a survey of that size meets the margin about as often as not, or a bit more.
"""

import math
from collections.abc import Callable

from berthing._stats import normal
from berthing._stats.berths import BORROWED_DF, Berths
from berthing._stats.sites import Line, Site, Sites

MOST_BERTHINGS = 100_000
MOST_BERTHS = 2000


def _least(is_enough: Callable[[int], bool], start: int, most: int) -> int | None:
    """The least count from `start` to `most` that is enough, by doubling and then bisection."""
    low, high = start - 1, start
    while not is_enough(high):
        if high == most:
            return None
        low, high = high, min(2 * high + 2, most)
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (low, middle) if is_enough(middle) else (middle, high)
    return high


def berthings_at_one_berth(
    within_sd: float, margin_percent: float, coverage: float, confidence: float
) -> int | None:
    deviate = normal.deviate_of(coverage)

    def is_enough(n: int) -> bool:
        factor = normal.tolerance_factor(coverage, confidence, 1 / n, n - 1 + BORROWED_DF)
        return within_sd * (factor - deviate) <= math.log1p(margin_percent / 100)

    return _least(is_enough, 1, MOST_BERTHINGS)


class Survey:
    """Adds pairs of imaginary berths that scatter just as `line` says, at the typical size.

    `known` is None for a type without rows, whose `line` is then another's.
    """

    def __init__(
        self,
        known: Berths | None,
        line: Line,
        rows_per_berth: int,
        coverage: float,
        confidence: float,
    ) -> None:
        self._known = known
        self._coverage = coverage
        self._confidence = confidence
        sites = known.sites.each if known else []
        self.size = math.exp(sum(s.n * s.x for s in sites) / known.sites.n if known else line.x)
        x = math.log(self.size)
        n = rows_per_berth
        apart = math.sqrt(line.between_sd**2 + line.within_sd**2 / n)
        self._pair = [
            Site(n, x, line.at(x) + side * apart, svv=(n - 1) * line.within_sd**2)
            for side in (-1, 1)
        ]
        self._margins: dict[int, float] = {}

    def _with_pairs(self, pairs: int) -> Berths:
        known = self._known
        if known is None:
            return Berths(Sites(self._pair * pairs, slope=False))
        sites = Sites(known.sites.each + self._pair * pairs, slope=known.sites.slope)
        return Berths(sites, known.lender, known.least_sites) if pairs else known

    def margin_percent(self, pairs: int) -> float:
        """How far the bound then lies above the estimate for an unmeasured berth."""
        if pairs not in self._margins:
            berths = self._with_pairs(pairs)
            curve = berths.unmeasured
            bound = berths.upper_bound(self.size, self._coverage, self._confidence)
            ratio = (
                bound / curve.quantile(self.size, self._coverage) if curve and bound else math.inf
            )
            self._margins[pairs] = 100 * (ratio - 1)
        return self._margins[pairs]

    def new_berths(self, margin_percent: float) -> int | None:
        pairs = _least(
            lambda count: self.margin_percent(count) <= margin_percent, 0, MOST_BERTHS // 2
        )
        return pairs and 2 * pairs
