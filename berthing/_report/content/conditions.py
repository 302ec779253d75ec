"""The conditions' effects, as tables and as findings in words.

An effect is an association. No sentence here may say that a condition causes anything.
"""

from collections.abc import Iterable, Iterator

from berthing._analysis.condition_rivals import RECORDED_SHARE
from berthing._analysis.conditions import SEPARATOR
from berthing._config.params import Params
from berthing._language.numbers import number, signed
from berthing._language.text import joined, listed, say
from berthing._report.content.inputs import Inputs
from berthing._report.content.labels import condition_name, effect_name
from berthing._report.content.table import Table, column, plain_table
from berthing._stats.effects import KIND, SIZE
from berthing._tables.csv_files import Row

_OTHER_TERMS = {SIZE: say("Ship size"), KIND: say("Ship type")}
_GAPS = {
    say("Never recorded: {names}."): ("not_recorded",),
    say("Recorded too seldom to be judged: {names}."): ("too_few_rows", "too_few_berths"),
    say("Varying too little to be judged: {names}."): ("does_not_vary",),
    say("Not to be told apart from something else: {names}."): ("confounded",),
    say(
        "No finding is given for {names}. Too few rows also record another condition that could "
        "explain the difference."
    ): ("may_stand_for_another",),
    say("Withheld, and so not judged: {names}."): ("withheld",),
}


def _names(names: Iterable[str], params: Params) -> str:
    return listed(
        _OTHER_TERMS.get(name) or condition_name(name, params.conditions)
        for name in dict.fromkeys(names)
    )


def _worded(inputs: Inputs) -> list[Row]:
    def names(cell: str | None) -> str | None:
        return _names(cell.split(SEPARATOR), inputs.params) if cell else None

    lists = ("adjusted_for", "not_adjusted_for", "confounded_with")
    return [
        row
        | {"condition": effect_name(row, inputs.params.conditions)}
        | {key: names(row[key]) for key in lists}
        for row in inputs.rows("conditions")
        if not inputs.withholds(row["condition"])
    ]


def effects(inputs: Inputs, *, recorded_only: bool = False) -> Table:
    confidence = number(inputs.params.design.confidence, "exact")
    ends = (say("Point estimate"), say("Lower end"), say("Upper end"))
    keys = {
        say("Adjusted (%)"): ("effect_percent", "effect_low_percent", "effect_high_percent"),
        say("Taken alone (%)"): (
            "unadjusted_effect_percent",
            "unadjusted_low_percent",
            "unadjusted_high_percent",
        ),
    }
    columns = {
        key: column(key, label, above, table="conditions")._replace(unit="")
        for above, three in keys.items()
        for key, label in zip(three, ends, strict=True)
    }
    return plain_table(
        "conditions",
        " ".join(["condition n_recorded n n_sites", *columns, "finding"]),
        [row for row in _worded(inputs) if row["n_recorded"] or not recorded_only],
        say(
            "Effect of each condition on the velocity, with its {confidence}% interval",
            confidence=confidence,
        ),
        [
            say(
                "Every effect allows for ship type, size and berth. An adjusted one also allows "
                "for the other conditions. It is an association, and need not be a cause."
            ),
            say(
                "The finding allows for the number of effects tried, by Holm's method, and the "
                "intervals do not. An effect can still be clear by chance."
            ),
        ],
        merged="",
        **columns,
    )


def adjustments(inputs: Inputs) -> Table:
    rows = [row for row in _worded(inputs) if row["varies"]]
    names = "condition varies adjusted_for not_adjusted_for"
    if any(row["confounded_with"] for row in rows):
        names += " confounded_with"
    remark = say(
        "A condition is allowed for where it is recorded in at least {share:.0%} of the rows. A "
        "rarer one is allowed for, on the rows that record it, if it goes with the condition in "
        "question there. Within berths, the conditions of the berth are allowed for in any case.",
        share=RECORDED_SHARE,
    )
    return plain_table("conditions", names, rows, say("What each effect is adjusted for"), [remark])


def gaps(inputs: Inputs) -> Iterator[str]:
    """The conditions whose effect cannot be judged, and why."""
    findings = {
        name: "withheld" if inputs.withholds(name) else finding
        for name, finding in inputs.model.condition_findings.items()
    }
    for template, causes in _GAPS.items():
        if names := [name for name, finding in findings.items() if finding in causes]:
            yield say(template, names=_names(names, inputs.params))


def _clear_effect(row: Row) -> str:
    finding = say(
        "{condition} goes with a change in velocity of {effect}% (from {low} to {high}%).",
        condition=row["condition"],
        effect=signed(row["effect_percent"]),
        low=signed(row["effect_low_percent"]),
        high=signed(row["effect_high_percent"]),
    )
    if not row["not_adjusted_for"]:
        return finding
    caveat = say(
        "It may stand for what is recorded too seldom to allow for: {names}.",
        names=row["not_adjusted_for"],
    )
    return joined([finding, caveat])


def clear_effects(inputs: Inputs) -> list[str]:
    return [_clear_effect(row) for row in _worded(inputs) if row["finding"] in ("faster", "slower")]


def finding(inputs: Inputs) -> Iterator[str]:
    rows = inputs.rows("conditions")
    if clear := [row["condition"] for row in rows if row["finding"] in ("faster", "slower")]:
        names = _names(clear, inputs.params)
        yield say("These conditions go with a clearly different velocity: {names}.", names=names)
    elif any(row["effect_percent"] is not None for row in rows):
        yield say("No recorded condition goes with a clearly different velocity.")
    else:
        yield say("No condition is recorded well enough to be judged.")
    yield from gaps(inputs)


def _holds_zero(row: Row, prefix: str) -> bool:
    return bool(row[f"{prefix}_low_percent"] <= 0 <= row[f"{prefix}_high_percent"])


def unclear_effects(inputs: Inputs) -> Iterator[str]:
    """With a word on each that would have looked clear, had it been taken alone."""
    rows = [row for row in _worded(inputs) if row["finding"] == "no_clear_effect"]
    if rows:
        yield say("No clear effect: {names}.", names=listed(row["condition"] for row in rows))
    for row in rows:
        alone = row["unadjusted_effect_percent"]
        if alone is not None and _holds_zero(row, "effect") and not _holds_zero(row, "unadjusted"):
            yield say(
                "Taken alone, {condition} shows {alone}%. With the other conditions allowed for, "
                "{adjusted}% remains.",
                condition=row["condition"],
                alone=signed(alone),
                adjusted=signed(row["effect_percent"]),
            )
