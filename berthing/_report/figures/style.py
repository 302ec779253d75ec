"""One look for every figure, whatever fonts and matplotlibrc the machine has."""

import importlib.util
import os
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any

import matplotlib
from matplotlib.font_manager import FontEntry, fontManager

Look = dict[str, Any]  # keywords of `Axes.plot`

# Okabe and Ito's colours, which readers with any common colour vision can tell apart.
BLUE, VERMILION, GREEN, PINK = "#0072B2", "#D55E00", "#009E73", "#CC79A7"
ORANGE, SKY, BLACK, OLIVE = "#E69F00", "#56B4E9", "#000000", "#999933"
GREY, INK = "#8A8A8A", "#222222"
_COLOURS = (BLUE, VERMILION, GREEN, PINK, ORANGE, SKY, BLACK, OLIVE)
_MARKERS = ("o", "s", "^", "D", "v", "P", "X")
_DASHES = ("-", "--", "-.", ":")

THIN: Look = {"color": INK, "linewidth": 0.6}
GUIDE: Look = {"color": GREY, "linewidth": 0.7, "linestyle": "--"}
TITLE_PT, TEXT_PT, SMALL_TEXT_PT = 8.5, 7.5, 6.5

_LATIN, _JAPANESE = "berthing Latin", "berthing Japanese"
_SETTINGS: dict[Any, Any] = {
    "font.family": _LATIN,
    "font.size": TEXT_PT,
    "text.parse_math": False,  # a berth may be named $1
    "text.hinting": "no_hinting",  # so that words are as long in the PNG as in the SVG
    "axes.titlesize": TITLE_PT,
    "axes.titlelocation": "left",
    "axes.titley": 1,  # searching for a title's place takes as long as drawing its panel
    "axes.titlepad": 4.5,
    "axes.facecolor": "none",
    "axes.linewidth": 0.6,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "axes.axisbelow": True,
    "grid.color": "#E6E6E6",
    "grid.linewidth": 0.5,
    "xtick.bottom": False,
    "ytick.left": False,
    "xtick.major.size": 0,
    "ytick.major.size": 0,
    "xtick.major.pad": 3,
    "ytick.major.pad": 3,
    "ytick.alignment": "center",
    "lines.markeredgewidth": 0.6,
    "lines.solid_capstyle": "butt",
    "patch.linewidth": 0.6,
    "legend.frameon": False,
    "legend.borderpad": 0,
    "legend.handletextpad": 0.7,
    "legend.columnspacing": 1.8,
    "svg.fonttype": "path",  # outlines, so that a reader needs none of the fonts
    "svg.hashsalt": "berthing",  # or the ids in an SVG are random
}


def line(index: int, dashes: str | None = None) -> Look:
    """Lines that differ in their dashes as well as their colour, to survive a photocopy."""
    return {
        "color": _COLOURS[index % len(_COLOURS)],
        "linestyle": dashes or _DASHES[index % len(_DASHES)],
        "linewidth": 1.1,
    }


def dots(colour: str, size_pt: float, marker: str = "o") -> Look:
    return {"color": colour, "marker": marker, "markersize": size_pt, "linestyle": "none"}


def points(index: int, size_pt: float = 3) -> Look:
    """Open markers that differ in shape as well as colour."""
    colour = _COLOURS[index % len(_COLOURS)]
    return dots(colour, size_pt, _MARKERS[index % len(_MARKERS)]) | {"fillstyle": "none"}


@cache
def _add_fonts() -> None:
    """Those that come with our libraries, under names that no installed font has."""
    os.environ.pop("MPL_IGNORE_SYSTEM_FONTS", None)  # it would hide the Japanese one
    # Importing the font's package would load pyplot and change the defaults; we need one file.
    package = importlib.util.find_spec("matplotlib_fontja")
    assert package and package.origin
    files = {
        _LATIN: Path(matplotlib.get_data_path(), "fonts", "ttf", "DejaVuSans.ttf"),
        _JAPANESE: Path(package.origin).parent / "fonts" / "ipaexg.ttf",
    }
    for name, file in files.items():
        fontManager.ttflist.insert(0, FontEntry(fname=str(file), name=name, size="scalable"))


def fonts_for(text: str) -> list[str]:
    """Each font is looked up several times for each text, so a number is given only one."""
    return [_LATIN] if text.isascii() else [_LATIN, _JAPANESE]


@contextmanager
def house_style() -> Iterator[None]:
    """Make and save a figure inside this."""
    _add_fonts()
    with matplotlib.rc_context(), warnings.catch_warnings():
        matplotlib.rcdefaults()
        matplotlib.rcParams.update(_SETTINGS)
        # A character of a user's name that neither font has is drawn as a box.
        warnings.filterwarnings("ignore", "Glyph .* missing from")
        yield
