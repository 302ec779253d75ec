"""The design velocity for a coverage, and the coverage of a velocity."""

from dataclasses import dataclass
from os import PathLike
from pathlib import Path

from berthing._files import paths
from berthing._model.choice import Choice, choose, gt_caveats
from berthing._model.stored import Model, load_model
from berthing._params.tonnage import ALL
from berthing._provenance.fingerprints import stale_warnings
from berthing._stats.scatter import is_beyond_data
from berthing._words.caveats import Caveat
from berthing._words.checks import require_percent, require_positive, require_velocity
from berthing._words.errors import BerthingError
from berthing._words.text import say


@dataclass(frozen=True, kw_only=True)
class Answer:
    """A velocity and its coverage, with the evidence. `size` is in `size_index` (dwt or gt).

    `upper_bound_m_s` is None where the coverage rounds to 100% or is 1% or less, and below the
    median of a normal distribution.
    """

    ship_type: str
    size: float
    size_index: str
    coverage: float
    confidence: float
    velocity_m_s: float
    velocity_cm_s: float
    upper_bound_m_s: float | None
    distribution: str
    berth: str | None
    formula: str
    n: int
    n_from_summary: int
    n_at_berth: int | None
    campaigns: dict[str, int]
    size_min: float
    size_max: float
    warnings: list[str]


def given_size(dwt: float | None, gt: float | None, gt_kind: str | None) -> tuple[str, float]:
    """The kind of tonnage that was given, and its value."""
    require_positive(dwt=dwt, gt=gt)
    if gt_kind not in (None, "domestic", "international") or (gt_kind and gt is None):
        raise BerthingError(say("gt_kind goes with gt, and is domestic or international."))
    if dwt is not None and gt is None:
        return "dwt", dwt
    if gt is not None and dwt is None:
        return "international_gt" if gt_kind == "international" else "gt", gt
    raise BerthingError(say("Give the size as either dwt or gt."))


@dataclass(frozen=True)
class _Question:
    ship_type: str
    choice: Choice
    size: float
    warnings: list[str]

    def answer(self, coverage: float, velocity: float, confidence: float) -> Answer:
        require_percent("confidence", confidence)
        choice, warnings = self.choice, list(self.warnings)
        curve, group = choice.curve, choice.group
        if is_beyond_data(coverage, choice.n):
            warnings.append(Caveat("tail", {"coverage": f"{coverage:.10g}", "n": choice.n}).text())
        # The bound is taken on ln V, which breaks down as a normal quantile nears zero.
        has_bound = 1 < coverage < 100 and (coverage >= 50 or curve.scatter.family != "normal")
        bound = choice.upper_bound(self.size, coverage, confidence) if has_bound else None
        return Answer(
            ship_type=self.ship_type,
            size=self.size,
            size_index=group.size_index,
            coverage=coverage,
            confidence=confidence,
            velocity_m_s=velocity,
            velocity_cm_s=100 * velocity,
            upper_bound_m_s=bound,
            distribution=curve.scatter.family,
            berth=choice.berth,
            formula=(
                f"V = alpha * X^beta * e = {curve.alpha:.5g} * {self.size:.0f}^{curve.beta:.5g} * "
                f"{velocity / curve.scale(self.size):.5g} m/s, with e the {coverage:.8g}% point "
                f"of the {curve.scatter.family} scatter (shape {curve.scatter.shape:.4g})"
            ),
            n=choice.n,
            n_from_summary=group.n_from_summary if choice.n == group.n else 0,
            n_at_berth=choice.n_at_berth,
            campaigns=group.campaigns,
            size_min=choice.sizes[0],
            size_max=choice.sizes[1],
            warnings=warnings,
        )


def _size_in_index(model: Model, ship_type: str, kind: str, size: float) -> float:
    if ship_type == ALL:
        if kind != "dwt":
            raise BerthingError(say("The all-type fit has no GT factor. Give the size as dwt."))
        return size
    tonnage = model.tonnage(ship_type)
    return size * (tonnage.factor(kind, tonnage.size_index) or 1)


def _ask(
    ship_type: str,
    sizes: tuple[float | None, float | None, str | None],
    berth: str | None,
    distribution: str,
    extrapolate: bool,
    study: str | PathLike[str] | None,
) -> _Question:
    kind, given = given_size(*sizes)
    folder = paths.current_study() if study is None else Path(study)
    model = load_model(folder)
    choice = choose(model, ship_type, berth, distribution)
    size, caveats = _size_in_index(model, ship_type, kind, given), list(choice.caveats)
    if kind == "gt" and sizes[2] is None:
        caveats += gt_caveats(model, ship_type)
    if not choice.covers(size):
        if not extrapolate:
            raise BerthingError(
                say(
                    "{size:,.0f} {choice} is outside the data for {ship_type}. The valid range is "
                    "{size_range}. Give --extrapolate to go beyond it.",
                    size=size,
                    choice=choice.group.size_index.upper(),
                    ship_type=ship_type,
                    size_range=choice.size_range,
                )
            )
        caveats.append(Caveat("extrapolated", {"range": choice.size_range}))
    warnings = stale_warnings(folder) + [caveat.text() for caveat in caveats]
    return _Question(ship_type, choice, size, warnings)


def design_velocity(
    ship_type: str,
    *,
    dwt: float | None = None,
    gt: float | None = None,
    gt_kind: str | None = None,
    coverage: float = 95,
    confidence: float = 95,
    berth: str | None = None,
    distribution: str = "lognormal",
    extrapolate: bool = False,
    study: str | PathLike[str] | None = None,
) -> Answer:
    """The velocity that `coverage` percent of berthings do not exceed.

    The results are those of `study`, or of the study around the working directory, or else the
    shipped ones. Raises BerthingError for input that cannot be answered.
    """
    require_percent("coverage", coverage)
    question = _ask(ship_type, (dwt, gt, gt_kind), berth, distribution, extrapolate, study)
    velocity = question.choice.curve.quantile(question.size, coverage)
    if velocity <= 0:
        raise BerthingError(
            say("The normal distribution gives no positive velocity here. Use another.")
        )
    return question.answer(coverage, velocity, confidence)


def velocity_coverage(
    ship_type: str,
    velocity_m_s: float,
    *,
    dwt: float | None = None,
    gt: float | None = None,
    gt_kind: str | None = None,
    confidence: float = 95,
    berth: str | None = None,
    distribution: str = "lognormal",
    extrapolate: bool = False,
    study: str | PathLike[str] | None = None,
) -> Answer:
    """The percentage of berthings that do not exceed a velocity. See `design_velocity`."""
    require_velocity(velocity_m_s)
    question = _ask(ship_type, (dwt, gt, gt_kind), berth, distribution, extrapolate, study)
    coverage = question.choice.curve.coverage(question.size, velocity_m_s)
    return question.answer(coverage, velocity_m_s, confidence)


def return_period_coverage(years: float, berthings_per_year: float) -> float:
    """The coverage, in percent, that is exceeded once in `years` on average."""
    require_positive(return_period=years, berthings_per_year=berthings_per_year)
    if not 2 <= years * berthings_per_year <= 1e10:
        raise BerthingError(
            say(
                "The return period holds {years:g} berthings. Give a period and a rate whose "
                "product lies between 2 and 1e10.",
                years=years * berthings_per_year,
            )
        )
    return 100 * (1 - 1 / (years * berthings_per_year))
