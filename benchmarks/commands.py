"""The time and memory of single commands."""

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
from benchmarks.release import COMMIT, ROOT, unpack_release
from benchmarks.synthetic import write_campaign, write_own_berth, write_project

_VELOCITY = (*BERTHING, "velocity", "--ship-type", "bulk", "--dwt", "180000")
_ASSESS = (*BERTHING, "assess", "--ship-type", "container", "--dwt", "30000")
_FENDER = "fender --ship-type container --dwt-mean 9322 --dwt-sd 6886 --draws 10000000"


def _over_pandas(*command: str) -> float:
    pandas = partial(command_seconds, PYTHON, "-c", "import pandas")
    return ratio(partial(command_seconds, *command), pandas, 11)


def _answers(folder: Path) -> Iterator[Result]:
    today, released = (
        partial(command_seconds, PYTHON, "-c", "import berthing", cwd=code)
        for code in (ROOT, unpack_release(folder / "release"))
    )
    # The tenth is the noise of starting a process.
    yield Result(f"`import berthing`, over {COMMIT}'s", ratio(today, released, 21), at_most=1.1)
    for options in ((), ("--berth", "E-7"), ("--distribution", "gamma"), ("--lang", "ja")):
        name = f"`{' '.join(('velocity', *options))}`, over `import pandas`"
        yield Result(name, _over_pandas(*_VELOCITY, *options), at_most=1)
    write_own_berth(folder / "own.xlsx", 100)
    time = _over_pandas(*_ASSESS, str(folder / "own.xlsx"))
    yield Result("`assess` of 100 rows, over `import pandas`", time, at_most=4)


def _median_seconds(*command: str) -> float:
    return statistics.median(command_seconds(*command) for _ in range(3))


def _whole_berth(folder: Path) -> Iterator[Result]:
    write_project(folder / "quay.yaml", n_ships=20, n_fenders=500)
    for sheet in ("report.html", "report.xlsx"):
        project = ("project", str(folder / "quay.yaml"), "--sheet", str(folder / sheet))
        name = f"`project` of 20 ships and 500 fenders to {sheet}, seconds"
        yield Result(name, _median_seconds(*BERTHING, *project), at_most=3)


def _whole_round() -> Result:
    files = [str(file) for file in sorted((ROOT / "tests/samples/round").glob("*.xlsx"))]
    name = f"`check` of a round of {len(files)} workbooks, seconds"
    return Result(name, _median_seconds(*BERTHING, "check", *files), at_most=10)


def run() -> Iterator[Result]:
    with tempfile.TemporaryDirectory() as name:
        yield from _answers(Path(name))
        yield from _whole_berth(Path(name))
        yield _whole_round()
        for kind in ("csv", "xlsx"):
            file = Path(name, f"large.{kind}")
            write_campaign(file, 100_000)
            time, memory = seconds_and_megabytes(*BERTHING, "check", str(file), "--json")
            yield Result(f"`check --json` of 100,000 rows of {kind}, seconds", time, at_most=10)
            yield Result(f"`check --json` of 100,000 rows of {kind}, MB", memory, at_most=500)

    _, memory = seconds_and_megabytes(*BERTHING, *_FENDER.split(), "--failure-probability", "0.5")
    yield Result("`fender` with ten million draws, for a median, MB", memory, at_most=300)
