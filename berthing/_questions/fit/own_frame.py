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
from berthing._dataset.columns import BY_NAME, study_columns
from berthing._dataset.convert import RECORDED, convert_tonnage
from berthing._dataset.selection import carried_by
from berthing._language.checks import suggest
from berthing._language.errors import BerthingError, Problem, raise_on_errors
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
# Only what a fit uses, so that resampled rows or scaled velocities are no fault.
_VERIFIED = ("ship_type", "direction", "dwt", "gt", "velocity_m_s")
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
        self.problems: dict[str, dict[int, Problem]] = {}

    def column(self, name: str) -> pd.Series:
        return self.given.get(name, self.empty)

    def report(self, position: int, name: str, message: str) -> None:
        """The first faults of each column, and one for each cell."""
        named = self.problems.setdefault(name, {})
        if len(named) < _MOST_NAMED and position not in named:
            place = f"rows.loc[{self.labels[position : position + 1].tolist()[0]!r}]"
            named[position] = Problem(message, place, None, name, str(self.column(name)[position]))

    def numbers(self, name: str) -> pd.Series:
        values = pd.to_numeric(self.column(name), errors="coerce").astype(float)
        is_positive = np.isfinite(values) & (values > 0)
        for position in values.index[self.column(name).notna() & ~is_positive]:
            self.report(position, name, say("Give a number above 0."))
        return values.where(is_positive)

    def texts(self, name: str, default: str | None) -> pd.Series:
        texts = self.column(name).astype("str")
        return texts if default is None else texts.fillna(default)


def _years(frame: _Frame) -> pd.Series:
    years = frame.numbers("year")
    if "date" not in frame.given or not years.hasnans:
        return years
    dates = pd.to_datetime(frame.texts("date", None), errors="coerce", format="ISO8601", utc=True)
    return years.fillna(dates.dt.year)


def _recorded(frame: _Frame) -> dict[str, Any]:
    recorded = {RECORDED[kind]: frame.numbers(name) for kind, name in _SIZES.items()}
    gt = recorded[RECORDED["gt"]]
    # The dataset's own gt is domestic already.
    is_own = "recorded_tonnage_kind" in frame.given
    is_international = (frame.texts("gt_kind", None) == "international") & (not is_own)
    return recorded | {
        RECORDED["gt"]: gt.mask(is_international),
        RECORDED["international_gt"]: gt.where(is_international),
    }


def _report_faults(frame: _Frame, rows: pd.DataFrame, velocity: str, params: Params) -> None:
    """The schema's faults, under the user's own names for the columns."""
    from berthing._dataset.schema import find_faults  # pandera is slow to import

    size = next(name for name in _SIZES.values() if name in frame.given)
    given = {"dwt": size, "gt": "gt" if "gt" in frame.given else size, "velocity_m_s": velocity}
    is_typed = rows["ship_type"].isin(list(params.ship_types)).to_numpy()
    for fault in find_faults(rows, [BY_NAME[name] for name in _VERIFIED], params.ship_types):
        message = fault.message
        if fault.column == "ship_type":
            name = rows["ship_type"][fault.position]
            hint = suggest(name, params.ship_types)
            message = say("Unknown ship type {name!r}. {hint}", name=name, hint=hint)
        elif fault.check == "not_nullable":
            message = say("The row has no size. Give one, or drop the row.")
        if is_typed[fault.position] or fault.column == "ship_type":
            frame.report(fault.position, given.get(fault.column, fault.column), message)


def own_frame(given: Any, ship_type: str, params: Params) -> pd.DataFrame:
    """Rows that name no ship type are of `ship_type`. The frame itself is not changed."""
    frame = _Frame(given)
    rows = pd.DataFrame({name: frame.texts(name, default) for name, default in _TEXTS.items()})
    types = frame.texts("ship_type", "" if ship_type == ALL else ship_type)
    codes = {name: type_code(name, params.ship_types) for name in types.unique()}
    velocity = next(name for name in _PER_M_S if name in frame.given)
    conditions = [one.name for one in study_columns(params.conditions) if one.condition]
    rows = rows.join(frame.given.filter(conditions)).assign(
        ship_type=types.map(codes).astype("str"),
        velocity_m_s=frame.numbers(velocity) / _PER_M_S[velocity],
        year=_years(frame),
        read_from_graph=frame.column("read_from_graph").isin([True]),
        **_recorded(frame),
    )
    rows = convert_tonnage(rows, params.tonnages)
    _report_faults(frame, rows, velocity, params)
    problems = [problem for named in frame.problems.values() for problem in named.values()]
    raise_on_errors(problems, say("The rows were not fitted."))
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
