"""How much to measure, for an upper bound within a margin of its estimate."""

from dataclasses import dataclass

from berthing._answers import caveat_texts as caveats
from berthing._answers.arguments import Folder, public
from berthing._answers.readable import Readable
from berthing._answers.study import open_study, type_code
from berthing._config.tonnage import ALL
from berthing._language.checks import require_between, require_percent
from berthing._language.errors import BerthingError
from berthing._language.layout import Block, Facts
from berthing._language.names import code_name
from berthing._language.numbers import tonnage
from berthing._language.text import say
from berthing._model.survey_plan import planner
from berthing._stats.planning import MOST_BERTHINGS, MOST_BERTHS


@dataclass(frozen=True, kw_only=True)
class Plan(Readable):
    """A count is None where no survey of a real size reaches the margin. `size` is the typical
    one.
    """

    ship_type: str
    margin_percent: float
    berthings_at_one_berth: int | None
    new_berths: int | None
    berthings_per_berth: int
    coverage: float
    confidence: float
    present_margin_percent: float | None
    size: float
    size_index: str

    def _blocks(self) -> list[Block]:
        own, new = (
            say("more than {most:,}", most=most) if count is None else f"{count:,}"
            for count, most in (
                (self.berthings_at_one_berth, MOST_BERTHINGS),
                (self.new_berths, MOST_BERTHS),
            )
        )
        today = self.present_margin_percent and say(
            "the bound for any berth lies {margin:.0f}% above its estimate, at {size}",
            margin=self.present_margin_percent,
            size=tonnage(self.size, self.size_index),
        )
        return [
            say(
                "To bring the upper bound of {name} within {margin:g}% of its estimate "
                "({coverage:g}% coverage, {confidence:g}% confidence):",
                name=code_name(self.ship_type),
                margin=self.margin_percent,
                coverage=self.coverage,
                confidence=self.confidence,
            ),
            Facts(
                [
                    (say("For one berth"), say("measure {count} berthings there", count=own)),
                    (
                        say("For any berth"),
                        say(
                            "measure {count} new berths, with {each} berthings each",
                            count=new,
                            each=self.berthings_per_berth,
                        ),
                    ),
                    (say("Today"), today),
                ]
            ),
        ]


@public
def plan(
    ship_type: str,
    margin: float,
    *,
    berthings_per_berth: int = 10,
    coverage: float = 95,
    confidence: float = 95,
    study: Folder = None,
) -> Plan:
    """How many berthings at one berth, or how many new berths, bring a bound within `margin`
    percent.
    """
    if 0 < margin < 1:
        raise BerthingError(
            say(
                "margin is {margin:g}, which looks like a fraction. Give a percentage, such as 20.",
                margin=margin,
            )
        )
    require_between("margin", margin, 1, 1000, ends=True)
    require_between("berthings_per_berth", berthings_per_berth, 2, 100_000, ends=True)
    for name, value in (("coverage", coverage), ("confidence", confidence)):
        require_percent(name, value)
        require_between(name, value, 50, 100, ends=True)
    opened = open_study(study)
    model, name = opened.model, type_code(ship_type, opened.model.tonnages)
    index = "dwt" if name == ALL else model.tonnage(name).size_index
    found = planner(model, name, berthings_per_berth, coverage, confidence)
    if found is None:
        raise BerthingError(caveats.NO_BERTHS)
    warnings = [
        say(
            "These are medians: between a sixth and a half of such surveys still miss the margin. "
            "They hold at the typical size of the ships."
        )
    ]
    if found.known is None:
        warnings.append(
            say(
                "There is no fit for {name}, so the scatter of all ship types is assumed.",
                name=code_name(name),
            )
        )
    elif not found.known.stands_alone:
        warnings.append(say(caveats.BORROWED, count=found.known.sites.count))
    return Plan(
        ship_type=name,
        margin_percent=margin,
        berthings_at_one_berth=found.at_one_berth(margin),
        new_berths=found.survey.new_berths(margin),
        berthings_per_berth=berthings_per_berth,
        coverage=coverage,
        confidence=confidence,
        present_margin_percent=found.survey.margin_percent(0) if found.known else None,
        size=found.survey.size,
        size_index=index if found.known else "dwt",
        version=opened.version,
        warnings=opened.warnings + warnings + [caveats.BOUND_IN_TAIL] * (coverage > 99),
    )
