"""Brolsma's velocities for berthing with tugs. They are second hand, and for comparison only."""

from dataclasses import dataclass
from pathlib import Path

from berthing._dataset.printed import printed, study_with
from berthing._language.names import BROLSMA_CURVES
from berthing._stats.log_interpolation import log_interpolated


@dataclass(frozen=True)
class BrolsmaCurve:
    """`points` pair a deadweight with a velocity in m/s, as PIANC 2002 keys them."""

    code: str
    name: str
    points: list[tuple[float, float]]

    def velocity_m_s(self, dwt: float) -> float | None:
        """None outside the table."""
        return log_interpolated(dwt, self.points)


def brolsma_curves(study: Path = Path()) -> list[BrolsmaCurve]:
    """From the slowest to the fastest."""
    table = printed("pianc2002", "brolsma", study_with("pianc2002", study)).astype(float)
    return [
        BrolsmaCurve(code, name, list(table.set_index("tonnage_t")[f"{code}_m_s"].dropna().items()))
        for code, name in BROLSMA_CURVES.items()
    ]
