"""Velocity against size: the measurements, the coverage curves and their bounds."""

import math
from dataclasses import replace

import numpy as np

from berthing._language.text import say
from berthing._model.choice import choose
from berthing._model.groups import Group, fitted, fitted_on_rows
from berthing._report.figures import marks
from berthing._report.figures.canvas import SIZE, VELOCITY, Canvas, named, shortened
from berthing._report.figures.inputs import Inputs
from berthing._report.figures.marks import DASHED, DOTTED, GREY, INK, Pen
from berthing._report.figures.panel import Axis, Panel, linear_axis, log_axis
from berthing._stats.arrays import Array
from berthing._tables.csv_files import records

_MOST_CAMPAIGNS = 8
_IN_USE, _IN_USE_EDGE = marks.area("#F8F3AA"), Pen("#E5DA55")


def title(group: Group) -> str:
    n, carried = len(group.rows), group.n_from_summary
    if not carried:
        return named(group.name, f" (n = {n:,})")
    return named(group.name, say(" (n = {n:,}; {carried} by summary)", n=n, carried=carried))


def _size_axis(group: Group) -> tuple[Axis, Array]:
    """The axis, and the sizes to draw curves over. One size gets short dashes."""
    low, high = group.size_range
    if high < 1.1 * low:
        return log_axis(low / 1.5, high * 1.5, most=4), np.geomspace(low / 1.08, high * 1.08, 2)
    return log_axis(low / 1.12, high * 1.12, most=4), np.geomspace(low, high, 10)


def _measurements(
    canvas: Canvas, panel: Panel, inputs: Inputs, group: Group, values: Array
) -> None:
    """By campaign. Beyond eight, the smallest campaigns share one grey marker."""
    table = inputs.table("campaigns")
    counts = dict(zip(table["campaign"], table["n"], strict=True))
    largest = sorted(counts, key=lambda name: -counts[name])[:_MOST_CAMPAIGNS]
    shown = inputs.shown(values)
    campaigns = group.rows["campaign"].to_numpy()[shown]
    if len(rest := shown[~np.isin(campaigns, largest)]):
        pen = panel.plot(group.sizes[rest], values[rest], marks.dots(GREY, 1.5))
        canvas.explain(pen, say("Other campaigns"))
    for index, name in enumerate(name for name in counts if name in largest):
        if len(own := shown[campaigns == name]):
            pen = panel.plot(group.sizes[own], values[own], marks.points(index))
            canvas.explain(pen, shortened(name), rank=index)


def _design_ranges(canvas: Canvas, panel: Panel, inputs: Inputs, group: Group) -> None:
    for row in records(inputs.of("design_ranges", group.name)):
        if row["kind"] == "examples":
            widen = 1.2 if row["size_to"] < 1.05 * row["size_from"] else 1
            sizes = row["size_from"] / widen, row["size_to"] * widen
            velocities = 100 * row["velocity_from_m_s"] / 1.02, 100 * row["velocity_to_m_s"] * 1.02
            panel.rectangle(sizes, velocities, _IN_USE_EDGE, behind=True)
            pen = panel.rectangle(sizes, velocities, _IN_USE, behind=True)
            canvas.explain(pen, say("Range in use"))


def _spread(rising: list[float], ratio: float) -> Array:
    """Places for labels, near these values and at least `ratio` apart."""
    steps = ratio ** np.arange(len(rising))
    pushed_up = np.maximum.accumulate(rising / steps)
    pushed_down = np.minimum.accumulate((rising / steps)[::-1])[::-1]
    return np.asarray(np.sqrt(pushed_up * pushed_down) * steps)


def velocity_curves(inputs: Inputs) -> Canvas:
    canvas = Canvas(len(inputs.groups), panel_height_in=2.25)
    for panel, group in zip(canvas.panels, inputs.groups, strict=True):
        (across, sizes), fit, measured = (
            _size_axis(group),
            group.fit,
            100 * group.measured.velocities,
        )
        coverages = inputs.params.all_coverages
        curves = {p: 100 * fit.alpha_at(p) * sizes**fit.beta for p in coverages if fit}
        everything = np.concatenate([measured, *curves.values()])
        low, high = everything.min(initial=10) / 1.2, max(everything.max(initial=0) * 1.2, 33)
        panel.set_axes(across, log_axis(low, high, most=7))
        _measurements(canvas, panel, inputs, group.measured, measured)
        _design_ranges(canvas, panel, inputs, group)
        if group.n_from_summary:
            missing = group.sizes[np.isnan(group.velocities)]
            pen = panel.plot(missing, np.full(len(missing), low * 1.08), marks.dots(GREY, 5, "|"))
            canvas.explain(pen, say("Size known, velocity missing"))
        ends = _spread([curve[-1] for curve in curves.values()], (high / low) ** 0.052)
        for (p, curve), end in zip(curves.items(), ends, strict=True):
            leading = p == inputs.params.design.coverage
            pen = panel.plot(sizes, curve, Pen(INK, 1.3 if leading else 0.5))
            if not leading:
                canvas.explain(pen, say("Coverage curves"))
            panel.note(sizes[-1], end, f"{p:g}%", size=6)
        panel.label(title(group), SIZE[group.size_index], VELOCITY)
    return canvas


def confidence_bounds(inputs: Inputs) -> Canvas:
    """A bound is drawn up to the type's plausible velocity. Beyond that the data give none."""
    groups, confidence = fitted(inputs.groups), inputs.params.design.confidence
    canvas, coverages = Canvas(len(groups), panel_height_in=2.25), inputs.params.coverages
    for panel, (group, fit) in zip(canvas.panels, groups, strict=True):
        (across, sizes), choice = _size_axis(group), choose(inputs.model, group.name)
        curves = np.array([100 * fit.alpha_at(p) * sizes**fit.beta for p in coverages])
        found = [[choice.upper_bound(size, p, confidence) for size in sizes] for p in coverages]
        bounds, limit = 100 * np.array(found, dtype=float), 100 * choice.plausible_m_s[1]
        highest = np.nan_to_num(bounds).max()
        top = max(curves.max(), min(highest, limit))
        panel.set_axes(across, log_axis(curves.min() / 1.15, top * 1.25))
        for index, (p, curve, bound) in enumerate(zip(coverages, curves, bounds, strict=True)):
            pen = replace(marks.line(index), dash=())
            canvas.explain(panel.plot(sizes, curve, pen), f"{p:g}%", rank=index)
            # Finely, so that the line ends where it meets the limit.
            steps = np.linspace(0, len(sizes) - 1, 8 * len(sizes))
            x, y = (
                np.exp(np.interp(steps, range(len(sizes)), np.log(one))) for one in (sizes, bound)
            )
            panel.plot(x, np.where(y <= limit, y, np.nan), replace(pen, dash=DOTTED))
        if highest:
            words = say(
                "Its {confidence:g}% upper bound, allowing for berths", confidence=confidence
            )
            canvas.explain(Pen(INK, 1.1, DOTTED), words)
        if highest > limit:
            pen = panel.spans(limit, across.low, across.high, Pen(GREY, 0.7, DASHED))
            canvas.explain(pen, say("Plausible limit: no bound above it"))
        panel.label(title(group), SIZE[group.size_index], VELOCITY)
    return canvas


def normalised_by_size(inputs: Inputs) -> Canvas:
    groups = fitted_on_rows(inputs.groups)
    canvas = Canvas(len(groups), panel_height_in=1.9)
    for panel, (group, _) in zip(canvas.panels, groups, strict=True):
        across, _sizes = _size_axis(group)
        panel.set_axes(across, linear_axis(0, math.ceil(group.normalised.max() * 1.03)))
        _measurements(canvas, panel, inputs, group, group.normalised)
        panel.spans(1, across.low, across.high, Pen())
        if edges := inputs.params.bins.size_bands.get(group.name):
            canvas.explain(
                panel.verticals(edges, Pen(GREY, 0.7, DASHED)), say("Edge of a size band")
            )
        panel.label(title(group), SIZE[group.size_index], "V* = V / V50")
    return canvas
