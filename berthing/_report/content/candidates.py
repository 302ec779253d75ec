"""The candidates for a revision: their fits, and what they propose beside the main result."""

from collections.abc import Iterator, Sequence
from itertools import product
from operator import itemgetter
from typing import Any

from berthing._config.params import MAIN
from berthing._config.tonnage import ALL
from berthing._language.names import DIRECTIONS, candidate_name, name_of
from berthing._language.numbers import number, signed, tonnage
from berthing._language.text import joined, listed, say
from berthing._model.proposal import comparable
from berthing._report.content.inputs import Inputs
from berthing._report.content.labels import directed_name, proposal_name
from berthing._report.content.table import (
    Column,
    Table,
    column,
    grouped,
    marked_bound,
    plain_table,
    sources_of,
)
from berthing._report.content.velocities import bound_note
from berthing._tables.csv_files import Row

_JUDGED_NOTE = say(
    "A curve is held against the main result's rows and fit. Steps are held against the "
    "candidate's own, and so is a curve in another direction than the main result's."
)
_CHANGE_NOTE = say(
    "The change is from the main result's curve, also at a size where its table has no value. "
    "Nothing is extrapolated, so a candidate has a dash outside its own sizes."
)


def _rows(inputs: Inputs) -> list[Row]:
    """`directed` names the group with its direction, so that no line of a table mixes two."""
    rows = []
    for row in inputs.rows("candidates"):
        main = inputs.model.groups.get(row["group"])
        name = directed_name(row["group"], row["direction"], main.direction if main else "normal")
        rows.append(row | {"directed": name})
    order = [*inputs.model.tonnages, ALL]
    return sorted(rows, key=lambda row: (order.index(row["group"]), row["directed"]))


def _per_group(inputs: Inputs) -> list[Row]:
    """One row for each group and candidate."""
    return list({(row["group"], row["candidate"]): row for row in _rows(inputs)}.values())


def _proposing(inputs: Inputs, name: str) -> str:
    return proposal_name(name, inputs.model, inputs.params.design.coverage)


def thin_fits(inputs: Inputs) -> Iterator[str]:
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
    rows = [
        row | {"group": row["directed"], "candidate": candidate_name(row["candidate"])}
        for row in _per_group(inputs)
    ]
    remarks = list(thin_fits(inputs))
    if any(row["alpha"] is None for row in rows):
        remarks.append(say("A dash means that the rows allow no fit."))
    names = "group candidate n n_sites alpha beta xi size_index size_min size_max"
    title = say("The candidates' regressions")
    return plain_table("candidates", names, rows, title, remarks, merged="group")


def worst_cases(inputs: Inputs, *, steps_only: bool = False) -> Table:
    rows = [
        row | {"group": row["directed"], "candidate": _proposing(inputs, row["candidate"])}
        for row in _per_group(inputs)
        if row["worst_coverage"] is not None and (row["step_to"] or not steps_only)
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
    return plain_table("candidates", names, rows, title, remarks, merged="group")


def _other_directions(inputs: Inputs, names: Sequence[str]) -> Iterator[str]:
    pooled = []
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
        elif row["direction"] != main.direction:
            pooled.append(candidate_name(row["candidate"]))
    if pooled:
        yield say(
            "The all-type fits differ also in whether they hold velocities along the ship's axis, "
            "so their change is no like-for-like comparison: {names}.",
            names=listed(pooled),
        )


def _lines(inputs: Inputs) -> dict[tuple[Any, ...], dict[str, Row]]:
    """Each candidate's row, by group and size."""
    rows = [
        row | {"upper_bound_m_s": marked_bound(inputs.model, row)}
        for row in _rows(inputs)
        if row["velocity_m_s"] is not None
    ]
    places = list(dict.fromkeys(row["directed"] for row in rows))
    rows.sort(key=lambda row: (places.index(row["directed"]), row["size"]))
    return grouped(rows, "directed size_index size", "candidate")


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
            sources_of("candidates"),
            [
                *(column(key)._replace(merged=True) for key in ("group", "size_index")),
                column("size"),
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


def _velocities_title(inputs: Inputs) -> str:
    return say(
        "The candidates' design velocities (at {coverage}% coverage, unless stated)",
        coverage=number(inputs.params.design.coverage, "exact"),
    )


def changes(inputs: Inputs) -> list[Table]:
    title = _velocities_title(inputs)
    columns = _columns(velocity_m_s="V", change_percent="")
    remarks = [_CHANGE_NOTE, *thin_fits(inputs)]
    return list(_beside_main(inputs, title, columns, ["velocity_m_s"], remarks, per_table=4))


def with_bounds(inputs: Inputs) -> list[Table]:
    title = _velocities_title(inputs)
    columns = _columns(velocity_m_s="V", upper_bound_m_s="", change_percent="")
    of_main = ["velocity_m_s", "upper_bound_m_s"]
    remarks = [_CHANGE_NOTE, bound_note(inputs)]
    return list(_beside_main(inputs, title, columns, of_main, remarks, per_table=3))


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


def _change(row: Row) -> str:
    return say(
        "{change}% ({group}, {size})",
        change=signed(row["change_percent"]),
        group=row["directed"],
        size=tonnage(row["size"], row["size_index"]),
    )


def _moves(candidate: str, rows: list[Row]) -> str:
    """From the largest fall to the largest rise, among all the groups of its table."""
    compared = [row for row in rows if row["change_percent"] is not None]
    if not compared:
        return say(
            "“{candidate}” has no value to set beside the main result's.", candidate=candidate
        )
    lowest = min(compared, key=itemgetter("change_percent"))
    highest = max(compared, key=itemgetter("change_percent"))
    if signed(lowest["change_percent"]) == signed(highest["change_percent"]):
        return say(
            "“{candidate}” changes the design velocities by {change}%.",
            candidate=candidate,
            change=signed(highest["change_percent"]),
        )
    return say(
        "“{candidate}” changes the design velocities by between {lowest} and {highest}.",
        candidate=candidate,
        lowest=_change(lowest),
        highest=_change(highest),
    )


def _least_coverage(rows: list[Row]) -> str:
    steps = [row for row in rows if row["step_to"] and row["worst_coverage"] is not None]
    if not steps:
        return ""
    worst = min(steps, key=itemgetter("worst_coverage"))
    return say(
        "At their worst its steps cover {coverage}% ({group}, {size}), and {above} of that "
        "type's {n} measured berthings lie above them.",
        coverage=number(worst["worst_coverage"], "coverage"),
        group=worst["directed"],
        size=tonnage(worst["worst_size"], worst["size_index"]),
        above=number(worst["n_above"], "count"),
        n=number(worst["n_compared"], "count"),
    )


def of_each(inputs: Inputs) -> Iterator[str]:
    for name in inputs.params.candidates:
        rows = [row for row in _rows(inputs) if row["candidate"] == name]
        yield joined([_moves(_proposing(inputs, name), rows), _least_coverage(rows)])


def _largest(rows: list[Row]) -> Row:
    return max(rows, key=lambda row: abs(row["change_percent"]))


def _largest_changes(inputs: Inputs, compared: list[Row]) -> Iterator[str]:
    """An all-type fit also moves with its mix of ships, so it never stands alone."""
    most = _largest(compared)
    largest = say(
        "The largest change of a design velocity is that of “{candidate}”: {change}.",
        candidate=_proposing(inputs, most["candidate"]),
        change=_change(most),
    )
    is_pooled = most["group"] == ALL
    if is_pooled and most["direction"] != inputs.model.groups[ALL].direction:
        unlike = say(
            "That is no like-for-like comparison, since the directions of velocity differ."
        )
        largest = joined([largest, unlike])  # the contents must not quote it without this
    yield largest
    of_types = [row for row in compared if row["group"] != ALL]
    if is_pooled and of_types:
        most = _largest(of_types)
        yield say(
            "For a single ship type it is that of “{candidate}”: {change}.",
            candidate=_proposing(inputs, most["candidate"]),
            change=_change(most),
        )


def finding(inputs: Inputs) -> Iterator[str]:
    compared = [row for row in _rows(inputs) if row["change_percent"] is not None]
    if not inputs.params.candidates:
        yield say("This study has no candidates.")
    elif not compared:
        yield say("No candidate has a value to set beside the main result's.")
    else:
        yield from _largest_changes(inputs, compared)
