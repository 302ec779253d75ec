"""Recorded corrections, as changes to a table's cells."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TypeVar

from berthing._language.errors import Problem
from berthing._language.text import say
from berthing._surveys.findings import finding
from berthing._surveys.open.grid import Cell, Spot, as_text
from berthing._surveys.recipe.numbers import CellError, narrow, parse_number
from berthing._surveys.recipe.region import Region

AnyRegion = TypeVar("AnyRegion", bound=Region)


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

    def index_in(self, region: Region) -> int | None:
        if self.row not in region.body or self.sheet not in (None, region.grid.sheet):
            return None
        index = region.locate(self.column)
        return index if index is not None and region.grid.holds(index) else None


def edits_in(region: Region, edits: Sequence[Edit]) -> list[tuple[Edit, int]]:
    """Those of a table, each with its column."""
    return [(edit, index) for edit in edits if (index := edit.index_in(region)) is not None]


def misplaced(regions: Sequence[Region], edits: Sequence[Edit]) -> dict[Edit, Problem]:
    """The corrections that fit no table, or more than one."""
    found = {}
    for edit in edits:
        if (count := sum(edit.index_in(region) is not None for region in regions)) != 1:
            message = (
                say("A correction fits several tables. Give its `sheet`, and its column's letter.")
                if count
                else say("A correction names a cell outside the table. Mend corrections.yaml.")
            )
            found[edit] = Problem(message, regions[0].grid.file, edit.row, edit.column)
    return found


def _matches(cell: Cell, old: Cell, decimal: str, is_empty: Callable[[Cell], bool]) -> bool:
    if is_empty(old):
        return is_empty(cell)
    if not isinstance(old, float):
        return narrow(as_text(cell)) == narrow(as_text(old))
    try:
        return abs(parse_number(cell, decimal)[0] - old) <= 1e-12 * abs(old)
    except CellError:
        return False


def corrected(
    region: AnyRegion, edits: Sequence[Edit], decimal: str, is_empty: Callable[[Cell], bool]
) -> tuple[AnyRegion, list[Problem]]:
    cells: dict[Spot, Cell] = {}
    problems: list[Problem] = []
    for edit, index in edits_in(region, edits):
        cell = cells.get((edit.row, index), region.row(edit.row)[index])
        if not _matches(cell, edit.old, decimal, is_empty):
            message = say(
                "A correction expects the old value {edit!r} here. Restore the raw table, or "
                "update or remove the record in corrections.yaml.",
                edit=as_text(edit.old),
            )
            place = (region.grid, message, [edit.row], [index])
            problems.append(finding(*place, header=edit.column, value=as_text(cell)))
        elif edit.new is not None:
            cells[edit.row, index] = edit.new
    return region.with_cells(cells), problems
