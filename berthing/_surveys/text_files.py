"""CSV and its relatives: the encoding and the separator."""

import codecs
import csv
import io
import itertools
import re
import sys
from collections.abc import Iterator

from berthing._language.errors import refusal
from berthing._language.text import say
from berthing._surveys.grid import HEADER_SEARCH_ROWS, Cell, Grid, check_extent
from berthing._surveys.other_files import refuse_other_text

DELIMITERS = (",", ";", "\t", "|")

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


def _detect_encoding(content: bytes, name: str) -> tuple[str, str | None]:
    """The encoding, and a doubt where the bytes fit two."""
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding, None
    even, odd = content[:4000:2].count(0), content[1:4000:2].count(0)
    if max(even, odd) > min(len(content), 4000) / 10:
        return "utf-16-le" if odd > even else "utf-16-be", None
    if _try_decode(content, "utf-8") is not None:
        return "utf-8", None

    japanese, western = _try_decode(content, "cp932"), _try_decode(content, "cp1252")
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


def _parse(text: str, delimiter: str, name: str, *, strict: bool) -> Iterator[list[Cell]]:
    stream = io.StringIO(text, newline="")
    count = 0
    try:
        for row in csv.reader(stream, delimiter=delimiter, skipinitialspace=True, strict=strict):
            count += 1
            yield list(map(sys.intern, map(str.strip, row)))  # equal cells share their memory
    except csv.Error as error:
        message = say("The row is not valid CSV. Look for a quote that is not closed.")
        raise refusal(message, name, count + 1) from error


class TextFile:
    def __init__(self, content: bytes, name: str, encoding: str | None) -> None:
        self.name, self.doubt = name, None
        refuse_other_text(content, name)
        if encoding is None:
            encoding, self.doubt = _detect_encoding(content, name)
        text = _try_decode(content, encoding)
        if text is None or "\x00" in text:
            message = say(
                "This is not text in {encoding}. Save it as CSV or xlsx, or give --encoding.",
                encoding=encoding,
            )
            raise refusal(message, name)
        self.encoding, self.text = encoding, text.lstrip("\ufeff").rstrip("\x1a")
        check_extent(name, max(text.count("\n"), text.count("\r")), 1)

    def previews(self, delimiter: str | None) -> list[Grid]:
        """The first rows under each possible separator. The best header decides among them."""
        stated = _SEPARATOR_LINE.match(self.text)
        choices = [delimiter] if delimiter else [stated[1]] if stated else list(DELIMITERS)
        if len(choices) > 1 and not re.search("[;\t|]", self.text[:100_000]):
            choices.append(" ")
        grids = []
        for choice in choices:
            rows = _parse(self.text[:100_000], choice, self.name, strict=False)
            head = list(itertools.islice(rows, 2 * HEADER_SEARCH_ROWS))
            grids.append(Grid(head, delimiter=choice))
        return grids

    def grid(self, delimiter: str) -> Grid:
        # Spaces after a closing quote are harmless. Any other stray quote could swallow rows.
        mark = re.escape(delimiter)
        text = self.text if delimiter == " " else re.sub(f'" +(?={mark}|\r|\n|$)', '"', self.text)
        rows = []
        for row in _parse(text, delimiter, self.name, strict=True):
            rows.append(row)
            check_extent(self.name, len(rows), len(row))
        return Grid(rows, encoding=self.encoding, delimiter=delimiter, doubt=self.doubt)
