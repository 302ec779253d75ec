"""What `berthing design` assumes where nothing is given. A study without them gets these."""

from typing import Annotated

from pydantic import AfterValidator, Field

from berthing._config.records import Record
from berthing._config.values import ordered

# What a value may be, whether it is a parameter or an option. The limits are ours.
LIMITS = {
    "angle_deg": (0, 30),
    "fender_spacing_m": (0, 200),
    "parallel_ratio": (0.1, 1),
    "abnormal_factor": (1, 5),
    "absorption_factor": (0.5, 1),
    "reaction_factor": (1, 2),
    "cs": (0.5, 1),
    "cc": (0.5, 1),
    "density_t_m3": (0.99, 1.05),
    "underkeel_m": (0, 100),
    "cm": (1, 5),
    "ce": (0.1, 1),
}


def _default(value: float, name: str) -> float:
    low, high = LIMITS[name]
    return Field(value, ge=low, le=high, strict=True)


class SheetDefaults(Record):
    angle_deg: float = _default(5, "angle_deg")
    fender_spacing_m: float = _default(10, "fender_spacing_m")
    parallel_ratio_full: float = _default(1 / 2, "parallel_ratio")
    parallel_ratio_fine: float = _default(1 / 3, "parallel_ratio")
    softness: float = _default(1, "cs")
    berth_configuration: float = _default(1, "cc")
    water_density_t_m3: float = _default(1.025, "density_t_m3")
    abnormal_factor: float = _default(1, "abnormal_factor")
    absorption_factor: float = _default(0.9, "absorption_factor")
    reaction_factor: float = _default(1.1, "reaction_factor")
    contact_from_bow_per_lpp: float = Field(default=0.25, ge=0, le=0.5, strict=True)
    underkeel_per_draft: float = Field(default=0.1, ge=0, le=3, strict=True)
    usual_block_coefficients: Annotated[tuple[float, float], AfterValidator(ordered)] = (
        0.45,
        0.9,
    )
