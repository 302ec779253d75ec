"""The statistics against statsmodels, SciPy and closed forms."""

import math

import numpy as np
import pytest
import statsmodels.api as sm
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from scipy import optimize, stats

from berthing._stats import families, normal
from berthing._stats.calibrated_tests import calibrated_tests, expected_counts
from berthing._stats.intervals import intervals
from berthing._stats.likelihood import centred, fit_distribution
from berthing._stats.power_law import Sums, fit_power_law
from berthing._stats.published_tests import published_tests
from berthing._stats.scatter import FAMILIES, Scatter
from tests.support import survey

SCIPY = {
    "lognormal": lambda shape: stats.lognorm(shape),
    "normal": lambda shape: stats.norm(1, shape),
    "weibull": lambda shape: stats.weibull_min(shape),
    "gamma": lambda shape: stats.gamma(shape, scale=1 / shape),
}
EDGES = [0.5, 1, 1.5, 2]


def fit_of(ship_type):
    sizes, velocities, _ = survey(ship_type)
    return fit_power_law(Sums.of(np.log(sizes), np.log(velocities)))


@pytest.mark.parametrize("ship_type", ["cargo", "bulk", "ferry", "car_carrier"])
def test_fit_and_intervals_match_statsmodels(ship_type):
    sizes, velocities, _ = survey(ship_type)
    theirs, ours = (
        sm.OLS(np.log(velocities), sm.add_constant(np.log(sizes))).fit(),
        fit_of(ship_type),
    )
    assert [ours.ln_alpha, ours.beta, ours.xi**2, ours.r2] == approx(
        [*theirs.params, theirs.scale, theirs.rsquared]
    )
    found, limits = intervals(ours, 95), theirs.conf_int()
    assert [found["alpha_low"], found["alpha_high"]] == approx(np.exp(limits[0]))
    assert [found["beta_low"], found["beta_high"]] == approx(limits[1])
    assert found["beta_p_value"] == approx(theirs.pvalues[1])
    assert found["xi_high"] ** 2 == approx(theirs.ssr / stats.chi2.ppf(0.025, theirs.df_resid))


@pytest.mark.parametrize("df", [1, 2, 5, 28, 671, 60000])
@pytest.mark.parametrize("noncentrality", [-2, 0, 3, 40])
@pytest.mark.parametrize("probability", [0.05, 0.5, 0.95, 0.999])
def test_noncentral_t_matches_scipy(df, noncentrality, probability):
    expected = stats.nct.ppf(probability, df, noncentrality)
    assert normal.noncentral_t_quantile(probability, df, noncentrality) == approx(
        expected, 1e-6, 1e-7
    )


@given(st.integers(0, 10**6), st.integers(0, 27))
def test_a_summary_gives_back_the_full_fit_however_many_velocities_are_hidden(seed, shown):
    rng = np.random.default_rng(seed)
    x, v = rng.uniform(7, 12, 30), rng.normal(-3, 0.5, 30)
    full, known = fit_power_law(Sums.of(x, v)), Sums.of(x[:shown], v[:shown])
    block = Sums.from_summary(x, v.mean(), full.beta, full.xi) - known
    assert vars(block) == approx(vars(Sums.of(x[shown:], v[shown:])))
    assert vars(block.rescaled(2)) == approx(vars(Sums.of(x[shown:] + math.log(2), v[shown:])))


def test_no_scatter_gives_no_fit():
    assert fit_power_law(Sums.of(np.log([1e3, 2e3, 5e3]), np.log([0.05] * 3))) is None


@pytest.mark.parametrize("family", FAMILIES)
def test_scatter_matches_scipy(family):
    scatter, theirs = Scatter(family, 1.7), SCIPY[family](1.7)
    assert scatter.at(3) == approx(theirs.ppf(stats.norm.cdf(3)))
    assert scatter.cdf(1.3) == approx(theirs.cdf(1.3))
    assert [scatter.mean, scatter.variation] == approx(
        [theirs.mean(), theirs.std() / theirs.mean()]
    )
    assert families.median(family, np.array([1.7])) == approx(theirs.median())
    draws = families.draw(family, 1.7, (5000,), np.random.default_rng(0))
    assert stats.kstest(draws, theirs.cdf).pvalue > 0.01


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("ship_type", ["cargo", "bulk"])
def test_likelihood_fit_matches_scipy(family, ship_type):
    sizes, velocities, _ = survey(ship_type)
    x = centred(sizes, slope=True)

    def minus_log_likelihood(guess):
        scale = np.exp(guess[0] + guess[1] * x)
        return -(SCIPY[family](np.exp(guess[2])).logpdf(velocities / scale) - np.log(scale)).sum()

    theirs = optimize.minimize(minus_log_likelihood, [-3, 0, 0], method="Nelder-Mead", tol=1e-7)
    ours = fit_distribution(family, sizes, velocities, slope=True)
    assert [ours.beta, math.log(ours.shape), ours.aic] == approx(
        [*theirs.x[1:], 6 + 2 * theirs.fun], abs=1e-5
    )


def test_statistics_match_scipy_and_statsmodels():
    sizes, velocities, _ = survey("bulk")
    fit, rng = fit_of("bulk"), np.random.default_rng(0)
    normalised = velocities / (fit.alpha * sizes**fit.beta)
    standard = stats.zscore(np.log(normalised))
    x, resolution = centred(sizes, slope=True), np.full(138, 0.01)
    _, distance, anderson = calibrated_tests("lognormal", x, velocities, resolution, EDGES, 99, rng)
    assert distance.statistic == approx(stats.kstest(standard, "norm").statistic)
    assert anderson.statistic == approx(
        sm.stats.diagnostic.anderson_statistic(standard, stats.norm, fit=False, params=(0, 1))
    )
    assert distance.statistic > published_tests("lognormal", normalised, EDGES)[1].limit(5)


def test_rounding_accounts_for_most_of_bulks_misfit():
    sizes, velocities, _ = survey("bulk")

    def p_value(step):
        x, rng = centred(sizes, slope=True), np.random.default_rng(0)
        return calibrated_tests("lognormal", x, velocities, np.full(138, step), EDGES, 1999, rng)[
            2
        ].p_value

    assert p_value(1e-9) <= 0.001
    assert 0.01 < p_value(0.01) < 0.05


@pytest.mark.parametrize(
    ("counts", "log_sd", "expected"),
    [([12, 48, 37, 23, 8], 0.518, 4.38), ([4, 35, 19, 9, 4], 0.415, 1.53)],
)
def test_exact_bins_undo_the_notes_rejections(counts, log_sd, expected):
    exact = expected_counts("lognormal", sum(counts), np.array(EDGES), np.array([log_sd]))[0]
    assert stats.chisquare(counts, exact).statistic == approx(expected, abs=0.02)


@pytest.mark.parametrize("family", FAMILIES)
def test_a_tiny_coarse_sample_still_gets_p_values(family):
    sizes, values = np.geomspace(5e3, 5e4, 8), np.array([0.01] * 7 + [0.02])
    x, rng = centred(sizes, slope=True), np.random.default_rng(0)
    chi_square, *others = calibrated_tests(family, x, values, np.full(8, 0.01), EDGES, 199, rng)
    assert math.isnan(chi_square.p_value)
    assert all(0 < test.p_value <= 1 for test in others)
