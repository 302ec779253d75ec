"""From a file to the one sheet, or the one separator, that holds the table."""

from pathlib import Path

from berthing._intake.grid import MAX_BYTES, Grid, too_large
from berthing._intake.layout import Layout, Shape, find_layout
from berthing._intake.reading import Reading
from berthing._intake.text_files import TextFile
from berthing._intake.workbooks import is_workbook, read_workbook
from berthing._words.checks import suggest
from berthing._words.errors import BerthingError, refusal
from berthing._words.text import say

_NO_SCORE = (-99, 0)


def open_sheet(path: Path, name: str, shape: Shape, reading: Reading) -> tuple[Grid, Layout]:
    if not path.is_file():
        raise refusal(say("There is no such file. Check the path."), name)
    if path.stat().st_size > MAX_BYTES:
        raise too_large(name, f"{path.stat().st_size >> 20:,} MB")
    content = path.read_bytes()
    if not content.strip():
        raise refusal(say("The file is empty. Save the table again."), name)

    def score(grid: Grid) -> tuple[int, int]:
        layout = find_layout(grid, shape, reading)
        return layout.score(shape) if layout else _NO_SCORE

    if is_workbook(content):
        grids = _candidate_sheets(read_workbook(content, name), name, shape, reading)
        grid = max(grids, key=score)
    elif reading.sheet:
        raise refusal(say("A text file has no sheets. Leave out --sheet."), name)
    else:
        text = TextFile(content, name, reading.encoding)
        grid = text.grid(max(text.previews(reading.delimiter), key=score).delimiter or ",")

    layout = find_layout(grid, shape, reading)
    if layout is None or (layout.missing(shape) and not layout.problems):
        raise _no_header(name, shape, layout)
    return grid, layout


def _candidate_sheets(grids: list[Grid], name: str, shape: Shape, reading: Reading) -> list[Grid]:
    if not grids:
        raise refusal(say("The workbook has no worksheet. Save the table again."), name)
    if reading.sheet is not None:
        named = [grid for grid in grids if grid.sheet == reading.sheet]
        if not named:
            hint = suggest(reading.sheet, [str(grid.sheet) for grid in grids])
            raise refusal(
                say("There is no such sheet. {hint}", hint=hint), name, value=reading.sheet
            )
        return named
    with_table = [
        grid
        for grid in grids
        if (layout := find_layout(grid, shape, reading))
        and not layout.missing(shape)
        and any(cell != "" for row in grid.rows[layout.header_rows[-1] :] for cell in row)
    ]
    if len(with_table) > 1:
        names = ", ".join(str(grid.sheet) for grid in with_table)
        raise refusal(
            say("Several sheets hold a table: {names}. Choose one with --sheet.", names=names), name
        )
    return with_table or grids


def _no_header(name: str, shape: Shape, layout: Layout | None) -> BerthingError:
    missing = layout.missing(shape) if layout else list(shape.needs)
    option = " ".join(f"--column {shape.needs[need][0]}=LETTER" for need in missing)
    seen = ", ".join(column.header for column in layout.columns if column.header) if layout else ""
    return refusal(
        say(
            "No column was recognised as the {join}. Name it with {option} (and --header-row N if "
            "the header was missed), or start from `berthing template`.",
            join=" or the ".join(missing),
            option=option,
        ),
        name,
        layout.header_rows[0] if layout else None,
        value=seen,
    )
