"""Whether the tests hold their level and the bounds their confidence, on simulated surveys."""

from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor

import numpy as np

from benchmarks.measure import Result
from berthing._dataset.printed import printed
from berthing._files import paths
from berthing._stats import families
from berthing._stats.arrays import Array
from berthing._stats.berth_effects import Berth
from berthing._stats.calibrated_tests import calibrated_tests, round_to_resolution
from berthing._stats.fit_statistics import TESTS
from berthing._stats.likelihood import centred, fit_distribution
from berthing._stats.power_law import PowerLaw, Sums, fit_power_law
from berthing._stats.published_tests import published_tests
from berthing._stats.reml import fit_berth_model
from berthing._stats.scatter import Curve, Scatter

# With this many surveys a rate near 5% is known to 0.15 points.
SEED, SURVEYS, DRAWS = 1, 20_000, 199
_EDGES = (0.5, 1.0, 1.5, 2.0, 2.5, 3.0)
_UNROUNDED_M_S, _WHOLE_CM_S = 1e-9, 0.01
_ROUNDINGS = {_UNROUNDED_M_S: "unrounded", _WHOLE_CM_S: "whole cm/s"}


def _fit(sizes: Array, velocities: Array) -> PowerLaw:
    fit = fit_power_law(Sums.of(np.log(sizes), np.log(velocities)))
    assert fit
    return fit


def _survey(ship_type: str) -> tuple[Array, PowerLaw, list[str]]:
    """A real survey's sizes and berths. Its fit serves as the truth."""
    rows = printed("note864", "appendix_a", paths.shipped_study()).query("ship_type == @ship_type")
    sizes = rows["tonnage"].to_numpy(float)
    return sizes, _fit(sizes, rows["velocity_cm_s"].to_numpy() / 100), list(rows["berth"])


def _samples(sizes: Array, curve: Curve, rng: np.random.Generator) -> Array:
    scatter = families.draw(curve.scatter.family, curve.scatter.shape, (SURVEYS, len(sizes)), rng)
    return np.asarray(curve.alpha * sizes**curve.beta * scatter)


def _rejections(case: tuple[str, float]) -> list[Result]:
    (ship_type, step), rng = case, np.random.default_rng(SEED)
    sizes, truth, _ = _survey(ship_type)
    x, resolution = centred(sizes, slope=True), np.full(len(sizes), step)
    new, old = [], []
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


def _bounds(ship_type: str, size: float, step: float) -> Result:
    sizes, truth, _ = _survey(ship_type)
    samples = _samples(sizes, truth.curve, np.random.default_rng(SEED))
    rounded = round_to_resolution(samples, np.full(len(sizes), step))
    covers = [
        _fit(sizes, one).upper_bound(size, 95, 95) >= truth.quantile(size, 95) for one in rounded
    ]
    name = f"{ship_type}, {_ROUNDINGS[step]}: % covered by the 95% bound"
    return Result(name, 100 * float(np.mean(covers)), 93.5, 96.5)


def _approximate_bounds() -> Iterator[Result]:
    (sizes, truth, names), size, rng = _survey("bulk"), 180_000, np.random.default_rng(SEED)
    weibull = Curve(0.06, 0.0, Scatter("weibull", 1.7))
    fits = (
        fit_distribution("weibull", sizes, one, slope=True) for one in _samples(sizes, weibull, rng)
    )
    covers = [fit.upper_bound(size, 95, 95) >= weibull.quantile(size, 95) for fit in fits]
    yield Result("bulk: % covered by the approximate Weibull bound", 100 * float(np.mean(covers)))

    berths, codes = np.unique(names, return_inverse=True)
    between, within = 0.34, Curve(truth.alpha, truth.beta, Scatter("lognormal", 0.65))
    total = Curve(truth.alpha, truth.beta, Scatter("lognormal", float(np.hypot(between, 0.65))))
    outcomes = []
    for sample in _samples(sizes, within, rng):
        effects = rng.normal(0, between, len(berths))
        x, v = np.log(sizes), np.log(sample) + effects[codes]
        sums = {str(name): Sums.of(x[codes == i], v[codes == i]) for i, name in enumerate(berths)}
        if model := fit_berth_model(sums, slope=True):
            own, other = model.berths[str(berths[0])], Berth()
            true_own = within.quantile(size, 95) * np.exp(effects[0])
            bounds = [model.upper_bound(berth, size, 95, 95) for berth in (own, other)]
            outcomes.append(np.array(bounds) >= [true_own, total.quantile(size, 95)])
    for name, share in zip(
        ("a berth of 7 rows", "an unmeasured berth"), np.mean(outcomes, axis=0), strict=True
    ):
        yield Result(f"bulk: % covered by the approximate bound of {name}", 100 * share)


def run() -> Iterator[Result]:
    cases = [(name, step) for name in ("bulk", "ferry") for step in (_UNROUNDED_M_S, _WHOLE_CM_S)]
    with ProcessPoolExecutor() as pool:
        for results in pool.map(_rejections, cases):
            yield from results
    yield _bounds("bulk", 180_000, _UNROUNDED_M_S)
    yield _bounds("bulk", 180_000, _WHOLE_CM_S)
    yield _bounds("cargo", 15_000, _UNROUNDED_M_S)
    yield _bounds("car_carrier", 40_000, _UNROUNDED_M_S)
    yield from _approximate_bounds()
