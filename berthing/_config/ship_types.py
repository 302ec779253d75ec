"""`ship_types` of params.yaml."""

from typing import Literal, Self

from pydantic import model_validator

from berthing._config.records import Record
from berthing._config.tonnage import Tonnage
from berthing._config.values import Limits, Positive
from berthing._language.text import say


class TonnageFactors(Record):
    size_index: Literal["dwt", "gt"]
    gt_per_dwt: Positive
    international_gt_per_dwt: Positive | None = None
    displacement_per_dwt: Positive | None = None
    displacement_per_gt: Positive | None = None

    @model_validator(mode="after")
    def _one_displacement_factor(self) -> Self:
        if self.displacement_per_dwt and self.displacement_per_gt:
            raise ValueError(say("Give displacement_per_dwt or displacement_per_gt, not both."))
        return self

    @property
    def tonnage(self) -> Tonnage:
        displacement = self.displacement_per_dwt
        if self.displacement_per_gt:
            gt_per_dwt = self.international_gt_per_dwt or self.gt_per_dwt
            displacement = self.displacement_per_gt * gt_per_dwt
        return Tonnage(
            self.size_index, self.gt_per_dwt, self.international_gt_per_dwt, displacement
        )


class ShipType(TonnageFactors):
    plausible_dwt: Limits
    plausible_velocity_m_s: Limits
