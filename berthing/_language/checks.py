"""Refusals of names and numbers that cannot be meant. A value is named as its option is."""

import difflib
import math
from collections.abc import Collection, Iterable

from berthing._language.errors import BerthingError
from berthing._language.text import Text, listed, say

_MOST_LISTED = 30


def one_of(choices: Iterable[str]) -> str:
    known = list(choices)
    shown = known if len(known) <= _MOST_LISTED else [*known[:_MOST_LISTED], "..."]
    return say("Use one of: {choices}.", choices=listed(shown))


def suggest(word: str, choices: Iterable[str]) -> str:
    """The remedy for an unknown name: the nearest known one, or the list."""
    known = list(choices)
    close = difflib.get_close_matches(word.lower(), known, n=1, cutoff=0.75)
    return say("Did you mean {name}?", name=close[0]) if close else one_of(known)


def require_known(kind: str, name: str, known: Collection[str]) -> None:
    if name not in known:
        raise BerthingError(
            say("Unknown {kind} {name!r}. {hint}", kind=kind, name=name, hint=suggest(name, known))
        )


def _option(name: str) -> str:
    """In English its words, as in "dwt sd". In another language the option, which all readers
    know.
    """
    return Text.of(name.replace("_", " "), "--{option}", {"option": name.replace("_", "-")})


def require_positive(**values: float | None) -> None:
    """Refuse zero, negative and non-finite values by name. None means "not given"."""
    for name, value in values.items():
        if value is not None and not 1e-12 < value < 1e12:
            raise BerthingError(
                say(
                    "{name} is {value:g}. Give a number above 0, of a real size.",
                    name=_option(name),
                    value=value,
                )
            )


def require_between(
    name: str, value: float | None, low: float, high: float, *, ends: bool = False
) -> None:
    """With `ends`, the limits themselves are allowed."""
    if value is not None and not (
        math.isfinite(value) and (low < value < high or (ends and value in (low, high)))
    ):
        raise BerthingError(
            say(
                "{name} is {value:g}. Give a number between {low:g} and {high:g}.",
                name=_option(name),
                value=value,
                low=low,
                high=high,
            )
        )


def require_percent(name: str, value: float) -> None:
    if 0 < value <= 1:
        raise BerthingError(
            say(
                "{name} is {value:g}, which looks like a fraction. Give a percentage, such as "
                "{meant:g}.",
                name=_option(name),
                value=value,
                meant=value * 100 if value < 1 else 99,
            )
        )
    require_between(name, value, 1, 100)


def require_velocity(velocity_m_s: float) -> None:
    require_positive(velocity=velocity_m_s)
    if velocity_m_s >= 1:
        raise BerthingError(
            say(
                "velocity is {value:g} m/s, and no ship berths that fast. If you mean {value:g} "
                "cm/s, give {meant:g}.",
                value=velocity_m_s,
                meant=velocity_m_s / 100,
            )
        )
