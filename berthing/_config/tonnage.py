"""Conversion between deadweight, gross tonnage and displacement (Note 864, Table 10)."""

from dataclasses import dataclass

ALL = "all"
TONNAGE_KINDS = ("dwt", "gt", "international_gt", "displacement")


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
