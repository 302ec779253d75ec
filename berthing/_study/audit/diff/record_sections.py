"""A comparison's last sections: the rows, parameters and fits that differ."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from berthing._language.layout import Table, plain
from berthing._language.names import code_name
from berthing._language.text import joined, listed, say
from berthing._study.audit.diff.velocity_sections import Section, old_to_new
from berthing._tables.csv_files import Row

if TYPE_CHECKING:
    from berthing._study.audit.diff.answer import Comparison

_MOST_LISTED = 10


def _shortened(title: str, header: list[str], rows: Sequence[Sequence[object]]) -> Section:
    if len(rows) > _MOST_LISTED:
        cut = say("(the first {count} of {total:,}; --json has all)")
        title = joined([title, say(cut, count=_MOST_LISTED, total=len(rows))])
    return Section(title, [Table(header, rows[:_MOST_LISTED])])


def _rows(title: str, rows: list[Row]) -> Section:
    counts = listed(
        say("{count} of {campaign}", count=count, campaign=name)
        for name, count in Counter(row["campaign"] for row in rows).items()
    )
    shown = [
        [row["id"], code_name(row["ship_type"]), f"{row['dwt']:,.0f}", row["velocity_m_s"]]
        for row in rows
    ]
    header = [say("Row"), say("Ship type"), "DWT", "V (m/s)"]
    return _shortened(say(title, counts=counts), header, shown)


def _corrections(cells: list[Row]) -> Section:
    title = say("Rows corrected: {count}", count=len({cell["id"] for cell in cells}))
    header = [say("Row"), say("Column"), say("Old"), say("New")]
    return _shortened(title, header, [list(cell.values()) for cell in cells])


def _parameters(changes: list[Row]) -> Section:
    rows = [list(change.values()) for change in changes]
    table = Table([say("Parameter"), say("Old"), say("New")], rows)
    return Section(say("Parameters changed"), [table])


def _fits(fits: list[Row]) -> Section:
    def moved(fit: Row, name: str) -> str:
        return old_to_new(*(plain((fit[side] or {}).get(name)) for side in ("old", "new")))

    names = ("n", "n_from_summary", "alpha", "beta", "xi")
    header = [say("Ship type"), say("Rows"), say("From a summary"), "alpha", "beta", "xi"]
    rows = [[code_name(fit["group"]), *(moved(fit, name) for name in names)] for fit in fits]
    return Section(say("Fits"), [Table(header, rows)])


def _no_corrections(found: Comparison) -> Iterator[str]:
    if found.columns_added:
        yield say("New columns: {names}.", names=listed(found.columns_added))
    if found.columns_removed:
        yield say("Columns that are gone: {names}.", names=listed(found.columns_removed))
    for column, count in found.bookkeeping.items():
        yield say("Rows whose `{column}` changed: {count:,}.", column=column, count=count)


def sections(found: Comparison) -> Iterator[Section]:
    if found.added:
        yield _rows(say("Rows added: {counts}"), found.added)
    if found.removed:
        yield _rows(say("Rows removed: {counts}"), found.removed)
    if found.corrected:
        yield _corrections(found.corrected)
    if others := list(_no_corrections(found)):
        yield Section(say("Changes to the dataset that correct no value"), [*others])
    if found.parameters:
        yield _parameters(found.parameters)
    if found.fits:
        yield _fits(found.fits)
