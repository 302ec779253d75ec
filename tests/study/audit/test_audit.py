"""`berthing diff` and `berthing trace`."""

import csv
import sys

import pytest
from pytest import approx

import berthing
from tests.support import edit, run


@pytest.mark.slow
def test_diff_and_trace_follow_a_correction(cli, study):
    assert cli("diff")["fits"] == []
    edit(study / "data/raw/otani-1974/corrections.yaml", "new: 183824", "new: 173824")
    assert cli("trace tanker")["stale"]
    for stage in ("validate", "convert_tonnage", "publish_dataset", "regress"):
        run(study, sys.executable, "-m", f"stages.{stage}")
    changes = cli("diff --markdown review.md")
    assert {"id": "otani-1974:tanker-28", "column": "dwt", "old": 183824, "new": 173824} in changes[
        "corrected"
    ]
    assert changes["added"] == changes["removed"] == []
    assert "tanker-28" in (study / "review.md").read_text(encoding="utf-8")
    traced = cli("trace otani-1974:tanker-28")
    assert {"cell": "E9", "header": "tonnage", "value": "163824"} in traced["origin"]["cells"]
    assert "163824 -> 173824" in traced["corrections"][0]
    assert cli("trace tanker")["code"]["git_commit"] is None
    run(study, "git", "commit", "--all", "--message", "Correct")
    edit(study / "data/processed/measurements.csv", "173824", "1")
    assert cli("diff HEAD~1 HEAD")["corrected"] == changes["corrected"]
    assert cli("diff HEAD HEAD~1")["corrected"][0]["new"] == changes["corrected"][0]["old"]
    assert "no revision" in cli("diff nowhere", status=1)["error"]
    assert "no earlier comparison" in cli("diff --markdown params.yaml", status=1)["error"]


def test_diff_of_campaigns_and_parameters(cli, altered, monkeypatch):
    monkeypatch.chdir(altered)
    changes = cli("diff")
    assert (len(changes["added"]), len(changes["removed"]), changes["corrected"]) == (14, 36, [])
    assert [change["name"] for change in changes["parameters"]] == [
        "coverages",
        "exclude_campaigns",
    ]
    assert {row["group"] for row in changes["velocities"]} == {"container", "tanker", "all"}


def test_trace_reaches_the_primary_record(cli, in_built):
    assert cli("trace mizoguchi-1973:ferry-13")["note170"]["record_id"] == "D-14"
    assert len(cli("trace ferry")["differs_from_note170"]) == 6
    assert [block["sums"]["n"] for block in cli("trace all")["summary_blocks"]] == [88, 36]
    assert cli("trace note170:cargo:2")["row"]["record_id"] == "A-01"
    assert "Did you mean tanker" in cli("trace tankr", status=1)["error"]


def test_a_review_is_short_and_leads_with_what_moved_most(altered, tmp_path):
    found = berthing.compare(study=altered, markdown=tmp_path / "review.md")
    at_95 = [row for row in found.velocities if row["coverage"] == 95]
    assert found.largest_changes[0] == max(at_95, key=lambda row: abs(row["change_percent"]))
    lines = (tmp_path / "review.md").read_text(encoding="utf-8").splitlines()
    assert len(lines) < 80
    assert "moved most" in lines[2]
    assert "<img" not in "".join(lines).replace("\\<", "")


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
