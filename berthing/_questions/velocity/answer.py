"""A velocity with its coverage, its bound and its evidence."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from berthing._answers import caveats
from berthing._answers.readable import Readable, hidden, optional
from berthing._language.checks import require_percent
from berthing._language.errors import BerthingError
from berthing._language.layout import Block, Facts, Table
from berthing._language.names import code_name
from berthing._language.numbers import number, share, speed, tonnage
from berthing._language.text import joined, listed, say
from berthing._model.choice import UNMEASURED, Choice
from berthing._provenance.revisions import Revision
from berthing._stats.scatter import Curve

_MARGINS = {
    "fit": say("the bound lies {margin:.0f}% above this velocity, which is the ship type's fit"),
    "unmeasured_berth": say(
        "the bound lies {margin:.0f}% above this velocity, the estimate that allows for berths"
    ),
    "measured_berth": say("the bound lies {margin:.0f}% above this berth's own estimate"),
}


def bound_words(
    bound: float | None, limit: float, confidence: float, *, withheld: bool = False
) -> str:
    """`withheld` is what `Choice.withholds_bound` says."""
    if bound is None:
        return say("none can be given here")
    if withheld:
        return say("the data cannot bound it over all berths at this coverage")
    if bound > limit:
        return say("the data cannot bound it below the plausible {limit:g} cm/s", limit=100 * limit)
    return say("{speed} at {confidence:g}% confidence", speed=speed(bound), confidence=confidence)


def in_use_words(in_use: Sequence[float] | None) -> str | None:
    if not in_use:
        return None
    low, high = (100 * velocity for velocity in in_use)
    if low == high:
        return say("{low:g} cm/s, in the designs that Note 864 collected", low=low)
    return say(
        "{low:g} to {high:g} cm/s, in the designs that Note 864 collected", low=low, high=high
    )


@dataclass(frozen=True, kw_only=True)
class Answer(Readable):
    """A velocity and its coverage, with the evidence. `size` is in `size_index` (dwt or gt).

    `upper_bound_m_s` allows for the differences between berths. It is None where the coverage
    rounds to 100% or is 1% or less, below the median of a normal distribution, and where too few
    berths were measured. `upper_bound_independent_m_s` does not allow for them, and is too low.
    Above 99% coverage only a measured berth's bound holds, and the text leaves out any other.

    `margin_percent` is how far the bound lies above the velocity, and `margin_from` names that
    curve: `fit`, `unmeasured_berth` or `measured_berth`. `plan` measures from the second.

    `at` has the `name`, `commit` and `date` of the revision, where one was asked for.
    """

    ship_type: str
    size: float
    size_index: str
    coverage: float
    confidence: float
    velocity_m_s: float
    velocity_cm_s: float
    upper_bound_m_s: float | None
    distribution: str
    berth: str | None
    formula: str
    n: int
    n_from_summary: int
    n_at_berth: int | None
    campaigns: dict[str, int]
    size_min: float
    size_max: float
    upper_bound_independent_m_s: float | None = None
    n_sites: int = 0
    in_use_m_s: list[float] | None = None
    plausible_m_s: float = 1.0
    asked_for: str = "velocity"
    margin_percent: float | None = None
    margin_from: str = "fit"
    return_period_years: float | None = optional()
    median_berth_years: float | None = optional()
    fast_berth_years: float | None = optional()
    at: Revision | None = optional()
    _withheld: bool = hidden(False)
    _planned_margin_percent: float | None = hidden()

    def _bound(self) -> str:
        return bound_words(
            self.upper_bound_m_s, self.plausible_m_s, self.confidence, withheld=self._withheld
        )

    def _margin(self) -> str | None:
        bound = self.upper_bound_m_s
        if bound is None or self._withheld or bound > self.plausible_m_s:
            return None
        own = say(_MARGINS[self.margin_from], margin=self.margin_percent)
        if self._planned_margin_percent is None:
            return own
        return own + say(
            ", and {margin:.0f}% above the estimate that allows for berths, which `plan` uses",
            margin=self._planned_margin_percent,
        )

    def _recurrence(self) -> str | None:
        if not (self.median_berth_years and self.fast_berth_years):
            return None
        median, fast = (
            number(float(f"{years:.3g}"), "significant")
            for years in (self.median_berth_years, self.fast_berth_years)
        )
        if self.n_at_berth:
            return say(
                "every {median} years if this berth is as estimated, and every {fast} if it is as "
                "fast a berth as its rows allow (1 chance in 20)",
                median=median,
                fast=fast,
            )
        return say(
            "every {median} years at the median berth, and every {fast} at a fast berth (1 in 20)",
            median=median,
            fast=fast,
        )

    def _lead(self) -> tuple[str, str]:
        velocity = speed(self.velocity_m_s)
        if self.asked_for == "coverage":
            covered = share(self.coverage)
            return say("Coverage"), say(
                "{share} of berthings stay within {speed}", share=covered, speed=velocity
            )
        return say("Velocity"), say(
            "{speed} at {coverage:.10g}% coverage", speed=velocity, coverage=self.coverage
        )

    def _blocks(self) -> list[Block]:
        berth = self.berth and say(
            "berth {name}", name=code_name(self.berth) if self.n_at_berth == 0 else self.berth
        )
        rows = say(
            "{n}, from {low:,.0f} to {high}; berths or campaigns: {sites}",
            n=self.n,
            low=self.size_min,
            high=tonnage(self.size_max, self.size_index),
            sites=self.n_sites,
        )
        at_berth = "" if self.n_at_berth is None else say("; {n} at this berth", n=self.n_at_berth)
        facts = [
            self._lead(),
            (
                say("Ship"),
                listed(
                    [code_name(self.ship_type), tonnage(self.size, self.size_index), berth or ""]
                ),
            ),
            (say("Upper bound"), self._bound()),
            (say("Margin"), self._margin()),
            (say("In use"), in_use_words(self.in_use_m_s)),
            (say("Recurs"), self._recurrence()),
            (say("Formula"), self.formula),
            (say("Rows"), joined([rows, at_berth], "")),
            (say("Campaigns"), listed(f"{name} {count}" for name, count in self.campaigns.items())),
            (say("As of"), self.at and self.at.described(self.version)),
        ]
        return [Facts(facts)]


@dataclass(frozen=True, kw_only=True)
class Answers(Readable):
    """One answer for each of several sizes. The numbers are NumPy arrays, with NaN for None."""

    answers: list[Answer]

    def _array(self, name: str) -> Any:
        import numpy as np

        return np.array([getattr(answer, name) for answer in self.answers], dtype=float)

    size = property(lambda self: self._array("size"))
    coverage = property(lambda self: self._array("coverage"))
    velocity_m_s = property(lambda self: self._array("velocity_m_s"))
    velocity_cm_s = property(lambda self: self._array("velocity_cm_s"))
    upper_bound_m_s = property(lambda self: self._array("upper_bound_m_s"))

    def __len__(self) -> int:
        return len(self.answers)

    def __getitem__(self, index: int) -> Answer:
        return self.answers[index]

    def _blocks(self) -> list[Block]:
        rows = [
            (
                tonnage(one.size, one.size_index),
                share(one.coverage),
                speed(one.velocity_m_s),
                one._bound(),
            )
            for one in self.answers
        ]
        return [Table([say("Size"), say("Coverage"), say("Velocity"), say("Upper bound")], rows)]


def _margin_from(choice: Choice) -> str:
    if choice.own:
        return "measured_berth"
    return "unmeasured_berth" if choice.allows_for_berths else "fit"


def _planned_margin_percent(
    choice: Choice, size: float, coverage: float, bound: float | None
) -> float | None:
    """The margin as `plan` measures it, for an answer that measures from the lognormal fit."""
    curve = choice.berths.unmeasured
    if choice.allows_for_berths or choice.sample is not choice.group or not (curve and bound):
        return None
    return max(100 * (bound / curve.quantile(size, coverage) - 1), 0)


def _formula(curve: Curve, size: float, coverage: float, velocity_m_s: float) -> str:
    return say(
        "V = alpha * X^beta * e = {alpha:.5g} * {size:.0f}^{beta:.5g} * {factor:.5g} m/s, with "
        "e the {coverage:.8g}% point of the {family} scatter (shape {shape:.4g})",
        alpha=curve.alpha,
        size=size,
        beta=curve.beta,
        factor=velocity_m_s / curve.scale(size),
        coverage=coverage,
        family=code_name(curve.scatter.family),
        shape=curve.scatter.shape,
    )


def _n_at_berth(choice: Choice) -> int | None:
    if choice.own:
        return choice.own.site.n
    return 0 if choice.berth == UNMEASURED else None


def answer_at(
    choice: Choice,
    size: float,
    confidence: float,
    *,
    coverage: float = 95,
    velocity_m_s: float | None = None,
) -> Answer:
    """The velocity of a coverage, or the coverage of `velocity_m_s`."""
    require_percent("confidence", confidence)
    curve = choice.curve
    group = choice.group
    sample = choice.sample
    given = velocity_m_s is not None
    coverage = curve.coverage(size, velocity_m_s) if velocity_m_s else coverage
    velocity = velocity_m_s or curve.quantile(size, coverage)
    if velocity <= 0:
        raise BerthingError(
            say("The normal distribution gives no positive velocity here. Use another.")
        )
    in_use = choice.model.range_in_use(choice.name, size)
    bound = choice.upper_bound(size, coverage, confidence)
    bound = bound and max(bound, velocity)
    return Answer(
        ship_type=choice.name,
        size=size,
        size_index=group.size_index,
        coverage=coverage,
        confidence=confidence,
        velocity_m_s=velocity,
        velocity_cm_s=100 * velocity,
        upper_bound_m_s=bound,
        distribution=curve.scatter.family,
        berth=choice.berth,
        formula=_formula(curve, size, coverage, velocity),
        n=sample.n,
        n_from_summary=group.n_from_summary if sample is group else 0,
        n_at_berth=_n_at_berth(choice),
        campaigns=sample.campaigns,
        size_min=sample.sizes[0],
        size_max=sample.sizes[1],
        upper_bound_independent_m_s=choice.independent_bound(size, coverage, confidence),
        n_sites=len(sample.sites),
        in_use_m_s=list(in_use) if in_use else None,
        plausible_m_s=choice.fastest_plausible_m_s,
        asked_for="coverage" if given else "velocity",
        margin_percent=bound and 100 * (bound / velocity - 1),
        margin_from=_margin_from(choice),
        _withheld=choice.withholds_bound(coverage),
        _planned_margin_percent=_planned_margin_percent(choice, size, coverage, bound),
        warnings=[
            *caveats.of_the_confidence(confidence),
            *caveats.of_the_rows(choice),
            *caveats.of_the_berths(choice),
            *caveats.of_the_size(choice, size),
            *caveats.of_the_velocity(choice, size, coverage, bound, given=given),
        ],
    )
