"""A fender's failure probability, or the energy that an allowed probability needs."""

import math
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from berthing._answers import caveats
from berthing._answers.arguments import File, Folder, public
from berthing._answers.reading import reading_of
from berthing._answers.sizes import both_tonnages, given_size
from berthing._answers.study import Study, open_study, type_code
from berthing._engineering.fleet import conventional_design
from berthing._engineering.form import form, form_design
from berthing._engineering.monte_carlo import Simulation
from berthing._engineering.service_life import service_life_probability
from berthing._language.checks import require_between
from berthing._language.errors import UsageError
from berthing._language.numbers import tonnage
from berthing._language.text import say
from berthing._model.choice import choose
from berthing._model.fleets import DatasetVelocity
from berthing._questions.fender.answer import Fender
from berthing._questions.fender.options import FenderQuestion, mass_model
from berthing._questions.user_tables import read_calls
from berthing._stats import normal
from berthing._stats.lognormal import Lognormal
from berthing._surveys.reading import Reading


def _solve(question: FenderQuestion, simulation: Simulation) -> Fender:
    energy = question.energy
    allowed = question.failure_probability
    fleet = simulation.fleet
    how: dict[str, Any] = {
        "method": question.chosen_method,
        "velocity_model": question.velocity_model,
        "_energy_sought": energy is None,
    }
    if question.chosen_method == "form":
        found = form(fleet, energy) if energy else form_design(fleet, allowed or math.nan)
        return Fender(
            energy_kn_m=found.energy_kn_m,
            beta=found.beta,
            failure_probability=found.failure_probability,
            sensitivities=found.sensitivities,
            **how,
        )
    (counted,) = simulation.run(energy_kn_m=energy, probability=allowed)
    probability = counted.probability
    draws = counted.draws
    rough = say(
        "{failed:,.0f} of {draws:,} draws failed, so the estimate is rough. Raise --draws, or "
        "use FORM.",
        failed=probability * draws,
        draws=draws,
    )
    return Fender(
        energy_kn_m=counted.energy_kn_m,
        beta=-normal.quantile(probability) if 0 < probability < 1 else None,
        failure_probability=probability,
        standard_error=counted.standard_error,
        draws=draws,
        seed=simulation.seed,
        warnings=[rough] if min(probability, 1 - probability) * draws < 100 else [],
        **how,
    )


def _simulation(
    question: FenderQuestion, reading: Reading, study: Study
) -> tuple[Simulation, list[str]]:
    """With the papers' velocities."""
    params = study.params
    calls = None
    fleet, warnings = mass_model(question, study.model, study.folder)
    if question.calls:
        calls, notes = read_calls(question.calls, reading, question.ship_type, params.ship_types)
        warnings += notes
    elif question.dwt_mean:
        require_between(
            "dwt_mean",
            question.dwt_mean,
            *params.ship_types[question.ship_type].plausible_dwt,
            ends=True,
        )
        fleet = replace(fleet, dwt=Lognormal.from_moments(question.dwt_mean, question.dwt_sd or 0))
    seed = params.fender.seed if question.seed is None else question.seed
    adjust_from = question.design_dwt if question.draught_adjustment else None
    draws = question.draws or params.fender.draws
    return Simulation(fleet, draws, seed, adjust_from, calls), warnings


def _with_our_velocities(
    question: FenderQuestion, simulation: Simulation, velocity: DatasetVelocity
) -> Fender:
    choice = velocity.choice
    low, high = velocity.dwt_range
    outside = simulation.fleet.dwt.share_outside(low, high)
    typical_dwt = simulation.fleet.dwt.mean
    if calls := simulation.calls:
        outside = float(np.mean((calls.dwt < low - 0.5) | (calls.dwt > high + 0.5)))
        typical_dwt = float(np.median(calls.dwt))
    size = typical_dwt * velocity.tonnage.size_per_dwt
    caveats.require_plausible(choice, size)
    found = _solve(question, simulation)
    in_use = choice.model.range_in_use(choice.name, size)
    warnings = (
        caveats.of_the_rows(choice)
        + caveats.of_the_berths(choice)
        + caveats.of_the_size(choice, size)
    )
    if outside >= 0.0005:
        warnings.append(
            say(
                "{share:.1%} of the fleet lies outside the fit's sizes ({range}), where the "
                "velocity is extrapolated.",
                share=outside,
                range=choice.size_range,
            )
        )
    if found.failure_probability < 1 / choice.sample.n:
        warnings.append(
            say(
                "This probability lies in the tail beyond what {n} berthings can show.",
                n=choice.sample.n,
            )
        )
    return replace(
        found,
        share_outside_fit=outside,
        in_use_m_s=list(in_use) if in_use else None,
        warnings=warnings + found.warnings,
    )


def _answer(question: FenderQuestion, reading: Reading, study: Study) -> Fender:
    simulation, warnings = _simulation(question, reading, study)
    if question.velocity_model == "dataset":
        choice = choose(study.model, question.ship_type, question.berth, question.distribution)
        velocity = DatasetVelocity(choice, study.model.tonnage(question.ship_type))
        simulation = replace(simulation, fleet=velocity.applied_to(simulation.fleet))
        found = _with_our_velocities(question, simulation, velocity)
        lasting = choice.lasting_share
        warnings = study.warnings + warnings
    else:
        found = _solve(question, simulation)
        lasting = 0.0
    if question.design_dwt:
        nominal = conventional_design(simulation.fleet, question.design_dwt, 95, 75)[
            "berthing_energy_kn_m"
        ]
        found = replace(
            found, nominal_energy_kn_m=nominal, safety_factor=found.energy_kn_m / nominal
        )
    if question.berthings_per_year and question.service_life:
        count = question.berthings_per_year * question.service_life
        each = found.failure_probability
        life, fast = service_life_probability(simulation, found.energy_kn_m, count, lasting)
        found = replace(
            found,
            service_life_berthings=count,
            service_life_probability=life,
            fast_berth_probability=fast if lasting else None,
            independent_probability=1 - (1 - each) ** count,
            expected_failures=count * each,
        )
    return replace(found, version=study.version, warnings=warnings + found.warnings)


@public
def fender(
    ship_type: str,
    *,
    dwt_mean: float | None = None,
    dwt_sd: float | None = None,
    gt: float | None = None,
    gt_sd: float | None = None,
    gt_kind: str | None = None,
    calls: File | None = None,
    energy: float | None = None,
    failure_probability: float | None = None,
    velocity_model: str = "dataset",
    method: str | None = None,
    berth: str | None = None,
    distribution: str = "lognormal",
    design_dwt: float | None = None,
    draught_adjustment: bool = False,
    cm: float | None = None,
    ce: float | None = None,
    displacement_per_dwt: float | None = None,
    berthings_per_year: float | None = None,
    service_life: float | None = None,
    draws: int | None = None,
    seed: int | None = None,
    study: Folder = None,
    **options: Any,
) -> Fender:
    """The failure probability of a fender of `energy` kN·m, or the energy for
    `failure_probability`.

    The fleet is lognormal in DWT or GT, or is a file of `calls`. `options` say how that is read.
    """
    opened = open_study(study)
    notes = []
    name = type_code(ship_type, opened.model.tonnages)
    factors = opened.model.tonnage(name)
    if gt is not None:
        kind, _ = given_size(dwt_mean, gt, gt_kind)
        to_dwt = factors.factor(kind, "dwt") or 1
        dwt_mean = gt * to_dwt
        dwt_sd = (dwt_sd or 0) if gt_sd is None else gt_sd * to_dwt
        notes = [
            say(
                "{given} was converted to {size}.",
                given=tonnage(gt, kind),
                size=tonnage(dwt_mean, "dwt"),
            )
        ]
        notes += both_tonnages(factors, kind, gt)
        notes += caveats.of_plain_gt(opened.model, name) if gt_kind is None else []
    elif gt_sd is not None:
        raise UsageError(say("--gt-sd goes with --gt."))
    question = FenderQuestion(
        ship_type=name,
        dwt_mean=dwt_mean,
        dwt_sd=dwt_sd,
        calls=Path(calls) if calls else None,
        energy=energy,
        failure_probability=failure_probability,
        velocity_model=velocity_model,
        method=method,
        berth=berth,
        distribution=distribution,
        design_dwt=design_dwt,
        draught_adjustment=draught_adjustment,
        cm=cm,
        ce=ce,
        displacement_per_dwt=displacement_per_dwt,
        berthings_per_year=berthings_per_year,
        service_life=service_life,
        draws=draws,
        seed=seed,
    )
    found = _answer(question, reading_of(options | {"gt_kind": gt_kind}), opened)
    return replace(found, warnings=notes + found.warnings)
