"""Simulated surveys of the real sites, with their ships, row counts and rounding.

Each group's truth is its own REML fit. A survey gives a model as the pipeline would fit it, so
that its bounds come from the code that answers users.
"""

import math
from dataclasses import dataclass, replace
from functools import cache, cached_property
from typing import TypeVar

import numpy as np
from scipy import optimize

from berthing._config import paths
from berthing._config.params import load_params
from berthing._dataset.processed import read_blocks, read_measurements
from berthing._model.fitting import build_model
from berthing._model.groups import Group, groups_of
from berthing._model.stored import GroupModel, Model, Sample
from berthing._stats import families, normal
from berthing._stats.arrays import Array
from berthing._stats.calibrated_tests import round_to_resolution
from berthing._stats.likelihood import fit_distribution
from berthing._stats.power_law import Sums, fit_power_law
from berthing._stats.scatter import Scatter
from berthing._stats.sites import Site

SampleT = TypeVar("SampleT", bound=Sample)
_NODES, _NODE_WEIGHTS = np.polynomial.hermite_e.hermegauss(40)
_WEIGHTS = np.outer(_NODE_WEIGHTS, _NODE_WEIGHTS) / _NODE_WEIGHTS.sum() ** 2


@cache
def real_study() -> tuple[list[Group], Model]:
    study = paths.shipped_study()
    params = load_params(study)
    groups = groups_of(read_measurements(study), read_blocks(study), params)
    return groups, build_model(groups, params, study)


@dataclass(frozen=True)
class World:
    """`tau_factor` times the estimated tau. ln(sigma) varies between berths by `unequal`.

    `borrower_factor` multiplies tau once more in the types that borrow it from all types.
    """

    tau_factor: float
    family: str = "lognormal"
    unequal: float = 0.0
    borrower_factor: float = 1.0


@dataclass(frozen=True)
class Berth:
    """Two standard normal deviates: of its effect, and of the logarithm of its scatter."""

    effect: float
    scatter: float


class Truth:
    """One group in one world."""

    def __init__(self, group: Group, model: Model, world: World) -> None:
        self.group = group
        self.stored = model.groups[group.name]
        self.world = world
        berths = model.berths_of(self.stored)
        assert berths.line
        self._line = berths.line
        self.borrows = not berths.stands_alone
        self._tau = self._line.between_sd * world.tau_factor * world.borrower_factor**self.borrows
        self._at = group.positions("site")
        self._resolution = group.rows["resolution_m_s"].to_numpy()
        self._has_velocity = ~np.isnan(group.velocities)
        self._factors: dict[float, float] = {}

    @cached_property
    def _scatter(self) -> Scatter:
        """Within a berth. Another distribution is fitted about each site's own level."""
        if self.world.family == "lognormal":
            return Scatter("lognormal", self._line.within_sd)
        rows = self.group.measured
        residuals = np.log(rows.velocities) - self._line.beta * np.log(rows.sizes)
        for at in rows.positions("site").values():
            residuals[at] -= residuals[at].mean()
        return fit_distribution(
            self.world.family, rows.sizes, np.exp(residuals), slope=False
        ).curve.scatter

    def _scale(self, sizes: Array | float) -> Array:
        """The median at the median berth is the line's, whatever the distribution."""
        return np.asarray(math.exp(self._line.at(0)) * sizes**self._line.beta / self._scatter.at(0))

    def _shape(self, deviate: Array | float) -> Array:
        return np.asarray(self._scatter.shape * np.exp(self.world.unequal * deviate))

    def at_berth(self, berth: Berth, size: float, coverage: float) -> float:
        scatter = replace(self._scatter, shape=float(self._shape(berth.scatter)))
        level = float(self._scale(size)) * math.exp(self._tau * berth.effect)
        return level * scatter.at(normal.deviate_of(coverage))

    def over_all_berths(self, size: float, coverage: float) -> float:
        def surplus(log_factor: float) -> float:
            own = np.exp(log_factor - self._tau * _NODES)[:, None]
            below = families.cdf(self._scatter.family, own, self._shape(_NODES))
            return float((below * _WEIGHTS).sum()) - coverage / 100

        if coverage not in self._factors:
            self._factors[coverage] = math.exp(optimize.brentq(surplus, -5, 10))
        return float(self._scale(size)) * self._factors[coverage]

    def _velocities(self, rows: np.ndarray, berth: Berth, rng: np.random.Generator) -> Array:
        """Of the ships of these rows, as their instruments would record them."""
        scatter = families.draw(
            self._scatter.family, float(self._shape(berth.scatter)), rows.shape, rng
        )
        exact = self._scale(self.group.sizes[rows]) * math.exp(self._tau * berth.effect) * scatter
        return round_to_resolution(exact, self._resolution[rows])

    def new_site(self, berth: Berth, n: int, rng: np.random.Generator) -> Site:
        """A client's berth, with n of the group's ships."""
        rows = rng.integers(len(self.group.sizes), size=n)
        velocities = self._velocities(rows, berth, rng)
        return Site.of(Sums.of(np.log(self.group.sizes[rows]), np.log(velocities)))

    def survey(self, berths: dict[str, Berth], rng: np.random.Generator) -> GroupModel:
        """The rows of a summary block count in the lognormal fit, and in no other."""
        family = self.world.family
        sizes = self.group.sizes
        known = self._has_velocity
        velocities = np.empty(len(sizes))
        for name, at in self._at.items():
            velocities[at] = self._velocities(at, berths[name], rng)
        found = self._refitted(self.stored, self._at, velocities)
        if family == "lognormal":
            return found
        assert found.measured
        with_velocity = {name: at[known[at]] for name, at in self._at.items() if known[at].any()}
        measured = self._refitted(found.measured, with_velocity, velocities)
        slope = bool(measured.fit and measured.fit.has_slope)
        fitted = fit_distribution(family, sizes[known], velocities[known], slope=slope)
        return replace(found, measured=measured, distributions={family: fitted})

    def _refitted(self, sample: SampleT, rows: dict[str, np.ndarray], velocities: Array) -> SampleT:
        x = np.log(self.group.sizes)
        v = np.log(velocities)
        sums = {name: Sums.of(x[at], v[at]) for name, at in rows.items()}
        fit = fit_power_law(
            sum(sums.values(), Sums()), slope=bool(sample.fit and sample.fit.has_slope)
        )
        return replace(sample, sites={name: Site.of(one) for name, one in sums.items()}, fit=fit)
