"""The whole pipeline on ten and a hundred times the shipped rows."""

import os
import shutil
import tempfile
from collections.abc import Iterator
from pathlib import Path

from playwright.sync_api import sync_playwright

from benchmarks.measure import BERTHING, Result, command_seconds, seconds, seconds_and_megabytes
from benchmarks.rebuild import FORCED, new_study
from benchmarks.synthetic import write_campaign

_SHIPPED_ROWS = 673


def opening_seconds(file: Path) -> float:
    """Until the page has loaded with its figures, in a new tab of Chromium."""
    program = os.environ.get("CHROMIUM") or shutil.which("chromium")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=program)
        tabs = [browser.new_page() for _ in range(3)]
        return seconds(lambda: tabs.pop().goto(file.as_uri()), repeats=len(tabs))


def run() -> Iterator[Result]:
    with tempfile.TemporaryDirectory() as name:
        file = Path(name, "rows.csv")
        for scale, limit in ((10, 3), (100, 15)):
            study = new_study(Path(name, f"study-{scale}"))
            shipped, _ = seconds_and_megabytes(*FORCED, cwd=study)
            write_campaign(file, (scale - 1) * _SHIPPED_ROWS)
            add = ("add", str(file), "--campaign", "made-up", "--source", "Synthetic")
            command_seconds(*BERTHING, *add, cwd=study)
            time, memory = seconds_and_megabytes(*FORCED, cwd=study)
            report = max(page.stat().st_size for page in (study / "reports").glob("*.html"))
            about = f"{scale} times the rows"
            yield Result(f"{about}, over a rebuild", time / shipped, at_most=limit)
            yield Result(f"{about}, MB", memory, at_most=2000)
            yield Result(f"{about}, MB of the larger report", report / 1e6, at_most=8)
            opening = opening_seconds(study / "reports/index.ja.html")
            yield Result(f"{about}, seconds to open the report", opening, at_most=3)
