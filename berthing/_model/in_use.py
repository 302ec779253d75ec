"""The design velocities in use, as Note 864 collected them."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from berthing._config.tonnage import Tonnage

_PRINTED_ON_GT = ("lng", "ferry")
_NO_END = 1e9  # JSON has no infinity


@dataclass(frozen=True)
class RangeInUse:
    """Sizes are in the ship type's index. A class includes its lower edge."""

    kind: str
    size_from: float
    size_to: float
    slowest_m_s: float
    fastest_m_s: float


def ranges_in_use(
    printed_rows: Iterable[Mapping[str, Any]], name: str, tonnage: Tonnage
) -> list[RangeInUse]:
    factor = tonnage.factor("gt" if name in _PRINTED_ON_GT else "dwt", tonnage.size_index) or 1
    return [
        RangeInUse(
            row["kind"],
            (row["size_from"] or 0) * factor,
            (row["size_to"] or _NO_END) * factor,
            row["velocity_from_cm_s"] / 100,
            row["velocity_to_cm_s"] / 100,
        )
        for row in printed_rows
        if row["group"] == name
    ]
