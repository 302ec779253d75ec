"""The formulas as a sheet prints them. The workbook and the page calculate with these very lines.

The command calculates with `_engineering/energy.py`, and tests hold the three together.
"""

import re
from collections.abc import Collection

from berthing._language.text import say

METHODS = {
    "japan": say("Japanese and Korean method"),
    "pianc": say("PIANC 2002 method, at second hand"),
}
_SHIP = {
    "cb": "{displacement_t} / ({density_t_m3} × {lpp_m} × {beam_m} × {draft_m})",
    "gyration_radius_m": "(0.19 × {cb} + 0.11) × {lpp_m}",
}
_RESULTS = {
    "energy_kn_m": "0.5 × {displacement_t} × {velocity_m_s}² × {cm} × {ce} × {cs} × {cc}",
    "required_energy_kn_m": "{abnormal_factor} × {energy_kn_m} / {absorption_factor}",
    "utilisation": "{required_energy_kn_m} / {fender_energy_kn_m}",
    "allowable_velocity_m_s": "{velocity_m_s} × √({fender_energy_kn_m} / {required_energy_kn_m})",
    "design_reaction_kn": "{reaction_factor} × {fender_reaction_kn}",
}
FORMULAS = {
    "japan": {
        **_SHIP,
        "cm": "1 + π × {draft_m} / (2 × {cb} × {beam_m})",
        "contact_offset_m": (
            "max(0, {parallel_ratio} × {lpp_m} / 2 − {fender_spacing_m} / 2) × cos({angle_deg})"
        ),
        "ce": "1 / (1 + ({contact_offset_m} / {gyration_radius_m})²)",
        **_RESULTS,
    },
    "pianc": {
        **_SHIP,
        "cm": "min(1.8, max(1.5, 1.875 − 0.75 × {underkeel_m} / {draft_m}))",
        "contact_distance_m": "√(({lpp_m} / 2 − {contact_from_bow_m})² + ({beam_m} / 2)²)",
        "gamma_deg": "90 − {angle_deg} − asin({beam_m} / 2 / {contact_distance_m})",
        "ce": (
            "({gyration_radius_m}² + ({contact_distance_m} × cos({gamma_deg}))²) / "
            "({gyration_radius_m}² + {contact_distance_m}²)"
        ),
        **_RESULTS,
    },
}
_SIGNS = {"×": "*", "−": "-"}


def names_in(formula: str) -> list[str]:
    return re.findall(r"\{(\w+)\}", formula)


def steps(method: str, inputs: Collection[str]) -> dict[str, str]:
    """The formulas that these inputs call for. A given Ce, for one, needs no geometry."""
    wanted = {"cb", "required_energy_kn_m"}
    if "fender_energy_kn_m" in inputs:
        wanted |= {"utilisation", "allowable_velocity_m_s"}
    if "fender_reaction_kn" in inputs:
        wanted.add("design_reaction_kn")
    found = {}
    for name, formula in reversed(FORMULAS[method].items()):
        if name in wanted and name not in inputs:
            found[name] = formula
            wanted.update(names_in(formula))
    return dict(reversed(found.items()))


def _respelled(formula: str, signs: dict[str, str], cos: str, asin: str) -> str:
    """Angles are in degrees on a sheet, and in radians in a program."""
    formula = re.sub(r"asin\((.*?)\)", asin, re.sub(r"cos\((.*?)\)", cos, formula))
    for written, spelled in (_SIGNS | signs).items():
        formula = formula.replace(written, spelled)
    return formula


def for_spreadsheet(formula: str, cells: dict[str, str]) -> str:
    signs = {"²": "^2", "√": "SQRT", "π": "PI()", "max(": "MAX(", "min(": "MIN(", " ": ""}
    return _respelled(formula, signs, r"COS(RADIANS(\1))", r"DEGREES(ASIN(\1))").format(**cells)


def for_browser(formula: str) -> str:
    """A JavaScript function of the values so far."""
    signs = {
        "²": " ** 2",
        "√": "Math.sqrt",
        "π": "Math.PI",
        "max(": "Math.max(",
        "min(": "Math.min(",
    }
    body = _respelled(formula, signs, r"Math.cos(\1 * π / 180)", r"Math.asin(\1) * 180 / π")
    return "(v) => " + body.format(**{name: f"v.{name}" for name in names_in(body)})
