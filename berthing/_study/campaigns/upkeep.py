"""What `berthing repro` does for the campaigns, around the pipeline.

A study whose campaigns all have their recipes pays for none of the imports that this needs.
"""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from berthing._config import paths
from berthing._config.files import read_json
from berthing._config.params import Params, load_params
from berthing._dataset.folders import Stored, campaign_folders, open_folder
from berthing._dataset.source import Source
from berthing._language.console import tell, warn
from berthing._language.errors import BerthingError, Problem, placed_lines
from berthing._language.text import Text, say


def _opened(study: Path) -> tuple[list[Stored], Params | None]:
    """The pipeline reports whatever cannot be read."""
    campaigns = []
    for folder in campaign_folders(study).values():
        with suppress(BerthingError):
            campaigns.append(open_folder(folder))
    try:
        return campaigns, load_params(study)
    except BerthingError:
        return [], None


def _remove_unused(study: Path, campaigns: list[Stored]) -> None:
    needed = campaign_folders(study).keys() - {one.id for one in campaigns if one.source.recipe}
    for file in (study / paths.RECIPES).glob("*.yaml"):
        if file.stem not in needed:
            file.unlink()


@contextmanager
def recording_recipes(study: Path) -> Iterator[None]:
    """Around an upgrade. The recipes are made before it, and written only if it is not refused."""
    campaigns, params = _opened(study)
    lacking = [stored for stored in campaigns if stored.recipe is None]
    if params and lacking:
        from berthing._study.campaigns.recording import plan_recording

        recording = plan_recording(study, lacking, params)
        yield
        recording.write(study)
        if count := len(recording.files):
            tell(
                say(
                    "Recorded the recipes of {count} campaigns in data/recipes. Commit them.",
                    count=count,
                )
            )
        for warning in recording.warnings:
            warn(warning.placed())
    else:
        yield
    _remove_unused(study, campaigns)


def second_looks(campaigns: list[Stored], params: Params) -> list[Problem]:
    is_due = (
        one for one in campaigns if one.source.format_version < Source.NEWEST or one.is_changed
    )
    if not (due := [one for one in is_due if one.id not in params.exclude_campaigns]):
        return []
    from berthing._study.campaigns.second_look import second_look

    return [problem for stored in due for problem in second_look(stored, params)]


def _overlaps(study: Path) -> list[str]:
    """As the last build found them, so that a run with nothing to do says them too."""
    try:
        found = read_json(study / paths.VALIDATED_RECORDS).get("overlaps", ())
    except BerthingError:
        return []
    return [Text.of(one["en"], one["ja"], {}) for one in found]


def campaign_warnings(study: Path) -> list[str]:
    campaigns, params = _opened(study)
    return _overlaps(study) + placed_lines(second_looks(campaigns, params) if params else [])
