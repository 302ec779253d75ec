"""The user's own sheets as a page, with each cell coloured by its role and the doubts marked."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from importlib import resources
from pathlib import Path
from typing import Any

from berthing._config.files import write_file
from berthing._dataset.berthings import BERTHINGS
from berthing._language.checks import require_known
from berthing._language.errors import MAX_PROBLEMS_SHOWN, BerthingError, Problem
from berthing._language.text import LANGUAGES, listed, say, translate, translated
from berthing._surveys.formats import shown_by
from berthing._surveys.grid import Grid, as_text, column_letter
from berthing._surveys.problems import Finding, is_doubt, plainly
from berthing._surveys.reading import Reading
from berthing._surveys.request import Request
from berthing._surveys.roles import ROLES, roles_on
from berthing._surveys.sheets import open_grids
from berthing._surveys.table import Table

_FIRST_ROWS, _LAST_ROWS, _OTHER_ROWS = 500, 20, 500
_MOST_COLUMNS = 100


@dataclass(frozen=True)
class _Cell:
    text: str
    classes: str


def require_page_name(page: Path, file: Path, language: str) -> Path:
    require_known(say("language"), language, LANGUAGES)
    if page.suffix.lower() not in (".html", ".htm") or page.resolve() == file.resolve():
        raise BerthingError(say("The preview is a web page of its own. Name it like preview.html."))
    return page


def _text(grid: Grid, row: int, index: int) -> str:
    """With the words that its number format adds."""
    cells = grid.rows[row - 1]
    cell = cells[index] if index < len(cells) else ""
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


def _rows(
    grid: Grid, width: int, table: Table | None, problems: Sequence[Problem]
) -> Iterator[dict[str, Any]]:
    parts = [part for part in (table.parts if table else []) if part.grid.sheet == grid.sheet]
    role_of, marks = roles_on(grid.sheet, parts), grid.marks
    marked: dict[int, list[tuple[int, str, tuple[int, ...]]]] = defaultdict(list)
    for number, one in enumerate(problems, 1):
        if isinstance(one, Finding) and one.sheet in (None, grid.sheet):
            for row in one._rows or filter(None, [one.row]):
                marked[row].append((number, one.severity, one._columns))
    aside = {row for part in parts for rows in part.set_aside.values() for row in rows}
    last = 0
    for row in _shown_rows(grid, aside | set(marked)):
        cells: list[_Cell] = []
        reasons: dict[str, None] = {}
        for index in range(width):
            text, (role, reason) = _text(grid, row, index), role_of(row, index)
            classes = [role] * bool(text) + [
                severity
                for _, severity, columns in marked[row]
                if index in columns or (text and not columns)
            ]
            classes += ["hidden"] * (row in marks.hidden_rows or index in marks.hidden_columns)
            classes += ["struck"] * ((row, index) in marks.struck)
            cells.append(_Cell(text, " ".join(dict.fromkeys(classes))))
            reasons[reason if text else ""] = None
        filled = [
            f"{name}={values[row]}"
            for part in parts
            if row not in aside
            for name in {**part.filled, **part.given}
            if row in (values := part.given[name] if row in part.given[name] else part.filled[name])
        ]
        links = [number for number, _, _ in marked[row] if number <= MAX_PROBLEMS_SHOWN]
        yield {
            "number": row,
            "skipped": row - last - 1,
            "cells": cells,
            "why": listed([*reasons, *filled]),
            "links": links,
        }
        last = row


def _sheet(grid: Grid, table: Table | None, problems: Sequence[Problem]) -> dict[str, Any]:
    full = max(map(len, grid.rows), default=0)
    width = min(full, _MOST_COLUMNS)
    fields: dict[int, dict[str, None]] = defaultdict(dict)
    for part in table.parts if table else []:
        for index, one in enumerate(part.layout.columns):
            if one.field and part.grid.sheet == grid.sheet:
                fields[index][f"{one.field} {one.unit or ''}".strip()] = None
    remarks = [say("hidden")] * grid.marks.hidden + [say("not read")] * (not fields)
    remarks += [say("the first {count} columns", count=width)] * (full > width)
    return {
        "name": grid.sheet,
        "remarks": listed(remarks),
        "columns": [
            (column_letter(index), ", ".join(fields.get(index, ()))) for index in range(width)
        ],
        "rows": list(_rows(grid, width, table, problems)),
    }


def _placed(problem: Problem) -> str:
    """By its sheet. The page's title names the file."""
    sheet = problem.sheet if isinstance(problem, Finding) else None
    return replace(plainly(problem), file=sheet).placed()


def write_preview(
    page: Path, file: Path, table: Table | None, problems: Sequence[Problem], language: str
) -> bool:
    """False if the file cannot even be opened. It is opened anew, since reading fills cells in."""
    from jinja2 import Environment

    reading = table.reading if table else Reading()
    try:
        grids = open_grids(file, Request(str(file), BERTHINGS, reading, ()))
    except BerthingError:
        return False
    ordered = sorted(problems, key=lambda one: one.severity != "error")
    counts = {"n": len(table.row_numbers) if table else 0, "doubts": sum(map(is_doubt, ordered))}
    faults = sum(one.severity == "error" for one in ordered) - counts["doubts"]
    words = {
        "title": say("How {file} was read", file=file.name),
        "summary": say(
            "Berthings: {n:,}. Doubts: {doubts:,}. Faults: {faults:,}.", **counts, faults=faults
        ),
        "legend": ROLES
        | {"error": say("doubt or fault"), "warning": say("warning"), "hidden": say("hidden")},
        "problems": [
            {"severity": one.severity, "text": _placed(one)} for one in ordered[:MAX_PROBLEMS_SHOWN]
        ],
        "sheets": [_sheet(grid, table, ordered) for grid in grids if grid.rows],
    }
    source = resources.files(__package__).joinpath("preview.html").read_text(encoding="utf-8")
    template = Environment(autoescape=True, trim_blocks=True, lstrip_blocks=True).from_string(
        source
    )
    skipped = translate(say("rows that are not shown"), language)
    write_file(
        page, template.render(translated(words, language), language=language, skipped=skipped)
    )
    return True
