"""The papers' fender designs, under their own velocities and under the dataset's."""

import os
from concurrent.futures import ThreadPoolExecutor
from itertools import chain

import numpy as np

from berthing._analysis.fender_cases import Case, SkippedFender, fender_cases
from berthing._analysis.fender_reliability import FenderDesign, FenderFactor, reliability
from berthing._config.params import Fender
from berthing._dataset.printed import printed
from berthing._engineering.energy import GRAVITY_M_S2
from berthing._engineering.fleet import conventional_design
from berthing._engineering.form import form_design
from berthing._engineering.monte_carlo import Simulation, run_together
from berthing._language.text import say
from berthing._model.stored import Model
from berthing._stats import normal
from berthing._tables.csv_files import Row, records
from berthing._tables.declare import column, result
from berthing._tables.results import Results

_CURVE_DEVIATES = np.linspace(0.5, 3.75, 14)


@result("fender_monte_carlo", say("Ueda's designs by Monte Carlo"))
class FenderSimulation:
    ship_type: str
    case: str
    design_dwt: float
    draught_adjusted: bool = column(say("Draught adjusted"), "code")
    energy_kn_m: float
    failure_probability: float
    standard_error: float = column(say("Standard error"), "significant")
    allowed_exceedance: float = column(say("Allowed exceedance"), "probability")
    required_energy_kn_m: float = column(say("Energy for the allowed exceedance"), "count")
    safety_factor: float = column(say("Safety factor"), 2)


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


@result("fender_conventional", say("Conventional designs (other factors at 75%)"))
class ConventionalFender:
    ship_type: str
    case: str
    design_dwt: float
    coverage: float = column(
        say("Coverage"), "exact", say("Coverage of the design velocity"), unit="%"
    )
    displacement_t: float
    velocity_m_s: float
    cm: float = column(say("Virtual mass coefficient"), 2)
    ce: float
    berthing_energy_kn_m: float = column(say("Berthing energy"), "count")
    energy_kn_m: float


def _conventional(case: Case, coverages: list[float]) -> list[ConventionalFender]:
    return [
        ConventionalFender(
            ship_type=case.ship_type,
            case=case.name,
            design_dwt=size,
            coverage=coverage,
            **conventional_design(fleet, size, coverage, 75),
        )
        for size, fleet in case.fleets.items()
        for coverage in coverages
    ]


@result("fender_curves", say("Failure probability against the fender's energy"))
class FenderCurvePoint:
    ship_type: str
    case: str
    design_dwt: float
    failure_probability: float
    energy_kn_m: float


def _curves(case: Case) -> list[FenderCurvePoint]:
    probabilities = [normal.cdf(-deviate) for deviate in _CURVE_DEVIATES]
    return [
        FenderCurvePoint(
            ship_type=case.ship_type,
            case=case.name,
            design_dwt=size,
            failure_probability=probability,
            energy_kn_m=form_design(fleet, probability).energy_kn_m,
        )
        for size, fleet in case.fleets.items()
        for probability in probabilities
    ]


def fender_tables(model: Model, settings: Fender) -> Results:
    cases, skipped = fender_cases(model, settings)
    designs, factors = zip(*(reliability(case, settings) for case in cases), strict=True)
    ueda = records(printed("ueda2000", "table2_conventional_design"))
    coverages = sorted({design["velocity_confidence_pct"] for design in ueda})
    at_95 = [design for design in ueda if design["velocity_confidence_pct"] == 95]
    containers = [case for case in cases if case.ship_type == "container"]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        simulated = list(pool.map(lambda case: _simulated(case, at_95, settings), containers))
    return {
        FenderDesign: chain(*designs),
        FenderFactor: chain(*factors),
        FenderSimulation: chain(*simulated),
        ConventionalFender: chain(*(_conventional(case, coverages) for case in cases)),
        FenderCurvePoint: chain(*map(_curves, cases)),
        SkippedFender: skipped,
    }
