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

_DEPTH_RATIO = ("Depth over draft H/D", "水深喫水比 H/D")
_MEASURED_ENERGY = ("Measured (tf·m)", "実測値 (tf·m)")


def _agreement_axes(canvas: Canvas, axes: Axes, low: float, high: float) -> None:
    canvas.explain(axes.plot([low, high], [low, high], color=INK, linewidth=0.6), ("Equal", "一致"))
    style.log_axis(axes, "x", low, high)
    style.log_axis(axes, "y", low, high)


def survey_1972(inputs: Inputs) -> Canvas:
    canvas = Canvas(6, legend_rows=2, panel_height_in=2.2)
    energy, mass, depth, clearance, contact, hakata = canvas.panels
    cargo, records170 = inputs.tables["note170_cargo"], inputs.tables["note170_energy"]
    for index, (excluded, words) in enumerate(
        ((False, ("1972 survey", "1972年の調査")), (True, ("Doubtful, left out", "疑義があり除外")))
    ):
        rows = records170[records170["excluded"] == excluded]
        drawn = energy.plot(
            rows["standard_energy_tf_m"], rows["measured_energy_tf_m"], **style.points(index)
        )
        canvas.explain(drawn, words)
    _agreement_axes(canvas, energy, 0.25, 70)
    computed = ("Computed with Stelson's added mass (tf·m)", "Stelsonの付加質量による計算値 (tf·m)")
    canvas.label(energy, ("Berthing energy", "接岸エネルギー"), computed, _MEASURED_ENERGY)

    kept = records170[~records170["excluded"]]
    mass.plot(kept["depth_draft_ratio"], kept["added_mass_ratio"], **style.points(0))
    fujino = printed("note170", "fujino").groupby(["hull_form", "ship_speed_kn"])
    for index, (_, rows) in enumerate(fujino):
        drawn = mass.plot(
            rows["depth_draft_ratio"], rows["added_mass_ratio"], **style.line(2 + index)
        )
        hull, knots = rows["hull_form"].iloc[0], rows["ship_speed_kn"].iloc[0]
        canvas.explain(drawn, (f"Fujino: {hull}, {knots} kn", f"藤野: {hull}, {knots} kn"))
    heading = ("Added mass that the energy implies", "実測エネルギーから逆算した付加質量")
    canvas.label(mass, heading, _DEPTH_RATIO, ("Added / ship's mass", "付加質量 / 船の質量"))

    depth.plot(cargo["depth_draft_ratio"], cargo["velocity_cm_s"], **style.points(0))
    canvas.label(depth, ("Velocity and depth", "接岸速度と水深"), _DEPTH_RATIO, VELOCITY)
    clearance.plot(cargo["under_keel_clearance_m"], cargo["velocity_cm_s"], **style.points(0))
    words = ("Under-keel clearance (m)", "余裕水深 (m)")
    canvas.label(clearance, ("Velocity and clearance", "接岸速度と余裕水深"), words, VELOCITY)
    edges = np.linspace(0, 0.3, 7)
    contact.stairs(
        np.histogram(cargo["contact_offset_ratio"], edges)[0], edges, fill=True, color="#9CC3DE"
    )
    words = ("Distance from midship over length", "船体中央からの距離 / 船長")
    for axes in (mass, depth, clearance, contact):
        (left, right), (bottom, top) = axes.get_xlim(), axes.get_ylim()
        style.linear_axis(axes, "x", left, right)
        style.linear_axis(axes, "y", min(bottom, 0), top)
    canvas.label(contact, ("Position of the contact", "接触位置"), words, ("Berthings", "接岸回数"))

    tests = printed("note170", "hakata")
    drawn = hakata.plot(
        tests["effective_energy_tf_m"], tests["gauge_energy_tf_m"], **style.points(6)
    )
    canvas.explain(drawn, ("Hakata tests", "博多港の実験"))
    _agreement_axes(canvas, hakata, 0.15, 1.6)
    words = ("Effective energy (tf·m)", "有効エネルギー (tf·m)")
    canvas.label(hakata, ("Hakata tests", "博多港の実験"), words, _MEASURED_ENERGY)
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
            canvas.explain(drawn, (case_name(str(case), "en"), case_name(str(case), "ja")))
        fender = axes.axvline(berth["energy_kn_m"], color=GREY, linewidth=0.8)
        canvas.explain(fender, ("The published fender", "原典の防舷材"))
        energies = [berth["energy_kn_m"], *own["energy_kn_m"]]
        style.log_axis(axes, "x", min(energies) / 1.1, max(energies) * 1.1)
        style.log_axis(axes, "y", 0.01, 30, most=4)
        canvas.label(
            axes,
            named(berth["ship_type"], f", {berth['design_dwt']:,.0f} DWT"),
            ("Catalogue energy of the fender (kN·m)", "防舷材の吸収エネルギー (kN·m)"),
            ("Failures per 100 berthings", "1接岸あたりの破壊確率 (%)"),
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
    canvas.explain(axes.plot(ends, ends, color=INK, linewidth=0.6), ("Equal", "一致"))
    canvas.explain(
        axes.plot(ends, ends / 10, "--", color=INK, linewidth=0.6), ("One tenth", "1/10")
    )
    style.log_axis(axes, "x", *ends)
    style.log_axis(axes, "y", observed.min() / 1.5, observed.max() * 5)
    words = ("Displacement computed in the paper (mm)", "原典の計算変位 (mm)")
    canvas.label(axes, "", words, ("Observed displacement (mm)", "観測変位 (mm)"))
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
        heading = named(quantity, (f", {loading[0].lower()} ({unit})", f"・{loading[1]} ({unit})"))
        canvas.label(axes, heading, ("DWT or GT", "DWT または GT"))
    return canvas
