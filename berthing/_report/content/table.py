"""A table for readers. It keeps its numbers, so a page and a workbook can each format them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from typing import Any, NamedTuple, Self

from berthing._answers.caveats import of_the_size
from berthing._language.numbers import WORD_KINDS, cell
from berthing._language.text import joined, say
from berthing._model.choice import SUREST_COVERAGE, choose
from berthing._model.stored import Model
from berthing._publications.catalogue import all_tables
from berthing._tables import columns
from berthing._tables.csv_files import Row

BEYOND_DATA = "*"
UNBOUNDED = "†"
WITHHELD = "‡"
THIN = "§"
WITHHELD_NOTE = say(
    "Beyond {coverage}% coverage the data cannot bound the velocity over all berths, because "
    "berths differ in their scatter too.",
    coverage=SUREST_COVERAGE,
)
_MARK_NOTES = {
    BEYOND_DATA: say(
        "Extrapolated: this coverage lies beyond what the number of berthings can show."
    ),
    UNBOUNDED: say(
        "The data cannot bound this velocity: the bound exceeds what is plausible for the ship "
        "type."
    ),
    WITHHELD: WITHHELD_NOTE,
    THIN: say("Few ships or none were measured near this size."),
}


class Marked(NamedTuple):
    """A number with the marks of its footnotes."""

    value: float | None
    marks: str


class Column(NamedTuple):
    """`kind` is as in `numbers.cell`. Neighbours with the same `above` share that heading.

    A page shows a `merged` column's value once for a run of rows.
    """

    label: str
    kind: str | int
    unit: str = ""
    above: str = ""
    merged: bool = False

    @property
    def is_number(self) -> bool:
        return self.kind not in WORD_KINDS

    @property
    def style(self) -> str:
        return "number" if self.is_number else str(self.kind)


@dataclass(frozen=True)
class Table:
    """`sources` are the files that the values come from."""

    title: str
    sources: Sequence[str]
    columns: Sequence[Column]
    rows: Sequence[Sequence[Any]]
    remarks: Sequence[str] = ()

    @property
    def notes(self) -> list[str]:
        return [
            *filter(None, self.remarks),
            *mark_notes(value for row in self.rows for value in row),
        ]

    @property
    def spans(self) -> list[tuple[Column, int]]:
        """The upper row of headings: each first column, and how many it stands over."""
        found: list[tuple[Column, int]] = []
        for above, run in groupby(self.columns, lambda one: one.above):
            first, *rest = run
            found += [(first, 1 + len(rest))] if above else [(one, 1) for one in (first, *rest)]
        return found

    def first(self, count: int) -> Self:
        return replace(self, rows=self.rows[:count])

    @property
    def runs(self) -> list[list[Sequence[Any]]]:
        """The rows, in runs that agree in every merged column."""
        merged = [index for index, one in enumerate(self.columns) if one.merged]
        return [list(run) for _, run in groupby(self.rows, lambda row: [row[i] for i in merged])]


def _declared(name: str, table: str) -> columns.Column:
    own = all_tables()[table].columns if table else {}
    return own.get(name) or columns.SHARED[name]


def column(name: str, label: str = "", above: str = "", *, table: str = "") -> Column:
    """As `table` declares it. A column that tables share needs no table."""
    declared = _declared(name, table)
    unit = "cm/s" if declared.kind == "cm_s" else declared.stored_unit(name)
    return Column(label or declared.heading, declared.kind, unit, above)


def grouped(rows: Iterable[Row], keys: str, by: str) -> dict[tuple[Any, ...], dict[Any, Row]]:
    """The rows that agree in `keys`, each under its value of `by`: one line of a wide table."""
    found: dict[tuple[Any, ...], dict[Any, Row]] = {}
    for row in rows:
        found.setdefault(tuple(row[key] for key in keys.split()), {})[row[by]] = row
    return found


def sources_of(*tables: str) -> list[str]:
    return [f"reports/tables/{name}.csv" for name in tables]


def shown(value: Any, kind: str | int) -> str:
    """An empty text leaves its cell blank, where None gets a dash."""
    if value == "":
        return ""
    return cell(value.value, kind) + value.marks if isinstance(value, Marked) else cell(value, kind)


def mark_notes(values: Iterable[Any]) -> list[str]:
    used = {mark for value in values if isinstance(value, Marked) for mark in value.marks}
    return [joined([mark, note]) for mark, note in _MARK_NOTES.items() if mark in used]


def marked_velocity(row: Row) -> Marked:
    return Marked(row["velocity_m_s"], BEYOND_DATA if row["beyond_data"] else "")


def marked_bound(model: Model, row: Row, *, measured_berth: bool = False) -> Marked | None:
    if (bound := row["upper_bound_m_s"]) is None:
        return None
    if row["coverage"] > SUREST_COVERAGE and not measured_berth:
        return Marked(None, WITHHELD)
    return Marked(bound, UNBOUNDED if bound > max(model.plausible_m_s[row["group"]]) else "")


def marked_size(model: Model, group: str, size: float) -> Marked:
    """By the rules that make `berthing velocity` warn."""
    return Marked(size, THIN if of_the_size(choose(model, group), size) else "")


def plain_table(
    source: str,
    names: str,
    rows: Iterable[Row],
    title: str = "",
    remarks: Sequence[str] = (),
    merged: str = "",
    **own: Column,
) -> Table:
    """Some columns of a result table, as it declares them. `own` are those that it lacks."""
    keys = names.split()
    codes = {key: {} if key in own else _declared(key, source).codes for key in keys}
    shown_columns = {key: own.get(key) or column(key, table=source) for key in keys}
    return Table(
        title or all_tables()[source].meaning,
        sources_of(source),
        [one._replace(merged=key in merged.split()) for key, one in shown_columns.items()],
        [[codes[key].get(row[key], row[key]) for key in keys] for row in rows],
        remarks,
    )
