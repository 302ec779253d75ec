"""The sections of each page, in their order. A section's template is `templates/PAGE/ID.html`."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from berthing._language.text import say
from berthing._report.content import (
    angles,
    berths,
    candidates,
    conditions,
    distributions,
    engineering,
    in_use,
    plan,
    publications,
    regressions,
    sources,
    trust,
    velocities,
)
from berthing._report.content.inputs import Inputs


class Section(NamedTuple):
    """It opens with its finding, whose first sentence must also stand alone in the contents."""

    heading: str
    finding: Callable[[Inputs], Iterable[str]]


# The short report must print on 16 A4 pages, so what grows with the rows goes to the appendix.
REPORT = {
    "velocities": Section(say("Design velocities by coverage"), velocities.finding),
    "berths": Section(say("How far to trust them at another berth"), trust.finding),
    "distributions": Section(say("Normal or lognormal"), distributions.finding),
    "conditions": Section(say("Conditions of the berthing"), conditions.finding),
    "angles": Section(say("Angles and contacts"), angles.finding),
    "candidates": Section(say("Candidates for a revision"), candidates.finding),
    "plan": Section(say("What to measure next"), plan.finding),
    "data": Section(say("The data and their sources"), sources.finding),
}
APPENDIX = {
    "fits": Section(say("The regressions and their bounds"), regressions.finding),
    "in_use": Section(say("Design velocities in use"), in_use.finding),
    "berths": Section(say("Berths differ"), berths.finding),
    "distributions": Section(say("The distribution of the velocity"), distributions.tests_finding),
    "conditions": Section(say("Conditions and angles"), conditions.finding),
    "candidates": Section(say("Candidates for a revision"), candidates.finding),
    "data": Section(say("The data and their gaps"), sources.finding),
    "fenders": Section(say("Reliability of fenders"), engineering.fender_finding),
    "ships": Section(say("Energy, piers and ship dimensions"), engineering.energy_finding),
    "publications": Section(say("What differs from the publications"), publications.finding),
    "provenance": Section(say("Version and sources"), sources.version_finding),
}
