"""The pandera schema of the dataset. Cells are parsed before; this only verifies."""

from collections.abc import Collection, Iterator, Mapping

import pandas as pd
import pandera.pandas as pa

from berthing._dataset.columns import COLUMNS, Column
from berthing._params.schema import ShipType
from berthing._words.text import listed, say

CONTACTS = ["first_contact_m_s", "final_contact_m_s"]
# A fault is a row's label, the column at fault and what to tell the user.
Fault = tuple[int, str, str]


def _own_checks(column: Column) -> list[pa.Check]:
    checks = []
    if column.limits:
        low, high = column.limits
        limits = f"{low:g} to {high:g} {column.unit}".strip()
        message = say(
            "Outside the plausible range of {limits}. Check the value and its unit.", limits=limits
        )
        checks.append(pa.Check.in_range(low, high, error=message))
    if column.choices:
        message = say("Use one of: {column}.", column=listed(column.choices))
        checks.append(pa.Check.isin(list(column.choices), error=message))
    return checks


def _plausible(
    frame: pd.DataFrame, name: str, limits: tuple[float, float], remedy: str
) -> pa.Check:
    return pa.Check(
        lambda values: (frame["ship_type"][values.index] != name) | values.between(*limits),
        error=remedy.format(type=name, low=limits[0], high=limits[1]),
    )


def _schema(
    frame: pd.DataFrame, ship_types: Mapping[str, ShipType], berths: Collection[str] | None
) -> pa.DataFrameSchema:
    checks = {column.name: _own_checks(column) for column in COLUMNS}
    size_remedy = say(
        "Outside the plausible range for {type} ships, {low:,.0f} to {high:,.0f} {unit}. Check the "
        "value and the ship type (ranges: plausible_dwt in params.yaml)."
    )
    for name in frame["ship_type"].dropna().unique():
        ship = ship_types[name]
        low, high = ship.plausible_dwt
        remedy = say(
            "Outside the plausible range for {type} ships, {low:g} to {high:g} m/s. Check the "
            "value and its unit (ranges: plausible_velocity_m_s in params.yaml)."
        )
        checks["velocity_m_s"].append(_plausible(frame, name, ship.plausible_velocity_m_s, remedy))
        for column, factor in (("dwt", 1), ("gt", ship.gt_per_dwt)):
            remedy = size_remedy.replace("{unit}", column.upper())
            checks[column].append(_plausible(frame, name, (low * factor, high * factor), remedy))

    larger = frame[CONTACTS].max(axis=1)
    both = frame[CONTACTS].notna().all(axis=1)

    def obeys_contact_rule(velocity: pd.Series) -> pd.Series:
        """With one contact recorded, the other may have been the faster."""
        excess = velocity - larger[velocity.index]
        return ~((excess < -1e-9) | (both[velocity.index] & (excess > 1e-9)))

    message = say(
        "The velocity must be the larger of the first and the final contact. Correct one."
    )
    checks["velocity_m_s"].append(pa.Check(obeys_contact_rule, error=message))
    message = say("Two rows get the same id. Give each its own number, or set `id_from: row`.")
    checks["id"].append(pa.Check(lambda ids: ~ids.duplicated(keep=False), error=message))
    if berths is not None:
        message = say(
            "Not among the source record's berths ({berths}). Add it there.", berths=listed(berths)
        )
        checks["berth"].append(pa.Check.isin(list(berths), error=message))
    return pa.DataFrameSchema(
        {c.name: pa.Column(c.dtype, checks[c.name], nullable=not c.required) for c in COLUMNS},
    )


def find_faults(
    frame: pd.DataFrame, ship_types: Mapping[str, ShipType], berths: Collection[str] | None
) -> Iterator[Fault]:
    try:
        _schema(frame, ship_types, berths).validate(frame, lazy=True)
    except pa.errors.SchemaErrors as errors:
        cases = errors.failure_cases
        for label, column, check in zip(
            cases["index"], cases["column"], cases["check"], strict=True
        ):
            yield (
                int(label),
                column,
                say("A value is needed here.") if check == "not_nullable" else check,
            )
