"""The templates, filled in for each page and language."""

from functools import partial
from pathlib import Path
from typing import Any

import jinja2

from berthing._config import paths
from berthing._config.records import read_yaml
from berthing._config.tonnage import ALL
from berthing._config.unusual import unusual_settings
from berthing._dataset.citing import Cited
from berthing._language.known import known
from berthing._language.names import DIRECTIONS, name_of
from berthing._language.numbers import number
from berthing._language.text import LANGUAGES, joined, listed, say, suffixed, translated
from berthing._report.content import (
    angles,
    berths,
    candidates,
    conditions,
    distributions,
    engineering,
    in_use,
    limits,
    plan,
    publications,
    regressions,
    selections,
    sources,
    table,
    trust,
    velocities,
)
from berthing._report.content.inputs import Inputs
from berthing._report.pages.embedded import Embedded, figure_address
from berthing._report.pages.outline import APPENDIX, REPORT
from berthing._report.pages.row_words import row_words
from berthing._report.pages.table_body import table_body

_HERE = Path(__file__).parent
_SCRIPTS = ("navigation", "data", "source", "points")  # each uses those before it
_PAGES = {"index": (REPORT, (*_SCRIPTS, "explorer")), "appendix": (APPENDIX, _SCRIPTS)}
# A template calls a topic by its module's name, as in `trust.finding(inputs)`.
_TOPICS = (
    *(angles, berths, candidates, conditions, distributions, engineering, in_use, limits, plan),
    *(publications, regressions, selections, sources, trust, velocities),
)


def _stages_by_output() -> dict[str, str]:
    return {
        path: name
        for name, stage in read_yaml(paths.PIPELINE)["stages"].items()
        for output in stage.get("outs", [])
        for path in ([output] if isinstance(output, str) else output)
    }


def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(_HERE / "templates"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        optimized=False,  # each template runs twice, which does not repay the optimiser
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=jinja2.pass_context(
            lambda context, value: translated(value, context.parent["language"])
        ),
    )
    environment.filters |= {
        "number": number,
        "shown": table.shown,
        "known": known,
        "joined": joined,
        "translated": translated,
    }
    return environment


def _helpers(inputs: Inputs) -> dict[str, Any]:
    """What the templates call."""
    return {topic.__name__.rpartition(".")[2]: topic for topic in _TOPICS} | {
        "say": say,
        "name": name_of,
        "listed": listed,
        "suffixed": suffixed,
        "directions": DIRECTIONS,
        "figure_address": figure_address,
        "table_body": table_body,
        "plain_table": table.plain_table,
        "mark_notes": table.mark_notes,
        "marked_bound": partial(table.marked_bound, inputs.model),
        "marked_size": partial(table.marked_size, inputs.model),
        "marked_velocity": table.marked_velocity,
        "withheld_note": table.WITHHELD_NOTE,
    }


def _own_file(name: str) -> str:
    return (_HERE / name).read_text(encoding="utf-8")


def _facts(inputs: Inputs, fingerprints: dict[str, str]) -> dict[str, Any]:
    """What the templates read."""
    params = inputs.params
    return {
        "inputs": inputs,
        "params": params,
        "model": inputs.model,
        "everything": inputs.model.groups[ALL],
        "coverage": number(params.design.coverage, "exact"),
        "confidence": number(params.design.confidence, "exact"),
        "cited": Cited.of(params.publish, inputs.version),
        "stages": _stages_by_output(),
        "fingerprints": fingerprints,
        "unusual_settings": unusual_settings(params),
        "appendix_numbers": {name: at for at, name in enumerate(APPENDIX, 1)},
        "embedded": Embedded(inputs),
        "row_words": row_words(inputs),
        "style": _own_file("style.css"),
    }


def render_pages(inputs: Inputs, fingerprints: dict[str, str]) -> dict[str, str]:
    """By file name."""
    shared = _helpers(inputs) | _facts(inputs, fingerprints)
    environment = _environment()
    pages = {}
    for page, (sections, scripts) in _PAGES.items():
        own = {
            "page": page,
            "sections": sections,
            "findings": {name: list(one.finding(inputs)) for name, one in sections.items()},
            "script": "\n".join(_own_file(f"scripts/{name}.js") for name in scripts),
        }
        for language in LANGUAGES:
            # What the page has shown so far: it numbers them, and ends with the figures' data.
            so_far = jinja2.utils.Namespace(figures=[], tables=0)
            template = environment.get_template(f"{page}.html")
            text = template.render(shared | own, language=language, so_far=so_far)
            # A browser shows a line break as a space, which Japanese sentences do not take.
            pages[f"{suffixed(page, language)}.html"] = text.replace("。\n", "。")
    return pages
