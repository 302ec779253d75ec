"""The texts of a figure, which change with the language."""

from dataclasses import dataclass
from functools import cache

from matplotlib.font_manager import FontProperties
from matplotlib.text import Text
from matplotlib.textpath import text_to_path

from berthing._language.text import LANGUAGES, translate
from berthing._report.figures.style import fonts_for


def in_language(words: str, language: str) -> str:
    """On one line, and without the control characters that XML forbids."""
    return "".join(char if char.isprintable() else " " for char in translate(words, language))


@cache
def _length_pt(text: str, size_pt: float) -> float:
    font = FontProperties(family=fonts_for(text), size=size_pt)
    width, _height, _descent = text_to_path.get_text_width_height_descent(text, font, False)
    return width


def longest_pt(words: str, size_pt: float) -> float:
    return max(_length_pt(in_language(words, language), size_pt) for language in LANGUAGES)


@dataclass(frozen=True)
class Caption:
    """A text and its words. It shrinks where it would be longer than its room."""

    artist: Text
    words: str
    size_pt: float
    room_pt: float

    def show(self, language: str) -> None:
        text = in_language(self.words, language)
        self.artist.set_text(text)
        self.artist.set_fontfamily(fonts_for(text))
        overrun = _length_pt(text, self.size_pt) / self.room_pt
        self.artist.set_fontsize(self.size_pt / max(overrun, 1))
