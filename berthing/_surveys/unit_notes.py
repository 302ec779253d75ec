"""Units that stand elsewhere than in the header: in a title, a note, a remark or a format."""

import re
import statistics
from collections.abc import Callable
from dataclasses import dataclass

from berthing._language.text import listed, say
from berthing._surveys import likeness
from berthing._surveys.choices import option
from berthing._surveys.formats import shown_by
from berthing._surveys.grid import Cell
from berthing._surveys.part import Part
from berthing._surveys.reasons import shown_rows
from berthing._surveys.statements import tonnages_in, velocity_units_in
from berthing._surveys.unfound import no_tonnage
from berthing._surveys.vocabulary import FIELDS, find_size_field, find_velocity_unit

_SCALED_BELOW = 1000
_RESCALES = re.compile(
    r"\bunits?\b(?! (no|\d))|単位|\bx ?10+\b|10+倍|\b1/10+\b(?!/)|thousands?|tenths"
    r"|(?<!\d)[千万]トン"
)


@dataclass(frozen=True)
class _Quantity:
    """`own` is what the header or an option says. `setting` is the field that overrules it."""

    setting: str
    columns: list[int]
    own: set[str]
    named_in: Callable[[str], tuple[str, ...]]
    spelt_by: Callable[[str], str | None]


def _quantities(part: Part) -> list[_Quantity]:
    columns, sizes, speeds = part.layout.columns, part.needed(0), part.needed(-1)
    kinds = {str(columns[i].field).rpartition("_")[2] for i in sizes} - {"tonnage"}
    found = [_Quantity("tonnage_unit", sizes, kinds, tonnages_in, find_size_field)]
    if part.reads_velocities:
        units = {unit for i in speeds if (unit := part.reading.velocity_unit or columns[i].unit)}
        found.append(
            _Quantity("velocity_unit", speeds, units, velocity_units_in, find_velocity_unit)
        )
    return [one for one in found if part.layout.index_of(one.setting) is None]


def _others(part: Part, quantity: _Quantity, text: str) -> list[str]:
    """The units of a text that are not the table's own, nor those of another of its columns."""
    named = [unit for unit in quantity.named_in(text) if unit not in quantity.own and unit != "teu"]
    elsewhere = (
        {unit for i in part.text_columns() for unit in quantity.named_in(part.header(i))}
        if named
        else set()
    )
    return [unit for unit in named if unit not in elsewhere]


def _adopt(part: Part, quantity: _Quantity, notes: dict[int, str], titles: dict[int, str]) -> None:
    """The header has no unit. One that all notes agree on holds for the table."""
    said = {line: units for line, text in notes.items() if (units := _others(part, quantity, text))}
    if not said:
        said = {
            -line: units
            for line, text in titles.items()
            if (units := _others(part, quantity, text))
        }
    distinct = {unit for units in said.values() for unit in units}
    first = part.row_numbers[0]
    if len(distinct) == 1 and not first < min(said) < part.row_numbers[-1]:
        unit = distinct.pop()
        update = {"unit": unit} if quantity.setting == "velocity_unit" else {"field": unit}
        for index in quantity.columns[: None if "unit" in update else 1]:
            part.layout.columns[index] = part.layout.columns[index].model_copy(update=update)
        part.heading_rows.update(said)
        return
    for line, units in said.items():
        if len(units) == 1:
            part.filled[quantity.setting] |= dict.fromkeys(
                (row for row in part.row_numbers if row > line), units[0]
            )
            part.heading_rows.add(line)


def _doubt_notes(part: Part, quantity: _Quantity, notes: dict[int, str]) -> None:
    setting, own, read = quantity.setting, min(quantity.own), part.row_numbers
    lines = [line for line, text in notes.items() if quantity.named_in(text)]
    for line, end in zip(lines, [*lines[1:], part.last_row + 1], strict=False):
        others = _others(part, quantity, notes[line])
        below = [row for row in read if line < row < end] if others else []
        if not others or (
            below and line > part.layout.header_rows[-1] and not part.unset(setting, below)
        ):
            continue
        if below and line > part.layout.header_rows[-1]:
            part.filled[setting] |= dict.fromkeys(below, others[0])
            part.heading_rows.add(line)
            if not any(part.given[setting].get(row) == others[0] for row in read):
                message = say(
                    "The note in row {line} names {other}, but the table is in {own}. The note's "
                    "unit was used for {rows}. To confirm that, give {theirs}. Otherwise give "
                    "{ours}.",
                    line=line,
                    other=others[0],
                    own=own,
                    rows=shown_rows(below),
                    theirs=part.set_option(below, setting, others[0]),
                    ours=part.set_option(below, setting, own),
                )
                part.doubt("units", message, [line])
            else:  # the user has said which rows it means
                for row in below:
                    del part.filled[setting][row]
        elif not part.given[setting]:
            spec = part.spec(read) if below else "ROWS"
            message = say(
                "The note in row {line} names {other}, but the table was read in {own}. Give "
                "{option} for the rows that it means, or --accept units if it means none.",
                line=line,
                other=others[0],
                own=own,
                option=option("--set", f"{spec}:{setting}={others[0]}"),
            )
            part.doubt("units", message, [line])


def _doubt_cells(part: Part, quantity: _Quantity) -> None:
    """Remarks, and number formats that contradict the header."""
    setting, own, columns = quantity.setting, min(quantity.own), part.layout.columns
    for index in part.text_columns():
        before = columns[index - 1].field if 0 < index <= len(columns) else None
        is_theirs = (
            before in FIELDS
            and FIELDS[before].condition
            and not likeness.REMARKS.search(likeness.words(part.header(index)))
        )
        if is_theirs or likeness.is_other_subject(part.header(index)):
            continue

        def units(cell: Cell) -> list[str]:
            return _others(part, quantity, part.explained(cell)) if isinstance(cell, str) else []

        if rows := part.unset(setting, part.rows_where(index, lambda cell: bool(units(cell)))):
            other = units(part.row(rows[0])[index])[0]
            rows = [row for row in rows if units(part.row(row)[index])[0] == other]
            message = say(
                "The remarks in {rows} name {other}, but the table was read in {own}. If these "
                "rows are in {other}, give {option}. Otherwise give --accept remarks.",
                rows=shown_rows(rows),
                other=other,
                own=own,
                option=part.set_option(rows, setting, other),
            )
            part.doubt("remarks", message, rows, [index])
    for index in quantity.columns:
        stated = quantity.named_in(part.header(index))
        formats = part.grid.marks.formats.get(index, {})
        shown = {code: quantity.spelt_by(shown_by(code).text) for code in set(formats.values())}
        given = part.reading.velocity_unit if setting == "velocity_unit" and not stated else None
        if given and set(shown.values()) - {given, None}:
            message = say(
                "Cells whose number format shows a unit keep it. Only the others are read as "
                "{given}.",
                given=given,
            )
            part.report(None, str(columns[index].field), message, "warning")
        others = {
            code: unit
            for code, unit in shown.items()
            if unit and stated and unit.rpartition("_")[2] not in stated
        }
        if others and (
            rows := part.unset(
                setting, (row for row in part.row_numbers if formats.get(row) in others)
            )
        ):
            message = say(
                "The number format of {rows} shows {other}, but the header says {own}. They were "
                "read as the format shows them. To confirm that, give --accept units. Otherwise "
                "give {ours}.",
                rows=shown_rows(rows),
                other=listed(sorted(set(others.values()))),
                own=stated[0],
                ours=part.set_option(rows, setting, stated[0]),
            )
            part.doubt("units", message, rows, [index])


def _adopt_scale(part: Part, notes: dict[int, str]) -> None:
    """Sizes that are too small for ships, under a title such as 単位:千トン."""
    about_sizes = [
        text
        for text in notes.values()
        if likeness.is_size((text,))
        or any(word in text for word in ("トン", "単位", "tonnes", "tons"))
    ]
    scales = set(filter(None, map(likeness.scale_in, about_sizes)))
    for index in part.needed(0) if len(scales) == 1 else ():
        column = part.layout.columns[index]
        sizes = [n for row in part.row_numbers[:500] if (n := part.number(row, [index]))]
        is_stated = any(
            word in likeness.words(text)
            for text in about_sizes
            for word in ("単位", " in ", "unit", "(", "x")
        )
        if (
            column.unit is None
            and is_stated
            and sizes
            and max(sizes) < _SCALED_BELOW
            and statistics.median(sizes) < 200
        ):
            part.layout.columns[index] = column.model_copy(update={"unit": min(scales)})


def _refuse_other_units(part: Part, notes: dict[int, str]) -> None:
    """TEU for a size, and a format's unit of velocity that is not known."""
    for index in part.needed(0) + part.needed(-1):
        formats = part.grid.marks.formats.get(index, {})
        rows = part.unset("velocity_unit", part.row_numbers) if formats else []
        texts = {shown_by(formats[row]).text for row in rows if row in formats}
        if index in part.needed(0):
            is_named = likeness.size_mentioned(part.header(index)) not in (None, "tonnage")
            noted = {unit for text in notes.values() for unit in tonnages_in(text)}
            if ("teu",) in map(tonnages_in, texts) or (noted == {"teu"} and not is_named):
                raise part.refusal(no_tonnage("TEU"), index)
        elif unknown := [
            text
            for text in texts
            if re.search(r"\w/\w", text) and not find_velocity_unit(text) and part.reads_velocities
        ]:
            raise part.refusal(
                say(
                    "The number format shows {unit!r}, which is not a known unit. Convert the "
                    "column, and remove the format.",
                    unit=min(unknown),
                ),
                index,
            )


def _doubt_scales(part: Part, notes: dict[int, str]) -> None:
    """A note among the rows that speaks of a unit or a factor, and names none that is known."""
    for line, text in notes.items():
        is_known = velocity_units_in(text) or tonnages_in(text) or likeness.is_other_subject(text)
        if (
            part.row_numbers[0] < line < part.row_numbers[-1]
            and not is_known
            and _RESCALES.search(likeness.words(text))
            and text not in [one for at, one in notes.items() if at < part.row_numbers[0]]
        ):
            message = say(
                "The note in row {line} may change a unit or a scale, and was not understood. If "
                "it does, repeat the header under it, with the new unit. Otherwise give --accept "
                "units.",
                line=line,
            )
            part.doubt("units", message, [line])


def apply_unit_notes(part: Part, first: Part) -> None:
    """`first` is the sheet's first table, whose titles may hold for the others."""
    # A footnote whose mark stands in some rows is about those alone.
    marks = (
        {
            cell
            for index in part.text_columns()
            for cell in set(part.cells(index))
            if isinstance(cell, str) and cell and part.explained(cell) != cell
        }
        if part.notes
        else set()
    )
    notes = {
        line: text
        for line, text in part.notes.items()
        if line not in part.decided and not text.startswith(tuple(marks))
    }
    titles = {
        line: text for line, text in first.notes.items() if line < first.layout.header_rows[0]
    }
    _refuse_other_units(part, notes)
    _doubt_scales(part, notes)
    _adopt_scale(part, titles | notes)
    for quantity in _quantities(part):
        if quantity.own:
            _doubt_notes(part, quantity, notes)
        else:
            _adopt(part, quantity, notes, titles)
    for quantity in _quantities(part):
        if quantity.own:
            _doubt_cells(part, quantity)
