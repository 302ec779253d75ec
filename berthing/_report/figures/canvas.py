"""One style for every figure. A figure is laid out once, for its four files.

Matplotlib gives the fonts, markers, ticks and rasteriser. Its axes, legends and texts would be
laid out anew for each file, which makes the stage four times as slow.
"""

import math
import unicodedata
from dataclasses import dataclass

from berthing._language.names import name_of
from berthing._language.text import LANGUAGES, joined, say
from berthing._report.figures.lettering import length_of
from berthing._report.figures.marks import TEXT_SIZE, Box, Label, Pen, Trace
from berthing._report.figures.panel import KEY_LENGTH, RIGHT_MARGIN, Panel, key

VELOCITY = say("Berthing velocity (cm/s)")
SIZE = {"dwt": say("Deadweight (t)"), "gt": say("Gross tonnage")}

_INCH = 72
_WIDTH = 7.2 * _INCH  # the text width of an A4 page
_BELOW, _ABOVE = 30, 19  # each panel, for its words
_LEGEND_ROW, _KEY_GAP, _COLUMN_GAP = 11.5, 5, 14


def named(code: str, suffix: str = "") -> str:
    return joined([name_of(code), suffix], "")


def shortened(name: str, most: int = 22) -> str:
    """A wide character counts as two. The end stays, because names often differ only there."""
    widths = [1 + (unicodedata.east_asian_width(char) in "WF") for char in name]
    if sum(widths) <= most:
        return name
    kept = (most - 1) * len(name) // sum(widths)
    return f"{name[: kept - kept // 2]}…{name[len(name) - kept // 2 :]}"


@dataclass(frozen=True)
class Drawing:
    width: float
    height: float
    traces: list[Trace]
    labels: list[Label]


class Canvas:
    """Panels at fixed places, under one legend."""

    def __init__(
        self, panels: int, *, columns: int = 2, panel_height_in: float = 2.05, left_in: float = 0.55
    ) -> None:
        width, height, margin = _WIDTH / columns, panel_height_in * _INCH, left_in * _INCH
        rows = math.ceil(panels / columns)
        self._top = rows * height or _INCH
        self._legend: dict[str, tuple[float, Pen]] = {}
        self.panels = []
        for index in range(panels):
            row, column = divmod(index, columns)
            left, bottom = column * width + margin, (rows - 1 - row) * height + _BELOW
            box = Box(left, bottom, width - margin - RIGHT_MARGIN, height - _BELOW - _ABOVE)
            self.panels.append(Panel(box, margin))

    def explain(self, pen: Pen, words: str, rank: float = math.inf) -> None:
        """Add to the legend, unless the words are there already."""
        self._legend.setdefault(words, (rank, pen))

    def _legend_columns(self) -> list[tuple[float, list[str]]]:
        """Each one's width and entries, in the fewest rows that fit in every language."""
        entries = sorted(self._legend, key=lambda words: self._legend[words][0])
        beside, columns = KEY_LENGTH + _KEY_GAP + _COLUMN_GAP, []
        lengths = [max(length_of(words, one, TEXT_SIZE) for one in LANGUAGES) for words in entries]
        for rows in range(1, len(entries) + 1):
            columns = [
                (beside + max(lengths[first : first + rows]), entries[first : first + rows])
                for first in range(0, len(entries), rows)
            ]
            if sum(width for width, _ in columns) <= _WIDTH:
                break
        return columns

    def drawing(self) -> Drawing:
        traces = [trace for panel in self.panels for trace in panel.traces]
        labels = [label for panel in self.panels for label in panel.labels]
        if not self.panels:
            labels.append(Label(_WIDTH / 2, self._top / 2, say("Too few data")))
        columns = self._legend_columns()
        height = self._top + (len(columns[0][1]) * _LEGEND_ROW + 6 if columns else 0)
        left = (_WIDTH + _COLUMN_GAP - sum(width for width, _ in columns)) / 2
        for width, entries in columns:
            for row, words in enumerate(entries):
                up = height - 8 - row * _LEGEND_ROW
                traces.append(key(left, up, self._legend[words][1]))
                labels.append(Label(left + KEY_LENGTH + _KEY_GAP, up, words, align=0))
            left += width
        return Drawing(_WIDTH, height, traces, labels)
