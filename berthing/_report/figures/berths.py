"""Differences between berths and between campaigns."""

import numpy as np

from berthing._config.tonnage import ALL
from berthing._language.text import say
from berthing._model.choice import SUREST_COVERAGE
from berthing._report.figures import style
from berthing._report.figures.chart import Chart
from berthing._report.figures.estimates import draw_estimates
from berthing._report.figures.inputs import Inputs
from berthing._report.figures.scales import linear_axis
from berthing._report.figures.words import VELOCITY, at_size, named, shortened
from berthing._tables.csv_files import records

_MOST_BERTHS = 12
_MOST_HELD_OUT = 8
_MOST_LEFT_OUT = 24


def berth_effects(inputs: Inputs) -> Chart:
    names = inputs.table("berth_effects")["group"].unique()
    coverage = inputs.params.design.coverage
    chart = Chart(len(names), panel_height_in=2.5, left_in=1.45)
    for panel, name in zip(chart.panels, names, strict=True):
        *measured, unmeasured = records(inputs.of("berth_effects", name))
        largest = sorted(measured, key=lambda row: -row["n"])[:_MOST_BERTHS]
        shown = sorted(largest, key=lambda row: row["velocity_m_s"])
        if coverage > SUREST_COVERAGE:
            unmeasured["upper_bound_m_s"] = None
        labels = [f"{shortened(row['berth'], 18)}, n={row['n']:,}" for row in shown]
        chart.name_rows(panel, [*labels, named("unmeasured")])
        draw_estimates(chart, panel, [*shown, unmeasured], coverage, inputs.fastest_m_s(name))
        group, fit = inputs.model.fitted(name)
        size = unmeasured["size"]
        pooled = panel.axvline(100 * fit.quantile(size, coverage), **style.line(1))
        chart.explain(pooled, say("Berths pooled"))
        chart.label(panel, at_size(name, size, group.size_index), VELOCITY)
    return chart


def holdout(inputs: Inputs) -> Chart:
    coverage = inputs.params.design.coverage
    table = inputs.table("holdout")
    rows = table[(table["unit"] == "berth") & np.isclose(table["coverage"].astype(float), coverage)]
    names = [name for name in rows["group"].unique() if name != ALL]
    chart = Chart(len(names), panel_height_in=1.7, left_in=1.25)
    for panel, name in zip(chart.panels, names, strict=True):
        shown = records(rows[rows["group"] == name].nlargest(_MOST_HELD_OUT, ["exceeded", "n"]))
        shares = [100 * row["exceeded"] / row["n"] for row in shown]
        linear_axis(panel.xaxis, 0, 1.25 * max(*shares, 3 * (100 - coverage)))
        chart.name_rows(panel, [shortened(row["left_out"]) for row in shown])
        panel.barh(range(len(shares)), shares, height=0.6, color=style.SKY)
        for place, (row, share) in enumerate(zip(shown, shares, strict=True)):
            chart.note(panel, share, place, f"{row['exceeded']:,}/{row['n']:,}")
        promised = panel.axvline(100 - coverage, **style.THIN, linestyle="--")
        chart.explain(promised, say("Promised by the {coverage:g}% curve", coverage=coverage))
        chart.label(panel, named(name), say("Berthings above the curve (%)"))
    return chart


def influence(inputs: Inputs) -> Chart:
    table = inputs.table("influence")
    table = table[table["unit"] != "nothing"]
    largest = table["change_percent"].abs().nlargest(_MOST_LEFT_OUT).index
    rows = records(table.loc[largest].sort_index())
    if not rows:
        return Chart(0)
    chart = Chart(1, columns=1, panel_height_in=0.8 + 0.16 * len(rows), left_in=2.7)
    (panel,) = chart.panels
    changes = [row["change_percent"] for row in rows]
    reach = 1.1 * max(1, *map(abs, changes))
    linear_axis(panel.xaxis, -reach, reach)
    labels = [
        say(
            "{group} without {name}",
            group=named(row["group"]),
            name=named(shortened(row["left_out"])),
        )
        for row in rows
    ]
    chart.name_rows(panel, labels)
    panel.barh(range(len(changes)), changes, height=0.6, color=style.BLUE)
    panel.axvline(0, **style.THIN)
    coverage = inputs.params.design.coverage
    chart.label(panel, "", say("Change of the {coverage:g}% velocity (%)", coverage=coverage))
    return chart
