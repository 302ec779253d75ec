"""Numbers as people type them. Whatever could mean two things is refused."""

import math
import re
from collections import Counter
from collections.abc import Iterable
from functools import lru_cache

from berthing._language.text import say
from berthing._surveys.open.grid import Cell

# Not NFKC: that would turn the footnote mark in 0.12① into a digit.
_NARROW = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)} | {
    ord(wide): ord(narrow)
    for wide, narrow in zip("\u3000\xa0\u202f\u2009\u2212\u2019", "    -'", strict=True)
}
DASHES = "-\u2010\u2011\u2012\u2013—―\u2212ー─\uff0d\uff70"
_SCALES = {"k": 1e3, "千": 1e3, "万": 1e4}
_DIGIT = re.compile(r"\d")
_NUMBER = re.compile(
    r"'?([-+]?)([.,]?[0-9](?:[0-9.,']| (?=[0-9]{3}))*)([eE][-+]?[0-9]{1,3})?\s*(.*)", re.DOTALL
)


class CellError(ValueError):
    """A cell that cannot be read. The message gives the cause and the remedy."""

    def __init__(self, message: str) -> None:
        super().__init__(message)
        self.message = message


def narrow(text: str) -> str:
    """Full-width digits and letters as ASCII, without invisible characters."""
    if text.isascii():
        return text.strip()
    return re.sub("[\u200b\u200e\u200f\ufeff]", "", text.translate(_NARROW)).strip()


def _plain_digits(digits: str, decimal: str) -> str | None:
    if digits.isdigit():
        return digits
    group = "[, ']" if decimal == "." else "[. ']"
    whole = rf"[1-9][0-9]{{0,2}}(?:{group}[0-9]{{3}})+|[0-9]*"
    match = re.fullmatch(rf"({whole})(?:[{decimal}]([0-9]*))?", digits)
    return re.sub("[^0-9]", "", match[1]) + "." + (match[2] or "") if match else None


def detect_decimal(cells: Iterable[Cell]) -> str:
    """The mark that most cells need. 1,234 fits both and has no vote; a tie goes to the point."""
    votes: Counter[str] = Counter()
    for cell, count in Counter(cells).items():
        if (
            isinstance(cell, str)
            and not cell.isdigit()
            and (match := _NUMBER.fullmatch(narrow(cell)))
        ):
            for mark in ".,":
                votes[mark] += count * (_plain_digits(match[2], mark) is not None)
    return "," if votes[","] > votes["."] else "."


def parse_number(cell: Cell, decimal: str) -> tuple[float, str]:
    """The number, and the text after it."""
    if isinstance(cell, float) and math.isfinite(cell):
        return cell, ""
    if isinstance(cell, str) and cell.isascii() and cell.isdigit() and len(cell) < 16:
        return float(cell), ""
    match = _NUMBER.fullmatch(narrow(cell)) if isinstance(cell, str) else None
    if match is None:
        raise CellError(
            say("This is not a number. Write the measured value, or leave the cell empty.")
        )
    digits = _plain_digits(match[2], decimal)
    if digits is None:
        raise CellError(
            say(
                "The separators do not fit this file's decimal mark ({decimal!r}). Correct the "
                "cell, or give --decimal.",
                decimal=decimal,
            )
        )
    value = float(match[1] + digits + (match[3] or ""))
    if not math.isfinite(value):
        raise CellError(say("The number is too large. Write the measured value."))
    return value, match[4]


def scaled(value: float, text: str, decimal: str) -> tuple[float, str] | None:
    """17.65k, 5.23万DWT or 3万5千 as one number, and the text that is left."""
    match = re.fullmatch(r"(k(?![mn]|g$)|千|万) ?(?:(\d[\d,.]*)(千)?)? ?(.*)", text, re.IGNORECASE)
    if match is None:
        return None
    scale = _SCALES[match[1].lower()]
    rest = parse_number(match[2], decimal)[0] * _SCALES.get(match[3], 1) if match[2] else 0
    # 3万5 may mean 30,005 or 35,000.
    is_sound = not match[2] or (100 <= rest < scale and match[1].lower() != "k")
    return (value * scale + rest, match[4]) if is_sound else None


@lru_cache(maxsize=65536)
def number_in(cell: Cell, decimal: str = ".") -> float | None:
    """The number that a cell starts with. It serves to compare rows, and is never stored."""
    try:
        return parse_number(with_plain_minus(cell), decimal)[0]
    except CellError:
        return None


def with_plain_minus(cell: Cell) -> Cell:
    """A dash, or the triangle of Japanese accounts, as a minus sign."""
    if isinstance(cell, str) and not cell.isascii():
        return re.sub(rf"^[{DASHES}▲△]\s*(?=\d)", "-", cell)
    return cell


def has_digit(cell: Cell) -> bool:
    return not isinstance(cell, str) or _DIGIT.search(cell) is not None
