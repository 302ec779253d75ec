"""From a point, a design velocity or a search to the rows and their cells."""

import csv
import math
import re

import openpyxl
import pytest
from playwright.sync_api import expect

import berthing
from berthing._report.content.inputs import load_inputs
from berthing._report.pages import embedded
from berthing._report.pages.render import render_pages
from berthing._surveys.open.grid import column_index
from tests.browsers import opened
from tests.report.reading import facts, number, point_at, record
from tests.support import SAMPLES, english_in

UNRESOLVED = """async () => {
  const { points, rowById, printed } = await pageData();
  const figures = [...document.querySelectorAll("[data-points]")].map((one) => one.dataset.points);
  const ids = figures.flatMap((name) => points[name].points.map(([id]) => id));
  return [ids.length, ids.filter((id) => !rowById.has(id) && !printed[id])];
}"""


def slowest_container(study):
    rows = berthing.measurements(study).query("ship_type == 'container'")
    return rows.loc[rows["velocity_m_s"].idxmin()]


def raw_row(study, file, row):
    with (study / file).open(encoding="utf-8", newline="") as stream:
        return list(csv.reader(stream))[int(row) - 1]


def found(page, count):
    expect(page.locator("#matches")).to_contain_text(re.compile(rf"^(該当 )?{count:,} "))


def column(page, index):
    return page.locator(f"#found td:nth-child({index})").all_text_contents()


def test_the_mouse_picks_the_slowest_container_berthing_and_reads_its_cell(each_browser, built):
    slowest = slowest_container(built)
    with opened(each_browser, built, "index.html") as page:
        place = point_at(page, built, "velocity_curves", slowest["id"])
        name = page.locator("#figure-velocity_curves .name")
        expect(name).to_have_text(f"{slowest['id']} Container ship, J1, 104,000 DWT, 0.3 cm/s")
        page.mouse.click(*place)
        said = facts(page)
    assert (said["File"], said["Row"]) == (slowest["source_file"], str(slowest["source_row"]))
    cells = raw_row(built, said["File"], said["Row"])
    assert cells[column_index(said["Cell"].removesuffix(said["Row"]))] == "0.3"
    assert (said["Berthing velocity"], said["Corrections"]) == ("0.3 cm/s", "none")
    assert said["Source"].startswith("Yamase") and said["Proofreading"].startswith("No person")


def test_the_keyboard_picks_it_too_and_returns_to_the_figure(each_browser, built):
    slowest = slowest_container(built)
    with opened(each_browser, built, "index.ja.html") as page:
        figure = page.locator("#figure-velocity_curves .plot")
        name = figure.locator(".name")
        figure.focus()
        page.keyboard.press("End")
        expect(name).to_contain_text(slowest["id"])
        expect(figure.locator(".mark")).to_be_in_viewport()
        page.keyboard.press("Enter")
        said = facts(page)
        assert (said["ファイル"], said["行"]) == (
            slowest["source_file"],
            str(slowest["source_row"]),
        )
        assert english_in(" | ".join(said.values()).replace("berthing trace", "")) == []
        page.keyboard.press("Escape")
        expect(figure).to_be_focused()
        page.keyboard.press("ArrowUp")
        expect(name).to_contain_text("container-160")  # the next slowest, at 0.7 cm/s
        page.keyboard.press("PageDown")
        expect(name).to_contain_text(":cargo-")


def test_points_that_hide_each_other_can_all_be_chosen(browser, built):
    lng = berthing.measurements(built).query("ship_type == 'lng'")
    twins = max((rows["id"] for _, rows in lng.groupby("velocity_m_s")), key=len)
    with opened(browser, built, "index.html") as page:
        page.mouse.click(*point_at(page, built, "velocity_curves", twins.iloc[0]))
        facts(page)
        offered = page.locator("dialog h2, dialog .others button").all_text_contents()
        assert len(twins) > 1 and set(twins) <= set(offered)
        page.locator("dialog .others button").last.click()
        expect(page.locator("dialog h2")).to_have_text(offered[-1])


def test_a_row_shows_its_correction(browser, built):
    with opened(browser, built, "index.html") as page:
        page.fill("#search", "otani-1974:tanker-28")
        found(page, 1)
        page.click("#found button")
        said = facts(page)
    assert said["Corrections"].startswith("tonnage: 163824 -> 183824. With 183,824")
    assert said["Berthing velocity"].startswith("missing")


def test_a_point_of_a_printed_table_leads_to_its_row(browser, built):
    drawn = record(built, "survey_1972")["points"]
    highest, *_ = min((point for point in drawn if point[3] == 2), key=lambda point: point[2])
    with opened(browser, built, "appendix.html") as page:
        page.mouse.click(*point_at(page, built, "survey_1972", highest))
        said = facts(page)
    assert said["Printed in"] == "Table 4-1"
    assert raw_row(built, said["File"], said["Row"])[::6] == ["A-01", "15.0"]  # the fastest
    assert (said["record_id"], said["velocity_cm_s"]) == ("A-01", "15.0")


@pytest.mark.parametrize("name", ["index.html", "appendix.html"])
def test_every_point_has_its_row(browser, each_study, name):
    with opened(browser, each_study, name) as page:
        count, unresolved = page.evaluate(UNRESOLVED)
    assert count > 1000 and unresolved == []


def test_a_design_velocity_leads_to_its_formula_and_its_rows(each_browser, built):
    with opened(each_browser, built, "index.html") as page:
        page.press('.glance [data-derivation="container-50000"]', "Enter")
        formula = page.inner_html("dialog .formula").partition("<br>")[2]
        alpha, size, beta, xi = map(number, re.findall(r"−?\d[\d,.]*", formula))
        _, z, velocity, _ = (
            page.locator("dialog tr", has_text="1.6449").locator("td").all_inner_texts()
        )
        exact = berthing.design_velocity("container", dwt=50_000, study=built).velocity_m_s
        assert alpha * size**beta * math.exp(xi * float(z)) == pytest.approx(exact, rel=1e-4)
        assert velocity == f"{100 * exact:.1f}"
        page.press("dialog .rows", "Enter")
        found(page, 220)
        expect(page.locator("#matches")).to_be_in_viewport()
        page.click('#design-table [data-derivation="all-10000"] .lead')
        page.click("dialog .rows")
        found(page, 673)


@pytest.mark.parametrize(
    ("name", "counts"),
    [
        ("index.html", {"car carrier": 30, "Bulk  Ｅ-7": 28, "tank": 56, "J1": 51}),
        ("index.ja.html", {"自動車": 30, "船": 546, "lng": 30}),
    ],
)
def test_a_search(browser, built, name, counts):
    with opened(browser, built, name) as page:
        for typed, count in counts.items():
            page.fill("#search", typed)
            found(page, count)


def test_filters_and_sorting(each_browser, built):
    rows = berthing.measurements(built)
    with opened(each_browser, built, "index.html") as page:
        page.click('.bar a[href="#measurements"]')
        found(page, 673)
        page.click("#more")
        expect(page.locator("#found tr")).to_have_count(400)
        steps = {
            "campaign": ("ports-bureau-2011", "campaign == 'ports-bureau-2011'"),
            "ship_type": ("Bulk carrier", "ship_type == 'bulk'"),
            "berth": ("F-8", "berth == 'F-8'"),
        }
        for field, (choice, query) in steps.items():
            page.select_option(f"[name={field}]", choice)
            found(page, len(rows := rows.query(query)))
        page.fill("[name=velocity][data-end=from]", "7")
        page.fill("[name=dwt][data-end=to]", "200000")
        rows = rows.query("velocity_m_s >= 0.07 and dwt <= 200000")
        found(page, len(rows))
        assert sorted(column(page, 1)) == sorted(rows["id"]) and len(rows) > 1

        page.click("[type=reset]")
        found(page, 673)
        heading = page.locator("[data-sort=velocity]")
        for order, first in (("ascending", "0.3"), ("descending", "20")):
            heading.locator("button").press("Enter")
            expect(heading).to_have_attribute("aria-sort", order)
            expect(page.locator("#found td:last-child").first).to_have_text(first)
            velocities = list(map(float, column(page, 7)))
            assert velocities == sorted(velocities, reverse=order == "descending")


def test_a_users_text_is_shown_and_saved_as_it_was_typed(browser, altered):
    def saved():
        with page.expect_download() as download:
            page.click("#download")
        return download.value.path().read_bytes()

    whole = (altered / "data/processed/measurements.csv").read_bytes()
    with opened(browser, altered, "index.html") as page:
        assert saved() == b"\xef\xbb\xbf" + whole
        page.fill("#search", "onerror")
        found(page, 6)
        assert saved().splitlines()[1:] == [one for one in whole.splitlines() if b"onerror" in one]
        page.locator("#found button").first.click()
        assert facts(page)["Berth"] == "<img src=x onerror=alert(1)>"
        page.keyboard.press("Escape")
        page.fill("#search", "=1+1")
        found(page, 3)
        page.locator("#found button").first.click()
        said = facts(page)
        assert (said["Berth"], said["remark"]) == ("=1+1", "=A1")
        assert page.locator("#injected, img[src=x]").count() == 0


def test_a_fits_rows_are_those_of_its_direction(browser, revised):
    with opened(browser, revised, "index.html") as page:
        assert "left out of the type's fit: Ferry." in page.inner_text("#trust")
        page.locator('.glance [data-derivation^="ferry"]').first.click()
        page.click("dialog .rows")
        found(page, 71)
        page.select_option("[name=direction]", "")
        found(page, 131)


def test_a_row_shows_who_checked_it_and_nothing_that_is_withheld(browser, revised):
    with opened(browser, revised, "index.html") as page:
        page.mouse.click(
            *point_at(page, revised, "velocity_curves", slowest_container(revised)["id"])
        )
        said = facts(page)
        assert re.fullmatch("checked by 佐藤 <b> on .* against 図書館の本", said["Proofreading"])
        assert "not yet compared" not in said["Note"]
        page.keyboard.press("Escape")
        page.fill("#search", "round-kobe")
        found(page, 45)
        page.locator("#found button").first.click()
        said = facts(page)
        everything = page.content() + str(page.evaluate("pageData().then(({ rows }) => rows)"))
    assert "Wind speed" in said and not {"Ship's name", "Wave height"} & said.keys()
    sheet = openpyxl.load_workbook(SAMPLES / "round/kobe.xlsx").active
    header = next(cell for row in sheet for cell in row if cell.value == "船名")
    assert sheet.cell(int(said["Row"]), header.column).value not in everything

    with opened(browser, revised, "appendix.html") as page:
        page.mouse.click(*point_at(page, revised, "survey_1972", "note170:cargo:2"))
        said = facts(page)
    assert "佐藤" in said["Proofreading"] and said["Corrections"].startswith(
        "length_m: 167.0 -> 167.5"
    )


def test_a_page_that_holds_a_sample_says_so_and_keeps_every_drawn_row(
    browser, revised_copy, monkeypatch
):
    with opened(browser, revised_copy, "index.html") as page:
        assert page.locator("#sample").count() == 0
        assert "draws a seeded sample" in page.inner_text("#figure-velocity_curves")
    monkeypatch.setattr(embedded, "_MOST_PACKED_BYTES", 10_000)
    page = render_pages(load_inputs("1"), {})["index.html"]
    (revised_copy / "reports/index.html").write_text(page, encoding="utf-8")
    with opened(browser, revised_copy, "index.html") as page:
        held = int(number(page.inner_text("#sample")))
        page.click('.bar a[href="#measurements"]')
        found(page, held)
        assert held < 1213
        assert page.evaluate(UNRESOLVED)[1] == []
