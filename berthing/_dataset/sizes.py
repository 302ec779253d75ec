"""A table's ship types and tonnages, as they were recorded."""

from collections.abc import Mapping
from typing import Any

from berthing._config.tonnage import Tonnage
from berthing._dataset.convert import RECORDED
from berthing._language.text import joined, say
from berthing._surveys.numbers import CellError
from berthing._surveys.table import Table
from berthing._surveys.values import ship_type_of
from berthing._surveys.vocabulary import SIZE_FIELDS


def _ship(sizes: tuple[Any, ...], gt_kind: str | None, tonnage: Tonnage) -> dict[str, Any]:
    recorded = dict(size for size in sizes if size)
    if not recorded:
        raise CellError(
            say("The row has no size. Fill in DWT, GT or displacement, or give --skip-row.")
        )
    if min(recorded.values()) <= 0:
        raise CellError(say("A size must be above zero. Correct it, or leave the cell empty."))
    if "gt" in recorded and gt_kind:
        recorded.setdefault(f"{gt_kind}_gt", recorded.pop("gt"))
    if tonnage.international_gt_per_dwt and "gt" in recorded:
        ratio = tonnage.international_gt_per_dwt / tonnage.gt_per_dwt
        raise CellError(
            say(
                "Is this GT domestic or international? For this type they differ {ratio:.1f}-fold. "
                "Give --gt-kind domestic or --gt-kind international, or add a gt_kind column.",
                ratio=ratio,
            )
        )
    kinds = [kind for kind in ("domestic", "international") if f"{kind}_gt" in recorded]
    if "domestic" in kinds:
        recorded["gt"] = recorded.pop("domestic_gt")
    if set(recorded) == {"displacement"} and not tonnage.displacement_per_dwt:
        raise CellError(
            say(
                "No factor converts this ship type's displacement. Give its DWT or GT, or add "
                "displacement_per_dwt to params.yaml."
            )
        )
    return {RECORDED[kind]: value for kind, value in recorded.items()} | {
        "gt_kind": kinds[0] if kinds else None
    }


def size_field(table: Table, position: int) -> str:
    """The column to blame for a row's size: the first that has a value, or the first."""
    present = [name for name in SIZE_FIELDS if name in table.owners[position].values]
    return next((name for name in present if table.values[name][position]), present[0])


def _ship_types(table: Table, known: Mapping[str, Tonnage]) -> list[str | None]:
    given, default = table.reading.ship_type, None
    try:
        default = ship_type_of(given, known, {}) if given else None
    except CellError as error:
        table.report(None, "--ship-type", joined([repr(given), error.message], ": "))
    if "ship_type" not in table.values and given is None:
        message = say(
            "The table names no ship type. Give --ship-type, or --column ship_type=COLUMN."
        )
        table.report(None, "ship_type", message)
    cells = table.column("ship_type")
    if default and set(cells) - {None, default}:
        message = say(
            "Rows that name another type keep it. Only empty cells become {default}.",
            default=default,
        )
        table.report(None, "ship_type", message, "warning")
    if "ship_type" in table.values and given is None:
        for position, cell in enumerate(cells):
            if cell is None and (position, "ship_type") not in table.faulty:
                message = say(
                    "No ship type. Fill it in, or give --ship-type or --fill-down ship_type."
                )
                table.report(position, "ship_type", message)
    return [
        None if (position, "ship_type") in table.faulty else cell or default
        for position, cell in enumerate(cells)
    ]


def ship_columns(table: Table, tonnages: Mapping[str, Tonnage]) -> dict[str, list[Any]]:
    """The ship type and the tonnages of each row. Faults go to the table's problems."""
    types, kinds = _ship_types(table, tonnages), table.column("gt_kind")
    fields = [name for name in SIZE_FIELDS if name in table.values]
    sizes = zip(*(table.values[name] for name in fields), strict=True)
    columns: dict[str, list[Any]] = {
        name: [None] * len(types) for name in ("gt_kind", *RECORDED.values())
    }
    given_kind = table.reading.gt_kind
    at_fault = {position for position, name in table.faulty if name in (*fields, "gt_kind")}
    for position, size in enumerate(sizes):
        if (ship_type := types[position]) and position not in at_fault:
            try:
                ship = _ship(size, kinds[position] or given_kind, tonnages[ship_type])
            except CellError as error:
                table.report(position, size_field(table, position), error.message)
                continue
            for name, value in ship.items():
                columns[name][position] = value
    return {"ship_type": types} | columns
