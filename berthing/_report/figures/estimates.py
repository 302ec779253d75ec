"""Velocities one under another, each with a line to its upper bound."""

from collections.abc import Sequence

import numpy as np

from berthing._language.text import say
from berthing._report.figures import marks
from berthing._report.figures.canvas import Canvas
from berthing._report.figures.marks import COLOURS, Pen
from berthing._report.figures.panel import Panel, linear_axis
from berthing._tables.csv_files import Row


def draw_estimates(
    canvas: Canvas,
    panel: Panel,
    names: Sequence[str],
    rows: Sequence[Row],
    coverage: float,
    plausible_m_s: float,
) -> None:
    """A row may lack its velocity or its bound. A bound beyond the plausible ends in an arrow."""
    velocities, bounds = (
        100 * np.array([row.get(column) for row in rows], dtype=float)
        for column in ("velocity_m_s", "upper_bound_m_s")
    )
    places = np.arange(len(rows))
    unbounded = ~np.isnan(velocities) & ~(bounds <= 100 * plausible_m_s)
    longest = np.nan_to_num([velocities, np.where(unbounded, 0, bounds)]).max() or 1
    end = longest * (1.15 if unbounded.any() else 1)
    panel.set_rows(linear_axis(0, 1.05 * end), names)
    pen = panel.plot(velocities, places, marks.dots(COLOURS[0], 4))
    canvas.explain(pen, say("{coverage:g}% coverage", coverage=coverage), rank=0)
    pen = panel.spans(places, velocities, np.where(unbounded, end, bounds), Pen(COLOURS[0], 0.8))
    canvas.explain(pen, say("To its upper bound"), rank=1)
    if unbounded.any():
        pen = panel.plot(np.where(unbounded, end, np.nan), places, marks.dots(COLOURS[0], 4, ">"))
        canvas.explain(pen, say("The data cannot bound it"), rank=2)
