"""A sheet as it comes back: sorted, cut down, or saved in another format."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from pathlib import Path

from berthing._language.errors import Problem
from berthing._language.text import say
from berthing._study.proofreading.proofs import CHECKED, ID, OWN_COLUMNS, REMARKS, TYPED
from berthing._surveys.findings import finding
from berthing._surveys.open.files import open_file
from berthing._surveys.open.grid import (
    HEADER_SEARCH_ROWS,
    Cell,
    Grid,
    as_text,
    column_letter,
    fold,
    is_blank,
)
from berthing._surveys.recipe.numbers import DASHES, narrow

_TICKS = {
    *"○◯\u3007⭕◎●✓✔☑✅√レxvy1済可",
    *(
        "yes",
        "true",
        "ok",
        "checked",
        "done",
        "はい",
        "済み",
        "照合済",
        "照合済み",
        "確認済",
        "確認済み",
    ),
}
_NOT_TICKS = {"", *DASHES, *"0n未☐□", "no", "false", "いいえ"}


@dataclass(frozen=True)
class Entry:
    """A row of the sheet. `cells` are by the columns' names."""

    grid: Grid
    row: int
    cells: dict[str, Cell]

    def text(self, name: str) -> str:
        return narrow(as_text(self.cells.get(name, "")))

    @property
    def tick(self) -> bool | None:
        """None for a mark that could mean either, as × does."""
        mark = self.text(CHECKED).casefold().replace("\ufe0f", "").removesuffix(".0")
        return True if mark in _TICKS else False if mark in _NOT_TICKS else None

    @property
    def typed(self) -> dict[str, Cell]:
        """By the table's own columns."""
        names = (name for name in self.cells if name.startswith(TYPED) and self.text(name))
        return {name.removeprefix(TYPED): self.cells[name] for name in names}

    def problem(self, message: str, column: str | None = None, severity: str = "error") -> Problem:
        value = as_text(self.cells.get(column or "", "")) or None
        return finding(
            self.grid, message, [self.row], header=column, value=value, severity=severity
        )


def _name(cell: Cell, known: dict[str, str]) -> str | None:
    """`known` has each name by its folded form. A sheet saved as CSV has its Japanese before it."""
    words = narrow(as_text(cell)).split()
    endings = [words, words[1:]] if words and not words[0].isascii() else [words]
    return next(filter(None, (known.get(fold("".join(ending))) for ending in endings)), None)


def _header_row(grid: Grid) -> int | None:
    own = {name: name for name in OWN_COLUMNS}
    for number, row in enumerate(grid.rows[:HEADER_SEARCH_ROWS], 1):
        if {ID, CHECKED} <= {_name(cell, own) for cell in row}:
            return number
    return None


def _column_problems(grid: Grid, header_row: int, names: list[str | None]) -> Iterator[Problem]:
    """What stands in a column that is not read may be a correction."""
    for index, name in enumerate(names):
        title = as_text(grid.rows[header_row - 1][index])
        header = title or column_letter(index)
        if name not in (None, REMARKS) and name in names[:index]:
            yield finding(
                grid, say("The column stands twice. Remove one."), [header_row], header=header
            )
        elif not name and any(row[index] != "" for row in grid.rows[header_row:]):
            is_typed = fold(TYPED) in fold(title)
            message = say("The sheet was not written with this column, so it is not read.")
            severity = "error" if is_typed else "warning"
            yield finding(grid, message, [header_row], header=header, severity=severity)
    for row, index in grid.marks.uncomputed:
        message = say("The formula has no stored result. Type the value itself.")
        yield finding(grid, message, [row], header=names[index] or column_letter(index))


def _has_any(grid: Grid, ids: Collection[str]) -> bool:
    return any(cell in ids for row in grid.rows for cell in row)


def read_sheet(
    file: Path, columns: Collection[str], ids: Collection[str]
) -> tuple[list[Entry], list[Problem]]:
    """`columns` and `ids` are those that the sheet was written with."""
    known = {fold(name): name for name in (*columns, *OWN_COLUMNS)}

    def score(grid: Grid) -> tuple[int, ...]:
        return bool(_header_row(grid)), _has_any(grid, ids), grid.width

    grids = open_file(file, str(file), score=score)
    headers = {grid: _header_row(grid) for grid in grids}
    entries = []
    problems: list[Problem] = []
    for grid, header_row in headers.items():
        if header_row:
            names = [_name(cell, known) for cell in grid.rows[header_row - 1]]
            problems += _column_problems(grid, header_row, names)
            entries += [
                Entry(
                    grid,
                    number,
                    {name: cell for name, cell in zip(names, row, strict=True) if name},
                )
                for number, row in enumerate(grid.rows[header_row:], header_row + 1)
                if not is_blank(row)
            ]
        elif _has_any(grid, ids) or (grid is grids[0] and not any(headers.values())):
            message = say(
                "There is no header with `id` and `checked`. Restore it, or use a sheet that "
                "`berthing proofread --write` wrote."
            )
            problems.append(finding(grid, message))
    return entries, problems
