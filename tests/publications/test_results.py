"""The pipeline's results against the publications and independently computed figures."""

import json

import numpy as np
import openpyxl
import pandas as pd
import pytest
import statsmodels.formula.api as smf
from frictionless import validate
from pytest import approx

from berthing._config.records import read_yaml
from berthing._publications import note864
from berthing._publications.ledger import Ledger, key_of, load_reasons, reproduction
from berthing._publications.note864_distributions import compare_distributions
from berthing._publications.note864_rows import note864_groups, note864_rows, note864_settings
from tests.support import ROOT, result

UNKNOWN_CAUSE = {
    *(f"nagao2003 | Table 4 | 15000 DWT {p}% | fender_energy_kn_m" for p in (75, 90, 95)),
    "nagao2003 | Table 9 | container | calibrated_target_beta",
}


def test_the_all_type_fit_is_the_published_one(built):
    fit = result(built, "regressions").set_index("group").loc["all"]
    assert (fit["n"], fit["n_from_summary"]) == (673, 124)
    assert list(fit[["beta", "alpha", "xi", "r2"]]) == approx(
        [-0.102, 0.149, 0.594, 0.064], abs=5e-4
    )


def test_the_raw_campaigns_are_appendix_a(built):
    tables = [
        pd.read_csv(f, dtype=str).assign(campaign=f.parent.name)
        for f in built.glob("data/raw/*/*.csv")
    ]
    appendix = pd.read_csv(built / "data/published/note864/appendix_a.csv", dtype=str)
    assert len(pd.concat(tables).merge(appendix)) == len(appendix) == sum(map(len, tables))


def test_only_the_named_differences_are_unexplained(built):
    rows = result(built, "reproduction")
    rows.index = [key_of(row) for row in rows.to_dict("records")]
    assert rows.index.is_unique
    assert set(rows.index[rows["status"] == "unexplained"]) == UNKNOWN_CAUSE
    recorded = {key for reason in load_reasons(built).values() for key in reason.differences}
    assert recorded == set(rows.index[rows["status"].isin(["explained", "unexplained"])])
    assert rows["reason"][rows["status"] != "reproduced"].notna().all()
    assert rows["status"]["note864 | Appendix B | container | beta"] == "by_construction"


def test_a_known_difference_that_moves_is_unexplained_again(built):
    for computed, status in ((-0.258809, "explained"), (-0.25, "unexplained")):
        ledger = Ledger("note864")
        ledger.compare(("Appendix B", "cargo", "beta"), "-0.260", computed)
        assert reproduction([ledger], load_reasons(built))["status"][0] == status


def recomputed(rows):
    settings, ledger = note864_settings(), Ledger("note864")
    groups = note864_groups(rows, settings)
    for group in groups.values():
        note864._appendix_b(ledger, group, settings.coverages)
    compare_distributions(ledger, groups)
    return pd.DataFrame(ledger.rows, index=[key_of(row) for row in ledger.rows])


def test_bulk_row_115_accounts_for_the_bulk_differences(in_built):
    rows, keys = note864_rows(note864_settings()), list(load_reasons()["bulk_size"].differences)
    rows.loc[(rows["ship_type"] == "bulk") & (rows["no"] == 115), "dwt"] -= 2000
    assert set(recomputed(rows)["status"][keys]) == {"reproduced"}


@pytest.mark.slow
def test_rounding_accounts_for_the_differences_that_are_put_down_to_it(in_built, monkeypatch):
    base, reasons, rng = note864_rows(note864_settings()), load_reasons(), np.random.default_rng(0)
    codes = ("unrounded_velocities", "unrounded_sizes", "rounded_summary")
    keys = [key for code in codes for key in reasons[code].differences]
    graphs = base["campaign"].eq("moriya-1991") & base["ship_type"].ne("container")
    summaries = {"container": [-2.804, -0.280, 0.556], "tanker": [-2.867, -0.616, 0.602]}
    monkeypatch.setattr(
        "berthing._publications.note864_rows.printed_summary",
        lambda name: summaries[name] + rng.uniform(-5e-4, 5e-4, 3),
    )
    runs = []
    for _ in range(80):
        rows = base.copy()
        rows["velocity_m_s"] += rng.uniform(-5e-4, 5e-4, 673) * (
            graphs | base["ship_type"].eq("lng")
        )
        rows["gt"] += rng.uniform(-0.5, 0.5, 673) * base["ship_type"].eq("ferry")
        runs.append(recomputed(rows).loc[keys])
    values, first = pd.concat([run["computed"] for run in runs], axis=1), runs[0]
    spanned = first["published"].between(
        values.min(axis=1) - first["tolerance"], values.max(axis=1) + first["tolerance"]
    )
    assert spanned.all(), list(spanned.index[~spanned])


def test_the_corrected_band_edge_gives_table_20(built):
    bands = result(built, "size_bands").query("group == 'bulk'")
    assert list(bands["n"]) == [71, 67]
    assert list(bands["ln_sd"]) == approx([0.675, 0.734], abs=1e-3)


def test_checked_figures_beyond_the_note(built):
    aic = result(built, "distributions").query("group == 'bulk'").set_index("distribution")["aic"]
    assert list(aic[["lognormal", "weibull", "gamma"]]) == approx(
        [-577.32, -583.76, -584.93], abs=0.005
    )
    slopes = result(built, "regressions").set_index("group")["beta_p_value"]
    assert list(slopes[["bulk", "ferry", "car_carrier"]]) == approx([0.68, 0.38, 0.49], abs=0.005)
    held = (
        result(built, "holdout").query("group == 'bulk' and coverage == 95").set_index("left_out")
    )
    assert held.loc[["E-7", "F-8"], ["exceeded", "n"]].to_numpy().tolist() == [[6, 28], [0, 93]]
    tests = result(built, "fit_tests").query(
        "distribution == 'lognormal' and method == 'calibrated'"
    )
    p_values = tests.query("test == 'anderson_darling'").set_index("group")["p_value"]
    assert list(p_values[["ferry", "cargo"]]) == approx(
        [0.43, 0.14], abs=0.035
    )  # 3 standard errors


def test_note170_matches_the_reference_values(built):
    ours, theirs = (
        result(built, "note170_energy"),
        pd.read_csv(ROOT / "tests/reference/energy_check.csv"),
    )
    for column in ("ship_only_energy_tf_m", "standard_energy_tf_m", "reference_energy_tf_m"):
        assert list(ours[column]) == approx(list(theirs[column]), abs=1.1e-4)
    links, theirs = (
        result(built, "note170_links"),
        pd.read_csv(ROOT / "tests/reference/vs_note864.csv"),
    )
    assert links["record_id"].equals(theirs["record_id"])
    assert list(links["link"] == "match") == list(theirs["status"] == "match")


def test_pari_alphas_match_the_reference_values(built):
    ours = result(built, "reproduction").query("source == 'pari2021' and cause == 'rounded_inputs'")
    theirs = pd.read_csv(ROOT / "tests/reference/alpha_check.csv").dropna(subset="alpha_printed")
    assert list(ours["computed"]) == approx(list(theirs["alpha_computed"]), rel=5e-4, abs=5e-5)


def test_the_pier_tables_are_as_consistent_as_the_report_says(built):
    off = result(built, "pier_displacements").query("abs(stiffness_difference_percent) > 0.7")
    assert list(off["ship_name"]) == ["EAGLE UNION"] * 2
    periods = result(built, "pier_periods")
    rigid = periods.query("inverse_beta_case == 'none'")
    assert list(rigid["period_s"]) == approx(list(rigid["computed_period_s"]), abs=1e-3)
    second = periods.query("inverse_beta_case == 'case2_shear_wave_velocity'")
    assert list(second["period_with_double_k_h_s"]) == approx(
        list(second["computed_period_s"]), rel=0.004
    )


def test_changed_parameters_reach_tables_figures_and_report(built, altered):
    fits = result(altered, "regressions").set_index("group")
    assert list(fits.loc["tanker", ["n", "n_from_summary"]]) == [20, 0]
    assert list(fits["fit"][["roro", "lpg", "passenger"]]) == ["no_slope", "none", "none"]
    curve = result(altered, "coverage").query("group == 'bulk' and coverage == 97.5")
    assert curve["alpha"].item() == approx(
        fits["alpha"]["bulk"] * np.exp(1.959964 * fits["xi"]["bulk"]), 1e-5
    )
    for file in ("reports/figures/velocity_curves.svg", "reports/index.html"):
        assert "97.5%" in (altered / file).read_text(encoding="utf-8")
    assert "otani" not in (altered / "data/processed/measurements.csv").read_text(encoding="utf-8")
    assert result(altered, "reproduction").equals(result(built, "reproduction"))
    assert "Warning" not in (altered / "repro.log").read_text(
        encoding="utf-8"
    )  # such as a missing glyph


@pytest.mark.parametrize("name", ["built", pytest.param("altered", marks=pytest.mark.slow)])
def test_frictionless_accepts_the_data_package(name, request, monkeypatch):
    monkeypatch.chdir(request.getfixturevalue(name) / "data/processed")
    report = validate("datapackage.json")
    assert report.valid, report.flatten(["message"])


def test_formulas_stay_text_in_the_exports(altered):
    book = openpyxl.load_workbook(altered / "data/processed/measurements.xlsx")
    assert {cell.data_type for cell in book["measurements"]["D"] if cell.value == "=1+1"} == {"s"}
    assert [cell.value for cell in book["dictionary"]["A"][1:]] == [
        cell.value for cell in book["measurements"][1]
    ]
    lpg = (
        pd.read_csv(altered / "data/processed/measurements.csv").query("ship_type == 'lpg'").iloc[0]
    )
    assert (lpg["berth"], json.loads(lpg["extra"])) == ("'=1+1", {"remark": "=A1"})
    assert any(
        "injected" in source["title"]
        for source in read_yaml(altered / "CITATION.cff")["references"]
    )


def test_depth_is_also_judged_beside_size(built):
    cargo = result(built, "note170_cargo")
    formula = "np.log(velocity_cm_s) ~ np.log(depth_draft_ratio) + np.log(displacement_t)"
    expected = smf.ols(formula, cargo).fit()
    found = result(built, "note170_findings").set_index("claim").loc["faster_in_deeper_water"]
    assert [found["adjusted_slope"], found["adjusted_error"]] == pytest.approx(
        [expected.params.iloc[1], expected.bse.iloc[1]], rel=1e-5
    )
    assert (found["holds"], found["holds_adjusted"]) == (True, False)


def test_the_dictionary_explains_every_column(built):
    dictionary = pd.read_csv(built / "reports/dictionary.csv")
    assert dictionary[["meaning", "meaning_ja", "table_meaning"]].notna().all(axis=None)
    listed = dictionary.groupby("table")["column"].agg(list).to_dict()
    tables = (built / "reports/tables").glob("*.csv")
    assert listed == {file.stem: list(pd.read_csv(file, nrows=0)) for file in tables}
