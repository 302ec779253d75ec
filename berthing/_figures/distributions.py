"""The scatter about the curves: histograms, densities, Q-Q plots, tails and test results."""

import math
from collections.abc import Iterator

import numpy as np
from matplotlib.axes import Axes
from scipy import special

from berthing._analysis.distributions import compared_curves
from berthing._figures import canvas as style
from berthing._figures.canvas import GREY, INK, VELOCITY, Canvas, named
from berthing._figures.inputs import Inputs
from berthing._figures.velocities import title
from berthing._model.groups import Group, fitted_on_rows
from berthing._stats import normal
from berthing._stats.fit_statistics import TESTS
from berthing._stats.published_tests import density, moment_fit
from berthing._tables.csv_files import records
from berthing._words.text import say

_NORMALISED = say("Normalised velocity V*")
_DENSITY = say("Probability density")
_LEAST_P_VALUE = 1e-4


def _panels(inputs: Inputs) -> tuple[Canvas, Iterator[tuple[Axes, Group]]]:
    groups = [group for group, _ in fitted_on_rows(inputs.groups)]
    canvas = Canvas(len(groups), panel_height_in=1.9)
    return canvas, zip(canvas.panels, groups, strict=True)


def histograms(inputs: Inputs) -> Canvas:
    canvas, panels = _panels(inputs)
    for axes, group in panels:
        bins = inputs.of("histograms", group.name)
        edges = np.append(0, bins["to"])
        heights = bins["count"].to_numpy() / np.diff(edges) / len(group.rows)
        canvas.explain(axes.stairs(heights, edges, fill=True, color="#CFD6DC"), say("Measured"))
        values, top = np.linspace(0.01, max(edges[-1], 3), 120), heights.max()
        for index, family in enumerate(("lognormal", "normal")):
            curve = density(family, values, *moment_fit(family, group.normalised))
            canvas.explain(axes.plot(values, curve, **style.line(index)), named(family))
            top = max(top, curve.max())
        style.linear_axis(axes, "x", 0, values[-1])
        style.linear_axis(axes, "y", 0, 1.05 * top)
        canvas.label(axes, title(group), _NORMALISED, _DENSITY)
    return canvas


def band_densities(inputs: Inputs) -> Canvas:
    canvas, panels = _panels(inputs)
    values = np.linspace(0.01, 4, 120)
    for axes, group in panels:
        top = 0.5
        for index, band in enumerate(records(inputs.of("size_bands", group.name))):
            if band["n"] < inputs.params.fits.min_rows or not band["ln_sd"]:
                continue
            curve = density("lognormal", values, math.exp(band["ln_mean"]), band["ln_sd"])
            low, high = (
                f"{band[end]:,.0f}" if band[end] else "" for end in ("size_from", "size_to")
            )
            sizes = f"{low}\u2013{high}" if low and high else f"≥ {low}" if low else f"< {high}"
            label = (
                f"{sizes} {group.size_index.upper()}" * bool(low or high) + f" (n = {band['n']:,})"
            )
            axes.plot(values, curve, label=label.strip(), **style.line(index))
            top = max(top, curve.max())
        if axes.lines:
            axes.legend(loc="upper right", fontsize=6.5, borderaxespad=0)
        style.linear_axis(axes, "x", 0, 4)
        style.linear_axis(axes, "y", 0, 1.15 * top)
        canvas.label(axes, title(group), _NORMALISED, _DENSITY)
    return canvas


def quantile_plots(inputs: Inputs) -> Canvas:
    canvas, panels = _panels(inputs)
    for axes, group in panels:
        measured = np.sort(group.normalised)
        shown = inputs.shown(measured)
        deviates = special.ndtri((shown + 0.5) / len(measured))
        scale, shape = moment_fit("lognormal", measured)
        mean, variation = moment_fit("normal", measured)
        expected = {
            "lognormal": scale * np.exp(shape * deviates),
            "normal": mean * (1 + variation * deviates),
        }
        for index, (family, quantiles) in enumerate(expected.items()):
            drawn = axes.plot(quantiles, measured[shown], **style.points(index), markersize=2.4)
            canvas.explain(drawn, named(family))
        top = 1.05 * max(measured[-1], expected["lognormal"][-1])
        canvas.explain(axes.plot([0, top], [0, top], color=INK, linewidth=0.6), say("Perfect fit"))
        style.linear_axis(axes, "x", min(0, expected["normal"][0]) - 0.1, top)
        style.linear_axis(axes, "y", 0, top)
        canvas.label(
            axes,
            title(group),
            say("V* of the distribution"),
            say("Measured V*"),
        )
    return canvas


def exceedance(inputs: Inputs) -> Canvas:
    canvas, panels = _panels(inputs)
    rarest = 100 - max(inputs.params.design.tail_coverages[-1], 99.9)
    for axes, group in panels:
        size, n = math.exp(np.log(group.sizes).mean()), len(group.rows)
        moved = (
            np.sort(100 * group.normalised * group.fit.median(size)) if group.fit else np.empty(0)
        )
        # Ranks evenly spaced on the logarithmic axis show the tail, however many rows there are.
        ranks = np.unique(np.geomspace(1, n, 150).round().astype(int))
        drawn = axes.plot(moved[-ranks], 100 * ranks / (n + 1), "o", color=GREY, markersize=2)
        canvas.explain(drawn, say("Measured"))
        floor = min(rarest, 100 / (n + 1))
        shares = [100 * normal.cdf(-u) for u in np.linspace(-1.3, -normal.deviate_of(floor), 25)]
        top = moved[-1]
        for index, (family, curve) in enumerate(compared_curves(group, inputs.model).items()):
            velocities = [100 * curve.quantile(size, 100 - share) for share in shares]
            canvas.explain(axes.plot(velocities, shares, **style.line(index)), named(family))
            top = max(top, velocities[-1])
        style.linear_axis(axes, "x", 0, 1.03 * top)
        style.log_axis(axes, "y", floor / 1.3, 100, most=5)
        heading = named(group.name, f", {size:,.0f} {group.size_index.upper()} (n = {n:,})")
        canvas.label(axes, heading, VELOCITY, say("Exceeded by (%)"))
    return canvas


def p_values(inputs: Inputs) -> Canvas:
    results = inputs.tables["fit_tests"].query("distribution == 'lognormal'")
    names = list(results["group"].unique())
    canvas = Canvas(
        3 * bool(names), columns=3, panel_height_in=0.8 + 0.2 * len(names), left_in=0.85
    )
    for axes, test in zip(canvas.panels, TESTS, strict=False):
        for index, method in enumerate(("published", "calibrated")):
            rows = results[(results["test"] == test) & (results["method"] == method)]
            shown = rows["p_value"].astype(float).clip(lower=_LEAST_P_VALUE)
            drawn = axes.plot(
                shown, rows["group"].map(names.index), **style.points(1 - index), markersize=5
            )
            canvas.explain(drawn, named(method))
        for level in inputs.params.tests.significance_levels:
            limit = axes.axvline(level / 100, color=GREY, linestyle="--", linewidth=0.7)
            canvas.explain(limit, say("Significance levels"))
        axes.set(xscale="log", xlim=(_LEAST_P_VALUE / 1.6, 1.5))
        style.set_ticks(axes, "x", [_LEAST_P_VALUE, 0.01, 1], [f"≤{_LEAST_P_VALUE:g}", "0.01", "1"])
        canvas.name_rows(axes, [named(name) for name in names])
        canvas.label(axes, named(test), say("p-value"))
    return canvas
