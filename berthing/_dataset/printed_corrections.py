"""A study's corrections of a publication's tables, which it keeps in data/proofread."""

from collections.abc import Iterable
from pathlib import Path
from typing import Annotated

import pandas as pd
from pydantic import Field

from berthing._config.publish import Line
from berthing._config.records import Record, VersionedRecord, read_record
from berthing._language.errors import refusal
from berthing._language.text import say

FIRST_ROW = 2  # under the header


class PrintedCorrection(Record):
    """`old` and `new` are text, since a number's digits give its precision."""

    table: str
    row: Annotated[int, Field(ge=FIRST_ROW)]
    column: str
    old: str | None
    new: str | None
    evidence: Line

    def describe(self) -> str:
        """As the dataset words a campaign's."""
        return f"{self.column}: {self.old or 'empty'} -> {self.new or 'empty'}. {self.evidence}"


class PrintedCorrections(VersionedRecord):
    corrections: list[PrintedCorrection]


def read_corrections(study: Path, file: Path) -> list[PrintedCorrection]:
    """`file` is named from the study."""
    if not (study / file).exists():
        return []
    return read_record(study / file, PrintedCorrections, file.as_posix()).corrections


def _corrected_cell(cell: str | None, chain: list[PrintedCorrection], file: str) -> str | None:
    """A later release may have mended the cell itself, and then its corrections are spent."""
    if cell == chain[-1].new and cell != chain[0].old:
        return cell
    for correction in chain:
        if cell != correction.old:
            message = say(
                "The correction expects the old value {old!r} in {table}. Update it, or remove it.",
                old=correction.old or "",
                table=correction.table,
            )
            raise refusal(message, file, correction.row, correction.column, cell)
        cell = correction.new
    return cell


def corrected(
    table: str, rows: pd.DataFrame, corrections: Iterable[PrintedCorrection], file: str
) -> pd.DataFrame:
    """Of a table's rows as text. The corrections of one cell follow each other."""
    chains: dict[tuple[int, str], list[PrintedCorrection]] = {}
    for correction in corrections:
        if correction.table == table:
            chains.setdefault((correction.row, correction.column), []).append(correction)
    rows = rows.copy()
    for (row, column), chain in chains.items():
        if row - FIRST_ROW >= len(rows) or column not in rows:
            message = say("A correction names a cell outside the table. Mend corrections.yaml.")
            raise refusal(message, file, row, column)
        cell = rows.at[row - FIRST_ROW, column]
        cell = None if pd.isna(cell) else cell
        rows.at[row - FIRST_ROW, column] = _corrected_cell(cell, chain, file)
    return rows
