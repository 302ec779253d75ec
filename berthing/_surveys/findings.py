"""A fault or a doubt, with the cells that it is about."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace

from berthing._language.errors import BerthingError, Problem
from berthing._language.text import say
from berthing._surveys.open.grid import Grid

_OPTIONAL = {"optional": True}


@dataclass(frozen=True)
class Finding(Problem):
    """`doubt` is the kind that `--accept` takes. `sheet` is given where a workbook has several."""

    sheet: str | None = field(default=None, metadata=_OPTIONAL)
    doubt: str | None = field(default=None, metadata=_OPTIONAL)
    _rows: tuple[int, ...] = field(default=(), repr=False)
    _columns: tuple[int, ...] = field(default=(), repr=False)

    def _table(self) -> str | None:
        return f"{self.file} [{self.sheet}]" if self.sheet else self.file


def finding(
    grid: Grid,
    message: str,
    rows: Sequence[int] = (),
    columns: Sequence[int] = (),
    *,
    header: str | None = None,
    value: str | None = None,
    severity: str = "error",
    doubt: str | None = None,
) -> Finding:
    place = (grid.file, next(iter(rows), None), header, value)
    return Finding(message, *place, severity, grid.shown_sheet, doubt, tuple(rows), tuple(columns))


def not_read(file: str, problems: Iterable[Problem]) -> BerthingError:
    placed = [replace(problem, file=file) for problem in problems]
    return BerthingError(say("{file} was not read.", file=file), placed)


def plainly(problem: Problem) -> Problem:
    """With the sheet after the file's name."""
    place = (problem._table(), problem.row, problem.column, problem.value)
    return Problem(problem.message, *place, problem.severity)


def doubt_of(problem: Problem) -> str | None:
    return problem.doubt if isinstance(problem, Finding) else None


def has_errors(problems: Iterable[Problem]) -> bool:
    return any(problem.severity == "error" for problem in problems)


def doubts_as_warnings(problems: Iterable[Problem]) -> list[Problem]:
    return [replace(one, severity="warning") if doubt_of(one) else one for one in problems]
