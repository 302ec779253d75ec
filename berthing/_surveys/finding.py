"""The tables of one sheet: one above another, or side by side."""

from collections.abc import Iterable, Iterator
from itertools import pairwise

from berthing._surveys import likeness
from berthing._surveys.grid import Cell, Grid, as_text, filled_texts, is_blank
from berthing._surveys.header_rows import header_candidates, header_parts, headers_around, is_value
from berthing._surveys.labels import is_statistic
from berthing._surveys.layout import Layout, lay_out, recorded_layout
from berthing._surveys.numbers import is_empty
from berthing._surveys.part import Part
from berthing._surveys.request import Request
from berthing._surveys.rows import FOOTNOTE
from berthing._surveys.vocabulary import SIZE_FIELDS, VELOCITY_FIELDS, fold

_MOST_TITLE_CELLS = 4


def _best(grid: Grid, request: Request, candidates: Iterable[list[int]]) -> Layout | None:
    """The header that names most fields and units. Among equals, the shortest and the first."""
    shape, released = request.shape, request.as_released
    layouts = [
        lay_out(grid, rows, shape, request.reading, known_names_only=released)
        for rows in candidates
    ]
    return max(layouts, key=lambda one: (one.score(shape), -len(one.header_rows)), default=None)


def first_layout(grid: Grid, request: Request) -> Layout | None:
    """The header that the reading names, or else the best one near the top."""
    reading = request.reading
    if not reading.header_rows:
        return _best(grid, request, header_candidates(grid))
    if max(reading.header_rows) > len(grid.rows):
        return None
    if reading.columns is None:
        return _best(grid, request, [sorted(reading.header_rows)])
    return recorded_layout(grid, sorted(reading.header_rows), request.shape, reading)


def _folded(row: list[Cell]) -> tuple[tuple[int, str], ...]:
    return tuple((index, fold(as_text(cell))) for index, cell in enumerate(row) if cell != "")


def _is_header(grid: Grid, number: int, request: Request, measured: list[int]) -> bool:
    """For a row of text alone. `measured` are the first table's columns of velocities."""
    row = grid.rows[number - 1]
    cells = filled_texts(row)
    if len(cells) < 2:
        return False
    named = {fold(name): field for field, name in request.reading.map_columns.items()}
    fields = {named.get(fold(cell)) or likeness.likely_field((cell,)) for cell in cells} - {None}
    needed = {field for group in request.shape.needs.values() for field in group}
    if len(fields) >= 2 and fields & needed:
        return True
    in_place = any(index < len(row) and not is_empty(row[index]) for index in measured)
    opens = number > 1 and len(filled_texts(grid.rows[number - 2])) < 2
    is_worded = any(likeness.is_speed((cell,)) or is_statistic(cell) for cell in cells[1:])
    if len(cells) < 3 or FOOTNOTE.match(cells[0]):
        return False
    return (opens and (in_place or is_worded)) or (in_place and len(fields) >= 2)


def _layouts(grid: Grid, request: Request, first: Layout | None) -> list[Layout]:
    """Every header of the sheet from the top down, complete or not, without mere repeats."""
    found = [first] if first and not first.missing(request.shape) else []
    measured = found[0].indexes(list(request.shape.needs.values())[-1]) if found else []
    taken = set(found[0].header_rows if found else ())
    start = max(request.reading.header_rows or [0])
    if start and not found:
        return []
    for number, row in enumerate(grid.rows[start:], start + 1):
        if (
            any(map(is_value, row))
            or number in taken
            or not _is_header(grid, number, request, measured)
        ):
            continue
        if layout := _best(grid, request, filter(taken.isdisjoint, headers_around(grid, number))):
            found.append(layout)
            taken.update(layout.header_rows)
    kept: list[Layout] = []
    above: set[tuple[tuple[int, str], ...]] = set()
    for layout in sorted(found, key=lambda one: one.header_rows):
        lines = {_folded(grid.rows[row - 1]) for row in layout.header_rows}
        if not lines <= above:
            kept.append(layout)
            above = lines
    return kept


def _start_of_titles(grid: Grid, layout: Layout, above: Layout, request: Request) -> int:
    """The lines between two tables are the lower one's titles, except for footnotes."""
    needed = above.indexes([field for group in request.shape.needs.values() for field in group])
    number = layout.header_rows[0]
    while number - 1 > above.header_rows[-1]:
        row = grid.rows[number - 2]
        cells = filled_texts(row)
        has_numbers = len(cells) > 1 and any(is_value(row[i]) for i in needed if i < len(row))
        is_footnote = (
            cells
            and FOOTNOTE.match(cells[0])
            and not is_blank(grid.rows[number - 3])
            and is_blank(grid.rows[number - 1])
        )
        if (
            has_numbers
            or is_footnote
            or len(cells) > _MOST_TITLE_CELLS
            or sum(map(is_value, row)) > 1
        ):
            break
        number -= 1
    return number


def _stacked(grid: Grid, request: Request, first: Layout | None) -> list[Part]:
    parts: list[Part] = []
    for layout in _layouts(grid, request, first):
        if not layout.missing(request.shape):
            start = _start_of_titles(grid, layout, parts[-1].layout, request) if parts else 1
            if parts:
                parts[-1].last_row = start - 1
            parts.append(Part(request, grid, layout, start, len(grid.rows)))
        elif parts and parts[-1].foreign_from is None:
            parts[-1].foreign_from = layout.header_rows[0]
    return parts


def _starts(fields: list[str | None], headers: list[tuple[str, ...]]) -> Iterator[int]:
    """Where a complete table is followed by a gap or a repeated header, and by another table."""

    def is_complete(some: list[str | None]) -> bool:
        return not (set(some).isdisjoint(SIZE_FIELDS) or set(some).isdisjoint(VELOCITY_FIELDS))

    start = 0
    for index, field in enumerate(fields):
        repeats = (field and field in fields[start:index]) or headers[index] in headers[start:index]
        begins = headers[index] and index and (repeats or not headers[index - 1])
        if begins and is_complete(fields[start:index]) and is_complete(fields[index:]):
            yield (start := index)


def _strips(grid: Grid, layout: Layout) -> list[Grid]:
    headers = [likeness.without_suffix(parts) for parts in header_parts(grid, layout.header_rows)]
    fields = list(map(likeness.likely_field, headers))
    starts = list(_starts(fields, headers))
    if not starts:
        return []
    # Without a gap, the columns before the first repeated one belong to every table.
    second = starts[0]
    shared = fields.index(fields[second]) if fields[second] and headers[second - 1] else 0
    if shared == second or not set(fields[:shared]).isdisjoint((*SIZE_FIELDS, *VELOCITY_FIELDS)):
        shared = 0
    edges = [shared, *starts, max(map(len, grid.rows))]
    return [grid.strip(range(left, right), range(shared)) for left, right in pairwise(edges)]


def find_parts(grid: Grid, request: Request) -> list[Part]:
    first = first_layout(grid, request)
    strips = _strips(grid, first) if first and request.reading.columns is None else []
    beside = [_stacked(strip, request, first_layout(strip, request)) for strip in strips]
    parts = (
        [part for some in beside for part in some]
        if strips and all(beside)
        else _stacked(grid, request, first)
    )
    return parts
