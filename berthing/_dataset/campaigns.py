"""A stored campaign's rows, held to its source record."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path

import pandas as pd

from berthing._config.params import Params
from berthing._dataset.berthings import Campaign, as_campaign, verified
from berthing._dataset.folders import Stored, open_folder
from berthing._dataset.replaying import replay_stored
from berthing._dataset.shape import BERTHINGS
from berthing._dataset.source import Source
from berthing._language.errors import Problem
from berthing._language.text import say
from berthing._surveys.recipe.dates import years_in
from berthing._surveys.recipe.digest import digest_of
from berthing._surveys.recipe.edits import edits_in
from berthing._surveys.recipe.model import Recipe
from berthing._surveys.recipe.replay import replay
from berthing._surveys.recipe.survey import Survey


def _named_year(
    campaign: str, source: Source, years: pd.Series, known: Mapping[str, int]
) -> dict[str, int]:
    """The text that gives the year of rows without one: the period, or else the publication."""
    if source.year or not years.hasnans:
        return {}
    period = source.period or ""
    if year := known.get(period) or max(years_in(period), default=None):
        return {period: year}
    for text in () if years.count() else (source.citation, campaign):
        if year := known.get(text) or next(reversed(years_in(text)), None):
            return {text: year}
    return {}


def with_year(campaign: Campaign, name: str) -> Campaign:
    source, years = campaign.source, campaign.rows["year"]
    named = _named_year(name, source, years, campaign.survey.recipe.words.years)
    year = source.year or next(iter(named.values()), years.max())
    return replace(campaign, rows=campaign.rows.assign(year=years.fillna(year)))


def uncorrected(survey: Survey) -> Survey:
    has_corrections = any(table.corrections for table in survey.tables)
    return replay(survey.grids, survey.recipe, BERTHINGS) if has_corrections else survey


def sealed(survey: Survey, name: str, source: Source) -> Recipe:
    """The survey's recipe as it is stored: with the campaign's year, and with its digest."""
    plain = uncorrected(survey)
    dated = zip(plain.column("date"), plain.column("year"), strict=True)
    years = pd.Series([int(date[:4]) if date else year for date, year in dated], dtype="Int64")
    words = survey.recipe.words.model_copy(update={"years": _named_year(name, source, years, {})})
    digest = digest_of(plain, source.reading.checksum)
    return survey.recipe.model_copy(update={"words": words, "digest": digest})


def _supplied(stored: Stored, survey: Survey) -> int:
    """How many rows may be read only because a correction gave them a velocity."""
    count = 0
    for table in () if survey.recipe.keep_unmeasured else survey.tables:
        empty = ("", *survey.recipe.words.empty)
        edits = [
            one for one, at in edits_in(table.region, stored.edits) if at in table.region.measured
        ]
        count += len({edit.row for edit in edits if edit.new and edit.old in empty})
    return count


def _against_record(stored: Stored, survey: Survey) -> Iterator[Problem]:
    if stored.is_changed:
        message = say(
            "The table no longer has the checksum in its source record. Restore it and write a "
            "correction. If it was sent again, move it out of the folder, restore the old one, and "
            "give the new one to `berthing add --replace`. Its checksum is now {checksum}.",
            checksum=stored.checksum,
        )
        yield Problem(message, stored.name, severity="warning")
    withdrawn = {(edit.sheet, edit.row) for edit in stored.edits if edit.withdraws}
    found = len(survey.row_numbers) + len(withdrawn)
    expected = stored.source.expected_rows or found
    if not found - _supplied(stored, survey) <= expected <= found:
        message = say(
            "The table has {found} berthings, but its source record expects {expected_rows}. "
            "Restore the rows, or update expected_rows.",
            found=found,
            expected_rows=expected,
        )
        yield Problem(message, stored.name)


def stored_survey(stored: Stored, params: Params) -> Survey:
    if recipe := stored.recipe:
        return replay_stored(stored, recipe, params.ship_types)
    from berthing._dataset.unrecorded import read_unrecorded  # it imports all of detection

    return read_unrecorded(stored, params)


def stored_campaign(stored: Stored, params: Params, survey: Survey | None = None) -> Campaign:
    """Raises where the table cannot be read. The rows are yet to be `verified`."""
    survey = survey or stored_survey(stored, params)
    survey = survey.with_problems(_against_record(stored, survey))
    return with_year(as_campaign(survey, stored.id, stored.source, params), stored.id)


def load_campaign(folder: Path, params: Params) -> Campaign:
    """One campaign alone, verified."""
    return verified([stored_campaign(open_folder(folder), params)], params)[0]
