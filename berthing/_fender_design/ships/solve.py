"""One ship's design, step by step. page/solve.js follows the same steps."""

from dataclasses import dataclass
from typing import Any

from berthing._answers.readable import optional
from berthing._answers.sizes import both_tonnages
from berthing._fender_design import words
from berthing._fender_design.method.formulas import Calculation, calculate
from berthing._fender_design.method.quantities import Input, digits
from berthing._fender_design.method.rules import Findings, Request
from berthing._fender_design.ships.basis import Basis
from berthing._fender_design.ships.doubts import ADOPTION, DOUBTS
from berthing._fender_design.ships.evidence import Evidence, Velocities
from berthing._fender_design.ships.particulars import particulars
from berthing._fender_design.ships.question import Measurements, Question, evidence_for
from berthing._language.names import name_of
from berthing._language.numbers import tonnage
from berthing._language.text import joined, say
from berthing._model.angles import angles_for

# The inputs by which a user chooses a velocity. Without any, the default is taken.
VELOCITY_CHOICES = ("velocity_m_s", "reference", "coverage", "berth", "measurements", "candidate")
FITTED = ("curve", "upper_bound")  # the velocities that the fit's caveats are about
ALWAYS_WANTED = ("cb", "required_energy_kn_m")


@dataclass(frozen=True)
class Reference:
    """A velocity to compare, with the energy that it would need. One has another displacement."""

    code: str
    name: str
    velocity_m_s: float
    coverage: float | None
    energy_kn_m: float
    required_energy_kn_m: float
    displacement_t: float | None = optional()


@dataclass(frozen=True)
class MeasuredAngles:
    """How many of the measured angles of `group` lie above the design's."""

    group: str
    n: int
    n_above: int
    percent_above: float


@dataclass(frozen=True, kw_only=True)
class Ship:
    """A ship at the berth, before any fender. `adopted` is the code of its velocity."""

    name: str | None
    evidence: Evidence
    measurements: Measurements | None
    found: Findings
    calculation: Calculation
    adopted: str
    references: list[Reference]
    angles: MeasuredAngles | None

    @property
    def values(self) -> dict[str, Any]:
        return self.calculation.values

    @property
    def inputs(self) -> dict[str, Input]:
        return self.found.inputs

    @property
    def coverage(self) -> float | None:
        return _coverage(self.evidence, self.adopted, self.values["velocity_m_s"])

    @property
    def text(self) -> str:
        evidence = self.evidence
        return say(words.SHIP, name=name_of(evidence.ship_type), size=evidence.tonnage.text)


def _coverage(evidence: Evidence, adopted: str, velocity_m_s: float) -> float | None:
    return evidence.coverage if adopted == "curve" else evidence.coverage_of(velocity_m_s)


def _input_values(found: Findings) -> dict[str, Any]:
    return {name: one.value for name, one in found.inputs.items()}


def _references(
    evidence: Evidence, found: Findings, velocities: Velocities, displacement_t: float | None = None
) -> list[Reference]:
    inputs = _input_values(found) | ({"displacement_t": displacement_t} if displacement_t else {})
    references = []
    for code, (name, velocity) in velocities.items():
        at = calculate(inputs | {"velocity_m_s": velocity}).values
        energies = at["energy_kn_m"], at["required_energy_kn_m"]
        coverage = evidence.coverage_of(velocity)
        references.append(Reference(code, name, velocity, coverage, *energies, displacement_t))
    return references


def _adopted(evidence: Evidence, found: Findings) -> str:
    """The code of the velocity to take, whether or not there is such a velocity."""
    if found.is_given("velocity_m_s"):
        return "given"
    if found.is_given("reference"):
        return str(found.values["reference"])
    if evidence.proposal and evidence.proposal.steps:
        return "step"
    return "practice" if found.evaluate("is_default and curve_m_s < least_m_s") else "curve"


def _why_none(evidence: Evidence, found: Findings, code: str) -> str:
    if found.is_given("reference"):
        return say(words.NO_REFERENCE, code=code)
    proposal = evidence.proposal
    if code == "step" and proposal and not proposal.step_at(evidence.size):
        size = tonnage(evidence.size, proposal.size_index)
        return say(words.ABOVE_STEPS, size=size, candidate=proposal.candidate)
    return evidence.objection or ""


def _request(evidence: Evidence, found: Findings, code: str) -> Request:
    references = _references(evidence, found, evidence.velocities)
    lines = [
        f"  [{one.code}] "
        + say(
            words.REFERENCE,
            name=one.name,
            velocity=digits("velocity_m_s", one.velocity_m_s),
            energy=digits("required_energy_kn_m", one.required_energy_kn_m),
        )
        for one in references
    ]
    offer = say("For reference only. To take one, give its [code] as the option `reference`:")
    return Request(
        joined([_why_none(evidence, found, code), words.ASK_VELOCITY]),
        "velocity_m_s",
        note=joined([offer, *lines, evidence.read_at_dwt], "\n") if lines else "",
        references=references,
    )


def _adopt_velocity(evidence: Evidence, found: Findings) -> str:
    velocities = evidence.velocities
    _, on_curve = velocities.get("curve", ("", None))
    is_default = not any(map(found.is_given, VELOCITY_CHOICES))
    found.learn({"is_default": is_default, "curve_m_s": on_curve})
    code = _adopted(evidence, found)
    found.learn({"adopted": code, "is_fitted": code in FITTED})
    if not found.is_given("velocity_m_s"):
        if code not in velocities:
            raise _request(evidence, found, code)
        name, velocity = velocities[code]
        found.learn({"adopted_name": name, "adopted_m_s": velocity})
        found.follow(ADOPTION)
    return code


def _facts_of(evidence: Evidence, covered: float | None) -> dict[str, Any]:
    choice = evidence.choice
    compared = [velocity for _, velocity in evidence.velocities.values()]
    in_use_low, _ = evidence.in_use_m_s or (None, None)
    return {
        "objection": evidence.objection,
        "covered": covered,
        "slope": choice and choice.curve.beta,
        "n_rows": choice and choice.sample.n,
        "in_use_low_m_s": in_use_low,
        "slowest_m_s": min(compared, default=None),
        "fastest_m_s": max(compared, default=None) if len(compared) > 1 else None,
        "read_at_dwt": evidence.read_at_dwt or None,
    }


def _compared(evidence: Evidence, found: Findings, adopted: str) -> list[Reference]:
    velocity = found.values["velocity_m_s"]
    others = {code: one for code, one in evidence.velocities.items() if code != adopted}
    references = _references(evidence, found, {"adopted": (words.ADOPTED, velocity)} | others)
    if heavier := found.values.get("heavier_t"):
        named = {"heavier_displacement": (say(words.HEAVIER, displacement=heavier), velocity)}
        references[1:1] = _references(evidence, found, named, heavier)
    return references


def _angles(evidence: Evidence, found: Findings) -> MeasuredAngles | None:
    measured = angles_for(evidence.basis.study.model.angles, evidence.ship_type)
    if measured is None or "angle_deg" not in found.used:
        return None
    group, angles = measured
    above = angles.n_above(found.values["angle_deg"])
    return MeasuredAngles(group, angles.n, above, 100 * above / angles.n)


def solve(basis: Basis, question: Question) -> Ship:
    evidence = evidence_for(basis, question)
    measurements = question.measurements
    ship_type = basis.types[evidence.ship_type]
    size = evidence.tonnage
    found = particulars(ship_type, size, evidence.size_in("dwt"), question.given, basis.settings)
    adopted = _adopt_velocity(evidence, found)
    calculation = calculate(_input_values(found))
    found.used = calculation.behind(ALWAYS_WANTED)
    covered = _coverage(evidence, adopted, found.values["velocity_m_s"])
    found.learn(calculation.values | _facts_of(evidence, covered))

    if ship_type.table.source in found.sources:
        found.warnings += ship_type.table.warnings
    found.warnings += both_tonnages(
        basis.study.model.tonnage(ship_type.code), size.kind, size.value
    )
    if measurements:
        found.learn({"file": measurements.file.name})
        found.warnings += measurements.warnings
    found.warnings += evidence.caveats_of_the_fit() if adopted in FITTED else []
    found.follow(DOUBTS)
    return Ship(
        name=question.name,
        evidence=evidence,
        measurements=measurements,
        found=found,
        calculation=calculation,
        adopted=adopted,
        references=_compared(evidence, found, adopted),
        angles=_angles(evidence, found),
    )
