"""Which rows of a sheet could be a header, and what they say over each column."""

import re
from collections.abc import Iterator
from itertools import pairwise

from berthing._surveys.grid import HEADER_SEARCH_ROWS, Cell, Grid, as_text, is_blank
from berthing._surveys.headers import read_part

_MAX_HEADER_DEPTH = 4
_VALUE = re.compile(r"(?!1st|1,?000 ?t)[-+\u2212]?[.,]?\d", re.IGNORECASE)


def is_value(cell: Cell) -> bool:
    return not isinstance(cell, str) or _VALUE.match(cell) is not None


def header_parts(grid: Grid, rows: list[int]) -> list[tuple[str, ...]]:
    """Each column's header cells, with a merged or spanning heading repeated over its columns."""
    lines = [[as_text(cell) for cell in grid.rows[row - 1]] for row in rows]
    width = max(map(len, lines))
    lines = [line + [""] * (width - len(line)) for line in lines]
    for top, left, _, right in grid.merges:
        if top + 1 in rows and left < width:
            line = lines[rows.index(top + 1)]
            line[left : right + 1] = [line[left]] * (min(right + 1, width) - left)
    # A CSV keeps a merged heading in its first cell only.
    for level, (line, below) in enumerate(pairwise(lines)):
        for i in range(1, width):
            starts_anew = any(upper[i] != upper[i - 1] for upper in lines[:level])
            if not line[i] and not starts_anew and read_part(below[i])[0] and below[i - 1]:
                line[i] = line[i - 1]
    return [tuple(dict.fromkeys(filter(None, cells))) for cells in zip(*lines, strict=True)]


def header_candidates(
    grid: Grid, first_row: int = 1, count: int = HEADER_SEARCH_ROWS
) -> Iterator[list[int]]:
    last = min(first_row - 1 + count + _MAX_HEADER_DEPTH, len(grid.rows))
    filled = [n for n in range(first_row, last + 1) if not is_blank(grid.rows[n - 1])]
    for start, top in enumerate(filled):
        cells = [cell for cell in grid.rows[top - 1] if cell != ""]
        is_title = len(cells) == 1 and grid.rows[top - 1][0] != ""
        if is_title or 2 * sum(map(is_value, cells)) >= len(cells):
            continue
        rows = [top]
        yield list(rows)
        for below in filled[start + 1 : start + _MAX_HEADER_DEPTH]:
            if any(map(is_value, grid.rows[below - 1])):
                break
            rows.append(below)
            yield list(rows)


def headers_around(grid: Grid, number: int) -> list[list[int]]:
    """The candidates that include this row."""
    first = max(number - _MAX_HEADER_DEPTH + 1, 1)
    return [rows for rows in header_candidates(grid, first, _MAX_HEADER_DEPTH) if number in rows]
