"""The one role that each filled cell of a file has in its reading."""

from collections.abc import Callable

from berthing._language.text import say
from berthing._surveys.part import Part
from berthing._surveys.reasons import ABOVE, HEADER, NOTE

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


def roles_on(sheet: str | None, parts: list[Part]) -> RoleOf:
    own = [
        (
            part,
            {row: reason for reason, rows in part.set_aside.items() for row in rows},
            set(part.row_numbers),
        )
        for part in parts
        if part.grid.sheet == sheet
    ]

    def role_of(row: int, index: int) -> tuple[str, str]:
        found = [
            _role(part, row, index, reasons.get(row, ""), row in read)
            for part, reasons, read in own
            if part.first_row <= row <= part.last_row
            and (part.grid.span is None or index in part.grid.span or index in part.grid.shared)
        ]
        # A cell that several tables share is a value if any of them reads it.
        return min(
            found, key=lambda one: list(ROLES).index(one[0]), default=("aside", say("not read"))
        )

    return role_of


def _role(part: Part, row: int, index: int, reason: str, is_read: bool) -> tuple[str, str]:
    columns = part.layout.columns
    if row in part.layout.header_rows or reason == HEADER:
        return "header", ""
    if is_read:
        is_value = index < len(columns) and columns[index].field
        return "value" if is_value and (row, index) not in part.kept_cells else "text", ""
    if row in part.heading_rows:
        return "heading", ""
    if reason == NOTE or (reason == ABOVE and row in part.notes):
        return "note", ""
    return "aside", reason or say("not read")
