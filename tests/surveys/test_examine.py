"""Reading files as people save them."""

import csv
import datetime
import io
import random
import zipfile

import openpyxl
import pytest
import xlwt
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from berthing import BerthingError
from berthing._dataset.shape import BERTHINGS
from berthing._dataset.template import blank_template
from berthing._surveys.detect.layout.headers import field_named, written_unit
from berthing._surveys.recipe.dates import parse_date
from berthing._surveys.recipe.numbers import CellError, parse_number
from berthing._surveys.words.vocabulary import vocabulary
from tests.made_up_surveys import errors, read
from tests.support import SAMPLES

GOOD = sorted(file for file in SAMPLES.iterdir() if file.is_file())
HEAD = "ship_type,dwt,velocity_cm_s\n"


@pytest.fixture
def saved(tmp_path):
    def save(text, encoding="utf-8"):
        (tmp_path / "table.csv").write_bytes(text.encode(encoding))
        return tmp_path / "table.csv"

    return save


@pytest.mark.parametrize("file", GOOD, ids=lambda file: file.name)
def test_every_sample_gives_the_same_seven_rows(cli, in_built, file):
    found = cli("check", file)
    assert found["problems"] == []
    assert [(row["dwt"], row["velocity_m_s"]) for row in found["rows"]] == [
        *[(30705, 0.026), (16554, 0.073), (9865, 0.045), (5962, 0.024)],
        *[(6742, 0.043), (4900, 0.043), (15511, 0.032)],
    ]
    assert [row["date"] for row in found["rows"]] == ["2002-08-21"] * 4 + ["2002-08-22"] * 3
    assert {(row["ship_type"], round(row["gt"] / row["dwt"], 6)) for row in found["rows"]} == {
        ("container", 0.882)
    }


@pytest.mark.parametrize(
    ("parts", "expected"),
    [
        (("接岸速度(㎝/s)",), ("velocity", "cm/s")),
        (("Berthing speed in mm/sec",), ("velocity", "mm/s")),
        (("VelocityCmS",), ("velocity", "cm/s")),
        (("接岸速度 Velocity", "[m s⁻¹]"), ("velocity", "m/s")),
        (("計測接岸速度 (cm/s)", "採用"), ("velocity", "cm/s")),
        (("Velocity (cm/s)", "First contact"), ("first_contact", "cm/s")),
        (("設計接岸速度 (cm/s)",), ("design_velocity", "cm/s")),
        (("Wind", "Speed (kn)"), ("wind", "kn")),
        (("Current", "Speed (m/s)"), (None, None)),
        (("対象船型", "DWT"), ("design_ship_dwt", None)),
        (("Ship", "DWT (千トン)"), ("dwt", "1000 t")),
        (("国際総トン数",), ("international_gt", None)),
    ],
)
def test_headers(parts, expected):
    field = field_named(vocabulary(), *parts)
    assert (field, written_unit(vocabulary(), parts, BERTHINGS.field(field).kind)) == expected


@pytest.mark.parametrize(
    "cell",
    [
        *[
            "2002/8/21",
            "2002年8月21日(水)",
            "平成14年8月21日",
            "Ｈ１４．８．２１",
            "㍻14.8.21",
            "20020821",
        ],
        *[37489.0, "37489", "21 Aug 2002", "August 21st, 2002", "2002-08-21T07:39:32+09:00"],
    ],
)
def test_dates(cell):
    assert parse_date(cell, None, None) == "2002-08-21"


@pytest.mark.parametrize(
    "cell", ["23.4.1", "03/04/2002", "2002", 2002.0, "2002-02-30", "H99.1.1", "21-Aug-02"]
)
def test_doubtful_dates_are_refused(cell):
    with pytest.raises(CellError):
        parse_date(cell, None, None)


@pytest.mark.parametrize("cell", ["0,12", "1,23,456", "1.2.3", "inf", "1e999", "<5", "①"])
def test_doubtful_numbers_are_refused(cell):
    with pytest.raises(CellError):
        parse_number(cell, ".")


@pytest.mark.parametrize(
    ("text", "options", "dwt"),
    [
        ('type,size,speed\ncargo,"12,000 DWT",5 cm/s', {}, 12000),
        ("type,dwt,speed\n,t,mm/s\ncargo,12000,50", {}, 12000),
        ("sep=;\ntype;dwt;v (m/s)\ncargo;12.000;0,05", {}, 12000),
        ("type dwt v(cm/s)\ncargo  12000 5", {}, 12000),
        (" type \t dwt \t v (cm/s) \ncargo\t12000\t5", {}, 12000),
        ("船種,排水量,速度,単位\n貨物船,11390,5,cm/s", {}, 10000),
        ("type,dwt,Velocity (cm/s),\n,,first,final\ncargo,12000,3,5", {}, 12000),
        ("type,gt,v (cm/s)\nPCC,54288,5", {"gt_kind": "international"}, 20000),
        (
            "a,b\n12000,5",
            {
                "map_columns": {"dwt": "a", "velocity": "B"},
                "velocity_unit": "cm/s",
                "ship_type": "bulk",
            },
            12000,
        ),
        (HEAD + "reefer,12000,5", {"ship_type_names": {"Reefer": "cargo"}}, 12000),
        (HEAD + "cargo,12000,5\n\n" + HEAD + "Total,12000,5\n* measured by laser", {}, 12000),
    ],
)
def test_forms(saved, params, text, options, dwt):
    rows, table = read(saved(text), params, **options)
    assert not errors(table)
    assert rows[["dwt", "velocity_m_s"]].to_numpy().tolist() == [approx([dwt, 0.05])]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (HEAD + "cargo,12,000,5", "more cells than the header"),
        (HEAD + "cargo,12000,5\ncargo;12000;5", "one cell"),
        (HEAD + "cargo,,5", "no size"),
        (HEAD + "cargo,12000,3-5", "no part of a number"),
        (HEAD + "cargo,12000 GT,5", "gt in a column of dwt"),
        (HEAD + "cargo,12000,-", "no row of data"),
        (HEAD + "cargo,9000,5\nbulk,90000,4\n,12000,5", "--fill-down"),
        (HEAD + "cargo,12000,5\ntype,gt,rate (m/s)\ncargo,9000,5", "second, different header"),
        ("berth," + HEAD + "A,cargo,9000,5\nAverage of A,cargo,9000,5", "--skip-row"),
        ("type,displacement,v (cm/s)\nroro,12000,5", "No factor"),
        ("type,dwt,first (cm/s),final (cm/s),v (cm/s)\ncargo,9000,7,5,5", "larger of"),
    ],
)
def test_faults(saved, params, text, words):
    assert words in " ".join(problem.message for problem in errors(read(saved(text), params)[1]))


def test_rows_of_a_second_table_are_not_read_in_the_units_of_the_first(saved, params):
    rows, _ = read(saved(HEAD + "cargo,12000,5\ntype,gt,v (m/s)\ncargo,9000,0.5"), params)
    assert list(rows["velocity_m_s"]) == [0.05, 0.5]


def test_two_velocity_columns_need_a_choice(saved, params):
    with pytest.raises(BerthingError, match="--column velocity=C"):
        read(saved("type,dwt,speed (cm/s),velocity (cm/s)\ncargo,9000,5,6"), params)


def test_conditions_and_unknown_columns_are_kept(saved, params):
    text = (
        "type,dwt,v (cm/s),Port,Depth (m),Tugs,Wind (kn),Pilot\ncargo,9000,5,Sète,-12,2-3,10,Müller"
    )
    rows, table = read(saved(text, "cp1252"), params)
    assert list(rows.loc[0, ["port", "depth_m", "wind_m_s"]]) == ["Sète", 12, approx(5.14444)]
    assert rows["extra"][0] == '{"Tugs": "2-3", "Pilot": "Müller"}'
    assert not errors(table)


def test_an_unmeasured_row_is_set_aside_with_a_warning(saved, params):
    rows, table = read(saved(HEAD + "cargo,9000,5\ncargo,9000,欠測"), params)
    assert (len(rows), table.tables[0].set_aside) == (1, {"no velocity": [3]})
    assert [(problem.severity, problem.row) for problem in table.problems] == [("warning", 3)]


def test_the_template_reads_back_and_sheets_are_not_guessed(tmp_path, params):
    book = openpyxl.load_workbook(io.BytesIO(blank_template(params.ship_types)))
    sheet, file = book["berthings"], tmp_path / "filled.xlsx"
    assert "passenger" in sheet.data_validations.dataValidation[0].formula1
    values = {"ship_type": "lpg", "gt": 8447, "velocity": 5, "date": datetime.date(2024, 5, 1)}
    for cell in sheet[2]:
        sheet.cell(4, cell.column, values.get(cell.value))
    book.save(file)
    rows, table = read(file, params)
    assert list(rows.loc[0, ["dwt", "velocity_m_s", "date"]]) == [approx(10000), 0.05, "2024-05-01"]
    assert [column.field for column in table.tables[0].region.columns] == [
        cell.value for cell in sheet[2]
    ]

    book.copy_worksheet(sheet)["K4"] = "#VALUE!"
    book.save(file)
    with pytest.raises(BerthingError, match="--sheet"):
        read(file, params)
    assert errors(read(file, params, sheet="berthings Copy")[1])[0].value == "#VALUE!"


def test_limits_are_refused_before_parsing(tmp_path, saved, params):
    with zipfile.ZipFile(tmp_path / "packed.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", bytes(101 << 20))
    book = openpyxl.Workbook()
    book.active["A1"] = book.active["XFD1048576"] = 1
    book.save(tmp_path / "far.xlsx")
    for file in (
        tmp_path / "packed.xlsx",
        tmp_path / "far.xlsx",
        saved(HEAD + "a,1,1\n" * 1_100_000),
    ):
        with pytest.raises(BerthingError, match="The limits are"):
            read(file, params)


def write(file, lines, rng):
    form = rng.choice(["xlsx", "xls", "utf-8", "utf-8-sig", "utf-16", "cp932"])
    if form == "xlsx":
        book = openpyxl.Workbook()
        book.active["A1"] = "Cover sheet"
        sheet = book.create_sheet()
        for line in lines:
            sheet.append(line)
        book.save(file)
    elif form == "xls":
        book = xlwt.Workbook()
        sheet = book.add_sheet("data")
        for row, line in enumerate(lines):
            for column, cell in enumerate(line):
                sheet.write(row, column, cell)
        book.save(file)
    else:
        with file.open("w", encoding=form, newline="") as stream:
            options = {
                "delimiter": rng.choice(",;\t|"),
                "lineterminator": rng.choice(["\n", "\r\n"]),
            }
            csv.writer(
                stream, **options, quoting=rng.choice([csv.QUOTE_ALL, csv.QUOTE_MINIMAL])
            ).writerows(lines)


@settings(max_examples=60)
@given(st.integers(0, 10**9))
def test_random_campaigns_in_random_forms_read_back(tmp_path_factory, params, seed):
    rng, file = random.Random(seed), tmp_path_factory.getbasetemp() / "random.xlsx"
    names = {"container": "ｺﾝﾃﾅ船", "cargo": "General Cargo", "tanker": "タンカー"}
    start = datetime.date(1990, 1, 1)
    truth = [
        (
            rng.choice(list(names)),
            rng.randint(1000, 99999),
            rng.randint(5, 300),
            start + datetime.timedelta(rng.randrange(9000)),
        )
        for _ in range(rng.randint(1, 9))
    ]
    (unit, per_mm, digits), mark = (
        rng.choice([("mm/s", 1, 0), ("cm/s", 0.1, 1), ("m/s", 0.001, 3)]),
        rng.choice(".,"),
    )
    wide = rng.choice([{}, str.maketrans("0123456789", "０１２３４５６７８９")])
    size = rng.choice(["{:,}", "{}"]) if mark == "." else "{}"
    date = rng.choice(
        [str, lambda d: f"H{d.year - 1988}.{d.month}.{d.day}", lambda d: f"{d:%d %b %Y}"]
    )
    header = rng.choice(
        [
            ["船種", "載貨重量トン数", f"接岸速度({unit})", "計測日"],
            ["TYPE", "Dwt", f"Speed [{unit}]", "date"],
        ]
    )
    lines = [header] + [
        [
            rng.choice([kind, names[kind]]),
            size.format(dwt).translate(wide),
            f"{mm * per_mm:.{digits}f}".replace(".", mark).translate(wide),
            date(day),
        ]
        for kind, dwt, mm, day in truth
    ]
    order = rng.sample(range(4), 4)
    lines = [[line[i] for i in order] for line in lines]
    lines.insert(rng.randint(1, len(lines)), [])
    write(
        file,
        [["Survey of 2024"], []] * rng.randint(0, 1) + lines + [["※ by laser"]] * rng.randint(0, 1),
        rng,
    )
    rows, table = read(file, params)
    assert not errors(table)
    assert rows[["ship_type", "dwt", "velocity_m_s", "date"]].to_numpy().tolist() == [
        [kind, dwt, approx(mm / 1000), str(day)] for kind, dwt, mm, day in truth
    ]


@settings(max_examples=200)
@given(st.sampled_from(GOOD), st.integers(0, 10**9))
def test_damaged_files_are_read_or_refused_but_never_crash(tmp_path_factory, params, sample, seed):
    rng, content = random.Random(seed), bytearray(sample.read_bytes())
    for _ in range(rng.randint(1, 5)):
        at = rng.randrange(len(content))
        content[at : at + rng.randint(0, 9)] = bytes(
            rng.choices(b'",;\n\x00\xff.-09e\t', k=rng.randint(1, 4))
        )
    file = tmp_path_factory.getbasetemp() / f"damaged{sample.suffix}"
    file.write_bytes(content)
    try:
        rows, table = read(file, params)
    except BerthingError as error:
        assert error.problems
    else:
        assert errors(table) or rows["velocity_m_s"].between(0.001, 0.8).all()
