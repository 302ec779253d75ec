"""What a resent file added, removed and changed."""

import json
from dataclasses import dataclass
from typing import Any

import pandas as pd

from berthing._config.params import Params
from berthing._dataset.columns import study_columns
from berthing._dataset.convert import CONVERTED, RECORDED

_SHOWN_AS = {column: kind for kind, column in RECORDED.items()}


@dataclass(frozen=True)
class Changes:
    """`values` has, by each changed id, the columns that differ, with the old and the new value."""

    added: list[str]
    removed: list[str]
    values: dict[str, list[tuple[str, Any, Any]]]


def _kept_texts(extra: pd.Series) -> pd.Series:
    """Without their headers, which an office may reword."""
    texts = {one: "; ".join(sorted(json.loads(one).values())) for one in extra.dropna().unique()}
    return extra.map(texts).astype("str")


def _compared(rows: pd.DataFrame, params: Params) -> pd.DataFrame:
    """What the file itself says. The resolution may follow from the other rows' digits."""
    read = [column.name for column in study_columns(params.conditions) if column.field]
    names = [name for name in read if name not in (*CONVERTED, "resolution_m_s")]
    own = rows.dropna(subset="id").drop_duplicates("id").set_index("id")
    return (
        own[[*names, *_SHOWN_AS]].rename(columns=_SHOWN_AS).assign(extra=_kept_texts(own["extra"]))
    )


def changes_between(before: pd.DataFrame, after: pd.DataFrame, params: Params) -> Changes:
    old, new = _compared(before, params), _compared(after, params)
    shared = new.index[new.index.isin(old.index)]
    values: dict[str, list[tuple[str, Any, Any]]] = {name: [] for name in shared}
    for column in new:
        sides = (one.loc[shared, column].to_numpy(object, na_value=None) for one in (old, new))
        for name, then, now in zip(shared, *sides, strict=True):
            if then != now:
                values[name].append((column, then, now))
    return Changes(
        added=list(new.drop(shared).index),
        removed=list(old.drop(shared).index),
        values={name: own for name, own in values.items() if own},
    )
