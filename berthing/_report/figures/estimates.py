"""Velocities one under another, each with a line to its upper bound."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes

from berthing._language.text import say
from berthing._report.figures.chart import Chart
from berthing._report.figures.scales import linear_axis
from berthing._report.figures.style import BLUE, dots
from berthing._tables.csv_files import Row


def draw_estimates(
    chart: Chart, panel: Axes, rows: Sequence[Row], coverage: float, plausible_m_s: float
) -> None:
    """A row may lack its velocity or its bound. A bound beyond the plausible ends in an arrow."""
    velocities = 100 * np.array([row.get("velocity_m_s") for row in rows], dtype=float)
    bounds = 100 * np.array([row.get("upper_bound_m_s") for row in rows], dtype=float)
    places = np.arange(len(rows))
    unbounded = ~np.isnan(velocities) & ~(bounds <= 100 * plausible_m_s)
    longest = np.nan_to_num([velocities, np.where(unbounded, 0, bounds)]).max() or 1
    end = longest * (1.15 if unbounded.any() else 1)
    linear_axis(panel.xaxis, 0, 1.05 * end)

    estimates = panel.plot(velocities, places, **dots(BLUE, 4))
    chart.explain(estimates, say("{coverage:g}% coverage", coverage=coverage), rank=0)
    ends = np.where(unbounded, end, bounds)
    reaches = panel.hlines(places, velocities, ends, color=BLUE, linewidth=0.8)
    chart.explain(reaches, say("To its upper bound"), rank=1)
    if unbounded.any():
        arrows = panel.plot(ends[unbounded], places[unbounded], **dots(BLUE, 4, ">"))
        chart.explain(arrows, say("The data cannot bound it"), rank=2)
