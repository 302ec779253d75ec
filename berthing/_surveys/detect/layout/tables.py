"""The tables of one sheet: one above another, or side by side."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from berthing._surveys.detect.draft import Draft, Job
from berthing._surveys.detect.layout import likeness
from berthing._surveys.detect.layout.columns import Fields, best_layout, first_layout
from berthing._surveys.detect.layout.headers import Parts, header_parts, headers_around, is_value
from berthing._surveys.detect.rows.labels import is_footnote, is_statistic
from berthing._surveys.open.grid import Cell, Grid, as_text, filled_texts, fold, is_blank
from berthing._surveys.recipe.fields import SIZE_FIELDS, VELOCITY_FIELDS

_MOST_TITLE_CELLS = 4


def _fields_among(job: Job, texts: list[str]) -> set[str | None]:
    named = {fold(name): field for field, name in job.reading.map_columns.items()}
    return {named.get(fold(text)) or likeness.likely_field(job.words, text) for text in texts} - {
        None
    }


def _is_header(job: Job, grid: Grid, number: int, measured: list[int]) -> bool:
    """For a row of text alone. `measured` are the first table's columns of velocities."""
    words, row = job.words, grid.rows[number - 1]
    cells = filled_texts(row)
    if len(cells) < 2:
        return False
    fields = _fields_among(job, cells)
    names_several = len(fields) >= 2
    if names_several and fields & {*SIZE_FIELDS, *job.shape.measured}:
        return True
    if len(cells) < 3 or is_footnote(words, cells[0]):
        return False
    opens = number > 1 and len(filled_texts(grid.rows[number - 2])) < 2
    if not all(map(words.is_empty, map(row.__getitem__, measured))):
        return opens or names_several
    return opens and any(_heads_numbers(job, cell) for cell in cells[1:])


def _heads_numbers(job: Job, text: str) -> bool:
    return likeness.is_speed(job.words, text) or is_statistic(job.words, text)


def _folded(row: list[Cell]) -> tuple[tuple[int, str], ...]:
    return tuple((index, fold(as_text(cell))) for index, cell in enumerate(row) if cell != "")


def _without_repeats(drafts: list[Draft]) -> Iterator[Draft]:
    above: set[object] = set()
    for draft in sorted(drafts, key=lambda one: one.header_rows):
        lines: set[object] = {_folded(draft.row(row)) for row in draft.header_rows}
        if not lines <= above:
            yield draft
            above = lines


def _headers(job: Job, grid: Grid, first: Draft | None) -> list[Draft]:
    """Every header of the sheet, complete or not."""
    found = [first] if first and not first.missing else []
    start = max(job.reading.header_rows or [0])
    if start and not found:
        return []
    measured = found[0].measured if found else []
    taken = set(found[0].header_rows if found else ())
    for number, row in enumerate(grid.rows[start:], start + 1):
        if any(map(is_value, row)) or number in taken:
            continue
        candidates = headers_around(grid, number) if _is_header(job, grid, number, measured) else []
        if draft := best_layout(job, grid, filter(taken.isdisjoint, candidates)):
            found.append(draft)
            taken.update(draft.header_rows)
    return found


def _belongs_above(above: Draft, number: int) -> bool:
    """The lines between two tables are the lower one's titles, except for footnotes."""
    row = above.row(number)
    cells = filled_texts(row)
    if len(cells) > _MOST_TITLE_CELLS or sum(map(is_value, row)) > 1:
        return True
    has_numbers = len(cells) > 1 and any(is_value(row[index]) for index in above.needed)
    closes = not is_blank(above.row(number - 1)) and is_blank(above.row(number + 1))
    return has_numbers or bool(cells and closes and is_footnote(above.words, cells[0]))


def _stacked(job: Job, grid: Grid, first: Draft | None) -> list[Draft]:
    tables: list[Draft] = []
    for draft in _without_repeats(_headers(job, grid, first)):
        if not tables:
            tables = [] if draft.missing else [draft]
        elif draft.missing:
            foreign_from = tables[-1].foreign_from or draft.header_rows[0]
            tables[-1] = replace(tables[-1], foreign_from=foreign_from)
        else:
            above, last = tables[-1], draft.header_rows[0] - 1
            while last > above.header_rows[-1] and not _belongs_above(above, last):
                last -= 1
            tables[-1:] = [replace(above, last_row=last), replace(draft, first_row=last + 1)]
    return tables


def _starts(fields: Fields, headers: list[Parts]) -> Iterator[int]:
    """Where a complete table is followed by a gap or a repeated header, and by another table."""

    def is_complete(some: Fields) -> bool:
        return not (set(some).isdisjoint(SIZE_FIELDS) or set(some).isdisjoint(VELOCITY_FIELDS))

    start = 0
    for index, field in enumerate(fields):
        repeats = (field and field in fields[start:index]) or headers[index] in headers[start:index]
        begins = headers[index] and index and (repeats or not headers[index - 1])
        if begins and is_complete(fields[start:index]) and is_complete(fields[index:]):
            yield (start := index)


def _strips(first: Draft) -> list[Grid]:
    grid, words = first.grid, first.words
    written = header_parts(words, grid, first.header_rows)
    headers = [likeness.without_suffix(*parts) for parts in written]
    fields = [likeness.likely_field(words, *parts) for parts in headers]
    if not (starts := list(_starts(fields, headers))):
        return []
    # Without a gap, the columns before the first repeated one belong to every table.
    second = starts[0]
    shared = fields.index(fields[second]) if fields[second] and headers[second - 1] else 0
    if shared == second or not set(fields[:shared]).isdisjoint((*SIZE_FIELDS, *VELOCITY_FIELDS)):
        shared = 0
    edges = [shared, *starts, grid.width]
    return [grid.strip(range(left, right), range(shared)) for left, right in pairwise(edges)]


def find_tables(job: Job, grid: Grid) -> list[Draft]:
    first = first_layout(job, grid)
    strips = _strips(first) if first and job.reading.columns is None else []
    beside = [_stacked(job, strip, first_layout(job, strip)) for strip in strips]
    if beside and all(beside):
        return [draft for some in beside for draft in some]
    return _stacked(job, grid, first)
