"""Monte Carlo exceedance of a fender's energy (Ueda 2000): seeded, and in chunks."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from berthing._engineering.fleet import Fleet
from berthing._stats import families
from berthing._stats.arrays import Array
from berthing._words.errors import BerthingError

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

    def _log_ship_terms(self, count: int, rng: np.random.Generator) -> Array:
        """ln(M·Cm·Ce·D^2b) of `count` berthings."""
        fleet, calls = self.fleet, self.calls
        centre = sum(factor.log_mean for factor in fleet.factors.values())
        spread = math.hypot(*(factor.log_sd for factor in fleet.factors.values()))
        if calls is None:
            log_dwt = rng.normal(fleet.dwt.log_mean, fleet.dwt.log_sd, count)
            terms = fleet.size_exponent * log_dwt + rng.normal(centre, spread, count)
            if self.adjust_from_dwt is not None:
                terms += math.log(DRAUGHT_ADJUSTMENT) * (log_dwt >= math.log(self.adjust_from_dwt))
            return terms

        pick = rng.integers(len(calls.dwt), size=count)
        log_dwt, recorded = np.log(calls.dwt[pick]), np.log(calls.full_displacement_t[pick])
        mass, cm, ce = (
            rng.normal(law.factor.log_mean, law.factor.log_sd, count) + law.exponent * log_dwt
            for law in (fleet.displacement, fleet.added_mass, fleet.eccentricity)
        )
        mass = np.where(np.isnan(recorded), mass, recorded) + np.log(calls.draught_ratio[pick])
        return np.asarray(mass + cm + ce + 2 * fleet.velocity.beta * log_dwt)

    def _demands(self) -> Iterator[Array]:
        """E / z: the catalogue energy that each berthing would just use up."""
        rng = np.random.Generator(np.random.SFC64(self.seed))
        fleet, scatter = self.fleet, self.fleet.velocity.scatter
        for start in range(0, self.draws, _CHUNK):
            count = min(_CHUNK, self.draws - start)
            # A normal velocity can come out negative. That ship never meets the fender.
            factor = np.maximum(families.draw(scatter.family, scatter.shape, (count,), rng), 0)
            energy = np.exp(self._log_ship_terms(count, rng)) * factor**2
            yield (
                energy
                * (0.5 * fleet.velocity.alpha**2)
                / rng.normal(fleet.z_mean, fleet.z_sd, count)
            )

    def run(
        self, *, energy_kn_m: float | None = None, probability: float | None = None
    ) -> list[Exceedance]:
        """The exceedance of an energy, the energy of an exceedance, or both from one pass."""
        tail = _Tail(probability, self.draws) if probability else None
        failures = 0
        for demand in self._demands():
            failures += int(np.count_nonzero(demand > energy_kn_m)) if energy_kn_m else 0
            if tail:
                tail.add(demand)
        counted = (
            [Exceedance(energy_kn_m, failures / self.draws, self.draws)] if energy_kn_m else []
        )
        return counted + ([tail.quantile()] if tail else [])


class _Tail:
    """Finds a quantile of the draws while keeping only its nearer tail."""

    def __init__(self, probability: float, draws: int) -> None:
        self.draws, self.failures = draws, round(probability * draws)
        upper = probability <= 0.5
        self.sign, self.keep = (1, self.failures + 1) if upper else (-1, draws - self.failures)
        if self.keep < _LEAST_FAILURES:
            raise BerthingError(
                f"{draws:,} draws are too few for a failure probability of {probability:g}. "
                "Raise the number of draws, or use FORM."
            )
        self.values = np.empty(self.keep + max(self.keep // 2, 2 * _CHUNK))
        self.filled, self.floor = 0, -math.inf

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
        self.filled, self.floor = self.keep, float(self.values[0])

    def quantile(self) -> Exceedance:
        self._trim()
        return Exceedance(self.sign * self.floor, self.failures / self.draws, self.draws)
