"""A row's date, from one column or from three, and its year."""

import datetime
import re
from functools import cache
from typing import Any

from berthing._language.text import say
from berthing._surveys.dates import detect_order, era_in, lacks_year, month_number, parse_date
from berthing._surveys.formats import shown_by
from berthing._surveys.grid import Cell, as_text
from berthing._surveys.numbers import CellError, is_empty, narrow
from berthing._surveys.part import Part

_LEAP_YEAR = 2000


def hides_year(part: Part, row: int, index: int) -> bool:
    code = part.grid.marks.formats.get(index, {}).get(row)
    return bool(
        code and shown_by(code).lacks_year and isinstance(part.row(row)[index], datetime.date)
    )


def is_fiscal(header: str) -> bool:
    return bool(re.search("(?i)年度|fiscal|fy", header))


def _year(cell: Cell, era: str | None) -> tuple[int, bool]:
    """The year, and whether it is a fiscal one, which runs from April to March."""
    text = narrow(as_text(cell)).upper()
    digits = re.sub("^FY ?|年度?$", "", text).replace("元", "1")
    return int(parse_date(f"{digits}/1/1", None, era, from_1904=False)[:4]), text.startswith(
        "FY"
    ) or text.endswith("年度")


def _with_any_year(cell: Cell) -> Cell:
    if not isinstance(cell, str):
        return cell
    text = re.sub(r"\(.*\)", "", narrow(cell)).strip()
    return f"{_LEAP_YEAR}年{text}" if "月" in text else f"{text} {_LEAP_YEAR}"


def _from_parts(month: Cell, day: Cell) -> Cell:
    if is_empty(day):
        return ""
    text = narrow(as_text(month)).removesuffix("月")
    return f"{month_number(text) or text}月{narrow(as_text(day)).removesuffix('日')}日"


def _swapped(cells: list[Cell]) -> list[Cell]:
    """A real date after the 12th proves that this table's dates were not swapped."""
    found = {cell: re.match(r"(\d{4})[-/](\d\d?)[-/](\d\d?)", as_text(cell)) for cell in set(cells)}
    if any(int(match[3]) > 12 for match in found.values() if match):
        return cells
    return [f"{m[1]}-{m[3]}-{m[2]}" if (m := found[cell]) else cell for cell in cells]


def read_dates(part: Part) -> tuple[list[Any], list[int | None]]:
    """Each row's date as text, None or a fault; and the year of those that have only that."""
    reading, rows = part.reading, part.row_numbers
    date, year, month, day = map(part.layout.index_of, ("date", "year", "month", "day"))
    cells = part.resolved(date)
    if date is None and day is not None:
        cells = list(map(_from_parts, part.resolved(month, fill=True), part.resolved(day)))
    if reading.swap_dates:
        cells = _swapped(cells)
    cells = part.overruled("date", cells)
    years = part.resolved(year, fill=True)
    if year is not None and is_fiscal(part.header(year)):
        years = [cell and f"FY{as_text(cell).upper().removeprefix('FY')}" for cell in years]
    years = part.overruled("year", years)
    era = reading.era or (era_in(part.header(year)) if year is not None else None)
    short = (
        {cell for cell in set(cells) if lacks_year(cell)}
        if any(years) or not part.request.as_released
        else set()
    )
    order = {"ymd": "mdy"}.get(reading.date_order or "", reading.date_order) or detect_order(
        map(_with_any_year, short)
    )

    @cache
    def parse(cell: Cell, year: Cell) -> str | CellError | None:
        try:
            if is_empty(cell):
                return None
            if year == "" and cell in short:
                raise CellError(say("The date has no year. Write it in full, or give --year."))
            if year == "":
                return parse_date(
                    cell, reading.date_order, reading.era, from_1904=part.grid.dates_from_1904
                )
            month_day = parse_date(_with_any_year(cell), order, None, from_1904=False)[5:]
            number, by_fiscal = _year(year, era)
            return parse_date(
                f"{number + (by_fiscal and month_day < '04')}-{month_day}",
                None,
                None,
                from_1904=False,
            )
        except CellError as error:
            return error

    @cache
    def year_alone(cell: Cell) -> int | None:
        try:
            return None if cell == "" else _year(cell, era)[0]
        except CellError:
            return None  # the cell is kept as text

    dates = [
        parse(
            cell,
            year
            if year != "" and (cell in short or (date is not None and hides_year(part, row, date)))
            else "",
        )
        for row, cell, year in zip(rows, cells, years, strict=True)
    ]
    return dates, list(map(year_alone, years))
