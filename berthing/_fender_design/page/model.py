"""What the page knows of a study: its ship types, fits and settings."""

from dataclasses import asdict
from typing import Any

from berthing._answers import caveats
from berthing._config.files import rounded
from berthing._config.tonnage import ALL
from berthing._fender_design import words
from berthing._fender_design.ships.basis import Basis
from berthing._fender_design.ships.evidence import curve_name, proposals
from berthing._fender_design.ships.particulars import facts_of_settings
from berthing._fender_design.ships.types import ShipType
from berthing._language.names import candidate_name, name_of
from berthing._language.text import LANGUAGES, say, translate
from berthing._model.angles import angles_for
from berthing._model.choice import UNMEASURED, Choice, choose, size_range
from berthing._model.proposal import Proposal
from berthing._model.stored import Model

_MOST_BERTHS = 30  # of one type, so that the page stays small; those with the most rows are kept
_BOUND_DIGITS = 7
_OF_A_GROUP = ("n", "sizes", "dense_sizes", "gaps", "size_index", "fastest_m_s", "direction")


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


def _curve(choice: Choice, label: str = "", candidate: str | None = None) -> dict[str, Any]:
    own_sizes = choice.own_sizes
    return {
        "berth": choice.berth or "",
        "label": label,
        "name": curve_name(choice, candidate),
        "alpha": choice.curve.alpha,
        "beta": choice.curve.beta,
        "xi": choice.curve.scatter.shape,
        "bound": _bound(choice) if choice.own else None,
        "own_n": choice.own.site.n if choice.own else None,
        "own_sizes": own_sizes,
        "own_range": own_sizes and size_range(own_sizes, choice.group.size_index),
        "warnings": caveats.of_the_berths(choice),
    }


def _fit(general: Choice, curves: list[dict[str, Any]]) -> dict[str, Any]:
    return {
        **{key: getattr(general.group, key) for key in _OF_A_GROUP},
        "n_sites": len(general.sample.sites),
        "range": general.size_range,
        "plausible_m_s": general.plausible_m_s,
        "warnings": caveats.of_the_rows(general),
        "curves": curves,
    }


def _main_fit(model: Model, name: str) -> dict[str, Any] | None:
    if not model.has_fit(name):
        return None
    general = choose(model, name)
    curves = [_curve(general, say("The ship type's curve"))]
    if name == ALL:
        return _fit(general, curves)
    group = general.group
    berths = sorted(group.berths, key=lambda berth: -group.sites[berth].n)[:_MOST_BERTHS]
    curves.append(_curve(choose(model, name, UNMEASURED), name_of(UNMEASURED)))
    curves += [
        _curve(choose(model, name, berth), say("Berth {berth}", berth=berth))
        for berth in sorted(berths)
    ]
    return _fit(general, curves) | {"bound": _bound(general)}


def _proposal(one: Proposal) -> dict[str, Any]:
    choice = one.choice
    return {
        "candidate": one.candidate,
        "label": candidate_name(one.candidate),
        "direction": one.direction,
        "coverage": one.curve_coverage,
        "steps": [asdict(step) for step in one.steps],
        "fit": choice and _fit(choice, [_curve(choice, candidate=one.candidate)]),
    }


def _angles(model: Model, name: str) -> dict[str, Any] | None:
    if (found := angles_for(model.angles, name)) is None:
        return None
    group, angles = found
    return asdict(angles) | {"name": name_of(group)}


def _ship_type(model: Model, known: ShipType) -> dict[str, Any]:
    code = known.code
    tonnage = model.tonnage(code)
    return {
        **vars(known),
        "table": vars(known.table),
        "names": [translate(name_of(code), language) for language in LANGUAGES],
        "size_index": tonnage.size_index,
        "any_factors": {
            kind: {other: tonnage.factor(kind, other) for other in words.TONNAGES}
            for kind in words.TONNAGES
        },
        "has_two_gts": bool(tonnage.international_gt_per_dwt),
        "in_use": [asdict(one) for one in model.in_use.get(code, []) if one.kind == "examples"],
        "angles": _angles(model, code),
        "fit": _main_fit(model, code),
        "proposals": [_proposal(one) for one in proposals(model, code).values()],
    }


def study_data(basis: Basis) -> dict[str, Any]:
    model = basis.study.model
    params = basis.study.params
    return {
        "types": [_ship_type(model, known) for known in basis.types.values()],
        "all_types": _main_fit(model, ALL),
        "brolsma": [vars(curve) for curve in basis.brolsma],
        "facts": facts_of_settings(basis.settings),
        "proofreading": basis.proofreading,
        "defaults": basis.settings.input_defaults,
        "compared_candidates": basis.settings.compared_candidates,
        "coverage": params.design.coverage,
        "confidence": params.design.confidence,
        "allowed_probability": params.fender.allowed_exceedance,
        "quality": [basis.papers_fleet.z_mean, basis.papers_fleet.z_sd],
    }
