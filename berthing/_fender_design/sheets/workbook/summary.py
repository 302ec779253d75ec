"""The workbook's first worksheet: the result, and what all ships share."""

from collections.abc import Iterable

from berthing._config.design_inputs import INPUTS
from berthing._fender_design import words
from berthing._fender_design.checks.berth import Case
from berthing._fender_design.checks.declared import Check
from berthing._fender_design.checks.trials import Trial
from berthing._fender_design.method.quantities import QUANTITIES, Input
from berthing._fender_design.sheets import content, report, result
from berthing._fender_design.sheets.workbook.cells import (
    NO_VALUE,
    Cells,
    add_input,
    has_changed,
    shown,
)
from berthing._fender_design.sheets.workbook.fender_list import FenderList
from berthing._fender_design.sheets.workbook.ship import (
    CHANGED,
    WIDTHS,
    add_header,
    alert,
    coverage_cell,
)
from berthing._fender_design.sheets.workbook.worksheet import Cell, Worksheet
from berthing._language.text import joined, say

_RATING = "required_rating_kn_m"
_SHIP_COLUMNS = ("velocity_m_s", "energy_kn_m", _RATING, "allowable_velocity_m_s")


class Summary:
    def __init__(
        self, page: Worksheet, of: report.Report, cells: Cells, listing: FenderList | None
    ) -> None:
        self.page = page
        self.report = of
        self.berth = of.berth
        self.cells = cells
        self.listing = listing
        self.is_alone = len(of.berth.cases) == 1

    def _each(self, name: str, cases: Iterable[Case] | None = None) -> list[str]:
        return [self.cells.of_ship(case, name) for case in cases or self.berth.cases]

    def _alert(self) -> str:
        """Of any ship, or else of the berth's inputs and the fender."""
        values = {
            self.cells.of_ship(self.berth.governing, key): one.value
            for key, one in self.cells.shared.items()
        }
        fender = self.berth.shown.fender.values if self.berth.shown else {}
        values |= {self.cells.of_chosen(name): value for name, value in fender.items()}
        changes = ",".join(has_changed(cell, value) for cell, value in values.items()) or "FALSE"
        changed = f"IFERROR(OR({changes}),TRUE)"
        if self.is_alone:
            of_ships = alert(self.page, self.cells, self.berth.governing)
            return f"IF({changed},{self.page.quoted(CHANGED)},{of_ships})"
        of_ships = "&".join(self._each("alert"))
        return f'IF(OR({changed},{of_ships}<>""),{self.page.quoted(CHANGED)},"")'

    def _head(self) -> None:
        page = self.page
        of = self.report
        page.line(report.TITLE, "title")
        page.line(
            joined([report.NOT_THE_STANDARD, say("Change a yellow cell, and the results follow.")])
        )
        about = {
            say("Project"): of.project or "–",
            say("Date of issue"): of.date,
            say("Design ship"): self.berth.governing.ship.text if self.is_alone else "",
            say("Version"): report.version_words(of.study.version),
        }
        for label, text in about.items():
            if text:
                page.add(label, Cell(text, span=5))
        # The change has the wide first column.
        order = ("note", "mark", "date", "by", "checked_by")
        revisions = [[one.get(key, "") for key in order] for one in of.revisions]
        page.table([report.REVISION_KEYS[key] for key in order], revisions, (1, 1, 1, 2, 1))
        page.add(Cell("", self._alert(), span=len(WIDTHS), name="any_alert"), style="alert")

    def _number(self, label: str, value: Cell, unit: str) -> None:
        self.page.add(Cell(label, span=2), value, Cell(unit, span=3))

    def _text(self, label: str, text: str, formula: str | None = None) -> None:
        self.page.add(Cell(label, span=2), Cell(text, formula, span=4, style="result"))

    def _while_unchanged(self, label: str, text: str) -> None:
        """What no formula follows gives way once an input is changed."""
        self._text(label, text, f'IF(any_alert="",{self.page.quoted(text)},"{NO_VALUE}")')

    def _highest(self, name: str) -> None:
        if cases := [case for case in self.berth.cases if name in self.cells.steps(case)]:
            cells = ",".join(self._each(name, cases))
            highest = max(
                (case.values[name] for case in cases if name in case.values), default=None
            )
            formula = f"IF(COUNT({cells})={len(cases)},MAX({cells}),NA())"
            one = QUANTITIES[name]
            self._number(one.label, shown(name, highest, formula, "result"), one.unit)

    def _of_one_ship(self, name: str) -> None:
        case = self.berth.governing
        one = QUANTITIES[name]
        self._number(one.label, shown(name, case.values[name], name, "result"), one.unit)

    def _held_to(self, check: Check) -> list[str]:
        cases = [case for case in self.berth.cases if check in self.cells.checks(case)]
        return [self.cells.of_ship(case, f"{check.code}_check") for case in cases]

    def _of_the_fender(self, trial: Trial) -> None:
        page = self.page
        if trial.fender.name:
            self._text(
                words.FENDER, trial.fender.name, self.listing.picked(None) if self.listing else None
            )
        fails = words.NONE_PASSES if self.listing else words.FAILS
        checks = ",".join(f'{one.check.code}_verdict="NG"' for one in trial.outcomes)
        formula = f"IF(OR({checks}),{page.quoted(fails)},{page.quoted(words.PASSES)})"
        self._text(words.VERDICT, words.PASSES if trial.passes else fails, formula)
        self._while_unchanged(words.OVERLOAD, result.overload(self.berth.cases))
        if not_made := result.not_made(trial):
            self._text(words.NOT_MADE, not_made)
        self._highest("design_reaction_kn")
        self._highest("hull_pressure_kpa")
        if self.is_alone:
            case = self.berth.governing
            covered = case.ship.evidence.coverage_of(case.values["allowable_velocity_m_s"])
            self._of_one_ship("allowable_velocity_m_s")
            cell = coverage_cell(case, "allowable_velocity_m_s", covered, "result")
            self._number(words.ALLOWABLE_COVERAGE, cell, "%")

    def _result(self) -> None:
        berth = self.berth
        governing = berth.governing
        self.page.line(say("Result"), "heading")
        self._highest(_RATING)
        if self.is_alone:
            self._of_one_ship("energy_kn_m")
            self._of_one_ship("velocity_m_s")
            cell = coverage_cell(governing, "velocity_m_s", governing.ship.coverage, "result")
            self._number(words.VELOCITY_COVERAGE, cell, "%")
        else:
            formula = "INDEX(ship_names,MATCH(MAX(ship_ratings),ship_ratings,0))"
            self._text(words.GOVERNING, governing.ship.name or "", formula)
        for label, text in result.heavier_rows(governing, berth.cases):
            self._while_unchanged(label, text)
        if berth.shown:
            self._of_the_fender(berth.shown)

    def _ships(self) -> None:
        page = self.page
        page.line(say("The ships"), "heading")
        headings = (Cell(content.heading_of(name), decimals=0) for name in _SHIP_COLUMNS)
        page.add(say("Design ship"), say("Sheet"), *headings, style="header")
        first = page.row
        for number, case in enumerate(self.berth.cases, 1):
            # The exact rating, outside the printed area, says which ship governs.
            page.put(
                page.row - 1,
                len(WIDTHS) + 4,
                Cell(case.values[_RATING], self.cells.of_ship(case, _RATING), 3),
                "prose",
            )
            numbers = [
                shown(name, case.values[name], self.cells.of_ship(case, name))
                if name in case.values
                else Cell("")
                for name in _SHIP_COLUMNS
            ]
            page.add(case.ship.name or "", say(words.SHIP_NUMBER, number=number), *numbers)
        page.name_rows("ship_names", 0, first)
        page.name_rows("ship_ratings", len(WIDTHS) + 4, first)

    def _checks(self, trial: Trial) -> None:
        page = self.page
        page.line(say("Checks of the fender"), "heading")
        page.add(
            say("Item checked"),
            Cell(say("Criterion"), span=2),
            Cell(words.VERDICT, span=2),
            "",
            style="header",
        )
        for outcome in trial.outcomes:
            check = outcome.check
            status = words.STATUSES[outcome.status]
            formula = None
            if cells := self._held_to(check):
                everywhere = len(cells) == len(outcome.made) + len(outcome.not_made)
                passed = words.STATUSES["passes" if everywhere else "partly_made"]
                failed = ",".join(f'{cell}="NG"' for cell in cells)
                formula = f'IF(OR({failed}),"NG",{page.quoted(passed)})'
                status = "NG" if any(outcome is one for one in trial.escaped) else status
            verdict = Cell(status, formula, span=2, style="result", name=f"{check.code}_verdict")
            page.add(
                check.label, Cell(content.rule_of(check), span=2), verdict, content.gaps_of(outcome)
            )

    def _fender_value(self, name: str) -> None:
        value = self.berth.governing.values.get(name)
        one = INPUTS[name]
        cell = self.cells.of_chosen(name)
        if self.listing is None and value is not None:
            add_input(self.page, name, one.label, Input(value, "given"), cell)
        elif self.listing:
            picked = Cell(value or NO_VALUE, self.listing.picked(name), one.decimals, name=cell)
            self.page.add(one.label, one.symbol, picked, one.unit, Cell(words.FROM_LIST, span=2))

    def _shared(self) -> None:
        self.page.line(say("The berth and its fender"), "heading")
        add_header(self.page, say("Origin"))
        for name, one in self.cells.shared.items():
            add_input(
                self.page,
                name,
                INPUTS[name].label,
                one,
                self.cells.of_ship(self.berth.governing, name),
            )
        for name in self.cells.of_fenders:
            self._fender_value(name)

    def write_results(self) -> None:
        self._head()
        self._result()
        if not self.is_alone:
            self._ships()
        if self.berth.shown:
            self._checks(self.berth.shown)
        self._shared()

    def write_notes(self) -> None:
        page = self.page
        of = self.report
        notes = {say("Warnings"): of.warnings or [words.NO_WARNINGS], say("Sources"): of.sources}
        for heading, lines in notes.items():
            page.line(heading, "heading")
            for line in lines:
                page.line(line)
        if of.file_rows:
            page.line(say("The files that were read"), "heading")
        page.table(report.FILE_HEADINGS, of.file_rows, (1, 5))
        # The berth and ship have the wide first column.
        header, *rows = [
            [*row[2:3], *row[:2], *row[3:]]
            for row in (report.MEASUREMENT_HEADINGS, *of.measurement_rows)
        ]
        page.table(header, rows, [1] * len(WIDTHS))
