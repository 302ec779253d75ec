"""Nagao's designs checked by FORM, and his partial factors recalibrated to his target."""

from typing import NamedTuple

from berthing._analysis.fender_cases import Case
from berthing._config.params import Fender
from berthing._dataset.printed import printed
from berthing._engineering.form import form, form_design
from berthing._engineering.monte_carlo import Simulation
from berthing._engineering.partial_factors import (
    TrialDesign,
    calibrate,
    target_index,
    trial_designs,
)
from berthing._engineering.service_life import service_life_probability
from berthing._language.text import say
from berthing._model.fleets import FORM_TABLES
from berthing._stats import normal
from berthing._tables.csv_files import records
from berthing._tables.declare import column, optional, result


class _Indices(NamedTuple):
    """The paper's target safety index, and the one at which its partial factors reach that."""

    target: float
    calibrated: float


@result("fender_designs", say("The published designs under each velocity model"))
class FenderDesign:
    ship_type: str
    case: str
    design_dwt: float
    energy_kn_m: float
    safety_index: float = column(say("Safety index"), 3)
    failure_probability: float
    outside_fit_percent: float | None = optional(say("Fleet outside the fit"), "coverage")
    service_life_probability: float = column(say("Failure in the service life"), "probability")
    expected_failures: float = column(say("Expected failures"), 1)
    target_index: float = column(say("Target index"), 3)
    target_energy_kn_m: float = column(say("Energy for the target"), "count")
    trial_energy_kn_m: float = column(say("Trial design"), "count")
    trial_index: float = column(say("Index of the trial design"), 3)
    calibrated_energy_kn_m: float = column(say("Calibrated design"), "count")
    reached_index: float = column(say("Index of the calibrated design"), 3)
    fast_berth_probability: float = column(say("The same at a fast berth"), "probability")


def _design(
    case: Case,
    size: float,
    trial: TrialDesign,
    energy_kn_m: float,
    indices: _Indices,
    berthings: float,
) -> FenderDesign:
    found = form(trial.fleet, energy_kn_m)
    plain = trial.reliability(indices.target)
    calibrated = trial.reliability(indices.calibrated)
    outside = 100 * trial.fleet.dwt.share_outside(*case.dwt_range) if case.dwt_range else None
    life, fast = service_life_probability(
        Simulation(trial.fleet, 0, 0), found.energy_kn_m, berthings, case.lasting_share
    )
    return FenderDesign(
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
        target_index=indices.target,
        target_energy_kn_m=form_design(trial.fleet, normal.cdf(-indices.target)).energy_kn_m,
        trial_energy_kn_m=plain.energy_kn_m,
        trial_index=plain.beta,
        calibrated_energy_kn_m=calibrated.energy_kn_m,
        reached_index=calibrated.beta,
    )


@result("fender_factors", say("Partial factors, recalibrated to the paper's target"))
class FenderFactor:
    ship_type: str
    case: str
    design_dwt: float
    variable: str = column(say("Variable"), "code")
    mean: float
    sensitivity: float = column(say("Sensitivity"), 3)
    partial_factor: float = column(say("Partial factor"), 3)
    calibrated_index: float = column(say("Calibrated target index"), 3)
    calibrated_factor: float = column(say("Calibrated factor"), 3)


def _factors(case: Case, size: float, trial: TrialDesign, indices: _Indices) -> list[FenderFactor]:
    means = {name: mean for name, (mean, _) in trial.fleet.moments().items()}
    return [
        FenderFactor(
            ship_type=case.ship_type,
            case=case.name,
            design_dwt=size,
            variable=name,
            mean=means[name],
            sensitivity=trial.sensitivities[name],
            partial_factor=factor,
            calibrated_index=indices.calibrated,
            calibrated_factor=trial.factors(indices.calibrated)[name],
        )
        for name, factor in trial.factors(indices.target).items()
    ]


def reliability(case: Case, settings: Fender) -> tuple[list[FenderDesign], list[FenderFactor]]:
    rows = records(printed("nagao2003", FORM_TABLES[case.ship_type]))
    energies = [(float(row["design_dwt_t"]), row["fender_energy_kn_m"]) for row in rows]
    trials = trial_designs((size, case.fleets[size], energy) for size, energy in energies)
    target = target_index(row["beta"] for row in rows)
    indices = _Indices(target, calibrate(trials, target))
    berthings = settings.berthings_per_year * settings.service_life_years
    # The first row of each size is the baseline: 95% for velocity and 75% for the rest.
    baselines = dict(reversed(energies))
    designs: list[FenderDesign] = []
    factors: list[FenderFactor] = []
    for size, trial in trials.items():
        designs.append(_design(case, size, trial, baselines[size], indices, berthings))
        factors += _factors(case, size, trial, indices)
    return designs, factors
