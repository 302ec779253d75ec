"""The design ship's dimensions and displacement. templates/conditions.js follows the same rules."""

import math

from berthing._answers.slips import require_hull
from berthing._engineering.energy import Ship
from berthing._fender_design import words
from berthing._fender_design.findings import Findings, Size, asking
from berthing._fender_design.quantities import DIMENSIONS, QUANTITIES, Input
from berthing._fender_design.ship_tables import ShipTable
from berthing._language.text import say
from berthing._stats.log_interpolation import log_interpolated

# A given value this many times the usual one, or this fraction of it, is queried. A foot is 3.28.
FAR_RATIO = 2
# Given dimensions that imply a block coefficient outside these belong to another tonnage.
FITTING_BLOCKS = (0.3, 1)


def ship_of(values: dict[str, float]) -> Ship:
    return Ship(*(values[name] for name in ("displacement_t", *DIMENSIONS, "density_t_m3")))


def _converted(size: Size, kind: str, table: ShipTable) -> Size | None:
    factor = table.factors[size.kind][kind]
    return Size(kind, size.value * factor) if factor else None


def _note_conversion(found: Findings, size: Size, converted: Size) -> None:
    if converted.value != size.value:
        found.warnings.append(say(words.CONVERTED, given=size.text, size=converted.text))


def _tabulated(size: Size, table: ShipTable) -> dict[str, Input]:
    """Empty where the table has no such ship."""
    if (sought := _converted(size, table.kind, table)) is None:
        return {}
    exact = any(row["tonnage"] == sought.value for row in table.rows)
    return {
        name: Input(value, "tabulated", words.FROM_TABLE if exact else words.INTERPOLATED)
        for name in ("displacement_t", *DIMENSIONS)
        if (value := log_interpolated(sought.value, table.points(name)))
    }


def _why_not_tabulated(name: str, size: Size, table: ShipTable) -> str:
    if not table.rows:
        return say(words.NO_TABLE, name=name)
    if (sought := _converted(size, table.kind, table)) is None:
        return say(
            words.NO_CONVERSION, wanted=words.TONNAGES[table.kind], kind=words.TONNAGES[size.kind]
        )
    largest = Size(table.kind, table.rows[-1]["tonnage"])
    return say(
        words.OUTSIDE_TABLE, size=sought.text, low=table.rows[0]["tonnage"], high=largest.text
    )


def _displacement(
    found: Findings, name: str, size: Size, table: ShipTable, usual: tuple[float, float]
) -> Input:
    basis, values = _converted(size, table.ratio_kind, table), found.values
    if basis is None or table.displacement_ratio is None:
        raise asking(say(words.NO_DISPLACEMENT, name=name), "displacement_t")
    _note_conversion(found, size, basis)
    box_t = math.prod(values[key] for key in ("density_t_m3", *DIMENSIONS))
    displacement = table.displacement_ratio * basis.value
    cb = displacement / box_t
    if usual[0] <= cb <= usual[1]:
        found.sources.append(words.RATIO_SOURCE)
        return Input(
            displacement,
            "tabulated",
            say(words.BY_RATIO, ratio=table.displacement_ratio, size=basis.text),
        )
    # Swapped dimensions are the likelier cause, so they are looked for first.
    require_hull(ship_of(values | {"displacement_t": box_t / 2}))
    any_given = any(found.inputs[key].origin == "given" for key in DIMENSIONS)
    if any_given and not FITTING_BLOCKS[0] <= cb <= FITTING_BLOCKS[1]:
        raise asking(say(words.MISFIT, displacement=displacement, cb=cb), "displacement_t")
    if table.block_coefficient is None:
        raise asking(
            say(words.ODD_DISPLACEMENT, displacement=displacement, cb=cb, name=name),
            "displacement_t",
        )
    found.warnings.append(say(words.FROM_BLOCK, displacement=displacement, cb=cb))
    found.sources.append(words.BLOCK_SOURCE)
    return Input(
        table.block_coefficient * box_t, "assumed", say(words.BY_BLOCK, cb=table.block_coefficient)
    )


def add_ship(
    found: Findings, name: str, size: Size, table: ShipTable, usual_blocks: tuple[float, float]
) -> None:
    """`name` is the ship type in words."""
    tabulated = _tabulated(size, table)
    if missing := [key for key in DIMENSIONS if key not in found.inputs and key not in tabulated]:
        if "displacement_t" not in found.inputs and not _converted(size, table.ratio_kind, table):
            missing.insert(0, "displacement_t")
        raise asking(_why_not_tabulated(name, size, table), *missing)
    for key, usual in tabulated.items():
        ratio = found.inputs.setdefault(key, usual).value / usual.value
        if not 1 / FAR_RATIO <= ratio <= FAR_RATIO:
            found.warnings.append(
                say(words.FAR_FROM_TABLE, label=QUANTITIES[key].label, ratio=ratio)
            )
    if any(found.inputs[key] is usual for key, usual in tabulated.items()):
        found.sources.append(table.source)
        found.warnings += table.warnings
        _note_conversion(found, size, _converted(size, table.kind, table) or size)
    if "displacement_t" not in found.inputs:
        found.inputs["displacement_t"] = _displacement(found, name, size, table, usual_blocks)
    ship, (low, high) = ship_of(found.values), usual_blocks
    require_hull(ship)
    if not low <= ship.block_coefficient <= high:
        found.warnings.append(
            say(words.UNUSUAL_BLOCK, cb=ship.block_coefficient, low=low, high=high)
        )
    if size.kind == "dwt" and ship.displacement_t <= size.value:
        found.warnings.append(words.BELOW_DWT)
