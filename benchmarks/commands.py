"""The time and memory of single commands."""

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

_VELOCITY = (*BERTHING, "velocity", "--ship-type", "bulk", "--dwt", "180000")
_FENDER = "fender --ship-type container --dwt-mean 9322 --dwt-sd 6886 --draws 10000000"


def run() -> Iterator[Result]:
    pandas = partial(command_seconds, PYTHON, "-c", "import pandas")
    for options in ((), ("--berth", "E-7"), ("--distribution", "gamma")):
        name = " ".join(("velocity", *options)) + ": time over `import pandas`"
        yield Result(
            name, ratio(partial(command_seconds, *_VELOCITY, *options), pandas, 11), at_most=1
        )

    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "large.csv")
        write_campaign(file, 100_000)
        time, memory = seconds_and_megabytes(*BERTHING, "check", str(file), "--json")
    yield Result("check --json, 100,000 rows: seconds", time, at_most=10)
    yield Result("check --json, 100,000 rows: MB", memory, at_most=500)

    _, memory = seconds_and_megabytes(*BERTHING, *_FENDER.split(), "--failure-probability", "0.5")
    yield Result("fender, ten million draws, the worst case of a median: MB", memory, at_most=300)
