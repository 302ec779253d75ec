"""`berthing velocity` and `berthing coverage`."""

from argparse import Namespace
from dataclasses import asdict
from typing import Any

from berthing import Answer, design_velocity, return_period_coverage, velocity_coverage
from berthing._cli.output import Output, speed
from berthing._words.errors import UsageError
from berthing._words.text import say


def _question(options: Namespace) -> dict[str, Any]:
    names = "dwt gt gt_kind confidence berth distribution extrapolate"
    return {name: getattr(options, name) for name in names.split()}


def _output(answer: Answer, headline: str) -> Output:
    index = answer.size_index.upper()
    ship = f"{answer.ship_type}, {answer.size:,.0f} {index}"
    campaigns = ", ".join(f"{name} {count}" for name, count in answer.campaigns.items())
    at_berth = "" if answer.n_at_berth is None else f"; {answer.n_at_berth} at this berth"
    sizes = f"{answer.size_min:,.0f} to {answer.size_max:,.0f} {index}"
    bound = "none can be given at this coverage"
    if answer.upper_bound_m_s is not None:
        bound = f"{speed(answer.upper_bound_m_s)} at {answer.confidence:g}% confidence"
    lines = [
        headline,
        f"Ship:        {ship}" + (f", berth {answer.berth}" if answer.berth else ""),
        f"Upper bound: {bound}",
        f"Formula:     {answer.formula}",
        f"Rows:        {answer.n}, from {sizes}{at_berth}",
        f"Campaigns:   {campaigns}",
    ]
    return Output(asdict(answer), lines)


def velocity(options: Namespace) -> Output:
    level = options.coverage
    if (options.return_period is None) != (options.berthings_per_year is None):
        raise UsageError(say("Give --return-period and --berthings-per-year together."))
    if options.return_period is not None:
        level = return_period_coverage(options.return_period, options.berthings_per_year)
    answer = design_velocity(options.ship_type, coverage=level, **_question(options))
    return _output(answer, f"Velocity:    {speed(answer.velocity_m_s)} at {level:.10g}% coverage")


def coverage(options: Namespace) -> Output:
    answer = velocity_coverage(options.ship_type, options.velocity, **_question(options))
    share = "over 99.99" if answer.coverage > 99.99 else f"{answer.coverage:.2f}"
    return _output(
        answer, f"Coverage:    {share}% of berthings stay within {speed(answer.velocity_m_s)}"
    )
