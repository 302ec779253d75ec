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


def contact_offset_m(parallel_side_m: float, fender_spacing_m: float, angle_deg: float) -> float:
    """l = max(0, α·Lpp/2 − S/2)·cos θ, along the quay from the centre of gravity.

    The end of the parallel side comes midway between two fenders, and the nearer one gives the
    larger Ce. KDS 64 10 10:2024 describes the geometry; the equation is derived from that.
    """
    return max(0, parallel_side_m - fender_spacing_m) / 2 * math.cos(math.radians(angle_deg))


def pianc_contact(
    lpp_m: float, beam_m: float, from_bow_m: float, angle_deg: float
) -> tuple[float, float]:
    """R in m, from the centre of gravity to the contact, and its angle γ to the velocity in degrees
    (PIANC 2002, at second hand).
    """
    distance = math.hypot(lpp_m / 2 - from_bow_m, beam_m / 2)
    return distance, 90 - angle_deg - math.degrees(math.asin(beam_m / (2 * distance)))


def pianc_eccentricity(distance_m: float, gamma_deg: float, gyration_radius_m: float) -> float:
    """Ce = (r² + R²·cos²γ) / (r² + R²) (PIANC 2002, at second hand)."""
    along = distance_m * math.cos(math.radians(gamma_deg))
    return (gyration_radius_m**2 + along**2) / (gyration_radius_m**2 + distance_m**2)


def pianc_added_mass(underkeel_m: float, draft_m: float) -> float:
    """Cm = 1.875 − 0.75·u/d, held within 1.5 and 1.8 (PIANC 2002, at second hand)."""
    return min(1.8, max(1.5, 1.875 - 0.75 * underkeel_m / draft_m))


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
