"""The design calculator: one offline page per language, with the study's model inside."""

from dataclasses import asdict
from pathlib import Path
from types import ModuleType
from typing import Any

from berthing._answers import caveat_texts as caveat_words
from berthing._answers import caveats
from berthing._answers.slips import HULL_LIMITS
from berthing._config.files import rounded
from berthing._config.params import Params, load_params
from berthing._config.sheet import LIMITS
from berthing._config.tonnage import ALL
from berthing._fender_design import conditions, ship, words
from berthing._fender_design.evidence import STEEP_SLOPE, curve_name, has_fit, why_never
from berthing._fender_design.formulas import FORMULAS, METHODS, for_browser
from berthing._fender_design.quantities import ORIGINS, QUANTITIES
from berthing._fender_design.reliability import papers_fleet
from berthing._fender_design.sheet import SKETCHED, render
from berthing._fender_design.ship_tables import ShipTable, ship_tables
from berthing._language.names import name_of
from berthing._language.text import LANGUAGES, say, suffixed, translated
from berthing._model.brolsma import brolsma_curves
from berthing._model.choice import UNMEASURED, Choice, choose, size_range
from berthing._model.loading import load_model
from berthing._model.stored import FEW_NEAR, NEAR_RATIO, Model

_MOST_BERTHS = 30  # of one type, so that the page stays small; those with the most rows are kept
_BOUND_DIGITS = 7


def _constants(module: ModuleType) -> dict[str, Any]:
    return {name: value for name, value in vars(module).items() if name.isupper()}


def _bound(choice: Choice) -> dict[str, Any]:
    """A line is [weight, x, v, slope, scatter, 1/n, sxx, tau/sigma]. A measured berth has one."""
    if own := choice.own:
        return {
            "df": own.df,
            "lines": [[1, own.site.x, own.site.v, own.beta, own.sd, 1 / own.site.n, own.sxx, 0]],
        }
    lines = [
        [weight, line.x, line.v, line.beta, line.within_sd, 1 / line.weight, line.sxx, line.ratio]
        for weight, line in choice.berths.nodes
    ]
    return {"df": choice.berths.sites.df, "lines": rounded(lines, _BOUND_DIGITS)}


def _curve(choice: Choice, label: str) -> dict[str, Any]:
    own_sizes = choice.own_sizes
    return {
        "berth": choice.berth or "",
        "label": label,
        "name": curve_name(choice),
        "alpha": choice.curve.alpha,
        "beta": choice.curve.beta,
        "xi": choice.curve.scatter.shape,
        "bound": _bound(choice) if choice.own else None,
        "own_sizes": own_sizes,
        "own_range": own_sizes and size_range(own_sizes, choice.group.size_index),
        "warnings": caveats.of_the_berths(choice),
    }


def _fit(model: Model, name: str) -> dict[str, Any]:
    general = choose(model, name)
    group, curves = general.group, [_curve(general, say("The ship type's curve"))]
    if name != ALL:
        berths = sorted(group.berths, key=lambda berth: -group.sites[berth].n)[:_MOST_BERTHS]
        curves.append(_curve(choose(model, name, UNMEASURED), name_of(UNMEASURED)))
        curves += [
            _curve(choose(model, name, berth), say("Berth {berth}", berth=berth))
            for berth in sorted(berths)
        ]
    return {
        **{
            key: getattr(group, key)
            for key in ("n", "sizes", "dense_sizes", "gaps", "size_index", "fastest_m_s")
        },
        "range": general.size_range,
        "plausible_m_s": general.plausible_m_s,
        "warnings": caveats.of_the_rows(general),
        "bound": None if name == ALL else _bound(general),
        "curves": curves,
    }


def _ship_type(model: Model, name: str, table: ShipTable) -> dict[str, Any]:
    tonnage, never = model.tonnage(name), why_never(model, name)
    return {
        "code": name,
        "name": name_of(name),
        "table": vars(table),
        "size_index": tonnage.size_index,
        "factors": {
            kind: {index: tonnage.factor(kind, index) for index in ("dwt", "gt")}
            for kind in words.TONNAGES
        },
        "has_two_gts": bool(tonnage.international_gt_per_dwt),
        "in_use": [asdict(one) for one in model.in_use.get(name, []) if one.kind == "examples"],
        "why_never": never,
        "fit": None if never else _fit(model, name),
    }


def _study(model: Model, params: Params, study: Path) -> dict[str, Any]:
    fleet = papers_fleet(study)
    return {
        "types": [
            _ship_type(model, name, table)
            for name, table in ship_tables(model.tonnages, study).items()
        ],
        "all_types": _fit(model, ALL) if has_fit(model, ALL) else None,
        "brolsma": [vars(curve) for curve in brolsma_curves(study)],
        "defaults": params.design_sheet.model_dump(),
        "assumptions": conditions.assumptions(params.design_sheet),
        "coverage": params.design.coverage,
        "confidence": params.design.confidence,
        "allowed_probability": params.fender.allowed_exceedance,
        "quality": [fleet.z_mean, fleet.z_sd],
    }


def _rules() -> dict[str, Any]:
    # Lists, where the order matters: JSON objects are written with their keys sorted.
    return {
        "quantities": [{"name": name, **vars(one)} for name, one in QUANTITIES.items()],
        "hull_limits": list(HULL_LIMITS.items()),
        "limits": LIMITS,
        "real_sizes": conditions.REAL_SIZES,
        "radians_below": conditions.RADIANS_BELOW,
        "end_share": conditions.END_SHARE,
        "steep_slope": STEEP_SLOPE,
        "usual": list(conditions.USUAL.items()),
        "far_ratio": ship.FAR_RATIO,
        "fitting_blocks": ship.FITTING_BLOCKS,
        "design_coverages": caveats.DESIGN_COVERAGES,
        "usual_coverage": caveats.USUAL_COVERAGE,
        "near": {"ratio": NEAR_RATIO, "count": FEW_NEAR},
        "sketched": SKETCHED,
        "origins": ORIGINS,
        "methods": METHODS,
    }


def render_design_pages(version: str | None, study: Path = Path()) -> dict[str, str]:
    """Each page by its file name."""
    data = {
        "study": _study(load_model(study), load_params(study), study),
        "rules": _rules(),
        "words": _constants(caveat_words) | _constants(words),
    }
    return {
        suffixed("design", language) + ".html": render(
            "page.html",
            language,
            version,
            content={},
            data=translated(data, language),
            quantities=QUANTITIES,
            formulas=FORMULAS,
            for_browser=for_browser,
            methods=METHODS,
            tonnages=words.TONNAGES,
            suffixed=suffixed,
        )
        for language in LANGUAGES
    }
