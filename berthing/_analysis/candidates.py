"""The candidates' fits, side by side with the main result's."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import replace

import pandas as pd

from berthing._config.params import MAIN, Params
from berthing._dataset.selection import Selected
from berthing._language.text import say
from berthing._model.choice import choose, within
from berthing._model.fitting import lognormal_model
from berthing._model.groups import groups_of
from berthing._model.stored import Model, round_sizes
from berthing._tables.declare import column, optional, result


@result("candidates", say("The candidates' fits and design velocities"))
class Candidate:
    candidate: str
    group: str
    n: int
    n_sites: int
    alpha: float | None = None
    beta: float | None = None
    xi: float | None = None
    size: float | None = None
    coverage: float
    velocity_m_s: float | None = None
    upper_bound_m_s: float | None = None
    size_index: str
    size_min: float
    size_max: float
    n_from_summary: int
    change_percent: float | None = optional(
        say("Change"), 1, say("Change of the velocity from the main result's")
    )


def _rows(name: str, model: Model, main: Model, params: Params) -> Iterator[Candidate]:
    """At the main result's sizes where the candidate has rows, so that none is extrapolated."""
    coverage, confidence = params.design.coverage, params.design.confidence
    for key, group in model.groups.items():
        row = Candidate(
            candidate=name,
            group=key,
            n=group.n,
            n_sites=len(group.sites),
            coverage=coverage,
            size_index=group.size_index,
            size_min=group.sizes[0],
            size_max=group.sizes[1],
            n_from_summary=group.n_from_summary,
        )
        if (fit := group.fit) is None:
            yield row
            continue
        former, choice = main.groups.get(key), choose(model, key)
        shared = [
            size for size in round_sizes(*(former or group).sizes) if within(size, group.sizes)
        ]
        for size in shared or round_sizes(*group.sizes):
            velocity, change = fit.quantile(size, coverage), None
            if name != MAIN and former and former.fit and within(size, former.sizes):
                change = round(100 * (velocity / former.fit.quantile(size, coverage) - 1), 4)
            yield replace(
                row,
                alpha=fit.alpha,
                beta=fit.beta,
                xi=fit.xi,
                size=size,
                velocity_m_s=velocity,
                upper_bound_m_s=choice.upper_bound(size, coverage, confidence),
                change_percent=change,
            )


def candidates(
    rows: pd.DataFrame, selected: Mapping[str, Selected], main: Model, params: Params
) -> Iterator[Candidate]:
    yield from _rows(MAIN, main, main, params)
    for name, selection in params.selections.items():
        if name != MAIN and (own := selected[name]).keep.any():
            groups = groups_of(rows[own.keep], own.blocks, params, selection)
            yield from _rows(name, lognormal_model(groups, main), main, params)


@result("candidate_selections", say("The candidates and the rows that they select"))
class CandidateSelection:
    candidate: str
    selection: str | None = optional(say("Rows selected"), "phrase")
    n: int
    n_from_summary: int
    n_dropped_from_summary: int = column(say("Dropped with a split summary"), "count")
    dropped_summaries: str | None = optional(say("Summaries that were split"), "text")
    n_without_year: int = column(say("Dropped for want of a year"), "count")


def candidate_selections(
    selected: Mapping[str, Selected], params: Params
) -> Iterator[CandidateSelection]:
    for name, own in selected.items():
        keys = (
            params.selection.model_dump(exclude_defaults=True)
            if name == MAIN
            else params.candidates[name].model_dump(exclude_unset=True)
        )
        plain = {
            key: int(value) if isinstance(value, float) and value % 1 == 0 else value
            for key, value in keys.items()
        }
        yield CandidateSelection(
            candidate=name,
            selection="; ".join(
                f"{key}: {json.dumps(value, ensure_ascii=False)}" for key, value in plain.items()
            ).replace('"', "")
            or None,
            n=int(own.keep.sum()),
            n_from_summary=sum(block.sums.n for block in own.blocks),
            n_dropped_from_summary=sum(one.selected for one in own.split),
            dropped_summaries="; ".join(f"{one.campaign} {one.ship_type}" for one in own.split)
            or None,
            n_without_year=sum(own.undated.values()),
        )
