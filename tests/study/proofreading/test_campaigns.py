"""A campaign's sheet goes out, and comes back as corrections and a record."""

import codecs
import datetime
from pathlib import Path

import openpyxl
import pandas as pd
import pytest

import berthing
from berthing._config.records import read_yaml
from berthing._study.proofreading import question
from tests.study.proofreading.sheets import blank, dataset, read, refused, saved, validated
from tests.support import checksums, edit, run

YAMASE, OTANI, BUREAU = "yamase-2014", "otani-1974", "ports-bureau-2011"
FIRST, SECOND = f"{YAMASE}:container-123", f"{YAMASE}:container-124"  # 3.7 and 9.1 cm/s


def ticked(name, **typed):
    """With values typed in its first row."""
    sheet = blank(name).assign(checked="1")
    for column, value in typed.items():
        sheet.loc[sheet.index[0], column] = value
    return sheet


def add(text, name="own", **options):
    file = Path("..", "own.csv")
    file.write_text(text, encoding="utf-8")
    berthing.add(file, campaign=name, source="A made-up survey", **options)


def test_the_shipped_tables_are_unchecked(desk, cli):
    answer = cli("proofread")
    assert (answer["n"], answer["n_checked"], answer["checks"]) == (673, 0, [])
    assert {one["n_checked"] for one in answer["tables"]} == {0}
    assert dataset()["checked"].tolist() == [False] * 673


@pytest.mark.parametrize("language", ["en", "ja"])
@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_a_sheet_is_in_the_printed_order(desk, cli, suffix, language):
    cli(f"proofread {BUREAU} --write sheet.{suffix} --lang {language}")
    sheet = (
        pd.read_csv("sheet.csv")
        if suffix == "csv"
        else pd.read_excel("sheet.xlsx", engine="openpyxl")
    )
    raw = pd.read_csv(f"data/raw/{BUREAU}/berthings.csv")
    assert list(sheet["id"]) == list(f"{BUREAU}:" + raw["ship_type"] + "-" + raw["no"].astype(str))
    assert list(sheet["velocity"]) == list(raw["velocity_cm_s"])
    assert sheet[["printed_velocity", "checked"]].isna().all(axis=None)
    assert sheet["units"].str.contains("velocity: cm/s").all()
    assert sheet["remarks"].count() == 3


def test_a_sheet_replaces_no_file(desk, cli):
    cli(f"proofread {OTANI} --write sheet.csv")
    for name in ("sheet.csv", f"data/raw/{OTANI}/sheet.csv", "data/proofread/sheet.csv"):
        cli(f"proofread {OTANI} --write {name}", status=1)


@pytest.mark.parametrize(
    "line",
    [
        "--write a.csv",
        f"{OTANI} --write a.pdf",
        f"{OTANI} --read a.csv --by me",
        f"{OTANI} --by me",
        f"{OTANI} --read a.csv --write b.csv --by me --against print",
    ],
)
def test_options_that_do_not_go_together(desk, cli, line):
    cli(f"proofread {line}", status=2)


def test_what_is_typed_and_ticked_is_recorded(desk, cli):
    sheet = blank(YAMASE)
    sheet.loc[FIRST, ["printed_velocity", "printed_tonnage", "checked"]] = ["4.7", "10,900", "x"]
    sheet.loc[SECOND, ["printed_velocity", "checked"]] = ["9.10", "x"]
    raw = checksums(desk, "data/raw/*/*.csv")
    answer = cli(f"proofread {YAMASE} --read {saved(sheet)} --by 山田 --against", "No: 1 #copy")
    assert (answer["n"], answer["n_checked"]) == (98, 2)
    assert [(one["column"], one["old"], one["new"]) for one in answer["corrected"]] == [
        ("velocity", "3.7", "4.7"),
        ("tonnage", "10400", "10900"),
    ]
    rows = dataset()
    assert rows.loc[FIRST, ["velocity_m_s", "dwt"]].tolist() == [0.047, 10900]
    assert list(rows.index[rows["checked"]]) == [FIRST, SECOND]
    (check,) = read_yaml(desk / f"data/raw/{YAMASE}/proofread.yaml")["checks"]
    today = datetime.date.today().isoformat()
    assert (check["by"], check["date"], check["against"]) == ("山田", today, "No: 1 #copy")
    assert checksums(desk, "data/raw/*/*.csv") == raw


def test_a_sheet_from_japanese_excel(desk):
    sheet = blank(BUREAU).head(12)
    sheet["checked"] = [*"○〇◯xＸ1１レ済", "yes", "TRUE", "FALSE"]
    sheet["date"] = sheet["date"].str.replace("-0?", "/", regex=True)
    sheet["velocity"] = sheet["velocity"].str.removesuffix(".0")
    first = sheet.index[0]
    sheet.loc[first, ["printed_velocity", "printed_first_contact"]] = "７．４"
    sheet = sheet.sort_values("tonnage").rename(columns={"checked": "照合済み checked"})
    answer = read(BUREAU, saved(sheet, "cp932", lineterminator="\r\n"))
    assert (answer.n_checked, len(answer.corrected), answer.warnings) == (11, 2, [])
    assert dataset().loc[first, "velocity_m_s"] == 0.074


def test_a_sheet_with_spaced_headers_and_ticks_saved_as_decimals(desk):
    sheet = blank(OTANI).head(3).assign(checked=["1.0", "0.0", "1.0"])
    file = saved(sheet)
    header, rows = file.read_text(encoding="utf-8").split("\n", 1)
    file.write_text(header.replace(",", " ,") + "\n" + rows, encoding="utf-8")
    assert read(OTANI, file).n_checked == 2


def test_a_workbook_that_was_filled_in(desk):
    berthing.proofread(YAMASE, write="sheet.xlsx", language="ja")
    book = openpyxl.load_workbook("sheet.xlsx")
    at = {cell.value: cell.column for cell in book.active[1]}
    for row, tick in enumerate(["✓", True, 1, "✔️", None, False], 2):
        book.active.cell(row, at["checked"], tick)
    book.active.cell(2, at["printed_velocity"], 4.7)
    book.active.cell(3, at["printed_date"], datetime.date(2012, 3, 4))
    book.save("sheet.xlsx")
    assert read(YAMASE, Path("sheet.xlsx")).n_checked == 4
    rows = dataset()
    assert (rows.loc[FIRST, "velocity_m_s"], rows.loc[SECOND, "date"]) == (0.047, "2012-03-04")
    book.active.cell(4, at["printed_velocity"], "=1+1")
    book.save("sheet.xlsx")
    assert [one.row for one in refused(YAMASE, Path("sheet.xlsx"))] == [4]


@pytest.mark.slow
def test_a_japanese_workbook_that_a_spreadsheet_saved_as_csv(desk, tmp_path):
    berthing.proofread(BUREAU, write="sheet.xlsx", language="ja")
    book = openpyxl.load_workbook("sheet.xlsx")
    at = next(cell.column for cell in book.active[1] if cell.value == "checked")
    for row in range(2, 202):
        book.active.cell(row, at, "○")
    book.save("sheet.xlsx")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    shift_jis = "csv:Text - txt - csv (StarCalc):44,34,64"
    run(desk, "soffice", profile, "--headless", "--convert-to", shift_jis, "sheet.xlsx")
    assert "照合済み checked" in Path("sheet.csv").read_text(encoding="cp932")
    assert read(BUREAU, Path("sheet.csv")).n_checked == 200


@pytest.mark.parametrize(
    ("column", "value", "words"),
    [
        ("printed_velocity", "4.O", "no part of a number"),
        ("printed_velocity", "4,7", "separators"),
        ("printed_velocity", "不明", "not a number"),
        ("printed_velocity", "470", "plausible range"),
        ("printed_velocity", "-4.7", "above zero"),
        ("printed_velocity", "-", "no velocity"),
        ("printed_tonnage", "10.4", "plausible range"),
        ("printed_angle", "steep", "not a number"),
        ("printed_date", "2012-13-40", "date"),
        ("printed_berth", "J9", "berths"),
        ("printed_record_no", "124", "same id"),
        ("velocity", "4.7", "under printed_velocity"),
        ("berth", "J2", "under printed_berth"),
        ("checked", "×", "Is this a tick"),
        ("checked", "?", "Is this a tick"),
        ("id", f"{YAMASE}:container-999", "No row has this id"),
        ("id", "", "No row has this id"),
    ],
)
def test_one_fault_stops_all(desk, column, value, words):
    sheet = ticked(YAMASE, **{column: value})
    sheet.loc[f"{YAMASE}:container-130", "printed_velocity"] = "5.5"
    fault = next(one for one in refused(YAMASE, sheet) if one.row)
    assert (fault.row, fault.column, fault.value or "") == (2, column, value)
    assert words in fault.message


def test_every_fault_is_named_at_once(desk):
    sheet = ticked(YAMASE, printed_velocity="470")
    sheet.loc[SECOND, "checked"] = "maybe"
    sheet = pd.concat([sheet, sheet.tail(1)])
    assert sorted(one.row for one in refused(YAMASE, sheet)) == [2, 3, 100]


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda sheet: blank(OTANI), f"is of {OTANI}"),
        (lambda sheet: sheet.rename(columns={"checked": "done"}), "no header"),
        (lambda sheet: sheet.assign(printed_speed="4.7"), "not written with this column"),
        (lambda sheet: sheet.assign(velocity=sorted(sheet["velocity"])), "The table has"),
    ],
)
def test_a_sheet_that_is_not_the_one_written(desk, change, words):
    assert words in refused(YAMASE, change(ticked(YAMASE)))[0].message


def test_reading_a_sheet_twice_does_no_harm(desk):
    sheet = ticked(YAMASE, printed_velocity="4.7")
    read(YAMASE, sheet)
    once = checksums(desk / "data")
    again = read(YAMASE, sheet)
    assert (again.n_checked, again.corrected) == (98, [])
    assert checksums(desk / "data") == once
    assert [one["by"] for one in read(YAMASE, sheet, by="B").checks] == ["A. Reader", "B"]


def test_a_sheet_that_is_out_of_date(desk):
    sheet = ticked(YAMASE)
    read(YAMASE, ticked(YAMASE, printed_velocity="4.7"), by="B")
    other_value = sheet.copy()
    other_value.loc[FIRST, "printed_velocity"] = "5.7"
    for stale in (sheet, other_value):
        (fault,) = refused(YAMASE, stale)
        assert (fault.row, fault.value) == (2, FIRST)
        assert "has changed since" in fault.message
    assert [one.row for one in refused(YAMASE, sheet.drop(columns="stamp"))] == [2]
    sheet.loc[FIRST, "checked"] = ""  # two people share one sheet
    assert read(YAMASE, sheet).checks[-1]["n"] == 97


def test_what_is_accepted_with_a_warning(desk):
    sheet = blank(YAMASE)
    assert "No row is ticked" in read(YAMASE, sheet).warnings[0]
    sheet.loc[FIRST, "printed_velocity"] = "0.37"
    answer = read(YAMASE, sheet[["id", "printed_velocity", "checked"]].assign(memo="p. 51"))
    assert (answer.n_checked, len(answer.corrected)) == (0, 1)
    for words in ("not read", "Check its unit", "no tick", "`stamp` is gone"):
        assert words in " ".join(answer.warnings)
    assert "still have no velocity" in read(OTANI, ticked(OTANI)).warnings[0]


def test_a_corrected_cell_is_corrected_again(desk):
    file, tanker = desk / f"data/raw/{OTANI}/corrections.yaml", f"{OTANI}:tanker-28"
    before = file.read_bytes()
    for typed, undoes in (("183000", False), ("163824", True)):
        sheet = blank(OTANI)
        sheet.loc[tanker, ["printed_tonnage", "checked"]] = [typed, "1"]
        assert ("undoes" in " ".join(read(OTANI, sheet).warnings)) == undoes
        assert dataset().loc[tanker, "dwt"] == float(typed)
    assert file.read_bytes().startswith(before)
    assert [one["old"] for one in read_yaml(file)["corrections"]] == [163824, 183824, 183000]


FLAG = "{row: 5, column: berth, old: J1, action: flag, evidence: 疑問}"


@pytest.mark.parametrize(
    "content",
    [
        f"# mine\ncorrections:\n- {FLAG} # why".encode(),
        f"# mine\r\ncorrections:\r\n    - {FLAG}\r\n# why\r\nformat_version: 1\r\n".encode(),
        f"# mine\ncorrections: [\n  {FLAG}, # why\n]\n".encode(),
        b"# mine\ncorrections: [] # why\nformat_version: 1\n",
        f"---\n# mine\ncorrections:\n  - {FLAG} # why\n...\n".encode("utf-8-sig"),
        codecs.BOM_UTF16_LE + f"# mine\ncorrections:\n  - {FLAG} # why\n".encode("utf-16-le"),
    ],
)
def test_the_users_own_corrections_keep_their_comments(desk, content):
    file = desk / f"data/raw/{YAMASE}/corrections.yaml"
    file.write_bytes(content)
    earlier = read_yaml(file)["corrections"]
    read(YAMASE, ticked(YAMASE, printed_velocity="4.7"))
    assert read_yaml(file)["corrections"][:-1] == earlier
    text = file.read_bytes().replace(b"\0", b"")
    assert b"# mine" in text
    assert b"# why" in text
    assert dataset().loc[FIRST, "velocity_m_s"] == 0.047


def test_a_failed_write_leaves_nothing(desk, monkeypatch):
    write = question.write_file

    def on_a_full_disk(path, content, **options):
        if path.name == "proofread.yaml":
            raise OSError(28, "No space left on device")
        write(path, content, **options)

    sheets = {OTANI: ticked(OTANI, printed_velocity="4"), YAMASE: ticked(YAMASE, printed_angle="1")}
    monkeypatch.setattr(question, "write_file", on_a_full_disk)
    for name, sheet in sheets.items():
        refused(name, sheet)


def test_only_a_change_to_the_row_voids_its_check(desk, monkeypatch):
    read(YAMASE, ticked(YAMASE))
    assert "not yet compared" not in validated().campaigns[-1]["note"]
    edit(desk / "params.yaml", "gt_per_dwt: 0.882", "gt_per_dwt: 0.9")
    edit(desk / "params.yaml", "\nfits:", "\nconditions: {night: {kind: yes_no}}\nfits:")
    corrections = [FLAG, "{row: 2, column: angle, old: null, new: 2, evidence: Later}"]
    file = desk / f"data/raw/{YAMASE}/corrections.yaml"
    file.write_text(f"corrections: [{', '.join(corrections)}]", encoding="utf-8")
    answer = berthing.proofread(YAMASE)
    assert answer.n_checked == 97
    assert FIRST in answer.warnings[0]
    assert not dataset().loc[FIRST, "checked"]
    assert "not yet compared" in validated().campaigns[-1]["note"]


def test_the_stamp_of_a_row_never_changes(desk):
    """Stored checks rest on it."""
    assert blank(BUREAU)["stamp"].iloc[0] == "r7c8239558553"
    assert blank("note170:cargo")["stamp"].iloc[0] == "r78a4daa7cb63"


def test_a_corrected_number_gives_the_row_its_new_id(desk):
    assert read(YAMASE, ticked(YAMASE, printed_record_no="923")).n_checked == 98
    assert dataset().loc[f"{YAMASE}:container-923", "checked"]


def test_supplying_the_tankers_removes_their_summary_block(desk):
    def blocks():
        return {block.ship_type: block.sums.n for block in validated().blocks}

    sheet = ticked(OTANI).assign(printed_velocity=[f"{6 + at % 5}.5" for at in range(36)])
    read(OTANI, sheet.head(10))
    assert blocks() == {"container": 88, "tanker": 26}
    assert "Appendix B prints" in read(OTANI, sheet).warnings[0]  # they are made up
    assert blocks() == {"container": 88}


def test_velocities_with_the_printed_mean_get_no_warning(desk):
    mean_cm_s = "4.95"  # exp(-108.209 / 36) m/s, by summary_blocks.json
    assert read(OTANI, ticked(OTANI).assign(printed_velocity=mean_cm_s)).warnings == []


def test_each_worksheet_has_its_own_unit(desk):
    book = openpyxl.Workbook()
    for name, unit, speed in (("北", "cm/s", 5), ("南", "m/s", 0.05)):
        sheet = book.create_sheet(name)
        sheet.append(["船種", "DWT", f"接岸速度({unit})", "id", "備考"])
        for size in (20000, 30000, 40000):
            sheet.append(["バルク船", size, speed, "k", "=晴れ"])
            sheet.cell(sheet.max_row, 5).data_type = "s"
    book.save("../own.xlsx")
    berthing.add(
        "../own.xlsx", campaign="own", source="Made up", sheet=["北", "南"], accept="headings"
    )
    sheet = ticked("own", printed_velocity="6", printed_備考="雨")
    assert list(sheet["units"].str[-4:].str.strip()) == ["cm/s"] * 3 + ["m/s"] * 3
    assert set(sheet["備考"]) == {"'=晴れ"}
    sheet.loc["own:2-2", "printed_velocity"] = "0.07"
    assert read("own", sheet).n_checked == 6
    rows = dataset()
    assert rows.loc[["own:2", "own:2-2"], "velocity_m_s"].tolist() == [0.06, 0.07]
    assert "雨" in rows.loc["own:2", "extra"]


def test_a_table_with_decimal_commas(desk):
    add("ship_type;dwt;velocity (m/s)\nbulk;20.000;0,05\nbulk;30.000;0,06\nbulk;40.000;0,07\n")
    assert "thousands or decimals" in refused("own", ticked("own", printed_dwt="21.000"))[0].message
    sheet = ticked("own").assign(printed_velocity=["0,08", "0.09", "0,07"])
    assert len(read("own", saved(sheet, sep=";")).corrected) == 2
    assert dataset()["velocity_m_s"].filter(like="own:").tolist() == [0.08, 0.09, 0.07]


@pytest.mark.parametrize(
    ("header", "cells", "typed", "words"),
    [
        ("bow (cm/s),stern (cm/s)", "5,4", {"printed_velocity": "6"}, "printed_bow, printed_stern"),
        ("velocity (cm/s),berth", "0.1 kn,A", {"printed_velocity": "0.2"}, "with its unit"),
        ("velocity (cm/s),port", "5,A", {"printed_port": "C"}, "`set`"),
    ],
)
def test_a_value_that_would_not_mean_what_was_typed(desk, header, cells, typed, words):
    rows = [f"bulk,{size},{cells}" for size in (20000, 30000, 40000)]
    add("\n".join([f"ship_type,dwt,{header}", *rows]), set="2-4:port=B")
    assert words in refused("own", ticked("own", **typed))[0].message


def test_a_damaged_record_stops_the_run_by_its_name(desk):
    (desk / f"data/raw/{YAMASE}/proofread.yaml").write_text("format_version: 2", encoding="utf-8")
    with pytest.raises(berthing.BerthingError, match=r"proofread\.yaml.*Upgrade"):
        validated()
