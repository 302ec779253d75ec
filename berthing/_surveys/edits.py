"""Changes to a grid in memory: merged cells filled, and recorded corrections applied."""

from collections.abc import Sequence
from dataclasses import dataclass

from berthing._language.errors import Problem
from berthing._language.text import say
from berthing._surveys.grid import Cell, as_text
from berthing._surveys.numbers import CellError, is_empty, narrow, parse_number
from berthing._surveys.part import Part
from berthing._surveys.reasons import BY_REQUEST
from berthing._surveys.request import Request
from berthing._surveys.vocabulary import VELOCITY_FIELDS


@dataclass(frozen=True)
class Edit:
    """`column` is a header, a field or a letter. Without `new`, the cell is only checked."""

    row: int
    column: str
    old: Cell
    new: Cell | None
    description: str
    sheet: str | None = None
    withdraws: bool = False


def fill_merged_cells(part: Part) -> None:
    """A value merged over rows holds for each. A velocity does not: it was measured once."""
    columns = part.layout.columns
    for top, left, bottom, _ in part.grid.merges:
        if (
            top + 1 in part.body
            and left < len(columns)
            and columns[left].field not in VELOCITY_FIELDS
        ):
            for row in part.grid.rows[top + 1 : min(bottom + 1, part.last_row)]:
                row[left] = part.grid.rows[top][left]


def show_uncomputed(part: Part) -> None:
    """A formula without a result must not pass for an empty cell."""
    telling = [] if part.request.as_released else part.telling_columns()
    for (row, index), formula in part.grid.marks.uncomputed.items():
        if row in part.body and index in telling and part.row(row)[index] == "":
            part.row(row)[index] = f"={formula}"


def _matches(cell: Cell, old: Cell, decimal: str) -> bool:
    if is_empty(old):
        return is_empty(cell)
    if isinstance(old, float):
        try:
            return abs(parse_number(cell, decimal)[0] - old) <= 1e-12 * abs(old)
        except CellError:
            return False
    return narrow(as_text(cell)) == narrow(as_text(old))


def _places(parts: Sequence[Part], edit: Edit) -> list[tuple[Part, int]]:
    places = ((part, part.layout.locate(edit.column)) for part in parts if edit.row in part.body)
    return [
        (part, index)
        for part, index in places
        if index is not None
        and edit.sheet in (None, part.grid.sheet)
        and (part.grid.span is None or index in (*part.grid.shared, *part.grid.span))
    ]


def apply_edits(request: Request, parts: Sequence[Part], edits: Sequence[Edit]) -> None:
    for edit in edits:
        places = _places(parts, edit)
        if len(places) != 1:
            message = (
                say("A correction fits several tables. Give its `sheet`, and its column's letter.")
                if places
                else say("A correction names a cell outside the table. Mend corrections.yaml.")
            )
            request.problems.append(Problem(message, request.name, edit.row, edit.column))
            continue
        part, index = places[0]
        row = part.row(edit.row)
        part.corrections[edit.row].append(edit.description)
        if edit.withdraws:
            part.decided[edit.row] = BY_REQUEST
        if not _matches(row[index], edit.old, request.reading.decimal or "."):
            message = say(
                "A correction expects the old value {edit!r} here. Restore the raw table, or "
                "update or remove the record in corrections.yaml.",
                edit=as_text(edit.old),
            )
            part.add_problem(message, edit.row, index, edit.column, as_text(row[index]))
        elif edit.new is not None:
            row[index] = edit.new
