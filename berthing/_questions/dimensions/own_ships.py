"""Dimensions from a fit of a user's own ships."""

import math
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from berthing._config.params import FitRules
from berthing._engineering.dimensions import RELIABLE_CORRELATION
from berthing._language.errors import BerthingError
from berthing._language.text import say
from berthing._questions.dimensions.answer import OUTPUTS, Dimensions, about
from berthing._stats.power_law import Sums, fit_power_law


def own_dimensions(ships: pd.DataFrame, asked: Dimensions, rules: FitRules) -> Dimensions:
    """Fit each dimension of a user's ships with the power law of the velocities."""
    values: dict[str, Any] = {}
    fits = {}
    formulas = {}
    warnings = []
    size = asked.size
    for quantity, output in OUTPUTS.items():
        column = output.rsplit("_", 1)[0]
        known = ships.dropna(subset=column)
        sizes = known[asked.size_index].to_numpy()
        fit = None
        if len(sizes) and rules.allow_slope(len(sizes), sizes.min(), sizes.max()):
            fit = fit_power_law(Sums.of(np.log(sizes), np.log(known[column].to_numpy())))
        if fit is None:
            warnings.append(
                about(
                    quantity,
                    say("{count} ships are too few, or too alike, for a fit.", count=len(sizes)),
                )
            )
            continue
        r = math.sqrt(fit.r2 or 0)
        values[output] = fit.quantile(size, asked.coverage)
        formulas[output] = f"{fit.alpha_at(asked.coverage):.5g} * {size:.0f}^{fit.beta:.4f} " + say(
            "(your ships)"
        )
        fits[output] = {
            "n": fit.n,
            "alpha_50": fit.alpha,
            "beta": fit.beta,
            "r": r,
            "sigma_log10": fit.xi / math.log(10),
        }
        if r < RELIABLE_CORRELATION:
            warnings.append(
                about(
                    quantity,
                    say(
                        "the fit is weak (R = {r:.3f}, below the note's {limit}).",
                        r=r,
                        limit=RELIABLE_CORRELATION,
                    ),
                )
            )
        if not sizes.min() <= size <= sizes.max():
            warnings.append(
                about(
                    quantity,
                    say(
                        "extrapolated beyond {low:,.0f}-{high:,.0f}.",
                        low=sizes.min(),
                        high=sizes.max(),
                    ),
                )
            )
    if not fits:
        raise BerthingError(
            say(
                "No dimension could be fitted. Give {count} or more ships of different sizes, "
                "whose values do not lie exactly on a curve.",
                count=rules.min_rows_for_slope,
            )
        )
    return replace(
        asked, **values, formulas=formulas, fits=fits, warnings=asked.warnings + warnings
    )
