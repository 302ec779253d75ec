"""Which cell holds each quantity of each ship, and how a quantity is written into one."""

import math
from functools import cached_property

from berthing._config.design_inputs import BERTH_GROUPS, INPUTS
from berthing._config.design_inputs.declare import REAL_SIZES
from berthing._fender_design.checks.berth import Berth, Case
from berthing._fender_design.checks.declared import CHECKS, Check
from berthing._fender_design.checks.trials import Pair
from berthing._fender_design.method.expressions import in_spreadsheet
from berthing._fender_design.method.formulas import OF_A_SHIP, WITH_A_FENDER
from berthing._fender_design.method.limits import FASTEST_M_S
from berthing._fender_design.method.quantities import QUANTITIES, Input, digits
from berthing._fender_design.sheets.content import origin_of
from berthing._fender_design.sheets.workbook.worksheet import Cell, Worksheet
from berthing._language.text import say, translate

NO_VALUE = "–"  # as text, it makes any formula that needs the value fail
_ROUNDINGS = {"up": "ROUNDUP", "down": "ROUNDDOWN"}
_OF_THE_BERTH = {one.name for group in BERTH_GROUPS for one in group.inputs}


def _plain_name(name: str) -> str:
    """So that a formula reads 0.5*displacement_t*... Excel would take cb for a column."""
    return f"coefficient_{name}" if len(name) <= 3 else name


def shown(name: str, value: float | None, formula: str, style: str | None = None) -> Cell:
    """A result for the reader, rounded to the safe side as the report's are."""
    one = QUANTITIES[name]
    if value is None or math.isinf(value):
        value = None
    elif one.rounding in _ROUNDINGS:
        value = float(digits(name, value).replace(",", ""))
    if one.rounding in _ROUNDINGS:
        formula = f"{_ROUNDINGS[one.rounding]}({formula},{one.decimals})"
    stored = NO_VALUE if value is None else value
    return Cell(stored, f'IFERROR({formula},"{NO_VALUE}")', one.decimals, style=style)


def has_changed(cell: str, value: float) -> str:
    return f"ABS({cell}-({value:.15g}))>1E-9"


def allow_only_sound(page: Worksheet, cells: str, name: str) -> None:
    low, high = INPUTS[name].limits or REAL_SIZES
    high = 0.999 * FASTEST_M_S if name == "velocity_m_s" else high
    message = say("Give a number from {low:g} to {high:g}, in the unit shown.", low=low, high=high)
    rule = {"validate": "decimal", "criteria": "between", "minimum": low, "maximum": high}
    page.sheet.data_validation(cells, rule | {"error_message": translate(message, page.language)})


def add_input(page: Worksheet, name: str, label: str, one: Input, cell: str) -> None:
    """A yellow cell. Its origin is struck out once it is changed."""
    declared = INPUTS[name]
    allow_only_sound(page, f"C{page.row}", name)
    struck = page.book.file.add_format({"font_strikeout": True})
    page.sheet.conditional_format(
        f"E{page.row}",
        {"type": "formula", "criteria": "=" + has_changed(cell, one.value), "format": struck},
    )
    value = Cell(one.value, decimals=declared.decimals, style="input", name=cell)
    page.add(label, declared.symbol, value, declared.unit, Cell(origin_of(one), span=2))


class Cells:
    """The first ship's cells have the quantities' names, and the others' end in their number."""

    def __init__(self, berth: Berth) -> None:
        self.berth = berth
        self._numbers = {id(case): number for number, case in enumerate(berth.cases, 1)}
        # Fenders with the same columns filled take the same formulas.
        kinds = {frozenset(trial.fender.values): trial for trial in berth.trials}
        self.pairs: dict[int, dict[frozenset[str], Pair]] = {
            id(case): {kind: trial.pair_of(case.ship) for kind, trial in kinds.items()}
            for case in berth.cases
        }
        self.of_fenders = [name for name in INPUTS if any(name in kind for kind in kinds)]
        self._used = {id(case): self._used_by(case) for case in berth.cases}

    def checks(self, case: Case) -> list[Check]:
        """Those that some fender is held to, with this ship."""
        pairs = self.pairs[id(case)].values()
        return [one for one in CHECKS if any(pair.makes(one) for pair in pairs)]

    def _used_by(self, case: Case) -> set[str]:
        wanted = [*case.inputs, *case.steps, "required_rating_kn_m"]
        wanted += [name for check in self.checks(case) for name in check.quantities]
        pairs = [case.pair, *self.pairs[id(case)].values()]
        return {name for pair in pairs for name in pair.calculation.behind(wanted)}

    def steps(self, case: Case) -> dict[str, list[str]]:
        """Each quantity's formulas. It has several where the list's fenders take different ones."""
        pairs = [case.pair, *self.pairs[id(case)].values()]
        found: dict[str, list[str]] = {}
        for one in (*OF_A_SHIP, *WITH_A_FENDER):
            is_taken = any(pair.calculation.steps.get(one.name) == one.expression for pair in pairs)
            if is_taken and one.name in self._used[id(case)]:
                found.setdefault(one.name, []).append(one.expression)
        return found

    def _inputs(self, case: Case) -> dict[str, Input]:
        inputs = case.ship.inputs
        return {
            name: inputs[name] for name in INPUTS if name in inputs and name in self._used[id(case)]
        }

    @cached_property
    def shared(self) -> dict[str, Input]:
        """The berth's inputs, where they are the same for every ship that uses them."""
        found: dict[str, set[Input]] = {name: set() for name in INPUTS if name in _OF_THE_BERTH}
        for case in self.berth.cases:
            for name, one in self._inputs(case).items():
                found.get(name, set()).add(one)
        return {name: values.pop() for name, values in found.items() if len(values) == 1}

    def own(self, case: Case) -> dict[str, Input]:
        return {name: one for name, one in self._inputs(case).items() if name not in self.shared}

    def of_ship(self, case: Case, name: str) -> str:
        """Also of what is no quantity, such as a check's verdict."""
        number = self._numbers[id(case)]
        is_plain = number == 1 or name in self.shared
        return _plain_name(name) if is_plain else f"{_plain_name(name)}_{number}"

    def of_chosen(self, name: str) -> str:
        """A fender's own panel stands beside the berth's."""
        return f"fender_{name}" if name in _OF_THE_BERTH else name

    def name(self, case: Case, name: str) -> str:
        return self.of_chosen(name) if name in self.of_fenders else self.of_ship(case, name)

    def formula(self, case: Case, expression: str) -> str:
        names = {name: self.name(case, name) for name in self._used[id(case)]}
        return in_spreadsheet(expression).format_map(names)
