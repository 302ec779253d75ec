"""A publication's tables are proofread beside them, and stay untouched."""

import openpyxl
import pytest

import berthing
from berthing._config.files import sha256
from berthing._dataset.checked import NOT_COMPARED, Checked
from berthing._dataset.printed import printed
from berthing._dataset.published import PUBLICATIONS
from berthing._provenance.fingerprints import building_version
from tests.study.proofreading.sheets import blank, read, refused, validated
from tests.support import checksums, edit

SHIPS, SHIP = "kds2024:design_ships", "kds2024:design_ships:2"  # its beam is 22.4 m


def typed(name, key, **values):
    sheet = blank(name).loc[[key]]
    return sheet.assign(checked="1", **values)


@pytest.mark.parametrize("name", PUBLICATIONS)
def test_a_whole_publication_is_ticked(desk, name):
    answer = read(name, blank(name).assign(checked="1"))
    assert (answer.n_checked, answer.corrected, answer.warnings) == (answer.n, [], [])
    assert "not yet compared" not in validated().publications[name]["transcription"]


def test_a_workbook_has_a_worksheet_for_each_printed_table(desk):
    berthing.proofread("note170", write="sheet.xlsx")
    book = openpyxl.load_workbook("sheet.xlsx")
    assert "discrepancies" not in book.sheetnames
    for name in ("cargo", "ferry"):
        at = next(cell.column for cell in book[name][1] if cell.value == "checked")
        book[name].cell(2, at, "○")
    book.save("sheet.xlsx")
    assert read("note170", desk / "sheet.xlsx").n_checked == 2
    book["ferry"].delete_rows(1)
    book.save("sheet.xlsx")
    assert "no header" in refused("note170", desk / "sheet.xlsx")[0].message


def test_a_correction_reaches_the_table_and_the_version(desk):
    published, version = checksums(desk / "data/published"), building_version()
    types = printed("kds2024", "design_ships").dtypes
    for beam in ("２３．４０", "24.40"):
        read("kds2024", typed(SHIPS, SHIP, printed_beam_m=beam))
    assert printed("kds2024", "design_ships", text=True)["beam_m"][0] == "24.40"
    assert printed("kds2024", "design_ships")["beam_m"][0] == 24.4
    assert printed("kds2024", "design_ships").dtypes.equals(types)
    assert berthing.proofread(SHIPS).n_checked == 1
    assert checksums(desk / "data/published") == published
    assert building_version() != version


@pytest.mark.parametrize(
    ("key", "column", "value", "words"),
    [
        (SHIP, "beam_m", "2e", "not a number"),
        (SHIP, "beam_m", "-22.4", "negative"),
        (SHIP, "beam_m", "-", "cannot be emptied"),
        (SHIP, "lpp_m", "12.9", "whole numbers"),
        (SHIP, "tonnage", "20000", "repeats"),
        ("note864:appendix_a:14", "velocity_cm_s", "5", "moriya-1991"),
    ],
)
def test_a_value_that_cannot_be(desk, key, column, value, words):
    table = key.rpartition(":")[0]
    (fault,) = refused(table, typed(table, key, **{f"printed_{column}": value}))
    assert (fault.row, fault.column) == (2, f"printed_{column}")
    assert words in fault.message


def test_a_later_release_mends_the_same_cell(desk):
    def release(old, new):
        file = desk / "data/published/kds2024/design_ships.csv"
        checksum = sha256(file)
        edit(file, old, new)
        edit(file.with_name("source.yaml"), checksum, sha256(file))

    read(SHIPS, typed(SHIPS, SHIP, printed_beam_m="23.4"))
    release("22.4", "23.4")
    assert berthing.proofread(SHIPS).n_checked == 1
    release("138,129", "138,130")
    assert berthing.proofread(SHIPS).n_checked == 0
    release("23.4", "25.4")
    with pytest.raises(berthing.BerthingError, match=r"kds2024/corrections\.yaml, row 2"):
        validated()


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("kds/proofread.yaml", "checks: []"),
        ("kds2024/corrections.yml", "corrections: []"),
        (
            "kds2024/corrections.yaml",
            "corrections: [{table: ships, row: 2, column: a, old: 1, new: 2, evidence: x}]",
        ),
    ],
)
def test_a_record_that_would_be_ignored_stops_the_run(desk, name, text):
    file = desk / "data/proofread" / name
    file.parent.mkdir()
    file.write_text(text, encoding="utf-8")
    with pytest.raises(berthing.BerthingError, match=name):
        validated()


def test_the_caveat_names_what_is_left(desk):
    def notes():
        found = validated()
        checked = Checked.of_sources(found.campaigns, found.publications)
        return checked.among(["yamase-2014", "note309"]).notes()

    assert notes() == [NOT_COMPARED]
    read("yamase-2014", blank("yamase-2014").assign(checked="1"))
    read("note309", blank("note309").assign(checked="1").head(8), by="B")
    assert [note.rpartition(", by ")[2] for note in notes()[:2]] == ["A. Reader.", "B."]
    assert notes()[1].startswith("8 of the 9 rows")
    assert notes()[2].endswith("pages: Note 309.")
    read("note309", blank("note309").assign(checked="1"), by="B")
    assert len(notes()) == 2
