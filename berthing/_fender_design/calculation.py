"""From the inputs to the energy, and to what a fender allows."""

import math

from berthing._engineering import energy
from berthing._fender_design.ship import ship_of


def _coefficients(method: str, values: dict[str, float]) -> dict[str, float]:
    ship = ship_of(values)
    radius, angle = ship.gyration_radius_m, values["angle_deg"]
    found = {"cb": ship.block_coefficient, "gyration_radius_m": radius}
    if method == "pianc":
        distance, gamma = energy.pianc_contact(
            ship.lpp_m, ship.beam_m, values["contact_from_bow_m"], angle
        )
        return found | {
            "cm": energy.pianc_added_mass(values["underkeel_m"], ship.draft_m),
            "contact_distance_m": distance,
            "gamma_deg": gamma,
            "ce": energy.pianc_eccentricity(distance, gamma, radius),
        }
    offset = energy.contact_offset_m(
        values["parallel_ratio"] * ship.lpp_m, values["fender_spacing_m"], angle
    )
    return found | {
        "cm": ship.added_mass_coefficient("ueda"),
        "contact_offset_m": offset,
        "ce": energy.eccentricity_coefficient(offset, radius),
    }


def calculate(method: str, inputs: dict[str, float]) -> dict[str, float]:
    """The inputs, with all that follows from them. A given Cm or Ce stands."""
    found = _coefficients(method, inputs) | inputs
    mass, coefficient = (
        found["displacement_t"],
        math.prod(found[name] for name in ("cm", "ce", "cs", "cc")),
    )
    margin = found["abnormal_factor"] / found["absorption_factor"]
    found["energy_kn_m"] = energy.berthing_energy_kn_m(mass, found["velocity_m_s"], coefficient)
    found["required_energy_kn_m"] = margin * found["energy_kn_m"]
    if rated := found.get("fender_energy_kn_m"):
        found["utilisation"] = found["required_energy_kn_m"] / rated
        found["allowable_velocity_m_s"] = energy.allowable_velocity_m_s(
            mass, rated / margin, coefficient
        )
    if reaction := found.get("fender_reaction_kn"):
        found["design_reaction_kn"] = found["reaction_factor"] * reaction
    return found
