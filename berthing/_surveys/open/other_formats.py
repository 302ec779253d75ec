"""Sound files of a format that is not read. Each is named for what it is."""

import re
from collections.abc import Collection

from berthing._language.errors import BerthingError, refusal
from berthing._language.text import say

_BY_MEMBER = {
    "xl/workbook.bin": say("an Excel binary workbook (xlsb)"),
    "content.xml": say("an OpenDocument file (ods)"),
    "Index/Document.iwa": say("an Apple Numbers file"),
    "word/document.xml": say("a Word document"),
}
_BY_START = {
    r"(<\?xml.*?|<!--.*?)?<(!doctype html|html|head|meta|body|table|div|style)\b(?! ss:)"
    "|mime-version:": say("a web page (HTML)"),
    r"<\?xml|<(\w+:)?workbook\b": say("an XML file, such as an XML Spreadsheet 2003"),
    "%pdf-": say("a PDF document"),
}


def _named(kind: str, name: str) -> BerthingError:
    message = say(
        "This is {kind}, whatever its name. That format is not read. Open the table in Excel or "
        "LibreOffice, and save it as xlsx.",
        kind=kind,
    )
    return refusal(message, name)


def refuse_other_archive(members: Collection[str], name: str) -> None:
    for member, kind in _BY_MEMBER.items():
        if member in members:
            raise _named(kind, name)


def refuse_other_text(content: bytes, name: str) -> None:
    # Markup is ASCII in any encoding, once the zeros of UTF-16 are gone.
    start = content[:4000].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")
    text = re.split(r"(?<=<workbook\b)", start.decode("latin-1").lower())[0]
    for pattern, kind in _BY_START.items():
        if re.match(pattern, text, re.DOTALL):
            raise _named(kind, name)
