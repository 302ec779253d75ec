"""One campaign's table as rows of the dataset, and the schema's faults as the user's cells."""

import json
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cache
from itertools import accumulate
from typing import Any

import pandas as pd

from berthing._config.params import Params
from berthing._dataset.columns import BY_NAME, Column, study_columns
from berthing._dataset.convert import CONVERTED, RECORDED, convert_tonnage
from berthing._dataset.ids import row_keys
from berthing._dataset.schema import CONTACTS, PLAUSIBLE, Fault, find_faults
from berthing._dataset.sizes import ship_columns, size_field
from berthing._dataset.source import BerthRecord, Conditions, Source
from berthing._language.checks import suggest
from berthing._language.text import joined, listed, say
from berthing._surveys.open.grid import column_letter
from berthing._surveys.recipe.fields import VELOCITY_FIELDS
from berthing._surveys.recipe.survey import Remark, Survey

_FROM_GRAPH = {"graph": True, "raw": False, "table": False, "unknown": None}
_BLAMED = {name: one.field for name, one in BY_NAME.items() if one.field} | {"id": "record_no"}
_THOUSANDS = say(
    " The dot looks like a thousands separator: remove it, or give --decimal ','. If the sizes are "
    "in thousands, write DWT (1000 t) in the header."
)
_NOT_ABOVE_ZERO = say(" A velocity must be above zero; leave the cell empty if none was measured.")
_TOO_FAST = say(" If the values are in cm/s or mm/s, correct the header or give --velocity-unit.")
_TOO_SLOW = say(" If the values are in m/s, correct the header or give --velocity-unit m/s.")
_LAPSED = say(
    "This column is left out, since `conditions` in params.yaml no longer declares it with the "
    "kind and the unit that it was read in. Declare it so, or read the campaign's own table again "
    "with `berthing add --replace`."
)


@dataclass(frozen=True)
class Campaign:
    """`rows` have the dataset's columns and the RECORDED ones. `survey` has the problems."""

    source: Source
    survey: Survey
    rows: pd.DataFrame


def velocity_field(survey: Survey, position: int) -> str:
    own = survey.owners[position].values
    if "velocity" in own and survey.values["velocity"][position] is not None:
        return "velocity"
    present = [name for name in VELOCITY_FIELDS if name in own]
    return max(present, key=lambda name: survey.values[name][position] or 0)


def _origins(survey: Survey) -> dict[str, list[Any]]:
    """The columns that lead a row back to its cells."""
    places = list(zip(survey.owners, survey.row_numbers, strict=True))
    letters = {
        (table, table.region.field_at(index)): column_letter(index)
        for table in survey.tables
        for index in table.region.measured
    }
    encode = json.JSONEncoder(ensure_ascii=False).encode
    return {
        "source_row": survey.row_numbers,
        "source_sheet": [table.region.grid.sheet for table in survey.owners],
        "source_cell": [
            f"{letters[table, velocity_field(survey, at)]}{row}"
            for at, (table, row) in enumerate(places)
        ],
        "extra": [
            encode(table.extra[row]) if row in table.extra else None for table, row in places
        ],
        "corrections": [
            " | ".join(table.corrections.get(row, ())) or None for table, row in places
        ],
    }


def _frame(survey: Survey, ships: dict[str, list[Any]], columns: Sequence[Column]) -> pd.DataFrame:
    data: dict[str, Any] = {column.name: survey.values.get(column.field) for column in columns}
    data |= dict.fromkeys(CONVERTED) | ships | _origins(survey) | {"port": survey.column("port")}
    dated = zip(survey.column("date"), survey.column("year"), strict=True)
    data["year"] = [int(date[:4]) if date else year for date, year in dated]
    index = pd.RangeIndex(len(survey.row_numbers))
    types = {column.name: column.dtype for column in columns} | dict.fromkeys(
        RECORDED.values(), float
    )
    frame = pd.DataFrame({name: pd.Series(data[name], index, types[name]) for name in types})
    ends = pd.DataFrame(
        {end: survey.values.get(end) for end in ("bow", "stern")}, index, dtype=float
    )
    fastest = frame[CONTACTS].join(ends).max(axis=1)
    return frame.assign(velocity_m_s=frame["velocity_m_s"].fillna(fastest), source_file=survey.name)


def _fill(frame: pd.DataFrame, rows: pd.Series, record: Conditions | BerthRecord) -> None:
    for name, value in record.model_dump(exclude={"ship_type"}, exclude_none=True).items():
        if name == "values_from":
            name, value = "read_from_graph", _FROM_GRAPH[value]
        if name in BY_NAME and value is not None:
            frame[name] = frame[name].mask(rows & frame[name].isna(), value)


def _with_conditions(frame: pd.DataFrame, source: Source) -> pd.DataFrame:
    """Empty cells are filled from the source record, the most specific statement first."""
    frame = frame.copy(deep=False)
    for name, berth in (source.berths or {}).items():
        _fill(frame, frame["berth"] == name, berth)
    general = Conditions(
        values_from=source.values_from, direction=source.direction, instrument=source.instrument
    )
    for conditions in [*source.conditions, general]:
        rows = pd.Series(True, index=frame.index)
        if conditions.ship_type:
            rows &= frame["ship_type"] == conditions.ship_type
        if conditions.rows is not None:
            rows &= frame["source_row"].isin(conditions.rows)
        _fill(frame, rows, conditions)
    return frame.assign(resolution_m_s=frame["resolution_m_s"].fillna(_resolutions(frame)))


def _last_digit(velocity_m_s: float) -> float:
    """The place of the last digit, between 0.001 and 1 cm/s."""
    exponent = int(Decimal(f"{velocity_m_s:.6g}").normalize().as_tuple().exponent)
    return float(f"1e{min(max(exponent, -5), -2)}")


def _resolutions(frame: pd.DataFrame) -> pd.Series:
    """A few rows can all end in 0 by chance, so a small group takes the whole file's step."""
    velocities = frame["velocity_m_s"]
    steps = velocities.map({one: _last_digit(one) for one in velocities.dropna().unique()})
    by_group = steps.astype(float).groupby(
        [frame["ship_type"].fillna(""), frame["berth"].fillna("")]
    )
    return by_group.transform("min").where(by_group.transform("count") >= 5, steps.min())


def _against_source(
    frame: pd.DataFrame, survey: Survey, source: Source, ship_types: Collection[str]
) -> Iterator[Remark]:
    for name in (one.ship_type for one in source.conditions):
        if name and name not in ship_types:
            message = say("The source record names the ship type {name!r}. {hint}")
            yield Remark(None, "", say(message, name=name, hint=suggest(name, ship_types)))
    lacking = frame["velocity_m_s"].isna() & ~frame["ship_type"].isin(source.note864_summary)
    for position in frame.index[lacking]:
        if not any((position, name) in survey.faulty for name in VELOCITY_FIELDS):
            message = say("The row has no velocity. Fill it in, or withdraw the row.")
            yield Remark(position, velocity_field(survey, position), message)
    if source.berths is not None:
        berths = listed(source.berths)
        message = say(
            "Not among the source record's berths ({berths}). Add it there.", berths=berths
        )
        unknown = frame["berth"].notna() & ~frame["berth"].isin(list(source.berths))
        yield from (Remark(position, "berth", message) for position in frame.index[unknown])


def _lapsed_conditions(survey: Survey, params: Params) -> list[str]:
    """The study's own conditions that params.yaml no longer declares as they were read."""
    declared = {name: (one.kind, one.unit) for name, one in params.conditions.items()}
    recorded = survey.recipe.conditions.items()
    return [name for name, one in recorded if declared.get(name) != (one.kind, one.unit)]


def as_campaign(survey: Survey, campaign: str, source: Source, params: Params) -> Campaign:
    """The rows are yet to be `verified`."""
    columns = study_columns(params.conditions)
    ships, remarks = ship_columns(survey, params.tonnages)
    lapsed = _lapsed_conditions(survey, params)
    remarks += [Remark(None, name, _LAPSED, "warning") for name in lapsed]
    read = [replace(one, field="") if one.name in lapsed else one for one in columns]
    frame = convert_tonnage(_frame(survey, ships, read), params.tonnages)
    keys = pd.Series(row_keys(survey, source), dtype="str")
    frame = frame.assign(campaign=campaign, id=campaign + ":" + keys)
    frame = _with_conditions(frame, source).astype({one.name: one.dtype for one in columns})
    remarks += _against_source(frame, survey, source, params.ship_types)
    return Campaign(source, survey.with_remarks(remarks), frame)


def _size_hint(tonnage: float) -> str:
    return _THOUSANDS if tonnage < 1000 and not tonnage.is_integer() else ""


def _velocity_hint(velocity_m_s: float) -> str:
    if velocity_m_s <= 0:
        return _NOT_ABOVE_ZERO
    return _TOO_FAST if velocity_m_s > 0.1 else _TOO_SLOW


def schema_remarks(survey: Survey, rows: pd.DataFrame, faults: list[Fault]) -> Iterator[Remark]:
    """A value that is missing because of another fault is not named again."""
    at_fault = {position for position, _ in survey.faulty}
    at_fault |= {one.position for one in faults if one.column == "ship_type"}
    values = cache(lambda name: rows[name].tolist())
    hinted = cache(lambda message, hint: joined([message, hint], ""))
    for position, column, check, message in faults:
        if check == "not_nullable" and position in at_fault:
            continue
        field = _BLAMED.get(column, column)
        hint = ""
        if column in ("dwt", "gt"):
            field = size_field(survey, position)
            hint = _size_hint(values("recorded_tonnage")[position])
        elif column == "velocity_m_s":
            field = velocity_field(survey, position)
            hint = _velocity_hint(values(column)[position]) if check.startswith(PLAUSIBLE) else ""
        yield Remark(position, field, hinted(message, hint))


def verified(campaigns: Sequence[Campaign], params: Params) -> list[Campaign]:
    """With the schema's faults among their problems. One pass serves all of them."""
    if not campaigns:
        return []
    rows = pd.concat([campaign.rows for campaign in campaigns])
    faults = list(find_faults(rows, study_columns(params.conditions), params.ship_types))
    starts = accumulate((len(campaign.rows) for campaign in campaigns), initial=0)
    found = []
    for campaign, start in zip(campaigns, starts, strict=False):
        positions = range(start, start + len(campaign.rows))
        own = [
            one._replace(position=one.position - start)
            for one in faults
            if one.position in positions
        ]
        remarks = schema_remarks(campaign.survey, campaign.rows, own)
        found.append(replace(campaign, survey=campaign.survey.with_remarks(remarks)))
    return found


def new_campaign(survey: Survey, params: Params) -> Campaign:
    """Of a file that is in no study, verified."""
    return verified([as_campaign(survey, "new", Source(citation=survey.name), params)], params)[0]
