"""The rows, parameters and fits that differ, each by its key."""

import json
from collections import Counter
from dataclasses import dataclass

import pandas as pd

from berthing._model.stored import GroupModel
from berthing._study.audit.diff.sides import Side
from berthing._tables.csv_files import Row, records

_SHOWN = ["id", "campaign", "ship_type", "dwt", "gt", "velocity_m_s"]
# They say where a row stands in its file, or that it was proofread, and not what was measured.
_BOOKKEEPING = ("source_file", "source_sheet", "source_row", "source_cell", "checked")
_WITHHELD_WITH_ANY = ("extra", "corrections")


@dataclass(frozen=True)
class RowChanges:
    """`corrected` has one entry for each cell. `bookkeeping` counts the rows by column."""

    added: list[Row]
    removed: list[Row]
    corrected: list[Row]
    bookkeeping: dict[str, int]
    columns_added: list[str]
    columns_removed: list[str]

    @property
    def campaigns(self) -> set[str]:
        rows = (*self.added, *self.removed, *self.corrected)
        return {row["id"].partition(":")[0] for row in rows}


def _only_in(these: pd.DataFrame, others: pd.DataFrame) -> list[Row]:
    return records(these.loc[~these.index.isin(others.index), _SHOWN])


def _changed_cells(old: pd.DataFrame, new: pd.DataFrame) -> list[Row]:
    ids = new.index.intersection(old.index)
    columns = new.columns.intersection(old.columns)
    before, after = (frame.loc[ids, columns].astype(object) for frame in (old, new))
    touched = ((before != after) & ~(before.isna() & after.isna())).any(axis=1)
    return [
        {"id": now["id"], "column": column, "old": was[column], "new": now[column]}
        for was, now in zip(records(before[touched]), records(after[touched]), strict=True)
        for column in columns
        if was[column] != now[column]
    ]


def _moved_out_of_extra(cell: Row) -> bool:
    """A cell that was kept as text leaves `extra` when the dataset gains a column for it."""
    if cell["column"] != "extra":
        return False
    fewer, more = sorted((json.loads(cell[side] or "{}") for side in ("old", "new")), key=len)
    return bool(fewer.items() <= more.items())


def _only_counted(old: Side, new: Side) -> set[str]:
    """A column that one side withholds is no correction, and a review must not show its values."""
    before, after = (set(side.params.publish.withhold) for side in (old, new))
    if before == after:
        return set(_BOOKKEEPING)
    return {*_BOOKKEEPING, *_WITHHELD_WITH_ANY, *before, *after}


def row_changes(old: Side, new: Side) -> RowChanges:
    before, after = (side.rows.as_written.set_index("id", drop=False) for side in (old, new))
    has_other_columns = set(before) != set(after)
    only_counted = _only_counted(old, new)
    corrected = []
    bookkeeping: Counter[str] = Counter()
    for cell in _changed_cells(before, after):
        if cell["column"] in only_counted or (has_other_columns and _moved_out_of_extra(cell)):
            bookkeeping[cell["column"]] += 1
        else:
            corrected.append(cell)
    return RowChanges(
        added=_only_in(after, before),
        removed=_only_in(before, after),
        corrected=corrected,
        bookkeeping=dict(bookkeeping),
        columns_added=[name for name in after if name not in before],
        columns_removed=[name for name in before if name not in after],
    )


def parameter_changes(old: Side, new: Side) -> list[Row]:
    return [
        {"name": name, "old": old.settings.get(name), "new": new.settings.get(name)}
        for name in new.settings | old.settings
        if old.settings.get(name) != new.settings.get(name)
    ]


def _described(group: GroupModel | None) -> Row | None:
    if group is None:
        return None
    counts = {key: getattr(group, key) for key in ("n", "n_from_summary", "size_index")}
    return counts | {key: getattr(group.fit, key, None) for key in ("alpha", "beta", "xi")}


def fit_changes(old: Side, new: Side) -> list[Row]:
    before = old.model.groups
    after = new.model.groups
    fits = (
        {"group": name, "old": _described(before.get(name)), "new": _described(after.get(name))}
        for name in after | before
    )
    return [fit for fit in fits if fit["old"] != fit["new"]]
