"""What every trace has, and how it looks things up in the result tables."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Self

import pandas as pd

from berthing._answers.readable import Readable, optional
from berthing._dataset.checked import Checked, signed
from berthing._language.layout import Block, Facts, Table, plain
from berthing._language.names import code_name
from berthing._language.text import say
from berthing._provenance.revisions import Revision
from berthing._tables.csv_files import Row, records
from berthing._tables.results import read_table


@dataclass(frozen=True)
class Proofread:
    """Of the `n` rows that were traced. `caveat` is None where no row is a model's alone."""

    n: int
    n_checked: int
    checks: list[Row]
    caveat: str | None

    @classmethod
    def of(cls, checked: Checked, n: int) -> Self:
        """Results of an earlier release do not say which rows a model transcribed."""
        caveat = checked.caveat() if checked.tables else None
        return cls(n, checked.n_checked, checked.signatures(), caveat)

    def facts(self, *, with_caveat: bool = True) -> Iterator[tuple[str, str | None]]:
        label = say("Proofreading")
        if self.n == 1:
            yield from [(label, signed(one)) for one in self.checks] or [
                (label, say("not checked"))
            ]
        else:
            yield (
                label,
                say("{checked:,} of {n:,} rows are checked", checked=self.n_checked, n=self.n),
            )
            for check in self.checks:
                message = say("{n:,} rows of {source}, {signed}")
                yield label, say(message, **check, signed=signed(check))
        yield say("Transcription"), self.caveat if with_caveat else None


@dataclass(frozen=True, kw_only=True)
class Trace(Readable):
    """The way back from a number. Its fields depend on what was traced: see `to_dict()`."""

    proofreading: Proofread
    stale: bool = False
    at: Revision | None = optional()

    def _body(self) -> list[Block]:
        raise NotImplementedError

    def _blocks(self) -> list[Block]:
        if self.at is None:
            return self._body()
        return [Facts([(say("As of"), self.at.described(self.version))]), *self._body()]


def matching(table: pd.DataFrame, column: str, value: str) -> list[Row]:
    return records(table[table[column] == value])


def filled(row: Row) -> Row:
    return {name: value for name, value in row.items() if value is not None}


def disagreements(study: Path, rows: pd.DataFrame) -> list[Row]:
    links = read_table("note170_links", study)
    return records(links[links["id"].isin(rows["id"]) & (links["link"] != "match")])


def disagreement_blocks(links: list[Row]) -> list[Block]:
    def both(link: Row, prefix: str) -> str:
        mass, velocity = (
            plain(link[prefix + name]) for name in ("displacement_t", "velocity_cm_s")
        )
        return f"{mass} t, {velocity} cm/s"

    if not links:
        return []
    header = [say("Row"), say("Record"), say("Note 170"), say("Note 864"), say("Finding")]
    rows = [
        (
            one["id"],
            one["record_id"],
            both(one, "") if one["record_id"] else None,
            both(one, "note864_"),
            code_name(one["link"]),
        )
        for one in links
    ]
    return ["", say("Rows that do not match their record in Note 170:"), Table(header, rows)]
