"""Both reports in a real Chromium."""

import os
import shutil
from contextlib import contextmanager

import pytest
from playwright.sync_api import expect, sync_playwright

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


@pytest.fixture(scope="module")
def browser():
    path = os.environ.get("CHROMIUM") or shutil.which("chromium") or shutil.which("google-chrome")
    if path is None and not os.environ.get("CI"):
        pytest.skip("Install Chromium, or set CHROMIUM to its path")
    with sync_playwright() as playwright:
        quiet = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]
        yield playwright.chromium.launch(executable_path=path, args=quiet)


@contextmanager
def opened(browser, study, name, width=1280):
    """The page must log nothing, ask nothing and fetch nothing."""
    page, events = browser.new_page(viewport={"width": width, "height": 720}), []
    address = (study / "reports" / name).as_uri()
    for event in ("console", "pageerror", "dialog"):
        page.on(event, lambda found: events.append(found))
    page.on(
        "request",
        lambda sent: sent.url.startswith(("data:", "blob:", address)) or events.append(sent),
    )
    page.goto(address)
    yield page
    page.close()
    assert events == []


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
        assert page.locator("figure").count() == len(list(built.glob("reports/figures/*.ja.png")))
        assert (
            page.locator("figure:not(:has(.origin)), details.table:not(:has(.origin))").count() == 0
        )
        assert page.locator("section > h2 + .finding").count() == page.locator("nav a").count()
        page.evaluate("document.querySelector('main').append('\\u{10FFFC}')")
        assert page.evaluate(MISSING_GLYPHS) == ["\U0010fffc"]  # so the check can fail


@pytest.mark.parametrize("name", PAGES)
def test_markup_is_shown_as_text_and_rows_can_be_searched_and_saved(browser, altered, name):
    with opened(browser, altered, name) as page:
        assert page.locator("#injected, img[src=x]").count() == 0
        assert "<b id=injected>{{ 7*7 }}</b>" in page.inner_text("#provenance")
        page.click("#measurements summary")
        page.fill("#search", "onerror")
        expect(page.locator("#found tr")).to_have_count(6)
        expect(page.locator("#found tr").first).to_contain_text("<img src=x onerror=alert(1)>")
        with page.expect_download() as download:
            page.click("#download")
        expected = (altered / "data/processed/measurements.csv").read_bytes()
        assert download.value.path().read_bytes() == b"\xef\xbb\xbf" + expected
