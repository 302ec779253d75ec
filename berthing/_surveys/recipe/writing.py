"""A complete reading as a recipe. Detection ends here, and so do formats 1 and 2."""

from collections.abc import Iterator, Sequence

from berthing._language.checks import suggest
from berthing._language.errors import Problem
from berthing._language.text import joined, say
from berthing._surveys.findings import finding, not_read
from berthing._surveys.open.grid import Cell, Grid, as_text, column_letter, is_blank
from berthing._surveys.reading import Reading, TableReading, values_set
from berthing._surveys.recipe import dates
from berthing._surveys.recipe.edits import Edit, edits_in
from berthing._surveys.recipe.fields import UNITS, UNKNOWN_TYPE, VELOCITY_FIELDS, Shape
from berthing._surveys.recipe.glossing import with_words
from berthing._surveys.recipe.model import ALL_ROWS, Column, Dates, Place, Recipe, Table
from berthing._surveys.recipe.numbers import detect_decimal, number_in
from berthing._surveys.recipe.region import Region, region_at
from berthing._surveys.recipe.row_lists import (
    ABOVE,
    UNMEASURED,
    from_ranges,
    rows_by_value,
    to_ranges,
)
from berthing._surveys.recipe.spellings import with_one_spelling
from berthing._surveys.words.vocabulary import Rules


def with_marks(reading: Reading, regions: Sequence[Region]) -> Reading:
    """Take the decimal mark and the order of dates from the whole file, unless they are given."""

    def cells(*kinds: str) -> Iterator[Cell]:
        for region in regions:
            for index, column in enumerate(region.columns):
                if region.shape.field(column.field).kind in kinds:
                    yield from region.cells(index, region.body)

    return reading.changed(
        decimal=reading.decimal or detect_decimal(cells(*UNITS, "number")),
        date_order=reading.date_order or dates.detect_order(cells("date")),
    )


def _reasons(region: Region, found: TableReading, reading: Reading, rules: Rules) -> dict[int, str]:
    """Why rows are set aside. A blank row, or one without a measurement, needs no entry."""
    reasons: dict[int, str | None] = {
        row: reason for reason, rows in (found.set_aside or {}).items() for row in from_ranges(rows)
    }
    above = dict.fromkeys(range(region.first_row, region.header_rows[-1]), ABOVE)
    decided = reading.decided(region.grid)
    reasons |= decided | above if rules.format == 1 else above | decided
    rows = set(region.extent) - set(region.header_rows)
    region = region if rules.format == 1 else region.with_uncomputed_shown()

    def is_plain(row: int, reason: str) -> bool:
        cells = region.row(row)
        lacks = all(rules.words.is_empty(cells[index]) for index in region.measured)
        return is_blank(cells) or (lacks and reason == UNMEASURED[region.shape.measure])

    return {
        row: str(reason)
        for row, reason in sorted(reasons.items())
        if reason and row in rows and not is_plain(row, reason)
    }


def _set(
    region: Region, values: dict[str, dict[int, str]], rows: Sequence[int]
) -> dict[str, dict[str, str]]:
    """`rows` are those that are not set aside. `all` also holds for a row that is added later."""
    found: dict[str, dict[str, str]] = {}
    for name, by_row in values.items():
        by_value = rows_by_value(by_row.items())
        needed = region.extent if region.indexes([name]) else rows
        if len(by_value) == 1 and all(row in by_row for row in needed):
            found[name] = dict.fromkeys(by_value, ALL_ROWS)
        elif by_value:
            found[name] = {value: to_ranges(some) for value, some in by_value.items()}
    return found


def _is_swapped(days: set[Cell]) -> bool:
    """A real date after the 12th proves that this table's dates were not swapped."""
    found = (dates.YEAR_FIRST.match(as_text(cell)) for cell in days)
    return all(int(match[3]) <= 12 for match in found if match)


def _dates(
    region: Region, rows: list[int], told: list[str], reading: Reading, rules: Rules
) -> Dates:
    """`told` are the dates that an option sets."""
    days = set(region.cells(region.index_of("date"), rows))
    short = [dates.with_any_year(cell) for cell in (*days, *told) if dates.lacks_year(cell)]
    years = [region.header(index) for index in region.indexes(["year"])]
    era = reading.era or rules.words.which("eras", "".join(years))
    return Dates.model_validate(
        {
            "order": reading.date_order,
            "era": reading.era,
            "swapped": reading.swap_dates and _is_swapped(days),
            "order_without_year": dates.detect_order(short),
            "fiscal_years": rules.words.within("fiscal_header", *years),
            "era_of_years": era if years else None,
        }
    )


def _is_negative(region: Region, rows: list[int], decimal: str) -> bool:
    cells = (cell for index in region.measured for cell in region.cells(index, rows))
    signs = [number < 0 for cell in cells if (number := number_in(cell, decimal))]
    return 2 * sum(signs) > len(signs)


def _columns(region: Region, velocity_unit: str | None) -> dict[str, Column]:
    given = {"unit": velocity_unit} if velocity_unit else {}
    return {
        column_letter(index): column.model_copy(update=given)
        if column.field in VELOCITY_FIELDS
        else column
        for index, column in enumerate(region.columns)
        if column.header or column.field
    }


def _table(region: Region, found: TableReading, reading: Reading, rules: Rules) -> Table:
    reasons = _reasons(region, found, reading, rules)
    rows = [row for row in region.body if row not in reasons and not is_blank(region.row(row))]
    values = values_set([*found.filled, *reading.settings], region)
    told = list(values.get("date", {}).values())
    filled_down = sorted({at for at in map(region.locate, reading.fill_down) if at is not None})
    settled = {
        "columns": _columns(region, reading.velocity_unit),
        "set_aside": {why: to_ranges(some) for why, some in rows_by_value(reasons.items()).items()}
        or None,
        # In the earlier formats, a row that a correction brought back stood under no heading.
        "set": _set(region, values, rows if rules.format > 2 else region.extent),
        "fill_down": list(map(column_letter, filled_down)),
        "negative": reading.negative_velocities
        and _is_negative(region, rows, reading.decimal or "."),
        "dates": _dates(region, rows, told, reading, rules),
    }
    return Table.model_validate(found.model_dump(include=set(Place.model_fields)) | settled)


def _defaults(file: str, reading: Reading, rules: Rules) -> dict[str, str]:
    ship_type = reading.ship_type and rules.ship_type(reading.ship_type, {})
    if reading.ship_type and not ship_type:
        hint = suggest(reading.ship_type, rules.ship_types)
        cause = say(UNKNOWN_TYPE, hint=hint)
        message = joined([repr(reading.ship_type), cause], ": ")
        raise not_read(file, [Problem(message, column="--ship-type")])
    given = {"ship_type": ship_type, "gt_kind": reading.gt_kind, "port": reading.port}
    return {name: value for name, value in given.items() if value}


def overruled_units(region: Region, reading: Reading) -> Iterator[Problem]:
    for index in region.indexes(VELOCITY_FIELDS) if reading.velocity_unit else ():
        if (unit := region.columns[index].unit) not in (None, reading.velocity_unit):
            message = say(
                "The header says {unit}, but it is read as {given}, as requested.",
                unit=unit,
                given=reading.velocity_unit,
            )
            header = region.header(index)
            yield finding(region.grid, message, (), [index], header=header, severity="warning")


def _with_flagged_rows(found: TableReading, region: Region, edits: Sequence[Edit]) -> TableReading:
    """Formats 1 and 2 read a row that had any correction, also one that changed no cell."""
    flagged = {edit.row for edit, _ in edits_in(region, edits) if edit.new is None}
    aside = (found.set_aside or {}).items()
    left = {reason: to_ranges(set(from_ranges(rows)) - flagged) for reason, rows in aside}
    return found.model_copy(update={"set_aside": left})


def write_recipe(
    grids: list[Grid],
    reading: Reading,
    shape: Shape,
    rules: Rules,
    edits: Sequence[Edit] = (),
    *,
    is_stored: bool = False,
) -> Recipe:
    """`is_stored` is for a reading that an earlier release wrote into source.yaml."""
    first_release = rules.format == 1
    shape = shape.with_conditions(rules.conditions)
    regions = [region_at(grids, one, shape, first_release=first_release) for one in reading.tables]
    reading = with_marks(reading, regions)
    tables = [
        _table(
            region, _with_flagged_rows(found, region, edits) if is_stored else found, reading, rules
        )
        for region, found in zip(regions, reading.tables, strict=True)
    ]
    recipe = Recipe.model_validate(
        {
            "encoding": grids[0].encoding,
            "delimiter": grids[0].delimiter,
            "decimal": reading.decimal,
            "defaults": _defaults(grids[0].file, reading, rules),
            "conditions": {
                name: own.model_copy(update={"headers": []})
                for name, own in rules.conditions.items()
                if any(region.indexes([name]) for region in regions)
            },
            "first_release": first_release,
            "tables": tables,
        }
    )
    if rules.format > 2:
        recipe = with_one_spelling(recipe, regions, reading, rules.words)
    return with_words(recipe, regions, rules, reading.ship_type_names, edits)
