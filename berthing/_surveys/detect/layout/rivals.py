"""Doubts about columns: a hidden one, a rival to the one that is read, or another measure."""

import math
import statistics
from collections.abc import Iterator

from berthing._language.text import joined, listed, say
from berthing._surveys.detect.draft import Draft
from berthing._surveys.detect.layout import likeness
from berthing._surveys.detect.layout.columns import is_unseen
from berthing._surveys.detect.layout.headers import is_value, speed_unit
from berthing._surveys.detect.layout.leftovers import second_table
from berthing._surveys.detect.layout.unfound import no_tonnage
from berthing._surveys.findings import Finding
from berthing._surveys.open.grid import column_letter
from berthing._surveys.options import option
from berthing._surveys.recipe.fields import UNITS, field_name
from berthing._surveys.words.vocabulary import spaced

_SAMPLE = 500
_FASTEST_M_S = 0.8


def _is_unseen(draft: Draft, index: int) -> bool:
    return is_unseen(draft.grid, draft.header_rows, index)


def _unit(draft: Draft, index: int) -> str | None:
    return speed_unit(draft.words, draft.header(index))


def _described(draft: Draft, indexes: list[int]) -> str:
    unseen = say("{column}, which is hidden or struck through")
    texts = {index: f"{column_letter(index)} ({draft.header(index)})" for index in indexes}
    return listed(say(unseen, column=texts[i]) if _is_unseen(draft, i) else texts[i] for i in texts)


def _as_text(draft: Draft, indexes: list[int]) -> list[str]:
    return [option("--keep-as-text", draft.column_name(index)) for index in indexes]


def _unread(draft: Draft) -> list[int]:
    """Columns with a header and numbers that no field has, and no option names."""
    uncomputed = {index for _, index in draft.grid.marks.uncomputed}
    return [
        index
        for index in filter(draft.title, draft.text_columns)
        if index in uncomputed or any(map(is_value, draft.cells(index, draft.body[:_SAMPLE])))
    ]


def _ratios(draft: Draft, rivals: list[int], read: list[int]) -> list[float]:
    """Of the largest rival to the largest that is read. Empty if a row has only a rival."""
    ratios = []
    for row in draft.body[:_SAMPLE]:
        theirs = max(abs(draft.number(row, [index]) or 0) for index in rivals)
        ours = max(abs(draft.number(row, [index]) or 0) for index in read)
        if theirs and not ours:
            return []
        ratios += [theirs / ours] if theirs else []
    return ratios


def _repeats(draft: Draft, rivals: list[int], read: list[int]) -> bool:
    """Whether the largest of the rivals is what is read, in this unit or in another."""
    if not (ratios := _ratios(draft, rivals, read)):
        return False
    middle = statistics.median(ratios)
    theirs = _unit(draft, rivals[0])
    ours = _unit(draft, read[0])
    if theirs and ours and theirs != ours:  # a converted copy is rounded
        factor = UNITS["velocity"].get(ours, 1) / UNITS["velocity"].get(theirs, 1)
        worst = max(abs(one / factor - 1) for one in ratios)
        return abs(middle / factor - 1) <= 0.025 and worst <= 0.1
    factor = 1 if theirs and ours else 10 ** round(math.log10(middle))
    return all(math.isclose(one, factor) for one in ratios)


def _typical(draft: Draft, columns: list[int]) -> float:
    return statistics.median(list(map(abs, draft.numbers(draft.body[:_SAMPLE], columns))) or [0])


def _is_alike(draft: Draft, index: int) -> bool:
    """A column that names no subject, with numbers that could be berthing velocities."""
    if not likeness.may_be_speed(draft.words, draft.header(index)):
        return False
    if unit_m_s := UNITS["velocity"].get(_unit(draft, index) or ""):
        return _typical(draft, [index]) * unit_m_s < _FASTEST_M_S
    read = _typical(draft, draft.measured)
    return read / 3 < _typical(draft, [index]) < 3 * read


def _is_another_phase(draft: Draft, index: int) -> bool:
    """The speed of leaving; or that of a ship far out, beside a slower one that is at contact."""
    words, header = draft.words, draft.header(index)
    if words.within("leaving", header):
        return True
    read = list(map(draft.header, draft.measured))
    is_plain = words.within("at_contact", *read) and not words.within("far_out", *read)
    ours = UNITS["velocity"].get(_unit(draft, draft.measured[0]) or "", 1)
    theirs = UNITS["velocity"].get(_unit(draft, index) or "", ours)
    is_faster = _typical(draft, [index]) * theirs > _typical(draft, draft.measured) * ours
    return is_plain and is_faster and words.within("far_out", header)


def _merit(draft: Draft, index: int) -> tuple[bool, ...]:
    measured = [row for row in draft.body[:_SAMPLE] if draft.number(row, draft.measured)]
    return (
        not any(map(draft.words.is_empty, draft.cells(index, measured))),
        not _is_unseen(draft, index),
        likeness.is_corrected(draft.words, draft.header(index)),
        draft.words.within("at_contact", draft.header(index)),
    )


def _as_velocity(draft: Draft, index: int, speeds: list[int]) -> list[str]:
    """A corrected copy of a column has that column's unit."""
    options = [draft.column_option(index, "velocity")]
    unit = next(filter(None, (_unit(draft, one) for one in speeds)), None)
    is_open = not (_unit(draft, index) or draft.reading.velocity_unit)
    if unit and is_open and likeness.may_be_speed(draft.words, draft.header(index)):
        options.append(option("--velocity-unit", unit))
    return options


def _best_speed(draft: Draft, rivals: list[int]) -> tuple[Draft, list[int]]:
    (read,) = draft.measured
    fit = [i for i in rivals if likeness.is_berthing_velocity(draft.words, draft.header(i))]
    best = max([read, *fit], key=lambda index: _merit(draft, index))
    if best == read:
        return draft, rivals
    changed = draft.with_column(read, None).with_column(best, "velocity", _unit(draft, best))
    return changed, sorted({*rivals, read} - {best})


def _doubt_speeds(draft: Draft, rivals: list[int]) -> Draft:
    is_single = list(map(draft.field_at, draft.measured)) == ["velocity"]
    if is_single:
        draft, rivals = _best_speed(draft, rivals)
    read = draft.measured
    keep = _as_text(draft, rivals)
    if is_single and not draft.job.has_several_tables:
        keep = _as_velocity(draft, read[0], read + rivals)
    dropped = [] if is_single else _as_text(draft, read)
    others = [" ".join(_as_velocity(draft, index, read + rivals) + dropped) for index in rivals]
    message = say(
        "The velocity was read from column {read}, but another column holds speeds too: {rivals}. "
        "To confirm that, give {keep}. To read the other, give {other}.",
        read=_described(draft, read),
        rivals=_described(draft, rivals),
        keep=" ".join(keep),
        other=joined(others, say(" or ")),
    )
    return draft.doubting("rival-columns", message, draft.header_rows[-1:], read + rivals)


def _doubt_size(draft: Draft, rival: int) -> Draft:
    words, header = draft.words, draft.header(rival)
    field = likeness.size_mentioned(words, header)
    read = draft.index_of(field or "")
    if read is None or field in draft.reading.map_columns or _repeats(draft, [rival], [read]):
        return draft
    if likeness.size_field(words, header) and _merit(draft, rival) > _merit(draft, read):
        draft = draft.with_column(read, None)
        draft = draft.with_column(rival, field, likeness.scale_in(words, header))
        read, rival = rival, read
    message = say(
        "The size was read from column {read}, but another column holds it too: {rival}. To "
        "confirm that, give {keep}. To read the other, give {other}.",
        read=_described(draft, [read]),
        rival=_described(draft, [rival]),
        keep=option("--keep-as-text", draft.column_name(rival)),
        other=draft.column_option(rival, str(field)),
    )
    return draft.doubting("rival-columns", message, draft.header_rows[-1:], [read, rival])


def _rival_speeds(draft: Draft, unread: list[int]) -> list[int]:
    words = draft.words
    speeds = [
        index
        for index in unread
        if likeness.is_speed(words, draft.header(index)) or _is_alike(draft, index)
        if not words.within("along_the_quay", draft.header(index))
    ]
    speeds = [index for index in speeds if not _is_another_phase(draft, index)]
    ends = [index for index in speeds if likeness.ship_end(words, draft.header(index))]
    explained = ends if ends and _repeats(draft, ends, draft.measured) else []
    return [i for i in speeds if i not in explained and not _repeats(draft, [i], draft.measured)]


def _are_a_table(draft: Draft, speeds: list[int], sizes: list[int]) -> bool:
    if not (speeds and sizes) or min(speeds + sizes) <= max(draft.needed):
        return False
    is_copy = any(likeness.is_corrected(draft.words, draft.header(index)) for index in speeds)
    return not (is_copy or _repeats(draft, sizes[:1], draft.sizes))


def _doubt_hidden(draft: Draft, asked: list[int]) -> Iterator[Finding]:
    for index in draft.telling:
        if _is_unseen(draft, index) and index not in (*draft.named.values(), *asked):
            message = say(
                "Column {letter} is hidden or struck through, but was read as {field}. If that is "
                "right, give --accept hidden-columns. Otherwise delete it, or give --column "
                "{code}=LETTER.",
                letter=column_letter(index),
                field=field_name(str(draft.field_at(index))),
                code=draft.field_at(index),
            )
            yield draft.doubt("hidden-columns", message, draft.header_rows[-1:], [index])


def doubt_rivals(draft: Draft) -> Draft:
    """Before the rows are sorted, since the better of two rivals is read meanwhile."""
    unread = _unread(draft)
    sizes = [index for index in unread if likeness.is_size(draft.words, draft.header(index))]
    speeds = _rival_speeds(draft, unread) if draft.reads_velocities else []
    if _are_a_table(draft, speeds, sizes):
        columns = range(max(draft.needed) + 1, max(speeds + sizes) + 1)
        return draft.noting(second_table(draft, draft.header_rows[-1:], columns))
    is_asked = speeds and not set(draft.measured) <= set(draft.named.values())
    if is_asked:
        draft = _doubt_speeds(draft, speeds)
    for index in sizes:
        draft = _doubt_size(draft, index)
    return draft.noting(*_doubt_hidden(draft, draft.measured if is_asked else []))


def check_sizes(draft: Draft) -> Iterator[Finding]:
    """An option names a column, but cannot change what its header says that it holds."""
    for index in draft.sizes:
        if measure := likeness.other_measure(draft.words, draft.header(index)):
            raise draft.refusal(no_tonnage(measure), index)
        field = str(draft.field_at(index))
        named = likeness.size_mentioned(draft.words, draft.header(index)) or field
        if "tonnage" not in (named, field) and not (named.endswith(field) or field.endswith(named)):
            message = say(
                "The header says {named}, but the column is read as {field}. Give {option}, or "
                "--accept units if the header is wrong.",
                named=field_name(named),
                field=field_name(field),
                option=draft.column_option(index, named),
            )
            yield draft.doubt("units", message, draft.header_rows[-1:], [index])


def require_known_units(draft: Draft) -> None:
    is_open = draft.reads_velocities and not draft.reading.velocity_unit
    for index in draft.measured if is_open else ():
        written = draft.words.pattern("unknown_speed_unit").search(spaced(draft.header(index)))
        if written and draft.columns[index].unit is None:
            message = say(
                "{unit!r} is not a known unit. If it is one of {units}, give that with "
                "--velocity-unit. Otherwise convert the column.",
                unit=written[1],
                units=listed(UNITS["velocity"]),
            )
            raise draft.refusal(message, index)
