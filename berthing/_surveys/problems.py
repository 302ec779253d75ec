"""A fault or a doubt, with the cells that it is about."""

from dataclasses import dataclass, field

from berthing._language.errors import Problem

_OPTIONAL = {"optional": True}


@dataclass(frozen=True)
class Finding(Problem):
    """`doubt` is the kind that `--accept` takes. `sheet` is given where a workbook has several."""

    sheet: str | None = field(default=None, metadata=_OPTIONAL)
    doubt: str | None = field(default=None, metadata=_OPTIONAL)
    _rows: tuple[int, ...] = field(default=(), repr=False)
    _columns: tuple[int, ...] = field(default=(), repr=False)

    def placed(self) -> str:
        return plainly(self).placed()


def plainly(problem: Problem) -> Problem:
    """With the sheet after the file's name."""
    sheet = problem.sheet if isinstance(problem, Finding) else None
    file = f"{problem.file} [{sheet}]" if sheet else problem.file
    return Problem(
        problem.message, file, problem.row, problem.column, problem.value, problem.severity
    )


def is_doubt(problem: Problem) -> bool:
    return isinstance(problem, Finding) and problem.doubt is not None
