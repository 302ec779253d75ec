"""First-order reliability of a fender (Nagao 2003), by the Hasofer-Lind iteration.

In logarithms the lognormal variables add up to one normal variable. Only z and the velocity's
scatter bend the limit state, so the search has three dimensions and takes a few steps.
"""

import math
from dataclasses import dataclass

from berthing._engineering.fleet import Fleet
from berthing._language.errors import BerthingError
from berthing._language.text import say
from berthing._stats import normal
from berthing._stats.scatter import Scatter

_MAX_STEPS = 200
_DEVIATE_RANGE = (-5.0, 25.0)  # where the other distributions' quantiles keep their precision


@dataclass(frozen=True)
class Reliability:
    """`sensitivities` are the alphas: positive for resistance, negative for load."""

    energy_kn_m: float
    beta: float
    sensitivities: dict[str, float]

    @property
    def failure_probability(self) -> float:
        return normal.cdf(-self.beta)


def _log_square(scatter: Scatter, deviate: float) -> tuple[float, float]:
    """ln(e²) at a deviate, and its slope."""
    step = 1e-4
    below, here, above = (2 * math.log(scatter.at(deviate + d)) for d in (-step, 0, step))
    return here, (above - below) / (2 * step)


def _search(fleet: Fleet, energy_kn_m: float | None, beta: float) -> Reliability:
    """Find beta for an energy, or, without an energy, the energy for `beta`."""
    mass = fleet.displacement.factor
    cm = fleet.added_mass.factor
    ce = fleet.eccentricity.factor
    scatter = fleet.velocity.scatter
    exponent = fleet.size_exponent
    size_sd = exponent * fleet.dwt.log_sd
    spread = math.hypot(mass.log_sd, cm.log_sd, ce.log_sd, size_sd)
    centre = math.log(0.5 * fleet.velocity.alpha**2) + exponent * fleet.dwt.log_mean
    centre += mass.log_mean + cm.log_mean + ce.log_mean
    is_linear = scatter.family == "lognormal"
    lowest, highest = _DEVIATE_RANGE
    if scatter.family == "normal":
        lowest = max(lowest, 0.001 - 1 / scatter.shape)  # where the velocity reaches zero

    u_z = u_v = offset = 0.0
    slope = 2 * scatter.shape
    previous = math.inf
    for _ in range(_MAX_STEPS):
        z = fleet.z_mean + fleet.z_sd * u_z
        if z <= 0:
            break
        if not is_linear:
            load, slope = _log_square(scatter, u_v)
            offset = load - slope * u_v
        z_slope = fleet.z_sd / z
        length = math.hypot(z_slope, slope, spread)
        # The limit state, linearised here, is ln(E_cat) + margin at the origin.
        margin = math.log(z) - z_slope * u_z - centre - offset
        if energy_kn_m is None:
            found = beta * length - margin
        else:
            found = beta = (math.log(energy_kn_m) + margin) / length
        if abs(found - previous) < 1e-7 and (is_linear or lowest < beta * slope / length < highest):
            alphas = {
                "z": z_slope / length,
                "p_dt": -mass.log_sd / length,
                "p_vb": -slope / length,
                "p_cm": -cm.log_sd / length,
                "p_ce": -ce.log_sd / length,
                "dwt": -size_sd / length,
            }
            return Reliability(energy_kn_m or math.exp(found), beta, alphas)
        previous = found
        u_z = -beta * z_slope / length
        if not is_linear:
            u_v = min(max(beta * slope / length, (u_v + lowest) / 2), highest)
    raise BerthingError(
        say(
            "FORM found no design point: failure is either almost certain or almost impossible. "
            "Check the energy (kN·m) and the sizes, or use --method monte-carlo."
        )
    )


def form(fleet: Fleet, energy_kn_m: float) -> Reliability:
    return _search(fleet, energy_kn_m, 0.0)


def form_design(fleet: Fleet, failure_probability: float) -> Reliability:
    """The catalogue energy that has this failure probability."""
    return _search(fleet, None, -normal.quantile(failure_probability))
