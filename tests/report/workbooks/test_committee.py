"""The committee's workbook."""

import io
import re

import openpyxl
import pytest

import berthing
from berthing._report.content.table import Table, column
from berthing._report.workbooks.sheets import Cover, workbook
from tests.browsers import opened
from tests.report.reading import number, table
from tests.support import result


@pytest.mark.parametrize("name", ["committee.xlsx", "committee.ja.xlsx"])
def test_the_committee_tables_are_numbered_versioned_and_hold_the_results(built, name):
    _, *sheets = openpyxl.load_workbook(built / "reports" / name)
    version = berthing.status(study=built).version
    for at, sheet in enumerate(sheets, 1):
        assert re.match(rf"(Table |表-){at}  \S", sheet["A1"].value)
        assert version in sheet.cell(sheet.max_row, 1).value
    cells = {cell for row in sheets[0].values for cell in row if isinstance(cell, float)}
    expected = result(built, "design_velocities").query("group == 'container'")
    for value in (*expected["velocity_m_s"], *expected["upper_bound_m_s"]):
        assert pytest.approx(100 * value) in list(cells)

    # Brolsma's curve b is tabulated as 0.110 m/s at 50,000 t.
    brolsma = sheets[-1]
    assert re.search("second-hand|二次資料", brolsma["A1"].value)
    row = next(row for row in brolsma.values if row[2] == 50_000)
    covered = berthing.velocity_coverage("container", 0.110, dwt=50_000, study=built).coverage
    assert row[5:7] == pytest.approx((11.0, covered))


def test_a_users_text_is_no_formula_in_the_committee_tables():
    columns = [column("berth"), column("n", above="=A1")]
    table = Table("=SUM(1)", ["berths.csv"], columns, [["=1+1", 3]], ["=B2"])
    book = openpyxl.load_workbook(io.BytesIO(workbook([table], Cover("=C3", "1"), "en")))
    kinds = {cell.value: cell.data_type for sheet in book for row in sheet for cell in row}
    assert [kinds[text] for text in ("=SUM(1)", "=1+1", "=A1", "=B2", "=C3")] == ["s"] * 5


def assert_same(row, values):
    for shown, value in zip(row, values, strict=True):
        if isinstance(value, int | float):
            decimals = len(shown.partition(".")[2])
            assert value == pytest.approx(number(shown), abs=0.51 * 10**-decimals)
        else:
            assert (value or "") == shown


def test_the_sheets_have_what_the_report_shows(browser, each_study):
    book = openpyxl.load_workbook(each_study / "reports/committee.xlsx")
    titles = ("Regressions of", "not measured", "the verdict", "Effect of each", "within a margin")
    with opened(browser, each_study, "index.html") as page:
        for title in titles:
            (sheet,) = [sheet for sheet in book if title in sheet["A1"].value]
            lines = {values[0]: values for values in sheet.values}
            rows = table(page, title)
            assert rows
            for row in rows:
                assert_same(row, lines[row[0]])


@pytest.mark.slow
def test_the_cover_has_the_studys_title_its_citation_and_its_proofreading(revised):
    cover = openpyxl.load_workbook(revised / "reports/committee.ja.xlsx").worksheets[0]
    text = " ".join(str(row[0]) for row in cover.values)
    assert text.startswith("全国の港の接岸速度")
    assert all(part in text for part in ("10.5281/zenodo.1234567", "CC-BY-4.0", "佐藤", "非公開"))
