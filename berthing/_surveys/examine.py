"""Read a file that has no recipe yet: open it, detect its recipe, and replay that.

The rows come from the replay alone, so they are the rows that a rebuild will give.
"""

from collections.abc import Callable, Sequence
from pathlib import Path

from berthing._language.errors import BerthingError, Problem
from berthing._language.text import say
from berthing._surveys.detect.detection import Detection, detect, open_job
from berthing._surveys.detect.draft import Job
from berthing._surveys.detect.layout.headers import field_named
from berthing._surveys.findings import has_errors
from berthing._surveys.open.grid import HEADER_SEARCH_ROWS, filled_texts
from berthing._surveys.reading import Reading
from berthing._surveys.recipe.edits import Edit
from berthing._surveys.recipe.fields import Shape
from berthing._surveys.recipe.replay import replay, require_rows
from berthing._surveys.recipe.survey import Survey
from berthing._surveys.recipe.writing import write_recipe
from berthing._surveys.words.vocabulary import Rules


def _encoding_hints(job: Job) -> list[Problem]:
    """Korean and Chinese text also decodes as cp932 or Windows-1252, but into no words."""
    grid = job.grids[0]
    if job.reading.encoding or grid.encoding not in ("cp932", "cp1252"):
        return []
    texts = [text for row in grid.rows[:HEADER_SEARCH_ROWS] for text in filled_texts(row)]
    foreign = [text for text in texts if not text.isascii()]
    if not foreign or any(field_named(job.words, text) for text in foreign):
        return []
    message = say(
        "The text was read as {encoding}, and {text!r} is no known word. If that is garbled, give "
        "--encoding: cp949 for Korean, gb18030 or big5 for Chinese.",
        encoding=grid.encoding,
        text=foreign[0][:20],
    )
    return [Problem(message, grid.file, severity="warning")]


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
    try:
        found = detect(job, edits)
    except BerthingError as error:
        raise BerthingError(error.message, [*error.problems, *_encoding_hints(job)]) from error
    recipe = write_recipe(job.grids, found.reading, shape, rules, edits)
    recipe = recipe.model_copy(update={"keep_unmeasured": keep_unmeasured})
    progress(say("reading the columns"))
    survey = replay(job.grids, recipe, shape, edits)
    survey = survey.with_problems(found.problems)
    if has_errors(survey.problems) and not job.grids[0].warning:
        survey = survey.with_problems(_encoding_hints(job))
    return require_rows(survey), found
