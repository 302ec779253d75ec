"""The slope of ln V on one condition, allowing for others, for size and for berths.

A condition that varies within sites is judged by its rows, with an intercept per site. A condition
of the berth is judged by those intercepts, and so by the number of sites.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np
from scipy import special

from berthing._stats.arrays import Array

SIZE = "ship size"
KIND = "ship type"
LEAST_WITHIN_DF = 10
LEAST_BETWEEN_DF = 4
LEAST_DIFFERING = 5  # rows that differ from the commonest value; fewer may be slips of the pen
_LEAST_VARYING_SITES = 3
_NEGLIGIBLE = 1e-8

Named = Sequence[tuple[str, Array]]  # the terms of a regression, which may share a name


@dataclass(frozen=True)
class Effect:
    slope: float
    error: float
    df: int

    def limits(self, confidence: float) -> tuple[float, float]:
        margin = self.error * float(special.stdtrit(self.df, (1 + confidence / 100) / 2))
        return self.slope - margin, self.slope + margin

    @property
    def p_value(self) -> float:
        return 2 * float(special.stdtr(self.df, -abs(self.slope) / max(self.error, _NEGLIGIBLE)))


@dataclass(frozen=True)
class NoEffect:
    """The terms from which the condition cannot be told apart. Without any, data are too few."""

    entangled: tuple[str, ...] = ()


@dataclass(frozen=True)
class Rows:
    """`sites` and `kinds` are codes from 0, and a site has one kind. x is ln X and v is ln V."""

    sites: np.ndarray
    kinds: np.ndarray
    x: Array
    v: Array

    def only(self, keep: np.ndarray) -> Self:
        sites = np.unique_inverse(self.sites[keep]).inverse_indices
        return type(self)(sites, self.kinds[keep], self.x[keep], self.v[keep])

    @cached_property
    def counts(self) -> np.ndarray:
        return np.bincount(self.sites)

    def means(self, values: Array) -> Array:
        return np.asarray(np.bincount(self.sites, values) / self.counts)

    def deviations(self, values: Array) -> Array:
        return np.asarray(values - self.means(values)[self.sites])

    @cached_property
    def kind_terms(self) -> Named:
        return [(KIND, (self.kinds == kind).astype(float)) for kind in np.unique(self.kinds)]

    @cached_property
    def size_terms(self) -> Named:
        return [(SIZE, self.x * of_kind) for _, of_kind in self.kind_terms]


def n_differing(values: Array) -> int:
    """How many values differ from the commonest."""
    return len(values) - int(np.unique_counts(values).counts.max(initial=0))


def varies_within(rows: Rows, values: Array) -> bool:
    """Whether enough rows, at enough sites, differ from their site's commonest value."""
    codes = np.unique_inverse(values).inverse_indices
    pairs = np.unique_counts(rows.sites * len(values) + codes)
    commonest = np.zeros_like(rows.counts)
    np.maximum.at(commonest, pairs.values // len(values), pairs.counts)
    differing = rows.counts - commonest
    varying = rows.counts[differing > 0]
    return bool(
        differing.sum() >= LEAST_DIFFERING
        and len(varying) >= min(_LEAST_VARYING_SITES, len(rows.counts) / 2)
        and (varying - 1).sum() > LEAST_WITHIN_DF
    )


class _Span:
    """An orthonormal basis of some terms. `kept` are those that add to the earlier ones."""

    def __init__(self, terms: Named, length: int) -> None:
        self.basis = np.empty((length, 0))
        self.kept: list[int] = []
        self._terms = terms
        for index, (_, values) in enumerate(terms):
            if self.holds(values):
                continue
            rest = self.residuals(self.residuals(values))  # twice, against rounding
            self.basis = np.column_stack([self.basis, rest / np.linalg.norm(rest)])
            self.kept.append(index)

    def residuals(self, values: Array) -> Array:
        return np.asarray(values - self.basis @ (self.basis.T @ values))

    def holds(self, values: Array) -> bool:
        return bool(
            np.linalg.norm(self.residuals(values)) < _NEGLIGIBLE * (1 + np.linalg.norm(values))
        )

    @property
    def matrix(self) -> Array:
        return np.column_stack([self.basis[:, :0], *(self._terms[at][1] for at in self.kept)])

    def names_behind(self, values: Array) -> tuple[str, ...]:
        """The terms that make up values which the span holds."""
        parts = np.linalg.lstsq(self.matrix, values)[0] * np.linalg.norm(self.matrix, axis=0)
        names = (
            self._terms[at][0]
            for at, part in zip(self.kept, parts, strict=True)
            if abs(part) > 1e-5
        )
        return tuple(dict.fromkeys(names))


def _within_span(rows: Rows, terms: Named) -> _Span:
    return _Span([(name, rows.deviations(values)) for name, values in terms], len(rows.v))


def _within_df(rows: Rows, span: _Span) -> int:
    return len(rows.v) - len(rows.counts) - len(span.kept)


def _variance(rows: Rows, span: _Span, weights: Array) -> float:
    """Of `weights` times v, in the fit of `span` with an intercept per site.

    Berths differ in scatter, so it is MacKinnon and White's HC3. That can come out too small with
    few rows, and then the ordinary one stands. It also stands for a row that is fitted exactly.
    """
    residuals = span.residuals(rows.deviations(rows.v))
    scatter = float(residuals @ residuals) / _within_df(rows, span)
    freedom = 1 - 1 / rows.counts[rows.sites] - (span.basis**2).sum(axis=1)
    squares = np.where(freedom > 1e-6, (residuals / np.maximum(freedom, 1e-6)) ** 2, scatter)
    return max(float(weights**2 @ squares), scatter * float(weights @ weights))


def within_effect(rows: Rows, condition: Array, others: Named) -> Effect | NoEffect:
    """With an intercept per site, a slope on size per kind of ship, and the other conditions."""
    terms = [*rows.size_terms, *others]
    allowed_for = _within_span(rows, terms)
    if _within_df(rows, allowed_for) <= LEAST_WITHIN_DF:
        return NoEffect()
    deviations = rows.deviations(condition)
    if allowed_for.holds(deviations):
        return NoEffect(allowed_for.names_behind(deviations))
    own = allowed_for.residuals(deviations)
    weights = own / (own @ own)
    whole = _within_span(rows, [*terms, ("", condition)])
    error = math.sqrt(_variance(rows, whole, weights))
    return Effect(float(weights @ rows.deviations(rows.v)), error, _within_df(rows, whole))


def _distinct(rows: Rows, terms: Named) -> Named:
    """Without those that only repeat earlier ones, as one condition in two units does."""
    whole = [*rows.kind_terms, *terms]
    return [whole[at] for at in _Span(whole, len(rows.v)).kept if at >= len(rows.kind_terms)]


def between_effect(
    rows: Rows, condition: Array, within: Named, between: Named
) -> Effect | NoEffect:
    """The sites' intercepts, unweighted, on the kind of ship and the sites' mean conditions.

    The intercepts are those of the fit on size and the `within` conditions. A term that this
    first fit cannot estimate joins the conditions of the berth.
    """
    terms = _distinct(rows, [*rows.size_terms, *within])
    first = _within_span(rows, terms)
    if _within_df(rows, first) < LEAST_WITHIN_DF:
        first = _within_span(rows, [])
    passed_on = [term for at, term in enumerate(terms) if at not in first.kept]
    of_sites = [
        (name, rows.means(values)) for name, values in (*rows.kind_terms, *passed_on, *between)
    ]
    second = _Span(of_sites, len(rows.counts))
    df = len(rows.counts) - len(second.kept) - 1
    if df < LEAST_BETWEEN_DF:
        return NoEffect()
    site_means = rows.means(condition)
    if second.holds(site_means):
        return NoEffect(second.names_behind(site_means - site_means.mean()))

    # Each site's share of the first fit is a weighted sum of the rows' v.
    term_means = np.array([rows.means(terms[at][1]) for at in first.kept]).reshape(
        -1, len(rows.counts)
    )
    slope_weights = np.linalg.pinv(first.matrix)
    intercepts = rows.means(rows.v) - (slope_weights @ rows.deviations(rows.v)) @ term_means
    own = second.residuals(site_means)
    weights = own / (own @ own)
    slope = float(weights @ intercepts)
    residuals = second.residuals(intercepts) - slope * own
    variance = float(residuals @ residuals) / df * float(weights @ weights)
    if first.kept:
        variance += _variance(rows, first, (term_means @ weights) @ slope_weights)
    return Effect(slope, math.sqrt(variance), df)


def holm(p_values: Mapping[int, float]) -> dict[int, float]:
    """Holm's p-values, which allow for the number of tests."""
    adjusted = {}
    highest = 0.0
    for rank, key in enumerate(sorted(p_values, key=p_values.__getitem__)):
        highest = max(highest, (len(p_values) - rank) * p_values[key])
        adjusted[key] = min(highest, 1.0)
    return adjusted
