"""The fits, their coverage curves and design velocities, and the model that answers questions."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from berthing._model.groups import Group, berth_names, fitted
from berthing._model.stored import GroupModel, Model, round_sizes
from berthing._params.schema import Params
from berthing._params.tonnage import ALL
from berthing._stats.intervals import intervals
from berthing._stats.likelihood import fit_distribution
from berthing._stats.reml import fit_berth_model
from berthing._stats.scatter import FAMILIES, is_beyond_data
from berthing._tables.fits import CoverageCurve, DesignVelocity, Regression, SummaryStatistics


def regressions(groups: Sequence[Group], confidence: float) -> Iterator[Regression]:
    for group in groups:
        fit, (low, high) = group.fit, group.size_range
        row = Regression(
            group=group.name,
            size_index=group.size_index,
            n=len(group.rows),
            n_from_summary=group.n_from_summary,
            size_min=low,
            size_max=high,
            fit="none" if fit is None else "power_law" if fit.has_slope else "no_slope",
        )
        if fit:
            limits: dict[str, Any] = intervals(fit, confidence)
            row = replace(row, alpha=fit.alpha, beta=fit.beta, xi=fit.xi, r2=fit.r2, **limits)
        yield row


def coverage_curves(groups: Sequence[Group], coverages: Sequence[float]) -> list[CoverageCurve]:
    return [
        CoverageCurve(group=group.name, coverage=p, alpha=fit.alpha_at(p), beta=fit.beta)
        for group, fit in fitted(groups)
        for p in coverages
    ]


def design_velocities(groups: Sequence[Group], params: Params) -> list[DesignVelocity]:
    return [
        DesignVelocity(
            group=group.name,
            size_index=group.size_index,
            size=size,
            coverage=p,
            velocity_m_s=fit.quantile(size, p),
            beyond_data=is_beyond_data(p, fit.n),
            upper_bound_m_s=fit.upper_bound(size, p, params.design.confidence),
        )
        for group, fit in fitted(groups)
        for size in round_sizes(*group.size_range)
        for p in params.all_coverages
    ]


def describe(group: Group) -> SummaryStatistics:
    """Appendix B's statistics. Only ln V's mean and deviation can include the summary blocks."""
    velocities, sums = group.measured.velocities, group.sums
    series = {
        "v": velocities,
        "lnv": np.log(velocities),
        "x": group.sizes,
        "lnx": np.log(group.sizes),
    }
    found = {}
    for name, values in series.items():
        if len(values):
            found[f"{name}_max"], found[f"{name}_min"] = values.max(), values.min()
            found[f"{name}_mean"], found[f"{name}_sd"] = values.mean(), (values - values[0]).std()
    found["lnv_mean"], found["lnv_sd"] = sums.v / sums.n, math.sqrt(max(sums.svv, 0) / sums.n)
    return SummaryStatistics(
        group=group.name, n=len(group.rows), n_with_velocity=len(velocities), **found
    )


def _group_model(group: Group) -> GroupModel:
    rows, fit, measured = group.rows, group.fit, group.measured
    distributions, berth_model = {}, None
    if measured.fit and measured.fit.n >= group.rules.min_rows_for_slope:
        slope = measured.fit.has_slope
        for family in FAMILIES:
            distributions[family] = fit_distribution(
                family, measured.sizes, measured.velocities, slope=slope
            )
    sites = group.sums_by("site")
    if fit and len(sites) >= group.rules.min_berths:
        berth_model = fit_berth_model(sites, slope=fit.has_slope)
    return GroupModel(
        size_index=group.size_index,
        n=len(rows),
        n_from_summary=group.n_from_summary,
        n_longitudinal=int((rows["direction"] == "longitudinal").sum()),
        sizes=group.size_range,
        measured_sizes=measured.size_range if len(measured.rows) else None,
        campaigns={name: sums.n for name, sums in group.sums_by("campaign").items()},
        berths=sorted(berth_names(rows).dropna().unique()),
        fit=fit,
        distributions=distributions,
        berth_model=berth_model,
    )


def build_model(groups: Sequence[Group], params: Params) -> Model:
    models = {group.name: _group_model(group) for group in groups}
    return Model(params.tonnages, models, params.fits.few_rows, params.fits.few_berths)


def metrics(groups: Sequence[Group]) -> dict[str, Any]:
    pooled = next(group for group in groups if group.name == ALL)
    return {"rows": len(pooled.rows), "rows_from_summary": pooled.n_from_summary} | {
        group.name: {"n": fit.n, "alpha": fit.alpha, "beta": fit.beta, "xi": fit.xi}
        for group, fit in fitted(groups)
    }
