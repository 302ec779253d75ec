"""From a file to its sheets. A text file is one sheet, under the separator that fits best."""

from pathlib import Path

from berthing._language.checks import suggest
from berthing._language.errors import refusal
from berthing._language.text import say
from berthing._surveys.finding import first_layout
from berthing._surveys.grid import MAX_BYTES, Grid, too_large
from berthing._surveys.request import Request
from berthing._surveys.text_files import TextFile
from berthing._surveys.workbooks import is_workbook, read_workbook

_NO_SCORE = (-99, 0)


def open_grids(path: Path, request: Request) -> list[Grid]:
    name, reading = request.name, request.reading
    if not path.is_file():
        raise refusal(say("There is no such file. Check the path."), name)
    if path.stat().st_size > MAX_BYTES:
        raise too_large(name, f"{path.stat().st_size >> 20:,} MB")
    content = path.read_bytes()
    if not content.strip():
        raise refusal(say("The file is empty. Save the table again."), name)
    if is_workbook(content):
        if grids := read_workbook(content, name):
            return grids
        raise refusal(say("The workbook has no worksheet. Save the table again."), name)
    if reading.sheet or reading.sheets:
        raise refusal(say("A text file has no sheets. Leave out --sheet."), name)

    def score(grid: Grid) -> tuple[int, int]:
        layout = first_layout(grid, request)
        return layout.score(request.shape) if layout else _NO_SCORE

    text = TextFile(content, name, reading.encoding)
    return [text.grid(max(text.previews(reading.delimiter), key=score).delimiter or ",")]


def sheet_named(request: Request, sheet: str | None) -> Grid:
    for grid in request.grids:
        if sheet in (None, grid.sheet):
            return grid
    hint = suggest(str(sheet), [str(grid.sheet) for grid in request.grids])
    raise refusal(say("There is no such sheet. {hint}", hint=hint), request.name, value=sheet)
