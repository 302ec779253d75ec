"""The records of a campaign: `source.yaml`, `corrections.yaml`, and a recipe that is kept apart."""

from typing import Annotated, ClassVar, Literal, Self

from pydantic import Field, model_validator

from berthing._config.records import Record, VersionedRecord
from berthing._config.values import Direction, Positive
from berthing._language.text import say
from berthing._surveys.reading import Reading
from berthing._surveys.recipe.edits import Edit
from berthing._surveys.recipe.model import Recipe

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


class KeptIds(Record):
    """The ids of a table that was sent again, by the ids that `id_from` alone would give.

    A row that is not listed is new in this `revision`, which its id then names.
    """

    revision: Annotated[int, Field(ge=2)]
    kept: dict[str, str] = {}


class Source(VersionedRecord):
    """`reading` holds the user's options, and in formats 1 and 2 also what was detected."""

    NEWEST: ClassVar[int] = 3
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
    ids: KeptIds | None = None
    note864_summary: list[str] = []
    conditions: list[Conditions] = []
    berths: dict[str, BerthRecord] | None = None
    reading: Reading = Reading()
    recipe: Recipe | None = None

    @model_validator(mode="after")
    def _recipe_needs_its_format(self) -> Self:
        if self.recipe and self.format_version < 3:
            raise ValueError(say("A recipe needs format_version: 3."))
        return self


class KeptRecipe(VersionedRecord):
    """The recipe of a campaign whose source record has none, and what it was made from.

    `words` names the release whose words were used. `ship_types` are those that the study had when
    the table was first read, where that is known.
    """

    sha256: str
    source_format: int
    words: Literal["0.1.0", "0.2.0"] | None = None
    ship_types: list[str] | None = None
    recipe: Recipe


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

    def edit(self) -> Edit:
        old, new = ("" if value is None else value for value in (self.old, self.new))
        change = (old, new if self.action == "replace" else None, self.describe())
        return Edit(self.row, self.column, *change, self.sheet, withdraws=self.action == "withdraw")


class Corrections(VersionedRecord):
    corrections: list[Correction]
