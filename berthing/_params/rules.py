"""What settings are refused for. These say why, and change no value."""

from typing import Any

from berthing._params.tonnage import ALL
from berthing._words.checks import suggest
from berthing._words.text import say


def percentage(value: float) -> float:
    if not 1 < value < 100:
        raise ValueError(say("Give a percentage above 1 and below 100, such as 95."))
    return value


def listed_once(values: list[float]) -> list[float]:
    if len(set(values)) < len(values):
        raise ValueError(say("A value is listed twice. Remove one."))
    return values


def ordered(limits: tuple[float, float]) -> tuple[float, float]:
    if limits[0] >= limits[1]:
        raise ValueError(say("Give the lower limit first."))
    return limits


def one_displacement_factor(factors: Any) -> Any:
    if factors.displacement_per_dwt and factors.displacement_per_gt:
        raise ValueError(say("Give displacement_per_dwt or displacement_per_gt, not both."))
    return factors


def has_default_edges(bins: Any) -> Any:
    if "default" not in bins.chi_square_edges:
        raise ValueError(say("chi_square_edges needs a `default` entry."))
    return bins


def enough_samples(tests: Any) -> Any:
    if (1 + tests.draws) * tests.significance_levels[0] < 100:
        raise ValueError(
            say("draws is too small to reach the lowest significance level. Raise it.")
        )
    return tests


def enough_failures(fender: Any) -> Any:
    if fender.draws * fender.allowed_exceedance < 10:
        raise ValueError(say("draws is too small for allowed_exceedance. Raise it."))
    return fender


def known_groups(params: Any) -> Any:
    if ALL in params.ship_types:
        raise ValueError(say("ship_types: `all` names the pooled group. Rename the type."))
    groups = [*params.ship_types, ALL, "default"]
    for key in ("size_bands", "chi_square_edges"):
        for name in getattr(params.bins, key):
            if name not in groups:
                raise ValueError(
                    say(
                        "bins.{key}: unknown group {name!r}. {hint}",
                        key=key,
                        name=name,
                        hint=suggest(name, groups),
                    )
                )
    return params
