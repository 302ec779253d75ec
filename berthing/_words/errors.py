"""Faults that the user can mend. They are shown as messages, never as tracebacks."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

MAX_PROBLEMS_SHOWN = 100


@dataclass(frozen=True)
class Problem:
    """One fault or doubt in a file. The message gives the cause and the remedy."""

    message: str
    file: str | None = None
    row: int | None = None
    column: str | None = None
    value: str | None = None
    severity: str = "error"

    def __str__(self) -> str:
        place = [
            self.file,
            f"row {self.row}" if self.row else None,
            f"column {self.column}" if self.column else None,
            f"value {self.value[:80]!r}" if self.value else None,
        ]
        parts = [self.severity, ", ".join(part for part in place if part), self.message]
        return ": ".join(part for part in parts if part)


class BerthingError(ValueError):
    """Input that cannot be used. `problems` lists each fault when a file is the cause."""

    def __init__(self, message: str, problems: Sequence[Problem] = ()) -> None:
        super().__init__(message)
        self.message = message
        self.problems = list(problems)

    def __str__(self) -> str:
        return "\n".join([*problem_lines(self.problems), self.message])


def problem_lines(problems: Sequence[Problem]) -> list[str]:
    """Errors first, so that a long list of warnings cannot hide them."""
    ordered = sorted(problems, key=lambda problem: problem.severity != "error")
    lines = [str(problem) for problem in ordered[:MAX_PROBLEMS_SHOWN]]
    if len(ordered) > len(lines):
        lines.append(f"... and {len(ordered) - len(lines):,} more (check --json lists them all).")
    return lines


def refusal(
    message: str,
    file: str,
    row: int | None = None,
    column: str | None = None,
    value: str | None = None,
) -> BerthingError:
    """A fault that stops the reading of a file."""
    return BerthingError(f"{file} was not read.", [Problem(message, file, row, column, value)])


def raise_on_errors(problems: Sequence[Problem], consequence: str) -> None:
    count = sum(problem.severity == "error" for problem in problems)
    if count:
        raise BerthingError(f"{count:,} error{'s' * (count > 1)}. {consequence}", problems)


def describe_os_error(error: OSError) -> str:
    where = f"{error.filename}: " if error.filename else ""
    return (
        f"{where}{error.strerror or error}. Check the path, its permissions and the free disk "
        "space, close the file if Excel has it open, and try again."
    )


def missing_table(path: Path) -> BerthingError:
    return refusal("The table is missing or damaged. Restore it from Git.", str(path))


def damaged_result(path: Path) -> BerthingError:
    return BerthingError(f"{path} is missing or damaged. Run `berthing repro`.")
