"""The papers' fender designs, under their own velocities and under the dataset's."""

import os
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

import numpy as np

from berthing._config.params import Fender
from berthing._dataset.printed import printed
from berthing._engineering.energy import GRAVITY_M_S2
from berthing._engineering.fleet import Fleet, conventional_design
from berthing._engineering.form import form, form_design
from berthing._engineering.monte_carlo import Simulation, run_together
from berthing._engineering.partial_factors import calibrate, target_index, trial_designs
from berthing._engineering.service_life import service_life_probability
from berthing._language.errors import BerthingError
from berthing._model.choice import choose
from berthing._model.fleets import FORM_TABLES, PUBLISHED_TYPES, DatasetVelocity, published_fleets
from berthing._model.stored import Model
from berthing._stats import normal
from berthing._tables.csv_files import Row, records
from berthing._tables.designs import (
    ConventionalFender,
    FenderCurvePoint,
    FenderDesign,
    FenderFactor,
    FenderSimulation,
    SkippedFender,
)
from berthing._tables.results import Results

PUBLISHED = "published"
_CURVE_DEVIATES = np.linspace(0.5, 3.75, 14)


@dataclass(frozen=True)
class Case:
    """One ship type's fleets with one velocity model."""

    ship_type: str
    name: str
    fleets: dict[float, Fleet]
    dwt_range: tuple[float, float] | None = None
    lasting_share: float = 0.0


def _cases(model: Model, settings: Fender) -> tuple[list[Case], list[SkippedFender]]:
    """A case whose fit or berth is gone, as after excluding a campaign, is listed as skipped."""
    papers = {name: published_fleets(name) for name in PUBLISHED_TYPES}
    cases, skipped = [Case(name, PUBLISHED, fleets) for name, fleets in papers.items()], []
    for wanted in dict.fromkeys(settings.cases):
        other = wanted.distribution if wanted.distribution != "lognormal" else None
        name = " ".join(filter(None, ("dataset", wanted.berth, other)))
        try:
            choice = choose(model, wanted.ship_type, wanted.berth, wanted.distribution)
        except BerthingError as error:
            skipped.append(
                SkippedFender(ship_type=wanted.ship_type, case=name, reason=error.message)
            )
            continue
        velocity = DatasetVelocity(choice, model.tonnage(wanted.ship_type))
        fleets = {size: velocity.applied_to(one) for size, one in papers[wanted.ship_type].items()}
        cases.append(Case(wanted.ship_type, name, fleets, velocity.dwt_range, choice.lasting_share))
    return sorted(cases, key=lambda case: PUBLISHED_TYPES.index(case.ship_type)), skipped


def _reliability(case: Case, settings: Fender) -> tuple[list[FenderDesign], list[FenderFactor]]:
    """Nagao's designs checked by FORM, and his partial factors recalibrated to his target."""
    cases = records(printed("nagao2003", FORM_TABLES[case.ship_type]))
    target = target_index(row["beta"] for row in cases)
    energies = [(float(row["design_dwt_t"]), row["fender_energy_kn_m"]) for row in cases]
    trials = trial_designs((size, case.fleets[size], energy) for size, energy in energies)
    index = calibrate(trials, target)
    berthings = settings.berthings_per_year * settings.service_life_years
    designs, factors = [], []
    for size, trial in trials.items():
        # The first row of each size is the baseline: 95% for velocity and 75% for the rest.
        found = form(trial.fleet, next(energy for dwt, energy in energies if dwt == size))
        plain, calibrated = trial.reliability(target), trial.reliability(index)
        outside = 100 * trial.fleet.dwt.share_outside(*case.dwt_range) if case.dwt_range else None
        life, fast = service_life_probability(
            Simulation(trial.fleet, 0, 0), found.energy_kn_m, berthings, case.lasting_share
        )
        designs.append(
            FenderDesign(
                ship_type=case.ship_type,
                case=case.name,
                design_dwt=size,
                energy_kn_m=found.energy_kn_m,
                safety_index=found.beta,
                failure_probability=found.failure_probability,
                outside_fit_percent=outside,
                service_life_probability=life,
                fast_berth_probability=fast,
                expected_failures=berthings * found.failure_probability,
                target_index=target,
                target_energy_kn_m=form_design(trial.fleet, normal.cdf(-target)).energy_kn_m,
                trial_energy_kn_m=plain.energy_kn_m,
                trial_index=plain.beta,
                calibrated_energy_kn_m=calibrated.energy_kn_m,
                reached_index=calibrated.beta,
            )
        )
        factors += [
            FenderFactor(
                ship_type=case.ship_type,
                case=case.name,
                design_dwt=size,
                variable=name,
                mean=trial.fleet.moments()[name][0],
                sensitivity=trial.sensitivities[name],
                partial_factor=factor,
                calibrated_index=index,
                calibrated_factor=trial.factors(index)[name],
            )
            for name, factor in trial.factors(target).items()
        ]
    return designs, factors


def _simulated(case: Case, designs: list[Row], settings: Fender) -> list[FenderSimulation]:
    """Ueda's printed designs: the exceedance of each, and the energy for the allowed one."""
    variants = [(row, limit) for row in designs for limit in (None, row["design_dwt_t"])]
    runs = [
        (
            Simulation(case.fleets[row["design_dwt_t"]], settings.draws, settings.seed, limit),
            row["fender_energy_tf_m"] * GRAVITY_M_S2,
        )
        for row, limit in variants
    ]
    results = run_together(runs, settings.allowed_exceedance) if runs else []
    return [
        FenderSimulation(
            ship_type=case.ship_type,
            case=case.name,
            design_dwt=row["design_dwt_t"],
            draught_adjusted=limit is not None,
            energy_kn_m=found.energy_kn_m,
            failure_probability=found.probability,
            standard_error=found.standard_error,
            allowed_exceedance=settings.allowed_exceedance,
            required_energy_kn_m=allowed.energy_kn_m,
            safety_factor=allowed.energy_kn_m / (row["berthing_energy_tf_m"] * GRAVITY_M_S2),
        )
        for (row, limit), (found, allowed) in zip(variants, results, strict=True)
    ]


def fender_tables(model: Model, settings: Fender) -> Results:
    cases, skipped = _cases(model, settings)
    solved = [_reliability(case, settings) for case in cases]
    ueda = records(printed("ueda2000", "table2_conventional_design"))
    at_95 = [design for design in ueda if design["velocity_confidence_pct"] == 95]
    containers = [case for case in cases if case.ship_type == "container"]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        simulated = list(pool.map(lambda case: _simulated(case, at_95, settings), containers))
    fleets = [(case, size, fleet) for case in cases for size, fleet in case.fleets.items()]
    return {
        FenderDesign: [row for designs, _ in solved for row in designs],
        FenderFactor: [row for _, factors in solved for row in factors],
        FenderSimulation: [row for rows in simulated for row in rows],
        ConventionalFender: [
            ConventionalFender(
                ship_type=case.ship_type,
                case=case.name,
                design_dwt=size,
                coverage=p,
                **conventional_design(fleet, size, p, 75),
            )
            for case, size, fleet in fleets
            for p in sorted({design["velocity_confidence_pct"] for design in ueda})
        ],
        FenderCurvePoint: [
            FenderCurvePoint(
                ship_type=case.ship_type,
                case=case.name,
                design_dwt=size,
                failure_probability=p,
                energy_kn_m=form_design(fleet, p).energy_kn_m,
            )
            for case, size, fleet in fleets
            for p in (normal.cdf(-deviate) for deviate in _CURVE_DEVIATES)
        ],
        SkippedFender: skipped,
    }
