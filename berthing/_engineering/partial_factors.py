"""Partial factors for fenders, their trial designs and their calibration (Nagao 2003)."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from statistics import fmean

from berthing._engineering.fleet import VARIABLES, Fleet
from berthing._engineering.form import Reliability, form
from berthing._stats import normal
from berthing._stats.minimum import minimum_between

_LARGEST_INDEX = 20.0


def target_index(indices: Iterable[float]) -> float:
    """The index of the mean probability. The mean of the indices would be too high."""
    return -normal.quantile(fmean(normal.cdf(-index) for index in indices))


@dataclass(frozen=True)
class TrialDesign:
    fleet: Fleet
    sensitivities: dict[str, float]

    def factors(self, index: float) -> dict[str, float]:
        """gamma = 1 - index·alpha·sd/mean, which treats every variable as normal."""
        moments = self.fleet.moments()
        return {name: 1 - index * self.sensitivities[name] * moments[name][1] for name in VARIABLES}

    def design_values(self, index: float) -> dict[str, float]:
        moments = self.fleet.moments()
        return {name: factor * moments[name][0] for name, factor in self.factors(index).items()}

    def reliability(self, index: float) -> Reliability:
        values = self.design_values(index)
        return form(self.fleet, self.fleet.energy_kn_m(values) / values["z"])


def trial_designs(cases: Iterable[tuple[float, Fleet, float]]) -> dict[float, TrialDesign]:
    """From (design size, fleet, energy) cases. Alphas are averaged, but D keeps one per size."""
    solved = [(size, fleet, form(fleet, energy).sensitivities) for size, fleet, energy in cases]
    mean = {name: fmean(alphas[name] for _, _, alphas in solved) for name in VARIABLES}
    return {
        size: TrialDesign(fleet, mean | {"dwt": fmean(a["dwt"] for s, _, a in solved if s == size)})
        for size, fleet, _ in solved
    }


def calibrate(designs: Mapping[float, TrialDesign], target: float) -> float:
    """The index whose factors bring the failure probabilities nearest to the target's."""
    wanted = normal.cdf(-target)

    def misfit(index: float) -> float:
        reached = (design.reliability(index).failure_probability for design in designs.values())
        return sum((probability - wanted) ** 2 for probability in reached)

    # Stop where a factor would reach zero, as D's does when the energy falls with size.
    drops = (1 - factor for design in designs.values() for factor in design.factors(1).values())
    upper = min(_LARGEST_INDEX, 0.95 / max(drops))
    # The misfit is flat far above its minimum, so bracket that first.
    high = min(target, upper)
    while high < upper and min(d.reliability(high).beta for d in designs.values()) < target:
        high = min(high + 0.5, upper)
    return round(minimum_between(misfit, 0, high), 4)
