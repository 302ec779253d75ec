"""Words as outlines, so that a figure looks the same on a machine without its fonts."""

import importlib.util
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path as FilePath
from typing import Any

import matplotlib
import numpy as np
from matplotlib import font_manager
from matplotlib.ft2font import FT2Font
from matplotlib.path import Path
from matplotlib.textpath import text_to_path

from berthing._language.text import translate
from berthing._report.figures.marks import Label

_EM = 100  # the size at which glyphs are outlined
_MIDDLE = 36  # half the height of a digit
_OUTLINES: dict[str, Any] = {}


@cache
def _font() -> FT2Font:
    files = [FilePath(matplotlib.get_data_path(), "fonts", "ttf", "DejaVuSans.ttf")]
    # Importing the font's package would load pyplot and change the defaults; we need one file.
    package = importlib.util.find_spec("matplotlib_fontja")
    if package and package.origin:
        files.append(FilePath(package.origin).parent / "fonts" / "ipaexg.ttf")
    font = font_manager.get_font(files)
    font.set_size(_EM, 72)
    return font


@cache
def glyph_outline(name: str) -> Path:
    return Path(*_OUTLINES[name])


@dataclass(frozen=True)
class Lettering:
    """One line of text at the size _EM: the name, x and y of each glyph that has ink."""

    text: str
    glyphs: list[tuple[str, float, float]]
    start: float
    length: float

    @cached_property
    def outline(self) -> Path:
        parts = [(glyph_outline(name), (x, y)) for name, x, y in self.glyphs]
        return Path(
            np.concatenate([np.add(path.vertices, place) for path, place in parts]),
            np.concatenate([path.codes for path, _ in parts]),
        )


@cache
def _ink(name: str) -> tuple[float, float]:
    across = _OUTLINES[name][0][_OUTLINES[name][1] != Path.CLOSEPOLY, 0]
    return float(across.min()), float(across.max())


@cache
def _lettering(text: str) -> Lettering:
    text = "".join(char if char.isprintable() else " " for char in text)
    placed, *_ = text_to_path.get_glyphs_with_font(_font(), text, _OUTLINES)
    glyphs = [(name, x, y) for name, x, y, _ in placed if len(_OUTLINES[name][0])]
    edges = [x + edge for name, x, _ in glyphs for edge in _ink(name)] or [0.0]
    return Lettering(text, glyphs, min(edges), max(edges) - min(edges))


def length_of(words: str, language: str, size: float) -> float:
    return _lettering(translate(words, language)).length * size / _EM


@dataclass(frozen=True)
class Inscription:
    """A label in one language. `matrix` is the a to f that put its lettering in place."""

    lettering: Lettering
    matrix: tuple[float, float, float, float, float, float]


def inscribe(labels: list[Label], language: str) -> list[Inscription]:
    found = []
    for label in labels:
        lettering = _lettering(translate(label.words, language))
        if not lettering.glyphs:
            continue
        scale = min(label.size / _EM, label.room / lettering.length)
        back, down = scale * (lettering.start + label.align * lettering.length), scale * _MIDDLE
        upward = (0.0, scale, -scale, 0.0, label.x + down, label.y - back)
        level = (scale, 0.0, 0.0, scale, label.x - back, label.y - down)
        found.append(Inscription(lettering, upward if label.upward else level))
    return found
