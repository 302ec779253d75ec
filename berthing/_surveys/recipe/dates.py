"""Western, era and serial dates. An era, or day against month, is never guessed."""

import datetime
import re
import unicodedata
from collections.abc import Iterable

from berthing._language.text import say
from berthing._surveys.open.grid import Cell, as_text
from berthing._surveys.recipe.numbers import CellError, narrow

# The year before the era's first, its last year (calendars ran on a little), and its spellings.
_ERAS = {
    "showa": (1925, 64, "s|昭和?"),
    "heisei": (1988, 35, "h|平成?"),
    "reiwa": (2018, 81, "r|令和?"),
}
_MONTHS = "january february march april may june july august september october november december"
_SEPARATOR = r"(?:\s*[-/.年月\u2010\u2013]\s*|\s+)"
_THREE_NUMBERS = re.compile(rf"(\d{{1,4}}){_SEPARATOR}(\d{{1,2}}){_SEPARATOR}(\d{{1,4}})\s*[日.]?")
_TIME = re.compile(
    r"[\st,]*(午[前後])?\s*(?<!\d)\d{1,2}(:\d\d(:\d\d([.,]\d+)?)?|時(\d{1,2}分)?(\d{1,2}秒)?)"
    r"\s*([ap]\.?m\.?)?\s*(z|utc|jst|[-+]\d\d(:?\d\d)?)?$"
)
# Any other time of day, with whatever follows it. A year may stand last, as in a Unix date.
_CLOCK = re.compile(
    r"(?:[\s_,@]+|(?<=\d)t|(?<=日))(?:at )?(?:午[前後]|[ap]m)? ?"
    r"(?:\d\d?[:時h]|\d\d?(?:\.\d\d)? ?[ap]\.?m|午[前後]$|[ap]m$).*?(?P<year> (?:19|20)\d\d)?$"
)
_BARE_CLOCK = re.compile(
    r"(?P<day>\S{6,}?|\d\d? [a-z]+ \d{4})[\s_t]+[0-2]\d[-.]?[0-5]\d(?:[-.]?[0-5]\d)?\D*(?:[-+]\d+)?"
    r"|(?P<digits>(?:19|20)\d{6})[0-2]\d[0-5]\d(?:[0-5]\d)?"
)
_WEEKDAY = re.compile(
    r"\([月火水木金土日]\)|[月火水木金土日]曜日?|\(?\b(mon|tue|wed|thu|fri|sat|sun)[a-z]*\b[.,)]*"
)
_SERIALS = (10_000, 80_000)  # 1927 to 2119, so that a bare year is no serial
_YEARS = (1900, 2100)
YEAR_FIRST = re.compile(r"(\d{4})[-/](\d\d?)[-/](\d\d?)")  # as a spreadsheet's own dates are


def _clean(cell: Cell) -> str:
    text = narrow(as_text(cell)).lstrip("'").casefold()
    text = re.sub("[㍼㍻㋿]", lambda sign: unicodedata.normalize("NFKC", sign[0]), text)
    return _TIME.sub("", _WEEKDAY.sub("", text).strip()).replace("元年", "1年").strip()


def _day_of(cell: Cell) -> str:
    """A timestamp without its time of day. The day is the one that is written, in any zone."""
    text = _clean(cell)
    if _THREE_NUMBERS.fullmatch(text):
        return text
    if bare := _BARE_CLOCK.fullmatch(text):
        return bare["day"] or bare["digits"]
    return _CLOCK.sub(r"\g<year>", text)


def detect_order(cells: Iterable[Cell]) -> str | None:
    """Day or month first, where a number above 12 proves one and nothing proves the other."""
    proven = set()
    for cell in set(cells):
        match = _THREE_NUMBERS.fullmatch(_day_of(cell)) if isinstance(cell, str) else None
        if match and len(match[3]) == 4:
            first, second = int(match[1]), int(match[2])
            if first > 12 >= second or second > 12 >= first:
                proven.add("dmy" if first > 12 else "mdy")
    return proven.pop() if len(proven) == 1 else None


def parse_date(cell: Cell, order: str | None, era: str | None, *, from_1904: bool = False) -> str:
    """The date as YYYY-MM-DD."""
    if isinstance(cell, datetime.date):
        year, month, day = cell.year, cell.month, cell.day
    else:
        year, month, day = _parts(_day_of(cell), order, era, from_1904)
    if not _YEARS[0] < year < _YEARS[1]:
        raise CellError(
            say("The year {year} is implausible. Write the date as YYYY-MM-DD.", year=year)
        )
    try:
        return datetime.date(year, month, day).isoformat()
    except ValueError as error:
        raise CellError(
            say("There is no such day. Correct the cell, or give --date-order.")
        ) from error


def _parts(text: str, order: str | None, era: str | None, from_1904: bool) -> tuple[int, int, int]:
    if re.fullmatch(r"\d{5}([.,]\d+)?", text) and _SERIALS[0] <= int(text[:5]) < _SERIALS[1]:
        start = datetime.date(1904, 1, 1) if from_1904 else datetime.date(1899, 12, 30)
        date = start + datetime.timedelta(days=int(text[:5]))
        return date.year, date.month, date.day
    if re.fullmatch(r"(19|20)\d{6}", text):
        return int(text[:4]), int(text[4:6]), int(text[6:])
    for name, (_, _, spellings) in _ERAS.items():
        if match := re.fullmatch(rf"(?:{spellings})\.?\s*{_THREE_NUMBERS.pattern}", text):
            return _era_year(name, int(match[1])), int(match[2]), int(match[3])
    if match := _THREE_NUMBERS.fullmatch(text):
        return _from_numbers(match[1], match[2], match[3], order, era)
    return _from_month_name(text, order)


def _era_year(era: str, year: int) -> int:
    before, last, _ = _ERAS[era]
    if not 1 <= year <= last:
        raise CellError(
            say("The {era} era has no year {year}. Correct the date.", era=era.title(), year=year)
        )
    return before + year


def _century(year: str) -> int:
    """Two digits follow Excel's rule, moved so that the 1950s surveys still fit."""
    return int(year) + (0 if len(year) > 2 else 2000 if int(year) < 50 else 1900)


def _from_numbers(
    first: str, second: str, third: str, order: str | None, era: str | None
) -> tuple[int, int, int]:
    if len(first) == 4:
        return int(first), int(second), int(third)
    if len(third) < 4 and era:
        return _era_year(era, int(first)), int(second), int(third)
    if len(third) < 4 and order == "ymd":
        return _century(first), int(second), int(third)
    if order == "dmy" or (len(third) == 4 and int(first) == int(second)):
        return _century(third), int(second), int(first)
    if order == "mdy":
        return _century(third), int(first), int(second)
    if len(third) < 4:
        raise CellError(
            say(
                "The year has no era or century. Write it in full, or give --era (showa, heisei, "
                "reiwa) or, for western years, --date-order (ymd, dmy, mdy)."
            )
        )
    raise CellError(say("Day and month cannot be told apart. Give --date-order dmy or mdy."))


def _from_month_name(text: str, order: str | None) -> tuple[int, int, int]:
    tokens = re.findall(r"\d+|[^\W\d]+", re.sub(r"(?<=\d)(st|nd|rd|th)\b|\bof\b", "", text))
    numbers = [token for token in tokens if token.isdecimal() and len(token) <= 4]
    months = list(filter(None, map(month_number, tokens)))
    if (len(tokens), len(numbers), len(months)) != (3, 2, 1):
        raise CellError(
            say("This is not a whole date. Write it as YYYY-MM-DD, or give --keep-as-text COLUMN.")
        )
    if max(map(len, numbers)) < 4 and order is None:
        raise CellError(say("The year has no century. Write it in full, or give --date-order."))
    year_first = len(numbers[0]) == 4 or (order == "ymd" and len(numbers[1]) < 4)
    year, day = numbers if year_first else numbers[::-1]
    return _century(year), months[0], int(day)


def years_in(text: str) -> list[int]:
    """The years that a title or a citation names, in its order. 2011-13 names two."""
    eras = "|".join(f"(?P<{name}>{spellings})" for name, (_, _, spellings) in _ERAS.items())
    western = r"(?<![\d.])(?P<year>19[3-9]\d|20\d\d)"
    western += r"(?:[/~〜\u2013-](?P<to>1[3-9]|[2-9]\d)(?![\d/.-]))?(?!\d)"
    plain = unicodedata.normalize("NFKC", text).casefold().replace("元年", "1年")
    years = []
    for match in re.finditer(
        rf"{western}|(?<![a-z])(?:{eras})\s*(?P<of_era>\d\d?)(?:\s*年|\.\d)", plain
    ):
        if match["year"]:
            years.append(int(match["year"]))
            if match["to"] and match["to"] > match["year"][2:]:
                years.append(int(match["year"][:2] + match["to"]))
        else:
            years += [_ERAS[era][0] + int(match["of_era"]) for era in _ERAS if match[era]]
    return years


def is_date(cell: Cell) -> bool:
    """Whether a cell is a date by its look. A serial number is not."""
    if not isinstance(cell, str):
        return isinstance(cell, datetime.date)
    text = _clean(cell)
    return bool(
        re.fullmatch(rf"\D{{0,2}}{_THREE_NUMBERS.pattern}|\d\d?[ -][a-z]{{3,9}}[ -]\d{{2,4}}", text)
    )


def month_number(word: str) -> int | None:
    names = enumerate(_MONTHS.split(), 1)
    return next((at for at, name in names if len(word) > 2 and name.startswith(word.lower())), None)


def lacks_year(cell: Cell) -> bool:
    """A month and a day alone, such as 5月8日, 8 May or 5/8."""
    if not isinstance(cell, str) or len(cell) > 16 or cell[:4].isdigit():
        return False
    text = _clean(cell)
    named = re.fullmatch(r"\d\d?[ -]([a-z]+)|([a-z]+)\.? \d\d?", text)
    return bool(
        re.fullmatch(r"\d\d?(月\d\d?日|/\d\d?)", text)
        or (named and month_number(named[1] or named[2]))
    )


def with_any_year(cell: Cell) -> Cell:
    """A month and a day in a leap year, so that every day exists."""
    if not isinstance(cell, str):
        return cell
    text = re.sub(r"\(.*\)", "", narrow(cell)).strip()
    text = _clean(text) if lacks_year(text) else text
    return f"2000年{text}" if "月" in text else f"{text} 2000"


def from_parts(month: Cell, day: Cell) -> str:
    text = narrow(as_text(month)).removesuffix("月")
    return f"{month_number(text) or text}月{narrow(as_text(day)).removesuffix('日')}日"


def parse_year(cell: Cell, era: str | None) -> tuple[int, bool]:
    """The year, and whether it is a fiscal one, which runs from April to March."""
    text = narrow(as_text(cell)).upper()
    digits = re.sub("^FY ?|年度?$", "", text).replace("元", "1")
    is_fiscal = text.startswith("FY") or text.endswith("年度")
    return int(parse_date(f"{digits}/1/1", None, era)[:4]), is_fiscal


def in_year(cell: Cell, order: str | None, year: Cell, era: str | None) -> str:
    """A cell's month and day, in a year that is given apart."""
    month_day = parse_date(with_any_year(cell), order, None)[5:]
    number, is_fiscal = parse_year(year, era)
    is_next = is_fiscal and month_day < "04"
    return parse_date(f"{number + 1 if is_next else number}-{month_day}", None, None)
