"""What `check` and `add` answer, for one file and for a round."""

import html
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

import pandas as pd

from berthing._answers.readable import Readable, hidden, optional
from berthing._dataset.columns import COLUMNS
from berthing._language.errors import Problem, a_few, counted_errors, problem_lines, repeated
from berthing._language.layout import Block, Table
from berthing._language.text import joined, say
from berthing._study.campaigns.changes import Changes
from berthing._study.campaigns.checker import Checked
from berthing._study.campaigns.how_read import how_read
from berthing._surveys.findings import doubt_of
from berthing._surveys.recipe.survey import Survey
from berthing._surveys.unused import Unused, unused_parts
from berthing._tables.csv_files import Row

_ALWAYS = {
    "source_row": say("Row"),
    "date": say("Date"),
    "port": say("Port"),
    "berth": say("Berth"),
    "ship_type": say("Ship type"),
    "dwt": "DWT",
    "gt": "GT",
    "velocity_m_s": say("Velocity (m/s)"),
}
_ROWS_SHOWN = 10
_MOST_LISTED = 40
_NEXT = say("Run `berthing repro`, then `berthing diff`.")
NOT_USED = say("Not used (a column is kept as text; vocabulary.yaml can teach its header):")
_UNUSED_KINDS = {"column": say("column"), "note": say("note")}


def _listing(lead: str, header: list[str], rows: list[list[Any]]) -> Iterator[Block]:
    if rows:
        yield lead
        yield Table(header, rows[:_MOST_LISTED])
    if more := len(rows[_MOST_LISTED:]):
        yield say("... and {more:,} more (--json lists them all).", more=more)


def _unused_blocks(places: list[tuple[str, Unused]]) -> Iterator[Block]:
    rows = [[_UNUSED_KINDS[one.kind], where, one.text, one.option or ""] for where, one in places]
    is_open = any(one.option for _, one in places)
    header = ["", say("Where"), say("Text"), say("To read it, perhaps") if is_open else ""]
    return _listing(NOT_USED, header, rows)


def _closing(problems: list[Problem]) -> str:
    if all(doubt_of(one) for one in problems if one.severity == "error"):
        return say(
            "Settle each doubt with the option that it names. `berthing check FILE --preview "
            "OUT.html` shows how each cell was read."
        )
    return joined([counted_errors(problems) or "", say("Mend them and check again.")])


@dataclass(frozen=True, kw_only=True)
class _Verdict(Readable):
    n: int
    problems: list[Problem]

    @property
    def can_be_added(self) -> bool:
        return counted_errors(self.problems) is None

    def _warning_lines(self) -> list[str]:
        """With an error, they are printed after it."""
        return problem_lines(self.problems) if self.can_be_added else []

    def _closing(self) -> str:
        return _closing(self.problems)

    def _failure(self) -> str | None:
        if self.can_be_added:
            return None
        return joined([*problem_lines(self.problems), self._closing()], "\n")

    def _repr_html_(self) -> str:
        text = "\n".join(filter(None, [self.text(), self._failure()]))
        return f'<pre style="white-space: pre-wrap">{html.escape(text)}</pre>'


@dataclass(frozen=True, kw_only=True)
class Check(_Verdict):
    """The `n` rows that were read without a fault, and every fault, doubt and warning.

    A doubt is a problem of severity `error` whose `doubt` names its kind. `unused` lists what gave
    no value. `reading` has the options and what was detected, and `recipe` is what `add` would
    store of them. `file` is given in a round.
    """

    rows: list[Row] = field(repr=False)
    reading: dict[str, Any] = field(repr=False)
    recipe: dict[str, Any] = field(default_factory=dict, repr=False)
    unused: list[Unused] = field(default_factory=list)
    preview: str | None = optional()
    file: str | None = optional()
    _file: str = hidden("")
    _how: tuple[Block, ...] = hidden(())

    def to_dict(self, language: str = "en") -> dict[str, Any]:
        # The rows hold nothing to translate, and may be many.
        return Readable.to_dict(replace(self, rows=[]), language) | {"rows": self.rows}

    def _lead(self) -> list[Block]:
        message = say("{file} cannot be added yet. So far it is read as {n:,} berthings.")
        if self.can_be_added:
            message = say("{file} has {n:,} berthings, and can be added with `berthing add`.")
        return [say(message, file=self._file, n=self.n)]

    def _first_rows(self) -> Iterator[Block]:
        shown = {"source_sheet": say("Sheet")} | _ALWAYS
        rows = self.rows[:_ROWS_SHOWN]
        for name in ("source_sheet", "port"):
            if not any(row.get(name) for row in rows):
                del shown[name]
        if rows:
            yield Table(list(shown.values()), [[row[name] for name in shown] for row in rows])
        if self.n > _ROWS_SHOWN:
            yield "  ..."

    def _blocks(self) -> list[Block]:
        written = [say("Wrote the preview {file}.", file=self.preview)] if self.preview else []
        if not self._how:
            return list(written)
        return [
            *self._lead(),
            *self._first_rows(),
            *self._how,
            *_unused_blocks([(one.where, one) for one in self.unused]),
            *written,
            *self._warning_lines(),
        ]

    def _closing(self) -> str:
        return (
            _closing(self.problems) if self._how else say("{file} was not read.", file=self._file)
        )


@dataclass(frozen=True, kw_only=True)
class Addition(Check):
    """What `check` answers, and where the campaign now is.

    After `replace`, `added`, `removed` and `changed` list the ids of such rows.
    """

    campaign: str
    folder: str
    added: list[str] | None = optional()
    removed: list[str] | None = optional()
    changed: list[str] | None = optional()
    _changes: Changes | None = hidden()

    def _change_blocks(self) -> Iterator[Block]:
        if (changes := self._changes) is None:
            return
        yield say(
            "Replaced the table of {folder}. Rows added: {added:,}, removed: {removed:,}, "
            "changed: {changed:,}.",
            folder=self.folder,
            added=len(changes.added),
            removed=len(changes.removed),
            changed=len(changes.values),
        )
        for message, ids in (
            (say("Added: {ids}"), self.added),
            (say("Removed: {ids}"), self.removed),
        ):
            if ids:
                yield say(message, ids=a_few(ids, _MOST_LISTED))
        values = [[name, *value] for name, own in changes.values.items() for value in own]
        if values:
            yield Table(
                [say("Changed"), say("Column"), say("Before"), say("After")], values[:_MOST_LISTED]
            )
        if values[_MOST_LISTED:]:
            yield "  ..."

    def _lead(self) -> list[Block]:
        if self._changes:
            return [*self._change_blocks(), _NEXT]
        added = say("Added {folder}, with {n:,} berthings.", folder=self.folder, n=self.n)
        return [joined([added, _NEXT])]

    def _first_rows(self) -> Iterator[Block]:
        return iter(()) if self._changes else Check._first_rows(self)


def _berths(rows: list[Row]) -> set[tuple[str | None, str]]:
    return {(row["port"], row["berth"]) for row in rows if row["berth"]}


@dataclass(frozen=True, kw_only=True)
class Round(_Verdict):
    """The answer for each of several `files`. `n` and `problems` are those of all of them."""

    files: list[Check] = field(repr=False)

    def to_dict(self, language: str = "en") -> dict[str, Any]:
        files = [one.to_dict(language) for one in self.files]
        return Readable.to_dict(replace(self, files=[]), language) | {"files": files}

    def _lead(self) -> str:
        message = say(
            "The {count} files cannot be added yet. So far they are read as {n:,} berthings at "
            "{berths:,} berths."
        )
        if isinstance(self.files[0], Addition):
            message = say("Stored {count} campaigns, with {n:,} berthings at {berths:,} berths.")
        elif self.can_be_added:
            message = say(
                "The {count} files have {n:,} berthings at {berths:,} berths, and can be added "
                "with `berthing add`."
            )
        berths = set().union(*(_berths(one.rows) for one in self.files))
        return say(message, count=len(self.files), n=self.n, berths=len(berths))

    def _table(self) -> Table:
        def line(one: Check) -> dict[str, Any]:
            severities = [alike[0].severity for alike in repeated(one.problems)]
            campaign = {say("Campaign"): one.campaign} if isinstance(one, Addition) else {}
            return {
                say("File"): one.file,
                **campaign,
                say("Port"): a_few(filter(None, (row["port"] for row in one.rows)), 2) or None,
                say("Berths"): len(_berths(one.rows)),
                say("Berthings"): one.n,
                say("Not used"): len(one.unused),
                say("Errors"): severities.count("error"),
                say("Warnings"): severities.count("warning"),
            }

        lines = list(map(line, self.files))
        return Table(list(lines[0]), [list(one.values()) for one in lines])

    def _unused(self) -> list[tuple[str, Unused]]:
        """A column that many files have, or the title of their form, is listed once."""
        groups: dict[str, list[tuple[str, Unused]]] = {}
        for answer in self.files:
            for one in answer.unused:
                groups.setdefault(one._header or one.text, []).append((str(answer.file), one))
        places = []
        for group in groups.values():
            files = dict.fromkeys(file for file, _ in group)
            file, first = group[0]
            where = f"{file}, {first.where}" if len(group) == 1 else a_few(files, 2)
            places.append(
                (say("{count} files", count=len(files)) if len(files) > 2 else where, first)
            )
        return places

    def _blocks(self) -> list[Block]:
        added = [one for one in self.files if isinstance(one, Addition)]
        pages = [one.preview for one in self.files if one.preview]
        return [
            joined([self._lead(), _NEXT if added else ""]),
            self._table(),
            *(block for one in added for block in one._change_blocks()),
            *_unused_blocks(self._unused()),
            *([say("Wrote the preview {file}.", file=a_few(pages))] if pages else []),
            *self._warning_lines(),
        ]


def _records(frame: pd.DataFrame) -> list[Row]:
    """By column, which is several times faster for a long table."""
    columns = (column.to_numpy(object, na_value=None).tolist() for _, column in frame.items())
    names = list(frame.columns)
    return [dict(zip(names, row, strict=True)) for row in zip(*columns, strict=True)]


def _shown_columns(survey: Survey) -> list[str]:
    names = [*_ALWAYS, *(column.name for column in COLUMNS if column.field in survey.values)]
    names += survey.recipe.conditions
    present = {
        "extra": any(table.extra for table in survey.tables),
        "source_sheet": survey.names_sheets,
        "year": any(survey.column("year")),
    }
    return list(dict.fromkeys([*names, *filter(present.get, present)]))


def findings_of(checked: Checked) -> dict[str, Any]:
    """As the fields of a `Check`."""
    survey = checked.survey
    # A row with a fault was not read, so none of its values are passed on.
    rows = checked.rows[_shown_columns(survey)].drop(index=list(checked.faulty))
    return {
        "n": len(rows),
        "rows": _records(rows),
        "problems": survey.problems,
        "reading": checked.found.reading.model_dump(exclude_defaults=True),
        "recipe": survey.recipe.model_dump(exclude_defaults=True),
        "unused": unused_parts(checked.found),
        "_file": survey.name,
        "_how": tuple(how_read(survey, checked.found)),
    }
