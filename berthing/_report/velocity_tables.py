"""The design velocities, their fits, and the coverage of the velocities in use."""

from typing import Any

from berthing._config import paths
from berthing._config.tonnage import ALL
from berthing._language.names import name_of
from berthing._language.numbers import number
from berthing._language.text import joined, listed, say
from berthing._model.brolsma import brolsma_curves
from berthing._report.inputs import Inputs
from berthing._report.limits import HELD_NOTE, limits
from berthing._report.table import (
    BEYOND_DATA,
    Column,
    Marked,
    Table,
    column,
    marked_bound,
    marked_size,
    marked_velocity,
    plain_table,
    source_of,
)
from berthing._stats.scatter import is_beyond_data

IN_USE_NOTE = say("The velocities in use are the design examples that Note 864 collected.")


def bound_note(inputs: Inputs) -> str:
    return say(
        "The upper bound holds with {confidence}% confidence for a berth that was not measured, "
        "and allows for the differences between berths.",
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
    return Table(title, source_of("design_velocities"), columns, rows, remarks)


def fits(inputs: Inputs) -> Table:
    return plain_table(
        "regressions",
        "group size_index n n_from_summary alpha beta xi r2 size_min size_max fit",
        inputs.rows("regressions"),
        say("Regressions of berthing velocity on ship size"),
        remarks=[
            say(
                "The median is V = α·X^β, with V in m/s and X the size. ξ is the standard "
                "deviation of ln V about it."
            ),
            domestic_gt_note(inputs, list(inputs.model.groups)),
        ],
    )


def coverage_curves(inputs: Inputs) -> Table:
    curves: dict[str, list[Any]] = {}
    for row in inputs.rows("coverage"):
        index = inputs.model.groups[row["group"]].size_index
        curves.setdefault(row["group"], [row["group"], index, row["beta"]]).append(row["alpha"])
    alphas = [
        column("alpha", f"{number(p, 'exact')}%", say("α by coverage"))
        for p in inputs.tables["coverage"]["coverage"].unique()
    ]
    return Table(
        say("The curve of each coverage, V = α·X^β in m/s"),
        source_of("coverage"),
        [*map(column, ("group", "size_index", "beta")), *alphas],
        list(curves.values()),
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


def ranges_in_use(inputs: Inputs) -> Table:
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


def berths_in_use(inputs: Inputs) -> Table:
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
        paths.MODEL.as_posix(),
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


def range_text(limits_m_s: tuple[float, float] | None) -> str:
    return (
        "–".join(dict.fromkeys(f"{100 * limit:g}" for limit in limits_m_s)) if limits_m_s else "–"
    )
