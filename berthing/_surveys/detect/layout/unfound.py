"""Why no table was found, with a remedy that fits the sheet."""

from berthing._language.errors import BerthingError
from berthing._language.text import joined, listed, say
from berthing._surveys.detect.draft import Draft, Job
from berthing._surveys.detect.layout import likeness
from berthing._surveys.detect.layout.columns import first_layout, option_faults, score
from berthing._surveys.detect.layout.headers import is_value
from berthing._surveys.findings import finding
from berthing._surveys.open.grid import HEADER_SEARCH_ROWS, Grid, column_letter
from berthing._surveys.options import option

FOR_ALL_FILES = say("A header can be taught for all files, under `headers` in vocabulary.yaml.")
_NEEDS = {
    "size": say("size"),
    "velocity": say("velocity"),
    "draught": say("draught"),
    "dimension": say("dimension"),
}


def has_needed_values(draft: Draft, row: int) -> bool:
    cells = draft.row(row)
    return all(any(is_value(cells[i]) for i in some) for some in (draft.sizes, draft.measured))


def is_transposed(job: Job, grid: Grid) -> bool:
    """Whether the headers run down a column, with numbers beside them."""
    corner = (row[:HEADER_SEARCH_ROWS] for row in grid.rows[:HEADER_SEARCH_ROWS])
    draft = first_layout(job, Grid.of(grid.file, list(map(list, zip(*corner, strict=True)))))
    return draft is not None and any(has_needed_values(draft, row) for row in draft.body)


def no_tonnage(measure: str) -> str:
    return say(
        "{measure} is no tonnage, and no factor converts it. Add a column with each ship's DWT, "
        "GT or displacement.",
        measure=measure,
    )


def unread_speeds(draft: Draft) -> list[int]:
    free = (index for index, column in enumerate(draft.columns) if not column.field)
    return [index for index in free if likeness.is_speed(draft.words, draft.title(index))]


def _other_measure(draft: Draft) -> str | None:
    """What a table has in place of a tonnage, TEU first."""
    headers = [column.header for column in draft.columns if not column.field]
    if draft.sizes or any(likeness.size_mentioned(draft.words, header) for header in headers):
        return None
    measures = filter(None, (likeness.other_measure(draft.words, header) for header in headers))
    return min(measures, key=lambda name: name != "TEU", default=None)


def _missing_columns(job: Job, missing: list[str], speeds: list[str]) -> str:
    letters = {"velocity": speeds[0]} if len(speeds) == 1 else {}
    wanted = (f"{job.shape.needs[need][0]}={letters.get(need, 'LETTER')}" for need in missing)
    sentences = [
        say(
            "No column was recognised as the {what}. Name it with {option} (and --header-row N if "
            "the header was missed), or start from `berthing template`.",
            what=joined(map(_NEEDS.__getitem__, missing), say(" or the ")),
            option=" ".join(option("--column", one) for one in wanted),
        )
    ]
    sentences.append(FOR_ALL_FILES)
    if "size" in missing:
        sentences.append(say("If the sizes are not DWT, write gt or displacement in place of dwt."))
    if "velocity" in missing and len(speeds) == 2:
        message = say(
            "If columns {one} and {other} are the two ends of the ship, give --column bow={one} "
            "--column stern={other}, and the larger is read."
        )
        sentences.append(say(message, one=speeds[0], other=speeds[1]))
    return joined(sentences)


def no_table(job: Job, grids: list[Grid]) -> BerthingError:
    if turned := next((grid for grid in grids if is_transposed(job, grid)), None):
        message = say(
            "The table is transposed: each record is a column, and not a row. Copy it, paste it "
            "into a new workbook with Paste Special > Transpose, and save that."
        )
        return job.refusal(finding(turned, message))
    draft = max((first_layout(job, grid) for grid in grids), key=score)
    if draft is None:
        return job.refusal(finding(grids[0], _missing_columns(job, list(job.shape.needs), [])))
    if faults := [*draft.problems, *option_faults(job, [draft])]:
        return job.refusal(*faults)
    measure = _other_measure(draft)
    speeds = list(map(column_letter, unread_speeds(draft)))
    message = no_tonnage(measure) if measure else _missing_columns(job, draft.missing, speeds)
    seen = listed(column.header for column in draft.columns if column.header)
    return job.refusal(finding(draft.grid, message, draft.header_rows[:1], value=seen))
