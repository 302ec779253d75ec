"""The reliability check that follows a conventional design."""

from dataclasses import dataclass, replace
from pathlib import Path

from berthing._engineering.fleet import Fleet, SizeLaw
from berthing._engineering.form import form, form_design
from berthing._fender_design import words
from berthing._fender_design.evidence import Evidence
from berthing._fender_design.quantities import digits
from berthing._language.errors import BerthingError
from berthing._language.numbers import chance
from berthing._language.text import joined, say
from berthing._model.fleets import published_fleets
from berthing._stats.lognormal import Lognormal


@dataclass(frozen=True)
class ReliabilityCheck:
    """Probabilities are per berthing of the design ship. `energy_kn_m` is the fender's, or else the
    required one.
    """

    energy_kn_m: float
    beta: float
    failure_probability: float
    allowed_probability: float
    needed_energy_kn_m: float
    explanation: str


def papers_fleet(study: Path = Path()) -> Fleet:
    """Only its fender's quality is used, which is the same for every ship type."""
    return next(iter(published_fleets("container", study).values()))


def reliability_check(evidence: Evidence, values: dict[str, float]) -> ReliabilityCheck | None:
    if (choice := evidence.choice) is None:
        return None

    def fixed(value: float) -> SizeLaw:
        return SizeLaw(Lognormal.from_moments(value), 0)

    ship = replace(
        papers_fleet(evidence.study.folder),
        dwt=Lognormal.from_moments(evidence.size),
        velocity=choice.curve,
        displacement=fixed(values["displacement_t"]),
        added_mass=fixed(values["cm"]),
        eccentricity=fixed(values["ce"] * values["cs"] * values["cc"]),
    )
    energy = values.get("fender_energy_kn_m", values["required_energy_kn_m"])
    allowed, n = evidence.study.params.fender.allowed_exceedance, choice.sample.n
    try:
        found, needed = form(ship, energy), form_design(ship, allowed).energy_kn_m
    except BerthingError:  # no design point
        return None
    result = say(
        words.RELIABILITY,
        energy=digits("energy_kn_m", energy),
        probability=chance(found.failure_probability),
        allowed=allowed,
        needed=digits("energy_kn_m", needed),
    )
    tail = say(words.IN_THE_TAIL, n=n) if min(allowed, found.failure_probability) < 1 / n else ""
    return ReliabilityCheck(
        energy,
        found.beta,
        found.failure_probability,
        allowed,
        needed,
        joined([result, tail, words.WHY_IT_DIFFERS]),
    )
