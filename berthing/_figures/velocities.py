"""Velocity against size: the measurements, the coverage curves and their bounds."""

import math

import numpy as np
from matplotlib.axes import Axes

from berthing._figures import canvas as style
from berthing._figures.canvas import GREY, INK, SIZE, VELOCITY, Canvas, named
from berthing._figures.inputs import Inputs
from berthing._model.groups import Group, fitted, fitted_on_rows
from berthing._stats.arrays import Array
from berthing._tables.csv_files import records
from berthing._words.text import say

_MOST_CAMPAIGNS = 8


def title(group: Group) -> str:
    n, carried = len(group.rows), group.n_from_summary
    if not carried:
        return named(group.name, f" (n = {n:,})")
    return named(group.name, say(" (n = {n:,}; {carried} by summary)", n=n, carried=carried))


def _size_axis(axes: Axes, group: Group) -> Array:
    """Sets the axis, and returns the sizes to draw curves over. One size gets short dashes."""
    low, high = group.size_range
    narrow = high < 1.1 * low
    margin = 1.5 if narrow else 1.12
    style.log_axis(axes, "x", low / margin, high * margin, most=4)
    return np.geomspace(low / 1.08, high * 1.08, 2) if narrow else np.geomspace(low, high, 12)


def _measurements(canvas: Canvas, axes: Axes, inputs: Inputs, group: Group, values: Array) -> None:
    """By campaign. Beyond eight, the smallest campaigns share one grey marker."""
    table = inputs.tables["campaigns"]
    largest = set(table.nlargest(_MOST_CAMPAIGNS, "n")["campaign"])
    names = [name for name in table["campaign"] if name in largest]
    shown = inputs.shown(values)
    campaigns = group.rows["campaign"].to_numpy()[shown]
    for index, name in enumerate(names):
        if len(own := shown[campaigns == name]):
            drawn = axes.plot(group.sizes[own], values[own], **style.points(index))
            canvas.explain(drawn, style.shortened(name), rank=index)
    if len(rest := shown[~np.isin(campaigns, names)]):
        drawn = axes.plot(group.sizes[rest], values[rest], ".", color=GREY, zorder=1.5)
        canvas.explain(drawn, say("Other campaigns"))


def _design_ranges(canvas: Canvas, axes: Axes, inputs: Inputs, group: Group) -> None:
    for row in records(inputs.of("design_ranges", group.name).query("kind == 'examples'")):
        widen = 1.2 if row["size_to"] < 1.05 * row["size_from"] else 1
        band = axes.fill_between(
            [row["size_from"] / widen, row["size_to"] * widen],
            100 * row["velocity_from_m_s"] / 1.02,
            100 * row["velocity_to_m_s"] * 1.02,
            color="#F0E442",
            alpha=0.45,
            linewidth=0.8,
        )
        canvas.explain(band, say("Range in use"))


def velocity_curves(inputs: Inputs) -> Canvas:
    canvas = Canvas(len(inputs.groups), legend_rows=3, panel_height_in=2.25)
    for axes, group in zip(canvas.panels, inputs.groups, strict=True):
        sizes, fit, measured = _size_axis(axes, group), group.fit, 100 * group.measured.velocities
        _measurements(canvas, axes, inputs, group.measured, measured)
        _design_ranges(canvas, axes, inputs, group)
        coverages = inputs.params.all_coverages
        curves = {p: [100 * fit.quantile(size, p) for size in sizes] for p in coverages if fit}
        everything = np.concatenate([measured, *curves.values()])
        low, high = everything.min() / 1.2, max(everything.max() * 1.2, 33)
        style.log_axis(axes, "y", low, high, most=7)
        if group.n_from_summary:
            missing = group.sizes[np.isnan(group.velocities)]
            drawn = axes.plot(
                missing, np.full(len(missing), low * 1.08), "|", color=GREY, markersize=5
            )
            canvas.explain(drawn, say("Size known, velocity missing"))
        label_at = 0.0
        for p, curve in curves.items():
            leading = p == inputs.params.design.coverage
            drawn = axes.plot(sizes, curve, color=INK, linewidth=1.3 if leading else 0.5)
            if not leading:
                canvas.explain(drawn, say("Coverage curves"))
            label_at = max(curve[-1], label_at * (high / low) ** 0.055)  # keep the labels apart
            axes.text(
                min(sizes[-1] * 1.14, axes.get_xlim()[1] * 1.01),
                label_at,
                f"{p:g}%",
                fontsize=6,
                va="center",
            )
        canvas.label(axes, title(group), SIZE[group.size_index], VELOCITY)
    return canvas


def confidence_bounds(inputs: Inputs) -> Canvas:
    groups, design = fitted(inputs.groups), inputs.params.design
    canvas = Canvas(len(groups), legend_rows=2)
    for axes, (group, fit) in zip(canvas.panels, groups, strict=True):
        sizes, highest = _size_axis(axes, group), 0.0
        for index, p in enumerate(inputs.params.coverages):
            colour = style.line(index)["color"]
            bound = [100 * fit.independent_bound(size, p, design.confidence) for size in sizes]
            curve = [100 * fit.quantile(size, p) for size in sizes]
            canvas.explain(axes.plot(sizes, curve, color=colour), f"{p:g}%")
            axes.plot(sizes, bound, color=colour, linestyle=":")
            highest = max(highest, *bound)
        lowest = min(100 * fit.quantile(size, inputs.params.coverages[0]) for size in sizes)
        style.log_axis(axes, "y", lowest / 1.15, highest * 1.15)
        canvas.label(axes, title(group), SIZE[group.size_index], VELOCITY)
    if groups:
        words = say("Its {confidence:g}% upper bound", confidence=design.confidence)
        canvas.explain(canvas.panels[0].plot([], [], ":", color=INK), words)
    return canvas


def normalised_by_size(inputs: Inputs) -> Canvas:
    groups = fitted_on_rows(inputs.groups)
    canvas = Canvas(len(groups), legend_rows=3, panel_height_in=1.9)
    for axes, (group, _) in zip(canvas.panels, groups, strict=True):
        _size_axis(axes, group)
        _measurements(canvas, axes, inputs, group, group.normalised)
        axes.axhline(1, color=INK, linewidth=0.6)
        for edge in inputs.params.bins.size_bands.get(group.name, []):
            drawn = axes.axvline(edge, color=GREY, linestyle="--", linewidth=0.7)
            canvas.explain(drawn, say("Edge of a size band"))
        style.linear_axis(axes, "y", 0, math.ceil(group.normalised.max() * 1.03))
        canvas.label(axes, title(group), SIZE[group.size_index], "V* = V / V50")
    return canvas
