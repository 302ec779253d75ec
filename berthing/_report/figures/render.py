"""Every figure by name, drawn on all the cores."""

import os
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor

from berthing._config import paths
from berthing._config.files import write_file
from berthing._report.figures import (
    berths,
    candidates,
    conditions,
    distributions,
    engineering,
    velocities,
)
from berthing._report.figures.chart import Chart
from berthing._report.figures.inputs import Inputs, load_inputs
from berthing._report.figures.style import house_style

# A function's name is that of its files. One with nothing to show returns `Chart(0)`.
Drawing = Callable[[Inputs], Chart]

# The slowest come first, so that the processes finish together.
FIGURES: tuple[Drawing, ...] = (
    velocities.velocity_curves,
    velocities.confidence_bounds,
    velocities.normalised_by_size,
    distributions.quantile_plots,
    distributions.exceedance,
    distributions.band_densities,
    distributions.histograms,
    candidates.candidates,
    engineering.survey_1972,
    engineering.ship_dimensions,
    engineering.fender_reliability,
    conditions.angles,
    berths.berth_effects,
    berths.holdout,
    distributions.p_values,
    berths.influence,
    engineering.pier_displacements,
    conditions.condition_effects,
)
_MOST_PROCESSES = 3  # a rebuild must fit in 1 GB


def files_of(drawing: Drawing, inputs: Inputs) -> dict[str, bytes]:
    with house_style():
        return drawing(inputs).files(drawing.__name__, inputs.params.figures.png_dpi)


def _draw(drawing: Drawing) -> dict[str, bytes]:
    return files_of(drawing, load_inputs())


def write_figures() -> None:
    with ProcessPoolExecutor(min(os.cpu_count() or 1, _MOST_PROCESSES)) as pool:
        for files in pool.map(_draw, FIGURES):
            for name, content in files.items():
                write_file(paths.FIGURES / name, content)
