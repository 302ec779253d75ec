"""A study's own words and conditions."""

import openpyxl
import pytest
from pytest import approx

import berthing
from berthing._config.params import load_params
from berthing._dataset.assemble import validate_study
from berthing._provenance.fingerprints import input_fingerprints
from tests.made_up_surveys import said, save, stored_rows
from tests.support import edit

TABLE = """Liegeplatz,施設,Schiffstyp,DWT,Closing rate (cm/s),Speed (cm/s),遮蔽状況
Nord,x,Reefer,28400,6.2,20,沖合
Süd,y,石炭船,41200,4.8,25,港内"""
WORDS = """format_version: 1
headers: {Liegeplatz: berth, SCHIFFSTYP: ship_type, Closing rate: velocity, Speed (cm/s): text}
ship_types: {reefer: cargo, 石炭船: bulk}
values: {exposure: {沖合: exposed}}
"""
CONDITIONS = """
conditions:
  night: {kind: yes_no, headers: [夜間]}
  clearance: {kind: number, headers: [余裕水深], unit: cm}
  visibility: {kind: number, headers: [視程], unit: km}
  side: {kind: levels, headers: [接岸舷]}
"""
OWN = """船種,DWT,接岸速度(cm/s),夜間,余裕水深(m),視程(km),接岸舷
bulk,28400,6.2,○,1.5,10,左
bulk,41200,4.8,なし,80 cm,2.5km,右
bulk,17650,8.1,薄暮,-,良好,"""


def declare(study):
    with (study / "params.yaml").open("a", encoding="utf-8") as stream:
        stream.write(CONDITIONS)


def test_the_words_reach_a_campaign_through_its_recipe_alone(bare, tmp_path):
    file = save(tmp_path, TABLE)
    assert "vocabulary.yaml" in said(berthing.check(file, study=bare))
    (bare / "vocabulary.yaml").write_text(WORDS, encoding="utf-8")
    berthing.add(file, "new", "Test", study=bare)
    rows, fingerprints = stored_rows(bare), input_fingerprints(bare)
    assert rows[["berth", "ship_type", "velocity_m_s", "exposure"]].to_numpy().tolist() == [
        ["Nord", "cargo", 0.062, "exposed"],
        ["Süd", "bulk", 0.048, "sheltered"],
    ]
    assert list(berthing.read_campaign(file, study=bare)["berth"]) == ["Nord", "Süd"]

    (bare / "vocabulary.yaml").write_text("[not even YAML", encoding="utf-8")
    assert stored_rows(bare).equals(rows) and input_fingerprints(bare) == fingerprints


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("headers: {場所: berht}", "headers.場所: .*Did you mean berth"),
        ("ship_types: {石炭船: coal}", "ship_types.石炭船"),
        ("values: {thruster: {故障: broken}}", "yes, no"),
        ("values: {tugs: {なし: none}}", "Give a number"),
        ("header: {場所: berth}", "Unknown setting"),
        ("format_version: 2", "Upgrade"),
    ],
)
def test_a_bad_word_is_refused_by_name(bare, tmp_path, text, words):
    (bare / "vocabulary.yaml").write_text(text, encoding="utf-8")
    with pytest.raises(berthing.BerthingError, match=words):
        berthing.check(save(tmp_path, TABLE), study=bare)


def test_a_studys_own_conditions_are_read_in_their_declared_units(bare, tmp_path):
    declare(bare)
    added = berthing.add(save(tmp_path, OWN), "new", "Test", study=bare)
    rows = stored_rows(bare)
    assert [row["night"] for row in added.rows] == [True, False, None]
    assert list(rows["clearance"][:2]) == approx([150, 80])
    assert list(rows["visibility"][:2]) == [10, 2.5]
    assert list(rows["side"][:2]) == ["左", "右"]
    assert rows["extra"][2] == '{"夜間": "薄暮", "視程(km)": "良好"}'

    other = berthing.check(save(tmp_path, OWN.replace("(km)", "(m)")), study=bare)
    assert "declares this condition in km" in said(other) and "visibility" not in other.rows[0]


def test_a_condition_that_is_declared_later_or_otherwise_moves_no_stored_row(bare, tmp_path):
    berthing.add(save(tmp_path, OWN), "new", "Test", study=bare)
    declare(bare)
    table = bare / "data/raw/new/survey.csv"
    assert stored_rows(bare)["night"].count() == 0
    assert "did not read night" in said(berthing.check(table, study=bare))

    assert berthing.add(table, "new", replace=True, study=bare).changed[:2] == ["new:2", "new:3"]
    assert stored_rows(bare)["night"].count() == 2

    edit(bare / "params.yaml", "kind: yes_no", "kind: number")
    validated = validate_study(load_params(bare), bare)
    assert validated.rows["night"].count() == 0
    assert any("no longer declares" in one.message for one in validated.warnings)


def test_the_template_has_every_condition_and_reads_back(bare, tmp_path):
    declare(bare)
    file = tmp_path / "form.xlsx"
    berthing.template(file, study=bare)
    book = openpyxl.load_workbook(file)
    values = {"ship_type": "bulk", "dwt": 30000, "velocity": 5, "thruster": "yes", "pilot": "no"}
    values |= {"docking_aid": "no", "exposure": "exposed", "current": 0.3, "loading": "laden"}
    values |= {"night": "yes", "clearance": 120, "visibility": 4, "side": "port"}
    for cell in book["berthings"][2]:
        book["berthings"].cell(4, cell.column, values.get(cell.value))
    book.save(file)
    (row,) = berthing.check(file, study=bare).rows
    expected = {"thruster": True, "pilot": False, "docking_aid": False, "exposure": "exposed"}
    expected |= {
        "current_m_s": 0.3,
        "night": True,
        "clearance": 120,
        "visibility": 4,
        "side": "port",
    }
    assert {name: row[name] for name in expected} == expected
