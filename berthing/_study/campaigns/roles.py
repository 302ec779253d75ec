"""The one role that each filled cell of a file has in its reading, and the value that it gave."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from berthing._dataset.berthings import velocity_field
from berthing._language.names import DIRECTIONS, name_of
from berthing._language.text import say
from berthing._study.campaigns.checker import Checked
from berthing._surveys.detect.draft import Draft
from berthing._surveys.recipe.fields import FIELD_LABELS, SIZE_FIELDS, UNITS, VELOCITY_FIELDS
from berthing._surveys.recipe.row_lists import ABOVE, HEADER, NOT_READ, NOTE
from berthing._surveys.recipe.survey import ReadTable

ROLES = {
    "header": say("header"),
    "value": say("value"),
    "other": say("another velocity was taken"),
    "text": say("kept as text"),
    "faulty": say("not read, since the row has a fault"),
    "heading": say("heading"),
    "note": say("note"),
    "aside": say("set aside"),
}
_WORDS = DIRECTIONS | {
    "laden": say("laden"),
    "ballast": say("ballast"),
    "sheltered": say("sheltered"),
    "exposed": say("exposed"),
    "domestic": FIELD_LABELS["domestic_gt"],
    "international": FIELD_LABELS["international_gt"],
}
_CODED = ("ship_type", "gt_kind", "direction", "loading", "exposure")
_SYMBOLS = {"deg": "°", "number": ""}


@dataclass(frozen=True)
class Role:
    """`reason` says why a row is not read. `read` is the value that a cell gave, with its unit."""

    name: str
    reason: str = ""
    read: Sequence[str] = ()


def unit_symbol(unit: str | None) -> str:
    return _SYMBOLS.get(unit or "", unit or "")


def worded(name: str, value: object) -> str:
    """A value that is a code, by its name."""
    is_code = name in _CODED or isinstance(value, bool)
    return _WORDS.get(str(value), name_of(str(value))) if is_code else str(value)


@dataclass(frozen=True, eq=False)
class TableRoles:
    """`start` is the position of the table's first row among the file's."""

    checked: Checked
    table: ReadTable
    draft: Draft
    start: int
    faulty: set[int]

    @cached_property
    def _reasons(self) -> dict[int, str]:
        return {row: reason for reason, rows in self.table.set_aside.items() for row in rows}

    @cached_property
    def _places(self) -> dict[int, int]:
        return {row: at for at, row in enumerate(self.table.rows)}

    def is_read(self, row: int) -> bool:
        return row in self._places

    def _shown(self, name: str, value: Any) -> list[str]:
        """The value and its unit. A berthing velocity is in cm/s, as in the report."""
        field = self.table.region.shape.field(name)
        if name in SIZE_FIELDS:
            return [f"{value[1]:,.10g}", FIELD_LABELS[value[0]]]
        if name in VELOCITY_FIELDS:
            return [f"{100 * value:.6g}", "cm/s"]
        if field.is_number:
            unit = field.unit or next(iter(UNITS.get(field.kind, ())), None)
            return [f"{value:.6g}", unit_symbol(unit)]
        return [worded(name, value), ""]

    def _of_value(self, row: int, name: str) -> Role:
        at = self._places[row]
        if self.start + at in self.faulty:
            return Role("faulty", ROLES["faulty"])
        name = "date" if name == "day" else name
        values = self.table.values.get(name)
        if not values:
            return Role("value")
        if values[at] is None:
            return Role("value", read=[say("no value"), ""])
        read = self._shown(name, values[at])
        if name in VELOCITY_FIELDS and name != velocity_field(self.checked.survey, self.start + at):
            return Role("other", read=read)
        if name in VELOCITY_FIELDS and len(self.draft.measured) > 1:
            read.append(say("(taken)"))
        return Role("value", read=read)

    def role(self, row: int, index: int) -> Role:
        draft, reason = self.draft, self._reasons.get(row, "")
        if row in draft.header_rows or reason == HEADER:
            return Role("header")
        if self.is_read(row):
            name = draft.field_at(index)
            is_value = name and (row, index) not in self.table.kept_cells
            return self._of_value(row, str(name)) if is_value else Role("text")
        if row in draft.heading_rows:
            return Role("heading")
        is_note = reason == NOTE or (reason == ABOVE and row in draft.notes)
        return Role("note") if is_note else Role("aside", reason)


def table_roles(checked: Checked) -> list[TableRoles]:
    found, start = [], 0
    faulty = checked.faulty
    for table, draft in zip(checked.survey.tables, checked.found.drafts, strict=True):
        found.append(TableRoles(checked, table, draft, start, faulty))
        start += len(table.rows)
    return found


def role_of(tables: list[TableRoles], row: int, index: int) -> Role:
    """Among the tables of one sheet. A shared cell is a value if any of them reads it."""
    own = (one for one in tables if row in one.draft.extent and one.draft.grid.holds(index))
    found = (one.role(row, index) for one in own)
    return min(found, key=lambda one: list(ROLES).index(one.name), default=Role("aside", NOT_READ))
