"""The rules that every row of the dataset obeys. Cells are parsed before; this only verifies."""

from collections.abc import Collection, Iterator, Mapping

import pandas as pd

from berthing._config.ship_types import ShipType
from berthing._dataset.columns import COLUMNS
from berthing._language.text import listed, say

CONTACTS = ["first_contact_m_s", "final_contact_m_s"]
# A fault is a row's label, the column at fault and what to tell the user.
Fault = tuple[int, str, str]
# A rule is a column, the rows that break it and what to tell the user.
_Rule = tuple[str, "pd.Series[bool]", str]


def _outside(values: pd.Series, low: float, high: float) -> "pd.Series[bool]":
    return ((values < low) | (values > high)).fillna(False).astype(bool)


def _declared_rules(frame: pd.DataFrame) -> Iterator[_Rule]:
    for column in COLUMNS:
        values = frame[column.name]
        if column.required:
            yield column.name, values.isna(), say("A value is needed here.")
        if column.limits:
            low, high = column.limits
            limits = f"{low:g} - {high:g} {column.unit}".strip()
            message = say(
                "Outside the plausible range of {limits}. Check the value and its unit.",
                limits=limits,
            )
            yield column.name, _outside(values, low, high), message
        if column.choices:
            message = say("Use one of: {choices}.", choices=listed(column.choices))
            yield column.name, values.notna() & ~values.isin(column.choices), message


def _ship_type_rules(frame: pd.DataFrame, ship_types: Mapping[str, ShipType]) -> Iterator[_Rule]:
    for name in frame["ship_type"].dropna().unique():
        ship, own = ship_types[name], frame["ship_type"] == name
        low, high = ship.plausible_velocity_m_s
        message = say(
            "Outside the plausible range for {type} ships, {low:g} to {high:g} m/s. Check the "
            "value and its unit (ranges: plausible_velocity_m_s in params.yaml).",
            type=name,
            low=low,
            high=high,
        )
        yield "velocity_m_s", own & _outside(frame["velocity_m_s"], low, high), message
        for column, factor in (("dwt", 1), ("gt", ship.gt_per_dwt)):
            low, high = (limit * factor for limit in ship.plausible_dwt)
            message = say(
                "Outside the plausible range for {type} ships, {low:,.0f} to {high:,.0f} {unit}. "
                "Check the value and the ship type (ranges: plausible_dwt in params.yaml).",
                type=name,
                low=low,
                high=high,
                unit=column.upper(),
            )
            yield column, own & _outside(frame[column], low, high), message


def _rules(
    frame: pd.DataFrame, ship_types: Mapping[str, ShipType], berths: Collection[str] | None
) -> Iterator[_Rule]:
    yield from _declared_rules(frame)
    yield from _ship_type_rules(frame, ship_types)
    excess = frame["velocity_m_s"] - frame[CONTACTS].max(axis=1)
    # With one contact recorded, the other may have been the faster.
    breaks = (excess < -1e-9) | (frame[CONTACTS].notna().all(axis=1) & (excess > 1e-9))
    yield (
        "velocity_m_s",
        breaks,
        say("The velocity must be the larger of the first and the final contact. Correct one."),
    )
    twins = frame["id"].notna() & frame["id"].duplicated(keep=False)
    yield (
        "id",
        twins,
        say("Two rows get the same id. Give each its own number, or set `id_from: row`."),
    )
    if berths is not None:
        message = say(
            "Not among the source record's berths ({berths}). Add it there.", berths=listed(berths)
        )
        yield "berth", frame["berth"].notna() & ~frame["berth"].isin(list(berths)), message


def find_faults(
    frame: pd.DataFrame, ship_types: Mapping[str, ShipType], berths: Collection[str] | None
) -> Iterator[Fault]:
    for column, broken, message in _rules(frame, ship_types, berths):
        yield from ((label, column, message) for label in frame.index[broken])
