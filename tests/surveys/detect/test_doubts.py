"""No silent misread: a file gives the right rows, or a doubt whose remedy leads to them."""

import json
import random
import shlex
import zipfile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from berthing import BerthingError
from berthing._surveys.options import FILE_KINDS, ROW_KINDS
from berthing._tables.csv_files import records
from tests.made_up_surveys import errors, read_with, remedies, replayed, save, survey_with
from tests.support import SAMPLES
from tests.surveys import forms

MISREAD = json.loads((SAMPLES / "misread/expected.json").read_text(encoding="utf-8"))
# These need a change to the file, which the message names.
NO_OPTION = {
    "uncached_formula": "no stored result",
    "transposed": "transposed",
    "teu": "TEU is no tonnage",
    "markup_as_xls": "save it as xlsx",
}


def assert_rows(rows, values):
    for name, expected in values.items():
        is_measured = name in ("dwt", "velocity_m_s")
        found = [row[name] for row in records(rows[[name]])]
        assert found == (approx(expected, rel=1e-4) if is_measured else expected), name


def assert_settled(file, flags, params, values):
    """The rows are right without a doubt, and the stored recipe gives them again."""
    rows, table = read_with(file, flags, params)
    assert errors(table) == []
    assert_rows(rows, values)
    again = replayed(file, table)
    assert errors(again) == []
    assert (again.keys(), again.values) == (table.keys(), table.values)
    assert rows["id"].is_unique
    return table


@pytest.mark.parametrize("case", MISREAD, ids=lambda case: case["file"])
def test_reported_misreads(params, case):
    file, flags = SAMPLES / "misread" / case["file"], case["flags"]
    try:
        found = errors(survey_with(file, flags, params))
    except BerthingError as error:
        found = error.problems
    assert {"warn": found, "read": not found}.get(case["accept"], True)
    if words := NO_OPTION.get(case["kind"]):
        assert words in found[0].message
    else:
        settling = [option for doubt in found for option in remedies(doubt)[0]]
        assert_settled(file, flags + settling, params, case["values"])


@pytest.mark.parametrize("name", forms.CLEAN)
def test_a_clean_file_raises_nothing(tmp_path, params, name):
    form = forms.CLEAN[name]
    file, flags = save(tmp_path, form.text), shlex.split(form.flags)
    assert assert_settled(file, flags, params, form.values).problems == []


@pytest.mark.parametrize("name", forms.LAYOUTS)
def test_an_ordinary_layout_is_read(tmp_path, params, name):
    form = forms.LAYOUTS[name]
    file, flags = save(tmp_path, form.text), shlex.split(form.flags)
    assert_settled(file, flags, params, form.values)


@pytest.mark.parametrize("name", forms.DOUBTS)
def test_a_doubt_names_remedies_that_settle_it(tmp_path, params, name):
    form = forms.DOUBTS[name]
    file, flags = save(tmp_path, form.text), shlex.split(form.flags)
    found = errors(survey_with(file, flags, params))
    assert [problem.doubt for problem in found if problem.doubt] == [form.doubt], found
    options = remedies(found[0])
    assert_settled(file, flags + options[form.remedy], params, form.values)
    for other in [*options, ["--accept", form.doubt]]:
        if not any(blank in " ".join(other) for blank in ("ROWS", "=TYPE", "=LETTER")):
            left = survey_with(file, flags + other, params).problems
            assert form.doubt not in [problem.doubt for problem in left], other


def test_every_kind_of_doubt_has_a_form():
    assert {form.doubt for form in forms.DOUBTS.values()} == {*ROW_KINDS, *FILE_KINDS}


@pytest.mark.parametrize(
    ("text", "flags", "words"),
    [
        ("Type,Capacity (TEU),Speed (cm/s)\ncontainer,2100,5", "", "TEU is no tonnage"),
        (
            "船型はTEU\n船種,船型,速度(cm/s)\ncontainer,2100,5",
            "--column dwt=B",
            "TEU is no tonnage",
        ),
        ("Type,DWT,Speed (yd/min)\ncargo,9000,5", "--column velocity=C", "not a known unit"),
        ("Type,DWT,Closing rate (cm/s)\ncargo,9000,5", "", "--column velocity=C"),
        ("項目,単位,1,2\n載貨重量トン数,t,9000,8000\n接岸速度,cm/s,5,6", "", "transposed"),
        (
            f"[a]\n{forms.EN}\n{forms.ALL}\n[b]\n{forms.EN}\n{forms.ALL}".replace(",", "|"),
            "",
            "--sheet",
        ),
        ("<html><table><tr><td>DWT</td></tr></table></html>", "", "web page"),
    ],
)
def test_what_cannot_be_read_is_named(tmp_path, params, text, flags, words):
    with pytest.raises(BerthingError, match=words):
        read_with(save(tmp_path, text), flags.split(), params)


@pytest.mark.parametrize(("member", "name"), [("content.xml", "ods"), ("xl/workbook.bin", "xlsb")])
def test_other_workbooks_are_named(tmp_path, params, member, name):
    with zipfile.ZipFile(tmp_path / "survey.xlsx", "w") as archive:
        archive.writestr(member, "")
    with pytest.raises(BerthingError, match=rf"\({name}\).*save it as xlsx"):
        read_with(tmp_path / "survey.xlsx", [], params)


@pytest.mark.parametrize(
    ("flags", "words"),
    [("--skip-row 2", "several tables"), ("--set N1:40:berth=A", "No table has these rows")],
)
def test_an_option_must_name_its_rows_plainly(params, flags, words):
    table = read_with(SAMPLES / "misread/08a_sheet_per_berth.xlsx", flags.split(), params)[1]
    assert words in errors(table)[0].message


def decorated(rng):
    """A survey's berthings, and a workbook or a CSV in which they stand among other things."""
    ships = [
        (rng.randrange(5000, 90000, 50), rng.randint(15, 150) / 10)
        for _ in range(rng.randint(4, 12))
    ]
    is_book, is_dated, ja = (rng.random() < 0.6 for _ in range(3))
    names = (
        ["計測日", "船名", "DWT", "接岸速度(cm/s)", "備考"]
        if ja
        else ["Date", "Vessel", "DWT", "Speed (cm/s)", "Remarks"]
    )
    remarks = ["", "", "", "平均風速9m/s", "total of 2 tugs", "max draft", "雨"]

    def line(cells):
        return ("|" if is_book else ",").join(map(str, cells[not is_dated :]))

    def ship(at, dwt, speed):
        return line([f"2023-06-{at + 1:02}", f"Ship {at}", dwt, speed, rng.choice(remarks)])

    def total(some):
        label, figure = rng.choice(
            [("Average", lambda x: sum(x) / len(x)), ("最大", max), ("", lambda x: sum(x) / len(x))]
        )
        dwt, speed = zip(*some, strict=True)
        return line(["", label, round(figure(dwt)), round(figure(speed), 2), ""])

    def maybe(*lines):
        return list(lines) if rng.random() < 0.3 else []

    cut = rng.randint(2, len(ships) - 2)
    first, second = (
        [ship(at, *ships[at]) for at in part] for part in (range(cut), range(cut, len(ships)))
    )
    if is_book:
        first[0:0] = maybe("! " + ship(20, 30000, 9.5))
        second += maybe(ship(21, "~30000", "~9.5"))
    in_mm = [ship(at, ships[at][0], round(10 * ships[at][1])) for at in range(cut, len(ships))]
    other_header = line(
        [*names[:3], rng.choice(["Velocity (mm/s)", "速度(mm/s)", "Closing rate (mm/s)"]), names[4]]
    )
    rest = rng.choice(
        [
            second,
            second,
            ["", line(names), *second],
            ["", other_header, *in_mm],
            ["From here in mm/s", *in_mm],
        ]
        + [[f"[{rng.choice(['2024', 'more', 'x hidden'])}]", other_header, *in_mm]] * is_book
    )
    lines = [
        *["[2023]"] * is_book,
        *maybe(rng.choice(["Berthing survey 2023", "接岸速度調査", "Wind in knots"]), ""),
        line(names),
        *maybe(line(["2020-01-01", "記入例", 50000, 10, ""])),
        *first,
        *maybe(rng.choice(["", "※雨天", "Logger replaced", "July"])),
        *rest,
        *(maybe(total(ships)) if rest is second else []),
        *maybe("", rng.choice(["Note: by laser", "注：風速はm/s"])),
        *(maybe("[notes hidden]", "Checked by|Sato") if is_book else []),
    ]
    return ships, "\n".join(lines)


@settings(max_examples=200)
@given(st.integers(0, 10**9))
def test_a_decorated_table_gives_the_same_rows_or_a_doubt(tmp_path_factory, params, seed):
    ships, text = decorated(random.Random(seed))
    table = survey_with(save(tmp_path_factory.getbasetemp(), text), [], params)
    assert all(problem.doubt for problem in errors(table)), text
    if not errors(table):
        found = list(zip(table.values["dwt"], table.values["velocity"], strict=True))
        assert found == [(("dwt", dwt), approx(speed / 100)) for dwt, speed in ships], text
