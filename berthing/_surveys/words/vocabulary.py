"""A file of words, and the questions that are put to it."""

import re
import unicodedata
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from berthing._surveys.open.grid import Cell, fold
from berthing._surveys.recipe.fields import TONNAGES
from berthing._surveys.recipe.numbers import DASHES, narrow

_FOLDER = Path(__file__).parent
_NOTHING = ["(?!)"]
_CAMEL_HUMP = re.compile("(?<=[a-z])(?=[A-Z])")


@lru_cache(maxsize=4096)
def spaced(*parts: str) -> str:
    """A text in lower case, with a space between its words."""
    text = unicodedata.normalize("NFKC", " ".join(parts)).replace("\xd7", "x").replace("_", " ")
    return _CAMEL_HUMP.sub(" ", text).casefold().strip()


def _by_path(data: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    for name, entry in data.items():
        yield prefix + name, entry
        if isinstance(entry, dict):
            yield from _by_path(entry, f"{prefix}{name}.")


class Vocabulary:
    """A list that the file lacks matches nothing, so a new rule leaves frozen words alone."""

    def __init__(self, data: Mapping[str, Any]) -> None:
        self._entries = dict(_by_path(data))
        self.pattern = cache(self._compile)
        self.meaning = lru_cache(maxsize=4096)(self._meaning)
        self.is_empty = lru_cache(maxsize=65536)(self._is_empty)

    def _expanded(self, name: str) -> str:
        first, *rest = self._entries.get(name, _NOTHING)
        group = f"(?i:{'|'.join(rest)})" if first == "(?i)" else f"(?:{'|'.join([first, *rest])})"
        return re.sub("<([a-z_]+)>", lambda other: self._expanded(other[1]), group)

    def _compile(self, name: str) -> re.Pattern[str]:
        return re.compile(self._expanded(name))

    def names(self, group: str) -> list[str]:
        return list(self._entries.get(group, ()))

    def within(self, name: str, *parts: str) -> bool:
        return self.pattern(name).search(spaced(*parts)) is not None

    def whole(self, name: str, text: str) -> bool:
        return self.pattern(name).fullmatch(spaced(text)) is not None

    def which(self, group: str, text: str) -> str | None:
        """The first list of a group that matches the whole text as it stands."""
        names = self.names(group)
        return next((one for one in names if self.pattern(f"{group}.{one}").fullmatch(text)), None)

    def _meaning(self, group: str, text: str) -> str | None:
        return self.which(group, fold(text))

    def unit(self, quantity: str, text: str) -> str | None:
        return self.meaning(f"units.{quantity}", text)

    def tonnage(self, text: str) -> str | None:
        """The tonnage that a word such as DWT or 総トン names."""
        found = self.meaning("headers", text)
        return found if found in TONNAGES else None

    def _is_empty(self, cell: Cell) -> bool:
        if not isinstance(cell, str) or cell.isdigit():
            return False
        return bool(self.pattern("no_value").fullmatch(narrow(cell).casefold().strip(DASHES)))

    def is_ditto(self, cell: Cell) -> bool:
        return isinstance(cell, str) and bool(self.pattern("ditto").fullmatch(cell.casefold()))


def _read(file: Path) -> dict[str, Any]:
    import yaml  # most commands need no words

    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)  # to these, `no` and `0` are text
    data = dict(yaml.load(file.read_bytes(), loader))
    return _read(file.with_stem(data.pop("extends"))) | data if "extends" in data else data


@cache
def vocabulary(release: str | None = None) -> Vocabulary:
    """Today's words, or those that were frozen at a release."""
    return Vocabulary(_read(_FOLDER / (f"frozen/{release}.yaml" if release else "words.yaml")))


@dataclass(frozen=True)
class Rules:
    """What a file is read by: the words, the study's ship types, and a format of source.yaml.

    A type in `later_types` may have joined params.yaml after the file was first read, so it takes
    over no name that the words give to another type. A type in `sure_types` is read where a cell
    spells its code exactly, all the same.
    """

    ship_types: Collection[str]
    words: Vocabulary = field(default_factory=vocabulary)
    format: int = 3
    later_types: Collection[str] = ()
    sure_types: Collection[str] = ()

    def type_spelt(self, text: str) -> str | None:
        """The type whose code a text spells, whatever its case and punctuation."""
        folded = fold(text)
        return next((code for code in self.ship_types if fold(code) == folded), None)

    def ship_type(self, text: str, names: Mapping[str, str]) -> str | None:
        """`names` are the user's own, and come first."""
        meant = next((meant for name, meant in names.items() if fold(name) == fold(text)), None)
        if meant in self.ship_types:
            return meant
        text = meant or text
        spelt = self.type_spelt(text)
        worded = self.words.meaning("values.ship_type", text)
        if worded not in self.ship_types:
            return spelt
        gives_way = spelt in self.later_types and text not in self.sure_types
        return worded if gives_way or spelt is None else spelt
