"""`fit()`, the data as DataFrames, and the example notebook."""

import nbclient
import nbformat
import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm
from matplotlib.figure import Figure
from pytest import approx

import berthing
from tests.support import ROOT, edit

pytestmark = pytest.mark.usefixtures("in_built")


def test_measurements_have_dates_and_years():
    rows = berthing.measurements()
    assert len(rows) == 673
    assert rows["year"].notna().all()
    dated = rows.dropna(subset="date")
    assert len(dated) == 200
    assert (dated["date"].dt.year == dated["year"]).all()
    assert rows.attrs["version"] == berthing.status().version


def test_tables_by_name():
    assert berthing.table("regressions").set_index("group")["n"]["all"] == 673
    with pytest.raises(berthing.BerthingError, match="Did you mean regressions"):
        berthing.table("regression")


@pytest.mark.parametrize("name", ["container", "cargo", "tanker", "lng", "ferry", "all"])
def test_a_fit_is_the_stored_result(name):
    stored = berthing.table("design_velocities").query("group == @name and coverage == 95")
    for found in (berthing.fit(name), berthing.fit(name, berthing.measurements())):
        assert found.velocity(stored["size"]) == approx(stored["velocity_m_s"].to_numpy(), rel=1e-5)
        assert found.upper_bound(stored["size"]) == approx(
            stored["upper_bound_m_s"].to_numpy(), rel=1e-4
        )


@pytest.mark.parametrize(
    ("name", "selection", "query"),
    [
        ("container", {"from_year": 2000}, "year >= 2000"),
        ("container", {"min_dwt": 30_000}, "dwt >= 30000"),
        (
            "bulk",
            {"instruments": "レーザー", "max_dwt": 178_978},
            "instrument == 'laser range finder' and dwt <= 178978",
        ),
        ("bulk", {"exclude_berths": ["f-8"]}, "berth != 'F-8'"),
        ("cargo", {"to_year": np.int64(1972)}, "year <= 1972"),
        ("cargo", {"exclude_campaigns": ["mizoguchi-1973"]}, "campaign == 'moriya-1991'"),
    ],
)
def test_a_selection_agrees_with_statsmodels(name, selection, query):
    rows = (
        berthing.measurements()
        .query(f"ship_type == @name and {query}")
        .dropna(subset="velocity_m_s")
    )
    expected = sm.OLS(np.log(rows["velocity_m_s"]), sm.add_constant(np.log(rows["dwt"]))).fit()
    found = berthing.fit(name, **selection)
    assert found.n == len(rows)
    assert [np.log(found.alpha), found.beta, found.xi**2] == approx(
        [*expected.params, expected.scale]
    )


def test_the_checked_subsets():
    assert berthing.fit("container", from_year=2000).velocity(50_000) == approx(0.164, abs=5e-4)
    rows = berthing.measurements().query("ship_type == 'container'")
    assert berthing.fit("container", rows).velocity(30_000) == approx(0.149, abs=5e-4)
    plain = berthing.fit("container", rows.dropna(subset="velocity_m_s"))
    assert plain.velocity(30_000) == approx(0.167, abs=5e-4)
    assert "differs from the published" in " ".join(plain.warnings)


def test_a_split_summary_is_dropped_and_said_to_be():
    found = berthing.fit("container", min_dwt=30_000)
    assert found.n_from_summary == 0
    assert "7 of the 88 rows" in " ".join(found.warnings)
    resized = berthing.measurements().assign(dwt=lambda rows: rows["dwt"] * 1.01)
    assert berthing.fit("container", resized).n_from_summary == 0


def test_own_rows_need_only_a_size_and_a_velocity():
    rows = pd.DataFrame(
        {"gt": [5e3, 7e3, 9e3, 12e3, 15e3, 2e4], "velocity_cm_s": [9, 7, 8, 6, 7, 5]}
    )
    before = rows.copy()
    found = berthing.fit("roro", rows)
    assert found.beta == approx(np.polyfit(np.log(rows["gt"]), np.log(rows["velocity_cm_s"]), 1)[0])
    assert found.upper_bound(1e4) > found.velocity(1e4) > 0.05
    assert found.coverage(1e4, found.velocity(1e4, 90)) == approx(90)
    assert "borrows" in " ".join(found.warnings)
    pd.testing.assert_frame_equal(rows, before)


@pytest.mark.parametrize(
    ("rows", "selection", "words"),
    [
        (None, {"instruments": ["sonar"]}, "laser range finder"),
        (None, {"exclude_berths": ["Z-9"]}, "F-8"),
        (None, {"exclude_campaigns": ["kobe"]}, "yamase-2014"),
        (None, {"min_dwt": "30000"}, "Give a number"),
        (None, {"min_dwt": 9, "max_dwt": 8}, "Swap"),
        (None, {"since": 2000}, "from_year"),
        (None, {"from_year": 2100}, "Widen"),
        ([1, 2], {}, "no DataFrame"),
        (pd.DataFrame({"dwt": [1e4]}), {}, "velocity_m_s"),
        (
            pd.DataFrame({"dwt": [1e4, "big"], "velocity_m_s": 0.1}, ["a", "b"]),
            {},
            r"rows.loc\['b'\]",
        ),
        (pd.DataFrame({"dwt": [1e4], "velocity_m_s": [7.5]}), {}, "its unit"),
        (pd.DataFrame({"dwt": [None], "velocity_m_s": [0.1]}), {}, "no size"),
    ],
)
def test_refusals(rows, selection, words):
    with pytest.raises(berthing.BerthingError, match=words):
        berthing.fit("container", rows, **selection)


def test_sizes_outside_the_rows():
    found = berthing.fit("tanker")
    with pytest.warns(UserWarning, match="extrapolated"):
        found.velocity(90_000)
    with pytest.raises(berthing.BerthingError, match="plausible"):
        found.upper_bound([200_000, 5000])


def test_a_fit_follows_the_study_without_a_rebuild(study):
    assert berthing.fit("cargo", study=study).n == 128
    edit(
        study / "params.yaml",
        "  include_read_from_graph: true",
        "  include_read_from_graph: true\n  from_year: 1980",
    )
    assert berthing.fit("cargo", study=study).n == 58
    assert berthing.fit("cargo", study=study, from_year=None).n == 128


def test_a_fit_plots_onto_given_axes_and_shows_as_text():
    found, axes = berthing.fit("bulk"), Figure().subplots()
    assert found.plot(axes) is axes
    sizes, velocities_cm_s = axes.lines[0].get_data()
    assert velocities_cm_s == approx(100 * found.velocity(sizes))
    assert len(axes.collections[0].get_offsets()) == 138
    assert "138 rows" in found._repr_html_()


def test_the_example_notebook_runs(tmp_path, monkeypatch):
    monkeypatch.setenv("IPYTHONDIR", str(tmp_path))
    notebook = nbformat.read(ROOT / "docs/examples/revising.ipynb", as_version=4)
    nbclient.execute(notebook, cwd=str(tmp_path))
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    assert any("image/png" in output.get("data", {}) for output in outputs)
    assert berthing.__version__ in str(outputs[-1])
