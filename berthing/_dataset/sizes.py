"""A table's ship types and tonnages, as they were recorded."""

from collections.abc import Collection, Iterator, Mapping
from typing import Any

from berthing._config.tonnage import Tonnage
from berthing._dataset.convert import RECORDED
from berthing._language.text import say
from berthing._surveys.recipe.fields import SIZE_FIELDS
from berthing._surveys.recipe.numbers import CellError
from berthing._surveys.recipe.survey import Remark, Survey


def _recorded(sizes: list[Any], gt_kind: str | None) -> dict[str, float]:
    recorded = dict(filter(None, sizes))
    if not recorded:
        raise CellError(
            say("The row has no size. Fill in DWT, GT or displacement, or give --skip-row.")
        )
    if min(recorded.values()) <= 0:
        raise CellError(say("A size must be above zero. Correct it, or leave the cell empty."))
    if "gt" in recorded and gt_kind:
        recorded.setdefault(f"{gt_kind}_gt", recorded.pop("gt"))
    return recorded


def _ship(sizes: list[Any], gt_kind: str | None, tonnage: Tonnage) -> dict[str, Any]:
    recorded = _recorded(sizes, gt_kind)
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


def size_field(survey: Survey, position: int) -> str:
    """The column to blame for a row's size: the first that has a value, or the first."""
    present = [name for name in SIZE_FIELDS if name in survey.owners[position].values]
    return next((name for name in present if survey.values[name][position]), present[0])


def _type_remarks(survey: Survey, known: Collection[str]) -> Iterator[Remark]:
    written = survey.values.get("ship_type")
    if default := survey.recipe.defaults.get("ship_type"):
        if set(known).intersection(written or ()) - {default}:
            message = say("Rows that name another type keep it. Only empty cells become {default}.")
            yield Remark(None, "ship_type", say(message, default=default), "warning")
    elif written is None:
        message = say(
            "The table names no ship type. Give --ship-type, or --column ship_type=COLUMN."
        )
        yield Remark(None, "ship_type", message)
    else:
        message = say("No ship type. Fill it in, or give --ship-type or --fill-down ship_type.")
        yield from (Remark(at, "ship_type", message) for at, one in enumerate(written) if not one)


def ship_columns(
    survey: Survey, tonnages: Mapping[str, Tonnage]
) -> tuple[dict[str, list[Any]], list[Remark]]:
    """The ship type and the tonnages of each row. A row of an unknown type gets no tonnage."""
    types = survey.column("ship_type")
    fields = [name for name in SIZE_FIELDS if name in survey.values]
    ships = zip(types, survey.column("gt_kind"), *map(survey.column, fields), strict=True)
    columns: dict[str, list[Any]] = {
        name: [None] * len(types) for name in ("gt_kind", *RECORDED.values())
    }
    at_fault = {position for position, name in survey.faulty if name in (*fields, "gt_kind")}
    remarks = list(_type_remarks(survey, tonnages))
    for position, (ship_type, gt_kind, *sizes) in enumerate(ships):
        if ship_type in tonnages and position not in at_fault:
            try:
                for name, value in _ship(sizes, gt_kind, tonnages[ship_type]).items():
                    columns[name][position] = value
            except CellError as error:
                remarks.append(Remark(position, size_field(survey, position), error.message))
    return {"ship_type": types} | columns, remarks
