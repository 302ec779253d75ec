"""The result, which leads the answer and the report. page/content.js makes the same rows."""

from collections.abc import Sequence

from berthing._fender_design import words
from berthing._fender_design.checks.berth import Berth, Case
from berthing._fender_design.checks.trials import Trial
from berthing._fender_design.method.quantities import QUANTITIES, digits, with_unit
from berthing._fender_design.sheets.content import Rows, origin_of
from berthing._language.numbers import chance, share
from berthing._language.text import joined, listed, say


def _fact(name: str, value: float | None) -> Rows:
    return [] if value is None else [[QUANTITIES[name].label, with_unit(name, value)]]


def _of(text: str, case: Case, cases: Sequence[Case]) -> str:
    return say(words.FOR_SHIP, reason=text, ship=case.ship.name) if len(cases) > 1 else text


def rating_name(case: Case) -> str:
    return "required_rating_kn_m" if case.has_makers_factors else "required_energy_kn_m"


def heavier_rows(governing: Case, cases: Sequence[Case]) -> Rows:
    """For each ship that would then need more than the governing one does."""
    rows = []
    for case in cases:
        makers = case.values["required_rating_kn_m"] / case.values["required_energy_kn_m"]
        for one in (one for one in case.ship.references if one.displacement_t):
            rating = makers * one.required_energy_kn_m
            if rating > governing.values["required_rating_kn_m"]:
                energy = digits("required_rating_kn_m", rating)
                text = say(words.HEAVIER_ENERGY, displacement=one.displacement_t, energy=energy)
                rows.append([words.HEAVIER_RESULT, _of(text, case, cases)])
    return rows


def overload(cases: Sequence[Case]) -> str:
    """The highest that is known."""
    known = [(case.reliability, case) for case in cases if case.reliability]
    if not known:
        return words.NOT_KNOWN
    check, case = max(known, key=lambda one: one[0].failure_probability)
    probability = _of(chance(check.failure_probability), case, cases)
    return say(words.PER_BERTHING, probability=probability, n=check.n, sites=check.n_sites)


def verdict(berth: Berth, trial: Trial) -> str:
    if trial.passes:
        return words.PASSES
    return joined([words.NONE_PASSES if berth.is_listed else words.FAILS, *trial.reasons], "\n")


def not_made(trial: Trial) -> str:
    return listed(one.check.label for one in trial.outcomes if one.not_made)


def _of_the_fender(berth: Berth, trial: Trial, cases: Sequence[Case]) -> Rows:
    label = words.NEAREST if berth.is_listed and not trial.passes else words.FENDER
    return [
        [label, trial.fender.name or ""],
        *_fact("fender_energy_kn_m", trial.highest("fender_energy_kn_m")),
        [words.VERDICT, verdict(berth, trial)],
        [words.OVERLOAD, overload(cases)],
        [words.NOT_MADE, not_made(trial)],
        *_fact("design_reaction_kn", trial.highest("design_reaction_kn")),
        *_fact("hull_pressure_kpa", trial.highest("hull_pressure_kpa")),
    ]


def _allowance(case: Case) -> Rows:
    allowable = case.values.get("allowable_velocity_m_s")
    covered = case.ship.evidence.coverage_of(allowable)
    return [
        *_fact("allowable_velocity_m_s", allowable),
        [words.ALLOWABLE_COVERAGE, "" if covered is None else share(covered)],
    ]


def result_rows(berth: Berth, governing: Case, cases: Sequence[Case]) -> Rows:
    ship = governing.ship
    is_alone = len(cases) == 1
    velocity = ship.inputs["velocity_m_s"]
    rows = [
        *_fact(rating_name(governing), governing.values["required_rating_kn_m"]),
        [words.GOVERNING, "" if is_alone else joined([ship.name or "", ship.text], ": ")],
        *_fact("energy_kn_m", governing.values["energy_kn_m"]),
        [
            QUANTITIES["velocity_m_s"].label,
            joined([with_unit("velocity_m_s", velocity.value), origin_of(velocity)], "\n"),
        ],
        [
            words.VELOCITY_COVERAGE,
            words.NOT_KNOWN if ship.coverage is None else share(ship.coverage),
        ],
        *heavier_rows(governing, cases),
        *(_of_the_fender(berth, berth.shown, cases) if berth.shown else []),
        *(_allowance(governing) if is_alone else []),
    ]
    return [[label, text] for label, text in rows if text]
