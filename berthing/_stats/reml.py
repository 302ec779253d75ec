"""A random intercept per berth, by restricted maximum likelihood.

The likelihood needs only each berth's six sums, so summary blocks take part like rows.
"""

import math
from collections.abc import Mapping

import numpy as np
from scipy.optimize import minimize_scalar

from berthing._stats.arrays import Array
from berthing._stats.berth_effects import Berth, BerthModel
from berthing._stats.power_law import Sums

_RATIO_GRID = np.append(0, np.geomspace(0.02, 20, 25))  # between-berth over within-berth sd


def fit_berth_model(berths: Mapping[str, Sums], *, slope: bool) -> BerthModel | None:
    """None where too few berths have a second row to tell the two variances apart."""
    total = sum(berths.values(), Sums())
    if total.n - len(berths) < 3:
        return None
    keep = [0, 1, 2] if slope else [0, 2]
    totals = np.array([[sums.n, sums.x, sums.v] for sums in berths.values()])
    n, df = totals[:, 0], total.n - 1 - slope
    products = np.array(
        [[total.n, total.x, total.v], [total.x, total.xx, total.xv], [total.v, total.xv, total.vv]]
    )

    def solve(ratio: float) -> tuple[Array, Array, float]:
        """Generalised least squares: the normal matrix, the coefficients and the residual."""
        weights = ratio**2 / (1 + n * ratio**2)
        whitened = (products - (totals.T * weights) @ totals)[np.ix_(keep, keep)]
        coefficients = np.linalg.solve(whitened[:-1, :-1], whitened[:-1, -1])
        residual = whitened[-1, -1] - coefficients @ whitened[:-1, -1]
        return whitened[:-1, :-1], coefficients, max(float(residual), 1e-12)

    def deviance(ratio: float) -> float:
        matrix, _, residual = solve(ratio)
        determinants = np.log1p(n * ratio**2).sum() + np.linalg.slogdet(matrix)[1]
        return df * math.log(residual) + float(determinants)

    best = int(np.argmin([deviance(ratio) for ratio in _RATIO_GRID]))
    around = _RATIO_GRID[max(best - 1, 0) : best + 2]
    found = minimize_scalar(deviance, bounds=(around[0], around[-1]), options={"xatol": 1e-8})
    # The minimum is flat to about five digits. Later ones would differ between machines.
    ratio = round(float(found.x), 4)

    matrix, coefficients, residual = solve(ratio)
    within_variance = residual / df
    covariance = np.pad(within_variance * np.linalg.inv(matrix), (0, 1))
    ln_alpha, beta = float(coefficients[0]), float(coefficients[1]) if slope else 0.0
    effects = (totals @ [-ln_alpha, -beta, 1]) * ratio**2 / (1 + n * ratio**2)
    return BerthModel(
        ln_alpha=ln_alpha,
        beta=beta,
        between_sd=ratio * math.sqrt(within_variance),
        within_sd=math.sqrt(within_variance),
        ln_alpha_variance=float(covariance[0, 0]),
        beta_variance=float(covariance[1, 1]),
        covariance=float(covariance[0, 1]),
        berths={
            name: Berth(sums.n, float(effect), sums.x / sums.n)
            for (name, sums), effect in zip(berths.items(), effects, strict=True)
        },
    )
