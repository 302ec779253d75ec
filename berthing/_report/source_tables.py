"""Result tables that hold English text, with that text made ready for either language."""

from collections import Counter

from berthing._language.errors import BerthingError
from berthing._language.known import known
from berthing._language.names import name_of
from berthing._model.choice import choose
from berthing._publications.ledger import STATUSES
from berthing._report.inputs import Inputs
from berthing._report.printed_labels import printed_label
from berthing._tables.csv_files import Row, records

_DIFFERING = ("explained", "unexplained")


def _with_known(inputs: Inputs, table: str, columns: str) -> list[Row]:
    return [
        row | {name: known(row[name]) or None for name in columns.split()}
        for row in records(inputs.tables[table])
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
        for row in records(inputs.tables["fender_skipped"])
    ]


def worded_rows(inputs: Inputs) -> dict[str, list[Row]]:
    influence = [
        row | {"left_out": name_of(row["left_out"])} if row["unit"] == "ship_type" else row
        for row in records(inputs.tables["influence"])
    ]
    return {
        "campaigns": _with_known(inputs, "campaigns", "citation place period instrument"),
        "yamase": _with_known(inputs, "yamase", "series"),
        "fender_skipped": _skipped_fenders(inputs),
        "influence": influence,
    }


def reproduction_views(inputs: Inputs, reasons: dict[str, str]) -> dict[str, list[Row]]:
    """`reasons` are by cause, in the reader's language."""
    frame = inputs.tables["reproduction"]
    keys = list(
        zip(
            frame["source"].tolist(),
            frame["status"].tolist(),
            frame["cause"].fillna("").tolist(),
            strict=True,
        )
    )
    counts = Counter(key[:2] for key in keys)
    causes = [
        {"source": source, "status": status, "figures": count, "reason": reasons[cause]}
        for (source, status, cause), count in Counter(keys).items()
        if cause in reasons
    ]
    differing = [
        row
        | {name: printed_label(row[name]) for name in ("table", "quantity")}
        | {
            "item": printed_label(row["group"]),
            "printed": row["published"],
            "reason": reasons.get(row["cause"]),
        }
        for row in records(frame[frame["status"].isin(_DIFFERING)])
    ]
    return {
        "counts": [
            {"source": source} | {status: counts[source, status] for status in STATUSES}
            for source in dict.fromkeys(key[0] for key in keys)
        ],
        "causes": [row for row in causes if row["status"] in _DIFFERING],
        "other_causes": [row for row in causes if row["status"] not in _DIFFERING],
    } | {status: [row for row in differing if row["status"] == status] for status in _DIFFERING}
