"""What a YAML record or a setting is refused for. These say why, and change no value."""

import re
from typing import Any

from berthing._words.checks import one_of, suggest
from berthing._words.errors import BerthingError, Problem, refusal
from berthing._words.text import joined, say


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


def ordered_selection(selection: Any) -> Any:
    for low, high in (("min_dwt", "max_dwt"), ("from_year", "to_year")):
        limits = getattr(selection, low), getattr(selection, high)
        if None not in limits and limits[0] > limits[1]:
            raise ValueError(say("{low} is above {high}. Swap them.", low=low, high=high))
    return selection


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
    if "all" in params.ship_types:
        raise ValueError(say("ship_types: `all` names the pooled group. Rename the type."))
    if not all(name.strip() not in ("", "main") for name in params.candidates):
        raise ValueError(
            say("candidates: `main` names the main result, and a name cannot be empty. Rename it.")
        )
    groups = [*params.ship_types, "all", "default"]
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


_CAUSES = {
    "extra_forbidden": say("Unknown setting. Check its spelling, or remove it."),
    "missing": say("This setting is missing. Add it."),
    "float": say("Give a number."),
    "finite": say("Give a number."),
    "int": say("Give a whole number."),
    "bool": say("Give true or false."),
    "list": say("Give a list, such as [a, b]."),
    "tuple": say("Give a list, such as [a, b]."),
    "too_short": say("Give at least one entry."),
    "string_type": say("Give text."),
    "dict": say("Expected lines of `name: value`. See docs/reference.md."),
    "model": say("Expected lines of `name: value`. See docs/reference.md."),
}


def _cause(fault: Any) -> str:
    """Pydantic's finding in our own words, which can be translated."""
    kind, limits = fault["type"], fault.get("ctx", {})
    if kind == "value_error":
        return limits["error"].args[0]  # type: ignore[no-any-return]
    if kind == "literal_error":
        return one_of(re.findall("'(.*?)'", limits["expected"]))
    for name, sign in (("gt", ">"), ("ge", ">="), ("lt", "<"), ("le", "<=")):
        if name in limits:
            return say("Give a number {sign} {limit:g}.", sign=sign, limit=limits[name])
    return (
        _CAUSES.get(kind)
        or _CAUSES.get(kind.split("_")[0])
        or say("This value cannot stand here. See docs/reference.md.")
    )


def _problem(fault: Any, name: str) -> Problem:
    key = ".".join(str(part) for part in fault["loc"])
    value = None if isinstance(fault["input"], dict) else str(fault["input"])
    return Problem(joined([key, _cause(fault)], ": "), name, value=value)


def invalid(faults: list[Any], name: str) -> BerthingError:
    return BerthingError(
        say("Correct {name} and try again.", name=name), [_problem(fault, name) for fault in faults]
    )


def not_utf8(name: str) -> BerthingError:
    return refusal(say("The text is not UTF-8. Save the file as UTF-8."), name)


def not_yaml(error: Exception, name: str) -> BerthingError:
    mark, cause = getattr(error, "problem_mark", None), getattr(error, "problem", None) or error
    message = say(
        "Not valid YAML: {cause}. Check the indentation and quotes, and use no tabs.",
        cause=str(cause),
    )
    return refusal(message, name, mark.line + 1 if mark else None)


def missing(name: str) -> BerthingError:
    return refusal(say("The file is missing. Create it, or restore it from Git."), name)


def no_mapping(name: str) -> BerthingError:
    return refusal(_CAUSES["dict"], name)


def later_format(name: str, found: object, newest: int) -> BerthingError:
    message = say("This release reads formats up to {newest}. Upgrade berthing.", newest=newest)
    return refusal(message, name, column="format_version", value=str(found))
