"""A stored campaign's table, read by its recipe and held to the recipe's digest."""

from collections.abc import Collection, Iterator

from berthing._dataset.folders import Stored
from berthing._dataset.shape import BERTHINGS
from berthing._language.errors import Problem, refusal
from berthing._language.text import say
from berthing._surveys.findings import finding, not_read
from berthing._surveys.open.files import open_file
from berthing._surveys.open.grid import Grid, fold
from berthing._surveys.recipe import digest
from berthing._surveys.recipe.glossing import with_words
from berthing._surveys.recipe.model import Digest, Recipe
from berthing._surveys.recipe.replay import regions_of, replay, require_rows
from berthing._surveys.recipe.row_lists import shown_rows
from berthing._surveys.recipe.survey import Survey
from berthing._surveys.words.vocabulary import Rules, vocabulary

# A correction's own words, and new ones in a changed table, are read by this release's for ever.
_WORDS_FOR_LATER_CELLS = "0.2.0"


def _other_rows(stored: Stored, survey: Survey, recorded: Digest) -> Iterator[Problem]:
    found = digest.digest_of(survey, recorded.options)
    if found.rows == recorded.rows:
        return
    for table, rows in digest.differing_rows(survey, recorded, found).items():
        message = say(
            "The table has the recorded checksum, but its recipe now gives other values in {rows}. "
            "Restore {record} from Git, or build with the release that wrote it. If the change is "
            "meant, set digest.rows there to '{digest}'.",
            rows=shown_rows(rows),
            record=stored.recipe_file,
            digest=found.rows,
        )
        yield finding(table.region.grid, message, rows)


def _require_options(stored: Stored, recipe: Recipe) -> None:
    if recipe.digest and recipe.digest.options != stored.source.reading.checksum:
        message = say(
            "`reading` was changed, but a rebuild follows `recipe` alone. Undo the change; or "
            "give the campaign's own table to `berthing add --replace`, which reads it with these "
            "options."
        )
        raise refusal(message, stored.recipe_file)


def require_headers(grids: list[Grid], recipe: Recipe) -> None:
    tables = zip(regions_of(grids, recipe, BERTHINGS), recipe.tables, strict=True)
    faults = [
        one for region, table in tables for one in digest.header_faults(region, table.columns or {})
    ]
    if faults:
        raise not_read(grids[0].file, faults)


def _misfits(stored: Stored, survey: Survey) -> Iterator[Problem]:
    """What a changed table may have that its recipe did not foresee."""
    for table in survey.tables:
        yield from digest.numbers_set_aside(table)
        rows = () if stored.source.reading.keep_rows else table.rows
        yield from filter(None, (digest.overlong(table.region, row) for row in rows))


def given_way(recipe: Recipe, rules: Rules, stored: Stored) -> Iterator[tuple[str, object, str]]:
    """The names that spell a type of params.yaml but are read as another, each with both types."""
    reading = stored.source.reading
    names = dict(recipe.words.values.get("ship_type", {}))
    if reading.ship_type and not stored.recipe:
        names[reading.ship_type] = recipe.defaults["ship_type"]
    mapped = set(map(fold, reading.ship_type_names))
    for text, meant in names.items():
        if (spelt := rules.type_spelt(text)) and spelt != meant and fold(text) not in mapped:
            yield text, meant, spelt


def names_that_gave_way(
    recipe: Recipe, rules: Rules, stored: Stored, settled: Collection[str] = ()
) -> list[Problem]:
    message = say(
        "{text!r} is read as {read}, as it was before params.yaml could have had the type {other}. "
        "If it means that type, write {other} in its correction, or map it under "
        "reading.ship_type_names in source.yaml."
    )
    return [
        Problem(say(message, text=text, read=meant, other=spelt), stored.name, severity="warning")
        for text, meant, spelt in given_way(recipe, rules, stored)
        if text not in settled
    ]


def _with_later_words(
    stored: Stored, grids: list[Grid], recipe: Recipe, ship_types: Collection[str]
) -> tuple[Recipe, list[Problem]]:
    cells = (cell for edit in stored.edits for cell in (edit.old, edit.new))
    if stored.is_recipes_table and not any(isinstance(cell, str) for cell in cells):
        return recipe, []
    rules = Rules(ship_types, vocabulary(_WORDS_FOR_LATER_CELLS), 2, ship_types, ship_types)
    known = recipe.words.values.get("ship_type", {})
    names = {text: str(code) for text, code in known.items() if rules.type_spelt(text) == code}
    names |= stored.source.reading.ship_type_names
    regions = regions_of(grids, recipe, BERTHINGS)
    is_changed = not stored.is_recipes_table
    extended = with_words(recipe, regions, rules, names, stored.edits, of_cells=is_changed)
    return extended, names_that_gave_way(extended, rules, stored, known)


def replay_stored(stored: Stored, recipe: Recipe, ship_types: Collection[str]) -> Survey:
    """The digest is of the rows before any correction, so that a correction cannot trip it."""
    _require_options(stored, recipe)
    grids = open_file(stored.path, stored.name, recipe.encoding, recipe.delimiter)
    if stored.is_recipes_table and recipe.digest:
        plain = replay(grids, recipe, BERTHINGS)
        if faults := list(_other_rows(stored, plain, recipe.digest)):
            raise not_read(stored.name, faults)
        if not stored.edits:
            return require_rows(plain)
    else:
        require_headers(grids, recipe)
    recipe, problems = _with_later_words(stored, grids, recipe, ship_types)
    survey = replay(grids, recipe, BERTHINGS, stored.edits)
    problems += () if stored.is_recipes_table else _misfits(stored, survey)
    return require_rows(survey.with_problems(problems))
