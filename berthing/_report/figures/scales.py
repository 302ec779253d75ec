"""The range and the ticks of an axis. Ticks are few, since they take most of the drawing time."""

import numpy as np
from matplotlib.axis import XAxis, YAxis
from matplotlib.ticker import LogLocator, MaxNLocator, NullLocator
from numpy.typing import ArrayLike

_LOG_STEPS = ((1, 1.5, 2, 3, 5, 7), (1, 2, 5), (1, 3), (1,))


def _plain(value: float) -> str:
    """Engineers read plain numbers faster than powers of ten."""
    if value >= 1000:
        return f"{value:,.0f}"
    return f"{value:z.6f}".rstrip("0").rstrip(".").replace("-", "−")


def _inside(ticks: ArrayLike, low: float, high: float) -> list[float]:
    return [tick for tick in np.asarray(ticks).tolist() if low <= float(f"{tick:.9g}") <= high]


def _set(axis: XAxis | YAxis, low: float, high: float, ticks: list[float]) -> None:
    axis.set_ticks(ticks, [_plain(tick) for tick in ticks])
    axis.axes.set(**{f"{axis.axis_name}lim": (low, high)})


def linear_axis(axis: XAxis | YAxis, low: float, high: float) -> None:
    intervals = 6 if isinstance(axis, XAxis) else 5
    ticks = MaxNLocator(intervals, steps=[1, 2, 5, 10]).tick_values(low, high)
    _set(axis, low, high, _inside(ticks, low, high))


def axis_around(axis: XAxis | YAxis, values: ArrayLike, *, from_zero: bool = False) -> None:
    low = float(np.nanmin(values))
    high = float(np.nanmax(values))
    margin = 0.05 * (high - low) or 1
    linear_axis(axis, min(low - margin, 0) if from_zero else low - margin, high + margin)


def log_axis(axis: XAxis | YAxis, low: float, high: float, most_ticks: int = 6) -> None:
    axis.axes.set(**{f"{axis.axis_name}scale": "log"})
    axis.set_minor_locator(NullLocator())
    for steps in _LOG_STEPS:
        ticks = _inside(LogLocator(subs=steps, numticks=99).tick_values(low, high), low, high)
        if len(ticks) <= most_ticks:
            break
    _set(axis, low, high, ticks)
