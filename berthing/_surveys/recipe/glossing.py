"""Look up each word of a file once, so that its recipe needs no vocabulary."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from typing import Any

from berthing._surveys.open.grid import Cell, as_text
from berthing._surveys.open.number_formats import shown_by
from berthing._surveys.reading import Reading
from berthing._surveys.recipe.edits import Edit, edits_in
from berthing._surveys.recipe.fields import SIZE_FIELDS, UNITS, Field
from berthing._surveys.recipe.model import Column, Glossary, Recipe, Table
from berthing._surveys.recipe.numbers import (
    CellError,
    number_in,
    parse_number,
    scaled,
    with_plain_minus,
)
from berthing._surveys.recipe.region import Region
from berthing._surveys.recipe.values import NOTHING_AROUND, CellReader
from berthing._surveys.words.meanings import Meaning, meaning_of
from berthing._surveys.words.vocabulary import Rules

# The glossary's section, its topic if it has topics, a text, and what that means.
Entry = tuple[str, str, str, Any]
_UNITS_IN = {"tonnage_unit": "tonnage", "velocity_unit": "velocity"}
_WORDED = ("ship_type", "gt_kind", "direction", "loading", "berth")  # and so is every condition


def _is_worded(name: str | None, cell: Cell) -> bool:
    """A form may code its ship types by number."""
    return name == "ship_type" or (isinstance(cell, str) and not cell.isdigit())


class _Glosser:
    def __init__(self, recipe: Recipe, rules: Rules, type_names: Mapping[str, str]) -> None:
        self.recipe, self.rules, self.type_names = recipe, rules, type_names
        self.words = rules.words

    def _units(self, topic: str, text: str) -> Iterator[Entry]:
        """A size may be followed by a scale, and then by a tonnage or a unit."""
        if topic == "tonnage":
            rest = scaled(1, text, self.recipe.decimal)
            for word in {text, rest[1] if rest else text}:
                yield "units", "tonnage", word, self.words.tonnage(word)
                yield from self._units("mass", word)
        elif not re.search(r"[*?※<>~]", text):  # folding would drop such a mark
            yield "units", topic, text, self.words.unit(topic, text)

    def _number(self, name: str, quantity: str, cell: str) -> Iterator[Entry]:
        try:
            if written := parse_number(with_plain_minus(cell), self.recipe.decimal)[1]:
                yield from self._units("tonnage" if name in SIZE_FIELDS else quantity, written)
        except CellError:
            return

    def _placeholders(self, name: str, cells: Collection[Cell]) -> Iterator[Entry]:
        topic = name if name in self.words.names("placeholders") else "any"
        pattern = self.words.pattern(f"placeholders.{topic}")
        for cell in () if self.recipe.first_release else cells:
            number = number_in(cell, self.recipe.decimal)
            if number is not None and pattern.fullmatch(f"{number:.10g}"):
                yield "placeholders", name, as_text(cell), True

    def _meant(self, name: str, field: Field, text: str) -> Meaning:
        rules = self.rules
        if name == "ship_type":
            return rules.ship_type(text, self.type_names) or rules.type_within(text)
        if name == "berth":
            return text if self.words.pattern("also_a_name").fullmatch(text) else None
        return meaning_of(rules, name, field, text)

    def of_cells(self, region: Region, name: str | None, cells: set[Cell]) -> Iterator[Entry]:
        field = region.shape.field(name)
        if name and field.condition:
            yield from self._placeholders(name, cells)
        for cell in cells - {""}:
            if field.choices or field.kind == "yes_no" or _is_worded(name, cell):
                yield from self._of_text(name, field, as_text(cell))

    def _of_text(self, name: str | None, field: Field, text: str) -> Iterator[Entry]:
        if self.words.is_ditto(text):
            yield "ditto", "", text, True
            return
        if name is None:
            return
        if is_empty := self.words.is_empty(text):
            yield "empty", "", text, True
        meant = None
        if field.condition or name in _WORDED:
            meant = self._meant(name, field, text)
        if field.condition or name == "berth" or not is_empty:  # "none" may count the tugs
            yield "values", name, text, meant
        if name in _UNITS_IN:
            yield from self._units(_UNITS_IN[name], text)
        elif field.kind in UNITS:
            yield from self._number(name, field.kind, meant if isinstance(meant, str) else text)

    def _of_formats(self, region: Region, index: int) -> Iterator[Entry]:
        name = region.field_at(index)
        topic = "tonnage" if name in SIZE_FIELDS else region.shape.field(name).kind
        for code in set(region.grid.marks.formats.get(index, {}).values()):
            text = shown_by(code).text
            if topic == "tonnage" and self.words.pattern("shows_thousands").fullmatch(text):
                yield "units", "format", text, "k"
            elif text and topic == "tonnage":
                yield from self._units(topic, text)
            elif text:
                yield "units", topic, text, self.words.unit(topic, text)

    def of_table(self, region: Region, table: Table) -> Iterator[Entry]:
        """Rows that are set aside count too, since a correction may bring one back."""
        kept = [row for row in region.extent if row not in region.header_rows]
        for index in range(region.grid.width):
            cells = set(region.cells(index, kept))
            yield from self.of_cells(region, region.field_at(index), cells)
            if not self.recipe.first_release:
                yield from self._of_formats(region, index)
        for name, values in table.set.items():
            yield from self.of_cells(region, name, set(values))

    def of_edits(self, region: Region, edits: Collection[Edit]) -> Iterator[Entry]:
        for edit, index in edits_in(region, list(edits)):
            yield from self.of_cells(region, region.field_at(index), {edit.new or ""})
            for cell in (edit.old, region.row(edit.row)[index]):
                if cell != "" and self.words.is_empty(cell):
                    yield "empty", "", as_text(cell), True


def _extended(words: Glossary, entries: Iterable[Entry]) -> Glossary:
    """What the glossary already says stands. A word that means itself needs no entry,
    unless it means "no value" elsewhere.
    """
    data = words.model_dump()
    for section, topic, text, meaning in sorted(entries, key=lambda entry: entry[:3]):
        if meaning is None or (meaning == text and text not in data["empty"]):
            continue
        if section in ("values", "units"):
            data[section].setdefault(topic, {}).setdefault(text, meaning)
        elif text not in (texts := data[section].setdefault(topic, []) if topic else data[section]):
            texts.append(text)
    return Glossary(**data)


def with_words(
    recipe: Recipe,
    regions: Collection[Region],
    rules: Rules,
    type_names: Mapping[str, str],
    edits: Collection[Edit] = (),
    *,
    of_cells: bool = True,
) -> Recipe:
    """The recipe with the words of the corrections, and of the tables' own cells."""
    glosser = _Glosser(recipe, rules, type_names)
    entries: set[Entry] = set()
    for region, table in zip(regions, recipe.tables, strict=True):
        found = [
            *glosser.of_edits(region, edits),
            *(glosser.of_table(region, table) if of_cells else ()),
        ]
        entries.update(entry for entry in found if entry[-1] is not None)
    return recipe.model_copy(update={"words": _extended(recipe.words, entries)})


def tried_as(
    column: Column, cells: set[Cell], region: Region, reading: Reading, rules: Rules
) -> dict[Cell, Any]:
    """What each cell would give in such a column: a value, None or a CellError."""
    name = str(column.field)
    recipe = Recipe(decimal=reading.decimal or ".", tables=[Table()])
    entries = _Glosser(recipe, rules, reading.ship_type_names).of_cells(region, name, cells)
    reader = CellReader(recipe.model_copy(update={"words": _extended(Glossary(), entries)}))

    def attempt(cell: Cell) -> Any:
        try:
            return reader.value(name, region.shape.field(name), column.unit, cell, NOTHING_AROUND)
        except CellError as error:
            return error

    return {cell: attempt(cell) for cell in cells}
