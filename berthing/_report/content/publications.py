"""The publications' printed figures beside the computed ones."""

from collections.abc import Iterator
from functools import cache

import pandas as pd

from berthing._language.numbers import number
from berthing._language.text import say
from berthing._publications.ledger import load_reasons
from berthing._report.content.inputs import Inputs
from berthing._report.content.labels import in_both
from berthing._report.content.printed_labels import printed_label
from berthing._report.content.table import Column, Table, plain_table
from berthing._tables.csv_files import Row, records

_STATUSES = {
    "reproduced": say("Reproduced"),
    "explained": say("Explained"),
    "unexplained": say("Unexplained"),
    "by_construction": say("By construction"),
    "not_computable": say("Not computable"),
}
_FIGURES = Column(say("Figures"), "count")


@cache
def _reasons() -> dict[str, str]:
    return {cause: in_both(one.en, one.ja) for cause, one in load_reasons().items()}


def _counts(statuses: pd.Series) -> Row:
    return {"figures": len(statuses)} | {one: int((statuses == one).sum()) for one in _STATUSES}


def finding(inputs: Inputs) -> Iterator[str]:
    counts = _counts(inputs.tables["reproduction"]["status"])
    yield say(
        "Of {figures} printed figures, {reproduced} reproduce, {explained} differ for a known "
        "reason and {unexplained} for an unknown one. Another {by_construction} were fed in from "
        "the print, and {not_computable} cannot be computed.",
        **{key: number(count, "count") for key, count in counts.items()},
    )


def counts(inputs: Inputs) -> Table:
    frame = inputs.tables["reproduction"]
    by_source = [*frame.groupby("source", sort=False)["status"], (say("Total"), frame["status"])]
    rows = [{"source": source} | _counts(statuses) for source, statuses in by_source]
    own = {"figures": _FIGURES} | {key: Column(label, "count") for key, label in _STATUSES.items()}
    title = say("Printed figures by status")
    return plain_table("reproduction", " ".join(["source", *own]), rows, title, (), "", **own)


def _with_status(inputs: Inputs, *statuses: str) -> pd.DataFrame:
    """The figures of one reason stand together, within their publication."""
    frame = inputs.tables["reproduction"]
    frame = frame[frame["status"].isin(statuses) & frame["cause"].notna()]
    order = frame.groupby(["source", "cause"], sort=False).ngroup()
    return frame.loc[order.sort_values(kind="stable").index]


def _worded(row: Row) -> Row:
    labels = {key: printed_label(row[key]) for key in row.keys() & {"table", "group", "quantity"}}
    return row | labels | {"reason": _reasons().get(row["cause"])}


def differences(inputs: Inputs, status: str) -> Table:
    """`status` is explained or unexplained. A new difference has no reason yet."""
    frame = inputs.tables["reproduction"]
    without_reason = frame[(frame["status"] == status) & frame["cause"].isna()]
    rows = records(pd.concat([without_reason, _with_status(inputs, status)]))
    titles = {
        "explained": say("Each explained difference"),
        "unexplained": say("Differences of unknown cause"),
    }
    return plain_table(
        "reproduction",
        "source table group quantity published computed tolerance reason",
        map(_worded, rows),
        titles[status],
        merged="source table reason",
    )


def _by_reason(frame: pd.DataFrame, by: str, title: str, merged: str) -> Table:
    counted = frame.groupby(["source", "cause", by], sort=False).size().reset_index(name="figures")
    rows = map(_worded, records(counted))
    names = f"source {by} figures reason"
    return plain_table("reproduction", names, rows, title, (), merged, figures=_FIGURES)


def causes(inputs: Inputs) -> Table:
    frame = _with_status(inputs, "explained", "unexplained")
    return _by_reason(frame, "status", say("Why figures differ"), "source")


def not_computable(inputs: Inputs) -> Table:
    title = say("Figures that cannot be computed, by printed table")
    return _by_reason(_with_status(inputs, "not_computable"), "table", title, "source reason")


def tolerances(inputs: Inputs) -> Table:
    frame = _with_status(inputs, "reproduced", "by_construction")
    return _by_reason(
        frame, "status", say("Wider tolerances, and figures that were fed in"), "source"
    )
