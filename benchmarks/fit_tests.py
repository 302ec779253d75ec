"""Whether the goodness-of-fit tests hold their level, on simulated surveys."""

from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor

import numpy as np

from benchmarks.measure import Result
from berthing._config import paths
from berthing._dataset.printed import printed
from berthing._stats import families
from berthing._stats.arrays import Array
from berthing._stats.calibrated_tests import calibrated_tests, round_to_resolution
from berthing._stats.fit_statistics import TESTS
from berthing._stats.likelihood import centred
from berthing._stats.power_law import PowerLaw, Sums, fit_power_law
from berthing._stats.published_tests import published_tests
from berthing._stats.scatter import Curve

# With this many surveys a rate near 5% is known to 0.15 points.
SEED = 1
SURVEYS = 20_000
DRAWS = 199
_EDGES = (0.5, 1.0, 1.5, 2.0, 2.5, 3.0)
_UNROUNDED_M_S = 1e-9
_WHOLE_CM_S = 0.01
_ROUNDINGS = {_UNROUNDED_M_S: "unrounded", _WHOLE_CM_S: "whole cm/s"}


def _fit(sizes: Array, velocities: Array) -> PowerLaw:
    fit = fit_power_law(Sums.of(np.log(sizes), np.log(velocities)))
    assert fit
    return fit


def _survey(ship_type: str) -> tuple[Array, PowerLaw]:
    """A real survey's sizes. Its fit serves as the truth."""
    rows = printed("note864", "appendix_a", paths.shipped_study()).query("ship_type == @ship_type")
    sizes = rows["tonnage"].to_numpy(float)
    return sizes, _fit(sizes, rows["velocity_cm_s"].to_numpy() / 100)


def _samples(sizes: Array, curve: Curve, rng: np.random.Generator) -> Array:
    scatter = families.draw(curve.scatter.family, curve.scatter.shape, (SURVEYS, len(sizes)), rng)
    return np.asarray(curve.alpha * sizes**curve.beta * scatter)


def _rejections(case: tuple[str, float]) -> list[Result]:
    ship_type, step = case
    rng = np.random.default_rng(SEED)
    sizes, truth = _survey(ship_type)
    x = centred(sizes, slope=True)
    resolution = np.full(len(sizes), step)
    new = []
    old = []
    for sample in round_to_resolution(_samples(sizes, truth.curve, rng), resolution):
        tests = calibrated_tests("lognormal", x, sample, resolution, _EDGES, DRAWS, rng)
        new.append([test.p_value <= 0.05 for test in tests])
        fit = _fit(sizes, sample)
        normalised = sample / (fit.alpha * sizes**fit.beta)
        old.append([test.rejects(5) for test in published_tests("lognormal", normalised, _EDGES)])
    about = f"{ship_type}, {_ROUNDINGS[step]}: % rejected by"
    return [
        Result(f"{about} {method} {test}", 100 * share, *limits)
        for method, found, limits in (("calibrated", new, (3.5, 6.5)), ("published", old, ()))
        for test, share in zip(TESTS, np.mean(found, axis=0), strict=True)
    ]


def run() -> Iterator[Result]:
    cases = [(name, step) for name in ("bulk", "ferry") for step in (_UNROUNDED_M_S, _WHOLE_CM_S)]
    with ProcessPoolExecutor() as pool:
        for results in pool.map(_rejections, cases):
            yield from results
