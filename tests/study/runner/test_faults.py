"""Kills, a full disk, and the places where Windows users put a project."""

import os
import random
import shutil
import signal
import subprocess
import sys
import time

import pytest

from tests.support import ENVIRONMENT, SAMPLES, checksums, edit, run

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs process groups and rlimits")
ADD = ("add", str(SAMPLES / "survey-form.xlsx"), "--campaign", "new", "--source", "Test")

# Dies without any clean-up just before its n-th change to the study's data folder.
KILLED_ADD = """
import os, sys
from berthing._cli.main import main
left = int(sys.argv[1])
def die(event, arguments):
    global left
    if event in ("open", "os.mkdir", "os.rename", "os.rmdir") and ".adding-" in str(arguments[0]):
        left -= 1
        if left == 0:
            os._exit(9)
sys.addaudithook(die)
sys.exit(main(sys.argv[2:]))
"""


def full_disk(most_bytes):
    import resource

    return lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (most_bytes, most_bytes))


@pytest.mark.slow
def test_a_killed_add_leaves_all_or_nothing(study):
    raw = study / "data/raw"
    before = checksums(raw)
    for step in range(2, 60, 4):
        command = [sys.executable, "-c", KILLED_ADD, str(step), *ADD]
        code = subprocess.run(command, capture_output=True, check=False).returncode
        if (raw / "new").exists():
            break
        assert (code, checksums(raw)) == (9, before)
    assert step > 2
    assert {file.name for file in (raw / "new").iterdir()} == {"source.yaml", "survey-form.xlsx"}
    run(study, sys.executable, "-m", "stages.validate")


@posix_only
def test_add_on_a_full_disk_changes_nothing(study):
    before = checksums(study / "data")
    assert "free disk space" in run(study, "berthing", *ADD, status=1, preexec_fn=full_disk(2000))
    assert checksums(study / "data") == before


@posix_only
@pytest.mark.slow
def test_killed_runs_and_a_full_disk_never_pass_as_current_and_recover(study, built):
    rng, raw = random.Random(0), checksums(study / "data/raw")
    expected = checksums(built / "reports")

    def assert_whole_or_stale():
        status = subprocess.run(
            ["berthing", "status"], env=ENVIRONMENT, capture_output=True, check=False
        )
        assert status.returncode == 1 or checksums(study / "reports") == expected
        assert checksums(study / "data/raw") == raw

    for _ in range(3):
        process = subprocess.Popen(
            ["dvc", "repro", "--force"], env=ENVIRONMENT, start_new_session=True
        )
        time.sleep(rng.uniform(1, 8))
        os.killpg(process.pid, signal.SIGKILL)
        process.wait()
        assert_whole_or_stale()
    run(study, "berthing", "repro", "--force", status=1, preexec_fn=full_disk(60_000))
    assert_whole_or_stale()

    (study / "dvc.lock").write_bytes((built / "dvc.lock").read_bytes()[:1500])
    (study / ".dvc/tmp/rwlock").write_bytes(b'{"write": {"da')
    run(study, "berthing", "repro")
    assert checksums(study / "reports") == expected


@pytest.mark.slow
def test_a_zip_download_of_a_crlf_clone_in_a_japanese_folder_on_a_cp932_console(built, tmp_path):
    folder, console = tmp_path / "接岸 速度 (1)", {"PYTHONIOENCODING": "cp932"}
    run(tmp_path, "git", "clone", "--config", "core.autocrlf=true", built, folder)
    assert checksums(folder / "data/raw") == checksums(built / "data/raw")
    shutil.rmtree(folder / ".git")
    run(folder, "berthing", "repro", env=console)
    assert checksums(folder / "reports") == checksums(built / "reports")
    shutil.copy(SAMPLES / "yokohama-2002.csv", folder / "港.csv")
    edit(folder / "港.csv", "Honmoku", "Sète")
    assert "S\\xe8te" in run(folder, "berthing", "check", "港.csv", env=console)
    assert "no Git repository" in run(folder, "berthing", "diff", status=1, env=console)
