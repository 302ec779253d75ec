"""`status` and `repro` say "current" only of results that follow from the files as they are."""

import contextlib
import json
import shutil
import subprocess
import sys
import time

import psutil
import pytest

import berthing
from tests.studies import assert_current, commit, git, outputs, stages_run
from tests.support import ENVIRONMENT, edit, run

ARRIVE = """
from pathlib import Path
if not (late := Path("data/raw/late/a.csv")).exists():
    late.parent.mkdir()
    late.write_text("1")
"""
KEEP_WRITING = "open('data/raw/otani-1974/berthings.csv', 'a').write('1')"


def meddled(study, moment, program):
    """The environment of a run in which `program` runs at that moment. Every stage has work."""
    edit(study / "data/raw/otani-1974/corrections.yaml", "183824", "173824")
    return {"MEDDLE_AT": moment, "MEDDLE_WITH": program}


@pytest.mark.parametrize(
    "moment",
    [
        "after gather",
        *(pytest.param(one, marks=pytest.mark.slow) for one in ("during gather", "after send")),
    ],
)
def test_a_campaign_that_arrives_during_a_run_is_taken_up(toy, moment):
    output = run(toy, "berthing", "repro", env=meddled(toy, moment, ARRIVE))
    assert "Running again" in output
    assert "data/raw/late/a.csv" in (toy / "data/interim/rows.txt").read_text(encoding="utf-8")
    assert_current(toy)


@pytest.mark.slow
def test_plain_dvc_cannot_finish_on_a_campaign_that_it_missed(toy):
    output = run(toy, "dvc", "repro", env=meddled(toy, "after gather", ARRIVE), status=255)
    assert "Files changed after these stages read them: gather" in output
    assert berthing.status(toy).stale
    run(toy, "dvc", "repro")
    assert_current(toy)


@pytest.mark.slow
def test_files_that_keep_changing_stop_the_run(toy):
    meddling = meddled(toy, "during gather", KEEP_WRITING)
    assert "keep changing" in run(toy, "berthing", "repro", env=meddling, status=1)
    assert berthing.status(toy).stale


@pytest.mark.slow
def test_after_a_checkout_the_other_branchs_files_are_stale(toy):
    before = outputs(toy)
    git(toy, "checkout", "-b", "other")
    edit(toy / "params.yaml", "min_size_ratio: 1.5", "min_size_ratio: 4")
    assert berthing.status(toy).changed == ["params.yaml"]
    assert stages_run(run(toy, "berthing", "repro")) == ["count", "send"]
    commit(toy)
    git(toy, "checkout", "-")
    assert berthing.status(toy).stale_files == ["reports/index.html", "reports/figures"]
    output = run(toy, "berthing", "status", status=1)
    assert output.startswith("The results are not current.")
    assert "reports/index.html" in output

    run(toy, "dvc", "checkout")  # it knows nothing of the PNGs
    assert berthing.status(toy).stale_files == ["reports/figures"]
    run(toy, "berthing", "repro")
    assert (outputs(toy), git(toy, "status", "--porcelain")) == (before, "")


@pytest.mark.parametrize(
    "name",
    ["index.html", "design.ja.html", "committee.xlsx", "figures/holdout.png", "metrics.json"],
)
def test_an_edited_or_missing_output_is_stale(study, name):
    file = study / "reports" / name
    file.write_bytes(file.read_bytes() + b" ")
    assert berthing.status().stale
    file.unlink()
    assert berthing.status().stale


def test_a_fresh_clone_is_not_built_and_not_stale(built, tmp_path):
    git(tmp_path, "clone", built, "clone")
    assert "not built here yet" in run(tmp_path / "clone", "berthing", "status")
    found = berthing.status(tmp_path / "clone")
    assert (found.stale, found.built) == (False, False)
    assert found.version == berthing.status(built).version


def test_trace_names_a_commit_only_if_it_holds_the_results(study):
    def named():
        return berthing.trace("bulk").code["git_commit"]

    (study / "notes.txt").write_text("No input", encoding="utf-8")
    assert named() == git(study, "rev-parse", "HEAD")
    edit(study / "params.yaml", "min_size_ratio: 1.5", "min_size_ratio: 4")
    assert named() is None
    commit(study)
    assert named() is None  # the commit's results are stale
    git(study, "reset", "--hard", "HEAD~1")
    git(study, "rm", "--cached", "data/raw/yamase-2014/berthings.csv")
    edit(study / ".gitignore", "/.venv/", "berthings.csv")
    commit(study)
    assert named() is None  # the commit lacks a table


@pytest.mark.slow
def test_killing_the_command_ends_dvc_and_its_stage(toy):
    wait = "import time; open('waiting', 'w').close(); time.sleep(600)"
    environment = ENVIRONMENT | meddled(toy, "during gather", wait)
    command = [shutil.which("berthing", path=ENVIRONMENT["PATH"]), "repro"]
    with subprocess.Popen(command, cwd=toy, env=environment) as process:
        while process.poll() is None and not (toy / "waiting").exists():
            time.sleep(0.05)
        started = psutil.Process(process.pid).children(recursive=True)
        process.kill()

    def is_running(one):
        with contextlib.suppress(psutil.NoSuchProcess):
            return one.is_running() and one.status() != psutil.STATUS_ZOMBIE

    for _ in range(600):
        if not (left := list(filter(is_running, started))):
            break
        time.sleep(0.05)
    for one in left:
        one.kill()
    assert (len(started) >= 2, left) == (True, [])
    assert berthing.status(toy).stale
    run(toy, "berthing", "repro")
    assert_current(toy)


@pytest.mark.slow
def test_a_run_holds_its_files_only_while_it_lives(toy):
    with subprocess.Popen([sys.executable, "-c", "input()"], stdin=subprocess.PIPE) as other:
        holder = {"pid": other.pid, "cmd": "dvc repro"}
        written, read = (str(toy / path) for path in ("data/interim/rows.txt", "data/raw"))
        busy = {"write": {written: holder}, "read": {read: [holder]}}
        (toy / ".dvc/tmp/rwlock").write_text(json.dumps(busy), encoding="utf-8")
        assert "is busy" in run(toy, "berthing", "repro", "--force", status=1)
        other.kill()  # and not waited for, so it stays a zombie
        run(toy, "berthing", "repro", "--force")
    assert_current(toy)


def test_progress_is_one_line_a_stage_and_stays_out_of_the_json(toy, capsys):
    edit(toy / "params.yaml", "seed: 2000", "seed: 1")
    found = berthing.repro(toy)
    printed = capsys.readouterr()
    assert printed.out == ""
    assert printed.err.splitlines() == [
        "[1/3] Stage 'gather' didn't change, skipping",
        "[2/3] Stage 'count' didn't change, skipping",
        "[3/3] Running stage 'send'",
    ]
    assert json.loads(run(toy, "berthing", "status", "--json"))["version"] == found.version
