"""What a command returns, and plain-text layouts for it."""

import re
import sys
import time
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

_QUIET_S = 1.0  # quick work shows no progress


@dataclass(frozen=True)
class Output:
    """`data` is printed with --json, and `lines` without it. Both show the data's warnings."""

    data: dict[str, Any]
    lines: list[str] = field(default_factory=list)
    failure: str | None = None

    def _failure(self) -> str | None:
        return self.failure

    def to_dict(self, language: str) -> dict[str, Any]:
        return self.data

    def text(self, language: str) -> str:
        return "\n".join(
            self.lines + [f"warning: {text}" for text in self.data.get("warnings", [])]
        )


class _Given:
    def __init__(self, **given: Any) -> None:
        vars(self).update(given)

    def __getattr__(self, name: str) -> Any:
        return None


class ProgressLines:
    """Names the current step on stderr, at most once a second."""

    def __init__(self) -> None:
        self._last = time.monotonic()

    def __call__(self, step: str) -> None:
        if time.monotonic() - self._last > _QUIET_S:
            print(f"... {step}", file=sys.stderr, flush=True)
            self._last = time.monotonic()


def plain(value: Any) -> str:
    if isinstance(value, float):
        return f"{value:.0f}" if 1e5 <= abs(value) < 1e15 else f"{value:.6g}"
    if isinstance(value, list | tuple):
        return ", ".join(map(plain, value)) or "none"
    return "-" if value is None else str(value)


def speed(velocity_m_s: float) -> str:
    return f"{100 * velocity_m_s:.1f} cm/s ({velocity_m_s:.4f} m/s)"


def without_controls(text: str) -> str:
    """A cell's text must not steer the terminal."""
    return re.sub(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]", "?", text)


def _width(text: str) -> int:
    return sum(1 + (unicodedata.east_asian_width(char) in "WF") for char in text)


def text_table(header: Sequence[str], rows: Sequence[Sequence[Any]]) -> list[str]:
    cells = [list(header), *([plain(value) for value in row] for row in rows)]
    widths = [max(map(_width, column)) for column in zip(*cells, strict=True)]
    return [
        "  ".join(
            [
                "",
                *(
                    text + " " * (width - _width(text))
                    for text, width in zip(row, widths, strict=True)
                ),
            ]
        ).rstrip()
        for row in cells
    ]


def markdown_table(header: Sequence[str], rows: Sequence[Sequence[Any]]) -> list[str]:
    def escaped(value: Any) -> str:
        return re.sub(r"([\\`*_\[\]<>|&~$])", r"\\\1", " ".join(plain(value).split()))

    lines = ["| " + " | ".join(map(escaped, row)) + " |" for row in (header, *rows)]
    return [lines[0], "|" + "---|" * len(header), *lines[1:]]


def outline(data: dict[str, Any], indent: str = "") -> Iterator[str]:
    """Nested data as indented lines. Short records of one shape become a table."""
    for name, value in data.items():
        if name == "warnings":
            continue
        if isinstance(value, dict):
            yield f"{indent}{name}:"
            yield from outline(value, indent + "  ")
        elif value and isinstance(value, list) and isinstance(value[0], dict):
            yield f"{indent}{name}:"
            table = text_table(list(value[0]), [list(row.values()) for row in value])
            if max(map(len, table)) <= 140:
                yield from (indent + line for line in table)
                continue
            for row in value:
                first, *rest = outline(row, indent + "    ")
                yield from (f"{indent}  - {first.lstrip()}", *rest)
        else:
            yield f"{indent}{name}: {plain(value)}"
