"""The answers of `design` and `project`."""

import math
from dataclasses import dataclass

from berthing._answers.readable import Readable, hidden, optional
from berthing._fender_design.checks.berth import Berth, Case
from berthing._fender_design.checks.declared import CHECKS, ENERGY
from berthing._fender_design.checks.trials import Outcome, Pair, Trial
from berthing._fender_design.method.quantities import Input, digits
from berthing._fender_design.sheets import content, terminal
from berthing._fender_design.ships.reliability import ReliabilityCheck
from berthing._fender_design.ships.solve import MeasuredAngles, Reference
from berthing._language.layout import Block
from berthing._language.text import joined, say


@dataclass(frozen=True)
class CheckResult:
    """`status` is passes, fails, partly_made, not_made or not_applicable.

    `value` and `limit` are those of the worst `ship`. `needs` names the inputs that were missing.
    """

    code: str
    status: str
    ship: str | None
    value: float | None
    limit: float | None
    needs: list[str]
    not_made_for: list[str]


@dataclass(frozen=True)
class CheckedFender:
    """`suffices` is the check of energy alone, and `passes` says that no check stands against it.

    The forces and `utilisation` are the highest over the ships. `reasons` say why it fails.
    """

    name: str | None
    energy_kn_m: float
    reaction_kn: float | None
    design_reaction_kn: float | None
    utilisation: float
    suffices: bool
    passes: bool
    shear_kn: float | None
    hull_pressure_kpa: float | None
    checks: list[CheckResult]
    reasons: list[str]


@dataclass(frozen=True, kw_only=True)
class Design(Readable):
    """A conventional fender design for one ship, with the evidence for its velocity.

    `coverage` is that of `velocity_m_s`, or None where no measurement fits. `upper_bound_m_s`
    bounds the curve's velocity, also where another is given. `velocity_from` is given, curve,
    practice, step or a reference's code. `required_rating_kn_m` is `required_energy_kn_m` after the
    maker's factors. `inputs` marks each input as given, tabulated, assumed or fitted, and
    `calculated` has every step's result. `fender` is the given one or the chosen one; where none of
    a list passes, it is the nearest.
    """

    name: str | None = optional()
    ship_type: str
    tonnage: float
    tonnage_kind: str
    ship: str
    project: str | None
    method: str
    structure: str
    approach: str
    loading: str
    candidate: str | None
    velocity_m_s: float
    velocity_from: str
    coverage: float | None
    upper_bound_m_s: float | None
    in_use_m_s: list[float] | None
    displacement_t: float
    lpp_m: float
    beam_m: float
    draft_m: float
    cb: float
    cm: float
    ce: float
    energy_kn_m: float
    required_energy_kn_m: float
    required_rating_kn_m: float
    fender: CheckedFender | None
    allowable_velocity_m_s: float | None
    allowable_coverage: float | None
    inputs: dict[str, Input]
    calculated: dict[str, float]
    references: list[Reference]
    angles: MeasuredAngles | None
    reliability: ReliabilityCheck | None
    sources: list[str]
    sheet: str | None = optional()
    _text: list[Block] = hidden()
    _why_it_fails: str | None = hidden()

    def _blocks(self) -> list[Block]:
        return self._text + terminal.wrote(self.sheet)

    def _failure(self) -> str | None:
        return self._why_it_fails


@dataclass(frozen=True, kw_only=True)
class Project(Readable):
    """A berth for several ships. After `new`, only `created` is filled.

    `required_energy_kn_m` is the catalogue energy that the governing ship needs after all factors.
    `fenders` rise in energy, and `chosen` is the name of the first that passes.
    """

    project: str | None = None
    ships: list[Design]
    governing_ship: str | None = None
    required_energy_kn_m: float | None = None
    chosen: str | None = None
    fenders: list[CheckedFender]
    sheet: str | None = optional()
    created: str | None = optional()
    _text: list[Block] = hidden()

    def _blocks(self) -> list[Block]:
        return self._text + terminal.wrote(self.sheet)

    def _failure(self) -> str | None:
        if self.fenders and self.chosen is None:
            return say("No fender of the list passes every check.")
        return None


def _finite(value: float | None) -> float | None:
    """JSON has no infinity, which is the pressure of a panel that misses the hull."""
    return None if value is None or math.isinf(value) else value


def _check_result(outcome: Outcome) -> CheckResult:
    check = outcome.check
    worst = outcome.worst
    values = worst.values if worst else {}
    # A contact has no demand: its height is the value, and it must be above zero.
    value = values.get(check.demand or check.capacity)
    return CheckResult(
        code=check.code,
        status=outcome.status,
        ship=worst.ship.name if worst else None,
        value=_finite(value),
        limit=values.get(check.capacity) if check.demand else None,
        needs=outcome.needs,
        not_made_for=[pair.ship.name for pair in outcome.not_made if pair.ship.name],
    )


def checked_fender(trial: Trial) -> CheckedFender:
    values = trial.fender.values
    return CheckedFender(
        name=trial.fender.name,
        energy_kn_m=values["fender_energy_kn_m"],
        reaction_kn=values.get("fender_reaction_kn"),
        design_reaction_kn=trial.highest("design_reaction_kn"),
        utilisation=trial.highest("utilisation") or 0,
        suffices=not trial.fails(ENERGY),
        passes=trial.passes,
        shear_kn=trial.highest("shear_kn"),
        hull_pressure_kpa=_finite(trial.highest("hull_pressure_kpa")),
        checks=[_check_result(outcome) for outcome in trial.outcomes],
        reasons=trial.reasons,
    )


def _fender_of(berth: Berth, pair: Pair) -> CheckedFender | None:
    """Against this ship alone."""
    if berth.shown is None:
        return None
    if len(berth.ships) == 1:
        return checked_fender(berth.shown)
    outcomes = [Outcome.of(check, [pair]) for check in CHECKS]
    return checked_fender(Trial(berth.shown.fender, [pair], outcomes, []))


def why_no_fender(berth: Berth) -> str | None:
    """Where another list would help. A spacing that is too wide for the ship is not its fault."""
    nearest = berth.shown
    if not berth.is_listed or nearest is None:
        return None
    if nearest.fails(ENERGY):
        return say(
            "No fender in the catalogue suffices: {required} kN·m is required, and its largest has "
            "{largest} kN·m.",
            required=digits("required_rating_kn_m", berth.governing.values["required_rating_kn_m"]),
            largest=digits("fender_energy_kn_m", nearest.fender.values["fender_energy_kn_m"]),
        )
    if nearest.escaped or any(one.check.code != "spacing_by_length" for one in nearest.failed):
        return joined([say("No fender of the list passes every check."), *nearest.reasons], "\n")
    return None


_AS_CALCULATED = (
    *("method", "structure", "approach", "loading", "velocity_m_s", "displacement_t"),
    *("lpp_m", "beam_m", "draft_m", "cb", "cm", "ce"),
    *("energy_kn_m", "required_energy_kn_m", "required_rating_kn_m"),
)


def design_of(berth: Berth, case: Case, project: str | None) -> Design:
    ship = case.ship
    evidence = ship.evidence
    allowable = case.values.get("allowable_velocity_m_s")
    return Design(
        **{name: ship.values[name] for name in _AS_CALCULATED},
        ship_type=evidence.ship_type,
        tonnage=evidence.tonnage.value,
        tonnage_kind="domestic_gt" if evidence.tonnage.kind == "gt" else evidence.tonnage.kind,
        ship=ship.text,
        project=project,
        candidate=ship.values.get("candidate"),
        velocity_from=ship.adopted,
        coverage=ship.coverage,
        upper_bound_m_s=evidence.bound_m_s,
        in_use_m_s=list(evidence.in_use_m_s) if evidence.in_use_m_s else None,
        fender=_fender_of(berth, case.pair),
        allowable_velocity_m_s=allowable,
        allowable_coverage=evidence.coverage_of(allowable),
        inputs=case.inputs,
        calculated={name: case.values[name] for name in case.steps if case.values[name] < math.inf},
        references=ship.references,
        angles=ship.angles,
        reliability=case.reliability,
        sources=content.sources(case.sources, [case]),
        version=evidence.basis.study.version,
        warnings=case.warnings,
        _text=terminal.of_a_ship(berth, case, project),
    )
