"""How far the design velocities can be trusted at a berth that was not measured."""

from collections.abc import Iterator

from berthing._answers.caveats import FEW_AT_BERTH
from berthing._config.tonnage import ALL
from berthing._language.names import name_of
from berthing._language.numbers import number
from berthing._language.text import listed, say
from berthing._model.choice import SUREST_COVERAGE
from berthing._report.content.inputs import Inputs
from berthing._report.content.table import Column, Table, column, sources_of
from berthing._tables.csv_files import Row


def _bound_ratios(inputs: Inputs, names: list[str]) -> list[float]:
    return [
        row["upper_bound_m_s"] / row["velocity_m_s"]
        for name in names
        for row in inputs.leading(name, all_sizes=True)
        if row["upper_bound_m_s"] and row["coverage"] <= SUREST_COVERAGE
    ]


def _held_out(inputs: Inputs) -> dict[str, list[Row]]:
    """By ship type: each berth against the design curve that was fitted without it."""
    found: dict[str, list[Row]] = {}
    for row in inputs.rows("holdout"):
        if row["group"] != ALL and row["unit"] == "berth" and inputs.leads(row["coverage"]):
            found.setdefault(row["group"], []).append(row)
    return found


def _exceeded_percent(*berths: Row) -> float:
    return float(100 * sum(row["exceeded"] for row in berths) / sum(row["n"] for row in berths))


def _worst_berth(berths: list[Row]) -> Row | None:
    """A share of very few berthings says nothing."""
    enough = [row for row in berths if row["n"] >= FEW_AT_BERTH]
    return max(enough, key=_exceeded_percent, default=None)


def bound_finding(inputs: Inputs) -> Iterator[str]:
    if ratios := _bound_ratios(inputs, inputs.fitted_types):
        yield say(
            "At a berth that was not measured, the upper bound is {low} to {high} times the "
            "design velocity.",
            low=number(min(ratios), 1),
            high=number(max(ratios), 1),
        )
        yield say(
            "Berths differ, and no ship type was measured at more than {most} berths or campaigns.",
            most=max(len(inputs.model.groups[name].sites) for name in inputs.fitted_types),
        )


def _exceedance(inputs: Inputs, by_type: dict[str, list[Row]]) -> Iterator[str]:
    berths = [row for rows in by_type.values() for row in rows]
    worst_type = max(by_type, key=lambda name: _exceeded_percent(*by_type[name]))
    yield say(
        "At berths that it has not seen, the {coverage}% curve is exceeded by {share}% of all "
        "berthings, and by {worst}% for the worst ship type ({group}).",
        coverage=number(inputs.params.design.coverage, "exact"),
        share=number(_exceeded_percent(*berths), 1),
        worst=number(_exceeded_percent(*by_type[worst_type]), 1),
        group=name_of(worst_type),
    )
    if worst := _worst_berth(berths):
        yield say(
            "At the worst berth it is {share}% ({berth}, {group}: {exceeded} of {n}).",
            share=number(_exceeded_percent(worst), 1),
            berth=worst["left_out"],
            group=name_of(worst["group"]),
            exceeded=number(worst["exceeded"], "count"),
            n=number(worst["n"], "count"),
        )


def finding(inputs: Inputs) -> list[str]:
    if by_type := _held_out(inputs):
        return list(_exceedance(inputs, by_type))
    return [say("No ship type was measured at enough berths to try its curve at another berth.")]


def untried(inputs: Inputs) -> list[str]:
    tried = _held_out(inputs)
    names = listed(name_of(name) for name in inputs.fitted_types if name not in tried)
    sentence = say("Too few berths to try the curve at another berth: {names}.", names=names)
    return [sentence] if names and tried else []


def _line(ratios: list[float], berths: list[Row]) -> list[object]:
    """The cells after a line's name and count of sites."""
    cells: list[object] = [min(ratios, default=None), max(ratios, default=None)]
    if berths:
        cells += [sum(row[key] for row in berths) for key in ("n", "exceeded")]
        cells.append(_exceeded_percent(*berths))
    else:
        cells += [None, None, None]
    if worst := _worst_berth(berths):
        return [*cells, worst["left_out"], worst["n"], _exceeded_percent(worst)]
    return [*cells, None, None, None]


def table(inputs: Inputs) -> Table:
    by_type = _held_out(inputs)
    rows = [
        [
            name,
            len(inputs.model.groups[name].sites),
            *_line(_bound_ratios(inputs, [name]), by_type.get(name, [])),
        ]
        for name in inputs.fitted_types
    ]
    if by_type:
        berths = [row for own in by_type.values() for row in own]
        rows.append([say("Total"), "", *_line(_bound_ratios(inputs, inputs.fitted_types), berths)])
    ratio = say("Upper bound over velocity")
    left_out = say("Berths left out")
    worst = say("The worst of them")
    columns = [
        column("group"),
        column("n_sites"),
        Column(say("least"), 1, above=ratio),
        Column(say("most"), 1, above=ratio),
        Column(say("Berthings"), "count", above=left_out),
        Column(say("Above the curve"), "count", above=left_out),
        Column(say("Share"), 1, "%", left_out),
        Column(say("Berth"), "phrase", above=worst),
        Column(say("Berthings"), "count", above=worst),
        Column(say("Share"), 1, "%", worst),
    ]
    remark = say(
        "Each berth in turn is left out of its type's fit, and its berthings above the "
        "{coverage}% curve are counted. The worst berth is among those with {least} berthings or "
        "more. Rows without a berth count as one site per campaign, shown in brackets.",
        coverage=number(inputs.params.design.coverage, "exact"),
        least=FEW_AT_BERTH,
    )
    title = say("The design velocities at berths that were not measured")
    return Table(title, sources_of("design_velocities", "holdout"), columns, rows, [remark])
