"""Faults that the user can mend. They are shown as messages, never as tracebacks."""

import errno
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from berthing._language.text import joined, listed, say

MAX_PROBLEMS_SHOWN = 100
_SEVERITIES = {"error": say("error"), "warning": say("warning")}
_OS_CAUSES = {
    errno.ENOENT: say("No such file or directory"),
    errno.EACCES: say("Permission denied"),
    errno.EPERM: say("Permission denied"),
    errno.EISDIR: say("Is a directory"),
    errno.ENOTDIR: say("Not a directory"),
    errno.EFBIG: say("File too large"),
}


@dataclass(frozen=True)
class Problem:
    """One fault or doubt in a file. The message gives the cause and the remedy."""

    message: str
    file: str | None = None
    row: int | None = None
    column: str | None = None
    value: str | None = None
    severity: str = "error"

    def placed(self) -> str:
        """The message, after the place that it is about."""
        place = [
            self.file,
            self.row and say("row {row}", row=self.row),
            self.column and say("column {column}", column=self.column),
            self.value and say("value {value!r}", value=self.value[:80]),
        ]
        return joined([listed(filter(None, place)), self.message], ": ")

    def text(self) -> str:
        return joined([_SEVERITIES[self.severity], self.placed()], ": ")

    def __str__(self) -> str:
        return str(self.text())


class BerthingError(ValueError):
    """Input that cannot be used. `problems` lists each fault when a file is the cause.

    `details` holds whatever else helps to go on, such as the velocities to choose among.
    """

    def __init__(self, message: str, problems: Sequence[Problem] = (), **details: Any) -> None:
        super().__init__(message)
        self.message, self.problems, self.details = message, list(problems), details

    def text(self) -> str:
        return joined([*problem_lines(self.problems), self.message], "\n")

    def __str__(self) -> str:
        return str(self.text())


class UsageError(BerthingError):
    """Options that do not go together. A command exits with 2."""


def problem_lines(problems: Sequence[Problem]) -> list[str]:
    """Errors first, so that a long list of warnings cannot hide them."""
    ordered = sorted(problems, key=lambda problem: problem.severity != "error")
    lines = [problem.text() for problem in ordered[:MAX_PROBLEMS_SHOWN]]
    if more := len(ordered) - len(lines):
        lines.append(say("... and {more:,} more (check --json lists them all).", more=more))
    return lines


def refusal(
    message: str,
    file: str,
    row: int | None = None,
    column: str | None = None,
    value: str | None = None,
) -> BerthingError:
    """A fault that stops the reading of a file."""
    return BerthingError(
        say("{file} was not read.", file=file), [Problem(message, file, row, column, value)]
    )


def counted_errors(problems: Sequence[Problem]) -> str | None:
    count = sum(problem.severity == "error" for problem in problems)
    return (
        None
        if not count
        else say("1 error.")
        if count == 1
        else say("{count:,} errors.", count=count)
    )


def raise_on_errors(problems: Sequence[Problem], consequence: str) -> None:
    if counted := counted_errors(problems):
        raise BerthingError(joined([counted, consequence]), problems)


def describe_os_error(error: OSError) -> str:
    if error.errno == errno.ENOSPC:
        full = say("The disk is full. Make some free disk space, and try again.")
        return joined([str(error.filename or ""), full], ": ")
    cause = _OS_CAUSES.get(error.errno or 0) or error.strerror or str(error)
    return say(
        "{cause}. Check the path, its permissions and the free disk space, close the file if Excel "
        "has it open, and try again.",
        cause=joined([str(error.filename or ""), cause], ": "),
    )


def missing_table(path: Path) -> BerthingError:
    return refusal(say("The table is missing or damaged. Restore it from Git."), str(path))


def damaged_result(path: Path) -> BerthingError:
    return BerthingError(say("{path} is missing or damaged. Run `berthing repro`.", path=path))
