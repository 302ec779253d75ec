"""The quantities of a design, as the sheets name and round them."""

from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Context, Decimal

from berthing._language.text import joined, say

ORIGINS = {
    "given": say("given"),
    "tabulated": say("tabulated"),
    "assumed": say("assumed"),
    "fitted": say("from measurements"),
}


@dataclass(frozen=True)
class Input:
    """`origin` is given, tabulated, assumed or fitted. `note` says from what."""

    value: float
    origin: str
    note: str = ""


@dataclass(frozen=True)
class Quantity:
    """`option` is the argument of `design` that gives it, and its name in the page's links."""

    label: str
    symbol: str
    unit: str
    decimals: int
    option: str | None = None


# In the order of a sheet's conditions.
QUANTITIES = {
    "displacement_t": Quantity(say("Displacement tonnage"), "M", "t", 0, "displacement"),
    "lpp_m": Quantity(say("Length between perpendiculars"), "Lpp", "m", 2, "lpp"),
    "beam_m": Quantity(say("Moulded beam"), "B", "m", 2, "beam"),
    "draft_m": Quantity(say("Full-load draft"), "d", "m", 2, "draft"),
    "velocity_m_s": Quantity(say("Berthing velocity"), "V", "m/s", 4, "velocity"),
    "angle_deg": Quantity(say("Berthing angle"), "θ", "°", 2, "angle"),
    "fender_spacing_m": Quantity(say("Fender spacing"), "S", "m", 2, "fender_spacing"),
    "parallel_ratio": Quantity(say("Parallel side over Lpp"), "α", "", 4, "parallel_ratio"),
    "contact_from_bow_m": Quantity(say("Contact from the bow"), "x", "m", 2, "contact_from_bow"),
    "underkeel_m": Quantity(say("Under-keel clearance"), "u", "m", 2, "underkeel"),
    "cm": Quantity(say("Virtual mass coefficient"), "Cm", "", 4, "cm"),
    "ce": Quantity(say("Eccentricity coefficient"), "Ce", "", 4, "ce"),
    "cs": Quantity(say("Softness coefficient"), "Cs", "", 3, "softness"),
    "cc": Quantity(say("Berth configuration coefficient"), "Cc", "", 3, "berth_configuration"),
    "density_t_m3": Quantity(say("Density of the water"), "ρ", "t/m³", 3, "water_density"),
    "abnormal_factor": Quantity(say("Abnormal-berthing factor"), "F", "", 3, "abnormal_factor"),
    "absorption_factor": Quantity(say("Tolerance on energy"), "φE", "", 3, "absorption_factor"),
    "reaction_factor": Quantity(say("Tolerance on reaction"), "φR", "", 3, "reaction_factor"),
    "fender_energy_kn_m": Quantity(say("Fender's catalogue energy"), "Ecat", "kN·m", 1, "energy"),
    "fender_reaction_kn": Quantity(say("Fender's catalogue reaction"), "Rcat", "kN", 1, "reaction"),
    "cb": Quantity(say("Block coefficient"), "Cb", "", 4),
    "gyration_radius_m": Quantity(say("Radius of gyration"), "r", "m", 2),
    "contact_offset_m": Quantity(say("Centre of gravity to contact, along the quay"), "l", "m", 2),
    "contact_distance_m": Quantity(say("Centre of gravity to contact"), "R", "m", 2),
    "gamma_deg": Quantity(say("Angle between R and the velocity"), "γ", "°", 2),
    "energy_kn_m": Quantity(say("Berthing energy"), "E", "kN·m", 1),
    "required_energy_kn_m": Quantity(say("Required catalogue energy"), "Ereq", "kN·m", 1),
    "utilisation": Quantity(say("Required over catalogue energy"), "U", "", 3),
    "allowable_velocity_m_s": Quantity(say("Allowable velocity"), "Va", "m/s", 4),
    "design_reaction_kn": Quantity(say("Design reaction"), "Rd", "kN", 1),
}
DIMENSIONS = ("lpp_m", "beam_m", "draft_m")


def flag(name: str) -> str:
    return "--" + str(QUANTITIES[name].option).replace("_", "-")


def digits(name: str, value: float) -> str:
    """A half rounds up, as it does in a spreadsheet and by hand."""
    step = Decimal(10) ** -QUANTITIES[name].decimals
    return f"{Decimal(f'{value:.12g}').quantize(step, ROUND_HALF_UP, Context(prec=99)):z,f}"


def with_unit(name: str, value: float) -> str:
    unit = QUANTITIES[name].unit
    return joined([digits(name, value), unit], "" if unit == "°" else " ")
