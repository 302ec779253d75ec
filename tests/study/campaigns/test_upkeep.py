"""How `berthing repro` records recipes, holds them to the last results, and takes a second look."""

import shutil

import pandas as pd
import pytest

import berthing
from berthing._config.params import load_params
from berthing._config.records import read_yaml
from berthing._dataset.campaigns import load_campaign
from berthing._study.campaigns.upkeep import campaign_warnings, recording_recipes
from berthing._tables.csv_files import to_csv
from tests.support import STORED, checksums, edit, gain_ship_type

ORE = "Type,DWT,Velocity (cm/s)\nOre carrier,90000,4.1\ntanker,80000,5.2\n"


def by_hand(study, version, table=ORE):
    folder = study / "data/raw/new"
    folder.mkdir(parents=True)
    (folder / "t.csv").write_text(table, encoding="utf-8")
    source = f"format_version: {version}\ncitation: Test\n"
    (folder / "source.yaml").write_text(source, encoding="utf-8")
    return folder


def record(study):
    with recording_recipes(study):
        pass


def loaded(folder):
    return load_campaign(folder, load_params(folder.parents[2]))


def leave_results(folder, **columns):
    """As a release does that reads the campaign as today, but for these columns."""
    study, campaign = folder.parents[2], loaded(folder)
    about = {"campaign": ["new"], "rows_read": len(campaign.rows)}
    about["sha256"] = next(iter(checksums(folder, "t.csv").values()))
    types = ", ".join(f'"{name}": 0' for name in load_params(study).ship_types)
    for name, text in {
        "data/processed/measurements.csv": to_csv(campaign.rows.assign(**columns), 9),
        "reports/tables/campaigns.csv": to_csv(pd.DataFrame(about)),
        "reports/model.json": f'{{"tonnages": {{{types}}}}}',
    }.items():
        (study / name).parent.mkdir(parents=True, exist_ok=True)
        (study / name).write_text(text, encoding="utf-8")


@pytest.mark.parametrize("version", [1, 2, 3])
def test_a_recorded_recipe_ends_the_warning_and_keeps_the_types(bare, version):
    folder = by_hand(bare, version)
    assert "data/recipes/new.yaml" in loaded(folder).survey.problems[0].message
    raw = checksums(bare / "data/raw")
    record(bare)
    gain_ship_type(bare, "ore_carrier")
    assert checksums(bare / "data/raw") == raw
    assert loaded(folder).survey.problems == []

    edit(folder / "t.csv", "tanker", "lng,70000,3.3\ntanker")
    record(bare)
    assert list(loaded(folder).rows["ship_type"]) == ["bulk", "lng", "tanker"]
    assert loaded(folder).survey.problems == []

    shutil.rmtree(folder)
    record(bare)
    assert list((bare / "data/recipes").iterdir()) == []


@pytest.mark.parametrize("version", [1, 2])
def test_a_type_that_joins_during_an_upgrade_moves_no_row(bare, version):
    folder = by_hand(bare, version)
    leave_results(folder)
    gain_ship_type(bare, "ore_carrier")
    unrecorded = loaded(folder)
    assert unrecorded.rows["ship_type"][0] == "bulk"
    assert "'Ore carrier' is read as bulk" in unrecorded.survey.problems[0].message
    record(bare)
    assert loaded(folder).rows["ship_type"][0] == "bulk"


def test_a_type_that_the_last_results_had_keeps_its_rows(bare):
    gain_ship_type(bare, "ore_carrier")
    folder = by_hand(bare, 2)
    leave_results(folder, ship_type=["ore_carrier", "tanker"])
    with pytest.raises(berthing.BerthingError, match="rows of the type ore_carrier"):
        loaded(folder)
    record(bare)
    assert loaded(folder).rows["ship_type"][0] == "ore_carrier"


def test_the_last_results_tell_which_release_read_format_1(bare):
    folder = by_hand(bare, 1, (STORED / "by-hand/unit-spelling/t.csv").read_text(encoding="utf-8"))
    later = [0.06, 0.075, 0.081]
    leave_results(folder, velocity_m_s=later, final_contact_m_s=later, extra=None)
    record(bare)
    assert list(loaded(folder).rows["velocity_m_s"]) == later
    assert read_yaml(bare / "data/recipes/new.yaml")["words"] == "0.2.0"


@pytest.mark.parametrize(
    "then", [{"velocity_m_s": [0.041, 0.52]}, {"berth": [None, "N1"]}, {"id": ["new:2", "new:9"]}]
)
def test_rows_that_differ_from_the_last_results_stop_the_upgrade(bare, then):
    folder = by_hand(bare, 2)
    leave_results(folder, **then)
    with pytest.raises(berthing.BerthingError, match=r"read otherwise: (new:9, )?new:3\."):
        record(bare)
    assert not (bare / "data/recipes").exists()

    edit(folder / "source.yaml", "citation", "reading: {accept: [last-results]}\ncitation")
    record(bare)
    assert loaded(folder).survey.problems == []


def test_a_correction_since_the_last_results_is_no_difference(bare):
    folder = by_hand(bare, 2)
    leave_results(folder)
    fixes = "{row: 2, column: C, old: 4.1, new: 4.4, evidence: T}"
    fixes += ", {row: 3, column: C, old: 5.2, action: withdraw, evidence: T}"
    (folder / "corrections.yaml").write_text(f"corrections: [{fixes}]", encoding="utf-8")
    record(bare)
    assert list(loaded(folder).rows["velocity_m_s"]) == [0.044]
    (folder / "corrections.yaml").unlink()
    assert list(loaded(folder).rows["velocity_m_s"]) == [0.041, 0.052]


def test_format_2_gives_no_heading_to_a_row_that_a_correction_brought_back(bare):
    folder = by_hand(bare, 2, "Type,DWT,V (cm/s)\nbulk,9999,4\nbulk,80000,5\n")
    columns = "A: {header: Type, field: ship_type}, B: {header: DWT, field: dwt}"
    columns += ", C: {header: V (cm/s), field: velocity, unit: cm/s}"
    found = "set_aside: {placeholder: '2'}, filled: ['3:berth=N1']"
    reading = f"reading: {{header_rows: [1], columns: {{{columns}}}, {found}}}"
    edit(folder / "source.yaml", "citation", f"{reading}\ncitation")
    fix = "corrections: [{row: 2, column: dwt, old: 9999, new: 70000, evidence: T}]"
    (folder / "corrections.yaml").write_text(fix, encoding="utf-8")
    assert list(loaded(folder).rows["berth"].fillna("")) == ["", "N1"]


def test_a_refused_upgrade_records_nothing(bare):
    by_hand(bare, 2)
    with pytest.raises(berthing.BerthingError), recording_recipes(bare):
        raise berthing.BerthingError("refused")
    assert not (bare / "data/recipes").exists()


@pytest.mark.parametrize(
    ("name", "velocities", "words"),
    [
        ("hidden-rows", [0.062, 0.048, 0.081, 0.039, 0.055, 0.074], "--skip-row 3,6"),
        ("stacked-second-wider", [0.039, 0.055, 0.074], "6 berthings against the stored 3"),
        ("total-word-in-condition", [0.062, 0.081, 0.055, 0.074], "against the stored 4"),
        (
            "rival-speed-column",
            [0.15433, 0.10289, 0.15433, 0.10289, 0.10289, 0.15433],
            "velocity=F",
        ),
        ("by-hand/unit-spelling", [0.041, 0.052, 0.033], "reads this file otherwise"),
        ("by-hand/second-speed", [0.041, 0.052], "both look like velocity"),
    ],
)
def test_a_released_campaign_keeps_its_rows_and_is_warned_of(bare, name, velocities, words):
    folder = shutil.copytree(STORED / name, bare / "data/raw/new")
    record(bare)
    assert list(loaded(folder).rows["velocity_m_s"].round(5)) == velocities
    (warning,) = campaign_warnings(bare)
    assert words in warning

    kind = warning.split("list ")[-1].split()[0]
    source = (folder / "source.yaml").read_text(encoding="utf-8")
    source += "" if "reading:" in source else "reading:\n"
    (folder / "source.yaml").write_text(f"{source}  accept: [{kind}]\n", encoding="utf-8")
    assert list(loaded(folder).rows["velocity_m_s"].round(5)) == velocities
    assert campaign_warnings(bare) == []


def test_check_tells_that_a_stored_file_is_read_otherwise(bare):
    folder = shutil.copytree(STORED / "by-hand/unit-spelling", bare / "data/raw/old")
    found = berthing.check(folder / "t.csv", study=bare)
    assert found.rows[0]["velocity_m_s"] == 0.06
    assert "The stored rows are unchanged" in found.text()
