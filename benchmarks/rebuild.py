"""The whole pipeline, on the shipped rows and on ten and a hundred times as many."""

import statistics
import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from benchmarks.measure import (
    BERTHING,
    PYTHON,
    Result,
    command_seconds,
    ratio,
    seconds_and_megabytes,
)
from benchmarks.synthetic import write_campaign

_UNIT = "import pandas, pandera.pandas, scipy.stats, matplotlib.pyplot"
_SHIPPED_ROWS = 673


def _unit_seconds() -> float:
    return statistics.median(command_seconds(PYTHON, "-c", _UNIT) for _ in range(3))


def _rebuild(folder: Path, scale: int) -> tuple[float, float, float]:
    """Seconds, units and megabytes of a forced rebuild. The unit is timed before and after."""
    study = folder / f"study-{scale}"
    command_seconds(*BERTHING, "init", str(study))
    if scale > 1:
        write_campaign(folder / "rows.csv", (scale - 1) * _SHIPPED_ROWS)
        add = ("add", str(folder / "rows.csv"), "--campaign", "made-up", "--source", "Synthetic")
        command_seconds(*BERTHING, *add, cwd=study)
    before = _unit_seconds()
    time, memory = seconds_and_megabytes(*BERTHING, "repro", "--force", cwd=study)
    return time, time / statistics.mean((before, _unit_seconds())), memory


def run() -> Iterator[Result]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        time, units, memory = _rebuild(folder, 1)
        yield Result("forced rebuild: seconds", time, at_most=60)
        yield Result("forced rebuild: units", units, at_most=12)
        yield Result("forced rebuild: MB", memory, at_most=1000)
        idle = partial(command_seconds, *BERTHING, "repro", cwd=folder / "study-1")
        status = partial(command_seconds, PYTHON, "-m", "dvc", "status", cwd=folder / "study-1")
        yield Result("nothing to do: time over `dvc status`", ratio(idle, status, 5), at_most=2)
        for scale, limit in ((10, 3), (100, 15)):
            _, scaled, memory = _rebuild(folder, scale)
            report = max(
                page.stat().st_size for page in (folder / f"study-{scale}/reports").glob("*.html")
            )
            yield Result(
                f"{scale} times the rows: time over the shipped rows'",
                scaled / units,
                at_most=limit,
            )
            yield Result(f"{scale} times the rows: MB", memory, at_most=2000)
            yield Result(
                f"{scale} times the rows: MB of the larger report", report / 1e6, at_most=8
            )
