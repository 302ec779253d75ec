"""A run that cannot finish is stopped before it starts, and told its true cause."""

import errno
import json
import shutil
import tarfile
from pathlib import Path
from types import SimpleNamespace

import pytest

import berthing
from berthing._study.runner import pipeline
from tests.studies import add_campaign, assert_current, commit, git, outputs
from tests.support import ROOT, edit, run

DISTRUSTED = {"GIT_TEST_ASSUME_DIFFERENT_OWNER": "1", "GIT_CONFIG_NOSYSTEM": "1"}
TABLE = "data/raw/secret/secret.csv"


def refusal(study, **options):
    before = outputs(study)
    with pytest.raises(berthing.BerthingError) as caught:
        berthing.repro(study, **options)
    assert outputs(study) == before
    return str(caught.value)


def ignore(study, rule):
    with (study / ".gitignore").open("a", encoding="utf-8") as rules:
        rules.write(f"{rule}\n")


def test_gits_distrust_is_shown_with_its_remedy(study, tmp_path, monkeypatch):
    for name, value in (DISTRUSTED | {"GIT_CONFIG_GLOBAL": str(tmp_path / "config")}).items():
        monkeypatch.setenv(name, value)
    remedy = f"git config --global --add safe.directory {study}"
    with pytest.raises(berthing.BerthingError, match="another user owns the folder") as caught:
        berthing.compare()
    assert remedy in str(caught.value)
    assert remedy in berthing.status().warnings[0]
    assert berthing.trace("bulk").code["git_commit"] is None
    run(study, *remedy.split(), env={"GIT_CONFIG_GLOBAL": str(tmp_path / "config")})
    assert berthing.compare().added == berthing.status().warnings == []


@pytest.mark.parametrize("release", ["0.1.0", "0.2.0"])
def test_the_pipeline_of_an_earlier_release_is_named(toy, release):
    with tarfile.open(ROOT / f"tests/stored/study-{release}.tar.xz") as archive:
        name = next(one for one in archive.getnames() if Path(one) == Path("dvc.yaml"))
        (toy / "dvc.yaml").write_bytes(archive.extractfile(name).read())
    assert "dvc.yaml belongs to another release" in refusal(toy)


@pytest.mark.parametrize("text", ["", "stages:", "stages: {a: 1}"])
def test_a_damaged_pipeline_is_named(toy, text):
    (toy / "dvc.yaml").write_text(text, encoding="utf-8")
    assert "dvc.yaml is damaged" in refusal(toy)


def test_a_full_disk_is_named_before_the_run_and_after_one_that_filled_it(toy, monkeypatch):
    disk = SimpleNamespace(free=3_000_000)
    monkeypatch.setattr(shutil, "disk_usage", lambda _: disk)
    assert "3 MB are free" in refusal(toy, force=True)

    def fill(*_, **__):
        disk.free = 0
        return 1

    disk.free = 10**9
    monkeypatch.setattr(pipeline, "_run_dvc", fill)
    assert "0 MB are free" in refusal(toy, force=True)


@pytest.mark.parametrize("edited", ["0.2.0+0123456789ab", "9.9.9+{digest}", "final", 3, None])
def test_an_edited_version_is_not_current(toy, edited):
    file = toy / "reports/provenance.json"
    record = json.loads(file.read_text(encoding="utf-8"))
    digest = record["version"].partition("+")[2]
    record["version"] = edited.format(digest=digest) if isinstance(edited, str) else edited
    file.write_text(json.dumps(record), encoding="utf-8")
    assert "was edited" in berthing.status(toy)._failure()


@pytest.mark.slow
def test_a_run_puts_the_true_version_back(toy):
    version = berthing.status(toy).version
    edit(toy / "reports/provenance.json", version, "1.0")
    run(toy, "dvc", "commit", "--force")  # so that DVC sees nothing to do
    assert berthing.repro(toy).version == version


def test_a_workbook_that_windows_holds_is_named(study, monkeypatch):
    real = Path.open

    def as_on_windows(path, mode="r", *arguments, **options):
        if path.name in ("committee.ja.xlsx", "regressions.csv") and "+" in mode:
            raise PermissionError(errno.EACCES, "Permission denied")
        return real(path, mode, *arguments, **options)

    monkeypatch.setattr(Path, "open", as_on_windows)
    message = refusal(study, force=True)
    assert "reports/committee.ja.xlsx is open in Excel" in message
    assert "reports/tables/regressions.csv is open in Excel" in message


@pytest.mark.slow
def test_an_open_table_stops_plain_dvc_too_but_no_run_that_has_nothing_to_do(toy):
    lock = toy / "reports/tables/.~lock.count.csv#"
    lock.touch()
    run(toy, "berthing", "repro")
    before = outputs(toy)
    add_campaign(toy, "kobe")
    assert "reports/tables/count.csv seems to be open" in refusal(toy)
    assert "reports/tables/count.csv seems to be open" in run(toy, "dvc", "repro", status=255)
    assert outputs(toy) == before
    lock.unlink()
    run(toy, "dvc", "repro")
    assert_current(toy)


@pytest.mark.parametrize("rule", [TABLE, "secret.*", "/data/raw/secret/"])
def test_a_table_that_neither_git_nor_dvc_keeps_is_warned_of(toy, rule):
    add_campaign(toy, "secret")
    (toy / "data/raw/secret/~$secret.xlsx").touch()
    assert berthing.status(toy).warnings == []
    ignore(toy, rule)
    (warning,) = berthing.status(toy).warnings
    assert (
        TABLE in warning and "a clone cannot rebuild" in warning and "measurements.csv" in warning
    )


@pytest.mark.slow
@pytest.mark.parametrize("was_committed", [False, True])
def test_the_advice_keeps_a_table_out_of_git_and_lets_a_clone_rebuild(toy, tmp_path, was_committed):
    add_campaign(toy, "secret")
    if was_committed:
        commit(toy)
    ignore(toy, TABLE)
    warning = "Git has it already" if was_committed else "Git ignores"
    assert run(toy, "dvc", "repro").count(warning) == 1
    assert run(toy, "berthing", "repro", "--force").count(warning) == 1

    git(toy, "restore", ".gitignore")
    if was_committed:
        git(toy, "rm", "--cached", TABLE)
    run(toy, "dvc", "add", TABLE)
    run(toy, "dvc", "remote", "add", "--default", "store", tmp_path / "store")
    assert "warning" not in run(toy, "berthing", "repro")
    run(toy, "dvc", "push")
    commit(toy)
    git(tmp_path, "clone", toy, "clone")
    clone = tmp_path / "clone"
    assert not (clone / TABLE).exists()
    assert "Run `dvc pull`" in run(clone, "berthing", "repro", status=1)
    run(clone, "dvc", "pull")
    assert berthing.repro(clone).version == berthing.status(toy).version
