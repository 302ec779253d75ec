"""Numbers and table cells as people read them."""

import math
from typing import Any

from berthing._language.names import case_name, name_of
from berthing._language.text import Text, listed, say

WORD_KINDS = ("text", "phrase", "prose", "code", "codes", "case")


def _significant(value: float, digits: int) -> str:
    if value == 0 or not 1e-6 <= abs(value) < 1e9:
        return f"{value:.3g}"
    decimals = max(digits - 1 - math.floor(math.log10(abs(value))), 0)
    text = f"{value:,.{decimals}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def number(value: float, kind: str | int) -> str:
    """`kind` is a number of decimals, or probability, coverage, significant, exact, cm_s or
    count.
    """
    if kind == "probability":
        return "< 0.0001" if value < 1e-4 else "> 0.9999" if value > 0.9999 else f"{value:.4f}"
    if kind == "coverage":
        return "> 99.9" if value > 99.9 else "< 0.1" if value < 0.1 else f"{value:.1f}"
    if kind in ("significant", "exact"):
        text = _significant(value, 4 if kind == "significant" else 6)
    elif kind == "cm_s":
        text = f"{100 * value:,.1f}"
    else:
        text = f"{value:z,.{0 if kind == 'count' else kind}f}"
    return text.replace("-", "\u2212")


def signed(percent: float) -> str:
    return f"{percent:+,.1f}".replace("-", "\u2212")


def cell(value: Any, kind: str | int) -> str:
    if value is None:
        return "–"
    if isinstance(value, Text):
        return value
    if kind == "code":
        return name_of(value if isinstance(value, str) else str(value))
    if kind == "codes":
        return listed(map(name_of, value.split()))
    if kind == "case":
        return case_name(value)
    if kind in WORD_KINDS:
        return value if isinstance(value, str) else str(value)
    return number(value, kind)


def speed(velocity_m_s: float) -> str:
    return f"{100 * velocity_m_s:.1f} cm/s ({velocity_m_s:.4f} m/s)"


def tonnage(size: float, index: str) -> str:
    return f"{size:,.0f} {'DWT' if index == 'dwt' else 'GT'}"


def chance(probability: float) -> str:
    """Three digits of a probability, which is never rounded to 0 or 1."""
    if probability < 1e-12:
        return say("under {limit}", limit="1e-12")
    if probability > 0.9999:
        return say("over {limit}", limit="0.9999")
    return f"{probability:.4f}" if probability > 0.99 else f"{probability:.3g}"


def share(percent: float) -> str:
    """A coverage, which is never rounded to 0 or 100."""
    if percent < 0.01:
        return say("under {limit}", limit="0.01%")
    return say("over {limit}", limit="99.99%") if percent > 99.99 else f"{percent:.2f}%"
