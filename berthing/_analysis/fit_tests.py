"""Note 864's tests beside the calibrated ones, and where their verdicts differ."""

import math
import os
import zlib
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor

import numpy as np

from berthing._config.params import Bins, Tests
from berthing._model.groups import Group, fitted_on_rows
from berthing._stats.calibrated_tests import CalibratedTest, calibrated_tests
from berthing._stats.likelihood import centred
from berthing._stats.published_tests import published_tests
from berthing._stats.scatter import FAMILIES
from berthing._tables.distributions import FitTest, Verdict
from berthing._tables.results import Results

PUBLISHED_FAMILIES = ("lognormal", "normal")
# What the calibrated test does that the published one does not.
_REMEDIES = {
    "chi_square": "exact_bins",
    "kolmogorov_smirnov": "fitted_parameters",
    "anderson_darling": "rounding_and_refit",
}


def _calibrated(
    bins: Bins, settings: Tests, group: Group, slope: bool, family: str
) -> list[CalibratedTest]:
    # Seeded by name, so that a change to one group never moves another's p-values.
    rng = np.random.default_rng([settings.seed, zlib.crc32(f"{group.name} {family}".encode())])
    rows = np.arange(len(group.rows))
    if len(rows) > settings.max_rows:
        rows = rng.choice(rows, settings.max_rows, replace=False)
    x, resolution = centred(group.sizes[rows], slope=slope), group.rows["resolution_m_s"].to_numpy()
    edges = bins.edges_of(group.name)
    return calibrated_tests(
        family, x, group.velocities[rows], resolution[rows], edges, settings.draws, rng
    )


def _verdict(p_value: float, rejected: bool) -> str:
    return "not_testable" if math.isnan(p_value) else "rejected" if rejected else "accepted"


def fit_tests(groups: Sequence[Group], bins: Bins, settings: Tests) -> Results:
    cases = [
        (group, fit.has_slope, family)
        for group, fit in fitted_on_rows(groups)
        if fit.n >= settings.min_rows
        for family in FAMILIES
    ]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(pool.map(lambda case: _calibrated(bins, settings, *case), cases))

    tests, verdicts = [], []
    for (group, _, family), calibrated in zip(cases, results, strict=True):
        published = []
        if family in PUBLISHED_FAMILIES:
            published = published_tests(family, group.normalised, bins.edges_of(group.name))
        for method, found, draws in (
            ("published", published, None),
            ("calibrated", calibrated, settings.draws),
        ):
            tests += [
                FitTest(
                    group=group.name,
                    distribution=family,
                    test=one.test,
                    method=method,
                    n=one.n,
                    statistic=one.statistic,
                    p_value=one.p_value,
                    draws=draws,
                )
                for one in found
            ]
        for old, new in zip(published, calibrated, strict=False):
            for level in settings.significance_levels:
                before = _verdict(old.p_value, old.rejects(level))
                after = _verdict(new.p_value, new.p_value <= level / 100)
                differs = {before, after} == {"accepted", "rejected"}
                verdicts.append(
                    Verdict(
                        group=group.name,
                        distribution=family,
                        test=old.test,
                        significance=level,
                        limit=old.limit(level),
                        published=before,
                        calibrated=after,
                        why_it_differs=_REMEDIES[old.test] if differs else None,
                    )
                )
    return {FitTest: tests, Verdict: verdicts}
