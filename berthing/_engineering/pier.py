"""A pile-supported pier as one spring and one mass (Nagao 2003). Units: kN, m, s."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from berthing._engineering.energy import GRAVITY_M_S2

FIXITIES = (
    "virtual_seabed_plus_inverse_beta",
    "seabed_plus_inverse_beta",
    "virtual_seabed",
    "seabed",
)


def subgrade_reaction_kn_m3(blow_count: float) -> float:
    """k_h = 1.5·N in N/cm³."""
    return 1500 * blow_count


def characteristic_length_m(rigidity_kn_m2: float, diameter_m: float, k_h_kn_m3: float) -> float:
    """1/beta = (4·EI / (k_h·B))^¼: how far below the bed a pile acts as fixed."""
    return math.pow(4 * rigidity_kn_m2 / (k_h_kn_m3 * diameter_m), 0.25)


@dataclass(frozen=True)
class Piles:
    """Equal piles. Heights run from the pile head to the slope at the pile, and to its toe."""

    count: int
    rigidity_kn_m2: float
    height_m: float
    toe_height_m: float
    inverse_beta_m: float

    def stiffness_kn_per_m(self, fixity: str) -> float:
        """12·EI / length³ for each pile. The virtual seabed lies halfway up the slope."""
        length = self.height_m
        if fixity.startswith("virtual"):
            length = (self.height_m + self.toe_height_m) / 2
        if fixity.endswith("inverse_beta"):
            length += self.inverse_beta_m
        return self.count * 12 * self.rigidity_kn_m2 / length**3


def natural_period_s(weight_kn: float, stiffness_kn_per_m: float) -> float:
    return 2 * math.pi * math.sqrt(weight_kn / (GRAVITY_M_S2 * stiffness_kn_per_m))


def pier_response(
    piles: Iterable[Piles], weight_kn: float, reaction_kn: float, fixity: str
) -> dict[str, float]:
    stiffness = sum(group.stiffness_kn_per_m(fixity) for group in piles)
    return {
        "stiffness_kn_per_m": stiffness,
        "period_s": natural_period_s(weight_kn, stiffness),
        "displacement_m": reaction_kn / stiffness,
    }
