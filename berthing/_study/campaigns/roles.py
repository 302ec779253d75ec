"""The one role that each filled cell of a file has in its reading."""

from collections.abc import Callable, Iterable

from berthing._language.text import say
from berthing._surveys.detect.draft import Draft
from berthing._surveys.recipe.row_lists import ABOVE, HEADER, NOT_READ, NOTE
from berthing._surveys.recipe.survey import ReadTable

ROLES = {
    "header": say("header"),
    "value": say("value"),
    "text": say("kept as text"),
    "heading": say("heading"),
    "note": say("note"),
    "aside": say("set aside"),
}
# Takes a row's number and a column's index. Gives the role, and why a row is set aside.
RoleOf = Callable[[int, int], tuple[str, str]]


def _role(table: ReadTable, draft: Draft, row: int, index: int, reason: str) -> tuple[str, str]:
    if row in draft.header_rows or reason == HEADER:
        return "header", ""
    if not reason:
        is_value = draft.field_at(index) and (row, index) not in table.kept_cells
        return "value" if is_value else "text", ""
    if row in draft.heading_rows:
        return "heading", ""
    is_note = reason == NOTE or (reason == ABOVE and row in draft.notes)
    return ("note", "") if is_note else ("aside", reason)


def roles_of(tables: Iterable[tuple[ReadTable, Draft]]) -> RoleOf:
    """For the tables of one sheet, each with the draft that its recipe came from."""
    own = [
        (table, draft, {row: reason for reason, rows in table.set_aside.items() for row in rows})
        for table, draft in tables
    ]

    def role_of(row: int, index: int) -> tuple[str, str]:
        found = [
            _role(table, draft, row, index, reasons.get(row, ""))
            for table, draft, reasons in own
            if row in draft.extent and draft.grid.holds(index)
        ]
        # A cell that several tables share is a value if any of them reads it.
        return min(found, key=lambda one: list(ROLES).index(one[0]), default=("aside", NOT_READ))

    return role_of
