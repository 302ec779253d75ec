"""What a spreadsheet or a habit did to a column: dates for names, swapped days, empty repeats."""

import datetime
import re
from itertools import pairwise

from berthing._language.text import say
from berthing._surveys.choices import option
from berthing._surveys.dates import lacks_year, month_number
from berthing._surveys.dating import hides_year, is_fiscal
from berthing._surveys.grid import Cell, as_text
from berthing._surveys.numbers import narrow
from berthing._surveys.part import Part
from berthing._surveys.reasons import shown_rows
from berthing._surveys.statements import year_in

_MOST_NAMED = 8
_DATE_TEXTS = (
    r"(20\d\d年)?(?P<month>\d\d?)月(?P<day>\d\d?)日",
    r"20\d\d[-/](?P<month>\d\d?)[-/](?P<day>\d\d?)( 0?0:00(:00)?)?",
    r"(?P<month>\d\d?)[./](?P<day>\d\d?)[./]20\d\d",
    r"(?P<day>\d\d?)[-. /]+(?P<month>[A-Za-z]{3}|\d\d?(?=月))月?([- ]\d{2,4})?",
    r"(?P<month>[A-Za-z]{3})[-/](?P<day>\d\d?)",
)
_EXCEL_EPOCH = datetime.date(1899, 12, 30)


def settle_sign(part: Part) -> None:
    """Some loggers count toward the quay as negative."""
    numbers = {
        n
        for index in part.needed(-1)
        for row in part.row_numbers[:2000]
        if (n := part.number(row, [index]))
    }
    if len(numbers) > 1 and max(numbers) < 0 and not part.reading.negative_velocities:
        part.request.settle(negative_velocities=True)
        message = say(
            "All velocities are negative, and were read without their sign. If negative means "
            "toward the quay, give --negative-velocities."
        )
        part.doubt("negative", message, part.row_numbers, part.needed(-1))


def _as_typed(cell: Cell) -> str | None:
    """The name, such as 1-2, that a spreadsheet would have turned into this date."""
    text = narrow(as_text(cell))
    if re.fullmatch(r"4\d{4}", text):
        cell = _EXCEL_EPOCH + datetime.timedelta(int(text))
    if isinstance(cell, datetime.date):
        return f"{cell.month}-{cell.day}"
    for pattern in _DATE_TEXTS:
        if match := re.fullmatch(pattern, text):
            month = (
                int(match["month"]) if match["month"].isdigit() else month_number(match["month"])
            )
            return f"{month}-{int(match['day'])}" if month else None
    return None


def doubt_berth_dates(part: Part) -> None:
    index = part.layout.index_of("berth")
    if index is None:
        return
    rows = part.unset("berth", part.rows_where(index, lambda cell: _as_typed(cell) is not None))
    by_name: dict[str, list[int]] = {}
    for row in rows:
        name = part.filled["berth"][row] = str(_as_typed(part.row(row)[index]))
        by_name.setdefault(name, []).append(row)
    if rows:
        message = say(
            "The berths in {rows} are dates: a spreadsheet turns a name such as 1-2 into one. "
            "They were read as month-day. To confirm that, give {options}, with other names if "
            "day-month was typed.",
            rows=shown_rows(rows),
            options=" ".join(
                part.set_option(some, "berth", name)
                for name, some in list(by_name.items())[:_MOST_NAMED]
            ),
        )
        part.doubt("berth-dates", message, rows, [index])


def doubt_written_once(part: Part) -> None:
    """A name that is never repeated in the next row, with empty cells under it."""
    filled_down = set(map(part.layout.locate, part.reading.fill_down))
    for index in part.layout.indexes(("berth", "port", "ship_type")):
        name, cells = str(part.layout.columns[index].field), part.cells(index, part.data_rows())
        if index in filled_down or not cells or cells[0] == "" or "" not in cells:
            continue
        if name == "ship_type" and (
            not part.reading.ship_type or set(cells) <= {"", part.reading.ship_type}
        ):
            continue  # an empty type is an error already, or rightly filled
        empty = [
            row
            for row in part.unset(name, part.row_numbers)
            if part.row(row)[index] == "" and row not in part.filled[name]
        ]
        repeats = sum(above == below != "" for above, below in pairwise(cells))
        if empty and 4 * repeats < cells.count(""):
            message = say(
                "The cells in {rows} are empty, as if the name were written once for the rows "
                "under it. If so, give {option}. If they are meant to be empty, give --accept "
                "written-once.",
                rows=shown_rows(empty),
                option=option("--fill-down", name),
            )
            part.doubt("written-once", message, empty, [index])


def _doubt_swapped(part: Part, index: int) -> None:
    """Excel converts only the dates that fit its own order, and leaves the others as text."""
    texts, converted = [], []
    for cell in set(part.cells(index)):
        if match := re.match(r"\d{4}[-/](\d\d?)[-/](\d\d?)", as_text(cell)):
            converted.append((int(match[1]), int(match[2])))
        elif match := re.match(r"(\d\d?)[-/.](\d\d?)[-/.]\d\d", as_text(cell)):
            texts.append(max(int(match[1]), int(match[2])))
    if (
        texts
        and min(texts) > 12
        and all(day <= 12 for _, day in converted)
        and any(month != day for month, day in converted)
    ):
        rows = part.unset(
            "date", part.rows_where(index, lambda cell: bool(re.match(r"\d{4}[-/]", as_text(cell))))
        )
        message = say(
            "The dates are real dates in {rows}, and text in the others. A spreadsheet does that "
            "when it takes days for months, so day and month may be swapped in the real ones. "
            "Give --swap-dates to swap them back, or --accept dates if they are right.",
            rows=shown_rows(rows),
        )
        if rows:
            part.doubt("dates", message, rows, [index])


def _doubt_year(part: Part, index: int, unwritten: list[int]) -> None:
    """Excel gives a date that is typed without its year the year of the typing."""
    lines = {0: part.grid.sheet or ""} | part.notes
    years = {line: year for line, text in lines.items() if (year := year_in(text))}
    hidden = (
        [row for row in part.row_numbers if hides_year(part, row, index)]
        if index in part.grid.marks.formats
        else []
    )
    by_year: dict[str, list[int]] = {}
    for row in part.unset("date", part.unset("year", sorted(hidden + unwritten))):
        year = next((year for line, year in reversed(years.items()) if line < row), "")
        cell = part.row(row)[index]
        is_spring = year.startswith("FY") and isinstance(cell, datetime.date) and cell.month < 4
        if not (
            isinstance(cell, datetime.date) and year and cell.year - is_spring == int(year[-4:])
        ):
            by_year.setdefault(year, []).append(row)
    for year, rows in by_year.items():
        if year:
            part.filled["year"] |= dict.fromkeys(rows, year)
            remedy = (
                option("--year", year)
                if len(by_year) == 1 and not part.request.has_several_tables
                else part.set_option(rows, "year", year)
            )
            message = say(
                "The dates in {rows} show no year, and were read in {year}, which a title or the "
                "sheet's name gives. To confirm that, give {option}; or give the right year there.",
                rows=shown_rows(rows),
                year=year,
                option=remedy,
            )
            part.doubt("dates", message, rows, [index])
        elif (
            isinstance(cell := part.row(rows[0])[index], datetime.date)
            and "dates" not in part.reading.accept
        ):
            message = say(
                "The dates show no year. The cells hold {year}, which may be the year in which "
                "they were typed. If it is wrong, give --year.",
                year=cell.year,
            )
            part.report(rows[0], "date", message, "warning")


def doubt_dates(part: Part) -> None:
    date, day, year = map(part.layout.index_of, ("date", "day", "year"))
    if date is not None and not part.reading.swap_dates:
        _doubt_swapped(part, date)
    if year is None and date is not None:
        _doubt_year(part, date, part.rows_where(date, lacks_year))
    elif year is None and day is not None:
        _doubt_year(part, day, part.rows_where(day, lambda cell: True))
    elif year is not None and day is not None and not is_fiscal(part.header(year)):
        months = [
            (row, n)
            for row in part.row_numbers
            if (n := part.number(row, part.layout.indexes(["month"])))
        ]
        turns = [
            row
            for (_, before), (row, month) in pairwise(months)
            if month < before - 6 and part.row(row)[year] == ""
        ]
        if turns := part.unset("year", turns):
            message = say(
                "The months start again in row {row}, but no new year is written. Give --set "
                "ROWS:year=YEAR for the rows from there on, or --accept dates if the year is the "
                "same.",
                row=turns[0],
            )
            part.doubt("dates", message, turns, [year])
