"""The options of `berthing fender`, checked, and the fleet that they describe."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from berthing._engineering.fleet import Fleet, SizeLaw
from berthing._language.checks import require_between, require_known, require_positive
from berthing._language.errors import BerthingError
from berthing._language.names import code_name
from berthing._language.text import joined, say
from berthing._model.fleets import PUBLISHED_TYPES, published_fleets
from berthing._model.stored import Model
from berthing._stats.lognormal import Lognormal


@dataclass(frozen=True, kw_only=True)
class FenderQuestion:
    ship_type: str
    dwt_mean: float | None
    dwt_sd: float | None
    calls: Path | None
    energy: float | None
    failure_probability: float | None
    velocity_model: str
    method: str | None
    berth: str | None
    distribution: str
    design_dwt: float | None
    draught_adjustment: bool
    cm: float | None
    ce: float | None
    displacement_per_dwt: float | None
    berthings_per_year: float | None
    service_life: float | None
    draws: int | None
    seed: int | None

    def __post_init__(self) -> None:
        names = "dwt_mean energy design_dwt displacement_per_dwt berthings_per_year service_life"
        require_positive(**{name: getattr(self, name) for name in names.split()})
        require_positive(dwt_sd=self.dwt_sd or None)
        require_known(say("method"), self.chosen_method, ("form", "monte-carlo"))
        require_known(say("velocity model"), self.velocity_model, ("dataset", "published"))
        for name, low, high in (
            ("failure_probability", 0, 1),
            ("cm", 0.999, 10),
            ("ce", 0, 1.001),
            ("draws", 999, 1e9 + 1),
            ("seed", -1, 2**63),
        ):
            require_between(name, getattr(self, name), low, high)
        if clashes := [*self._clashes_of_the_fleet(), *self._clashes_of_the_method()]:
            raise BerthingError(joined(clashes))

    def _clashes_of_the_fleet(self) -> Iterator[str]:
        if (self.energy is None) == (self.failure_probability is None):
            yield say("Give either an energy or a failure probability.")
        moments = sum(value is not None for value in (self.dwt_mean, self.dwt_sd))
        if moments != (0 if self.calls else 2):
            yield say("Give the fleet as --dwt-mean and --dwt-sd, as --gt, or as --calls FILE.")
        if self.draught_adjustment and (self.design_dwt is None or self.calls):
            yield say(
                "--draught-adjustment needs --design-dwt, and no --calls (they have their "
                "draughts)."
            )

    def _clashes_of_the_method(self) -> Iterator[str]:
        if self.method == "form" and self._needs_simulation:
            yield say(
                "--calls, --draught-adjustment, --draws and --seed need --method monte-carlo."
            )
        if self.velocity_model == "published" and (self.berth or self.distribution != "lognormal"):
            yield say("--berth and --distribution need --velocity-model dataset.")
        if (self.berthings_per_year is None) != (self.service_life is None):
            yield say("Give --berthings-per-year and --service-life together.")

    @property
    def _needs_simulation(self) -> bool:
        return bool(self.calls or self.draught_adjustment or self.draws or self.seed is not None)

    @property
    def chosen_method(self) -> str:
        return self.method or ("monte-carlo" if self._needs_simulation else "form")


def mass_model(question: FenderQuestion, model: Model, study: Path) -> tuple[Fleet, list[str]]:
    """The papers' variables where they have them. Nothing else is borrowed but the fender's z."""
    ship_type = question.ship_type
    warnings = []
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
                    ship_type=code_name(ship_type),
                )
            )
        needed = {"--cm": question.cm, "--ce": question.ce, "--displacement-per-dwt": per_dwt}
        if missing := [option for option, value in needed.items() if value is None]:
            raise BerthingError(
                say(
                    "The papers give no mass model for {ship_type}. Give {options}; `berthing "
                    "design` computes Cm and Ce.",
                    ship_type=code_name(ship_type),
                    options=joined(missing, say(" and ")),
                )
            )
    for name, value, exponent, label in (
        ("displacement", per_dwt, 1, say("Displacement per DWT")),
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
