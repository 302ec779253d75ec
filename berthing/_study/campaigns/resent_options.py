"""A campaign's recorded options, for a file that was sent again with other rows or columns."""

import re
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from pathlib import Path
from typing import Any

from berthing._dataset.folders import Stored
from berthing._dataset.shape import BERTHINGS
from berthing._language.errors import BerthingError
from berthing._study.campaigns.checker import Checker
from berthing._study.campaigns.resent import Line, lines_of, regions_by_line
from berthing._study.campaigns.second_look import recorded_options
from berthing._surveys.detect.detection import detect, open_job
from berthing._surveys.detect.draft import Draft
from berthing._surveys.open.files import open_file
from berthing._surveys.open.grid import Grid, column_index, filled_texts, fold
from berthing._surveys.options import EARLIER_READING, LAST_RESULTS, Rows, parse_rows, parse_setting
from berthing._surveys.reading import Reading
from berthing._surveys.recipe.survey import Survey

_DETECTED = ("encoding", "delimiter", "decimal", "date_order", "sheet", "header_rows")
_LETTER = re.compile("[A-Z]{1,2}")
_ROW_OPTIONS = ("skip_rows", "keep_rows")


def _chosen(stored: Stored, reading: Reading, checker: Checker) -> Reading:
    """Formats 1 and 2 also stored what was detected, which need not hold for another file."""
    open_again = reading.changed(**dict.fromkeys(_DETECTED))
    with suppress(BerthingError):
        job = open_job(stored.path, stored.name, BERTHINGS, open_again, checker.rules)
        found = detect(job).reading
        same = [name for name in _DETECTED if getattr(found, name) == getattr(reading, name)]
        return reading.changed(**dict.fromkeys(same))
    return reading


def _by_header(survey: Survey, name: str) -> str:
    """A letter would name another column once a column is put in."""
    region = survey.tables[0].region
    if not _LETTER.fullmatch(name) or region.locate(name) != column_index(name):
        return name
    titles = {table.region.title(column_index(name)) for table in survey.tables}
    headers = [column.header for column in region.columns]
    title = titles.pop()
    return title if title and not titles and headers.count(title) == 1 else name


def _is_gone(name: str, grids: Sequence[Grid]) -> bool:
    """Whether no cell of a file ends this header. A letter is never gone."""
    cells = {fold(text) for grid in grids for row in grid.rows[:200] for text in filled_texts(row)}
    return not (_LETTER.fullmatch(name) or fold(name).endswith(tuple(cells - {""})))


def options_of(stored: Stored, survey: Survey, resent: Path, checker: Checker) -> Reading:
    """With columns by their headers, and without the texts that the resent file no longer has."""
    reading = recorded_options(stored, survey, checker.params)
    reading = _chosen(stored, reading, checker) if stored.source.reading.is_complete else reading
    texts = [_by_header(survey, name) for name in reading.keep_as_text]
    grids = open_file(resent, str(resent), reading.encoding, reading.delimiter) if texts else []
    return reading.changed(
        map_columns={name: _by_header(survey, one) for name, one in reading.map_columns.items()},
        keep_as_text=[name for name in texts if not _is_gone(name, grids)],
        fill_down=[_by_header(survey, name) for name in reading.fill_down],
        accept=[kind for kind in reading.accept if kind not in (EARLIER_READING, LAST_RESULTS)],
    )


def without_rows(reading: Reading) -> Reading:
    """Without the options that name rows by their numbers."""
    kinds = {
        name: [one for one in getattr(reading, name) if parse_rows(one).kind]
        for name in _ROW_OPTIONS
    }
    return reading.changed(
        **kinds, settings=[one for one in reading.settings if not parse_setting(one)[0]]
    )


def merged(recorded: Reading, given: Reading) -> Reading:
    """An option that is given now wins, or adds to a recorded list."""
    changes: dict[str, Any] = given.model_dump(exclude_defaults=True)
    if given.sheet or given.sheets:
        changes |= {"sheet": given.sheet, "sheets": given.sheets}
    for name in changes.keys() - {"sheets", "header_rows"}:
        if isinstance(own := getattr(recorded, name), dict):
            changes[name] = own | changes[name]
        elif isinstance(own, list):
            changes[name] = list(dict.fromkeys([*own, *changes[name]]))
    both = recorded.changed(**changes)
    taken = {name: one for name, one in both.map_columns.items() if one not in given.keep_as_text}
    return both.changed(
        map_columns=taken, skip_rows=[one for one in both.skip_rows if one not in given.keep_rows]
    )


@dataclass(frozen=True)
class Moves:
    """Where the rows of `then` are in `now`. Both are of every ship, and `drafts` are `now`'s."""

    then: Survey
    now: Survey
    drafts: Sequence[Draft]
    pairs: dict[Line, Line]

    @cached_property
    def _old_lines(self) -> dict[Line, Any]:
        return regions_by_line(self.then)

    def named(self, rows: Rows) -> list[Line]:
        grids = {table.region.grid.place: table.region.grid for table in self.then.tables}
        lines = ((place, row) for place, grid in grids.items() for row in rows.on(grid))
        return [line for line in lines if line in self._old_lines]

    def _moved(self, rows: Rows) -> set[Line]:
        return {self.pairs[line] for line in self.named(rows) if line in self.pairs}

    def _with_inserted(self, lines: set[Line]) -> set[Line]:
        """A new row between two rows that have a setting has it too."""
        ships, known = lines_of(self.now), set(self.pairs.values())
        places = [at for at, line in enumerate(ships) if line in known]
        inside = (range(a, b) for a, b in pairwise(places) if {ships[a], ships[b]} <= lines)
        return lines | {ships[at] for run in inside for at in run}

    def _specs(self, lines: Collection[Line]) -> Iterator[str]:
        for draft in self.drafts:
            if rows := [
                row for place, row in lines if place == draft.grid.place and row in draft.extent
            ]:
                yield draft.spec(rows)

    def followed(self, recorded: Reading, given: Reading) -> Reading:
        """The recorded options, with each row's number in the resent file."""
        decided = {(one.grid.place, row) for one in self.drafts for row in given.decided(one.grid)}
        plain = without_rows(recorded)
        options = {name: list(getattr(plain, name)) for name in _ROW_OPTIONS}
        for name, chosen in options.items():
            lines = set().union(*(self._moved(parse_rows(one)) for one in getattr(recorded, name)))
            chosen += self._specs(lines - decided)
        settings = []
        for setting in recorded.settings:
            rows, name, value = parse_setting(setting)
            specs = self._specs(self._with_inserted(self._moved(rows))) if rows else ()
            settings += [f"{spec}:{name}={value}" for spec in specs] if rows else [setting]
        return recorded.changed(**options, settings=settings)
