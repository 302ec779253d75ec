"""The candidates for a revision, side by side with the main result."""

import math
from collections import Counter

from berthing._config.params import MAIN
from berthing._language.text import say
from berthing._report.figures import marks
from berthing._report.figures.canvas import VELOCITY, Canvas, named, shortened
from berthing._report.figures.estimates import draw_estimates
from berthing._report.figures.inputs import Inputs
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


def candidates(inputs: Inputs) -> Canvas:
    """Each type at one size. The table has the others."""
    table = records(inputs.table("candidates"))
    groups = list(dict.fromkeys(row["group"] for row in table if row["velocity_m_s"]))
    names = list(inputs.table("candidate_selections")["candidate"])
    canvas = Canvas(len(groups), panel_height_in=0.8 + 0.15 * len(names), left_in=1.45)
    for panel, group in zip(canvas.panels, groups, strict=True):
        rows = [row for row in table if row["group"] == group]
        size, counts = _shared_size(rows), {row["candidate"]: row["n"] for row in rows}
        at_size = {row["candidate"]: row for row in rows if row["size"] == size}
        labels = [
            (_MAIN_NAME if name == MAIN else shortened(name, 18)) + f", n={counts.get(name, 0):,}"
            for name in names
        ]
        shown, plausible = (
            [at_size.get(name, {}) for name in names],
            inputs.model.plausible_m_s[group][1],
        )
        draw_estimates(canvas, panel, labels, shown, inputs.params.design.coverage, plausible)
        fitted = {row["candidate"] for row in rows if row["velocity_m_s"]}
        for place, name in enumerate(names):
            if name not in at_size:
                words = say("other sizes only") if name in fitted else say("no fit")
                panel.note(0, place, words, size=6.5)
        if MAIN in at_size and len(at_size) > 1:
            canvas.explain(
                panel.verticals(100 * at_size[MAIN]["velocity_m_s"], marks.line(1)), _MAIN_NAME
            )
        panel.label(named(group, f", {size:,.0f} {rows[0]['size_index'].upper()}"), VELOCITY)
    return canvas
