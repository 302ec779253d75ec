"""What a spreadsheet or a habit did to a column: dates for names, swapped days, missing years."""

import datetime
import re
from collections.abc import Iterator
from itertools import pairwise

from berthing._language.text import say
from berthing._surveys.detect.draft import Draft
from berthing._surveys.detect.units.mentions import year_in
from berthing._surveys.findings import Finding
from berthing._surveys.open.grid import Cell, as_text
from berthing._surveys.options import option
from berthing._surveys.recipe.columns import hides_year
from berthing._surveys.recipe.dates import YEAR_FIRST, lacks_year, month_number
from berthing._surveys.recipe.numbers import narrow
from berthing._surveys.recipe.row_lists import rows_by_value, shown_rows

_MOST_NAMED = 8
_DATE_TEXTS = (
    r"(20\d\d年)?(?P<month>\d\d?)月(?P<day>\d\d?)日",
    r"20\d\d[-/](?P<month>\d\d?)[-/](?P<day>\d\d?)( 0?0:00(:00)?)?",
    r"(?P<month>\d\d?)[./](?P<day>\d\d?)[./]20\d\d",
    r"(?P<day>\d\d?)[-. /]+(?P<month>[A-Za-z]{3}|\d\d?(?=月))月?([- ]\d{2,4})?",
    r"(?P<month>[A-Za-z]{3})[-/](?P<day>\d\d?)",
)
_EXCEL_EPOCH = datetime.date(1899, 12, 30)


def _as_typed(cell: Cell) -> str | None:
    """The name, such as 1-2, that a spreadsheet would have turned into this date."""
    text = narrow(as_text(cell))
    if re.fullmatch(r"4\d{4}", text):
        cell = _EXCEL_EPOCH + datetime.timedelta(int(text))
    if isinstance(cell, datetime.date):
        return f"{cell.month}-{cell.day}"
    for pattern in _DATE_TEXTS:
        if match := re.fullmatch(pattern, text):
            written = match["month"]
            month = int(written) if written.isdigit() else month_number(written)
            return f"{month}-{int(match['day'])}" if month else None
    return None


def doubt_berth_dates(draft: Draft) -> Draft:
    index = draft.index_of("berth")
    if index is None or not (rows := draft.unset("berth", draft.rows_where(index, _as_typed))):
        return draft
    names = {row: str(_as_typed(draft.row(row)[index])) for row in rows}
    named = list(rows_by_value(names.items()).items())[:_MOST_NAMED]
    message = say(
        "The berths in {rows} are dates: a spreadsheet turns a name such as 1-2 into one. They "
        "were read as month-day. To confirm that, give {options}, with other names if day-month "
        "was typed.",
        rows=shown_rows(rows),
        options=" ".join(draft.set_option(some, "berth", name) for name, some in named),
    )
    return draft.filling("berth", names).doubting("berth-dates", message, rows, [index])


def _looks_swapped(texts: set[str]) -> bool:
    """Excel converts only the dates that fit its own order, and leaves the others as text."""
    converted = [(int(m[2]), int(m[3])) for m in map(YEAR_FIRST.match, texts) if m]
    left = (re.match(r"(\d\d?)[-/.](\d\d?)[-/.]\d\d", text) for text in texts)
    none_fits = min((max(int(m[1]), int(m[2])) for m in left if m), default=0) > 12
    could_swap = all(day <= 12 for _, day in converted)
    return none_fits and could_swap and any(month != day for month, day in converted)


def _doubt_swapped(draft: Draft, index: int) -> Iterator[Finding]:
    if not _looks_swapped(set(map(as_text, set(draft.column("date"))))):
        return
    real = draft.rows_where(index, lambda cell: re.match(r"\d{4}[-/]", as_text(cell)))
    if rows := draft.unset("date", real):
        message = say(
            "The dates are real dates in {rows}, and text in the others. A spreadsheet does that "
            "when it takes days for months, so day and month may be swapped in the real ones. "
            "Give --swap-dates to swap them back, or --accept dates if they are right.",
            rows=shown_rows(rows),
        )
        yield draft.doubt("dates", message, rows, [index])


def _is_in(cell: Cell, year: str) -> bool:
    if not (year and isinstance(cell, datetime.date)):
        return False
    is_spring = year.startswith("FY") and cell.month < 4
    return int(year[-4:]) == (cell.year - 1 if is_spring else cell.year)


def _titled_years(draft: Draft, index: int, rows: list[int]) -> dict[str, list[int]]:
    """By the year of the nearest line above, or by "", the rows whose cells do not have it."""
    lines = {0: draft.grid.sheet or "", **draft.notes}
    years = {line: year for line, text in lines.items() if (year := year_in(draft.words, text))}
    titled = {row: next((years[at] for at in reversed(years) if at < row), "") for row in rows}
    return rows_by_value(
        (row, year) for row, year in titled.items() if not _is_in(draft.row(row)[index], year)
    )


def _doubt_year(draft: Draft, index: int, unwritten: list[int]) -> Draft:
    """Excel gives a date that is typed without its year the year of the typing."""
    formatted = draft.rows if index in draft.grid.marks.formats else []
    hidden = [row for row in formatted if hides_year(draft, row, index)]
    open_rows = draft.unset("date", draft.unset("year", sorted(hidden + unwritten)))
    by_year = _titled_years(draft, index, open_rows)
    is_alone = len(by_year) == 1 and not draft.job.has_several_tables
    for year, rows in by_year.items():
        cell = draft.row(rows[0])[index]
        if year:
            message = say(
                "The dates in {rows} show no year, and were read in {year}, which a title or the "
                "sheet's name gives. To confirm that, give {option}; or give the right year there.",
                rows=shown_rows(rows),
                year=year,
                option=option("--year", year) if is_alone else draft.set_option(rows, "year", year),
            )
            draft = draft.filling("year", dict.fromkeys(rows, year))
            draft = draft.doubting("dates", message, rows, [index])
        elif isinstance(cell, datetime.date) and "dates" not in draft.reading.accept:
            message = say(
                "The dates show no year. The cells hold {year}, which may be the year in which "
                "they were typed. If it is wrong, give --year.",
                year=cell.year,
            )
            draft = draft.noting(draft.warning(message, index, rows[0]))
    return draft


def _doubt_new_year(draft: Draft, index: int) -> Iterator[Finding]:
    column = draft.indexes(["month"])
    months = [(row, month) for row in draft.rows if (month := draft.number(row, column))]
    turns = (row for (_, before), (row, month) in pairwise(months) if month < before - 6)
    if rows := draft.unset("year", (row for row in turns if draft.row(row)[index] == "")):
        message = say(
            "The months start again in row {row}, but no new year is written. Give --set "
            "ROWS:year=YEAR for the rows from there on, or --accept dates if the year is the same.",
            row=rows[0],
        )
        yield draft.doubt("dates", message, rows, [index])


def doubt_dates(draft: Draft) -> Draft:
    date, day, year = map(draft.index_of, ("date", "day", "year"))
    if date is not None and not draft.reading.swap_dates:
        draft = draft.noting(*_doubt_swapped(draft, date))
    if year is not None:
        is_open = day is not None and not draft.words.within("fiscal_header", draft.header(year))
        return draft.noting(*_doubt_new_year(draft, year)) if is_open else draft
    if date is not None:
        return _doubt_year(draft, date, draft.rows_where(date, lacks_year))
    return draft if day is None else _doubt_year(draft, day, draft.rows_where(day, as_text))
