"""Marks as SVG. The same marks always give the same bytes."""

from collections.abc import Iterable
from functools import cache
from html import escape

import numpy as np
from matplotlib.path import Path

from berthing._report.figures.lettering import Inscription, glyph_outline
from berthing._report.figures.marks import Pen, Trace, marker_outline

# Each command, and how many vertices it takes.
_COMMANDS = {
    Path.MOVETO: ("M", 1),
    Path.LINETO: ("L", 1),
    Path.CURVE3: ("Q", 2),
    Path.CURVE4: ("C", 3),
}


def _numbers(values: Iterable[float], decimals: int = 2) -> str:
    return " ".join(f"{round(value, decimals) + 0.0:g}" for value in values)


def _outline(path: Path) -> str:
    pairs = [f"{x:g} {y:g}" for x, y in (np.asarray(path.vertices).round(2) + 0.0).tolist()]
    if path.codes is None:
        return "M" + "L".join(pairs)
    codes, parts, at = np.asarray(path.codes).tolist(), [], 0
    while at < len(codes):
        letter, count = _COMMANDS.get(codes[at], ("Z", 0))
        parts.append(letter + " ".join(pairs[at : at + count]))
        at += count or 1
    return "".join(parts)


@cache
def _glyph(name: str) -> str:
    return f'<path id="{escape(name)}" d="{_outline(glyph_outline(name))}"/>'


def _style(pen: Pen) -> str:
    dash = f' stroke-dasharray="{_numbers(pen.dash_lengths)}"' if pen.dash else ""
    fill = pen.colour if pen.filled else "none"
    return f'fill="{fill}" stroke="{pen.colour}" stroke-width="{pen.width:g}"{dash}'


class Svg:
    """The artwork is written once, and each language's words are put over it."""

    def __init__(self, width: float, height: float, traces: list[Trace]) -> None:
        self._size = _numbers([width]), _numbers([height])
        self._definitions: dict[str, str] = {}
        self._artwork = [self._trace(trace) for trace in traces]

    def _define(self, element: str) -> str:
        """The id of an element in which {id} stands for it."""
        return self._definitions.setdefault(element, f"d{len(self._definitions)}")

    def _trace(self, trace: Trace) -> str:
        pen, path, style = trace.pen, trace.path, _style(trace.pen)
        if box := trace.clip:
            place = 'x="{:.2f}" y="{:.2f}" width="{:.2f}" height="{:.2f}"'.format(*box)
            clip = self._define(f'<clipPath id="{{id}}"><rect {place}/></clipPath>')
            style += f' clip-path="url(#{clip})"'
        if not pen.marker:
            return f'<path {style} d="{_outline(path)}"/>'
        outline = _outline(marker_outline(pen.marker, pen.marker_size))
        marker = self._define(f'<path id="{{id}}" d="{outline}"/>')
        places = np.asarray(path.vertices).tolist()
        uses = (f'<use xlink:href="#{marker}" x="{x:.2f}" y="{y:.2f}"/>' for x, y in places)
        return f"<g {style}>{''.join(uses)}</g>"

    def file(self, words: list[Inscription]) -> bytes:
        (width, height), glyphs, texts = self._size, set(), []
        for inscription in words:
            lettering, uses = inscription.lettering, []
            for name, x, y in lettering.glyphs:
                glyphs.add(name)
                raised = f' y="{y:.0f}"' if y else ""
                uses.append(f'<use xlink:href="#{escape(name)}" x="{x:.0f}"{raised}/>')
            place = f'transform="matrix({_numbers(inscription.matrix, 4)})"'
            texts.append(f'<g aria-label="{escape(lettering.text)}" {place}>{"".join(uses)}</g>')
        lines = [
            '<?xml version="1.0" encoding="utf-8"?>',
            '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" '
            f'width="{width}pt" height="{height}pt" viewBox="0 0 {width} {height}">',
            "<defs>",
            *(element.format(id=name) for element, name in self._definitions.items()),
            *map(_glyph, sorted(glyphs)),
            "</defs>",
            f'<rect width="{width}" height="{height}" fill="#FFFFFF"/>',
            f'<g transform="matrix(1 0 0 -1 0 {height})" stroke-linejoin="round">',
            *self._artwork,
            *texts,
            "</g></svg>\n",
        ]
        return "\n".join(lines).encode("utf-8")
