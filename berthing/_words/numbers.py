"""Numbers and table cells as people read them."""

import math
from typing import Any

from berthing._words.names import case_name, name_of
from berthing._words.text import listed

WORD_KINDS = ("text", "prose", "code", "codes", "case")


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
        return "> 99.9" if value > 99.9 else f"{value:.1f}"
    if kind in ("significant", "exact"):
        text = _significant(value, 4 if kind == "significant" else 6)
    elif kind == "cm_s":
        text = f"{100 * value:,.1f}"
    else:
        text = f"{value:z,.{0 if kind == 'count' else kind}f}"
    return text.replace("-", "\u2212")


def cell(value: Any, kind: str | int) -> str:
    if value is None:
        return "–"
    if kind == "code":
        return name_of(str(value))
    if kind == "codes":
        return listed(map(name_of, value.split()))
    if kind == "case":
        return case_name(value)
    if kind in WORD_KINDS:
        return value if isinstance(value, str) else str(value)
    return number(value, kind)
