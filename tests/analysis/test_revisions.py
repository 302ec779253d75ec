"""Selections and candidates in params.yaml, and the effects of conditions."""

import sys

import numpy as np
import pandas as pd
import pytest
import statsmodels.formula.api as smf
from pytest import approx

import berthing
from berthing._analysis.conditions import condition_effects
from berthing._config.selection import Selection
from berthing._dataset.selection import select
from berthing._model.groups import groups_of
from berthing._stats.within_sites import within_effect
from berthing._tables.results import read_table
from tests.support import edit, result, run

CANDIDATES = {
    "large": {"min_dwt": 30000},
    "近年": {"from_year": 2000, "exclude_berths": ["F-8"]},
    "=old": {"to_year": 1999},
    "none": {"instruments": ["radar"]},
}


def refit(study):
    return "".join(
        run(study, sys.executable, "-m", f"stages.{stage}")
        for stage in ("convert_tonnage", "regress")
    )


def test_a_rebuild_and_its_candidates_equal_fits_in_memory(study, built):
    edit(study / "params.yaml", "\nfits:", f"\ncandidates: {CANDIDATES}\nfits:")
    edit(study / "params.yaml", "  include_read_from_graph: true", "  min_dwt: 5000")
    assert "A summary cannot be split" in refit(study)
    table = read_table("candidates", study).dropna(subset="size")
    assert set(table["candidate"]) == {"main", "large", "近年", "=old"}
    for (name, group), rows in table.groupby(["candidate", "group"]):
        found = berthing.fit(group, study=built, **{"min_dwt": 5000} | CANDIDATES.get(name, {}))
        assert (found.n, found.n_sites) == tuple(rows[["n", "n_sites"]].iloc[0])
        assert found.velocity(rows["size"]) == approx(rows["velocity_m_s"].to_numpy(), rel=1e-5)
        assert found.upper_bound(rows["size"]) == approx(
            rows["upper_bound_m_s"].to_numpy(), rel=1e-4
        )
    main = result(study, "regressions").set_index("group").loc["container"]
    assert main["beta"] == approx(
        berthing.fit("container", study=built, min_dwt=5000).beta, rel=1e-5
    )
    about = result(study, "candidate_selections").set_index("candidate")
    assert (about["n"]["none"], about["n_dropped_from_summary"]["large"]) == (0, 7)


@pytest.mark.parametrize(
    ("candidates", "words"),
    [
        ("{a: {instruments: [lazer]}}", ["candidates.a.instruments", "laser range finder"]),
        ("{main: {}}", ["Rename"]),
        ("{a: {from: 2000}}", ["candidates.a.from"]),
    ],
)
def test_a_faulty_candidate_is_named(study, candidates, words):
    edit(study / "params.yaml", "\nfits:", f"\ncandidates: {candidates}\nfits:")
    output = run(study, sys.executable, "-m", "stages.convert_tonnage", status=1)
    assert all(word in output for word in words)


def test_rows_without_a_year_are_counted(built):
    rows = berthing.measurements(built).dropna(subset="velocity_m_s")
    rows.loc[rows["campaign"] == "yamase-2014", "year"] = None
    assert select(rows, [], Selection(from_year=2000)).undated == {"container": 98}


@pytest.mark.parametrize(
    ("wanted", "n"), [({}, 71), ({"ferry": "normal"}, 12), ({"ferry": "both"}, 83)]
)
def test_a_type_mixes_directions_only_by_choice(built, params, wanted, n):
    rows = berthing.measurements(built).dropna(subset="velocity_m_s")
    sideways = rows.query("ship_type == 'ferry'").head(12).assign(direction="normal")
    groups = groups_of(
        pd.concat([rows, sideways], ignore_index=True),
        [],
        params,
        Selection(type_directions=wanted),
        only="ferry",
    )
    assert [len(group.rows) for group in groups] == [n, len(rows) + 12]


def test_the_angle_agrees_with_statsmodels(built):
    rows = berthing.measurements(built).dropna(subset="angle_deg")
    rows = rows[rows.groupby("berth")["angle_deg"].transform("nunique") > 1]
    expected = smf.ols("np.log(velocity_m_s) ~ C(berth) + np.log(dwt) + angle_deg", rows).fit(
        cov_type="HC3", use_t=True
    )
    slopes = [expected.params["angle_deg"], *expected.conf_int().loc["angle_deg"]]
    found = result(built, "conditions").set_index("condition")
    angle = found.loc["angle_deg"]
    assert list(angle[["effect_percent", "effect_low_percent", "effect_high_percent"]]) == approx(
        100 * np.expm1(slopes), rel=1e-5
    )
    assert (angle["n"], angle["finding"], found["finding"]["tugs"]) == (
        29,
        "no_clear_effect",
        "not_recorded",
    )


def made_up(count, seed):
    """Windy berths are slow ones, so only a comparison within berths finds the true effects."""
    random = np.random.default_rng(seed)
    site = random.integers(0, 6, count)
    rows = pd.DataFrame(
        {
            "site": site,
            "ship_type": "bulk",
            "direction": "normal",
            "wave_height_m": site / 10,
            "angle_deg": np.nan,
            "dwt": np.exp(random.normal(11, 0.5, count)),
            "wind_m_s": 2 * site + random.uniform(0, 6, count),
            "tugs": random.integers(0, 4, count),
        }
    )
    rows["loading"] = pd.Series(random.choice(["満載", "Laden", "バラスト"], count), dtype="str")
    effects = 0.05 * rows["wind_m_s"] - 0.2 * rows["tugs"] + 0.3 * (rows["loading"] == "バラスト")
    return rows.assign(
        velocity_m_s=rows["dwt"] ** -0.3
        * np.exp(effects - 0.3 * site + random.normal(0, 0.3, count))
    )


def test_known_effects_are_found():
    found = {row.condition: row for row in condition_effects(made_up(2000, 1), 95)}
    for name, slope in (("wind_m_s", 0.05), ("tugs", -0.2), ("loading", 0.3)):
        assert (
            found[name].effect_low_percent < 100 * np.expm1(slope) < found[name].effect_high_percent
        )
    assert [row.finding for row in found.values()] == [
        "not_recorded",
        "slower",
        "faster",
        "does_not_vary",
        "faster",
    ]
    assert (found["loading"].level, found["loading"].reference_level) == ("ballast", "full")
    assert {row.effect_percent for row in condition_effects(made_up(14, 2), 95)} == {None}


def test_the_interval_holds_on_the_real_angles_with_unequal_scatter(built):
    rows = berthing.measurements(built).query("berth in ['A-1', 'A-2', 'I-11', 'J-12']")
    sites, x, angle = (
        pd.factorize(rows["berth"])[0],
        np.log(rows["dwt"].to_numpy()),
        rows["angle_deg"].to_numpy(),
    )
    random, held = np.random.default_rng(864), 0
    for _ in range(1500):
        scatter = 0.45 * np.exp(random.normal(0, 0.4, 4))[sites]
        v = 0.04 * angle - 0.3 * x + random.normal(0, 0.3, 4)[sites] + random.normal(0, scatter)
        low, high = within_effect(
            sites, x, angle, np.log(np.maximum(np.round(6 * np.exp(v - v.mean()), 1), 0.1))
        ).limits(95)
        held += low < 0.04 < high
    assert held / 1500 >= 0.935
