"""Texts that mark a row as something else than a plain berthing. None of them decides alone."""

import re
from collections.abc import Collection

from berthing._surveys.open.grid import fold
from berthing._surveys.words.vocabulary import Vocabulary, spaced

_LONGEST_LABEL = 50


def is_footnote(words: Vocabulary, text: str) -> bool:
    return words.pattern("footnote").match(text) is not None


def is_total(words: Vocabulary, text: str) -> bool:
    return words.pattern("total").fullmatch(fold(text)) is not None


def mentions_statistic(words: Vocabulary, text: str) -> bool:
    if len(text) > _LONGEST_LABEL:
        return False
    return words.within("statistic", text) or (text.isalpha() and is_total(words, text))


def is_statistic(words: Vocabulary, text: str, groups: Collection[str] = ()) -> bool:
    """Whether the text says nothing else, except for the name of one of `groups`."""
    if not mentions_statistic(words, text):
        return False
    plain = re.sub(r"(?<=\S)\s*\(.*\)", "", spaced(text))
    rest = words.pattern("statistic").sub(" ", plain)
    filler = words.pattern("beside_statistic")
    names = {"", *(filler.sub("", spaced(group)) for group in groups)}
    return is_total(words, plain) or (rest != plain and filler.sub("", rest) in names)


def is_exclusion(words: Vocabulary, text: str, header: str) -> bool:
    is_refused = words.whole("status_header", header) and words.whole("status_no", text)
    return is_refused or words.whole("excluded", text)


def is_bound(words: Vocabulary, text: str) -> bool:
    """A mark that makes the number beside it a limit, and no measurement."""
    return words.whole("bound", text) or words.within("bound_phrase", text)
