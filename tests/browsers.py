"""Pages in the browsers of this machine. CI must have both; elsewhere a missing one is skipped."""

import os
import shutil
from contextlib import contextmanager

import pytest
from playwright.sync_api import sync_playwright

_QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]


def _program(variable, *names):
    path = os.environ.get(variable) or next(filter(None, map(shutil.which, names)), None)
    if path is None and not os.environ.get("CI"):
        pytest.skip(f"Install {names[0]}, or set {variable} to its path")
    return path


@pytest.fixture(scope="module")
def playwright():
    with sync_playwright() as running:
        yield running


@pytest.fixture(scope="module")
def chromium(playwright):
    path = _program("CHROMIUM", "chromium", "google-chrome")
    return playwright.chromium.launch(executable_path=path, args=_QUIET)


@pytest.fixture(scope="module")
def firefox(playwright):
    path = _program("FIREFOX", "firefox", "firefox-esr")
    return playwright.firefox.launch(channel="moz-firefox", executable_path=path)


@pytest.fixture
def browser(chromium):
    return chromium


@pytest.fixture(params=["chromium", "firefox"])
def each_browser(request):
    return request.getfixturevalue(request.param)


@contextmanager
def opened(browser, study, name, width=1280, height=720):
    """The page must log nothing, ask nothing and fetch nothing."""
    page = browser.new_page(viewport={"width": width, "height": height})
    events = []
    address = (study / "reports" / name).as_uri()
    own = ("data:", "blob:", address, address.replace(".html", ".ja.html"))
    for event in ("console", "pageerror", "dialog"):
        page.on(event, lambda found: events.append(found))
    page.on(
        "request",
        lambda sent: sent.url.startswith(own) or events.append(sent),
    )
    page.goto(address)
    yield page
    page.close()
    assert events == []
