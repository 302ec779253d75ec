"""What a column's header means: its field and its unit."""

import re
import unicodedata
from functools import lru_cache

from berthing._surveys.vocabulary import (
    FIELDS,
    SIZE_FIELDS,
    UNITS,
    VELOCITY_FIELDS,
    find_unit,
    fold,
)

_PATTERNS = {name: re.compile(field.pattern) for name, field in FIELDS.items()}
_TOKEN = re.compile(r"[A-Z]?[a-z]+\d*|[A-Z]+\d*(?![a-z])|\d+|[#°]|[^\W_a-zA-Z\d]+")
_FILLER = {"in", "unit", "単位"}
# Under such a heading, "DWT" or "Speed" belongs to something else than the berthing ship.
_OTHER_SUBJECT = re.compile("design|target|wind|current|tug|limit|設計|対象|目標|許容|風|潮|タグ")
_BRACKETS = r"[()\[\]\uff08\uff09【】\n]"
_LONGEST_HEADER = 120


def _tokens(text: str) -> list[str]:
    plain = unicodedata.normalize("NFKC", re.sub(r"[※*]\s*\d*|[①-⑳]|^#(?=.)", "", text))
    return [fold(token) for token in _TOKEN.findall(plain.replace("\xd7", "x"))]


def _field_of(tokens: list[str]) -> str | None:
    def match(words: list[str]) -> str | None:
        name = "".join(words)
        return next((key for key, pattern in _PATTERNS.items() if pattern.fullmatch(name)), None)

    # A bilingual header says the same thing twice.
    english = match([token for token in tokens if token.isascii()])
    japanese = match([token for token in tokens if not token.isascii()])
    return match(tokens) or (english if english == japanese else None)


def _is_unit(folded: str) -> bool:
    return any(find_unit(kind, folded) for kind in UNITS)


def _split_unit(tokens: list[str]) -> tuple[list[str], str | None]:
    """The name, and the longest run of tokens at its end that spells a unit."""
    for length in range(min(4, len(tokens)), 0, -1):
        unit = "".join(tokens[-length:])
        if _is_unit(unit):
            name = tokens[:-length]
            return (name[:-1] if name and name[-1] in _FILLER else name), unit
    return tokens, None


@lru_cache(maxsize=4096)
def read_part(text: str) -> tuple[tuple[str, ...], str | None]:
    """One header cell as the tokens of its name and its folded unit."""
    units, name = [], []
    for piece in re.split(_BRACKETS, text[:_LONGEST_HEADER]):
        tokens = _tokens(piece)
        words, unit = (tokens, None) if _field_of(tokens) else _split_unit(tokens)
        name += words
        units += [unit] if unit else []
    if len(set(units)) > 1:  # "(cm/s) (m/s)" names no unit that we could trust
        return (*name, *units), None
    return tuple(name), units[0] if units else None


def read_header(parts: tuple[str, ...]) -> tuple[str | None, str | None]:
    """The field and the unit of a header whose cells are `parts`, from the top down."""
    read = [read_part(part) for part in parts]
    names = [list(name) for name, _ in read if name]
    field = _field_of([token for name in names for token in name])
    if field is None and len(names) > 1:
        lowest, above = _field_of(names[-1]), _field_of(names[-2])
        heading = "".join(token for name in names[:-1] for token in name)
        related = any({lowest, above} <= set(group) for group in (SIZE_FIELDS, VELOCITY_FIELDS))
        if lowest == above or related or (above is None and not _OTHER_SUBJECT.search(heading)):
            field = lowest
        elif above and not lowest and FIELDS[above].kind not in UNITS:
            field = above  # a date's format or a hint, written under the name
    return field, unit_in(parts, field) if field else None


def unit_in(parts: tuple[str, ...], field: str) -> str | None:
    """The lowest unit in a header. One of the wrong quantity is returned as written."""
    written = next((unit for _, unit in map(read_part, reversed(parts)) if unit), None)
    kind = FIELDS[field].kind
    if written is None and field in VELOCITY_FIELDS:  # "Speed at 50 m (cm/s)" has two units
        pieces = re.split(_BRACKETS, " ".join(parts))[1:]
        found = {fold(piece) for piece in pieces if find_unit(kind, fold(piece))}
        written = found.pop() if len(found) == 1 else None
    return (find_unit(kind, written) or written) if written and kind in UNITS else None
