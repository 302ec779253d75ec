"""What two campaigns share: a table, rows or a berth's name. `add` and each rebuild say so."""

from collections.abc import Iterator, Mapping, Sequence

import pandas as pd

from berthing._dataset.berthings import Campaign
from berthing._dataset.folders import Stored
from berthing._language.errors import Problem, a_few
from berthing._language.rows import shown_rows
from berthing._language.text import say
from berthing._surveys.options import REPEATS

_SHIP = ["ship_type", "dwt", "velocity"]
COMPARED = ["id", "campaign", "ship_type", "date", "port", "berth", "dwt", "velocity_m_s"]


def keyed(rows: pd.DataFrame) -> pd.DataFrame:
    """The rows with a velocity, rounded so that a converted copy is equal."""
    known = rows[COMPARED].dropna(subset=["dwt", "velocity_m_s"])
    rounded = known.assign(dwt=known["dwt"].round(), velocity=known["velocity_m_s"].round(5))
    return rounded.drop(columns="velocity_m_s")


def repeats(new: pd.DataFrame, old: pd.DataFrame) -> pd.DataFrame:
    """The `id` and `campaign` of an old row, by the index of each new row that repeats it.

    Both are `keyed`. Such rows have one type, size and velocity, and no dates that tell them apart.
    """
    own = new[[*_SHIP, "date"]].reset_index(names="at")
    dated = [*_SHIP, "date"]
    matches = [
        own.merge(old.drop_duplicates(dated), on=dated),
        own.merge(old[old["date"].isna()].drop_duplicates(_SHIP), on=_SHIP),
        own[own["date"].isna()].merge(old.drop_duplicates(_SHIP), on=_SHIP),
    ]
    found = pd.concat([one[["at", "id", "campaign"]] for one in matches])
    return found.drop_duplicates("at").set_index("at").sort_index()


def berths_without_port(rows: pd.DataFrame) -> dict[str, set[str]]:
    """By campaign."""
    bare = rows.loc[rows["port"].isna(), ["campaign", "berth"]].dropna().drop_duplicates()
    return {str(name): set(own) for name, own in bare.groupby("campaign", sort=False)["berth"]}


def shared_berths(own: set[str], others: Mapping[str, set[str]]) -> str | None:
    """The warning, if other campaigns use these names of berths without a port."""
    if not (sharing := [name for name, berths in others.items() if own & berths]):
        return None
    return say(
        "The berths {shared} are also in {campaigns}, with no port to tell them apart, so they "
        "count as the same berths. Give each campaign its port with --port; for a stored one, give "
        "its own table to `berthing add --replace`.",
        shared=a_few(sorted(own & set().union(*others.values())), 20),
        campaigns=a_few(sharing, 20),
    )


def _cells(campaign: Campaign) -> set[object]:
    """The places of all its berthings in the table, also of those that are withdrawn."""
    tables = campaign.survey.tables
    return {(one.region.grid.place, row) for one in tables for row in (*one.rows, *one.corrections)}


def copies(stored: Sequence[Stored], campaigns: Sequence[Campaign]) -> dict[str, Problem]:
    """The campaigns whose every row is another's, from the same file. They are left out.

    Of two that have the same rows, the one with more corrections stays, or else the first.
    """
    by_table: dict[str, list[tuple[Stored, Campaign]]] = {}
    for pair in zip(stored, campaigns, strict=True):
        by_table.setdefault(pair[0].checksum, []).append(pair)
    message = say(
        "The campaigns {kept} and {copy} have the very same table. Its rows are counted once, "
        "under {kept}. Delete one of the two folders from data/raw."
    )
    found = {}
    for same in [pairs for pairs in by_table.values() if pairs[1:]]:
        same.sort(key=lambda pair: (-len(_cells(pair[1])), -len(pair[0].edits)))
        for at, (copy, rows) in enumerate(same):
            if kept := next((one for one, own in same[:at] if _cells(rows) <= _cells(own)), None):
                text = say(message, kept=kept.id, copy=copy.id)
                found[copy.id] = Problem(text, copy.name, severity="warning")
    return found


def _repeated_rows(rows: pd.DataFrame, stored: Sequence[Stored]) -> Iterator[Problem]:
    compared = keyed(rows)
    compared = compared[compared.groupby(_SHIP)["campaign"].transform("nunique") > 1]
    accepted = [one.id for one in stored if REPEATS in one.source.reading.accept]
    compared = compared[~compared["campaign"].isin(accepted)]
    message = say(
        "{count:,} rows of {campaign} ({rows}) repeat rows of {other}, such as {ids}. Each counts "
        "twice. If they are the same berthings, withdraw them or remove a campaign. If they are "
        "not, list {kind} under reading.accept in source.yaml."
    )
    files = {one.id: one.name for one in stored}
    for name, own in compared.groupby("campaign", sort=False):
        earlier = compared[compared.index < own.index[0]]
        for other, found in repeats(own, earlier).groupby("campaign"):
            text = say(
                message,
                count=len(found),
                campaign=name,
                rows=shown_rows(set(rows["source_row"][found.index])),
                other=other,
                ids=a_few(found["id"], 3),
                kind=REPEATS,
            )
            yield Problem(text, files[str(name)], severity="warning")


def overlaps(rows: pd.DataFrame, stored: Sequence[Stored]) -> Iterator[Problem]:
    """Of a study's rows, which stand in the order of their campaigns."""
    yield from _repeated_rows(rows, stored)
    berths = berths_without_port(rows)
    for one in reversed(stored):
        if message := shared_berths(berths.pop(one.id, set()), berths):
            yield Problem(message, one.name, severity="warning")
