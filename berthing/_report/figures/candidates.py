"""The candidates for a revision, side by side with the main result."""

import math
from collections import Counter

from matplotlib.axes import Axes

from berthing._config.params import MAIN
from berthing._language.text import say
from berthing._report.figures import style
from berthing._report.figures.chart import Chart
from berthing._report.figures.estimates import draw_estimates
from berthing._report.figures.inputs import Inputs
from berthing._report.figures.words import VELOCITY, at_size, shortened
from berthing._tables.csv_files import Row, records

_MAIN_NAME = say("Main result")


def _shared_size(rows: list[Row]) -> float:
    """The size at which most have a velocity, and of several such the one nearest their middle."""
    counts = Counter(row["size"] for row in rows if row["velocity_m_s"])
    of_main = [row["size"] for row in rows if row["candidate"] == MAIN and row["velocity_m_s"]]
    middle = sum(count * math.log(size) for size, count in counts.items()) / counts.total()
    return float(
        min(
            of_main or counts,
            key=lambda size: (-counts[size], round(abs(math.log(size) - middle), 6)),
        )
    )


def _row_name(candidate: str, rows: list[Row]) -> str:
    n = next((row["n"] for row in rows if row["candidate"] == candidate), 0)
    return (_MAIN_NAME if candidate == MAIN else shortened(candidate, 18)) + f", n={n:,}"


def _draw_group(chart: Chart, panel: Axes, inputs: Inputs, group: str, names: list[str]) -> None:
    rows = records(inputs.of("candidates", group))
    size = _shared_size(rows)
    by_name = {row["candidate"]: row for row in rows if row["size"] == size}
    chart.name_rows(panel, [_row_name(name, rows) for name in names])
    shown = [by_name.get(name, {}) for name in names]
    draw_estimates(chart, panel, shown, inputs.params.design.coverage, inputs.fastest_m_s(group))
    fitted = {row["candidate"] for row in rows if row["velocity_m_s"]}
    for place, name in enumerate(names):
        if name not in by_name:
            words = say("other sizes only") if name in fitted else say("no fit")
            chart.note(panel, 0, place, words)
    if MAIN in by_name and len(by_name) > 1:
        main = panel.axvline(100 * by_name[MAIN]["velocity_m_s"], **style.line(1))
        chart.explain(main, _MAIN_NAME)
    chart.label(panel, at_size(group, size, rows[0]["size_index"]), VELOCITY)


def candidates(inputs: Inputs) -> Chart:
    """Each type at one size. The table has the others."""
    groups = inputs.table("candidates").dropna(subset="velocity_m_s")["group"].unique()
    names = list(inputs.table("candidate_selections")["candidate"])
    chart = Chart(len(groups), panel_height_in=0.8 + 0.15 * len(names), left_in=1.45)
    for panel, group in zip(chart.panels, groups, strict=True):
        _draw_group(chart, panel, inputs, group, names)
    return chart
