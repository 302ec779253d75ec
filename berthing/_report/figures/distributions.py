"""The scatter about the curves: histograms, densities, Q-Q plots, tails and test results."""

import math
from collections.abc import Iterator

import numpy as np

from berthing._analysis.distributions import compared_curves
from berthing._language.text import say
from berthing._model.groups import Group, fitted_on_rows
from berthing._report.figures import marks
from berthing._report.figures.canvas import VELOCITY, Canvas, named
from berthing._report.figures.inputs import Inputs
from berthing._report.figures.marks import DASHED, GREY, Pen
from berthing._report.figures.panel import Axis, Panel, linear_axis, log_axis
from berthing._report.figures.velocities import title
from berthing._stats import normal
from berthing._stats.fit_statistics import TESTS
from berthing._stats.published_tests import density, moment_fit
from berthing._tables.csv_files import Row, records

_NORMALISED = say("Normalised velocity V*")
_DENSITY = say("Probability density")
_LEAST_P_VALUE = 1e-4


def _panels(inputs: Inputs) -> tuple[Canvas, Iterator[tuple[Panel, Group]]]:
    groups = [group for group, _ in fitted_on_rows(inputs.groups)]
    canvas = Canvas(len(groups), panel_height_in=1.9)
    return canvas, zip(canvas.panels, groups, strict=True)


def histograms(inputs: Inputs) -> Canvas:
    canvas, panels = _panels(inputs)
    for panel, group in panels:
        bins = inputs.of("histograms", group.name)
        edges = np.append(0, bins["to"])
        heights = bins["count"].to_numpy() / np.diff(edges) / len(group.rows)
        values = np.linspace(0.01, max(edges[-1], 3), 120)
        curves = {
            family: density(family, values, *moment_fit(family, group.normalised))
            for family in ("lognormal", "normal")
        }
        top = max(one.max() for one in (heights, *curves.values()))
        panel.set_axes(linear_axis(0, values[-1]), linear_axis(0, 1.05 * top))
        canvas.explain(panel.histogram(edges, heights, marks.area("#CFD6DC")), say("Measured"))
        for index, (family, curve) in enumerate(curves.items()):
            canvas.explain(panel.plot(values, curve, marks.line(index)), named(family))
        panel.label(title(group), _NORMALISED, _DENSITY)
    return canvas


def _band_name(band: Row, size_index: str) -> str:
    low, high = (f"{band[end]:,.0f}" if band[end] else "" for end in ("size_from", "size_to"))
    sizes = f"{low}–{high}" if low and high else f"≥ {low}" if low else f"< {high}"
    return f"{sizes} {size_index.upper()} " * bool(low or high) + f"(n = {band['n']:,})"


def band_densities(inputs: Inputs) -> Canvas:
    canvas, panels = _panels(inputs)
    values = np.linspace(0.01, 4, 120)
    for panel, group in panels:
        curves = [
            (
                _band_name(band, group.size_index),
                marks.line(index),
                density("lognormal", values, math.exp(band["ln_mean"]), band["ln_sd"]),
            )
            for index, band in enumerate(records(inputs.of("size_bands", group.name)))
            if band["n"] >= inputs.params.fits.min_rows and band["ln_sd"]
        ]
        top = max([0.5, *(curve.max() for *_, curve in curves)])
        panel.set_axes(linear_axis(0, 4), linear_axis(0, 1.15 * top))
        panel.legend([(name, panel.plot(values, curve, pen)) for name, pen, curve in curves])
        panel.label(title(group), _NORMALISED, _DENSITY)
    return canvas


def quantile_plots(inputs: Inputs) -> Canvas:
    canvas, panels = _panels(inputs)
    for panel, group in panels:
        measured = np.sort(group.normalised)
        shown = inputs.shown(measured)
        deviates = np.array([normal.quantile(share) for share in (shown + 0.5) / len(measured)])
        scale, shape = moment_fit("lognormal", measured)
        mean, variation = moment_fit("normal", measured)
        expected = {
            "lognormal": scale * np.exp(shape * deviates),
            "normal": mean * (1 + variation * deviates),
        }
        top = 1.05 * max(measured[-1], expected["lognormal"][-1])
        panel.set_axes(linear_axis(min(0, expected["normal"][0]) - 0.1, top), linear_axis(0, top))
        for index, (family, quantiles) in enumerate(expected.items()):
            pen = panel.plot(quantiles, measured[shown], marks.points(index, 2.4))
            canvas.explain(pen, named(family))
        canvas.explain(panel.plot([0, top], [0, top], Pen()), say("Perfect fit"))
        panel.label(title(group), say("V* of the distribution"), say("Measured V*"))
    return canvas


def exceedance(inputs: Inputs) -> Canvas:
    canvas, panels = _panels(inputs)
    rarest = 100 - max([*inputs.params.design.tail_coverages, 99.9])
    for panel, group in panels:
        assert group.fit
        size, n = math.exp(np.log(group.sizes).mean()), len(group.rows)
        moved = np.sort(100 * group.normalised * group.fit.median(size))
        floor = min(rarest, 100 / (n + 1))
        shares = [100 * normal.cdf(-u) for u in np.linspace(-1.3, -normal.deviate_of(floor), 25)]
        curves = {
            family: [100 * curve.quantile(size, 100 - share) for share in shares]
            for family, curve in compared_curves(group, inputs.model).items()
        }
        top = max(velocities[-1] for velocities in (moved.tolist(), *curves.values()))
        panel.set_axes(linear_axis(0, 1.03 * top), log_axis(floor / 1.3, 100, most=5))
        # Ranks evenly spaced on the logarithmic axis show the tail, however many rows there are.
        ranks = np.unique(np.geomspace(1, n, 150).round().astype(int))
        pen = panel.plot(moved[-ranks], 100 * ranks / (n + 1), marks.dots(GREY, 2))
        canvas.explain(pen, say("Measured"))
        for index, (family, velocities) in enumerate(curves.items()):
            canvas.explain(panel.plot(velocities, shares, marks.line(index)), named(family))
        heading = named(group.name, f", {size:,.0f} {group.size_index.upper()} (n = {n:,})")
        panel.label(heading, VELOCITY, say("Exceeded by (%)"))
    return canvas


def p_values(inputs: Inputs) -> Canvas:
    results = inputs.table("fit_tests")
    results = results[results["distribution"] == "lognormal"]
    names = list(results["group"].unique())
    canvas = Canvas(
        3 * bool(names), columns=3, panel_height_in=0.8 + 0.2 * len(names), left_in=0.85
    )
    ticks = {_LEAST_P_VALUE: f"≤{_LEAST_P_VALUE:g}", 0.01: "0.01", 1.0: "1"}
    levels = np.array(inputs.params.tests.significance_levels) / 100
    for panel, test in zip(canvas.panels, TESTS, strict=False):
        panel.set_rows(Axis(_LEAST_P_VALUE / 2, 2, ticks, is_log=True), list(map(named, names)))
        for index, method in enumerate(("published", "calibrated")):
            rows = results[(results["test"] == test) & (results["method"] == method)]
            shown = np.maximum(rows["p_value"].to_numpy(float), _LEAST_P_VALUE)
            places = [names.index(name) for name in rows["group"]]
            canvas.explain(panel.plot(shown, places, marks.points(1 - index, 5)), named(method))
        canvas.explain(panel.verticals(levels, Pen(GREY, 0.7, DASHED)), say("Significance levels"))
        panel.label(named(test), say("p-value"))
    return canvas
