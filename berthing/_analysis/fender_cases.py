"""The velocity models under which the papers' fenders are checked."""

from dataclasses import dataclass

from berthing._config.params import Fender
from berthing._engineering.fleet import Fleet
from berthing._language.errors import BerthingError
from berthing._language.text import say
from berthing._model.choice import choose
from berthing._model.fleets import PUBLISHED_TYPES, DatasetVelocity, published_fleets
from berthing._model.stored import Model
from berthing._tables.declare import column, result


@dataclass(frozen=True)
class Case:
    """One ship type's fleets with one velocity model."""

    ship_type: str
    name: str
    fleets: dict[float, Fleet]
    dwt_range: tuple[float, float] | None = None
    lasting_share: float = 0.0


@result("fender_skipped", say("Velocity models that the data no longer allow"))
class SkippedFender:
    ship_type: str
    case: str
    reason: str = column(say("Reason"), "prose")


def fender_cases(model: Model, settings: Fender) -> tuple[list[Case], list[SkippedFender]]:
    """A case whose fit or berth is gone, as after excluding a campaign, is listed as skipped."""
    papers = {name: published_fleets(name) for name in PUBLISHED_TYPES}
    cases = [Case(name, "published", fleets) for name, fleets in papers.items()]
    skipped = []
    for wanted in dict.fromkeys(settings.cases):
        other = wanted.distribution if wanted.distribution != "lognormal" else None
        name = " ".join(filter(None, ("dataset", wanted.berth, other)))
        try:
            choice = choose(model, wanted.ship_type, wanted.berth, wanted.distribution)
        except BerthingError as error:
            skipped.append(
                SkippedFender(ship_type=wanted.ship_type, case=name, reason=error.message)
            )
            continue
        velocity = DatasetVelocity(choice, model.tonnage(wanted.ship_type))
        fleets = {size: velocity.applied_to(one) for size, one in papers[wanted.ship_type].items()}
        cases.append(Case(wanted.ship_type, name, fleets, velocity.dwt_range, choice.lasting_share))
    return sorted(cases, key=lambda case: PUBLISHED_TYPES.index(case.ship_type)), skipped
