"""Nagao 2003's fender tables, recomputed."""

from functools import partial

from berthing._engineering.fleet import VARIABLES, Fleet, conventional_design
from berthing._engineering.form import form
from berthing._engineering.partial_factors import (
    TrialDesign,
    calibrate,
    target_index,
    trial_designs,
)
from berthing._model.fleets import FORM_TABLES, VARIABLE_TABLES, published_fleets
from berthing._publications.ledger import Ledger
from berthing._tables.csv_files import Row

# Per ship type: its partial factors, trial designs and calibrated factors.
_TABLES = {
    "container": (
        "table5_container_partial_factors",
        "table7_container_trial_designs",
        "table9_container_calibrated_factors",
    ),
    "cargo": (
        "table6_general_cargo_partial_factors",
        "table8_general_cargo_trial_design",
        "table10_general_cargo_calibrated_factors",
    ),
}
Trials = dict[float, TrialDesign]


def _title(name: str) -> str:
    return f"Table {name.split('_')[0].removeprefix('table')}"


def _near(
    ledger: Ledger, where: str, group: str, row: Row, column: str, value: float, limit: float
) -> None:
    place = (_title(where), group, column)
    ledger.compare(place, row[column], value, tolerance=limit, cause="rounded_inputs")


def _form_row(ledger: Ledger, name: str, row: Row, fleet: Fleet) -> None:
    size = float(row["design_dwt_t"])
    others = float(row["displacement_confidence_pct"])
    group = f"{size:g} DWT {others:g}%"
    near = partial(_near, ledger, name, group, row)
    design = conventional_design(fleet, size, float(row["velocity_confidence_pct"]), others)
    found = form(fleet, float(row["fender_energy_kn_m"]))
    near("fender_energy_kn_m", design["energy_kn_m"], 0.7)
    near("beta", found.beta, 0.005)
    near("failure_probability", found.failure_probability, 0.0003)
    for variable in VARIABLES[1:]:
        near(f"alpha_{variable}", found.sensitivities[variable], 0.0001)
    place = (_title(name), group, "alpha_z")
    alpha = found.sensitivities["z"]
    ledger.compare(place, row["alpha_z"], alpha, tolerance=0.0015, cause="quality_deviation")


def _factors(ledger: Ledger, name: str, ship_type: str, trials: Trials, index: float) -> None:
    for row in ledger.cells(name):
        variable = row["variable"]
        size = row["design_dwt_t"]
        trial = trials[float(size)] if size else next(iter(trials.values()))
        group = " ".join(filter(None, (ship_type, variable, size)))
        near = partial(_near, ledger, name, group, row)
        near("partial_factor", trial.factors(index)[variable], 0.001)
        if "alpha" in row:
            near("alpha", trial.sensitivities[variable], 0.0015 if variable == "z" else 0.001)


def _trial(ledger: Ledger, name: str, row: Row, trial: TrialDesign, index: float) -> None:
    near = partial(_near, ledger, name, f"{row['design_dwt_t']} DWT", row)
    values = trial.design_values(index)
    found = trial.reliability(index)
    for variable in VARIABLES[:-1]:
        near(f"design_value_{variable}", values[variable], 0.001)
    near("design_value_dwt_t", values["dwt"], 1)
    near("fender_energy_kn_m", found.energy_kn_m, 0.6)
    near("beta", found.beta, 0.003)
    near("failure_probability", found.failure_probability, 0.0003)


def _ship_type(ledger: Ledger, ship_type: str) -> None:
    variables = VARIABLE_TABLES[ship_type]
    factors, designs, calibrated = _TABLES[ship_type]
    for row in ledger.cells(variables):
        group = " ".join(filter(None, (ship_type, row["variable"], row["design_dwt_t"])))
        for column in ("mean", "standard_deviation"):
            place = (_title(variables), group, column)
            text = row[column]
            ledger.compare(place, text, float(text), cause="input", fed_in=True)

    fleets = published_fleets(ship_type)
    cases = ledger.cells(FORM_TABLES[ship_type])
    for row in cases:
        _form_row(ledger, FORM_TABLES[ship_type], row, fleets[float(row["design_dwt_t"])])
    sized = [(float(row["design_dwt_t"]), float(row["fender_energy_kn_m"])) for row in cases]
    trials = trial_designs((size, fleets[size], energy) for size, energy in sized)

    first = ledger.cells(factors)[0]
    last = ledger.cells(calibrated)[0]
    target = float(first["target_beta"])
    index = float(last["calibrated_target_beta"])
    ours = target_index(form(fleets[size], energy).beta for size, energy in sized)
    _near(ledger, factors, ship_type, first, "target_beta", ours, 0.003)
    _factors(ledger, factors, ship_type, trials, target)
    for row in ledger.cells(designs):
        _trial(ledger, designs, row, trials[float(row["design_dwt_t"])], target)
    # The calibration is made on the trial designs, so it takes the tolerance of their indices.
    _near(
        ledger,
        calibrated,
        ship_type,
        last,
        "calibrated_target_beta",
        calibrate(trials, target),
        0.003,
    )
    _factors(ledger, calibrated, ship_type, trials, index)


def compare_nagao2003() -> Ledger:
    ledger = Ledger("nagao2003")
    for ship_type in _TABLES:
        _ship_type(ledger, ship_type)
    for name, column in (
        ("table14_natural_periods", "computed_period_s"),
        ("table15_pier_displacements", "computed_displacement_m"),
    ):
        for row in ledger.cells(name):
            group = " ".join(
                filter(None, (row["berth"], row.get("ship_name"), row.get("contact_no")))
            )
            quantity = " ".join(filter(None, (column, row["fixity"], row["inverse_beta_case"])))
            ledger.cannot((_title(name), group, quantity), row[column], "pier_inputs")
    return ledger
