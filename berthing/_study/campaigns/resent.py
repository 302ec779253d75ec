"""Which row of a resent file is which row of the table before it."""

from collections.abc import Callable, Collection, Hashable, Iterator
from dataclasses import dataclass
from typing import Any

from berthing._dataset.shape import BERTHINGS
from berthing._surveys.open.grid import filled_texts
from berthing._surveys.recipe.fields import SIZE_FIELDS, VELOCITY_FIELDS
from berthing._surveys.recipe.region import Region
from berthing._surveys.recipe.replay import replay
from berthing._surveys.recipe.row_lists import NO_SHIPS
from berthing._surveys.recipe.survey import Survey

Line = tuple[tuple[str | None, range | None], int]  # a grid's place, and a row's number there
Facts = dict[str, Any]
_TELLING = ("date", "ship_name", "size", "velocity")
_COMPARED = (*_TELLING, "berth", "ship_type")


def lines_of(survey: Survey) -> list[Line]:
    places = (table.region.grid.place for table in survey.owners)
    return list(zip(places, survey.row_numbers, strict=True))


def regions_by_line(survey: Survey) -> dict[Line, Region]:
    """Of every filled row of the tables."""
    regions = (table.region for table in survey.tables)
    return {
        (one.grid.place, row): one
        for one in regions
        for row in one.extent
        if any(one.grid.rows[row - 1])
    }


def every_ship(survey: Survey) -> Survey:
    """As the file has them: before any correction, and with the ships that are not read."""
    tables = []
    for table in survey.recipe.tables:
        aside = {why: rows for why, rows in (table.set_aside or {}).items() if why in NO_SHIPS}
        tables.append(table.model_copy(update={"set_aside": aside}))
    recipe = survey.recipe.model_copy(update={"tables": tables, "keep_unmeasured": True})
    return replay(survey.grids, recipe, BERTHINGS)


def _facts(ships: Survey) -> dict[Line, Facts]:
    columns = {name: ships.column(name) for name in ("record_no", *_COMPARED)}
    sizes = zip(*map(ships.column, SIZE_FIELDS), strict=True)
    columns["size"] = [next((size[1] for size in row if size), None) for row in sizes]
    speeds = zip(*map(ships.column, VELOCITY_FIELDS), strict=True)
    columns["velocity"] = [max(filter(None, row), default=None) for row in speeds]
    rows = (dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True))
    return dict(zip(lines_of(ships), rows, strict=True))


@dataclass
class _Matching:
    """`names` are the facts that both files have. `pairs` grow, from the surest evidence on."""

    old: dict[Line, Facts]
    new: dict[Line, Facts]
    names: list[str]
    pairs: dict[Line, Line]

    def _open(
        self, key: Callable[[Line, Facts], Hashable]
    ) -> Iterator[tuple[list[Line], list[Line]]]:
        """The rows without a partner that share a key, from each file."""
        groups: dict[Hashable, tuple[list[Line], list[Line]]] = {}
        sides = ((self.old, self.pairs.keys()), (self.new, set(self.pairs.values())))
        for side, (rows, taken) in enumerate(sides):
            for line in [line for line in rows if line not in taken]:
                groups.setdefault(key(line, rows[line]), ([], []))[side].append(line)
        return iter(groups.values())

    def _key(self, names: Collection[str]) -> Callable[[Line, Facts], Hashable]:
        return lambda _, facts: tuple(map(facts.get, names))

    def pair_equal(self, names: Collection[str]) -> None:
        for old, new in self._open(self._key(names)):
            self.pairs.update(zip(old, new, strict=False))

    def _pair_single(self, key: Callable[[Line, Facts], Hashable]) -> None:
        for old, new in self._open(key):
            if len(old) == len(new) == 1 and self._may_be_one(self.old[old[0]], self.new[new[0]]):
                self.pairs[old[0]] = new[0]

    def _may_be_one(self, old: Facts, new: Facts) -> bool:
        """Another day with another velocity is another berthing, even of the same ship."""
        known = [name for name in _TELLING if name in self.names and old[name] and new[name]]
        differing = {name for name in known if old[name] != new[name]}
        return 2 * len(differing) <= len(known) and not differing >= {"date", "velocity"}

    @property
    def is_renumbered(self) -> bool:
        pairs = ((self.old.get(old), self.new.get(new)) for old, new in self.pairs.items())
        return any(old and new and old["record_no"] != new["record_no"] for old, new in pairs)

    @property
    def reuses_a_number(self) -> bool:
        """Whether a row without a partner has the number of an earlier row."""
        numbers = {facts["record_no"] for facts in self.old.values()} - {None}
        taken = set(self.pairs.values())
        return any(self.new[line]["record_no"] in numbers for line in self.new.keys() - taken)

    def pair_by_number(self) -> None:
        """Numbers may start again on each sheet, or at each berth. A row without one has none."""

        def number(facts: Facts) -> object:
            return facts["record_no"] or object()

        self._pair_single(lambda line, facts: (number(facts), line[0]))
        self._pair_single(lambda _, facts: (number(facts), facts["berth"]))
        self._pair_single(lambda _, facts: number(facts))

    def pair_by_all_but_one(self, *, numbered: bool) -> None:
        """With `numbered`, rows whose numbers differ are other berthings."""
        for changed in sorted(self.names, key=lambda name: name != "velocity"):
            names = [name for name in self.names if name != changed]
            self._pair_single(self._key([*names, "record_no"] if numbered else names))


def _pair_by_text(then: Survey, now: Survey, pairs: dict[Line, Line]) -> None:
    """This also finds the notes and totals, which an option may name."""

    def texts(survey: Survey, taken: Collection[Line]) -> Iterator[tuple[Line, tuple[str, ...]]]:
        for line, region in regions_by_line(survey).items():
            if line not in taken:
                yield line, tuple(filled_texts(region.grid.rows[line[1] - 1]))

    waiting: dict[tuple[str, ...], list[Line]] = {}
    for line, text in reversed(list(texts(now, set(pairs.values())))):
        waiting.setdefault(text, []).append(line)
    for line, text in list(texts(then, pairs)):
        if waiting.get(text):
            pairs[line] = waiting[text].pop()


def partners(then: Survey, now: Survey, unset: Collection[str]) -> dict[Line, Line]:
    """Each earlier row's place in the resent file. Both surveys are of `every_ship`.

    Equal rows come first, since an office may number its rows anew. `unset` are the fields that
    options gave to some of the earlier rows, and have not yet given to the resent ones.
    """
    old, new = _facts(then), _facts(now)
    ignored = {"velocity_unit": "velocity", "tonnage_unit": "size", "year": "date"}
    names = [
        name
        for name in _COMPARED
        if name not in [ignored.get(one, one) for one in unset]
        and all(any(facts[name] for facts in rows.values()) for rows in (old, new))
    ]
    matching = _Matching(old, new, names, {})
    if {"size", "velocity"} <= set(names):
        matching.pair_equal([*names, "record_no"])
        matching.pair_equal(names)
    _pair_by_text(then, now, matching.pairs)
    is_numbered = not matching.is_renumbered
    if is_numbered:
        matching.pair_by_number()
    matching.pair_by_all_but_one(numbered=is_numbered and not matching.reuses_a_number)
    return matching.pairs
