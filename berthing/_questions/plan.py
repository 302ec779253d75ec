"""How much to measure, for an upper bound within a margin of its estimate."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from berthing._answers import caveat_texts as caveats
from berthing._answers.arguments import Folder, public
from berthing._answers.readable import Readable
from berthing._answers.study import open_study, type_code
from berthing._language.checks import require_between, require_percent
from berthing._language.errors import BerthingError
from berthing._language.layout import Block, Facts
from berthing._language.names import CONDITIONS, code_name
from berthing._language.numbers import tonnage
from berthing._language.text import listed, say
from berthing._model.choice import SUREST_COVERAGE
from berthing._model.stored import Model
from berthing._model.survey_plan import Planner, planner
from berthing._stats.planning import MOST_BERTHINGS, MOST_BERTHS

_SELDOM = ("not_recorded", "too_few_rows", "too_few_berths", "may_stand_for_another")
_UNIFORM = ("does_not_vary", "confounded")


def _count(count: int | None, most: int) -> str:
    return say("more than {most:,}", most=most) if count is None else f"{count:,}"


def _conditions(names: list[str]) -> str | None:
    return listed(CONDITIONS.get(name, name) for name in names) or None


@dataclass(frozen=True, kw_only=True)
class Plan(Readable):
    """A count is None where no real survey reaches the margin. `size` is the typical one.

    A margin is measured from the estimate that allows for berths. `margin_over_fit_percent` sets
    today's bound against the type's fit instead, as `design_velocity` does. The two lists name the
    conditions whose effect the dataset, with all its ship types, cannot judge yet.
    """

    ship_type: str
    margin_percent: float
    berthings_at_one_berth: int | None
    new_berths: int | None
    berthings_per_berth: int
    coverage: float
    confidence: float
    present_margin_percent: float | None
    size: float
    size_index: str
    margin_over_fit_percent: float | None = None
    conditions_too_seldom: list[str] = field(default_factory=list)
    conditions_too_uniform: list[str] = field(default_factory=list)

    def _today(self) -> str | None:
        if self.present_margin_percent is None or self.coverage > SUREST_COVERAGE:
            return None
        return say(
            "at {size}, the bound for any berth lies {margin:.0f}% above the estimate that allows "
            "for berths, and {over_fit:.0f}% above the ship type's fit, which `velocity` gives",
            margin=self.present_margin_percent,
            over_fit=self.margin_over_fit_percent,
            size=tonnage(self.size, self.size_index),
        )

    def _blocks(self) -> list[Block]:
        own = _count(self.berthings_at_one_berth, MOST_BERTHINGS)
        new = say(
            "measure {count} new berths, with {each} berthings each",
            count=_count(self.new_berths, MOST_BERTHS),
            each=self.berthings_per_berth,
        )
        if self.coverage > SUREST_COVERAGE:
            new = say("the data cannot bound it over all berths at this coverage")
        return [
            say(
                "To bring the upper bound of {name} within {margin:g}% of the estimate that "
                "allows for berths ({coverage:g}% coverage, {confidence:g}% confidence):",
                name=code_name(self.ship_type),
                margin=self.margin_percent,
                coverage=self.coverage,
                confidence=self.confidence,
            ),
            Facts(
                [
                    (say("For one berth"), say("measure {count} berthings there", count=own)),
                    (say("For any berth"), new),
                    (say("Today"), self._today()),
                ]
            ),
            Facts(
                [
                    (say("Recorded too seldom to judge"), _conditions(self.conditions_too_seldom)),
                    (
                        say("Too little variation to judge"),
                        _conditions(self.conditions_too_uniform),
                    ),
                ]
            ),
        ]


def _require_levels(
    margin: float, berthings_per_berth: int, coverage: float, confidence: float
) -> None:
    if 0 < margin < 1:
        raise BerthingError(
            say(
                "margin is {margin:g}, which looks like a fraction. Give a percentage, such as 20.",
                margin=margin,
            )
        )
    require_between("margin", margin, 1, 1000, ends=True)
    require_between("berthings_per_berth", berthings_per_berth, 2, 100_000, ends=True)
    for name, value in (("coverage", coverage), ("confidence", confidence)):
        require_percent(name, value)
        require_between(name, value, 50, 100, ends=True)


def _warnings(model: Model, name: str, found: Planner) -> Iterator[str]:
    yield say(
        "These are medians: between a sixth and a half of such surveys still miss the margin. "
        "They hold at the typical size of the ships."
    )
    if found.known is None and model.has_fit(name):
        yield say(
            "The rows of {name} do not show the scatter of a real berth, so the plan assumes a "
            "usual scatter of {scatter:.2f} in ln V, and counts none of them.",
            name=code_name(name),
            scatter=found.within_sd,
        )
    elif found.known is None:
        yield say(
            "There is no fit for {name}, so the scatter of all ship types is assumed.",
            name=code_name(name),
        )
    elif not found.known.stands_alone:
        yield say(caveats.BORROWED, count=found.known.sites.count)
    if found.coverage > SUREST_COVERAGE:
        yield caveats.BOUND_IN_TAIL


@public
def plan(
    ship_type: str,
    margin: float,
    *,
    berthings_per_berth: int = 10,
    coverage: float = 95,
    confidence: float = 95,
    study: Folder = None,
) -> Plan:
    """How many berthings at one berth, or new berths, bring a bound within `margin` percent."""
    _require_levels(margin, berthings_per_berth, coverage, confidence)
    opened = open_study(study)
    model = opened.model
    name = type_code(ship_type, model.tonnages)
    index = model.size_index(name)
    found = planner(model, name, berthings_per_berth, coverage, confidence)
    if found is None:
        raise BerthingError(caveats.NO_BERTHS)
    findings = model.condition_findings.items()
    return Plan(
        ship_type=name,
        margin_percent=margin,
        berthings_at_one_berth=found.at_one_berth(margin),
        new_berths=found.survey.new_berths(margin),
        berthings_per_berth=berthings_per_berth,
        coverage=coverage,
        confidence=confidence,
        present_margin_percent=found.present_margin_percent,
        size=found.survey.size,
        size_index=index if found.known else "dwt",
        margin_over_fit_percent=found.margin_over_fit_percent(model, name),
        conditions_too_seldom=[one for one, finding in findings if finding in _SELDOM],
        conditions_too_uniform=[one for one, finding in findings if finding in _UNIFORM],
        version=opened.version,
        warnings=[*opened.warnings, *_warnings(model, name, found)],
    )
