"""The conditions of berthings as values that compare, however an office spelt them."""

import math
from collections.abc import Mapping
from typing import Any

import pandas as pd

from berthing._config.conditions import SPELLINGS, OwnCondition, level_spelt
from berthing._dataset.berth_names import plain_name
from berthing._dataset.columns import Column, study_columns
from berthing._language.checks import one_of, suggest
from berthing._language.errors import BerthingError
from berthing._language.text import joined, say


def condition_columns(own: Mapping[str, OwnCondition]) -> dict[str, Column]:
    """The shipped conditions, and then a study's own."""
    return {column.name: column for column in study_columns(own) if column.condition}


def _topic(column: Column) -> str:
    return "yes_no" if column.condition == "yes_no" else column.name


def known_levels(column: Column) -> list[str]:
    """The reference level comes first."""
    return list(SPELLINGS.get(_topic(column), ()))


def _level(column: Column, value: Any) -> str:
    """A value that is no known level stands for itself, whatever its case and width."""
    text = f"{value:g}" if isinstance(value, float) else str(value)
    return level_spelt(_topic(column), text) or plain_name(text)


def _levels(recorded: pd.Series, column: Column) -> pd.Series:
    known = known_levels(column)
    shown: dict[str, str] = {level: level for level in known}
    names = {}
    for value in sorted(recorded.dropna().unique().tolist(), key=str):
        level = _level(column, value)
        names[value] = shown.setdefault(level, value.strip() if isinstance(value, str) else level)
    levels = recorded.astype(object).map(names).astype("str")
    return levels.where(levels.isin(known)) if column.condition == "yes_no" else levels


def _percentages(recorded: pd.Series) -> pd.Series:
    texts = recorded.astype("str").str.normalize("NFKC").str.rstrip("% ")
    return pd.to_numeric(texts, errors="coerce").astype(float)


def condition_values(rows: pd.DataFrame, column: Column) -> pd.Series:
    """Floats or the names of levels. A row that does not record the condition has NaN."""
    recorded = rows.get(column.name, pd.Series(index=rows.index, dtype=float))
    if column.condition == "number":
        numbers = pd.to_numeric(recorded, errors="coerce").astype(float)
        # An angle's sign only says whether the bow or the stern came first.
        return numbers.abs() if column.name == "angle_deg" else numbers
    if column.name == "loading" and recorded.count():
        numbers = _percentages(recorded)
        if numbers.count() == recorded.count():
            return numbers
    return _levels(recorded, column)


def _among_numbers(values: pd.Series, name: str, wanted: Any) -> pd.Series:
    if isinstance(wanted, dict):
        # A value that was converted, as from knots, must not fall off a limit by its last bit.
        return values.round(9).between(wanted.get("min", -math.inf), wanted.get("max", math.inf))
    if any(isinstance(one, str | bool) for one in wanted):
        raise BerthingError(
            say(
                "where.{name}: this condition is a number. Give a number, or limits with min "
                "and max.",
                name=name,
            )
        )
    return values.round(9).isin(wanted)


def _among_levels(values: pd.Series, column: Column, wanted: Any) -> pd.Series:
    known = list(dict.fromkeys([*known_levels(column), *sorted(values.dropna().unique())]))
    by_level = {_level(column, name): name for name in known}
    chosen = [by_level.get(_level(column, one)) for one in wanted]
    # A study may name a level of its own before the first survey records any.
    if isinstance(wanted, dict) or (known and None in chosen):
        cause = say(
            "where.{name}: {wanted} is no level of this condition.",
            name=column.name,
            wanted=wanted if isinstance(wanted, dict) else repr(wanted[chosen.index(None)]),
        )
        choices = ["true", "false"] if column.condition == "yes_no" else known
        raise BerthingError(joined([cause, one_of(choices) if choices else ""]))
    return values.isin([level for level in chosen if level])


def meeting(
    rows: pd.DataFrame, name: str, wanted: Any, columns: Mapping[str, Column]
) -> tuple[pd.Series, pd.Series]:
    """The rows that meet one entry of `where`, and the rows that record its condition."""
    if name not in columns:
        hint = suggest(name, columns)
        raise BerthingError(say("where: {name!r} is no condition. {hint}", name=name, hint=hint))
    values = condition_values(rows, columns[name])
    wanted = wanted if isinstance(wanted, dict | list) else [wanted]
    if pd.api.types.is_float_dtype(values):
        return _among_numbers(values, name, wanted), values.notna()
    return _among_levels(values, columns[name], wanted), values.notna()
