"""A fender's failure probability, or the energy that an allowed probability needs."""

import math
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np

from berthing._answers.user_tables import read_calls
from berthing._engineering.fleet import Fleet, SizeLaw, conventional_design, probability_over
from berthing._engineering.form import form, form_design
from berthing._engineering.monte_carlo import Calls, Simulation
from berthing._intake.reading import Reading
from berthing._model.choice import choose
from berthing._model.fleets import PUBLISHED_TYPES, DatasetVelocity, published_fleets
from berthing._model.stored import Model, load_model
from berthing._params.schema import load_params
from berthing._provenance.fingerprints import stale_warnings
from berthing._stats import normal
from berthing._stats.lognormal import Lognormal
from berthing._words.checks import require_between, require_positive
from berthing._words.errors import BerthingError
from berthing._words.text import say


@dataclass(frozen=True, kw_only=True)
class FenderQuestion:
    """The options of `berthing fender`."""

    ship_type: str
    dwt_mean: float | None = None
    dwt_sd: float | None = None
    calls: Path | None = None
    energy: float | None = None
    failure_probability: float | None = None
    velocity_model: str = "dataset"
    method: str | None = None
    berth: str | None = None
    distribution: str = "lognormal"
    design_dwt: float | None = None
    draught_adjustment: bool = False
    cm: float | None = None
    ce: float | None = None
    displacement_per_dwt: float | None = None
    berthings_per_year: float | None = None
    service_life: float | None = None
    draws: int | None = None
    seed: int | None = None
    reading: Reading = field(default_factory=Reading)

    def __post_init__(self) -> None:
        names = "dwt_mean energy design_dwt displacement_per_dwt berthings_per_year service_life"
        require_positive(**{name: getattr(self, name) for name in names.split()})
        require_positive(dwt_sd=self.dwt_sd or None)
        for name, low, high in (
            ("failure_probability", 0, 1),
            ("cm", 0.999, 10),
            ("ce", 0, 1.001),
            ("draws", 999, 1e9 + 1),
            ("seed", -1, 2**63),
        ):
            if (value := getattr(self, name)) is not None:
                require_between(name.replace("_", " "), value, low, high)
        has_moments = [self.dwt_mean is not None, self.dwt_sd is not None]
        rules = {
            "Give the fleet as --dwt-mean and --dwt-sd, or as --calls FILE.": (
                any(has_moments) if self.calls else not all(has_moments)
            ),
            say(
                "--draught-adjustment needs --design-dwt, and no --calls (they have their "
                "draughts)."
            ): (self.draught_adjustment and (self.design_dwt is None or self.calls)),
            say("--calls, --draught-adjustment, --draws and --seed need --method monte-carlo."): (
                self.method == "form" and self._needs_simulation
            ),
            say("--berth and --distribution need --velocity-model dataset."): (
                self.velocity_model == "published"
                and (self.berth or self.distribution != "lognormal")
            ),
            say("Give --berthings-per-year and --service-life together."): (
                (self.berthings_per_year is None) != (self.service_life is None)
            ),
        }
        if broken := [rule for rule, is_broken in rules.items() if is_broken]:
            raise BerthingError(" ".join(broken))

    @property
    def _needs_simulation(self) -> bool:
        return bool(self.calls or self.draught_adjustment or self.draws or self.seed is not None)

    @property
    def chosen_method(self) -> str:
        return self.method or ("monte-carlo" if self._needs_simulation else "form")


def _mass_model(question: FenderQuestion, model: Model, study: Path) -> tuple[Fleet, list[str]]:
    """The papers' variables where they have them. Nothing else is borrowed but the fender's z."""
    ship_type, warnings = question.ship_type, []
    in_papers = ship_type in PUBLISHED_TYPES
    fleet = next(iter(published_fleets(ship_type if in_papers else "container", study).values()))
    per_dwt = question.displacement_per_dwt
    if not in_papers:
        per_dwt = per_dwt or model.tonnage(ship_type).displacement_per_dwt
        if question.velocity_model == "published":
            raise BerthingError(
                say(
                    "The papers model only container and cargo ships. For {ship_type}, use "
                    "--velocity-model dataset.",
                    ship_type=ship_type,
                )
            )
        needed = {"--cm": question.cm, "--ce": question.ce, "--displacement-per-dwt": per_dwt}
        if missing := [option for option, value in needed.items() if value is None]:
            raise BerthingError(
                say(
                    "The papers give no mass model for {ship_type}. Give {join}; `berthing energy` "
                    "computes Cm and Ce from a ship's dimensions.",
                    ship_type=ship_type,
                    join=" and ".join(missing),
                )
            )
    for name, value, exponent, label in (
        ("displacement", per_dwt, 1, "Displacement per DWT"),
        ("added_mass", question.cm, 0, "Cm"),
        ("eccentricity", question.ce, 0, "Ce"),
    ):
        if value is not None:
            law: dict[str, Any] = {name: SizeLaw(Lognormal.from_moments(value), exponent)}
            fleet = replace(fleet, **law)
            warnings.append(
                say(
                    "{label} is taken as {value:.4g} for every ship, without scatter.",
                    label=label,
                    value=value,
                )
            )
    return fleet, warnings


def _solve(question: FenderQuestion, simulation: Simulation) -> tuple[dict[str, Any], list[str]]:
    energy, allowed = question.energy, question.failure_probability or math.nan
    if question.chosen_method == "form":
        fleet = simulation.fleet
        found = form(fleet, energy) if energy else form_design(fleet, allowed)
        return {
            "energy_kn_m": found.energy_kn_m,
            "beta": found.beta,
            "failure_probability": found.failure_probability,
            "sensitivities": found.sensitivities,
        }, []
    (counted,) = simulation.run(energy_kn_m=energy, probability=question.failure_probability)
    probability, warnings = counted.probability, []
    if min(probability, 1 - probability) * counted.draws < 100:
        warnings.append(
            f"{probability * counted.draws:,.0f} of {counted.draws:,} draws failed, so the "
            "estimate is rough. Raise --draws, or use FORM."
        )
    return {
        "energy_kn_m": counted.energy_kn_m,
        "beta": -normal.quantile(probability) if 0 < probability < 1 else None,
        "failure_probability": probability,
        "standard_error": counted.standard_error,
        "draws": counted.draws,
        "seed": simulation.seed,
    }, warnings


def _share_outside(fleet: Fleet, calls: Calls | None, limits: tuple[float, float]) -> float:
    if calls is None:
        return fleet.dwt.share_outside(*limits)
    return float(np.mean((calls.dwt < limits[0] - 0.5) | (calls.dwt > limits[1] + 0.5)))


def answer_fender(question: FenderQuestion, study: Path) -> dict[str, Any]:
    model, params, ship_type = load_model(study), load_params(study), question.ship_type
    tonnage = model.tonnage(ship_type)
    fleet, warnings = _mass_model(question, model, study)
    calls = None
    if question.calls:
        calls, notes = read_calls(question.calls, question.reading, ship_type, params.ship_types)
        warnings += notes
    elif question.dwt_mean:
        low, high = params.ship_types[ship_type].plausible_dwt
        require_between(f"dwt mean for {ship_type}", question.dwt_mean, low - 1, high + 1)
        fleet = replace(fleet, dwt=Lognormal.from_moments(question.dwt_mean, question.dwt_sd or 0))

    result: dict[str, Any] = {
        "method": question.chosen_method,
        "velocity_model": question.velocity_model,
    }
    rows = None
    if question.velocity_model == "dataset":
        choice = choose(model, ship_type, question.berth, question.distribution)
        velocity, rows = DatasetVelocity(choice, tonnage), choice.n
        fleet = velocity.applied_to(fleet)
        outside = result["share_outside_fit"] = _share_outside(fleet, calls, velocity.dwt_range)
        warnings = stale_warnings(study) + warnings
        warnings += [
            caveat.text() for caveat in choice.caveats if caveat.code != "approximate_bound"
        ]
        if outside >= 0.0005:
            warnings.append(
                say(
                    "{outside:.1%} of the fleet lies outside the fit's sizes ({size_range}), where "
                    "the velocity is extrapolated.",
                    outside=outside,
                    size_range=choice.size_range,
                )
            )

    simulation = Simulation(
        fleet,
        question.draws or params.fender.draws,
        params.fender.seed if question.seed is None else question.seed,
        question.design_dwt if question.draught_adjustment else None,
        calls,
    )
    solved, notes = _solve(question, simulation)
    result, probability = solved | result, solved["failure_probability"]
    if rows and probability < 1 / rows:
        notes.append(
            say(
                "This probability lies in the tail beyond what {rows} berthings can show.",
                rows=rows,
            )
        )
    if question.design_dwt:
        nominal = conventional_design(fleet, question.design_dwt, 95, 75)["berthing_energy_kn_m"]
        result |= {"nominal_energy_kn_m": nominal, "safety_factor": result["energy_kn_m"] / nominal}
    if question.berthings_per_year and question.service_life:
        berthings = question.berthings_per_year * question.service_life
        result["service_life_probability"] = probability_over(berthings, probability)
        result["expected_failures"] = berthings * probability
    return result | {"warnings": warnings + notes}
