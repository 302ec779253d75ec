"""A fit made in memory, on a selection of the study's rows or on the user's own."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from berthing._answers import caveats
from berthing._answers.arguments import Folder, public
from berthing._answers.study import type_code
from berthing._config.records import validate_record
from berthing._config.selection import Selection
from berthing._config.tonnage import ALL
from berthing._config.unusual import unusual_selection
from berthing._dataset.selection import FIT_COLUMNS, count_of, select
from berthing._language.checks import suggest
from berthing._language.errors import BerthingError
from berthing._language.names import code_name
from berthing._language.text import joined, say
from berthing._model.choice import choose
from berthing._model.fitting import lognormal_model
from berthing._model.groups import Group, groups_of
from berthing._model.stored import Model, require_ship_type
from berthing._questions.data import Unselected, unselected
from berthing._questions.fit.answer import Fit
from berthing._questions.fit.own_frame import own_frame, with_blocks

__all__ = ["Fit", "fit"]

_SUSPECT_RATIO = 5  # between a berth's typical velocity and the curve's; a wrong unit gives 10
_SUSPECT_M_S = 0.0025  # the slowest of Note 864's berthings is 0.003


def _plain(value: Any) -> Any:
    """NumPy's numbers and arrays as Python's, and tuples as lists."""
    if isinstance(value, dict):
        return {key: _plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    return value.tolist() if hasattr(value, "tolist") else value


def _selection(keys: dict[str, Any]) -> Selection:
    """One name stands for a list of one."""
    plain = {}
    for key, value in keys.items():
        if key not in Selection.model_fields:
            hint = suggest(key, Selection.model_fields)
            raise BerthingError(say("Unknown option {name!r}. {hint}", name=key, hint=hint))
        plain[key] = [value] if isinstance(value, str) and key.endswith("s") else _plain(value)
    return validate_record(plain, Selection, say("the selection"))


def _of_type(rows: pd.DataFrame, name: str) -> pd.DataFrame:
    return rows if name == ALL else rows[rows["ship_type"] == name]


def _own_rows(given: Any, name: str, data: Unselected) -> tuple[Unselected, list[str]]:
    """The user's rows in place of the study's, and what is lost with them."""
    rows = own_frame(given, name, data.study.params)
    usable, blocks = with_blocks(rows, data.blocks)
    own = _of_type(usable, name)
    notes = []
    if count := len(_of_type(rows, name)) - len(own):
        notes.append(
            say(
                "{count} rows have no velocity, and are left out. A printed summary counts only "
                "with all its rows.",
                count=count,
            )
        )
    surveys = set(zip(own["campaign"], own["ship_type"], strict=True))
    notes += [
        say(
            "The printed summary of {count} more rows of {campaign} is not in this fit, "
            "so it differs from the published one.",
            count=block.sums.n,
            campaign=block.campaign,
        )
        for block in data.blocks
        if block not in blocks and (block.campaign, block.ship_type) in surveys
    ]
    return replace(data, rows=usable, blocks=blocks), notes


def _unit_warnings(group: Group, study: Model) -> Iterator[str]:
    """A velocity in the wrong unit can still be plausible by itself, as 0.12 cm/s is."""
    rows = group.measured.rows
    if slow := int((rows["velocity_m_s"] < _SUSPECT_M_S).sum()):
        yield say(
            "{count} velocities are under {limit:g} cm/s, slower than any measured berthing. "
            "Check the unit: they may be in m/s.",
            count=slow,
            limit=100 * _SUSPECT_M_S,
        )
    if not study.has_fit(ALL):
        return
    _, pooled = study.fitted(ALL)
    logs = np.log(rows["velocity_m_s"] / (pooled.alpha * rows["dwt"] ** pooled.beta))
    by_site = logs.groupby(rows["site"]).agg(["mean", "count"])
    for site, (mean, count) in by_site.iterrows():
        if count >= group.rules.min_rows and abs(mean) > math.log(_SUSPECT_RATIO):
            yield say(
                "The velocities of {site} are typically {ratio:.2g} times the dataset's. Check "
                "the unit.",
                site=site,
                ratio=math.exp(mean),
            )


def _fitted_group(groups: Sequence[Group], name: str, losses: list[str]) -> Group:
    own = next((group for group in groups if group.name == name), None)
    if own is None or own.fit is None:
        cause = say(
            "{count} rows of {name} are selected: too few or too alike for a fit. Widen the "
            "selection.",
            count=len(own.rows) if own else 0,
            name=code_name(name),
        )
        raise BerthingError(joined([cause, *losses]))
    return own


def _model(own: Group, groups: Sequence[Group], data: Unselected, *, own_rows: bool) -> Model:
    """A type with few berths borrows from all types: those selected, or else the study's."""

    def stands_alone(model: Model, name: str) -> bool:
        return model.berths_of(model.groups[name]).stands_alone

    model = lognormal_model([own], data.settings)
    if own.name == ALL or stands_alone(model, own.name):
        return model
    model = lognormal_model(groups, data.settings)
    if own_rows and not stands_alone(model, ALL):
        return model.with_groups(model.groups | {ALL: data.study.model.groups[ALL]})
    return model


@public
def fit(
    ship_type: str, rows: pd.DataFrame | None = None, *, study: Folder = None, **selection: Any
) -> Fit:
    """Fit a ship type, or `all`, without a rebuild. Nothing is written.

    `selection` has the keys of `selection` in params.yaml, such as `min_dwt` and `where`, and
    changes those that it names. `rows` replaces the study's rows. It needs `dwt` or `gt`, and
    `velocity_m_s` or `velocity_cm_s`, and should have `berth`. A printed summary counts where all
    its rows are there.
    """
    data = unselected(study)
    given = _selection(selection)
    params = data.study.params
    name = type_code(ship_type, params.ship_types)
    if name != ALL:
        require_ship_type(name, params.ship_types)
    chosen = params.selection.overridden_by(given)
    notes: list[str] = []
    if rows is not None:
        chosen = Selection(type_directions=params.selection.type_directions).overridden_by(given)
        data, notes = _own_rows(rows, name, data)
    found = select(data.rows, data.blocks, chosen, params.exclude_campaigns, params.conditions)
    kept = data.rows.loc[found.keep, FIT_COLUMNS]
    groups = groups_of(kept, found.blocks, params, chosen, only=name) if len(kept) else []
    own = _fitted_group(groups, name, found.losses(name))
    if rows is not None:
        notes += _unit_warnings(own, data.study.model)
    model = _model(own, groups, data, own_rows=rows is not None)
    choice = choose(model, name)
    group, curve = model.fitted(name)
    smallest, largest = group.sizes
    return Fit(
        ship_type=name,
        size_index=group.size_index,
        n=group.n,
        n_from_summary=group.n_from_summary,
        n_sites=len(group.sites),
        alpha=curve.alpha,
        beta=curve.beta,
        xi=curve.xi,
        size_min=smallest,
        size_max=largest,
        selection=given.model_dump(exclude_unset=True),
        n_without_condition=count_of(found.unrecorded, name),
        _choice=choice,
        _rows=own.rows,
        version=data.study.version,
        warnings=[
            *data.study.warnings,
            *unusual_selection("", chosen, params.ship_types),
            *notes,
            *found.losses(name),
            *caveats.of_the_rows(choice),
            *caveats.of_the_berths(choice),
        ],
    )
