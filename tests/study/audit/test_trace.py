"""`berthing trace`."""

import csv

import pytest
from pytest import approx

import berthing
from tests.study.audit.histories import copy_of, refit
from tests.support import edit, english_in, result, run

CANDIDATES = """
candidates:
  everything: {min_dwt: 0, coverage: 98}
  table: {steps: {container: {10000: 0.20, 50000: 0.15}, ferry: {5000: 0.2}}}
fits:"""


def test_trace_reaches_the_primary_record(cli, in_built):
    assert cli("trace mizoguchi-1973:ferry-13")["note170"]["record_id"] == "D-14"
    assert len(cli("trace ferry")["differs_from_note170"]) == 6
    assert [block["sums"]["n"] for block in cli("trace all")["summary_blocks"]] == [88, 36]
    assert cli("trace note170:cargo:2")["row"]["record_id"] == "A-01"
    assert "Did you mean tanker" in cli("trace tankr", status=1)["error"]


@pytest.mark.parametrize(
    ("group", "dwt", "n"), [("bulk", 180_000, 138), ("container", 50_000, 220)]
)
def test_one_value_is_traced_to_every_cell(cli, in_built, group, dwt, n):
    found = cli(f"trace {group} --dwt {dwt} --coverage 98")
    assert (
        found["velocity_m_s"]
        == cli(f"velocity --ship-type {group} --dwt {dwt} --coverage 98")["velocity_m_s"]
    )
    assert len(found["rows"]) == n
    assert found["code"]["git_commit"] == run(".", "git", "rev-parse", "HEAD").strip()
    for row in found["rows"]:
        with (in_built / row["source_file"]).open(encoding="utf-8") as stream:
            cell = list(csv.reader(stream))[row["source_row"] - 1][
                ord(row["source_cell"][0]) - ord("A")
            ]
        assert row["velocity_m_s"] == (approx(float(cell) / 100) if cell else None)
    assert "--dwt" in cli("trace otani-1974 --dwt 5000", status=2)["error"]


def test_the_printed_table_is_named(cli, in_built):
    row = cli("trace otani-1974:tanker-28")
    assert {"cell": "E9", "header": "tonnage", "value": "163824"} in row["origin"]["cells"]
    assert "163824 -> 183824" in row["corrections"][0]
    assert row["publication"]["printed_in"] == "Note 864, Appendix A"
    line = cli("trace", row["publication"]["printed_row"])["row"]
    assert (line["ship_type"], line["no"], line["tonnage"]) == ("tanker", "28", "163824")
    assert "Note 170, Table 4-5" in berthing.trace("mizoguchi-1973:ferry-13").text()
    assert {one["printed_in"] for one in cli("trace all")["campaigns"]} == {"Note 864, Appendix A"}


def test_a_berths_velocity_is_traced_to_its_own_rows(cli, in_built):
    for berth, n in (("ｊ２", 47), ("unmeasured", 220)):
        found = cli(f"trace container --dwt 50000 --berth {berth}")
        answer = cli(f"velocity --ship-type container --dwt 50000 --berth {berth}")
        keys = ("berth", "velocity_m_s", "upper_bound_m_s", "formula")
        assert [found[key] for key in keys] == [answer[key] for key in keys]
        assert len(found["rows"]) == n
    assert {row["berth"] for row in cli("trace container --berth J2")["rows"]} == {"J2"}
    assert "J1" in cli("trace container --berth J9", status=1)["error"]
    assert "ship type" in cli("trace otani-1974 --berth J2", status=2)["error"]


@pytest.mark.slow
def test_a_candidate_is_traced_to_rows_that_the_main_result_lacks(
    cli, built, tmp_path, monkeypatch
):
    study = copy_of(built, tmp_path)
    monkeypatch.chdir(study)
    edit(study / "params.yaml", "\nselection:", "\nselection:\n  min_dwt: 3000")
    edit(study / "params.yaml", "\nfits:", CANDIDATES)
    refit(study)
    values = result(study, "candidates").set_index(["candidate", "group", "size"]).sort_index()
    for name in ("everything", "table"):
        found = cli(f"trace container --dwt 50000 --candidate {name}")
        stored = values.loc[name, "container", 50_000][["velocity_m_s", "coverage", "n"]]
        assert [found["velocity_m_s"], found["coverage"], len(found["rows"])] == approx(
            list(stored), rel=1e-5
        )
        assert english_in(berthing.trace("container", dwt=9e3, candidate=name).text("ja")) == []

    whole = cli("trace container --candidate everything")
    assert (len(whole["rows"]), len(whole["summary_blocks"])) == (220, 1)
    smallest = min(whole["rows"], key=lambda row: row["size"])
    assert "leaves this row out" in berthing.trace(smallest["id"]).text()
    sideways = berthing.trace("ferry", gt=4000, candidate="table")
    assert (sideways.velocity_m_s, sideways.coverage, sideways.rows) == (0.2, None, [])
    assert "No berthing" in sideways.text()

    assert "--coverage" in cli("trace container --candidate table --berth J2", status=2)["error"]
    assert "Did you mean table" in cli("trace container --candidate tabel", status=1)["error"]
    assert "--candidate table" in cli("trace table", status=1)["error"]
    edit(study / "params.yaml", "min_dwt: 0", "min_dwt: 9000")
    assert "built again" in cli("trace container --candidate everything", status=1)["error"]
