"""Note 864's tests beside the calibrated ones, and where their verdicts differ."""

import math
import os
import zlib
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor

import numpy as np

from berthing._config.params import Bins, Tests
from berthing._language.text import say
from berthing._model.groups import Group, fitted_on_rows
from berthing._stats.calibrated_tests import CalibratedTest, calibrated_tests
from berthing._stats.likelihood import centred
from berthing._stats.published_tests import PublishedTest, published_tests
from berthing._stats.scatter import FAMILIES
from berthing._tables.declare import column, optional, result
from berthing._tables.results import Results

PUBLISHED_FAMILIES = ("lognormal", "normal")
# What the calibrated test does that the published one does not.
_REMEDIES = {
    "chi_square": "exact_bins",
    "kolmogorov_smirnov": "fitted_parameters",
    "anderson_darling": "rounding_and_refit",
}
_REMEDY_WORDS = {
    "exact_bins": say("Exact bin probabilities; small bins merged; fitted parameters allowed for"),
    "fitted_parameters": say("Two-sided D; allows for fitted parameters and rounding"),
    "rounding_and_refit": say("Allows for rounded velocities and the fitted slope"),
}


@result("fit_tests", say("All statistics and p-values"))
class FitTest:
    group: str
    distribution: str
    test: str
    method: str = column(say("Method of the test"), "code")
    n: int
    statistic: float | None = optional(say("Statistic"), 3)
    p_value: float | None = optional(say("p"), "probability")
    draws: int | None = optional(say("Bootstrap samples"), "count")


@result("verdicts", say("All verdicts"))
class Verdict:
    group: str
    distribution: str
    test: str
    significance: float = column(say("Significance level"), "significant", unit="%")
    limit: float | None = optional(say("Critical value in Note 864"), 3)
    published: str = column(say("Note 864's test"), "code")
    calibrated: str = column(say("Calibrated test"), "code")
    why_it_differs: str | None = optional(
        say("What the calibrated test changes"), "code", codes=_REMEDY_WORDS
    )


def _calibrated(
    bins: Bins, settings: Tests, group: Group, slope: bool, family: str
) -> list[CalibratedTest]:
    # Seeded by name, so that a change to one group never moves another's p-values.
    rng = np.random.default_rng([settings.seed, zlib.crc32(f"{group.name} {family}".encode())])
    rows = np.arange(len(group.rows))
    if len(rows) > settings.max_rows:
        rows = rng.choice(rows, settings.max_rows, replace=False)
    x = centred(group.sizes[rows], slope=slope)
    resolution = group.rows["resolution_m_s"].to_numpy()
    edges = bins.edges_of(group.name)
    return calibrated_tests(
        family, x, group.velocities[rows], resolution[rows], edges, settings.draws, rng
    )


def _verdict(p_value: float, rejected: bool) -> str:
    return "not_testable" if math.isnan(p_value) else "rejected" if rejected else "accepted"


def _test_row(
    group: Group, family: str, found: PublishedTest | CalibratedTest, draws: int | None
) -> FitTest:
    return FitTest(
        group=group.name,
        distribution=family,
        test=found.test,
        method="calibrated" if draws else "published",
        n=found.n,
        statistic=found.statistic,
        p_value=found.p_value,
        draws=draws,
    )


def _verdict_row(
    group: Group, family: str, old: PublishedTest, new: CalibratedTest, level: float
) -> Verdict:
    before = _verdict(old.p_value, old.rejects(level))
    after = _verdict(new.p_value, new.p_value <= level / 100)
    differs = {before, after} == {"accepted", "rejected"}
    return Verdict(
        group=group.name,
        distribution=family,
        test=old.test,
        significance=level,
        limit=old.limit(level),
        published=before,
        calibrated=after,
        why_it_differs=_REMEDIES[old.test] if differs else None,
    )


def fit_tests(groups: Sequence[Group], bins: Bins, settings: Tests) -> Results:
    cases = [
        (group, fit.has_slope, family)
        for group, fit in fitted_on_rows(groups)
        if fit.n >= settings.min_rows
        for family in FAMILIES
    ]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(pool.map(lambda case: _calibrated(bins, settings, *case), cases))

    tests: list[FitTest] = []
    verdicts: list[Verdict] = []
    for (group, _, family), calibrated in zip(cases, results, strict=True):
        published = []
        if family in PUBLISHED_FAMILIES:
            published = published_tests(family, group.normalised, bins.edges_of(group.name))
        tests += [_test_row(group, family, one, None) for one in published]
        tests += [_test_row(group, family, one, settings.draws) for one in calibrated]
        verdicts += [
            _verdict_row(group, family, old, new, level)
            for old, new in zip(published, calibrated, strict=False)
            for level in settings.significance_levels
        ]
    return {FitTest: tests, Verdict: verdicts}
