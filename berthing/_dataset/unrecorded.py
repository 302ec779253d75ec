"""A recipe for a campaign that has none: one of format 1 or 2, or a folder that was made by hand.

This is the only way from a stage to detection, and `berthing repro` records what it gives.
"""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace

from berthing._config import paths
from berthing._config.params import Params
from berthing._dataset.folders import Stored
from berthing._dataset.own_words import study_rules
from berthing._dataset.processed import read_measurements
from berthing._dataset.replaying import given_way, names_that_gave_way, require_headers
from berthing._dataset.shape import BERTHINGS
from berthing._language.errors import BerthingError, Problem, refusal
from berthing._language.text import listed, say
from berthing._surveys.detect.detection import detect, open_job
from berthing._surveys.findings import has_errors
from berthing._surveys.recipe.replay import replay, require_rows
from berthing._surveys.recipe.survey import Survey
from berthing._surveys.recipe.writing import write_recipe
from berthing._surveys.words.vocabulary import Rules, vocabulary

# By the format of source.yaml. Release 0.2.0 also read format 1, and knew more units.
_RELEASES: dict[int, tuple[str | None, ...]] = {1: ("0.1.0", "0.2.0"), 2: ("0.2.0",), 3: (None,)}


@dataclass(frozen=True)
class Terms:
    """A release's words, and the ship types that the study had then, if that is known."""

    words: str | None
    ship_types: list[str] | None

    def rules(self, stored: Stored, today: Rules) -> Rules:
        later = [name for name in today.ship_types if name not in (self.ship_types or ())]
        sure = later if self.ship_types is None else ()
        if self.words is None:
            return replace(today, later_types=later, sure_types=sure)
        version = stored.source.format_version
        return Rules(today.ship_types, vocabulary(self.words), version, later, sure)


def possible_terms(
    stored: Stored, today: Collection[str], last_built: list[str] | None = None
) -> Iterator[Terms]:
    """The likeliest first. `last_built` are the ship types of results that hold the campaign."""
    known = [last_built, None] if last_built else [None]
    if stored.kept:
        yield Terms(stored.kept.words, stored.kept.ship_types)
        known = [stored.kept.ship_types]
    for release in _RELEASES[stored.source.format_version]:
        for ship_types in known:
            yield Terms(release, ship_types or (None if release else list(today)))


def _is_complete(stored: Stored) -> bool:
    """Row numbers that were recorded for other bytes could hide a measurement."""
    return stored.source.reading.is_complete and not stored.is_changed


def read_by(stored: Stored, rules: Rules) -> Survey:
    """What the source record leaves open is detected."""
    reading, edits = stored.source.reading, stored.edits
    reading = reading.changed(set_aside=None) if stored.is_changed else reading
    job = open_job(stored.path, stored.name, BERTHINGS, reading, rules)
    names_its_sheet = reading.sheet or len(job.grids) == 1 or rules.format > 1
    found = None if _is_complete(stored) and names_its_sheet else detect(job, edits)
    reading = found.reading if found else reading
    recipe = write_recipe(job.grids, reading, BERTHINGS, rules, edits, is_stored=not found)
    recipe = recipe.model_copy(update={"keep_unmeasured": bool(stored.source.note864_summary)})
    if not (found or stored.source.sha256):
        require_headers(job.grids, recipe)
    survey = replay(job.grids, recipe, BERTHINGS, edits)
    return require_rows(survey.with_problems(found.problems if found else ()))


def _require_last_types(stored: Stored, survey: Survey, rules: Rules) -> None:
    """Only the last results tell whether a name that gave way had meant the study's own type.

    A stage's rows must not depend on earlier results, so it stops and leaves that to `repro`.
    """
    lost = {spelt for _, _, spelt in given_way(survey.recipe, rules, stored)}
    if not lost or not (stored.study / paths.MEASUREMENTS_CSV).is_file():
        return
    rows = read_measurements(stored.study)
    if kept := lost & set(rows["ship_type"][rows["campaign"] == stored.id]):
        message = say(
            "The last results have rows of the type {types} here, which its release's words alone "
            "do not give. Run `berthing repro`, which records the campaign's recipe from them."
        )
        raise refusal(say(message, types=listed(sorted(kept))), stored.name)


def read_unrecorded(stored: Stored, params: Params) -> Survey:
    """By the first terms under which the table has no error, or else by the last."""
    today = study_rules(params)
    *earlier, last = (one.rules(stored, today) for one in possible_terms(stored, today.ship_types))
    for rules in (*earlier, last):
        try:
            survey = read_by(stored, rules)
        except BerthingError:
            if rules is last:
                raise
            continue
        if not has_errors(survey.problems):
            break
    warnings = names_that_gave_way(survey.recipe, rules, stored)
    _require_last_types(stored, survey, rules)
    if rules.format > 2 or not _is_complete(stored):
        message = say(
            "The campaign has no recipe, so how to read its table was detected again. Run "
            "`berthing repro`, which records the recipe in {file}, and commit that.",
            file=stored.recipe_file,
        )
        warnings.append(Problem(message, stored.name, severity="warning"))
    return survey.with_problems(warnings)
