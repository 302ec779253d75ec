"""A stored row as its raw file has it."""

from pathlib import Path

from berthing._config import paths
from berthing._config.files import sha256
from berthing._dataset.berthings import BERTHINGS
from berthing._dataset.campaigns import read_source, table_path
from berthing._language.errors import BerthingError
from berthing._language.text import say
from berthing._surveys.grid import as_text, column_index, column_letter
from berthing._surveys.reader import find_tables
from berthing._surveys.request import Request
from berthing._surveys.sheets import open_grids
from berthing._tables.csv_files import Row


def raw_cells(study: Path, row: Row, checksum: str) -> Row:
    """The row as the file has it, before any correction. Only from the very file that was used."""
    folder = study / paths.RAW / row["campaign"]
    try:
        source = read_source(folder)
        path = table_path(folder, source)
    except BerthingError as error:
        return {
            "cells": None,
            "file_state": say("cannot be read: {cause}", cause=error.problems[0].message),
        }
    if sha256(path) != checksum:
        return {"cells": None, "file_state": say("changed since the results were computed")}
    request = Request(row["source_file"], BERTHINGS, source.reading, (), source.format_version == 1)
    request.grids, number = open_grids(path, request), row["source_row"]
    column = column_index(str(row.get("source_cell") or "A").rstrip("0123456789"))
    grid, layout = next(
        (part.grid, part.layout)
        for part in find_tables(request)
        if number in part.body
        and row.get("source_sheet") in (None, part.grid.sheet)
        and column in (part.grid.span or [column])
    )
    cells = [
        {"cell": f"{column_letter(index)}{number}", "header": column.header, "value": as_text(cell)}
        for index, (column, cell) in enumerate(
            zip(layout.columns, grid.rows[number - 1], strict=False)
        )
        if cell != ""
    ]
    return {"file_state": say("unchanged"), "cells": cells} | (
        {"sheet": grid.sheet} if grid.sheet else {}
    )
