"""What tugs, wind, waves, angle and loading do to V, each on its own and within berths."""

import math
import re
from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import pandas as pd

from berthing._dataset.berth_names import plain_name
from berthing._language.text import say
from berthing._stats.within_sites import within_effect
from berthing._tables.declare import column, optional, result

_UNITS = {"angle_deg": "deg", "tugs": "tug", "wind_m_s": "m/s", "wave_height_m": "m"}
_LOADINGS = {
    "full": r"full(y)?(load(ed)?|laden)?|laden|loaded|満載(状態)?|満船",
    "ballast": r"(in)?ballast(ed)?|empty|light|unladen|バラスト(状態)?|空(船|荷|載)(状態)?|軽荷",
}
_MOST_LEVELS = 5
_LARGEST_LOG = 50  # an interval may be wider than a float holds


@result("conditions", say("Effect of each condition on the velocity"))
class ConditionEffect:
    condition: str = column(say("Condition"), "text")
    unit: str | None = optional(say("Unit left out"), "code", say("The unit of the condition"))
    level: str | None = optional(say("Loading compared"), "code")
    reference_level: str | None = optional(say("Loading that it is held against"), "code")
    n_recorded: int = column(say("Berthings with a record"), "count")
    n: int = column(
        say("Berthings used"), "count", say("Berthings at berths where the condition varies")
    )
    n_sites: int
    effect_percent: float | None = optional(
        say("Effect on V"),
        1,
        say("Change of V per unit of the condition, or against the reference loading"),
    )
    effect_low_percent: float | None = optional(
        say("Effect from"), 1, say("Lower end of the effect's confidence interval")
    )
    effect_high_percent: float | None = optional(
        say("Effect to"), 1, say("Upper end of the effect's confidence interval")
    )
    confidence: float = column(say("Confidence level"), "exact", unit="%")
    finding: str = column(say("Finding"), "code")


def _percent(slope: float) -> float:
    return 100 * math.expm1(min(slope, _LARGEST_LOG))


def _effect(rows: pd.DataFrame, values: pd.Series, row: ConditionEffect) -> ConditionEffect:
    """Only a berth at which the condition varies can show its effect."""
    usable = values.notna() & (values.groupby(rows["site"]).transform("nunique") > 1)
    own, (sites, names) = rows[usable], pd.factorize(rows["site"][usable])
    row = replace(row, n=len(own), n_sites=len(names))
    if not len(own):
        return replace(row, finding="does_not_vary" if row.n_recorded else "not_recorded")
    x, v = (np.log(own[column].to_numpy(float)) for column in ("dwt", "velocity_m_s"))
    if (effect := within_effect(sites, x, values[usable].to_numpy(float), v)) is None:
        return row
    low, high = effect.limits(row.confidence)
    return replace(
        row,
        effect_percent=_percent(effect.slope),
        effect_low_percent=_percent(low),
        effect_high_percent=_percent(high),
        finding="faster" if low > 0 else "slower" if high < 0 else "no_clear_effect",
    )


def _loading_level(text: str) -> str:
    plain = plain_name(text)
    return next((level for level, spelt in _LOADINGS.items() if re.fullmatch(spelt, plain)), text)


def _loading_effects(rows: pd.DataFrame, row: ConditionEffect) -> Iterator[ConditionEffect]:
    """A loading in numbers has a slope. Words are each held against full load or the commonest."""
    recorded = rows["loading"]
    numbers = pd.to_numeric(recorded.str.normalize("NFKC").str.rstrip("% "), errors="coerce")
    if numbers.count() == row.n_recorded:
        yield _effect(rows, numbers.astype(float), row)
        return
    levels = recorded.map({text: _loading_level(text) for text in recorded.dropna().unique()})
    common = list(
        levels.value_counts().sort_index().sort_values(ascending=False, kind="stable").index
    )
    reference = "full" if "full" in common else common[0]
    others = [level for level in common if level != reference][:_MOST_LEVELS]
    for level in others or [None]:
        values = levels.map({reference: 0.0} | ({level: 1.0} if level else {})).astype(float)
        yield _effect(rows, values, replace(row, level=level, reference_level=reference))


def condition_effects(rows: pd.DataFrame, confidence: float) -> Iterator[ConditionEffect]:
    """`rows` have a `site`. Each ship type and direction at a site gets an intercept of its own."""
    rows = rows.dropna(subset="velocity_m_s")
    rows = rows.assign(site=rows.groupby(["site", "ship_type", "direction"]).ngroup())
    for name in (*_UNITS, "loading"):
        row = ConditionEffect(
            condition=name,
            unit=_UNITS.get(name),
            n_recorded=int(rows[name].count()),
            n=0,
            n_sites=0,
            confidence=confidence,
            finding="too_few_rows",
        )
        if name == "loading":
            yield from _loading_effects(rows, row)
        else:  # the angle's sign only says which end came first
            yield _effect(rows, rows[name].astype(float).abs(), row)
