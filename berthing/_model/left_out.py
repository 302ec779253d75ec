"""The rows of a new campaign that the study's selection keeps out of their type's fit."""

from collections.abc import Iterator
from dataclasses import dataclass

import pandas as pd

from berthing._config.params import Params
from berthing._dataset.selection import tests_by_key
from berthing._language.names import DIRECTIONS, code_name
from berthing._language.text import joined, say
from berthing._model.groups import directions_of, in_one_direction


@dataclass(frozen=True)
class LeftOut:
    """`setting` is the key of params.yaml that decides, and `message` says how to change it."""

    ship_type: str
    ids: list[str]
    setting: str
    message: str


def _by_key(rows: pd.DataFrame, key: str) -> Iterator[LeftOut]:
    setting = f"selection.{key}"
    for name, own in rows.groupby("ship_type", sort=False):
        message = say(
            "These rows of {name} will be left out of the results by {setting} in params.yaml. "
            "Change or remove that setting to take them in.",
            name=code_name(name),
            setting=setting,
        )
        yield LeftOut(name, own["id"].tolist(), setting, message)


def _by_direction(name: str, rows: pd.DataFrame, wanted: str) -> Iterator[LeftOut]:
    """`rows` are the new and the stored ones. New rows in the wanted direction push out others."""
    lost = rows.drop(in_one_direction(rows, wanted).index)
    stored = rows[~rows["is_new"]]
    other = "normal" if wanted == "longitudinal" else "longitudinal"
    remedy = say(
        "To fit them instead, or as well, set {name} to {other} or both under "
        "selection.type_directions in params.yaml.",
        name=name,
        other=other,
    )
    causes = {
        say(
            "These rows of {name} will be left out of that type's fit, which keeps the "
            "velocities measured {direction}."
        ): lost[lost["is_new"]],
        say(
            "{count} stored rows of {name} will drop out of that type's fit, which now has "
            "velocities measured {direction} and keeps those."
        ): lost[lost.index.isin(in_one_direction(stored, wanted).index)],
    }
    for template, own in causes.items():
        if len(own):
            cause = say(
                template, count=len(own), name=code_name(name), direction=DIRECTIONS[wanted]
            )
            setting = f"selection.type_directions.{name}"
            yield LeftOut(name, own["id"].tolist(), setting, joined([cause, remedy]))


def rows_left_out(new: pd.DataFrame, stored: pd.DataFrame, params: Params) -> list[LeftOut]:
    """Both frames have the dataset's columns. `stored` are the rows of measurements.csv."""
    found: list[LeftOut] = []
    kept = pd.Series(True, new.index)
    for key, test in tests_by_key(new, params.selection, params.conditions).items():
        found += _by_key(new[~test.passes], key)
        kept &= test.passes
    columns = ["id", "ship_type", "direction"]
    parts = [new.loc[kept, columns].assign(is_new=True), stored[columns].assign(is_new=False)]
    directions = directions_of(params.selection)
    for name, rows in pd.concat(parts, ignore_index=True).groupby("ship_type", sort=False):
        found += _by_direction(name, rows, directions.get(name, "normal"))
    return found
