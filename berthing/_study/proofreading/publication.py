"""A publication's tables for a proofreader, and what is typed as corrections of them."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Self

import pandas as pd

from berthing._config import paths
from berthing._dataset.printed import corrections_path, transcribed
from berthing._dataset.printed_corrections import (
    FIRST_ROW,
    PrintedCorrection,
    corrected,
    read_corrections,
)
from berthing._dataset.proofreading import Check, read_checks, table_stamps
from berthing._dataset.published import (
    NUMBER,
    Printed,
    PrintedTable,
    cell_problems,
    read_publication,
)
from berthing._language.checks import require_known
from berthing._language.errors import Problem
from berthing._language.known import known, known_correction
from berthing._language.text import say
from berthing._study.proofreading.proofs import Change, Finding, Line, Page, Trial, Typed
from berthing._surveys.open.grid import as_text
from berthing._surveys.recipe.numbers import CellError

_MISSING_VELOCITY = say(
    "Supply this velocity in the sheet of its campaign, {campaign}. This table stays without it."
)


def _is_correctable(name: str, cells: pd.Series, about: PrintedTable) -> bool:
    """The names and numbers by which rows are found, and our own codes, are not the print's."""
    if name in about.text:
        is_code = cells.dropna().str.fullmatch(r"[A-Za-z]\w*|[a-z][a-z\d-]*").all()
        return not (is_code or name in about.key)
    return not re.fullmatch(r"(\w+_)?no|design_dwt_t|\w+_confidence_pct", name)


def _finding(problem: Problem, changes: Sequence[Change]) -> Finding:
    """A repeated key is found in the later of its rows, and names all its columns."""
    columns = (problem.column or "").split(", ")
    causes = [
        one for one in changes if one.record["table"] == problem.file and one.column in columns
    ]
    in_row = [one for one in causes if one.record["row"] == problem.row]
    blamed = next(iter(in_row or causes), None)
    return Finding(blamed, problem.message if blamed else problem.placed())


@dataclass(frozen=True)
class PublicationProofs:
    """`tables` are those that were asked for, as they were transcribed."""

    name: str
    citation: str
    tables: dict[str, Printed]
    corrections: list[PrintedCorrection]
    checks: list[Check]
    decimal: str = "."

    @classmethod
    def open(cls, name: str, table: str, study: Path) -> Self:
        """Without a `table`, all of them."""
        publication = read_publication(name, study)
        if table:
            require_known(say("table"), table, publication.printed_tables)
        tables = {
            key: Printed(key, transcribed(name, key, study, text=True), about)
            for key, about in publication.printed_tables.items()
            if table in ("", key)
        }
        corrections = read_corrections(study, corrections_path(name))
        checks = read_checks(study, paths.PROOFREAD / name)
        return cls(name, publication.citation, tables, corrections, checks)

    @property
    def folder(self) -> Path:
        return paths.PROOFREAD / self.name

    @cached_property
    def _corrected(self) -> dict[str, Printed]:
        file = corrections_path(self.name).as_posix()
        return {
            key: one._replace(rows=corrected(key, one.rows, self.corrections, file))
            for key, one in self.tables.items()
        }

    def _remarks(self, table: str, row: int) -> list[str]:
        return [
            known_correction(one.describe())
            for one in self.corrections
            if (one.table, one.row) == (table, row)
        ]

    def _closed(self, table: str, cells: dict[str, str]) -> dict[str, str]:
        """Which rows of Appendix A lack a velocity says which ones the printed summary carries."""
        if (self.name, table) != ("note864", "appendix_a") or cells["velocity_cm_s"]:
            return {}
        return {"velocity_cm_s": say(_MISSING_VELOCITY, campaign=cells["campaign"])}

    def _page(self, table: str, rows: pd.DataFrame, about: PrintedTable) -> Page:
        stamps = table_stamps(self.name, table, rows).items()
        cells = rows.fillna("").to_dict("records")
        lines = [
            Line(key, stamp, own, "", self._remarks(table, row), self._closed(table, own))
            for row, ((key, stamp), own) in enumerate(zip(stamps, cells, strict=True), FIRST_ROW)
        ]
        correctable = [name for name in rows if _is_correctable(name, rows[name], about)]
        return Page(table, lines, correctable, known(about.printed_in))

    @cached_property
    def pages(self) -> list[Page]:
        return [self._page(*table) for table in self._corrected.values()]

    def _digits(self, table: str, column: str, typed: Typed) -> str:
        """As they were typed, where the table can hold them so."""
        if (number := typed.number()) is None:
            raise CellError(say("This is not a number. Type the printed value."))
        is_whole = self.tables[table].rows[column].dropna().str.isdigit().all()
        if is_whole and not number.is_integer():
            raise CellError(say("This column has whole numbers only. Check the value."))
        is_plain = re.fullmatch(NUMBER, typed.text.upper()) and not is_whole
        return (typed.text if is_plain else as_text(number)).upper()

    def change(self, line: Line, column: str, typed: Typed) -> Change:
        _, table, row = line.id.split(":")
        is_text = column in self.tables[table].about.text
        if not (typed.text or is_text):
            raise CellError(say("The results need this number, so it cannot be emptied here."))
        old = line.cells[column]
        new = typed.text if is_text else self._digits(table, column, typed)
        place = {"table": table, "row": int(row), "column": column}
        return Change(line.id, column, old, new, place | {"old": old or None, "new": new or None})

    def tried(self, changes: Sequence[Change], evidence: str) -> Trial:
        added = [PrintedCorrection(**one.record, evidence=evidence) for one in changes]
        after = replace(self, corrections=[*self.corrections, *added])
        problems = cell_problems(after._corrected.values())
        return Trial(after, [_finding(problem, changes) for problem in problems])

    def doubts(self, ticked: Sequence[str]) -> list[str]:
        return []
