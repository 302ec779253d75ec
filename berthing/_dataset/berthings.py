"""One campaign's table as rows of the dataset, validated."""

import json
from collections.abc import Collection
from decimal import Decimal
from typing import Any

import pandas as pd

from berthing._config.params import Params
from berthing._dataset import schema
from berthing._dataset.columns import BY_NAME, COLUMNS
from berthing._dataset.convert import CONVERTED, RECORDED, convert_tonnage
from berthing._dataset.sizes import ship_columns, size_field
from berthing._dataset.source import BerthRecord, Conditions, Source
from berthing._language.checks import suggest
from berthing._language.text import say
from berthing._surveys.grid import column_letter
from berthing._surveys.layout import Shape
from berthing._surveys.table import Table
from berthing._surveys.vocabulary import DATE_PARTS, SIZE_FIELDS, VELOCITY_FIELDS

BERTHINGS = Shape(
    fields=tuple(
        dict.fromkeys(
            (*(c.field for c in COLUMNS if c.field), *SIZE_FIELDS, *VELOCITY_FIELDS, *DATE_PARTS)
        )
    ),
    needs={"size": SIZE_FIELDS, "velocity": VELOCITY_FIELDS},
)
_FROM_GRAPH = {"graph": True, "raw": False, "table": False, "unknown": None}


def berthing_rows(table: Table, campaign: str, source: Source, params: Params) -> pd.DataFrame:
    """The dataset's columns and the RECORDED ones. Faults go to the table's problems."""
    data: dict[str, Any] = {c.name: table.values.get(c.field) for c in COLUMNS}
    data |= dict.fromkeys(CONVERTED) | ship_columns(table, params.tonnages)
    data["source_row"] = table.row_numbers
    data["year"] = [
        int(date[:4]) if date else year
        for date, year in zip(table.column("date"), table.column("year"), strict=True)
    ]
    data["source_sheet"] = [part.grid.sheet for part in table.owners]
    letters = {
        (part, part.layout.columns[i].field): column_letter(i)
        for part in table.parts
        for i in part.needed(-1)
    }
    places = list(zip(table.owners, table.row_numbers, strict=True))
    data["source_cell"] = [
        f"{letters[part, velocity_field(table, at)]}{row}" for at, (part, row) in enumerate(places)
    ]
    encode = json.JSONEncoder(ensure_ascii=False).encode
    data["extra"] = [encode(part.extra[row]) if row in part.extra else None for part, row in places]
    data["corrections"] = [
        " | ".join(part.corrections.get(row, ())) or None for part, row in places
    ]
    index = pd.RangeIndex(len(places))
    frame = pd.DataFrame({c.name: pd.Series(data[c.name], index, c.dtype) for c in COLUMNS})
    recorded = {name: pd.Series(data[name], dtype=float) for name in RECORDED.values()}
    frame = convert_tonnage(
        frame.assign(campaign=campaign, source_file=table.name, **recorded), params.tonnages
    )
    frame["id"] = campaign + ":" + _keys(frame, source, table)
    ends = pd.DataFrame(
        {end: table.values.get(end) for end in ("bow", "stern")}, index, dtype=float
    )
    fastest = frame[schema.CONTACTS].join(ends).max(axis=1)
    frame["velocity_m_s"] = frame["velocity_m_s"].fillna(fastest)
    _apply_conditions(frame, source, table, params.ship_types)
    frame = frame.astype({column.name: column.dtype for column in COLUMNS})
    _report_missing_velocities(frame, table, source)
    _report_schema_faults(frame, table, source, params)
    return frame


def _keys(frame: pd.DataFrame, source: Source, table: Table) -> pd.Series:
    if source.id_from == "row":
        return pd.Series(table.keys(), dtype="str")
    if source.id_from == "record_no":
        return frame["record_no"]
    return frame["ship_type"] + "-" + frame["record_no"]


def _apply_conditions(
    frame: pd.DataFrame, source: Source, table: Table, ship_types: Collection[str]
) -> None:
    """Fill empty cells from the source record, the most specific statement first."""

    def fill(rows: pd.Series, record: Conditions | BerthRecord) -> None:
        for name, value in record.model_dump(exclude={"ship_type"}, exclude_none=True).items():
            if name == "values_from":
                name, value = "read_from_graph", _FROM_GRAPH[value]
            if name in BY_NAME and value is not None:
                frame.loc[rows & frame[name].isna(), name] = value

    for name, berth in (source.berths or {}).items():
        fill(frame["berth"] == name, berth)
    general = Conditions(
        values_from=source.values_from, direction=source.direction, instrument=source.instrument
    )
    for conditions in [*source.conditions, general]:
        rows = pd.Series(True, index=frame.index)
        if name := conditions.ship_type or "":
            rows &= frame["ship_type"] == name
            if name not in ship_types:
                hint = suggest(name, ship_types)
                table.report(
                    None,
                    "",
                    say(
                        "The source record names the ship type {name!r}. {hint}",
                        name=name,
                        hint=hint,
                    ),
                )
        if conditions.rows is not None:
            rows &= frame["source_row"].isin(conditions.rows)
        fill(rows, conditions)

    groups = [frame["ship_type"].fillna(""), frame["berth"].fillna("")]
    steps = frame["velocity_m_s"].map({v: _last_digit(v) for v in frame["velocity_m_s"].unique()})
    # A few rows can all end in 0 by chance, so a small group takes the whole file's step.
    by_group = steps.groupby(groups)
    inferred = by_group.transform("min").where(by_group.transform("count") >= 5, steps.min())
    frame["resolution_m_s"] = frame["resolution_m_s"].fillna(inferred)


def _last_digit(velocity_m_s: float) -> float:
    """The place of the last digit, between 0.001 and 1 cm/s."""
    if pd.isna(velocity_m_s):
        return velocity_m_s
    exponent = int(Decimal(f"{velocity_m_s:.6g}").normalize().as_tuple().exponent)
    return float(f"1e{min(max(exponent, -5), -2)}")


def velocity_field(table: Table, position: int) -> str:
    own = table.owners[position].values
    if "velocity" in own and table.values["velocity"][position] is not None:
        return "velocity"
    present = [name for name in VELOCITY_FIELDS if name in own]
    return max(present, key=lambda name: table.values[name][position] or 0)


def _report_missing_velocities(frame: pd.DataFrame, table: Table, source: Source) -> None:
    lacking = frame["velocity_m_s"].isna() & ~frame["ship_type"].isin(source.note864_summary)
    for position in frame.index[lacking]:
        if not any((position, name) in table.faulty for name in VELOCITY_FIELDS):
            message = say("The row has no velocity. Fill it in, or withdraw the row.")
            table.report(position, velocity_field(table, position), message)


def _report_schema_faults(
    frame: pd.DataFrame, table: Table, source: Source, params: Params
) -> None:
    at_fault = {position for position, _ in table.faulty}
    # A column with no ship type at all is one fault, which is already reported.
    typeless = frame["ship_type"].isna().to_numpy()
    for position, column, message in schema.find_faults(frame, params.ship_types, source.berths):
        field = BY_NAME[column].field or column
        if pd.isna(frame.at[position, column]) and (position in at_fault or typeless[position]):
            continue
        if column in ("dwt", "gt"):
            field = size_field(table, position)
            message += _size_hint(float(frame["recorded_tonnage"][position]))
        elif column == "velocity_m_s":
            field = velocity_field(table, position)
            message += _velocity_hint(float(frame["velocity_m_s"][position]), message)
        elif column == "id":
            field = "record_no"
        if (position, field) not in table.faulty:
            table.report(position, field, message)
    sheets = {grid.sheet: at for at, grid in enumerate(table.request.grids)}
    table.problems.sort(key=lambda one: (sheets.get(getattr(one, "sheet", None), 0), one.row or 0))


def _size_hint(tonnage: float) -> str:
    if tonnage < 1000 and not tonnage.is_integer():
        return say(
            " The dot looks like a thousands separator: remove it, or give --decimal ','. If the "
            "sizes are in thousands, write DWT (1000 t) in the header."
        )
    return ""


def _velocity_hint(velocity_m_s: float, message: str) -> str:
    if "plausible" not in message:
        return ""
    if velocity_m_s <= 0:
        return say(" A velocity must be above zero; leave the cell empty if none was measured.")
    if velocity_m_s > 0.1:
        return say(
            " If the values are in cm/s or mm/s, correct the header or give --velocity-unit."
        )
    return say(" If the values are in m/s, correct the header or give --velocity-unit m/s.")
