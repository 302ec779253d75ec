"""The normalised velocity V* = V / V50, and the four distributions compared."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from berthing._config.params import Bins, Params
from berthing._language.text import say
from berthing._model.groups import Group, fitted_on_rows
from berthing._model.stored import Model
from berthing._stats.arrays import Array
from berthing._stats.scatter import Curve, is_beyond_data
from berthing._tables.csv_files import Row
from berthing._tables.declare import column, result


def describe_normalised(values: Array) -> Row:
    if not len(values):
        return {"n": 0}
    logs = np.log(values)
    moments = {"mean": values.mean(), "sd": values.std(), "cov": values.std() / values.mean()}
    return {"n": len(values)} | moments | {"ln_mean": logs.mean(), "ln_sd": logs.std()}


def in_class(values: Array, low: float | None, high: float | None) -> np.ndarray:
    """A class includes its lower edge. None leaves an end open."""
    return np.asarray((values >= (low or 0)) & (values < (high or math.inf)))


@result("normalised", say("Statistics of V*"))
class Normalised:
    group: str
    n: int
    mean: float
    sd: float
    cov: float
    ln_mean: float
    ln_sd: float


def normalised(groups: Sequence[Group]) -> list[Normalised]:
    return [
        Normalised(group=group.name, **describe_normalised(group.normalised))
        for group, _ in fitted_on_rows(groups)
    ]


@result("size_bands", say("Statistics of V* by size band"))
class SizeBand:
    group: str
    size_from: float | None = None
    size_to: float | None = None
    n: int
    mean: float | None = None
    sd: float | None = None
    cov: float | None = None
    ln_mean: float | None = None
    ln_sd: float | None = None


def size_bands(groups: Sequence[Group], bins: Bins) -> Iterator[SizeBand]:
    for group, _ in fitted_on_rows(groups):
        for low, high in pairwise([None, *bins.size_bands.get(group.name, []), None]):
            inside = group.normalised[in_class(group.sizes, low, high)]
            yield SizeBand(
                group=group.name, size_from=low, size_to=high, **describe_normalised(inside)
            )


@result("histograms", say("Counts of V*"))
class HistogramBin:
    group: str
    from_: float = column(say("Lower edge of the bin"), 2)
    to: float = column(say("Upper edge of the bin"), 2)
    count: int = column(say("Berthings in the bin"), "count")


def histograms(groups: Sequence[Group], width: float) -> list[HistogramBin]:
    return [
        HistogramBin(group=group.name, from_=index * width, to=(index + 1) * width, count=count)
        for group, _ in fitted_on_rows(groups)
        for index, count in enumerate(np.bincount((group.normalised / width).astype(int)))
    ]


def compared_curves(group: Group, model: Model) -> dict[str, Curve]:
    """The four curves on the same rows. The lognormal uses xi, as every design velocity does."""
    curves = {name: fit.curve for name, fit in model.groups[group.name].distributions.items()}
    if curves and (fit := group.measured.fit):
        curves["lognormal"] = fit.curve
    return curves


@result("distributions", say("Distributions compared by AIC (lower is better)"))
class Distribution:
    group: str
    distribution: str
    n: int
    alpha: float = column(
        "α", "significant", say("Scale α of V = α·X^β times the scatter, with V in m/s")
    )
    beta: float
    shape: float = column(say("Shape parameter"), 3)
    aic: float = column("AIC", 1, say("Akaike's information criterion"))
    aic_above_best: float = column(say("AIC above the best"), 1)


def comparison(model: Model) -> list[Distribution]:
    return [
        Distribution(
            group=name,
            distribution=fit.family,
            n=fit.n,
            alpha=fit.alpha,
            beta=fit.beta,
            shape=fit.shape,
            aic=fit.aic,
            aic_above_best=fit.aic - min(other.aic for other in group.distributions.values()),
        )
        for name, group in model.groups.items()
        for fit in group.distributions.values()
    ]


@result("tails", say("Velocity by distribution and coverage"))
class Tail:
    group: str
    distribution: str
    size: float
    coverage: float
    velocity_m_s: float
    beyond_data: bool


def tails(groups: Sequence[Group], model: Model, params: Params) -> Iterator[Tail]:
    """V_P by each distribution, at the typical size of the rows."""
    for group, fit in fitted_on_rows(groups):
        size = math.exp(fit.x_mean)
        for family, curve in compared_curves(group, model).items():
            for p in sorted({*params.all_coverages, *params.design.tail_coverages}):
                yield Tail(
                    group=group.name,
                    distribution=family,
                    size=size,
                    coverage=p,
                    velocity_m_s=curve.quantile(size, p),
                    beyond_data=is_beyond_data(p, fit.n),
                )
