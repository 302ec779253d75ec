"""The user's own sheets as a page, with each cell coloured by its role and the doubts marked."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from importlib import resources
from pathlib import Path
from typing import Any

from berthing._answers.outputs import require_replaceable
from berthing._config.files import write_file
from berthing._language.checks import require_known
from berthing._language.errors import MAX_PROBLEMS_SHOWN, BerthingError, Problem
from berthing._language.text import LANGUAGES, listed, say, translate, translated
from berthing._study.campaigns.adding import Checked
from berthing._study.campaigns.roles import ROLES, RoleOf, roles_of
from berthing._surveys.detect.draft import Draft
from berthing._surveys.findings import Finding, doubt_of, plainly
from berthing._surveys.open.files import open_file
from berthing._surveys.open.grid import Grid, as_text, column_letter
from berthing._surveys.open.number_formats import shown_by
from berthing._surveys.recipe.survey import ReadTable

Tables = list[tuple[ReadTable, Draft]]
Marks = list[tuple[int, str, tuple[int, ...]]]  # a problem's number, its severity and its columns
_FIRST_ROWS, _LAST_ROWS, _OTHER_ROWS = 500, 20, 500
_MOST_COLUMNS = 100
_OWN_PAGE = ("berthing check --preview", "h2 small, .why {")  # the second is in release 0.2.0's too


@dataclass(frozen=True)
class _Cell:
    text: str
    classes: str
    reason: str


def require_page_name(page: Path, file: Path, language: str) -> Path:
    require_known(say("language"), language, LANGUAGES)
    if page.suffix.lower() not in (".html", ".htm") or page.resolve() == file.resolve():
        raise BerthingError(say("The preview is a web page of its own. Name it like preview.html."))
    require_replaceable(page, _OWN_PAGE, [file])
    return page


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


def _marks(grid: Grid, problems: Sequence[Problem]) -> dict[int, Marks]:
    marked: dict[int, Marks] = defaultdict(list)
    for number, one in enumerate(problems, 1):
        if isinstance(one, Finding) and one.sheet in (None, grid.sheet):
            for row in one._rows or filter(None, [one.row]):
                marked[row].append((number, one.severity, one._columns))
    return marked


def _cell(grid: Grid, row: int, index: int, role_of: RoleOf, marks: Marks) -> _Cell:
    text = _text(grid, row, index)
    role, reason = role_of(row, index) if text else ("", "")
    classes = [role]
    classes += [kind for _, kind, columns in marks if index in columns or (text and not columns)]
    if row in grid.marks.hidden_rows or index in grid.marks.hidden_columns:
        classes.append("hidden")
    if (row, index) in grid.marks.struck:
        classes.append("struck")
    return _Cell(text, " ".join(filter(None, dict.fromkeys(classes))), reason)


def _overruled(tables: Tables, row: int) -> list[str]:
    own = (table.overruled for table, draft in tables if row in draft.extent)
    return [f"{name}={one[name][row]}" for one in own for name in one if row in one[name]]


def _rows(
    grid: Grid, width: int, tables: Tables, problems: Sequence[Problem]
) -> Iterator[dict[str, Any]]:
    role_of, marked = roles_of(tables), _marks(grid, problems)
    aside = {row for table, _ in tables for rows in table.set_aside.values() for row in rows}
    unread = aside.union(*(draft.header_rows for _, draft in tables))
    last = 0
    for row in _shown_rows(grid, aside | set(marked)):
        cells = [_cell(grid, row, index, role_of, marked[row]) for index in range(width)]
        reasons = dict.fromkeys(cell.reason for cell in cells)
        yield {
            "number": row,
            "skipped": row - last - 1,
            "cells": cells,
            "why": listed([*reasons, *(() if row in unread else _overruled(tables, row))]),
            "links": [number for number, _, _ in marked[row] if number <= MAX_PROBLEMS_SHOWN],
        }
        last = row


def _sheet(grid: Grid, every: Tables, problems: Sequence[Problem]) -> dict[str, Any]:
    tables = [(table, draft) for table, draft in every if draft.grid.sheet == grid.sheet]
    width = min(grid.width, _MOST_COLUMNS)
    fields: dict[int, dict[str, None]] = defaultdict(dict)
    for table, _ in tables:
        for index, one in enumerate(table.region.columns):
            if one.field:
                fields[index][f"{one.field} {one.unit or ''}".strip()] = None
    remarks = {
        say("hidden"): grid.marks.hidden,
        say("not read"): not fields,
        say("the first {count} columns", count=width): grid.width > width,
    }
    return {
        "name": grid.sheet,
        "remarks": listed(remark for remark, applies in remarks.items() if applies),
        "columns": [(column_letter(at), ", ".join(fields.get(at, ()))) for at in range(width)],
        "rows": list(_rows(grid, width, tables, problems)),
    }


def _placed(problem: Problem) -> str:
    """By its sheet. The page's title names the file."""
    sheet = problem.sheet if isinstance(problem, Finding) else None
    return replace(plainly(problem), file=sheet).placed()


def write_preview(
    page: Path, file: Path, checked: Checked | None, problems: Sequence[Problem], language: str
) -> bool:
    """False if the file cannot even be opened."""
    from jinja2 import Environment

    try:
        grids = checked.survey.grids if checked else open_file(file, str(file))
    except BerthingError:
        return False
    tables = list(zip(checked.survey.tables, checked.found.drafts, strict=True)) if checked else []
    ordered = sorted(problems, key=lambda one: one.severity != "error")
    doubts = [one for one in ordered if one.severity == "error" and doubt_of(one)]
    counts = {"n": len(checked.rows) if checked else 0, "doubts": len(doubts)}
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
        "sheets": [_sheet(grid, tables, ordered) for grid in grids if grid.rows],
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
