"""The fits, their coverage curves and design velocities."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product
from typing import Any

import numpy as np

from berthing._config.params import Params
from berthing._config.tonnage import ALL
from berthing._language.text import say
from berthing._model.choice import choose
from berthing._model.groups import Group, fitted
from berthing._model.stored import Model, tabulated_sizes
from berthing._stats.intervals import intervals
from berthing._stats.scatter import is_beyond_data
from berthing._tables.declare import column, optional, result


@result("regressions", say("Each group's fit, with the intervals of its coefficients"))
class Regression:
    group: str
    size_index: str
    n: int
    n_from_summary: int
    alpha: float | None = None
    beta: float | None = None
    xi: float | None = None
    r2: float | None = optional("R²", 3, say("Coefficient of determination, on logarithms"))
    size_min: float
    size_max: float
    fit: str = column(say("Form of the fit"), "code")
    alpha_low: float | None = optional(
        say("α from"), "significant", say("Lower end of the confidence interval of α")
    )
    alpha_high: float | None = optional(
        say("α to"), "significant", say("Upper end of the confidence interval of α")
    )
    beta_low: float | None = optional(
        say("β from"), 3, say("Lower end of the confidence interval of β")
    )
    beta_high: float | None = optional(
        say("β to"), 3, say("Upper end of the confidence interval of β")
    )
    beta_standard_error: float | None = optional(say("Standard error of β"), 3)
    beta_p_value: float | None = optional(say("p of β = 0"), "probability")
    xi_low: float | None = optional(
        say("ξ from"), 3, say("Lower end of the confidence interval of ξ")
    )
    xi_high: float | None = optional(
        say("ξ to"), 3, say("Upper end of the confidence interval of ξ")
    )


def regressions(groups: Sequence[Group], confidence: float) -> Iterator[Regression]:
    for group in groups:
        fit = group.fit
        low, high = group.size_range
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


@result("coverage", say("The curve of each coverage"))
class CoverageCurve:
    group: str
    coverage: float
    alpha: float = column(
        "α", "significant", say("Coefficient α of this coverage's curve V = α·X^β, with V in m/s")
    )
    beta: float


def coverage_curves(groups: Sequence[Group], coverages: Sequence[float]) -> list[CoverageCurve]:
    return [
        CoverageCurve(group=group.name, coverage=p, alpha=fit.alpha_at(p), beta=fit.beta)
        for group, fit in fitted(groups)
        for p in coverages
    ]


@result("design_velocities", say("Design velocities at round sizes, with their upper bounds"))
class DesignVelocity:
    group: str
    size_index: str
    size: float
    coverage: float
    velocity_m_s: float
    upper_bound_m_s: float | None = None
    beyond_data: bool
    upper_bound_independent_m_s: float = column(
        say("Upper bound if the rows were independent"), "cm_s"
    )


def design_velocities(model: Model, params: Params) -> Iterator[DesignVelocity]:
    confidence = params.design.confidence
    for name, group in model.groups.items():
        if (fit := group.fit) is None:
            continue
        choice = choose(model, name)
        for size, p in product(tabulated_sizes(*group.sizes), params.all_coverages):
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


@result("summary_statistics", say("Statistics of the velocity V and the size X"))
class SummaryStatistics:
    group: str
    n: int
    n_with_velocity: int = column(say("With a velocity"), "count")
    v_max: float | None = optional(say("Fastest berthing"), "cm_s")
    v_min: float | None = optional(say("Slowest berthing"), "cm_s")
    v_mean: float | None = optional(say("Mean velocity"), "cm_s")
    v_sd: float | None = optional(say("SD of V"), "cm_s")
    lnv_max: float | None = optional(say("Greatest ln V"), 3)
    lnv_min: float | None = optional(say("Least ln V"), 3)
    lnv_mean: float = column(say("Mean ln V"), 3)
    lnv_sd: float = column(say("SD of ln V"), 3)
    x_max: float = column(say("Largest ship"), "count")
    x_min: float = column(say("Smallest ship"), "count")
    x_mean: float = column(say("Mean size"), "count")
    x_sd: float = column(say("SD of the size"), "count")
    lnx_max: float = column(say("Greatest ln X"), 3)
    lnx_min: float = column(say("Least ln X"), 3)
    lnx_mean: float = column(say("Mean ln X"), 3)
    lnx_sd: float = column(say("SD of ln X"), 3)


def describe(group: Group) -> SummaryStatistics:
    """Appendix B's statistics. Only ln V's mean and deviation can include the summary blocks."""
    velocities = group.measured.velocities
    series = {
        "v": velocities,
        "lnv": np.log(velocities),
        "x": group.sizes,
        "lnx": np.log(group.sizes),
    }
    found = {}
    for name, values in series.items():
        if len(values):
            found[f"{name}_max"] = values.max()
            found[f"{name}_min"] = values.min()
            found[f"{name}_mean"] = values.mean()
            found[f"{name}_sd"] = (values - values[0]).std()  # exactly 0 for equal values
    found["lnv_mean"] = group.sums.v / group.sums.n
    found["lnv_sd"] = math.sqrt(max(group.sums.svv, 0) / group.sums.n)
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
