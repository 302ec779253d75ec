"""Headers that are no known name, but resemble one: "Corrected velocity", "DWT ('000)"."""

import re
from enum import IntEnum

from berthing._surveys.detect.layout.headers import Parts, field_named, read_part, speed_unit
from berthing._surveys.recipe.fields import SIZE_FIELDS, UNITS, VELOCITY_FIELDS
from berthing._surveys.words.vocabulary import Vocabulary, spaced

_SCALES = {"thousands": "1000 t", "ten_thousands": "10000 t"}


def without_filler(words: Vocabulary, *parts: str) -> Parts:
    """The name in a header such as "Q3. Please enter the DWT (required)"."""
    filler = words.pattern("filler")
    return tuple(
        filler.sub(" ", spaced(one)) if filler.search(spaced(one)) else one for one in parts
    )


def is_other_subject(words: Vocabulary, text: str) -> bool:
    plain = words.pattern("only_corrects").sub("", spaced(text))
    return words.pattern("other_subject").search(plain) is not None


def _rest(words: Vocabulary, *parts: str) -> str:
    """A name without the words that leave a velocity the berthing velocity."""
    name = "".join(token for part in parts for token in read_part(words, part)[0])
    return words.pattern("harmless").sub("", name)


def _is_no_speed(words: Vocabulary, header: str) -> bool:
    return is_other_subject(words, header) or words.within("no_speed", header)


def is_speed(words: Vocabulary, header: str) -> bool:
    """Whether the column could hold a velocity of the berthing ship."""
    is_named = words.within("speed", header) or field_named(words, header) in VELOCITY_FIELDS
    is_slow = speed_unit(words, header) in ("cm/s", "mm/s")
    return bool(is_named or is_slow or ship_end(words, header)) and not _is_no_speed(words, header)


def may_be_speed(words: Vocabulary, header: str) -> bool:
    """A header with no subject of its own, such as "Corrected value" or "Doppler (m/s)"."""
    unit = speed_unit(words, header)
    is_bare = not (unit or _rest(words, header)) and words.within("corrected_or_final", header)
    return (unit in UNITS["velocity"] or is_bare) and not _is_no_speed(words, header)


def is_corrected(words: Vocabulary, header: str) -> bool:
    return words.within("corrected", words.pattern("uncorrected").sub("", spaced(header)))


def end_named(words: Vocabulary, text: str) -> str | None:
    return words.which("ends", _rest(words, text)) if len(text) < 30 else None


def ship_end(words: Vocabulary, *parts: str) -> str | None:
    """`bow` or `stern`, for a column of velocities at that end."""
    if words.within("speed", *parts) or speed_unit(words, *parts) in ("m/s", "cm/s", "mm/s"):
        return words.which("ends", _rest(words, *parts).removeprefix("v"))
    return None


def is_berthing_velocity(words: Vocabulary, *parts: str) -> bool:
    """A speed whose other words leave no room for another meaning."""
    return words.within("speed", *parts) and words.whole("velocity_symbol", _rest(words, *parts))


def scale_in(words: Vocabulary, text: str) -> str | None:
    return next((unit for name, unit in _SCALES.items() if words.within(name, text)), None)


def is_size(words: Vocabulary, text: str) -> bool:
    is_other = words.within("other_subject", text) or words.within("no_ships_size", text)
    return words.within("size", text) and not is_other


def size_field(words: Vocabulary, *parts: str) -> str | None:
    """The tonnage that a header names, beside a scale or a word such as "summer"."""
    plain = words.pattern("plain_size").sub(" ", words.pattern("scale").sub(" ", spaced(*parts)))
    field = field_named(words, *without_filler(words, plain))
    return field if field in SIZE_FIELDS else None


def size_mentioned(words: Vocabulary, header: str) -> str | None:
    """The tonnage that any word of a header names."""
    found = map(words.tonnage, re.findall(r"[a-z]+|[^\W\da-z]+", spaced(header)))
    return next(filter(None, found), None) or size_field(words, header)


def other_measure(words: Vocabulary, header: str) -> str | None:
    """TEU, a length or the like, unless the header names a tonnage too."""
    match = words.pattern("no_tonnage").search(spaced(header))
    is_other = match and not size_mentioned(words, header)
    return match[0].upper().removesuffix("S") if match and is_other else None


def date_part(words: Vocabulary, parts: Parts) -> str | None:
    return words.which("date_parts", words.pattern("before_date_part").sub("", spaced(*parts[-1:])))


def without_suffix(*parts: str) -> Parts:
    """Excel and pandas number a repeated header: DWT2, DWT.1, DWT (2)."""
    return tuple(re.sub(r"(?<![\d,'^-])[ ._]?(\(\d\d?\)|\d\d?|[①-⑳])$", "", part) for part in parts)


def likely_field(words: Vocabulary, *written: str) -> str | None:
    parts = without_filler(words, *written)
    if (
        field := field_named(words, *written)
        or field_named(words, *parts)
        or ship_end(words, *parts)
    ):
        return field
    return "velocity" if is_berthing_velocity(words, *parts) else size_field(words, *parts)


class Naming(IntEnum):
    """How clearly a header names a field."""

    NOT = 0
    HINTED = 1
    MENTIONED = 2
    PLAINLY = 3


def is_unlike(words: Vocabulary, name: str, text: str) -> bool:
    """Whether a text is about another time, place or thing than the field."""
    plain = without_filler(words, text)
    return words.within("unlike.any", *plain) or words.within(f"unlike.{name}", *plain)


def naming(words: Vocabulary, name: str, header: str) -> Naming:
    (bare,) = without_filler(words, header)
    if field_named(words, bare) == name:
        return Naming.PLAINLY
    if is_unlike(words, name, header):
        return Naming.NOT
    if not words.within(f"mentions.{name}", bare):
        return Naming.HINTED if words.within(f"hints.{name}", bare) else Naming.NOT
    rest = words.pattern(f"mentions.{name}").sub(" ", spaced(bare))
    rest = words.pattern("beside_a_mention").sub("", " ".join(read_part(words, rest)[0]))
    return Naming.MENTIONED if rest else Naming.PLAINLY
