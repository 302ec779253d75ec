"""The two records of a campaign folder: `source.yaml` and `corrections.yaml`."""

from typing import Annotated, ClassVar, Literal, Self

from pydantic import Field, model_validator

from berthing._config.records import Record, VersionedRecord
from berthing._config.values import Direction, Positive
from berthing._language.text import say
from berthing._surveys.reading import Reading

SOURCE_FILE = "source.yaml"
CORRECTIONS_FILE = "corrections.yaml"

Text = Annotated[str, Field(pattern=r"\S")]
ValuesFrom = Literal["raw", "table", "graph", "unknown"]


class Conditions(Record):
    """What holds for rows whose own cells are empty: all rows, or those of a type or range."""

    ship_type: str | None = None
    rows: list[int] | None = None
    values_from: ValuesFrom | None = None
    direction: Direction | None = None
    resolution_m_s: Positive | None = None
    instrument: str | None = None
    note: str | None = None


class BerthRecord(Record):
    depth_m: Positive | None = None
    design_ship_dwt: Positive | None = None
    design_velocity_m_s: Positive | None = None
    instrument: str | None = None
    note: str | None = None


class Source(VersionedRecord):
    """Format 1 is read by the first release's rules, so that its rows never change."""

    NEWEST: ClassVar[int] = 2
    citation: Text
    place: str | None = None
    period: str | None = None
    year: Annotated[int, Field(ge=1900, le=2100)] | None = None
    instrument: str | None = None
    values_from: ValuesFrom = "unknown"
    direction: Direction = "unknown"
    terms_of_use: str | None = None
    note: str | None = None
    file: Annotated[str, Field(pattern=r"^[^/\\:]+$")] | None = None
    sha256: str | None = None
    expected_rows: Annotated[int, Field(ge=1)] | None = None
    id_from: Literal["row", "record_no", "ship_type_and_record_no"] = "row"
    note864_summary: list[str] = []
    conditions: list[Conditions] = []
    berths: dict[str, BerthRecord] | None = None
    reading: Reading = Reading()


class Correction(Record):
    """Replaces a cell, or flags it, or withdraws its row. Each names the cell as it stands."""

    row: Annotated[int, Field(ge=1)]
    column: Text
    sheet: str | None = None
    old: float | str | None
    new: float | str | None = None
    action: Literal["replace", "flag", "withdraw"] = "replace"
    evidence: Text

    @model_validator(mode="after")
    def _new_goes_with_replace(self) -> Self:
        if ("new" in self.model_fields_set) != (self.action == "replace"):
            raise ValueError(
                say("Give `new` to replace a cell, and not with action flag or withdraw.")
            )
        return self

    def describe(self) -> str:
        old, new = (
            "empty" if value is None else value if isinstance(value, str) else f"{value:.15g}"
            for value in (self.old, self.new)
        )
        change = f"{old} -> {new}" if self.action == "replace" else f"{old} ({self.action})"
        return f"{self.column}: {change}. {self.evidence.strip()}"


class Corrections(VersionedRecord):
    corrections: list[Correction]
