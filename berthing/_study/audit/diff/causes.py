"""Why the design velocities moved: the new side is fitted again without one cause at a time.

Causes act on each other, so they need not sum. Where any of several would have made a change, none
shows it when it is taken away. Each is therefore also applied to the old side alone.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from berthing._config import paths
from berthing._language.errors import BerthingError
from berthing._language.text import say
from berthing._provenance.fingerprints import checksum
from berthing._study.audit.diff.refits import Refits, Velocities, agree, stored_velocities
from berthing._study.audit.diff.sides import Side
from berthing._study.audit.diff.velocities import Compared, percent_change
from berthing._tables.csv_files import Row

_BY_PARAMETERS = ("included", "excluded")
_NO_FIT = say("Without it, this group would have no fit in the same direction.")
_NOT_REPRODUCED = say("The stored rows and parameters do not give the stored fit.")
_STALE = say("Some of these results are stale, so its share cannot be told.")


class Cause(NamedTuple):
    """`name` is a campaign's, or else the same as `kind`."""

    name: str
    kind: str


_PARAMETERS = Cause("parameters", "parameters")
_UNEXPLAINED = Cause("unexplained", "unexplained")


class _Change(NamedTuple):
    before: Velocities | None = None
    after: Velocities | None = None

    def percent_at(self, size: float) -> float | None:
        if self.before is None or self.after is None:
            return None
        return percent_change(self.before[size], self.after[size])


def _row(cause: Cause, **found: object) -> Row:
    empty = ("group", "size", "size_index", "change_percent", "alone_percent", "reason")
    return {"cause": cause.name, "kind": cause.kind} | dict.fromkeys(empty) | found


def _rows(cause: Cause, group: Compared, undone: _Change, alone: _Change, why: str) -> list[Row]:
    """None where the cause moved nothing. `why` is the reason, if `undone` is not known."""
    if agree(*undone) and (None in alone or agree(*alone)):
        return []
    return [
        _row(
            cause,
            group=group.name,
            size=size,
            size_index=group.size_index,
            change_percent=undone.percent_at(size),
            alone_percent=alone.percent_at(size),
            reason=why if None in undone else None,
        )
        for size in group.shared_sizes
    ]


@dataclass(frozen=True)
class Causes(Refits):
    """`changed_campaigns` are those whose rows differ, for whatever reason."""

    changed_campaigns: set[str]
    has_other_parameters: bool

    def _was_corrected(self, campaign: str) -> bool:
        """Rows also differ where the parameters select or convert them otherwise."""
        if campaign not in self.changed_campaigns:
            return False
        sides = (self.old, self.new)
        if len({checksum(side.study.folder, [paths.RAW / campaign]) for side in sides}) > 1:
            return True
        is_vouched = all(side.standing.vouches_for("raw data") for side in sides)
        params = self.new.params
        return not is_vouched and self.old.rows.are_those_of(params, params.selection)

    @cached_property
    def _campaigns(self) -> list[Cause]:
        before, after = (set(side.rows.campaigns.index) for side in (self.old, self.new))
        kinds = dict.fromkeys(filter(self._was_corrected, before & after), "corrected")
        for name in after - before:
            kinds[name] = "included" if name in self.old.params.exclude_campaigns else "added"
        for name in before - after:
            kinds[name] = "excluded" if name in self.new.params.exclude_campaigns else "removed"
        return [Cause(name, kinds[name]) for name in sorted(kinds)]

    @cached_property
    def _with_all(self) -> dict[str, Velocities]:
        """Only of the groups whose refit gives the stored velocities."""
        refits = self.of([], self.new)
        return {
            group.name: refits[group.name]
            for group in self.groups
            if agree(refits.get(group.name), stored_velocities(group, self.new))
        }

    @cached_property
    def _with_none(self) -> dict[str, Velocities]:
        return self.of([one.name for one in self._campaigns], self.old)

    def _with_only(self, campaigns: list[str], settings: Side) -> dict[str, Velocities]:
        others = [one.name for one in self._campaigns if one.name not in campaigns]
        try:
            return self.of(others, settings)
        except BerthingError:  # it may need a raw table that the main measure does not
            return {}

    def _measured(self, cause: Cause) -> Iterator[Row]:
        if cause == _PARAMETERS:
            campaigns = [one.name for one in self._campaigns if one.kind in _BY_PARAMETERS]
            without = self.of(campaigns, self.old)
            only = self._with_only(campaigns, self.new)
        else:
            without = self.of([cause.name], self.new)
            only = self._with_only([cause.name], self.old)
        for group in self.groups:
            name = group.name
            undone = _Change(without.get(name), self._with_all.get(name))
            alone = _Change(self._with_none.get(name), only.get(name))
            if undone.after is None:
                yield from _rows(cause, group, undone, _Change(), _NOT_REPRODUCED)
            else:
                yield from _rows(cause, group, undone, alone, _NO_FIT)

    @property
    def _last_cause(self) -> Cause:
        """What is left when the campaigns and the parameters are accounted for."""
        if self.old.standing.release != self.new.standing.release:
            return Cause("release", "release")
        before, after = (side.standing.fingerprints for side in (self.old, self.new))
        for kind, part in (("code", "code"), ("published_tables", "published tables")):
            if before and after and before.get(part) != after.get(part):
                return Cause(kind, kind)
        return _UNEXPLAINED

    def _remainder(self, cause: Cause) -> Iterator[Row]:
        """The old code is never run. With every other cause undone, what differs is its doing."""
        is_current = self.old.standing.is_current and self.new.standing.is_current
        for group in self.groups:
            left = _Change(stored_velocities(group, self.old), self._with_none.get(group.name))
            if group.name not in self._with_all:
                yield from _rows(cause, group, _Change(), _Change(), _NOT_REPRODUCED)
            elif is_current or cause == _UNEXPLAINED or agree(*left):
                yield from _rows(cause, group, left, left, _NOT_REPRODUCED)
            else:
                yield from _rows(cause, group, _Change(), _Change(), _STALE)

    def rows(self) -> Iterator[Row]:
        """A cause that moved nothing, or cannot be measured at all, has one row with no group."""
        last = self._last_cause
        parameters = [_PARAMETERS] if self.has_other_parameters else []
        for cause in (*self._campaigns, *parameters, last):
            try:
                found = list(self._remainder(cause) if cause == last else self._measured(cause))
            except BerthingError as error:
                found = [_row(cause, reason=error.message)]
            if cause == _UNEXPLAINED:
                yield from (row for row in found if row["change_percent"])
            else:
                yield from found or [_row(cause, change_percent=0.0, alone_percent=0.0)]
