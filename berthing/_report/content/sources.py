"""What the results rest on: the campaigns, their gaps and their proofreading."""

from collections.abc import Iterator

from berthing._config import paths
from berthing._config.files import read_json
from berthing._config.tonnage import ALL
from berthing._dataset.withholding import withholding_notes
from berthing._language.known import known
from berthing._language.names import name_of
from berthing._language.numbers import number
from berthing._language.text import listed, say
from berthing._report.content import selections
from berthing._report.content.inputs import Inputs
from berthing._report.content.labels import column_label, in_both
from berthing._report.content.table import Column, Table, column, plain_table
from berthing._tables.csv_files import Row, records

_KNOWN_COLUMNS = ("citation", "place", "period", "instrument", "note")


def title(inputs: Inputs) -> str:
    publish = inputs.params.publish
    if "title" in publish.model_fields_set:
        return publish.title
    return say("Berthing velocity of ships: design values and their evidence")


def version_finding(inputs: Inputs) -> Iterator[str]:
    yield say(
        "These are the results of version {version}. Cite the version with any value.",
        version=inputs.version,
    )


def finding(inputs: Inputs) -> Iterator[str]:
    everything = inputs.model.groups[ALL]
    n = number(everything.n, "count")
    if not everything.n_from_summary:
        yield say("All {n} berthings have a velocity.", n=n)
        return
    yield say(
        "Of {n} berthings, {n_from_summary} have a size but no velocity, and are carried by Note "
        "864's printed summary.",
        n=n,
        n_from_summary=everything.n_from_summary,
    )


def proofreading(inputs: Inputs) -> Table:
    totals = inputs.tables["proofreading"].groupby("source", sort=False, as_index=False)
    rows = records(totals.agg({"n": "sum", "n_checked": "sum", "model_transcribed": "any"}))
    return plain_table("proofreading", "source n n_checked model_transcribed", rows)


def signatures(inputs: Inputs) -> Table:
    title = say("Who checked what")
    count = Column(say("Rows checked"), "count")
    names = "source by date against n"
    return plain_table("checked_rows", names, inputs.checked.signatures(), title, n=count)


def withheld(inputs: Inputs) -> list[str]:
    params = inputs.params
    return withholding_notes(params, lambda name: column_label(name, params.conditions))


def campaign_rows(inputs: Inputs) -> list[Row]:
    return [
        row | {name: known(row[name]) or None for name in _KNOWN_COLUMNS}
        for row in inputs.rows("campaigns")
    ]


def campaigns(inputs: Inputs, names: str, title: str) -> Table:
    return plain_table("campaigns", names, campaign_rows(inputs), title)


def overview(inputs: Inputs) -> Table:
    checked = {row["source"]: row["n_checked"] for row in inputs.checked.campaigns.tables}
    rows = [row | {"n_checked": checked[row["campaign"]]} for row in campaign_rows(inputs)]
    return plain_table(
        "campaigns",
        "campaign n n_from_summary n_checked citation",
        rows,
        say("Sources of the campaigns"),
        n_checked=column("n_checked", table="proofreading"),
    )


def left_out(inputs: Inputs) -> Iterator[str]:
    """The rows that the study holds, and the results do not."""
    params = inputs.params
    if params.exclude_campaigns:
        yield say(
            "Excluded by the parameters: {exclude_campaigns}.",
            exclude_campaigns=listed(params.exclude_campaigns),
        )
    if count := inputs.tables["campaigns"]["rows_read"].sum() - inputs.model.groups[ALL].n:
        yield say(
            "The selection ({selection}) leaves out {unselected} rows.",
            selection=selections.described(params),
            unselected=number(count, "count"),
        )
    yield from selections.losses(inputs)


def gaps(inputs: Inputs) -> Iterator[str]:
    everything = inputs.model.groups[ALL]
    if everything.n_from_summary:
        yield say(
            "No velocity is imputed. Least squares needs only sums, and the printed summary gives "
            "those of the missing rows. For Note 864's rows the container and tanker fits "
            "therefore equal the published ones by construction."
        )
    if everything.n_longitudinal:
        yield say(
            "{n_longitudinal} velocities are along the ship's axis, not toward the quay. Note 864 "
            "pools the 1972 ferries with the rest without saying so.",
            n_longitudinal=number(everything.n_longitudinal, "count"),
        )
    if unmeasured := [one for one in inputs.params.ship_types if one not in inputs.model.groups]:
        yield say(
            "There is no measurement of: {without_rows}.",
            without_rows=listed(map(name_of, unmeasured)),
        )
    yield from left_out(inputs)


def warnings() -> list[Row]:
    """From reading the campaigns' tables."""
    return [
        one | {"message": in_both(one["message"], one["message_ja"])}
        for one in read_json(paths.VALIDATED_RECORDS)["warnings"]
    ]


def overlaps() -> list[str]:
    """The warnings that change the values: rows that count twice, and berths taken as one."""
    return [in_both(one["en"], one["ja"]) for one in read_json(paths.VALIDATED_RECORDS)["overlaps"]]


def publications() -> dict[str, str]:
    """The citation of each."""
    validated = read_json(paths.VALIDATED_PUBLICATIONS)
    return {name: known(one["citation"]) for name, one in validated.items()}
