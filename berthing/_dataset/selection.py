"""The rows and summary blocks that a selection keeps."""

import re
from collections.abc import Collection, Iterable, Sequence

import pandas as pd

from berthing._config.params import MAIN, Params
from berthing._config.selection import Selection
from berthing._dataset import selection_texts as words
from berthing._dataset.berth_names import berth_names, matching_berths, plain_name
from berthing._dataset.blocks import Block
from berthing._dataset.selected import Selected

# A row's instrument is of a kind if its text names that kind and no other.
_INSTRUMENT_KINDS = {
    "laser": "laser|lidar|レーザ",
    "ultrasonic": "ultraso|超音波",
    "camera": "camera|video|カメラ|ビデオ",
    "gnss": "gnss|gps",
    "radar": "radar|レーダ",
    "unknown": "unknown|不明",
}


def _kind(instrument: str) -> str | None:
    kinds = [
        kind
        for kind, spelt in _INSTRUMENT_KINDS.items()
        if re.search(spelt, plain_name(instrument))
    ]
    return kinds[0] if len(kinds) == 1 else None


def _by_instruments(rows: pd.DataFrame, wanted: Iterable[str]) -> pd.Series:
    """A name is a kind, such as laser or レーザー, or an instrument's whole text."""
    recorded = rows["instrument"].fillna("unknown")
    known, chosen = sorted(recorded.unique()), []
    for name in wanted:
        plain = plain_name(name)
        kind = next(
            (
                kind
                for kind, spelt in _INSTRUMENT_KINDS.items()
                if plain == kind or re.fullmatch(f"({spelt})ー?", plain)
            ),
            None,
        )
        found = [
            text for text in known if plain_name(text) == plain or (kind and _kind(text) == kind)
        ]
        if not (found or kind):
            kinds = filter(None, map(_kind, known))
            raise words.unknown("instruments", name, [*dict.fromkeys([*kinds, *known])])
        chosen += found
    return recorded.isin(chosen)


def _at_berths(rows: pd.DataFrame, wanted: Iterable[str]) -> pd.Series:
    names = berth_names(rows)
    known, chosen = sorted(names.dropna().unique()), []
    for name in wanted:
        if len(matches := matching_berths(name, known)) != 1:
            raise words.unknown("exclude_berths", name, matches or known)
        chosen += matches
    return names.isin(chosen)


def _passing(rows: pd.DataFrame, selection: Selection, unread: Collection[str]) -> pd.Series:
    """By every key but the years."""
    keep = rows["direction"].isin(selection.directions)
    if not selection.include_read_from_graph:
        keep &= ~rows["read_from_graph"].fillna(False).astype(bool)
    if selection.min_dwt is not None or selection.max_dwt:
        # A converted tonnage on the limit must not fall off it by its last bit.
        keep &= (
            rows["dwt"].round(3).between(selection.min_dwt or 0, selection.max_dwt or float("inf"))
        )
    if selection.instruments:
        keep &= _by_instruments(rows, selection.instruments)
    if selection.exclude_berths:
        keep &= ~_at_berths(rows, selection.exclude_berths)
    for name in selection.exclude_campaigns:
        if name not in (known := sorted({*rows["campaign"].unique(), *unread})):
            raise words.unknown("exclude_campaigns", name, known)
        keep &= rows["campaign"] != name
    return keep


def carried_by(rows: pd.DataFrame, block: Block) -> pd.Series:
    return (
        rows["velocity_m_s"].isna()
        & (rows["ship_type"] == block.ship_type)
        & (rows["campaign"] == block.campaign)
    )


def select(
    rows: pd.DataFrame, blocks: Sequence[Block], selection: Selection, unread: Collection[str] = ()
) -> Selected:
    """A block counts only with all its rows. `unread` campaigns are left out of the whole study."""
    keep, undated = _passing(rows, selection, unread), 0
    if selection.from_year or selection.to_year:
        years = rows["year"].astype(float)
        undated = int((keep & years.isna()).sum())
        keep &= years.between(selection.from_year or 0, selection.to_year or float("inf"))
    kept, split = [], []
    for block in blocks:
        carried = carried_by(rows, block)
        if (count := int((carried & keep).sum())) == block.sums.n:
            kept.append(block)
        elif count:
            split.append((block.campaign, block.ship_type, count, block.sums.n))
            keep &= ~carried
    return Selected(keep.to_numpy(bool), kept, split, undated)


def select_all(rows: pd.DataFrame, blocks: Sequence[Block], params: Params) -> dict[str, Selected]:
    """The main selection and each candidate's. Only a candidate may leave no row."""
    found = {}
    for name, selection in params.selections.items():
        with words.placed_in_params("selection" if name == MAIN else f"candidates.{name}"):
            found[name] = select(rows, blocks, selection, params.exclude_campaigns)
    if not found[MAIN].keep.any():
        raise words.nothing_left()
    return found
