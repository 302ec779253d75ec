"""The calibration of the bounds where the scatter is normal, Weibull or gamma."""

from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor

from benchmarks.calibration import FEWER_SURVEYS, SURVEYS, results, simulate
from benchmarks.measure import Result
from benchmarks.surveys import World
from berthing._stats.scatter import FAMILIES


def run() -> Iterator[Result]:
    worlds = [World(k, family) for family in FAMILIES if family != "lognormal" for k in (0, 1, 2)]
    counts = [SURVEYS if world.tau_factor else FEWER_SURVEYS for world in worlds]
    with ProcessPoolExecutor() as pool:
        for world, ratios in zip(worlds, pool.map(simulate, worlds, counts), strict=True):
            yield from results(f"tau x {world.tau_factor}", ratios, promised=True)
