"""A Matplotlib figure that is built once, and saved in every language.

Draw on its `panels`, which are ordinary Axes. Give it the words through its own methods, so that it
can swap them for each language. Its margins are fixed: a layout engine would draw every file twice,
and would put a point at another place in each language.
"""

import json
import math
from collections.abc import Iterable, Sequence

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.text import Text
from matplotlib.transforms import ScaledTranslation

from berthing._config.params import Params
from berthing._language.text import LANGUAGES, suffixed
from berthing._report.figures.captions import Caption, in_language, longest_pt
from berthing._report.figures.saving import Picture, as_svg
from berthing._report.figures.style import SMALL_TEXT_PT, TEXT_PT, TITLE_PT
from berthing._stats.arrays import Array

# Lengths are in points, as in the SVG.
_INCH = 72
_WIDTH = 7.2 * _INCH  # the text width of an A4 page
_PAGE = 9 * _INCH
_LEAST_ROW = 1.8 * _INCH
_ABOVE, _BELOW, _RIGHT = 19, 30, 21.6  # the room around each panel
_X_LABEL_AT, _Y_LABEL_AT = 15, 26.5  # from the axis
_LABEL_HEIGHT = 10
_LEGEND_ROW = 11.5
_EXTREMES = 20  # at each end of a sample
_LEGEND_KEY = 34  # the sample beside an entry, and the gap to the next column


class Chart:
    """Panels in a grid, under one legend. `left_in` is the room on the left of each panel."""

    def __init__(
        self, panels: int, *, columns: int = 2, panel_height_in: float = 2.05, left_in: float = 0.55
    ) -> None:
        self.figure = Figure(dpi=_INCH)
        self._columns = columns
        self._rows = max(1, math.ceil(panels / columns))
        grid = self.figure.add_gridspec(self._rows, columns)
        self.panels = [self.figure.add_subplot(grid[index]) for index in range(panels)]
        self._left = left_in * _INCH
        self._panel_width = _WIDTH / columns - self._left - _RIGHT
        # Many rows are each lower, so that the figure still fits a page.
        row_height = min(panel_height_in * _INCH, max(_PAGE / self._rows, _LEAST_ROW))
        self.panel_height_pt = row_height - _ABOVE - _BELOW
        self._captions: list[Caption] = []
        self._x_labels: dict[Axes, str] = {}
        self._y_labels: dict[Axes, str] = {}
        self._row_names: dict[Axes, Sequence[str]] = {}
        self._legend: dict[str, tuple[float, Artist]] = {}
        self._measurements: list[tuple[Line2D, list[str]]] = []
        self._is_sampled = False

    def write(self, artist: Text, words: str, room_pt: float = math.inf) -> None:
        """Give a text its words, in whichever language the figure is saved."""
        self._captions.append(Caption(artist, words, float(artist.get_fontsize()), room_pt))

    def label(self, panel: Axes, title: str, x: str, y: str = "") -> None:
        room = self._panel_width + _RIGHT - 2
        if longest_pt(title, TITLE_PT) <= room:
            self.write(panel.set_title(""), title, room)
        else:  # it starts over the left margin
            self.write(panel.set_title("", loc="right"), title, self._panel_width + self._left - 6)
        self._x_labels[panel] = x
        self._y_labels[panel] = y

    def name_rows(self, panel: Axes, names: Sequence[str]) -> None:
        """Categories down the y axis. The first is on top, at y = 0."""
        panel.yaxis.grid(False)
        panel.set_yticks(range(len(names)))
        panel.set_ylim(len(names) - 0.4, -0.6)
        self._row_names[panel] = names
        for artist, name in zip(panel.get_yticklabels(), names, strict=True):
            self.write(artist, name, self._left - 5)

    def note(
        self, panel: Axes, x: float, y: float, words: str, size_pt: float = SMALL_TEXT_PT
    ) -> None:
        """Words just right of a point."""
        beside = panel.transData + ScaledTranslation(3.5 / _INCH, 0, self.figure.dpi_scale_trans)
        self.write(panel.text(x, y, "", size=size_pt, va="center", transform=beside), words)

    def explain(self, drawn: Artist | list[Line2D], words: str, rank: float = math.inf) -> None:
        """Add to the legend, unless the words are there already. Low ranks come first."""
        self._legend.setdefault(words, (rank, drawn[0] if isinstance(drawn, list) else drawn))

    def sample(self, values: Array, params: Params) -> np.ndarray:
        """The positions to draw: all, or a seeded sample together with the extremes."""
        most = params.figures.max_points
        if len(values) <= most:
            return np.arange(len(values))
        self._is_sampled = True
        order = np.argsort(values, kind="stable")
        rng = np.random.default_rng(params.tests.seed)
        middle = rng.choice(order[_EXTREMES:-_EXTREMES], most - 2 * _EXTREMES, replace=False)
        return np.sort(np.concatenate([order[:_EXTREMES], middle, order[-_EXTREMES:]]))

    def identify(self, drawn: list[Line2D], ids: Iterable[str]) -> None:
        """Record which measurement each point of a `plot` is, for the report to link to."""
        self._measurements.append((drawn[0], list(ids)))

    def _add_legend(self) -> float:
        """In the fewest rows that fit in every language. Returns its height."""
        entries = sorted(self._legend, key=lambda words: self._legend[words][0])
        if not entries:
            return 0
        widths = np.array([_LEGEND_KEY + longest_pt(words, TEXT_PT) for words in entries])
        for rows in range(1, len(entries) + 1):
            columns = math.ceil(len(entries) / rows)
            if sum(column.max() for column in np.array_split(widths, columns)) <= _WIDTH:
                break
        handles = [self._legend[words][1] for words in entries]
        legend = self.figure.legend(handles, [""] * len(entries), loc="upper center", ncols=columns)
        for artist, words in zip(legend.get_texts(), entries, strict=True):
            self.write(artist, words, _WIDTH - _LEGEND_KEY)
        return rows * _LEGEND_ROW + 6

    def _label_axes(self) -> float:
        """A label that all panels share stands at the edge only. Returns the gap between rows."""
        same_x = len(set(self._x_labels.values())) == 1
        same_y = len(set(self._y_labels.values())) == 1
        for panel in self.panels[-self._columns :] if same_x else self._x_labels:
            self.write(panel.xaxis.label, self._x_labels[panel], self._panel_width + 2 * _RIGHT - 4)
        for panel in self.panels[:: self._columns] if same_y else self._y_labels:
            self.write(panel.yaxis.label, self._y_labels[panel], self.panel_height_pt + _BELOW)
        for panel in self.panels:
            panel.xaxis.set_label_coords(0.5, -_X_LABEL_AT / self.panel_height_pt)
            panel.yaxis.set_label_coords(-_Y_LABEL_AT / self._panel_width, 0.5)
        return _ABOVE + _BELOW - (_LABEL_HEIGHT if same_x else 0)

    def _lay_out(self) -> None:
        top = self._add_legend() + _ABOVE
        gap = self._label_axes()
        height = top + self._rows * (self.panel_height_pt + gap) - gap + _BELOW
        self.figure.set_size_inches(_WIDTH / _INCH, height / _INCH)
        self.figure.subplots_adjust(
            left=self._left / _WIDTH,
            right=1 - _RIGHT / _WIDTH,
            bottom=_BELOW / height,
            top=1 - top / height,
            wspace=(self._left + _RIGHT) / self._panel_width,
            hspace=gap / self.panel_height_pt,
        )

    def _show(self, language: str) -> None:
        for panel, names in self._row_names.items():
            panel.set_yticklabels([in_language(name, language) for name in names])
        for caption in self._captions:
            caption.show(language)

    def _words(self) -> list[Artist]:
        """What changes with the language. The legend's keys move with their words."""
        legends = self.figure.legends
        in_legend = [text for legend in legends for text in legend.get_texts()]
        return [*(one.artist for one in self._captions if one.artist not in in_legend), *legends]

    def _points_json(self) -> bytes:
        """Each measurement's id, x, y and panel. x and y start at the SVG's upper left corner."""
        width, height = map(float, self.figure.bbox.size)
        points = []
        for line, ids in self._measurements:
            places = line.get_transform().transform(line.get_xydata()).tolist()
            panel = [one is line.axes for one in self.panels].index(True)
            points += [
                [name, round(x, 1), round(height - y, 1), panel]
                for name, (x, y) in zip(ids, places, strict=True)
                if math.isfinite(x + y)
            ]
        record = {
            "format_version": 1,
            "width": round(width, 2),
            "height": round(height, 2),
            "sampled": self._is_sampled,
            "points": points,
        }
        return json.dumps(record, separators=(",", ":")).encode()

    def files(self, name: str, png_dpi: int) -> dict[str, bytes]:
        """By file name. Call it once, when everything is drawn. No panels give no files."""
        if not self.panels:
            return {}
        self._lay_out()
        files = {f"{name}.points.json": self._points_json()} if self._measurements else {}
        for language in LANGUAGES:
            self._show(language)
            files[f"{suffixed(name, language)}.svg"] = as_svg(self.figure)
        picture = Picture(self.figure, self._words(), png_dpi)
        for language in LANGUAGES:
            self._show(language)
            files[f"{suffixed(name, language)}.png"] = picture.as_png()
        return files
