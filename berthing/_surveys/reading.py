"""How a file is read. What is left out is detected; a complete reading leaves nothing to detect."""

from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from berthing._config.records import Record
from berthing._language.checks import suggest
from berthing._surveys.choices import parse_rows, parse_setting, require_kind
from berthing._surveys.vocabulary import UNITS, find_velocity_unit


def _rows(given: int | str) -> int | str:
    parse_rows(given)
    return given


def _setting(given: str) -> str:
    parse_setting(given)
    return given


def _unit(given: str) -> str:
    if (unit := find_velocity_unit(given)) is None:
        raise ValueError(suggest(given, UNITS["velocity"]))
    return unit


RowRanges = Annotated[str, Field(pattern=r"^[1-9]\d{0,6}(-\d{1,7})?(, ?[1-9]\d{0,6}(-\d{1,7})?)*$")]
RowNumber = Annotated[int, Field(ge=1)]
ChosenRows = Annotated[int | str, AfterValidator(_rows)]
Setting = Annotated[str, AfterValidator(_setting)]


class ColumnReading(Record):
    """A column without a field is kept as text."""

    header: str
    field: str | None = None
    unit: str | None = None


class TableReading(Record):
    """What was found out about one table."""

    sheet: str | None = None
    header_rows: list[RowNumber] | None = None
    first_row: RowNumber = 1
    last_row: RowNumber | None = None
    span: Annotated[str, Field(pattern=r"^([A-Z]{1,3}, )?[A-Z]{1,3}-[A-Z]{1,3}$")] | None = None
    columns: dict[Annotated[str, Field(pattern=r"^[A-Z]{1,3}$")], ColumnReading] | None = None
    set_aside: dict[str, RowRanges] | None = None
    filled: list[Setting] = []  # what headings and notes say of the rows
    continued: RowRanges | None = None  # rows of the same berthing as the row above
    rejoined: RowRanges | None = None  # rows in which the separator split a number


class Reading(TableReading):
    """The user's options, and the first table."""

    encoding: str | None = None
    delimiter: Annotated[str, Field(pattern=r"^[,;\t| :]$")] | None = None
    decimal: Literal[".", ","] | None = None
    date_order: Literal["ymd", "dmy", "mdy"] | None = None
    era: Literal["showa", "heisei", "reiwa"] | None = None
    swap_dates: bool = False
    velocity_unit: Annotated[str, AfterValidator(_unit)] | None = None
    negative_velocities: bool = False
    ship_type: str | None = None
    ship_type_names: dict[str, str] = {}
    gt_kind: Literal["domestic", "international"] | None = None
    sheets: list[str] = []
    map_columns: dict[str, str] = {}
    keep_as_text: list[str] = []
    fill_down: list[str] = []
    skip_rows: list[ChosenRows] = []
    keep_rows: list[ChosenRows] = []
    settings: list[Setting] = []
    accept: list[Annotated[str, AfterValidator(require_kind)]] = []
    more_tables: list[TableReading] = []

    @property
    def is_recorded(self) -> bool:
        return self.set_aside is not None and self.columns is not None

    def for_detection(self) -> "Reading":
        """What is said of a single table still holds. Several are looked for again."""
        if self.more_tables or self.span:
            return self.without_findings()
        kept = {"sheet": self.sheet, "header_rows": self.header_rows, "columns": self.columns}
        return self.without_findings().model_copy(update=kept)

    def without_findings(self) -> "Reading":
        """The options alone, so that every table is looked for again."""
        found = TableReading.model_fields
        blank = {name: one.get_default() for name, one in found.items()}
        return self.model_copy(update=blank | {"more_tables": []})
