"""Timing, memory, and the line that each benchmark prints."""

import contextlib
import os
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import psutil

PYTHON = sys.executable
BERTHING = (PYTHON, "-m", "berthing")
DVC = (PYTHON, "-m", "dvc")
# Stages call plain `python`, so ours must come first on PATH, as in an activated environment.
_ACTIVATED = os.environ | {"PATH": os.pathsep.join([str(Path(PYTHON).parent), os.environ["PATH"]])}


@dataclass(frozen=True)
class Result:
    """A figure with its target. A figure without limits is for information."""

    name: str
    value: float
    at_least: float | None = None
    at_most: float | None = None
    detail: str = ""

    @property
    def met(self) -> bool:
        return (self.at_least or self.value) <= self.value <= (self.at_most or self.value)

    def __str__(self) -> str:
        """A row of a Markdown table, as the docs have it."""
        signs = (">=", self.at_least), ("<=", self.at_most)
        target = ", ".join(f"{sign} {limit:g}" for sign, limit in signs if limit)
        value = f"{self.value:,.0f}" if self.value >= 1000 else f"{self.value:.3g}"
        verdict = "" if self.met else " MISSED"
        return f"| {self.name} | {value} | {target}{verdict} | {self.detail} |"


def seconds(work: Callable[[], object], repeats: int = 1) -> float:
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def command_seconds(*command: str, cwd: Path | None = None) -> float:
    return seconds(
        lambda: subprocess.run(command, cwd=cwd, env=_ACTIVATED, check=True, capture_output=True)
    )


def ratio(ours: Callable[[], float], theirs: Callable[[], float], repeats: int) -> float:
    """The median of alternating runs, so that a busy moment slows both sides."""
    return statistics.median(ours() / theirs() for _ in range(repeats))


def seconds_and_megabytes(*command: str, cwd: Path | None = None) -> tuple[float, float]:
    """Memory is the peak of the whole process tree, sampled twenty times a second."""
    start = time.perf_counter()
    peak = 0
    process = psutil.Popen(
        command, cwd=cwd, env=_ACTIVATED, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    )
    while process.poll() is None:
        with contextlib.suppress(psutil.Error):
            tree = [process, *process.children(recursive=True)]
            peak = max(peak, sum(member.memory_info().rss for member in tree))
        time.sleep(0.05)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, command)
    return time.perf_counter() - start, peak / 1e6
