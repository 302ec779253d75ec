"""Every figure by name, drawn in parallel."""

import os
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from functools import cache

from berthing._figures import berths, distributions, engineering, velocities
from berthing._figures.canvas import Canvas, use_style
from berthing._figures.inputs import Inputs, load_inputs
from berthing._files import paths
from berthing._files.whole import write_file

_MOST_WORKERS = 4  # each holds its own copy of the data

# The slowest come first, so that the workers finish together.
FIGURES: tuple[Callable[[Inputs], Canvas], ...] = (
    velocities.velocity_curves,
    velocities.normalised_by_size,
    velocities.confidence_bounds,
    distributions.quantile_plots,
    distributions.exceedance,
    distributions.band_densities,
    distributions.histograms,
    engineering.survey_1972,
    engineering.ship_dimensions,
    engineering.fender_reliability,
    berths.berth_effects,
    berths.holdout,
    distributions.p_values,
    berths.influence,
    engineering.pier_displacements,
)


@cache
def _prepared_inputs() -> Inputs:
    use_style()
    return load_inputs()


def _draw(figure: Callable[[Inputs], Canvas]) -> dict[str, bytes]:
    inputs = _prepared_inputs()
    return figure(inputs).files(figure.__name__, inputs.params.figures.png_dpi)


def write_figures() -> None:
    with ProcessPoolExecutor(min(os.cpu_count() or 1, _MOST_WORKERS)) as pool:
        for files in pool.map(_draw, FIGURES):
            for name, content in files.items():
                write_file(paths.FIGURES / name, content)
