"""Distribution functions of the four kinds of scatter, over arrays. See `Scatter`."""

import math

import numpy as np
from scipy import special

from berthing._stats.arrays import Array


def cdf(family: str, value: Array | float, shape: Array | float) -> Array:
    if family == "lognormal":
        return np.asarray(special.ndtr(np.log(value) / shape))
    if family == "normal":
        return np.asarray(special.ndtr((value - 1) / shape))
    if family == "weibull":
        return np.asarray(-np.expm1(-np.exp(np.minimum(shape * np.log(value), 700))))
    return np.asarray(special.gammainc(shape, shape * value))


def log_density(family: str, value: Array, shape: float) -> Array:
    gaussian = -math.log(shape * math.sqrt(2 * math.pi))
    if family == "normal":
        return gaussian - ((value - 1) / shape) ** 2 / 2
    log_value = np.log(value)
    if family == "lognormal":
        return np.asarray(gaussian - (log_value / shape) ** 2 / 2 - log_value)
    if family == "weibull":
        return np.asarray(math.log(shape) + (shape - 1) * log_value - value**shape)
    constant = shape * math.log(shape) - math.lgamma(shape)
    return np.asarray(constant + (shape - 1) * log_value - shape * value)


def median(family: str, shape: Array) -> Array:
    if family == "weibull":
        return np.asarray(math.log(2) ** (1 / shape))
    if family == "gamma":
        return np.asarray(special.gammaincinv(shape, 0.5) / shape)
    return np.ones_like(shape)


def draw(family: str, shape: float, size: tuple[int, ...], rng: np.random.Generator) -> Array:
    if family == "lognormal":
        return np.exp(shape * rng.standard_normal(size))
    if family == "normal":
        return 1 + shape * rng.standard_normal(size)
    if family == "weibull":
        return np.asarray(rng.standard_exponential(size) ** (1 / shape))
    return rng.standard_gamma(shape, size) / shape
