"""Why a YAML record is refused, in our own words in place of its parsers'."""

import re
from typing import Any

from berthing._language.checks import one_of
from berthing._language.errors import BerthingError, Problem, refusal
from berthing._language.text import joined, say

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
