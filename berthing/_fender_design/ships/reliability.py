"""The reliability check that follows a conventional design."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from berthing._engineering.fleet import SizeLaw
from berthing._engineering.form import form, form_design
from berthing._fender_design import words
from berthing._fender_design.method.quantities import digits
from berthing._fender_design.ships.evidence import Evidence
from berthing._language.errors import BerthingError
from berthing._language.numbers import chance
from berthing._language.text import joined, say
from berthing._stats.lognormal import Lognormal


@dataclass(frozen=True)
class ReliabilityCheck:
    """Probabilities are per berthing of the design ship, by a fit of `n` rows at `n_sites`.

    `energy_kn_m` is the fender's catalogue energy, or else the required one.
    """

    energy_kn_m: float
    beta: float
    failure_probability: float
    allowed_probability: float
    needed_energy_kn_m: float
    explanation: str
    n: int
    n_sites: int


def _fixed(value: float) -> SizeLaw:
    return SizeLaw(Lognormal.from_moments(value), 0)


def reliability_check(evidence: Evidence, values: Mapping[str, float]) -> ReliabilityCheck | None:
    if (choice := evidence.choice) is None:
        return None
    # A maker's factor that lowers the fender's energy acts as one that raises the ship's.
    makers = values["required_rating_kn_m"] / values["required_energy_kn_m"]
    ship = replace(
        evidence.basis.papers_fleet,
        dwt=Lognormal.from_moments(evidence.size),
        velocity=choice.curve,
        displacement=_fixed(values["displacement_t"]),
        added_mass=_fixed(values["cm"]),
        eccentricity=_fixed(values["ce"] * values["cs"] * values["cc"] * makers),
    )
    rated = "fender_energy_kn_m" if "fender_energy_kn_m" in values else "required_rating_kn_m"
    allowed = evidence.basis.study.params.fender.allowed_exceedance
    try:
        found = form(ship, values[rated])
        needed = form_design(ship, allowed).energy_kn_m
    except BerthingError:  # no design point
        return None
    result = say(
        words.RELIABILITY,
        energy=digits(rated, values[rated]),
        probability=chance(found.failure_probability),
        allowed=allowed,
        needed=digits("required_energy_kn_m", needed),
    )
    n = choice.sample.n
    tail = say(words.IN_THE_TAIL, n=n) if min(allowed, found.failure_probability) < 1 / n else ""
    return ReliabilityCheck(
        energy_kn_m=values[rated],
        beta=found.beta,
        failure_probability=found.failure_probability,
        allowed_probability=allowed,
        needed_energy_kn_m=needed,
        explanation=joined([result, tail, words.WHY_IT_DIFFERS]),
        n=choice.own.site.n if choice.own else n,
        n_sites=1 if choice.own else len(choice.sample.sites),
    )
