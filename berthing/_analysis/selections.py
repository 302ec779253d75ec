"""What each selection asks for, and the rows that it keeps and loses."""

import json
from collections.abc import Iterator, Mapping
from typing import Any

from berthing._config.params import MAIN, Params
from berthing._dataset.selection import Selected
from berthing._language.text import joined, say
from berthing._model.stored import Model
from berthing._tables.declare import column, optional, result


@result("candidate_selections", say("The candidates and the rows that they select"))
class CandidateSelection:
    candidate: str
    selection: str | None = optional(say("Rows selected"), "phrase")
    n: int
    n_from_summary: int
    n_dropped_from_summary: int = column(say("Dropped with a split summary"), "count")
    dropped_summaries: str | None = optional(say("Summaries that were split"), "text")
    n_without_year: int = column(say("Dropped for want of a year"), "count")
    n_without_condition: int = column(say("Dropped for want of a recorded condition"), "count")


def _as_typed(value: Any) -> str:
    """As params.yaml would have it."""
    if isinstance(value, dict):
        pairs = (f"{_as_typed(key)}: {_as_typed(one)}" for key, one in value.items())
        return "{" + ", ".join(pairs) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_as_typed, value)) + "]"
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return value if isinstance(value, str) else json.dumps(value)


def _settings(name: str, params: Params) -> str | None:
    if name == MAIN:
        keys = params.selection.model_dump(exclude_defaults=True)
    else:
        keys = params.candidates[name].model_dump(exclude_unset=True)
    return "; ".join(f"{key}: {_as_typed(value)}" for key, value in keys.items()) or None


def candidate_selections(
    selected: Mapping[str, Selected], params: Params
) -> Iterator[CandidateSelection]:
    for name, own in selected.items():
        summaries = "; ".join(f"{one.campaign} {one.ship_type}" for one in own.split)
        yield CandidateSelection(
            candidate=name,
            selection=_settings(name, params),
            n=int(own.keep.sum()),
            n_from_summary=sum(block.sums.n for block in own.blocks),
            n_dropped_from_summary=sum(one.selected for one in own.split),
            dropped_summaries=summaries or None,
            n_without_year=sum(own.undated.values()),
            n_without_condition=sum(own.unrecorded.values()),
        )


def thin_selections(selected: Mapping[str, Selected], model: Model) -> Iterator[str]:
    """A warning for each selection that keeps no row, or few."""
    for name, own in selected.items():
        n = int(own.keep.sum())
        if name != MAIN and n < max(model.few_rows, 1):
            thin = say("The candidate {name!r} selects only {n} berthings.", name=name, n=n)
            empty = say("The candidate {name!r} selects no berthing.", name=name)
            yield joined([thin if n else empty, *own.losses()])
