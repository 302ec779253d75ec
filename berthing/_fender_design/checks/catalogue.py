"""The user's own list of fenders. page/catalogue.js reads a pasted one by the same columns."""

from dataclasses import dataclass, replace
from pathlib import Path

from berthing._answers.arguments import typed_number
from berthing._config.design_inputs import INPUTS
from berthing._engineering.energy import GRAVITY_M_S2
from berthing._fender_design.method.limits import sound
from berthing._fender_design.method.rules import cause_of
from berthing._language.checks import require_known
from berthing._language.errors import BerthingError, refusal
from berthing._language.text import joined, say
from berthing._surveys.reading import Reading
from berthing._surveys.small_tables import Column, SmallTable, fold

_TONNE = "(tf|t|ton|tons|tonf|tonne|tonnes)"
_KIP_KN = 4.4482216
_FOOT_M = 0.3048
_ENERGIES = {
    "knm|kj": 1,
    "mnm|mj": 1000,
    "nm|j": 0.001,
    f"{_TONNE}m": GRAVITY_M_S2,
    "kips?ft|ftkips?": _KIP_KN * _FOOT_M,
}
_FORCES = {"kn": 1, "mn": 1000, "n": 0.001, _TONNE: GRAVITY_M_S2, "kips?": _KIP_KN}
_LENGTHS = {"m": 1, "cm": 0.01, "mm": 0.001, "ft": _FOOT_M}
_PRESSURES = {"kpa|knm2": 1, "mpa": 1000, f"{_TONNE}m2": GRAVITY_M_S2}
_PANEL = "(panel|frame|パネル|受衝板)"

# Each column by its key, with the input that it gives. A header goes to the first that it fits.
COLUMNS = {
    "energy": Column("energy|エネルギ|^e[ar]?(knm|kj|tfm)?$", _ENERGIES),
    "reaction": Column("reaction|反力|^r[fr]?(kn|tf)?$", _FORCES),
    "name": Column(
        "name|model|^fender$|type$|^size$|product|名称|名前|品名|[型形]式|型番|品番|規格"
        "|^防[舷げ]ん?材名?$|^サイズ$",
        optional=True,
    ),
    "panel_width": Column(f"{_PANEL}.*(width|幅)|^width", _LENGTHS, optional=True),
    "panel_height": Column(f"{_PANEL}.*(height|高)", _LENGTHS, optional=True),
    "height": Column("height|^h(mm|m)?$|高さ|diameter|直径", _LENGTHS, optional=True),
    "deflection": Column("deflection|ひずみ|歪|圧縮率|変形率", {"percent": 1}, optional=True),
    "hull_pressure": Column("^(rated)?hullpressure|面圧", _PRESSURES, optional=True),
    "length": Column("^length|^長さ", optional=True),  # only to name a fender that has no name
}
INPUT_OF_COLUMN = {
    "energy": "fender_energy_kn_m",
    "reaction": "fender_reaction_kn",
    "height": "fender_height_m",
    "deflection": "deflection_percent",
    "panel_width": "panel_width_m",
    "panel_height": "panel_height_m",
    "hull_pressure": "rated_pressure_kpa",
}
LEAST_MM = 50  # a length without a unit is in mm from here on, since no fender has so many metres
NO_NAME = say("The fender has no name. Give it one.")
NO_UNIT = say("{column} has no unit. It is taken as m, or as mm from {least} up.")
_LEFT_OUT = say("The checks go without this value.")


@dataclass(frozen=True)
class Product:
    """`values` are by the inputs' names."""

    name: str | None
    values: dict[str, float]

    @property
    def size(self) -> tuple[float, float]:
        """Of two with the same energy, the one with the lower reaction is the smaller."""
        return self.values["fender_energy_kn_m"], self.values.get("fender_reaction_kn", 0)


def _soften(table: SmallTable, index: int) -> None:
    problem = table.problems[index]
    message = joined([problem.message, _LEFT_OUT])
    table.problems[index] = replace(problem, message=message, severity="warning")


def _further_columns(table: SmallTable) -> list[str]:
    """Those beyond energy and reaction. One whose header is at fault is left out aloud."""
    keys = [key for key in INPUT_OF_COLUMN if COLUMNS[key].optional and key in table.places]
    left_out = []
    for index, problem in enumerate(table.problems):
        faulty = [key for key in keys if table.text(problem.row or 1, key) == problem.column]
        if faulty:
            left_out += faulty
            _soften(table, index)
    return [key for key in keys if key not in left_out]


def _in_its_unit(table: SmallTable, row: int, key: str) -> float:
    if key == "deflection" and (text := table.text(row, key)).endswith(("%", "\uff05")):
        return typed_number(text[:-1])
    value = table.number(row, key)
    if key == "deflection":
        return 100 * value if value < 1 else value
    is_bare = COLUMNS[key].units is _LENGTHS and table.factors[key] is None
    return value / 1000 if is_bare and value >= LEAST_MM else value


def _further_value(table: SmallTable, row: int, key: str) -> float | None:
    """A list that serves the check of energy is not refused for one of these."""
    if not fold(table.text(row, key)):
        return None
    before = len(table.problems)
    try:
        if value := _in_its_unit(table, row, key):
            return float(sound(INPUTS[INPUT_OF_COLUMN[key]], value))
    except BerthingError as error:
        table.report(row, key, cause_of(error))
    _soften(table, before)
    return None


def _product(table: SmallTable, row: int, further: list[str]) -> Product:
    name = table.text(row, "name")
    if "name" not in table.places:  # a pneumatic fender goes by its diameter and length
        name = " × ".join(filter(None, (table.text(row, "height"), table.text(row, "length"))))
    if not name:
        table.report(row, "name", NO_NAME)
    values = {key: table.number(row, key) for key in ("energy", "reaction")}
    values |= {key: value for key in further if (value := _further_value(table, row, key))}
    return Product(name, {INPUT_OF_COLUMN[key]: value for key, value in values.items()})


def _of_missing_units(table: SmallTable, further: list[str]) -> list[str]:
    lengths = [key for key in further if COLUMNS[key].units is _LENGTHS]
    found = [say(NO_UNIT, column=key, least=LEAST_MM) for key in lengths if not table.factors[key]]
    if not (table.factors["energy"] and table.factors["reaction"]):
        found.append(
            say(
                "{name} does not head both columns with a unit. Numbers without one are taken as "
                "kN·m and kN.",
                name=table.name,
            )
        )
    return found


def read_catalogue(path: Path, reading: Reading) -> tuple[list[Product], list[str]]:
    """The fenders, and the reader's remarks."""
    for name in reading.map_columns:
        require_known(say("column"), name, COLUMNS)
    table = SmallTable(path, COLUMNS, reading)
    further = _further_columns(table)
    products = [_product(table, row, further) for row in table.rows()]
    remarks = table.warnings()
    if not products:
        raise refusal(say("The catalogue lists no fender. Add a row for each."), path.name)
    return products, remarks + _of_missing_units(table, further)
