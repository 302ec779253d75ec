"""`berthing velocity`, `coverage`, `assess` and `plan`."""

from berthing._cli.options import Command, Options
from berthing._cli.reading import reading_options
from berthing._language.text import say
from berthing._stats.scatter import FAMILIES


def model_options(options: Options) -> None:
    options.add("--berth", "B", say("a measured berth, or `unmeasured`"))
    options.choice("--distribution", FAMILIES, say("of the scatter"), default="lognormal")


def at_option(options: Options) -> None:
    options.add("--at", "REVISION", say("answer as of a cited version, or a commit, branch or tag"))


def _confidence(options: Options) -> None:
    options.number("--confidence", "PERCENT", say("of the upper bound"), default=95)


def _coverage(options: Options) -> None:
    options.number("--coverage", "PERCENT", say("share of berthings covered"), default=95)


def _question(options: Options) -> None:
    options.ship()
    options.gt_kind()
    _confidence(options)
    model_options(options)
    options.switch("--extrapolate", say("allow a size outside the data"))


def _level(options: Options) -> None:
    level = options.one_of()
    _coverage(level)
    level.number("--return-period", "YEARS", say("instead of a coverage"))
    options.number("--berthings-per-year", "N", say("goes with --return-period"))


def declare(command: Command) -> None:
    velocity = command(
        "velocity", say("the design velocity for a ship and a coverage"), "berthing:design_velocity"
    )
    _question(velocity)
    _level(velocity)
    at_option(velocity)

    coverage = command(
        "coverage",
        say("the share of berthings that a velocity covers"),
        "berthing:velocity_coverage",
    )
    _question(coverage)
    coverage.number("--velocity", "M_S", say("in m/s"), required=True, dest="velocity_m_s")
    at_option(coverage)

    assess = command(
        "assess",
        say("the design velocity at your own berth, from its measurements"),
        "berthing:assess",
    )
    assess.add("file", "FILE", say("the berth's measurements, as CSV or a workbook"))
    _question(assess)
    _level(assess)
    reading_options(assess, berthings=True, without=("--ship-type", "--gt-kind"))

    plan = command("plan", say("how much to measure, for a bound within a margin"), "berthing:plan")
    plan.ship_type()
    plan.number("--margin", "PERCENT", say("of the upper bound over its estimate"), required=True)
    plan.whole("--berthings-per-berth", say("measured at each new berth"), default=10)
    _coverage(plan)
    _confidence(plan)
