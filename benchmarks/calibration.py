"""How often each 95% upper bound holds in simulated surveys of the real sites, and its width."""

from collections import defaultdict
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from benchmarks.measure import Result
from benchmarks.surveys import Berth, Truth, World, real_study
from berthing._model.choice import UNMEASURED, Choice, at_own_berth, choose
from berthing._model.stored import Model, round_sizes
from berthing._params.tonnage import ALL

# With this many surveys a rate of 95% is known to 0.35 points. Other distributions take longer,
# and their bounds are further from the limit.
SURVEYS, SURVEYS_OF_OTHERS = 4000, 1000
SEED, CONFIDENCE, LEAST_PERCENT = 1, 95, 93.5
TAU_FACTORS, UNEQUAL = (0, 1, 2), 0.25
_CLIENT_ROWS, _FEW_ROWS = (3, 10, 30), 6
INDEPENDENT = "independent rows"


class Case(NamedTuple):
    """`kind` is a row of the docs' table, and `of` the type or berth within it."""

    kind: str
    of: str
    coverage: float


# Each survey's bound over the true quantile.
Ratios = dict[Case, list[float]]


def _choices(
    model: Model, truth: Truth, world: World, berths: dict[str, Berth], rng: np.random.Generator
) -> Iterator[tuple[str, str, Choice, Berth | None]]:
    """Every bound on offer for a group: its kind, its name, and the berth that it is about."""
    name = truth.group.name
    if world.family != "lognormal":
        yield world.family, name, choose(model, name, distribution=world.family), None
        return
    yield "borrowed" if truth.borrows else "lognormal", name, choose(model, name), None
    if not truth.borrows:
        yield UNMEASURED, name, choose(model, name, UNMEASURED), None
    for berth in truth.stored.berths:
        choice = choose(model, name, berth)
        few = truth.stored.sites[berth].n < _FEW_ROWS
        yield "measured berth" + ", few rows" * few, f"{name} {berth}", choice, berths[berth]
    for n in _CLIENT_ROWS:
        own = Berth(*rng.standard_normal(2))
        choice = at_own_berth(model, name, "own", truth.new_site(own, n, rng), truth.stored.sizes)
        yield f"client's berth, {n} rows", name, choice, own


def simulate(world: World, surveys: int, coverages: tuple[float, ...] = (95,)) -> Ratios:
    """The surveys take turns through each group's round sizes, from the smallest to the largest."""
    (groups, real), rng = real_study(), np.random.default_rng(SEED)
    truths, ratios = [Truth(group, real, world) for group in groups], defaultdict(list)
    for survey in range(surveys):
        berths = {name: Berth(*rng.standard_normal(2)) for name in real.groups[ALL].sites}
        model = replace(real, groups={one.group.name: one.survey(berths, rng) for one in truths})
        for truth in truths:
            sizes = round_sizes(*truth.stored.sizes)
            size = sizes[survey % len(sizes)]
            for kind, name, choice, berth in _choices(model, truth, world, berths, rng):
                for p in coverages:
                    true = (
                        truth.at_berth(berth, size, p) if berth else truth.over_all_berths(size, p)
                    )
                    # A bound that is missing counts as one that failed.
                    bound = choice.upper_bound(size, p, CONFIDENCE) or 0
                    ratios[Case(kind, name, p)].append(bound / true)
                    if kind in ("lognormal", "borrowed"):
                        bound = choice.independent_bound(size, p, CONFIDENCE) or 0
                        ratios[Case(INDEPENDENT, name, p)].append(bound / true)
    return ratios


def holds_percent(ratios: list[float]) -> float:
    return 100 * float(np.mean(np.array(ratios) >= 1))


def _results(about: str, ratios: Ratios, *, promised: bool) -> Iterator[Result]:
    """Types each on a line. Of a kind of berth, the one whose bound holds least often."""
    lines = defaultdict(list)
    for case in ratios:
        own_line = case.kind in ("lognormal", "borrowed", INDEPENDENT) and promised
        lines[f"{case.kind}{f', {case.of}' * own_line}", case.coverage].append(case)
    for (name, coverage), cases in sorted(lines.items()):
        held = {case: holds_percent(ratios[case]) for case in cases}
        worst, widths = min(held, key=held.__getitem__), [np.median(ratios[case]) for case in cases]
        detail = f"width {widths[0]:.2f}"
        if len(cases) > 1:
            detail = (
                f"{worst.of}; best {max(held.values()):.1f}; width "
                f"{min(widths):.2f}-{max(widths):.2f}"
            )
        least = LEAST_PERCENT if promised and worst.kind != INDEPENDENT else None
        yield Result(f"{about}: V_{coverage:g}, {name}: % held", held[worst], least, detail=detail)


def run() -> Iterator[Result]:
    """A width is the median of the bound over the true quantile."""
    others = [World(k, family) for family in ("weibull", "gamma", "normal") for k in TAU_FACTORS]
    with ProcessPoolExecutor() as pool:
        promised = [(World(k), pool.submit(simulate, World(k), SURVEYS)) for k in TAU_FACTORS]
        promised += [(world, pool.submit(simulate, world, SURVEYS_OF_OTHERS)) for world in others]
        unequal = pool.submit(simulate, World(1, unequal=UNEQUAL), SURVEYS, (95, 99, 99.98))
        unlike = pool.submit(simulate, World(1, borrower_factor=2), SURVEYS_OF_OTHERS)
        for world, ratios in promised:
            yield from _results(f"tau x {world.tau_factor}", ratios.result(), promised=True)
        yield from _results("unequal scatter", unequal.result(), promised=False)
        borrowed = {case: one for case, one in unlike.result().items() if case.kind == "borrowed"}
        yield from _results("twice the borrowed tau", borrowed, promised=False)
