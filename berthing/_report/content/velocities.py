"""The design velocities by ship type, size and coverage."""

import math
from collections.abc import Iterator
from typing import Any

from berthing._answers.caveats import of_the_size
from berthing._config.tonnage import ALL
from berthing._language.names import name_of
from berthing._language.numbers import number, tonnage
from berthing._language.text import listed, say
from berthing._model.choice import choose
from berthing._report.content.inputs import Inputs
from berthing._report.content.limits import HELD_NOTE, limits
from berthing._report.content.table import (
    Column,
    Table,
    column,
    marked_bound,
    marked_size,
    marked_velocity,
    sources_of,
)
from berthing._stats import normal
from berthing._tables.csv_files import Row

IN_USE_NOTE = say("The velocities in use are the design examples that Note 864 collected.")
_SUMMARY_STEPS = (1, 2, 3, 5)
_SUMMARY_SIZES = [step * 10.0**power for power in range(1, 7) for step in _SUMMARY_STEPS]


def finding(inputs: Inputs) -> Iterator[str]:
    values = [row["velocity_m_s"] for name in inputs.velocities for row in inputs.leading(name)]
    if not values:
        yield say("No group has enough berthings for a design velocity.")
        return
    yield say(
        "At {coverage}% coverage the design velocities run from {low} to {high} cm/s, depending "
        "on ship type and size.",
        coverage=number(inputs.params.design.coverage, "exact"),
        low=number(min(values), "cm_s"),
        high=number(max(values), "cm_s"),
    )


def bound_note(inputs: Inputs) -> str:
    return say(
        "The upper bound is for a berth that was not measured. It allows for the differences "
        "between berths, and aims at {confidence}% confidence.",
        confidence=number(inputs.params.design.confidence, "exact"),
    )


def domestic_gt_note(inputs: Inputs, groups: list[str]) -> str:
    tonnages = inputs.model.tonnages
    types = [
        name
        for name in groups
        if name != ALL
        and tonnages[name].size_index == "gt"
        and tonnages[name].international_gt_per_dwt
    ]
    return (
        say("GT is the Japanese domestic one: {places}.", places=listed(map(name_of, types)))
        if types
        else ""
    )


def _by_summary_size(rows: list[Row]) -> dict[float, Row]:
    """A type that was measured at none of the summary's sizes stands under the nearest ones."""

    def nearest(size: float) -> float:
        return min(_SUMMARY_SIZES, key=lambda one: abs(math.log(one / size)))

    exact = {row["size"]: row for row in rows if row["size"] in _SUMMARY_SIZES}
    return exact or {nearest(row["size"]): row for row in rows}


def summary(inputs: Inputs) -> tuple[list[float], dict[str, dict[float, Row]]]:
    """The sizes of the columns, and each group's design velocities under them."""
    cells = {
        name: _by_summary_size(inputs.leading(name, all_sizes=True)) for name in inputs.velocities
    }
    return sorted({size for by_size in cells.values() for size in by_size}), cells


def derivation(inputs: Inputs, group: str, size: float) -> Table:
    """How the velocities of one size follow from the fit."""
    model = inputs.model
    columns = [
        column("coverage"),
        Column("z", 4),
        column("velocity_m_s"),
        column("upper_bound_m_s"),
    ]
    rows = [
        [
            row["coverage"],
            normal.deviate_of(row["coverage"]),
            marked_velocity(row),
            marked_bound(model, row),
        ]
        for row in inputs.all_velocities[group][size]
    ]
    remarks = [bound_note(inputs), *of_the_size(choose(model, group), size)]
    title = listed([name_of(group), tonnage(size, model.size_index(group))])
    return Table(title, sources_of("design_velocities"), columns, rows, remarks)


def design_rows(inputs: Inputs, group: str, *, all_sizes: bool = False) -> list[dict[str, Any]]:
    """Each size, with the velocity and the bound at each coverage, and the range in use."""
    model = inputs.model
    velocities = inputs.all_velocities if all_sizes else inputs.velocities
    return [
        {
            "size": marked_size(model, group, size),
            "coverages": [row["coverage"] for row in rows],
            "velocities": [marked_velocity(row) for row in rows],
            "bounds": [marked_bound(model, row) for row in rows],
            "in_use": model.range_in_use(group, size),
        }
        for size, rows in velocities[group].items()
    ]


def size_by_coverage(inputs: Inputs, group: str) -> Table:
    sizes = design_rows(inputs, group, all_sizes=True)
    own = inputs.model.groups[group]
    by_coverage = say("Berthing velocity by coverage (cm/s)")
    in_use = say("In use (cm/s)")
    columns = [
        column("size")._replace(unit=name_of(own.size_index)),
        Column(say("Kind of value"), "text"),
        *(
            Column(f"{number(p, 'exact')}%", "cm_s", above=by_coverage)
            for p in sizes[0]["coverages"]
        ),
        Column(say("lowest"), "cm_s", above=in_use),
        Column(say("highest"), "cm_s", above=in_use),
    ]
    rows = []
    for one in sizes:
        rows.append(
            [one["size"], say("By the fit"), *one["velocities"], *(one["in_use"] or (None, None))]
        )
        rows.append(["", say("Upper bound"), *one["bounds"], "", ""])
    remarks = [
        say(
            "Berthings: {n}. Berths or campaigns: {sites}. The fit holds from {low} to {high} "
            "{index}.",
            n=number(own.n, "count"),
            sites=len(own.sites),
            low=number(own.sizes[0], "count"),
            high=number(own.sizes[1], "count"),
            index=name_of(own.size_index),
        ),
        bound_note(inputs),
        HELD_NOTE,
        IN_USE_NOTE if any(one["in_use"] for one in sizes) else "",
        say("The all-type fit is for reference only.") if group == ALL else "",
        domestic_gt_note(inputs, [group]),
        *limits(inputs, [group]),
    ]
    title = say("Design velocity by ship size and coverage ({name})", name=name_of(group))
    return Table(title, sources_of("design_velocities"), columns, rows, remarks)


def range_text(limits_m_s: tuple[float, float] | None) -> str:
    return (
        "–".join(dict.fromkeys(f"{100 * limit:g}" for limit in limits_m_s)) if limits_m_s else "–"
    )
