"""What a column can hold, and what a kind of table must have."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Self

from berthing._language.names import CONDITIONS
from berthing._language.text import Text, say

if TYPE_CHECKING:
    from berthing._config.conditions import OwnCondition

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

UNKNOWN_TYPE = say(
    "Unknown ship type. {hint} Or map it with --type-name NAME=TYPE, or for all files under "
    "`ship_types` in vocabulary.yaml."
)
FIELD_LABELS = CONDITIONS | {
    "velocity": say("Berthing velocity"),
    "first_contact": say("First contact"),
    "final_contact": say("Final contact"),
    "bow": say("Velocity at the bow"),
    "stern": say("Velocity at the stern"),
    "velocity_unit": say("Unit of the velocity"),
    "direction": say("Direction"),
    "resolution": say("Resolution"),
    "instrument": say("Instrument"),
    "ship_type": say("Ship type"),
    "ship_name": say("Ship's name"),
    "record_no": say("Record number"),
    "dwt": "DWT",
    "gt": "GT",
    "domestic_gt": say("domestic GT"),
    "international_gt": say("international GT"),
    "displacement": say("Displacement"),
    "tonnage": say("Size"),
    "tonnage_unit": say("Kind of tonnage"),
    "gt_kind": say("Kind of GT"),
    "date": say("Date"),
    "year": say("Year"),
    "month": say("Month"),
    "day": say("Day"),
    "port": say("Port"),
    "berth": say("Berth"),
    "depth": say("Water depth"),
    "design_ship_dwt": say("Design ship's DWT"),
    "design_velocity": say("Berth's design velocity"),
    "angle": CONDITIONS["angle_deg"],
    "wind": CONDITIONS["wind_m_s"],
    "wave_height": CONDITIONS["wave_height_m"],
    "current": CONDITIONS["current_m_s"],
}


def field_name(code: str) -> str:
    """In English the code itself, as options take it. In another language, its label."""
    label = FIELD_LABELS.get(code)
    return Text.of(code, label.template, {}) if isinstance(label, Text) else code


def quantity_of(unit: str) -> str | None:
    return next((name for name, units in UNITS.items() if unit in units), None)


@dataclass(frozen=True)
class Field:
    """`kind` is a quantity of UNITS, or number, text, date, choice or yes_no.

    A fault in a field that is only a recorded `condition` is a warning, and its cell is kept as
    text. `choices` are the values that need no word of a recipe. A study's own number has a `unit`
    in which it is stored, and read where its header names none.
    """

    kind: str = "text"
    condition: bool = False
    whole: bool = False
    choices: tuple[str, ...] = ()
    limits: tuple[float, float] | None = None
    unit: str | None = None

    @property
    def is_number(self) -> bool:
        return self.kind in UNITS or self.kind == "number"


def _own_field(own: "OwnCondition") -> Field:
    if own.kind == "number":
        return Field(quantity_of(own.unit) or "number", condition=True, unit=own.unit or None)
    return Field("text" if own.kind == "levels" else "yes_no", condition=True)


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

    def with_conditions(self, conditions: Mapping[str, "OwnCondition"]) -> Self:
        """Only a table of berthings has a study's own conditions."""
        own = {name: _own_field(one) for name, one in conditions.items()}
        is_wider = own and self.measure == "velocity"
        return replace(self, fields={**own, **self.fields}) if is_wider else self
