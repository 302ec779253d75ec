"""The berthing energy of a fleet as a random variable (Ueda 2000, Nagao 2003).

With deadweight D: M = p_dt·D^a, V = p_vb·D^b, Cm = p_cm·D^c and Ce = p_ce·D^d.
A berthing fails when z·E_cat < E, where E_cat is the fender's catalogue energy.
"""

from collections.abc import Mapping
from dataclasses import dataclass

from berthing._engineering.energy import berthing_energy_kn_m
from berthing._stats.lognormal import Lognormal
from berthing._stats.scatter import Curve

VARIABLES = ("z", "p_dt", "p_vb", "p_cm", "p_ce", "dwt")
# Neither paper states it. Their tables divide the berthing energy by 0.9.
MANUFACTURING_TOLERANCE = 0.9


@dataclass(frozen=True)
class SizeLaw:
    """factor·D^exponent."""

    factor: Lognormal
    exponent: float


@dataclass(frozen=True)
class Fleet:
    """The variables are independent, and D is not truncated. z is normal."""

    dwt: Lognormal
    displacement: SizeLaw
    velocity: Curve
    added_mass: SizeLaw
    eccentricity: SizeLaw
    z_mean: float
    z_sd: float

    @property
    def size_exponent(self) -> float:
        mass = self.displacement.exponent + self.added_mass.exponent + self.eccentricity.exponent
        return mass + 2 * self.velocity.beta

    @property
    def factors(self) -> dict[str, Lognormal]:
        return {
            "p_dt": self.displacement.factor,
            "p_cm": self.added_mass.factor,
            "p_ce": self.eccentricity.factor,
        }

    def moments(self) -> dict[str, tuple[float, float]]:
        """Each variable's mean, and its standard deviation over its mean."""
        scatter = self.velocity.scatter
        lognormals = self.factors | {"dwt": self.dwt}
        return {name: (value.mean, value.variation) for name, value in lognormals.items()} | {
            "z": (self.z_mean, self.z_sd / self.z_mean),
            "p_vb": (self.velocity.alpha * scatter.mean, scatter.variation),
        }

    def energy_kn_m(self, values: Mapping[str, float]) -> float:
        coefficient = values["p_cm"] * values["p_ce"] * values["dwt"] ** self.size_exponent
        return berthing_energy_kn_m(values["p_dt"], values["p_vb"], coefficient)


def conventional_design(
    fleet: Fleet, design_dwt: float, velocity_percent: float, others_percent: float
) -> dict[str, float]:
    """The design ship, with each factor at its own confidence level."""
    mass, cm, ce = (
        law.factor.quantile(others_percent) * design_dwt**law.exponent
        for law in (fleet.displacement, fleet.added_mass, fleet.eccentricity)
    )
    velocity = fleet.velocity.quantile(design_dwt, velocity_percent)
    energy = berthing_energy_kn_m(mass, velocity, cm * ce)
    return {
        "displacement_t": mass,
        "velocity_m_s": velocity,
        "cm": cm,
        "ce": ce,
        "berthing_energy_kn_m": energy,
        "energy_kn_m": energy / MANUFACTURING_TOLERANCE,
    }
