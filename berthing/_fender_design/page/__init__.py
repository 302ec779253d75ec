"""The design page: one offline file per language, with the study's model inside.

Its scripts run the rules and formulas of `method`, and repeat only the steps between them.
"""

from pathlib import Path

from berthing._answers.study import Study
from berthing._config.design_inputs import BERTH_GROUPS, FENDER, SHIP_GROUPS
from berthing._fender_design import words
from berthing._fender_design.method.expressions import in_script, names_in
from berthing._fender_design.page.declarations import declarations, expressions
from berthing._fender_design.page.model import study_data
from berthing._fender_design.sheets.html import render
from berthing._fender_design.sheets.report import TITLE
from berthing._fender_design.ships.basis import Basis
from berthing._language.text import LANGUAGES, suffixed, translated

_SCRIPTS = (
    *("vendor/js-yaml.min", "text", "statistics", "rules", "particulars", "evidence", "solve"),
    *("checks", "content", "catalogue", "project", "form"),
)


def render_design_pages(version: str | None, study: Path = Path()) -> dict[str, str]:
    """Each page by its file name."""
    data = {"study": study_data(Basis(Study(study))), **declarations()}
    folder = Path(__file__).parent
    shared = {
        "is_page": True,
        "content": {},
        "title_parts": [TITLE],
        "running": {},
        "ship_groups": SHIP_GROUPS,
        "berth_groups": (*BERTH_GROUPS, FENDER),
        "tonnages": words.TONNAGES,
        "suffixed": suffixed,
        "expressions": [(one, sorted(names_in(one)), in_script(one)) for one in expressions()],
        "scripts": [(folder / f"{name}.js").read_text(encoding="utf-8") for name in _SCRIPTS],
    }
    return {
        suffixed("design", language) + ".html": render(
            "page/page.html", language, version, data=translated(data, language), **shared
        )
        for language in LANGUAGES
    }
