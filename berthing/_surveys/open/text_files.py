"""CSV and its relatives: the encoding and the separator."""

import codecs
import csv
import io
import itertools
import re
import sys
from collections.abc import Callable, Iterable, Iterator

from berthing._language.errors import refusal
from berthing._language.text import say
from berthing._surveys.open.grid import HEADER_SEARCH_ROWS, MAX_COLUMNS, Cell, Grid, check_extent
from berthing._surveys.open.other_formats import refuse_other_text

DELIMITERS = (",", ";", "\t", "|")
# Judges the first rows of a file under one separator. The highest score wins.
Score = Callable[[Grid], tuple[int, ...]]

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WESTERN_SIGNS = "\xc0-\xffŠšŽžŒœ\xa0°±²³µ·\u2013—\u2018\u2019“”„…€£§ºª«»"
_NOT_WESTERN = re.compile(f"[^\x00-\x7f{_WESTERN_SIGNS}]|[^\x00-\x7f]{{4}}")
_NOT_JAPANESE = re.compile("[\x80-\x9f\ue000-\uf8ff]")
_JAPANESE_WORD = re.compile("[\u3041-\u30ff\u4e00-\u9fff]{2}")
_SEPARATOR_LINE = re.compile(r'"?sep=([,;\t| :])"?\r?(\n|\r)', re.IGNORECASE)


def _try_decode(content: bytes, encoding: str) -> str | None:
    try:
        return content.decode(encoding)
    except (UnicodeError, LookupError):
        return None


def _unicode_encoding(content: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    even, odd = content[:4000:2].count(0), content[1:4000:2].count(0)
    if max(even, odd) > min(len(content), 4000) / 10:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None if _try_decode(content, "utf-8") is None else "utf-8"


def _detect_encoding(content: bytes, name: str) -> tuple[str, str | None]:
    """The encoding, and a warning where the bytes fit two."""
    if encoding := _unicode_encoding(content):
        return encoding, None
    japanese = _try_decode(content, "cp932")
    western = _try_decode(content, "cp1252")
    can_be_western = western is not None and not _NOT_WESTERN.search(western)
    if japanese is None or _NOT_JAPANESE.search(japanese):
        if can_be_western:
            return "cp1252", None
        message = say(
            "The text is not UTF-8, UTF-16, cp932 or Windows-1252. Save it as CSV UTF-8 or xlsx, "
            "or give --encoding."
        )
        raise refusal(message, name)
    if not can_be_western or _JAPANESE_WORD.search(japanese):
        # Other East Asian code pages come out as long runs of half-width kana.
        garbled = re.search("[\uff61-\uff9f]{4}", japanese) and not re.search(
            "[\u3041-\u30ff]", japanese
        )
        return (
            "cp932",
            say("Read as cp932. If names look garbled, give --encoding.") if garbled else None,
        )
    return "cp1252", (
        say(
            "The text fits both Windows-1252 and cp932, and was read as Windows-1252. If names "
            "look garbled, give --encoding cp932."
        )
    )


def _parse(
    lines: Iterable[str], delimiter: str, name: str, *, strict: bool
) -> Iterator[tuple[list[Cell], int]]:
    """Each row, with the number of its last line."""
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=strict)
    count = 0
    try:
        for row in reader:
            count += 1
            # Equal cells share their memory.
            yield list(map(sys.intern, map(str.strip, row))), reader.line_num
    except csv.Error as error:
        message = say("The row is not valid CSV. Look for a quote that is not closed.")
        raise refusal(message, name, count + 1) from error


def _lines(text: str) -> io.StringIO:
    return io.StringIO(text, newline="")


def _refuse_too_wide(text: str, name: str) -> None:
    """Before any separator is tried, which takes long on such a file."""
    for line in itertools.islice(_lines(text), HEADER_SEARCH_ROWS):
        unquoted = re.sub('"[^"]*"', "", line)
        check_extent(name, 1, 1 + max(map(unquoted.count, DELIMITERS)))


def _may_be_spaced(head: str) -> bool:
    """Where most lines have a space after each of several commas, the commas are the separators."""
    lines = [line for line in re.sub('"[^"]*"', "", head).splitlines() if line.strip()]
    listing = [line for line in lines if line.count(", ") > 1]
    return not re.search("[;\t|]", head) and 2 * len(listing) <= len(lines)


def _best_delimiter(text: str, name: str, score: Score) -> str:
    if stated := _SEPARATOR_LINE.match(text):
        return stated[1]
    _refuse_too_wide(text, name)
    head = text[:100_000]

    def score_of(delimiter: str) -> tuple[int, ...]:
        parsed = _parse(_lines(head), delimiter, name, strict=False)
        rows = [row[:MAX_COLUMNS] for row, _ in itertools.islice(parsed, 2 * HEADER_SEARCH_ROWS)]
        return score(Grid.of(name, rows, delimiter=delimiter))

    return max((*DELIMITERS, " ") if _may_be_spaced(head) else DELIMITERS, key=score_of)


def _is_a_row(line: str, delimiter: str, width: int) -> bool:
    pieces = line.split(delimiter)
    numbers = [piece for piece in pieces if re.fullmatch(r'[\s"]*\d[\d.,]*[\s"]*', piece)]
    return len(numbers) >= 2 and 2 * len(pieces) > width


def _rows(text: str, delimiter: str, name: str) -> tuple[list[list[Cell]], dict[int, range]]:
    """Also the rows that are several lines, of which more than one looks like a row by itself."""
    lines = list(_lines(text))
    rows: list[list[Cell]] = []
    joined = {}
    first = 1
    for row, last in _parse(lines, delimiter, name, strict=True):
        rows.append(row)
        check_extent(name, len(rows), len(row))
        own = lines[first - 1 : last]
        if len(own) > 1 and sum(_is_a_row(line, delimiter, len(row)) for line in own) > 1:
            joined[len(rows)] = range(first, last + 1)
        first = last + 1
    return rows, joined


def read_text(
    content: bytes, name: str, encoding: str | None, delimiter: str | None, score: Score
) -> Grid:
    refuse_other_text(content, name)
    warning = None
    if encoding is None:
        encoding, warning = _detect_encoding(content, name)
    text = _try_decode(content, encoding)
    if text is None or "\x00" in text:
        message = say(
            "This is not text in {encoding}. Save it as CSV or xlsx, or give --encoding.",
            encoding=encoding,
        )
        raise refusal(message, name)
    text = text.lstrip("\ufeff").rstrip("\x1a")
    check_extent(name, max(text.count("\n"), text.count("\r")), 1)
    delimiter = delimiter or _best_delimiter(text, name, score)
    if delimiter != " ":
        # Spaces after a closing quote are harmless. Any other stray quote could swallow rows.
        text = re.sub(f'" +(?={re.escape(delimiter)}|\r|\n|$)', '"', text)
    rows, joined = _rows(text, delimiter, name)
    about = {"encoding": encoding, "delimiter": delimiter, "warning": warning}
    return Grid.of(name, rows, joined_lines=joined, **about)
