"""A user's small table, such as a catalogue: its header is found, and its faults are collected."""

import re
import unicodedata
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from berthing._language.errors import Problem, problem_lines, raise_on_errors, refusal
from berthing._language.text import listed, say
from berthing._surveys.open.files import open_file, sheet_named
from berthing._surveys.open.grid import Cell, Grid, as_text, column_letter, filled_texts, is_blank
from berthing._surveys.reading import Reading
from berthing._surveys.recipe.numbers import CellError, detect_decimal, parse_number
from berthing._surveys.words.vocabulary import vocabulary

_HEADER_ROWS = 30
_BRACKETED = re.compile(r"[(\[【](.*?)[)\]】]")


@dataclass(frozen=True)
class Column:
    """`pattern` is sought in the folded header. `units` are patterns, each with its factor."""

    pattern: str
    units: Mapping[str, float] = field(default_factory=dict)
    optional: bool = False

    def factor(self, unit: str) -> float | None:
        return next((by for name, by in self.units.items() if re.fullmatch(name, fold(unit))), None)


def fold(text: str) -> str:
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", text).casefold())


def _places(
    row: list[Cell], columns: Mapping[str, Column], named: Mapping[str, str]
) -> dict[str, list[int]]:
    """A header belongs to the first column whose pattern it fits."""
    places: dict[str, list[int]] = {}
    for index, header in enumerate(fold(as_text(cell)) for cell in row):
        chosen = (
            name
            for name, given in named.items()
            if header and (given == column_letter(index) or fold(given) == header)
        )
        fitting = (name for name, one in columns.items() if re.search(one.pattern, header))
        if (name := next(chosen, None)) or ((name := next(fitting, None)) and name not in named):
            places.setdefault(name, []).append(index)
    return places


def _header_row(grid: Grid, columns: Mapping[str, Column], reading: Reading) -> int | None:
    needed = {name for name, column in columns.items() if not column.optional}
    for index, row in enumerate(grid.rows[:_HEADER_ROWS]):
        allowed = not reading.header_rows or index + 1 == reading.header_rows[0]
        if allowed and needed <= set(_places(row, columns, reading.map_columns)):
            return index
    return None


def _grid(path: Path, columns: Mapping[str, Column], reading: Reading) -> Grid:
    def has_header(grid: Grid) -> bool:
        return _header_row(grid, columns, reading) is not None

    name = path.name if path.is_file() else str(path)
    grids = open_file(
        path, name, reading.encoding, reading.delimiter, lambda one: (has_header(one),)
    )
    found = list(
        filter(has_header, [sheet_named(grids, reading.sheet)] if reading.sheet else grids)
    )
    if not found:
        needed = listed(name for name, column in columns.items() if not column.optional)
        raise refusal(
            say("No header row names these columns: {names}. Head the columns so.", names=needed),
            path.name,
        )
    if len(found) > 1:
        names = listed(grid.sheet for grid in found)
        raise refusal(
            say(
                "Several worksheets hold such a table: {names}. Choose one with --worksheet, or "
                "save it alone.",
                names=names,
            ),
            path.name,
        )
    return found[0]


class SmallTable:
    def __init__(self, path: Path, columns: Mapping[str, Column], reading: Reading) -> None:
        self.name = path.name
        self.columns = columns
        self._grid = grid = _grid(path, columns, reading)
        self._skipped = reading.decided(grid)
        self.problems = (
            [Problem(grid.warning, self.name, severity="warning")] if grid.warning else []
        )
        self._header = 1 + (_header_row(grid, columns, reading) or 0)
        found = _places(grid.rows[self._header - 1], columns, reading.map_columns)
        self.places = {name: places[0] for name, places in found.items()}
        numbers = [name for name in found if columns[name].units]
        for name in numbers:
            self._require_one(name, found[name])
        has_units = any(columns[name].factor(self.text(self._header + 1, name)) for name in numbers)
        self._last_header = self._header + 1 if has_units else self._header
        self.factors = {name: self._factor(name) for name in numbers}
        self._body = range(self._last_header + 1, len(grid.rows) + 1)
        cells = (self.cell(row, name) for row in self._body for name in numbers)
        self._decimal = reading.decimal or detect_decimal(cells)

    def _require_one(self, name: str, places: list[int]) -> None:
        if len(places) > 1:
            message = say(
                "Columns {letters} could each be the {name}. Keep one, or give --column "
                "{name}=LETTER."
            )
            letters = listed(map(column_letter, places))
            self.report(self._header, name, say(message, letters=letters, name=name))

    def _factor(self, name: str) -> float | None:
        """Of the unit in the header or under it. None where no unit is written."""
        column = self.columns[name]
        header = unicodedata.normalize("NFKC", self.text(self._header, name))
        written = [text for text in _BRACKETED.findall(header) if not re.search(r"\d", text)]
        if self._last_header > self._header and (below := self.text(self._last_header, name)):
            written.append(below)
        written = [text for text in written if fold(text)]  # a dash is no unit
        words = re.findall("[a-z]+", _BRACKETED.sub("", header).casefold())
        endings = ["".join(words[start:]) for start in range(len(words))]
        factor = next(filter(None, map(column.factor, written + endings)), None)
        if factor is None and written:
            self.report(
                self._header,
                name,
                say(
                    "The unit {unit!r} is not known here. Convert the column to SI units, and "
                    "say so in its header.",
                    unit=written[-1],
                ),
            )
        return factor

    def cell(self, row: int, name: str) -> Cell:
        index, rows = self.places.get(name), self._grid.rows
        return "" if index is None or row > len(rows) else rows[row - 1][index]

    def text(self, row: int, name: str) -> str:
        return " ".join(as_text(self.cell(row, name)).split())

    def number(self, row: int, name: str) -> float:
        """A positive number in the column's first unit. After a fault it is 0."""
        column, factor = self.columns[name], self.factors[name]
        try:
            value, unit = parse_number(self.cell(row, name), self._decimal)
        except CellError:
            value, unit = 0, ""
        if unit:
            factor = column.factor(unit) if factor in (None, column.factor(unit)) else None
        if not 0 < value < 1e9 or (unit and factor is None):
            self.report(row, name, say("Write one number above zero, in the column's unit."))
            return 0
        return value * (factor or 1)

    def rows(self) -> Iterator[int]:
        """The numbers of the rows with data. A note or a total is set aside aloud."""
        width = self._grid.lengths[self._header - 1]
        for row in self._body:
            cells = self._grid.rows[row - 1]
            filled = filled_texts(cells)
            if not filled or self._skipped.get(row):
                continue
            has_number = any(re.fullmatch(r"[\d.,]+", self.text(row, key)) for key in self.factors)
            if len(filled) == 1 and not has_number:
                self._set_aside(say("The row has no numbers, and is left out."), row, filled[0])
            elif vocabulary().pattern("total").fullmatch(fold(filled[0])):
                self._set_aside(say("The row sums up others, and is left out."), row, filled[0])
            elif not is_blank(cells[width:]):
                message = say(
                    "The row has more cells than the header. Is a number written with a comma?"
                )
                self.problems.append(Problem(message, self.name, row))
            else:
                yield row

    def _set_aside(self, message: str, row: int, value: str) -> None:
        self.problems.append(Problem(message, self.name, row, value=value, severity="warning"))

    def report(self, row: int, name: str, message: str) -> None:
        self.problems.append(
            Problem(message, self.name, row, self.text(self._header, name), self.text(row, name))
        )

    def warnings(self) -> list[str]:
        """Raises if there is an error."""
        raise_on_errors(self.problems, say("{name} was not used.", name=self.name))
        return problem_lines(self.problems)
