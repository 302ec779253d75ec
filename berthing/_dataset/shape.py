"""The fields of a campaign's table, as they follow from the dataset's columns."""

from berthing._dataset.columns import COLUMNS, Column
from berthing._surveys.recipe.fields import (
    DATE_PARTS,
    SHIP_FIELDS,
    UNITS,
    VELOCITY_FIELDS,
    Field,
    Shape,
)


def _field(column: Column) -> Field:
    if column.type in ("number", "integer"):
        quantity = next((name for name, units in UNITS.items() if column.unit in units), "count")
        return Field(quantity, condition=True, whole=column.type == "integer")
    if column.choices or column.type == "boolean":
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
