"""The rows and summary blocks of each ship type, and of all types together."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np
import pandas as pd

from berthing._config.params import FitRules, Params
from berthing._config.selection import Selection
from berthing._config.tonnage import ALL, Tonnage
from berthing._dataset.berth_names import berth_names
from berthing._dataset.blocks import Block, known_sums
from berthing._dataset.processed import load_converted
from berthing._dataset.selection import Selected
from berthing._model.stored import direction_of
from berthing._stats.arrays import Array
from berthing._stats.power_law import PowerLaw, Sums, fit_power_law

_AS_PUBLISHED = {"ferry": "longitudinal"}  # Note 864's ferries were measured along their axis


def fit_by_rules(sums: Sums, smallest: float, largest: float, rules: FitRules) -> PowerLaw | None:
    if sums.n < rules.min_rows:
        return None
    return fit_power_law(sums, slope=rules.allow_slope(sums.n, smallest, largest))


def campaign_site(campaign: str) -> str:
    """Rows without a berth count as one site per campaign."""
    return f"({campaign})"


@dataclass(frozen=True)
class Group:
    """`rows` have the group's `size` and a `site`. The blocks' sums are over that size too."""

    name: str
    size_index: str
    rows: pd.DataFrame
    blocks: Sequence[Block]
    rules: FitRules
    n_other_direction: int = 0

    @cached_property
    def sums(self) -> Sums:
        return sum((block.sums for block in self.blocks), known_sums(self.sizes, self.velocities))

    @cached_property
    def sizes(self) -> Array:
        return np.asarray(self.rows["size"])

    @cached_property
    def velocities(self) -> Array:
        return np.asarray(self.rows["velocity_m_s"])

    @property
    def size_range(self) -> tuple[float, float]:
        return float(self.sizes.min()), float(self.sizes.max())

    @property
    def n_from_summary(self) -> int:
        return sum(block.sums.n for block in self.blocks)

    @property
    def n_longitudinal(self) -> int:
        return int((self.rows["direction"] == "longitudinal").sum())

    @property
    def direction(self) -> str:
        return direction_of(self.n_longitudinal, len(self.rows))

    @cached_property
    def fit(self) -> PowerLaw | None:
        return fit_by_rules(self.sums, *self.size_range, self.rules) if len(self.rows) else None

    @cached_property
    def measured(self) -> Self:
        """Only the rows with a velocity. Whatever needs single rows is refitted on these."""
        return replace(self, rows=self.rows.dropna(subset="velocity_m_s"), blocks=[])

    @cached_property
    def normalised(self) -> Array:
        """V* = V / V50 of each row; empty without a fit."""
        if self.fit is None:
            return np.empty(0)
        return np.asarray(self.velocities / (self.fit.alpha * self.sizes**self.fit.beta))

    def positions(self, column: str) -> dict[str, np.ndarray]:
        """Where the rows of each site, campaign or ship type are, by name."""
        codes, names = pd.factorize(self.rows[column], sort=True)
        order = np.argsort(codes, kind="stable")
        parts = np.split(order, np.flatnonzero(np.diff(codes[order])) + 1)
        return dict(zip(names.tolist(), parts, strict=False))

    def sums_by(self, column: str) -> dict[str, Sums]:
        """The sums per site, campaign or ship type, blocks included."""
        x = np.log(self.sizes)
        v = np.log(self.velocities)
        sums = {}
        for name, positions in self.positions(column).items():
            known = positions[~np.isnan(v[positions])]
            sums[name] = Sums.of(x[known], v[known])
        for block in self.blocks:
            key = campaign_site(block.campaign) if column == "site" else getattr(block, column)
            sums[key] = sums.get(key, Sums()) + block.sums
        return {name: found for name, found in sums.items() if found.n}


def in_one_direction(rows: pd.DataFrame, wanted: str) -> pd.DataFrame:
    """A velocity of unknown direction counts as toward the quay, as berthing velocities are."""
    along = rows["direction"] == "longitudinal"
    if wanted == "both" or along.all() or not along.any():
        return rows
    return rows[along == (wanted == "longitudinal")]


def directions_of(selection: Selection) -> dict[str, str]:
    """By ship type. One that is not named keeps `normal`."""
    return _AS_PUBLISHED | selection.type_directions


def form_groups(
    rows: pd.DataFrame,
    blocks: Sequence[Block],
    tonnages: Mapping[str, Tonnage],
    rules: FitRules,
    directions: Mapping[str, str],
) -> list[Group]:
    """The ship types that have rows, in the order of the parameters, and then all types.

    A type that has rows in both directions keeps those of `directions`. All types keep both.
    """
    rows = rows.assign(site=berth_names(rows).fillna(rows["campaign"].map(campaign_site)))
    groups = []
    for name, tonnage in tonnages.items():
        if not (of_type := rows["ship_type"] == name).any():
            continue
        own = in_one_direction(rows[of_type], directions.get(name, "normal"))
        carried = set(own["campaign"][own["velocity_m_s"].isna()])
        rescaled = [
            replace(block, sums=block.sums.rescaled(tonnage.size_per_dwt))
            for block in blocks
            if block.ship_type == name and block.campaign in carried
        ]
        sized = own.assign(size=own[tonnage.size_index])
        others = int(of_type.sum()) - len(own)
        groups.append(Group(name, tonnage.size_index, sized, rescaled, rules, others))
    return [*groups, Group(ALL, "dwt", rows.assign(size=rows["dwt"]), blocks, rules)]


def groups_of(
    rows: pd.DataFrame,
    blocks: Sequence[Block],
    params: Params,
    selection: Selection | None = None,
    *,
    only: str | None = None,
) -> list[Group]:
    """Of rows that are selected already: by `selection`, or else by the main one.

    With `only`, the groups are that one and the all-type group, which lends to its bound.
    """
    directions = directions_of(selection or params.selection)
    tonnages = {name: one for name, one in params.tonnages.items() if only in (None, name)}
    return form_groups(rows, blocks, tonnages, params.fits, directions)


def load_groups(params: Params) -> list[Group]:
    return groups_of(*load_converted(), params)


def candidate_groups(
    params: Params, rows: pd.DataFrame, selected: Mapping[str, Selected]
) -> dict[str, list[Group]]:
    """Of each candidate. One that selects no row has none."""
    found: dict[str, list[Group]] = {}
    for name in params.candidates:
        kept = rows[selected[name].keep]
        blocks = selected[name].blocks
        found[name] = groups_of(kept, blocks, params, params.selections[name]) if len(kept) else []
    return found


def fitted(groups: Sequence[Group]) -> list[tuple[Group, PowerLaw]]:
    return [(group, group.fit) for group in groups if group.fit]


def fitted_on_rows(groups: Sequence[Group]) -> list[tuple[Group, PowerLaw]]:
    return fitted([group.measured for group in groups])
