"""The model of berths and its bounds, against statsmodels, SciPy and simulated surveys."""

import math

import numpy as np
import pytest
import statsmodels.api as sm
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from scipy import optimize, special, stats

from benchmarks.calibration import INDEPENDENT, NOT_PROMISED, Case, holds_percent, simulate
from benchmarks.surveys import World, real_study
from berthing._stats.berths import Berths
from berthing._stats.incomplete_beta import incomplete_beta
from berthing._stats.power_law import Sums
from berthing._stats.sites import Site, Sites
from tests.support import result, survey


def bulk(rows=slice(None)):
    sizes, velocities, berths = survey("bulk")
    return np.log(sizes)[rows], np.log(velocities)[rows], berths.to_numpy(str)[rows]


def sites_of(x, v, names):
    each = [Site.of(Sums.of(x[names == name], v[names == name])) for name in np.unique(names)]
    return Sites(each, slope=True)


@given(st.floats(0.5, 3000), st.floats(0.5, 300))
def test_incomplete_beta_matches_scipy(a, b):
    x = np.append(np.linspace(0, 1, 41), a / (a + b))
    assert incomplete_beta(x, a, b) == approx(special.betainc(a, b, x), abs=1e-9)


def test_reml_matches_statsmodels():
    x, v, names = bulk()
    theirs, ours = (
        sm.MixedLM(v, sm.add_constant(x), names).fit(),
        Berths(sites_of(x, v, names)).line,
    )
    assert [ours.at(0), ours.beta] == approx(theirs.fe_params, abs=1e-3)
    assert [ours.between_sd**2, ours.within_sd**2] == approx(
        [theirs.cov_re[0, 0], theirs.scale], 2e-3
    )


def pivot_from_rows(x, v, names, size, coverage):
    """The same definition by other means: whole matrices, equal weights, and SciPy's t and F."""
    n, indicators = len(v), (names[:, None] == np.unique(names)).astype(float)
    within = sm.OLS(v, np.column_stack([indicators, x])).fit()
    between_df, at = n - 2 - within.df_resid, np.array([1, math.log(size)])
    spread, axes = np.linalg.eigh(indicators @ indicators.T)
    design, response = axes.T @ sm.add_constant(x), axes.T @ v

    def gls(ratio):
        weights = 1 / (1 + ratio**2 * spread)
        inverse = np.linalg.inv(design.T * weights @ design)
        line = inverse @ (design.T * weights @ response)
        return weights @ (response - design @ line) ** 2, at @ line, math.sqrt(at @ inverse @ at)

    def ratio_at(f):
        residual = within.ssr + f * between_df * within.scale
        return (
            optimize.brentq(lambda r: gls(r)[0] - residual, 0, 1e4) if gls(0)[0] > residual else 0
        )

    wald = stats.f.ppf((np.arange(500) + 0.5) / 500, between_df, within.df_resid)
    ratios = np.array([ratio_at(f) for f in wald])
    residual, middle, root = np.array([gls(ratio) for ratio in ratios]).T
    shift = stats.norm.ppf(coverage / 100) * np.hypot(1, ratios) / root

    def surplus(u):
        t = (u - middle) / (root * np.sqrt(residual / (n - 2)))
        return np.nan_to_num(stats.nct.cdf(t, n - 2, shift)).mean() - 0.95

    return math.exp(optimize.brentq(surplus, -4, 3))


# The pivot has one way for few rows and another for many.
@pytest.mark.parametrize("rows", [slice(None), slice(None, None, 4)])
@pytest.mark.parametrize(("size", "coverage"), [(150_000, 95), (10_000, 50), (300_000, 99)])
def test_the_pivot_matches_one_computed_from_the_rows(rows, size, coverage):
    ours = Berths(sites_of(*bulk(rows))).upper_bound(size, coverage, 95)
    assert ours == approx(pivot_from_rows(*bulk(rows), size, coverage), rel=0.005)


def test_the_checked_weibull_bound(cli, in_built):
    found = cli("velocity --ship-type bulk --dwt 150000 --distribution weibull")
    assert found["upper_bound_m_s"] == approx(0.256, rel=0.01)


@pytest.mark.parametrize(
    ("line", "words", "said"),
    [
        ("cargo --dwt 15000", "can be too low", True),
        ("cargo --dwt 15000 --distribution normal", "Use the lognormal's bound", True),
        ("bulk --dwt 150000 --distribution normal", "too low", False),
        ("bulk --dwt 150000 --coverage 99", "holds less often", True),
        ("bulk --dwt 150000 --coverage 99 --berth F-8", "holds less often", False),
        ("bulk --dwt 150000", "holds less often", False),
    ],
)
def test_a_bound_that_falls_short_in_simulation_says_so(cli, in_built, line, words, said):
    assert (words in " ".join(cli(f"velocity --ship-type {line}")["warnings"])) == said


def test_a_berth_too_slow_for_whole_cm_s_says_so(cli, in_built, tmp_path):
    for speeds, said in (((1, 1, 2, 1, 3, 2), True), ((3, 2, 5, 4, 3, 6), False)):
        rows = [f"{150_000 + row},{speed}" for row, speed in enumerate(speeds)]
        (tmp_path / "own.csv").write_text("\n".join(["dwt,velocity_cm_s", *rows]), encoding="utf-8")
        found = cli("assess --ship-type bulk --dwt 150000", tmp_path / "own.csv")
        assert ("rounding hides" in " ".join(found["warnings"])) == said


def test_sites_that_show_no_scatter_give_no_bound():
    single_rows = [Site(1, x, -3 + x % 2) for x in (9, 10, 11, 12)]
    assert Berths(Sites(single_rows, slope=True)).upper_bound(30_000, 95, 95) is None


def test_bounds_hold_in_surveys_in_which_the_independent_one_fails():
    """The benchmark has enough surveys to tell 93.5% from 95%. These tell 88% from it."""
    ratios = simulate(World(1), 120)
    held = {case: holds_percent(found) for case, found in ratios.items()}
    assert {case.of for case in held if case.kind == INDEPENDENT} == set(real_study()[1].groups)
    assert min(share for case, share in held.items() if case.kind not in NOT_PROMISED) > 88
    # The prototype's rates, within three standard errors.
    for name, checked in (("container", 68), ("bulk", 61), ("all", 59)):
        assert held[Case(INDEPENDENT, name, 95, "typical")] == approx(checked, abs=13)


def test_a_left_out_berth_is_held_against_the_other_berths_curve(built):
    (x, v, names), table = bulk(), result(built, "berth_predictions").query("group == 'bulk'")
    assert set(table["berth"]) == {"B-4", "C-5", "E-7", "F-8"}
    for row in table.itertuples():
        own = names == row.berth
        fit = sm.OLS(v[~own], sm.add_constant(x[~own])).fit()
        limit = fit.params[0] + fit.params[1] * x[own] + stats.norm.ppf(0.95) * math.sqrt(fit.scale)
        assert row.pooled_exceeded_percent == approx(100 * (v[own] > limit).mean(), abs=1e-3)


def test_ten_own_rows_predict_a_fast_berth_better_than_the_other_berths(built):
    table = result(built, "berth_predictions").query("own_rows == 10").set_index("berth")
    assert (table.loc[["J2", "E-7"], "pooled_exceeded_percent"] > 19).all()
    # The prototype's worst berth had 4.3%. A mean of 200 draws is good to about 0.3 points.
    assert table.query("n > 20")["own_exceeded_percent"].max() == approx(4.3, abs=0.9)
