"""One ship's inputs, steps and checks in the workbook."""

import math
from collections.abc import Iterable

from berthing._answers.slips import HULL_LIMITS
from berthing._config.design_inputs import INPUTS
from berthing._fender_design import words
from berthing._fender_design.checks.berth import Case
from berthing._fender_design.checks.declared import SLACK, Check
from berthing._fender_design.method.quantities import QUANTITIES
from berthing._fender_design.sheets import content
from berthing._fender_design.sheets.content import HEADINGS
from berthing._fender_design.sheets.section import has_both_tides
from berthing._fender_design.sheets.workbook.cells import (
    NO_VALUE,
    Cells,
    add_input,
    has_changed,
    shown,
)
from berthing._fender_design.sheets.workbook.chart import add_section
from berthing._fender_design.sheets.workbook.worksheet import Cell, Worksheet
from berthing._fender_design.ships.solve import Reference
from berthing._language.text import joined, say

WIDTHS = (38, 9, 12, 11, 13, 30)
CHANGED = say(
    "An input was changed. The velocities to compare, the reliability check and the warnings are "
    "those of the original inputs."
)
NO_HULL = say(
    "These dimensions and this displacement fit no hull. Are two swapped, or is one in another "
    "unit?"
)
_HULL = {
    "beam_per_draft": "beam_m / draft_m",
    "lpp_per_beam": "lpp_m / beam_m",
    "block_coefficient": "cb",
}
_HELD_PERCENT = '[>=99.99]"> 99.99";[<=0.01]"< 0.01";0.00'
_EXACT_DECIMALS = 2  # beyond a report's, so that no rounded limit is mistaken for a safe one


def add_header(page: Worksheet, last: str) -> None:
    item, symbol, value, unit, _ = HEADINGS["conditions"]
    page.add(item, symbol, Cell(value, decimals=0), unit, Cell(last, span=2), style="header")


def coverage_cell(
    case: Case, velocity: str, percent: float | None, style: str | None = None
) -> Cell:
    """As the report does, it never rounds to 0 or 100."""
    evidence = case.ship.evidence
    if evidence.choice is None or percent is None:
        return Cell(NO_VALUE, decimals=2, style=style)
    curve = evidence.choice.curve
    deviate = f"LN({velocity}/{curve.scale(evidence.size):.12g})/{curve.scatter.shape:.12g}"
    formula = f"MIN(MAX(100*NORMSDIST({deviate}),0.01),99.99)"
    return Cell(min(max(percent, 0.01), 99.99), formula, 2, style=style, shown=_HELD_PERCENT)


def alert(page: Worksheet, cells: Cells, case: Case) -> str:
    """A formula that says whether this ship's own inputs were changed."""
    hull = {name: cells.formula(case, _HULL.get(name, name)) for name in HULL_LIMITS}
    slips = ",".join(
        f"{hull[name]}<{low},{hull[name]}>{high}" for name, (low, high, _) in HULL_LIMITS.items()
    )
    own = cells.own(case)
    changed = ",".join(has_changed(cells.of_ship(case, name), own[name].value) for name in own)
    return f'IF(OR({slips}),{page.quoted(NO_HULL)},IF(OR({changed}),{page.quoted(CHANGED)},""))'


class ShipSheet:
    def __init__(self, page: Worksheet, case: Case, cells: Cells) -> None:
        self.page = page
        self.case = case
        self.cells = cells

    def _head(self) -> None:
        ship = self.case.ship
        self.page.line(joined([ship.name or "", ship.text], ": "), "title")
        name = self.cells.of_ship(self.case, "alert")
        formula = alert(self.page, self.cells, self.case)
        self.page.add(Cell("", formula, span=len(WIDTHS), name=name), style="alert")

    def _conditions(self) -> None:
        page = self.page
        case = self.case
        page.line(say("Design conditions"), "heading")
        add_header(page, say("Origin"))
        for name in content.CHOICES:
            one = case.ship.inputs[name]
            choice = Cell(INPUTS[name].choices[str(one.value)], span=3)
            page.add(INPUTS[name].label, choice, Cell(content.origin_of(one), span=2))
        for name, one in self.cells.own(case).items():
            add_input(
                page, name, content.label_of(name, case.ship), one, self.cells.of_ship(case, name)
            )
        if note := content.angle_note(case.ship):
            page.line(note)

    def _step(self, name: str, expressions: list[str]) -> None:
        one = QUANTITIES[name]
        formula = f'"{NO_VALUE}"'
        for expression in reversed(expressions):
            formula = f"IFERROR({self.cells.formula(self.case, expression)},{formula})"
        if name in self.case.ship.values:  # it needs nothing of a fender, so it cannot be missing
            formula = self.cells.formula(self.case, expressions[0])
        value = self.case.values.get(name, math.inf)
        decimals = one.decimals + (0 if one.rounding == "nearest" else _EXACT_DECIMALS)
        stored = value if math.isfinite(value) else NO_VALUE
        result = Cell(stored, formula, decimals, name=self.cells.of_ship(self.case, name))
        written = "\n".join(content.in_symbols(name, expression) for expression in expressions)
        self.page.add(one.label, one.symbol, result, one.unit, Cell(written, span=2))

    def _steps(self) -> None:
        self.page.line(say("Calculation"), "heading")
        add_header(self.page, say("Formula"))
        for name, expressions in self.cells.steps(self.case).items():
            self._step(name, expressions)
        if written := content.velocity_formula(self.case.ship):
            self.page.line(written.replace("\n", " "))
            self.page.line(words.VELOCITY_SYMBOLS)

    def _check(self, check: Check) -> None:
        pair = self.case.pair
        names = [self.cells.name(self.case, name) for name in check.quantities]
        numbers = ",".join(f"ISNUMBER({name})" for name in names)
        holds = f"{names[-1]}>0" + (f",{names[0]}<={names[1]}*(1+{SLACK})" if check.demand else "")
        formula = f'IF(AND({numbers}),IF(AND({holds}),"OK","NG"),"NG")'
        verdict = "OK" if pair.makes(check) and pair.passes(check) else "NG"
        values = [
            shown(name, pair.values.get(name), cell)
            for name, cell in zip(check.quantities, names, strict=True)
        ]
        self.page.add(
            Cell(joined([check.label, content.rule_of(check)], ": "), span=2),
            *values,
            *([] if check.demand else [Cell("")]),
            QUANTITIES[check.capacity].unit,
            Cell(
                verdict,
                formula,
                style="result",
                name=self.cells.of_ship(self.case, f"{check.code}_check"),
            ),
        )

    def _checks(self) -> None:
        if not (checks := self.cells.checks(self.case)):
            return
        page = self.page
        has_section = has_both_tides(self.case.pair)
        if has_section:  # so that no page ends inside the drawing
            page.sheet.set_h_pagebreaks([page.row - 1])
        page.line(say("Checks of the fender"), "heading")
        numbers = (Cell(text, decimals=0) for text in (say("Value"), say("Allowed")))
        page.add(
            Cell(say("Item checked"), span=2), *numbers, say("Unit"), words.VERDICT, style="header"
        )
        for check in checks:
            self._check(check)
        if has_section:
            add_section(page, self.case, self.cells)

    def _references(self, references: Iterable[Reference]) -> None:
        name, velocity, coverage, *energies = HEADINGS["references"]
        headings = (Cell(text, decimals=0) for text in (velocity, *energies, coverage + " (%)"))
        self.page.add(Cell(name, span=2), *headings, style="header")
        adopted = self.cells.of_ship(self.case, "velocity_m_s")
        for one in references:
            own = f"C{self.page.row}"
            cells = [Cell(one.velocity_m_s, adopted if one.code == "adopted" else None, 4)]
            for key in ("energy_kn_m", "required_energy_kn_m"):
                scaled = f"{self.cells.of_ship(self.case, key)}*({own}/{adopted})^2"
                value = getattr(one, key)
                # Another displacement has other coefficients, so its energy stays as it was.
                cells.append(shown(key, value, repr(value) if one.displacement_t else scaled))
            self.page.add(
                Cell(one.name, span=2), *cells, coverage_cell(self.case, own, one.coverage)
            )

    def write(self, *, has_own_page: bool) -> None:
        if has_own_page:
            self._head()
        self._conditions()
        self._steps()
        self._checks()
        self.page.line(say("Velocities to compare"), "heading")
        self._references(one for one in self.case.ship.references if not content.is_brolsma(one))

    def write_appendix(self) -> None:
        ship = self.case.ship
        self.page.line(say("Appendix: for reference"), "title")
        self.page.line(joined([ship.name or "", ship.text], ": "))
        self.page.line(content.reliability_note(self.case))
        if brolsma := list(filter(content.is_brolsma, ship.references)):
            self._references(brolsma)
