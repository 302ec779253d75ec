"""Differences between berths and between campaigns."""

import numpy as np

from berthing._config.tonnage import ALL
from berthing._language.text import say
from berthing._report.figures import marks
from berthing._report.figures.canvas import VELOCITY, Canvas, named, shortened
from berthing._report.figures.estimates import draw_estimates
from berthing._report.figures.inputs import Inputs
from berthing._report.figures.marks import COLOURS, DASHED, INK, Pen
from berthing._report.figures.panel import linear_axis
from berthing._tables.csv_files import records

_MOST_ROWS = 12


def berth_effects(inputs: Inputs) -> Canvas:
    names, coverage = inputs.table("berth_effects")["group"].unique(), inputs.params.design.coverage
    canvas = Canvas(len(names), panel_height_in=2.5, left_in=1.45)
    for panel, name in zip(canvas.panels, names, strict=True):
        *measured, unmeasured = records(inputs.of("berth_effects", name))
        largest = sorted(measured, key=lambda row: -row["n"])[:_MOST_ROWS]
        shown = sorted(largest, key=lambda row: row["velocity_m_s"])
        labels = [f"{shortened(row['berth'], 18)}, n={row['n']:,}" for row in shown]
        plausible = inputs.model.plausible_m_s[name][1]
        draw_estimates(
            canvas, panel, [*labels, named("unmeasured")], [*shown, unmeasured], coverage, plausible
        )
        (group, fit), size = inputs.model.fitted(name), unmeasured["size"]
        pooled = panel.verticals(100 * fit.quantile(size, coverage), marks.line(1))
        canvas.explain(pooled, say("Berths pooled"))
        panel.label(named(name, f", {size:,.0f} {group.size_index.upper()}"), VELOCITY)
    return canvas


def holdout(inputs: Inputs) -> Canvas:
    coverage, table = inputs.params.design.coverage, inputs.table("holdout")
    rows = table[(table["unit"] == "berth") & np.isclose(table["coverage"].astype(float), coverage)]
    names = [name for name in rows["group"].unique() if name != ALL]
    canvas = Canvas(len(names), panel_height_in=1.9, left_in=1.25)
    for panel, name in zip(canvas.panels, names, strict=True):
        shown = records(rows[rows["group"] == name].nlargest(_MOST_ROWS // 2 + 2, "n"))
        shares = [100 * row["exceeded"] / row["n"] for row in shown]
        across = linear_axis(0, 1.25 * max(*shares, 3 * (100 - coverage)))
        panel.set_rows(across, [shortened(row["left_out"]) for row in shown])
        for place, (row, share) in enumerate(zip(shown, shares, strict=True)):
            panel.rectangle((0, share), (place - 0.3, place + 0.3), marks.area(COLOURS[5]))
            panel.note(share, place, f"{row['exceeded']:,}/{row['n']:,}", size=6.5)
        promised = panel.verticals(100 - coverage, Pen(INK, 0.7, DASHED))
        canvas.explain(promised, say("Promised by the {coverage:g}% curve", coverage=coverage))
        panel.label(named(name), say("Berthings above the curve (%)"))
    return canvas


def influence(inputs: Inputs) -> Canvas:
    table, coverage = inputs.table("influence"), inputs.params.design.coverage
    table = table[table["unit"] != "nothing"]
    rows = records(
        table.loc[table["change_percent"].abs().nlargest(2 * _MOST_ROWS).index].sort_index()
    )
    canvas = Canvas(bool(rows), columns=1, panel_height_in=0.8 + 0.16 * len(rows), left_in=2.7)
    for panel in canvas.panels:
        changes = [row["change_percent"] for row in rows]
        reach = 1.1 * max(1, *map(abs, changes))
        labels = [
            say(
                "{group} without {name}",
                group=named(row["group"]),
                name=named(shortened(row["left_out"])),
            )
            for row in rows
        ]
        panel.set_rows(linear_axis(-reach, reach), labels)
        for place, change in enumerate(changes):
            panel.rectangle((0, change), (place - 0.3, place + 0.3), marks.area(COLOURS[0]))
        panel.verticals(0, Pen())
        panel.label("", say("Change of the {coverage:g}% velocity (%)", coverage=coverage))
    return canvas
