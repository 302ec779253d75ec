"""Warnings about a new campaign that only the existing data can raise."""

from collections.abc import Collection, Iterator
from contextlib import suppress
from pathlib import Path

import numpy as np
import pandas as pd

from berthing._config.params import Params
from berthing._dataset import overlaps
from berthing._dataset.berth_names import berth_names
from berthing._dataset.berthings import velocity_field
from berthing._dataset.campaigns import stored_campaign
from berthing._dataset.folders import campaign_folders, open_folder
from berthing._dataset.processed import read_measurements
from berthing._language.errors import BerthingError, a_few
from berthing._language.text import say
from berthing._model.left_out import rows_left_out
from berthing._model.loading import load_model
from berthing._surveys.recipe.survey import Remark, Survey
from berthing._tables.results import read_table

_OUTLIER_DEVIATIONS = 3.5
_SUSPECT_RATIO = 4  # between a campaign's median and the fits'; a wrong unit gives 10 or more
COMPARED = [*overlaps.COMPARED, "direction"]


def _processed(study: Path, params: Params) -> dict[tuple[str, str], pd.DataFrame]:
    """By a campaign's id and its table's checksum. Withheld berths or dates would hide a repeat."""
    with suppress(BerthingError):
        if not params.publish.withhold:
            rows, tables = read_measurements(study), read_table("campaigns", study)
            built = zip(tables["campaign"].astype(str), tables["sha256"], strict=True)
            return {key: rows[rows["campaign"] == key[0]] for key in built}
    return {}


def existing_rows(study: Path, params: Params, without: Collection[str]) -> list[pd.DataFrame]:
    """The processed rows, and those of a campaign that was added or replaced since the last run."""
    folders, processed = campaign_folders(study), _processed(study, params)
    frames = []
    for name in sorted(folders.keys() - {*without, *params.exclude_campaigns}):
        with suppress(BerthingError):  # the pipeline reports a broken campaign
            stored = open_folder(folders[name])
            rows = processed.get((name, stored.checksum))
            frames.append(
                (stored_campaign(stored, params).rows if rows is None else rows)[COMPARED]
            )
    return frames


def _of_file(message: str) -> Remark:
    return Remark(None, "", message, "warning")


def _of_row(survey: Survey, position: int, message: str) -> Remark:
    return Remark(position, velocity_field(survey, position), message, "warning")


def _repeats(rows: pd.DataFrame, survey: Survey, existing: pd.DataFrame) -> Iterator[Remark]:
    found = overlaps.repeats(overlaps.keyed(rows), overlaps.keyed(existing))
    message = say("The row repeats {each}. If it is the same berthing, give --skip-row.")
    for position, other in found["id"].items():
        yield _of_row(survey, position, say(message, each=other))
    for other, count in found["campaign"].value_counts().items():
        if 2 * count > len(rows) > 2:
            message = say(
                "Most rows are those of {other}. If this file is its correction, give `berthing "
                "add` --campaign {other} --replace."
            )
            yield _of_file(say(message, other=other))


def _shared_berths(rows: pd.DataFrame, existing: pd.DataFrame) -> Iterator[Remark]:
    own = set().union(*overlaps.berths_without_port(rows).values())
    if message := overlaps.shared_berths(own, overlaps.berths_without_port(existing)):
        yield _of_file(message)
    ours, theirs = (
        set(berth_names(one.dropna(subset="port")).dropna()) for one in (rows, existing)
    )
    if shared := sorted(ours & theirs):
        message = say(
            "Other campaigns have the berths {shared} too, and they count as the same berths."
        )
        yield _of_file(say(message, shared=a_few(shared, 20)))


def _left_out(rows: pd.DataFrame, existing: pd.DataFrame, params: Params) -> Iterator[Remark]:
    """Stored rows that the new ones push out of a fit are a matter of the whole file."""
    for one in rows_left_out(rows, existing, params):
        own = rows.index[rows["id"].isin(one.ids)]
        for position in own if len(own) else [None]:
            yield Remark(position, "", one.message, "warning")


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
    message = say("An outlier: {each} standard deviations from the fit. Check it.")
    for position, deviation in deviations[deviations.abs() > _OUTLIER_DEVIATIONS].items():
        yield _of_row(survey, position, say(message, each=format(deviation, "+.1f")))
    if abs(residuals.median()) > np.log(_SUSPECT_RATIO):
        message = say("The velocities are typically {ratio:.2g} times the fit's. Check the unit.")
        yield _of_file(say(message, ratio=np.exp(residuals.median())))


def _within_the_file(rows: pd.DataFrame, survey: Survey) -> Iterator[Remark]:
    own = overlaps.keyed(rows).drop(columns="id")
    twice = own.index[own.duplicated() & own["date"].notna()]
    message = say(
        "An earlier row has the same date, berth, ship and velocity. Check that both are real."
    )
    yield from (_of_row(survey, position, message) for position in twice)
    for field in ("date", "record_no", "berth", "ship_type"):
        *others, last = survey.values.get(field, [None])
        if len(others) > 1 and last is None and None not in others:
            message = say(
                "Only this last row leaves the cell empty. If it is a total, give --skip-row."
            )
            yield Remark(len(others), field, message, "warning")


def screen(
    rows: pd.DataFrame, survey: Survey, others: list[pd.DataFrame], study: Path, params: Params
) -> Iterator[Remark]:
    """Warnings of repeats, shared berth names, outliers, and rows that the selection leaves out."""
    existing = pd.concat(others or [rows[COMPARED][:0]], ignore_index=True)
    yield from _within_the_file(rows, survey)
    yield from _repeats(rows, survey, existing)
    yield from _shared_berths(rows, existing)
    yield from _outliers(rows, survey, study)
    yield from _left_out(rows, existing, params)
