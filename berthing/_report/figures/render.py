"""Every figure by name, as SVG and PNG in each language."""

from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor

from berthing._config import paths
from berthing._config.files import write_file
from berthing._language.text import LANGUAGES, suffixed
from berthing._report.figures import berths, candidates, distributions, engineering, velocities
from berthing._report.figures.canvas import Canvas
from berthing._report.figures.inputs import Inputs, load_inputs
from berthing._report.figures.lettering import inscribe
from berthing._report.figures.png import Png
from berthing._report.figures.svg import Svg

FIGURES: tuple[Callable[[Inputs], Canvas], ...] = (
    velocities.velocity_curves,
    velocities.confidence_bounds,
    velocities.normalised_by_size,
    distributions.quantile_plots,
    distributions.exceedance,
    distributions.band_densities,
    distributions.histograms,
    distributions.p_values,
    engineering.survey_1972,
    engineering.ship_dimensions,
    engineering.fender_reliability,
    engineering.pier_displacements,
    berths.berth_effects,
    berths.holdout,
    berths.influence,
    candidates.candidates,
)


def files_of(name: str, canvas: Canvas, png_dpi: int) -> dict[str, bytes]:
    drawing, files = canvas.drawing(), dict[str, bytes]()
    artwork = drawing.width, drawing.height, drawing.traces
    svg, png = Svg(*artwork), Png(*artwork, png_dpi)
    for language in LANGUAGES:
        words, stem = inscribe(drawing.labels, language), suffixed(name, language)
        files |= {f"{stem}.svg": svg.file(words), f"{stem}.png": png.file(words)}
    return files


def _draw(figures: Sequence[Callable[[Inputs], Canvas]]) -> dict[str, bytes]:
    inputs, files = load_inputs(), dict[str, bytes]()
    for figure in figures:
        files |= files_of(figure.__name__, figure(inputs), inputs.params.figures.png_dpi)
    return files


def write_figures() -> None:
    """A second process draws half. A third would spend more on loading the data than it saves."""
    with ProcessPoolExecutor(1) as pool:
        other_half = pool.submit(_draw, FIGURES[1::2])
        files = _draw(FIGURES[::2]) | other_half.result()
    for name, content in files.items():
        write_file(paths.FIGURES / name, content)
