"""Changes to a grid in memory: merged cells filled, and recorded corrections applied."""

from collections.abc import Sequence
from dataclasses import dataclass

from berthing._intake.grid import Cell, Grid, as_text, column_letter
from berthing._intake.layout import Layout
from berthing._intake.numbers import CellError, narrow, parse_number
from berthing._intake.rows import is_empty
from berthing._intake.vocabulary import VELOCITY_FIELDS, fold
from berthing._words.errors import Problem
from berthing._words.text import say


@dataclass(frozen=True)
class Edit:
    """`column` is a header, a field or a letter. Without `new`, the cell is only checked."""

    row: int
    column: str
    old: Cell
    new: Cell | None


def fill_merged_cells(grid: Grid, layout: Layout) -> None:
    """A value merged over rows holds for each. A velocity does not: it was measured once."""
    for top, left, bottom, _ in grid.merges:
        in_table = layout.header_rows[-1] <= top < len(grid.rows) and left < len(layout.columns)
        if in_table and layout.columns[left].field not in VELOCITY_FIELDS:
            for row in grid.rows[top + 1 : bottom + 1]:
                row[left] = grid.rows[top][left]


def locate_column(layout: Layout, name: str) -> int | None:
    for index, column in enumerate(layout.columns):
        if name == column.field or (column.header and fold(name) == fold(column.header)):
            return index
    return next((i for i in range(len(layout.columns)) if column_letter(i) == name), None)


def _matches(cell: Cell, old: Cell, decimal: str) -> bool:
    if is_empty(old):
        return is_empty(cell)
    if isinstance(old, float):
        try:
            return abs(parse_number(cell, decimal)[0] - old) <= 1e-12 * abs(old)
        except CellError:
            return False
    return narrow(as_text(cell)) == narrow(as_text(old))


def apply_edits(grid: Grid, layout: Layout, edits: Sequence[Edit], decimal: str) -> list[Problem]:
    problems = []
    for edit in edits:
        index = locate_column(layout, edit.column)
        if index is None or not layout.header_rows[-1] < edit.row <= len(grid.rows):
            message = say("A correction names a cell outside the table. Mend corrections.yaml.")
            problems.append(Problem(message, row=edit.row, column=edit.column))
            continue
        row = grid.rows[edit.row - 1]
        if _matches(row[index], edit.old, decimal):
            row[index] = row[index] if edit.new is None else edit.new
        else:
            message = say(
                "A correction expects the old value {edit!r} here. Restore the raw table, or "
                "update or remove the record in corrections.yaml.",
                edit=as_text(edit.old),
            )
            problems.append(Problem(message, None, edit.row, edit.column, as_text(row[index])))
    return problems
