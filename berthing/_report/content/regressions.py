"""The fits of velocity against size."""

from collections.abc import Iterator
from typing import Any

from berthing._config.tonnage import ALL
from berthing._language.names import name_of
from berthing._language.numbers import number
from berthing._language.text import listed, say
from berthing._report.content.inputs import Inputs
from berthing._report.content.table import Table, column, plain_table, sources_of
from berthing._report.content.velocities import domestic_gt_note
from berthing._tables.csv_files import Row

_SLOPES = {
    "falls": say("Larger ships berth more slowly among: {names}."),
    "rises": say("Larger ships berth faster among: {names}."),
    "unclear": say("No effect of size can be shown for: {names}."),
}
_LACKS = {
    "no_slope": say(
        "Too few or too similar sizes for a slope, so a lognormal without one: {names}."
    ),
    "none": say("Too few or too similar berthings for any fit: {names}."),
}


def _outcome(row: Row, confidence: float) -> str:
    if row["fit"] != "power_law":
        return str(row["fit"])
    if row["beta_p_value"] >= 1 - confidence / 100:
        return "unclear"
    return "falls" if row["beta"] < 0 else "rises"


def _by_outcome(inputs: Inputs, sentences: dict[str, str]) -> Iterator[str]:
    confidence = inputs.params.design.confidence
    types = [row for row in inputs.rows("regressions") if row["group"] != ALL]
    for outcome, sentence in sentences.items():
        if names := [row["group"] for row in types if _outcome(row, confidence) == outcome]:
            yield say(sentence, names=listed(map(name_of, names)))


def finding(inputs: Inputs) -> list[str]:
    return list(_by_outcome(inputs, _SLOPES)) or [say("No ship type has the data for a slope.")]


def lacks(inputs: Inputs) -> list[str]:
    return list(_by_outcome(inputs, _LACKS))


def fits(inputs: Inputs) -> Table:
    return plain_table(
        "regressions",
        "group size_index n n_from_summary alpha beta xi r2 size_min size_max fit",
        inputs.rows("regressions"),
        say("Regressions of berthing velocity on ship size"),
        remarks=[
            say(
                "The median is V = α·X^β, with V in m/s and X the size. ξ is the standard "
                "deviation of ln V about it."
            ),
            domestic_gt_note(inputs, list(inputs.model.groups)),
        ],
    )


def coverage_curves(inputs: Inputs) -> Table:
    curves: dict[str, list[Any]] = {}
    for row in inputs.rows("coverage"):
        index = inputs.model.groups[row["group"]].size_index
        curves.setdefault(row["group"], [row["group"], index, row["beta"]]).append(row["alpha"])
    alphas = [
        column("alpha", f"{number(p, 'exact')}%", say("α by coverage"))
        for p in inputs.tables["coverage"]["coverage"].unique()
    ]
    return Table(
        say("The curve of each coverage, V = α·X^β in m/s"),
        sources_of("coverage"),
        [*map(column, ("group", "size_index", "beta")), *alphas],
        list(curves.values()),
    )
