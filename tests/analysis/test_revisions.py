"""Selections and candidates in params.yaml."""

import io
import json
import shutil
import sys

import numpy as np
import openpyxl
import pandas as pd
import pytest
from pytest import approx
from scipy import stats

import berthing
from berthing._config.selection import Selection
from berthing._dataset.selection import select
from berthing._model.groups import groups_of
from berthing._model.loading import load_model
from berthing._model.proposal import proposal
from berthing._model.stored import model_from_json
from berthing._report.content.candidates import of_each
from berthing._report.content.inputs import load_inputs
from berthing._report.workbooks.committee import committee_workbooks
from berthing._tables.results import read_table
from tests.support import edit, result, run

CANDIDATES = {
    "large": {"min_dwt": 30000},
    "近年": {"from_year": 2000, "exclude_berths": ["F-8"]},
    "=old": {"to_year": 1999},
    "none": {"instruments": ["radar"]},
}
PROPOSALS = {
    "table": {
        "steps": {
            "container": {10000: 0.2, 200000: 0.12, 50000: 0.15},
            "ferry": {9000: 0.15},
            "roro": {20000: 0.15},
        }
    },
    "strict": {"coverage": 99},
    "recent": {"from_year": 2000},
    "exposed": {"where": {"exposure": "exposed"}},
    "windy": {"where": {"wind_m_s": {"min": 10}}},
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
        ("{a: {steps: {bulk: {50000: 15}}}}", ["candidates.a.steps.bulk.50000", "in m/s"]),
        ("{a: {steps: {blk: {50000: 0.15}}}}", ["candidates.a.steps", "Did you mean bulk"]),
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


@pytest.fixture(scope="module")
def proposed(built, tmp_path_factory):
    """The fits of a study with proposals, sideways ferries, and two exposed container berths."""
    study = shutil.copytree(built, tmp_path_factory.mktemp("proposed") / "study")
    edit(study / "params.yaml", "\nfits:", f"\ncandidates: {PROPOSALS}\nfits:")
    rows = pd.read_parquet(study / "data/interim/recorded.parquet")
    rows.loc[rows["berth"].isin(["J1", "J2"]), "exposure"] = "exposed"
    sideways = rows.query("ship_type == 'ferry'").head(20)
    sideways = sideways.assign(
        direction="unknown", year=2025, velocity_m_s=2 * sideways["velocity_m_s"]
    )
    pd.concat([rows, sideways], ignore_index=True).to_parquet(
        study / "data/interim/recorded.parquet"
    )
    (study / "refit.log").write_text(refit(study), encoding="utf-8")
    return study


def of(study, candidate, group):
    table = read_table("candidates", study)
    return table.query("candidate == @candidate and group == @group").set_index("size")


@pytest.mark.slow
def test_a_stepped_table_has_its_coverage_and_its_cost(proposed, built):
    steps = of(proposed, "table", "container")
    main = of(proposed, "main", "container")
    assert list(steps["velocity_m_s"][[10_000, 20_000, 50_000, 200_000]]) == [0.2, 0.15, 0.15, 0.12]
    assert round(steps["coverage"][50_000], 1) == 97.2
    assert np.isnan(steps["coverage"][200_000])  # no ship so large was measured
    designed = berthing.design("container", dwt=50_000, velocity=0.15, study=built)
    energies = [one["required_energy_kn_m"][50_000] for one in (steps, main)]
    assert energies[0] == approx(designed.required_energy_kn_m, rel=1e-5)
    assert steps["energy_change_percent"][50_000] == approx(
        100 * (energies[0] / energies[1] - 1), abs=0.01
    )

    sizes = np.geomspace(1890, 111_000, 3000)
    table = [0, 10_000, 50_000, 200_000], [0.2, 0.15, 0.12]
    velocities = pd.cut(sizes, table[0], labels=table[1]).astype(float)
    medians = np.log(1.06951 * sizes**-0.28)
    least = 100 * stats.norm.cdf(np.log(velocities), medians, 0.556).min()
    assert steps["worst_coverage"].iloc[0] == approx(least, abs=0.02)
    rows = berthing.measurements(built).query("ship_type == 'container'")
    above = rows["velocity_m_s"] > pd.cut(rows["dwt"], table[0], labels=table[1]).astype(float)
    assert list(steps[["n_above", "n_compared"]].iloc[0]) == [above.sum(), 132]


@pytest.mark.slow
def test_sideways_is_never_set_against_along_the_axis(proposed):
    for candidate in ("recent", "table"):
        ferries = of(proposed, candidate, "ferry")
        assert (set(ferries["direction"]), set(ferries["n"])) == ({"normal"}, {20})
        assert ferries[["change_percent", "energy_change_percent"]].isna().all(axis=None)
    assert of(proposed, "strict", "ferry")["change_percent"].gt(0).all()


@pytest.mark.slow
def test_the_model_answers_for_each_candidate(proposed, built):
    model = load_model(proposed)
    rows = berthing.measurements(built)
    rows.loc[rows["berth"].isin(["J1", "J2"]), "exposure"] = "exposed"
    fitted = berthing.fit("container", rows, study=built, where={"exposure": "exposed"})
    exposed = proposal(model, "exposed", "container")
    assert (fitted.n, fitted.n_without_condition) == (exposed.choice.sample.n, 220 - fitted.n)
    assert exposed.velocity_m_s(30_000) == approx(fitted.velocity(30_000))
    strict = berthing.design_velocity("bulk", dwt=1e5, coverage=99, study=built)
    assert proposal(model, "strict", "bulk").velocity_m_s(1e5) == approx(strict.velocity_m_s)
    unmeasured = proposal(model, "table", "roro")
    assert (unmeasured.velocity_m_s(20_000), unmeasured.coverage(20_000)) == (0.15, None)
    for candidate, name, words in [
        ("table", "roro", "end at 20,000 GT"),
        ("table", "bulk", "gives no velocity for bulk"),
        ("tabel", "bulk", "Did you mean table"),
    ]:
        with pytest.raises(berthing.BerthingError, match=words):
            proposal(model, candidate, name).velocity_m_s(20_001)
    assert "'windy' selects no berthing. 693 rows" in (proposed / "refit.log").read_text("utf-8")


@pytest.mark.slow
def test_the_committee_sees_the_steps_coverage(proposed, monkeypatch):
    monkeypatch.chdir(proposed)
    inputs = load_inputs("1")
    book = openpyxl.load_workbook(io.BytesIO(committee_workbooks(inputs)["committee.xlsx"]))
    lines = [
        row
        for sheet in book
        for row in sheet.values
        if row[:3] == ("Container ship", "DWT", 50_000)
    ]
    assert any(approx(97.23, abs=0.01) in line for line in lines)
    findings = " ".join(of_each(inputs))
    for name in ("table", "recent"):
        changes = inputs.tables["candidates"].set_index("candidate")["change_percent"][name]
        assert f"{changes.abs().max():.1f}%" in findings


def test_a_model_of_the_second_format_still_answers(built):
    stored = json.loads((built / "reports/model.json").read_text("utf-8"))
    for added in ("candidates", "angles", "condition_findings"):
        del stored[added]
    model = model_from_json(stored | {"format_version": 2})
    assert model.groups == load_model(built).groups
    with pytest.raises(berthing.BerthingError, match="berthing repro"):
        proposal(model, "since_2000", "container")
