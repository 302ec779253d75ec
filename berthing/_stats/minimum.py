"""The minimum of a function of one number, without the time that SciPy's takes to import."""

import math
from collections.abc import Callable

_GOLDEN = (math.sqrt(5) - 1) / 2


def minimum_between(function: Callable[[float], float], low: float, high: float) -> float:
    """Where a function with one valley is least, to 1e-6, by golden sections."""
    left, right = high - _GOLDEN * (high - low), low + _GOLDEN * (high - low)
    at_left, at_right = function(left), function(right)
    while high - low > 1e-6:
        if at_left <= at_right:
            high, right, at_right = right, left, at_left
            at_left = function(left := high - _GOLDEN * (high - low))
        else:
            low, left, at_left = left, right, at_right
            at_right = function(right := low + _GOLDEN * (high - low))
    return (low + high) / 2
