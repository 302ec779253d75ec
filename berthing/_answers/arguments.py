"""The public functions refuse an argument of the wrong type as they refuse any other bad input."""

import functools
import inspect
import numbers
import os
import reprlib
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

_WANTED = {
    float: say("a number"),
    int: say("a whole number"),
    str: say("text"),
    bool: say("True or False"),
    os.PathLike: say("a path"),
}


def is_number(value: object) -> bool:
    real = isinstance(value, numbers.Real) or type(value).__name__ == "Decimal"
    return real and not isinstance(value, bool)


def _fitted(name: str, value: Any, annotation: Any) -> Any:
    is_union = get_origin(annotation) in (Union, UnionType)
    kinds = [get_origin(one) or one for one in (get_args(annotation) if is_union else [annotation])]
    if not set(kinds) <= {*_WANTED, NoneType, Iterable}:
        return value
    if getattr(value, "shape", None) == ():  # a NumPy scalar
        value = value.item()
    if is_number(value):
        if float in kinds:
            return (
                value
                if type(value) is int and abs(value) < 1e300
                else float(min(max(value, -1e300), 1e300))
            )
        if int in kinds and value % 1 == 0:
            return int(value)
        if bool in kinds and value in (0, 1):
            return bool(value)
    elif (
        Iterable in kinds
        and isinstance(value, Iterable)
        and not isinstance(value, str | bytes | Mapping)
    ):
        return [_fitted(name, item, float) for item in value]
    elif any(isinstance(value, kind) for kind in kinds if kind not in (int, Iterable)) or (
        value is None and bool in kinds
    ):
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
