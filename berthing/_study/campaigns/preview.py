"""The user's own sheets as a page, with each cell coloured by its role and the doubts marked."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from importlib import resources
from pathlib import Path
from typing import Any

from berthing._answers.outputs import require_replaceable
from berthing._answers.reading import as_typed
from berthing._config.files import write_file
from berthing._language.checks import require_known
from berthing._language.errors import (
    MAX_PROBLEMS_SHOWN,
    BerthingError,
    Problem,
    placed_lines,
    repeated,
)
from berthing._language.text import LANGUAGES, joined, listed, say, translated
from berthing._study.campaigns.answers import NOT_USED, Check
from berthing._study.campaigns.checker import Checked
from berthing._study.campaigns.naming import NAME, is_safe_id, stem_of
from berthing._study.campaigns.roles import (
    ROLES,
    Role,
    TableRoles,
    role_of,
    table_roles,
    unit_symbol,
    worded,
)
from berthing._surveys.findings import Finding, doubt_of, plainly
from berthing._surveys.open.files import open_file
from berthing._surveys.open.grid import Grid, as_text, column_letter
from berthing._surveys.open.number_formats import shown_by
from berthing._surveys.options import option, quoted
from berthing._surveys.reading import Reading
from berthing._surveys.recipe.fields import FIELD_LABELS, SIZE_FIELDS

Marks = list[tuple[int, str, tuple[int, ...]]]  # a problem's number, its severity and its columns
_FIRST_ROWS, _LAST_ROWS, _OTHER_ROWS = 500, 20, 500
_MOST_COLUMNS = 100
_OWN_PAGE = ("berthing check --preview", "h2 small, .why {")  # the second is in release 0.2.0's too


def page_names(page: Path, files: Sequence[Path], language: str) -> dict[Path, Path]:
    """In a round, each file's page has the file's name: in place of {name}, or else at its end."""
    require_known(say("language"), language, LANGUAGES)
    if page.suffix.lower() not in (".html", ".htm") or page.resolve() in map(Path.resolve, files):
        raise BerthingError(say("The preview is a web page of its own. Name it like preview.html."))
    if len(files) > 1 and NAME not in str(page):
        page = page.with_stem(f"{page.stem}-{NAME}")
    stems = [stem_of(file) for file in files]
    pages = {}
    for at, (file, stem) in enumerate(zip(files, stems, strict=True), 1):
        pages[file] = Path(
            str(page).replace(NAME, f"{stem}-{at}" if stems.count(stem) > 1 else stem)
        )
        require_replaceable(pages[file], _OWN_PAGE, files)
    return pages


def _text(grid: Grid, row: int, index: int) -> str:
    """With the words that its number format adds."""
    cell = grid.rows[row - 1][index]
    if (formula := grid.marks.uncomputed.get((row, index))) is not None:
        return f"={formula}"
    shown = shown_by(grid.marks.formats.get(index, {}).get(row, ""))
    is_worded = isinstance(cell, float) and not shown.scaled
    return f"{shown.before}{as_text(cell)} {shown.after}".strip() if is_worded else as_text(cell)


def _shown_rows(grid: Grid, notable: set[int]) -> list[int]:
    """A long sheet shows its ends, and the rows around those that are not plainly read."""
    count = len(grid.rows)
    near = {
        row + step
        for row in sorted(one for one in notable if one > _FIRST_ROWS)[:_OTHER_ROWS]
        for step in (-1, 0, 1)
    }
    return sorted(
        row
        for row in {*range(_FIRST_ROWS + 1), *near, *range(count - _LAST_ROWS, count + 1)}
        if 0 < row <= count
    )


def _marks(grid: Grid, groups: Sequence[list[Problem]]) -> dict[int, Marks]:
    marked: dict[int, Marks] = defaultdict(list)
    for number, group in enumerate(groups, 1):
        for one in group:
            if isinstance(one, Finding) and one.sheet in (None, grid.sheet):
                for row in one._rows or filter(None, [one.row]):
                    marked[row].append((number, one.severity, one._columns))
    return marked


def _read_as(text: str, role: Role, unit: str) -> list[str]:
    """The value, unless the cell shows just that under a header with its unit."""
    value, own_unit, *remark = role.read or ("", "")
    is_plain = value.replace(",", "") == text.replace(",", "") and own_unit in (unit, "")
    return remark if is_plain or not value else ["→", value, own_unit, *remark]


def _cell(grid: Grid, row: int, index: int, role: Role, unit: str, marks: Marks) -> dict[str, str]:
    text = _text(grid, row, index)
    is_empty = not text and role.read[:1] in ((), [say("no value")])
    classes = [] if is_empty else [role.name]
    classes += [kind for _, kind, columns in marks if index in columns or (text and not columns)]
    if row in grid.marks.hidden_rows or index in grid.marks.hidden_columns:
        classes.append("hidden")
    if (row, index) in grid.marks.struck:
        classes.append("struck")
    return {
        "text": text,
        "classes": " ".join(dict.fromkeys(classes)),
        "reason": "" if is_empty else role.reason,
        "read": "" if is_empty else joined(_read_as(text, role, unit)),
    }


def _label(name: str) -> str:
    return FIELD_LABELS.get(name, name)


def _given(tables: list[TableRoles], row: int) -> Iterator[str]:
    """What a heading, a note or an option says of a row, where that differs from the row above."""
    for one in [one for one in tables if one.is_read(row)]:
        for name, values in one.table.overruled.items():
            is_same = one.is_read(row - 1) and values.get(row - 1) == values.get(row)
            if row in values and not is_same:
                yield joined([_label(name), worded(name, values[row]) or "-"], ": ")


def _header_units(tables: list[TableRoles], row: int) -> dict[int, str]:
    """A size's header says its kind. A thousand tonnes is no unit of a value."""
    own = (one.table.region.columns for one in tables if one.is_read(row))
    columns = ((at, column) for some in own for at, column in enumerate(some) if column.field)
    return {
        at: _label(str(column.field)) if column.field in SIZE_FIELDS else unit_symbol(column.unit)
        for at, column in columns
    }


def _with_a_lone_note_spread(cells: list[dict[str, str]]) -> list[dict[str, str]]:
    """As in a spreadsheet, so that a title does not widen the first column."""
    filled = [at for at, cell in enumerate(cells) if cell["text"]]
    if len(filled) != 1 or not cells[filled[0]]["classes"].startswith(("note", "heading")):
        return cells
    (at,) = filled
    span = len(cells) - at
    return [*cells[:at], cells[at] | {"span": str(span)}] if span > 1 else cells


def _rows(
    grid: Grid, width: int, tables: list[TableRoles], marked: dict[int, Marks]
) -> Iterator[dict[str, Any]]:
    aside = {row for one in tables for rows in one.table.set_aside.values() for row in rows}
    last = 0
    for row in _shown_rows(grid, aside | set(marked)):
        units = _header_units(tables, row)
        cells = [
            _cell(grid, row, index, role_of(tables, row, index), units.get(index, ""), marked[row])
            for index in range(width)
        ]
        reasons = dict.fromkeys(cell["reason"] for cell in cells)
        numbers = dict.fromkeys(number for number, _, _ in marked[row])
        yield {
            "number": row,
            "skipped": row - last - 1,
            "cells": _with_a_lone_note_spread(cells),
            "why": listed([*reasons, *_given(tables, row)]),
            "links": [number for number in numbers if number <= MAX_PROBLEMS_SHOWN],
        }
        last = row


def _sheet(grid: Grid, every: list[TableRoles], groups: Sequence[list[Problem]]) -> dict[str, Any]:
    tables = [one for one in every if one.draft.grid.sheet == grid.sheet]
    width = min(grid.width, _MOST_COLUMNS)
    fields: dict[int, dict[str, None]] = defaultdict(dict)
    for one in tables:
        for index, column in enumerate(one.table.region.columns):
            if column.field:
                fields[index][joined([_label(column.field), unit_symbol(column.unit)])] = None
    remarks = {
        say("hidden"): grid.marks.hidden,
        say("not read"): not fields,
        say("the first {count} columns", count=width): grid.width > width,
    }
    return {
        "name": grid.sheet,
        "remarks": listed(remark for remark, applies in remarks.items() if applies),
        "columns": [(column_letter(at), listed(fields.get(at, ()))) for at in range(width)],
        "rows": list(_rows(grid, width, tables, _marks(grid, groups))),
    }


def _line(group: list[Problem]) -> str:
    """Placed by its sheet. The page's title names the file."""
    own = [replace(plainly(one), file=getattr(one, "sheet", None)) for one in group]
    return placed_lines(own)[0]


def _command(file: Path, reading: Reading, errors: list[Problem]) -> dict[str, str]:
    """The whole `add`, with each doubt accepted as the page shows it."""
    doubts = [kind for one in errors if (kind := doubt_of(one))]
    accepting = reading.changed(accept=list(dict.fromkeys([*reading.accept, *doubts])))
    name = stem_of(file)
    campaign = name if is_safe_id(name) and name.isascii() else "new-survey"
    words = [
        quoted(str(file)),
        option("--campaign", campaign),
        '--source "..."',
        *as_typed(accepting),
    ]
    advice = [
        say("First mend the faults above.") if len(doubts) < len(errors) else "",
        say("Run this in the study, with an id of your choice, and who measured it as the source."),
        say("--accept confirms that the doubts are read as this page shows.") if doubts else "",
    ]
    return {
        "title": say("To add the file"),
        "advice": joined(advice),
        "line": " ".join(["berthing add", *words]),
    }


def write_preview(
    page: Path, file: Path, reading: Reading, checked: Checked | None, answer: Check, language: str
) -> bool:
    """False if the file cannot even be opened."""
    from jinja2 import Environment

    try:
        grids = (
            checked.survey.grids
            if checked
            else open_file(file, str(file), reading.encoding, reading.delimiter)
        )
    except BerthingError:
        return False
    tables = table_roles(checked) if checked else []
    groups = repeated(answer.problems)
    errors = [one for one in answer.problems if one.severity == "error"]
    doubts = len(list(filter(doubt_of, errors)))
    words = {
        "title": say("How {file} was read", file=file.name),
        "summary": say(
            "Berthings: {n:,}. Doubts: {doubts:,}. Faults: {faults:,}.",
            n=answer.n,
            doubts=doubts,
            faults=len(errors) - doubts,
        ),
        "legend": ROLES
        | {"error": say("doubt or fault"), "warning": say("warning"), "hidden": say("hidden")},
        "problems": [
            {"severity": one[0].severity, "text": _line(one)} for one in groups[:MAX_PROBLEMS_SHOWN]
        ],
        "not_used": NOT_USED,
        "unused": [[one.where, one.text, one.option] for one in answer.unused[:MAX_PROBLEMS_SHOWN]],
        "sheets": [_sheet(grid, tables, groups) for grid in grids if grid.rows],
        "skipped": say("rows that are not shown"),
        "command": _command(file, reading, errors),
    }
    source = resources.files(__package__).joinpath("preview.html").read_text(encoding="utf-8")
    environment = Environment(autoescape=True, trim_blocks=True, lstrip_blocks=True)
    page_text = environment.from_string(source).render(
        translated(words, language), language=language
    )
    write_file(page, page_text)
    return True
