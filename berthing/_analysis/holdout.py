"""How the curves fare at a berth or campaign that was left out of their fit."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from berthing._config.tonnage import ALL
from berthing._language.text import say
from berthing._model.groups import Group, fit_by_rules, fitted
from berthing._stats.power_law import PowerLaw
from berthing._tables.declare import column, result

_UNIT_LEFT_OUT = say("Unit left out")


class LeftOut(NamedTuple):
    """One part of a group, with its rows' positions, and the fit and sizes of the rest."""

    name: str
    positions: np.ndarray
    fit: PowerLaw
    smallest: float
    largest: float


def without_each(group: Group, by: str) -> Iterator[LeftOut]:
    """Each site, campaign or ship type whose rest allows a fit."""
    positions = group.positions(by)
    for name, sums in group.sums_by(by).items():
        rest = np.delete(group.sizes, positions[name])
        if not len(rest):
            continue
        if fit := fit_by_rules(group.sums - sums, rest.min(), rest.max(), group.rules):
            yield LeftOut(name, positions[name], fit, rest.min(), rest.max())


@result("holdout", say("Rows above each curve, by berth and campaign left out"))
class Holdout:
    group: str
    unit: str = column(_UNIT_LEFT_OUT, "code")
    left_out: str
    n: int
    n_extrapolated: int = column(say("Outside the fit's sizes"), "count")
    coverage: float
    exceeded: int


def _holdout_rows(
    group: Group, unit: str, part: LeftOut, coverages: Sequence[float]
) -> Iterator[Holdout]:
    known = part.positions[~np.isnan(group.velocities[part.positions])]
    if not len(known):
        return
    sizes = group.sizes[known]
    scaled = group.velocities[known] / sizes**part.fit.beta
    for coverage in coverages:
        yield Holdout(
            group=group.name,
            unit=unit,
            left_out=part.name,
            n=len(known),
            n_extrapolated=int(((sizes < part.smallest) | (sizes > part.largest)).sum()),
            coverage=coverage,
            exceeded=int((scaled > part.fit.alpha_at(coverage)).sum()),
        )


def holdout(groups: Sequence[Group], coverages: Sequence[float]) -> Iterator[Holdout]:
    """Leave one out, fit the rest, and count the left-out rows above each curve."""
    for group, _ in fitted(groups):
        for unit, by in (("berth", "site"), ("campaign", "campaign")):
            for part in without_each(group, by):
                yield from _holdout_rows(group, unit, part, coverages)


@result("holdout_summary", say("How often each curve is exceeded by rows left out"))
class HoldoutSummary:
    group: str
    unit: str = column(_UNIT_LEFT_OUT, "code")
    coverage: float
    n: int
    exceeded: int
    exceeded_percent: float = column(say("Exceeded"), 1)
    promised_percent: float = column(
        say("Promised"), "exact", say("Share that the curve's coverage leaves above it")
    )


def holdout_summary(details: Sequence[Holdout]) -> Iterator[HoldoutSummary]:
    parts = defaultdict(list)
    for row in details:
        parts[row.group, row.unit, row.coverage].append(row)
    for (group, unit, coverage), rows in parts.items():
        n = sum(row.n for row in rows)
        exceeded = sum(row.exceeded for row in rows)
        yield HoldoutSummary(
            group=group,
            unit=unit,
            coverage=coverage,
            n=n,
            exceeded=exceeded,
            exceeded_percent=100 * exceeded / n,
            promised_percent=100 - coverage,
        )


@result("influence", say("Each fit without each campaign"))
class Influence:
    group: str
    unit: str = column(_UNIT_LEFT_OUT, "code")
    left_out: str | None = None
    n: int
    alpha: float
    beta: float
    xi: float
    size: float
    coverage: float
    velocity_m_s: float
    change_percent: float = column(
        say("Change"), 1, say("Change of the velocity from the fit of all rows")
    )


def influence(groups: Sequence[Group], coverage: float) -> Iterator[Influence]:
    """Each fit without each campaign, and the all-type fit without the ferries."""
    for group, full in fitted(groups):
        size = math.exp(full.x_mean)
        variants = [("nothing", "", full)]
        variants += [("campaign", one.name, one.fit) for one in without_each(group, "campaign")]
        if group.name == ALL:
            by_type = without_each(group, "ship_type")
            variants += [("ship_type", one.name, one.fit) for one in by_type if one.name == "ferry"]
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
