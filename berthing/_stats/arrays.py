"""Arrays of numbers, and the standard normal over them without the import of SciPy."""

import math

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]


def normal_cdf(deviates: Array) -> Array:
    tails = map(math.erfc, (deviates.ravel() * -math.sqrt(0.5)).tolist())
    return np.asarray(np.fromiter(tails, float, deviates.size).reshape(deviates.shape) / 2)


def normal_density(deviates: Array) -> Array:
    return np.asarray(np.exp(deviates * deviates / -2) / math.sqrt(2 * math.pi))
