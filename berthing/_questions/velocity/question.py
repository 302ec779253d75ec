"""The design velocity for a coverage, and the coverage of a velocity."""

import math
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial
from typing import Any, overload

from berthing._answers import caveats
from berthing._answers.arguments import Folder, public
from berthing._answers.past import revision_of, study_at
from berthing._answers.sizes import both_tonnages, given_size, size_in_index
from berthing._answers.study import Study, open_study, type_code
from berthing._language.checks import require_percent, require_positive, require_velocity
from berthing._language.errors import BerthingError, UsageError
from berthing._language.numbers import speed
from berthing._language.text import joined, say
from berthing._model.choice import Choice, choose
from berthing._model.loading import has_first_format
from berthing._questions.velocity.answer import Answer, Answers, answer_at
from berthing._stats import normal
from berthing._stats.normal import FAST_BERTH

Sizes = Iterable[float] | None


def choice_in(
    study: Study, ship_type: str, berth: str | None, distribution: str = "lognormal"
) -> Choice:
    if berth is not None and revision_of(study) and has_first_format(study.folder):
        raise BerthingError(
            say(
                "Release 0.1.0 estimated berths by a method that has been replaced, so its "
                "velocity at a berth cannot be given. Leave out --berth, or run `python -m "
                "berthing velocity` in a separate clone at that revision."
            )
        )
    return choose(study.model, type_code(ship_type, study.model.tonnages), berth, distribution)


def _of_the_first_release(study: Study, found: Answer) -> list[str]:
    if not (revision_of(study) and has_first_format(study.folder)):
        return []
    method = say(
        "The velocity is that of release 0.1.0. The bound is today's for the same rows, because "
        "that release took the rows as independent, which gives too low a bound."
    )
    then = found.upper_bound_independent_m_s
    return [joined([method, say("It gave {speed}.", speed=speed(then)) if then else ""])]


def for_one_size(
    study: Study,
    name: str,
    dwt: float | None,
    gt: float | None,
    gt_kind: str | None,
    answer: Callable[[float], Answer],
) -> Answer:
    """`answer` is given the size in the tonnage that the type is fitted on."""
    kind, given = given_size(dwt, gt, gt_kind)
    found = answer(size_in_index(study.model, name, kind, given))
    of_gt = both_tonnages(study.model.tonnages.get(name), kind, given)
    if gt and gt_kind is None:
        of_gt += caveats.of_plain_gt(study.model, name)
    warnings = [*study.warnings, *_of_the_first_release(study, found), *of_gt, *found.warnings]
    return replace(found, version=study.version, at=revision_of(study), warnings=warnings)


def _for_each_size(
    study: Study,
    name: str,
    dwt: Any,
    gt: Any,
    gt_kind: str | None,
    answer: Callable[[float], Answer],
) -> Answer | Answers:
    if None not in (dwt, gt):
        raise BerthingError(say("Give the size as either dwt or gt."))
    if isinstance(dwt, list):
        each = [for_one_size(study, name, one, gt, gt_kind, answer) for one in dwt]
    elif isinstance(gt, list):
        each = [for_one_size(study, name, dwt, one, gt_kind, answer) for one in gt]
    else:
        return for_one_size(study, name, dwt, gt, gt_kind, answer)
    warnings = dict.fromkeys(text for one in each for text in one.warnings)
    return Answers(answers=each, version=study.version, warnings=list(warnings))


def _recurrence_years(
    choice: Choice, coverage: float, berthings_per_year: float, effect: float
) -> float:
    """How often the velocity recurs at a berth whose effect is this standard normal deviate."""
    lasting = choice.lasting_share
    within = (normal.deviate_of(coverage) - math.sqrt(lasting) * effect) / math.sqrt(1 - lasting)
    return 1 / (berthings_per_year * max(normal.cdf(-within), 1e-300))


def wanted_coverage(
    coverage: float, return_period: float | None, berthings_per_year: float | None
) -> float:
    if return_period is None and berthings_per_year is None:
        require_percent("coverage", coverage)
        return coverage
    if return_period is None or berthings_per_year is None:
        raise UsageError(say("Give --return-period and --berthings-per-year together."))
    if coverage != 95:
        raise UsageError(say("Give a coverage or a return period, not both."))
    return return_period_coverage(return_period, berthings_per_year)


@overload
def design_velocity(
    ship_type: str,
    *,
    dwt: float | None = ...,
    gt: float | None = ...,
    gt_kind: str | None = ...,
    coverage: float = ...,
    return_period: float | None = ...,
    berthings_per_year: float | None = ...,
    confidence: float = ...,
    berth: str | None = ...,
    distribution: str = ...,
    extrapolate: bool = ...,
    at: str | None = ...,
    study: Folder = ...,
) -> Answer: ...
@overload
def design_velocity(
    ship_type: str,
    *,
    dwt: Sizes = ...,
    gt: Sizes = ...,
    gt_kind: str | None = ...,
    coverage: float = ...,
    return_period: float | None = ...,
    berthings_per_year: float | None = ...,
    confidence: float = ...,
    berth: str | None = ...,
    distribution: str = ...,
    extrapolate: bool = ...,
    at: str | None = ...,
    study: Folder = ...,
) -> Answers: ...
@public
def design_velocity(
    ship_type: str,
    *,
    dwt: float | Sizes = None,
    gt: float | Sizes = None,
    gt_kind: str | None = None,
    coverage: float = 95,
    return_period: float | None = None,
    berthings_per_year: float | None = None,
    confidence: float = 95,
    berth: str | None = None,
    distribution: str = "lognormal",
    extrapolate: bool = False,
    at: str | None = None,
    study: Folder = None,
) -> Answer | Answers:
    """The velocity that `coverage` percent of berthings do not exceed, for one size or for several.

    `return_period`, in years, goes with `berthings_per_year` in place of a coverage. The results
    are those of `study`, or of the study around the working directory, or else the shipped ones.
    With `at`, a version or a Git revision, they are those of that day.
    Raises BerthingError for input that cannot be answered.
    """
    level = wanted_coverage(coverage, return_period, berthings_per_year)

    def answer(choice: Choice, size: float) -> Answer:
        caveats.require_covered(choice, size, level, extrapolate=extrapolate)
        found = answer_at(choice, size, confidence, coverage=level)
        if berthings_per_year is None or not choice.berths.line:
            return replace(found, return_period_years=return_period)
        median, fast = (
            _recurrence_years(choice, level, berthings_per_year, effect)
            for effect in (0, FAST_BERTH)
        )
        return replace(
            found,
            return_period_years=return_period,
            median_berth_years=median,
            fast_berth_years=fast,
        )

    with study_at(open_study(study), at) as opened:
        choice = choice_in(opened, ship_type, berth, distribution)
        return _for_each_size(opened, choice.name, dwt, gt, gt_kind, partial(answer, choice))


@overload
def velocity_coverage(
    ship_type: str,
    velocity_m_s: float,
    *,
    dwt: float | None = ...,
    gt: float | None = ...,
    gt_kind: str | None = ...,
    confidence: float = ...,
    berth: str | None = ...,
    distribution: str = ...,
    extrapolate: bool = ...,
    at: str | None = ...,
    study: Folder = ...,
) -> Answer: ...
@overload
def velocity_coverage(
    ship_type: str,
    velocity_m_s: float,
    *,
    dwt: Sizes = ...,
    gt: Sizes = ...,
    gt_kind: str | None = ...,
    confidence: float = ...,
    berth: str | None = ...,
    distribution: str = ...,
    extrapolate: bool = ...,
    at: str | None = ...,
    study: Folder = ...,
) -> Answers: ...
@public
def velocity_coverage(
    ship_type: str,
    velocity_m_s: float,
    *,
    dwt: float | Sizes = None,
    gt: float | Sizes = None,
    gt_kind: str | None = None,
    confidence: float = 95,
    berth: str | None = None,
    distribution: str = "lognormal",
    extrapolate: bool = False,
    at: str | None = None,
    study: Folder = None,
) -> Answer | Answers:
    """The percentage of berthings that do not exceed a velocity. See `design_velocity`."""
    require_velocity(velocity_m_s)

    def answer(choice: Choice, size: float) -> Answer:
        caveats.require_covered(choice, size, 95, extrapolate=extrapolate)
        return answer_at(choice, size, confidence, velocity_m_s=velocity_m_s)

    with study_at(open_study(study), at) as opened:
        choice = choice_in(opened, ship_type, berth, distribution)
        return _for_each_size(opened, choice.name, dwt, gt, gt_kind, partial(answer, choice))


@public
def return_period_coverage(years: float, berthings_per_year: float) -> float:
    """The coverage, in percent, that is exceeded once in `years` on average."""
    require_positive(return_period=years, berthings_per_year=berthings_per_year)
    if not 2 <= years * berthings_per_year <= 1e10:
        raise BerthingError(
            say(
                "The return period holds {count:g} berthings. Give a period and a rate whose "
                "product lies between 2 and 1e10.",
                count=years * berthings_per_year,
            )
        )
    return 100 * (1 - 1 / (years * berthings_per_year))
