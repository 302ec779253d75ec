"""The design velocity at a client's own berth, from their own file. Nothing is stored."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from berthing._answers import caveats
from berthing._answers.arguments import File, Folder, public
from berthing._answers.own_berth import own_choice
from berthing._answers.readable import Readable, hidden
from berthing._answers.sizes import both_tonnages, given_size
from berthing._answers.study import open_study, type_code
from berthing._language.layout import Block, Facts, Table
from berthing._language.names import code_name
from berthing._language.numbers import speed, tonnage
from berthing._language.text import say
from berthing._model.choice import SUREST_COVERAGE, choose
from berthing._questions.velocity.answer import answer_at, bound_words, in_use_words
from berthing._questions.velocity.question import wanted_coverage


@dataclass(frozen=True, kw_only=True)
class Assessment(Readable):
    """`n` rows of the file were used, and `weight` is their share in the berth's estimate.

    The general curve is that of `general_curve`: the ship type, or `all` where the type has no fit
    in the rows' direction. `size` is in `size_index`.
    """

    ship_type: str
    berth: str | None
    size: float
    size_index: str
    coverage: float
    confidence: float
    n: int
    largest_m_s: float
    n_above: int
    velocity_m_s: float
    velocity_cm_s: float
    upper_bound_m_s: float | None
    weight: float
    general_curve: str
    general_m_s: float
    general_upper_bound_m_s: float | None
    in_use_m_s: list[float] | None
    formula: str
    _plausible_m_s: float = hidden(1.0)

    def _blocks(self) -> list[Block]:
        limit = self._plausible_m_s
        in_tail = self.coverage > SUREST_COVERAGE  # where only a measured berth has a bound
        own = bound_words(
            self.upper_bound_m_s, limit, self.confidence, withheld=in_tail and not self.weight
        )
        general = bound_words(
            self.general_upper_bound_m_s, limit, self.confidence, withheld=in_tail
        )
        rows = [
            (say("Largest of your {n} berthings", n=self.n), speed(self.largest_m_s), ""),
            (say("Your berth"), speed(self.velocity_m_s), own),
            (
                say("General curve ({name})", name=code_name(self.general_curve)),
                speed(self.general_m_s),
                general,
            ),
        ]
        weight = say(
            "your rows {own:.1%}, the general data {general:.1%}",
            own=min(self.weight, 0.999),
            general=max(1 - self.weight, 0.001),
        )
        return [
            say(
                "At your berth, {coverage:.10g}% of berthings ({name}, {size}) stay within "
                "{speed}.",
                coverage=self.coverage,
                name=code_name(self.ship_type),
                size=tonnage(self.size, self.size_index),
                speed=speed(self.velocity_m_s),
            ),
            Table(["", say("Velocity"), say("Upper bound")], rows),
            Facts(
                [
                    (say("Weight"), weight),
                    (
                        say("Above it"),
                        say(
                            "{count} of your {n} berthings, of any size",
                            count=self.n_above,
                            n=self.n,
                        ),
                    ),
                    (say("In use"), in_use_words(self.in_use_m_s)),
                    (say("Formula"), self.formula),
                ]
            ),
        ]


@public
def assess(
    file: File,
    ship_type: str,
    *,
    dwt: float | None = None,
    gt: float | None = None,
    gt_kind: str | None = None,
    coverage: float = 95,
    return_period: float | None = None,
    berthings_per_year: float | None = None,
    confidence: float = 95,
    berth: str | None = None,
    distribution: str = "lognormal",
    extrapolate: bool = False,
    study: Folder = None,
    **options: Any,
) -> Assessment:
    """The design velocity at the berth whose measurements are in `file`, beside the general curve.

    The rows count as one berth, unless `berth` picks one of those that they name. `distribution`
    is that of the general curve, `gt_kind` holds for `gt` and for the file, and `options` say how
    the file is read, as for `read_campaign`.
    """
    level, opened = wanted_coverage(coverage, return_period, berthings_per_year), open_study(study)
    kind, given = given_size(dwt, gt, gt_kind if gt else None)
    name = type_code(ship_type, opened.model.tonnages)
    own = own_choice(
        opened, Path(file), name, berth, options | ({"gt_kind": gt_kind} if gt_kind else {})
    )
    choice, size = own.choice, own.size(kind, given)
    caveats.require_covered(choice, size, level, extrapolate=extrapolate)
    found = answer_at(choice, size, confidence, coverage=level)
    general = answer_at(
        choose(opened.model, choice.name, None, distribution), size, confidence, coverage=level
    )
    notes = both_tonnages(opened.model.tonnages.get(name), kind, given)
    if gt and gt_kind is None:
        notes += caveats.of_plain_gt(opened.model, name)
    if distribution != "lognormal":
        notes.append(
            say(
                "Only the general curve has the {family} distribution. A berth's own is lognormal.",
                family=code_name(distribution),
            )
        )
    return Assessment(
        ship_type=name,
        berth=choice.berth,
        size=size,
        size_index=found.size_index,
        coverage=level,
        confidence=confidence,
        n=len(own.velocities_m_s),
        largest_m_s=max(own.velocities_m_s),
        n_above=sum(velocity > found.velocity_m_s for velocity in own.velocities_m_s),
        velocity_m_s=found.velocity_m_s,
        velocity_cm_s=found.velocity_cm_s,
        upper_bound_m_s=found.upper_bound_m_s,
        weight=choice.own.weight if choice.own else 0.0,
        general_curve=choice.name,
        general_m_s=general.velocity_m_s,
        general_upper_bound_m_s=general.upper_bound_m_s,
        in_use_m_s=found.in_use_m_s,
        formula=found.formula,
        _plausible_m_s=found.plausible_m_s,
        version=opened.version,
        warnings=opened.warnings + own.warnings + notes + found.warnings,
    )
