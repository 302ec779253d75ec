"""The short report and its appendix in a real browser: on a screen, on a phone and in print."""

import re

import pytest
from playwright.sync_api import expect

from berthing._report.pages.outline import APPENDIX
from tests.browsers import opened
from tests.report.reading import finding, table
from tests.support import english_in, result

REPORTS = ["index.html", "index.ja.html"]
APPENDICES = ["appendix.html", "appendix.ja.html"]
UNFOLD = "document.querySelectorAll('details').forEach((one) => { one.open = true })"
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
# What a reader sees, with the dialogs of the velocities, and without what is marked as code.
PROSE = """() => {
  const main = document.querySelector("main");
  main.append(...[...document.querySelectorAll("template")].map((one) => one.content));
  main.querySelectorAll("code, #citation").forEach((one) => one.remove());
  main.querySelectorAll("*").forEach((one) => one.append("|"));
  return main.textContent;
}"""
# A file's name, a row's id and a symbol such as P_DT are no keys.
RAW_KEY = re.compile(r"(?<![\w/:])(?!k_h)[a-z][a-z0-9]*_[a-z0-9_]+(?![\w-]*\.csv|\w)", re.ASCII)


def printed_pages(page):
    pdf = page.pdf(prefer_css_page_size=True)
    assert re.search(rb"/MediaBox \[0 0 59[45][.\d]* 84[12]", pdf)  # A4
    return len(re.findall(rb"/Type /Page\b", pdf))


@pytest.mark.parametrize("name", REPORTS)
@pytest.mark.parametrize(("fixture", "limit"), [("shipped", 16), ("revised", 20)])
def test_the_report_prints_within_its_limit_with_a_page_to_spare(
    browser, request, fixture, limit, name
):
    with opened(browser, request.getfixturevalue(fixture), name) as page:
        assert page.locator("#candidates figure").count() == 1
        page.evaluate(UNFOLD)
        assert 8 < printed_pages(page) < limit


@pytest.mark.parametrize("name", REPORTS + APPENDICES)
def test_print_hides_nothing_and_cuts_no_table(browser, each_study, name):
    with opened(browser, each_study, name, width=680) as page:  # A4 within its margins
        page.emulate_media(media="print")
        parts = "[...document.querySelectorAll('figure, .table table, .glance')]"
        assert page.evaluate(f"{parts}.every((one) => one.checkVisibility())")
        too_wide = f"{parts}.filter((one) => one.offsetWidth > 681)"
        assert page.evaluate(f"{too_wide}.map((one) => one.closest('[id]').id)") == []


@pytest.mark.parametrize("name", REPORTS + APPENDICES)
def test_the_page_is_whole_on_a_phone(browser, built, name):
    with opened(browser, built, name, width=375) as page:
        page.evaluate(UNFOLD)
        assert page.evaluate("document.documentElement.scrollWidth") <= 375
        assert page.evaluate(MISSING_GLYPHS) == []
        assert page.evaluate("[...document.images].every((one) => one.alt && one.naturalWidth)")
        assert page.locator(":is(figure, .table):not(:has(.origin))").count() == 0
        findings = page.locator("main > section > h2 + .finding").all_text_contents()
        assert len(findings) == page.locator("#contents li").count()
        assert all(findings)
        page.evaluate("document.querySelector('main').append('\\u{10FFFC}')")
        assert page.evaluate(MISSING_GLYPHS) == ["\U0010fffc"]  # so the check can fail


def test_a_phone_shows_every_design_velocity_without_scrolling_sideways(browser, altered):
    with opened(browser, altered, "index.html", width=360) as page:
        cells = page.locator("#design-table thead .lead, .glance button")
        assert page.inner_text("#design-table thead .lead") == "95%"
        assert all(
            cells.evaluate_all(
                "(all) => all.map((one) => one.getBoundingClientRect().right <= 360)"
            )
        )


def test_every_figure_stands_in_one_of_the_pages_and_none_is_empty(each_study):
    reports = each_study / "reports"
    pages = "".join((reports / name).read_text("utf-8") for name in ("index.html", "appendix.html"))
    drawn = [file.name.removesuffix(".ja.svg") for file in reports.glob("figures/*.ja.svg")]
    assert sorted(re.findall(r'<figure id="figure-(\w+)"', pages)) == sorted(drawn)
    has_candidates = len(result(each_study, "candidate_selections")) > 1
    assert ("candidates" in drawn) == has_candidates


@pytest.mark.parametrize("name", REPORTS)
def test_the_first_screen_answers_in_aligned_columns(browser, built, name):
    velocities = result(built, "design_velocities").query("coverage == 95")
    expected = velocities.set_index(["group", "size"])["velocity_m_s"]
    with opened(browser, built, name) as page:
        for part in (".glance", "#trust .finding", "#calculator"):
            expect(page.locator(part)).to_be_in_viewport(ratio=1)
        assert all(
            share in page.inner_text("#trust .finding") for share in ("5.5%", "8.3%", "21.4%")
        )
        headings = page.locator(".glance thead .number").all_text_contents()
        cells = page.locator(".glance td:has(button)").evaluate_all(
            """(all) => all.map((cell) => [cell.firstChild.dataset.derivation, cell.cellIndex,
              cell.querySelector("b").textContent, cell.querySelector(".own-size")?.textContent])"""
        )
    assert {key.split("-")[0] for key, *_ in cells} == set(velocities["group"])
    for key, column, shown, own_size in cells:
        group, size = key.split("-")
        assert (own_size or headings[column - 1]).split()[0] == f"{int(size):,}"
        assert shown == f"{100 * expected[group, int(size)]:.1f}"


@pytest.mark.parametrize("name", REPORTS + APPENDICES)
def test_no_raw_key_is_shown_and_the_japanese_is_japanese(browser, each_study, name):
    with opened(browser, each_study, name) as page:
        text = page.evaluate(PROSE)
    assert RAW_KEY.findall("|large_ships| v90_mm_s.") == ["large_ships", "v90_mm_s"]
    assert RAW_KEY.findall(text) == []
    if ".ja." in name:
        assert english_in(text) == []
        assert not re.search("[Gg]roup [AB]|Table|Section|Figure|True|False|None", text)


@pytest.mark.parametrize(("name", "prefix"), [("index.ja.html", ""), ("appendix.ja.html", "付")])
def test_figures_and_tables_are_numbered(browser, built, name, prefix):
    with opened(browser, built, name) as page:
        labels = page.locator(".label").all_text_contents()
        for word, kind in (("図", "figure"), ("表", ".table, .glance")):
            expected = [f"{prefix}{word}-{at + 1}" for at in range(page.locator(kind).count())]
            assert [label for label in labels if word in label] == expected


@pytest.mark.parametrize("name", REPORTS + APPENDICES)
def test_every_link_leads_somewhere(browser, built, name):
    with opened(browser, built, name) as page:
        links = page.locator("a").evaluate_all(
            "(all) => all.map((one) => [one.getAttribute('href'), one.textContent])"
        )
    for href, text in links:
        file, _, target = href.partition("#")
        content = (built / "reports" / (file or name)).read_bytes()
        assert not target or f'id="{target}"'.encode() in content
        if named := re.search(r"(?:Appendix |付録)A(\d+)", text):
            assert list(APPENDIX)[int(named[1]) - 1] == target


@pytest.mark.parametrize("name", ["index.html", "appendix.html"])
def test_back_returns_to_the_contents(each_browser, built, name):
    with opened(each_browser, built, name) as page:
        link = page.locator('#contents a[href="#conditions"]')
        link.scroll_into_view_if_needed()
        link.click()
        expect(page.locator("#conditions h2")).to_be_in_viewport()
        page.evaluate("history.back()")
        expect(link).to_be_in_viewport()


def test_the_other_language_opens_at_the_section_in_view(each_browser, built):
    with opened(each_browser, built, "index.html") as page:
        page.click('#contents a[href="#conditions"]')
        expect(page.locator("#language")).to_have_attribute("href", "index.ja.html#conditions")
        page.evaluate("document.querySelector('#plan .table').scrollIntoView()")
        page.evaluate("scrollBy(0, -100)")
        page.click("#language")
        expect(page.locator("#plan h2")).to_have_text("7. 今後必要な計測")
        expect(page.locator("#plan h2")).to_be_in_viewport()


def test_the_report_says_what_was_never_recorded_and_claims_no_cause(browser, built):
    with opened(browser, built, "index.html") as page:
        gaps = "Never recorded: Tugs, Loading, Wind speed, Wave height, Thruster"
        assert gaps in finding(page, "conditions")
        assert "held in 93%" in page.text_content("#trust")
        assert not re.search("raises|lowers the velocity", page.text_content("main"))
    assert "is 0.63 ± 0.40" in (built / "reports/appendix.html").read_text(encoding="utf-8")


@pytest.mark.parametrize("name", REPORTS + APPENDICES)
def test_a_users_markup_stays_text(browser, altered, name):
    with opened(browser, altered, name) as page:
        assert page.locator("#injected, img[src=x]").count() == 0
        assert "<b id=injected>{{ 7*7 }}</b>" in page.text_content("main")


def test_the_report_goes_under_the_studys_name_and_says_who_checked_what(browser, revised):
    with opened(browser, revised, "index.html") as page:
        assert page.title() == page.inner_text("h1") == "全国の港の接岸速度"
        assert "港湾研究会" in page.inner_text("header")
        assert "10.5281/zenodo.1234567" in page.inner_text("#citation")
        assert "CC-BY-4.0" in page.inner_text("#data")
        trust = page.inner_text("#trust")
        assert "98 of the 1,213 berthings have been checked" in trust
        assert "moriya-1991" in trust and "yamase-2014" not in trust
        checks = table(page, "Who checked what")
        assert [(row[0], row[1], row[4]) for row in checks] == [
            ("yamase-2014", "佐藤 <b>", "98"),
            ("Note 170", "佐藤 <b>", "2"),
        ]
        assert "Withheld, and so not judged: Wave height." in finding(page, "conditions")
        assert finding(page, "conditions").count("Wave height") == 1
