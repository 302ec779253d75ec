"""What one input may be, by its declaration."""

import unicodedata
from typing import Any

from berthing._answers.arguments import typed_number
from berthing._config.design_inputs import INPUTS
from berthing._config.design_inputs.declare import REAL_SIZES, DesignInput
from berthing._fender_design.method.rules import Findings, Refuse, Request
from berthing._language.checks import suggest
from berthing._language.errors import BerthingError
from berthing._language.text import joined, say, translate

PARI = "pari"
FASTEST_M_S = 1


def _outside_limits(one: DesignInput) -> Refuse:
    low, high = one.limits or REAL_SIZES
    unit = one.unit if one.unit in ("", "°", "%") else f" {one.unit}"
    message = (
        say("{label} is {value:g}. Give {low:g} to {high:g}{unit}.")
        if one.limits
        else say("{label} is {value:g}. Give a number above 0, of a real size.")
    )
    about = {"label": f"label('{one.name}')", "value": one.name, "unit": repr(unit)}
    return Refuse(
        message,
        (one.name,),
        when=f"not between({one.name}, {low}, {high})",
        about=about | {"low": str(low), "high": str(high)},
        advice=one.likely_cause,
    )


def _no_percentage(name: str) -> Refuse:
    return Refuse(
        say(
            "{label} is {value:g}. Give a percentage above 1 and below 100, such as 95, and no "
            "fraction."
        ),
        (name,),
        when=f"not ({name} > 1 and {name} < 100)",
        about={"label": f"label('{name}')", "value": name},
    )


LIMITS = (
    _no_percentage("coverage"),
    _no_percentage("confidence"),
    *(_outside_limits(one) for one in INPUTS.values() if one.is_number),
    Refuse(
        say(
            "The velocity is {value:g} m/s, and no ship berths that fast. If you mean {value:g} "
            "cm/s, give {meant:g}."
        ),
        ("velocity_m_s",),
        when=f"velocity_m_s >= {FASTEST_M_S}",
        about={"value": "velocity_m_s", "meant": "velocity_m_s / 100"},
    ),
)


def choice_names(one: DesignInput) -> dict[str, str]:
    """Each name that a choice may be written by, with its code."""
    japanese = {translate(label, "ja"): code for code, label in one.choices.items()}
    return japanese | one.aliases | {code: code for code in one.choices}


def _choice(one: DesignInput, text: str) -> str:
    if text in one.choices:  # without reading the Japanese catalogue
        return text
    names = choice_names(one)
    if code := names.get(text) or names.get(text.lower()):
        return code
    cause = say("{label} cannot be {text!r}.", label=one.label, text=text)
    raise Request(joined([cause, suggest(text, one.choices)]), one.name)


def _ratio(one: DesignInput, text: str) -> float | str:
    plain = unicodedata.normalize("NFKC", text).strip().lower()
    numerator, slash, denominator = plain.partition("/")
    try:
        if plain == PARI:
            return PARI
        return typed_number(numerator) / (typed_number(denominator) if slash else 1)
    except (BerthingError, ZeroDivisionError):
        cause = say(
            "The parallel side is {text!r}. Give a share of Lpp, such as 0.5 or 1/3, or pari.",
            text=text,
        )
        raise Request(cause, one.name) from None


def sound(one: DesignInput, value: Any) -> Any:
    """The value as a design takes it. One that cannot be meant is refused."""
    if one.kind == "choice":
        return _choice(one, value)
    if one.kind == "ratio" and isinstance(value, str):
        value = _ratio(one, value)
    if one.is_number and value != PARI:
        Findings({one.name: value}).follow(rule for rule in LIMITS if one.name in rule.needs)
    return value
