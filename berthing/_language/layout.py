"""The parts of a readable answer, laid out as text once their language is known."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from berthing._language.text import listed, translate


@dataclass(frozen=True)
class Table:
    header: Sequence[str]
    rows: Sequence[Sequence[Any]]


@dataclass(frozen=True)
class Facts:
    """Labels with their values, lined up. A fact whose value is None is left out."""

    pairs: Sequence[tuple[str, Any]]


Block = str | Table | Facts


def plain(value: Any) -> str:
    if isinstance(value, float):
        return f"{value:.0f}" if 1e5 <= abs(value) < 1e15 else f"{value:.6g}"
    if isinstance(value, list | tuple):
        return listed(map(plain, value)) or "-"
    return "-" if value is None else value if isinstance(value, str) else str(value)


def shown_width(text: str) -> int:
    """In Latin letters, of which a Japanese one takes two."""
    return sum(1 + (unicodedata.east_asian_width(char) in "WF") for char in text)


def _cells(rows: Iterable[Sequence[Any]], language: str) -> list[list[str]]:
    return [[translate(plain(value), language) for value in row] for row in rows]


def _aligned(cells: list[list[str]], gap: str) -> list[str]:
    widths = [max(map(shown_width, column)) for column in zip(*cells, strict=True)]
    return [
        gap.join(
            text + " " * (width - shown_width(text))
            for text, width in zip(row, widths, strict=True)
        ).rstrip()
        for row in cells
    ]


def as_lines(blocks: Iterable[Block], language: str) -> Iterator[str]:
    for block in blocks:
        if isinstance(block, Table):
            yield from (
                "  " + line
                for line in _aligned(_cells([block.header, *block.rows], language), "  ")
            )
        elif isinstance(block, Facts):
            known = ((label + ":", value) for label, value in block.pairs if value is not None)
            yield from _aligned(_cells(known, language), " ")
        else:
            yield translate(block, language)


def markdown_text(text: str) -> str:
    return re.sub(r"([\\`*_\[\]<>|&~$])", r"\\\1", " ".join(text.split()))


def markdown_table(table: Table, language: str) -> list[str]:
    lines = [
        "| " + " | ".join(map(markdown_text, row)) + " |"
        for row in _cells([table.header, *table.rows], language)
    ]
    return [lines[0], "|" + "---|" * len(table.header), *lines[1:]]
