"""What a berth's own rows are worth, and what to measure next."""

from collections.abc import Collection, Iterator
from statistics import fmean

from berthing._language.names import name_of
from berthing._language.numbers import number
from berthing._language.text import say
from berthing._report.inputs import Inputs
from berthing._report.table import Table, column, grouped, marked_bound, plain_table, source_of
from berthing._stats.planning import MOST_BERTHINGS, MOST_BERTHS
from berthing._tables.csv_files import Row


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
        source_of("berth_predictions"),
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


def prediction_summary(inputs: Inputs) -> list[Row]:
    """For each number of own rows, both predictions on the same berths."""
    rows = inputs.rows("berth_predictions")
    found = []
    for count in sorted({row["own_rows"] for row in rows}):
        own, pooled = (
            [row[key] for row in rows if row["own_rows"] == count]
            for key in ("own_exceeded_percent", "pooled_exceeded_percent")
        )
        shares = {
            "own": fmean(own),
            "own_worst": max(own),
            "pooled": fmean(pooled),
            "pooled_worst": max(pooled),
        }
        found.append(
            {"count": count, "berths": len(own)}
            | {key: number(share, 1) for key, share in shares.items()}
        )
    return found


def _plan_remarks(rows: list[Row], needs: Collection[str]) -> Iterator[str]:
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


def survey_plan(inputs: Inputs) -> Table:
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
        source_of("survey_plan"),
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
        list(_plan_remarks(rows, needs)),
    )
