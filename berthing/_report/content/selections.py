"""What each selection asks for, in words, and the rows that it loses."""

from collections.abc import Iterator
from typing import Any

from berthing._config.params import MAIN, Params
from berthing._config.selection import Selection
from berthing._language.names import DIRECTIONS, candidate_name, name_of
from berthing._language.numbers import number
from berthing._language.text import joined, listed, say
from berthing._report.content.inputs import Inputs
from berthing._report.content.labels import LEVELS, condition_name
from berthing._report.content.table import Table, plain_table

_INSTRUMENTS = {
    "laser": say("laser"),
    "ultrasonic": say("ultrasonic"),
    "camera": say("camera"),
    "gnss": "GNSS",
    "radar": say("radar"),
    "unknown": name_of("unknown"),
}


def _limits(selection: Selection) -> Iterator[str]:
    if selection.min_dwt:
        yield say("{size} DWT and above", size=number(selection.min_dwt, "count"))
    if selection.max_dwt:
        yield say("up to {size} DWT", size=number(selection.max_dwt, "count"))
    if selection.from_year:
        yield say("from the year {year}", year=selection.from_year)
    if selection.to_year:
        yield say("up to the year {year}", year=selection.to_year)


def _sources(selection: Selection) -> Iterator[str]:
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
        yield say("only {names}", names=listed(DIRECTIONS[one] for one in selection.directions))


def _wanted(value: Any) -> str:
    if isinstance(value, dict):
        ends = {"min": say("{value:g} or more"), "max": say("{value:g} or less")}
        return listed(say(ends[end], value=limit) for end, limit in value.items())
    if isinstance(value, list):
        return joined(map(_wanted, value), say(" or "))
    if isinstance(value, bool):
        return say("present") if value else say("absent")
    return LEVELS.get(value, str(value))


def described(params: Params, candidate: str = MAIN) -> str:
    """A type's own direction is named only where a candidate changes it."""
    selection = params.selections[candidate]
    conditions = [
        joined([condition_name(name, params.conditions), _wanted(value)], ": ")
        for name, value in selection.where.items()
    ]
    directions = [
        joined([name_of(name), DIRECTIONS[direction]], ": ")
        for name, direction in selection.type_directions.items()
        if direction != params.selection.type_directions.get(name, "normal")
    ]
    parts = [*_limits(selection), *_sources(selection), *conditions, *directions]
    return joined(parts, " / ") or say("every row")


def losses(inputs: Inputs, candidate: str = MAIN) -> list[str]:
    """The rows that a selection loses besides those that it rules out."""
    rows = dict(zip(inputs.params.selections, inputs.rows("candidate_selections"), strict=True))
    row = rows[candidate]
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
    if count := row["n_without_condition"]:
        found.append(
            say("{count} rows are dropped, because they do not record the condition.", count=count)
        )
    if not row["n"]:
        found.append(say("No berthing is selected."))
    return found


def table(inputs: Inputs) -> Table:
    params = inputs.params
    rows = [
        row | {"candidate": candidate_name(name), "selection": described(params, name)}
        for name, row in zip(params.selections, inputs.rows("candidate_selections"), strict=True)
    ]
    remarks = [
        *(
            joined([candidate_name(name), joined(lost)], ": ")
            for name in params.selections
            if (lost := losses(inputs, name))
        ),
        say(
            "A row without a date takes its campaign's year: the survey's last, or else the "
            "publication's."
        ),
    ]
    return plain_table(
        "candidate_selections", "candidate selection n n_from_summary", rows, remarks=remarks
    )
