"""One cell as a typed value, in metres, seconds and tonnes, by a recipe's own words."""

import unicodedata
from typing import Any, NamedTuple

from berthing._language.checks import suggest
from berthing._language.text import say
from berthing._surveys.open.grid import Cell, as_text
from berthing._surveys.open.number_formats import Shown
from berthing._surveys.recipe.fields import (
    SIZE_FIELDS,
    TONNAGES,
    UNITS,
    VELOCITY_FIELDS,
    Field,
    field_name,
)
from berthing._surveys.recipe.model import Recipe
from berthing._surveys.recipe.numbers import (
    CellError,
    narrow,
    parse_number,
    scaled,
    with_plain_minus,
)


class Around(NamedTuple):
    """What else tells a number's unit: the next cell, the recipe's `set`, and the format."""

    beside: str = ""
    stated: str = ""
    shown: Shown = Shown()


NOTHING_AROUND = Around()
_YES_NO = {"yes": True, "1": True, "no": False, "0": False}
_QUANTITIES = {
    "velocity": say("velocity"),
    "mass": say("mass"),
    "length": say("length"),
    "area": say("area"),
    "angle": say("angle"),
    "count": say("count"),
}
_UNSIGNED = ("depth", "current")  # the sign tells the side of the datum, or flood from ebb


class MissingUnitError(CellError):
    """Reported once for its column, not for every cell."""


def _rounded(value: float, quantity: str, unit: str | None) -> float:
    return float(f"{value * (UNITS[quantity][unit] if unit else 1):.12g}")


def _worded(name: str, field: Field, text: str) -> str | bool:
    if field.kind == "yes_no" and text in _YES_NO:
        return _YES_NO[text]
    choices = ("yes", "no") if field.kind == "yes_no" else field.choices
    if choices and text not in choices:
        message = say(
            "This is no known value of {field}. {hint} Or teach the word under `values` in "
            "vocabulary.yaml, or give --keep-as-text COLUMN."
        )
        raise CellError(say(message, field=field_name(name), hint=suggest(text, choices)))
    return " ".join(unicodedata.normalize("NFC", narrow(text)).split())


class CellReader:
    def __init__(self, recipe: Recipe) -> None:
        self.words = recipe.words
        self.decimal = recipe.decimal
        self.is_empty = frozenset[Cell](["", *recipe.words.empty]).__contains__
        self.is_ditto = frozenset[Cell](recipe.words.ditto).__contains__

    def value(self, name: str, field: Field, unit: str | None, cell: Cell, around: Around) -> Any:
        """None for an empty cell. A size is a pair of its kind and its value."""
        text = as_text(cell)
        if (meant := self.words.values.get(name, {}).get(text)) is not None:
            if not (field.is_number and isinstance(meant, str)):
                return meant
            cell = meant  # the number alone, as 7.5 for NW 7.5
        if self.is_ditto(cell):
            raise CellError(say("A ditto mark has no row above it. Write the value."))
        if text in self.words.placeholders.get(name, ()):
            raise CellError(say("This stands for a value that was not measured."))
        if self.is_empty(cell):
            return None
        if name in SIZE_FIELDS:
            return self._size(name, unit, cell, around)
        if field.kind in UNITS:
            return self._quantity(name, field, unit or field.unit, cell, around)
        if field.kind == "number":
            return self._plain_number(field, cell)
        return _worded(name, field, text)

    def _plain_number(self, field: Field, cell: Cell) -> float:
        value, written = parse_number(with_plain_minus(cell), self.decimal)
        if written not in ("", narrow(field.unit or "")):
            raise CellError(say("This is more than a number. Move the rest to another column."))
        return value

    def _named(self, topic: str, text: str) -> str | None:
        found = self.words.units.get(topic, {}).get(text, text)
        return found if found in UNITS.get(topic, TONNAGES) else None

    def _unit(self, quantity: str, text: str) -> str:
        if unit := self._named(quantity, text):
            return unit
        message = say(
            "{text!r} is no part of a number, and no unit of {kind}. Move marks and remarks to "
            "another column.",
            text=text,
            kind=_QUANTITIES.get(quantity, quantity),
        )
        raise CellError(message)

    def _quantity(
        self, name: str, field: Field, unit: str | None, cell: Cell, around: Around
    ) -> float:
        is_velocity = name in VELOCITY_FIELDS
        value, written = parse_number(with_plain_minus(cell) if is_velocity else cell, self.decimal)
        shown = self._named(field.kind, around.shown.text)
        if named := written or around.stated or around.beside or shown:
            unit = self._unit(field.kind, named)
        if field.whole and not value.is_integer():
            raise CellError(say("This is not a whole number. Write the count."))
        if unit is None and field.kind not in ("mass", "count"):
            message = say(
                "The {field} has no unit. Put it in the header ({units}){option}.",
                field=field_name(name),
                units=", ".join(list(UNITS[field.kind])[:3]),
                option=say(", or give --velocity-unit") if is_velocity else "",
            )
            raise MissingUnitError(message)
        value = abs(value) if name in _UNSIGNED else value
        return _rounded(value / UNITS[field.kind].get(field.unit or "", 1), field.kind, unit)

    def _size(self, name: str, unit: str | None, cell: Cell, around: Around) -> tuple[str, float]:
        value, written = parse_number(cell, self.decimal)
        if around is NOTHING_AROUND and not written:
            return self._worded_size(value, name, unit, [])
        shown = self.words.units.get("format", {}).get(around.shown.text, around.shown.text)
        if around.shown.scaled:  # a format that shows thousands leaves the stored number whole
            unit = None
        if found := scaled(value, written or shown, self.decimal):
            unit = None
            value = value if around.shown.scaled else found[0]
            written, shown = (found[1], "") if written else ("", found[1])
        kind = around.stated or self._named("tonnage", shown) or name
        kind = name if name.endswith(kind) else kind
        return self._worded_size(
            value, kind, unit, [written, "" if around.stated else around.beside]
        )

    def _worded_size(
        self, value: float, kind: str, unit: str | None, words: list[str]
    ) -> tuple[str, float]:
        """Each word names the tonnage, or else the unit."""
        for word in filter(None, words):
            named = self._named("tonnage", word)
            if named is None:
                unit = self._unit("mass", word)
            elif kind == "tonnage" or named.endswith(kind):
                kind = named
            elif not kind.endswith(named):
                message = say("This is {named} in a column of {kind}. Move it to its own column.")
                raise CellError(say(message, named=field_name(named), kind=field_name(kind)))
        if kind not in TONNAGES:
            message = say(
                "The size does not say whether it is DWT, GT or displacement. Put that in the "
                "header or beside the value, or give --column dwt=COLUMN (or gt, or displacement)."
            )
            raise MissingUnitError(message)
        return kind, _rounded(value, "mass", unit)
