"""A user's DataFrame as rows that can be selected and fitted."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd

from berthing._answers.study import type_code
from berthing._config.params import Params
from berthing._config.tonnage import ALL
from berthing._dataset.blocks import Block
from berthing._dataset.columns import BY_NAME
from berthing._dataset.convert import RECORDED, convert_tonnage
from berthing._dataset.selection import carried_by
from berthing._language.checks import one_of, suggest
from berthing._language.errors import BerthingError, Problem, raise_on_errors
from berthing._language.names import code_name
from berthing._language.text import say

_SIZES = {"dwt": "dwt", "gt": "gt", "displacement": "displacement_t"}
_PER_M_S = {"velocity_m_s": 1, "velocity_cm_s": 100}
_TEXTS = {
    "campaign": "own",
    "port": None,
    "berth": None,
    "direction": "unknown",
    "instrument": None,
    "gt_kind": None,
}
_MOST_NAMED = 20


class _Frame:
    """The user's columns, and the faults found in them. A fault names its row by the index."""

    def __init__(self, given: Any) -> None:
        if not isinstance(given, pd.DataFrame):
            raise BerthingError(
                say("rows is no DataFrame. Read a file with `berthing.read_campaign`.")
            )
        for needed in (_SIZES.values(), _PER_M_S):
            if given.columns.has_duplicates or not set(needed) & set(given.columns):
                raise BerthingError(
                    say(
                        "rows needs one of the columns {names}, and no name twice.",
                        names=", ".join(needed),
                    )
                )
        self.labels, self.given = given.index, given.reset_index(drop=True)
        self.empty = pd.Series(None, self.given.index, dtype=object)
        self.problems: list[Problem] = []

    def column(self, name: str) -> pd.Series:
        return self.given.get(name, self.empty)

    def report(self, faulty: pd.Series, name: str, message: str) -> None:
        for position in np.flatnonzero(faulty.to_numpy(bool))[:_MOST_NAMED]:
            place = f"rows.loc[{self.labels[position : position + 1].tolist()[0]!r}]"
            self.problems.append(
                Problem(message, place, None, name, str(self.column(name)[position]))
            )

    def numbers(self, name: str) -> pd.Series:
        if name not in self.given:
            return self.empty.astype(float)
        values = pd.to_numeric(self.column(name), errors="coerce").astype(float)
        self.report(
            self.column(name).notna() & ~(np.isfinite(values) & (values > 0)),
            name,
            say("Give a number above 0."),
        )
        return values

    def texts(self, name: str, default: str | None) -> pd.Series:
        texts = self.column(name).astype("str")
        return texts if default is None else texts.fillna(default)


def _require_plausible(frame: _Frame, rows: pd.DataFrame, velocity: str, params: Params) -> None:
    size = next(name for name in _SIZES.values() if name in frame.given)
    frame.report(rows["dwt"].isna(), size, say("The row has no size. Give one, or drop the row."))
    for name in rows["ship_type"].unique():
        ship, own = params.ship_types[name], rows["ship_type"] == name
        for column, shown, (low, high) in (
            ("dwt", size, ship.plausible_dwt),
            ("velocity_m_s", velocity, ship.plausible_velocity_m_s),
        ):
            message = say(
                "For {name}, {column} is plausible from {low:,g} to {high:,g}. Check the value "
                "and its unit.",
                name=code_name(name),
                column=column,
                low=low,
                high=high,
            )
            frame.report(own & ((rows[column] < low) | (rows[column] > high)), shown, message)


def own_frame(given: Any, ship_type: str, params: Params) -> pd.DataFrame:
    """Rows that name no ship type are of `ship_type`. The frame itself is not changed."""
    frame, refused = _Frame(given), say("The rows were not fitted.")
    rows = pd.DataFrame({name: frame.texts(name, default) for name, default in _TEXTS.items()})
    types = frame.texts("ship_type", "" if ship_type == ALL else ship_type)
    rows["ship_type"] = types.map(
        {name: type_code(name, params.ship_types) for name in types.unique()}
    ).astype("str")
    for name in sorted(set(rows["ship_type"].unique()) - set(params.ship_types)):
        frame.report(
            rows["ship_type"] == name,
            "ship_type",
            say(
                "Unknown ship type {name!r}. {hint}",
                name=name,
                hint=suggest(name, params.ship_types),
            ),
        )
    directions = BY_NAME["direction"].choices
    frame.report(~rows["direction"].isin(directions), "direction", one_of(directions))
    velocity = next(name for name in _PER_M_S if name in frame.given)
    rows["velocity_m_s"] = frame.numbers(velocity) / _PER_M_S[velocity]
    rows["year"] = frame.numbers("year")
    if "date" in frame.given and rows["year"].hasnans:
        dates = pd.to_datetime(
            frame.texts("date", None), errors="coerce", format="ISO8601", utc=True
        )
        rows["year"] = rows["year"].fillna(dates.dt.year)
    rows["read_from_graph"] = frame.column("read_from_graph").isin([True])
    recorded = dict.fromkeys(RECORDED.values(), np.nan) | {
        RECORDED[kind]: frame.numbers(name) for kind, name in _SIZES.items()
    }
    if "recorded_tonnage_kind" not in frame.given:  # the dataset's own gt is domestic already
        gt, international = recorded[RECORDED["gt"]], rows["gt_kind"] == "international"
        recorded |= {
            RECORDED["gt"]: pd.Series(gt).mask(international),
            RECORDED["international_gt"]: pd.Series(gt).where(international),
        }
    raise_on_errors(frame.problems, refused)
    rows = convert_tonnage(rows.assign(**recorded), params.tonnages)
    _require_plausible(frame, rows, velocity, params)
    raise_on_errors(frame.problems, refused)
    return rows


def with_blocks(rows: pd.DataFrame, blocks: Sequence[Block]) -> tuple[pd.DataFrame, list[Block]]:
    """The rows with a velocity or a block, and the blocks whose very rows are all here."""
    usable = rows["velocity_m_s"].notna()
    whole = []
    for block in blocks:
        carried = carried_by(rows, block)
        logs = np.log(rows["dwt"][carried].to_numpy())
        if len(logs) == block.sums.n and math.isclose(logs @ logs, block.sums.xx, rel_tol=1e-8):
            usable |= carried
            whole.append(block)
    return rows[usable], whole
