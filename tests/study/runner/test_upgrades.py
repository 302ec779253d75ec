"""Making a study, and keeping its code, its own stages and the installed package in step."""

import sys

import pytest

import berthing
from berthing._study.runner.scaffold import upgrade_study
from tests.studies import (
    add_campaign,
    assert_current,
    commit,
    git,
    pipeline,
    released_study,
    stages_run,
)
from tests.support import ROOT, checksums, edit, result, run

OWN_STAGE = """  mine:
    cmd: python -c "print('my own stage')" # no outputs
    deps: [reports/tables]

"""


@pytest.fixture
def released(tmp_path):
    return released_study("0.1.0", tmp_path)


def test_a_global_gitignore_hides_no_table(tmp_path):
    (tmp_path / "ignore").write_text("*.csv\n*.html\n*.lock\ndata/\n", encoding="utf-8")
    ignoring = {
        "GIT_CONFIG_COUNT": "1",
        "GIT_CONFIG_KEY_0": "core.excludesFile",
        "GIT_CONFIG_VALUE_0": str(tmp_path / "ignore"),
    }
    assert "warning" not in run(tmp_path, "berthing", "init", "new", env=ignoring)
    study = tmp_path / "new"
    assert git(study, "ls-files", "--others") == ""
    add_campaign(study, "kobe")
    git(study, "add", "--all", env=ignoring)
    assert "data/raw/kobe/kobe.csv" in git(study, "ls-files")


def test_init_speaks_of_nesting_and_overwrites_nothing(tmp_path):
    git(tmp_path, "init")
    made = berthing.init(tmp_path / "a/b")
    assert f"inside {tmp_path.resolve()}" in made.warnings[0]
    with pytest.raises(berthing.BerthingError, match="not an empty folder"):
        berthing.init(made.study)


def test_an_older_package_refuses_to_downgrade(toy):
    edit(toy / ".berthing.json", f'"{berthing.__version__}"', '"0.10.0"')
    edit(toy / "berthing/_stats/normal.py", "import", "import ")
    before = checksums(toy / "berthing", "**/*.py")
    assert "Upgrade the package" in run(toy, "berthing", "repro", status=1)
    assert "0.10.0" in run(toy, "berthing", "repro", "--keep-code")
    assert checksums(toy / "berthing", "**/*.py") == before


def test_the_first_release_cannot_downgrade_either(toy, released):
    before = checksums(toy / "berthing", "**/*.py")
    first = {"PYTHONPATH": str(released)}
    run(toy, sys.executable, "-P", "-m", "berthing", "repro", env=first, status=1)
    assert checksums(toy / "berthing", "**/*.py") == before


def test_an_own_stage_without_outputs_leaves_the_lock_alone(toy):
    edit(toy / "dvc.yaml", "  send:", OWN_STAGE + "  send:")
    assert "my own stage" in run(toy, "berthing", "repro")
    output = run(toy, "berthing", "repro")
    assert ("damaged" in output, stages_run(output)) == (False, [])


@pytest.mark.slow
def test_an_edit_to_the_studys_code_is_built_and_can_be_undone(toy):
    before, module = berthing.status(toy).version, "berthing/_stats/normal.py"
    edit(toy / module, "import", "import ")
    assert berthing.status(toy).stale
    run(toy, "berthing", "repro")
    found = berthing.status(toy)
    assert (found.stale, found.version == before) == (False, False)
    assert f"was edited: {module}" in found.warnings[0]
    (toy / module).unlink()
    assert berthing.repro(toy).upgraded == [module]
    assert berthing.status(toy).version == before


@pytest.mark.parametrize(
    ("name", "old", "named"),
    [("stages/regress.py", "import", "edited here"), ("dvc.yaml", "-m", "stages/validate")],
)
def test_an_upgrade_overwrites_no_edit(released, name, old, named):
    edit(released / name, old, f"{old} ")
    before = checksums(released)
    with pytest.raises(berthing.BerthingError, match=named):
        upgrade_study(released)
    assert checksums(released) == before


def test_an_upgrade_keeps_own_stages_and_rules(released):
    run(released, "dvc", "stage", "add", "-n", "mine", "-d", "reports/tables", "-o", "a", "work")
    own = pipeline(released)["mine"]
    (released / "stages/mine.py").touch()
    assert "dvc.yaml" in upgrade_study(released)
    assert pipeline(released) == pipeline(ROOT) | {"mine": own}
    rules = (released / ".gitignore").read_text(encoding="utf-8").splitlines()
    assert {"/a", "/.receipts/"} <= set(rules)
    assert [rule for rule in rules if rule.startswith("!")] == []
    assert (released / "stages/mine.py").exists()
    assert upgrade_study(released) == []


@pytest.mark.slow
def test_a_study_of_the_second_release_upgrades_whole(tmp_path):
    study = released_study("0.2.0", tmp_path)
    mine = checksums(study / "data/raw") | checksums(study, "params.yaml")
    fits = result(study, "regressions")[["group", "n", "alpha", "beta", "xi"]]
    assert "Recorded the recipes of 60 campaigns" in run(study, "berthing", "repro")

    assert checksums(study / "data/raw") | checksums(study, "params.yaml") == mine
    assert result(study, "regressions")[list(fits)].equals(fits)
    assert_current(study)
    changes = berthing.compare("first", study=study)
    assert changes.added == changes.removed == changes.corrected == []
    commit(study)
    assert stages_run(run(study, "berthing", "repro")) == []
    assert git(study, "status", "--short") == ""


@pytest.mark.slow
def test_a_study_of_the_first_release_upgrades_whole(released):
    edit(released / "dvc.yaml", "\nplots:", f"\n{OWN_STAGE}plots:")
    mine = checksums(released / "data/raw") | checksums(released, "params.yaml")
    fits = result(released, "regressions")[["group", "n", "alpha", "beta", "xi"]]
    assert "earlier berthing" in run(released, "berthing", "status", status=1)
    assert "my own stage" in run(released, "berthing", "repro")

    assert checksums(released / "data/raw") | checksums(released, "params.yaml") == mine
    assert result(released, "regressions")[list(fits)].equals(fits)
    assert 97.5 in set(result(released, "design_velocities")["coverage"])
    assert_current(released)
    assert berthing.status(released).warnings == []
    assert not (released / "berthing/_base").exists()
    changes = berthing.compare("first", study=released)
    assert changes.added == changes.removed == changes.parameters == changes.velocities == []
    commit(released)
    assert [name for name in git(released, "ls-files", "reports").split() if ".html" in name] == []
