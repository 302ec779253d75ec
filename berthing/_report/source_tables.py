"""Result tables that hold English text, with that text made ready for either language."""

from berthing._language.errors import BerthingError
from berthing._language.known import known
from berthing._language.names import name_of
from berthing._language.text import say
from berthing._model.choice import choose
from berthing._report.inputs import Inputs
from berthing._report.printed_labels import printed_label
from berthing._report.table import Column, Table, plain_table
from berthing._tables.csv_files import Row, records

_STATUSES = {
    "reproduced": say("Reproduced"),
    "explained": say("Explained"),
    "unexplained": say("Unexplained"),
    "by_construction": say("By construction"),
    "not_computable": say("Not computable"),
}


def _with_known(inputs: Inputs, table: str, columns: str) -> list[Row]:
    return [
        row | {name: known(row[name]) or None for name in columns.split()}
        for row in inputs.rows(table)
    ]


def _skipped_fenders(inputs: Inputs) -> list[Row]:
    """The table has each refusal in English. Asking again gives the message itself."""
    refusals = {}
    for case in inputs.params.fender.cases:
        try:
            choose(inputs.model, case.ship_type, case.berth, case.distribution)
        except BerthingError as error:
            refusals[str(error.message)] = error.message
    return [
        row | {"reason": refusals.get(row["reason"], row["reason"])}
        for row in inputs.rows("fender_skipped")
    ]


def worded_rows(inputs: Inputs) -> dict[str, list[Row]]:
    influence = [
        row | {"left_out": name_of(row["left_out"])} if row["unit"] == "ship_type" else row
        for row in inputs.rows("influence")
    ]
    return {
        "campaigns": _with_known(inputs, "campaigns", "citation place period instrument"),
        "yamase": _with_known(inputs, "yamase", "series"),
        "fender_skipped": _skipped_fenders(inputs),
        "influence": influence,
    }


def _counts(inputs: Inputs) -> Table:
    frame = inputs.tables["reproduction"]
    rows = [
        {"source": source} | {status: int((own == status).sum()) for status in _STATUSES}
        for source, own in frame.groupby("source", sort=False)["status"]
    ]
    counts = {status: Column(label, "count") for status, label in _STATUSES.items()}
    names = " ".join(["source", *_STATUSES])
    return plain_table("reproduction", names, rows, say("Printed figures by status"), (), **counts)


def _causes(inputs: Inputs, reasons: dict[str, str], title: str, *, differing: bool) -> Table:
    frame = inputs.tables["reproduction"]
    frame = frame[frame["status"].isin(("explained", "unexplained")) == differing]
    rows = [
        {"source": source, "status": status, "figures": len(own), "reason": reasons[cause]}
        for (source, status, cause), own in frame.groupby(["source", "status", "cause"], sort=False)
    ]
    figures = Column(say("Figures"), "count")
    return plain_table("reproduction", "source status figures reason", rows, title, figures=figures)


def _differences(inputs: Inputs, reasons: dict[str, str], status: str) -> list[Row]:
    frame = inputs.tables["reproduction"]
    return [
        row
        | {name: printed_label(row[name]) for name in ("table", "group", "quantity")}
        | {"reason": reasons.get(row["cause"])}
        for row in records(frame[frame["status"] == status])
    ]


def reproduction_tables(inputs: Inputs, reasons: dict[str, str]) -> dict[str, Table]:
    """`reasons` are by cause, in the reader's language."""
    figure = "source table group quantity published computed"
    return {
        "counts": _counts(inputs),
        "unexplained": plain_table(
            "reproduction",
            f"{figure} reason",
            _differences(inputs, reasons, "unexplained"),
            say("Differences of unknown cause"),
        ),
        "causes": _causes(inputs, reasons, say("Why figures differ"), differing=True),
        "explained": plain_table(
            "reproduction",
            f"{figure} tolerance",
            _differences(inputs, reasons, "explained"),
            say("Each explained difference"),
        ),
        "other_causes": _causes(
            inputs, reasons, say("Tolerances, and what cannot be computed"), differing=False
        ),
    }
