"""Which column under a header holds which field."""

import re
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace

from berthing._language.checks import suggest
from berthing._language.errors import Problem
from berthing._language.text import listed, say
from berthing._surveys.detect.draft import Draft, Job
from berthing._surveys.detect.layout import likeness
from berthing._surveys.detect.layout.headers import (
    Parts,
    field_named,
    header_candidates,
    header_parts,
    is_value,
    speed_unit,
    written_unit,
)
from berthing._surveys.open.grid import Cell, Grid, as_text, column_index, column_letter, fold
from berthing._surveys.recipe.digest import header_faults
from berthing._surveys.recipe.fields import (
    IDLE_FIELDS,
    SIZE_FIELDS,
    TONNAGES,
    VELOCITY_FIELDS,
    field_name,
)
from berthing._surveys.recipe.model import Column
from berthing._surveys.words.vocabulary import TEXT

Fields = list[str | None]
NO_SCORE = (-99, 0)
_SAMPLE_ROWS = 200
_ENDS = {"bow", "stern"}
_LATER_UNITS = ("ft/min", "cm/min", "in/s", "mph")  # format 1 keeps such a column as text


def score(draft: Draft | None) -> tuple[int, int]:
    """First what a table needs, then the number of fields and units."""
    if draft is None:
        return NO_SCORE
    named = (column for column in draft.columns if column.field)
    known = {(one.field, None if draft.has_wrong_unit(one) else one.unit) for one in named}
    return -len(draft.missing), sum(3 if unit else 2 for _, unit in known)


def is_unseen(grid: Grid, header_rows: list[int], index: int) -> bool:
    """A column that is hidden, or whose header is struck through."""
    return index in grid.marks.hidden_columns or (header_rows[-1], index) in grid.marks.struck


def _find_column(name: str, parts: list[Parts]) -> int | None:
    for index, cells in enumerate(parts):
        if fold(name) and fold(name) in {fold(" ".join(cells)), *map(fold, cells[-1:])}:
            return index
    if re.fullmatch("[A-Z]{1,2}", name) and column_index(name) < len(parts):
        return column_index(name)
    return None


class _Header:
    """Some rows, taken for a header. Each method refines the columns' fields."""

    def __init__(self, job: Job, grid: Grid, rows: list[int]) -> None:
        self.job, self.grid, self.rows = job, grid, rows
        self.words = job.words
        self.written = header_parts(job.words, grid, rows)
        self.parts = [likeness.without_suffix(*one) if grid.span else one for one in self.written]
        names = (*job.reading.keep_as_text, *job.reading.map_columns.values())
        found = {name: _find_column(name, self.written) for name in names}
        self.named = {name: at for name, at in found.items() if at is not None and grid.holds(at)}
        self.taught = {i: self.words.taught_field(*one) for i, one in enumerate(self.parts) if one}
        self.named |= {column_letter(i): i for i, field in self.taught.items() if field == TEXT}

    def sample(self, index: int, count: int = _SAMPLE_ROWS) -> list[Cell]:
        return [row[index] for row in self.grid.rows[self.rows[-1] : self.rows[-1] + count]]

    def _unit_column(self, index: int, before: str | None, *, is_titled: bool) -> str | None:
        """ "Unit" after a wind speed or a design ship is not the berthing's."""
        texts = set(map(as_text, self.sample(index)))
        if any(map(self.words.tonnage, texts)):
            return "tonnage_unit" if is_titled or before in SIZE_FIELDS else None
        if any(self.words.unit("velocity", text) for text in texts):
            return "velocity_unit" if is_titled or before in VELOCITY_FIELDS else None
        return None

    def by_name(self) -> Fields:
        fields: Fields = []
        for index, parts in enumerate(self.parts):
            field = field_named(self.words, *parts)
            before = fields[-1] if fields else None
            continues = before is not None and parts in ((), self.parts[index - 1])
            if field == "unit" or continues:
                is_titled = not continues and not self.words.meaning("bare", parts[-1])
                is_own = field != "unit" and any(map(is_value, self.sample(index)))
                own = field if is_own else None
                field = self._unit_column(index, before, is_titled=is_titled) or own
            fields.append(field)
        return [field if self.job.shape.allows(field) else None for field in fields]

    def taught_first(self, fields: Fields) -> Fields:
        """A study's own word wins over another name of the same field."""
        own = set(self.taught.values())
        return [
            None if one in own and not self.taught.get(i) else one for i, one in enumerate(fields)
        ]

    def by_options(self, fields: Fields) -> Fields:
        reading = self.job.reading
        chosen = [*((None, name) for name in reading.keep_as_text), *reading.map_columns.items()]
        for field, name in chosen:
            if name in self.named and (field is None or self.job.shape.allows(field)):
                fields = [None if other == field else other for other in fields]
                fields[self.named[name]] = field
        return fields

    def visible_first(self, fields: Fields) -> Fields:
        fields = list(fields)
        for index, field in enumerate(fields):
            if field and fields.count(field) > 1 and is_unseen(self.grid, self.rows, index):
                fields[index] = None
        return fields

    def at_contact_first(self, fields: Fields) -> Fields:
        """Beside a "Berthing speed", an "Approach speed" is no second name for it."""
        speeds = [i for i, field in enumerate(fields) if field == "velocity"]
        far = [i for i in speeds if self.words.within("far_out", *self.parts[i])]
        near = [i for i in speeds if self.words.within("at_contact", *self.parts[i])]
        dropped = far if set(near) - set(far) else []
        return [None if i in dropped else field for i, field in enumerate(fields)]

    def _holds_days(self, index: int) -> bool:
        return any(re.fullmatch(r"\d\d?日?", as_text(cell)) for cell in self.sample(index, 5))

    def _date_parts(self, fields: Fields) -> dict[int, str]:
        """A "Date" or 計測日 may hold the day of the month. A column named so comes first."""
        own = (i for i in range(len(fields)) if i not in self.named.values())
        found = {i: part for i in own if (part := likeness.date_part(self.words, self.parts[i]))}
        for index in [i for i, field in enumerate(fields) if field == "date"]:
            if self._holds_days(index):
                found.setdefault(index, "day")
            elif found.get(index) == "day":
                del found[index]
        return found

    def _make_a_date(self, fields: Fields, found: dict[int, str]) -> bool:
        has_date = any(field == "date" and i not in found for i, field in enumerate(fields))
        days = (cell for i, part in found.items() if part == "day" for cell in self.sample(i, 5))
        return not has_date and "month" in found.values() and any(map(is_value, days))

    def with_date_parts(self, fields: Fields) -> Fields:
        found = self._date_parts(fields)
        is_whole = self._make_a_date(fields, found)
        fields = list(fields)
        for index, part in found.items():
            if part not in fields and (is_whole or (part, fields[index]) == ("year", None)):
                fields[index] = part
        return fields

    def by_likeness(self, fields: Fields) -> Fields:
        """A header that only resembles a name gets a field that no other column has."""
        free = [i for i, field in enumerate(fields) if not field and i not in self.named.values()]
        likely = {i: likeness.likely_field(self.words, *self.parts[i]) for i in free}
        wanted = set(SIZE_FIELDS if set(fields).isdisjoint(SIZE_FIELDS) else TONNAGES)
        if self.job.shape.allows("velocity") and set(fields).isdisjoint(VELOCITY_FIELDS):
            likely = likely if "velocity" in likely.values() else self._with_bare_ends(likely)
            wanted |= _ENDS if set(likely.values()) >= _ENDS else {"velocity"}
        fields = list(fields)
        for index, field in likely.items():
            if field in wanted and field not in fields:
                fields[index] = field
        return fields

    def _with_bare_ends(self, likely: dict[int, str | None]) -> dict[int, str | None]:
        """ "Bow" and "Stern", with the unit elsewhere."""
        texts = {i: " ".join(self.parts[i]) for i in likely}
        return {i: likely[i] or likeness.end_named(self.words, texts[i]) for i in likely}

    def unit(self, index: int, field: str | None) -> str | None:
        parts = self.parts[index]
        if field in VELOCITY_FIELDS:
            bare = likeness.without_filler(self.words, *parts)
            return speed_unit(self.words, *parts) or speed_unit(self.words, *bare)
        is_scaled = field in SIZE_FIELDS and self.job.rules.format > 1
        if is_scaled and likeness.size_field(self.words, *parts):
            scale = likeness.scale_in(self.words, " ".join(parts))
            return scale or written_unit(self.words, parts, "mass")
        return written_unit(self.words, parts, self.job.shape.field(field).kind)

    def fields(self) -> Fields:
        fields = self.by_options(self.taught_first(self.by_name()))
        if self.job.rules.format == 1:
            later = {i for i, field in enumerate(fields) if self.unit(i, field) in _LATER_UNITS}
            later -= set(self.named.values())
            return [None if i in later else field for i, field in enumerate(fields)]
        fields = self.at_contact_first(self.visible_first(fields))
        fields = self.with_date_parts(fields) if self.job.shape.allows("date") else fields
        return self.by_likeness(fields)

    def draft(self, fields: Fields) -> Draft:
        columns = [
            Column(header=" ".join(" ".join(parts).split()), field=field, unit=self.unit(i, field))
            for i, (parts, field) in enumerate(zip(self.written, fields, strict=True))
        ]
        place = (self.job.shape, self.rows, columns, self.grid, 1, len(self.grid.rows))
        return Draft(*place, job=self.job, named=self.named)


def _without_twins(draft: Draft) -> Draft:
    """Two columns for one field: the user must choose, unless the field shapes no result."""
    first: dict[str, int] = {}
    for index, column in enumerate(draft.columns):
        if not column.field or first.setdefault(column.field, index) == index:
            continue
        draft = draft.with_column(index, None)
        if column.field not in IDLE_FIELDS:
            message = say(
                "Columns {one} and {other} both look like {field}. Choose one with --column "
                "{code}={one} or --column {code}={other}.",
                one=column_letter(first[column.field]),
                other=column_letter(index),
                field=field_name(column.field),
                code=column.field,
            )
            draft = draft.noting(Problem(message, row=draft.header_rows[0], column=column.header))
    return draft


def lay_out(job: Job, grid: Grid, rows: list[int]) -> Draft:
    header = _Header(job, grid, rows)
    return _without_twins(header.draft(header.fields()))


def _as_recorded(job: Job, grid: Grid, rows: list[int]) -> Draft:
    """A source record that was written by hand may give the columns, and leave the rows open."""
    header, recorded = _Header(job, grid, rows), job.reading.columns or {}
    draft = header.draft([None] * len(header.parts))
    columns = [recorded.get(column_letter(i), column) for i, column in enumerate(draft.columns)]
    faults = header_faults(draft, recorded)
    return _without_twins(replace(draft, columns=columns).noting(*faults))


def _starts_in_the_head(job: Job, grid: Grid, rows: list[int]) -> bool:
    """Whether the top row has a form's label and its value, over a header that is whole."""
    if job.rules.format < 3 or len(rows) < 2:
        return False
    top, lowest = (list(map(as_text, grid.rows[row - 1])) for row in (rows[0], rows[-1]))
    is_apart = rows[-1] - rows[0] >= len(rows)
    for label, value, below in zip(top, top[1:], lowest, strict=False):
        name = field_named(job.words, label) or ""
        has_value = (value or is_apart) and not field_named(job.words, value)
        is_foreign = (below or is_apart) and field_named(job.words, below) != name
        if job.words.pattern("takes_a_hint").fullmatch(name) and has_value and is_foreign:
            return not lay_out(job, grid, rows[1:]).missing
    return False


def best_layout(job: Job, grid: Grid, candidates: Iterable[list[int]]) -> Draft | None:
    """The header that names most fields and units. Among equals, the shortest and the first."""
    drafts = (
        lay_out(job, grid, rows) for rows in candidates if not _starts_in_the_head(job, grid, rows)
    )
    return max(drafts, key=lambda one: (score(one), -len(one.header_rows)), default=None)


def first_layout(job: Job, grid: Grid) -> Draft | None:
    """The header that the options name, or else the best one near the top."""
    if not (rows := sorted(job.reading.header_rows or ())):
        return best_layout(job, grid, header_candidates(grid))
    if rows[-1] > len(grid.rows):
        return None
    return (lay_out if job.reading.columns is None else _as_recorded)(job, grid, rows)


def option_faults(job: Job, drafts: Sequence[Draft]) -> list[Problem]:
    """Fields that do not exist, and the columns that an option names and no table has."""
    reading, shape = job.reading, job.shape
    faults = [
        Problem(say("Unknown field. {hint}", hint=suggest(field, shape.fields)), value=field)
        for field in reading.map_columns
        if not shape.allows(field)
    ]
    found: Collection[str] = {name for draft in drafts for name in draft.named}
    headers = listed(column.header for column in drafts[0].columns if column.header)
    message = say("No such column. Give its letter, or one of: {headers}.", headers=headers)
    return faults + [
        Problem(message, row=drafts[0].header_rows[0], column=name)
        for name in (*reading.keep_as_text, *reading.map_columns.values())
        if name not in found and reading.columns is None
    ]
