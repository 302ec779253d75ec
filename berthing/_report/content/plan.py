"""What to measure next."""

from collections.abc import Collection, Iterator
from statistics import median_low

from berthing._language.names import name_of
from berthing._language.numbers import number
from berthing._language.text import say
from berthing._report.content.inputs import Inputs
from berthing._report.content.table import Table, column, grouped, sources_of
from berthing._stats.planning import MOST_BERTHINGS, MOST_BERTHS
from berthing._tables.csv_files import Row


def finding(inputs: Inputs) -> Iterator[str]:
    """Of the type with the widest bound, at the middle one of the margins."""
    plans = [row for row in inputs.rows("survey_plan") if row["present_margin_percent"] is not None]
    if not plans:
        yield say("Too few berths were measured to plan a survey from.")
        return
    margin = median_low(row["margin_percent"] for row in plans)
    widest = max(
        (row for row in plans if row["margin_percent"] == margin),
        key=lambda row: row["present_margin_percent"],
    )
    yield say(
        "The least certain type is {group}, whose bound lies {margin}% above the estimate that "
        "allows for berths, and {over_fit}% above the design velocity.",
        group=name_of(widest["group"]),
        margin=number(widest["present_margin_percent"], 0),
        over_fit=number(widest["margin_over_fit_percent"], 0),
    )
    if widest["new_berths"] and widest["berthings_at_one_berth"]:
        yield say(
            "A margin of {margin}% takes {berths} new berths for the type, or {berthings} "
            "berthings for one berth of one's own.",
            margin=number(margin, "significant"),
            berths=number(widest["new_berths"], "count"),
            berthings=number(widest["berthings_at_one_berth"], "count"),
        )


def _remarks(rows: list[Row], needs: Collection[str]) -> Iterator[str]:
    yield say(
        "The margin is how far the bound lies above the estimate that allows for berths, at "
        "the type's typical size. The numbers are medians, so such a survey may still miss "
        "its margin."
    )
    yield say("The margin over the fit sets the same bound against the design velocity.")
    if any(row["present_margin_percent"] is None for row in rows):
        yield say(
            "A type without a fit, or without a real berth's scatter, is planned with the "
            "scatter of all types."
        )
    if any(row[need] is None for row in rows for need in needs):
        yield say(
            "A dash for a count means more than {berthings:,} berthings or {berths:,} berths.",
            berthings=MOST_BERTHINGS,
            berths=MOST_BERTHS,
        )


def table(inputs: Inputs) -> Table:
    rows = inputs.rows("survey_plan")
    margins = list(dict.fromkeys(row["margin_percent"] for row in rows))
    keys = "group n n_sites present_margin_percent margin_over_fit_percent"
    needs = {
        "berthings_at_one_berth": say("Berthings at one berth, for a margin of"),
        "new_berths": say(
            "New berths of {count} berthings, for a margin of",
            count=rows[0]["berthings_per_berth"] if rows else 0,
        ),
    }
    return Table(
        say("Measurements that bring the upper bound within a margin"),
        sources_of("survey_plan"),
        [
            *(column(key, table="survey_plan") for key in keys.split()),
            *(
                column(need, f"{margin:g}%", above, table="survey_plan")
                for need, above in needs.items()
                for margin in margins
            ),
        ],
        [
            [*group, *(own[margin][need] for need in needs for margin in margins)]
            for group, own in grouped(rows, keys, "margin_percent").items()
        ],
        list(_remarks(rows, needs)),
    )
