"""Whether a recipe still gives the rows that it gave, and whether it fits a file that changed."""

import hashlib
import json
import math
from collections.abc import Iterator, Mapping

from berthing._language.errors import Problem
from berthing._language.text import say
from berthing._surveys.findings import Finding, finding
from berthing._surveys.open.grid import column_index, filled_texts, fold, is_blank
from berthing._surveys.recipe.model import Column, Digest
from berthing._surveys.recipe.numbers import number_in
from berthing._surveys.recipe.region import Region, header_texts
from berthing._surveys.recipe.row_lists import shown_rows
from berthing._surveys.recipe.survey import ReadTable, Survey

_MOST_RUNS = 250


def _checksum(lines: list[str], digits: int) -> str:
    return hashlib.sha256("\n".join(lines).encode()).hexdigest()[:digits]


def _lines(survey: Survey) -> dict[tuple[ReadTable, int], str]:
    """Each row under a header, with its values if it is read. Stored digests rest on this form."""
    names = sorted({*survey.values, *survey.recipe.defaults})
    lines = {(table, row): "" for table in survey.tables for row in table.region.body}
    places = zip(survey.owners, survey.row_numbers, strict=True)
    columns = zip(survey.keys(), *map(survey.column, names), strict=True)
    encode = json.JSONEncoder(sort_keys=True).encode
    for (table, row), (key, *values) in zip(places, columns, strict=True):
        filled = {name: one for name, one in zip(names, values, strict=True) if one is not None}
        lines[table, row] = encode([key, filled, table.extra.get(row, {})])
    return lines


def _runs(count: int) -> list[slice]:
    length = math.ceil(count / _MOST_RUNS) or 1
    return [slice(start, start + length) for start in range(0, count, length)]


def digest_of(survey: Survey, options: str) -> Digest:
    lines = list(_lines(survey).values())
    runs = " ".join(_checksum(lines[run], 4) for run in _runs(len(lines)))
    return Digest(options=options, rows=_checksum(list(filter(None, lines)), 16), runs=runs)


def differing_rows(survey: Survey, recorded: Digest, found: Digest) -> dict[ReadTable, list[int]]:
    """In a long file, all the rows of each run that differs."""
    places = list(_lines(survey))
    then = dict(enumerate(recorded.runs.split()))
    differing = [at for at, now in enumerate(found.runs.split()) if now != then.get(at)]
    runs = _runs(len(places))
    rows: dict[ReadTable, list[int]] = {}
    for table, row in [place for at in differing for place in places[runs[at]]] or places:
        rows.setdefault(table, []).append(row)
    return rows


def header_faults(region: Region, columns: Mapping[str, Column]) -> Iterator[Problem]:
    """A recorded header may begin with a heading that the column shares with its neighbour."""
    texts = header_texts(region.grid, region.header_rows)
    may_be_shared = len(region.header_rows) > 1 or region.grid.merges
    for letter, column in columns.items():
        index = column_index(letter)
        found = texts[index] if index < len(texts) else None
        words = column.header.split()
        endings = range(len(words) + 1 if may_be_shared else 1)
        if found is None or fold(found) not in (fold("".join(words[at:])) for at in endings):
            message = say(
                "The source record expects {header!r} here. Restore the raw table.",
                header=column.header,
            )
            yield Problem(message, row=region.header_rows[0], column=letter, value=found)


def overlong(region: Region, row: int) -> Finding | None:
    cells = region.row(row)
    if not region.grid.delimiter or is_blank(cells[len(region.columns) :]):
        return None
    message = say(
        "The row has more cells than the header, so its values may have shifted. Put quotes "
        "around numbers and text that contain the separator."
    )
    return finding(region.grid, message, [row], value=filled_texts(cells)[0])


def numbers_set_aside(table: ReadTable) -> Iterator[Finding]:
    """In a changed file, the recipe's row numbers could hide a measurement."""
    region = table.region
    rows = sorted(
        row
        for some in table.set_aside.values()
        for row in some
        if row not in table.corrections
        and any(number_in(region.row(row)[index]) for index in region.measured)
    )
    if rows:
        message = say(
            "The recipe leaves out {rows}, where numbers stand. Since the table has changed, check "
            "that these are still the rows that it means.",
            rows=shown_rows(rows),
        )
        yield finding(region.grid, message, rows, severity="warning")
