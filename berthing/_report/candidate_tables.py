"""The candidates for a revision: their fits, and what they propose beside the main result."""

from collections.abc import Callable, Iterator, Sequence
from itertools import product
from typing import Any

from berthing._config.params import MAIN
from berthing._config.tonnage import ALL
from berthing._language.names import DIRECTIONS, candidate_name, name_of
from berthing._language.numbers import number, signed, tonnage
from berthing._language.text import listed, say
from berthing._model.proposal import comparable
from berthing._report.inputs import Inputs
from berthing._report.table import (
    Column,
    Table,
    column,
    grouped,
    marked_bound,
    plain_table,
    source_of,
)
from berthing._report.velocity_tables import bound_note
from berthing._tables.csv_files import Row

_JUDGED_NOTE = say(
    "A curve is held against the main result's rows and fit. Steps are held against the "
    "candidate's own, and so is a curve in another direction than the main result's."
)


def _rows(inputs: Inputs) -> list[Row]:
    order = [*inputs.model.tonnages, ALL]
    rows = inputs.rows("candidates")
    return sorted(rows, key=lambda row: (order.index(row["group"]), row["size"] or 0))


def _per_group(inputs: Inputs) -> list[Row]:
    """One row for each group and candidate."""
    order = [*inputs.model.tonnages, ALL]
    rows = {(row["group"], row["candidate"]): row for row in inputs.rows("candidates")}
    return sorted(rows.values(), key=lambda row: order.index(row["group"]))


def _proposing(inputs: Inputs, name: str) -> str:
    """A candidate's name, with what it proposes where that is not the design coverage."""
    own = inputs.params.candidates.get(name)
    if own and own.steps:
        return say("{name} (steps)", name=candidate_name(name))
    if own and own.coverage:
        coverage = number(own.coverage, "exact")
        return say("{name} at {coverage}%", name=candidate_name(name), coverage=coverage)
    return candidate_name(name)


def _thin_fits(inputs: Inputs) -> Iterator[str]:
    few = inputs.model.few_rows
    for name, candidate in inputs.model.candidates.items():
        groups = candidate.groups
        thin = [one for one in candidate.steps or groups if one in groups and groups[one].n < few]
        if thin:
            yield say(
                "“{candidate}” rests on fewer than {count} berthings for: {places}.",
                candidate=candidate_name(name),
                count=few,
                places=listed(map(name_of, thin)),
            )


def fits(inputs: Inputs) -> Table:
    rows = [row | {"candidate": candidate_name(row["candidate"])} for row in _per_group(inputs)]
    remarks = list(_thin_fits(inputs))
    if any(row["alpha"] is None for row in rows):
        remarks.append(say("A dash means that the rows allow no fit."))
    names = "group candidate n n_sites alpha beta xi size_index size_min size_max"
    return plain_table("candidates", names, rows, say("The candidates' regressions"), remarks)


def worst_cases(inputs: Inputs) -> Table:
    rows = [
        row | {"candidate": _proposing(inputs, row["candidate"])}
        for row in _per_group(inputs)
        if row["worst_coverage"] is not None
    ]
    remarks = [
        _JUDGED_NOTE,
        say(
            "The least coverage is over all measured sizes. At a step's lower edge it is that of "
            "a ship just above the edge. Counts are of the rows with a velocity."
        ),
    ]
    names = "group candidate worst_coverage worst_size size_index n_compared n_above"
    title = say("Each candidate's least coverage, and the berthings above it")
    return plain_table("candidates", names, rows, title, remarks)


def _other_directions(inputs: Inputs, names: Sequence[str]) -> Iterator[str]:
    for row in _per_group(inputs):
        main = inputs.model.groups.get(row["group"])
        if row["candidate"] not in names or main is None or row["velocity_m_s"] is None:
            continue
        if not comparable(row["group"], row["direction"], main.direction):
            yield say(
                "{name} is not compared: “{candidate}” has velocities {own}, and the main result "
                "{main}.",
                name=name_of(row["group"]),
                candidate=candidate_name(row["candidate"]),
                own=DIRECTIONS[row["direction"]],
                main=DIRECTIONS[main.direction],
            )


def _lines(inputs: Inputs) -> dict[tuple[Any, ...], dict[str, Row]]:
    """Each candidate's row, by group and size."""
    rows = [
        row | {"upper_bound_m_s": marked_bound(inputs.model, row)}
        for row in _rows(inputs)
        if row["velocity_m_s"] is not None
    ]
    return grouped(rows, "group size_index size", "candidate")


def _in_batches(inputs: Inputs, per_table: int) -> list[list[str]]:
    """The candidates that have a value, as many for each table as fit a page."""
    with_value = set(inputs.tables["candidates"].dropna(subset="velocity_m_s")["candidate"])
    names = [name for name in inputs.params.candidates if name in with_value]
    return [names[start : start + per_table] for start in range(0, len(names), per_table)]


def _beside_main(
    inputs: Inputs,
    title: str,
    columns: dict[str, Column],
    of_main: Sequence[str],
    remarks: Sequence[str],
    per_table: int,
) -> Iterator[Table]:
    """A line for each group and size. The main result has only the columns `of_main`."""
    for names in _in_batches(inputs, per_table):
        cells = [*product([MAIN], of_main), *product(names, columns)]
        yield Table(
            title,
            source_of("candidates"),
            [
                *map(column, ("group", "size_index", "size")),
                *(columns[key]._replace(above=_proposing(inputs, name)) for name, key in cells),
            ],
            [
                [*place, *(own.get(name, {}).get(key) for name, key in cells)]
                for place, own in _lines(inputs).items()
                if own.keys() & {MAIN, *names}
            ],
            [*remarks, *_other_directions(inputs, names)],
        )


def _columns(**labels: str) -> dict[str, Column]:
    return {key: column(key, label, table="candidates") for key, label in labels.items()}


def velocities(inputs: Inputs) -> list[Table]:
    title = say(
        "The candidates' design velocities (at {coverage}% coverage, unless stated)",
        coverage=number(inputs.params.design.coverage, "exact"),
    )
    remarks = [
        say(
            "The change is from the main result. A dash means that there is no value at this "
            "size: nothing is extrapolated."
        ),
        bound_note(inputs),
    ]
    columns = _columns(velocity_m_s="V", upper_bound_m_s="", change_percent="")
    return list(
        _beside_main(
            inputs, title, columns, ["velocity_m_s", "upper_bound_m_s"], remarks, per_table=3
        )
    )


def consequences(inputs: Inputs) -> list[Table]:
    remarks = [
        _JUDGED_NOTE,
        say(
            "The energy is what a fender needs for the standard ship of that size at the proposed "
            "velocity, with the usual assumptions of a design. A velocity along the ship's axis "
            "is taken end-on. A size without a standard ship has a dash."
        ),
    ]
    columns = _columns(achieved_coverage="", required_energy_kn_m="", energy_change_percent="")
    title = say("The coverage that each candidate achieves, and the fender energy that it requires")
    return list(
        _beside_main(inputs, title, columns, ["required_energy_kn_m"], remarks, per_table=2)
    )


def _extreme(inputs: Inputs, name: str, key: str, rank: Callable[[Any], float]) -> Row | None:
    """A candidate's row that ranks highest by one column, among all the groups of its table."""
    rows = [row for row in _rows(inputs) if row["candidate"] == name and row[key] is not None]
    return max(rows, key=lambda row: rank(row[key]), default=None)


def findings(inputs: Inputs) -> Iterator[str]:
    """For each candidate its largest change, and for steps also their least coverage."""
    for name, candidate in inputs.params.candidates.items():
        shown = candidate_name(name)
        if moved := _extreme(inputs, name, "change_percent", abs):
            yield say(
                "“{candidate}” moves a design velocity by up to {change}% "
                "({group}, {size} {index}).",
                candidate=shown,
                change=signed(moved["change_percent"]),
                group=name_of(moved["group"]),
                size=number(moved["size"], "count"),
                index=name_of(moved["size_index"]),
            )
        else:
            yield say(
                "“{candidate}” has no value to set beside the main result's.", candidate=shown
            )
        if candidate.steps and (worst := _extreme(inputs, name, "worst_coverage", lambda p: -p)):
            yield say(
                "At their worst its steps cover {coverage}% ({group}, {size}), and {above} of that "
                "type's {n} measured berthings lie above them.",
                coverage=number(worst["worst_coverage"], "coverage"),
                group=name_of(worst["group"]),
                size=tonnage(worst["worst_size"], worst["size_index"]),
                above=number(worst["n_above"], "count"),
                n=number(worst["n_compared"], "count"),
            )
