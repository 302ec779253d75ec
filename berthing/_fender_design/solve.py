"""A design's steps in their order, from checked options to the answer."""

from dataclasses import dataclass

from berthing._fender_design import words
from berthing._fender_design.answer import CheckedFender, Design, Reference
from berthing._fender_design.calculation import calculate
from berthing._fender_design.catalogue import Product, smallest_sufficing
from berthing._fender_design.conditions import add_contact, assumptions, doubts
from berthing._fender_design.evidence import Evidence
from berthing._fender_design.findings import Findings
from berthing._fender_design.formulas import names_in, steps
from berthing._fender_design.quantities import QUANTITIES, Input, digits
from berthing._fender_design.reliability import reliability_check
from berthing._fender_design.ship import add_ship
from berthing._fender_design.ship_tables import ship_tables
from berthing._language.errors import BerthingError
from berthing._language.names import name_of
from berthing._language.numbers import share
from berthing._language.text import joined, say


@dataclass(frozen=True, kw_only=True)
class Question:
    """`given` has the numbers that the user gave, by the names of QUANTITIES."""

    evidence: Evidence
    method: str
    given: dict[str, float]
    pari: bool
    project: str | None
    fender_name: str | None
    catalogue: list[Product] | None


def _conditions(question: Question) -> Findings:
    evidence = question.evidence
    study, name = evidence.study, name_of(evidence.ship_type)
    defaults = study.params.design_sheet
    table = ship_tables(study.model.tonnages, study.folder)[evidence.ship_type]
    inputs = {key: Input(value, "assumed") for key, value in assumptions(defaults).items()}
    inputs |= {key: Input(value, "given") for key, value in question.given.items()}
    found = Findings(inputs, sources=[words.METHOD_SOURCES[question.method]])
    add_ship(found, name, evidence.tonnage, table, defaults.usual_block_coefficients)
    add_contact(found, name, table, defaults, pari=question.pari)
    return found


def _references(
    question: Question, values: dict[str, float], velocities: dict[str, tuple[str, float]]
) -> list[Reference]:
    found = []
    for code, (name, velocity) in velocities.items():
        at = calculate(question.method, values | {"velocity_m_s": velocity})
        found.append(
            Reference(
                code,
                name,
                velocity,
                question.evidence.coverage_of(velocity),
                at["energy_kn_m"],
                at["required_energy_kn_m"],
            )
        )
    return found


def _request(evidence: Evidence, references: list[Reference]) -> BerthingError:
    lines = [
        "  "
        + say(
            words.REFERENCE,
            name=one.name,
            velocity=digits("velocity_m_s", one.velocity_m_s),
            energy=digits("energy_kn_m", one.required_energy_kn_m),
        )
        for one in references
    ]
    ask = joined([evidence.objection or "", words.ASK_VELOCITY, "(--velocity)"])
    return BerthingError(
        joined([ask, words.FOR_REFERENCE if lines else "", *lines, evidence.read_at_dwt], "\n"),
        needs=["--velocity"],
        references=references,
    )


def _add_velocity(question: Question, found: Findings) -> list[Reference]:
    """Returns the adopted velocity, and those to compare."""
    evidence, given = question.evidence, question.given.get("velocity_m_s")
    others = dict(evidence.velocities)
    if given:
        covered = evidence.coverage_of(given)
        adopted = Input(
            given, "given", "" if covered is None else say(words.COVERS, share=share(covered))
        )
    elif "curve" in others:
        name, velocity = others.pop("curve")
        adopted = Input(velocity, "fitted", name)
    else:
        raise _request(evidence, _references(question, found.values, others))
    found.inputs["velocity_m_s"] = adopted
    found.warnings += evidence.warnings(adopted.value, given=bool(given))
    found.sources.append(words.VELOCITY_SOURCE)
    found.sources += [words.BROLSMA_SOURCE] * any(code.startswith("brolsma") for code in others)
    found.sources += filter(None, [evidence.read_at_dwt])
    return _references(question, found.values, {"adopted": (words.ADOPTED, adopted.value)} | others)


def _add_product(question: Question, found: Findings) -> str | None:
    """Returns the fender's name."""
    if not question.catalogue:
        return question.fender_name
    product = smallest_sufficing(
        question.catalogue, calculate(question.method, found.values)["required_energy_kn_m"]
    )
    for name, value in (
        ("fender_energy_kn_m", product.energy_kn_m),
        ("fender_reaction_kn", product.reaction_kn),
    ):
        found.inputs[name] = Input(value, "tabulated", say("your catalogue"))
    return product.name


def _fender(name: str | None, values: dict[str, float]) -> CheckedFender | None:
    if "fender_energy_kn_m" not in values:
        return None
    return CheckedFender(
        name,
        values["fender_energy_kn_m"],
        values.get("fender_reaction_kn"),
        values.get("design_reaction_kn"),
        values["utilisation"],
        values["utilisation"] <= 1,
    )


def solve(question: Question) -> Design:
    evidence, found = question.evidence, _conditions(question)
    references = _add_velocity(question, found)
    fender_name = _add_product(question, found)
    formulas = steps(question.method, found.inputs)
    used = {*formulas, *(name for formula in formulas.values() for name in names_in(formula))}
    values = {
        name: value
        for name, value in calculate(question.method, found.values).items()
        if name in used
    }
    unused = [
        name
        for name in QUANTITIES
        if name not in used
        and (name in question.given or (name == "parallel_ratio" and question.pari))
    ]
    warnings = [
        *found.warnings,
        *doubts(values),
        *(say(words.UNUSED, label=QUANTITIES[name].label) for name in unused),
    ]
    reliability, allowable = (
        reliability_check(evidence, values),
        values.get("allowable_velocity_m_s"),
    )
    return Design(
        ship_type=evidence.ship_type,
        tonnage=evidence.tonnage.value,
        tonnage_kind="domestic_gt" if evidence.tonnage.kind == "gt" else evidence.tonnage.kind,
        ship=say(words.SHIP, name=name_of(evidence.ship_type), size=evidence.tonnage.text),
        project=question.project,
        method=question.method,
        velocity_m_s=values["velocity_m_s"],
        coverage=evidence.coverage_of(values["velocity_m_s"])
        if "velocity_m_s" in question.given
        else evidence.coverage,
        upper_bound_m_s=evidence.bound_m_s,
        in_use_m_s=list(evidence.in_use_m_s) if evidence.in_use_m_s else None,
        displacement_t=values["displacement_t"],
        lpp_m=values["lpp_m"],
        beam_m=values["beam_m"],
        draft_m=values["draft_m"],
        cb=values["cb"],
        cm=values["cm"],
        ce=values["ce"],
        energy_kn_m=values["energy_kn_m"],
        required_energy_kn_m=values["required_energy_kn_m"],
        fender=_fender(fender_name, values),
        allowable_velocity_m_s=allowable,
        allowable_coverage=evidence.coverage_of(allowable),
        inputs={
            name: found.inputs[name] for name in QUANTITIES if name in used and name in found.inputs
        },
        calculated={name: values[name] for name in formulas},
        references=references,
        reliability=reliability,
        sources=[
            *found.sources,
            *[words.RELIABILITY_SOURCE] * bool(reliability),
            words.TRANSCRIBED,
        ],
        _curve=(evidence.choice.curve, evidence.size) if evidence.choice else None,
        _catalogue=question.catalogue,
        version=evidence.study.version,
        warnings=list(dict.fromkeys(warnings)),
    )
