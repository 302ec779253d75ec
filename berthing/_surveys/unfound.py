"""Why no table was found, with a remedy that fits the sheet."""

from itertools import zip_longest

from berthing._language.errors import BerthingError, Problem
from berthing._language.text import joined, listed, say
from berthing._surveys import likeness
from berthing._surveys.choices import option
from berthing._surveys.finding import first_layout
from berthing._surveys.grid import HEADER_SEARCH_ROWS, Grid, column_letter
from berthing._surveys.header_rows import is_value
from berthing._surveys.layout import Layout, unfound_columns
from berthing._surveys.problems import Finding
from berthing._surveys.reasons import NEEDS
from berthing._surveys.request import Request


def is_transposed(grid: Grid, request: Request) -> bool:
    """Whether the headers run down a column, with numbers beside them."""
    corner = (row[:HEADER_SEARCH_ROWS] for row in grid.rows[:HEADER_SEARCH_ROWS])
    turned = Grid([list(cells) for cells in zip_longest(*corner, fillvalue="")])
    layout = first_layout(turned, request)
    if layout is None or layout.missing(request.shape):
        return False
    groups = [layout.indexes(fields) for fields in request.shape.needs.values()]
    below = turned.rows[layout.header_rows[-1] :]
    return any(all(any(is_value(row[i]) for i in group) for group in groups) for row in below)


def no_tonnage(measure: str) -> str:
    return say(
        "{measure} is no tonnage, and no factor converts it. Add a column with each ship's DWT, "
        "GT or displacement.",
        measure=measure,
    )


def _missing_columns(request: Request, layout: Layout | None) -> str:
    shape = request.shape
    missing = layout.missing(shape) if layout else list(shape.needs)
    headers = {
        i: one.header for i, one in enumerate(layout.columns if layout else ()) if not one.field
    }
    measures = sorted(
        filter(None, map(likeness.other_measure, headers.values())), key=lambda name: name != "TEU"
    )
    if (
        "size" in missing
        and measures
        and not any(likeness.size_mentioned(one) for one in headers.values())
    ):
        return no_tonnage(measures[0])
    speeds = [column_letter(i) for i, header in headers.items() if likeness.is_speed((header,))]
    letters = {"velocity": speeds[0]} if len(speeds) == 1 else {}
    message = say(
        "No column was recognised as the {what}. Name it with {option} (and --header-row N if the "
        "header was missed), or start from `berthing template`.",
        what=joined((NEEDS[need] for need in missing), say(" or the ")),
        option=" ".join(
            option("--column", f"{shape.needs[need][0]}={letters.get(need, 'LETTER')}")
            for need in missing
        ),
    )
    kinds = say("If the sizes are not DWT, write gt or displacement in place of dwt.")
    ends = ""
    if "velocity" in missing and len(speeds) == 2:
        ends = say(
            "If columns {one} and {other} are the two ends of the ship, give --column bow={one} "
            "--column stern={other}, and the larger is read.",
            one=speeds[0],
            other=speeds[1],
        )
    return joined([message, kinds if "size" in missing else "", ends])


def no_table(request: Request, grids: list[Grid]) -> BerthingError:
    layouts = [(grid, first_layout(grid, request)) for grid in grids]
    grid, layout = max(layouts, key=lambda one: one[1].score(request.shape) if one[1] else (-99, 0))
    row = layout.header_rows[0] if layout else None
    seen = listed(column.header for column in layout.columns if column.header) if layout else None
    problems: list[Problem] = []
    if turned := [one for one in grids if is_transposed(one, request)]:
        grid, row, seen = turned[0], None, None
        message = say(
            "The table is transposed: each record is a column, and not a row. Copy it, paste it "
            "into a new workbook with Paste Special > Transpose, and save that."
        )
    else:
        message = _missing_columns(request, layout)
        problems = layout.problems + unfound_columns([layout], request.reading) if layout else []
    return request.refusal(
        problems or [Finding(message, row=row, value=seen, sheet=request.sheet_of(grid))]
    )
