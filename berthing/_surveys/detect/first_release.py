"""How release 0.1.0 found a table: on one sheet, by known names, and from its values alone.

This serves the campaigns of format 1 that have not recorded all of that. Its rules never change.
"""

import re
from dataclasses import replace

from berthing._language.errors import Problem
from berthing._language.text import listed, say
from berthing._surveys.detect.draft import Draft, Job
from berthing._surveys.detect.layout.columns import first_layout, lay_out
from berthing._surveys.detect.layout.headers import field_named
from berthing._surveys.detect.layout.sheets import Choice
from berthing._surveys.detect.layout.unfound import no_table
from berthing._surveys.detect.rows.labels import is_total
from berthing._surveys.detect.rows.sorting import Sorter
from berthing._surveys.open.files import sheet_named
from berthing._surveys.open.grid import Cell, Grid, column_letter, filled_texts, is_blank
from berthing._surveys.reading import Reading
from berthing._surveys.recipe.fields import UNITS
from berthing._surveys.recipe.numbers import CellError, has_digit, narrow
from berthing._surveys.recipe.row_lists import HEADER, NOTE, TOTAL, from_ranges


def _sheets_with_table(job: Job) -> list[Grid]:
    drafts = filter(None, (first_layout(job, grid) for grid in job.grids))
    complete = (draft for draft in drafts if not draft.missing)
    return [one.grid for one in complete if not all(is_blank(one.row(row)) for row in one.body)]


def only_table(job: Job) -> Choice:
    grids = [sheet_named(job.grids, job.reading.sheet)] if job.reading.sheet else job.grids
    found = _sheets_with_table(job) if len(grids) > 1 else grids
    if len(found) > 1:
        message = say(
            "Several sheets hold a table: {names}. Name one as reading.sheet, or set "
            "format_version to 3.",
            names=listed(grid.sheet for grid in found),
        )
        raise job.refusal(Problem(message))
    draft = first_layout(job, found[0]) if found else None
    if draft is None or draft.missing:
        raise no_table(job, grids)
    return Choice([draft])


class FirstSorter(Sorter):
    def __init__(self, draft: Draft) -> None:
        super().__init__(draft)
        aside = (draft.reading.set_aside or {}).items()
        self.recorded = {row: reason for reason, rows in aside for row in from_ranges(rows)}

    def reason(self, number: int) -> str | None:
        if self.draft.reading.set_aside is not None:
            return self.recorded.get(number)
        row = self.draft.row(number)
        filled = filled_texts(row)
        is_alone = len(filled) == 1
        if self.is_footnote(row, filled[0]):
            return NOTE
        if is_alone:
            self.require_cells(filled[0])
        if not any(has_digit(row[index]) for index in self.draft.needed) and self._is_header(
            filled
        ):
            return HEADER
        if self._is_total(row):
            return TOTAL
        return NOTE if is_alone and not re.match(r"\d", filled[0]) else self.last_reason(number)

    def _is_header(self, filled: list[str]) -> bool:
        if self.repeats_header(filled):
            return True
        if sum(field_named(self.words, text) is not None for text in filled) >= 2:
            raise CellError(
                say("A second, different header. Set format_version to 3 in source.yaml.")
            )
        return False

    def _is_label(self, cell: Cell) -> bool:
        if not isinstance(cell, str) or len(cell) > 40 or cell.isdigit():
            return False
        label = narrow(cell).split("(")[0]
        return is_total(self.words, label) or bool(self.words.pattern("total_phrase").search(label))

    def _is_typed(self, name: str | None) -> bool:
        kind = self.draft.shape.field(name).kind
        return kind in (*UNITS, "date", "choice") or name in ("ship_type", "record_no")

    def _is_total(self, row: list[Cell]) -> bool:
        draft = self.draft
        if not (labels := [index for index, cell in enumerate(row) if self._is_label(cell)]):
            return False
        fields = set(map(draft.field_at, labels))
        dates = draft.indexes(["date"])
        if any(map(self._is_typed, fields)):
            return True
        if not self.lacks(row, dates):
            return False  # such as a berth named Total
        groups = filter(None, (draft.sizes, draft.measured, draft.indexes(["ship_type"])))
        if any(self.lacks(row, group) for group in groups):
            return True
        if dates or 0 in labels or {"berth", "port", "ship_name"} & fields:
            message = say(
                "This row may be a total or a measurement. List it in reading.skip_rows or "
                "reading.keep_rows."
            )
            raise CellError(message)
        return False


def options_behind(job: Job) -> Reading:
    """A record of format 1 holds what was chosen and what was detected alike. This parts them."""
    stored = job.reading
    blank = replace(job, reading=Reading())
    grid = sheet_named(job.grids, stored.sheet)
    detected = lay_out(blank, grid, sorted(stored.header_rows or [1]))
    found = {column_letter(index): column.field for index, column in enumerate(detected.columns)}
    # Of twin columns one was chosen, so then every column is named.
    chosen = {
        letter: column.field
        for letter, column in (stored.columns or {}).items()
        if column.field != found.get(letter) or (detected.problems and column.field)
    }
    return stored.without_findings().changed(
        map_columns={field: letter for letter, field in chosen.items() if field},
        keep_as_text=[letter for letter, field in chosen.items() if not field],
        sheet=stored.sheet if len(_sheets_with_table(blank)) > 1 else None,
    )
