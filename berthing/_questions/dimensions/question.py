"""A ship's parallel body length and wind areas, from PARI's fits or from a user's ships."""

from dataclasses import replace
from pathlib import Path
from typing import Any

from berthing._answers.arguments import File, Folder, public
from berthing._answers.reading import reading_of
from berthing._answers.sizes import both_tonnages, given_size
from berthing._answers.study import Study, open_study, type_code
from berthing._config.ship_types import ShipType
from berthing._engineering.dimensions import RELIABLE_CORRELATION, DimensionFit
from berthing._language.checks import require_known, require_percent, require_positive
from berthing._language.errors import BerthingError, UsageError
from berthing._language.names import code_name
from berthing._language.numbers import tonnage
from berthing._language.text import joined, say
from berthing._model.dimensions import PrintedFit, printed_fits
from berthing._questions.dimensions.answer import OUTPUTS, Dimensions, about
from berthing._questions.dimensions.own_ships import own_dimensions
from berthing._questions.user_tables import read_particulars


def _doubt(code: str, fit: DimensionFit) -> str:
    return {
        "weak": say(
            "the fit is weak (R = {r:.3f}, below the note's {limit}).",
            r=fit.r,
            limit=RELIABLE_CORRELATION,
        ),
        "inconsistent": say(
            "the printed R and sigma do not fit together, so coverages above 50% are doubtful."
        ),
        "coarse": say(
            "alpha is printed as {alpha}, uncertain by {share:.1%} from rounding alone.",
            alpha=fit.alphas[50],
            share=0.0005 / fit.alphas[50],
        ),
        "few_ships": say("the fit rests on only {n} ships.", n=fit.n),
    }[code]


Fits = dict[tuple[str, str], PrintedFit]  # of one class of ship, by loading and quantity


def _crossing(fits: Fits, quantity: str, asked: Dimensions) -> list[str]:
    """In ballast the flat side is shorter, and more of the hull catches the wind."""
    pair = [fits.get((state, quantity)) for state in ("ballast", "full")]
    # A loaded container ship's deck stow does catch more wind from the side.
    if None in pair or (asked.ship_type, quantity) == ("container", "lateral_wind_area"):
        return []
    ballast, full = (one.fit.value(asked.size, asked.coverage) for one in pair if one)
    is_crossed = ballast > full if quantity == "parallel_body_length" else ballast < full
    message = say(
        "the ballast and full-load curves cross; here they give {ballast:.4g} and {full:.4g}.",
        ballast=ballast,
        full=full,
    )
    return [message] if is_crossed else []


def _with_dimension(fits: Fits, quantity: str, asked: Dimensions, loading: str) -> Dimensions:
    found = fits[loading, quantity]
    fit = found.fit
    output = OUTPUTS[quantity]
    origin = say("(printed alpha)") if asked.coverage in fit.alphas else say("(computed alpha)")
    formula = f"{fit.value(1, asked.coverage):.5g} * {asked.size:.0f}^{fit.beta} " + origin
    doubts = [_doubt(code, fit) for code in found.doubts()] + _crossing(fits, quantity, asked)
    value: dict[str, Any] = {output: fit.value(asked.size, asked.coverage)}
    return replace(
        asked,
        **value,
        parallel_body_to_lpp=found.ratio_to_lpp or asked.parallel_body_to_lpp,
        formulas=asked.formulas | {output: formula},
        warnings=asked.warnings + [about(quantity, doubt) for doubt in doubts],
    )


def _warned(found: Dimensions, warning: str) -> Dimensions:
    return replace(found, warnings=[*found.warnings, warning])


def _with_lpp(found: Dimensions, lpp_m: float | None) -> Dimensions:
    ratio = found.parallel_body_to_lpp
    if not (lpp_m and ratio):
        return found
    if (found.parallel_body_m or 0) > lpp_m:
        impossible = say("it exceeds Lpp, which is impossible. Use the ratio.")
        found = _warned(found, about("parallel_body_length", impossible))
    return replace(found, parallel_body_from_lpp_m=ratio * lpp_m)


def _published(fits: Fits, asked: Dimensions, loading: str) -> Dimensions:
    no_fit = say(
        "PARI 2021 has no {loading} fit for {ship_type}.",
        loading=code_name(loading),
        ship_type=code_name(asked.ship_type),
    )
    if not any(state == loading for state, _ in fits):
        raise BerthingError(joined([no_fit, say("Use --loading full.")]))
    no_range = say("The note states no valid size range, so check the result against a real ship.")
    found = _warned(replace(asked, loading=loading), no_range)
    if asked.coverage != 50:
        caution = say("Its samples are small, and it urges caution at coverages other than 50%.")
        found = _warned(found, caution)
    for quantity in OUTPUTS:
        if (loading, quantity) in fits:
            found = _with_dimension(fits, quantity, found, loading)
        else:
            found = _warned(found, about(quantity, no_fit))
    return found


def _fits_of(study: Study, name: str) -> Fits:
    """The note has one class for cargo and bulk ships, and one for RORO ships and car carriers."""
    wanted = study.params.design_sheet.practice(name).pari_class
    return {
        (loading, quantity): found
        for (ship_class, loading, quantity), found in printed_fits(study.folder).items()
        if ship_class == wanted
    }


def _converted(
    name: str, ship: ShipType, kind: str, given: float, index: str
) -> tuple[float, list[str]]:
    size = given * (ship.tonnage.factor(kind, index) or 1)
    notes = both_tonnages(ship.tonnage, kind, given)
    if kind != index:
        if ship.international_gt_per_dwt:
            raise BerthingError(
                say(
                    "The fit is on GT, and a {ship_type}'s DWT converts to two kinds of GT. "
                    "Give --gt.",
                    ship_type=code_name(name),
                )
            )
        notes.append(
            say(
                "{given} was converted to {size}.",
                given=tonnage(given, kind),
                size=tonnage(size, index),
            )
        )
    low, high = (limit * (ship.tonnage.factor("dwt", index) or 1) for limit in ship.plausible_dwt)
    if not low <= size <= high * (ship.tonnage.factor("gt", "international_gt") or 1):
        raise BerthingError(
            say(
                "{size} is no plausible size for {ship_type}. Check the value.",
                size=tonnage(given, kind),
                ship_type=code_name(name),
            )
        )
    return size, notes


@public
def dimensions(
    ship_type: str,
    *,
    dwt: float | None = None,
    gt: float | None = None,
    loading: str | None = None,
    coverage: float = 75.0,
    lpp: float | None = None,
    particulars: File | None = None,
    study: Folder = None,
    **options: Any,
) -> Dimensions:
    """Parallel body length and wind areas, by PARI's fits or by a fit of the ships in
    `particulars`.

    `options` say how that file is read, as for `read_campaign`.
    """
    require_percent("coverage", coverage)
    require_positive(lpp=lpp)
    opened = open_study(study)
    reading = reading_of(options)
    types = opened.params.ship_types
    name = type_code(ship_type, types)
    require_known(say("ship type"), name, types)
    fits = _fits_of(opened, name)
    printed_index = next((found.size_index for found in fits.values()), None)
    index = types[name].size_index if particulars else printed_index
    if index is None:
        raise BerthingError(
            say(
                "PARI 2021 has no fits for the ship type {name!r}. Give your own ships with "
                "--particulars.",
                name=name,
            )
        )
    size, notes = _converted(name, types[name], *given_size(dwt, gt, None), index)
    asked = Dimensions(
        ship_type=name,
        size=size,
        size_index=index,
        coverage=coverage,
        version=opened.version,
        warnings=notes,
    )
    if particulars is None:
        if types[name].international_gt_per_dwt:
            unsaid = say(
                "The note does not say whether its GT is domestic or international. Its fits are "
                "read at the GT as it was given."
            )
            asked = _warned(asked, unsaid)
        return _with_lpp(_published(fits, asked, loading or "full"), lpp)
    if loading or lpp is not None:
        raise UsageError(
            say("--loading and --lpp go with the published fits, not with --particulars.")
        )
    ships, doubts = read_particulars(Path(particulars), reading, name, types)
    return own_dimensions(ships, replace(asked, warnings=notes + doubts), opened.params.fits)
