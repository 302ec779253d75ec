"""Where an answer is thin or odd, by rules that hold for any data."""

import math

from berthing._answers import caveat_texts as caveats
from berthing._config.tonnage import ALL
from berthing._language.errors import BerthingError
from berthing._language.names import code_name
from berthing._language.numbers import tonnage
from berthing._language.text import joined, say
from berthing._language.usual import USUAL_CONFIDENCES, unusual
from berthing._model.choice import SUREST_COVERAGE, Choice, size_range, within
from berthing._model.stored import FEW_NEAR, NEAR_RATIO, Model
from berthing._stats.berths import LEAST_REAL_SCATTER
from berthing._stats.scatter import is_beyond_data

FEW_AT_BERTH = 6
_SLOW_M_S = 0.025  # below this, whole cm/s are too coarse to show a berth's scatter
_LEAST_FOR_SCATTER = 4  # degrees of freedom; fewer rows are often alike by chance
LEAST_DESIGN_COVERAGE = 90
USUAL_COVERAGE = 95


def low_scatter(choice: Choice) -> float | None:
    """The scatter of ln V in the fit or at the measured berth, if no real berth's is so low."""
    sites = choice.berths.sites
    scatters = [choice.sample.fit.xi] if choice.sample.fit else []
    if sites.within_df >= _LEAST_FOR_SCATTER:
        scatters.append(sites.within_sd)
    if choice.own and (site := choice.own.site).n > _LEAST_FOR_SCATTER:
        squares = min(site.squares_about(0), site.squares_about(choice.curve.beta))
        scatters.append(math.sqrt(squares / (site.n - 1)))
    return min((one for one in scatters if one < LEAST_REAL_SCATTER), default=None)


def of_the_rows(choice: Choice) -> list[str]:
    group = choice.group
    n = choice.sample.n
    if choice.name == ALL:
        found = [caveats.POOLED]
    else:
        found = choice.model.tonnage(choice.name).unusual_factors(choice.name)
    if group.n_longitudinal:
        found.append(say(caveats.LONGITUDINAL, count=group.n_longitudinal, n=group.n))
    if group.n_other_direction:
        found.append(say(caveats.OTHER_DIRECTION, count=group.n_other_direction))
    if group.sizes[0] == group.sizes[1]:
        found.append(say(caveats.ONE_SIZE, size=size_range(group.sizes, group.size_index)))
    elif not choice.berths.sites.slope:
        found.append(caveats.NO_SLOPE)
    if n < choice.model.few_rows:
        found.append(say(caveats.FEW_ROWS, n=n))
    if group.n_from_summary:
        found.append(
            say(
                caveats.SUMMARY if n == group.n else caveats.ROWS_ONLY,
                count=group.n_from_summary,
                n=n,
            )
        )
    return found


def is_slow_berth(choice: Choice) -> bool:
    return bool(choice.own and choice.own.site.v < math.log(_SLOW_M_S))


def _of_the_sites(choice: Choice) -> list[str]:
    berths = choice.berths
    first, *others = choice.sample.sites
    found = []
    if not others and first in choice.group.berths:
        found.append(say(caveats.ONE_BERTH, n=choice.sample.n, name=first))
    if berths.line is None:
        found.append(caveats.NO_BERTHS)
    elif not berths.stands_alone:
        found.append(say(caveats.BORROWED, count=berths.sites.count))
        if choice.curve.scatter.family == "normal":
            found.append(caveats.BORROWED_NORMAL)
    elif choice.berth and berths.sites.count < choice.model.few_berths:
        found.append(say(caveats.FEW_BERTHS, count=berths.sites.count))
    return found


def of_the_berths(choice: Choice) -> list[str]:
    found = _of_the_sites(choice)
    if (scatter := low_scatter(choice)) is not None:
        found.append(say(caveats.LOW_SCATTER, scatter=scatter))
    if choice.berth and not choice.allows_for_berths:
        found.append(caveats.NO_BERTH_MODEL)
    if choice.own and choice.own.site.n < FEW_AT_BERTH:
        found.append(say(caveats.FEW_AT_BERTH, n=choice.own.site.n))
    if choice.own and is_slow_berth(choice):
        found.append(say(caveats.SLOW_BERTH, typical=100 * math.exp(choice.own.site.v)))
    return found


def of_the_size(choice: Choice, size: float) -> list[str]:
    sample = choice.sample
    index = choice.group.size_index
    found = []
    gaps = [(low, high) for low, high in sample.gaps if round(low) < round(size) < round(high)]
    if not within(size, sample.sizes):
        found.append(say(caveats.EXTRAPOLATED, range=choice.size_range))
    elif gaps:
        ((low, high),) = gaps
        found.append(say(caveats.GAP, low=low, high=high, index=index.upper()))
    elif not sample.dense_sizes[0] / NEAR_RATIO <= size <= sample.dense_sizes[1] * NEAR_RATIO:
        found.append(say(caveats.THIN_END, count=FEW_NEAR, ratio=NEAR_RATIO))
    if choice.own_sizes and not within(size, choice.own_sizes):
        found.append(say(caveats.OUTSIDE_BERTH, range=size_range(choice.own_sizes, index)))
    return found


def _of_an_estimate(choice: Choice, size: float, coverage: float) -> list[str]:
    velocity = choice.curve.quantile(size, coverage)
    fastest = choice.group.fastest_m_s
    found = []
    if velocity > choice.fastest_plausible_m_s:
        found.append(say(caveats.IMPLAUSIBLE, limit=100 * choice.fastest_plausible_m_s))
    elif fastest and velocity > fastest:
        found.append(say(caveats.ABOVE_FASTEST, fastest=100 * fastest))
    least_in_use, _ = choice.model.range_in_use(choice.name, size) or (0, 0)
    if 0 < velocity < least_in_use and coverage >= LEAST_DESIGN_COVERAGE:
        below = caveats.OWN_BELOW_IN_USE if choice.own else caveats.BELOW_IN_USE
        found.append(say(below, low=100 * least_in_use))
    return found


def _of_a_bound(choice: Choice, coverage: float, bound: float) -> list[str]:
    found = []
    if bound > choice.fastest_plausible_m_s:
        found.append(say(caveats.UNBOUNDED, limit=100 * choice.fastest_plausible_m_s))
    if coverage > SUREST_COVERAGE:
        found.append(caveats.BOUND_IN_TAIL)
    elif coverage > USUAL_COVERAGE and not choice.own:
        found.append(caveats.BOUND_LESS_SURE)
    return found


def of_the_velocity(
    choice: Choice, size: float, coverage: float, bound: float | None, *, given: bool = False
) -> list[str]:
    """A velocity that the user has `given` is no finding of ours, and is not held to the data."""
    found = []
    if is_beyond_data(coverage, choice.sample.n):
        found.append(say(caveats.TAIL, coverage=min(coverage, 100 - 1e-8), n=choice.sample.n))
    if not given:
        found += _of_an_estimate(choice, size, coverage)
    if bound:
        found += _of_a_bound(choice, coverage, bound)
    return found


def of_the_confidence(confidence: float) -> list[str]:
    return unusual(say("The confidence"), confidence, *USUAL_CONFIDENCES)


def of_plain_gt(model: Model, name: str) -> list[str]:
    """For a GT of unstated kind, where the kinds differ."""
    factors = model.tonnages.get(name)
    if factors is None or factors.international_gt_per_dwt is None:
        return []
    return [say(caveats.DOMESTIC_GT, ratio=factors.factor("gt", "international_gt"))]


def require_plausible(choice: Choice, size: float, coverage: float = USUAL_COVERAGE) -> None:
    """Outside its sizes a steep curve soon gives velocities at which no ship berths."""
    low, high = choice.plausible_m_s
    velocity = choice.curve.quantile(size, max(coverage, USUAL_COVERAGE))
    if choice.covers(size) or low <= velocity <= high:
        return
    message = say(
        "At {size} the curve of {name} reaches {velocity:.3g} cm/s, outside the plausible {low:g} "
        "to {high:g} cm/s. Its data cover {range}.",
        size=tonnage(size, choice.group.size_index),
        name=code_name(choice.name),
        velocity=100 * velocity,
        low=100 * low,
        high=100 * high,
        range=choice.size_range,
    )
    remedy = say("For such a ship, see the all-type curve: --ship-type all --dwt N.")
    raise BerthingError(joined([message, remedy if choice.name != ALL else ""]))


def require_covered(choice: Choice, size: float, coverage: float, *, extrapolate: bool) -> None:
    if not (extrapolate or choice.covers(size)):
        raise BerthingError(
            say(
                "{size} is outside the data for {name}. The valid range is {range}. Give "
                "--extrapolate to go beyond it.",
                size=tonnage(size, choice.group.size_index),
                name=code_name(choice.name),
                range=choice.size_range,
            )
        )
    require_plausible(choice, size, coverage)
