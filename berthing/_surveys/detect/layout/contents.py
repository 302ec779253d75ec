"""Columns whose header is no known name, judged by its words and by their cells.

This comes after the rows are sorted, and takes a column only if that raises no fault. What is
merely likely stays text, and `unused` names it with the option that takes it.
"""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property

from berthing._language.text import say
from berthing._surveys.detect.draft import Draft
from berthing._surveys.detect.layout.headers import written_unit
from berthing._surveys.detect.layout.likeness import Naming, is_unlike, naming
from berthing._surveys.open.grid import Cell, as_text
from berthing._surveys.options import option
from berthing._surveys.recipe import dates
from berthing._surveys.recipe.fields import field_name
from berthing._surveys.recipe.glossing import tried_as
from berthing._surveys.recipe.model import Column
from berthing._surveys.recipe.numbers import CellError
from berthing._surveys.words.vocabulary import BRACKETED, spaced

_SAMPLE = 200
_MOST = 0.8
_LONGEST_NAME = 40
_LONGEST_SURVEY_YEARS = 5


@dataclass(frozen=True)
class Guess:
    """A column as it would be read. One that `is_sure` needs no option."""

    index: int
    column: Column
    naming: Naming
    is_sure: bool


class _Judge:
    """One unread column. A verdict is True for sure, False for likely, and None for neither."""

    def __init__(self, draft: Draft, index: int) -> None:
        self.draft, self.words, self.index = draft, draft.words, index
        self.header = draft.title(index)
        self.sample = self._filled(draft.rows[:_SAMPLE]) or self.cells[:_SAMPLE]

    def _filled(self, rows: list[int]) -> list[Cell]:
        cells = self.draft.cells(self.index, rows)
        words = self.words
        blank = {one for one in set(cells) if words.is_empty(one) or words.is_ditto(one)}
        return [cell for cell in cells if cell not in blank]

    @cached_property
    def cells(self) -> list[Cell]:
        return self._filled(self.draft.rows)

    def _share(self, test: Callable[[str], object]) -> float:
        texts = list(map(as_text, self.sample))
        passing = set(filter(test, set(texts)))
        return sum(map(passing.__contains__, texts)) / max(len(texts), 1)

    def _days(self, cells: list[Cell]) -> set[str | None]:
        reading, distinct = self.draft.reading, set(cells)
        order = reading.date_order or dates.detect_order(distinct)

        def day(cell: Cell) -> str | None:
            try:
                return dates.parse_date(cell, order, reading.era)
            except CellError:
                return None

        return set(map(day, distinct))

    def _as_date(self, named: Naming) -> bool | None:
        is_serial = self._share(re.compile(r"\d{5}([.,]\d+)?").fullmatch) > 0
        if is_serial and named < Naming.PLAINLY:
            return None
        if self._days(self.sample) <= {None}:
            looks = self._share(lambda text: dates.is_date(text) or dates.lacks_year(text))
            return False if looks >= _MOST else None
        days = self._days(self.cells)
        years = [int(day[:4]) for day in days if day]
        is_one_survey = max(years) - min(years) <= _LONGEST_SURVEY_YEARS
        return None not in days and (is_one_survey or named == Naming.PLAINLY)

    def _are_names(self) -> bool:
        """No measures, sentences, dates or answers."""

        def is_other(text: str) -> bool:
            is_answer = self.words.meaning("values.yes_no", text) and len(text) > 1
            is_measure = re.fullmatch(r"-?\d+[.,]\d+ ?m?|-\d+ ?m?|\d\d?:\d\d.*", text)
            return bool(is_answer or is_measure or dates.is_date(text) or text[_LONGEST_NAME:])

        return bool(self.sample) and self._share(is_other) < 1 - _MOST

    def _as_berth(self, named: Naming) -> bool | None:
        pattern = self.words.pattern
        if not self._are_names() or self.words.within("remarks", self.header):
            return None
        are_codes = (
            self._share(lambda text: pattern("bare_berth").fullmatch(spaced(text).upper())) >= _MOST
        )
        are_quays = self._share(lambda text: self.words.within("mentions.berth", text)) >= _MOST
        if are_quays or named == Naming.PLAINLY or (are_codes and named):
            return True
        return False if named or are_codes else None

    def _as_port(self, named: Naming) -> bool | None:
        are_ports = self._share(self.words.pattern("named_port").fullmatch) >= _MOST
        if self._are_names() and (named == Naming.PLAINLY or (named and are_ports)):
            return True
        return False if are_ports else None

    def _as_ship_type(self, named: Naming) -> bool | None:
        """A word that only resembles a type, as in a ship's name, needs a header that says so."""
        rules, names = self.draft.job.rules, self.draft.reading.ship_type_names

        def is_type(text: str) -> object:
            return rules.ship_type(text, names) or (named and rules.type_within(text))

        if self._share(is_type) < _MOST:
            return False if named >= Naming.MENTIONED and self._are_names() else None
        is_open = named >= Naming.MENTIONED or not self.draft.reading.ship_type
        return is_open and all(is_type(as_text(cell)) for cell in set(self.cells))

    def as_condition(self, column: Column, named: Naming) -> bool | None:
        draft, name = self.draft, str(column.field)
        cells = [cell for cell in draft.cells(self.index, draft.rows) if cell != ""]
        tried = tried_as(column, set(cells), draft, draft.reading, draft.job.rules)
        values = [tried[cell] for cell in cells if tried[cell] is not None]
        read = [value for value in values if not isinstance(value, CellError)]
        if name == "loading":
            read = [value for value in read if value in ("laden", "ballast")]
        low, high = draft.shape.field(name).limits or (None, None)
        if not read or (low is not None and not low <= min(read) <= max(read) <= high):
            return False if named == Naming.PLAINLY else None
        return named == Naming.PLAINLY or len(read) >= _MOST * len(values)

    def _column(self, name: str) -> Column:
        kind = self.draft.shape.field(name).kind
        unit = written_unit(self.words, (self.header,), kind)
        return Column(
            header=self.header, field=name, unit=unit or usual_unit(self.draft, self.index, name)
        )

    def _verdict(self, column: Column, named: Naming) -> bool | None:
        name = str(column.field)
        if self.draft.has_wrong_unit(column):
            return None
        if set(self.draft.cells(self.index, self.draft.rows[:_SAMPLE])) <= {""} and not self.cells:
            return named == Naming.PLAINLY or None  # a form's column that nobody filled in
        by_cells = {
            "date": self._as_date,
            "berth": self._as_berth,
            "port": self._as_port,
            "ship_type": self._as_ship_type,
        }
        if name in by_cells:
            return by_cells[name](named)
        if name == "loading" or self.draft.shape.field(name).condition:
            return self.as_condition(column, named) if named else None
        return named == Naming.PLAINLY or None

    def guesses(self, names: list[str]) -> Iterator[Guess]:
        for name in names:
            named = naming(self.words, name, self.header)
            column = self._column(name)
            is_other = not named and is_unlike(self.words, name, self.header)
            verdict = None if is_other and name != "date" else self._verdict(column, named)
            if verdict is not None:  # a day of departure is not read, but is better than none
                yield Guess(self.index, column, named, verdict and not is_other)


def usual_unit(draft: Draft, index: int, name: str) -> str | None:
    """For a header without any unit, in words that go with one unit alone."""
    header, group = draft.title(index), f"usual_units.{name}"
    units = () if BRACKETED.search(spaced(header)) else draft.words.names(group)
    return next((one for one in units if draft.words.within(f"{group}.{one}", header)), None)


def guesses(draft: Draft, names: list[str]) -> list[Guess]:
    """Of the columns that are kept as text, for these fields. The likeliest come first."""

    def rank(guess: Guess) -> tuple[bool, Naming, bool]:
        at_contact = draft.words.within("at_contact", guess.column.header)
        return guess.is_sure, guess.naming, at_contact

    seen = [index for index in draft.text_columns if index not in draft.grid.marks.hidden_columns]
    found = [guess for index in seen for guess in _Judge(draft, index).guesses(names)]
    return sorted(found, key=rank, reverse=True)


def open_fields(draft: Draft) -> list[str]:
    """Those that a column may be judged to hold, and that no column has."""
    taken = {column.field for column in draft.columns} | set(draft.reading.map_columns)
    taken |= {"date"} if "day" in taken else set()
    names = draft.words.names("mentions")
    return [name for name in names if draft.shape.allows(name) and name not in taken]


def _has_an_equal(draft: Draft, guess: Guess, found: list[Guess]) -> bool:
    """Of two columns that are as likely and that differ, neither is taken."""

    def merit(one: Guess) -> object:
        at_contact = draft.words.within("at_contact", one.column.header)
        return one.column.field, one.is_sure, one.naming, at_contact

    cells = draft.cells(guess.index, draft.rows)
    equals = (one.index for one in found if merit(one) == merit(guess))
    return any(draft.cells(index, draft.rows) != cells for index in equals)


def _taking(draft: Draft, guess: Guess) -> Draft:
    name = str(guess.column.field)
    draft = draft.with_column(guess.index, name, guess.column.unit)
    if guess.naming == Naming.PLAINLY:
        return draft
    message = say(
        "The header is no known name. By its cells, the column was read as {field}. If that is "
        "wrong, give {option}.",
        field=field_name(name),
        option=option("--keep-as-text", draft.column_name(guess.index)),
    )
    return draft.noting(draft.warning(message, guess.index))


def _with_usual_units(draft: Draft) -> Draft:
    for index in draft.indexes(draft.words.names("usual_units")):
        name = str(draft.field_at(index))
        unit = usual_unit(draft, index, name)
        is_written = written_unit(draft.words, (draft.title(index),), draft.shape.field(name).kind)
        column = Column(header=draft.title(index), field=name, unit=unit)
        if unit and not is_written and _Judge(draft, index).as_condition(column, Naming.PLAINLY):
            message = say(
                "The header names no unit, so a number without one was read in {unit}. If that is "
                "wrong, write the unit in the header."
            )
            draft = draft.with_column(index, name, unit)
            draft = draft.noting(draft.warning(say(message, unit=unit), index))
    return draft


def _other_units(draft: Draft) -> Iterator[tuple[int, str]]:
    """A study's own number whose unit the reader cannot convert, under another unit."""
    for index in draft.indexes(draft.job.rules.conditions):
        field = draft.shape.field(draft.field_at(index))
        written = BRACKETED.findall(spaced(draft.title(index)))
        is_unknown = field.unit and draft.columns[index].unit is None
        if is_unknown and written and spaced(str(field.unit)) not in written:
            yield index, written[-1]


def read_by_contents(draft: Draft) -> Draft:
    found = guesses(draft, open_fields(draft))
    for guess in found:
        is_free = guess.column.field in open_fields(draft) and not draft.field_at(guess.index)
        if guess.is_sure and is_free and not _has_an_equal(draft, guess, found):
            draft = _taking(draft, guess)
    for index, unit in list(_other_units(draft)):
        message = say(
            "The header says {unit}, but params.yaml declares this condition in {declared}. The "
            "column is kept as text. Convert it, or correct the header.",
            unit=unit,
            declared=draft.shape.field(draft.field_at(index)).unit,
        )
        draft = draft.noting(draft.warning(message, index)).with_column(index, None)
    return _with_usual_units(draft)
