"""One ship's berthing energy, or the velocity that a fender's energy allows."""

import math
from dataclasses import dataclass

from berthing._answers.arguments import Folder, public
from berthing._answers.readable import Readable, hidden
from berthing._answers.slips import require_hull
from berthing._answers.study import open_study
from berthing._engineering import energy as formulas
from berthing._engineering.energy import ADDED_MASS_FORMULAS, Ship
from berthing._fender_design.method.quantities import digits
from berthing._language.checks import (
    require_between,
    require_known,
    require_positive,
    require_velocity,
)
from berthing._language.errors import BerthingError, UsageError
from berthing._language.layout import Block, Table
from berthing._language.numbers import speed
from berthing._language.text import say

_SYMBOLS = {
    "cb": "Cb",
    "cm": "Cm",
    "gyration_radius_m": "r (m)",
    "contact_offset_m": "l (m)",
    "ce": "Ce",
    "cs": "Cs",
    "cc": "Cc",
}


@dataclass(frozen=True, kw_only=True)
class Energy(Readable):
    """E = M·V²·Cm·Ce·Cs·Cc / 2. `sources` has each coefficient's formula."""

    energy_kn_m: float
    velocity_m_s: float
    cb: float
    cm: float
    gyration_radius_m: float
    contact_offset_m: float
    ce: float
    cs: float
    cc: float
    sources: dict[str, str]
    _energy_given: bool = hidden(False)

    def _blocks(self) -> list[Block]:
        energy = say(
            "Energy: {energy:,.1f} kN·m = M * V^2 * Cm * Ce * Cs * Cc / 2", energy=self.energy_kn_m
        )
        lines = [energy, say("Velocity: {speed}", speed=speed(self.velocity_m_s))]
        if self._energy_given:
            # Rounded down, in both of its units, so that the printed limit is safe to use.
            in_cm_s = math.floor(round(1000 * self.velocity_m_s, 9)) / 10
            in_m_s = digits("allowable_velocity_m_s", self.velocity_m_s)
            allowed = f"{in_cm_s:.1f} cm/s ({in_m_s} m/s)"
            lines = [say("Allowable velocity: {speed}", speed=allowed), energy]
        rows = [
            (_SYMBOLS[name], f"{getattr(self, name):.4f}", source)
            for name, source in self.sources.items()
        ]
        return [*lines, Table([say("Symbol"), say("Value"), say("Formula")], rows)]


def _contact_offset_m(given: float | None, lpp: float) -> float:
    offset = lpp / 4 if given is None else given
    if not 0 <= offset <= lpp / 2:
        raise BerthingError(
            say(
                "contact offset is {offset:g} m. Give the distance from the centre of gravity to "
                "the contact, from 0 to half of lpp ({half:g} m).",
                offset=offset,
                half=lpp / 2,
            )
        )
    return offset


def _sources(added_mass: str, *, is_offset_given: bool) -> dict[str, str]:
    return {
        "cb": say(
            "block coefficient: M / (rho*Lpp*B*d), rho = {density} t/m3",
            density=formulas.SEA_WATER_T_M3,
        ),
        "cm": say(
            "added mass, {author}: {formula}",
            author=added_mass.replace("-", " ").title(),
            formula=ADDED_MASS_FORMULAS[added_mass],
        ),
        "gyration_radius_m": "r = (0.19*Cb + 0.11) * Lpp",
        "contact_offset_m": say("l, as given") if is_offset_given else say("l, assumed Lpp/4"),
        "ce": say("eccentricity: 1 / (1 + (l/r)^2)"),
        "cs": say("softness: 1 unless given"),
        "cc": say("berth configuration: 1 unless given"),
    }


@public
def energy(
    *,
    displacement: float,
    lpp: float,
    beam: float,
    draft: float,
    velocity: float | None = None,
    energy: float | None = None,
    contact_offset: float | None = None,
    added_mass: str = "ueda",
    softness: float = 1.0,
    berth_configuration: float = 1.0,
    study: Folder = None,
) -> Energy:
    """The energy of a ship at `velocity`, or the velocity that `energy` allows. Units: t, m,
    m/s, kN·m.
    """
    ship = Ship(displacement, lpp, beam, draft)
    require_hull(ship)
    require_positive(energy=energy)
    require_between("softness", softness, 0.01, 1, ends=True)
    require_between("berth_configuration", berth_configuration, 0.01, 1, ends=True)
    require_known(say("formula"), added_mass, ADDED_MASS_FORMULAS)
    offset = _contact_offset_m(contact_offset, lpp)
    cm = ship.added_mass_coefficient(added_mass)
    ce = formulas.eccentricity_coefficient(offset, ship.gyration_radius_m)
    coefficient = cm * ce * softness * berth_configuration
    energy_given = energy is not None
    warnings = []
    if energy is not None and velocity is None:
        velocity = formulas.allowable_velocity_m_s(displacement, energy, coefficient)
        warnings.append(
            say("The energy is used in full. Reduce a catalogue value by its tolerance first.")
        )
        if velocity >= 1:
            warnings.append(say("No ship berths that fast. Check that the energy is in kN·m."))
    elif velocity is not None and energy is None:
        require_velocity(velocity)
        energy = formulas.berthing_energy_kn_m(displacement, velocity, coefficient)
    else:
        raise UsageError(say("Give either a velocity or an energy."))
    return Energy(
        energy_kn_m=energy,
        velocity_m_s=velocity,
        cb=ship.block_coefficient,
        cm=cm,
        gyration_radius_m=ship.gyration_radius_m,
        contact_offset_m=offset,
        ce=ce,
        cs=softness,
        cc=berth_configuration,
        sources=_sources(added_mass, is_offset_given=contact_offset is not None),
        _energy_given=energy_given,
        version=open_study(study).version,
        warnings=warnings,
    )
