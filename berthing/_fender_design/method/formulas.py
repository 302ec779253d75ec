"""Every formula of a design. docs/design-methods.md gives their sources.

Of several for one quantity, the first that applies and has its inputs is taken.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from berthing._config.design_inputs.berth import MAKERS_FACTORS
from berthing._fender_design.method.expressions import evaluate, names_in


@dataclass(frozen=True)
class Formula:
    name: str
    expression: str
    when: str = "True"


def _makers(performance: str) -> str:
    return " * ".join(one.name for one in MAKERS_FACTORS[performance])


def _overlap(water: str) -> str:
    """Of the panel with the hull's side, from keel to deck."""
    top = f"min(panel_centre_m + panel_height_m / 2, {water} - draft_m + depth_m)"
    bottom = f"max(panel_centre_m - panel_height_m / 2, {water} - draft_m)"
    return f"max(0, {top} - {bottom})"


_JAPAN = "method == 'japan'"
_PIANC = "method == 'pianc'"

OF_A_SHIP = (
    Formula("cb", "displacement_t / (density_t_m3 * lpp_m * beam_m * draft_m)"),
    Formula("gyration_radius_m", "(0.19 * cb + 0.11) * lpp_m"),
    Formula("cm", "1 + pi * draft_m / (2 * cb * beam_m)", _JAPAN),
    Formula(
        "contact_offset_m",
        "max(0, parallel_ratio * lpp_m / 2 - fender_spacing_m / 2) * cos(angle_deg)",
        _JAPAN,
    ),
    Formula("ce", "1 / (1 + (contact_offset_m / gyration_radius_m)**2)", _JAPAN),
    Formula("cm", "min(1.8, max(1.5, 1.875 - 0.75 * underkeel_m / draft_m))", _PIANC),
    Formula(
        "contact_distance_m", "sqrt((lpp_m / 2 - contact_from_bow_m)**2 + (beam_m / 2)**2)", _PIANC
    ),
    Formula("gamma_deg", "90 - angle_deg - asin(beam_m / 2 / contact_distance_m)", _PIANC),
    Formula(
        "ce",
        "(gyration_radius_m**2 + (contact_distance_m * cos(gamma_deg))**2)"
        " / (gyration_radius_m**2 + contact_distance_m**2)",
        _PIANC,
    ),
    Formula("energy_kn_m", "0.5 * displacement_t * velocity_m_s**2 * cm * ce * cs * cc"),
    Formula("required_energy_kn_m", "abnormal_factor * energy_kn_m / absorption_factor"),
    Formula("required_rating_kn_m", f"required_energy_kn_m / ({_makers('energy')})"),
    Formula("spacing_by_length_m", "0.15 * lpp_m"),
)
WITH_A_FENDER = (
    Formula("utilisation", "required_rating_kn_m / fender_energy_kn_m"),
    Formula(
        "allowable_velocity_m_s", "velocity_m_s * sqrt(fender_energy_kn_m / required_rating_kn_m)"
    ),
    Formula("design_reaction_kn", f"reaction_factor * fender_reaction_kn * {_makers('reaction')}"),
    Formula("shear_kn", "friction * design_reaction_kn"),
    Formula("contact_high_m", _overlap("high_water_m")),
    Formula("contact_low_m", _overlap("low_water_m")),
    Formula("contact_height_m", "min(contact_high_m, contact_low_m)"),
    Formula("contact_height_m", "panel_height_m"),
    Formula("hull_pressure_kpa", "design_reaction_kn / (panel_width_m * contact_height_m)"),
    Formula("hull_pressure_kpa", "rated_pressure_kpa * design_reaction_kn / fender_reaction_kn"),
    Formula("standoff_m", "fender_height_m * (1 - deflection_percent / 100) + panel_thickness_m"),
    Formula("standoff_m", "fender_height_m * (1 - deflection_percent / 100)"),
    Formula(
        "spacing_by_bow_m",
        "2 * sqrt(max(0, bow_radius_m**2 - (bow_radius_m - standoff_m + clearance_m)**2))",
    ),
)


@dataclass(frozen=True)
class Calculation:
    """`values` has the inputs and all that follows from them, and `steps` the formulas taken."""

    values: dict[str, Any]
    steps: dict[str, str]

    def continued(self, formulas: Iterable[Formula], more: Mapping[str, Any]) -> "Calculation":
        """A value that is there already, such as a given Ce, stands."""
        values = self.values | dict(more)
        steps = dict(self.steps)
        for one in formulas:
            if one.name in values or not evaluate(one.when, values):
                continue
            if (value := evaluate(one.expression, values)) is not None:
                values[one.name] = value
                steps[one.name] = one.expression
        return Calculation(values, steps)

    def behind(self, wanted: Iterable[str]) -> set[str]:
        """Those of `wanted` that are known, with every step and input that they rest on."""
        names = {name for name in wanted if name in self.values}
        for name, formula in reversed(self.steps.items()):
            if name in names:
                names |= names_in(formula)
        return names


def calculate(inputs: Mapping[str, Any]) -> Calculation:
    return Calculation({}, {}).continued(OF_A_SHIP, inputs)
