"""The public functions refuse an argument of the wrong type as they refuse any other bad input."""

import functools
import inspect
import numbers
import os
import re
import reprlib
import unicodedata
from collections.abc import Callable, Iterable, Mapping
from types import NoneType, UnionType
from typing import Any, ParamSpec, TypeVar, Union, get_args, get_origin

from berthing._language.checks import suggest
from berthing._language.errors import BerthingError, UsageError, describe_os_error
from berthing._language.text import joined, say

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")
Folder = str | os.PathLike[str] | None
File = str | os.PathLike[str]

_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?")
_HUGE = 1e300  # a larger whole number has no float
_WANTED = {
    float: say("a number"),
    int: say("a whole number"),
    str: say("text"),
    bool: say("True or False"),
    os.PathLike: say("a path"),
}


def typed_number(text: str) -> float:
    """Also 30,000, 3万 and full-width digits. 0,12 is refused: its comma could be either mark."""
    plain = unicodedata.normalize("NFKC", text).strip().replace("\u2212", "-")
    digits = plain.removesuffix("万")
    try:
        number = float(digits.replace(",", "") if _GROUPED.fullmatch(digits) else digits)
    except ValueError:
        raise UsageError(
            say(
                "{text!r} is no plain number. Write it like 50000, 50,000 or 0.12, without a unit.",
                text=text,
            )
        ) from None
    return number if digits == plain else number * 10_000


def is_number(value: object) -> bool:
    real = isinstance(value, numbers.Real) or type(value).__name__ == "Decimal"
    return real and not isinstance(value, bool)


def _as_number(value: Any, kinds: list[Any]) -> Any:
    """None where no kind takes this number."""
    if float in kinds:
        is_plain = type(value) is int and abs(value) < _HUGE
        return value if is_plain else float(min(max(value, -_HUGE), _HUGE))
    if int in kinds and value % 1 == 0:
        return int(value)
    return bool(value) if bool in kinds and value in (0, 1) else None


def _is_series(value: object) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, str | bytes | Mapping)


def _is_of(value: object, kinds: list[Any]) -> bool:
    if value is None and bool in kinds:
        return True
    return any(isinstance(value, kind) for kind in kinds if kind not in (int, Iterable))


def _kinds(annotation: Any) -> list[Any]:
    is_union = get_origin(annotation) in (Union, UnionType)
    return [get_origin(one) or one for one in (get_args(annotation) if is_union else [annotation])]


def _fitted(name: str, value: Any, annotation: Any) -> Any:
    kinds = _kinds(annotation)
    if not set(kinds) <= {*_WANTED, NoneType, Iterable}:
        return value
    if getattr(value, "shape", None) == ():  # a NumPy scalar
        value = value.item()
    if is_number(value):
        if (number := _as_number(value, kinds)) is not None:
            return number
    elif Iterable in kinds and _is_series(value):
        return [_fitted(name, item, float) for item in value]
    elif _is_of(value, kinds):
        return value
    wanted = joined((_WANTED[kind] for kind in kinds if kind in _WANTED), say(" or "))
    raise BerthingError(
        say(
            "{name} is {value}. Give {wanted}.", name=name, value=reprlib.repr(value), wanted=wanted
        )
    )


def public(function: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    """Check the arguments by their annotations. Sizes come through as a number or a list."""
    parameters = inspect.signature(function).parameters
    call: Callable[..., Result] = function
    takes_any = any(one.kind is one.VAR_KEYWORD for one in parameters.values())
    positional = [name for name, one in parameters.items() if one.kind is one.POSITIONAL_OR_KEYWORD]

    @functools.wraps(function)
    def checked(*arguments: Any, **keywords: Any) -> Result:
        for name in keywords:
            if name not in parameters and not takes_any:
                raise UsageError(
                    say(
                        "Unknown option {name!r}. {hint}", name=name, hint=suggest(name, parameters)
                    )
                )

        def fit(name: str, value: Any) -> Any:
            return (
                _fitted(name, value, parameters[name].annotation) if name in parameters else value
            )

        leading = [*map(fit, positional, arguments), *arguments[len(positional) :]]
        try:
            return call(*leading, **{name: fit(name, value) for name, value in keywords.items()})
        except OSError as error:
            raise BerthingError(describe_os_error(error)) from error

    return checked
