"""One ship's berthing energy, or the velocity that a fender's energy allows."""

from typing import Any

from berthing._engineering import energy
from berthing._engineering.energy import Ship
from berthing._words.checks import require_positive, require_velocity
from berthing._words.errors import BerthingError
from berthing._words.text import say


def answer_energy(
    ship: Ship,
    *,
    velocity_m_s: float | None,
    energy_kn_m: float | None,
    contact_offset_m: float | None,
    added_mass: str,
    softness: float,
    configuration: float,
) -> dict[str, Any]:
    require_positive(energy=energy_kn_m)
    for name, value in (("softness", softness), ("berth configuration", configuration)):
        if not 0.01 <= value <= 1:
            raise BerthingError(
                say("The {name} coefficient is {value:g}. Give 0.01 to 1.", name=name, value=value)
            )
    offset = ship.lpp_m / 4 if contact_offset_m is None else contact_offset_m
    if not 0 <= offset <= ship.lpp_m / 2:
        raise BerthingError(
            say(
                "contact offset is {offset:g} m. Give the distance from the centre of gravity to "
                "the contact, from 0 to half of lpp ({ship:g} m).",
                offset=offset,
                ship=ship.lpp_m / 2,
            )
        )
    cm = ship.added_mass_coefficient(added_mass)
    ce = energy.eccentricity_coefficient(offset, ship.gyration_radius_m)
    coefficient, warnings = cm * ce * softness * configuration, []
    if energy_kn_m is not None:
        velocity_m_s = energy.allowable_velocity_m_s(ship.displacement_t, energy_kn_m, coefficient)
        warnings.append(
            say("The energy is used in full. Reduce a catalogue value by its tolerance first.")
        )
        if velocity_m_s >= 1:
            warnings.append(say("No ship berths that fast. Check that the energy is in kN·m."))
    elif velocity_m_s is not None:
        require_velocity(velocity_m_s)
        energy_kn_m = energy.berthing_energy_kn_m(ship.displacement_t, velocity_m_s, coefficient)
    return {
        "energy_kn_m": energy_kn_m,
        "velocity_m_s": velocity_m_s,
        "cb": ship.block_coefficient,
        "cm": cm,
        "gyration_radius_m": ship.gyration_radius_m,
        "contact_offset_m": offset,
        "ce": ce,
        "cs": softness,
        "cc": configuration,
        "sources": {
            "cb": f"block coefficient: M / (rho*Lpp*B*d), rho = {energy.SEA_WATER_T_M3} t/m3",
            "cm": f"added mass, {energy.ADDED_MASS_SOURCES[added_mass]}",
            "gyration_radius_m": "r = (0.19*Cb + 0.11) * Lpp",
            "contact_offset_m": "l, assumed Lpp/4" if contact_offset_m is None else "l, as given",
            "ce": "eccentricity: 1 / (1 + (l/r)^2)",
            "cs": "softness: 1 unless given",
            "cc": "berth configuration: 1 unless given",
        },
        "warnings": warnings,
    }
