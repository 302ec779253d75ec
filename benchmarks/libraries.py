"""Our bootstrap, FORM and Monte Carlo side by side with SciPy's and OpenTURNS's."""

from collections.abc import Iterator

import numpy as np
from scipy import stats

from benchmarks import openturns_case
from benchmarks.measure import Result, ratio, seconds
from berthing._config import paths
from berthing._dataset.printed import printed
from berthing._engineering.form import form
from berthing._engineering.monte_carlo import Simulation
from berthing._model.fleets import published_fleets
from berthing._stats.calibrated_tests import calibrated_tests
from berthing._stats.likelihood import centred

_ENERGY_KN_M, _DRAWS = 174, 1_000_000


def _bootstrap() -> Result:
    """SciPy fits two parameters and one statistic. We fit a slope too, round, and run three."""
    rows = printed("note864", "appendix_a", paths.shipped_study()).query("ship_type == 'bulk'")
    velocities, x = (
        rows["velocity_cm_s"].to_numpy() / 100,
        centred(rows["tonnage"].to_numpy(float), slope=True),
    )
    rng, resolution = np.random.default_rng(1), np.full(len(rows), 0.01)

    def theirs() -> None:
        stats.goodness_of_fit(
            stats.weibull_min, velocities, known_params={"loc": 0}, n_mc_samples=199, rng=rng
        )

    def ours() -> None:
        calibrated_tests("weibull", x, velocities, resolution, (0.5, 1, 1.5, 2), 9999, rng)

    speedup = ratio(lambda: seconds(theirs) / 199, lambda: seconds(ours) / 9999, 5)
    return Result(
        "Weibull bootstrap of 138 rows, draws a second over SciPy's", speedup, at_least=20
    )


def run() -> Iterator[Result]:
    yield _bootstrap()
    fleet = published_fleets("container", paths.shipped_study())[10_000]
    event = openturns_case.failure_event(fleet, _ENERGY_KN_M)
    speedup = ratio(
        lambda: seconds(lambda: openturns_case.form_index(event), 51),
        lambda: seconds(lambda: form(fleet, _ENERGY_KN_M), 2001),
        5,
    )
    yield Result("FORM, speed over OpenTURNS's", speedup, at_least=100)
    speedup = ratio(
        lambda: seconds(lambda: openturns_case.monte_carlo_probability(event, _DRAWS)),
        lambda: seconds(lambda: Simulation(fleet, _DRAWS, 1).run(energy_kn_m=_ENERGY_KN_M)),
        5,
    )
    yield Result("Monte Carlo, speed over OpenTURNS's", speedup, at_least=2)
