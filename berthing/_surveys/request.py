"""One reading of one file: what was asked for, and the problems that were met."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace

from berthing._language.errors import BerthingError, Problem
from berthing._language.text import say
from berthing._surveys.grid import Grid
from berthing._surveys.layout import Shape
from berthing._surveys.problems import Finding
from berthing._surveys.reading import Reading


@dataclass
class Request:
    """`as_released` is for a source record of format 1."""

    name: str
    shape: Shape
    reading: Reading
    ship_types: Collection[str]
    as_released: bool = False
    keep_unmeasured: bool = False
    grids: list[Grid] = field(default_factory=list)
    unread: list[Grid] = field(default_factory=list)  # sheets without a known header
    sheets_with_tables: int = 1
    has_several_tables: bool = False
    names_sheets: bool = False  # rows are read from several, so a row's number is not enough
    problems: list[Problem] = field(default_factory=list)

    def settle(self, **found: object) -> None:
        self.reading = self.reading.model_copy(update=found)

    def refusal(self, problems: Sequence[Problem]) -> BerthingError:
        placed = [replace(problem, file=self.name) for problem in problems]
        return BerthingError(say("{file} was not read.", file=self.name), placed)

    def sheet_of(self, grid: Grid) -> str | None:
        return grid.sheet if len(self.grids) > 1 else None

    def doubt(
        self,
        kind: str,
        message: str,
        grid: Grid,
        rows: Sequence[int] = (),
        columns: Sequence[int] = (),
        *,
        header: str | None = None,
        value: str | None = None,
    ) -> None:
        """The message says what is assumed. Accepting the kind confirms that."""
        if kind not in self.reading.accept:
            row = rows[0] if rows else None
            self.problems.append(
                Finding(
                    message,
                    self.name,
                    row,
                    header,
                    value,
                    "error",
                    self.sheet_of(grid),
                    kind,
                    tuple(rows),
                    tuple(columns),
                )
            )
