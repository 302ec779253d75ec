"""The quantities that a design calculates, and how a sheet writes any quantity."""

import math
from dataclasses import dataclass
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Context, Decimal

from berthing._config.design_inputs import INPUTS
from berthing._config.design_inputs.declare import Quantity
from berthing._language.text import joined, say

ORIGINS = {
    "given": say("given"),
    "tabulated": say("tabulated"),
    "assumed": say("assumed"),
    "fitted": say("from measurements"),
}
_ROUNDINGS = {"nearest": ROUND_HALF_UP, "up": ROUND_CEILING, "down": ROUND_FLOOR}


@dataclass(frozen=True)
class Input:
    """`origin` is given, tabulated, assumed or fitted. `note` says from what."""

    value: float
    origin: str
    note: str = ""


def _demand(name: str, label: str, symbol: str, unit: str, decimals: int = 1) -> Quantity:
    return Quantity(name, label, symbol, unit, decimals, rounding="up")


def _allowance(name: str, label: str, symbol: str, unit: str, decimals: int = 2) -> Quantity:
    return Quantity(name, label, symbol, unit, decimals, rounding="down")


_CALCULATED = (
    Quantity("cb", say("Block coefficient"), "Cb", "", 4),
    Quantity("gyration_radius_m", say("Radius of gyration"), "r", "m"),
    Quantity("contact_offset_m", say("Centre of gravity to contact, along the quay"), "l", "m"),
    Quantity("contact_distance_m", say("Centre of gravity to contact"), "R", "m"),
    Quantity("gamma_deg", say("Angle between R and the velocity"), "γ", "°"),
    Quantity("energy_kn_m", say("Berthing energy"), "E", "kN·m", 1),
    _demand("required_energy_kn_m", say("Required catalogue energy"), "Ereq", "kN·m"),
    _demand(
        "required_rating_kn_m",
        say("Required catalogue energy, with the maker's factors"),
        "Erat",
        "kN·m",
    ),
    _demand("utilisation", say("Required over catalogue energy"), "U", "", 3),
    _allowance("allowable_velocity_m_s", say("Allowable velocity"), "Va", "m/s", 4),
    _demand("design_reaction_kn", say("Design reaction"), "Rd", "kN"),
    _demand("shear_kn", say("Shear"), "Q", "kN"),
    _allowance("contact_high_m", say("Contact at high water"), "hH", "m"),
    _allowance("contact_low_m", say("Contact at low water"), "hL", "m"),
    _allowance("contact_height_m", say("Height of the panel in contact"), "hc", "m"),
    _demand("hull_pressure_kpa", say("Hull pressure"), "p", "kPa"),
    Quantity("standoff_m", say("Compressed fender with its panel"), "h", "m", 3),
    _allowance("spacing_by_bow_m", say("Widest spacing, by the bow"), "Sb", "m"),
    _allowance("spacing_by_length_m", say("Widest spacing, by the length"), "Sl", "m"),
)
QUANTITIES: dict[str, Quantity] = {**INPUTS, **{one.name: one for one in _CALCULATED}}
DIMENSIONS = ("lpp_m", "beam_m", "draft_m")


def digits(name: str, value: float) -> str:
    """A half rounds up, as it does in a spreadsheet and by hand."""
    if math.isinf(value):
        return "∞"
    quantity = QUANTITIES[name]
    rounded = Decimal(f"{value:.12g}").quantize(
        Decimal(10) ** -quantity.decimals, _ROUNDINGS[quantity.rounding], Context(prec=99)
    )
    return f"{rounded:z,f}"


def with_unit(name: str, value: float) -> str:
    unit = QUANTITIES[name].unit
    return joined([digits(name, value), unit], "" if unit == "°" else " ")
