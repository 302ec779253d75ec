"""How the user names rows, values and kinds of doubt, in an option or in a source record."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import lru_cache

from berthing._language.checks import suggest
from berthing._language.text import say
from berthing._surveys.grid import HEADER_SEARCH_ROWS, MAX_ROWS, column_index, column_letter
from berthing._surveys.vocabulary import UNITS, find_size_field, find_velocity_unit

# Rows with such a doubt are left out until it is settled.
ROW_KINDS = (
    "hidden-rows",
    "struck-rows",
    "formulas",
    "totals",
    "examples",
    "excluded-rows",
    "qualifiers",
    "placeholders",
)
KINDS = (
    *ROW_KINDS,
    "other-tables",
    "other-sheets",
    "hidden-columns",
    "rival-columns",
    "remarks",
    "pairs",
    "split-numbers",
    "headings",
    "units",
    "negative",
    "berth-dates",
    "written-once",
    "dates",
    "earlier-reading",
)
# A measured value is not among them: that needs a correction, with its evidence.
SETTABLE = (
    "berth",
    "port",
    "ship_type",
    "gt_kind",
    "date",
    "year",
    "velocity_unit",
    "tonnage_unit",
    "direction",
    "instrument",
)
_LAST_ROW = MAX_ROWS + HEADER_SEARCH_ROWS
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


def to_ranges(rows: Iterable[int]) -> str:
    """[3, 4, 5, 9] as "3-5, 9"."""
    runs: list[list[int]] = []
    for row in sorted(rows):
        if runs and row == runs[-1][1] + 1:
            runs[-1][1] = row
        else:
            runs.append([row, row])
    return ", ".join(str(first) if first == last else f"{first}-{last}" for first, last in runs)


def from_ranges(text: str | None) -> list[int]:
    runs = ([int(end) for end in run.split("-")] for run in (text.split(",") if text else ()))
    return [row for run in runs for row in range(run[0], min(run[-1], _LAST_ROW) + 1)]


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
    if match[1] in ROW_KINDS:
        raise ValueError(say("Write rows like 5, 5-9,12 or SHEET:5-9."))
    if match[2] not in SETTABLE:
        raise ValueError(say("This field cannot be set. {hint}", hint=suggest(match[2], SETTABLE)))
    return parse_rows(match[1]) if match[1] else None, match[2], _value(match[2], match[3].strip())


def _value(name: str, text: str) -> str:
    if name == "year" and not re.fullmatch(r"(FY)?(19|20)\d\d", text):
        raise ValueError(say("Write a year like 2023, or FY2023 for April 2023 to March 2024."))
    if name not in ("velocity_unit", "tonnage_unit"):
        return text
    is_speed = name == "velocity_unit"
    if unit := find_velocity_unit(text) if is_speed else find_size_field(text):
        return unit
    raise ValueError(
        suggest(text, UNITS["velocity"] if is_speed else ("dwt", "gt", "displacement"))
    )


def to_settings(values: Mapping[str, Mapping[int, str]]) -> list[str]:
    """Values by field and row, as `parse_setting` reads them."""
    rows: dict[tuple[str, str], list[int]] = {}
    for name, by_row in values.items():
        for row, value in by_row.items():
            rows.setdefault((name, value), []).append(row)
    return [f"{to_ranges(some)}:{name}={value}" for (name, value), some in rows.items()]


def span_text(span: range, shared: range) -> str:
    """A table's columns, after the last of those that it shares with the tables beside it."""
    own = f"{column_letter(span.start)}-{column_letter(span.stop - 1)}"
    return f"{column_letter(shared.stop - 1)}, {own}" if shared else own


def parse_span(text: str) -> tuple[range, range]:
    *shared, first, last = map(column_index, re.findall("[A-Z]+", text))
    return range(first, last + 1), range(shared[0] + 1 if shared else 0)


def require_kind(given: str) -> str:
    if given not in KINDS:
        raise ValueError(say("There is no such kind of doubt. {hint}", hint=suggest(given, KINDS)))
    return given


def option(flag: str, value: str) -> str:
    """As it is typed, in any shell."""
    return f"{flag} {value}" if re.fullmatch(r"[\w,.:=/-]+", value) else f'{flag} "{value}"'
