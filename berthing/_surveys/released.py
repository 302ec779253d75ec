"""How a source record of format 1 is read: one table, by known names, and values alone.

These rules never change, so that a stored campaign keeps its rows.
"""

import re

from berthing._language.errors import refusal
from berthing._language.text import listed, say
from berthing._surveys import vocabulary
from berthing._surveys.finding import first_layout
from berthing._surveys.grid import Cell, Grid, filled_texts, is_blank
from berthing._surveys.numbers import CellError, is_empty, narrow
from berthing._surveys.part import Part
from berthing._surveys.reasons import HEADER, NOTE, TOTAL
from berthing._surveys.request import Request
from berthing._surveys.rows import RowParts, SecondTableError, names_fields
from berthing._surveys.sheets import sheet_named
from berthing._surveys.unfound import no_table
from berthing._surveys.vocabulary import FIELDS, fold


def sheets_with_table(request: Request) -> list[Grid]:
    return [
        grid
        for grid in request.grids
        if (layout := first_layout(grid, request))
        and not layout.missing(request.shape)
        and not all(map(is_blank, grid.rows[layout.header_rows[-1] :]))
    ]


def only_part(request: Request) -> list[Part]:
    reading = request.reading
    grids = [sheet_named(request, reading.sheet)] if reading.sheet else request.grids
    found = sheets_with_table(request) if len(grids) > 1 else grids
    if len(found) > 1:
        message = say(
            "Several sheets hold a table: {names}. Name one as reading.sheet, or set "
            "format_version to 2.",
            names=listed(grid.sheet for grid in found),
        )
        raise refusal(message, request.name)
    layout = first_layout(found[0], request) if found else None
    if layout is None or (layout.missing(request.shape) and not layout.problems):
        raise no_table(request, grids)
    record = None if reading.set_aside is None else reading
    return [Part(request, found[0], layout, 1, len(found[0].rows), record)]


def _is_total(cell: Cell) -> bool:
    if not isinstance(cell, str) or len(cell) > 40 or cell.isdigit():
        return False
    label = narrow(cell).split("(")[0]
    return bool(vocabulary.TOTAL.fullmatch(fold(label)) or vocabulary.TOTAL_PHRASE.search(label))


class ReleasedSorter(RowParts):
    def reason(self, number: int) -> str | None:
        """Why a filled row is no measurement, or None. Raises where that cannot be told."""
        row = self.part.row(number)
        filled = filled_texts(row)
        if self.is_footnote(row, filled[0]):
            return NOTE
        self.require_cells(filled)
        if not self.has_numbers(row):
            if self.repeats_header(filled):
                return HEADER
            if names_fields(filled):
                raise SecondTableError(
                    say(
                        "A second, different header, so the rows below it were not read. Set "
                        "format_version to 2 in source.yaml."
                    )
                )
        if any(map(_is_total, row)) and self._is_total_row(row):
            return TOTAL
        if len(filled) == 1 and not re.match(r"\d", filled[0]):
            return NOTE
        return self.last_reason(row)

    def _is_total_row(self, row: list[Cell]) -> bool:
        layout = self.part.layout
        labels = [i for i, cell in enumerate(row[: len(layout.columns)]) if _is_total(cell)]
        fields = [layout.columns[i].field for i in labels]
        date, ship_type = layout.index_of("date"), layout.index_of("ship_type")
        if any(f in FIELDS and (FIELDS[f].kind != "text" or f == "record_no") for f in fields):
            return True
        if date is not None and not is_empty(row[date]):
            return False  # such as a berth named Total
        if self.is_incomplete(row) or (ship_type is not None and is_empty(row[ship_type])):
            return True
        if date is not None or 0 in labels or {"berth", "port", "ship_name"} & set(fields):
            raise CellError(
                say(
                    "This row may be a total or a measurement. List it in reading.skip_rows or "
                    "reading.keep_rows."
                )
            )
        return False
