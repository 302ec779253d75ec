"""Record in data/recipes how each campaign without a recipe of its own is read."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from berthing._config import paths
from berthing._config.files import write_file
from berthing._config.params import Params
from berthing._config.records import to_yaml
from berthing._dataset.berthings import Campaign, verified
from berthing._dataset.campaigns import sealed, stored_campaign
from berthing._dataset.folders import Stored, kept_recipe_path
from berthing._dataset.own_words import study_rules
from berthing._dataset.replaying import names_that_gave_way
from berthing._dataset.source import KeptRecipe
from berthing._dataset.unrecorded import Terms, possible_terms, read_by
from berthing._language.errors import BerthingError, Problem, raise_on_errors
from berthing._language.text import say
from berthing._provenance.state import some_of
from berthing._study.campaigns.last_results import Witness, witnesses
from berthing._surveys.findings import doubts_as_warnings, has_errors
from berthing._surveys.options import LAST_RESULTS
from berthing._surveys.words.vocabulary import Rules


@dataclass(frozen=True)
class Recording:
    """The text of each new file by its path in the study, and what the user should know."""

    files: dict[Path, str]
    warnings: list[Problem]

    def write(self, study: Path) -> None:
        for path, text in self.files.items():
            write_file(study / path, text)


def _readings(
    stored: Stored, params: Params, today: Rules, witness: Witness | None
) -> Iterator[tuple[Terms, Campaign]]:
    """Those without a fault. A doubt is none where the last results show what was read."""
    for terms in possible_terms(stored, params.ship_types, witness.ship_types if witness else None):
        with suppress(BerthingError):
            survey = read_by(stored, terms.rules(stored, today))
            (campaign,) = verified([stored_campaign(stored, params, survey)], params)
            problems = campaign.survey.problems
            if not has_errors(doubts_as_warnings(problems) if witness else problems):
                yield terms, campaign


def _other_rows(stored: Stored, ids: list[str]) -> Problem:
    message = say(
        "The table is unchanged since the last results, but these rows are now read otherwise: "
        "{ids}. Undo any change to source.yaml, or give --keep-code. If the new rows are meant, "
        "list {kind} under reading.accept in source.yaml.",
        ids=some_of(ids),
        kind=LAST_RESULTS,
    )
    return Problem(message, stored.name)


def _chosen(
    stored: Stored, params: Params, today: Rules, witness: Witness | None
) -> tuple[Terms, Campaign] | Problem | None:
    """The first reading that the last results bear out. The pipeline reports a broken campaign."""
    fault = None
    for terms, campaign in _readings(stored, params, today, witness):
        if not (ids := witness.differing(stored, campaign) if witness else []):
            return terms, campaign
        fault = fault or _other_rows(stored, ids)
    return fault


def _text(stored: Stored, terms: Terms, campaign: Campaign) -> str:
    made_from = {"sha256": stored.checksum, "source_format": stored.source.format_version}
    recipe = sealed(campaign.survey, stored.id, stored.source)
    kept = KeptRecipe.model_validate(made_from | vars(terms) | {"recipe": recipe})
    record = {"format_version": KeptRecipe.NEWEST} | kept.model_dump(exclude_defaults=True)
    return to_yaml(record, compact=True)


def plan_recording(study: Path, lacking: list[Stored], params: Params) -> Recording:
    """Raises if a campaign of an earlier release would not keep the rows of the last results."""
    seen = witnesses(study) if (study / paths.MEASUREMENTS_CSV).is_file() else {}
    today = study_rules(params, study)
    files: dict[Path, str] = {}
    problems: list[Problem] = []
    for stored in lacking:
        is_first = stored.kept is None and stored.source.format_version < 3
        is_held = is_first and LAST_RESULTS not in stored.source.reading.accept
        witness = seen.get((stored.id, stored.checksum)) if is_held else None
        found = _chosen(stored, params, today, witness)
        if isinstance(found, Problem):
            problems.append(found)
        elif found:
            terms, campaign = found
            files[kept_recipe_path(stored.id)] = _text(stored, terms, campaign)
            rules = terms.rules(stored, today)
            problems += (
                [] if witness else names_that_gave_way(campaign.survey.recipe, rules, stored)
            )
    raise_on_errors(problems, say("Nothing was changed."))
    return Recording(files, problems)
