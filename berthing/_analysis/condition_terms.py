"""Each condition as the terms of a regression: one number, or one term for each level."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd

from berthing._dataset.columns import Column
from berthing._dataset.condition_values import condition_values, known_levels
from berthing._stats.arrays import Array
from berthing._stats.effects import LEAST_DIFFERING, Rows, n_differing, varies_within

_MOST_LEVELS = 8  # besides the reference; free text may have hundreds


@dataclass(frozen=True)
class Term:
    """`values` are NaN where a row takes no part.

    `varies` is `within` or `between` sites, and None where the values vary too little.
    """

    column: Column
    values: Array
    n_recorded: int
    varies: str | None
    level: str | None = None
    reference: str | None = None

    @property
    def name(self) -> str:
        return self.column.name

    @property
    def recorded(self) -> np.ndarray:
        return ~np.isnan(self.values)


def rows_for_effects(frame: pd.DataFrame) -> Rows:
    """Each ship type at a `site` gets an intercept of its own, and another along the ship's axis.

    A velocity of unknown direction counts as toward the quay, as it does in the fits.
    """
    kind = [frame["ship_type"], frame["direction"] == "longitudinal"]
    return Rows(
        sites=frame.groupby([frame["site"], *kind]).ngroup().to_numpy(),
        kinds=frame.groupby(kind).ngroup().to_numpy(),
        x=np.log(frame["dwt"].to_numpy(float)),
        v=np.log(frame["velocity_m_s"].to_numpy(float)),
    )


def _variation(rows: Rows, values: Array) -> str | None:
    recorded = ~np.isnan(values)
    if n_differing(values[recorded]) < LEAST_DIFFERING:
        return None
    return "within" if varies_within(rows.only(recorded), values[recorded]) else "between"


def _variation_of_years(rows: Rows, years: Array) -> str | None:
    """The year is the survey's. One that runs over a new year does not set old against new."""
    dated = ~np.isnan(years)
    of_sites = rows.only(dated).means(years[dated])
    return "between" if len(of_sites) and np.ptp(of_sites) >= 1 else None


def _level_terms(rows: Rows, column: Column, levels: pd.Series) -> Iterator[Term]:
    counts = levels.value_counts().sort_index().sort_values(ascending=False, kind="stable")
    usual = [level for level in known_levels(column)[:1] if level in counts]
    reference = (usual or counts.index)[0]
    others = counts.drop(reference).head(_MOST_LEVELS)
    compared = levels.isin([reference, *others.index[others >= LEAST_DIFFERING]]).to_numpy()
    for level in list(others.index) or [None]:
        values = np.where(compared, levels == level, np.nan)
        yield Term(column, values, int(counts.sum()), _variation(rows, values), level, reference)


def terms_of(frame: pd.DataFrame, rows: Rows, column: Column) -> Iterator[Term]:
    recorded = condition_values(frame, column)
    if not recorded.count():
        yield Term(column, np.full(len(frame), np.nan), 0, None)
    elif pd.api.types.is_float_dtype(recorded):
        values = recorded.to_numpy()
        variation = _variation_of_years if column.name == "year" else _variation
        yield Term(column, values, int(recorded.count()), variation(rows, values))
    else:
        yield from _level_terms(rows, column, recorded)
