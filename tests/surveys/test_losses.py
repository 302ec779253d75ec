"""Nothing is lost unsaid: files that the reader was not built for, and what it says of them."""

import json
import shlex

import pytest
from pytest import approx

import berthing
from tests.made_up_surveys import bare_study, said, save
from tests.support import SAMPLES
from tests.surveys.forms import ALL, EN, JA, SHORT, a, b, beside, c, d

UNNOTICED = json.loads((SAMPLES / "unnoticed/expected.json").read_text(encoding="utf-8"))
ORDINARY = json.loads((SAMPLES / "ordinary/expected.json").read_text(encoding="utf-8"))
NAMED = {
    "quote_swallows_rows": "lines 3-4, 6-7",
    "departure_rows": "rows 3, 5, 7, 9, 11, 13",
    "machine_header_row": "no berthing: row 3. Give --skip-row 3",
}


@pytest.fixture(scope="module")
def bare(tmp_path_factory):
    return bare_study(tmp_path_factory.mktemp("study"))


@pytest.fixture
def check(bare, tmp_path):
    return lambda *lines, **options: berthing.check(
        save(tmp_path, "\n".join(lines)), study=bare, **options
    )


@pytest.mark.parametrize("case", UNNOTICED, ids=lambda case: case["file"])
def test_losses_that_went_unnoticed(bare, case):
    found = berthing.check(SAMPLES / "unnoticed" / case["file"], study=bare)
    assert found.can_be_added == (case["kind"] not in NAMED)
    assert NAMED.get(case["kind"], "") in said(found)
    for name, values in () if case["kind"] == "quote_swallows_rows" else case["values"].items():
        assert [row[name] for row in found.rows] == approx(values), name


@pytest.mark.parametrize("name", ORDINARY)
def test_an_ordinary_file_is_read_or_names_its_options(cli, bare, monkeypatch, name):
    monkeypatch.setattr("berthing._config.paths.current_study", lambda: bare)
    expected, file = dict(ORDINARY[name]), SAMPLES / "ordinary" / name
    del expected["about"]
    named = expected.pop("named", [])
    first = said(berthing.check(file))
    assert [option for option in named if option not in first] == []
    rows = cli("check", file, *shlex.split(" ".join([*named, expected.pop("then", "")])))["rows"]
    assert [100 * row["velocity_m_s"] for row in rows] == approx(expected.pop("velocity_cm_s"))
    assert {key: [row[key] for row in rows] for key in expected} == expected


def test_every_column_note_and_sheet_that_gave_nothing_is_listed(check):
    lines = [
        "[data]",
        "Spring survey",
        "港湾名|神戸港|記入者|工務課",
        f"{JA},天候,,Pilot".replace(",", "|"),
    ]
    rows = beside("晴,,Sato", "雨,x,Ito", "曇,,Abe", "雪,,Abe").replace(",", "|")
    found = check(*lines, rows, "※速報値", "[guide]", "One row a ship").to_dict()
    assert [tuple(one.values()) for one in found["unused"]] == [
        ("column", "data!F", "天候: 晴, 雨, 曇, ..."),
        ("column", "data!G", "x"),
        ("column", "data!H", "Pilot: Sato, Ito, Abe", "--column pilot=H"),
        ("note", "data!A1", "Spring survey"),
        ("note", "data!A2", "記入者 | 工務課"),
        ("note", "data!A8", "※速報値"),
        ("note", "guide!A1:A1", "One row a ship"),
    ]


@pytest.mark.parametrize(
    ("header", "cells", "words"),
    [
        ("Liegeplatz", "N1 N1 N2 N2", "--column berth=C"),
        ("場所", "本牧 本牧 大黒 大黒", "--column berth=C"),
        ("Wann", "03/06/2024 04/06/2024 05/06/2024 07/06/2024", "--column date=C"),
        ("ATD", "2024-06-03 2024-06-04 2024-06-05 2024-06-07", "--column date=C"),
        ("Weather", "fine rain fine fine", "No berth was read"),
        ("Weather", "fine rain fine fine", "No date was read"),
        ("Berth", "第1岸壁 1号岸壁 第2岸壁 第2桟橋", "'第1岸壁', '1号岸壁' may be one berth"),
        ("Berth", "A-1 A1 A1 B", "'A-1' = 'A1'"),
        ("Berth", "NA NB NA NB", "'NA' was read as a berth's name"),
        ("Terminal,Berth", "North,1 South,1 North,2 South,2", "--column port=C"),
        ("風速", "3 4 5 6", "read in m/s"),
        ("載荷状態", "満載 半載 空船 空船", "'半載' is neither laden nor ballast"),
    ],
)
def test_a_warning_names_what_may_be_lost(check, header, cells, words):
    found = check(
        f"{SHORT},{header}", beside(*cells.split(), rows=(a, b, c, d)), ship_type="container"
    )
    assert found.can_be_added and said(found).count(words) == 1


@pytest.mark.parametrize(("second", "is_said"), [("Jetty 1", True), ("Quay No. 1", False)])
def test_a_quay_and_a_jetty_with_one_number_are_not_merged_unsaid(check, second, is_said):
    found = check(SHORT, "Quay 1", a, b, second, c, d, ship_type="container")
    assert [row["berth"] for row in found.rows] == ["1"] * 4
    assert ("were read as one berth, '1'" in said(found)) == is_said


def test_a_value_that_is_not_understood_is_said_once_and_kept(check):
    found = check(EN + ",Thruster", beside("yes", "broken", "broken", "?"))
    (problem,) = [one for one in found.problems if one.column == "Thruster"]
    assert "vocabulary.yaml" in problem.message and "rows 3-5" in problem.message
    assert [row["thruster"] for row in found.rows] == [True, None, None, None]
    assert json.loads(found.rows[1]["extra"]) == {"Thruster": "broken"}


@pytest.mark.parametrize(
    "name", ["Liquefied gas tanker", "LNG-fuelled tanker", "Break bulk", "Ro-Ro/Passenger"]
)
def test_a_name_of_two_types_or_of_another_is_asked_about_once(check, name):
    found = check(EN, ALL.replace("container", name))
    assert len([one for one in found.problems if one.severity == "error"]) == 4
    (line,) = [line for line in found._failure().splitlines() if line.startswith("error")]
    assert "rows 2-5" in line and "vocabulary.yaml" in line


@pytest.mark.parametrize(
    ("encoding", "header"),
    [
        ("cp949", "선종,재화중량톤,접안속도(cm/s)"),
        ("gbk", "船型,载重吨,靠泊速度(cm/s)"),
        ("big5", "船型,載重噸,靠泊速度(cm/s)"),
    ],
)
def test_a_refusal_of_korean_or_chinese_names_the_encoding(bare, tmp_path, encoding, header):
    (tmp_path / "t.csv").write_bytes(f"{header}\nbulk,30000,5".encode(encoding))
    found = berthing.check(tmp_path / "t.csv", study=bare)
    assert not found.can_be_added and "--encoding" in said(found)


def test_a_very_wide_file_is_refused_before_any_header_is_sought(check, monkeypatch):
    monkeypatch.delattr("berthing._surveys.detect.detection.first_layout")
    assert "200,000 columns" in said(check(",".join(["dwt"] * 200_000), "1"))


@pytest.mark.parametrize(
    "given", [["velocity=C"], "velocity=C", {"velocity": "C"}, [("velocity", "C")]]
)
def test_columns_are_named_by_texts_pairs_or_a_dict(check, given):
    assert check("Type,DWT,Rate (cm/s)", "bulk,30000,5", column=given).n == 1
    with pytest.raises(berthing.BerthingError, match="NAME=VALUE"):
        check(EN, ALL, column=["velocity"])
