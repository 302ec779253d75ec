"""How a file was read, in words."""

from collections.abc import Iterator

from berthing._language import layout
from berthing._language.errors import a_few
from berthing._language.text import joined, listed, say
from berthing._surveys.detect.detection import Detection
from berthing._surveys.detect.draft import Draft
from berthing._surveys.open.grid import column_letter
from berthing._surveys.recipe.fields import field_name
from berthing._surveys.recipe.row_lists import rows_by_value, shown_rows
from berthing._surveys.recipe.survey import ReadTable, Survey

_SETTINGS = "encoding delimiter decimal date_order era velocity_unit ship_type gt_kind port"
_MOST_SHOWN = 12


def _filled(draft: Draft) -> Iterator[str]:
    for name, values in draft.filled.items():
        for value, rows in rows_by_value(values.items()).items():
            message = say("{field} is read as {value} in {rows}.")
            yield say(message, rows=shown_rows(rows), field=field_name(name), value=value)


def _read_as(field: str | None) -> str:
    return field_name(field) if field else say("(kept as text)")


def _table(table: ReadTable, draft: Draft) -> Iterator[layout.Block]:
    sheet = say("Sheet {sheet!r}", sheet=draft.grid.sheet) if draft.grid.sheet else ""
    yield joined([sheet, say("The header is in row {rows}.", rows=listed(draft.header_rows))], ": ")
    columns = [
        (column_letter(at), one.header, _read_as(one.field), one.unit or "")
        for at, one in enumerate(table.region.columns)
        if one.header or one.field
    ]
    yield layout.Table([say("Column"), say("Header"), say("Read as"), say("Unit")], columns)
    yield from list(_filled(draft))[:_MOST_SHOWN]
    for reason, rows in table.set_aside.items():
        yield say("Set aside, {reason}: {rows}", reason=reason, rows=shown_rows(rows))


def how_read(survey: Survey, found: Detection) -> Iterator[layout.Block]:
    given = ((name, getattr(found.reading, name)) for name in _SETTINGS.split())
    settings = listed(f"{name} {value!r}" for name, value in given if value)
    yield say("Read with {settings}.", settings=settings)
    types = survey.recipe.words.values.get("ship_type", {})
    if pairs := [f"{text} = {code}" for text, code in types.items()]:
        yield say("Ship types: {pairs}.", pairs=a_few(pairs, _MOST_SHOWN))
    for table, draft in zip(survey.tables[:_MOST_SHOWN], found.drafts, strict=False):
        yield from _table(table, draft)
    if more := len(survey.tables[_MOST_SHOWN:]):
        yield say("... and {count} more tables.", count=more)
