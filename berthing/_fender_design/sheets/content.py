"""The report's tables as text. page/content.js makes the same rows.

A row of one cell is a heading inside its table.
"""

from collections.abc import Iterable, Mapping, Sequence

from berthing._config.design_inputs import INPUTS
from berthing._fender_design import words
from berthing._fender_design.checks.berth import Berth, Case
from berthing._fender_design.checks.declared import Check
from berthing._fender_design.checks.trials import Outcome, Pair, Trial
from berthing._fender_design.method.expressions import in_print
from berthing._fender_design.method.quantities import ORIGINS, QUANTITIES, Input, digits, with_unit
from berthing._fender_design.ships.solve import ALWAYS_WANTED, Reference, Ship
from berthing._language.names import name_of
from berthing._language.numbers import chance, share
from berthing._language.text import joined, listed, say
from berthing._stats import normal

Rows = list[list[str]]

CHOICES = ("loading", "approach", "structure", "method")
SHIP_COLUMNS = (
    *("displacement_t", "draft_m", "velocity_m_s", "cm", "ce"),
    *("energy_kn_m", "required_rating_kn_m", "allowable_velocity_m_s"),
)
FENDER_COLUMNS = (
    *("fender_energy_kn_m", "fender_reaction_kn"),
    *("utilisation", "design_reaction_kn", "hull_pressure_kpa"),
)


def heading_of(name: str) -> str:
    one = QUANTITIES[name]
    return f"{one.symbol} ({one.unit})" if one.unit else one.symbol


HEADINGS = {
    "conditions": (say("Design quantity"), say("Symbol"), say("Value"), say("Unit"), say("Origin")),
    "steps": (say("Design quantity"), say("Formula"), say("Value")),
    "ships": (say("Design ship"), *map(heading_of, SHIP_COLUMNS), words.OVERLOAD),
    "checks": (
        say("Item checked"),
        say("Criterion"),
        say("Worst ship"),
        say("Demand and limit"),
        words.VERDICT,
    ),
    "fenders": (words.FENDER, *map(heading_of, FENDER_COLUMNS), words.VERDICT),
    "references": (say("Velocity"), "V (m/s)", say("Coverage"), "E (kN·m)", "Ereq (kN·m)"),
}


def _cell(name: str, value: float | None) -> str:
    return "–" if value is None else digits(name, value)


def label_of(name: str, ship: Ship) -> str:
    return words.DRAFTS[ship.values["loading"]] if name == "draft_m" else QUANTITIES[name].label


def origin_of(one: Input) -> str:
    return joined([ORIGINS[one.origin], one.note], ": ")


def _input_row(name: str, one: Input, ship: Ship) -> list[str]:
    declared = INPUTS[name]
    value = declared.choices[str(one.value)] if declared.choices else digits(name, one.value)
    return [label_of(name, ship), declared.symbol, value, declared.unit, origin_of(one)]


def input_rows(case: Case, names: Iterable[str] = INPUTS) -> Rows:
    inputs = {name: case.ship.inputs[name] for name in CHOICES} | case.inputs
    return [_input_row(name, one, case.ship) for name, one in inputs.items() if name in names]


def behind_the_energy(case: Case) -> set[str]:
    rating = ["required_rating_kn_m"] if case.has_makers_factors else []
    return {*CHOICES, *case.pair.calculation.behind([*ALWAYS_WANTED, *rating])}


def all_input_rows(berth: Berth) -> Rows:
    """What the ships have in common stands once. Of one ship, only what was not listed before."""
    if len(berth.cases) == 1:
        return input_rows(berth.governing, INPUTS.keys() - behind_the_energy(berth.governing))
    each = [input_rows(case) for case in berth.cases]
    common = [row for row in each[0] if all(row in rows for rows in each)]
    found = [[words.ALL_SHIPS], *common]
    for case, rows in zip(berth.cases, each, strict=True):
        found += [[_titled(case.ship)], *(row for row in rows if row not in common)]
    return found


def _titled(ship: Ship) -> str:
    return joined([ship.name or "", ship.text], ": ")


def in_symbols(name: str, formula: str) -> str:
    return f"{QUANTITIES[name].symbol} = " + in_print(formula, lambda key: QUANTITIES[key].symbol)


def _step_row(name: str, pair: Pair) -> list[str]:
    def number(key: str) -> str:
        text = digits(key, pair.values[key]) + ("°" if QUANTITIES[key].unit == "°" else "")
        return f"(−{text[1:]})" if text.startswith("-") else text

    formula = pair.calculation.steps[name]
    written = f"{in_symbols(name, formula)}\n= {in_print(formula, number)}"
    return [QUANTITIES[name].label, written, with_unit(name, pair.values[name])]


def velocity_formula(ship: Ship) -> str:
    """Empty where the velocity is not a curve's."""
    evidence = ship.evidence
    if ship.adopted != "curve" or evidence.choice is None:
        return ""
    curve = evidence.choice.curve
    return words.VELOCITY_FORMULA.format(
        alpha=curve.alpha,
        size=evidence.size,
        beta=curve.beta,
        deviate=normal.deviate_of(evidence.coverage),
        xi=curve.scatter.shape,
    )


def energy_step_rows(case: Case) -> Rows:
    rows = [_step_row(name, case.pair) for name in case.steps if name in behind_the_energy(case)]
    if written := velocity_formula(case.ship):
        velocity = with_unit("velocity_m_s", case.values["velocity_m_s"])
        rows.insert(0, [QUANTITIES["velocity_m_s"].label, written, velocity])
    return rows


def check_step_rows(berth: Berth, trial: Trial) -> Rows:
    """Each check's formulas, with the numbers of its worst ship."""
    governing = berth.governing
    wanted = {id(governing.pair): {"utilisation", "allowable_velocity_m_s"}}
    for outcome in trial.outcomes:
        if pair := outcome.to_show:
            wanted.setdefault(id(pair), set()).update(outcome.check.quantities)
    rows: Rows = []
    for pair in (pair for pair in trial.pairs if id(pair) in wanted):
        names = pair.calculation.behind(wanted[id(pair)]) - behind_the_energy(governing)
        rows += [[_titled(pair.ship)]] if len(trial.pairs) > 1 else []
        rows += [_step_row(name, pair) for name in pair.calculation.steps if name in names]
    return rows


def rule_of(check: Check) -> str:
    capacity = QUANTITIES[check.capacity].symbol
    return f"{QUANTITIES[check.demand].symbol} ≤ {capacity}" if check.demand else f"{capacity} > 0"


def gaps_of(outcome: Outcome) -> str:
    """Why a check was not made, and for which ships if it was made for others."""
    if not outcome.not_made:
        return ""
    ships = listed(pair.ship.name for pair in outcome.not_made)
    for_whom = say(words.NOT_MADE_FOR, ships=ships) if outcome.made else ""
    return joined([for_whom, say(words.NEEDS, inputs=outcome.needs_in_words)], "; ")


def _check_row(outcome: Outcome) -> list[str]:
    check = outcome.check
    values = "–"
    if pair := outcome.to_show:
        known = [with_unit(name, pair.values[name]) for name in check.quantities if pair.has(name)]
        values = (" > " if outcome.status == "fails" else " ≤ ").join(known)
    ship = pair.ship.name if pair else None
    verdict = joined([words.STATUSES[outcome.status], gaps_of(outcome)], "\n")
    return [check.label, rule_of(check), ship or "–", values, verdict]


def check_rows(trial: Trial) -> Rows:
    return [_check_row(outcome) for outcome in trial.outcomes]


def _fender_row(berth: Berth, trial: Trial) -> list[str]:
    verdict = words.CHOSEN if trial is berth.chosen else words.ALSO_PASSES
    if not trial.passes:
        verdict = joined([words.FAILS, *trial.reasons], "\n")
    numbers = [_cell(name, trial.highest(name)) for name in FENDER_COLUMNS]
    return [trial.fender.name or "", *numbers, verdict]


def fender_rows(berth: Berth, trials: Sequence[Trial]) -> Rows:
    return [_fender_row(berth, trial) for trial in trials] if berth.is_listed else []


def manner_of(ship: Ship) -> str:
    return listed(INPUTS[name].choices[ship.values[name]] for name in ("loading", "approach"))


def ship_rows(berth: Berth) -> Rows:
    rows = []
    for case in berth.cases:
        ship = case.ship
        name = say(words.GOVERNS, name=ship.name) if case is berth.governing else ship.name
        rows.append(
            [
                joined([name or "", ship.text, manner_of(ship)], "\n"),
                *(_cell(key, case.values.get(key)) for key in SHIP_COLUMNS),
                chance(case.reliability.failure_probability) if case.reliability else "–",
            ]
        )
    return rows


def is_brolsma(reference: Reference) -> bool:
    return reference.code.startswith("brolsma")


def reference_rows(references: Iterable[Reference]) -> Rows:
    return [
        [
            one.name,
            digits("velocity_m_s", one.velocity_m_s),
            "–" if one.coverage is None else share(one.coverage),
            digits("energy_kn_m", one.energy_kn_m),
            digits("required_energy_kn_m", one.required_energy_kn_m),
        ]
        for one in references
    ]


def angle_note(ship: Ship) -> str:
    if (angles := ship.angles) is None:
        return ""
    return say(
        words.ANGLES,
        angle=with_unit("angle_deg", ship.values["angle_deg"]),
        share=angles.percent_above,
        above=angles.n_above,
        n=angles.n,
        name=name_of(angles.group),
    )


def reliability_note(case: Case) -> str:
    return case.reliability.explanation if case.reliability else words.NO_RELIABILITY


def proofreading(case: Case) -> list[str]:
    return case.ship.evidence.basis.proofreading


def sources(cited: Iterable[str], cases: Sequence[Case], *, appendix: bool = True) -> list[str]:
    """Brolsma's curves are cited where one is adopted, or stands in the appendix."""
    codes = [case.ship.adopted for case in cases]
    codes += [one.code for case in cases for one in case.ship.references] if appendix else []
    further: Mapping[str, bool] = {
        words.BROLSMA_SOURCE: any(code.startswith("brolsma") for code in codes),
        words.RELIABILITY_SOURCE: any(case.reliability for case in cases),
    }
    applying = [source for source, applies in further.items() if applies]
    return [*cited, *applying, *proofreading(cases[0])]
