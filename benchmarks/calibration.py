"""How often each 95% upper bound holds in simulated surveys of the real sites, and its width.

A width is the median of the bound over the true quantile, at the typical size. That of a berth
is over all three sizes.
"""

import math
from collections import defaultdict
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from itertools import product
from typing import NamedTuple

import numpy as np
from scipy import stats

from benchmarks.measure import Result
from benchmarks.surveys import Berth, Truth, World, real_study
from berthing._answers.caveats import FEW_AT_BERTH, is_slow_berth
from berthing._config.tonnage import ALL
from berthing._model.choice import UNMEASURED, Choice, at_own_berth, choose
from berthing._model.stored import Model
from berthing._report.content.limits import HELD_PERCENT

# With 4,000 surveys a rate of 95% is known to 0.35 points. Fewer do for rates far from the limit.
SURVEYS = 4000
FEWER_SURVEYS = 1000
SEED = 1
CONFIDENCE = 95
LEAST_PERCENT = 93.5
REAL_SPREAD_OF_SCATTER = 0.27  # the standard deviation of ln(sigma) between the real berths
INDEPENDENT = "independent rows"
BORROWED = ", borrowed"
SIZES = ("smallest", "typical", "largest")
_CLIENT_ROWS = (3, 10, 30)
# Their answers warn that they can be too low.
_SLOW = "very slow berth"
NOT_PROMISED = (INDEPENDENT, "normal" + BORROWED, _SLOW)


class Case(NamedTuple):
    """`of` is a type or a berth. A berth's bound takes turns through the sizes, and has none."""

    kind: str
    of: str
    coverage: float
    size: str | None


# Each survey's bound over the true quantile.
Ratios = dict[Case, list[float]]


def _sizes(truth: Truth) -> dict[str, float]:
    """Of the rows behind the bound. The typical size is their geometric mean."""
    sizes = (truth.group if truth.world.family == "lognormal" else truth.group.measured).sizes
    return dict(zip(SIZES, (sizes.min(), math.exp(np.log(sizes).mean()), sizes.max()), strict=True))


def _of_the_type(model: Model, truth: Truth) -> Iterator[tuple[str, Choice]]:
    name = truth.group.name
    family = truth.world.family
    yield family + BORROWED * truth.borrows, choose(model, name, distribution=family)
    if family == "lognormal" and not truth.borrows:
        yield "unmeasured berth", choose(model, name, UNMEASURED)


def _of_berths(
    model: Model, truth: Truth, berths: dict[str, Berth], rng: np.random.Generator
) -> Iterator[tuple[str, str, Choice, Berth]]:
    """What `--berth` and `assess` answer. Both are lognormal."""
    if truth.world.family != "lognormal":
        return
    name = truth.group.name
    for berth in truth.stored.berths:
        kind = "measured berth" + ", few rows" * (truth.stored.sites[berth].n < FEW_AT_BERTH)
        yield kind, f"{name} {berth}", choose(model, name, berth), berths[berth]
    for n in _CLIENT_ROWS:
        own = Berth(*rng.standard_normal(2))
        choice = at_own_berth(model, name, "own", truth.new_site(own, n, rng), truth.stored.sizes)
        yield f"assess, {n} rows", name, choice, own


def _type_ratios(
    model: Model, truth: Truth, sizes: dict[str, float], coverages: tuple[float, ...]
) -> Iterator[tuple[Case, float]]:
    for kind, choice in _of_the_type(model, truth):
        bounds = {kind: choice.upper_bound}
        if kind.startswith("lognormal"):
            bounds[INDEPENDENT] = choice.independent_bound
        for (label, size), p, key in product(sizes.items(), coverages, bounds):
            bound = bounds[key](size, p, CONFIDENCE) or 0
            yield Case(key, truth.group.name, p, label), bound / truth.over_all_berths(size, p)


def simulate(world: World, surveys: int, coverages: tuple[float, ...] = (95,)) -> Ratios:
    """A bound that is missing counts as one that failed."""
    groups, real = real_study()
    rng = np.random.default_rng(SEED)
    truths = [(truth := Truth(group, real, world), _sizes(truth)) for group in groups]
    ratios = defaultdict(list)
    for survey in range(surveys):
        berths = {name: Berth(*rng.standard_normal(2)) for name in real.groups[ALL].sites}
        model = replace(real, groups={one.group.name: one.survey(berths, rng) for one, _ in truths})
        for truth, sizes in truths:
            for case, ratio in _type_ratios(model, truth, sizes, coverages):
                ratios[case].append(ratio)
            size = sizes[SIZES[survey % len(SIZES)]]
            for kind, name, choice, berth in _of_berths(model, truth, berths, rng):
                line = (_SLOW, truth.group.name) if is_slow_berth(choice) else (kind, name)
                for p in coverages:
                    bound = choice.upper_bound(size, p, CONFIDENCE) or 0
                    ratios[Case(*line, p, None)].append(bound / truth.at_berth(berth, size, p))
    return ratios


def holds_percent(ratios: list[float]) -> float:
    return 100 * float(np.mean(np.array(ratios) >= 1))


def results(about: str, ratios: Ratios, *, promised: bool) -> Iterator[Result]:
    """Each line has its worst case among types, berths and sizes."""
    lines = defaultdict(list)
    for case in ratios:
        by_type = promised and case.kind.startswith(("lognormal", INDEPENDENT))
        lines[case.coverage, case.kind + f", {case.of}" * by_type].append(case)
    for (coverage, name), cases in sorted(lines.items()):
        held = {case: holds_percent(ratios[case]) for case in cases}
        worst = min(held, key=held.__getitem__)
        widths = [np.median(ratios[case]) for case in cases if case.size in ("typical", None)]
        width = "-".join(dict.fromkeys(f"{end:.2f}" for end in (min(widths), max(widths))))
        where = f"{worst.of}, {worst.size or 'any'} size, {len(ratios[worst]):,} bounds"
        yield Result(
            f"{about}, V_{coverage:g}, {name}: % held",
            held[worst],
            LEAST_PERCENT if promised and worst.kind not in NOT_PROMISED else None,
            detail=f"{where}; best {max(held.values()):.1f}; width {width}",
        )


def quoted_rates(ratios: Ratios) -> Iterator[Result]:
    """The rates that the report quotes must be these, rounded."""
    for kind, quoted in HELD_PERCENT.items():
        cases = [case for case in ratios if (case.kind, case.coverage) == (kind, 95)]
        worst = min(holds_percent(ratios[case]) for case in cases)
        yield Result(f"quoted by the report, {kind}: % held", worst, quoted - 0.5, quoted + 0.5)


def real_scatters() -> Iterator[Result]:
    """Whether the real sites differ in scatter, about their own level and their type's slope."""
    groups, model = real_study()
    residuals = []
    for group in (one.measured for one in groups if one.name != ALL):
        beta = model.berths_of(model.groups[group.name]).sites.within_beta
        about_slope = np.log(group.velocities) - beta * np.log(group.sizes)
        residuals += [about_slope[at] for at in group.positions("site").values() if len(at) >= 5]
    scatters = [one.std(ddof=1) for one in residuals]
    yield Result(
        "real sites, Brown and Forsythe's p of equal scatter",
        stats.levene(*residuals).pvalue,
        detail=f"{len(scatters)} sites, scatters {min(scatters):.2f} to {max(scatters):.2f}",
    )


def run() -> Iterator[Result]:
    yield from real_scatters()
    with ProcessPoolExecutor() as pool:
        promised = {f"tau x {k}": pool.submit(simulate, World(k), SURVEYS) for k in (0, 1, 2)}
        unequal = pool.submit(simulate, World(1, unequal=0.25), SURVEYS // 2, (95, 99, 99.98))
        wider = pool.submit(
            simulate, World(1, unequal=REAL_SPREAD_OF_SCATTER), SURVEYS // 2, (95, 99, 99.98)
        )
        tails = pool.submit(simulate, World(1), FEWER_SURVEYS, (99, 99.98))
        unlike = pool.submit(simulate, World(1, borrower_factor=2), FEWER_SURVEYS)
        for about, ratios in promised.items():
            yield from results(about, ratios.result(), promised=True)
        yield from results("unequal scatter", unequal.result(), promised=False)
        yield from quoted_rates(unequal.result())
        yield from results("scatter as unequal as estimated", wider.result(), promised=False)
        yield from results("equal scatter", tails.result(), promised=False)
        borrowed = {case: one for case, one in unlike.result().items() if BORROWED in case.kind}
        yield from results("twice the lender's tau", borrowed, promised=False)
