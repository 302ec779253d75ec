"""Which rows of a sheet could be a header, and which field and unit a header names."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import pairwise

from berthing._surveys.open.grid import HEADER_SEARCH_ROWS, Cell, Grid, as_text, fold, is_blank
from berthing._surveys.recipe.fields import SIZE_FIELDS, UNITS, VELOCITY_FIELDS
from berthing._surveys.words.vocabulary import Vocabulary

Parts = tuple[str, ...]  # the cells over one column, from the top down

_DEEPEST_HEADER = 4
_LONGEST_HEADER = 120
_VALUE = re.compile(r"(?!1st|1,?000 ?t)[-+\u2212]?[.,]?\d", re.IGNORECASE)
_NUMBERED = re.compile(r"\d\d?[.)\uff0e\uff09] ?[^\W\d]{2}")  # a form's question, such as 1. Date
_TOKEN = re.compile(r"[A-Z]?[a-z]+\d*|[A-Z]+\d*(?![a-z])|\d+|[#°]|[^\W_a-zA-Z\d]+")
_BRACKETS = r"[()\[\]\uff08\uff09【】\n]"


def is_value(cell: Cell) -> bool:
    return not isinstance(cell, str) or _VALUE.match(cell) is not None


def _tokens(text: str) -> list[str]:
    plain = unicodedata.normalize("NFKC", re.sub(r"[※*]\s*\d*|[①-⑳]|^#(?=.)", "", text))
    return [fold(token) for token in _TOKEN.findall(plain.replace("\xd7", "x"))]


def _field_of(words: Vocabulary, tokens: Iterable[str]) -> str | None:
    name = list(tokens)
    # A bilingual header says the same thing twice.
    english = words.meaning("headers", "".join(token for token in name if token.isascii()))
    japanese = words.meaning("headers", "".join(token for token in name if not token.isascii()))
    return words.meaning("headers", "".join(name)) or (english if english == japanese else None)


def _split_unit(words: Vocabulary, tokens: list[str]) -> tuple[list[str], str | None]:
    """The name, and the longest run of tokens at its end that spells a unit."""
    for length in range(min(4, len(tokens)), 0, -1):
        unit = "".join(tokens[-length:])
        if any(words.unit(quantity, unit) for quantity in UNITS):
            name = tokens[:-length]
            return (name[:-1] if name and words.whole("before_unit", name[-1]) else name), unit
    return tokens, None


@lru_cache(maxsize=4096)
def read_part(words: Vocabulary, text: str) -> tuple[Parts, str | None]:
    """One header cell as the tokens of its name and its folded unit."""
    name: list[str] = []
    units = []
    for piece in re.split(_BRACKETS, text[:_LONGEST_HEADER]):
        tokens = _tokens(piece)
        own, unit = (tokens, None) if _field_of(words, tokens) else _split_unit(words, tokens)
        name += own
        units += [unit] if unit else []
    if len(set(units)) > 1:  # "(cm/s) (m/s)" names no unit that we could trust
        return (*name, *units), None
    return tuple(name), next(iter(units), None)


def _field_under_heading(words: Vocabulary, names: list[Parts]) -> str | None:
    *headings, last = names
    lowest = _field_of(words, last)
    above = _field_of(words, headings[-1])
    if above is None:
        return None if words.within("other_heading", "".join(sum(headings, ()))) else lowest
    if lowest is None:
        return above if words.pattern("takes_a_hint").fullmatch(above) else None
    kin = ({lowest}, set(SIZE_FIELDS), set(VELOCITY_FIELDS))
    return lowest if any({lowest, above} <= group for group in kin) else None


def field_named(words: Vocabulary, *parts: str) -> str | None:
    names = [name for part in parts if (name := read_part(words, part)[0])]
    field = words.taught_field(*parts) or _field_of(words, sum(names, ()))
    return field or (_field_under_heading(words, names) if len(names) > 1 else None)


def written_unit(words: Vocabulary, parts: Parts, quantity: str) -> str | None:
    """The lowest unit in a header. One of the wrong quantity is returned as written."""
    units = (read_part(words, part)[1] for part in reversed(parts))
    written = next(filter(None, units), None)
    return (words.unit(quantity, written) or written) if written and quantity in UNITS else None


def speed_unit(words: Vocabulary, *parts: str) -> str | None:
    """Also in a header with two units, such as "Speed at 50 m (cm/s)"."""
    if unit := written_unit(words, parts, "velocity"):
        return unit
    pieces = {fold(piece) for piece in re.split(_BRACKETS, " ".join(parts))[1:]}
    found = [unit for piece in pieces if (unit := words.unit("velocity", piece))]
    return found[0] if len(found) == 1 else None


def _spread_headings(words: Vocabulary, lines: list[list[str]]) -> None:
    """A CSV keeps a merged heading in its first cell only."""
    for level, (line, below) in enumerate(pairwise(lines)):
        for i in range(1, len(line)):
            starts_anew = line[i] or any(upper[i] != upper[i - 1] for upper in lines[:level])
            if not starts_anew and below[i - 1] and read_part(words, below[i])[0]:
                line[i] = line[i - 1]


def header_parts(words: Vocabulary, grid: Grid, rows: list[int]) -> list[Parts]:
    """Each column's header cells, with a merged or spanning heading repeated over its columns."""
    width = max(grid.lengths[row - 1] for row in rows)
    lines = [list(map(as_text, grid.rows[row - 1][:width])) for row in rows]
    for top, left, _, right in grid.merges:
        if top + 1 in rows and left < width:
            line = lines[rows.index(top + 1)]
            line[left : right + 1] = [line[left]] * (min(right + 1, width) - left)
    _spread_headings(words, lines)
    return [tuple(dict.fromkeys(filter(None, cells))) for cells in zip(*lines, strict=True)]


def header_candidates(
    grid: Grid, first_row: int = 1, count: int = HEADER_SEARCH_ROWS
) -> Iterator[list[int]]:
    last = min(first_row - 1 + count + _DEEPEST_HEADER, len(grid.rows))
    filled = [n for n in range(first_row, last + 1) if not is_blank(grid.rows[n - 1])]
    for start, top in enumerate(filled):
        cells = [cell for cell in grid.rows[top - 1] if cell != ""]
        is_title = len(cells) == 1 and grid.rows[top - 1][0] != ""
        values = [cell for cell in cells if is_value(cell) and not _NUMBERED.match(as_text(cell))]
        if is_title or 2 * len(values) >= len(cells):
            continue
        rows = [top]
        yield rows
        for below in filled[start + 1 : start + _DEEPEST_HEADER]:
            if any(map(is_value, grid.rows[below - 1])):
                break
            yield (rows := [*rows, below])


def headers_around(grid: Grid, number: int) -> list[list[int]]:
    """The candidates that include this row."""
    first = max(number - _DEEPEST_HEADER + 1, 1)
    return [rows for rows in header_candidates(grid, first, _DEEPEST_HEADER) if number in rows]
