"""Refusals of names and numbers that cannot be meant."""

import difflib
import math
from collections.abc import Collection, Iterable

from berthing._words.errors import BerthingError


def suggest(word: str, choices: Iterable[str]) -> str:
    """The remedy for an unknown name: the nearest known one, or the list."""
    known = list(choices)
    close = difflib.get_close_matches(word.lower(), known, n=1, cutoff=0.75)
    if close:
        return f"Did you mean {close[0]}?"
    return f"Use one of: {', '.join(known[:30])}{', ...' * (len(known) > 30)}."


def require_known(kind: str, name: str, known: Collection[str]) -> None:
    if name not in known:
        raise BerthingError(f"Unknown {kind} {name!r}. {suggest(name, known)}")


def require_positive(**values: float | None) -> None:
    """Refuse zero, negative and non-finite values by name. None means "not given"."""
    for name, value in values.items():
        if value is not None and not 1e-12 < value < 1e12:
            raise BerthingError(
                f"{name.replace('_', ' ')} is {value:g}. Give a number above 0, of a real size."
            )


def require_between(name: str, value: float, low: float, high: float) -> None:
    if not (math.isfinite(value) and low < value < high):
        raise BerthingError(f"{name} is {value:g}. Give a number between {low:g} and {high:g}.")


def require_percent(name: str, value: float) -> None:
    if 0 < value <= 1:
        raise BerthingError(
            f"{name} is {value:g}, which looks like a fraction. Give a percentage, such as "
            f"{value * 100 if value < 1 else 99:g}."
        )
    require_between(name, value, 1, 100)
