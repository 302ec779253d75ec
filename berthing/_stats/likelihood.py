"""Maximum-likelihood fits of V = alpha·X^beta·e, for many samples at once.

With ln X centred, the scale drops out in closed form, which leaves Newton's method in one or
two unknowns. Each row of an array is one sample, so a bootstrap needs no loop over its draws.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy import special

from berthing._stats import families
from berthing._stats.arrays import Array
from berthing._stats.scatter import LikelihoodFit

_MAX_STEPS = 200
_TOLERANCE = 1e-9
_TINY = 1e-9  # keeps a draw whose values all round to the same step finite


@dataclass(frozen=True)
class Fits:
    """One entry per sample. `factors` holds each row's e."""

    ln_scale: Array
    beta: Array
    shape: Array
    factors: Array


def centred(sizes: Array, *, slope: bool) -> Array:
    """Centred ln(size). All zeros make a fit without a slope."""
    x = np.log(sizes)
    return np.asarray(x - x.mean()) if slope else np.zeros_like(x)


def fit_many(family: str, x: Array, values: Array, tolerance: float = _TOLERANCE) -> Fits:
    logs = np.log(values)
    level = logs.mean(axis=1)
    beta = logs @ x / max(float(x @ x), _TINY)
    residuals = logs - level[:, None] - np.outer(beta, x)
    spread = np.maximum(np.sqrt((residuals**2).mean(axis=1)), _TINY)
    if family == "lognormal":
        return Fits(level, beta, spread, np.exp(residuals))

    if family == "weibull":
        shape, shift = _weibull_newton(x, residuals, spread, tolerance)
        residuals -= np.outer(shift, x)
        ln_scale = np.log(np.exp(shape[:, None] * residuals).mean(axis=1)) / shape
        return Fits(level + ln_scale, beta + shift, shape, np.exp(residuals - ln_scale[:, None]))

    step = _normal_step if family == "normal" else _gamma_step
    shift = _slope_newton(step, x, residuals, tolerance)
    scaled = np.exp(residuals - np.outer(shift, x))
    scale = scaled.mean(axis=1)
    factors = scaled / scale[:, None]
    if family == "normal":
        shape = np.maximum(factors.std(axis=1), _TINY)
    else:
        shape = _gamma_shape(np.maximum(np.log(scale), _TINY))
    return Fits(level + np.log(scale), beta + shift, shape, factors)


def _slope_newton(
    step: Callable[[Array, Array], Array], x: Array, residuals: Array, tolerance: float
) -> Array:
    shift = np.zeros(len(residuals))
    if not x.any():
        return shift
    longest = 1 / np.abs(x).max()
    for _ in range(_MAX_STEPS):
        change = np.clip(step(x, np.exp(residuals - np.outer(shift, x))), -longest, longest)
        shift += change
        if np.abs(change).max() < tolerance:
            break
    return shift


def _gamma_step(x: Array, scaled: Array) -> Array:
    """The gamma likelihood is greatest where the mean of V / X^beta is least."""
    return np.asarray(scaled @ x / (scaled @ x**2))


def _normal_step(x: Array, scaled: Array) -> Array:
    """The normal likelihood is greatest where the variance of V / X^beta is least."""
    powers = np.stack([np.ones_like(x), x, x * x], axis=1) / len(x)
    first = (scaled @ powers).T
    second = ((scaled * scaled) @ powers).T
    gauss_newton = second[2] - first[1] ** 2
    curvature = gauss_newton + second[2] - first[0] * first[2]
    return np.asarray((second[1] - first[0] * first[1]) / np.maximum(curvature, gauss_newton / 2))


def _gamma_shape(log_mean_ratio: Array) -> Array:
    """Solve ln(a) - digamma(a) = ln(arithmetic / geometric mean), from Minka's start."""
    s = log_mean_ratio
    shape = (3 - s + np.sqrt((s - 3) ** 2 + 24 * s)) / (12 * s)
    for _ in range(4):
        excess = np.log(shape) - special.digamma(shape) - s
        shape = shape - excess / (1 / shape - special.zeta(2, shape))
    return np.asarray(shape)


def _weibull_newton(
    x: Array, residuals: Array, spread: Array, tolerance: float
) -> tuple[Array, Array]:
    """Maximise ln k - ln mean exp(k·r - b·x), which is concave in k and b = k·shift."""
    shape = np.minimum(np.pi / np.sqrt(6) / spread, 20 / (residuals.max(axis=1) + _TINY))
    tilt = np.zeros_like(shape)
    longest = 2 / (np.abs(x).max() + _TINY)
    for _ in range(_MAX_STEPS):
        weights = np.exp(shape[:, None] * residuals - np.outer(tilt, x))
        total = weights.sum(axis=1)
        weighted = weights * residuals
        r_mean = weighted.sum(axis=1) / total
        x_mean = weights @ x / total
        rr = np.einsum("ij,ij->i", weighted, residuals) / total - r_mean**2 + 1 / shape**2
        xx = weights @ x**2 / total - x_mean**2 + _TINY
        rx = weighted @ x / total - r_mean * x_mean
        gradient = 1 / shape - r_mean
        determinant = rr * xx - rx**2
        shape_step = (xx * gradient + rx * x_mean) / determinant
        tilt_step = (rx * gradient + rr * x_mean) / determinant
        length = np.maximum(2 * np.abs(shape_step) / shape, np.abs(tilt_step) / longest)
        shape = np.minimum(shape + shape_step / np.maximum(length, 1), 1 / _TINY)
        tilt += tilt_step / np.maximum(length, 1)
        if length[shape < 1 / _TINY].max(initial=0) < tolerance:
            break
    return shape, tilt / shape


def fit_distribution(family: str, sizes: Array, values: Array, *, slope: bool) -> LikelihoodFit:
    """One sample's fit, with its AIC on the values in their own unit."""
    x = centred(sizes, slope=slope)
    n = len(values)
    fits = fit_many(family, x, values[None, :])
    shape = float(fits.shape[0])
    beta = float(fits.beta[0])
    factors = fits.factors[0]
    log_likelihood = (families.log_density(family, factors, shape) + np.log(factors / values)).sum()
    x_mean = float(np.log(sizes).mean())
    return LikelihoodFit(
        family=family,
        n=n,
        alpha=float(np.exp(fits.ln_scale[0] - beta * x_mean)),
        beta=beta,
        shape=shape,
        aic=float(2 * (2 + slope) - 2 * log_likelihood),
    )
