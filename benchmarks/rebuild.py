"""`dvc repro -f` in units, with twenty more candidates, and beside one fit."""

import statistics
import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import numpy as np
import statsmodels.api as sm
import yaml

import berthing
from benchmarks.measure import (
    BERTHING,
    DVC,
    PYTHON,
    Result,
    command_seconds,
    ratio,
    seconds,
    seconds_and_megabytes,
)

FORCED = (*DVC, "repro", "--force")
_UNIT = "import pandas, pandera.pandas, scipy.stats, matplotlib.pyplot"
_ROUNDS = 3


def new_study(folder: Path) -> Path:
    """Built once, so that no timed run compiles the study's code."""
    command_seconds(*BERTHING, "init", str(folder))
    command_seconds(*BERTHING, "repro", cwd=folder)
    return folder


def _add_twenty_candidates(study: Path) -> None:
    """Each keeps nearly every row, and so needs every type's fit and bounds."""
    file = study / "params.yaml"
    params = yaml.safe_load(file.read_text(encoding="utf-8"))
    params["candidates"] |= {f"from_{dwt}": {"min_dwt": dwt} for dwt in range(1000, 3000, 100)}
    file.write_text(yaml.safe_dump(params, sort_keys=False), encoding="utf-8")


def _fits(study: Path, rebuild_seconds: float) -> Iterator[Result]:
    """MixedLM gets its arrays ready made, and gives no bound."""
    measured = berthing.measurements(study).dropna(subset="velocity_m_s")
    for name in ("bulk", "container", "all"):
        rows = measured if name == "all" else measured[measured["ship_type"] == name]
        v, x = np.log(rows[["velocity_m_s", "dwt"]].to_numpy(float)).T
        arrays = v, sm.add_constant(x), rows["berth"].fillna(rows["campaign"]).to_numpy(str)

        def ours(name: str = name) -> None:
            berthing.fit(name, study=study).upper_bound(100_000)

        def theirs(arrays: tuple[np.ndarray, ...] = arrays) -> None:
            sm.MixedLM(*arrays).fit()

        time = seconds(ours, 21)
        yield Result(
            f"Fit and bound of `{name}`, over statsmodels' MixedLM",
            ratio(partial(seconds, ours), partial(seconds, theirs), 21),
            at_most=1,
            detail=f"{1000 * time:.0f} ms",
        )
    yield Result("Fit and bound of `all`, over a rebuild", time / rebuild_seconds, at_most=0.05)


def _unit_seconds() -> float:
    return statistics.median(command_seconds(PYTHON, "-c", _UNIT) for _ in range(3))


def run() -> Iterator[Result]:
    with tempfile.TemporaryDirectory() as name:
        study = new_study(Path(name, "shipped"))
        many = new_study(Path(name, "candidates"))
        _add_twenty_candidates(many)
        # In turns, so that a busy moment slows them all.
        rounds = [
            (
                _unit_seconds(),
                command_seconds(*FORCED, cwd=study),
                command_seconds(*FORCED, cwd=many),
            )
            for _ in range(_ROUNDS)
        ]
        unit, time, with_many = np.median(rounds, axis=0).tolist()
        detail = f"the aim is 10; {time:.1f} s, and a unit is {unit:.2f} s"
        yield Result("`dvc repro -f`, units", time / unit, at_most=14, detail=detail)
        memory = seconds_and_megabytes(*FORCED, cwd=study)[1]
        yield Result("`dvc repro -f`, MB", memory, at_most=1000)
        yield Result("Twenty more candidates, over a rebuild", with_many / time, at_most=1.2)
        idle = partial(command_seconds, *BERTHING, "repro", cwd=study)
        status = partial(command_seconds, *DVC, "status", cwd=study)
        yield Result("Nothing to do, over `dvc status`", ratio(idle, status, 5), at_most=2)
        yield from _fits(study, time)
