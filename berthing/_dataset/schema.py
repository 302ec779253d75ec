"""The pandera schema that every row obeys. It verifies parsed values, and never coerces."""

from collections.abc import Callable, Collection, Iterator, Mapping
from typing import NamedTuple

import pandas as pd
import pandera.pandas as pa

from berthing._config.ship_types import ShipType
from berthing._dataset.columns import Column
from berthing._dataset.processed import with_real_dates
from berthing._language.checks import one_of, suggest
from berthing._language.text import say
from berthing._surveys.recipe.fields import UNKNOWN_TYPE

CONTACTS = ["first_contact_m_s", "final_contact_m_s"]
PLAUSIBLE = "plausible"  # begins the names of the checks of a ship type's ranges
_ROUNDING = 1e-8  # measurements.csv has nine digits
# By pandera's name for its own checks.
_BUILT_IN = {
    "not_nullable": say("A value is needed here."),
    "field_uniqueness": say(
        "Two rows get the same id. Give each its own number, or set `id_from: row`."
    ),
}


class Fault(NamedTuple):
    """`position` counts the frame's rows, and `check` names the rule that was broken."""

    position: int
    column: str
    check: str
    message: str


class _Rule(NamedTuple):
    """A check across columns. `column` is the one to blame."""

    name: str
    column: str
    holds: Callable[[pd.DataFrame], pd.Series]
    message: str


def _within(ship_type: str, column: str, low: float, high: float, message: str) -> _Rule:
    def holds(rows: pd.DataFrame) -> pd.Series:
        values = rows[column]
        is_outside = (values < low * (1 - _ROUNDING)) | (values > high * (1 + _ROUNDING))
        return ~(is_outside & (rows["ship_type"] == ship_type))

    message = say(message, type=ship_type, low=low, high=high, unit=column.upper())
    return _Rule(f"{PLAUSIBLE} {column} of {ship_type}", column, holds, message)


def _is_larger_contact(rows: pd.DataFrame) -> pd.Series:
    excess = rows["velocity_m_s"] - rows[CONTACTS].max(axis=1)
    # With one contact recorded, the other may have been the faster.
    return ~((excess < -1e-9) | (rows[CONTACTS].notna().all(axis=1) & (excess > 1e-9)))


def _rules(names: Collection[str], ship_types: Mapping[str, ShipType]) -> list[_Rule]:
    of_velocity = say(
        "Outside the plausible range for {type} ships, {low:g} to {high:g} m/s. Check the value "
        "and its unit (ranges: plausible_velocity_m_s in params.yaml)."
    )
    of_size = say(
        "Outside the plausible range for {type} ships, {low:,.0f} to {high:,.0f} {unit}. Check the "
        "value and the ship type (ranges: plausible_dwt in params.yaml)."
    )
    rules = []
    for name, ship in ship_types.items():
        low, high = ship.plausible_dwt
        rules += [
            _within(name, "velocity_m_s", *ship.plausible_velocity_m_s, of_velocity),
            _within(name, "dwt", low, high, of_size),
            _within(name, "gt", low * ship.gt_per_dwt, high * ship.gt_per_dwt, of_size),
        ]
    if set(CONTACTS) <= set(names):
        message = say(
            "The velocity must be the larger of the first and the final contact. Correct one."
        )
        rules.append(_Rule("larger contact", "velocity_m_s", _is_larger_contact, message))
    return [rule for rule in rules if rule.column in names]


def _column(column: Column, ship_types: Collection[str]) -> pa.Column:
    checks = []
    if column.limits:
        checks.append(pa.Check.in_range(*column.limits))
    if choices := list(ship_types if column.name == "ship_type" else column.choices):
        checks.append(pa.Check.isin(choices))
    return pa.Column(
        "datetime64[ns]" if column.type == "date" else column.dtype,
        checks,
        nullable=not column.required,
        unique=column.name == "id",
        title=column.japanese,
        description=column.description,
    )


def dataset_schema(
    columns: Collection[Column], ship_types: Mapping[str, ShipType]
) -> pa.DataFrameSchema:
    """For some or all of the dataset's columns. A frame may have others beside them."""
    rules = _rules([column.name for column in columns], ship_types)
    return pa.DataFrameSchema(
        {column.name: _column(column, ship_types) for column in columns},
        # pandera lists every cell of a failing row, which for 100,000 of them takes 700 MB.
        checks=[
            pa.Check(
                one.holds, name=one.name, error=one.message, ignore_na=False, n_failure_cases=20
            )
            for one in rules
        ],
        name="measurements",
    )


def _column_message(column: Column, check: str, value: object, ship_types: Collection[str]) -> str:
    if check in _BUILT_IN:
        return _BUILT_IN[check]
    if check == "isin" and column.name == "ship_type":
        return say(UNKNOWN_TYPE, hint=suggest(str(value), ship_types))
    if check == "isin":
        return one_of(column.choices)
    if check == "in_range" and column.limits:
        low, high = column.limits
        limits = f"{low:g} - {high:g} {column.unit}".strip()
        message = say("Outside the plausible range of {limits}. Check the value and its unit.")
        return say(message, limits=limits)
    return say("This is not of the column's type, {type}.", type=column.type)


def find_faults(
    rows: pd.DataFrame, columns: Collection[Column], ship_types: Mapping[str, ShipType]
) -> Iterator[Fault]:
    """pandera's findings in our own words, for rows whose dates are text."""
    by_name = {column.name: column for column in columns}
    rules = {rule.name: rule for rule in _rules(by_name, ship_types)}
    rows = (with_real_dates(rows) if "date" in by_name else rows).reset_index(drop=True)
    try:
        dataset_schema(columns, ship_types).validate(rows, lazy=True, inplace=True)
    except pa.errors.SchemaErrors as errors:
        for error in errors.schema_errors:
            check = getattr(error.check, "name", error.check)
            if rule := rules.get(check):
                broken = rows.index[~error.check_output]
                yield from (Fault(at, rule.column, check, rule.message) for at in broken)
                continue
            column, cases = by_name[error.schema.name], error.failure_cases
            # A wrong type is a fault of the whole column, and is laid at its first row.
            for at in cases["index"] if isinstance(cases, pd.DataFrame) else rows.index[:1]:
                value = rows[column.name].iat[at] if check == "isin" else None
                yield Fault(
                    at, column.name, check, _column_message(column, check, value, ship_types)
                )
