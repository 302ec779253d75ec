"""The whole pipeline on ten and a hundred times the shipped rows."""

import tempfile
from collections.abc import Iterator
from pathlib import Path

from benchmarks.measure import BERTHING, Result, command_seconds, seconds_and_megabytes
from benchmarks.rebuild import FORCED, new_study
from benchmarks.synthetic import write_campaign

_SHIPPED_ROWS = 673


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
