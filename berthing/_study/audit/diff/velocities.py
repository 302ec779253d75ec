"""Each ship type's velocities, bounds and fender energies on both sides, size by size."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from berthing._config.tonnage import ALL
from berthing._language.names import DIRECTIONS
from berthing._language.text import say
from berthing._model.choice import choose, within
from berthing._model.proposal import comparable
from berthing._model.stored import Limits, tabulated_sizes
from berthing._study.audit.diff.sides import Side
from berthing._tables.csv_files import Row

_LEAST_CHANGE = 1e-7  # of a velocity; model.json has eight digits
ROUNDING = 1e-5  # of what is computed from many such numbers
_ANY_M_S = 0.1  # energy goes as the square of the velocity, so one velocity gives it for all


class _Value(NamedTuple):
    cm_s: float
    bound_cm_s: float | None
    energy_kn_m: float | None
    is_extrapolated: bool


@dataclass(frozen=True)
class Compared:
    """A group that both sides have fitted, in one direction. Sizes are in the new side's index."""

    name: str
    old: Side
    new: Side

    @property
    def size_index(self) -> str:
        return self.new.model.groups[self.name].size_index

    def size_in(self, index: str, size: float) -> float:
        if self.name == ALL:
            return size
        return size * (self.new.model.tonnages[self.name].factor(self.size_index, index) or 1)

    def _range(self, side: Side) -> Limits:
        group = side.model.groups[self.name]
        low, high = (size / self.size_in(group.size_index, 1) for size in group.sizes)
        return low, high

    def _is_inside_both(self, size: float) -> bool:
        return all(within(size, self._range(side)) for side in (self.old, self.new))

    @cached_property
    def sizes(self) -> list[float]:
        """Those of either side's tables. Ranges that share none of them get the ends they share."""
        ranges = [self._range(self.old), self._range(self.new)]
        sizes = {size for limits in ranges for size in tabulated_sizes(*limits)}
        if not any(map(self._is_inside_both, sizes)):
            ends = (float(round(end)) for limits in ranges for end in limits)
            sizes |= set(filter(self._is_inside_both, ends))
        return sorted(sizes)

    @cached_property
    def shared_sizes(self) -> list[float]:
        return list(filter(self._is_inside_both, self.sizes))

    def values(self, side: Side, size: float, coverages: list[float]) -> Iterator[_Value]:
        choice = choose(side.model, self.name)
        group = choice.group
        own_size = self.size_in(group.size_index, size)
        energy = None
        if group.direction != "both":
            end_on = group.direction == "longitudinal"
            energy = side.ships.required_energy_kn_m(self.name, own_size, _ANY_M_S, end_on=end_on)
        for coverage in coverages:
            velocity = choice.curve.quantile(own_size, coverage)
            bound = choice.upper_bound(own_size, coverage, side.params.design.confidence)
            yield _Value(
                cm_s=100 * velocity,
                bound_cm_s=bound and 100 * bound,
                energy_kn_m=energy and energy * (velocity / _ANY_M_S) ** 2,
                is_extrapolated=not choice.covers(own_size),
            )


def _why_not_compared(name: str, old: Side, new: Side) -> str | None:
    if not old.model.has_fit(name):
        return say("only the new side has a fit")
    if not new.model.has_fit(name):
        return say("only the old side has a fit")
    before, after = (side.model.groups[name].direction for side in (old, new))
    if comparable(name, before, after):
        return None
    message = say("its velocities differ in direction: old, {old}; new, {new}")
    return say(message, old=DIRECTIONS[before], new=DIRECTIONS[after])


def groups_compared(old: Side, new: Side) -> tuple[list[Compared], list[Row]]:
    """Also each fitted group that cannot be compared, with the reason."""
    compared = []
    left_out = []
    for name in new.model.groups | old.model.groups:
        if not (old.model.has_fit(name) or new.model.has_fit(name)):
            continue
        if reason := _why_not_compared(name, old, new):
            left_out.append({"group": name, "reason": reason})
        else:
            compared.append(Compared(name, old, new))
    return compared, left_out


def percent_change(old: float | None, new: float | None) -> float | None:
    return 100 * (new / old - 1) if old and new else None


def _both_values(was: _Value, now: _Value) -> Row:
    return {
        "old_cm_s": was.cm_s,
        "new_cm_s": now.cm_s,
        "change_cm_s": now.cm_s - was.cm_s,
        "change_percent": percent_change(was.cm_s, now.cm_s),
        "old_extrapolated": was.is_extrapolated,
        "new_extrapolated": now.is_extrapolated,
        "old_upper_bound_cm_s": was.bound_cm_s,
        "new_upper_bound_cm_s": now.bound_cm_s,
        "old_required_energy_kn_m": was.energy_kn_m,
        "new_required_energy_kn_m": now.energy_kn_m,
        "energy_change_percent": percent_change(was.energy_kn_m, now.energy_kn_m),
    }


def side_by_side(group: Compared) -> Iterator[Row]:
    """At each size and coverage. The design velocity is each side's own, at its own coverage."""
    old = group.old
    new = group.new
    coverages = sorted({*old.params.all_coverages, *new.params.all_coverages, new.design_coverage})
    former = [old.design_coverage if one == new.design_coverage else one for one in coverages]
    for size in group.sizes:
        before = group.values(old, size, former)
        after = group.values(new, size, coverages)
        for coverage, old_coverage, was, now in zip(coverages, former, before, after, strict=True):
            yield {
                "group": group.name,
                "size": size,
                "size_index": group.size_index,
                "coverage": coverage,
                **_both_values(was, now),
                "old_coverage": old_coverage,
                "is_design": coverage == new.design_coverage,
            }


def has_moved(row: Row) -> bool:
    return not math.isclose(row["old_cm_s"], row["new_cm_s"], rel_tol=_LEAST_CHANGE)


def _relative_change(row: Row, name: str) -> float:
    """The magnitude. A value that comes or goes counts as a whole."""
    old, new = (row[f"{side}_{name}"] or 0 for side in ("old", "new"))
    return float(abs(new - old) / max(old, new)) if old != new else 0


def change_besides_velocity(row: Row) -> float:
    return max(_relative_change(row, one) for one in ("upper_bound_cm_s", "required_energy_kn_m"))


def has_moved_otherwise(row: Row) -> bool:
    return not has_moved(row) and change_besides_velocity(row) > ROUNDING


def is_extrapolated(row: Row) -> bool:
    return bool(row["old_extrapolated"] or row["new_extrapolated"])


def largest_changes(moved: list[Row]) -> list[Row]:
    """Each group's largest rise and largest fall of the design velocity, the largest first."""
    leading = [row for row in moved if row["is_design"] and not is_extrapolated(row)]
    # A change of scatter or coverage is the same at every size, and then the largest ship leads.
    leading.sort(key=lambda row: (round(abs(row["change_percent"]), 6), row["size"]), reverse=True)
    found: dict[tuple[str, bool], Row] = {}
    for row in leading:
        found.setdefault((row["group"], row["change_percent"] > 0), row)
    return list(found.values())
