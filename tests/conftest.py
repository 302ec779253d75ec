"""Shared fixtures. Tests work on copies, so a user's campaigns and settings cannot fail them."""

import contextlib
import io
import json
import shutil
import sys

import pytest
from filelock import FileLock
from hypothesis import settings

from berthing._cli.main import main
from berthing._config.params import load_params
from berthing._config.paths import files_under
from berthing._provenance.fingerprints import INPUT_PATHS, short_checksum, text_checksum
from berthing._study.runner.scaffold import create_study
from tests.support import ROOT, STORED, edit, run

pytest_plugins = ["tests.browsers"]

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

# Each starts a browser or builds a second study.
_SLOW_FIXTURES = {"chromium", "firefox", "each_browser", "altered"}


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if _SLOW_FIXTURES & set(item.fixturenames):
            item.add_marker(pytest.mark.slow)


def _once(tmp_path_factory, name, build):
    """A copy of a folder that is built only when the code, the data or these fixtures changed."""
    parts = (
        *INPUT_PATHS,
        "dvc.yaml",
        ".gitignore",
        ".dvcignore",
        "tests/conftest.py",
        "tests/stored",
        "tests/toy",
        "berthing/_study/runner/scaffold.py",
    )
    files = (file for part in parts for file in files_under(ROOT / part))
    key = short_checksum([sys.executable, *map(text_checksum, files)])
    kept = ROOT / ".pytest_cache" / "studies" / name
    done = kept.with_suffix(".done")
    kept.parent.mkdir(parents=True, exist_ok=True)
    folder = tmp_path_factory.mktemp(name) / name
    with FileLock(kept.with_suffix(".lock")):
        if done.is_file() and done.read_text(encoding="utf-8") == key:
            return shutil.copytree(kept, folder)
        done.unlink(missing_ok=True)
        build(folder)
        shutil.rmtree(kept, ignore_errors=True)
        shutil.copytree(folder, kept)
        done.write_text(key, encoding="utf-8")
    return folder


@pytest.fixture(scope="session")
def built(tmp_path_factory):
    """A new study with the first release's parameters, built. Tests must not change it."""

    def build(folder):
        create_study(folder)
        shutil.copy(STORED / "params.yaml", folder)
        run(folder, "berthing", "repro")
        run(folder, "git", "add", "--all")
        run(folder, "git", "commit", "--message", "Build")

    return _once(tmp_path_factory, "built", build)


@pytest.fixture(scope="session")
def altered(tmp_path_factory, built):
    """The study with another coverage, a campaign out, tiny groups, and markup in its text."""

    def build(folder):
        shutil.copytree(built, folder)
        edit(folder / "params.yaml", "[50, 75, 90, 95, 98, 99]", "[50, 75, 90, 95, 97.5, 98, 99]")
        edit(folder / "params.yaml", "exclude_campaigns: []", "exclude_campaigns: [otani-1974]")
        rows = ["ship_type,gt,berth,velocity_cm_s,remark", "passenger,50000,本牧$x^{$,4.0,"]
        rows += [f"lpg,{size},=1+1,5.0,=A1" for size in (5000, 6000, 9000)]
        rows += [f"roro,{9000 + 10 * i},本牧,{3 + i},ok" for i in range(4)]
        rows += [
            f"container,{9000 * i},<img src=x onerror=alert(1)>,{2 + i}.5," for i in range(1, 7)
        ]
        (folder / "odd.csv").write_text("\n".join(rows), encoding="utf-8")
        source = "</script><b id=injected>{{ 7*7 }}</b>"
        run(folder, "berthing", "add", "odd.csv", "--campaign", "odd", "--source", source)
        (folder / "repro.log").write_text(run(folder, "berthing", "repro"), encoding="utf-8")

    return _once(tmp_path_factory, "altered", build)


@pytest.fixture(scope="session")
def built_toy(tmp_path_factory):
    def build(folder):
        create_study(folder)
        for results in ("reports", "data/processed"):
            shutil.rmtree(folder / results)
        (folder / "CITATION.cff").unlink()
        shutil.copytree(ROOT / "tests/toy", folder, dirs_exist_ok=True)
        (folder / "pipeline.yaml").replace(folder / "dvc.yaml")
        run(folder, "berthing", "repro")
        run(folder, "git", "add", "--all")
        run(folder, "git", "commit", "--message", "Build")

    return _once(tmp_path_factory, "toy", build)


@pytest.fixture
def toy(built_toy, tmp_path):
    """A built study to change, with real Git and DVC, and three stages that take no time."""
    return shutil.copytree(built_toy, tmp_path / "toy")


@pytest.fixture
def study(built, tmp_path, monkeypatch):
    """A copy of the built study to change, as the working directory."""
    folder = shutil.copytree(built, tmp_path / "study")
    monkeypatch.chdir(folder)
    return folder


@pytest.fixture
def in_built(built, monkeypatch):
    monkeypatch.chdir(built)
    return built


@pytest.fixture(scope="session")
def params():
    return load_params(STORED)


@pytest.fixture
def cli(monkeypatch):
    """Run a command with --json in this process. A bug raises instead of being reported."""
    monkeypatch.setenv("BERTHING_DEBUG", "1")

    def call(line, *arguments, status=0):
        printed = io.StringIO()
        with contextlib.redirect_stdout(printed):
            code = main([*line.split(), *map(str, arguments), "--json"])
        answer = json.loads(printed.getvalue())
        assert code == status, answer
        return answer

    return call
