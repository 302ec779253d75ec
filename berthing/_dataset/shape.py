"""The fields of a campaign's table, as they follow from the dataset's columns."""

from berthing._dataset.columns import COLUMNS, Column
from berthing._surveys.recipe.fields import (
    DATE_PARTS,
    SHIP_FIELDS,
    VELOCITY_FIELDS,
    Field,
    Shape,
    quantity_of,
)


def _field(column: Column) -> Field:
    if column.type in ("number", "integer"):
        quantity = quantity_of(column.unit) or "count"
        return Field(quantity, condition=True, whole=column.type == "integer", limits=column.limits)
    if column.type == "boolean":
        return Field("yes_no", condition=True)
    if column.choices:
        return Field("choice", condition=bool(column.condition), choices=column.choices)
    return Field("date" if column.type == "date" else "text")


BERTHINGS = Shape(
    {column.field: _field(column) for column in COLUMNS if column.field}
    | SHIP_FIELDS
    | dict.fromkeys(VELOCITY_FIELDS, Field("velocity"))
    | dict.fromkeys(DATE_PARTS, Field()),
    "velocity",
    VELOCITY_FIELDS,
)
