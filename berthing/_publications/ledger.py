"""Printed figures beside ours, each with its tolerance and its status."""

from collections.abc import Iterable
from decimal import Decimal
from pathlib import Path

import pandas as pd

from berthing._config import paths
from berthing._config.records import Record, VersionedRecord, read_record
from berthing._dataset.printed import printed
from berthing._language.text import say
from berthing._tables.csv_files import Row, records
from berthing._tables.declare import column, optional, result
from berthing._tables.results import frame_of


class Reason(Record):
    """`differences` maps "source | table | group | quantity" to the value that we compute.

    A record excuses that value only, so a difference that moves is unexplained again.
    """

    en: str
    ja: str
    cause_is_known: bool = True
    differences: dict[str, float] = {}


class Reasons(VersionedRecord):
    reasons: dict[str, Reason]


def load_reasons(study: Path = Path()) -> dict[str, Reason]:
    return read_record(study / paths.PUBLISHED / "reasons.yaml", Reasons).reasons


def half_digit(text: str) -> float:
    """Half a unit of the last printed digit."""
    return 0.5 * 10.0 ** int(Decimal(text).as_tuple().exponent)


class Ledger:
    def __init__(self, source: str) -> None:
        self.source = source
        self.rows: list[Row] = []

    def cells(self, name: str) -> list[Row]:
        """A printed table's rows as text, which keeps their digits."""
        return records(printed(self.source, name, text=True))

    def _add(self, place: tuple[str, str, str], published: str | None, **rest: object) -> None:
        names = dict(zip(("table", "group", "quantity"), place, strict=True))
        value = None if published is None else float(published)
        self.rows.append({"source": self.source} | names | {"published": value} | rest)

    def compare(
        self,
        place: tuple[str, str, str],
        published: str,
        computed: float,
        *,
        tolerance: float | None = None,
        cause: str | None = None,
        fed_in: bool = False,
    ) -> None:
        """`place` is the table, group and quantity. A wider `tolerance` states its `cause`."""
        limit = half_digit(published) if tolerance is None else tolerance
        agrees = abs(computed - float(published)) <= limit * (1 + 1e-9)
        status = "unexplained" if not agrees else "by_construction" if fed_in else "reproduced"
        found = {"computed": float(computed), "tolerance": limit, "status": status}
        self._add(place, published, **found, cause=cause if agrees else None)

    def cannot(self, place: tuple[str, str, str], published: str | None, cause: str) -> None:
        self._add(place, published, status="not_computable", cause=cause)


@result("reproduction", say("Every printed figure beside the computed one"))
class Reproduction:
    source: str = column(say("Publication"), "code")
    table: str = column(say("Place in the publication"), "text")
    group: str = column(say("Item"), "text", say("What the figure is about"))
    quantity: str = column(say("Quantity"), "code")
    published: float | None = optional(say("Printed"), "exact", say("The printed figure"))
    computed: float | None = optional(say("Computed"), "exact")
    tolerance: float | None = optional(say("Tolerance"), "significant")
    status: str = column(say("Result of the comparison"), "code")
    reason: str | None = optional(say("Reason"), "prose")
    cause: str | None = optional(say("Key in reasons.yaml"), "text")


def key_of(row: Row) -> str:
    return " | ".join(row[name] for name in ("source", "table", "group", "quantity"))


def reproduction(ledgers: Iterable[Ledger], reasons: dict[str, Reason]) -> pd.DataFrame:
    known = {
        key: (cause, value)
        for cause, reason in reasons.items()
        for key, value in reason.differences.items()
    }
    rows = [dict(row) for ledger in ledgers for row in ledger.rows]
    for row in rows:
        cause, expected = known.get(key_of(row), (None, 0.0))
        if (
            cause
            and row["status"] == "unexplained"
            and abs(row["computed"] - expected) <= 1e-4 * abs(expected)
        ):
            row["cause"] = cause
            row["status"] = "explained" if reasons[cause].cause_is_known else "unexplained"
        row["reason"] = reasons[row["cause"]].en if row["cause"] else None
    return frame_of(Reproduction, (Reproduction(**row) for row in rows))
