"""How the user names rows, values and kinds of doubt, in an option or in a source record."""

import os
import re
import shlex
import unicodedata
from dataclasses import dataclass
from functools import lru_cache

from berthing._language.checks import suggest
from berthing._language.text import say
from berthing._surveys.open.grid import Grid, column_index
from berthing._surveys.recipe.fields import TONNAGES, UNIT_FIELDS, UNITS
from berthing._surveys.recipe.row_lists import from_ranges
from berthing._surveys.words.vocabulary import vocabulary

# Rows with such a doubt are left out until it is settled.
ROW_KINDS = (
    *("hidden-rows", "struck-rows", "formulas", "totals", "examples", "excluded-rows"),
    *("qualifiers", "placeholders", "departures", "text-rows"),
)
FILE_KINDS = (
    *("other-tables", "other-sheets", "hidden-columns", "rival-columns", "remarks", "pairs"),
    *("split-numbers", "headings", "units", "negative", "berth-dates", "written-once", "dates"),
    "quotes",
)
# A stored campaign is read otherwise by today's `check`, or than the last results have it.
EARLIER_READING, LAST_RESULTS = "earlier-reading", "last-results"
REPEATS = "repeats"  # rows that look like another campaign's
KINDS = (*ROW_KINDS, *FILE_KINDS, EARLIER_READING, LAST_RESULTS, REPEATS)
# A measured value is not among them: that needs a correction, with its evidence.
SETTABLE = (
    *("berth", "port", "ship_type", "gt_kind", "date", "year", "direction", "instrument"),
    *("exposure", "docking_aid", *UNIT_FIELDS),
)
_RUN = r"\d{1,7}(?:-\d{1,7})?"
_ROWS = re.compile(rf"(?:(.+)[:!])?([A-Z]{{0,3}})({_RUN}(?:, ?{_RUN})*)")
_SETTING = re.compile(r"(?:(.+?):)??([a-z_]+)[=\uff1d](.*)", re.DOTALL)


@dataclass(frozen=True)
class Rows:
    """`column` tells tables apart that stand side by side. `kind` names rows by their doubt."""

    numbers: tuple[int, ...] = ()
    sheet: str | None = None
    column: int | None = None
    kind: str | None = None

    def on(self, grid: Grid) -> tuple[int, ...]:
        is_beside = self.column is not None and grid.span and self.column not in grid.span
        return self.numbers if self.sheet in (None, grid.sheet) and not is_beside else ()


@lru_cache(maxsize=1024)
def parse_rows(given: int | str) -> Rows:
    if isinstance(given, int):
        return Rows((given,))
    if given in ROW_KINDS:
        return Rows(kind=given)
    cut = max(given.rfind(":"), given.rfind("!")) + 1
    match = _ROWS.fullmatch(given[:cut] + unicodedata.normalize("NFKC", given[cut:]).strip())
    if match is None or not (numbers := from_ranges(match[3])):
        raise ValueError(say("Write rows like 5, 5-9,12 or SHEET:5-9."))
    return Rows(tuple(numbers), match[1], column_index(match[2]) if match[2] else None)


def parse_setting(given: str) -> tuple[Rows | None, str, str]:
    """The rows, the field and the value. Without rows, it holds for all."""
    match = _SETTING.fullmatch(given)
    if match is None:
        raise ValueError(say("Write ROWS:FIELD=VALUE, such as 2-9:berth=N1."))
    rows, name, value = match.groups()
    value = unit_named(name, value.strip()) if name in UNIT_FIELDS else value.strip()
    if rows in ROW_KINDS:
        raise ValueError(say("Write rows like 5, 5-9,12 or SHEET:5-9."))
    if name not in SETTABLE:
        raise ValueError(say("This field cannot be set. {hint}", hint=suggest(name, SETTABLE)))
    if name == "year" and not re.fullmatch(r"(FY)?(19|20)\d\d", value):
        raise ValueError(say("Write a year like 2023, or FY2023 for April 2023 to March 2024."))
    return parse_rows(rows) if rows else None, name, value


def unit_named(setting: str, text: str) -> str:
    """A unit of velocity or a tonnage by its own name, however the user spelt it."""
    is_speed = setting == "velocity_unit"
    if text in (UNITS["velocity"] if is_speed else TONNAGES):
        return text
    if unit := vocabulary().unit("velocity", text) if is_speed else vocabulary().tonnage(text):
        return unit
    known = UNITS["velocity"] if is_speed else ("dwt", "gt", "displacement")
    raise ValueError(suggest(text, known))


def require_kind(given: str) -> str:
    if given not in KINDS:
        raise ValueError(say("There is no such kind of doubt. {hint}", hint=suggest(given, KINDS)))
    return given


def quoted(value: str) -> str:
    """As it is typed. Double quotes serve in every shell, unless the text has its special marks."""
    if re.fullmatch(r"[\w,.:=/-]+", value):
        return value
    if os.name == "nt" or not re.search(r'["$`!\\]', value):
        return '"' + value.replace('"', '\\"') + '"'
    return shlex.quote(value)


def option(flag: str, value: str) -> str:
    return flag + ("=" if value.startswith("-") else " ") + quoted(value)
