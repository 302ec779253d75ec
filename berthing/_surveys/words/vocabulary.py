"""A file of words, and the questions that are put to it."""

import re
import unicodedata
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from berthing._surveys.open.grid import Cell, fold
from berthing._surveys.recipe.fields import SIZE_FIELDS, TONNAGES, VELOCITY_FIELDS
from berthing._surveys.recipe.numbers import DASHES, narrow

if TYPE_CHECKING:
    from berthing._config.conditions import OwnCondition

TEXT = "text"  # in place of a field, for a column that a study keeps as text
_FOLDER = Path(__file__).parent
_NOTHING = ["(?!)"]
BRACKETED = re.compile(r"[(\[【]([^()\[\]【】]*)[)\]】]")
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
    """A list that the file lacks matches nothing, so a new rule leaves frozen words alone.

    `taught` are a study's own words, which come first: by group, each with what it means.
    """

    def __init__(
        self, data: Mapping[str, Any], taught: Mapping[str, Mapping[str, str]] | None = None
    ) -> None:
        self._data = data
        self._entries = dict(_by_path(data))
        self._taught = {
            group: {fold(word) or word: meant for word, meant in own.items()}
            for group, own in (taught or {}).items()
        }
        self.pattern = cache(self._compile)
        self.meaning = lru_cache(maxsize=4096)(self._meaning)
        self.is_empty = lru_cache(maxsize=65536)(self._is_empty)

    def teaching(self, taught: Mapping[str, Mapping[str, str]]) -> "Vocabulary":
        return Vocabulary(self._data, taught) if any(taught.values()) else self

    def taught(self, group: str, text: str) -> str | None:
        own = self._taught.get(group)
        return own.get(fold(text) or text) if own else None

    def taught_field(self, *parts: str) -> str | None:
        """By a whole header or its lowest cell. A bracket may change a velocity's or a size's."""
        if not self._taught.get("headers"):
            return None
        whole = [" ".join(parts), *parts[-1:]]
        bare = list(filter(None, (BRACKETED.sub("", spaced(part)).strip() for part in parts)))
        loose = (self.taught("headers", text) for text in (" ".join(bare), *bare[-1:]))
        found = [self.taught("headers", text) for text in whole]
        found += [name for name in loose if name not in (*SIZE_FIELDS, *VELOCITY_FIELDS)]
        return next(filter(None, found), None)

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
        return self.taught(group, text) or self.which(group, fold(text))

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
    """What a file is read by: the words, a study's types and conditions, and a format.

    A type in `later_types` may have joined params.yaml after the file was first read, so it takes
    over no name that the words give to another type. A type in `sure_types` is read where a cell
    spells its code exactly, all the same.
    """

    ship_types: Collection[str]
    words: Vocabulary = field(default_factory=vocabulary)
    format: int = 3
    later_types: Collection[str] = ()
    sure_types: Collection[str] = ()
    conditions: Mapping[str, "OwnCondition"] = field(default_factory=dict)

    def type_spelt(self, text: str) -> str | None:
        """The type whose code a text spells, whatever its case and punctuation."""
        folded = fold(text)
        return next((code for code in self.ship_types if fold(code) == folded), None)

    def ship_type(self, text: str, names: Mapping[str, str]) -> str | None:
        """`names` are the user's own, and come first."""
        meant = next((meant for name, meant in names.items() if fold(name) == fold(text)), None)
        if meant in self.ship_types:
            return meant
        text = meant or self.words.taught("values.ship_type", text) or text
        spelt = self.type_spelt(text)
        worded = self.words.meaning("values.ship_type", text)
        if worded not in self.ship_types:
            return spelt
        gives_way = spelt in self.later_types and text not in self.sure_types
        return worded if gives_way or spelt is None else spelt

    def type_within(self, text: str) -> str | None:
        """The one type that a longer name mentions, such as "Oil/Chemical Tanker"."""
        words = self.words
        if not words.names("type_within") or words.within("no_known_type", text):
            return None
        shipped = words.names("values.ship_type")
        found = {
            name for name in words.names("type_within") if words.within(f"type_within.{name}", text)
        }
        found |= {
            name for name in self.ship_types if name not in shipped and fold(name) in fold(text)
        }
        for wider in words.names("type_gives_way"):
            if any(words.whole(f"type_gives_way.{wider}", name) for name in found):
                found.discard(wider)
        return found.pop() if len(found) == 1 and found <= set(self.ship_types) else None
