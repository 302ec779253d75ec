"""The berth's conditions: checked where given, and otherwise assumed.

templates/conditions.js follows the same rules.
"""

from berthing._config.sheet import LIMITS, SheetDefaults
from berthing._fender_design import words
from berthing._fender_design.findings import Findings, asking
from berthing._fender_design.quantities import QUANTITIES, Input, with_unit
from berthing._fender_design.ship_tables import ShipTable
from berthing._language.text import joined, say

USUAL = {"angle_deg": (0, 10), "fender_spacing_m": (5, 20)}  # by KDS 64 10 10:2024
REAL_SIZES = (1e-6, 1e9)
RADIANS_BELOW = 0.3  # 17°, so any usual angle in radians is below it
END_SHARE = 0.15  # of Lpp; a contact that is nearer to the bow or the stern is queried


def assumptions(defaults: SheetDefaults) -> dict[str, float]:
    """Those that do not depend on the ship."""
    return {
        "angle_deg": defaults.angle_deg,
        "fender_spacing_m": defaults.fender_spacing_m,
        "cs": defaults.softness,
        "cc": defaults.berth_configuration,
        "density_t_m3": defaults.water_density_t_m3,
        "abnormal_factor": defaults.abnormal_factor,
        "absorption_factor": defaults.absorption_factor,
        "reaction_factor": defaults.reaction_factor,
    }


def _require_within(name: str, value: float, low: float, high: float) -> None:
    if not low <= value <= high:
        quantity = QUANTITIES[name]
        unit = quantity.unit if quantity.unit in ("", "°") else " " + quantity.unit
        message = say(
            words.OUT_OF_LIMITS, label=quantity.label, value=value, low=low, high=high, unit=unit
        )
        raise asking(joined([message, words.LIKELY_CAUSES.get(name, "")]), name)


def require_sound(given: dict[str, float]) -> None:
    for name, value in given.items():
        if name in LIMITS:
            _require_within(name, value, *LIMITS[name])
        elif name != "contact_from_bow_m" and not REAL_SIZES[0] < value < REAL_SIZES[1]:
            raise asking(say(words.NOT_POSITIVE, label=QUANTITIES[name].label, value=value), name)
    if (velocity := given.get("velocity_m_s", 0)) >= 1:
        raise asking(say(words.IN_CM_S, value=velocity, meant=velocity / 100), "velocity_m_s")
    if "fender_reaction_kn" in given and "fender_energy_kn_m" not in given:
        raise asking(words.LONE_REACTION, "fender_energy_kn_m")


def add_contact(
    found: Findings, name: str, table: ShipTable, defaults: SheetDefaults, *, pari: bool
) -> None:
    """Where the ship touches, and the water under it. These follow from its hull."""
    inputs, lpp = found.inputs, found.inputs["lpp_m"].value
    if pari:
        if table.pari_ratio is None:
            raise asking(say(words.NO_PARI, name=name), "parallel_ratio")
        inputs["parallel_ratio"] = Input(table.pari_ratio, "tabulated", words.PARI)
        found.sources.append(words.PARI_SOURCE)
    ratio = defaults.parallel_ratio_full if table.hull == "full" else defaults.parallel_ratio_fine
    inputs.setdefault("parallel_ratio", Input(ratio, "assumed", words.HULLS[table.hull]))
    if contact := inputs.get("contact_from_bow_m"):
        _require_within("contact_from_bow_m", contact.value, 0, lpp)
        if 0 < contact.value < 1:
            raise asking(
                say(words.CONTACT_AS_SHARE, value=contact.value, meant=contact.value * lpp),
                "contact_from_bow_m",
            )
    for key, share, of in (
        ("contact_from_bow_m", defaults.contact_from_bow_per_lpp, "lpp_m"),
        ("underkeel_m", defaults.underkeel_per_draft, "draft_m"),
    ):
        note = say(words.SHARE_OF, share=share, symbol=QUANTITIES[of].symbol)
        inputs.setdefault(key, Input(share * inputs[of].value, "assumed", note))


def doubts(values: dict[str, float]) -> list[str]:
    """About the values that the calculation uses."""
    found = [
        say(
            words.UNUSUAL,
            label=QUANTITIES[name].label,
            value=with_unit(name, values[name]),
            low=low,
            high=with_unit(name, high),
        )
        for name, (low, high) in USUAL.items()
        if not low <= values.get(name, low) <= high
    ]
    if 0 < (angle := values.get("angle_deg", 0)) < RADIANS_BELOW:
        found.append(say(words.IN_RADIANS, value=angle))
    along = values.get("contact_from_bow_m", values["lpp_m"] / 2) / values["lpp_m"]
    if not END_SHARE <= along <= 1 - END_SHARE:
        found.append(say(words.NEAR_AN_END, share=END_SHARE))
    return (
        found
        + [words.WIDE_SPACING] * (values.get("contact_offset_m") == 0)
        + [words.HUGE_FENDER] * (values.get("allowable_velocity_m_s", 0) >= 1)
        + [words.TINY_FENDER] * (values.get("utilisation", 0) > 5)
    )
