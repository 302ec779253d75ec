"""How much berths and campaigns differ, and how the curves fare where they have not been."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np
import pandas as pd

from berthing._model.choice import UNMEASURED
from berthing._model.groups import Group, fit_by_rules, fitted
from berthing._model.stored import Model
from berthing._params.schema import Design
from berthing._params.tonnage import ALL
from berthing._stats.berth_effects import Berth
from berthing._stats.power_law import PowerLaw
from berthing._tables.berths import BerthVariance, Holdout, HoldoutSummary, Influence


def berth_variances(model: Model) -> list[BerthVariance]:
    return [
        BerthVariance(
            group=name,
            berths=len(effects.berths),
            alpha=math.exp(effects.ln_alpha),
            beta=effects.beta,
            between_sd=effects.between_sd,
            within_sd=effects.within_sd,
        )
        for name, group in model.groups.items()
        if (effects := group.berth_model)
    ]


def berth_effects(model: Model, design: Design) -> pd.DataFrame:
    """Design velocities at each berth, all at the group's typical size so that they compare."""
    rows = []
    for name, group in model.groups.items():
        effects = group.berth_model
        if effects is None or group.fit is None:
            continue
        size = math.exp(group.fit.x_mean)
        for site, berth in (effects.berths | {UNMEASURED: Berth()}).items():
            bound = effects.upper_bound(berth, size, design.coverage, design.confidence)
            rows.append(
                {"group": name, "berth": site, "n": berth.n, "factor": math.exp(berth.effect)}
                | {"effect_sd": effects.effect_sd(berth), "size": size, "coverage": design.coverage}
                | {"velocity_m_s": effects.curve(berth).quantile(size, design.coverage)}
                | {"upper_bound_m_s": bound}
            )
    return pd.DataFrame(rows)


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
