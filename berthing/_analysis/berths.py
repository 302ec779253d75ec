"""How much berths and campaigns differ, and how the curves fare where they have not been."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np
import pandas as pd

from berthing._config.params import Design
from berthing._config.tonnage import ALL
from berthing._model.choice import UNMEASURED, at_own_berth, choose
from berthing._model.groups import Group, fit_by_rules, fitted
from berthing._model.stored import GroupModel, Model
from berthing._model.survey_plan import planner
from berthing._stats.power_law import PowerLaw
from berthing._stats.sites import Line
from berthing._tables.berths import (
    BerthEffect,
    BerthVariance,
    Holdout,
    HoldoutSummary,
    Influence,
    SurveyPlan,
)

_MARGINS_PERCENT, _PLANNED_ROWS = (30, 20, 10), 10


def _standing_alone(model: Model) -> Iterator[tuple[str, GroupModel, PowerLaw, Line]]:
    for name, group in model.groups.items():
        berths = model.berths_of(group)
        if group.fit and berths.stands_alone and berths.line:
            yield name, group, group.fit, berths.line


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


def survey_plans(model: Model, design: Design) -> Iterator[SurveyPlan]:
    for name in model.tonnages:
        found, group = (
            planner(model, name, _PLANNED_ROWS, design.coverage, design.confidence),
            model.groups.get(name),
        )
        if found is None:
            return
        for margin in _MARGINS_PERCENT:
            yield SurveyPlan(
                group=name,
                n=group.n if group else 0,
                n_sites=len(group.sites) if group else 0,
                present_margin_percent=found.survey.margin_percent(0) if found.known else None,
                margin_percent=margin,
                berthings_at_one_berth=found.at_one_berth(margin),
                berthings_per_berth=_PLANNED_ROWS,
                new_berths=found.survey.new_berths(margin),
            )


def _without_each(
    group: Group, column: str
) -> Iterator[tuple[str, PowerLaw, np.ndarray, np.ndarray]]:
    """Each part, the fit of the rest, the part's rows, and which of them the rest's sizes miss."""
    labels = group.rows[column].to_numpy()
    codes, names = pd.factorize(labels)
    for name, sums in group.sums_by(column).items():
        inside = codes == list(names).index(name)
        rest = group.sizes[~inside]
        fit = (
            fit_by_rules(group.sums - sums, rest.min(), rest.max(), group.rules)
            if len(rest)
            else None
        )
        if fit:
            yield name, fit, inside, (group.sizes < rest.min()) | (group.sizes > rest.max())


def holdout(groups: Sequence[Group], coverages: Sequence[float]) -> Iterator[Holdout]:
    """Leave one out, fit the rest, and count the left-out rows above each curve."""
    for group, _ in fitted(groups):
        for unit, column in (("berth", "site"), ("campaign", "campaign")):
            for name, fit, inside, outside in _without_each(group, column):
                known = inside & ~np.isnan(group.velocities)
                scaled = group.velocities[known] / group.sizes[known] ** fit.beta
                for p in coverages if len(scaled) else ():
                    yield Holdout(
                        group=group.name,
                        unit=unit,
                        left_out=name,
                        n=len(scaled),
                        n_extrapolated=int((known & outside).sum()),
                        coverage=p,
                        exceeded=int((scaled > fit.alpha_at(p)).sum()),
                    )


def holdout_summary(details: Sequence[Holdout]) -> Iterator[HoldoutSummary]:
    parts = defaultdict(list)
    for row in details:
        parts[row.group, row.unit, row.coverage].append(row)
    for (group, unit, coverage), rows in parts.items():
        n, exceeded = sum(row.n for row in rows), sum(row.exceeded for row in rows)
        yield HoldoutSummary(
            group=group,
            unit=unit,
            coverage=coverage,
            n=n,
            exceeded=exceeded,
            exceeded_percent=100 * exceeded / n,
            promised_percent=100 - coverage,
        )


def influence(groups: Sequence[Group], coverage: float) -> Iterator[Influence]:
    """Each fit without each campaign, and the all-type fit without the ferries."""
    for group, full in fitted(groups):
        size = math.exp(full.x_mean)
        variants = [("nothing", "", full)]
        variants += [("campaign", name, fit) for name, fit, *_ in _without_each(group, "campaign")]
        if group.name == ALL:
            by_type = _without_each(group, "ship_type")
            variants += [("ship_type", name, fit) for name, fit, *_ in by_type if name == "ferry"]
        for unit, name, fit in variants:
            velocity = fit.quantile(size, coverage)
            yield Influence(
                group=group.name,
                unit=unit,
                left_out=name,
                n=fit.n,
                alpha=fit.alpha,
                beta=fit.beta,
                xi=fit.xi,
                size=size,
                coverage=coverage,
                velocity_m_s=velocity,
                change_percent=100 * (velocity / full.quantile(size, coverage) - 1),
            )
