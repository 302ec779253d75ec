"""A ship's particulars: what its type's table says, and what the rules fill in from that.

page/particulars.js looks a ship up in the same way.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from berthing._config.design_inputs import INPUTS
from berthing._config.sheet import SheetDefaults
from berthing._fender_design import words
from berthing._fender_design.method.limits import PARI
from berthing._fender_design.method.quantities import Input
from berthing._fender_design.method.rules import Findings
from berthing._fender_design.ships.defaults import DEFAULTS
from berthing._fender_design.ships.types import TABULATED, ShipType
from berthing._language.text import say
from berthing._stats.log_interpolation import log_interpolated


@dataclass(frozen=True)
class Size:
    """`kind` is a key of words.TONNAGES."""

    kind: str
    value: float

    @property
    def text(self) -> str:
        return say(words.SIZE, size=self.value, kind=words.TONNAGES[self.kind])

    def converted(self, kind: str, ship_type: ShipType) -> "Size | None":
        factor = ship_type.factors[self.kind][kind]
        return Size(kind, self.value * factor) if factor else None

    def conversion_to(self, other: "Size") -> str | None:
        is_same = other.value == self.value
        return None if is_same else say(words.CONVERTED, given=self.text, size=other.text)


def _of_the_table(ship_type: ShipType, size: Size) -> dict[str, Any]:
    table = ship_type.table
    if not table.rows:
        return {"not_tabulated": say(words.NO_TABLE, name=ship_type.facts["name"])}
    if (sought := size.converted(table.kind, ship_type)) is None:
        kinds = {"wanted": words.TONNAGES[table.kind], "kind": words.TONNAGES[size.kind]}
        return {"not_tabulated": say(words.NO_CONVERSION, **kinds)}
    tonnages = [row["tonnage"] for row in table.rows]
    largest = Size(table.kind, max(tonnages))
    return {
        **{f"table_{key}": log_interpolated(sought.value, table.points(key)) for key in TABULATED},
        "not_tabulated": say(
            words.OUTSIDE_TABLE, size=sought.text, low=min(tonnages), high=largest.text
        ),
        "table_note": words.FROM_TABLE if sought.value in tonnages else words.INTERPOLATED,
        "table_source": table.source,
        "table_conversion": size.conversion_to(sought),
    }


def _of_the_ratio(ship_type: ShipType, size: Size) -> dict[str, Any]:
    if (basis := size.converted(ship_type.ratio_kind, ship_type)) is None:
        return {}
    return {
        "ratio_tonnage": basis.value,
        "ratio_size": basis.text,
        "ratio_conversion": size.conversion_to(basis),
    }


def facts_of_settings(settings: SheetDefaults) -> dict[str, Any]:
    finest, fullest = settings.usual_block_coefficients
    return {
        "finest_cb": finest,
        "fullest_cb": fullest,
        "parallel_ratio_full": settings.parallel_ratio_full,
        "parallel_ratio_fine": settings.parallel_ratio_fine,
        "contact_from_bow_per_lpp": settings.contact_from_bow_per_lpp,
        "underkeel_per_draft": settings.underkeel_per_draft,
    }


def particulars(
    ship_type: ShipType, size: Size, dwt: float, given: Mapping[str, Any], settings: SheetDefaults
) -> Findings:
    """Every input but the velocity. `given` is by the inputs' names."""
    found = Findings()
    found.learn(facts_of_settings(settings) | ship_type.facts)
    found.learn(_of_the_table(ship_type, size) | _of_the_ratio(ship_type, size))
    found.learn({"size_kind": size.kind, "size_in_dwt": dwt})
    for name, value in settings.input_defaults.items():
        found.assume(name, Input(value, "assumed", INPUTS[name].default_note))
    wants_pari = given.get("parallel_ratio") == PARI
    found.learn({"wants_pari": wants_pari})
    found.give({key: given[key] for key in given if key != "parallel_ratio" or not wants_pari})
    found.follow(DEFAULTS)
    return found
