"""The design velocities of a study between the two sides, fitted again in memory."""

import math
from collections.abc import Collection
from dataclasses import dataclass

from berthing._dataset.selection import FIT_COLUMNS
from berthing._model.groups import groups_of
from berthing._model.proposal import comparable
from berthing._stats.power_law import PowerLaw
from berthing._study.audit.diff.sides import Side
from berthing._study.audit.diff.velocities import ROUNDING, Compared

Velocities = dict[float, float]  # m/s at each size inside both sides' data


def agree(one: Velocities | None, other: Velocities | None) -> bool:
    if one is None or other is None:
        return False
    return all(math.isclose(one[size], other[size], rel_tol=ROUNDING) for size in one)


def _velocities(group: Compared, fit: PowerLaw, index: str, coverage: float) -> Velocities:
    return {size: fit.quantile(group.size_in(index, size), coverage) for size in group.shared_sizes}


def stored_velocities(group: Compared, side: Side) -> Velocities:
    stored, fit = side.model.fitted(group.name)
    return _velocities(group, fit, stored.size_index, side.design_coverage)


@dataclass(frozen=True)
class Refits:
    old: Side
    new: Side
    groups: list[Compared]

    def of(self, undone: Collection[str], settings: Side) -> dict[str, Velocities]:
        """With the `undone` campaigns as the old side has them, under one side's parameters.

        A group is left out where it has no fit then, or one in another direction.
        """
        params = settings.params
        kept = [name for name in self.new.rows.campaigns.index if name not in undone]
        restored = self.old.rows.under(params, params.selection, undone)
        data = self.new.rows.under(params, params.selection, kept).with_those_of([restored])
        if not len(data.rows):
            return {}
        refits = {one.name: one for one in groups_of(data.rows[FIT_COLUMNS], data.blocks, params)}
        found = {}
        for group in self.groups:
            refit = refits.get(group.name)
            direction = self.new.model.groups[group.name].direction
            if refit and refit.fit and comparable(group.name, refit.direction, direction):
                coverage = settings.design_coverage
                found[group.name] = _velocities(group, refit.fit, refit.size_index, coverage)
        return found
