"""What a column can hold, and what a kind of table must have."""

from collections.abc import Mapping
from dataclasses import dataclass

# Per quantity: each unit's size in SI or tonnes.
UNITS: dict[str, dict[str, float]] = {
    "velocity": {
        "m/s": 1,
        "cm/s": 0.01,
        "mm/s": 0.001,
        "m/min": 1 / 60,
        "km/h": 1 / 3.6,
        "ft/s": 0.3048,
        "ft/min": 0.3048 / 60,
        "cm/min": 0.01 / 60,
        "in/s": 0.0254,
        "mph": 0.44704,
        "kn": 1852 / 3600,
    },
    "mass": {"t": 1, "1000 t": 1e3, "10000 t": 1e4},
    "length": {"m": 1, "cm": 0.01, "ft": 0.3048},
    "area": {"m2": 1},
    "angle": {"deg": 1},
    "count": {"number": 1},
}
TONNAGES = ("dwt", "gt", "domestic_gt", "international_gt", "displacement")
SIZE_FIELDS = (*TONNAGES, "tonnage")  # the cells of a `tonnage` say which it is
VELOCITY_FIELDS = ("velocity", "first_contact", "final_contact", "bow", "stern")
DATE_PARTS = ("year", "month", "day")
UNIT_FIELDS = ("tonnage_unit", "velocity_unit")  # of a column of units beside the values
IDLE_FIELDS = ("record_no", "ship_name", "instrument", "loading")  # these shape no velocity


@dataclass(frozen=True)
class Field:
    """`kind` is a quantity of UNITS, or text, date or choice.

    A fault in a field that is only a recorded `condition` is a warning, and its cell is kept as
    text. `choices` are the values that need no word of a recipe.
    """

    kind: str = "text"
    condition: bool = False
    whole: bool = False
    choices: tuple[str, ...] = ()


SHIP_FIELDS = {
    "ship_type": Field(),
    "gt_kind": Field("choice", choices=("domestic", "international")),
    "ship_name": Field(),
    "record_no": Field(),
    **dict.fromkeys(SIZE_FIELDS, Field("mass")),
}


@dataclass(frozen=True, eq=False)
class Shape:
    """One kind of table. A row needs a size, and its `measure` in one of the fields `measured`."""

    fields: Mapping[str, Field]
    measure: str
    measured: tuple[str, ...]

    @property
    def needs(self) -> dict[str, tuple[str, ...]]:
        return {"size": SIZE_FIELDS, self.measure: self.measured}

    def allows(self, name: str | None) -> bool:
        return name in self.fields or name in UNIT_FIELDS

    def field(self, name: str | None) -> Field:
        return self.fields.get(name or "", Field())
