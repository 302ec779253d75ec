"""Measurements drawn by campaign. A campaign's colour and symbol follow from its name alone."""

import hashlib
from collections.abc import Iterable
from itertools import product

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.lines import Line2D

from berthing._language.text import say
from berthing._report.figures import style
from berthing._report.figures.chart import Chart
from berthing._report.figures.inputs import Inputs
from berthing._report.figures.style import Look
from berthing._report.figures.words import shortened
from berthing._stats.arrays import Array

SHIPPED = {
    "mizoguchi-1973": style.points(0),
    "moriya-1991": style.points(1),
    "otani-1974": style.points(2),
    "ports-bureau-2011": style.points(3),
    "yamase-2014": style.points(4),
}
# For any other campaign. The shipped ones have none of these colours or symbols.
_COLOURS = (style.BLACK, style.SKY, style.OLIVE, "#882255", "#332288", "#44AA99", "#8C510A")
_SIZES_PT = {"<": 3.4, ">": 3.4, "P": 3.8, "X": 3.8, "*": 4.6, "p": 3.6, "d": 3.4}
_PAIRS = list(product(_COLOURS, _SIZES_PT))
_FILLS = ("none", "full", "left", "bottom", "right", "top")
_MOST_IN_LEGEND = 24


def campaign_looks(names: Iterable[str]) -> dict[str, Look]:
    """Where two names draw the very same look, the later in the alphabet takes another fill."""
    looks: dict[str, Look] = {}
    for name in sorted(names):
        number = int.from_bytes(hashlib.sha256(name.encode()).digest())
        first, pair = divmod(number % (len(_FILLS) * len(_PAIRS)), len(_PAIRS))
        colour, marker = _PAIRS[pair]
        symbol = style.dots(colour, _SIZES_PT[marker], marker) | {"markeredgewidth": 0.45}
        choices = [symbol | {"fillstyle": fill} for fill in (*_FILLS[first:], *_FILLS[:first])]
        free = [look for look in choices if look not in looks.values()]
        looks[name] = SHIPPED.get(name) or (free or choices)[0]
    return looks


def draw_measurements(
    chart: Chart, panel: Axes, inputs: Inputs, rows: pd.DataFrame, values: Array
) -> None:
    """One value for each row, against its size."""
    table = inputs.table("campaigns")
    largest = set(table.nlargest(_MOST_IN_LEGEND, "n")["campaign"])
    shown = chart.sample(values, inputs.params)
    campaigns = rows["campaign"].to_numpy()[shown]
    for rank, (name, look) in enumerate(campaign_looks(table["campaign"]).items()):
        own = shown[campaigns == name]
        if not len(own):
            continue
        drawn = panel.plot(rows["size"].to_numpy()[own], values[own], **look)
        chart.identify(drawn, rows["id"].iloc[own])
        if name in largest:
            chart.explain(drawn, shortened(name, 48), rank)
        else:
            words = say("Smaller campaigns not named: {count}", count=len(table) - len(largest))
            chart.explain(Line2D([], [], linestyle="none"), words, len(table))
