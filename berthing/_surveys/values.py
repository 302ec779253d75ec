"""One column's cells as typed values, in metres, seconds and tonnes."""

import re
import unicodedata
from collections.abc import Callable, Iterable
from functools import partial
from typing import Any, NamedTuple

from berthing._language.checks import suggest
from berthing._language.text import say
from berthing._surveys import vocabulary
from berthing._surveys.formats import Shown
from berthing._surveys.grid import Cell, as_text
from berthing._surveys.numbers import CellError, narrow, parse_number
from berthing._surveys.reading import Reading
from berthing._surveys.vocabulary import FIELDS, UNITS, VELOCITY_FIELDS, find_choice, fold


class Around(NamedTuple):
    """What else tells a number's unit: the next cell, an option or a note, and the format."""

    beside: str = ""
    stated: str = ""
    shown: Shown = Shown()


Parser = Callable[[Cell, Around], Any]
_NOTHING = Around()
_SCALES = {"k": 1e3, "千": 1e3, "万": 1e4}


class MissingUnitError(CellError):
    """Reported once for its column, not for every cell."""


def parser_for(field: str, unit: str | None, reading: Reading, ship_types: Iterable[str]) -> Parser:
    kind, decimal = FIELDS[field].kind, reading.decimal or "."
    if field == "ship_type":
        return lambda cell, _: ship_type_of(as_text(cell), ship_types, reading.ship_type_names)
    if kind == "choice":
        return lambda cell, _: _choice(field, as_text(cell))
    if kind == "text":
        return lambda cell, _: " ".join(unicodedata.normalize("NFC", narrow(as_text(cell))).split())
    if field in vocabulary.SIZE_FIELDS:
        return partial(_size, field, unit, decimal)
    return partial(_quantity, field, unit, decimal)


def ship_type_of(text: str, known: Iterable[str], names: dict[str, str]) -> str:
    text = next((meant for name, meant in names.items() if fold(name) == fold(text)), text)
    by_name = {fold(name): name for name in known}
    found = by_name.get(fold(text)) or find_choice(vocabulary.SHIP_TYPES, text)
    if found is None or found not in by_name.values():
        hint = suggest(text, by_name.values())
        raise CellError(
            say("Unknown ship type. {hint} Or map it with --type-name NAME=TYPE.", hint=hint)
        )
    return found


def _choice(field: str, text: str) -> str:
    found = find_choice(vocabulary.CHOICES[field], text)
    if found is None:
        hint = suggest(text, vocabulary.CHOICES[field])
        raise CellError(
            say("Unknown {field}. {hint} Or give --keep-as-text COLUMN.", field=field, hint=hint)
        )
    return found


def _unit_of(kind: str, text: str) -> str:
    # Folding drops signs, so a mark such as * or ? must be caught first.
    unit = None if re.search(r"[*?※<>~]", text) else vocabulary.find_unit(kind, fold(text))
    if unit is None:
        raise CellError(
            say(
                "{text!r} is no part of a number, and no unit of {kind}. Move marks and remarks to "
                "another column.",
                text=text,
                kind=kind,
            )
        )
    return unit


def _quantity(field: str, unit: str | None, decimal: str, cell: Cell, around: Around) -> float:
    kind = FIELDS[field].kind
    value, written = parse_number(cell, decimal)
    shown = around.shown.text if vocabulary.find_unit(kind, fold(around.shown.text)) else ""
    if written := written or around.stated or around.beside or shown:
        unit = _unit_of(kind, written)
    if field == "tugs" and not value.is_integer():
        raise CellError(say("This is not a whole number. Count the tugs."))
    if unit is None and kind not in ("mass", "count"):
        option = say(", or give --velocity-unit") if field in VELOCITY_FIELDS else ""
        units = ", ".join(list(UNITS[kind])[:3])
        raise MissingUnitError(
            say(
                "The {field} has no unit. Put it in the header ({units}){option}.",
                field=field,
                units=units,
                option=option,
            )
        )
    # Charts give a depth below the datum as a negative number.
    value = abs(value) if field == "depth" else value
    return float(f"{value * (UNITS[kind][unit][0] if unit else 1):.12g}")


def _scaled(value: float, text: str, decimal: str) -> tuple[float, str] | None:
    """17.65k, 5.23万DWT or 3万5千 in tonnes, and the text that is left."""
    match = re.fullmatch(r"(k(?![mn]|g$)|千|万) ?(?:(\d[\d,.]*)(千)?)? ?(.*)", text, re.IGNORECASE)
    if match is None:
        return None
    scale = _SCALES[match[1].lower()]
    rest = parse_number(match[2], decimal)[0] * _SCALES.get(match[3], 1) if match[2] else 0
    # 3万5 may mean 30,005 or 35,000.
    is_sound = not match[2] or (100 <= rest < scale and match[1].lower() != "k")
    return (value * scale + rest, match[4]) if is_sound else None


def _size(
    field: str, unit: str | None, decimal: str, cell: Cell, around: Around
) -> tuple[str, float]:
    """The kind of tonnage, and its value."""
    value, written = parse_number(cell, decimal)
    if field != "tonnage" and not (written or unit) and around == _NOTHING:
        return field, float(f"{value:.12g}")
    shown = around.shown.text
    if re.fullmatch(r"[,']?000|thousands?( t\w*)?|[x×] ?1,?000", shown):
        shown = "k"
    if scaled := _scaled(value, written or shown, decimal):
        # A format that shows thousands leaves the stored number whole.
        value, unit = value if around.shown.scaled else scaled[0], None
        written, shown = (scaled[1], "") if written else ("", scaled[1])
    elif around.shown.scaled:
        unit = None
    kind = (
        around.stated
        or vocabulary.find_size_field(shown)
        or (None if field == "tonnage" else field)
    )
    if kind and field.endswith(kind):
        kind = field
    for word in filter(None, (written, "" if around.stated else around.beside)):
        named = vocabulary.find_size_field(word)
        if named is None:
            unit = _unit_of("mass", word)
        elif kind is None or named.endswith(kind):
            kind = named
        elif not kind.endswith(named):
            raise CellError(
                say(
                    "This is {named} in a column of {kind}. Move it to its own column.",
                    named=named,
                    kind=kind,
                )
            )
    if kind is None:
        raise MissingUnitError(
            say(
                "The size does not say whether it is DWT, GT or displacement. Put that in the "
                "header or beside the value, or give --column dwt=COLUMN (or gt, or displacement)."
            )
        )
    return kind, float(f"{value * (UNITS['mass'][unit][0] if unit else 1):.12g}")
