"""The keys of a project file, from the declared inputs, and the reading of one value."""

import datetime
import re
import unicodedata
from collections.abc import Collection
from typing import Any

from berthing._answers.arguments import typed_number
from berthing._config.design_inputs import BERTH_GROUPS, BY_OPTION, FENDER, INPUTS, SHIP_GROUPS
from berthing._config.design_inputs.declare import DesignInput
from berthing._fender_design.checks.catalogue import INPUT_OF_COLUMN
from berthing._fender_design.method.limits import sound
from berthing._fender_design.method.rules import cause_of
from berthing._fender_design.projects.document import Document, Entry
from berthing._fender_design.ships.solve import VELOCITY_CHOICES
from berthing._language.checks import suggest
from berthing._language.errors import BerthingError
from berthing._language.text import joined, say

FORMAT_VERSION = 1
OWN_KEYS = ("format_version", "project", "revisions", "appendix", "ships", "fenders")
_INPUTS = [one for group in (*SHIP_GROUPS, *BERTH_GROUPS) for one in group.inputs]
SHIP_KEYS = {one.option: one for one in _INPUTS if one.key is None}
BERTH_KEYS = {one.key: one for one in _INPUTS if one.key}  # such as panel.width_m
FENDER_KEYS = {key: INPUTS[name] for key, name in INPUT_OF_COLUMN.items()}
SWITCHES = {"true": True, "yes": True, "false": False, "no": False}
# A ship that gives any of the first does not take the second from the top of the file.
REPLACES = (
    (VELOCITY_CHOICES, ("velocity_m_s", "reference", "candidate")),
    (("reference", "candidate"), ("berth", "measurements")),
    (("dwt", "gt"), ("dwt", "gt")),
    (("dwt",), ("gt_kind",)),
)

SAME_NAME = say("Another ship has this name. Give each its own.")
UNKNOWN_KEY = say("Unknown key. {hint}")
NO_SWITCH = say("Give true or false.")
NO_DATE = say("Give a date, such as 2026-04-01.")


def keys_under(section: str) -> list[str]:
    """Of BERTH_KEYS: the next part of each that begins with `section`."""
    rests = (key.removeprefix(section) for key in BERTH_KEYS if key.startswith(section))
    return list(dict.fromkeys(rest.split(".")[0] for rest in rests))


def unknown_key(key: str, known: Collection[str]) -> str:
    """The cause and the remedy."""
    one = BY_OPTION.get(key) or INPUTS.get(key)
    if one in FENDER.inputs or key == "catalogue":
        hint = say("Fenders go under `fenders`, as a file's name or as a list.")
    elif one and one.key:
        hint = say("It holds for the whole berth. Write it at the top, as {key}.", key=one.key)
    elif re.fullmatch(r"\d+(\.\d+)?", key):
        hint = say("Inside braces, write a number without commas.")
    else:
        hint = suggest(one.option if one else key, known)
    return say(UNKNOWN_KEY, hint=hint)


def text_of(document: Document, entry: Entry) -> str:
    if entry.text is None:
        document.report(entry, say("Give one value here, and no list."))
    return "" if entry.data is None else entry.text or ""


def switch_of(document: Document, entry: Entry) -> bool | None:
    if (value := SWITCHES.get((entry.text or "").lower())) is None:
        document.report(entry, NO_SWITCH)
    return value


def date_of(document: Document, entry: Entry) -> str:
    """It stays as it was typed, so it may be of a Japanese era. One in digits must exist."""
    text = text_of(document, entry)
    if parts := re.fullmatch(r"(\d{4})[-/.](\d+)[-/.](\d+)", unicodedata.normalize("NFKC", text)):
        try:
            datetime.date(*map(int, parts.groups()))
        except (ValueError, OverflowError):
            document.report(entry, NO_DATE)
    return text


def _file_of(document: Document, entry: Entry, text: str) -> Any:
    """A path counts from the project file's folder, and may be written as on Windows."""
    path = document.path.parent / text.replace("\\", "/")
    if path.is_file():
        return path
    remedy = say("A path counts from the project file's folder.")
    document.report(entry, joined([say("There is no such file. Check the path."), remedy]))
    return None


def file_of(document: Document, entry: Entry) -> Any:
    text = text_of(document, entry)
    return _file_of(document, entry, text) if text else None


def value_of(document: Document, entry: Entry, one: DesignInput) -> Any:
    """None where it is empty, or at fault."""
    if not (text := text_of(document, entry)):
        return None
    if one.kind == "switch":
        return switch_of(document, entry)
    if one.kind == "file":
        return _file_of(document, entry, text)
    try:
        return sound(one, typed_number(text) if one.kind == "number" else text)
    except BerthingError as error:
        document.report(entry, cause_of(error))
        return None
