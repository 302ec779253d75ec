"""One style for every figure. A figure is built once, then saved in each language and format."""

import importlib.util
import io
import math
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import matplotlib
from matplotlib import font_manager
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.text import Text
from matplotlib.ticker import MaxNLocator
from matplotlib.transforms import offset_copy

from berthing._words.names import name_of
from berthing._words.text import LANGUAGES, joined, say, suffixed, translate

# Okabe and Ito's colours, which readers with any common colour vision can tell apart.
COLOURS = ("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000", "#999933")
MARKERS = ("o", "s", "^", "D", "v", "P", "X")
DASHES = ("-", "--", "-.", ":")
GREY, INK = "#8A8A8A", "#222222"
VELOCITY = say("Berthing velocity (cm/s)")
SIZE = {"dwt": say("Deadweight (t)"), "gt": say("Gross tonnage")}

_WIDTH_IN = 7.2  # the text width of an A4 page


def use_style() -> None:
    # Importing the font's package would load pyplot and change the defaults; we need one file.
    package = importlib.util.find_spec("matplotlib_fontja")
    if package and package.origin:
        font_manager.fontManager.addfont(Path(package.origin).parent / "fonts" / "ipaexg.ttf")
    style: Any = {
        "font.family": ["DejaVu Sans", "IPAexGothic"],
        "font.size": 7.5,
        "text.parse_math": False,  # a $ in a berth's name is a dollar sign
        "text.hinting": "no_hinting",
        "axes.titlesize": 8.5,
        "axes.titley": 1.0,
        "axes.titlepad": 4,
        "axes.linewidth": 0.6,
        "axes.spines.top": False,
        "axes.spines.right": False,
        "lines.linewidth": 1.1,
        "lines.markersize": 3,
        "lines.markeredgewidth": 0.6,
        "legend.frameon": False,
        "svg.hashsalt": "berthing",
    }
    matplotlib.rcParams.update(style)


def named(code: str, suffix: str = "") -> str:
    return joined([name_of(code), suffix], "")


def points(index: int) -> dict[str, Any]:
    """Open markers that differ in shape as well as colour, so that they survive a photocopy."""
    marker, colour = MARKERS[index % len(MARKERS)], COLOURS[index % len(COLOURS)]
    return {"linestyle": "none", "marker": marker, "color": colour, "markerfacecolor": "none"}


def line(index: int) -> dict[str, Any]:
    return {"color": COLOURS[index % len(COLOURS)], "linestyle": DASHES[index % len(DASHES)]}


def _plain(value: float) -> str:
    return f"{value:,.0f}" if value >= 1000 else f"{value:.6f}".rstrip("0").rstrip(".")


def set_ticks(axes: Axes, which: str, ticks: Sequence[float], labels: Sequence[str] = ()) -> None:
    """Grid lines and their labels. Matplotlib's own ticks would take a third of the drawing."""
    is_x = which == "x"
    place = axes.get_xaxis_transform() if is_x else axes.get_yaxis_transform()
    along = [value for tick in ticks for value in (tick, tick, math.nan)]
    across = [0, 1, math.nan] * len(ticks)
    x, y = (along, across) if is_x else (across, along)
    axes.add_artist(Line2D(x, y, transform=place, color="#E6E6E6", linewidth=0.5, zorder=0))
    shift = (0, -3) if is_x else (-3, 0)
    beside = offset_copy(place, axes.get_figure(root=True), *shift, units="points")
    align: Any = {"ha": "center", "va": "top"} if is_x else {"ha": "right", "va": "center_baseline"}
    for tick, label in zip(ticks, labels or [_plain(tick + 0) for tick in ticks], strict=True):
        axes.text(tick if is_x else 0, 0 if is_x else tick, label, transform=beside, **align)


def log_axis(axes: Axes, which: str, low: float, high: float, most: int = 6) -> None:
    """A logarithmic axis with plain numbers, which engineers read faster than powers of ten."""
    powers = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
    for steps in ((1, 1.5, 2, 3, 5, 7), (1, 2, 5), (1, 3), (1,)):
        ticks = [tick for p in powers for step in steps if low <= (tick := step * 10.0**p) <= high]
        if len(ticks) <= most:
            break
    axes.set(**{f"{which}scale": "log", f"{which}lim": (low, high)})
    set_ticks(axes, which, ticks)


def linear_axis(axes: Axes, which: str, low: float, high: float) -> None:
    ticks = MaxNLocator(6, steps=[1, 2, 5, 10]).tick_values(low, high)
    axes.set(**{f"{which}lim": (low, high)})
    set_ticks(axes, which, [tick for tick in ticks if low <= tick <= high])


class Canvas:
    """Panels at fixed places. Automatic layout would cost more than all the drawing."""

    def __init__(
        self,
        panels: int,
        *,
        columns: int = 2,
        panel_height_in: float = 2.05,
        legend_rows: int = 1,
        left_in: float = 0.55,
    ) -> None:
        rows = max(1, math.ceil(panels / columns))
        height = rows * panel_height_in + 0.17 * legend_rows + 0.1
        self.figure = Figure(figsize=(_WIDTH_IN, height))
        self.panels: list[Axes] = []
        self._words: list[tuple[Text, str]] = []
        self._legend: dict[str, tuple[float, Any]] = {}
        self._legend_rows = legend_rows
        width = _WIDTH_IN / columns
        for index in range(panels):
            row, column = divmod(index, columns)
            left, bottom = column * width + left_in, (rows - 1 - row) * panel_height_in + 0.42
            box = (width - left_in - 0.3, panel_height_in - 0.68)
            place = (left / _WIDTH_IN, bottom / height, box[0] / _WIDTH_IN, box[1] / height)
            axes = self.figure.add_axes(place)
            axes.xaxis.set_visible(False)  # see set_ticks
            axes.yaxis.set_visible(False)
            self.panels.append(axes)
        if not panels:
            self.write(self.figure.text(0.5, 0.5, "", ha="center"), say("Too few data"))

    def write(self, text: Text, words: str) -> None:
        self._words.append((text, words))

    def label(self, axes: Axes, title: str, x: str, y: str = "") -> None:
        self.write(axes.set_title("", loc="left"), title)
        below, left = (
            offset_copy(axes.transAxes, self.figure, across, up, "points")
            for across, up in ((0, -15), (-26, 0))
        )
        self.write(axes.text(0.5, 0, "", transform=below, ha="center", va="top"), x)
        self.write(axes.text(0, 0.5, "", transform=left, ha="right", va="center", rotation=90), y)

    def name_rows(self, axes: Axes, names: Sequence[str]) -> None:
        """Categories down the y axis, the first on top."""
        axes.set_ylim(len(names) - 0.4, -0.6)
        for row, words in enumerate(names):
            place = axes.get_yaxis_transform()
            self.write(axes.text(-0.02, row, "", transform=place, ha="right", va="center"), words)

    def explain(self, artist: Any, words: str, rank: float = math.inf) -> None:
        """Add to the figure's one legend, unless the words are there already."""
        self._legend.setdefault(words, (rank, artist[0] if isinstance(artist, list) else artist))

    def _place_legend(self) -> None:
        if self._legend:
            entries = sorted(self._legend, key=lambda words: self._legend[words][0])
            handles = [self._legend[words][1] for words in entries]
            columns = math.ceil(len(handles) / self._legend_rows)
            legend = self.figure.legend(
                handles, [" "] * len(handles), loc="upper center", ncols=columns, borderaxespad=0.1
            )
            for text, words in zip(legend.get_texts(), entries, strict=True):
                self.write(text, words)

    def files(self, name: str, png_dpi: int) -> dict[str, bytes]:
        self._place_legend()
        files: dict[str, bytes] = {}
        for language in LANGUAGES:
            for text, words in self._words:
                text.set_text(translate(words, language))
            stem = suffixed(name, language)
            svg, png = io.BytesIO(), io.BytesIO()
            self.figure.savefig(svg, format="svg", metadata={"Date": None, "Creator": None})
            self.figure.savefig(png, format="png", dpi=png_dpi, pil_kwargs={"compress_level": 2})
            files |= {f"{stem}.svg": svg.getvalue(), f"{stem}.png": png.getvalue()}
        return files


def shortened(name: str, most: int = 22) -> str:
    return name if len(name) <= most else name[: most - 1] + "…"
