"""The calculation sheet as HTML. The page fills the same template, by templates/sheet.js."""

from functools import cache
from pathlib import Path
from typing import Any

import jinja2

from berthing import __version__
from berthing._fender_design import words
from berthing._fender_design.answer import (
    CONDITION_HEADINGS,
    NOT_THE_STANDARD,
    REFERENCE_HEADINGS,
    Design,
)
from berthing._fender_design.formulas import FORMULAS, METHODS, names_in
from berthing._fender_design.quantities import QUANTITIES, digits, with_unit
from berthing._language.text import say, translated
from berthing._stats import normal

SKETCHED = (
    "velocity_m_s",
    "angle_deg",
    "fender_spacing_m",
    "contact_offset_m",
    "contact_from_bow_m",
    "contact_distance_m",
    "gamma_deg",
)


def version_words(version: str | None) -> str:
    return say(
        "Results {version}; berthing {program}",
        version=version or say("of no recorded version"),
        program=__version__,
    )


def in_symbols(name: str, formula: str) -> str:
    return f"{QUANTITIES[name].symbol} = " + formula.format(
        **{key: QUANTITIES[key].symbol for key in names_in(formula)}
    )


def velocity_formula(answer: Design) -> str | None:
    if (
        answer._curve is None
        or answer.coverage is None
        or answer.inputs["velocity_m_s"].origin != "fitted"
    ):
        return None
    curve, size = answer._curve
    return words.VELOCITY_FORMULA.format(
        alpha=curve.alpha,
        size=size,
        beta=curve.beta,
        deviate=normal.deviate_of(answer.coverage),
        xi=curve.scatter.shape,
    )


def _steps(answer: Design) -> list[list[str]]:
    values = answer._values
    numbers = {
        name: digits(name, value) + "°" * (QUANTITIES[name].unit == "°")
        for name, value in values.items()
    }
    written = {"velocity_m_s": velocity_formula(answer)}
    for name in answer.calculated:
        formula = FORMULAS[answer.method][name]
        written[name] = f"{in_symbols(name, formula)}\n= {formula.format(**numbers)}"
    return [
        [QUANTITIES[name].label, text, with_unit(name, values[name])]
        for name, text in written.items()
        if text
    ]


def _content(answer: Design) -> dict[str, Any]:
    """What differs from one sheet to the next."""
    values, count = answer._values, len(answer.warnings)
    labels = {
        name: QUANTITIES[name].symbol
        + (f" = {with_unit(name, values[name])}" if name in values else "")
        for name in SKETCHED
    }
    return labels | {
        "code": answer.method,
        "project": answer.project or "–",
        "ship": answer.ship,
        "method": METHODS[answer.method],
        "result": answer._result(),
        "see_warnings": say(words.SEE_WARNINGS, count=count) if count else "",
        "conditions": answer._conditions(),
        "steps": _steps(answer),
        "velocity_symbols": words.VELOCITY_SYMBOLS if velocity_formula(answer) else "",
        "references": answer._references(),
        "reliability": answer.reliability.explanation
        if answer.reliability
        else words.NO_RELIABILITY,
        "warnings": answer.warnings or [words.NO_WARNINGS],
        "sources": answer.sources,
    }


@cache
def _environment() -> jinja2.Environment:
    return jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).with_name("templates")),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=jinja2.pass_context(lambda context, value: translated(value, context["language"])),
    )


def render(template: str, language: str, version: str | None, **values: Any) -> str:
    return (
        _environment()
        .get_template(template)
        .render(
            values,
            language=language,
            say=say,
            version=version_words(version),
            not_the_standard=NOT_THE_STANDARD,
            condition_headings=CONDITION_HEADINGS,
            reference_headings=REFERENCE_HEADINGS,
        )
    )


def render_sheet(answer: Design, language: str) -> str:
    return render("sheet.html", language, answer.version, content=_content(answer))
