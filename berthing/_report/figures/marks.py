"""What a figure is made of. Lengths are in points, from the lower left corner."""

from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

import numpy as np
from matplotlib.markers import MarkerStyle
from matplotlib.path import Path
from matplotlib.transforms import Affine2D

from berthing._stats.arrays import Array

# Okabe and Ito's colours, which readers with any common colour vision can tell apart.
COLOURS = ("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000", "#999933")
MARKERS = ("o", "s", "^", "D", "v", "P", "X")
DASHED, DOTTED = (3.7, 1.6), (1.0, 1.65)  # in widths of the line
DASHES = ((), DASHED, (6.4, 1.6, 1.0, 1.6), DOTTED)
GREY, INK = "#8A8A8A", "#222222"
TEXT_SIZE = 7.5


class Box(NamedTuple):
    left: float
    bottom: float
    width: float
    height: float


@dataclass(frozen=True)
class Pen:
    """It draws a line, or with `marker` a marker at each point. `filled` fills either."""

    colour: str = INK
    width: float = 0.6
    dash: tuple[float, ...] = ()
    marker: str = ""
    marker_size: float = 3
    filled: bool = False

    @property
    def dash_lengths(self) -> list[float]:
        return [length * self.width for length in self.dash]


def points(index: int, size: float = 3) -> Pen:
    """Open markers that differ in shape as well as colour, so that they survive a photocopy."""
    return Pen(
        COLOURS[index % len(COLOURS)], marker=MARKERS[index % len(MARKERS)], marker_size=size
    )


def dots(colour: str, size: float, marker: str = "o") -> Pen:
    return Pen(colour, marker=marker, marker_size=size, filled=True)


def line(index: int) -> Pen:
    return Pen(COLOURS[index % len(COLOURS)], 1.1, DASHES[index % len(DASHES)])


def area(colour: str) -> Pen:
    return Pen(colour, 0, filled=True)


@cache
def marker_outline(marker: str, size: float) -> Path:
    style = MarkerStyle(marker)
    return style.get_path().transformed(style.get_transform() + Affine2D().scale(size))


@dataclass(frozen=True)
class Trace:
    """Rows of x and y. A row that is not finite lifts the pen."""

    xy: Array
    pen: Pen
    clip: Box | None = None

    @property
    def path(self) -> Path:
        drawn = np.isfinite(self.xy).all(axis=1)
        continued = np.append(False, drawn)[:-1][drawn]
        return Path(self.xy[drawn], np.where(continued, Path.LINETO, Path.MOVETO))


@dataclass(frozen=True)
class Label:
    """Words that are centred across their line on (x, y), and shrink to fit `room`.

    `align` is the share of their length before that point. `upward` words are turned left.
    """

    x: float
    y: float
    words: str
    align: float = 0.5
    size: float = TEXT_SIZE
    room: float = np.inf
    upward: bool = False
