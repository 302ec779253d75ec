"""One fender against every ship. page/checks.js follows the same steps."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from berthing._fender_design import words
from berthing._fender_design.checks.catalogue import Product
from berthing._fender_design.checks.declared import CHECKS, SLACK, Check
from berthing._fender_design.method.expressions import evaluate
from berthing._fender_design.method.formulas import WITH_A_FENDER, Calculation
from berthing._fender_design.method.quantities import QUANTITIES, with_unit
from berthing._fender_design.ships.solve import Ship
from berthing._language.text import listed, say


@dataclass(frozen=True)
class Pair:
    """A ship with a fender."""

    ship: Ship
    calculation: Calculation

    @classmethod
    def of(cls, ship: Ship, fender: Product | None) -> "Pair":
        if fender is None:
            return cls(ship, ship.calculation)
        return cls(ship, ship.calculation.continued(WITH_A_FENDER, fender.values))

    @property
    def values(self) -> dict[str, Any]:
        return self.calculation.values

    def has(self, name: str) -> bool:
        if name == "fender_spacing_m":
            return self.ship.found.is_given(name)
        return name in self.values

    def applies(self, check: Check) -> bool:
        return bool(evaluate(check.applies, self.values))

    def makes(self, check: Check) -> bool:
        return all(map(self.has, check.quantities)) and self.applies(check)

    def passes(self, check: Check) -> bool:
        ratio, _ = self.strain(check)
        return ratio <= 1 + SLACK

    def strain(self, check: Check) -> tuple[float, float]:
        """Demand over capacity. Where that is the same, less capacity is worse."""
        capacity = self.values[check.capacity]
        demand = self.values[check.demand] if check.demand else 0
        return demand / capacity if capacity > 0 else math.inf, -capacity


@dataclass(frozen=True)
class Outcome:
    """One check of one fender. `worst` is of the ships for which it was made."""

    check: Check
    made: list[Pair]
    not_made: list[Pair]

    @classmethod
    def of(cls, check: Check, pairs: Sequence[Pair]) -> "Outcome":
        outcome = cls(check, [], [])
        for pair in pairs:
            if pair.makes(check):
                outcome.made.append(pair)
            elif pair.applies(check):
                outcome.not_made.append(pair)
        return outcome

    @cached_property
    def worst(self) -> Pair | None:
        return max(self.made, key=lambda pair: pair.strain(self.check), default=None)

    @property
    def to_show(self) -> Pair | None:
        """Where no limit was given, a force is still worth showing."""
        demand = self.check.demand or ""
        calculated = [pair for pair in self.not_made if demand in pair.calculation.steps]
        return self.worst or max(calculated, key=lambda pair: pair.values[demand], default=None)

    @cached_property
    def status(self) -> str:
        if self.worst is None:
            return "not_made" if self.not_made else "not_applicable"
        if not self.worst.passes(self.check):
            return "fails"
        return "partly_made" if self.not_made else "passes"

    @property
    def needs(self) -> list[str]:
        return [name for name in self.check.needs if not all(p.has(name) for p in self.not_made)]

    @property
    def needs_in_words(self) -> str:
        return listed(QUANTITIES[name].label for name in self.needs)

    def why_it_fails(self, worst: Pair) -> str:
        check = self.check
        reason = say(words.NO_CONTACT, check=check.label)
        if check.demand:
            value, limit = (with_unit(name, worst.values[name]) for name in check.quantities)
            reason = say(words.EXCEEDS, check=check.label, value=value, limit=limit)
        return (
            say(words.FOR_SHIP, reason=reason, ship=worst.ship.name) if worst.ship.name else reason
        )


@dataclass(frozen=True)
class Trial:
    """`escaped` are the checks that others of the list were held to, and this one could not be."""

    fender: Product
    pairs: list[Pair]
    outcomes: list[Outcome]
    escaped: list[Outcome]

    @property
    def failed(self) -> list[Outcome]:
        return [one for one in self.outcomes if one.status == "fails"]

    def fails(self, check: Check) -> bool:
        return any(one.check is check for one in self.failed)

    @property
    def faults(self) -> int:
        return len({one.check.code for one in (*self.failed, *self.escaped)})

    @property
    def passes(self) -> bool:
        return self.faults == 0

    @cached_property
    def _by_ship(self) -> dict[int, Pair]:
        return {id(pair.ship): pair for pair in self.pairs}

    def pair_of(self, ship: Ship) -> Pair:
        return self._by_ship[id(ship)]

    @property
    def reasons(self) -> list[str]:
        failures = [one.why_it_fails(one.worst) for one in self.failed if one.worst]
        return failures + [
            say(words.LACKS, check=one.check.label, inputs=one.needs_in_words)
            for one in self.escaped
            if one.needs
        ]

    def highest(self, name: str) -> float | None:
        return max((pair.values[name] for pair in self.pairs if name in pair.values), default=None)


def _trial(fender: Product, ships: Sequence[Ship]) -> Trial:
    pairs = [Pair.of(ship, fender) for ship in ships]
    return Trial(fender, pairs, [Outcome.of(check, pairs) for check in CHECKS], [])


def trials(fenders: Sequence[Product], ships: Sequence[Ship]) -> list[Trial]:
    """From the smallest fender up. Where ships strain one alike, the first of them is named."""
    found = [_trial(fender, ships) for fender in sorted(fenders, key=lambda one: one.size)]
    most_made = dict.fromkeys(CHECKS, 0)
    for one in (outcome for trial in found for outcome in trial.outcomes):
        most_made[one.check] = max(most_made[one.check], len(one.made))
    return [
        replace(
            trial, escaped=[one for one in trial.outcomes if len(one.made) < most_made[one.check]]
        )
        for trial in found
    ]
