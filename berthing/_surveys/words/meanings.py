"""What the words in a cell mean, as offices write conditions: 有, 3000PS×2, 満載, NW 7.5."""

import re

from berthing._config.conditions import level_spelt
from berthing._surveys.recipe.fields import Field
from berthing._surveys.recipe.numbers import narrow
from berthing._surveys.words.vocabulary import Rules, Vocabulary, spaced

Meaning = str | float | bool | None
_WITH_A_BEARING = ("wind", "wave_height", "current")


def _worded(words: Vocabulary, topic: str, text: str) -> str | None:
    """A mark such as ● is all punctuation, so the text is also tried as it stands."""
    group = f"values.{topic}"
    return words.meaning(group, text) or words.which(group, spaced(text))


def _tugs_counted(words: Vocabulary, text: str) -> float | None:
    """Each term is a count, with or without the tugs' power: 3000PS×1 + 4000PS×2 is three."""
    plain = words.pattern("tug_power").sub(" ", spaced(text))
    terms = [words.pattern("tug_count").fullmatch(term) for term in re.split("[+,、]", plain)]
    counts = [int(re.sub(r"\D", "", term[0])) for term in terms if term]
    is_plain = plain == spaced(text) and "," in text  # 1,2 may be a range or a decimal
    return float(sum(counts)) if len(counts) == len(terms) and not is_plain else None


def _number(words: Vocabulary, name: str, text: str) -> Meaning:
    """A number, or the part of the text that is to be read as one."""
    if (worded := _worded(words, name, text)) is not None:
        return float(worded)
    if name == "tugs":
        return None if text.isdigit() else _tugs_counted(words, text)
    if name not in _WITH_A_BEARING:
        return None
    rest, bearings = words.pattern("bearing_beside").subn("", narrow(text))
    return rest if bearings and rest[:1].isdigit() else None


def meaning_of(rules: Rules, name: str, field: Field, text: str) -> Meaning:
    """The name of a list under `values` is the value: a code, a number, or yes or no."""
    words = rules.words
    if field.is_number:
        return _number(words, name, text)
    worded = _worded(words, name, text)
    if field.kind == "yes_no":
        level = worded or level_spelt("yes_no", text) or _worded(words, "yes_no", text)
        return {"yes": True, "no": False}.get(level or "")
    if name == "loading" and rules.format < 3:  # the releases kept its words as they were written
        return None
    level = level_spelt(name, worded or text) or worded
    return "laden" if (name, level) == ("loading", "full") else level
