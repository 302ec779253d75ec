"""Berths, ship types and years that a heading or a sheet's name gives to the rows under it."""

import re

from berthing._language.text import listed, say
from berthing._surveys.choices import option
from berthing._surveys.grid import column_letter
from berthing._surveys.numbers import CellError, has_digit
from berthing._surveys.part import Part
from berthing._surveys.reasons import HEADER, shown_rows
from berthing._surveys.sections import Section, lacking, sections_of
from berthing._surveys.statements import as_type, types_in
from berthing._surveys.values import ship_type_of

_MOST_NAMED = 8
_MOST_COMPARED = 2000
_NAMES_SHIPS = re.compile(r"(船|\b(ships|vessels|[a-z]{3,}ers))\W*$", re.IGNORECASE)


def _fill(sections: list[Section], name: str) -> None:
    value, part = None, None
    for section in sections:
        if section.part is not part:
            value, part = None, section.part
        if (stated := section.stated(name)) and section.rows:
            value = stated[1]
        if value and (rows := lacking(section.part, name, section.rows)):
            section.part.filled[name] |= dict.fromkeys(rows, value)
            if stated:
                section.part.heading_rows.add(stated[0])


def _default_type(part: Part) -> str | None:
    try:
        return ship_type_of(part.reading.ship_type or "", part.request.ship_types, {})
    except CellError:
        return None


def _written_types(part: Part) -> set[str | None]:
    cells = set(part.cells(part.layout.index_of("ship_type"), part.row_numbers))
    return {as_type(cell, part.request) for cell in cells if isinstance(cell, str) and cell}


def _doubt_types(sections: list[Section]) -> None:
    """A line mentions a type, and the rows that it may be about are read as another.

    Where each row names its type, only a line among or under the rows counts, and no title.
    """
    for section in sections:
        part = section.part
        if part.given["ship_type"] and not section.rows:
            continue
        rows = lacking(part, "ship_type", section.rows or part.row_numbers)
        default = _default_type(part)
        read = {part.filled["ship_type"].get(row, default) for row in rows} - {None}
        lines = section.lines
        if not rows:
            lines = {line: one for line, one in lines.items() if line > part.layout.header_rows[-1]}
            rows = part.unset("ship_type", section.rows or part.row_numbers) if lines else []
            read = _written_types(part) - {None} if rows else set()
        for line, (text, said) in lines.items() if read else ():
            named = (
                [said.values["ship_type"]]
                if "ship_type" in said.values
                else types_in(text, part.request)
            )
            is_overruled = line < (section.stated("ship_type") or (0,))[0]
            if (others := [name for name in named if name not in read]) and not is_overruled:
                if line in part.decided:
                    continue
                spec = part.spec(rows) if section.rows else "ROWS"
                message = say(
                    "{text!r} names the ship type {other}, but the rows are read as {read}. Give "
                    "{option} for the rows that it means, or --accept headings if it means none.",
                    text=text,
                    other=others[0],
                    read=listed(sorted(map(str, read))),
                    option=option("--set", f"{spec}:ship_type={others[0]}"),
                )
                part.doubt("headings", message, [line] if line else [])


def _doubt_unknown_types(sections: list[Section]) -> None:
    """A heading such as "Reefers" ends the type that the rows above it have."""
    for section in sections:
        part, (line, text) = section.part, section.unclear() or (0, "")
        is_title = section is sections[0] and len(sections) == 1
        has_type = part.reading.ship_type or part.filled["ship_type"]
        rows = lacking(part, "ship_type", section.rows) if _NAMES_SHIPS.search(text) else []
        if (
            rows
            and has_type
            and not is_title
            and line not in part.decided
            and not types_in(text, part.request)
        ):
            message = say(
                "The heading {text!r} was not understood, so the ship type above it was kept for "
                "{rows}. If it names another, give {option}. Otherwise give --accept headings.",
                text=text,
                rows=shown_rows(rows),
                option=part.set_option(rows, "ship_type", "TYPE"),
            )
            part.doubt("headings", message, [line] if line else [])


def _doubt_type_cells(part: Part) -> None:
    """Kept text that is a ship type, in rows that are read as another."""
    default, request = _default_type(part), part.request
    if default is None or part.layout.index_of("ship_type") is not None:
        return
    for index in part.text_columns():
        named = part.rows_where(
            index,
            lambda cell: (
                isinstance(cell, str) and not has_digit(cell) and as_type(cell, request) is not None
            ),
        )
        types = {
            row: as_type(str(part.row(row)[index]), request)
            for row in part.unset("ship_type", named[:_MOST_COMPARED])
        }
        if others := {
            row: name
            for row, name in types.items()
            if name != part.filled["ship_type"].get(row, default)
        }:
            other = str(others[min(others)])
            rows = [row for row, name in others.items() if name == other]
            remedy = (
                option("--column", f"ship_type={column_letter(index)}")
                if len(named) == len(part.row_numbers)
                else part.set_option(rows, "ship_type", other)
            )
            message = say(
                "The text in {rows} is the ship type {other}, but was not read as such. If that "
                "is the ship's type, give {option}. Otherwise give --accept remarks.",
                rows=shown_rows(rows),
                other=other,
                option=remedy,
            )
            part.doubt("remarks", message, rows, [index])


def _doubt_unclear(sections: list[Section]) -> None:
    """Headings that part the rows from the first one on, in a table without berths."""
    if not sections or not (sections[0].unclear() or sections[0].stated("berth")):
        return
    by_sheet = {one.part for one in sections if (one.stated("berth") or (1,))[0] == 0}
    found = []
    for section in sections:
        part, (line, text) = section.part, section.unclear() or (0, "")
        is_open = text and line not in part.decided and part not in by_sheet
        if (
            is_open
            and not _NAMES_SHIPS.search(text)
            and lacking(part, "berth", section.rows) == section.rows
        ):
            found.append((part, line, text, section.rows))
    # A page's title comes again and again, and names no berth.
    headed = {
        (section.stated("berth") or section.unclear() or (0, ""))[1] for section in sections
    } - {""}
    # A title over the only header is no heading like those under it, if it is worded as a title.
    top, said = max(sections[0].lines.items(), key=lambda one: one[0])
    is_title = 0 < top < sections[0].part.layout.header_rows[0] and said[1].is_title
    has_one_header = (
        len({one.part for one in sections}) == 1 and HEADER not in sections[0].part.set_aside
    )
    if (
        found
        and len(headed) > 1
        and not (is_title and has_one_header and not sections[0].stated("berth"))
    ):
        named = found[:_MOST_NAMED]
        message = say(
            "{names} may name berths, but were not read as such. If they do, give {options}. "
            "Otherwise give --accept headings.",
            names=listed(repr(text) for _, _, text, _ in named),
            options=" ".join(part.set_option(rows, "berth", text) for part, _, text, rows in named),
        )
        first = found[0][0]
        first.doubt(
            "headings", message, [line for part, line, _, _ in found if line and part is first]
        )


def apply_headings(parts: list[Part]) -> None:
    every = [section for part in parts for section in sections_of(part)]
    sections = [section for section in every if section.rows]
    request = parts[0].request

    def distinct(name: str) -> int:
        return len({stated[1] for section in sections if (stated := section.stated(name))})

    # A lone title does not overrule --ship-type, and a lone code or year may be a report's.
    in_body = any(
        (stated := one.stated("ship_type")) and stated[0] > one.part.layout.header_rows[-1]
        for one in sections
    )
    is_bare = all(
        one.lines[stated[0]][1].bare for one in sections if (stated := one.stated("berth"))
    )
    wanted = {
        "ship_type": distinct("ship_type") > 1 or in_body or not request.reading.ship_type,
        "berth": distinct("berth") > 1 or not is_bare or request.sheets_with_tables > 1,
        "port": distinct("port") > 1,
    }
    for name, is_wanted in wanted.items():
        if is_wanted and name in request.shape.fields:
            _fill(sections, name)
    if "date" in request.shape.fields and distinct("year") > 1:
        _fill([one for one in sections if not one.part.layout.indexes(("date", "day"))], "year")
    _doubt_types(every)
    _doubt_unknown_types(sections)
    for part in parts:
        _doubt_type_cells(part)
    if "berth" in request.shape.fields:
        _doubt_unclear(sections)
