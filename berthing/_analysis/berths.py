"""How much berths differ, and how many more a bound needs."""

import math
from collections.abc import Iterator

from berthing._config.params import Design
from berthing._language.text import say
from berthing._model.choice import UNMEASURED, at_own_berth, choose
from berthing._model.stored import GroupModel, Model
from berthing._model.survey_plan import planner
from berthing._stats.power_law import PowerLaw
from berthing._stats.sites import Line
from berthing._tables.declare import column, optional, result

_MARGINS_PERCENT = (30, 20, 10)
_PLANNED_ROWS = 10


def _standing_alone(model: Model) -> Iterator[tuple[str, GroupModel, PowerLaw, Line]]:
    for name, group in model.groups.items():
        berths = model.berths_of(group)
        if group.fit and berths.stands_alone and berths.line:
            yield name, group, group.fit, berths.line


@result("berth_variances", say("Scatter of ln V between and within berths"))
class BerthVariance:
    group: str
    berths: int = column(
        say("Berths or campaigns"),
        "count",
        say("Berths, with the rows without a berth as one site per campaign"),
    )
    alpha: float
    beta: float
    between_sd: float = column(say("SD between berths"), 3)
    within_sd: float = column(say("SD within a berth"), 3)


def berth_variances(model: Model) -> list[BerthVariance]:
    return [
        BerthVariance(
            group=name,
            berths=len(group.sites),
            alpha=math.exp(line.at(0)),
            beta=line.beta,
            between_sd=line.between_sd,
            within_sd=line.within_sd,
        )
        for name, group, _, line in _standing_alone(model)
    ]


@result("berth_effects", say("Berth factors and design velocities"))
class BerthEffect:
    group: str
    berth: str
    n: int
    factor: float = column(say("Berth factor"), 2, say("The berth's velocity over its ship type's"))
    effect_sd: float = column(say("SD of the berth's effect"), 3)
    size: float
    coverage: float
    velocity_m_s: float
    upper_bound_m_s: float | None = None
    weight: float = column(say("Weight of its own rows"), 2)


def berth_effects(model: Model, design: Design) -> Iterator[BerthEffect]:
    """Design velocities at each berth, all at the group's typical size so that they compare."""
    for name, group, fit, line in _standing_alone(model):
        size = math.exp(fit.x_mean)
        choices = [at_own_berth(model, name, *site, group.sizes) for site in group.sites.items()]
        for choice in (*choices, choose(model, name, UNMEASURED)):
            own = choice.own
            yield BerthEffect(
                group=name,
                berth=str(choice.berth),
                n=own.site.n if own else 0,
                factor=own.factor if own else 1,
                effect_sd=own.effect_sd if own else line.between_sd,
                size=size,
                coverage=design.coverage,
                velocity_m_s=choice.curve.quantile(size, design.coverage),
                upper_bound_m_s=choice.upper_bound(size, design.coverage, design.confidence),
                weight=own.weight if own else 0,
            )


@result("survey_plan", say("Measurements that bring the upper bound within a margin"))
class SurveyPlan:
    group: str
    n: int
    n_sites: int
    present_margin_percent: float | None = optional(
        say("Present margin"),
        0,
        say("How far the bound lies above the estimate that allows for berths"),
    )
    margin_percent: float = column(say("Target margin"), "significant")
    berthings_at_one_berth: int | None = optional(say("Berthings at one berth"), "count")
    berthings_per_berth: int = column(say("Berthings per new berth"), "count")
    new_berths: int | None = optional(say("New berths"), "count")
    margin_over_fit_percent: float | None = optional(
        say("Present margin over the fit"),
        0,
        say("How far the same bound lies above the type's fit, which gives the design velocities"),
    )


def survey_plans(model: Model, design: Design) -> Iterator[SurveyPlan]:
    for name in model.tonnages:
        found = planner(model, name, _PLANNED_ROWS, design.coverage, design.confidence)
        group = model.groups.get(name)
        if found is None:
            return
        for margin in _MARGINS_PERCENT:
            yield SurveyPlan(
                group=name,
                n=group.n if group else 0,
                n_sites=len(group.sites) if group else 0,
                present_margin_percent=found.present_margin_percent,
                margin_percent=margin,
                berthings_at_one_berth=found.at_one_berth(margin),
                berthings_per_berth=_PLANNED_ROWS,
                new_berths=found.survey.new_berths(margin),
                margin_over_fit_percent=found.margin_over_fit_percent(model, name),
            )
