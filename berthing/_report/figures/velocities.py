"""Velocity against size: the measurements, the coverage curves and their bounds."""

import math

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.patches import Rectangle

from berthing._language.text import say
from berthing._model.choice import Choice, choose
from berthing._model.groups import Group, fitted, fitted_on_rows
from berthing._report.figures import style
from berthing._report.figures.campaigns import draw_measurements
from berthing._report.figures.chart import Chart
from berthing._report.figures.inputs import Inputs
from berthing._report.figures.scales import linear_axis, log_axis
from berthing._report.figures.words import SIZE, VELOCITY, with_count
from berthing._stats.arrays import Array
from berthing._tables.csv_files import records

_ONE_SIZE_RATIO = 1.1
_LABEL_PT = 6
_IN_USE: style.Look = {"facecolor": "#F8F3AA", "edgecolor": "#E5DA55", "zorder": 0}


def sizes_across(smallest: float, largest: float) -> Array:
    """The sizes to draw a curve over. Ships of one size get a short dash."""
    if largest < _ONE_SIZE_RATIO * smallest:
        return np.geomspace(smallest / 1.08, largest * 1.08, 2)
    return np.geomspace(smallest, largest, 10)


def size_axis(panel: Axes, smallest: float, largest: float) -> None:
    margin = 1.5 if largest < _ONE_SIZE_RATIO * smallest else 1.12
    log_axis(panel.xaxis, smallest / margin, largest * margin, most_ticks=4)


def _curves_cm_s(group: Group, sizes: Array, coverages: list[float]) -> dict[float, Array]:
    fit = group.fit
    return {p: 100 * fit.alpha_at(p) * sizes**fit.beta for p in coverages} if fit else {}


def _draw_ranges_in_use(chart: Chart, panel: Axes, inputs: Inputs, group: Group) -> None:
    """A range of one size or one velocity is widened, so that it shows."""
    for row in records(inputs.of("design_ranges", group.name)):
        if row["kind"] == "examples":
            widen = 1.2 if row["size_to"] < 1.05 * row["size_from"] else 1
            left = row["size_from"] / widen
            bottom = 100 * row["velocity_from_m_s"] / 1.02
            width = row["size_to"] * widen - left
            height = 100 * row["velocity_to_m_s"] * 1.02 - bottom
            area = panel.add_artist(Rectangle((left, bottom), width, height, **_IN_USE))
            chart.explain(area, say("Range in use"))


def _draw_missing(chart: Chart, panel: Axes, group: Group, at_cm_s: float) -> None:
    rows = group.rows[np.isnan(group.velocities)]
    drawn = panel.plot(rows["size"], np.full(len(rows), at_cm_s), **style.dots(style.GREY, 5, "|"))
    chart.identify(drawn, rows["id"])
    chart.explain(drawn, say("Size known, velocity missing"))


def _spread(rising: list[float], ratio: float) -> Array:
    """Places for labels, near these values and at least `ratio` apart."""
    steps = ratio ** np.arange(len(rising))
    pushed_up = np.maximum.accumulate(rising / steps)
    pushed_down = np.minimum.accumulate((rising / steps)[::-1])[::-1]
    return np.asarray(np.sqrt(pushed_up * pushed_down) * steps)


def _draw_coverages(
    chart: Chart, panel: Axes, sizes: Array, curves: dict[float, Array], leading: float
) -> None:
    low, high = panel.get_ylim()
    apart = (high / low) ** (_LABEL_PT / chart.panel_height_pt)
    places = _spread([curve[-1] for curve in curves.values()], apart)
    for (coverage, curve), place in zip(curves.items(), places, strict=True):
        if coverage == leading:
            panel.plot(sizes, curve, color=style.INK, linewidth=1.3)
        else:
            drawn = panel.plot(sizes, curve, color=style.INK, linewidth=0.5)
            chart.explain(drawn, say("Coverage curves"))
        chart.note(panel, sizes.max(), place, f"{coverage:g}%", size_pt=_LABEL_PT)


def velocity_curves(inputs: Inputs) -> Chart:
    chart = Chart(len(inputs.groups), panel_height_in=2.25)
    for panel, group in zip(chart.panels, inputs.groups, strict=True):
        size_axis(panel, *group.size_range)
        sizes = sizes_across(*group.size_range)
        curves = _curves_cm_s(group, sizes, inputs.params.all_coverages)
        measured = 100 * group.measured.velocities
        everything = np.concatenate([measured, *curves.values()])
        low = everything.min(initial=10) / 1.2
        log_axis(panel.yaxis, low, max(everything.max(initial=0) * 1.2, 33), most_ticks=7)
        draw_measurements(chart, panel, inputs, group.measured.rows, measured)
        _draw_ranges_in_use(chart, panel, inputs, group)
        if group.n_from_summary:
            _draw_missing(chart, panel, group, low * 1.08)
        _draw_coverages(chart, panel, sizes, curves, inputs.params.design.coverage)
        chart.label(panel, with_count(group), SIZE[group.size_index], VELOCITY)
    return chart


def bound_cm_s(
    choice: Choice, sizes: Array, coverage: float, confidence: float
) -> tuple[Array, Array]:
    """In finer sizes, so that the line ends where it meets the plausible limit. Beyond: NaN."""
    fine_sizes = np.geomspace(sizes.min(), sizes.max(), 8 * len(sizes))
    if choice.withholds_bound(coverage):
        return fine_sizes, np.full(len(fine_sizes), np.nan)
    bound = np.array([choice.upper_bound(size, coverage, confidence) for size in sizes], float)
    fine = np.exp(np.interp(np.log(fine_sizes), np.log(sizes), np.log(bound)))
    return fine_sizes, np.where(fine <= choice.fastest_plausible_m_s, 100 * fine, np.nan)


def _draw_bounds(chart: Chart, panel: Axes, inputs: Inputs, group: Group) -> None:
    confidence = inputs.params.design.confidence
    choice = choose(inputs.model, group.name)
    size_axis(panel, *group.size_range)
    sizes = sizes_across(*group.size_range)
    is_cut = False
    for index, (coverage, curve) in enumerate(
        _curves_cm_s(group, sizes, inputs.params.coverages).items()
    ):
        solid = panel.plot(sizes, curve, **style.line(index, "-"))
        chart.explain(solid, f"{coverage:g}%", rank=index)
        bound_sizes, bound = bound_cm_s(choice, sizes, coverage, confidence)
        panel.plot(bound_sizes, bound, **style.line(index, ":"))
        is_cut |= bool(np.isnan(bound).any()) and not choice.withholds_bound(coverage)
    lowest, highest = panel.dataLim.intervaly
    if choice.berths.line:
        chart.explain(
            Line2D([], [], color=style.INK, linewidth=1.1, linestyle=":"),
            say("Its {confidence:g}% upper bound, allowing for berths", confidence=confidence),
        )
    if choice.berths.line and is_cut:
        limit = 100 * choice.fastest_plausible_m_s
        highest = max(highest, limit)
        chart.explain(
            panel.axhline(limit, **style.GUIDE), say("Plausible limit: no bound above it")
        )
    log_axis(panel.yaxis, lowest / 1.15, highest * 1.25)


def confidence_bounds(inputs: Inputs) -> Chart:
    """A bound is drawn up to the type's plausible velocity. Beyond that the data give none."""
    groups = [group for group, _ in fitted(inputs.groups)]
    chart = Chart(len(groups), panel_height_in=2.25)
    for panel, group in zip(chart.panels, groups, strict=True):
        _draw_bounds(chart, panel, inputs, group)
        chart.label(panel, with_count(group), SIZE[group.size_index], VELOCITY)
    return chart


def normalised_by_size(inputs: Inputs) -> Chart:
    groups = [group for group, _ in fitted_on_rows(inputs.groups)]
    chart = Chart(len(groups), panel_height_in=1.9)
    for panel, group in zip(chart.panels, groups, strict=True):
        size_axis(panel, *group.size_range)
        linear_axis(panel.yaxis, 0, math.ceil(group.normalised.max() * 1.03))
        draw_measurements(chart, panel, inputs, group.rows, group.normalised)
        panel.axhline(1, **style.THIN)
        for edge in inputs.params.bins.size_bands.get(group.name, []):
            chart.explain(panel.axvline(edge, **style.GUIDE), say("Edge of a size band"))
        chart.label(panel, with_count(group), SIZE[group.size_index], "V* = V / V50")
    return chart
