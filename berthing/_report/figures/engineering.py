"""Energies, fenders, piers and ship dimensions."""

import numpy as np
import pandas as pd

from berthing._dataset.printed import printed
from berthing._engineering.pier import FIXITIES
from berthing._language.names import case_name
from berthing._language.text import say
from berthing._report.figures import marks
from berthing._report.figures.canvas import VELOCITY, Canvas, named
from berthing._report.figures.inputs import Inputs
from berthing._report.figures.marks import DASHED, GREY, Pen
from berthing._report.figures.panel import Panel, axis_around, linear_axis, log_axis
from berthing._tables.csv_files import records

_HULLS = {"mariner": say("Mariner hull"), "tanker": say("tanker hull")}
_DEPTH_RATIO = say("Depth over draft H/D")
_MEASURED_ENERGY = say("Measured (tf·m)")


def _agreement_axes(canvas: Canvas, panel: Panel, low: float, high: float) -> None:
    panel.set_axes(log_axis(low, high), log_axis(low, high))
    canvas.explain(panel.plot([low, high], [low, high], Pen()), say("Equal"))


def _energies(canvas: Canvas, panel: Panel, energies: pd.DataFrame) -> None:
    _agreement_axes(canvas, panel, 0.25, 70)
    for excluded, words in ((False, say("1972 survey")), (True, say("Doubtful, left out"))):
        rows, pen = energies[energies["excluded"] == excluded], marks.points(excluded)
        panel.plot(rows["standard_energy_tf_m"], rows["measured_energy_tf_m"], pen)
        canvas.explain(pen, words, rank=excluded)
    computed = say("Computed with Stelson's added mass (tf·m)")
    panel.label(say("Berthing energy"), computed, _MEASURED_ENERGY)


def _added_mass(canvas: Canvas, panel: Panel, kept: pd.DataFrame) -> None:
    fujino, x, y = printed("note170", "fujino"), "depth_draft_ratio", "added_mass_ratio"
    panel.set_axes(
        axis_around(np.append(kept[x], fujino[x])),
        axis_around(np.append(kept[y], fujino[y]), from_zero=True),
    )
    panel.plot(kept[x], kept[y], marks.points(0))
    for index, ((hull, knots), rows) in enumerate(fujino.groupby(["hull_form", "ship_speed_kn"])):
        pen = panel.plot(rows[x], rows[y], marks.line(2 + index))
        canvas.explain(
            pen, say("Fujino: {hull}, {knots} kn", hull=_HULLS.get(hull, hull), knots=knots)
        )
    panel.label(say("Added mass that the energy implies"), _DEPTH_RATIO, say("Added / ship's mass"))


def survey_1972(inputs: Inputs) -> Canvas:
    canvas = Canvas(6, panel_height_in=2.2)
    energy, mass, depth, clearance, contact, hakata = canvas.panels
    cargo, energies = inputs.table("note170_cargo"), inputs.table("note170_energy")
    _energies(canvas, energy, energies)
    _added_mass(canvas, mass, energies[~energies["excluded"]])
    for panel, column, heading, words in (
        (depth, "depth_draft_ratio", say("Velocity and depth"), _DEPTH_RATIO),
        (
            clearance,
            "under_keel_clearance_m",
            say("Velocity and clearance"),
            say("Under-keel clearance (m)"),
        ),
    ):
        x, y = cargo[column].to_numpy(), cargo["velocity_cm_s"].to_numpy()
        panel.set_axes(axis_around(x), axis_around(y, from_zero=True))
        panel.plot(x, y, marks.points(0))
        panel.label(heading, words, VELOCITY)

    counts, edges = np.histogram(cargo["contact_offset_ratio"], np.linspace(0, 0.3, 7))
    contact.set_axes(axis_around(edges), linear_axis(0, 1.05 * counts.max()))
    contact.histogram(edges, counts, marks.area("#9CC3DE"))
    contact.label(
        say("Position of the contact"), say("Distance from midship over length"), say("Berthings")
    )

    tests = printed("note170", "hakata")
    _agreement_axes(canvas, hakata, 0.15, 1.6)
    pen = hakata.plot(tests["effective_energy_tf_m"], tests["gauge_energy_tf_m"], marks.points(6))
    canvas.explain(pen, say("Hakata tests"))
    hakata.label(say("Hakata tests"), say("Effective energy (tf·m)"), _MEASURED_ENERGY)
    return canvas


def fender_reliability(inputs: Inputs) -> Canvas:
    curves, designs = records(inputs.table("fender_curves")), inputs.table("fender_designs")
    berths = records(designs[designs["case"] == "published"])
    cases = list(dict.fromkeys(row["case"] for row in curves))
    canvas = Canvas(len(berths), panel_height_in=2.2)
    for panel, berth in zip(canvas.panels, berths, strict=True):
        own = [
            row
            for row in curves
            if all(row[key] == berth[key] for key in ("ship_type", "design_dwt"))
        ]
        energies = [row["energy_kn_m"] for row in (berth, *own)]
        panel.set_axes(
            log_axis(min(energies) / 1.1, max(energies) * 1.1), log_axis(0.01, 30, most=4)
        )
        for index, case in enumerate(cases):
            if rows := [row for row in own if row["case"] == case]:
                x, y = np.array(
                    [(row["energy_kn_m"], 100 * row["failure_probability"]) for row in rows]
                ).T
                canvas.explain(panel.plot(x, y, marks.line(index)), case_name(case), rank=index)
        canvas.explain(
            panel.verticals(berth["energy_kn_m"], Pen(GREY, 0.8)), say("The published fender")
        )
        panel.label(
            named(berth["ship_type"], f", {berth['design_dwt']:,.0f} DWT"),
            say("Catalogue energy of the fender (kN·m)"),
            say("Failures per 100 berthings"),
        )
    return canvas


def pier_displacements(inputs: Inputs) -> Canvas:
    canvas = Canvas(1, columns=1, panel_height_in=3.4, left_in=0.7)
    (panel,), rows = canvas.panels, inputs.table("pier_displacements")
    computed, observed = (
        1000 * rows[f"{kind}_displacement_m"] for kind in ("computed", "observed")
    )
    ends = np.array([computed.min() / 1.5, computed.max() * 1.5])
    panel.set_axes(log_axis(ends[0], ends[1]), log_axis(observed.min() / 1.5, observed.max() * 5))
    for index, fixity in enumerate(FIXITIES):
        own = rows["fixity"] == fixity
        canvas.explain(panel.plot(computed[own], observed[own], marks.points(index)), named(fixity))
    canvas.explain(panel.plot(ends, ends, Pen()), say("Equal"))
    canvas.explain(panel.plot(ends, ends / 10, Pen(dash=DASHED)), say("One tenth"))
    panel.label(
        "", say("Displacement computed in the paper (mm)"), say("Observed displacement (mm)")
    )
    return canvas


def ship_dimensions(inputs: Inputs) -> Canvas:
    fits, sizes = inputs.table("dimension_fits"), np.array([2e3, 2e5])
    classes, canvas = list(fits["ship_class"].unique()), Canvas(6)
    by_quantity = fits.groupby(["quantity", "loading"], sort=False)
    for panel, ((quantity, loading), table) in zip(canvas.panels, by_quantity, strict=True):
        rows = records(table)
        lines = np.array([fit["alpha_50"] * sizes ** fit["beta"] for fit in rows])
        panel.set_axes(
            log_axis(sizes[0], sizes[1], most=5), log_axis(lines.min() / 1.1, lines.max() * 1.1)
        )
        for fit, values in zip(rows, lines, strict=True):
            pen = panel.plot(sizes, values, marks.line(classes.index(fit["ship_class"])))
            canvas.explain(pen, named(fit["ship_class"], f" ({fit['size_index'].upper()})"))
        unit = "m" if quantity == "parallel_body_length" else "m²"
        heading = say(
            "{quantity}: {loading} ({unit})",
            quantity=named(quantity),
            loading=named(loading),
            unit=unit,
        )
        panel.label(heading, say("DWT or GT"))
    return canvas
