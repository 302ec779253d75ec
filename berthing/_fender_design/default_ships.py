"""What a velocity means for a fender, for those who compare velocities."""

from pathlib import Path

from berthing._config.params import Params
from berthing._fender_design.method.formulas import calculate
from berthing._fender_design.method.rules import Request
from berthing._fender_design.ships.particulars import Size, particulars
from berthing._fender_design.ships.types import ship_types


class DefaultShips:
    """The ships of the published table, with every assumption of `design`. No fit is read."""

    def __init__(self, params: Params, study: Path = Path()) -> None:
        self._tonnages = params.tonnages
        self._settings = params.design_sheet
        self._types = ship_types(self._tonnages, self._settings, study, own_tables={})

    def required_energy_kn_m(
        self, ship_type: str, size: float, velocity_m_s: float, *, end_on: bool = False
    ) -> float | None:
        """`size` is in the tonnage that the type is fitted on. None where no ship is tabulated."""
        if (known := self._types.get(ship_type)) is None:
            return None
        tonnage = self._tonnages[ship_type]
        sized = Size(tonnage.size_index, size)
        if sized.converted(known.table.kind, known) is None:  # its only GT is read as the table's
            sized = Size(known.table.kind, size / tonnage.size_per_dwt * tonnage.gt_per_dwt)
        given = {"velocity_m_s": velocity_m_s, "approach": "end" if end_on else "side"}
        try:
            found = particulars(known, sized, size / tonnage.size_per_dwt, given, self._settings)
        except Request:
            return None
        return float(calculate(found.values).values["required_energy_kn_m"])
