"""What today's `check` would ask about a campaign of an earlier format, or a changed table."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from berthing._config.params import Params
from berthing._dataset.campaigns import stored_survey
from berthing._dataset.folders import Stored
from berthing._dataset.own_words import study_rules
from berthing._dataset.shape import BERTHINGS
from berthing._language.errors import BerthingError, Problem
from berthing._language.text import joined, say
from berthing._surveys.detect.draft import Job
from berthing._surveys.detect.first_release import options_behind
from berthing._surveys.examine import examine
from berthing._surveys.findings import Finding, doubt_of, has_errors
from berthing._surveys.options import EARLIER_READING
from berthing._surveys.reading import Reading
from berthing._surveys.recipe.fields import SIZE_FIELDS, VELOCITY_FIELDS
from berthing._surveys.recipe.survey import Survey
from berthing._surveys.words.vocabulary import Rules, vocabulary


def recorded_options(stored: Stored, survey: Survey, params: Params) -> Reading:
    """Formats 1 and 2 stored what was detected among the options. Its places are left out."""
    reading = stored.source.reading
    if reading.is_complete and stored.source.format_version == 1:
        rules = Rules(params.ship_types, vocabulary("0.1.0"), format=1)
        reading = options_behind(Job(survey.grids, BERTHINGS, reading, rules))
    elif reading.is_complete:
        is_single = len(reading.tables) == 1
        has_one_sheet = len({table.sheet for table in reading.tables}) == 1
        kept = ["sheet", "header_rows"] if is_single else ["sheet"] if has_one_sheet else []
        reading = reading.without_findings(*kept)
    return reading


def _options(stored: Stored, survey: Survey, params: Params) -> Reading:
    """A ship type keeps the names that it had."""
    reading = recorded_options(stored, survey, params)
    names = survey.recipe.words.values.get("ship_type", {}) | reading.ship_type_names
    default = survey.recipe.defaults.get("ship_type")
    # In format 1 an accepted doubt changed no row, and must not come back as a mere difference.
    accept = reading.accept if stored.source.format_version > 1 else []
    return reading.changed(ship_type_names=names, ship_type=default, accept=accept)


def _measured(survey: Survey) -> list[Any]:
    names = (*SIZE_FIELDS, *VELOCITY_FIELDS, "ship_type", "berth")
    return [survey.row_numbers, *map(survey.values.get, names)]


def _differs(now: Survey, then: Survey) -> bool:
    """A lone title that names the one berth or type changes no row's place among the others."""
    pairs = zip(_measured(now), _measured(then), strict=True)
    return any(new != old and (old or len(set(new or ())) > 1) for new, old in pairs)


def _doubts(stored: Stored, then: Survey, params: Params) -> list[Problem]:
    options = _options(stored, then, params)
    try:
        rules = study_rules(params, stored.study)
        now, _ = examine(
            stored.path,
            BERTHINGS,
            options,
            rules,
            name=stored.name,
            edits=stored.edits,
            keep_unmeasured=then.recipe.keep_unmeasured,
        )
    except BerthingError as error:
        return [
            Finding(one.message, stored.name, one.row, one.column, doubt=EARLIER_READING)
            for one in error.problems
        ]
    if (doubts := list(filter(doubt_of, now.problems))) or not _differs(now, then):
        return doubts
    message = say(
        "`berthing check` now reads this file otherwise: {now} berthings against the stored "
        "{then}, with other values, berths or types.",
        now=len(now.row_numbers),
        then=len(then.row_numbers),
    )
    return [Finding(message, stored.name, doubt=EARLIER_READING)]


def second_look(stored: Stored, params: Params) -> Iterator[Problem]:
    """Warnings only. The pipeline reports a campaign that cannot be read."""
    try:
        survey = stored_survey(stored, params)
    except BerthingError:
        return
    lead = say(
        "The stored rows are unchanged, but the file raises a doubt when it is checked today:"
    )
    if stored.is_changed:
        lead = say(
            "The changed table was read by its recipe, but raises a doubt when it is checked:"
        )
    remedy = say(
        "To act on it, give the campaign's own table to `berthing add --replace`, with the option. "
        "To keep the stored rows, list {kind} under reading.accept in source.yaml."
    )
    for one in [] if has_errors(survey.problems) else _doubts(stored, survey, params):
        if doubt_of(one) not in stored.source.reading.accept:
            message = joined([lead, one.message, say(remedy, kind=doubt_of(one))])
            yield replace(one, severity="warning", message=message)
