"""The candidates for a revision, as curves and steps over the measurements."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.lines import Line2D

from berthing._config.params import MAIN
from berthing._config.tonnage import ALL
from berthing._language.text import say
from berthing._model.proposal import Proposal, comparable, proposal, proposed_types
from berthing._model.stored import CandidateModel, Model
from berthing._report.content.labels import directed_name, proposal_name
from berthing._report.figures import style
from berthing._report.figures.chart import Chart
from berthing._report.figures.inputs import Inputs
from berthing._report.figures.scales import linear_axis
from berthing._report.figures.velocities import bound_cm_s, size_axis, sizes_across
from berthing._report.figures.words import SIZE, VELOCITY

_MAIN: style.Look = {"color": style.BLACK, "linewidth": 1.1, "linestyle": "-"}
_DASHES = ("--", "-.", ":", (0, (6, 1.2)), (0, (4, 1, 1, 1, 1, 1)))
_BOUND_PT = 0.45
_FIRST_STEP_RATIO = 3  # the first step has no lower edge, and is drawn at least this wide
_ROWS = {
    False: (say("Measured"), style.dots("#B4B4B4", 1.9)),
    True: (say("Measured along the ship's axis"), style.dots("#9A9A9A", 3, "+")),
}


@dataclass(frozen=True)
class _Comparison:
    """One panel: what is proposed for a group, in directions that may stand together."""

    name: str
    direction: str
    proposals: list[Proposal]


def _with_main(inputs: Inputs) -> Model:
    main = CandidateModel(inputs.params.design.coverage, {}, inputs.model.groups)
    return replace(inputs.model, candidates={MAIN: main} | inputs.model.candidates)


def _comparisons(model: Model) -> Iterator[_Comparison]:
    for name in (*model.tonnages, ALL):
        left = [
            proposal(model, candidate, name)
            for candidate in model.candidates
            if name in proposed_types(model, candidate)
        ]
        while left:
            direction = left[0].direction
            together = [one for one in left if comparable(name, direction, one.direction)]
            left = [one for one in left if not comparable(name, direction, one.direction)]
            if any(one.candidate != MAIN for one in together):
                yield _Comparison(name, direction, together)


def _rows(inputs: Inputs, comparison: _Comparison) -> pd.DataFrame:
    rows = inputs.all_types.measured.rows
    rows = rows.assign(
        size=rows[inputs.model.size_index(comparison.name)],
        along=rows["direction"] == "longitudinal",
    )
    if comparison.name != ALL:
        rows = rows[rows["ship_type"] == comparison.name]
    if comparison.direction == "both":
        return rows
    return rows[rows["along"] == (comparison.direction == "longitudinal")]


def _size_range(comparison: _Comparison, rows: pd.DataFrame) -> tuple[float, float]:
    sizes = list(rows["size"])
    for one in comparison.proposals:
        if one.steps:
            sizes += [one.steps[0].size_to / _FIRST_STEP_RATIO, one.steps[-1].size_to]
        elif one.choice:
            sizes += one.choice.group.sizes
    return min(sizes), max(sizes)


def _draw_rows(chart: Chart, panel: Axes, inputs: Inputs, rows: pd.DataFrame) -> None:
    shown = rows.iloc[chart.sample(rows["velocity_m_s"].to_numpy(), inputs.params)]
    for along, own in shown.groupby("along"):
        words, look = _ROWS[bool(along)]
        drawn = panel.plot(own["size"], 100 * own["velocity_m_s"], **look)
        chart.identify(drawn, own["id"])
        chart.explain(drawn, words)


def _draw_steps(panel: Axes, proposed: Proposal, smallest: float, look: style.Look) -> None:
    """A dot marks the end that belongs to a step."""
    edges = [step.size_to for step in proposed.steps]
    velocities = [100 * step.velocity_m_s for step in proposed.steps]
    panel.plot([smallest, *edges], [velocities[0], *velocities], drawstyle="steps-pre", **look)
    panel.plot(edges, velocities, **style.dots(look["color"], 3))


def _draw_curve(
    chart: Chart, panel: Axes, inputs: Inputs, proposed: Proposal, look: style.Look
) -> None:
    assert proposed.choice
    confidence = inputs.params.design.confidence
    sizes = sizes_across(*proposed.choice.group.sizes)
    sizes, bound = bound_cm_s(proposed.choice, sizes, proposed.curve_coverage, confidence)
    panel.plot(sizes, [100 * proposed.velocity_m_s(size) for size in sizes], **look)
    if np.isfinite(bound).any():
        thin: style.Look = look | {"linewidth": _BOUND_PT}
        panel.plot(sizes, bound, **thin)
        words = say("Thin lines: the {confidence:g}% upper bounds", confidence=confidence)
        chart.explain(Line2D([], [], color=style.INK, linewidth=_BOUND_PT), words, rank=1000)


def _look(rank: int) -> style.Look:
    """The main result comes first."""
    if not rank:
        return _MAIN
    return style.line(rank - 1) | {
        "linestyle": _DASHES[(rank - 1) % len(_DASHES)],
        "linewidth": 1.4,
    }


def _draw_comparison(
    chart: Chart, panel: Axes, inputs: Inputs, model: Model, comparison: _Comparison
) -> None:
    rows = _rows(inputs, comparison)
    smallest, largest = _size_range(comparison, rows)
    size_axis(panel, smallest, largest)
    _draw_rows(chart, panel, inputs, rows)
    for proposed in comparison.proposals:
        rank = list(model.candidates).index(proposed.candidate)
        if proposed.steps:
            _draw_steps(panel, proposed, smallest, _look(rank))
        else:
            _draw_curve(chart, panel, inputs, proposed, _look(rank))
        name = proposal_name(proposed.candidate, model, inputs.params.design.coverage)
        chart.explain(Line2D([], [], **_look(rank)), name, rank)
    linear_axis(panel.yaxis, 0, 1.06 * panel.dataLim.ymax)
    main = model.groups.get(comparison.name)
    title = directed_name(
        comparison.name, comparison.direction, main.direction if main else "normal"
    )
    chart.label(panel, title, SIZE[model.size_index(comparison.name)], VELOCITY)


def candidates(inputs: Inputs) -> Chart:
    model = _with_main(inputs)
    comparisons = list(_comparisons(model))
    chart = Chart(len(comparisons), panel_height_in=2.25)
    for panel, comparison in zip(chart.panels, comparisons, strict=True):
        _draw_comparison(chart, panel, inputs, model, comparison)
    return chart
