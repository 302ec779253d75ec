"""One version names the results, everywhere that they go and on every machine."""

import io
import json
import re
import sys
import zipfile
from importlib.metadata import version as installed_version
from importlib.resources import files

import jsonschema
import openpyxl
import pandas as pd
import pytest
from numpy._core._multiarray_umath import __cpu_dispatch__

import berthing
from berthing._config.records import read_yaml
from berthing._dataset.exports import new_workbook
from berthing._provenance.fingerprints import building_version
from tests.language.test_languages import COMMANDS
from tests.studies import git
from tests.support import edit, run


def read_json(file):
    return json.loads(file.read_text(encoding="utf-8"))


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("params.yaml", "min_size_ratio: 1.5", "min_size_ratio: 4"),
        ("params.yaml", "include_read_from_graph: true", "include_read_from_graph: false"),
        ("data/raw/otani-1974/corrections.yaml", "183824", "173824"),
        ("data/published/note864/appendix_b.csv", "1", "2"),
        ("data/design/README.md", "e", "a"),
        ("berthing/_stats/power_law.py", "return", "return "),
        ("stages/regress.py", "digits=8", "digits=7"),
        ("requirements.txt", "numpy==", "numpy==1"),
    ],
)
def test_every_input_is_part_of_the_version(study, name, old, new):
    before = berthing.status().version
    assert building_version() == before
    edit(study / name, old, new)
    assert building_version() != before
    assert berthing.status().stale


def test_line_ends_and_clutter_are_not(study):
    for file in (study / "params.yaml", study / "stages/regress.py"):
        file.write_bytes(file.read_bytes().replace(b"\n", b"\r\n"))
    (study / "data/raw/.DS_Store").touch()
    assert building_version() == berthing.status().version


def test_the_version_stands_in_everything_that_is_sent_on(built):
    version, processed = berthing.status(built).version, built / "data/processed"
    assert re.fullmatch(rf"{re.escape(berthing.__version__)}\+[0-9a-f]{{12}}", version)
    pages = list(built.glob("reports/*.html"))
    books = [*built.glob("reports/*.xlsx"), processed / "measurements.xlsx"]
    assert (len(pages), len(books)) == (6, 3)
    for page in pages:
        assert version in page.read_text(encoding="utf-8"), page
    for book in books:
        assert version in str([list(sheet.values) for sheet in openpyxl.load_workbook(book)]), book
    assert pd.read_parquet(processed / "measurements.parquet").attrs["version"] == version
    assert read_json(processed / "datapackage.json")["version"] == version
    assert read_yaml(built / "CITATION.cff")["version"] == version
    assert re.search(rf"\(20\d\d\).*{re.escape(version)}", berthing.citation(built).reference)


@pytest.mark.parametrize("command", sorted(set(COMMANDS) - {"init", "repro", "template"}))
def test_an_answer_names_the_version(cli, study, command):
    version = berthing.status().version
    assert cli(f"{command} {COMMANDS[command][0]}")["version"] == version


def test_the_libraries_that_ran_are_recorded_and_compared_with_the_pins(study):
    ran = berthing.status().environment
    assert ran["python"] == f"{sys.version_info.major}.{sys.version_info.minor}"
    for name in ("numpy", "scipy", "pandas", "matplotlib"):
        assert ran["libraries"][name] == installed_version(name)
    edit(study / "reports/provenance.json", f'"numpy": "{ran["libraries"]["numpy"]}', '"numpy": "1')
    found = berthing.status()
    assert "numpy 1 (pinned: " in found.warnings[0]
    assert not found.stale
    assert not berthing.trace("bulk").stale


def test_the_data_package_follows_the_profile_that_it_declares(built):
    package = read_json(built / "data/processed/datapackage.json")
    profile = package["$schema"].removeprefix("https://datapackage.org/")
    jsonschema.validate(package, read_json(files("dplib") / profile))
    dialect = read_json(files("dplib") / profile.replace("datapackage", "tabledialect"))
    assert set(package["resources"][0]["dialect"]) <= set(dialect["properties"])


def test_the_metrics_hold_the_design_velocities(built):
    shown = json.loads(run(built, "dvc", "metrics", "show", "--json"))
    tanker = next(iter(shown[""]["data"].values()))["data"]["tanker"]
    answer = berthing.design_velocity("tanker", dwt=100_000, study=built)
    assert tanker["velocity_m_s"]["100000_dwt"] == pytest.approx(answer.velocity_m_s, rel=1e-5)


def test_a_workbook_has_the_same_bytes_on_windows(monkeypatch):
    def written():
        with new_workbook(stream := io.BytesIO()) as book:
            book.add_worksheet().write(0, 0, "a")
        return stream.getvalue()

    here = written()
    monkeypatch.setattr(sys, "platform", "linux" if sys.platform == "win32" else "win32")
    assert written() == here
    assert zipfile.ZipFile(io.BytesIO(here)).testzip() is None


@pytest.mark.slow
def test_no_tracked_file_depends_on_a_pictures_bytes(toy):
    edit(toy / "stages/count.py", "(file, text)", "(file, text + noise * (file.suffix == '.png'))")
    edit(toy / "stages/count.py", "def main", "noise = __import__('os').environ['NOISE']\ndef main")
    run(toy, "berthing", "repro", env={"NOISE": "a"})
    git(toy, "commit", "--all", "--message", "Draw")
    run(toy, "berthing", "repro", "--force", env={"NOISE": "b"})
    assert (toy / "reports/figures/a.png").read_bytes().endswith(b"b")
    assert git(toy, "status", "--porcelain") == ""


@pytest.mark.slow
def test_a_build_on_another_processor_and_in_japanese_changes_no_tracked_file(built, tmp_path):
    git(tmp_path, "clone", built, "clone")
    elsewhere = {
        "NPY_DISABLE_CPU_FEATURES": " ".join(__cpu_dispatch__),
        "OPENBLAS_CORETYPE": "Nehalem",
        "GLIBC_TUNABLES": "glibc.cpu.hwcaps=-AVX2,-FMA",
        "BERTHING_LANG": "ja",
        "TZ": "Asia/Tokyo",
    }
    assert "[9/9] 工程 write_report" in run(tmp_path / "clone", "berthing", "repro", env=elsewhere)
    assert git(tmp_path / "clone", "status", "--porcelain") == ""
