"""Differences between berths and between campaigns."""

import numpy as np

from berthing._figures import canvas as style
from berthing._figures.canvas import COLOURS, INK, VELOCITY, Canvas, named
from berthing._figures.inputs import Inputs
from berthing._params.tonnage import ALL
from berthing._tables.csv_files import records
from berthing._words.text import say

_MOST_ROWS = 12


def berth_effects(inputs: Inputs) -> Canvas:
    table, design = inputs.tables["berth_effects"], inputs.params.design
    names = list(table["group"].unique())
    canvas = Canvas(len(names), panel_height_in=2.5, left_in=1.45)
    for axes, name in zip(canvas.panels, names, strict=True):
        rows = inputs.of("berth_effects", name)
        measured = rows.query("n > 0").nlargest(_MOST_ROWS, "n").sort_values("velocity_m_s")
        shown = records(measured) + records(rows.query("n == 0"))
        velocities, bounds = (
            [100 * row[key] for row in shown] for key in ("velocity_m_s", "upper_bound_m_s")
        )
        places = range(len(shown))
        drawn = axes.plot(velocities, places, "o", color=COLOURS[0], markersize=4)
        canvas.explain(drawn, say("{coverage:g}% coverage", coverage=design.coverage))
        reach = axes.hlines(places, velocities, bounds, color=COLOURS[0], linewidth=0.8)
        canvas.explain(reach, say("To its upper bound"))
        group, fit = inputs.model.fitted(name)
        size = shown[0]["size"]
        pooled = axes.axvline(100 * fit.quantile(size, design.coverage), **style.line(1))
        canvas.explain(pooled, say("Berths pooled"))
        labels = [f"{style.shortened(row['berth'], 16)}, n={row['n']:,}" for row in shown[:-1]]
        canvas.name_rows(axes, [*labels, named("unmeasured")])
        style.linear_axis(axes, "x", 0, 1.05 * max(bounds))
        canvas.label(axes, named(name, f", {size:,.0f} {group.size_index.upper()}"), VELOCITY)
    return canvas


def holdout(inputs: Inputs) -> Canvas:
    coverage, table = inputs.params.design.coverage, inputs.tables["holdout"]
    rows = table[(table["unit"] == "berth") & np.isclose(table["coverage"].astype(float), coverage)]
    names = [name for name in rows["group"].unique() if name != ALL]
    canvas = Canvas(len(names), panel_height_in=1.9, left_in=1.25)
    for axes, name in zip(canvas.panels, names, strict=True):
        shown = rows[rows["group"] == name].nlargest(_MOST_ROWS // 2 + 2, "n")
        shares = 100 * shown["exceeded"] / shown["n"]
        axes.barh(range(len(shown)), shares, height=0.6, color=COLOURS[5])
        for place, (row, share) in enumerate(zip(records(shown), shares, strict=True)):
            axes.text(share, place, f" {row['exceeded']:,}/{row['n']:,}", va="center", fontsize=6.5)
        promised = axes.axvline(100 - coverage, color=INK, linestyle="--", linewidth=0.7)
        words = say("Promised by the {coverage:g}% curve", coverage=coverage)
        canvas.explain(promised, words)
        canvas.name_rows(axes, [style.shortened(berth, 19) for berth in shown["left_out"]])
        style.linear_axis(axes, "x", 0, 1.25 * max(shares.max(), 3 * (100 - coverage)))
        canvas.label(axes, named(name), say("Berthings above the curve (%)"))
    return canvas


def influence(inputs: Inputs) -> Canvas:
    table, coverage = (
        inputs.tables["influence"].query("unit != 'nothing'"),
        inputs.params.design.coverage,
    )
    rows = records(
        table.loc[table["change_percent"].abs().nlargest(2 * _MOST_ROWS).index].sort_index()
    )
    canvas = Canvas(bool(rows), columns=1, panel_height_in=0.8 + 0.16 * len(rows), left_in=2.7)
    for axes in canvas.panels:
        changes = [row["change_percent"] for row in rows]
        axes.barh(range(len(rows)), changes, height=0.6, color=COLOURS[0])
        axes.axvline(0, color=INK, linewidth=0.6)
        labels = []
        for row in rows:
            left_out = named(style.shortened(row["left_out"]))
            labels.append(named(row["group"], say(" without {name}", name=left_out)))
        canvas.name_rows(axes, labels)
        reach = 1.1 * max(1, *map(abs, changes))
        style.linear_axis(axes, "x", -reach, reach)
        words = say("Change of the {coverage:g}% velocity (%)", coverage=coverage)
        canvas.label(axes, "", words)
    return canvas
