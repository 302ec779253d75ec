"""Each real berth is left out, and then predicted from a few of its own rows."""

import zlib
from collections.abc import Iterator, Sequence

import numpy as np

from berthing._analysis.holdout import LeftOut, without_each
from berthing._config.tonnage import ALL
from berthing._language.text import say
from berthing._model.groups import Group, fitted
from berthing._model.stored import Model
from berthing._stats import normal
from berthing._stats.arrays import Array
from berthing._stats.berths import Berths
from berthing._stats.power_law import Sums
from berthing._stats.sites import Site, Sites
from berthing._tables.declare import column, result

_OWN_ROWS = (5, 10)
_DRAWS = 200  # of which rows count as known
_MOST_BERTHS = 30  # per type, those with most rows


@result("berth_predictions", say("Each berth left out, and predicted from a few of its own rows"))
class BerthPrediction:
    group: str
    berth: str
    n: int
    own_rows: int = column(say("Own rows used"), "count")
    coverage: float
    pooled_exceeded_percent: float = column(say("Above the other berths' curve"), 1)
    own_exceeded_percent: float = column(say("Above the berth's own estimate"), 1)


def _exceeded_percent(
    others: Berths, x: Array, v: Array, own_rows: int, coverage: float, rng: np.random.Generator
) -> float | None:
    known = np.array([rng.choice(len(x), own_rows, replace=False) for _ in range(_DRAWS)])
    sums = np.stack([x, v, x * x, x * v, v * v])[:, known].sum(axis=2).T
    berths = [others.measured(Site.of(Sums(own_rows, *row))) for row in sums.tolist()]
    curves = [berth.curve for berth in berths if berth]
    if not curves:
        return None
    deviate = normal.deviate_of(coverage)
    limits = np.log([curve.alpha * curve.scatter.at(deviate) for curve in curves])
    above = v - curves[0].beta * x > limits[:, None]
    np.put_along_axis(above, known, False, axis=1)
    return float(100 * above.sum() / (_DRAWS * (len(x) - own_rows)))


def _other_berths(model: Model, name: str, part: LeftOut) -> Berths:
    """What the model would know of berths, had this one never been measured."""

    def other_sites(group: str) -> list[Site]:
        return [site for berth, site in model.groups[group].sites.items() if berth != part.name]

    pooled = model.groups[ALL].fit
    lender = Berths(Sites(other_sites(ALL), slope=bool(pooled and pooled.has_slope)))
    return Berths(Sites(other_sites(name), slope=part.fit.has_slope), lender, model.min_berths)


def _predictions(
    group: Group, model: Model, part: LeftOut, coverage: float
) -> Iterator[BerthPrediction]:
    others = _other_berths(model, group.name, part)
    x = np.log(group.sizes[part.positions])
    v = np.log(group.velocities[part.positions])
    above_pooled = v - part.fit.beta * x > np.log(part.fit.alpha_at(coverage))
    rng = np.random.default_rng(zlib.crc32(f"{group.name} {part.name}".encode()))
    for own_rows in (count for count in _OWN_ROWS if count < len(x)):
        own = _exceeded_percent(others, x, v, own_rows, coverage, rng)
        if own is not None:
            yield BerthPrediction(
                group=group.name,
                berth=part.name,
                n=len(x),
                own_rows=own_rows,
                coverage=coverage,
                pooled_exceeded_percent=100 * above_pooled.mean(),
                own_exceeded_percent=own,
            )


def berth_predictions(
    groups: Sequence[Group], model: Model, coverage: float
) -> Iterator[BerthPrediction]:
    for group, _ in fitted([group for group in groups if group.name != ALL]):
        stored = model.groups[group.name]
        largest = sorted(stored.berths, key=lambda name: -stored.sites[name].n)[:_MOST_BERTHS]
        for part in without_each(group, "site"):
            if part.name in largest:
                yield from _predictions(group, model, part, coverage)
