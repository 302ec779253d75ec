"""Monte Carlo exceedance of a fender's energy (Ueda 2000): seeded, and in chunks."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from berthing._engineering.fleet import Fleet
from berthing._language.errors import BerthingError
from berthing._language.text import say
from berthing._stats import families
from berthing._stats.arrays import Array

# Ships at or above the berth's design size cannot arrive fully laden (Ueda's method 1).
DRAUGHT_ADJUSTMENT = 0.8
_CHUNK = 2**16
_LEAST_FAILURES = 10


@dataclass(frozen=True)
class Calls:
    """Recorded ship calls (Ueda's method 2). A NaN displacement is drawn from the mass model."""

    dwt: Array
    full_displacement_t: Array
    draught_ratio: Array


@dataclass(frozen=True)
class Exceedance:
    energy_kn_m: float
    probability: float
    draws: int

    @property
    def standard_error(self) -> float:
        return math.sqrt(self.probability * (1 - self.probability) / self.draws)


@dataclass(frozen=True)
class Simulation:
    """`adjust_from_dwt` turns on the draught adjustment. `calls` replace the fleet's sizes."""

    fleet: Fleet
    draws: int
    seed: int
    adjust_from_dwt: float | None = None
    calls: Calls | None = None

    def _draw(self, count: int, rng: np.random.Generator) -> tuple[Array, Array]:
        """Deviates of the fleet's sizes, and E / z without the factor that those sizes give."""
        fleet = self.fleet
        calls = self.calls
        scatter = self.fleet.velocity.scatter
        # A normal velocity can come out negative. That ship never meets the fender.
        factor = np.maximum(families.draw(scatter.family, scatter.shape, (count,), rng), 0)
        if calls is None:
            centre = sum(one.log_mean for one in fleet.factors.values())
            spread = math.hypot(*(one.log_sd for one in fleet.factors.values()))
            deviates = rng.standard_normal(count)
            log_terms = rng.normal(centre, spread, count)
        else:
            deviates = np.empty(0)
            log_terms = _log_terms_of_calls(fleet, calls, count, rng)
        energy = 0.5 * fleet.velocity.alpha**2 * np.exp(log_terms) * factor**2
        return deviates, energy / rng.normal(fleet.z_mean, fleet.z_sd, count)

    def _demand(self, deviates: Array, rest: Array) -> Array:
        """E / z: the catalogue energy that each berthing would just use up."""
        if self.calls is not None:
            return rest
        log_dwt = self.fleet.dwt.log_mean + self.fleet.dwt.log_sd * deviates
        terms = self.fleet.size_exponent * log_dwt
        if self.adjust_from_dwt is not None:
            terms += math.log(DRAUGHT_ADJUSTMENT) * (log_dwt >= math.log(self.adjust_from_dwt))
        return np.exp(terms) * rest

    def run(
        self, *, energy_kn_m: float | None = None, probability: float | None = None
    ) -> list[Exceedance]:
        """The exceedance of an energy, the energy of an exceedance, or both from one pass."""
        return run_together([(self, energy_kn_m)], probability)[0]


def _log_terms_of_calls(fleet: Fleet, calls: Calls, count: int, rng: np.random.Generator) -> Array:
    """ln(M·Cm·Ce·D^2b) of `count` berthings."""
    pick = rng.integers(len(calls.dwt), size=count)
    log_dwt = np.log(calls.dwt[pick])
    recorded = np.log(calls.full_displacement_t[pick])
    mass, cm, ce = (
        rng.normal(law.factor.log_mean, law.factor.log_sd, count) + law.exponent * log_dwt
        for law in (fleet.displacement, fleet.added_mass, fleet.eccentricity)
    )
    mass = np.where(np.isnan(recorded), mass, recorded) + np.log(calls.draught_ratio[pick])
    return np.asarray(mass + cm + ce + 2 * fleet.velocity.beta * log_dwt)


def run_together(
    runs: Sequence[tuple[Simulation, float | None]], probability: float | None
) -> list[list[Exceedance]]:
    """`Simulation.run` for each simulation and energy, on one set of draws.

    The simulations may differ only in their fleets' sizes and in the draught adjustment.
    """
    (first, _), *_ = runs
    draws = first.draws
    rng = np.random.Generator(np.random.SFC64(first.seed))
    failures = [0] * len(runs)
    tails = [_Tail(probability, draws) for _ in runs if probability]
    for start in range(0, draws, _CHUNK):
        shared = first._draw(min(_CHUNK, draws - start), rng)
        for index, (simulation, energy) in enumerate(runs):
            demand = simulation._demand(*shared)
            failures[index] += int(np.count_nonzero(demand > energy)) if energy else 0
            if tails:
                tails[index].add(demand)
    return [
        ([Exceedance(energy, failures[index] / draws, draws)] if energy else [])
        + ([tails[index].quantile()] if tails else [])
        for index, (_, energy) in enumerate(runs)
    ]


class _Tail:
    """Finds a quantile of the draws while keeping only its nearer tail."""

    def __init__(self, probability: float, draws: int) -> None:
        self.draws = draws
        self.failures = round(probability * draws)
        upper = probability <= 0.5
        self.sign, self.keep = (1, self.failures + 1) if upper else (-1, draws - self.failures)
        if self.keep < _LEAST_FAILURES:
            raise BerthingError(
                say(
                    "{draws:,} draws are too few for a failure probability of {probability:g}. "
                    "Raise the number of draws, or use FORM.",
                    draws=draws,
                    probability=probability,
                )
            )
        self.values = np.empty(self.keep + max(self.keep // 2, 2 * _CHUNK))
        self.filled = 0
        self.floor = -math.inf

    def add(self, demand: Array) -> None:
        if self.filled + _CHUNK > len(self.values):
            self._trim()
        signed = self.sign * demand
        high = signed[signed >= self.floor]
        self.values[self.filled : self.filled + len(high)] = high
        self.filled += len(high)

    def _trim(self) -> None:
        surplus = self.filled - self.keep
        self.values[: self.filled].partition(surplus)
        self.values[: self.keep] = self.values[surplus : self.filled]
        self.filled = self.keep
        self.floor = float(self.values[0])

    def quantile(self) -> Exceedance:
        self._trim()
        return Exceedance(self.sign * self.floor, self.failures / self.draws, self.draws)
