"""Read a file that has no recipe yet: open it, detect its recipe, and replay that.

The rows come from the replay alone, so they are the rows that a rebuild will give.
"""

from collections.abc import Callable, Sequence
from pathlib import Path

from berthing._language.text import say
from berthing._surveys.detect.detection import Detection, detect, open_job
from berthing._surveys.reading import Reading
from berthing._surveys.recipe.edits import Edit
from berthing._surveys.recipe.fields import Shape
from berthing._surveys.recipe.replay import replay, require_rows
from berthing._surveys.recipe.survey import Survey
from berthing._surveys.recipe.writing import write_recipe
from berthing._surveys.words.vocabulary import Rules


def examine(
    path: Path,
    shape: Shape,
    reading: Reading,
    rules: Rules,
    *,
    name: str | None = None,
    edits: Sequence[Edit] = (),
    keep_unmeasured: bool = False,
    progress: Callable[[str], None] = lambda step: None,
) -> tuple[Survey, Detection]:
    """Raises if there is no usable table. Faults and doubts are among the survey's `problems`."""
    progress(say("opening the file"))
    job = open_job(path, name or str(path), shape, reading, rules)
    progress(say("sorting the rows"))
    found = detect(job, edits)
    recipe = write_recipe(job.grids, found.reading, shape, rules, edits)
    recipe = recipe.model_copy(update={"keep_unmeasured": keep_unmeasured})
    progress(say("reading the columns"))
    survey = replay(job.grids, recipe, shape, edits)
    return require_rows(survey.with_problems(found.problems)), found
