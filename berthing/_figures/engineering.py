"""Energies, fenders, piers and ship dimensions."""

import numpy as np
from matplotlib.axes import Axes

from berthing._dataset.printed import printed
from berthing._engineering.pier import FIXITIES
from berthing._figures import canvas as style
from berthing._figures.canvas import GREY, INK, VELOCITY, Canvas, named
from berthing._figures.inputs import Inputs
from berthing._tables.csv_files import records
from berthing._words.names import case_name
from berthing._words.text import say

_DEPTH_RATIO = say("Depth over draft H/D")
_MEASURED_ENERGY = say("Measured (tf·m)")


def _agreement_axes(canvas: Canvas, axes: Axes, low: float, high: float) -> None:
    canvas.explain(axes.plot([low, high], [low, high], color=INK, linewidth=0.6), say("Equal"))
    style.log_axis(axes, "x", low, high)
    style.log_axis(axes, "y", low, high)


def survey_1972(inputs: Inputs) -> Canvas:
    canvas = Canvas(6, legend_rows=2, panel_height_in=2.2)
    energy, mass, depth, clearance, contact, hakata = canvas.panels
    cargo, records170 = inputs.tables["note170_cargo"], inputs.tables["note170_energy"]
    for index, (excluded, words) in enumerate(
        ((False, say("1972 survey")), (True, say("Doubtful, left out")))
    ):
        rows = records170[records170["excluded"] == excluded]
        drawn = energy.plot(
            rows["standard_energy_tf_m"], rows["measured_energy_tf_m"], **style.points(index)
        )
        canvas.explain(drawn, words)
    _agreement_axes(canvas, energy, 0.25, 70)
    computed = say("Computed with Stelson's added mass (tf·m)")
    canvas.label(energy, say("Berthing energy"), computed, _MEASURED_ENERGY)

    kept = records170[~records170["excluded"]]
    mass.plot(kept["depth_draft_ratio"], kept["added_mass_ratio"], **style.points(0))
    fujino = printed("note170", "fujino").groupby(["hull_form", "ship_speed_kn"])
    for index, (_, rows) in enumerate(fujino):
        drawn = mass.plot(
            rows["depth_draft_ratio"], rows["added_mass_ratio"], **style.line(2 + index)
        )
        hull, knots = rows["hull_form"].iloc[0], rows["ship_speed_kn"].iloc[0]
        canvas.explain(drawn, say("Fujino: {hull}, {knots} kn", hull=hull, knots=knots))
    heading = say("Added mass that the energy implies")
    canvas.label(mass, heading, _DEPTH_RATIO, say("Added / ship's mass"))

    depth.plot(cargo["depth_draft_ratio"], cargo["velocity_cm_s"], **style.points(0))
    canvas.label(depth, say("Velocity and depth"), _DEPTH_RATIO, VELOCITY)
    clearance.plot(cargo["under_keel_clearance_m"], cargo["velocity_cm_s"], **style.points(0))
    words = say("Under-keel clearance (m)")
    canvas.label(clearance, say("Velocity and clearance"), words, VELOCITY)
    edges = np.linspace(0, 0.3, 7)
    contact.stairs(
        np.histogram(cargo["contact_offset_ratio"], edges)[0], edges, fill=True, color="#9CC3DE"
    )
    words = say("Distance from midship over length")
    for axes in (mass, depth, clearance, contact):
        (left, right), (bottom, top) = axes.get_xlim(), axes.get_ylim()
        style.linear_axis(axes, "x", left, right)
        style.linear_axis(axes, "y", min(bottom, 0), top)
    canvas.label(contact, say("Position of the contact"), words, say("Berthings"))

    tests = printed("note170", "hakata")
    drawn = hakata.plot(
        tests["effective_energy_tf_m"], tests["gauge_energy_tf_m"], **style.points(6)
    )
    canvas.explain(drawn, say("Hakata tests"))
    _agreement_axes(canvas, hakata, 0.15, 1.6)
    words = say("Effective energy (tf·m)")
    canvas.label(hakata, say("Hakata tests"), words, _MEASURED_ENERGY)
    return canvas


def fender_reliability(inputs: Inputs) -> Canvas:
    curves, designs = inputs.tables["fender_curves"], inputs.tables["fender_designs"]
    berths = records(designs[designs["case"] == "published"])
    cases = list(curves["case"].unique())
    canvas = Canvas(len(berths), legend_rows=2, panel_height_in=2.2)
    for axes, berth in zip(canvas.panels, berths, strict=True):
        own = curves[
            (curves["ship_type"] == berth["ship_type"])
            & (curves["design_dwt"] == berth["design_dwt"])
        ]
        for case, rows in own.groupby("case", sort=False):
            drawn = axes.plot(
                rows["energy_kn_m"],
                100 * rows["failure_probability"],
                **style.line(cases.index(case)),
            )
            canvas.explain(drawn, case_name(str(case)))
        fender = axes.axvline(berth["energy_kn_m"], color=GREY, linewidth=0.8)
        canvas.explain(fender, say("The published fender"))
        energies = [berth["energy_kn_m"], *own["energy_kn_m"]]
        style.log_axis(axes, "x", min(energies) / 1.1, max(energies) * 1.1)
        style.log_axis(axes, "y", 0.01, 30, most=4)
        canvas.label(
            axes,
            named(berth["ship_type"], f", {berth['design_dwt']:,.0f} DWT"),
            say("Catalogue energy of the fender (kN·m)"),
            say("Failures per 100 berthings"),
        )
    return canvas


def pier_displacements(inputs: Inputs) -> Canvas:
    canvas, rows = (
        Canvas(1, columns=1, panel_height_in=3.4, legend_rows=2, left_in=0.7),
        inputs.tables["pier_displacements"],
    )
    (axes,) = canvas.panels
    computed, observed = (
        1000 * rows[f"{kind}_displacement_m"] for kind in ("computed", "observed")
    )
    for index, fixity in enumerate(FIXITIES):
        own = rows["fixity"] == fixity
        canvas.explain(
            axes.plot(computed[own], observed[own], **style.points(index)), named(fixity)
        )
    ends = np.array([computed.min() / 1.5, computed.max() * 1.5])
    canvas.explain(axes.plot(ends, ends, color=INK, linewidth=0.6), say("Equal"))
    canvas.explain(axes.plot(ends, ends / 10, "--", color=INK, linewidth=0.6), say("One tenth"))
    style.log_axis(axes, "x", *ends)
    style.log_axis(axes, "y", observed.min() / 1.5, observed.max() * 5)
    words = say("Displacement computed in the paper (mm)")
    canvas.label(axes, "", words, say("Observed displacement (mm)"))
    return canvas


def ship_dimensions(inputs: Inputs) -> Canvas:
    fits, sizes = inputs.tables["dimension_fits"], np.array([2e3, 2e5])
    classes = list(fits["ship_class"].unique())
    canvas = Canvas(6, legend_rows=2)
    for axes, (_, rows) in zip(
        canvas.panels, fits.groupby(["quantity", "loading"], sort=False), strict=True
    ):
        for fit in records(rows):
            drawn = axes.plot(
                sizes,
                fit["alpha_50"] * sizes ** fit["beta"],
                **style.line(classes.index(fit["ship_class"])),
            )
            canvas.explain(drawn, named(fit["ship_class"], f" ({fit['size_index'].upper()})"))
        ends = [rows["alpha_50"] * size ** rows["beta"] for size in sizes]
        style.log_axis(axes, "x", sizes[0], sizes[1], most=5)
        style.log_axis(axes, "y", ends[0].min() / 1.1, ends[1].max() * 1.1)
        quantity, loading = rows["quantity"].iloc[0], named(rows["loading"].iloc[0])
        unit = "m" if quantity == "parallel_body_length" else "m²"
        heading = named(quantity, say(": {loading} ({unit})", loading=loading, unit=unit))
        canvas.label(axes, heading, say("DWT or GT"))
    return canvas
