"""What goes with a faster or a slower berthing, besides the ship's size and type."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

import pandas as pd

from berthing._analysis.condition_rivals import estimate, other_levels, rivals_of
from berthing._analysis.condition_terms import Term, rows_for_effects, terms_of
from berthing._config.conditions import OwnCondition
from berthing._dataset.condition_values import condition_columns
from berthing._language.text import say
from berthing._stats.effects import LEAST_WITHIN_DF, Effect, NoEffect, Rows, holm
from berthing._tables.declare import column, optional, result

SEPARATOR = "; "
_UNITS = {"tugs": "tug", "year": "year"}  # a count has none in the dataset
_LARGEST_LOG = 50  # an interval may be wider than a float holds
_VARIES = {"within": say("within berths"), "between": say("between berths")}
_FINDINGS = {
    "faster": say("goes with a higher velocity"),
    "slower": say("goes with a lower velocity"),
    "no_clear_effect": say("no clear effect"),
    "may_stand_for_another": say("may stand for another condition"),
    "too_few_rows": say("too few rows"),
    "too_few_berths": say("too few berths"),
    "does_not_vary": say("varies too little"),
    "confounded": say("cannot be told apart from another"),
    "not_recorded": say("never recorded"),
}


@result("conditions", say("Effect of each condition on the velocity"))
class ConditionEffect:
    condition: str = column(say("Condition"), "text")
    unit: str | None = optional(say("The unit of the condition"), "text")
    level: str | None = optional(say("Level compared"), "text")
    reference_level: str | None = optional(say("Level that it is held against"), "text")
    n_recorded: int = column(say("Berthings with a record"), "count")
    n: int
    n_sites: int
    effect_percent: float | None = optional(
        say("Effect on V"),
        1,
        say(
            "Change of V per unit of the condition, or against the reference level, allowing for "
            "the other conditions"
        ),
    )
    effect_low_percent: float | None = optional(
        say("Effect from"), 1, say("Lower end of the effect's confidence interval")
    )
    effect_high_percent: float | None = optional(
        say("Effect to"), 1, say("Upper end of the effect's confidence interval")
    )
    confidence: float = column(say("Confidence level"), "exact", unit="%")
    finding: str = column(
        say("Finding"),
        "phrase",
        say("Whether an effect is clear, by Holm's p-value, or else why there is no estimate"),
        codes=_FINDINGS,
    )
    varies: str | None = optional(
        say("Judged"),
        "text",
        say("Whether the effect rests on differences within berths or between them"),
        codes=_VARIES,
    )
    adjusted_for: str | None = optional(say("Adjusted for"), "phrase")
    not_adjusted_for: str | None = optional(say("Recorded too seldom to adjust for"), "phrase")
    confounded_with: str | None = optional(say("Cannot be told apart from"), "phrase")
    unadjusted_effect_percent: float | None = optional(
        say("Taken alone"), 1, say("The effect without allowing for the other conditions")
    )
    unadjusted_low_percent: float | None = optional(
        say("Taken alone, from"), 1, say("Lower end of the unadjusted effect's confidence interval")
    )
    unadjusted_high_percent: float | None = optional(
        say("Taken alone, to"), 1, say("Upper end of the unadjusted effect's confidence interval")
    )
    p_value: float | None = optional(say("p"), "probability")
    holm_p_value: float | None = optional(
        say("Holm's p"), "probability", say("The p-value, allowing for the number of effects tried")
    )


def _percents(effect: Effect, confidence: float) -> list[float]:
    """The estimate, and its lower and upper limit."""
    slopes = (effect.slope, *effect.limits(confidence))
    return [100 * math.expm1(min(slope, _LARGEST_LOG)) for slope in slopes]


def _listed(names: Iterable[str]) -> str | None:
    return SEPARATOR.join(dict.fromkeys(names)) or None


def _without_effect(term: Term, confidence: float) -> ConditionEffect:
    is_number = term.column.condition == "number"
    finding = "does_not_vary" if term.n_recorded > LEAST_WITHIN_DF + 1 else "too_few_rows"
    return ConditionEffect(
        condition=term.name,
        unit=_UNITS.get(term.name, term.column.unit or None) if is_number else None,
        level=term.level,
        reference_level=term.reference,
        n_recorded=term.n_recorded,
        n=0,
        n_sites=0,
        confidence=confidence,
        finding=finding if term.n_recorded else "not_recorded",
        varies=term.varies,
    )


def _with_unadjusted(row: ConditionEffect, alone: Effect | NoEffect) -> ConditionEffect:
    if isinstance(alone, NoEffect):
        return row
    percent, low, high = _percents(alone, row.confidence)
    return replace(
        row,
        unadjusted_effect_percent=percent,
        unadjusted_low_percent=low,
        unadjusted_high_percent=high,
    )


def _with_adjusted(row: ConditionEffect, found: Effect | NoEffect) -> ConditionEffect:
    """An estimate's finding waits for Holm's method."""
    if isinstance(found, Effect):
        percent, low, high = _percents(found, row.confidence)
        return replace(
            row,
            effect_percent=percent,
            effect_low_percent=low,
            effect_high_percent=high,
            p_value=found.p_value,
        )
    if found.entangled:
        return replace(row, finding="confounded", confounded_with=_listed(found.entangled))
    lacks_berths = row.varies == "between" and row.n > LEAST_WITHIN_DF + 1
    return replace(row, finding="too_few_berths" if lacks_berths else "too_few_rows")


def _effect(rows: Rows, term: Term, terms: Sequence[Term], confidence: float) -> ConditionEffect:
    row = _without_effect(term, confidence)
    if term.varies is None:
        return row
    levels = other_levels(term, terms)
    rivals = rivals_of(rows, term, terms)
    used, adjusted = estimate(rows, term, [*levels, *rivals.adjusted])
    _, alone = estimate(rows, term, levels)
    row = replace(
        row,
        n=len(used.v),
        n_sites=len(used.counts),
        adjusted_for=_listed(one.name for one in rivals.adjusted),
        not_adjusted_for=_listed(one.name for one in rivals.left_out),
        confounded_with=_listed(one.name for one in rivals.untested),
    )
    row = _with_unadjusted(row, alone)
    if rivals.linked and adjusted == NoEffect() and isinstance(alone, Effect):
        # Its own rows would do. Too few of them also record what goes with it.
        linked = _listed(one.name for one in rivals.linked)
        return replace(row, finding="may_stand_for_another", confounded_with=linked)
    return _with_adjusted(row, adjusted)


def _judged(row: ConditionEffect, holm_p_value: float | None) -> ConditionEffect:
    if holm_p_value is None or row.effect_percent is None:
        return row
    if holm_p_value >= 1 - row.confidence / 100:
        finding = "no_clear_effect"
    elif row.confounded_with:
        finding = "may_stand_for_another"
    else:
        finding = "faster" if row.effect_percent > 0 else "slower"
    return replace(row, holm_p_value=holm_p_value, finding=finding)


def condition_effects(
    frame: pd.DataFrame, confidence: float, own: Mapping[str, OwnCondition] | None = None
) -> list[ConditionEffect]:
    """`frame` has the dataset's columns and a `site`. Rows without a velocity take no part."""
    frame = frame.dropna(subset="velocity_m_s")
    rows = rows_for_effects(frame)
    columns = condition_columns(own or {}).values()
    terms = [term for one in columns for term in terms_of(frame, rows, one)]
    found = [_effect(rows, term, terms, confidence) for term in terms]
    adjusted = holm({at: row.p_value for at, row in enumerate(found) if row.p_value is not None})
    return [_judged(row, adjusted.get(at)) for at, row in enumerate(found)]


def findings_by_condition(effects: Iterable[ConditionEffect]) -> dict[str, str]:
    """A condition with several levels is judged if one of them is."""
    found: dict[str, str] = {}
    for row in effects:
        if row.condition not in found or row.effect_percent is not None:
            found[row.condition] = row.finding
    return found
