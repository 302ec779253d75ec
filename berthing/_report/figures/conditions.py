"""The conditions of a berthing: what goes with its velocity, and its angle."""

import numpy as np
import pandas as pd
from matplotlib.axes import Axes

from berthing._language.text import say
from berthing._model.fitting import angles_by_type
from berthing._report.content.labels import effect_name
from berthing._report.figures import style
from berthing._report.figures.campaigns import draw_measurements
from berthing._report.figures.chart import Chart
from berthing._report.figures.inputs import Inputs
from berthing._report.figures.scales import linear_axis
from berthing._report.figures.velocities import size_axis
from berthing._report.figures.words import SIZE, named
from berthing._tables.csv_files import records

_WIDEST_PERCENT = 150  # an interval that goes further ends in an arrow
_APART = 0.17  # of a row's height, from its middle to each of its two estimates
_LEVELS: dict[str, tuple[str, style.Look]] = {
    "median_deg": (say("Median of a size band"), style.THIN | {"linewidth": 1.2}),
    "p95_deg": (say("95% point of a size band"), style.THIN | {"linewidth": 1.2, "linestyle": ":"}),
}


def _draw_effects(
    chart: Chart, panel: Axes, rows: pd.DataFrame, prefix: str, words: str, look: style.Look
) -> None:
    """`rows` have a `place` on the y axis. `prefix` begins the names of the interval's ends."""
    if not len(rows):
        return
    estimate = "effect_percent" if prefix == "effect" else "unadjusted_effect_percent"
    lows = rows[f"{prefix}_low_percent"]
    highs = rows[f"{prefix}_high_percent"]
    ends = highs.clip(upper=_WIDEST_PERCENT)
    panel.hlines(rows["place"], lows.clip(upper=ends), ends, color=look["color"], linewidth=1)
    chart.explain(panel.plot(rows[estimate], rows["place"], **look), words)
    if len(beyond := rows["place"][highs > ends]):
        panel.plot(ends[highs > ends], beyond, **style.dots(look["color"], 4, ">"))


def condition_effects(inputs: Inputs) -> Chart:
    rows = inputs.table("conditions").dropna(subset="effect_percent")
    if not len(rows):
        return Chart(0)
    chart = Chart(1, columns=1, panel_height_in=0.75 + 0.3 * len(rows), left_in=2.5)
    (panel,) = chart.panels
    limits = rows.filter(regex="_(low|high)_percent").clip(upper=_WIDEST_PERCENT)
    low = min(limits.min(axis=None), 0)
    high = max(limits.max(axis=None), 0)
    linear_axis(panel.xaxis, low - 0.04 * (high - low), high + 0.04 * (high - low))
    chart.name_rows(panel, [effect_name(row, inputs.own_conditions) for row in records(rows)])
    panel.axvline(0, **style.THIN)

    adjusted = rows.assign(place=np.arange(len(rows)) - _APART)
    clear = rows["finding"].isin(("faster", "slower"))
    filled = style.dots(style.BLUE, 4.5)
    hollow = filled | {"markerfacecolor": "white", "markeredgewidth": 1}
    _draw_effects(chart, panel, adjusted[clear], "effect", say("Adjusted, and clear"), filled)
    _draw_effects(chart, panel, adjusted[~clear], "effect", say("Adjusted, not clear"), hollow)
    alone = rows.assign(place=np.arange(len(rows)) + _APART)
    grey = style.dots(style.GREY, 3.5, "s")
    _draw_effects(chart, panel, alone, "unadjusted", say("Taken alone"), grey)
    across = say(
        "Change of the velocity, with its {confidence:g}% interval (%)",
        confidence=inputs.params.design.confidence,
    )
    chart.label(panel, "", across)
    return chart


def _draw_bands(chart: Chart, panel: Axes, table: pd.DataFrame) -> None:
    """A group without size bands is its own only band."""
    whole, *bands = records(table)
    left, right = panel.get_xlim()
    for band in bands or [whole]:
        sizes = [band["size_from"] or left, band["size_to"] or right]
        for key, (words, look) in _LEVELS.items():
            if band[key] is not None:
                chart.explain(panel.plot(sizes, [band[key]] * 2, **look), words)
    assumed = panel.axhline(whole["assumed_deg"], **style.line(1))
    chart.explain(assumed, say("Assumed angle"))


def angles(inputs: Inputs) -> Chart:
    by_type = angles_by_type(inputs.groups)
    chart = Chart(len(by_type), panel_height_in=1.65)
    for panel, (name, rows) in zip(chart.panels, by_type.items(), strict=True):
        table = inputs.of("angles", name)
        top = 1.12 * table[["max_deg", "assumed_deg"]].max(axis=None) or 1
        size_axis(panel, rows["size"].min(), rows["size"].max())
        linear_axis(panel.yaxis, -0.05 * top, top)
        draw_measurements(chart, panel, inputs, rows, rows["angle_deg"].to_numpy())
        _draw_bands(chart, panel, table)
        title = named(name, f" (n = {len(rows):,})")
        chart.label(panel, title, SIZE[inputs.model.size_index(name)], say("Berthing angle (°)"))
    return chart
