"""The units, tonnages and years that a sentence mentions."""

import re
import unicodedata
from functools import lru_cache

from berthing._surveys.detect.layout.likeness import is_other_subject
from berthing._surveys.recipe.dates import years_in
from berthing._surveys.words.vocabulary import Vocabulary

_AFTER_NUMBER = re.compile(r"(?<![a-z\d.-])(?!(19|20)\d\d\b)[\d.,]*\d ?[万千k]? ?$", re.IGNORECASE)


def plain_line(text: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", text).replace("\u2212", "-").split())


def _is_about_another(words: Vocabulary, match: re.Match[str]) -> bool:
    """By the words since the mention before it, or else by those after it."""
    before = match.re.split(match.string[: match.start()])[-1] or ""
    after = match.re.split(match.string[match.end() :])[0].split("(")[0]
    near = before if re.search(r"\w\w", before) else after
    return is_other_subject(words, near) and not words.pattern("berthing_velocity").search(near)


def _stated(words: Vocabulary, name: str, text: str) -> list[re.Match[str]]:
    """Mentions that are about our columns: not "wind in knots", and not "below 10 cm/s"."""
    pattern, plain = words.pattern(name), plain_line(text)
    if not pattern.search(plain) or words.pattern("converted").search(plain.casefold()):
        return []
    return [
        match
        for clause in words.pattern("between_clauses").split(plain)
        for match in pattern.finditer(clause)
        if not _AFTER_NUMBER.search(clause[: match.start()]) and not _is_about_another(words, match)
    ]


@lru_cache(maxsize=4096)
def velocity_units_in(words: Vocabulary, text: str) -> tuple[str, ...]:
    matches = _stated(words, "speed_unit", text)
    spelt = (f"{match[1]}毎秒" if match[1] else match[0] for match in matches)
    return tuple(dict.fromkeys(unit for one in spelt if (unit := words.unit("velocity", one))))


@lru_cache(maxsize=4096)
def tonnages_in(words: Vocabulary, text: str) -> tuple[str, ...]:
    """Fields such as `gt`, and `teu`."""
    found = [
        (match.string, words.tonnage(match[0]) or "teu")
        for match in _stated(words, "tonnage_word", text)
        if not words.pattern("no_statement").match(match.string, match.end())
    ]
    # "GT: gross tonnage" only explains the word.
    return tuple(dict.fromkeys(kind for clause, kind in found if found.count((clause, kind)) == 1))


def year_in(words: Vocabulary, text: str) -> str | None:
    """2023, or FY2023 for a Japanese fiscal year, if the text names just one."""
    if len(years := set(years_in(text))) != 1:
        return None
    return f"{'FY' if words.pattern('fiscal_year').search(plain_line(text)) else ''}{years.pop()}"
