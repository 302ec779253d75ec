"""A ship's parallel body length and wind areas, from PARI's fits or from a user's ships."""

from dataclasses import replace
from pathlib import Path
from typing import Any

from berthing._answers.arguments import File, Folder, public
from berthing._answers.reading import reading_of
from berthing._answers.sizes import given_size
from berthing._answers.study import open_study, type_code
from berthing._config.ship_types import ShipType
from berthing._engineering.dimensions import RELIABLE_CORRELATION, DimensionFit
from berthing._language.checks import require_known, require_percent, require_positive
from berthing._language.errors import BerthingError, UsageError
from berthing._language.names import code_name
from berthing._language.numbers import tonnage
from berthing._language.text import joined, say
from berthing._model.dimensions import Key, PrintedFit, class_of, printed_fits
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


def _crossing(fits: dict[Key, PrintedFit], quantity: str, asked: Dimensions) -> list[str]:
    """In ballast the flat side is shorter, and more of the hull catches the wind."""
    pair = [fits.get((class_of(asked.ship_type), state, quantity)) for state in ("ballast", "full")]
    # A loaded container ship's deck stow does catch more wind from the side.
    if None in pair or (asked.ship_type, quantity) == ("container", "lateral_wind_area"):
        return []
    ballast, full = (one.fit.value(asked.size, asked.coverage) for one in pair if one)
    crossed = ballast > full if quantity == "parallel_body_length" else ballast < full
    return [
        say(
            "the ballast and full-load curves cross; here they give {ballast:.4g} and {full:.4g}.",
            ballast=ballast,
            full=full,
        )
    ] * crossed


def _published(
    fits: dict[Key, PrintedFit], asked: Dimensions, loading: str, lpp_m: float | None
) -> Dimensions:
    ship_class, size, coverage = class_of(asked.ship_type), asked.size, asked.coverage
    no_fit = say(
        "PARI 2021 has no {loading} fit for {ship_type}.",
        loading=code_name(loading),
        ship_type=code_name(asked.ship_type),
    )
    if not any(key[:2] == (ship_class, loading) for key in fits):
        raise BerthingError(joined([no_fit, say("Use --loading full.")]))
    warnings = [
        say("The note states no valid size range, so check the result against a real ship.")
    ]
    if coverage != 50:
        warnings.append(
            say("Its samples are small, and it urges caution at coverages other than 50%.")
        )
    values: dict[str, Any] = {}
    formulas, ratio = {}, None
    for quantity, output in OUTPUTS.items():
        found = fits.get((ship_class, loading, quantity))
        if found is None:
            warnings.append(about(quantity, no_fit))
            continue
        fit, ratio = found.fit, found.ratio_to_lpp or ratio
        values[output] = fit.value(size, coverage)
        origin = say("(printed alpha)") if coverage in fit.alphas else say("(computed alpha)")
        formulas[output] = f"{fit.value(1, coverage):.5g} * {size:.0f}^{fit.beta} " + origin
        doubts = [_doubt(code, fit) for code in found.doubts()] + _crossing(fits, quantity, asked)
        warnings += [about(quantity, doubt) for doubt in doubts]
    if lpp_m and ratio and values["parallel_body_m"] > lpp_m:
        warnings.append(
            about(
                "parallel_body_length", say("it exceeds Lpp, which is impossible. Use the ratio.")
            )
        )
    return replace(
        asked,
        **values,
        loading=loading,
        parallel_body_to_lpp=ratio,
        parallel_body_from_lpp_m=ratio and lpp_m and ratio * lpp_m,
        formulas=formulas,
        warnings=asked.warnings + warnings,
    )


def _converted(
    name: str, ship: ShipType, kind: str, given: float, index: str
) -> tuple[float, list[str]]:
    size, notes = given * (ship.tonnage.factor(kind, index) or 1), []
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
    opened, reading = open_study(study), reading_of(options)
    types, fits = opened.params.ship_types, printed_fits(opened.folder)
    name = type_code(ship_type, types)
    require_known(say("ship type"), name, types)
    indexes = {key[0]: found.size_index for key, found in fits.items()}
    index = types[name].size_index if particulars else indexes.get(class_of(name))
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
            notes.append(say("The note does not say whether its GT is domestic or international."))
        return _published(fits, asked, loading or "full", lpp)
    if loading or lpp is not None:
        raise UsageError(
            say("--loading and --lpp go with the published fits, not with --particulars.")
        )
    ships, doubts = read_particulars(Path(particulars), reading, name, types)
    return own_dimensions(ships, replace(asked, warnings=notes + doubts), opened.params.fits)
