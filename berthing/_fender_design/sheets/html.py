"""The report as HTML. The page fills the same template, by page/content.js."""

import re
from functools import cache
from pathlib import Path
from typing import Any

import jinja2

from berthing._fender_design import words
from berthing._fender_design.checks.berth import Berth, Case
from berthing._fender_design.method.quantities import QUANTITIES, with_unit
from berthing._fender_design.sheets import content, report
from berthing._fender_design.sheets.result import result_rows
from berthing._fender_design.sheets.section import sections
from berthing._language.text import joined, say, translate, translated

SKETCHED = (
    *("velocity_m_s", "angle_deg", "fender_spacing_m", "contact_offset_m"),
    *("contact_from_bow_m", "contact_distance_m", "gamma_deg"),
)
_HEADINGS = content.HEADINGS | {
    "revisions": tuple(report.REVISION_KEYS.values()),
    "files": report.FILE_HEADINGS,
    "measurements": report.MEASUREMENT_HEADINGS,
}


def _sketch_label(name: str, case: Case) -> str:
    is_used = name in case.inputs or name in case.steps
    value = with_unit(name, case.values[name]) if is_used else ""
    return joined([QUANTITIES[name].symbol, value], " = ")


def _of_the_governing(case: Case) -> dict[str, Any]:
    ship = case.ship
    references = [one for one in ship.references if not content.is_brolsma(one)]
    return {
        **{name: _sketch_label(name, case) for name in SKETCHED},
        "sketch": "end" if ship.values["approach"] == "end" else ship.values["method"],
        "ship": joined([ship.name or "", ship.text], ": "),
        "conditions": content.input_rows(case, content.behind_the_energy(case)),
        "angles": content.angle_note(ship),
        "steps": content.energy_step_rows(case),
        "velocity_symbols": words.VELOCITY_SYMBOLS if content.velocity_formula(ship) else "",
        "references": content.reference_rows(references),
    }


def _of_the_fenders(berth: Berth) -> dict[str, Any]:
    if (trial := berth.shown) is None:
        return {}
    return {
        "fender": trial.fender.name or "",
        "checks": content.check_rows(trial),
        "check_steps": content.check_step_rows(berth, trial),
        "sections": sections(trial),
        "fenders": content.fender_rows(berth, berth.trials),
    }


def _appendix(case: Case) -> dict[str, Any]:
    return {
        "reliability": content.reliability_note(case),
        "brolsma": content.reference_rows(filter(content.is_brolsma, case.ship.references)),
    }


def _slots(of: report.Report) -> dict[str, Any]:
    """What differs from one report to the next. A part without its slot is left out."""
    berth = of.berth
    inputs = content.all_input_rows(berth)
    return {
        "project": of.project or "–",
        "date": of.date,
        "only_ship": berth.governing.ship.text if len(berth.ships) == 1 else "",
        "revisions": of.revision_rows,
        "result": result_rows(berth, berth.governing, berth.cases),
        "see_warnings": words.SEE_WARNINGS if of.warnings else "",
        "ships": content.ship_rows(berth) if len(berth.ships) > 1 else [],
        **_of_the_governing(berth.governing),
        **_of_the_fenders(berth),
        "warnings": of.warnings or [words.NO_WARNINGS],
        "sources": of.sources,
        "has_inputs": bool(inputs or of.file_rows),
        "inputs": inputs,
        "files": of.file_rows,
        "measurements": of.measurement_rows,
        **(_appendix(berth.governing) if of.appendix else {}),
    }


def _css_text(text: str) -> str:
    return re.sub(r"[^0-9A-Za-z]", lambda found: f"\\{ord(found[0]):06x}", text)


@cache
def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parents[1]),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=jinja2.pass_context(lambda context, value: translated(value, context["language"])),
    )
    environment.filters["translated"] = translated
    # The page needs the declarations in their order.
    environment.policies["json.dumps_kwargs"] = {"ensure_ascii": False, "separators": (",", ":")}
    return environment


def render(template: str, language: str, version: str | None, **values: Any) -> str:
    shared = {
        "language": language,
        "say": say,
        "title": report.TITLE,
        "mark": report.MARK,
        "version": report.version_words(version),
        "not_the_standard": report.NOT_THE_STANDARD,
        "headings": _HEADINGS,
    }
    return _environment().get_template(template).render(shared | values)


def render_sheet(of: report.Report, language: str) -> str:
    running = {"left": of.project or translate(report.TITLE, language), "right": of.issue}
    return render(
        "sheets/sheet.html",
        language,
        of.study.version,
        is_page=False,
        content=_slots(of),
        title_parts=list(filter(None, [of.project, report.TITLE, of.issue])),
        running={side: _css_text(text) for side, text in running.items()},
    )
