"""Conversion between deadweight, gross tonnage and displacement (Note 864, Table 10)."""

from dataclasses import dataclass

from berthing._language.text import say
from berthing._language.usual import unusual

ALL = "all"
TONNAGE_KINDS = ("dwt", "gt", "international_gt", "displacement")
# Wide limits of our own about the published factors. They catch a slip of the decimal point.
_USUAL_GT_PER_DWT = {
    **dict.fromkeys(("cargo", "bulk", "tanker"), (0.3, 1.2)),
    **dict.fromkeys(("container", "lpg"), (0.4, 1.8)),
    **dict.fromkeys(("lng", "car_carrier", "roro"), (0.6, 4.5)),
    "ferry": (0.8, 7),
    "passenger": (2, 18),
}
_ANY_GT_PER_DWT = (0.3, 18)
_USUAL_DISPLACEMENT_PER_DWT = (1, 8)
_USUAL_INTERNATIONAL_PER_DOMESTIC_GT = (1, 4)


@dataclass(frozen=True)
class Tonnage:
    """A ship type's tonnages per tonne of deadweight.

    Only a type whose domestic and international GT differ has `international_gt_per_dwt`.
    Its plain `gt` is then the domestic one.
    """

    size_index: str
    gt_per_dwt: float
    international_gt_per_dwt: float | None = None
    displacement_per_dwt: float | None = None

    def factor(self, source: str, target: str) -> float | None:
        """What to multiply a `source` tonnage by. None where no factor is known."""
        per_dwt = {
            "dwt": 1.0,
            "gt": self.gt_per_dwt,
            "international_gt": self.international_gt_per_dwt or self.gt_per_dwt,
            "displacement": self.displacement_per_dwt,
        }
        numerator, denominator = per_dwt[target], per_dwt[source]
        if source == target:
            return 1.0
        return numerator / denominator if numerator and denominator else None

    @property
    def size_per_dwt(self) -> float:
        return self.gt_per_dwt if self.size_index == "gt" else 1.0

    @property
    def kinds_by_nearness(self) -> tuple[str, ...]:
        """Which recorded tonnage the others are converted from, the best first."""
        nearest = ("gt", "international_gt") if self.size_index == "gt" else ()
        return tuple(dict.fromkeys((*nearest, *TONNAGE_KINDS)))

    def unusual_factors(self, ship_type: str) -> list[str]:
        """A wrong GT factor is named alone, because the other two are computed from it."""
        key = f"ship_types.{ship_type}"
        limits = _USUAL_GT_PER_DWT.get(ship_type, _ANY_GT_PER_DWT)
        if found := unusual(f"{key}.gt_per_dwt", self.gt_per_dwt, *limits):
            return found
        if international := self.international_gt_per_dwt:
            usual = (
                round(self.gt_per_dwt * ratio, 2) for ratio in _USUAL_INTERNATIONAL_PER_DOMESTIC_GT
            )
            found = unusual(f"{key}.international_gt_per_dwt", international, *usual)
        if self.displacement_per_dwt and not found:
            name = say("The displacement per DWT of {key}", key=key)
            found = unusual(name, self.displacement_per_dwt, *_USUAL_DISPLACEMENT_PER_DWT)
        return found
