"""A whole berth: its ships, its fenders, and the choice. page/checks.js follows the same steps."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from berthing._config.design_inputs import INPUTS
from berthing._fender_design import words
from berthing._fender_design.checks.catalogue import Product
from berthing._fender_design.checks.declared import (
    CHECKS,
    ENERGY,
    LEAST_STIFFNESS_KN_M2,
    OF_EACH_PAIR,
    OF_THE_FENDER,
)
from berthing._fender_design.checks.trials import Pair, Trial, trials
from berthing._fender_design.method.quantities import Input
from berthing._fender_design.method.rules import Findings
from berthing._fender_design.ships.reliability import ReliabilityCheck, reliability_check
from berthing._fender_design.ships.solve import ALWAYS_WANTED, Ship
from berthing._language.text import joined, listed, say

WITH_ANY_FENDER = ("utilisation", "allowable_velocity_m_s", "design_reaction_kn")
SHOWN_IF_KNOWN = ("shear_kn", "hull_pressure_kpa")
ONE_FOR_A_BERTH = ("structure", "fender_spacing_m")
MOST_NAMED = 5


@dataclass(frozen=True)
class Case:
    """One ship with the fender that the report is about, if there is one.

    `inputs` and `steps` are those that its results rest on.
    """

    pair: Pair
    inputs: dict[str, Input]
    steps: dict[str, str]
    reliability: ReliabilityCheck | None
    warnings: list[str]
    sources: list[str]

    @property
    def ship(self) -> Ship:
        return self.pair.ship

    @property
    def values(self) -> dict[str, float]:
        return self.pair.values

    @property
    def has_makers_factors(self) -> bool:
        return self.values["required_rating_kn_m"] != self.values["required_energy_kn_m"]


def _distinct(texts: Sequence[str]) -> list[str]:
    return list(dict.fromkeys(filter(None, texts)))


def _is_swapped(fender: Product) -> bool:
    energy, reaction = fender.size
    return 0 < reaction**3 / energy**2 < LEAST_STIFFNESS_KN_M2


@dataclass(frozen=True)
class Berth:
    """`is_listed` says that the fenders are a list to choose from, and not one that was given.

    `list_file` is where that list was read.
    """

    ships: list[Ship]
    fenders: list[Product]
    is_listed: bool
    list_file: Path | None = None

    @cached_property
    def shared(self) -> list[str]:
        """The inputs that several ships were all given. It is no fault that one needs none."""
        if len(self.ships) == 1:
            return []
        return [name for name in INPUTS if all(ship.found.is_given(name) for ship in self.ships)]

    @cached_property
    def _by_energy(self) -> list[Ship]:
        return sorted(self.ships, key=lambda ship: -ship.values["required_rating_kn_m"])

    @cached_property
    def trials(self) -> list[Trial]:
        return trials(self.fenders, self._by_energy)

    @cached_property
    def chosen(self) -> Trial | None:
        return next((trial for trial in self.trials if trial.passes), None)

    @cached_property
    def shown(self) -> Trial | None:
        """The chosen one. Or the one with enough energy and the fewest faults, or the largest."""
        if self.chosen or not self.trials:
            return self.chosen
        enough = [one for one in self.trials if not one.fails(ENERGY)]
        return min(enough, key=lambda one: one.faults, default=self.trials[-1])

    def _used(self, pair: Pair) -> set[str]:
        wanted = [*ALWAYS_WANTED]
        if pair.values["required_rating_kn_m"] != pair.values["required_energy_kn_m"]:
            wanted.append("required_rating_kn_m")
        if self.shown:
            wanted += [*WITH_ANY_FENDER, *SHOWN_IF_KNOWN]
            wanted += [name for check in filter(pair.makes, CHECKS) for name in check.quantities]
        return pair.calculation.behind(wanted)

    def _inputs(self, ship: Ship) -> dict[str, Input]:
        origin = ("tabulated", words.FROM_LIST) if self.is_listed else ("given", "")
        of_fender = self.shown.fender.values if self.shown else {}
        return ship.inputs | {name: Input(value, *origin) for name, value in of_fender.items()}

    def _case(self, ship: Ship) -> Case:
        pair = self.shown.pair_of(ship) if self.shown else Pair.of(ship, None)
        found = Findings(ship.found.values | pair.values, self._inputs(ship), used=self._used(pair))
        if self.shown:
            found.follow(OF_THE_FENDER if ship is self._by_energy[0] else ())
            found.follow(OF_EACH_PAIR)
        if self.list_file:
            found.sources.append(
                say("Fenders: the user's catalogue, {file}.", file=self.list_file.name)
            )
        reliability = reliability_check(ship.evidence, pair.values)
        unused = [name for name in unused_inputs(ship, found.used) if name not in self.shared]
        return Case(
            pair,
            {
                name: found.inputs[name]
                for name in INPUTS
                if name in found.used & found.inputs.keys()
            },
            {name: text for name, text in pair.calculation.steps.items() if name in found.used},
            reliability,
            _distinct([*ship.found.warnings, *found.warnings, *map(_unused, unused)]),
            _distinct([*ship.found.sources, *found.sources]),
        )

    @cached_property
    def cases(self) -> list[Case]:
        return [self._case(ship) for ship in self.ships]

    @property
    def governing(self) -> Case:
        return self.case_of(self._by_energy[0])

    def case_of(self, ship: Ship) -> Case:
        return next(case for case in self.cases if case.ship is ship)

    @property
    def sources(self) -> list[str]:
        return _distinct([source for case in self.cases for source in case.sources])

    def _unused_by_all(self) -> list[str]:
        unused = [unused_inputs(case.ship, case.inputs) for case in self.cases]
        return [_unused(name) for name in self.shared if all(name in names for names in unused)]

    def _differing(self) -> list[str]:
        sideways = [ship for ship in self.ships if ship.values["approach"] == "side"]
        return [
            say(words.DIFFER, label=INPUTS[name].label)
            for name in ONE_FOR_A_BERTH
            if len({ship.values[name] for ship in sideways}) > 1
        ]

    def _swapped(self) -> list[str]:
        names = [fender.name or words.FENDER for fender in self.fenders if _is_swapped(fender)]
        if more := len(names[MOST_NAMED:]):
            names[MOST_NAMED:] = [say(words.AND_MORE, count=more)]
        return [say(words.SWAPPED, names=listed(names))] if names else []

    def _namesakes(self) -> list[str]:
        name = self.shown.fender.name if self.shown else None
        count = sum(fender.name == name for fender in self.fenders)
        return [say(words.SAME_FENDER_NAME, name=name)] if count > 1 else []

    @property
    def own_warnings(self) -> list[str]:
        """Those that are about no one ship."""
        return [*self._swapped(), *self._namesakes(), *self._differing(), *self._unused_by_all()]

    @property
    def warnings(self) -> list[str]:
        """A warning of several ships stands once, after their names."""
        names: dict[str, list[str]] = {}
        for case in self.cases:
            for warning in case.warnings:
                names.setdefault(warning, []).append(case.ship.name or "")
        if len(self.ships) == 1:
            return [*self.own_warnings, *names]
        return self.own_warnings + [joined([listed(of), text], ": ") for text, of in names.items()]


def _unused(name: str) -> str:
    return say(words.UNUSED, label=INPUTS[name].label)


def unused_inputs(ship: Ship, used: Collection[str]) -> list[str]:
    """The given numbers that no result rests on. Loa only serves defaults, so it is never one."""
    given = [name for name, one in INPUTS.items() if one.symbol and ship.found.is_given(name)]
    given += ["parallel_ratio"] if ship.found.values["wants_pari"] else []
    return [name for name in given if name not in used and name != "loa_m"]
