"""The rows and summary blocks that a selection keeps, and what it loses besides."""

import re
from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import pandas as pd

from berthing._config import paths
from berthing._config.conditions import OwnCondition
from berthing._config.files import read_json, write_file, write_json
from berthing._config.params import MAIN, Params
from berthing._config.selection import Selection
from berthing._config.tonnage import ALL
from berthing._dataset.berth_names import berth_names, matching_berths, plain_name
from berthing._dataset.blocks import Block
from berthing._dataset.condition_values import condition_columns, meeting
from berthing._language.checks import one_of
from berthing._language.errors import BerthingError, refusal
from berthing._language.names import code_name
from berthing._language.text import joined, say

FIT_COLUMNS = ["campaign", "ship_type", "port", "berth", "direction", "dwt", "gt", "velocity_m_s"]
_UNSELECTED_ROWS = paths.INTERIM / "unselected.parquet"
# DVC cannot watch a key that params.yaml may lack, so later stages see a change in selected.json.
OPTIONAL_SETTINGS = {"candidates", "conditions", "design_sheet"}
# A row's instrument is of a kind if its text names that kind and no other.
_INSTRUMENT_KINDS = {
    "laser": "laser|lidar|レーザ",
    "ultrasonic": "ultraso|超音波",
    "camera": "camera|video|カメラ|ビデオ",
    "gnss": "gnss|gps",
    "radar": "radar|レーダ",
    "unknown": "unknown|不明",
}


def count_of(by_type: Mapping[str, int], name: str) -> int:
    return sum(by_type.values()) if name == ALL else by_type.get(name, 0)


class Split(NamedTuple):
    """A block of `n` rows that is dropped, because only some of them are selected."""

    campaign: str
    ship_type: str
    selected: int
    n: int


@dataclass(frozen=True)
class Selected:
    """`keep` marks the rows. The rows that lack a year or a condition are counted by ship type."""

    keep: np.ndarray
    blocks: list[Block]
    split: list[Split]
    undated: dict[str, int]
    unrecorded: dict[str, int]

    def losses(self, name: str = ALL) -> list[str]:
        """What a ship type, or all, loses besides the rows that the selection rules out."""
        found = [
            say(
                "The selection takes {count} of the {n} rows ({name}, {campaign}) that only a "
                "printed summary carries. A summary cannot be split, so all of them are dropped.",
                count=one.selected,
                n=one.n,
                name=code_name(one.ship_type),
                campaign=one.campaign,
            )
            for one in self.split
            if name in (ALL, one.ship_type)
        ]
        if undated := count_of(self.undated, name):
            found.append(
                say(
                    "{count} rows have no year, and are left out. Give their campaign a `year` in "
                    "its source.yaml.",
                    count=undated,
                )
            )
        if unrecorded := count_of(self.unrecorded, name):
            found.append(
                say(
                    "{count} rows do not record a condition of `where`, and are left out.",
                    count=unrecorded,
                )
            )
        return found


def _kind_recorded(instrument: str) -> str | None:
    plain = plain_name(instrument)
    kinds = [kind for kind, spelt in _INSTRUMENT_KINDS.items() if re.search(spelt, plain)]
    return kinds[0] if len(kinds) == 1 else None


def _kind_named(name: str) -> str | None:
    for kind, spelt in _INSTRUMENT_KINDS.items():
        if re.fullmatch(f"{kind}|({spelt})ー?", plain_name(name)):
            return kind
    return None


def _instruments_named(name: str, known: Iterable[str]) -> list[str]:
    """A name is a kind, such as laser or レーザー, or an instrument's whole text."""
    kind = _kind_named(name)
    return [
        text
        for text in known
        if plain_name(text) == plain_name(name) or (kind and _kind_recorded(text) == kind)
    ]


def _unknown(key: str, name: str, known: Iterable[str]) -> BerthingError:
    cause = say("{key}: {name!r} is not one of the dataset's.", key=key, name=name)
    return BerthingError(joined([cause, one_of(known)]))


def _require_known_names(rows: pd.DataFrame, selection: Selection, unread: Collection[str]) -> None:
    for name in selection.instruments or ():
        known = sorted(rows["instrument"].fillna("unknown").unique())
        if not (_kind_named(name) or _instruments_named(name, known)):
            kinds = filter(None, map(_kind_recorded, known))
            raise _unknown("instruments", name, dict.fromkeys([*kinds, *known]))
    for name in selection.exclude_berths:
        known = sorted(berth_names(rows).dropna().unique())
        if len(matches := matching_berths(name, known)) != 1:
            raise _unknown("exclude_berths", name, matches or known)
    for name in selection.exclude_campaigns:
        if name not in (known := sorted({*rows["campaign"].unique(), *unread})):
            raise _unknown("exclude_campaigns", name, known)


def _by_instruments(rows: pd.DataFrame, wanted: Iterable[str]) -> pd.Series:
    recorded = rows["instrument"].fillna("unknown")
    known = recorded.unique()
    return recorded.isin([text for name in wanted for text in _instruments_named(name, known)])


def _at_berths(rows: pd.DataFrame, wanted: Iterable[str]) -> pd.Series:
    names = berth_names(rows)
    known = list(names.dropna().unique())
    return names.isin([berth for name in wanted for berth in matching_berths(name, known)])


class Test(NamedTuple):
    """The rows that pass one key of a selection, and those that lack what it asks about."""

    passes: pd.Series
    lacks: pd.Series | bool = False


def tests_by_key(
    rows: pd.DataFrame, selection: Selection, conditions: Mapping[str, OwnCondition]
) -> dict[str, Test]:
    tests = {"directions": Test(rows["direction"].isin(selection.directions))}
    if not selection.include_read_from_graph:
        tests["include_read_from_graph"] = Test(~rows["read_from_graph"].fillna(False).astype(bool))
    # A converted tonnage on the limit must not fall off it by its last bit.
    if selection.min_dwt:
        tests["min_dwt"] = Test(rows["dwt"].round(3) >= selection.min_dwt)
    if selection.max_dwt:
        tests["max_dwt"] = Test(rows["dwt"].round(3) <= selection.max_dwt)
    if selection.instruments:
        tests["instruments"] = Test(_by_instruments(rows, selection.instruments))
    if selection.exclude_berths:
        tests["exclude_berths"] = Test(~_at_berths(rows, selection.exclude_berths))
    if selection.exclude_campaigns:
        tests["exclude_campaigns"] = Test(~rows["campaign"].isin(selection.exclude_campaigns))
    if selection.from_year:
        tests["from_year"] = Test(
            rows["year"].astype(float) >= selection.from_year, rows["year"].isna()
        )
    if selection.to_year:
        tests["to_year"] = Test(
            rows["year"].astype(float) <= selection.to_year, rows["year"].isna()
        )
    for name, wanted in selection.where.items():
        meets, recorded = meeting(rows, name, wanted, condition_columns(conditions))
        tests[f"where.{name}"] = Test(meets, ~recorded)
    return tests


def carried_by(rows: pd.DataFrame, block: Block) -> pd.Series:
    return (
        rows["velocity_m_s"].isna()
        & (rows["ship_type"] == block.ship_type)
        & (rows["campaign"] == block.campaign)
    )


def _lacking(rows: pd.DataFrame, tests: Mapping[str, Test], keys: Iterable[str]) -> dict[str, int]:
    """By ship type, the rows that nothing rules out but that lack what these keys ask about."""
    lost = pd.Series(False, rows.index)
    for key in keys:
        lost |= tests[key].lacks
    for test in tests.values():
        lost &= test.passes | test.lacks
    return dict(Counter(rows["ship_type"][lost]))


def select(
    rows: pd.DataFrame,
    blocks: Sequence[Block],
    selection: Selection,
    unread: Collection[str] = (),
    conditions: Mapping[str, OwnCondition] | None = None,
) -> Selected:
    """Among all of a study's rows. `unread` campaigns are left out of the whole study."""
    _require_known_names(rows, selection, unread)
    return select_among(rows, blocks, selection, conditions)


def select_among(
    rows: pd.DataFrame,
    blocks: Sequence[Block],
    selection: Selection,
    conditions: Mapping[str, OwnCondition] | None = None,
) -> Selected:
    """Among any rows, which may lack what the selection names. A block needs all its rows."""
    tests = tests_by_key(rows, selection, conditions or {})
    keep = np.logical_and.reduce([test.passes.to_numpy(bool) for test in tests.values()])
    whole: list[Block] = []
    split: list[Split] = []
    for block in blocks:
        carried = carried_by(rows, block).to_numpy(bool)
        if (count := int((carried & keep).sum())) == block.sums.n:
            whole.append(block)
        elif count:
            split.append(Split(block.campaign, block.ship_type, count, block.sums.n))
            keep &= ~carried
    undated = _lacking(rows, tests, tests.keys() & {"from_year", "to_year"})
    unrecorded = _lacking(rows, tests, (f"where.{name}" for name in selection.where))
    return Selected(keep, whole, split, undated, unrecorded)


def select_all(rows: pd.DataFrame, blocks: Sequence[Block], params: Params) -> dict[str, Selected]:
    """The main selection and each candidate's. Only a candidate may leave no row."""
    found = {}
    for name, selection in params.selections.items():
        try:
            found[name] = select(
                rows, blocks, selection, params.exclude_campaigns, params.conditions
            )
        except BerthingError as error:
            key = "selection" if name == MAIN else f"candidates.{name}"
            raise refusal(f"{key}." + error.message, paths.PARAMS.name) from error
    if not found[MAIN].keep.any():
        cause = say("No berthing is left. Check exclude_campaigns and selection.")
        raise BerthingError(joined([cause, *found[MAIN].losses()]))
    return found


def write_selected(rows: pd.DataFrame, selected: dict[str, Selected], params: Params) -> None:
    """What `convert_tonnage` hands to the candidates' fits."""
    marks = {f"keep_{index}": one.keep for index, one in enumerate(selected.values())}
    write_file(_UNSELECTED_ROWS, rows[FIT_COLUMNS].assign(**marks).to_parquet(index=False))
    selections = {
        name: {
            "blocks": [block.to_json() for block in one.blocks],
            "split": one.split,
            "undated": one.undated,
            "unrecorded": one.unrecorded,
        }
        for name, one in selected.items()
    }
    settings = params.model_dump(include=OPTIONAL_SETTINGS, exclude_unset=True)
    write_json(paths.SELECTED, {"selections": selections, "settings": settings}, digits=13)


def load_selected() -> tuple[pd.DataFrame, dict[str, Selected]]:
    rows = pd.read_parquet(_UNSELECTED_ROWS)
    return rows[FIT_COLUMNS], {
        name: Selected(
            keep=rows[f"keep_{index}"].to_numpy(bool),
            blocks=[Block.from_json(block) for block in one["blocks"]],
            split=[Split(*split) for split in one["split"]],
            undated=one["undated"],
            unrecorded=one["unrecorded"],
        )
        for index, (name, one) in enumerate(read_json(paths.SELECTED)["selections"].items())
    }
