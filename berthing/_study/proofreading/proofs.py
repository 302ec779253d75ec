"""What a campaign and a publication both give a proofreader, and take back."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple, Protocol

from berthing._dataset.proofreading import Check, plain_number
from berthing._language.text import say
from berthing._surveys.open.grid import Cell, as_text
from berthing._surveys.recipe.numbers import DASHES, CellError, narrow

# The sheet's own columns. Each of the table's has its name, and once more after TYPED.
ID = "id"
CHECKED = "checked"
UNITS = "units"
REMARKS = "remarks"
STAMP = "stamp"
OWN_COLUMNS = (ID, CHECKED, UNITS, REMARKS, STAMP)
TYPED = "printed_"


@dataclass(frozen=True)
class Line:
    """A row as it now stands. `closed` says why a cell of this row cannot be corrected here."""

    id: str
    stamp: str
    cells: dict[str, str]
    units: str = ""
    remarks: Sequence[str] = ()
    closed: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Page:
    """One table, in its printed order. `table` is None for a campaign."""

    table: str | None
    lines: list[Line]
    correctable: list[str]
    printed_in: str = ""
    japanese: Mapping[str, str] = field(default_factory=dict)  # the columns' names


class Typed(NamedTuple):
    """What a person typed into a cell. `decimals` are the decimal marks that it may use."""

    cell: Cell
    decimals: str

    @property
    def text(self) -> str:
        """A dash stands for an empty cell."""
        text = narrow(as_text(self.cell))
        return text if text.strip(DASHES) else ""

    @property
    def readings(self) -> set[float]:
        numbers = (plain_number(self.cell, mark) for mark in self.decimals)
        return {number for number in numbers if number is not None}

    def number(self) -> float | None:
        if len(self.readings) > 1:
            raise CellError(
                say("The mark may separate thousands or decimals. Write the number another way.")
            )
        return next(iter(self.readings), None)


@dataclass(frozen=True)
class Change:
    """`record` is the entry of corrections.yaml, without its evidence."""

    id: str
    column: str
    old: str
    new: str
    record: dict[str, Any] = field(compare=False)


class Finding(NamedTuple):
    """Without a `change`, it is about the whole sheet."""

    change: Change | None
    message: str
    severity: str = "error"


class Trial(NamedTuple):
    """`ids` has the new id of each row whose id a correction changes."""

    proofs: "Proofs"
    findings: list[Finding]
    ids: Mapping[str, str] = {}


class Proofs(Protocol):
    """A campaign, or tables of a publication. `folder` holds its records, named from the study."""

    @property
    def name(self) -> str: ...
    @property
    def citation(self) -> str: ...
    @property
    def folder(self) -> Path: ...
    @property
    def decimal(self) -> str: ...
    @property
    def checks(self) -> list[Check]: ...
    @property
    def pages(self) -> list[Page]: ...

    def change(self, line: Line, column: str, typed: Typed) -> Change:
        """For a value that differs from the line's. Raises a CellError for one that cannot be."""

    def tried(self, changes: Sequence[Change], evidence: str) -> Trial:
        """With the changes made, in memory alone."""

    def doubts(self, ticked: Sequence[str]) -> list[str]:
        """What to say of the rows with these ids, although their check stands."""


def lines_of(proofs: Proofs) -> dict[str, Line]:
    return {line.id: line for page in proofs.pages for line in page.lines}
