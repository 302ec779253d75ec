"""The normalised velocity V* = V / V50, and the four distributions compared."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from berthing._config.params import Bins, Params
from berthing._model.groups import Group, fitted_on_rows
from berthing._model.stored import Model
from berthing._stats.arrays import Array
from berthing._stats.scatter import Curve, is_beyond_data
from berthing._tables.csv_files import Row
from berthing._tables.distributions import Distribution, HistogramBin, Normalised, SizeBand, Tail


def describe_normalised(values: Array) -> Row:
    if not len(values):
        return {"n": 0}
    logs = np.log(values)
    moments = {"mean": values.mean(), "sd": values.std(), "cov": values.std() / values.mean()}
    return {"n": len(values)} | moments | {"ln_mean": logs.mean(), "ln_sd": logs.std()}


def in_class(values: Array, low: float | None, high: float | None) -> np.ndarray:
    """A class includes its lower edge. None leaves an end open."""
    return np.asarray((values >= (low or 0)) & (values < (high or math.inf)))


def normalised(groups: Sequence[Group]) -> list[Normalised]:
    return [
        Normalised(group=group.name, **describe_normalised(group.normalised))
        for group, _ in fitted_on_rows(groups)
    ]


def size_bands(groups: Sequence[Group], bins: Bins) -> Iterator[SizeBand]:
    for group, _ in fitted_on_rows(groups):
        for low, high in pairwise([None, *bins.size_bands.get(group.name, []), None]):
            inside = group.normalised[in_class(group.sizes, low, high)]
            yield SizeBand(
                group=group.name, size_from=low, size_to=high, **describe_normalised(inside)
            )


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
