"""Doubts about columns: a hidden one, a rival to the one that is read, or another measure."""

import math
import re
import statistics

from berthing._language.text import joined, listed, say
from berthing._surveys import likeness
from berthing._surveys.choices import option
from berthing._surveys.grid import column_letter
from berthing._surveys.header_rows import is_value
from berthing._surveys.headers import unit_in
from berthing._surveys.layout import is_unseen
from berthing._surveys.leftovers import second_table
from berthing._surveys.numbers import is_empty
from berthing._surveys.part import Part
from berthing._surveys.reading import ColumnReading
from berthing._surveys.unfound import no_tonnage
from berthing._surveys.vocabulary import UNITS

_SAMPLE = 500
_FASTEST_M_S = 0.8


def _is_unseen(part: Part, index: int) -> bool:
    return is_unseen(part.grid, part.layout.header_rows, index)


def _name(part: Part, index: int) -> str:
    """A letter would name a column of every table."""
    headers = [column.header for column in part.layout.columns]
    is_unique = headers[index] and headers.count(headers[index]) == 1
    return headers[index] if part.request.has_several_tables and is_unique else column_letter(index)


def _described(part: Part, index: int) -> str:
    text = f"{column_letter(index)} ({part.header(index)})"
    return (
        say("{column}, which is hidden or struck through", column=text)
        if _is_unseen(part, index)
        else text
    )


def _unread(part: Part) -> list[int]:
    """Columns with a header and numbers that no field has, and no option names."""
    rows, named = part.body[:_SAMPLE], part.layout.named.values()
    uncomputed = {index for _, index in part.grid.marks.uncomputed}
    return [
        index
        for index, column in enumerate(part.layout.columns)
        if column.header
        and not column.field
        and index not in named
        and (index in uncomputed or any(map(is_value, part.cells(index, rows))))
    ]


def _repeats(part: Part, rivals: list[int], read: list[int]) -> bool:
    """Whether the largest of the rivals is what is read, in this unit or in another."""
    ratios = []
    for row in part.body[:_SAMPLE]:
        theirs, ours = (
            [abs(n) for i in some if (n := part.number(row, [i]))] for some in (rivals, read)
        )
        if theirs and not ours:
            return False
        if theirs:
            ratios.append(max(theirs) / max(ours))
    units = [unit_in((part.header(some[0]),), "velocity") for some in (rivals, read)]
    if not ratios:
        return False
    theirs_m_s, ours_m_s = (UNITS["velocity"].get(unit or "", (1, ""))[0] for unit in units)
    middle = statistics.median(ratios)
    if all(units) and units[0] != units[1]:  # a converted copy is rounded
        factor = ours_m_s / theirs_m_s
        return abs(middle / factor - 1) <= 0.025 and all(
            abs(one / factor - 1) <= 0.1 for one in ratios
        )
    factor = 1 if all(units) else 10 ** round(math.log10(middle))
    return all(math.isclose(one, factor) for one in ratios)


def _is_alike(part: Part, index: int) -> bool:
    """A column that names no subject, with numbers that could be berthing velocities."""
    if not likeness.may_be_speed(part.header(index)):
        return False
    columns = [index], part.needed(-1)
    theirs, ours = (
        statistics.median(
            [abs(n) for row in part.body[:_SAMPLE] if (n := part.number(row, one))] or [0]
        )
        for one in columns
    )
    unit = UNITS["velocity"].get(unit_in((part.header(index),), "velocity") or "")
    return theirs * unit[0] < _FASTEST_M_S if unit else ours / 3 < theirs < 3 * ours


def _merit(part: Part, index: int) -> tuple[bool, ...]:
    header = part.header(index)
    is_full = not any(
        map(
            is_empty,
            part.cells(
                index, [row for row in part.body[:_SAMPLE] if part.number(row, part.needed(-1))]
            ),
        )
    )
    return (
        is_full,
        not _is_unseen(part, index),
        likeness.is_corrected(header),
        likeness.is_at_contact(header),
    )


def _doubt_speeds(part: Part, rivals: list[int]) -> None:
    columns, read = part.layout.columns, part.needed(-1)
    is_single = [columns[index].field for index in read] == ["velocity"]
    fit = [index for index in rivals if likeness.is_berthing_velocity((part.header(index),))]
    if is_single and (best := max(read + fit, key=lambda index: _merit(part, index))) != read[0]:
        unit = unit_in((part.header(best),), "velocity")
        columns[best] = ColumnReading(header=columns[best].header, field="velocity", unit=unit)
        columns[read[0]] = ColumnReading(header=columns[read[0]].header)
        read, rivals = [best], sorted({*rivals, *read} - {best})

    def as_text(indexes: list[int]) -> list[str]:
        return [option("--keep-as-text", _name(part, index)) for index in indexes]

    def as_velocity(index: int) -> list[str]:
        units = [unit_in((part.header(one),), "velocity") for one in (index, *read, *rivals)]
        unit = None if units[0] or part.reading.velocity_unit else next(filter(None, units), None)
        # A corrected copy of a column has that column's unit.
        is_copy = unit and likeness.may_be_speed(part.header(index))
        given = [option("--velocity-unit", str(unit))] if is_copy else []
        return [option("--column", f"velocity={_name(part, index)}"), *given]

    keep = (
        as_velocity(read[0])
        if is_single and not part.request.has_several_tables
        else as_text(rivals)
    )
    others = [
        " ".join(as_velocity(index) + ([] if is_single else as_text(read))) for index in rivals
    ]
    message = say(
        "The velocity was read from column {read}, but another column holds speeds too: {rivals}. "
        "To confirm that, give {keep}. To read the other, give {other}.",
        read=listed(_described(part, i) for i in read),
        rivals=listed(_described(part, i) for i in rivals),
        keep=" ".join(keep),
        other=joined(others, say(" or ")),
    )
    part.doubt("rival-columns", message, part.layout.header_rows[-1:], [*read, *rivals])


def _doubt_size(part: Part, rival: int) -> None:
    field, columns = likeness.size_mentioned(part.header(rival)), part.layout.columns
    read = part.layout.index_of(field or "")
    if read is None or field in part.reading.map_columns or _repeats(part, [rival], [read]):
        return
    if likeness.size_field((part.header(rival),)) and _merit(part, rival) > _merit(part, read):
        columns[rival] = ColumnReading(
            header=columns[rival].header, field=field, unit=likeness.scale_in(part.header(rival))
        )
        columns[read] = ColumnReading(header=columns[read].header)
        read, rival = rival, read
    message = say(
        "The size was read from column {read}, but another column holds it too: {rival}. To "
        "confirm that, give {keep}. To read the other, give {other}.",
        read=_described(part, read),
        rival=_described(part, rival),
        keep=option("--keep-as-text", _name(part, rival)),
        other=option("--column", f"{field}={_name(part, rival)}"),
    )
    part.doubt("rival-columns", message, part.layout.header_rows[-1:], [read, rival])


def doubt_rivals(part: Part) -> None:
    """Before the rows are sorted, since the better of two rivals is read meanwhile."""
    unread, read = _unread(part), part.needed(-1)
    sizes = [index for index in unread if likeness.is_size((part.header(index),))]
    speeds = [
        index
        for index in unread
        if part.reads_velocities
        and (likeness.is_speed((part.header(index),)) or _is_alike(part, index))
        and not likeness.is_along_the_quay(part.header(index))
    ]
    ends = [index for index in speeds if likeness.ship_end((part.header(index),))]
    explained = ends if ends and _repeats(part, ends, read) else []
    speeds = [
        index for index in speeds if index not in explained and not _repeats(part, [index], read)
    ]
    beyond = max(read + part.needed(0))
    if (
        speeds
        and sizes
        and min(speeds + sizes) > beyond
        and not _repeats(part, sizes[:1], part.needed(0))
        and not any(likeness.is_corrected(part.header(index)) for index in speeds)
    ):
        last = max(speeds + sizes)
        part.doubt(
            "other-tables",
            second_table(beyond + 1, last),
            part.layout.header_rows[-1:],
            range(beyond + 1, last + 1),
        )
        return
    if speeds and not set(read) <= set(part.layout.named.values()):
        _doubt_speeds(part, speeds)
    else:
        speeds = []
    for index in sizes:
        _doubt_size(part, index)
    for index in part.telling_columns():
        if (
            _is_unseen(part, index)
            and index not in part.layout.named.values()
            and not (speeds and index in part.needed(-1))
        ):
            message = say(
                "Column {letter} is hidden or struck through, but was read as {field}. If that is "
                "right, give --accept hidden-columns. Otherwise delete it, or give --column "
                "{field}=LETTER.",
                letter=column_letter(index),
                field=part.layout.columns[index].field,
            )
            part.doubt("hidden-columns", message, part.layout.header_rows[-1:], [index])


def check_measures(part: Part) -> None:
    """An option names a column, but cannot change what its header says that it holds."""
    row = part.layout.header_rows[-1]
    for index in part.needed(0):
        header, field = part.header(index), str(part.layout.columns[index].field)
        named = likeness.size_mentioned(header)
        if measure := likeness.other_measure(header):
            raise part.refusal(no_tonnage(measure), index)
        if (
            named
            and named != "tonnage"
            and field != "tonnage"
            and not (named.endswith(field) or field.endswith(named))
        ):
            message = say(
                "The header says {named}, but the column is read as {field}. Give {option}, or "
                "--accept units if the header is wrong.",
                named=named,
                field=field,
                option=option("--column", f"{named}={_name(part, index)}"),
            )
            part.doubt("units", message, [row], [index])
    for index in (
        part.needed(-1) if part.reads_velocities and not part.reading.velocity_unit else ()
    ):
        written = re.search(
            r"[(\[]([^()\[\]]*(?:[a-z]/[a-z]| per |毎)[^()\[\]]*)[)\]]",
            likeness.words(part.header(index)),
        )
        if written and part.layout.columns[index].unit is None:
            message = say(
                "{unit!r} is not a known unit. If it is one of {units}, give that with "
                "--velocity-unit. Otherwise convert the column.",
                unit=written[1],
                units=listed(UNITS["velocity"]),
            )
            raise part.refusal(message, index)
