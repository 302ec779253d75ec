"""From a file to its sheets. A text file is one sheet."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from berthing._language.checks import suggest
from berthing._language.errors import refusal
from berthing._language.text import say
from berthing._surveys.open.grid import MAX_BYTES, Grid, too_large
from berthing._surveys.open.text_files import Score, read_text
from berthing._surveys.open.workbooks import is_workbook, read_workbook


def open_file(
    path: Path,
    name: str,
    encoding: str | None = None,
    delimiter: str | None = None,
    score: Score = lambda grid: (grid.width,),
) -> list[Grid]:
    """`name` is the file's name in messages. `score` chooses a separator that is not given."""
    if not path.is_file():
        raise refusal(say("There is no such file. Check the path."), name)
    if path.stat().st_size > MAX_BYTES:
        raise too_large(name, f"{path.stat().st_size >> 20:,} MB")
    content = path.read_bytes()
    if not content.strip():
        raise refusal(say("The file is empty. Save the table again."), name)
    if not is_workbook(content):
        return [read_text(content, name, encoding, delimiter, score)]
    grids = read_workbook(content, name)
    if not grids:
        raise refusal(say("The workbook has no worksheet. Save the table again."), name)
    return [replace(grid, shown_sheet=grid.sheet) for grid in grids] if grids[1:] else grids


def sheet_named(grids: Sequence[Grid], sheet: str | None) -> Grid:
    """Without a name, the first."""
    for grid in grids:
        if sheet in (None, grid.sheet):
            return grid
    if grids[0].sheet is None:
        raise refusal(say("A text file has no sheets. Leave out --sheet."), grids[0].file)
    hint = suggest(str(sheet), [str(grid.sheet) for grid in grids])
    raise refusal(say("There is no such sheet. {hint}", hint=hint), grids[0].file, value=sheet)
