"""Two more studies, for the slow tests: the shipped one, and the same after a revision."""

import shutil

import pandas as pd
import pytest

from berthing._study.runner.scaffold import create_study
from tests.conftest import _once
from tests.support import SAMPLES, edit, run

PROPOSALS = """
  sideways: {type_directions: {ferry: normal}, coverage: 98}
  案A: {steps: {container: {10000: 0.20, 50000: 0.15, 200000: 0.12}, roro: {20000: 0.15}}}
"""
PUBLISH = """
publish:
  title: 全国の港の接岸速度
  authors: [港湾研究会]
  doi: 10.5281/zenodo.1234567
  licence: CC-BY-4.0
  withhold: [ship_name, wave_height_m]
"""


def tick(study, name, rows, **printed):
    """Proofread the first rows of a table. `printed` are the first row's differing cells."""
    file = study.parent / "sheet.csv"
    run(study, "berthing", "proofread", name, "--write", file)
    sheet = pd.read_csv(file, dtype=str, keep_default_na=False)
    sheet.loc[: rows - 1, "checked"] = "x"
    for column, value in printed.items():
        sheet.loc[0, f"printed_{column}"] = value
    sheet.to_csv(file, index=False)
    run(
        study,
        "berthing",
        "proofread",
        name,
        "--read",
        file,
        "--by=佐藤 <b>",
        "--against=図書館の本",
    )
    file.unlink()


@pytest.fixture(scope="session")
def shipped(tmp_path_factory):
    """With today's parameters, which have three candidates."""

    def build(folder):
        create_study(folder)
        run(folder, "berthing", "repro")

    return _once(tmp_path_factory, "shipped", build)


@pytest.fixture(scope="session")
def revised(tmp_path_factory):
    """With the round, four candidates, some proofreading, a title, and sampled figures."""

    def build(folder):
        create_study(folder)
        params = folder / "params.yaml"
        edit(params, "\n  laser: {instruments: [laser]}\n", PROPOSALS)
        edit(params, "max_points: 700", "max_points: 100")
        edit(params, "\nfigures:", f"{PUBLISH}\nfigures:")
        files = sorted(SAMPLES.glob("round/*.xlsx"))
        run(folder, "berthing", "add", *files, "--campaign=round-{name}", "--source=全国調査")
        tick(folder, "yamase-2014", 98)
        tick(folder, "note170:cargo", 2, length_m="167.5")
        run(folder, "berthing", "repro")

    return _once(tmp_path_factory, "revised", build)


@pytest.fixture
def revised_copy(revised, tmp_path, monkeypatch):
    folder = shutil.copytree(revised, tmp_path / "revised")
    monkeypatch.chdir(folder)
    return folder


@pytest.fixture(scope="module", params=["built", pytest.param("revised", marks=pytest.mark.slow)])
def each_study(request):
    return request.getfixturevalue(request.param)
