"""What a number format adds to a cell, as the user sees it."""

import re
from dataclasses import dataclass
from functools import lru_cache

_PIECE = re.compile(r'"([^"]*)"|[\\!](.)|[_*].|\[[^\]]*\]|(General|G/標準|.)', re.DOTALL | re.I)
_DIGITS = ("0", "#", "?", "general", "g/標準")


@dataclass(frozen=True)
class Shown:
    """`scaled` is for a format such as `#,##0,`, which shows 28400 as 28."""

    before: str = ""
    after: str = ""
    scaled: bool = False
    lacks_year: bool = False

    @property
    def text(self) -> str:
        return (self.after or self.before).strip("()[] \uff08\uff09")


@lru_cache(maxsize=1024)
def shown_by(code: str) -> Shown:
    """By the first section of the format, which is for positive numbers."""
    pattern = ""
    texts = ["", ""]  # before the digits, and after them
    for match in _PIECE.finditer(code):
        literal = match[1] or match[2]
        sign = (match[3] or "").casefold()
        if sign == ";":
            break
        if sign in _DIGITS:
            pattern += "0"
        elif sign and sign in ".,ymdeghs@":
            pattern += sign
        elif literal == "." and "0" in pattern:  # 0!.0, shows units of 10,000
            pattern += "!"
        else:
            texts["0" in pattern] += literal or sign
    if "0" not in pattern:
        return Shown(lacks_year=bool(re.fullmatch("[^ye]*d[^ye]*", pattern)))
    return Shown(texts[0].strip(), texts[1].strip(), bool(re.search("0,+$|!", pattern)))


@lru_cache(maxsize=1024)
def is_telling(code: str) -> bool:
    return shown_by(code) != Shown()
