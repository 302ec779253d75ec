"""One table as far as detection has understood it. Each step takes a draft and gives a new one."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Self

from berthing._language.errors import BerthingError, Problem
from berthing._language.rows import LONGEST_LIST
from berthing._language.text import joined, say
from berthing._surveys.findings import Finding, finding, not_read
from berthing._surveys.open.grid import Cell, Grid, as_text, column_letter
from berthing._surveys.options import option
from berthing._surveys.reading import Reading, values_set
from berthing._surveys.recipe.fields import Shape
from berthing._surveys.recipe.model import Column
from berthing._surveys.recipe.numbers import number_in
from berthing._surveys.recipe.region import Region
from berthing._surveys.recipe.row_lists import NO_SHIPS, UNMEASURED, to_ranges
from berthing._surveys.words.vocabulary import Rules, Vocabulary


@dataclass(frozen=True, eq=False)
class Job:
    """A file, what is sought in it, and the options. The rest is set once tables are found."""

    grids: list[Grid]
    shape: Shape
    reading: Reading
    rules: Rules
    sheets_with_tables: int = 1
    has_several_tables: bool = False
    names_sheets: bool = False  # rows are read from several, so a row's number is not enough

    @property
    def words(self) -> Vocabulary:
        return self.rules.words

    def refusal(self, *problems: Problem) -> BerthingError:
        return not_read(self.grids[0].file, problems)

    def settled(self, **options: object) -> Self:
        return replace(self, reading=self.reading.changed(**options))


@dataclass(frozen=True, eq=False, kw_only=True)
class Draft(Region):
    job: Job
    named: Mapping[str, int] = field(default_factory=dict)  # the columns that options name
    foreign_from: int | None = None  # the header of a table that was not understood
    decided: Mapping[int, str | None] = field(default_factory=dict)  # rows kept, or why skipped
    rows: list[int] = field(default_factory=list)  # those that are read so far
    set_aside: Mapping[str, list[int]] = field(default_factory=dict)
    notes: Mapping[int, str] = field(default_factory=dict)  # titles, headings and notes
    filled: Mapping[str, Mapping[int, str]] = field(default_factory=dict)  # by field and row
    heading_rows: frozenset[int] = frozenset()  # the notes that said what is filled
    continued: Sequence[int] = ()
    rejoined: Sequence[int] = ()
    problems: tuple[Problem, ...] = ()

    @property
    def words(self) -> Vocabulary:
        return self.job.words

    @property
    def reading(self) -> Reading:
        return self.job.reading

    @property
    def reads_velocities(self) -> bool:
        return self.shape.measure == "velocity"

    @property
    def unmeasured(self) -> str:
        return UNMEASURED[self.shape.measure]

    @cached_property
    def given(self) -> dict[str, dict[int, str]]:
        """The values that the user sets, by field and row."""
        return values_set(self.reading.settings, self)

    @cached_property
    def filled_down(self) -> set[int]:
        return {index for index in map(self.locate, self.reading.fill_down) if index is not None}

    @cached_property
    def text_columns(self) -> list[int]:
        """Those that have no field, and that the user has not declared to be mere text."""
        named = self.named.values()
        return [i for i in range(self.grid.width) if i not in named and not self.field_at(i)]

    def column(self, name: str) -> list[Cell]:
        return self.cells(self.index_of(name), self.rows)

    def text(self, row: int, index: int) -> str:
        return as_text(self.row(row)[index])

    def number(self, row: int, indexes: Iterable[int]) -> float | None:
        """The first of a row's numbers in these columns."""
        cells = self.row(row)
        for index in indexes:
            if (number := number_in(cells[index], self.reading.decimal or ".")) is not None:
                return number
        return None

    def numbers(self, rows: Iterable[int], indexes: Collection[int]) -> list[float]:
        """One for each row that has any but zero."""
        return [number for row in rows if (number := self.number(row, indexes))]

    def rows_where(self, index: int, test: Callable[[Cell], object]) -> list[int]:
        """The rows that are read and whose filled cell passes. Equal cells are tested once."""
        cells = self.cells(index, self.rows)
        passing = set(filter(test, set(cells) - {""}))
        pairs = zip(self.rows, cells, strict=True) if passing else ()
        return [row for row, cell in pairs if cell in passing]

    def aside(self, reason: str) -> list[int]:
        return self.set_aside.get(reason, [])

    def unread_ships(self) -> list[int]:
        aside = self.set_aside.items()
        return [row for reason, rows in aside if reason not in NO_SHIPS for row in rows]

    def open_rows(self, rows: Iterable[int]) -> list[int]:
        """Those that are read so far, and that the user has not decided on."""
        wanted = set(rows) - self.decided.keys()
        return [row for row in self.rows if row in wanted] if wanted else []

    def unset(self, name: str, rows: Iterable[int]) -> list[int]:
        given = self.given.get(name, {})
        return [row for row in rows if row not in given]

    def explained(self, text: str) -> str:
        """A mark such as *1 stands for the footnote that starts with it."""
        if len(text) > 3 or text[:1] not in "*※†#注":
            return text
        notes = (note.removeprefix(text) for note in self.notes.values() if note.startswith(text))
        return next(notes, text).strip()

    def spec(self, rows: Iterable[int], kind: str | None = None) -> str:
        """Rows as an option names them. A long list goes by its `kind` of doubt."""
        ranges = to_ranges(rows)
        if kind and len(ranges) > LONGEST_LIST:
            return kind
        sheet = f"{self.grid.sheet}:" if self.job.names_sheets else ""
        column = column_letter(self.grid.span.start) if self.grid.span else ""
        return sheet + column + ranges.replace(" ", "")

    def column_name(self, index: int) -> str:
        """As an option names it. Where there are several tables, a letter names one of each."""
        title = self.title(index)
        is_unique = title and [column.header for column in self.columns].count(title) == 1
        return title if self.job.has_several_tables and is_unique else column_letter(index)

    def column_option(self, index: int, name: str) -> str:
        return option("--column", f"{name}={self.column_name(index)}")

    def set_option(self, rows: Iterable[int], name: str, value: str) -> str:
        return option("--set", f"{self.spec(rows)}:{name}={value}")

    def doubt(
        self, kind: str, message: str, rows: Sequence[int] = (), columns: Sequence[int] = ()
    ) -> Finding:
        """The message says what is assumed. Accepting the kind confirms that."""
        header = self.header(columns[0]) if len(columns) == 1 else None
        value = self.text(rows[0], columns[0]) if header and rows else None
        place = (rows, columns or self.grid.span or ())
        return finding(self.grid, message, *place, header=header, value=value, doubt=kind)

    def warning(self, message: str, index: int, row: int | None = None) -> Finding:
        value = self.text(row, index) if row else None
        place = (self.grid, message, [row] if row else [], [index])
        return finding(*place, header=self.header(index), value=value, severity="warning")

    def refusal(self, message: str, index: int) -> BerthingError:
        place = (self.header_rows[-1:], [index])
        return self.job.refusal(finding(self.grid, message, *place, header=self.header(index)))

    def noting(self, *problems: Problem) -> Self:
        return replace(self, problems=(*self.problems, *problems)) if problems else self

    def doubting(
        self, kind: str, message: str, rows: Sequence[int] = (), columns: Sequence[int] = ()
    ) -> Self:
        return self.noting(self.doubt(kind, message, rows, columns))

    def with_column(self, index: int, name: str | None, unit: str | None = None) -> Self:
        columns = list(self.columns)
        columns[index] = Column(header=self.title(index), field=name, unit=unit)
        return replace(self, columns=columns)

    def filling(self, name: str, values: Mapping[int, str], *lines: int) -> Self:
        """`lines` are the notes that say so."""
        filled = {**self.filled, name: {**self.filled.get(name, {}), **values}}
        return replace(self, filled=filled, heading_rows=self.heading_rows.union(lines))

    def leaving_out(self, reason: str, rows: Collection[int]) -> Self:
        if not (gone := set(rows)):
            return self
        aside = {**self.set_aside, reason: [*self.aside(reason), *rows]}
        return replace(self, rows=[row for row in self.rows if row not in gone], set_aside=aside)

    def withholding(
        self,
        kind: str,
        reason: str,
        rows: list[int],
        found: str,
        columns: Sequence[int] = (),
        remedy: str = say("Give {skip} to leave that out, or {keep} to read it."),
        *,
        is_read: bool = False,
    ) -> Self:
        """Ask about rows that may be no measurements. Meanwhile they are left out, or `is_read`."""
        if not rows or kind in self.reading.keep_rows:
            return self
        if kind in self.reading.skip_rows:
            return self.leaving_out(reason, rows)
        spec = self.spec(rows, kind)
        remedy = say(remedy, skip=option("--skip-row", spec), keep=option("--keep-row", spec))
        message = joined([found, say("For now it is read.") if is_read else "", remedy])
        asked = self.doubting(kind, message, rows, columns)
        return asked if is_read else asked.leaving_out(reason, rows)
