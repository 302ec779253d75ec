"""Working on a study as a team does, and an independent build to compare its results with."""

import contextlib
import re
import shutil
import sys
import tarfile
import tempfile
from pathlib import Path

import berthing
from berthing._cli.main import main
from berthing._config.records import read_yaml
from berthing._provenance.stages import declared_stages
from tests.support import ROOT, checksums, run

_DATA = ("data/raw", "data/recipes", "data/published", "data/proofread", "data/design")
_INPUT_FILES = ("params.yaml", "requirements.txt", "dvc.yaml")
# Without DVC, receipts or earlier outputs. One process is quicker than nine.
_BUILD = """
import runpy, sys, stages
stages.run_stage = lambda main: main()
for name in sys.argv[1:]:
    runpy.run_module(f"stages.{name}", run_name="__main__")
"""


def git(study, *arguments, **options):
    return run(study, "git", *arguments, **options).strip()


def commit(study):
    git(study, "add", "--all")
    git(study, "commit", "--allow-empty", "--message", "Work")


def released_study(release, parent):
    """A study that a release made and built, as a Git repository with the tag `first`."""
    folder = parent / "released"
    with tarfile.open(ROOT / f"tests/stored/study-{release}.tar.xz") as archive:
        archive.extractall(folder, filter="data")
    git(folder, "init")
    commit(folder)
    git(folder, "tag", "first")
    return folder


def stages_run(output):
    return re.findall(r"Running stage '(\w+)'", output)


def add_campaign(study, name, velocity_cm_s=5):
    rows = [f"bulk,{size},{name},{velocity_cm_s + size / 1e5}" for size in (20000, 50000, 90000)]
    table = study.parent / f"{name}.csv"
    table.write_text("\n".join(["ship_type,dwt,berth,velocity_cm_s", *rows]), encoding="utf-8")
    with contextlib.chdir(study):
        assert main(["add", str(table), "--campaign", name, "--source", name]) == 0


def outputs(study):
    """Everything that a build leaves for people, the PNGs included."""
    found = {
        name.as_posix(): value
        for pattern in ("reports/**/*", "data/processed/*", "CITATION.cff")
        for name, value in checksums(study, pattern).items()
    }
    for record in ("reports/provenance.json", "reports/figures/.checksum"):
        found.pop(record, None)
    return found


def inputs_only(folder):
    """The shipped data and parameters, as a study without code or results."""
    for part in _DATA:
        shutil.copytree(ROOT / part, folder / part)
    for name in _INPUT_FILES:
        shutil.copy(ROOT / name, folder)
    (folder / "berthing").mkdir()
    shutil.copy(ROOT / "berthing/__init__.py", folder / "berthing")
    return folder


def build(study, *stages):
    """The stages that are named, or else all."""
    return run(study, sys.executable, "-c", _BUILD, *(stages or declared_stages(study)))


def fresh_outputs(study):
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        for part in ("berthing", "stages", *_DATA):
            shutil.copytree(study / part, folder / part)
        for name in _INPUT_FILES:
            shutil.copy(study / name, folder)
        build(folder)
        return outputs(folder)


def assert_current(study):
    assert not berthing.status(study).stale
    assert outputs(study) == fresh_outputs(study)


def pipeline(study):
    return read_yaml(study / "dvc.yaml")["stages"]
