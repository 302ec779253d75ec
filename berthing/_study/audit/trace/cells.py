"""A stored row as its raw file has it."""

from pathlib import Path

from berthing._config import paths
from berthing._config.params import load_params
from berthing._dataset.campaigns import stored_survey
from berthing._dataset.folders import Stored, open_folder
from berthing._dataset.shape import BERTHINGS
from berthing._language.errors import BerthingError
from berthing._language.text import say
from berthing._surveys.open.files import open_file
from berthing._surveys.open.grid import as_text, column_index, column_letter
from berthing._surveys.recipe.region import Region
from berthing._surveys.recipe.replay import regions_of
from berthing._tables.csv_files import Row


def _regions(study: Path, stored: Stored) -> list[Region]:
    if recipe := stored.recipe:
        grids = open_file(stored.path, stored.name, recipe.encoding, recipe.delimiter)
        return regions_of(grids, recipe, BERTHINGS)
    return [table.region for table in stored_survey(stored, load_params(study)).tables]


def _cells(regions: list[Region], row: Row) -> Row:
    number = row["source_row"]
    column = column_index(str(row.get("source_cell") or "A").rstrip("0123456789"))
    fitting = [
        region
        for region in regions
        if number in region.extent
        and row.get("source_sheet") in (None, region.grid.sheet)
        and region.grid.holds(column)
    ]
    if len(fitting) != 1:  # results that withheld their sheets' names fit several
        return {"cells": None, "file_state": say("changed since the results were computed")}
    (region,) = fitting
    cells = [
        {"cell": f"{column_letter(at)}{number}", "header": region.title(at), "value": as_text(cell)}
        for at, cell in enumerate(region.grid.rows[number - 1])
        if cell != ""
    ]
    sheet = {"sheet": region.grid.sheet} if region.grid.sheet else {}
    return {"file_state": say("unchanged"), "cells": cells} | sheet


def raw_cells(study: Path, row: Row, checksum: str) -> Row:
    """The row as the file has it, before any correction. Only from the very file that was used."""
    try:
        stored = open_folder(study / paths.RAW / row["campaign"])
        return _cells(_regions(study, stored) if stored.checksum == checksum else [], row)
    except BerthingError as error:
        state = say("cannot be read: {cause}", cause=error.problems[0].message)
        return {"cells": None, "file_state": state}
