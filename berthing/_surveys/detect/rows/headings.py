"""Berths, ship types and years that a heading or a sheet's name gives to the rows under it."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from berthing._language.text import listed, say
from berthing._surveys.detect.draft import Draft, Job
from berthing._surveys.detect.rows.statements import (
    SHEET_NAME,
    Heading,
    Section,
    as_type,
    sections_of,
    types_in,
)
from berthing._surveys.detect.units.mentions import plain_line
from berthing._surveys.findings import Finding
from berthing._surveys.open.grid import Cell, column_letter
from berthing._surveys.options import option
from berthing._surveys.recipe.numbers import has_digit
from berthing._surveys.recipe.row_lists import HEADER, shown_rows

_MOST_NAMED = 8
_MOST_COMPARED = 2000


def _lacking(draft: Draft, name: str, rows: list[int]) -> list[int]:
    """The rows that have no value of their own."""
    index = draft.index_of(name)
    if index in draft.filled_down:
        return []
    cells = zip(rows, draft.cells(index, rows), strict=True)
    return draft.unset(name, (row for row, cell in cells if cell == ""))


def _filled(draft: Draft, sections: list[Section], name: str, value: str | None) -> Draft:
    """A heading holds until the next one that says the same kind of thing."""
    values: dict[int, str] = {}
    lines = []
    for section in sections:
        value = section.stated(name) or value
        if value and (rows := _lacking(draft, name, section.rows)):
            values |= dict.fromkeys(rows, value)
            lines.append(section.line_of(name) or SHEET_NAME)
    return draft.filling(name, values, *lines) if values else draft


def _has_own(sections: list[Section], name: str) -> bool:
    return any(any(draft.column(name)) for draft in {section.draft for section in sections})


def _names_the_berth(job: Job, sections: list[Section]) -> bool:
    """Over a column of berths, a title without a label may name their terminal."""
    berths = [one.lines[line] for one in sections if (line := one.line_of("berth")) is not None]
    if job.rules.format > 2 and _has_own(sections, "berth"):
        berths = [said for said in berths if "berth" in said.labelled]
    return not all(said.bare for said in berths)


def _wanted(job: Job, sections: list[Section]) -> list[str]:
    """A lone title does not overrule --ship-type, and a lone code or year may be a report's."""

    def varies(name: str) -> bool:
        return len({section.stated(name) for section in sections} - {None}) > 1

    in_body = any((one.line_of("ship_type") or 0) > one.draft.header_rows[-1] for one in sections)
    is_plain = {
        "ship_type": in_body or not job.reading.ship_type,
        "berth": job.sheets_with_tables > 1 or _names_the_berth(job, sections),
        "port": job.rules.format > 2 and not (job.reading.port or _has_own(sections, "port")),
        "year": False,
    }
    return [
        name for name in is_plain if job.shape.allows(name) and (is_plain[name] or varies(name))
    ]


def _default_type(draft: Draft) -> str | None:
    return draft.job.rules.ship_type(draft.reading.ship_type or "", {})


def _types_read(section: Section) -> tuple[list[int], set[str | None], dict[int, Heading]]:
    """The rows that a section's lines may be about, their types, and the lines that count.

    Where each row names its type, only a line among or under the rows counts, and no title.
    """
    draft = section.draft
    if rows := _lacking(draft, "ship_type", section.rows or draft.rows):
        filled, default = draft.filled.get("ship_type", {}), _default_type(draft)
        return rows, {filled.get(row, default) for row in rows} - {None}, section.lines
    lines = {line: said for line, said in section.lines.items() if line > draft.header_rows[-1]}
    rows = draft.unset("ship_type", section.rows or draft.rows) if lines else []
    cells = set(draft.column("ship_type")) if rows else set()
    written = {as_type(draft.job, cell) for cell in cells if isinstance(cell, str)}
    return rows, written - {None}, lines


def _types_named(job: Job, said: Heading) -> list[str]:
    return [said.values["ship_type"]] if "ship_type" in said.values else types_in(job, said.text)


def _doubt_types(section: Section) -> Iterator[Finding]:
    """A line mentions a type, and the rows that it may be about are read as another."""
    draft = section.draft
    if not section.lines or (draft.given.get("ship_type") and not section.rows):
        return
    rows, read, lines = _types_read(section)
    nearest = section.line_of("ship_type") or SHEET_NAME
    for line, said in lines.items() if read else ():
        other = next((name for name in _types_named(draft.job, said) if name not in read), None)
        if other and line >= nearest and line not in draft.decided:
            spec = draft.spec(rows) if section.rows else "ROWS"
            message = say(
                "{text!r} names the ship type {other}, but the rows are read as {read}. Give "
                "{option} for the rows that it means, or --accept headings if it means none.",
                text=said.text,
                other=other,
                read=listed(sorted(map(str, read))),
                option=option("--set", f"{spec}:ship_type={other}"),
            )
            yield draft.doubt("headings", message, list(filter(None, [line])))


def _names_ships(draft: Draft, text: str) -> bool:
    return draft.words.pattern("names_ships").search(text) is not None


def _doubt_unknown_type(section: Section) -> Iterator[Finding]:
    """A heading such as "Reefers" ends the type that the rows above it have."""
    draft = section.draft
    line, text = section.unclear()
    has_type = draft.reading.ship_type or draft.filled.get("ship_type")
    rows = _lacking(draft, "ship_type", section.rows) if _names_ships(draft, text) else []
    if rows and has_type and line not in draft.decided and not types_in(draft.job, text):
        message = say(
            "The heading {text!r} was not understood, so the ship type above it was kept for "
            "{rows}. If it names another, give {option}. Otherwise give --accept headings.",
            text=text,
            rows=shown_rows(rows),
            option=draft.set_option(rows, "ship_type", "TYPE"),
        )
        yield draft.doubt("headings", message, [line] if line else [])


def _doubt_type_cells(draft: Draft) -> Iterator[Finding]:
    """Kept text that is a ship type, in rows that are read as another."""
    default, filled = _default_type(draft), draft.filled.get("ship_type", {})
    if default is None or draft.indexes(["ship_type"]):
        return

    def type_in(cell: Cell) -> str | None:
        return None if has_digit(cell) else as_type(draft.job, str(cell))

    for index in draft.text_columns:
        named = draft.rows_where(index, type_in)
        compared = draft.unset("ship_type", named[:_MOST_COMPARED])
        types = {row: str(type_in(draft.row(row)[index])) for row in compared}
        if not (others := [row for row in compared if types[row] != filled.get(row, default)]):
            continue
        other = types[others[0]]
        rows = [row for row in others if types[row] == other]
        whole_column = option("--column", f"ship_type={column_letter(index)}")
        message = say(
            "The text in {rows} is the ship type {other}, but was not read as such. If that is "
            "the ship's type, give {option}. Otherwise give --accept remarks.",
            rows=shown_rows(rows),
            other=other,
            option=whole_column
            if named == draft.rows
            else draft.set_option(rows, "ship_type", other),
        )
        yield draft.doubt("remarks", message, rows, [index])


def _part_the_rows(sections: list[Section]) -> bool:
    """Whether differing headings stand over the rows from the first one on."""
    first, draft = sections[0], sections[0].draft
    texts = [section.stated("berth") or section.unclear()[1] for section in sections]
    if not texts[0] or len(set(texts) - {""}) < 2:  # a page's title comes again and again
        return False
    # A title over the only header is no heading like those under it, if it is worded as a title.
    top = max(first.lines)
    is_worded = draft.words.pattern("generic").search(plain_line(first.lines[top].text))
    is_title = is_worded and SHEET_NAME < top < draft.header_rows[0]
    has_one_header = sections[-1].draft is draft and HEADER not in draft.set_aside
    return bool(first.stated("berth")) or not (is_title and has_one_header)


def _may_name_a_berth(section: Section) -> bool:
    draft = section.draft
    line, text = section.unclear()
    is_open = bool(text) and line not in draft.decided and not _names_ships(draft, text)
    return is_open and _lacking(draft, "berth", section.rows) == section.rows


def _doubt_unclear(sections: list[Section]) -> Iterator[Finding]:
    by_sheet = {one.draft for one in sections if one.line_of("berth") == SHEET_NAME}
    found = [one for one in sections if one.draft not in by_sheet and _may_name_a_berth(one)]
    if not (found and _part_the_rows(sections)):
        return
    named = {one: one.unclear()[1] for one in found[:_MOST_NAMED]}
    message = say(
        "{names} may name berths, but were not read as such. If they do, give {options}. "
        "Otherwise give --accept headings.",
        names=listed(map(repr, named.values())),
        options=" ".join(one.draft.set_option(one.rows, "berth", named[one]) for one in named),
    )
    lines = (one.unclear()[0] for one in found if one.draft is found[0].draft)
    yield found[0].draft.doubt("headings", message, list(filter(None, lines)))


def _doubts(job: Job, every: list[Section], drafts: list[Draft]) -> Iterator[Finding]:
    sections = [section for section in every if section.rows]
    for section in every:
        yield from _doubt_types(section)
    for section in sections if len(sections) > 1 else ():  # a lone one is a title
        yield from _doubt_unknown_type(section)
    for draft in drafts:
        yield from _doubt_type_cells(draft)
    if job.shape.allows("berth"):
        yield from _doubt_unclear(sections)


def _port_of_the_file(job: Job, sections: list[Section]) -> str | None:
    """A port over the first table holds for the others, unless any of them names another."""
    ports = [section.stated("port") for section in sections]
    return ports[0] if len(set(ports) - {None}) == 1 and job.rules.format > 2 else None


def apply_headings(job: Job, drafts: list[Draft]) -> tuple[list[Draft], list[Finding]]:
    sections = [list(sections_of(draft)) for draft in drafts]
    with_rows = [section for own in sections for section in own if section.rows]
    wanted = _wanted(job, with_rows)
    of_file = {"port": _port_of_the_file(job, with_rows)}
    filled: list[Draft] = []
    every: list[Section] = []
    for draft, own in zip(drafts, sections, strict=True):
        is_dated = draft.indexes(("date", "day"))
        for name in [name for name in wanted if not (name == "year" and is_dated)]:
            draft = _filled(draft, own, name, of_file.get(name))
        filled.append(draft)
        every += [replace(section, draft=draft) for section in own]
    return filled, list(_doubts(job, every, filled))


def doubt_written_once(draft: Draft) -> Iterator[Finding]:
    """A name that is never repeated in the next row, with empty cells under it."""
    ships = sorted(draft.rows + draft.unread_ships())
    for index in draft.indexes(("berth", "port", "ship_type")):
        name, cells = str(draft.field_at(index)), draft.cells(index, ships)
        # An empty type is an error already, or rightly filled.
        given = draft.reading.ship_type
        if cells[0] == "" or (name == "ship_type" and (not given or set(cells) <= {"", given})):
            continue
        filled = draft.filled.get(name, {})
        empty = [row for row in _lacking(draft, name, draft.rows) if row not in filled]
        if empty and 4 * sum(one == below != "" for one, below in pairwise(cells)) < cells.count(
            ""
        ):
            message = say(
                "The cells in {rows} are empty, as if the name were written once for the rows "
                "under it. If so, give {option}. If they are meant to be empty, give --accept "
                "written-once.",
                rows=shown_rows(empty),
                option=option("--fill-down", name),
            )
            yield draft.doubt("written-once", message, empty, [index])
