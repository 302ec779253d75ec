"""The user's options for a file, and what detection found in it.

`check` answers with this, and formats 1 and 2 of source.yaml stored it. It is not yet a recipe,
since it leaves the file's words to be looked up.
"""

import hashlib
import json
from collections.abc import Iterable
from functools import partial
from typing import Annotated, Literal, Self

from pydantic import AfterValidator

from berthing._surveys.open.grid import Grid
from berthing._surveys.options import parse_rows, parse_setting, require_kind, unit_named
from berthing._surveys.recipe.model import DateOrder, Delimiter, Era, Place
from berthing._surveys.recipe.region import Region
from berthing._surveys.recipe.row_lists import BY_REQUEST


def _rows(given: int | str) -> int | str:
    parse_rows(given)
    return given


def _setting(given: str) -> str:
    parse_setting(given)
    return given


ChosenRows = Annotated[int | str, AfterValidator(_rows)]
Setting = Annotated[str, AfterValidator(_setting)]


class TableReading(Place):
    filled: list[Setting] = []  # what headings and notes say of the rows


class Reading(TableReading):
    """The user's options, and the first table."""

    encoding: str | None = None
    delimiter: Delimiter | None = None
    decimal: Literal[".", ","] | None = None
    date_order: DateOrder | None = None
    era: Era | None = None
    swap_dates: bool = False
    velocity_unit: Annotated[str, AfterValidator(partial(unit_named, "velocity_unit"))] | None = (
        None
    )
    negative_velocities: bool = False
    ship_type: str | None = None
    ship_type_names: dict[str, str] = {}
    gt_kind: Literal["domestic", "international"] | None = None
    port: str | None = None
    sheets: list[str] = []
    map_columns: dict[str, str] = {}
    keep_as_text: list[str] = []
    fill_down: list[str] = []
    skip_rows: list[ChosenRows] = []
    keep_rows: list[ChosenRows] = []
    settings: list[Setting] = []
    accept: list[Annotated[str, AfterValidator(require_kind)]] = []
    more_tables: list[TableReading] = []

    @property
    def tables(self) -> list[TableReading]:
        return [self, *self.more_tables]

    @property
    def is_complete(self) -> bool:
        return self.set_aside is not None and self.columns is not None

    @property
    def checksum(self) -> str:
        """Accepting a doubt changes no row, and so does not count."""
        given = self.model_dump(exclude_defaults=True, exclude={"accept"})
        return hashlib.sha256(json.dumps(given, sort_keys=True).encode()).hexdigest()[:8]

    def changed(self, **options: object) -> Self:
        return self.model_copy(update=options)

    def without_findings(self, *kept: str) -> Self:
        """The options alone, so that every table is looked for again."""
        found = TableReading.model_fields.items()
        blank = {name: one.get_default() for name, one in found if name not in kept}
        return self.changed(**blank, more_tables=[])

    def decided(self, grid: Grid) -> dict[int, str | None]:
        """The rows that the user keeps, with None, or skips."""
        options = ((self.keep_rows, None), (self.skip_rows, BY_REQUEST))
        return {
            row: reason
            for chosen, reason in options
            for one in chosen
            for row in parse_rows(one).on(grid)
        }


def values_set(settings: Iterable[str], region: Region) -> dict[str, dict[int, str]]:
    """By field and row. A later setting overrules an earlier one."""
    found: dict[str, dict[int, str]] = {}
    for rows, name, value in map(parse_setting, settings):
        numbers = rows.on(region.grid) if rows else region.extent
        found.setdefault(name, {}).update(dict.fromkeys(numbers, value))
    return found
