"""What the design velocities in use cover: Note 864's examples, and Brolsma's curves."""

from collections.abc import Iterator
from typing import Any

from berthing._config import paths
from berthing._config.tonnage import ALL
from berthing._language.known import known
from berthing._language.numbers import number
from berthing._language.text import joined, say
from berthing._model.brolsma import brolsma_curves
from berthing._report.content.inputs import Inputs
from berthing._report.content.table import (
    BEYOND_DATA,
    Marked,
    Table,
    column,
    marked_size,
    plain_table,
)
from berthing._stats.scatter import is_beyond_data


def finding(inputs: Inputs) -> Iterator[str]:
    berths = inputs.tables["design_berths"]
    if inputs.withholds("design_velocity_m_s"):
        yield say("The berths' design velocities are withheld.")
        return
    if not len(berths):
        yield say("No measured berth in the dataset has a recorded design velocity.")
        return
    yield say(
        "At the measured berths the design velocities cover {coverage}% of their ship type's "
        "berthings or more, and {exceeded} of {n} measured berthings exceeded them.",
        coverage=number(berths["coverage"].min(), "coverage"),
        exceeded=number(berths["exceeded"].sum(), "count"),
        n=number(berths["n"].sum(), "count"),
    )


def _marked_coverage(inputs: Inputs, group: str, coverage: float) -> Marked:
    beyond = is_beyond_data(coverage, inputs.model.groups[group].n)
    return Marked(coverage, BEYOND_DATA if beyond else "")


def _with_marked_coverages(inputs: Inputs, table: str, *names: str) -> list[dict[str, Any]]:
    return [
        row
        | {"size_index": inputs.model.size_index(row["group"])}
        | {name: _marked_coverage(inputs, row["group"], row[name]) for name in names}
        for row in inputs.rows(table)
    ]


def ranges(inputs: Inputs) -> Table:
    return plain_table(
        "design_ranges",
        "group kind size_index size_from size_to velocity_from_m_s velocity_to_m_s coverage_from "
        "coverage_to n exceeded_lowest exceeded_highest",
        _with_marked_coverages(inputs, "design_ranges", "coverage_from", "coverage_to"),
        remarks=[
            say(
                "The ranges are those that Note 864 collected, cut to the sizes in the data. "
                "Counts are of the rows with a velocity."
            )
        ],
    )


def berths(inputs: Inputs) -> Table:
    return plain_table(
        "design_berths",
        "group berth size_index size design_velocity_m_s coverage extrapolated n exceeded "
        "fastest_m_s",
        _with_marked_coverages(inputs, "design_berths", "coverage"),
        remarks=[
            say(
                "A berth's coverage is taken from its ship type's fit at its design ship, or at "
                "the largest ship measured there."
            )
        ],
    )


def brolsma(inputs: Inputs) -> Table:
    """After the type, index and size, each curve has two columns: velocity and coverage."""
    curves = brolsma_curves()
    rows = []
    for name, sizes in inputs.velocities.items():
        group, fit = inputs.model.fitted(name)
        per_dwt = 1 if name == ALL else inputs.model.tonnages[name].size_per_dwt
        for size in sizes:
            row: list[Any] = [name, group.size_index, marked_size(inputs.model, name, size)]
            for curve in curves:
                velocity = curve.velocity_m_s(size / per_dwt)
                row += [
                    velocity,
                    velocity and _marked_coverage(inputs, name, fit.coverage(size, velocity)),
                ]
            rows.append(row)
    columns = [*map(column, ("group", "size_index", "size"))]
    for curve in curves:
        above = say("Curve {letter}", letter=curve.name[0])
        columns += [
            column("velocity_m_s", "V", above),
            column("coverage", above=above, table="design_berths"),
        ]
    remarks = [
        say(
            "Brolsma's curves are second-hand, as fender makers tabulate them from PIANC 2002, "
            "and are for comparison only. They are for berthing with tugs, and are read at the "
            "ship's DWT."
        ),
        joined([curve.name for curve in curves], " / "),
        say(
            "The coverage is that of the ship type's fit, whatever the shelter and difficulty at "
            "the measured berths."
        ),
    ]
    return Table(
        say("Coverage of Brolsma's curves on these data (second-hand)"),
        [paths.MODEL.as_posix()],
        columns,
        rows,
        remarks,
    )


def brolsma_spans(table: Table) -> list[dict[str, Any]]:
    """Each curve's least and greatest coverage over the ship types and sizes."""
    types = [values for group, *values in table.rows if group != ALL]
    at = [index for index, one in enumerate(table.columns[1:]) if one.kind == "coverage"]
    spans = []
    for index, curve in zip(at, brolsma_curves(), strict=True):
        if coverages := [values[index].value for values in types if values[index]]:
            spans.append({"name": curve.name, "low": min(coverages), "high": max(coverages)})
    return spans


def yamase(inputs: Inputs) -> Table:
    rows = [row | {"series": known(row["series"])} for row in inputs.rows("yamase")]
    return plain_table(
        "yamase", "series coverage published_m_s velocity_m_s", rows, merged="series"
    )
