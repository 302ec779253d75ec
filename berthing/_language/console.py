"""Speaking to a terminal: the reader's language, and consoles that lack some characters."""

import codecs
import io
import locale
import os
import re
import sys
from typing import TextIO

from berthing._language.text import joined, say, translate

LANGUAGE_VARIABLE = "BERTHING_LANG"
_STAND_INS = {
    "·": "*",
    "–": "-",
    "−": "-",
    "²": "2",
    "³": "3",
    "½": "1/2",
    "≤": "<=",
    "≥": ">=",
    "×": "x",
}


def _system_language() -> str:
    if sys.platform == "win32":
        import ctypes

        return locale.windows_locale.get(ctypes.windll.kernel32.GetUserDefaultUILanguage(), "")
    return ""


def reader_language() -> str:
    """BERTHING_LANG, then the system's language in gettext's order. Anything else is English."""
    names = (LANGUAGE_VARIABLE, "LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")
    wanted = next(filter(None, map(os.environ.get, names)), None) or _system_language()
    return "ja" if re.match(r"ja(panese)?(?![a-z])", wanted.lower()) else "en"


def _stand_in(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    char = error.object[error.start]
    escaped = char.encode("ascii", "backslashreplace").decode()
    return _STAND_INS.get(char, escaped), error.start + 1


def tolerate_narrow_console() -> None:
    """A cp932 console cannot show every character. Replace or escape those, and do not crash."""
    codecs.register_error("berthing", _stand_in)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="berthing")


def tell(text: str, stream: TextIO | None = None, language: str | None = None) -> None:
    """Print to stderr, unless a stream is given. A cell's text must not steer the terminal."""
    shown = translate(text, language or reader_language())
    print(
        re.sub(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]", "?", shown), file=stream or sys.stderr, flush=True
    )


def as_warning(text: str) -> str:
    return joined([say("warning"), text], ": ")


def warn(text: str) -> None:
    tell(as_warning(text))
