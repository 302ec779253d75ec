"""A ship's parallel body length and wind areas, from PARI's fits or from a user's ships."""

import math
from typing import Any

import numpy as np
import pandas as pd

from berthing._engineering.dimensions import RELIABLE_CORRELATION
from berthing._model.dimensions import Key, PrintedFit
from berthing._params.schema import FitRules
from berthing._stats.power_law import Sums, fit_power_law
from berthing._words.checks import require_percent, require_positive, suggest
from berthing._words.errors import BerthingError
from berthing._words.text import say

# The note's cargo class includes bulk ships, and it has one class for RORO and car carriers.
CLASSES = {"bulk": "cargo", "roro": "roro_pcc", "car_carrier": "roro_pcc"}
OUTPUTS = {
    "parallel_body_length": "parallel_body_m",
    "frontal_wind_area": "frontal_area_m2",
    "lateral_wind_area": "lateral_area_m2",
}


def size_index_of(ship_type: str, fits: dict[Key, PrintedFit]) -> str:
    indexes = {key[0]: found.size_index for key, found in fits.items()}
    if CLASSES.get(ship_type, ship_type) not in indexes:
        hint = suggest(ship_type, [*indexes, *CLASSES])
        raise BerthingError(
            say(
                "PARI 2021 has no fits for the ship type {ship_type!r}. {hint}",
                ship_type=ship_type,
                hint=hint,
            )
        )
    return indexes[CLASSES.get(ship_type, ship_type)]


def _crossing(quantity: str, ballast: float, full: float) -> bool:
    """In ballast the flat side is shorter, and more of the hull catches the wind."""
    return ballast > full if quantity == "parallel_body_length" else ballast < full


def published_dimensions(
    fits: dict[Key, PrintedFit],
    ship_type: str,
    size: float,
    loading: str,
    coverage: float,
    lpp_m: float | None,
) -> dict[str, Any]:
    require_percent("coverage", coverage)
    require_positive(lpp=lpp_m)
    ship_class = CLASSES.get(ship_type, ship_type)
    if not any(key[:2] == (ship_class, loading) for key in fits):
        raise BerthingError(
            say(
                "PARI 2021 has no {loading} fit for {ship_type}. Use --loading full.",
                loading=loading,
                ship_type=ship_type,
            )
        )
    result: dict[str, Any] = dict.fromkeys([*OUTPUTS.values(), "parallel_body_to_lpp"])
    warnings = [
        say("The note states no valid size range, so check the result against a real ship.")
    ]
    if coverage != 50:
        warnings.append(
            say("Its samples are small, and it urges caution at coverages other than 50%.")
        )
    formulas = {}
    for quantity, output in OUTPUTS.items():
        found = fits.get((ship_class, loading, quantity))
        if found is None:
            warnings.append(
                say(
                    "{output}: PARI 2021 has no {loading} fit for {ship_type}.",
                    output=output,
                    loading=loading,
                    ship_type=ship_type,
                )
            )
            continue
        fit = found.fit
        result[output] = fit.value(size, coverage)
        origin = "printed" if coverage in fit.alphas else "computed"
        formulas[output] = f"{fit.value(1, coverage):.5g} * {size:.0f}^{fit.beta} ({origin} alpha)"
        warnings += [f"{output}: {doubt}." for doubt in found.doubts().values()]
        if found.ratio_to_lpp:
            result["parallel_body_to_lpp"] = found.ratio_to_lpp
        pair = [fits.get((ship_class, state, quantity)) for state in ("ballast", "full")]
        values = [one.fit.value(size, coverage) for one in pair if one]
        # A loaded container ship's deck stow does catch more wind from the side.
        stowed = (ship_class, quantity) == ("container", "lateral_wind_area")
        if len(values) == 2 and _crossing(quantity, *values) and not stowed:
            warnings.append(
                say(
                    "{output}: the ballast and full-load curves cross; here they give {values:.4g} "
                    "and {values2:.4g}.",
                    output=output,
                    values=values[0],
                    values2=values[1],
                )
            )
    if lpp_m and result["parallel_body_to_lpp"]:
        result["parallel_body_from_lpp_m"] = result["parallel_body_to_lpp"] * lpp_m
        if result["parallel_body_m"] > lpp_m:
            warnings.append(
                say("parallel_body_m: it exceeds Lpp, which is impossible. Use the ratio.")
            )
    return result | {"formulas": formulas, "warnings": warnings}


def own_dimensions(
    ships: pd.DataFrame, size_index: str, size: float, coverage: float, rules: FitRules
) -> dict[str, Any]:
    """Fit each dimension of a user's ships with the power law of the velocities."""
    require_percent("coverage", coverage)
    result: dict[str, Any] = dict.fromkeys(OUTPUTS.values())
    fits, formulas, warnings = {}, {}, []
    for output in OUTPUTS.values():
        column = output.rsplit("_", 1)[0]
        known = ships.dropna(subset=column)
        sizes, fit = known[size_index].to_numpy(), None
        if len(sizes) and rules.allow_slope(len(sizes), sizes.min(), sizes.max()):
            fit = fit_power_law(Sums.of(np.log(sizes), np.log(known[column].to_numpy())))
        if fit is None:
            warnings.append(
                say(
                    "{output}: {count} ships are too few, or too alike, for a fit.",
                    output=output,
                    count=len(sizes),
                )
            )
            continue
        r = math.sqrt(fit.r2 or 0)
        result[output] = fit.quantile(size, coverage)
        formulas[output] = f"{fit.alpha_at(coverage):.5g} * {size:.0f}^{fit.beta:.4f} (your ships)"
        fits[output] = {"n": fit.n, "alpha_50": fit.alpha, "beta": fit.beta, "r": r}
        fits[output]["sigma_log10"] = fit.xi / math.log(10)
        if r < RELIABLE_CORRELATION:
            warnings.append(say("{output}: the fit is weak (R = {r:.3f}).", output=output, r=r))
        if not sizes.min() <= size <= sizes.max():
            warnings.append(
                say(
                    "{output}: extrapolated beyond {sizes:,.0f}-{sizes2:,.0f}.",
                    output=output,
                    sizes=sizes.min(),
                    sizes2=sizes.max(),
                )
            )
    if not fits:
        raise BerthingError(
            say(
                "No dimension could be fitted. Give {min_rows_for_slope} or more ships of "
                "different sizes, whose values do not lie exactly on a curve.",
                min_rows_for_slope=rules.min_rows_for_slope,
            )
        )
    return result | {"formulas": formulas, "fits": fits, "warnings": warnings}
