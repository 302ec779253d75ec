"""From a filled-in sheet to the rows that are checked and the cells that change."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from berthing._dataset.proofreading import plain_number
from berthing._language.errors import Problem
from berthing._language.text import say
from berthing._provenance.state import some_of
from berthing._study.proofreading.filled_sheet import Entry, read_sheet
from berthing._study.proofreading.proofs import (
    CHECKED,
    ID,
    STAMP,
    TYPED,
    Change,
    Finding,
    Line,
    Proofs,
    Typed,
    lines_of,
)
from berthing._surveys.findings import has_errors
from berthing._surveys.open.grid import as_text
from berthing._surveys.recipe.numbers import CellError, narrow

_SAVED_DIGITS = 1e-7  # a spreadsheet saves a number as it shows it
_SUSPECT_RATIO = 5
_LIKE_A_DATE = re.compile(r"\d+([-/.:T 年月]\d+)+日?")
_UNKNOWN_TICK = say(
    "Is this a tick? Use ○ or 1, or leave the cell empty. Excel saves ✓ as ? in a plain CSV file."
)
_OUT_OF_DATE = say(
    "The row has changed since this sheet was written. Write a new sheet and check it there, or "
    "delete this row from the sheet."
)
_OVERWRITTEN = say(
    "The table has {value!r} here. Type what the print has under {column}, and leave this cell "
    "as it was written. If the row has changed since, write a new sheet."
)


def _numbers(text: str) -> list[int]:
    return [int(digits) for digits in re.findall(r"\d+", text)]


def _is_same(shown: str, typed: Typed) -> bool:
    """15 is 15.0, and 2008/8/29 is 2008-08-29."""
    shown = narrow(shown)
    if (number := plain_number(shown)) is not None:
        return any(math.isclose(number, one, rel_tol=_SAVED_DIGITS) for one in typed.readings)
    if _LIKE_A_DATE.fullmatch(shown) and _LIKE_A_DATE.fullmatch(typed.text):
        return _numbers(shown) == _numbers(typed.text)
    return Typed(shown, "").text.split() == typed.text.split()


def _is_same_day(shown: str, saved: str) -> bool:
    """In the system's order, perhaps with two digits of the year and without the seconds."""
    if plain_number(shown) is not None or not _LIKE_A_DATE.fullmatch(shown):
        return False
    ours, theirs = ([one % 100 for one in _numbers(text) if one] for text in (shown, saved))
    is_year_first = re.match(r"\d{4}", saved)
    return ours == theirs if is_year_first else sorted(ours) == sorted(theirs)


def _is_as_saved(shown: str, cell: Typed) -> bool:
    """Saving as CSV turns a rare letter into ?, and respells a date."""
    shown = narrow(shown)
    saved = " ".join(narrow(as_text(cell.cell)).removeprefix("'").split())
    spelling = re.escape(saved).replace(r"\?", "[^ ->@-~]")
    return (
        _is_same(shown, cell)
        or bool(re.fullmatch(spelling, shown.removeprefix("'"), re.IGNORECASE))
        or _is_same_day(shown, saved)
    )


@dataclass
class Verdict:
    """`entries` are the sheet's rows that say anything, by their ids."""

    entries: dict[str, Entry] = field(default_factory=dict)
    changes: list[Change] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)

    @property
    def ticked(self) -> list[str]:
        return [key for key, entry in self.entries.items() if entry.tick]

    def placed(self, finding: Finding) -> Problem:
        change, message, severity = finding
        if change is None:
            return Problem(message, severity=severity)
        return self.entries[change.id].problem(message, TYPED + change.column, severity)


@dataclass(frozen=True)
class _Judge:
    """`signed` are the ids that this reader has checked already, as the rows now stand."""

    proofs: Proofs
    signed: set[str]

    def _cell(self, entry: Entry, name: str) -> Typed:
        may_have_commas = self.proofs.decimal == "," or entry.grid.delimiter == ";"
        return Typed(entry.cells.get(name, ""), ".," if may_have_commas else ".")

    def _differing(self, entry: Entry, line: Line) -> list[str]:
        """The columns in which the person typed something else than the row has."""
        return [
            name
            for name in entry.typed
            if not _is_same(line.cells.get(name, ""), self._cell(entry, TYPED + name))
        ]

    def _altered(self, entry: Entry, line: Line) -> list[str]:
        """The columns in which the sheet shows something else, and nothing is typed for it."""
        return [
            name
            for name, shown in line.cells.items()
            if name not in entry.typed and not _is_as_saved(shown, self._cell(entry, name))
        ]

    def _is_taken_in(self, entry: Entry, line: Line) -> bool:
        """Whether the row changed only by an earlier reading of this sheet."""
        is_own_change = bool(entry.typed) or line.id in self.signed
        return is_own_change and not (self._differing(entry, line) or self._altered(entry, line))

    def staleness(self, entry: Entry, line: Line) -> Iterator[Problem]:
        if STAMP in entry.cells and entry.text(STAMP) != line.stamp:
            if not self._is_taken_in(entry, line):
                yield entry.problem(_OUT_OF_DATE, ID)
            return
        for name in filter(entry.cells.__contains__, self._altered(entry, line)):
            shown = line.cells[name]
            # A spreadsheet makes 2-Jan of the berth 1-2.
            is_doubtful = plain_number(shown) is None and re.fullmatch(r"\d+[-/]\d+", shown)
            message = say(_OVERWRITTEN, value=shown, column=TYPED + name)
            yield entry.problem(message, name, "warning" if is_doubtful else "error")

    def changes(
        self, entry: Entry, line: Line, correctable: list[str]
    ) -> Iterator[Change | Problem]:
        for name in self._differing(entry, line):
            try:
                if name in line.closed or name not in correctable:
                    lacking = say("This row's table has no such column.")
                    raise CellError(line.closed.get(name, lacking))
                yield self.proofs.change(line, name, self._cell(entry, TYPED + name))
            except CellError as error:
                yield entry.problem(error.message, TYPED + name)


def _unknown(entry: Entry, proofs: Proofs) -> Problem:
    source, colon, _ = entry.text(ID).partition(":")
    if colon and source != proofs.name:
        message = say("This row is of {other}, and not of {name}. Name the sheet's own source.")
        return entry.problem(say(message, other=source, name=proofs.name), ID)
    message = say("No row has this id. Restore it; or, if the row is gone, delete it here too.")
    return entry.problem(message, ID)


def _sort_out(entries: list[Entry], proofs: Proofs, verdict: Verdict) -> None:
    """A row that is neither ticked nor typed in is passed over."""
    lines = lines_of(proofs)
    for entry in entries:
        key = entry.text(ID)
        says_nothing = entry.tick is False and not entry.typed
        if key not in lines and (key or not says_nothing):
            verdict.problems.append(_unknown(entry, proofs))
        elif says_nothing:
            continue
        elif key in verdict.entries:
            message = say("Row {row} has this id too. Keep one.", row=verdict.entries[key].row)
            verdict.problems.append(entry.problem(message, ID))
        elif entry.tick is None:
            verdict.problems.append(entry.problem(_UNKNOWN_TICK, CHECKED))
        else:
            verdict.entries[key] = entry


def _far_off(change: Change) -> bool:
    old, new = plain_number(change.old), plain_number(change.new)
    return bool(old and new and not 1 / _SUSPECT_RATIO < new / old < _SUSPECT_RATIO)


def _doubts(verdict: Verdict) -> Iterator[Problem]:
    for change in filter(_far_off, verdict.changes):
        message = say("This is far from the table's {old}. Check its unit.", old=change.old)
        yield verdict.placed(Finding(change, message, "warning"))
    if unticked := [key for key, entry in verdict.entries.items() if not entry.tick]:
        message = say("These rows have a typed value but no tick, so they are not checked: {ids}.")
        yield Problem(say(message, ids=some_of(unticked)), severity="warning")
    if any(STAMP not in entry.cells for entry in verdict.entries.values()):
        message = say("The column `stamp` is gone, so a row that has changed since may go unseen.")
        yield Problem(message, severity="warning")


def judge(file: Path, proofs: Proofs, signed: set[str]) -> Verdict:
    """Every fault is among the `problems`. `signed` are the ids that the reader has checked."""
    lines = lines_of(proofs)
    correctable = {line.id: page.correctable for page in proofs.pages for line in page.lines}
    columns = {name for line in lines.values() for name in line.cells}
    columns |= {TYPED + name for page in proofs.pages for name in page.correctable}
    entries, problems = read_sheet(file, columns, lines)
    verdict = Verdict(problems=problems)
    _sort_out(entries, proofs, verdict)
    judging = _Judge(proofs, signed)
    for key, entry in verdict.entries.items():
        stale = list(judging.staleness(entry, lines[key]))
        verdict.problems += stale
        if not has_errors(stale):
            found = list(judging.changes(entry, lines[key], correctable[key]))
            verdict.changes += [one for one in found if isinstance(one, Change)]
            verdict.problems += [one for one in found if isinstance(one, Problem)]
    verdict.problems += _doubts(verdict)
    return verdict
