"""Reading between the rows of a table that is straight on logarithmic axes."""

import math
from bisect import bisect_left
from collections.abc import Sequence


def log_interpolated(x: float, points: Sequence[tuple[float, float]]) -> float | None:
    """`points` rise in x. None outside them."""
    if not points or not points[0][0] <= x <= points[-1][0]:
        return None
    above = bisect_left(points, x, key=lambda point: point[0])
    x1, y1 = points[above]
    if x == x1:
        return y1
    x0, y0 = points[above - 1]
    return y0 * math.pow(y1 / y0, math.log(x / x0) / math.log(x1 / x0))
