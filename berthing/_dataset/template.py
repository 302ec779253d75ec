"""The blank workbook for a new campaign."""

import io
from collections.abc import Collection, Mapping

import pandas as pd

from berthing._config.conditions import OwnCondition
from berthing._dataset.columns import BY_NAME, Column, study_columns
from berthing._dataset.exports import add_sheet, new_workbook

_ROWS = 5000  # that get drop-down lists and checks


def _unit(column: Column) -> str:
    """Surveys record berthing velocities in cm/s, and wind and current in m/s."""
    return "cm/s" if column.unit == "m/s" and not column.condition else column.unit


def _rule(column: Column, ship_types: Collection[str]) -> dict[str, object] | None:
    """What Excel lets the user type."""
    if column.field == "loading":
        return {"validate": "list", "source": ["laden", "ballast"], "show_error": False}
    choices = ship_types if column.field == "ship_type" else column.choices
    if choices := ("yes", "no") if column.type == "boolean" else choices:
        return {"validate": "list", "source": list(choices)}
    is_unsigned = column.type in ("number", "integer") and column.name in BY_NAME
    if is_unsigned and column.field != "angle":
        return {"validate": "decimal", "criteria": ">=", "value": 0}
    return None


def blank_template(
    ship_types: Collection[str], conditions: Mapping[str, OwnCondition] | None = None
) -> bytes:
    columns = [column for column in study_columns(conditions or {}) if column.field]
    stream = io.BytesIO()
    with new_workbook(stream) as book:
        sheet = book.add_worksheet("berthings")
        sheet.freeze_panes(3, 0)
        for index, column in enumerate(columns):
            essential = column.field in ("ship_type", "dwt", "gt", "velocity")
            style = book.add_format(
                {"bold": True, "bg_color": "#FFE9B0" if essential else "#E8EEF4"}
            )
            unit = f"({_unit(column)})" if column.unit else ""
            sheet.write_column(0, index, [column.japanese, column.field, unit], style)
            formats = {"date": "yyyy-mm-dd", "string": "@"}
            cells = book.add_format({"num_format": formats.get(column.type, "General")})
            sheet.set_column(index, index, 17, cells)
            if rule := _rule(column, ship_types):
                sheet.data_validation(3, index, _ROWS, index, rule)
        how_to = (
            "記入方法",
            "How to fill in",
            "",
            "1行に1回の接岸。船種、トン数(DWT・GT・排水量のいずれか)、速度は必須です。 "
            "One berthing per row. Ship type, one tonnage and a velocity are required.",
        )
        guide = [how_to, *((c.japanese, c.field, _unit(c), c.description) for c in columns)]
        add_sheet(book, "guide", pd.DataFrame(guide, columns=["項目", "item", "単位", "meaning"]))
    return stream.getvalue()
