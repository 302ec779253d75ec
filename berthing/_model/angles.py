"""The measured berthing angles, as far as a design needs them."""

import math
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Self

from berthing._config.tonnage import ALL

FEW_ANGLES = 20  # fewer have no 95% point, and do not stand for their ship type


@dataclass(frozen=True)
class Angles:
    """How many angles have each magnitude. They are rounded up to 0.1°, which keeps them few."""

    degrees: list[float]
    counts: list[int]

    @classmethod
    def of(cls, magnitudes_deg: Iterable[float]) -> Self:
        counts = Counter(math.ceil(round(10 * angle, 6)) / 10 for angle in magnitudes_deg)
        degrees = sorted(counts)
        return cls(degrees, [counts[angle] for angle in degrees])

    @property
    def n(self) -> int:
        return sum(self.counts)

    def n_above(self, angle_deg: float) -> int:
        pairs = zip(self.degrees, self.counts, strict=True)
        return sum(count for angle, count in pairs if angle > angle_deg)


def angles_for(angles: Mapping[str, Angles], ship_type: str) -> tuple[str, Angles] | None:
    """The group that speaks for a ship type, and its angles: its own, or else all types'."""
    name = ship_type if ship_type in angles and angles[ship_type].n >= FEW_ANGLES else ALL
    return (name, angles[name]) if name in angles else None
