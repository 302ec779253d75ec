"""Settings that are allowed, but look like slips.

Earlier releases accepted them, and a stored params.yaml must still open. So they are warnings.
"""

from collections.abc import Collection, Iterator

from berthing._config.params import Params
from berthing._config.selection import Selection
from berthing._language.checks import suggest
from berthing._language.text import say
from berthing._language.usual import USUAL_CONFIDENCES, unusual

_USUAL_COVERAGES = (50, 100)
_USUAL_DWT = (500, 700_000)  # a smaller limit was probably meant in thousands of tonnes


def unusual_selection(key: str, selection: Selection, ship_types: Collection[str]) -> Iterator[str]:
    """`key` is where the selection stands, with its dot. Only the keys that it names count."""
    for name in selection.type_directions:
        if name not in ship_types:
            yield say(
                "{key}type_directions: {name!r} is no ship type, so it has no effect. {hint}",
                key=key,
                name=name,
                hint=suggest(name, ship_types),
            )
    for name, size in (("min_dwt", selection.min_dwt), ("max_dwt", selection.max_dwt)):
        if size and size < min(_USUAL_DWT):
            yield from unusual(key + name, size, *_USUAL_DWT)


def _of_candidates(params: Params) -> Iterator[str]:
    for name, candidate in params.candidates.items():
        key = f"candidates.{name}."
        yield from unusual_selection(key, candidate, params.ship_types)
        if candidate.coverage:
            yield from unusual(f"{key}coverage", candidate.coverage, *_USUAL_COVERAGES)
        for ship_type, steps in candidate.steps.items():
            size = say("The largest size of {key}steps.{name}", key=key, name=ship_type)
            if max(steps) < min(_USUAL_DWT):
                yield from unusual(size, max(steps), *_USUAL_DWT)


def _of_levels(params: Params) -> Iterator[str]:
    design = params.design
    yield from unusual("design.confidence", design.confidence, *USUAL_CONFIDENCES)
    yield from unusual("design.coverage", design.coverage, *_USUAL_COVERAGES)
    for coverage in design.tail_coverages:
        yield from unusual("design.tail_coverages", coverage, *_USUAL_COVERAGES)
    for level in params.tests.significance_levels:
        yield from unusual("tests.significance_levels", level, 0.1, 20)
    yield from unusual("fender.allowed_exceedance", params.fender.allowed_exceedance, 1e-8, 0.2)
    yield from unusual("fender.berthings_per_year", params.fender.berthings_per_year, 1, 20_000)
    yield from unusual("fender.service_life_years", params.fender.service_life_years, 1, 200)
    yield from unusual("fits.min_size_ratio", params.fits.min_size_ratio, 1, 10)


def _of_ship_types(params: Params) -> Iterator[str]:
    for name, ship in params.ship_types.items():
        yield from ship.tonnage.unusual_factors(name)
        _, fastest = ship.plausible_velocity_m_s
        yield from unusual(f"ship_types.{name}.plausible_velocity_m_s", fastest, 0.1, 2)


def unusual_settings(params: Params) -> list[str]:
    return [
        *_of_levels(params),
        *unusual_selection("selection.", params.selection, params.ship_types),
        *_of_candidates(params),
        *_of_ship_types(params),
    ]
