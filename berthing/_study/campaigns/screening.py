"""Doubts about a new campaign that only the existing data can raise."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd

from berthing._config.params import Params
from berthing._dataset.berth_names import berth_names
from berthing._dataset.berthings import velocity_field
from berthing._dataset.campaigns import stored_campaign
from berthing._dataset.folders import campaign_folders, open_folder
from berthing._dataset.processed import read_measurements
from berthing._language.errors import BerthingError
from berthing._language.text import listed, say
from berthing._model.loading import load_model
from berthing._surveys.recipe.survey import Remark, Survey
from berthing._tables.results import read_table

_OUTLIER_DEVIATIONS = 3.5
_SUSPECT_RATIO = 4  # between a campaign's median and the fits'; a wrong unit gives 10 or more
_MOST_NAMED = 20
_COMPARED = ["id", "ship_type", "date", "port", "berth", "dwt", "velocity_m_s"]


def _existing_rows(study: Path, params: Params) -> pd.DataFrame | None:
    """The processed rows, and those of a campaign that was added since the last run."""
    folders = campaign_folders(study)
    try:
        processed = read_measurements(study)
        known = {*read_table("campaigns", study)["campaign"].astype(str), *params.exclude_campaigns}
        frames = [processed[processed["campaign"].isin(folders)]]
    except BerthingError:
        known, frames = set(), []
    for name in sorted(folders.keys() - known):
        try:
            frames.append(stored_campaign(open_folder(folders[name]), params).rows)
        except BerthingError:
            continue  # the pipeline reports a broken campaign; it must not block this one
    return (
        pd.concat([frame[_COMPARED] for frame in frames]).dropna(subset=["dwt", "velocity_m_s"])
        if frames
        else None
    )


def _of_file(message: str) -> Remark:
    return Remark(None, "", message, "warning")


def _of_rows(survey: Survey, messages: dict[int, str], what: str) -> Iterator[Remark]:
    for position, message in list(messages.items())[:_MOST_NAMED]:
        yield Remark(position, velocity_field(survey, position), message, "warning")
    if (more := len(messages) - _MOST_NAMED) > 0:
        yield _of_file(say("{count:,} more rows {what}.", count=more, what=what))


def _keyed(rows: pd.DataFrame) -> pd.DataFrame:
    return rows[["id", "ship_type", "date", "berth"]].assign(
        dwt=rows["dwt"].round(), velocity=rows["velocity_m_s"].round(5)
    )


def _repeats(rows: pd.DataFrame, existing: pd.DataFrame) -> dict[int, str]:
    """Same type, size and velocity, unless the dates tell the two apart."""
    key = ["ship_type", "dwt", "velocity"]
    new, old = _keyed(rows).reset_index(), _keyed(existing)
    matches = pd.concat(
        [
            new.merge(old.drop_duplicates([*key, "date"]), on=[*key, "date"]),
            new.merge(old[old["date"].isna()].drop_duplicates(key), on=key),
            new[new["date"].isna()].merge(old.drop_duplicates(key), on=key),
        ]
    ).sort_values("index")
    return {
        position: say(
            "The row repeats {other}. If it is the same berthing, give --skip-row.", other=other
        )
        for position, other in zip(matches["index"], matches["id_y"], strict=True)
    }


def _outliers(rows: pd.DataFrame, survey: Survey, study: Path) -> Iterator[Remark]:
    try:
        groups = load_model(study).groups
    except BerthingError:
        yield _of_file(say("Outliers were not looked for. Run `berthing repro` first."))
        return
    residuals = pd.Series(np.nan, rows.index)
    deviations = residuals.copy()
    for name in rows["ship_type"].unique():
        # A type without a fit is held against all types, which still shows a wrong unit.
        group = groups[name] if name in groups and groups[name].fit else groups["all"]
        if group.fit:
            own = rows[rows["ship_type"] == name]
            median = group.fit.alpha * own[group.size_index].clip(*group.sizes) ** group.fit.beta
            residuals[own.index] = np.log(own["velocity_m_s"] / median)
            deviations[own.index] = residuals[own.index] / group.fit.xi
    message = say("An outlier: {deviation:+.1f} standard deviations from the fit. Check it.")
    far = deviations[deviations.abs() > _OUTLIER_DEVIATIONS].to_dict()
    messages = {position: say(message, deviation=far[position]) for position in far}
    yield from _of_rows(survey, messages, say("are outliers"))
    if abs(residuals.median()) > np.log(_SUSPECT_RATIO):
        message = say("The velocities are typically {ratio:.2g} times the fit's. Check the unit.")
        yield _of_file(say(message, ratio=np.exp(residuals.median())))


def _within_the_file(rows: pd.DataFrame, survey: Survey) -> Iterator[Remark]:
    own = _keyed(rows).drop(columns="id")
    twice = rows.index[own.duplicated() & own["date"].notna()]
    message = say(
        "An earlier row has the same date, berth, ship and velocity. Check that both are real."
    )
    yield from _of_rows(survey, dict.fromkeys(twice, message), say("repeat an earlier row"))
    for field in ("date", "record_no", "berth", "ship_type"):
        *others, last = survey.values.get(field, [None])
        if len(others) > 1 and last is None and None not in others:
            message = say(
                "Only this last row leaves the cell empty. If it is a total, give --skip-row."
            )
            yield Remark(len(others), field, message, "warning")


def screen(rows: pd.DataFrame, survey: Survey, study: Path, params: Params) -> Iterator[Remark]:
    """Warnings of repeats, shared berth names and outliers."""
    yield from _within_the_file(rows, survey)
    if (existing := _existing_rows(study, params)) is not None:
        yield from _of_rows(survey, _repeats(rows, existing), say("repeat another campaign's"))
        if shared := sorted(set(berth_names(rows).dropna()) & set(berth_names(existing).dropna())):
            message = say(
                "Other campaigns have the berths {shared} too, and they count as the same berths. "
                "If they are not, add a port column."
            )
            yield _of_file(say(message, shared=listed(shared[:_MOST_NAMED])))
    yield from _outliers(rows, survey, study)
