"""The user's own list of fenders."""

from dataclasses import dataclass
from pathlib import Path

from berthing._engineering.energy import GRAVITY_M_S2
from berthing._fender_design.cells import Column, SmallTable
from berthing._language.checks import require_known
from berthing._language.errors import refusal
from berthing._language.text import say
from berthing._surveys.reading import Reading

_TONNE, _KIP_KN, _FOOT_M = "(tf|t|ton|tons|tonf|tonne|tonnes)", 4.4482216, 0.3048
_ENERGY_UNITS = {
    "knm|kj": 1,
    "mnm|mj": 1000,
    "nm|j": 0.001,
    f"{_TONNE}m": GRAVITY_M_S2,
    "kips?ft|ftkips?": _KIP_KN * _FOOT_M,
}
_FORCE_UNITS = {"kn": 1, "mn": 1000, "n": 0.001, _TONNE: GRAVITY_M_S2, "kips?": _KIP_KN}
_COLUMNS = {
    "energy": Column("energy|エネルギ|^e[ar]?(knm|kj|tfm)?$", _ENERGY_UNITS),
    "reaction": Column("reaction|反力|^r[fr]?(kn|tf)?$", _FORCE_UNITS),
    "name": Column(
        "name|model|^fender$|type$|^size$|product|名称|名前|品名|[型形]式|型番|品番|規格|^防[舷げ]ん?材名?$|^サイズ$"
    ),
}


@dataclass(frozen=True)
class Product:
    name: str
    energy_kn_m: float
    reaction_kn: float


def read_catalogue(path: Path, reading: Reading) -> tuple[list[Product], list[str]]:
    """From the least energy up. Of equals, the one with the lower reaction comes first."""
    for name in reading.map_columns:
        require_known(say("column"), name, _COLUMNS)
    table, products = SmallTable(path, _COLUMNS, reading), []
    for row in table.rows():
        if not table.text(row, "name"):
            table.report(row, "name", say("The fender has no name. Give it one."))
        products.append(
            Product(
                table.text(row, "name"), table.number(row, "energy"), table.number(row, "reaction")
            )
        )
    warnings = table.warnings()
    if not products:
        raise refusal(say("The catalogue lists no fender. Add a row for each."), path.name)
    if None in table.factors.values():
        warnings.append(
            say(
                "{name} does not head both columns with a unit. Numbers without one are taken as "
                "kN·m and kN.",
                name=path.name,
            )
        )
    return sorted(products, key=lambda one: (one.energy_kn_m, one.reaction_kn)), warnings


def smallest_sufficing(products: list[Product], required_kn_m: float) -> Product:
    """Where none suffices, the largest."""
    return next((one for one in products if one.energy_kn_m >= required_kn_m), products[-1])
