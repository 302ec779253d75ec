"""Each real berth is left out, and then predicted from a few of its own rows."""

import zlib
from collections.abc import Iterator, Sequence

import numpy as np

from berthing._config.tonnage import ALL
from berthing._model.groups import Group, fit_by_rules, fitted
from berthing._model.stored import Model
from berthing._stats import normal
from berthing._stats.arrays import Array
from berthing._stats.berths import Berths
from berthing._stats.power_law import Sums
from berthing._stats.sites import Site, Sites
from berthing._tables.berths import BerthPrediction

_OWN_ROWS = (5, 10)
_DRAWS = 200  # of which rows count as known
_MOST_BERTHS = 30  # per type, those with most rows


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


def berth_predictions(
    groups: Sequence[Group], model: Model, coverage: float
) -> Iterator[BerthPrediction]:
    everything = model.groups[ALL]
    slope = bool(everything.fit and everything.fit.has_slope)
    for group, _ in fitted([group for group in groups if group.name != ALL]):
        stored, sums = model.groups[group.name], group.sums_by("site")
        largest = sorted(stored.berths, key=lambda name: -stored.sites[name].n)[:_MOST_BERTHS]
        for name, at in group.positions("site").items():
            rest = np.delete(group.sizes, at)
            if name not in largest or not len(rest) or len(at) <= min(_OWN_ROWS):
                continue
            pooled = fit_by_rules(group.sums - sums[name], rest.min(), rest.max(), group.rules)
            if pooled is None:
                continue
            own_type, all_types = (
                [site for other, site in sample.sites.items() if other != name]
                for sample in (stored, everything)
            )
            others = Berths(
                Sites(own_type, slope=pooled.has_slope),
                Berths(Sites(all_types, slope=slope)),
                model.min_berths,
            )
            x, v = np.log(group.sizes[at]), np.log(group.velocities[at])
            above_pooled = v - pooled.beta * x > np.log(pooled.alpha_at(coverage))
            rng = np.random.default_rng(zlib.crc32(f"{group.name} {name}".encode()))
            for own_rows in (count for count in _OWN_ROWS if count < len(at)):
                own = _exceeded_percent(others, x, v, own_rows, coverage, rng)
                if own is not None:
                    yield BerthPrediction(
                        group=group.name,
                        berth=name,
                        n=len(at),
                        own_rows=own_rows,
                        coverage=coverage,
                        pooled_exceeded_percent=100 * above_pooled.mean(),
                        own_exceeded_percent=own,
                    )
