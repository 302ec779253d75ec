"""The calculation sheet as a workbook. Each formula is live, and is stored with its result."""

import datetime
import io
from typing import Any

import xlsxwriter

from berthing._answers.slips import HULL_LIMITS
from berthing._config.sheet import LIMITS
from berthing._fender_design import words
from berthing._fender_design.answer import (
    CONDITION_HEADINGS,
    NOT_THE_STANDARD,
    REFERENCE_HEADINGS,
    Design,
)
from berthing._fender_design.conditions import REAL_SIZES
from berthing._fender_design.formulas import FORMULAS, METHODS, for_spreadsheet
from berthing._fender_design.quantities import ORIGINS, QUANTITIES
from berthing._fender_design.sheet import in_symbols, velocity_formula, version_words
from berthing._fender_design.worksheet import FONTS, Cell, Worksheet
from berthing._language.text import joined, say, translate

_WIDTHS = (38, 9, 11, 11, 13, 30)
_CREATED = datetime.datetime(1980, 1, 1)  # a fixed date, so that the same design has the same bytes
_CATALOGUE = say("Catalogue")
_CATALOGUE_COLUMNS = {"fender_energy_kn_m": "B", "fender_reaction_kn": "C"}
_LIMITS = LIMITS | {
    "velocity_m_s": (REAL_SIZES[0], 0.999),
    "contact_from_bow_m": (0, HULL_LIMITS["lpp_m"][1]),
}
_HELD_PERCENT = '[>=99.99]"> 99.99";[<=0.01]"< 0.01";0.00'
_CHANGED = say(
    "An input was changed. The velocities to compare, the reliability check and the warnings are "
    "those of the original inputs."
)
_NO_HULL = say(
    "These dimensions and this displacement fit no hull. Are two swapped, or is one in another "
    "unit?"
)
# Cells have names, so that a formula reads 0.5*displacement_t*... Excel would take cb for a column.
_NAMES = {name: name for name in QUANTITIES} | {
    name: f"coefficient_{name}" for name in ("cb", "cm", "ce", "cs", "cc")
}


class _Calculation:
    def __init__(self, book: Any, answer: Design, language: str) -> None:
        self.book, self.answer, self.values = book, answer, answer._values
        self.page = Worksheet(book, say("Calculation"), _WIDTHS, language)
        self.catalogue = f"'{translate(_CATALOGUE, language)}'"

    def _name_next_value(self, name: str) -> None:
        self.book.define_name(_NAMES[name], f"='{self.page.sheet.name}'!$C${self.page.row}")

    def _is_picked(self, name: str) -> bool:
        return bool(self.answer._catalogue) and name in _CATALOGUE_COLUMNS

    def _picked(self, column: str) -> str:
        """The catalogue rises in energy, so the pick follows all that fall short."""
        count = len(self.answer._catalogue or [])
        cells, energies = (f"{self.catalogue}!${one}$2:${one}${count + 1}" for one in (column, "B"))
        return f"INDEX({cells},MIN({count},1+SUMPRODUCT(--({energies}<required_energy_kn_m))))"

    def _is_changed(self, name: str) -> str:
        return f"ABS({_NAMES[name]}-{self.values[name]:.15g})>1E-9"

    def _coverage(self, velocity: str, percent: float | None, style: str | None = None) -> Cell:
        """As the sheet does, it never rounds to 0 or 100."""
        if self.answer._curve is None or percent is None:
            return Cell("–", decimals=2, style=style)
        curve, size = self.answer._curve
        exact = f"100*NORMSDIST(LN({velocity}/{curve.scale(size):.12g})/{curve.scatter.shape:.12g})"
        held = min(max(percent, 0.01), 99.99)
        return Cell(held, f"MIN(MAX({exact},0.01),99.99)", 2, style=style, shown=_HELD_PERCENT)

    def head(self) -> None:
        page, answer = self.page, self.answer
        page.line(say("Fender design calculation"), "title")
        page.line(joined([NOT_THE_STANDARD, say("Change a yellow cell, and the results follow.")]))
        for label, text in (
            (say("Project"), answer.project or "–"),
            (say("Design ship"), answer.ship),
            (say("Method"), METHODS[answer.method]),
            (say("Version"), version_words(answer.version)),
        ):
            page.add(label, Cell(text, span=5))
        hull = {
            "beam_per_draft": "beam_m/draft_m",
            "lpp_per_beam": "lpp_m/beam_m",
            "block_coefficient": _NAMES["cb"],
        }
        slips = ",".join(
            f"{hull.get(name, name)}<{low},{hull.get(name, name)}>{high}"
            for name, (low, high, _) in HULL_LIMITS.items()
        )
        changed = ",".join(
            self._is_changed(name) for name in answer.inputs if not self._is_picked(name)
        )
        page.line(
            "",
            "alert",
            f'IF(OR({slips}),{page.quoted(_NO_HULL)},IF(OR({changed}),{page.quoted(_CHANGED)},""))',
        )

    def _fact(self, label: str, value: Cell, unit: str) -> None:
        self.page.add(Cell(label, span=2), value, Cell(unit, span=3))

    def _numbers(self, *names: str) -> None:
        for name in (name for name in names if name in self.values):
            one = QUANTITIES[name]
            self._fact(
                one.label,
                Cell(self.values[name], _NAMES[name], one.decimals, style="result"),
                one.unit,
            )

    def result(self) -> None:
        page, answer, fender = self.page, self.answer, self.answer.fender
        page.line(say("Result"), "heading")
        self._numbers("required_energy_kn_m", "energy_kn_m", "velocity_m_s")
        self._fact(
            words.VELOCITY_COVERAGE, self._coverage("velocity_m_s", answer.coverage, "result"), "%"
        )
        if fender is None:
            return
        if fender.name:
            page.add(
                Cell(words.FENDER, span=2),
                Cell(
                    fender.name,
                    self._picked("A") if answer._catalogue else None,
                    span=4,
                    style="result",
                ),
            )
        self._numbers("fender_energy_kn_m")
        verdict = (
            f"IF(utilisation<=1,{page.quoted(words.SUFFICES)},{page.quoted(words.FALLS_SHORT)})"
        )
        page.add(
            Cell(words.VERDICT, span=2),
            Cell(
                words.SUFFICES if fender.suffices else words.FALLS_SHORT,
                verdict,
                span=4,
                style="result",
            ),
        )
        self._numbers("design_reaction_kn", "allowable_velocity_m_s")
        self._fact(
            words.ALLOWABLE_COVERAGE,
            self._coverage("allowable_velocity_m_s", answer.allowable_coverage, "result"),
            "%",
        )

    def conditions(self) -> None:
        page = self.page
        page.line(say("Design conditions"), "heading")
        item, symbol, value, unit, origin = CONDITION_HEADINGS
        page.add(item, symbol, Cell(value, decimals=0), unit, Cell(origin, span=2), style="header")
        for name, given in self.answer.inputs.items():
            one, note = QUANTITIES[name], joined([ORIGINS[given.origin], given.note], ": ")
            self._name_next_value(name)
            if self._is_picked(name):
                page.add(
                    one.label,
                    one.symbol,
                    Cell(given.value, self._picked(_CATALOGUE_COLUMNS[name]), one.decimals),
                    one.unit,
                    Cell(note, span=2),
                )
                continue
            low, high = _LIMITS.get(name, REAL_SIZES)
            page.sheet.data_validation(
                f"C{page.row}",
                {
                    "validate": "decimal",
                    "criteria": "between",
                    "minimum": low,
                    "maximum": high,
                    "error_message": translate(
                        say(
                            "Give a number from {low:g} to {high:g}, in the unit shown.",
                            low=low,
                            high=high,
                        ),
                        page.language,
                    ),
                },
            )
            page.sheet.conditional_format(
                f"E{page.row}",
                {
                    "type": "formula",
                    "criteria": "=" + self._is_changed(name),
                    "format": self.book.add_format({"font_strikeout": True}),
                },
            )
            page.add(
                one.label,
                one.symbol,
                Cell(given.value, decimals=one.decimals, style="input"),
                one.unit,
                Cell(note, span=2),
            )

    def steps(self) -> None:
        page, answer = self.page, self.answer
        page.line(say("Calculation"), "heading")
        item, symbol, value, unit, _ = CONDITION_HEADINGS
        page.add(
            item,
            symbol,
            Cell(value, decimals=0),
            unit,
            Cell(say("Formula"), span=2),
            style="header",
        )
        for name, result in answer.calculated.items():
            one, formula = QUANTITIES[name], FORMULAS[answer.method][name]
            self._name_next_value(name)
            page.add(
                one.label,
                one.symbol,
                Cell(result, for_spreadsheet(formula, _NAMES), one.decimals),
                one.unit,
                Cell(in_symbols(name, formula), span=2),
            )
        if written := velocity_formula(answer):
            page.line(written.replace("\n", " "))
            page.line(words.VELOCITY_SYMBOLS)

    def references(self) -> None:
        page = self.page
        page.line(say("Velocities to compare"), "heading")
        name, velocity, coverage, *energies = REFERENCE_HEADINGS
        page.add(
            Cell(name, span=2),
            *(Cell(text, decimals=0) for text in (velocity, *energies, coverage + " (%)")),
            style="header",
        )
        for one in self.answer.references:
            own, scale = f"C{page.row}", f"*(C{page.row}/velocity_m_s)^2"
            page.add(
                Cell(one.name, span=2),
                Cell(one.velocity_m_s, "velocity_m_s" if one.code == "adopted" else None, 4),
                Cell(one.energy_kn_m, "energy_kn_m" + scale, 1),
                Cell(one.required_energy_kn_m, "required_energy_kn_m" + scale, 1),
                self._coverage(own, one.coverage),
            )

    def notes(self) -> None:
        answer = self.answer
        for heading, lines in (
            (
                say("Reliability check"),
                [answer.reliability.explanation if answer.reliability else words.NO_RELIABILITY],
            ),
            (say("Warnings"), answer.warnings or [words.NO_WARNINGS]),
            (say("Sources"), answer.sources),
        ):
            self.page.line(heading, "heading")
            for line in lines:
                self.page.line(line)


def render_workbook(answer: Design, language: str) -> bytes:
    stream = io.BytesIO()
    font = {"font_name": FONTS[language], "font_size": 10, "font_scheme": ""}
    with xlsxwriter.Workbook(
        stream, {"in_memory": True, "default_format_properties": font}
    ) as book:
        book.set_properties({"created": _CREATED})
        sheet = _Calculation(book, answer, language)
        for write in (sheet.head, sheet.result, sheet.conditions, sheet.steps):
            write()
        sheet.page.sheet.set_h_pagebreaks([sheet.page.row - 1])
        sheet.references()
        sheet.notes()
        if answer._catalogue:
            listing = Worksheet(book, _CATALOGUE, (42, 16, 16), language)
            listing.add(
                words.FENDER,
                Cell("Ecat (kN·m)", decimals=0),
                Cell("Rcat (kN)", decimals=0),
                style="header",
            )
            for one in answer._catalogue:
                listing.add(
                    one.name, Cell(one.energy_kn_m, decimals=1), Cell(one.reaction_kn, decimals=1)
                )
            listing.line(say("Keep the rows in order of energy."))
    return stream.getvalue()
