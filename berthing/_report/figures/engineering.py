"""Energies, fenders, piers and ship dimensions.

A result table here has its rows in the order of the printed one, which gives each point its id.
"""

import numpy as np
import pandas as pd
from matplotlib.axes import Axes

from berthing._dataset.printed import printed
from berthing._engineering.pier import FIXITIES
from berthing._language.names import case_name
from berthing._language.text import say
from berthing._report.content.labels import printed_ids
from berthing._report.figures import style
from berthing._report.figures.chart import Chart
from berthing._report.figures.inputs import Inputs
from berthing._report.figures.scales import axis_around, linear_axis, log_axis
from berthing._report.figures.words import VELOCITY, at_size, named
from berthing._tables.csv_files import records

_HULLS = {"mariner": say("Mariner hull"), "tanker": say("tanker hull")}
_DEPTH_RATIO = say("Depth over draft H/D")
_MEASURED_ENERGY = say("Measured (tf·m)")


def _agreement_axes(chart: Chart, panel: Axes, low: float, high: float) -> None:
    log_axis(panel.xaxis, low, high)
    log_axis(panel.yaxis, low, high)
    chart.explain(panel.plot([low, high], [low, high], **style.THIN), say("Equal"))


def _energies(chart: Chart, panel: Axes, energies: pd.DataFrame) -> None:
    _agreement_axes(chart, panel, 0.25, 70)
    kinds = {
        say("1972 survey"): energies[~energies["excluded"]],
        say("Doubtful, left out"): energies[energies["excluded"]],
    }
    for index, (words, rows) in enumerate(kinds.items()):
        look = style.points(index)
        drawn = panel.plot(rows["standard_energy_tf_m"], rows["measured_energy_tf_m"], **look)
        chart.identify(drawn, printed_ids("note170", "energy", rows.index))
        chart.explain(drawn, words, rank=index)
    computed = say("Computed with Stelson's added mass (tf·m)")
    chart.label(panel, say("Berthing energy"), computed, _MEASURED_ENERGY)


def _added_mass(chart: Chart, panel: Axes, kept: pd.DataFrame) -> None:
    fujino = printed("note170", "fujino")
    x, y = "depth_draft_ratio", "added_mass_ratio"
    axis_around(panel.xaxis, np.append(kept[x], fujino[x]))
    axis_around(panel.yaxis, np.append(kept[y], fujino[y]), from_zero=True)
    drawn = panel.plot(kept[x], kept[y], **style.points(0))
    chart.identify(drawn, printed_ids("note170", "energy", kept.index))
    for index, ((hull, knots), rows) in enumerate(fujino.groupby(["hull_form", "ship_speed_kn"])):
        words = say("Fujino: {hull}, {knots} kn", hull=_HULLS.get(hull, hull), knots=knots)
        chart.explain(panel.plot(rows[x], rows[y], **style.line(2 + index)), words)
    title = say("Added mass that the energy implies")
    chart.label(panel, title, _DEPTH_RATIO, say("Added / ship's mass"))


def _velocity_against(chart: Chart, panel: Axes, cargo: pd.DataFrame, column: str) -> None:
    axis_around(panel.xaxis, cargo[column])
    axis_around(panel.yaxis, cargo["velocity_cm_s"], from_zero=True)
    drawn = panel.plot(cargo[column], cargo["velocity_cm_s"], **style.points(0))
    chart.identify(drawn, printed_ids("note170", "cargo", cargo.index))


def _contact_positions(chart: Chart, panel: Axes, cargo: pd.DataFrame) -> None:
    counts, edges = np.histogram(cargo["contact_offset_ratio"], np.linspace(0, 0.3, 7))
    axis_around(panel.xaxis, edges)
    linear_axis(panel.yaxis, 0, 1.05 * counts.max())
    panel.stairs(counts, edges, fill=True, color="#9CC3DE")
    distance = say("Distance from midship over length")
    chart.label(panel, say("Position of the contact"), distance, say("Berthings"))


def _hakata_tests(chart: Chart, panel: Axes) -> None:
    tests = printed("note170", "hakata")
    _agreement_axes(chart, panel, 0.15, 1.6)
    drawn = panel.plot(
        tests["effective_energy_tf_m"], tests["gauge_energy_tf_m"], **style.points(6)
    )
    chart.identify(drawn, printed_ids("note170", "hakata", tests.index))
    chart.explain(drawn, say("Hakata tests"))
    chart.label(panel, say("Hakata tests"), say("Effective energy (tf·m)"), _MEASURED_ENERGY)


def survey_1972(inputs: Inputs) -> Chart:
    chart = Chart(6, panel_height_in=2.2)
    energy, mass, depth, clearance, contact, hakata = chart.panels
    energies = inputs.table("note170_energy")
    _energies(chart, energy, energies)
    _added_mass(chart, mass, energies[~energies["excluded"]])
    cargo = inputs.table("note170_cargo")
    _velocity_against(chart, depth, cargo, "depth_draft_ratio")
    chart.label(depth, say("Velocity and depth"), _DEPTH_RATIO, VELOCITY)
    _velocity_against(chart, clearance, cargo, "under_keel_clearance_m")
    chart.label(clearance, say("Velocity and clearance"), say("Under-keel clearance (m)"), VELOCITY)
    _contact_positions(chart, contact, cargo)
    _hakata_tests(chart, hakata)
    return chart


def fender_reliability(inputs: Inputs) -> Chart:
    curves = inputs.table("fender_curves")
    cases = list(curves["case"].unique())
    designs = inputs.table("fender_designs")
    berths = records(designs[designs["case"] == "published"])
    chart = Chart(len(berths), panel_height_in=2.2)
    for panel, berth in zip(chart.panels, berths, strict=True):
        of_type = curves[curves["ship_type"] == berth["ship_type"]]
        own = of_type[of_type["design_dwt"] == berth["design_dwt"]]
        energies = [berth["energy_kn_m"], *own["energy_kn_m"]]
        log_axis(panel.xaxis, min(energies) / 1.1, max(energies) * 1.1)
        log_axis(panel.yaxis, 0.01, 30, most_ticks=4)
        for case, rows in own.groupby("case", sort=False):
            index = cases.index(case)
            failures = 100 * rows["failure_probability"]
            drawn = panel.plot(rows["energy_kn_m"], failures, **style.line(index))
            chart.explain(drawn, case_name(case), rank=index)
        published = panel.axvline(berth["energy_kn_m"], color=style.GREY, linewidth=0.8)
        chart.explain(published, say("The published fender"))
        chart.label(
            panel,
            at_size(berth["ship_type"], berth["design_dwt"], "dwt"),
            say("Catalogue energy of the fender (kN·m)"),
            say("Failures per 100 berthings"),
        )
    return chart


def pier_displacements(inputs: Inputs) -> Chart:
    chart = Chart(1, columns=1, panel_height_in=3.4, left_in=0.7)
    (panel,) = chart.panels
    rows = inputs.table("pier_displacements")
    computed = 1000 * rows["computed_displacement_m"]
    observed = 1000 * rows["observed_displacement_m"]
    ends = np.array([computed.min() / 1.5, computed.max() * 1.5])
    log_axis(panel.xaxis, ends.min(), ends.max())
    log_axis(panel.yaxis, observed.min() / 1.5, observed.max() * 5)
    for index, fixity in enumerate(FIXITIES):
        own = rows["fixity"] == fixity
        drawn = panel.plot(computed[own], observed[own], **style.points(index))
        chart.identify(
            drawn, printed_ids("nagao2003", "table15_pier_displacements", rows.index[own])
        )
        chart.explain(drawn, named(fixity))
    chart.explain(panel.plot(ends, ends, **style.THIN), say("Equal"))
    chart.explain(panel.plot(ends, ends / 10, **style.THIN, linestyle="--"), say("One tenth"))
    chart.label(
        panel, "", say("Displacement computed in the paper (mm)"), say("Observed displacement (mm)")
    )
    return chart


def ship_dimensions(inputs: Inputs) -> Chart:
    fits = inputs.table("dimension_fits")
    classes = list(fits["ship_class"].unique())
    sizes = np.array([2e3, 2e5])
    by_quantity = fits.groupby(["quantity", "loading"], sort=False)
    chart = Chart(len(by_quantity))
    for panel, ((quantity, loading), table) in zip(chart.panels, by_quantity, strict=True):
        rows = records(table)
        lines = np.array([fit["alpha_50"] * sizes ** fit["beta"] for fit in rows])
        log_axis(panel.xaxis, sizes.min(), sizes.max(), most_ticks=5)
        log_axis(panel.yaxis, lines.min() / 1.1, lines.max() * 1.1)
        for fit, values in zip(rows, lines, strict=True):
            drawn = panel.plot(sizes, values, **style.line(classes.index(fit["ship_class"])))
            chart.explain(drawn, named(fit["ship_class"], f" ({fit['size_index'].upper()})"))
        title = say(
            "{quantity}: {loading} ({unit})",
            quantity=named(quantity),
            loading=named(loading),
            unit="m" if quantity == "parallel_body_length" else "m²",
        )
        chart.label(panel, title, say("DWT or GT"))
    return chart
