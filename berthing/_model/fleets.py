"""Fleets for the fender models: the papers' variables, with their velocities or ours."""

import math
from dataclasses import dataclass, replace
from pathlib import Path

from berthing._config.tonnage import Tonnage
from berthing._dataset.printed import printed
from berthing._engineering.fleet import Fleet, SizeLaw
from berthing._model.choice import Choice
from berthing._stats.lognormal import Lognormal
from berthing._stats.scatter import Curve, Scatter

# Nagao 2003 gives these exponents in its equations, not in a table.
_DISPLACEMENT_EXPONENTS = {"container": 0.957, "cargo": 0.913}
_VELOCITY_EXPONENT = -0.338
_ADDED_MASS_EXPONENT = 0.022
_ECCENTRICITY_EXPONENT = -0.015
VARIABLE_TABLES = {
    "container": "table1_container_variables",
    "cargo": "table2_general_cargo_variables",
}
FORM_TABLES = {"container": "table3_container_form", "cargo": "table4_general_cargo_form"}
PUBLISHED_TYPES = tuple(VARIABLE_TABLES)


def published_fleets(ship_type: str, study: Path = Path()) -> dict[float, Fleet]:
    """The fleet that calls at each design size of berth."""
    rows = printed("nagao2003", VARIABLE_TABLES[ship_type], study).to_dict("records")
    moments = {row["variable"]: (row["mean"], row["standard_deviation"]) for row in rows}
    factor = {name: Lognormal.from_moments(*values) for name, values in moments.items()}
    scatter = Scatter("lognormal", factor["p_vb"].log_sd)
    return {
        float(row["design_dwt_t"]): Fleet(
            dwt=Lognormal.from_moments(row["mean"], row["standard_deviation"]),
            displacement=SizeLaw(factor["p_dt"], _DISPLACEMENT_EXPONENTS[ship_type]),
            velocity=Curve(math.exp(factor["p_vb"].log_mean), _VELOCITY_EXPONENT, scatter),
            added_mass=SizeLaw(factor["p_cm"], _ADDED_MASS_EXPONENT),
            eccentricity=SizeLaw(factor["p_ce"], _ECCENTRICITY_EXPONENT),
            z_mean=moments["z"][0],
            z_sd=moments["z"][1],
        )
        for row in rows
        if row["variable"] == "dwt"
    }


@dataclass(frozen=True)
class DatasetVelocity:
    """One of our fits, restated on DWT as the fender models need it."""

    choice: Choice
    tonnage: Tonnage

    @property
    def dwt_range(self) -> tuple[float, float]:
        low, high = self.choice.sample.sizes
        return low / self.tonnage.size_per_dwt, high / self.tonnage.size_per_dwt

    def applied_to(self, fleet: Fleet) -> Fleet:
        curve = self.choice.curve
        return replace(fleet, velocity=replace(curve, alpha=curve.scale(self.tonnage.size_per_dwt)))
