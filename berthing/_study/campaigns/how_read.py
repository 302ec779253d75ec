"""How a file was read, in words."""

from collections.abc import Iterator

from berthing._language import layout
from berthing._language.text import joined, listed, say
from berthing._surveys.grid import column_letter
from berthing._surveys.part import Part
from berthing._surveys.reasons import shown_rows
from berthing._surveys.table import Table

_SETTINGS = "encoding delimiter decimal date_order era velocity_unit ship_type gt_kind"
_MOST_SHOWN = 12


def _table(part: Part) -> Iterator[layout.Block]:
    sheet = say("Sheet {sheet!r}", sheet=part.grid.sheet) if part.grid.sheet else ""
    header = say("The header is in row {rows}.", rows=listed(part.layout.header_rows))
    yield joined([sheet, header], ": ")
    columns = [
        (
            column_letter(index),
            column.header,
            column.field or say("(kept as text)"),
            column.unit or "",
        )
        for index, column in enumerate(part.layout.columns)
        if column.header or column.field
    ]
    yield layout.Table([say("Column"), say("Header"), say("Read as"), say("Unit")], columns)
    by_value: dict[tuple[str, str], list[int]] = {}
    for name, values in part.filled.items():
        for row, value in values.items():
            by_value.setdefault((name, value), []).append(row)
    for (name, value), rows in list(by_value.items())[:_MOST_SHOWN]:
        yield say(
            "{field} is read as {value} in {rows}.", rows=shown_rows(rows), field=name, value=value
        )
    for reason, rows in part.set_aside.items():
        yield say("Set aside, {reason}: {rows}", reason=reason, rows=shown_rows(rows))


def how_read(table: Table) -> Iterator[layout.Block]:
    reading = table.reading
    settings = [
        f"{name} {value!r}" for name in _SETTINGS.split() if (value := getattr(reading, name))
    ]
    yield say("Read with {settings}.", settings=listed(settings))
    for part in table.parts[:_MOST_SHOWN]:
        yield from _table(part)
    if more := len(table.parts[_MOST_SHOWN:]):
        yield say("... and {count} more tables.", count=more)
