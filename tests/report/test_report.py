"""Both reports in a real Chromium, and the files that go with them."""

import io
import re

import openpyxl
import pandas as pd
import pytest
from playwright.sync_api import expect

import berthing
from berthing._model.loading import load_model
from berthing._model.stored import round_sizes
from berthing._report.committee import committee_workbook
from berthing._report.table import Table, column
from tests.browsers import opened
from tests.support import english_in, result

PAGES = ["index.html", "index.ja.html"]
MISSING_GLYPHS = """() => {
  const pen = document.createElement("canvas").getContext("2d", { willReadFrequently: true });
  pen.font = "20px " + getComputedStyle(document.body).fontFamily;
  const look = (char) => {
    pen.clearRect(0, 0, 40, 40);
    pen.fillText(char, 5, 28);
    return pen.getImageData(0, 0, 40, 40).data.join();
  };
  const box = look("\\u{10FFFD}");
  const used = new Set(document.querySelector("main").textContent);
  return [...used].filter((c) => c.trim() && look(c) === box);
}"""


@pytest.mark.parametrize("name", PAGES)
def test_the_page_is_whole_on_a_phone(browser, built, name):
    assert (built / "reports" / name).stat().st_size < 8e6
    with opened(browser, built, name, width=375) as page:
        page.evaluate("document.querySelectorAll('details').forEach((one) => { one.open = true })")
        assert page.evaluate("document.documentElement.scrollWidth") <= 375
        assert page.evaluate(MISSING_GLYPHS) == []
        assert page.evaluate(
            "[...document.images].every((image) => image.alt && image.naturalWidth)"
        )
        drawn = {file.name for file in built.glob("reports/figures/*.ja.png")}
        assert page.locator("figure").count() == len(drawn - {"candidates.ja.png"})  # it has none
        assert (
            page.locator("figure:not(:has(.origin)), details.table:not(:has(.origin))").count() == 0
        )
        assert (
            page.locator("main > section > h2 + .finding").count() == page.locator("nav a").count()
        )
        page.evaluate("document.querySelector('main').append('\\u{10FFFC}')")
        assert page.evaluate(MISSING_GLYPHS) == ["\U0010fffc"]  # so the check can fail


@pytest.mark.parametrize("name", PAGES)
def test_markup_is_shown_as_text_and_rows_can_be_searched_and_saved(browser, altered, name):
    with opened(browser, altered, name) as page:
        assert page.locator("#injected, img[src=x]").count() == 0
        assert "<b id=injected>{{ 7*7 }}</b>" in page.text_content("#provenance")
        page.click("#measurements summary")
        page.fill("#search", "onerror")
        expect(page.locator("#found tr")).to_have_count(6)
        expect(page.locator("#found tr").first).to_contain_text("<img src=x onerror=alert(1)>")
        with page.expect_download() as download:
            page.click("#download")
        expected = (altered / "data/processed/measurements.csv").read_bytes()
        assert download.value.path().read_bytes() == b"\xef\xbb\xbf" + expected


@pytest.mark.parametrize("name", PAGES)
def test_the_first_screen_answers_and_the_evidence_is_folded(browser, built, name):
    velocities = result(built, "design_velocities").query("coverage == 95")
    groups = load_model(built).groups
    velocities = velocities[
        [
            size in round_sizes(*groups[name].sizes)
            for name, size in velocities[["group", "size"]].to_numpy()
        ]
    ]
    with opened(browser, built, name) as page:
        for part in (".glance", "#trust .finding", "#calculator"):
            expect(page.locator(part)).to_be_in_viewport(ratio=1)
        assert (built / "reports" / page.get_attribute("#calculator", "href")).is_file()
        shown = [text.rstrip("*") for text in page.locator(".glance b").all_inner_texts()]
        assert shown == [f"{100 * value:.1f}" for value in velocities["velocity_m_s"]]
        assert page.evaluate("document.documentElement.scrollHeight") < 14_000

        hidden = "[...document.querySelectorAll('figure, .table table')]"
        hidden += ".filter((one) => !one.checkVisibility()).length"
        assert page.evaluate(hidden) > 20
        page.emulate_media(media="print")
        assert page.evaluate(hidden) == 0


@pytest.mark.parametrize("name", PAGES)
def test_a_phone_shows_the_design_coverage_without_scrolling(browser, altered, name):
    with opened(browser, altered, name, width=360) as page:
        cell = page.locator("#design-table thead .lead")
        box = cell.bounding_box()
        assert cell.inner_text() == "95%"
        assert 0 < box["x"] < box["x"] + box["width"] <= 360


def test_figures_and_tables_are_numbered_and_the_japanese_page_is_japanese(browser, built):
    with opened(browser, built, "index.ja.html") as page:
        labels = page.locator(".label").all_text_contents()
        for word, kind in (("図", "figure"), ("表", ".table, .glance")):
            numbers = [int(label[2:]) for label in labels if label.startswith(word)]
            assert numbers == list(range(1, page.locator(kind).count() + 1))
        page.evaluate("document.querySelectorAll('code').forEach((one) => one.remove())")
        assert english_in(page.locator("main").text_content()) == []


@pytest.mark.parametrize("name", ["committee.xlsx", "committee.ja.xlsx"])
def test_the_committee_tables_are_numbered_versioned_and_hold_the_results(built, name):
    _, *sheets = openpyxl.load_workbook(built / "reports" / name)
    version = berthing.status(study=built).version
    for number, sheet in enumerate(sheets, 1):
        assert re.match(rf"(Table |表-){number}  \S", sheet["A1"].value)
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


def test_the_report_says_what_was_never_recorded_and_claims_no_cause(built):
    page = (built / "reports/index.html").read_text(encoding="utf-8")
    assert "Never recorded: Tugs, Loading, Wind speed, Wave height, Thruster" in page
    assert "is 0.63 ± 0.40" in page and "held in 9" in page
    assert not re.search("raises|lowers the velocity", page)


def test_a_users_text_is_no_formula_in_the_committee_tables():
    columns = [column("berth"), column("n", above="=A1")]
    table = Table("=SUM(1)", "berths.csv", columns, [["=1+1", 3]], ["=B2"])
    book = openpyxl.load_workbook(io.BytesIO(committee_workbook([table], "1", "en")))
    kinds = {cell.value: cell.data_type for sheet in book for row in sheet for cell in row}
    assert [kinds[text] for text in ("=SUM(1)", "=1+1", "=A1", "=B2")] == ["s"] * 4


def test_the_dictionary_explains_every_column(built):
    dictionary = pd.read_csv(built / "reports/dictionary.csv")
    assert dictionary[["meaning", "meaning_ja", "table_meaning"]].notna().all(axis=None)
    listed = dictionary.groupby("table")["column"].agg(list).to_dict()
    tables = (built / "reports/tables").glob("*.csv")
    assert listed == {file.stem: list(pd.read_csv(file, nrows=0)) for file in tables}
