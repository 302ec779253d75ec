"""Which other conditions an effect must allow for, and its estimate when it does."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from berthing._analysis.condition_terms import Term
from berthing._stats.effects import (
    LEAST_DIFFERING,
    Effect,
    NoEffect,
    Rows,
    between_effect,
    n_differing,
    within_effect,
)

RECORDED_SHARE = 0.8  # of a condition's rows; another that has them is always allowed for
LINK_P_VALUE = 0.05  # below it, a rarer condition goes with this one, and is allowed for too
_AMPLE_DF = 100  # with fewer, a link can hide behind the conditions that are allowed for


@dataclass(frozen=True)
class Rivals:
    """The other conditions. Those that are recorded `often` or are `linked` are allowed for.

    `untested` are those of `left_out` that may go with this one unseen.
    """

    often: list[Term]
    linked: list[Term]
    left_out: list[Term]
    untested: list[Term]

    @property
    def adjusted(self) -> list[Term]:
        return [*self.often, *self.linked]


def estimate(rows: Rows, term: Term, others: Sequence[Term]) -> tuple[Rows, Effect | NoEffect]:
    """On the rows that record all these terms. No missing value is filled in."""
    keep = np.logical_and.reduce([one.recorded for one in (term, *others)]) & ~np.isnan(rows.v)
    used = rows.only(keep)
    if not keep.any():
        return used, NoEffect()
    if term.varies == "within":
        named = [(one.name, one.values[keep]) for one in others]
        return used, within_effect(used, term.values[keep], named)
    within, between = (
        [(one.name, one.values[keep]) for one in others if one.varies == varies]
        for varies in ("within", "between")
    )
    return used, between_effect(used, term.values[keep], within, between)


def other_levels(term: Term, terms: Sequence[Term]) -> list[Term]:
    return [one for one in terms if one.name == term.name and one is not term and one.varies]


def _by_record(term: Term, terms: Sequence[Term]) -> tuple[list[Term], list[Term]]:
    """The other conditions that most of this one's rows record, and those that fewer do.

    Within berths, the intercepts allow for every condition of the berth already.
    """
    often: list[Term] = []
    seldom: list[Term] = []
    for other in terms:
        if other.name == term.name or other.varies not in ("within", term.varies):
            continue
        values = other.values[term.recorded & other.recorded]
        if len(values) < RECORDED_SHARE * term.recorded.sum():
            seldom.append(other)
        elif np.ptp(values):
            often.append(other)
    return often, seldom


def _link(rows: Rows, term: Term, levels: list[Term], often: list[Term]) -> Effect | NoEffect:
    """`rows` have a seldom recorded condition in place of ln V."""
    if n_differing(term.values[term.recorded & ~np.isnan(rows.v)]) < LEAST_DIFFERING:
        return NoEffect()
    _, remaining = estimate(rows, term, [*levels, *often])
    if isinstance(remaining, Effect) and remaining.df >= _AMPLE_DF:
        return remaining
    _, plain = estimate(rows, term, levels)
    return plain


def rivals_of(rows: Rows, term: Term, terms: Sequence[Term]) -> Rivals:
    """The choice never looks at a velocity, so it does not bias the estimate that follows."""
    often, seldom = _by_record(term, terms)
    if term.name == "year":  # allowing for what only new surveys record would drop the old ones
        return Rivals(often=often, linked=[], left_out=seldom, untested=[])
    levels = other_levels(term, terms)
    linked = set()
    untested = []
    for other in seldom:
        link = _link(replace(rows, v=other.values), term, levels, often)
        if isinstance(link, Effect) and link.p_value < LINK_P_VALUE:
            linked.add(other.name)
        # One office's wind can never be tested against a condition of the berth, and does not
        # cost that condition its finding.
        elif isinstance(link, NoEffect) and other.varies == term.varies:
            untested.append(other)
    return Rivals(
        often=often,
        linked=[one for one in seldom if one.name in linked],
        left_out=[one for one in seldom if one.name not in linked],
        untested=[one for one in untested if one.name not in linked],
    )
