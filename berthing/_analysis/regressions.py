"""The fits, their coverage curves and design velocities."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product
from typing import Any

import numpy as np

from berthing._config.params import Params
from berthing._config.tonnage import ALL
from berthing._model.choice import choose
from berthing._model.groups import Group, fitted
from berthing._model.stored import Model, round_sizes
from berthing._stats.intervals import intervals
from berthing._stats.scatter import is_beyond_data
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


def design_velocities(model: Model, params: Params) -> Iterator[DesignVelocity]:
    confidence = params.design.confidence
    for name, group in model.groups.items():
        if (fit := group.fit) is None:
            continue
        choice = choose(model, name)
        for size, p in product(round_sizes(*group.sizes), params.all_coverages):
            yield DesignVelocity(
                group=name,
                size_index=group.size_index,
                size=size,
                coverage=p,
                velocity_m_s=fit.quantile(size, p),
                upper_bound_m_s=choice.upper_bound(size, p, confidence),
                beyond_data=is_beyond_data(p, fit.n),
                upper_bound_independent_m_s=fit.independent_bound(size, p, confidence),
            )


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


def metrics(model: Model, velocities: Sequence[DesignVelocity], coverage: float) -> dict[str, Any]:
    """What `dvc exp show` compares: each fit, and its design velocities by size."""
    found: dict[str, Any] = {
        "rows": model.groups[ALL].n,
        "rows_from_summary": model.groups[ALL].n_from_summary,
        "coverage": coverage,
    }
    for name, group in model.groups.items():
        if fit := group.fit:
            rows = [row for row in velocities if (row.group, row.coverage) == (name, coverage)]
            found[name] = {"n": fit.n, "alpha": fit.alpha, "beta": fit.beta, "xi": fit.xi} | {
                column: {f"{row.size:.0f}_{row.size_index}": getattr(row, column) for row in rows}
                for column in ("velocity_m_s", "upper_bound_m_s")
            }
    return found
