"""DVC's view of the pipeline."""

import json
import shutil
import sys

import pytest

from tests.support import SAMPLES, checksums, edit, run


def stale_stages(study):
    return set(json.loads(run(study, "dvc", "status", "--json")))


@pytest.mark.slow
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
    edit(study / "berthing/_report/__init__.py", ".", "!")
    redrawn = {"draw_figures", "publish_dataset", "write_report"}  # the last two carry the version
    assert stale_stages(study) == redrawn
    edit(study / "params.yaml", "seed: 2000", "seed: 2001")
    assert stale_stages(study) == redrawn | {"validate", "convert_tonnage", "check_designs"}


@pytest.mark.slow
def test_bad_data_stops_the_run_before_any_result_is_touched(study):
    before = checksums(study / "reports") | checksums(study / "data/processed")
    edit(study / "data/raw/yamase-2014/berthings.csv", "10400", "ten")
    assert "row 2, column tonnage, value 'ten'" in run(study, "berthing", "repro", status=1)
    assert checksums(study / "reports") | checksums(study / "data/processed") == before
    assert "stale: raw data" in run(study, "berthing", "status", status=1)


@pytest.mark.slow
def test_a_single_berthing_gets_a_report_that_explains_why_it_has_no_fit(cli, study):
    for folder in (study / "data/raw").iterdir():
        shutil.rmtree(folder)
    (study / "one.csv").write_text("type,dwt,v (cm/s)\nbulk,90000,5\n", encoding="utf-8")
    cli("add one.csv --campaign one --source Test")
    run(study, "berthing", "repro")
    page = (study / "reports/index.html").read_text(encoding="utf-8")
    assert "Too few or too similar berthings for any fit: Bulk carrier" in page


@pytest.mark.slow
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
