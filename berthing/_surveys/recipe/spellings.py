"""One berth or port that is spelt in two ways."""

import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence

from berthing._surveys.open.grid import as_text
from berthing._surveys.options import parse_setting
from berthing._surveys.reading import Reading
from berthing._surveys.recipe.model import Glossary, Recipe
from berthing._surveys.recipe.numbers import DASHES, narrow
from berthing._surveys.recipe.region import Region
from berthing._surveys.recipe.row_lists import from_ranges
from berthing._surveys.words.vocabulary import Vocabulary

PLACES = ("berth", "port")
_GAP = re.compile(rf"[{DASHES}\s._・#]+")
_NUMERALS = str.maketrans("一二三四五六七八九", "123456789")


def same_name(name: str) -> str:
    """Without width, case, spaces and dashes. 1-1 is not 11, so a gap between digits stays."""
    plain = unicodedata.normalize("NFKC", name).casefold()
    return re.sub(r"(?<!\d)-|-(?!\d)", "", _GAP.sub("-", plain))


def like_name(words: Vocabulary, name: str) -> str:
    """Also without the words around a name, so that 第1岸壁 is like 1号岸壁 and Berth 01."""
    plain = unicodedata.normalize("NFKC", name).casefold().translate(_NUMERALS)
    bare = re.sub(r"(?<!\d)0+(?=\d)", "", words.pattern("around_a_place").sub(" ", plain))
    return same_name(bare) or same_name(name)


def twins(names: Iterable[str], key: Callable[[str], object]) -> list[list[str]]:
    groups: dict[object, list[str]] = {}
    for name in dict.fromkeys(names):
        groups.setdefault(key(name), []).append(name)
    return [group for group in groups.values() if len(group) > 1]


def _written(recipe: Recipe, regions: Sequence[Region], name: str) -> Iterator[str]:
    for region, table in zip(regions, recipe.tables, strict=True):
        aside = {row for rows in (table.set_aside or {}).values() for row in from_ranges(rows)}
        rows = [row for row in region.body if row not in aside]
        yield from map(as_text, region.cells(region.index_of(name), rows))
        yield from table.set.get(name, ())


def _as_read(text: str) -> str:
    return " ".join(unicodedata.normalize("NFC", narrow(text)).split())


def _respelt(counts: Counter[str]) -> Iterator[tuple[str, str]]:
    """Each rarer spelling with the commonest, or among equals with the shortest."""
    for group in twins(counts, same_name):
        usual = _as_read(min(group, key=lambda text: (-counts[text], len(text))))
        yield from ((text, usual) for text in group if _as_read(text) != usual)


def with_one_spelling(
    recipe: Recipe, regions: Sequence[Region], reading: Reading, words: Vocabulary
) -> Recipe:
    """A name that the user gives with --set is left as it is."""
    given = {parse_setting(setting)[2] for setting in reading.settings}
    values = {}
    for name in PLACES:
        counts = Counter(_written(recipe, regions, name))
        for text in [one for one in counts if one in given or words.is_empty(one)]:
            del counts[text]
        if respelt := dict(_respelt(counts)):
            values[name] = respelt
    return recipe.model_copy(update={"words": Glossary.model_validate({"values": values})})
