"""What a ship type's bounds need to come within a margin."""

from dataclasses import dataclass, replace
from functools import cached_property

from berthing._config.tonnage import ALL
from berthing._model.stored import Model
from berthing._stats.berths import LEAST_REAL_SCATTER, Berths
from berthing._stats.planning import Survey, berthings_at_one_berth
from berthing._stats.sites import Line

# Within and between berths, in all the rows of Note 864.
_USUAL_WITHIN_SD = 0.56
_USUAL_BETWEEN_SD = 0.27


@dataclass(frozen=True)
class Planner:
    """`known` is None for a type without a fit, or with one that scatters too little to believe.

    `line` and `within_sd` are then those of all types, or else Note 864's.
    """

    known: Berths | None
    line: Line
    within_sd: float
    rows_per_berth: int
    coverage: float
    confidence: float

    @cached_property
    def survey(self) -> Survey:
        return Survey(self.known, self.line, self.rows_per_berth, self.coverage, self.confidence)

    def at_one_berth(self, margin_percent: float) -> int | None:
        return berthings_at_one_berth(
            self.within_sd, margin_percent, self.coverage, self.confidence
        )

    @property
    def present_margin_percent(self) -> float | None:
        """How far the bound lies above the estimate for an unmeasured berth."""
        return self.survey.margin_percent(0) if self.known else None

    def margin_over_fit_percent(self, model: Model, name: str) -> float | None:
        """How far it lies above the type's own fit, on which every row weighs alike."""
        size = self.survey.size
        bound = self.known.upper_bound(size, self.coverage, self.confidence) if self.known else None
        if bound is None:
            return None
        _, fit = model.fitted(name)
        return max(100 * (bound / fit.quantile(size, self.coverage) - 1), 0)


def _with_berths(model: Model, name: str) -> Berths | None:
    if not model.has_fit(name):
        return None
    berths = model.berths_of(model.groups[name])
    return berths if berths.line and berths.sites.has_scatter else None


def planner(
    model: Model, name: str, rows_per_berth: int, coverage: float, confidence: float
) -> Planner | None:
    """None where not even all types together show how much berths differ."""
    levels = (rows_per_berth, coverage, confidence)
    own = _with_berths(model, name)
    pooled = _with_berths(model, ALL)
    for berths in (own, pooled):
        if berths and berths.line and berths.sites.within_sd >= LEAST_REAL_SCATTER:
            return Planner(
                own if berths is own else None, berths.line, berths.sites.within_sd, *levels
            )
    if pooled is None or pooled.line is None:
        return None
    usual = replace(
        pooled.line,
        ratio=_USUAL_BETWEEN_SD / _USUAL_WITHIN_SD,
        residual=pooled.line.df * _USUAL_WITHIN_SD**2,
    )
    return Planner(None, usual, _USUAL_WITHIN_SD, *levels)
