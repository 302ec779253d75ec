"""How a file is read. What is left out is detected; a complete reading leaves nothing to detect."""

from typing import Annotated, Literal

from pydantic import Field

from berthing._files.records import Record

RowRanges = Annotated[str, Field(pattern=r"^[1-9]\d{0,6}(-\d{1,7})?(, ?[1-9]\d{0,6}(-\d{1,7})?)*$")]


class ColumnReading(Record):
    """A column without a field is kept as text."""

    header: str
    field: str | None = None
    unit: str | None = None


class Reading(Record):
    encoding: str | None = None
    delimiter: Annotated[str, Field(pattern=r"^[,;\t| :]$")] | None = None
    sheet: str | None = None
    header_rows: list[Annotated[int, Field(ge=1)]] | None = None
    decimal: Literal[".", ","] | None = None
    date_order: Literal["ymd", "dmy", "mdy"] | None = None
    era: Literal["showa", "heisei", "reiwa"] | None = None
    velocity_unit: Literal["m/s", "cm/s", "mm/s"] | None = None
    ship_type: str | None = None
    ship_type_names: dict[str, str] = {}
    gt_kind: Literal["domestic", "international"] | None = None
    map_columns: dict[str, str] = {}
    keep_as_text: list[str] = []
    fill_down: list[str] = []
    skip_rows: list[int] = []
    keep_rows: list[int] = []
    columns: dict[Annotated[str, Field(pattern=r"^[A-Z]{1,3}$")], ColumnReading] | None = None
    set_aside: dict[str, RowRanges] | None = None


def to_ranges(rows: list[int]) -> str:
    """[3, 4, 5, 9] as "3-5, 9"."""
    runs: list[list[int]] = []
    for row in rows:
        if runs and row == runs[-1][1] + 1:
            runs[-1][1] = row
        else:
            runs.append([row, row])
    return ", ".join(str(first) if first == last else f"{first}-{last}" for first, last in runs)


def from_ranges(text: str) -> list[int]:
    runs = ([int(end) for end in run.split("-")] for run in text.split(","))
    return [row for run in runs for row in range(run[0], run[-1] + 1)]
