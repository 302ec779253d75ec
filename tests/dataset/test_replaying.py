"""A stored campaign keeps its meaning: its recipe and digest, corrections, a changed table."""

import sys

import pytest

import berthing
from berthing._config.params import load_params
from berthing._config.records import read_yaml
from berthing._dataset.campaigns import load_campaign
from berthing._study.campaigns.upkeep import campaign_warnings
from berthing._surveys.words import vocabulary
from tests.made_up_surveys import errors, save
from tests.support import edit, gain_ship_type, run

TABLE = """Ship type,DWT,Velocity (cm/s),Closing rate
Berth N1
ore carrier,28400,6.2,1
タンカー,41200,-,2
From here in mm/s
Berth N2
コンテナ船,17650,,3
ore carrier,52300,39,4
Average,40350,5,"""


@pytest.fixture
def folder(study, tmp_path):
    berthing.add(save(tmp_path, TABLE), "new", "Made up, 2020", accept="units")
    return study / "data/raw/new"


def loaded(folder):
    campaign = load_campaign(folder, load_params())
    assert errors(campaign.survey) == []
    return campaign


def rows(folder):
    return loaded(folder).rows[["ship_type", "berth", "velocity_m_s"]].to_numpy().tolist()


def correct(folder, *fixes):
    entries = ", ".join(f"{{{fix}, evidence: Test}}" for fix in fixes)
    (folder / "corrections.yaml").write_text(f"corrections: [{entries}]", encoding="utf-8")


def test_a_new_header_word_or_ship_type_changes_no_stored_row(folder, monkeypatch):
    before = loaded(folder).rows
    gain_ship_type(folder.parents[2], "ore_carrier")
    data = vocabulary._read(vocabulary._FOLDER / "words.yaml")
    data["headers"]["tugs"].append("closingrate")
    monkeypatch.setattr(vocabulary, "_read", lambda file: data)
    vocabulary.vocabulary.cache_clear()
    try:
        today = berthing.check(folder / "survey.csv").rows[0]
        assert (today["ship_type"], today["tugs"]) == ("ore_carrier", 1)
        assert loaded(folder).rows.equals(before)
    finally:
        vocabulary.vocabulary.cache_clear()


def test_a_rebuild_imports_no_detection_and_reads_no_words(folder):
    code = (
        "import sys; from stages.validate import main; main(); "
        "from berthing._surveys.words.vocabulary import vocabulary; "
        "print(vocabulary.cache_info().currsize, 'berthing._surveys.detect' in sys.modules)"
    )
    assert run(folder.parents[2], sys.executable, "-c", code).endswith("0 False\n")


def test_other_rows_from_an_unchanged_table_stop_the_run_and_are_named(folder):
    edit(folder / "source.yaml", "mm/s: ", "cm/s: ")
    with pytest.raises(berthing.BerthingError, match="other values in row 8") as raised:
        loaded(folder)
    meant = raised.value.problems[0].message.split("'")[-2]
    edit(
        folder / "source.yaml", read_yaml(folder / "source.yaml")["recipe"]["digest"]["rows"], meant
    )
    assert rows(folder)[-1] == ["bulk", "N2", 0.39]


def test_an_option_that_is_edited_later_is_not_ignored(folder):
    edit(folder / "source.yaml", "reading:\n", "reading:\n  skip_rows: [3]\n")
    with pytest.raises(berthing.BerthingError, match="follows `recipe` alone"):
        loaded(folder)


def test_corrections_do_not_trip_the_digest(folder):
    correct(
        folder,
        "row: 3, column: ship_type, old: ore carrier, new: 一般貨物船",
        "row: 4, column: velocity, old: null, new: 0.1 knots",
        "row: 7, column: velocity, old: '-', new: 81",
        "row: 8, column: dwt, old: 52300, action: withdraw",
    )
    assert rows(folder) == [
        ["cargo", "N1", 0.062],
        ["tanker", "N1", pytest.approx(0.0514444)],
        ["container", "N2", 0.081],
    ]


def test_a_correction_may_name_a_later_ship_type(folder):
    gain_ship_type(folder.parents[2], "ore_carrier")
    correct(folder, "row: 3, column: ship_type, old: ore carrier, new: ore_carrier")
    assert [row[0] for row in rows(folder)] == ["ore_carrier", "bulk"]

    correct(folder, "row: 3, column: ship_type, old: ore carrier, new: Ore Carrier")
    assert [row[0] for row in rows(folder)] == ["bulk", "bulk"]
    assert "write ore_carrier in its correction" in loaded(folder).survey.problems[0].message


def test_the_year_is_recorded_and_follows_an_edited_period(folder):
    assert read_yaml(folder / "source.yaml")["recipe"]["words"]["years"] == {"Made up, 2020": 2020}
    edit(folder / "source.yaml", "file:", "period: 2015-16\nfile:")
    assert list(loaded(folder).rows["year"]) == [2016, 2016]


def test_a_changed_table_is_read_by_its_recipe_with_a_warning(folder):
    edit(folder / "survey.csv", "ore carrier,28400,6.2", "LNG船,28400,6.4")
    assert rows(folder) == [["lng", "N1", 0.064], ["bulk", "N2", 0.039]]
    said = " ".join(problem.message for problem in loaded(folder).survey.problems)
    assert "no longer has the checksum" in said and "leaves out row 9, where numbers" in said

    edit(folder / "survey.csv", "Berth N1", "Berth N3")
    assert "The changed table was read" in campaign_warnings(folder.parents[2])[0]


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("(cm/s)", "(m/s)", "expects 'Velocity (cm/s)'"),
        ("6.2,1", "6,2,1", "more cells than the header"),
        ("Average", "bulk,30000,50,\nAverage", "expects 2"),
    ],
)
def test_a_change_that_the_recipe_cannot_follow_is_an_error(folder, old, new, words):
    edit(folder / "survey.csv", old, new)
    try:
        found = errors(load_campaign(folder, load_params()).survey)
    except berthing.BerthingError as error:
        found = error.problems
    assert words in " ".join(problem.message for problem in found)
