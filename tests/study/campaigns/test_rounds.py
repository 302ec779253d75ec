"""Many files in one command, and what campaigns share."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from pytest import approx

import berthing
from berthing._config.params import load_params
from berthing._dataset.assemble import validate_study
from berthing._study.campaigns import storing
from tests.made_up_surveys import said, save, stored_rows
from tests.support import SAMPLES, checksums, edit, result, run
from tests.surveys.forms import ALL, EN, A, B

ROUND = SAMPLES / "round"
# Dies without any clean-up just before its n-th rename into or out of data/raw.
KILLED = """
import os, sys
from pathlib import Path
import berthing
left = int(sys.argv[1])
def die(event, arguments):
    global left
    if event == "os.rename" and any(Path(one).parent.name == "raw" for one in arguments[:2]):
        left -= 1
        if left == 0:
            os._exit(9)
sys.addaudithook(die)
berthing.add(sys.argv[3:], "{name}", "Test", replace=sys.argv[2] == "replace", study=".")
"""


def files_of(folder, **tables):
    for name, text in tables.items():
        (folder / f"{name}.csv").write_text(text, encoding="utf-8")
    return [folder / f"{name}.csv" for name in tables]


def three(folder, size="28400"):
    tables = {
        name: f"Port: {name}\n{EN}\n{A[:-3].replace('28400', size)}{at}"
        for at, name in enumerate("abc", 4)
    }
    return files_of(folder, **tables)


def warnings_of(study):
    return [one.placed() for one in validate_study(load_params(study), study).warnings]


@pytest.mark.slow
def test_one_add_takes_the_round_and_its_conditions(bare, capsys):
    added = berthing.add(ROUND / "*.xlsx", "round-{name}", "Made up", study=bare)
    rows = stored_rows(bare)
    assert (added.n, len(rows), len(rows.groupby(["port", "berth"]))) == (540, 540, 36)
    assert "12/12" in capsys.readouterr().err
    assert added.text().count("will be left out of that type's fit") <= 1
    conditions = ["thruster", "pilot", "docking_aid", "exposure", "wind_m_s", "wave_height_m"]
    assert set(rows[conditions].count()) == {540} and rows["tugs"].count() == 534
    assert set(rows["loading"]) == {"laden", "ballast"} and rows["extra"].count() == 0


@pytest.mark.slow
def test_the_rounds_true_effects_are_found_and_a_resent_file_changes_two_rows(study):
    edit(
        study / "params.yaml",
        "\nship_types:",
        "\ncandidates: {exposed: {where: {exposure: exposed}}}\nship_types:",
    )
    run(
        study,
        "berthing",
        "add",
        ROUND / "*.xlsx",
        "--campaign",
        "round-{name}",
        "--source",
        "Made up",
    )
    run(study, "berthing", "repro")
    effects = result(study, "conditions").dropna(subset="effect_percent").set_index("condition")
    true = {
        "wind_m_s": 4.1,
        "loading": 30,
        "thruster": -25,
        "exposure": 40,
        "docking_aid": -20,
        "tugs": 0,
    }
    for name, percent in true.items():
        assert (
            effects["effect_low_percent"][name] < percent < effects["effect_high_percent"][name]
        ), name
    assert effects["unadjusted_effect_percent"]["tugs"] > 10

    fitted = berthing.fit("container", where={"exposure": "exposed"})
    proposed = result(study, "candidates").query("candidate == 'exposed' and group == 'container'")
    assert len(proposed) > 1
    assert list(proposed["velocity_m_s"]) == approx(
        list(fitted.velocity(proposed["size"])), rel=1e-4
    )

    run(study, "git", "add", "--all")
    run(study, "git", "commit", "--message", "Add the round")
    run(
        study,
        "berthing",
        "add",
        ROUND / "resent/kobe.xlsx",
        "--campaign",
        "round-kobe",
        "--replace",
    )
    run(study, "berthing", "repro")
    compared = berthing.compare()
    assert (len(compared.added), compared.removed) == (1, [])
    assert [one["column"] for one in compared.corrected] == ["velocity_m_s"]


def test_a_round_has_a_line_for_each_file_and_is_added_whole_or_not_at_all(bare, tmp_path):
    files = [
        *three(tmp_path),
        *files_of(tmp_path, broken="no,table", unknown=f"{EN}\n{A}".replace("container", "x")),
    ]
    (tmp_path / "~$a.csv").write_text("Excel's lock", encoding="utf-8")
    found = berthing.check(tmp_path / "*.csv", study=bare)
    assert [Path(one.file).stem for one in found.files if not one.can_be_added] == [
        "broken",
        "unknown",
    ]
    assert [one["n"] for one in found.to_dict()["files"]] == [1, 1, 0, 1, 0]
    with pytest.raises(berthing.BerthingError, match=r"(?s)broken.*unknown.*Nothing was added"):
        berthing.add(files, "r-{name}", "Test", study=bare)
    assert not (bare / "data/raw").exists()

    added = berthing.add(files[:3], "r-{name}", "Test", study=bare)
    assert (
        [one.campaign for one in added.files]
        == list(stored_rows(bare)["campaign"])
        == ["r-a", "r-b", "r-c"]
    )
    assert "Stored 3 campaigns, with 3 berthings at 3 berths" in added.text()


def test_a_files_name_keeps_its_letters_in_the_id(bare, tmp_path):
    file = save(tmp_path, f"{EN}\n{ALL}").rename(tmp_path / "神戸港 (再送).csv")
    berthing.add(file, "r7-{name}", "Test", port="{name}", study=bare)
    assert list(stored_rows(bare).loc[0, ["id", "port"]]) == ["r7-神戸港-再送:2", "神戸港 (再送)"]


@pytest.mark.parametrize(
    ("campaign", "options", "words"),
    [("one", {}, "an id each"), ("{name}", {"skip_row": 3}, "for each of the files")],
)
def test_what_cannot_hold_for_several_files_is_refused(bare, tmp_path, campaign, options, words):
    with pytest.raises(berthing.BerthingError, match=words):
        berthing.add(three(tmp_path), campaign, "Test", study=bare, **options)


def test_a_round_with_one_file_twice_is_refused(bare, tmp_path):
    with pytest.raises(berthing.BerthingError, match="very same file"):
        berthing.add(
            files_of(tmp_path, a=f"{EN}\n{ALL}", b=f"{EN}\n{ALL}"), "{name}", "Test", study=bare
        )


def test_a_folder_that_cannot_be_moved_leaves_the_others_as_they_were(bare, tmp_path, monkeypatch):
    berthing.add(three(tmp_path), "{name}", "Test", study=bare)
    before, rename = checksums(bare / "data"), Path.rename

    def locked(path, target):
        if path == bare / "data/raw/c":
            raise PermissionError(13, "Permission denied", str(path))
        return rename(path, target)

    monkeypatch.setattr(Path, "rename", locked)
    with pytest.raises(berthing.BerthingError, match="if Excel has it open"):
        berthing.add(three(tmp_path, "28500"), "{name}", replace=True, study=bare)
    assert checksums(bare / "data") == before


@pytest.mark.slow
@pytest.mark.parametrize(("mode", "step"), [("add", 2), ("replace", 2), ("replace", 5)])
def test_a_killed_round_is_never_built_and_is_taken_back(bare, tmp_path, monkeypatch, mode, step):
    if mode == "replace":
        berthing.add(three(tmp_path), "{name}", "Test", study=bare)
    before, files = checksums(bare / "data"), three(tmp_path, "28500")
    killed = subprocess.run(
        [sys.executable, "-c", KILLED, str(step), mode, *files], cwd=bare, check=False
    )
    assert killed.returncode == 9
    with pytest.raises(berthing.BerthingError, match="was cut short"):
        stored_rows(bare)
    monkeypatch.setattr(storing, "_MOVING_S", 0)
    storing.take_back_unfinished(bare)
    assert checksums(bare / "data") == before


def test_a_berth_without_a_port_is_a_warning_of_every_rebuild_until_it_has_one(bare, tmp_path):
    first, second = files_of(tmp_path, first=f"{EN}\n{A}", second=f"{EN}\n{B}")
    berthing.add(first, "first", "Test", study=bare)
    assert "N1 are also in first" in said(berthing.add(second, "second", "Test", study=bare))
    (warning,) = warnings_of(bare)
    assert warning.startswith("data/raw/second/") and "N1 are also in first" in warning

    berthing.add(second, "second", replace=True, port="Kobe", study=bare)
    assert warnings_of(bare) == []


def test_one_file_under_two_names_counts_once_and_both_are_named(bare, tmp_path):
    berthing.add(save(tmp_path, f"{EN}\n{ALL}"), "a", "Test", study=bare)
    shutil.copytree(bare / "data/raw/a", bare / "data/raw/b")
    fix = "corrections: [{row: 2, column: velocity, old: 6.2, new: 6.4, evidence: Test}]"
    (bare / "data/raw/b/corrections.yaml").write_text(fix, encoding="utf-8")
    assert list(stored_rows(bare)["campaign"]) == ["b"] * 4
    (warning,) = warnings_of(bare)
    assert "b and a have the very same table" in warning


def test_overlapping_rows_are_warned_of_by_add_and_by_the_rebuild(bare, tmp_path):
    first, second = files_of(tmp_path, first=f"{EN}\n{ALL}", second=f"{EN}\n{B}\n{A}\n{A[:-3]}9")
    berthing.add(first, "first", "Test", port="Kobe", study=bare)
    text = berthing.add(second, "second", "Test", port="Kobe", study=bare).text()
    assert text.count("The row repeats") == 1 and "repeats first:3, first:2" in text
    (warning,) = warnings_of(bare)
    assert "2 rows of second (rows 2-3) repeat rows of first" in warning

    edit(bare / "data/raw/second/source.yaml", "{port: Kobe}", "{port: Kobe, accept: [repeats]}")
    assert warnings_of(bare) == []


@pytest.mark.slow
def test_what_campaigns_share_reaches_the_report_and_a_run_with_nothing_to_do(study, tmp_path):
    berthing.add(
        save(tmp_path, f"{EN}\n{ALL}".replace("N1", "A-1").replace("N2", "NA")), "one", "Test"
    )
    shutil.copytree(study / "data/raw/one", study / "data/raw/two")
    run(study, "berthing", "repro")
    again = run(study, "berthing", "repro")
    pages = "".join(page.read_text(encoding="utf-8") for page in (study / "reports").glob("*.html"))
    for words in ("one and two have the very same table", "A-1 are also in one"):
        assert words in again and words in pages
    assert berthing.measurements().query("berth == 'NA'")["campaign"].tolist() == ["one"] * 2


def test_add_names_the_rows_that_the_selection_leaves_out(bare, tmp_path):
    edit(bare / "params.yaml", "normal, longitudinal,", "normal,")
    file = save(tmp_path, f"{EN}\n{ALL}")
    text = berthing.add(file, "new", "Test", direction="longitudinal", study=bare).text()
    assert "rows 2-5: " in text
    assert "of container will be left out of the results by selection.directions" in text
