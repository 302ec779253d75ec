"""One proposal, held against the measurements and against the main result."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple, Protocol

import numpy as np

from berthing._config.params import MAIN, Params
from berthing._model.choice import Choice, choose
from berthing._model.groups import Group
from berthing._model.proposal import Proposal, comparable
from berthing._model.stored import Model, round_sizes
from berthing._stats.arrays import Array


class Ships(Protocol):
    """The standard ships of a design, as `_fender_design.default_ships` has them."""

    def required_energy_kn_m(
        self, ship_type: str, size: float, velocity_m_s: float, *, end_on: bool = False
    ) -> float | None: ...


class Worst(NamedTuple):
    """The least coverage over the measured sizes, and how many berthings lie above a proposal.

    `size` is None for a curve that covers the same share everywhere.
    """

    coverage: float
    size: float | None
    n_compared: int
    n_above: int


def main_curve(model: Model, proposed: Proposal) -> Choice | None:
    name = proposed.name
    if model.has_fit(name) and comparable(name, proposed.direction, model.groups[name].direction):
        return choose(model, name)
    return None


@dataclass(frozen=True)
class Review:
    """One proposal, and the main result's curve where that is in the same direction.

    A curve covers its own rows by construction, so the main result's rows and fit judge it. Steps
    are judged by the candidate's own, and so is a curve that cannot be set against the main one.
    """

    proposed: Proposal
    main: Choice | None
    own_rows: Group | None
    main_rows: Group | None
    params: Params
    ships: Ships

    @property
    def _is_judged_by_main(self) -> bool:
        return self.main is not None and not self.proposed.steps

    @property
    def judge(self) -> Choice | None:
        return self.main if self._is_judged_by_main else self.proposed.choice

    def sizes(self) -> list[float]:
        """The main result's sizes where there are rows, so that no curve is extrapolated."""
        own = self.proposed.choice
        found = []
        if own:
            usual = round_sizes(*(self.main or own).group.sizes)
            found = [size for size in usual if own.covers(size)] or round_sizes(*own.group.sizes)
        if not (edges := [step.size_to for step in self.proposed.steps]):
            return found
        return sorted({*edges, *(size for size in found if size <= edges[-1])})

    def _ends(self, judge: Choice) -> Iterator[tuple[float, float]]:
        """Size and velocity at both ends of the curve or of each step, within the measured sizes.

        Coverage only rises or only falls between them.
        """
        smallest, largest = judge.group.sizes
        for step in self.proposed.steps:
            if step.size_from < largest and smallest <= step.size_to:
                yield max(step.size_from, smallest), step.velocity_m_s
                yield min(step.size_to, largest), step.velocity_m_s
        if (own := self.proposed.choice) and not self.proposed.steps:
            for size in sorted({smallest, largest, *own.group.sizes}):
                if own.covers(size) and judge.covers(size):
                    yield size, self.proposed.velocity_m_s(size)

    def _velocities_m_s(self, sizes: Array) -> Array:
        """Of many ships at once. NaN where nothing is proposed."""
        own = self.proposed.choice
        if own and not self.proposed.steps:
            smallest, largest = own.group.sizes
            curve = own.curve.quantile(1, self.proposed.curve_coverage) * sizes**own.curve.beta
            return np.where((smallest <= sizes) & (sizes <= largest), curve, np.nan)
        edges = [step.size_to for step in self.proposed.steps]
        velocities = np.array([*(step.velocity_m_s for step in self.proposed.steps), np.nan])
        return velocities[np.searchsorted(edges, sizes.round(3))]

    def worst(self) -> Worst | None:
        judge = self.judge
        rows = self.main_rows if self._is_judged_by_main else self.own_rows
        if judge is None or rows is None:
            return None
        ends = [
            (round(judge.curve.coverage(size, velocity), 6), size)
            for size, velocity in self._ends(judge)
        ]
        if not ends:
            return None
        least, size = min(ends)
        most, _ = max(ends)
        measured = rows.measured
        proposed = self._velocities_m_s(measured.sizes)
        return Worst(
            coverage=least,
            size=size if self.proposed.steps or least < most else None,
            n_compared=int(np.isfinite(proposed).sum()),
            n_above=int((measured.velocities.round(9) > proposed).sum()),
        )

    def energy_kn_m(self, size: float, velocity_m_s: float | None) -> float | None:
        if velocity_m_s is None or self.proposed.direction == "both":
            return None
        end_on = self.proposed.direction == "longitudinal"
        return self.ships.required_energy_kn_m(
            self.proposed.name, size, velocity_m_s, end_on=end_on
        )

    def main_m_s(self, size: float) -> float | None:
        if self.proposed.candidate == MAIN or not (self.main and self.main.covers(size)):
            return None
        return self.main.curve.quantile(size, self.params.design.coverage)

    def achieved_coverage(self, size: float) -> float | None:
        if self.judge is None or not self.judge.covers(size):
            return None
        return self.judge.curve.coverage(size, self.proposed.velocity_m_s(size))
