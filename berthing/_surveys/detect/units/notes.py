"""Units that stand elsewhere than in the header: in a title, a note, a remark or a format."""

import re
import statistics
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import partial

from berthing._language.text import listed, say
from berthing._surveys.detect.draft import Draft
from berthing._surveys.detect.layout import likeness
from berthing._surveys.detect.layout.unfound import no_tonnage
from berthing._surveys.detect.units.mentions import tonnages_in, velocity_units_in
from berthing._surveys.findings import Finding
from berthing._surveys.open.grid import Cell
from berthing._surveys.open.number_formats import shown_by
from berthing._surveys.options import option
from berthing._surveys.recipe.row_lists import shown_rows

Notes = Mapping[int, str]
_SCALED_BELOW = 1000


@dataclass(frozen=True)
class _Quantity:
    """`own` is what the header or an option says. `setting` is the field that overrules it."""

    setting: str
    columns: list[int]
    own: set[str]
    named_in: Callable[[str], tuple[str, ...]]
    spelt_by: Callable[[str], str | None]

    def others(self, draft: Draft, text: str) -> list[str]:
        """The units of a text that are not the table's own, nor those of another of its columns."""
        named = [unit for unit in self.named_in(text) if unit not in (*self.own, "teu")]
        headers = map(draft.header, draft.text_columns if named else ())
        elsewhere = {unit for header in headers for unit in self.named_in(header)}
        return [unit for unit in named if unit not in elsewhere]


def _quantities(draft: Draft) -> Iterator[_Quantity]:
    """Those that have no column of units."""
    words = draft.words
    if not draft.indexes(["tonnage_unit"]):
        kinds = {str(draft.field_at(i)).rpartition("_")[2] for i in draft.sizes} - {"tonnage"}
        named_in = partial(tonnages_in, words)
        yield _Quantity("tonnage_unit", draft.sizes, kinds, named_in, words.tonnage)
    if draft.reads_velocities and not draft.indexes(["velocity_unit"]):
        units = (draft.reading.velocity_unit or draft.columns[i].unit for i in draft.measured)
        readers = (partial(velocity_units_in, words), partial(words.unit, "velocity"))
        yield _Quantity("velocity_unit", draft.measured, set(filter(None, units)), *readers)


def _with_unit(draft: Draft, quantity: _Quantity, unit: str) -> Draft:
    if quantity.setting == "tonnage_unit":
        return draft.with_column(draft.sizes[0], unit, draft.columns[draft.sizes[0]].unit)
    for index in quantity.columns:
        draft = draft.with_column(index, draft.field_at(index), unit)
    return draft


def _adopt(draft: Draft, quantity: _Quantity, notes: Notes, titles: Notes) -> Draft:
    """The header has no unit. One that all notes agree on holds for the table."""

    def said_in(lines: Notes) -> dict[int, list[str]]:
        return {at: units for at, text in lines.items() if (units := quantity.others(draft, text))}

    # The titles of the sheet's first table count as lines above all rows.
    said = said_in(notes) or {-line: units for line, units in said_in(titles).items()}
    distinct = {unit for units in said.values() for unit in units}
    if len(distinct) == 1 and not draft.rows[0] < min(said) < draft.rows[-1]:
        draft = replace(draft, heading_rows=draft.heading_rows.union(said))
        return _with_unit(draft, quantity, distinct.pop())
    for line, (unit, *more) in said.items():
        if not more:
            below = dict.fromkeys(filter(line.__lt__, draft.rows), unit)
            draft = draft.filling(quantity.setting, below, line)
    return draft


def _doubt_heading(
    draft: Draft, quantity: _Quantity, line: int, rows: list[int], unit: str
) -> Draft:
    """A note among the rows wins, until the user has said which rows it means."""
    setting, own = quantity.setting, min(quantity.own)
    if not draft.unset(setting, rows):
        return draft
    if unit in map(draft.given.get(setting, {}).get, draft.rows):
        return draft.filling(setting, {}, line)
    message = say(
        "The note in row {line} names {other}, but the table is in {own}. The note's unit was "
        "used for {rows}. To confirm that, give {theirs}. Otherwise give {ours}.",
        line=line,
        other=unit,
        own=own,
        rows=shown_rows(rows),
        theirs=draft.set_option(rows, setting, unit),
        ours=draft.set_option(rows, setting, own),
    )
    return draft.filling(setting, dict.fromkeys(rows, unit), line).doubting(
        "units", message, [line]
    )


def _doubt_notes(draft: Draft, quantity: _Quantity, notes: Notes) -> Draft:
    lines = [line for line, text in notes.items() if quantity.named_in(text)]
    for line, end in zip(lines, [*lines[1:], draft.last_row + 1], strict=False):
        if not (others := quantity.others(draft, notes[line])):
            continue
        below = [row for row in draft.rows if line < row < end]
        if below and line > draft.header_rows[-1]:
            draft = _doubt_heading(draft, quantity, line, below, others[0])
        elif not draft.given.get(quantity.setting):
            spec = draft.spec(draft.rows) if below else "ROWS"
            message = say(
                "The note in row {line} names {other}, but the table was read in {own}. Give "
                "{option} for the rows that it means, or --accept units if it means none.",
                line=line,
                other=others[0],
                own=min(quantity.own),
                option=option("--set", f"{spec}:{quantity.setting}={others[0]}"),
            )
            draft = draft.doubting("units", message, [line])
    return draft


def _is_about_a_condition(draft: Draft, index: int) -> bool:
    header = draft.header(index)
    follows_one = draft.shape.field(draft.field_at(index - 1)).condition
    is_its_own = follows_one and not draft.words.within("remarks", header)
    return is_its_own or likeness.is_other_subject(draft.words, header)


def _doubt_remarks(draft: Draft, quantity: _Quantity) -> Iterator[Finding]:
    def units(cell: Cell) -> list[str]:
        return quantity.others(draft, draft.explained(cell))[:1] if isinstance(cell, str) else []

    for index in draft.text_columns:
        found = [] if _is_about_a_condition(draft, index) else draft.rows_where(index, units)
        if rows := draft.unset(quantity.setting, found):
            (other,) = units(draft.row(rows[0])[index])
            rows = [row for row in rows if units(draft.row(row)[index]) == [other]]
            message = say(
                "The remarks in {rows} name {other}, but the table was read in {own}. If these "
                "rows are in {other}, give {option}. Otherwise give --accept remarks.",
                rows=shown_rows(rows),
                other=other,
                own=min(quantity.own),
                option=draft.set_option(rows, quantity.setting, other),
            )
            yield draft.doubt("remarks", message, rows, [index])


def _shown_units(draft: Draft, quantity: _Quantity, index: int) -> dict[str, str]:
    codes = set(draft.grid.marks.formats.get(index, {}).values())
    return {code: unit for code in codes if (unit := quantity.spelt_by(shown_by(code).text))}


def _doubt_formats(draft: Draft, quantity: _Quantity, index: int) -> Iterator[Finding]:
    """Number formats that contradict the header, or the option."""
    formats = draft.grid.marks.formats.get(index, {})
    shown = _shown_units(draft, quantity, index)
    if not (stated := quantity.named_in(draft.header(index))):
        given = draft.reading.velocity_unit if quantity.setting == "velocity_unit" else None
        if given and set(shown.values()) - {given}:
            message = say(
                "Cells whose number format shows a unit keep it. Only the others are read as "
                "{given}."
            )
            yield draft.warning(say(message, given=given), index)
        return
    others = {code: unit for code, unit in shown.items() if unit.rpartition("_")[2] not in stated}
    found = [row for row in draft.rows if formats.get(row) in others] if others else []
    if rows := draft.unset(quantity.setting, found):
        message = say(
            "The number format of {rows} shows {other}, but the header says {own}. They were read "
            "as the format shows them. To confirm that, give --accept units. Otherwise give "
            "{ours}.",
            rows=shown_rows(rows),
            other=listed(sorted(set(others.values()))),
            own=stated[0],
            ours=draft.set_option(rows, quantity.setting, stated[0]),
        )
        yield draft.doubt("units", message, rows, [index])


def _adopt_scale(draft: Draft, notes: Notes) -> Draft:
    """Sizes that are too small for ships, under a title such as 単位:千トン."""
    words, about_sizes = draft.words, draft.words.pattern("about_sizes")
    texts = [
        one for one in notes.values() if likeness.is_size(words, one) or about_sizes.search(one)
    ]
    scales = {likeness.scale_in(words, text) for text in texts} - {None}
    if len(scales) != 1 or not any(words.within("states_a_scale", text) for text in texts):
        return draft
    for index in draft.sizes:
        sizes = draft.numbers(draft.rows[:500], [index]) or [_SCALED_BELOW]
        are_small = max(sizes) < _SCALED_BELOW and statistics.median(sizes) < 200
        if are_small and draft.columns[index].unit is None:
            draft = draft.with_column(index, draft.field_at(index), *scales)
    return draft


def _shown_texts(draft: Draft, index: int) -> set[str]:
    formats = draft.grid.marks.formats.get(index, {})
    rows = draft.unset("velocity_unit", draft.rows) if formats else []
    return {shown_by(formats[row]).text for row in rows if row in formats}


def _refuse_teu(draft: Draft, notes: Notes) -> None:
    words = draft.words
    noted = {unit for text in notes.values() for unit in tonnages_in(words, text)}
    for index in draft.sizes:
        is_named = likeness.size_mentioned(words, draft.header(index)) not in (None, "tonnage")
        shown = [tonnages_in(words, text) for text in _shown_texts(draft, index)]
        if ("teu",) in shown or (noted == {"teu"} and not is_named):
            raise draft.refusal(no_tonnage("TEU"), index)


def _refuse_unknown_formats(draft: Draft) -> None:
    for index in draft.measured if draft.reads_velocities else ():
        for text in sorted(_shown_texts(draft, index)):
            if re.search(r"\w/\w", text) and not draft.words.unit("velocity", text):
                message = say(
                    "The number format shows {unit!r}, which is not a known unit. Convert the "
                    "column, and remove the format."
                )
                raise draft.refusal(say(message, unit=text), index)


def _doubt_scales(draft: Draft, notes: Notes) -> Iterator[Finding]:
    """A note among the rows that speaks of a unit or a factor, and names none that is known."""
    words = draft.words
    titles = {text for line, text in notes.items() if line < draft.rows[0]}
    for line, text in notes.items():
        if text in titles or line > draft.rows[-1] or not words.within("rescales", text):
            continue
        is_known = velocity_units_in(words, text) or tonnages_in(words, text)
        if not (is_known or likeness.is_other_subject(words, text)):
            message = say(
                "The note in row {line} may change a unit or a scale, and was not understood. If "
                "it does, repeat the header under it, with the new unit. Otherwise give --accept "
                "units.",
                line=line,
            )
            yield draft.doubt("units", message, [line])


def _general_notes(draft: Draft) -> Notes:
    """A footnote whose mark stands in some rows is about those alone."""
    columns = draft.text_columns if draft.notes else ()
    cells = {cell for index in columns for cell in draft.cells(index, draft.rows)} - {""}
    marks = tuple(one for one in cells if isinstance(one, str) and draft.explained(one) != one)
    notes = draft.notes.items()
    return {
        at: text for at, text in notes if at not in draft.decided and not text.startswith(marks)
    }


def apply_unit_notes(draft: Draft, first: Draft) -> Draft:
    """`first` is the sheet's first table, whose titles may hold for the others."""
    notes = _general_notes(draft)
    titles = {line: text for line, text in first.notes.items() if line < first.header_rows[0]}
    _refuse_teu(draft, notes)
    _refuse_unknown_formats(draft)
    draft = _adopt_scale(draft.noting(*_doubt_scales(draft, notes)), {**titles, **notes})
    for one in list(_quantities(draft)):
        draft = _doubt_notes(draft, one, notes) if one.own else _adopt(draft, one, notes, titles)
    for one in [quantity for quantity in _quantities(draft) if quantity.own]:
        draft = draft.noting(*_doubt_remarks(draft, one))
        for index in one.columns:
            draft = draft.noting(*_doubt_formats(draft, one, index))
    return draft


def settle_sign(draft: Draft) -> Draft:
    """Some loggers count toward the quay as negative."""
    numbers = {one for index in draft.measured for one in draft.numbers(draft.rows[:2000], [index])}
    if len(numbers) < 2 or max(numbers) >= 0 or draft.reading.negative_velocities:
        return draft
    message = say(
        "All velocities are negative, and were read without their sign. If negative means toward "
        "the quay, give --negative-velocities."
    )
    draft = replace(draft, job=draft.job.settled(negative_velocities=True))
    return draft.doubting("negative", message, draft.rows, draft.measured)
