"""One pair of axes: it takes values, and gives marks."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from matplotlib.ticker import MaxNLocator
from numpy.typing import ArrayLike

from berthing._language.text import LANGUAGES
from berthing._report.figures.lettering import length_of
from berthing._report.figures.marks import Box, Label, Pen, Trace
from berthing._stats.arrays import Array

_GRID, _FRAME = Pen("#E6E6E6", 0.5), Pen("#000000")
RIGHT_MARGIN = 21.6
KEY_LENGTH = 15  # of the sample of a pen in a legend


def _plain(value: float) -> str:
    return f"{value:,.0f}" if value >= 1000 else f"{value + 0.0:.6f}".rstrip("0").rstrip(".")


@dataclass(frozen=True)
class Axis:
    """`ticks` are the grid lines, each with its words."""

    low: float
    high: float
    ticks: dict[float, str]
    is_log: bool = False

    def share(self, values: ArrayLike) -> Array:
        """0 at the low end, and 1 at the high one."""
        values = np.asarray(values, dtype=float)
        if not self.is_log:
            return np.asarray((values - self.low) / (self.high - self.low))
        with np.errstate(divide="ignore", invalid="ignore"):
            return np.asarray(np.log(values / self.low) / math.log(self.high / self.low))


def log_axis(low: float, high: float, most: int = 6) -> Axis:
    """With plain numbers, which engineers read faster than powers of ten."""
    powers = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
    for steps in ((1, 1.5, 2, 3, 5, 7), (1, 2, 5), (1, 3), (1,)):
        ticks = [tick for p in powers for step in steps if low <= (tick := step * 10.0**p) <= high]
        if len(ticks) <= most:
            break
    return Axis(low, high, {tick: _plain(tick) for tick in ticks}, is_log=True)


def linear_axis(low: float, high: float) -> Axis:
    ticks = MaxNLocator(6, steps=[1, 2, 5, 10]).tick_values(low, high)
    return Axis(low, high, {tick: _plain(tick) for tick in ticks if low <= tick <= high})


def axis_around(values: ArrayLike, *, from_zero: bool = False) -> Axis:
    low, high = float(np.nanmin(values)), float(np.nanmax(values))
    margin = 0.05 * (high - low) or 1
    return linear_axis(min(low - margin, 0) if from_zero else low - margin, high + margin)


def key(x: float, y: float, pen: Pen) -> Trace:
    """The sample of a pen that starts at (x, y)."""
    end = x + KEY_LENGTH
    if pen.marker:
        return Trace(np.array([[(x + end) / 2, y]]), pen)
    corners = [[x, y - 2.6], [end, y - 2.6], [end, y + 2.6], [x, y + 2.6]]
    return Trace(np.array(corners if pen.filled else [[x, y], [end, y]]), pen)


def _segments(starts: ArrayLike, ends: ArrayLike) -> Array:
    """One coordinate of separate straight lines."""
    return np.column_stack(np.broadcast_arrays(starts, ends, np.nan)).astype(float).ravel()


class Panel:
    """Give it its axes first, with `set_axes` or `set_rows`. `margin` is the room on its left."""

    x: Axis
    y: Axis

    def __init__(self, box: Box, margin: float) -> None:
        self.box, self._margin = box, margin
        self.traces: list[Trace] = []
        self.labels: list[Label] = []

    def _across(self, values: ArrayLike) -> Array:
        return self.box.left + self.box.width * self.x.share(values)

    def _up(self, values: ArrayLike) -> Array:
        return self.box.bottom + self.box.height * self.y.share(values)

    def set_axes(self, x: Axis, y: Axis) -> None:
        self.x, self.y = x, y
        self.verticals(list(x.ticks), _GRID)
        self.spans(list(y.ticks), x.low, x.high, _GRID)
        for across, words in zip(self._across(list(x.ticks)), x.ticks.values(), strict=True):
            self.labels.append(Label(across, self.box.bottom - 6.5, words))
        for up, words in zip(self._up(list(y.ticks)), y.ticks.values(), strict=True):
            self.labels.append(Label(self.box.left - 3, up, words, align=1))

    def set_rows(self, x: Axis, names: Sequence[str]) -> None:
        """Categories down the y axis. The first is on top, at y = 0."""
        self.set_axes(x, Axis(len(names) - 0.4, -0.6, {}))
        for up, words in zip(self._up(range(len(names))), names, strict=True):
            self.labels.append(Label(self.box.left - 3, up, words, align=1, room=self._margin - 5))

    def plot(self, x: ArrayLike, y: ArrayLike, pen: Pen, *, behind: bool = False) -> Pen:
        """It returns the pen, for the legend."""
        trace = Trace(np.column_stack([self._across(x), self._up(y)]), pen, self.box)
        self.traces.insert(0 if behind else len(self.traces), trace)
        return pen

    def verticals(self, x: ArrayLike, pen: Pen) -> Pen:
        return self.plot(
            _segments(x, x), np.tile([self.y.low, self.y.high, np.nan], np.size(x)), pen
        )

    def spans(self, y: ArrayLike, starts: ArrayLike, ends: ArrayLike, pen: Pen) -> Pen:
        """Horizontal lines."""
        y, starts, ends = np.broadcast_arrays(y, starts, ends)
        return self.plot(_segments(starts, ends), _segments(y, y), pen)

    def rectangle(
        self, x: Sequence[float], y: Sequence[float], pen: Pen, *, behind: bool = False
    ) -> Pen:
        return self.plot(
            np.take(x, [0, 1, 1, 0, 0]), np.take(y, [0, 0, 1, 1, 0]), pen, behind=behind
        )

    def histogram(self, edges: Array, heights: ArrayLike, pen: Pen) -> Pen:
        return self.plot(np.repeat(edges, 2), np.pad(np.repeat(heights, 2), 1), pen)

    def note(self, x: float, y: float, words: str, size: float) -> None:
        """Words just right of a point."""
        self.labels.append(Label(float(self._across(x)) + 3.5, float(self._up(y)), words, 0, size))

    def legend(self, entries: Sequence[tuple[str, Pen]]) -> None:
        """In the upper right corner, for words that are the same in every language."""
        size, (left, bottom, width, height) = 6.5, self.box
        start = (
            left + width - max((length_of(words, "en", size) for words, _ in entries), default=0)
        )
        for row, (words, pen) in enumerate(entries):
            up = bottom + height - 5 - 9.5 * row
            self.traces.append(key(start - KEY_LENGTH - 5, up, pen))
            self.labels.append(Label(start, up, words, 0, size))

    def label(self, title: str, x: str, y: str = "") -> None:
        """Call it last: it also draws the frame."""
        left, bottom, width, height = self.box
        corners = [[left, bottom + height], [left, bottom], [left + width, bottom]]
        self.traces.append(Trace(np.array(corners), _FRAME))
        heading = Label(left, bottom + height + 7.5, title, 0, 8.5, width + RIGHT_MARGIN - 2)
        # A title that is too long for the panel starts over the names of its rows.
        if max(length_of(title, language, 8.5) for language in LANGUAGES) > heading.room:
            spare = self._margin - 6
            heading = replace(heading, x=left + width, align=1, room=width + spare)
        self.labels += [
            heading,
            Label(left + width / 2, bottom - 19, x, room=width + 2 * RIGHT_MARGIN - 4),
            Label(left - 31, bottom + height / 2, y, room=height + 30, upward=True),
        ]
