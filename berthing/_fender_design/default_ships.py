"""What a velocity means for a fender, for those who compare velocities."""

from pathlib import Path

from berthing._config.params import Params
from berthing._fender_design.calculation import calculate
from berthing._fender_design.conditions import add_contact, assumptions
from berthing._fender_design.findings import Findings, Size
from berthing._fender_design.quantities import Input
from berthing._fender_design.ship import add_ship
from berthing._fender_design.ship_tables import ship_tables
from berthing._language.errors import BerthingError


class DefaultShips:
    """The ships of the published table, with every assumption of `design`. No fit is read."""

    def __init__(self, params: Params, study: Path = Path()) -> None:
        self._params = params
        self._tables = ship_tables(params.tonnages, study)

    def required_energy_kn_m(
        self, ship_type: str, size: float, velocity_m_s: float, *, end_on: bool = False
    ) -> float | None:
        """`size` is in the tonnage that the type is fitted on. None where no ship is tabulated."""
        if (table := self._tables.get(ship_type)) is None:
            return None
        kind, defaults = self._params.tonnages[ship_type].size_index, self._params.design_sheet
        sized = Size(kind if table.factors[kind][table.kind] else table.kind, size)
        values = assumptions(defaults) | {"velocity_m_s": velocity_m_s}
        values |= {"cm": 1.1, "ce": 1} if end_on else {}
        found = Findings({name: Input(value, "assumed") for name, value in values.items()})
        try:
            add_ship(found, ship_type, sized, table, defaults.usual_block_coefficients)
        except BerthingError:
            return None
        add_contact(found, ship_type, table, defaults, pari=False)
        return calculate("japan", found.values)["required_energy_kn_m"]
