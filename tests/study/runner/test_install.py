"""The package installs beside other libraries, and works far from the checkout."""

import os
import shutil
import sys
import sysconfig
import tomllib
import zipfile
from importlib.metadata import packages_distributions
from pathlib import Path

import grimp
import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from tests.studies import outputs
from tests.support import ROOT, edit, run

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
RANGES = {
    canonicalize_name(one.name): one.specifier for one in map(Requirement, PROJECT["dependencies"])
}


def test_each_dependency_is_a_range_that_holds_its_pin():
    lines = (ROOT / "requirements.txt").read_text(encoding="utf-8").splitlines()
    pins = dict(line.split()[0].split("==") for line in lines if not line.startswith("#"))
    for name, allowed in RANGES.items():
        assert ">=" in str(allowed) and pins[name] in allowed, name


def test_every_imported_library_is_a_dependency():
    graph = grimp.build_graph("berthing", "stages", include_external_packages=True, cache_dir=None)
    imported = {name.partition(".")[0] for name in graph.modules} - sys.stdlib_module_names
    providers = packages_distributions()
    for module in imported - {"berthing", "stages"}:
        assert {*map(canonicalize_name, providers[module])} & set(RANGES), module


@pytest.mark.slow
def test_an_installed_wheel_runs_init_repro_and_design(built, tmp_path):
    run(ROOT, sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path)
    (wheel,) = tmp_path.glob("*.whl")
    with zipfile.ZipFile(wheel) as archive:
        built_here = ("/interim/", "reports/figures/", ".parquet", "reports/index", "__pycache__")
        assert [name for name in archive.namelist() if any(x in name for x in built_here)] == []

    # The new environment borrows our libraries, but not the .pth file that leads to the checkout.
    prefix = {"base": str(tmp_path / "venv"), "platbase": str(tmp_path / "venv")}
    scripts, site = (
        Path(sysconfig.get_path(one, "venv", prefix)) for one in ("scripts", "purelib")
    )
    run(tmp_path, sys.executable, "-m", "venv", "--without-pip", "venv")
    alone = {"PYTHONPATH": "", "PATH": os.pathsep.join([str(scripts), os.environ["PATH"]])}
    python = shutil.which("python", path=scripts)
    install = ("install", "--no-index", "--no-deps", wheel)
    run(tmp_path, sys.executable, "-m", "pip", "--python", python, *install, env=alone)
    (site / "libraries.pth").write_text(sysconfig.get_path("purelib"), encoding="utf-8")

    def installed(folder, line, **options):
        command = shutil.which("berthing", path=scripts)
        return run(folder, command, *line.split(), env=alone, **options)

    design = "design --ship-type container --dwt 50000 --sheet sheet.html"
    assert "kN" in installed(tmp_path, design)
    installed(tmp_path, "init new")
    study = tmp_path / "new"
    shutil.copy(built / "params.yaml", study)
    installed(study, "repro")
    assert outputs(study) == outputs(built)
    assert "kN" in installed(study, design)

    edit(site / "berthing/_stats/normal.py", "import", "import ")  # as a later release would
    assert "installed berthing" in installed(study, "status", status=1)
