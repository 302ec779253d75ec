"""Faults that the user can mend. They are shown as messages, never as tracebacks."""

import errno
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from berthing._language.rows import shown_rows
from berthing._language.text import Text, joined, listed, say

MAX_PROBLEMS_SHOWN = 100
_MOST_FILES = 20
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

    def _table(self) -> str | None:
        """The file, as a message names it."""
        return self.file

    def _named_rows(self, rows: Collection[int]) -> str:
        return shown_rows(rows)

    def _named_column(self) -> str | None:
        return self.column and say("column {column}", column=self.column)

    def placed(self) -> str:
        """The message, after the place that it is about."""
        return _placed([self])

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


def a_few(texts: Iterable[str], most: int = 5, separator: str = say(", ")) -> str:
    """The first of the distinct texts."""
    distinct = list(dict.fromkeys(texts))
    return joined([*distinct[:most], "..." if distinct[most:] else ""], separator)


def _varying(message: str) -> str | None:
    """Messages that differ only in a value named `each` count as one."""
    return message.values.get("each") if isinstance(message, Text) else None


def repeated(problems: Iterable[Problem]) -> list[list[Problem]]:
    """By their message. Errors come first, so that a long list of warnings cannot hide them."""
    groups: dict[object, list[Problem]] = {}
    for one in sorted(problems, key=lambda problem: problem.severity != "error"):
        gist = getattr(one.message, "template", "") if _varying(one.message) else one.message
        groups.setdefault((one.severity, gist, one.column), []).append(one)
    return list(groups.values())


def _places(alike: Sequence[Problem]) -> str:
    rows: dict[str | None, set[int]] = {}
    for problem in alike:
        rows.setdefault(problem._table(), set()).update(filter(None, [problem.row]))
    named = alike[0]._named_rows
    places = (listed(filter(None, [file, own and named(own)])) for file, own in rows.items())
    return a_few(places, _MOST_FILES, "; ")


def _placed(alike: Sequence[Problem]) -> str:
    first = alike[0]
    values = list(dict.fromkeys(one.value[:80] for one in alike if one.value))
    place = [_places(alike), first._named_column()]
    if len(values) > 1:
        place.append(say("values {values}", values=a_few(map(repr, values))))
    elif values:
        place.append(say("value {value!r}", value=values[0]))
    message = first.message
    if isinstance(message, Text) and _varying(message):
        each = a_few(str(_varying(one.message)) for one in alike)
        message = say(message.template, **message.values | {"each": each})
    return joined([listed(filter(None, place)), message], ": ")


def placed_lines(problems: Iterable[Problem]) -> list[str]:
    """Each message once, after all the places that it is about."""
    return list(map(_placed, repeated(problems)))


def problem_lines(problems: Iterable[Problem]) -> list[str]:
    groups = repeated(problems)
    lines = [
        joined([_SEVERITIES[alike[0].severity], _placed(alike)], ": ")
        for alike in groups[:MAX_PROBLEMS_SHOWN]
    ]
    if more := sum(map(len, groups[MAX_PROBLEMS_SHOWN:])):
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
