"""The scatter about the curves: histograms, densities, Q-Q plots, tails and test results."""

import math

import numpy as np

from berthing._analysis.distributions import compared_curves
from berthing._language.text import say
from berthing._model.groups import Group, fitted_on_rows
from berthing._report.figures import style
from berthing._report.figures.chart import Chart
from berthing._report.figures.inputs import Inputs
from berthing._report.figures.scales import linear_axis, log_axis
from berthing._report.figures.words import VELOCITY, at_size, named, with_count
from berthing._stats import normal
from berthing._stats.fit_statistics import TESTS
from berthing._stats.published_tests import density, moment_fit
from berthing._tables.csv_files import Row, records

_NORMALISED = say("Normalised velocity V*")
_DENSITY = say("Probability density")
_LEAST_P_VALUE = 1e-4


def _chart_of_groups(inputs: Inputs) -> tuple[Chart, list[Group]]:
    groups = [group for group, _ in fitted_on_rows(inputs.groups)]
    return Chart(len(groups), panel_height_in=1.9), groups


def histograms(inputs: Inputs) -> Chart:
    chart, groups = _chart_of_groups(inputs)
    for panel, group in zip(chart.panels, groups, strict=True):
        bins = inputs.of("histograms", group.name)
        edges = np.append(0, bins["to"])
        heights = bins["count"].to_numpy() / np.diff(edges) / len(group.rows)
        end = max(edges.max(), 3)
        values = np.linspace(0.01, end, 120)
        curves = {
            family: density(family, values, *moment_fit(family, group.normalised))
            for family in ("lognormal", "normal")
        }
        linear_axis(panel.xaxis, 0, end)
        linear_axis(panel.yaxis, 0, 1.05 * max(one.max() for one in (heights, *curves.values())))
        chart.explain(panel.stairs(heights, edges, fill=True, color="#CFD6DC"), say("Measured"))
        for index, (family, curve) in enumerate(curves.items()):
            chart.explain(panel.plot(values, curve, **style.line(index)), named(family))
        chart.label(panel, with_count(group), _NORMALISED, _DENSITY)
    return chart


def _band_name(band: Row, size_index: str) -> str:
    low, high = band["size_from"], band["size_to"]
    count = f"(n = {band['n']:,})"
    if low and high:
        return f"{low:,.0f}–{high:,.0f} {size_index.upper()} {count}"
    if low or high:
        return f"{'≥' if low else '<'} {low or high:,.0f} {size_index.upper()} {count}"
    return count


def band_densities(inputs: Inputs) -> Chart:
    chart, groups = _chart_of_groups(inputs)
    values = np.linspace(0.01, 4, 120)
    for panel, group in zip(chart.panels, groups, strict=True):
        top = 0.5
        for index, band in enumerate(records(inputs.of("size_bands", group.name))):
            if band["n"] >= inputs.params.fits.min_rows and band["ln_sd"]:
                curve = density("lognormal", values, math.exp(band["ln_mean"]), band["ln_sd"])
                name = _band_name(band, group.size_index)  # the same in every language
                panel.plot(values, curve, **style.line(index), label=name)
                top = max(top, curve.max())
        linear_axis(panel.xaxis, 0, 4)
        linear_axis(panel.yaxis, 0, 1.15 * top)
        if panel.lines:
            panel.legend(loc="upper right", fontsize=style.SMALL_TEXT_PT, borderaxespad=0.2)
        chart.label(panel, with_count(group), _NORMALISED, _DENSITY)
    return chart


def quantile_plots(inputs: Inputs) -> Chart:
    chart, groups = _chart_of_groups(inputs)
    for panel, group in zip(chart.panels, groups, strict=True):
        order = np.argsort(group.normalised, kind="stable")
        measured = group.normalised[order]
        shown = chart.sample(measured, inputs.params)
        deviates = np.array([normal.quantile(share) for share in (shown + 0.5) / len(measured)])
        scale, shape = moment_fit("lognormal", measured)
        mean, variation = moment_fit("normal", measured)
        expected = {
            "lognormal": scale * np.exp(shape * deviates),
            "normal": mean * (1 + variation * deviates),
        }
        top = 1.05 * max(measured.max(), expected["lognormal"].max())
        linear_axis(panel.xaxis, min(0, expected["normal"].min()) - 0.1, top)
        linear_axis(panel.yaxis, 0, top)
        for index, (family, quantiles) in enumerate(expected.items()):
            drawn = panel.plot(quantiles, measured[shown], **style.points(index, 2.4))
            chart.identify(drawn, group.rows["id"].iloc[order[shown]])
            chart.explain(drawn, named(family))
        chart.explain(panel.plot([0, top], [0, top], **style.THIN), say("Perfect fit"))
        chart.label(panel, with_count(group), say("V* of the distribution"), say("Measured V*"))
    return chart


def exceedance(inputs: Inputs) -> Chart:
    """The measurements of each type are moved along its curve to its typical size."""
    chart, groups = _chart_of_groups(inputs)
    rarest = 100 - max([*inputs.params.design.tail_coverages, 99.9])
    for panel, group in zip(chart.panels, groups, strict=True):
        assert group.fit
        n = len(group.rows)
        size = math.exp(np.log(group.sizes).mean())
        moved = 100 * group.normalised * group.fit.median(size)
        floor = min(rarest, 100 / (n + 1))
        shares = [100 * normal.cdf(-u) for u in np.linspace(-1.3, -normal.deviate_of(floor), 25)]
        curves = {
            family: [100 * curve.quantile(size, 100 - share) for share in shares]
            for family, curve in compared_curves(group, inputs.model).items()
        }
        linear_axis(panel.xaxis, 0, 1.03 * max([moved.max(), *map(max, curves.values())]))
        log_axis(panel.yaxis, floor / 1.3, 100, most_ticks=5)
        # Ranks evenly spaced on the logarithmic axis show the tail, however many rows there are.
        ranks = np.unique(np.geomspace(1, n, 150).round().astype(int))
        shown = np.argsort(moved, kind="stable")[-ranks]
        drawn = panel.plot(moved[shown], 100 * ranks / (n + 1), **style.dots(style.GREY, 2))
        chart.identify(drawn, group.rows["id"].iloc[shown])
        chart.explain(drawn, say("Measured"))
        for index, (family, velocities) in enumerate(curves.items()):
            chart.explain(panel.plot(velocities, shares, **style.line(index)), named(family))
        title = at_size(group.name, size, group.size_index) + f" (n = {n:,})"
        chart.label(panel, title, VELOCITY, say("Exceeded by (%)"))
    return chart


def p_values(inputs: Inputs) -> Chart:
    results = inputs.table("fit_tests")
    results = results[results["distribution"] == "lognormal"]
    names = list(results["group"].unique())
    if not names:
        return Chart(0)
    chart = Chart(len(TESTS), columns=3, panel_height_in=0.8 + 0.2 * len(names), left_in=0.85)
    looks = {"published": style.points(1, 5), "calibrated": style.points(0, 5)}
    for panel, test in zip(chart.panels, TESTS, strict=True):
        log_axis(panel.xaxis, _LEAST_P_VALUE / 2, 2)
        panel.set_xticks([_LEAST_P_VALUE, 0.01, 1], [f"≤{_LEAST_P_VALUE:g}", "0.01", "1"])
        chart.name_rows(panel, [named(name) for name in names])
        for method, look in looks.items():
            rows = results[(results["test"] == test) & (results["method"] == method)]
            shown = np.maximum(rows["p_value"].to_numpy(float), _LEAST_P_VALUE)
            places = [names.index(name) for name in rows["group"]]
            chart.explain(panel.plot(shown, places, **look), named(method))
        for level in inputs.params.tests.significance_levels:
            chart.explain(panel.axvline(level / 100, **style.GUIDE), say("Significance levels"))
        chart.label(panel, named(test), say("p-value"))
    return chart
