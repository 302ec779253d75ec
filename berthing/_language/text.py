"""Text that is English where it is made, and is translated where it is shown.

A message keeps its template and its values, so one answer can be printed in either language and
no code needs to know the reader's. The folder `ja` beside this file is the catalogue.
"""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Any

LANGUAGES = ("en", "ja")


class Text(str):
    """An English string that can be said in another language. `+` keeps that; f-strings do not."""

    template: str
    values: dict[str, Any]

    @classmethod
    def of(cls, english: str, template: str, values: dict[str, Any]) -> Text:
        text = cls(english)
        text.template, text.values = template, values
        return text

    def __add__(self, other: str) -> str:
        return joined((self, other), "")

    def __radd__(self, other: str) -> str:
        return joined((other, self), "")

    def __deepcopy__(self, memo: object) -> str:
        """So that `dataclasses.asdict` gives plain strings, which any serialiser takes."""
        return str(self)


def say(template: str, /, **values: Any) -> str:
    """A message of the catalogue. Without values, its {placeholders} stay open for a later call."""
    return Text.of(template.format(**values) if values else template, template, values)


def joined(parts: Iterable[str], separator: str = " ") -> str:
    """The parts that are not empty, each translated on its own."""
    kept = [part for part in parts if part]
    return Text.of(separator.join(kept), "", {"parts": kept, "separator": separator})


def listed(parts: Iterable[object]) -> str:
    return joined((part if isinstance(part, str) else str(part) for part in parts), say(", "))


@cache
def catalogue(language: str) -> dict[str, str]:
    from babel.messages.pofile import read_po  # English answers do without it

    found: dict[str, str] = {}
    for file in sorted(Path(__file__).with_name(language).glob("*.po")):
        with file.open("rb") as stream:
            found |= {
                str(one.id): str(one.string) for one in read_po(stream) if one.id and one.string
            }
    return found


def translate(text: str, language: str) -> str:
    """A message in a language of LANGUAGES. Any other string, such as a user's, stays as it is."""
    if language == "en" or not isinstance(text, Text):
        return str(text)
    if not text.template:
        parts = (translate(part, language) for part in text.values["parts"])
        whole = translate(text.values["separator"], language).join(parts)
        return whole.replace("。 ", "。") if text.values["separator"] == " " else whole
    template = catalogue(language).get(text.template, text.template)
    return template.format(**translated(text.values, language)) if text.values else template


def translated(data: Any, language: str) -> Any:
    """Nested data with each of its messages translated."""
    if isinstance(data, Text):
        return translate(data, language)
    if isinstance(data, dict):
        return {key: translated(value, language) for key, value in data.items()}
    if isinstance(data, list | tuple):
        return [translated(value, language) for value in data]
    return data


def suffixed(stem: str, language: str) -> str:
    """`index` or `index.ja`: the name of a file that exists in each language."""
    return stem if language == "en" else f"{stem}.{language}"
