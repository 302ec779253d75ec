"""The berthing energy of one ship. Masses are in t, lengths in m, energies in kN·m."""

import math
from dataclasses import dataclass

SEA_WATER_T_M3 = 1.025
GRAVITY_M_S2 = 9.80665  # also kN per tf

ADDED_MASS_FORMULAS = {
    "ueda": "1 + pi*d / (2*Cb*B)",
    "vasco-costa": "1 + 2*d / B",
    "stelson": "1 + (pi/4)*d^2*Lpp*rho / M",
}


def stelson_added_mass_t(length_m: float, draft_m: float, density_t_m3: float) -> float:
    """A cylinder of water as long as the ship and as wide as its draft (Note 170)."""
    return math.pi / 4 * draft_m**2 * length_m * density_t_m3


def eccentricity_coefficient(contact_offset_m: float, gyration_radius_m: float) -> float:
    """Ce = 1 / (1 + (l/r)²): the share of the energy that does not go into turning the ship."""
    return 1 / (1 + (contact_offset_m / gyration_radius_m) ** 2)


def berthing_energy_kn_m(mass_t: float, velocity_m_s: float, coefficient: float = 1.0) -> float:
    """E = ½·M·V²·C, where C is the product Cm·Ce·Cs·Cc."""
    return 0.5 * mass_t * velocity_m_s**2 * coefficient


def allowable_velocity_m_s(mass_t: float, energy_kn_m: float, coefficient: float) -> float:
    return math.sqrt(energy_kn_m / berthing_energy_kn_m(mass_t, 1.0, coefficient))


@dataclass(frozen=True)
class Ship:
    displacement_t: float
    lpp_m: float
    beam_m: float
    draft_m: float
    density_t_m3: float = SEA_WATER_T_M3

    @property
    def lpp_per_beam(self) -> float:
        return self.lpp_m / self.beam_m

    @property
    def beam_per_draft(self) -> float:
        return self.beam_m / self.draft_m

    @property
    def block_coefficient(self) -> float:
        return self.displacement_t / (self.density_t_m3 * self.lpp_m * self.beam_m * self.draft_m)

    @property
    def gyration_radius_m(self) -> float:
        return (0.19 * self.block_coefficient + 0.11) * self.lpp_m

    def added_mass_coefficient(self, method: str) -> float:
        """Cm by a method of ADDED_MASS_FORMULAS."""
        if method == "ueda":
            return 1 + math.pi * self.draft_m / (2 * self.block_coefficient * self.beam_m)
        if method == "vasco-costa":
            return 1 + 2 * self.draft_m / self.beam_m
        added = stelson_added_mass_t(self.lpp_m, self.draft_m, self.density_t_m3)
        return 1 + added / self.displacement_t
