"""DVC's view of the pipeline, the audit commands, and installed use."""

import json
import shutil
import sys
import sysconfig
import zipfile

import grimp
import pytest

from berthing._files.records import read_yaml
from tests.support import ROOT, SAMPLES, checksums, edit, run


def stale_stages(study):
    return set(json.loads(run(study, "dvc", "status", "--json")))


def test_each_stage_depends_on_the_packages_that_it_imports():
    graph = grimp.build_graph("berthing", "stages", cache_dir=None)
    for name, stage in read_yaml(ROOT / "dvc.yaml")["stages"].items():
        modules = graph.find_upstream_modules(f"stages.{name}")
        packages = {"/".join(module.split(".")[:2]) for module in modules}
        assert packages <= set(stage["deps"]), name


def test_a_second_run_does_nothing_and_changes_stale_only_their_stages(study):
    for clutter in (
        "data/raw/otani-1974/~$a.xlsx",
        "data/raw/Thumbs.db",
        "stages/__pycache__/a.pyc",
    ):
        (study / clutter).parent.mkdir(exist_ok=True)
        (study / clutter).touch()
    assert "Running stage" not in run(study, "berthing", "repro")
    assert "bulk.beta" in run(study, "dvc", "metrics", "show")
    assert "index.html" in run(study, "dvc", "plots", "show")
    edit(study / "berthing/_figures/canvas.py", "One style", "A style")
    assert stale_stages(study) == {"draw_figures", "write_report"}
    edit(study / "params.yaml", "seed: 2000", "seed: 2001")
    assert stale_stages(study) == {"validate", "check_designs", "draw_figures", "write_report"}


def test_bad_data_stops_the_run_before_any_result_is_touched(study):
    before = checksums(study / "reports") | checksums(study / "data/processed")
    edit(study / "data/raw/yamase-2014/berthings.csv", "10400", "ten")
    assert "row 2, column tonnage, value 'ten'" in run(study, "berthing", "repro", status=1)
    assert checksums(study / "reports") | checksums(study / "data/processed") == before
    assert "stale: raw data" in run(study, "berthing", "status", status=1)


def test_a_single_berthing_gets_a_report_that_explains_why_it_has_no_fit(cli, study):
    for folder in (study / "data/raw").iterdir():
        shutil.rmtree(folder)
    (study / "one.csv").write_text("type,dwt,v (cm/s)\nbulk,90000,5\n", encoding="utf-8")
    cli("add one.csv --campaign one --source Test")
    run(study, "berthing", "repro")
    page = (study / "reports/index.html").read_text(encoding="utf-8")
    assert "Too few or too similar berthings for any fit: Bulk carrier" in page


def test_diff_and_trace_follow_a_correction(cli, study):
    assert cli("diff")["fits"] == []
    edit(study / "data/raw/otani-1974/corrections.yaml", "new: 183824", "new: 173824")
    assert cli("trace tanker")["stale"]
    run(study, "dvc", "repro", "regress")
    changes = cli("diff --markdown review.md")
    assert {"id": "otani-1974:tanker-28", "column": "dwt", "old": 183824, "new": 173824} in changes[
        "corrected"
    ]
    assert changes["added"] == changes["removed"] == []
    assert "tanker-28" in (study / "review.md").read_text(encoding="utf-8")
    traced = cli("trace otani-1974:tanker-28")
    assert {"cell": "E9", "header": "tonnage", "value": "163824"} in traced["origin"]["cells"]
    assert "163824 -> 173824" in traced["corrections"][0]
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


def test_push_and_pull_with_a_raw_file_under_dvc(study, tmp_path):
    table = "data/raw/big/yokohama-2002.csv"
    run(
        study,
        "berthing",
        "add",
        SAMPLES / "yokohama-2002.csv",
        "--campaign",
        "big",
        "--source",
        "Test",
    )
    run(study, "dvc", "add", table)
    run(study, "dvc", "remote", "add", "--default", "store", tmp_path / "store")
    run(study, "dvc", "repro", "validate")
    run(study, "dvc", "push")
    run(study, "git", "add", "--all")
    run(study, "git", "commit", "--message", "Add")
    run(tmp_path, "git", "clone", study, "clone")
    clone = tmp_path / "clone"
    assert "dvc pull" in run(clone, sys.executable, "-m", "stages.validate", status=1)
    run(clone, "dvc", "pull")
    assert (clone / table).read_bytes() == (SAMPLES / "yokohama-2002.csv").read_bytes()
    assert "validate" not in stale_stages(clone)


@pytest.fixture
def installed(tmp_path):
    """Run the command from an unpacked wheel. The checkout is not on its path."""
    run(
        ROOT,
        sys.executable,
        "-m",
        "hatchling",
        "build",
        "--target",
        "wheel",
        "--directory",
        tmp_path,
    )
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "site")
    path = [str(tmp_path / "site"), sysconfig.get_path("purelib")]
    program = (
        f"import sys; sys.path[:0] = {path}; from berthing._cli.main import main; sys.exit(main())"
    )
    return lambda folder, *line, **more: run(
        folder, sys.executable, "-S", "-P", "-c", program, *line, **more
    )


def test_a_wheel_gives_the_same_results_and_upgrades_safely(installed, built, tmp_path):
    study = tmp_path / "new"
    assert "cm/s" in installed(tmp_path, "velocity", "--ship-type", "bulk", "--dwt", "180000")
    installed(tmp_path, "init", "new")
    assert "not an empty folder" in installed(tmp_path, "init", "new", status=1)
    shutil.copy(built / "params.yaml", study)
    installed(study, "repro")
    for folder in ("reports", "data/processed"):
        assert checksums(study / folder) == checksums(built / folder)

    data, module = checksums(study / "data"), "berthing/_report/formats.py"
    edit(tmp_path / "site" / module, "Numbers, codes", "Numbers and codes")
    assert "installed berthing" in installed(study, "status", status=1)
    original = (study / module).read_bytes()
    edit(study / module, "Numbers, codes", "My numbers, codes")
    assert "edited here" in installed(study, "repro", status=1)
    (study / module).write_bytes(original)
    assert "Running stage 'write_report'" in installed(study, "repro")
    installed(study, "status")
    assert checksums(study / "data") == data
