"""A recipe: all that it takes to turn one file into its rows. docs/file-formats.md has each key."""

from typing import Annotated, Literal

from pydantic import Field

from berthing._config.conditions import OwnCondition
from berthing._config.records import Record

ALL_ROWS = "all"
_RANGES = r"[1-9]\d{0,6}(-\d{1,7})?(, ?[1-9]\d{0,6}(-\d{1,7})?)*"

RowRanges = Annotated[str, Field(pattern=f"^{_RANGES}$")]
RowNumber = Annotated[int, Field(ge=1)]
Letter = Annotated[str, Field(pattern=r"^[A-Z]{1,3}$")]
Delimiter = Annotated[str, Field(pattern=r"^[,;\t| :]$")]
DateOrder = Literal["ymd", "dmy", "mdy"]
Era = Literal["showa", "heisei", "reiwa"]


class Column(Record):
    """A column without a field is kept as text."""

    header: str
    field: str | None = None
    unit: str | None = None


class Place(Record):
    """Where a table is. Its rows run from `first_row` to `last_row`, titles included."""

    sheet: str | None = None
    header_rows: list[RowNumber] | None = None
    first_row: RowNumber = 1
    last_row: RowNumber | None = None
    span: Annotated[str, Field(pattern=r"^([A-Z]{1,3}, )?[A-Z]{1,3}-[A-Z]{1,3}$")] | None = None
    columns: dict[Letter, Column] | None = None
    set_aside: dict[str, RowRanges] | None = None
    continued: RowRanges | None = None  # rows of the same berthing as the row above
    rejoined: RowRanges | None = None  # rows in which the separator split a number


class Dates(Record):
    order: DateOrder | None = None
    era: Era | None = None
    swapped: bool = False  # day and month, in the cells that a spreadsheet made dates
    order_without_year: DateOrder | None = None
    fiscal_years: bool = False  # in the column of years
    era_of_years: Era | None = None


class Table(Place):
    """`set` overrules cells: by field, then by value, the rows that have it."""

    set: dict[str, dict[str, Annotated[str, Field(pattern=f"^({ALL_ROWS}|{_RANGES})$")]]] = {}
    fill_down: list[Letter] = []
    negative: bool = False
    dates: Dates = Dates()


class Glossary(Record):
    """What the file's own words mean. A text must match exactly."""

    values: dict[str, dict[str, str | bool | float]] = {}  # by field; these come first
    units: dict[str, dict[str, str]] = {}  # by quantity, or under `tonnage` or `format`
    empty: list[str] = []
    ditto: list[str] = []
    placeholders: dict[str, list[str]] = {}  # by field
    years: dict[str, int] = {}  # the year that the campaign's period, citation or id gives


class Digest(Record):
    """Checksums: of the options, of all rows before any correction, and of each run of rows."""

    options: str
    rows: str
    runs: str


class Recipe(Record):
    """With `first_release`, number formats, placeholders and formulas without a result are not
    heeded, and a ditto mark passes over every row that is set aside.
    """

    encoding: str | None = None
    delimiter: Delimiter | None = None
    decimal: Literal[".", ","] = "."
    defaults: dict[Literal["ship_type", "gt_kind", "port"], str] = {}  # for empty cells
    conditions: dict[str, OwnCondition] = {}  # the study's own that the file has, as they were
    keep_unmeasured: bool = False
    first_release: bool = False
    tables: Annotated[list[Table], Field(min_length=1)]
    words: Glossary = Glossary()
    digest: Digest | None = None
