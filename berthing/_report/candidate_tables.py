"""The candidates for a revision: what each selects, its fits, and its values side by side."""

from collections.abc import Iterator
from typing import Any

from berthing._config.params import MAIN
from berthing._config.selection import Selection
from berthing._config.tonnage import ALL
from berthing._language.names import candidate_name, name_of
from berthing._language.numbers import number
from berthing._language.text import joined, listed, say
from berthing._report.inputs import Inputs
from berthing._report.table import Table, column, marked_bound, plain_table, source_of
from berthing._report.velocity_tables import bound_note
from berthing._tables.csv_files import Row

_PER_TABLE = 3  # candidates beside the main result, so that a table fits a page
_DIRECTIONS = {
    "normal": say("toward the quay"),
    "longitudinal": say("along the ship's axis"),
    "unknown": say("direction not stated"),
    "both": say("both directions"),
}
_INSTRUMENTS = {
    "laser": say("laser"),
    "ultrasonic": say("ultrasonic"),
    "camera": say("camera"),
    "gnss": "GNSS",
    "radar": say("radar"),
    "unknown": name_of("unknown"),
}


def _in_words(selection: Selection) -> Iterator[str]:
    if selection.min_dwt:
        yield say("{size} DWT and above", size=number(selection.min_dwt, "count"))
    if selection.max_dwt:
        yield say("up to {size} DWT", size=number(selection.max_dwt, "count"))
    if selection.from_year:
        yield say("from the year {year}", year=selection.from_year)
    if selection.to_year:
        yield say("up to the year {year}", year=selection.to_year)
    if selection.instruments:
        yield say(
            "measured by {names}",
            names=listed(_INSTRUMENTS.get(name, name) for name in selection.instruments),
        )
    if left_out := [*selection.exclude_berths, *selection.exclude_campaigns]:
        yield say("without {names}", names=listed(left_out))
    if not selection.include_read_from_graph:
        yield say("without values read from a graph")
    if set(selection.directions) != set(Selection().directions):
        yield say("only {names}", names=listed(_DIRECTIONS[one] for one in selection.directions))


def described(selection: Selection, main: Selection) -> str:
    """A type's own direction is named only where a candidate changes it."""
    changed = [
        joined([name_of(name), _DIRECTIONS[direction]], ": ")
        for name, direction in selection.type_directions.items()
        if direction != main.type_directions.get(name)
    ]
    return joined([*_in_words(selection), *changed], " / ") or say("every row")


def losses(inputs: Inputs, candidate: str) -> list[str]:
    """The rows that a selection loses besides those that it names."""
    row = inputs.rows("candidate_selections")[list(inputs.params.selections).index(candidate)]
    found = []
    if row["n_dropped_from_summary"]:
        parts = (part.rpartition(" ") for part in row["dropped_summaries"].split("; "))
        summaries = listed(
            joined([campaign, name_of(ship_type)]) for campaign, _, ship_type in parts
        )
        found.append(
            say(
                "{count} selected rows without a velocity are dropped, because their printed "
                "summary ({summaries}) cannot be split.",
                count=row["n_dropped_from_summary"],
                summaries=summaries,
            )
        )
    if row["n_without_year"]:
        found.append(
            say("{count} rows are dropped, because they have no year.", count=row["n_without_year"])
        )
    return found


def selections(inputs: Inputs) -> Table:
    params = inputs.params
    rows = [
        row
        | {
            "candidate": candidate_name(row["candidate"]),
            "selection": described(selection, params.selection),
        }
        for row, selection in zip(
            inputs.rows("candidate_selections"), params.selections.values(), strict=True
        )
    ]
    remarks = [
        *(
            joined([candidate_name(name), loss], ": ")
            for name in params.selections
            for loss in losses(inputs, name)
        ),
        say(
            "A row without a date takes its campaign's year: the survey's last, or else the "
            "publication's."
        ),
    ]
    return plain_table(
        "candidate_selections", "candidate selection n n_from_summary", rows, remarks=remarks
    )


def _by_group(inputs: Inputs) -> list[Row]:
    order = [*inputs.model.tonnages, ALL]
    return sorted(inputs.rows("candidates"), key=lambda row: order.index(row["group"]))


def fits(inputs: Inputs) -> Table:
    rows = {
        (row["group"], row["candidate"]): row | {"candidate": candidate_name(row["candidate"])}
        for row in _by_group(inputs)
    }
    return plain_table(
        "candidates",
        "group candidate n n_sites alpha beta xi size_index size_min size_max",
        rows.values(),
        say("The candidates' regressions"),
        remarks=[say("A dash means that the rows allow no fit.")]
        * any(row["alpha"] is None for row in rows.values()),
    )


def side_by_side(inputs: Inputs) -> list[Table]:
    places: dict[tuple[str, str], dict[float, dict[str, Row]]] = {}
    for row in _by_group(inputs):
        if row["velocity_m_s"] is not None:
            places.setdefault((row["group"], row["size_index"]), {}).setdefault(row["size"], {})[
                row["candidate"]
            ] = row
    names = list(inputs.params.candidates)
    return [
        _beside_main(inputs, names[start : start + _PER_TABLE], places)
        for start in range(0, len(names), _PER_TABLE)
    ]


def _beside_main(
    inputs: Inputs, names: list[str], places: dict[tuple[str, str], dict[float, dict[str, Row]]]
) -> Table:
    def values(name: str, row: Row | None) -> list[Any]:
        found = (
            [row["velocity_m_s"], marked_bound(inputs.model, row), row["change_percent"]]
            if row
            else [None] * 3
        )
        return found[:2] if name == MAIN else found

    shown, columns = [MAIN, *names], [*map(column, ("group", "size_index", "size"))]
    for name in shown:
        columns += [
            column("velocity_m_s", "V", candidate_name(name)),
            column("upper_bound_m_s", above=candidate_name(name)),
        ]
        columns += [column("change_percent", above=candidate_name(name))] * (name != MAIN)
    rows = [
        [*group, size, *(value for name in shown for value in values(name, own.get(name)))]
        for group, sizes in places.items()
        for size, own in sorted(sizes.items())
        if any(name in own for name in shown)
    ]
    title = say(
        "The candidates' design velocities at {coverage}% coverage",
        coverage=number(inputs.params.design.coverage, "exact"),
    )
    remarks = [
        say(
            "The change is from the main result. A dash means that there is no value at this "
            "size: nothing is extrapolated."
        ),
        bound_note(inputs),
    ]
    return Table(title, source_of("candidates"), columns, rows, remarks)


def largest_changes(inputs: Inputs) -> list[Row]:
    """Where each candidate moves a ship type's value most."""
    largest: dict[str, Row] = {}
    for row in inputs.rows("candidates"):
        if row["group"] != ALL and row["change_percent"] is not None:
            kept = largest.setdefault(row["candidate"], row)
            largest[row["candidate"]] = max(kept, row, key=lambda one: abs(one["change_percent"]))
    return sorted(largest.values(), key=lambda row: -abs(row["change_percent"]))
