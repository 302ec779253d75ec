"""How much berths and campaigns differ, and what a berth's own rows are worth."""

from collections.abc import Iterator

from berthing._config.tonnage import ALL
from berthing._language.names import name_of
from berthing._language.numbers import number
from berthing._language.text import say
from berthing._report.content.inputs import Inputs
from berthing._report.content.table import (
    Table,
    column,
    grouped,
    marked_bound,
    plain_table,
    sources_of,
)


def finding(inputs: Inputs) -> Iterator[str]:
    rows = inputs.tables["berth_effects"]
    measured = rows[(rows["n"] > 0) & (rows["group"] != ALL)]
    if not len(measured):
        yield say("No ship type was measured at enough berths to estimate their effects.")
        return
    factors = measured.groupby("group", sort=False)["factor"]
    ratios = factors.max() / factors.min()
    yield say(
        "Within one ship type ({group}), the fastest berth is {ratio} times as fast as the "
        "slowest.",
        group=name_of(ratios.idxmax()),
        ratio=number(ratios.max(), 2),
    )


def effects(inputs: Inputs) -> Table:
    rows = [
        row
        | {
            "berth": row["berth"] if row["n"] else name_of("unmeasured"),
            "upper_bound_m_s": marked_bound(inputs.model, row, measured_berth=row["n"] > 0),
        }
        for row in inputs.rows("berth_effects")
    ]
    return plain_table(
        "berth_effects",
        "group berth n factor weight size coverage velocity_m_s upper_bound_m_s",
        rows,
    )


def predictions(inputs: Inputs) -> Table:
    rows = inputs.rows("berth_predictions")
    counts = sorted({row["own_rows"] for row in rows})
    above = say(
        "Berthings above the {coverage}% value (%)",
        coverage=number(inputs.params.design.coverage, "exact"),
    )
    labels = [
        say("Other berths' curve"),
        *(say("From {count} own rows", count=count) for count in counts),
    ]
    berths = grouped(rows, "group berth n pooled_exceeded_percent", "own_rows")
    return Table(
        say("Each berth left out, and predicted from a few of its own rows"),
        sources_of("berth_predictions"),
        [
            *map(column, ("group", "berth", "n")),
            *(
                column("own_exceeded_percent", label, above, table="berth_predictions")._replace(
                    unit=""
                )
                for label in labels
            ),
        ],
        [
            [*berth, *(own.get(count, {}).get("own_exceeded_percent") for count in counts)]
            for berth, own in berths.items()
        ],
        [
            say(
                "The own rows are drawn at random many times, and the berth's other rows are "
                "counted. The way of estimating was chosen on Note 864's berths, so their "
                "figures flatter it."
            )
        ],
    )


def prediction_findings(inputs: Inputs) -> Iterator[str]:
    """For each number of own rows, both predictions on the same berths."""
    for count, rows in inputs.tables["berth_predictions"].groupby("own_rows"):
        own = rows["own_exceeded_percent"]
        pooled = rows["pooled_exceeded_percent"]
        yield say(
            "Predicted from {count} of its own rows, a berth's {coverage}% value is exceeded by "
            "{own}% of its other berthings on average, and by {own_worst}% at the worst of "
            "{berths} berths. For the other berths' curve the figures are {pooled}% and "
            "{pooled_worst}%.",
            count=count,
            coverage=number(inputs.params.design.coverage, "exact"),
            berths=len(rows),
            own=number(own.mean(), 1),
            own_worst=number(own.max(), 1),
            pooled=number(pooled.mean(), 1),
            pooled_worst=number(pooled.max(), 1),
        )


def influence(inputs: Inputs) -> Table:
    rows = [
        row | {"left_out": name_of(row["left_out"])} if row["unit"] == "ship_type" else row
        for row in inputs.rows("influence")
    ]
    names = "group unit left_out n alpha beta xi size velocity_m_s change_percent"
    return plain_table("influence", names, rows, merged="group")


def influence_findings(inputs: Inputs) -> Iterator[str]:
    rows = inputs.rows("influence")
    if campaigns := [row for row in rows if row["unit"] == "campaign"]:
        most = max(campaigns, key=lambda row: abs(row["change_percent"]))
        yield say(
            "Leaving out {left_out} moves a design velocity most ({group}): by {change_percent}%.",
            left_out=most["left_out"],
            group=name_of(most["group"]),
            change_percent=number(most["change_percent"], 1),
        )
    for rest in (row for row in rows if row["unit"] == "ship_type"):
        _, pooled = inputs.model.fitted(ALL)
        yield say(
            "The all-type fit has β = {beta} and ξ = {xi} with the ferries, and β = {beta2} and "
            "ξ = {xi2} without them.",
            beta=number(pooled.beta, 3),
            xi=number(pooled.xi, 3),
            beta2=number(rest["beta"], 3),
            xi2=number(rest["xi"], 3),
        )
