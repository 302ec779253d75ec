"""A resent file in place of a campaign's table. Ids, options and corrections follow their rows."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from berthing._answers.reading import as_typed
from berthing._config import paths
from berthing._config.records import edited_yaml
from berthing._dataset.campaigns import stored_campaign, stored_survey
from berthing._dataset.folders import Stored
from berthing._dataset.ids import as_runs, plain_keys, row_keys
from berthing._dataset.shape import BERTHINGS
from berthing._dataset.source import CORRECTIONS_FILE, Conditions, KeptIds, Source
from berthing._language.errors import Problem, a_few, raise_on_errors, refusal
from berthing._language.rows import shown_rows
from berthing._language.text import say
from berthing._study.campaigns.changes import Changes, changes_between
from berthing._study.campaigns.checker import Checked, Checker
from berthing._study.campaigns.resent import Line, every_ship, lines_of, partners, regions_by_line
from berthing._study.campaigns.resent_options import Moves, merged, options_of, without_rows
from berthing._surveys.examine import examine
from berthing._surveys.open.grid import column_letter, filled_texts
from berthing._surveys.options import Rows, parse_rows, parse_setting
from berthing._surveys.reading import Reading
from berthing._surveys.recipe.edits import Edit
from berthing._surveys.recipe.region import Region
from berthing._surveys.recipe.survey import Survey


@dataclass(frozen=True)
class Replacement:
    """`source` lacks what the file alone gives. `corrections` is their new text, if any."""

    checked: Checked
    source: Source
    corrections: str | None
    changes: Changes


def _as_stored(stored: Stored, checker: Checker) -> Survey:
    if stored.is_changed:
        message = say(
            "The table is no longer the one that was added, so its rows cannot be followed. Move "
            "it out of the folder, restore the old one from Git, and try again."
        )
        raise refusal(message, stored.name)
    if (recipe := stored.source.recipe) and recipe.digest:
        # The user may have edited the options, to have the table read by them.
        digest = recipe.digest.model_copy(update={"options": stored.source.reading.checksum})
        recipe = recipe.model_copy(update={"digest": digest})
        stored = replace(stored, source=stored.source.model_copy(update={"recipe": recipe}))
    return stored_survey(stored, checker.params)


def _same_column(old: Region, index: int, new: Region) -> int | None:
    column = old.columns[index]
    headers = [one.header for one in new.columns]
    by_header = headers.index(column.header) if headers.count(column.header) == 1 else None
    found = new.index_of(column.field) if column.field else None
    found = by_header if found is None else found
    return found if found is not None and column.unit in (None, new.columns[found].unit) else None


def _moved(edit: Edit, moves: Moves, regions: dict[Line, Region]) -> Edit | str:
    """The correction in the resent file, or why it cannot follow."""
    places = ((table.region, edit.index_in(table.region)) for table in moves.then.tables)
    old, index = next(((one, at) for one, at in places if at is not None), (None, 0))
    if old is None:
        return say("A correction names a cell outside the table. Mend corrections.yaml.")
    if (line := moves.pairs.get((old.grid.place, edit.row))) is None:
        return say(
            "The resent file no longer has the row that this correction is about. Remove the "
            "correction, and try again."
        )
    new = regions[line]
    if (found := _same_column(old, index, new)) is None:
        return say(
            "The resent file lacks this correction's column, or has it in another unit. Remove "
            "the correction, try again, and then write it anew."
        )
    is_named = new.locate(edit.column) == found and not new.grid.span
    return replace(
        edit,
        row=line[1],
        sheet=new.grid.sheet if edit.sheet or moves.now.names_sheets else None,
        column=edit.column if is_named else column_letter(found),
    )


def _moved_edits(stored: Stored, moves: Moves) -> list[Edit]:
    regions = regions_by_line(moves.now)
    moved = [_moved(edit, moves, regions) for edit in stored.edits]
    file = (paths.RAW / stored.id / CORRECTIONS_FILE).as_posix()
    faults = [
        Problem(found, file, edit.row, edit.column)
        for edit, found in zip(stored.edits, moved, strict=True)
        if isinstance(found, str)
    ]
    raise_on_errors(faults, say("Nothing was changed."))
    return [edit for edit in moved if isinstance(edit, Edit)]


def _corrections_text(stored: Stored, edits: list[Edit]) -> str | None:
    def move(data: Any) -> None:
        for record, edit in zip(data["corrections"], edits, strict=True):
            record["row"] = edit.row
            record["column"] = edit.column
            if edit.sheet or "sheet" in record:
                record["sheet"] = edit.sheet

    file = stored.study / paths.RAW / stored.id / CORRECTIONS_FILE
    return None if edits == stored.edits else edited_yaml(file, move)


def _moved_conditions(stored: Stored, moves: Moves) -> Iterator[Conditions]:
    """Such an entry names rows by their numbers alone, on whatever sheet."""
    for one in stored.source.conditions:
        named = moves.named(Rows(tuple(one.rows or ())))
        rows = {moves.pairs[line][1] for line in named if line in moves.pairs}
        others = (new for old, new in moves.pairs.items() if old[1] not in (one.rows or ()))
        if any(row in rows for _, row in others):
            message = say(
                "`conditions` names rows by their numbers, which now differ from sheet to sheet. "
                "Remove its `rows`, try again, and then write them anew."
            )
            raise refusal(message, stored.recipe_file)
        yield one if one.rows is None else one.model_copy(update={"rows": sorted(rows)})


def _by_line(keys: Any, source: Source, *surveys: Survey) -> dict[Line, str]:
    """A later survey's key wins, since a correction may change a row's number or type."""
    pairs = (zip(lines_of(one), keys(one, source), strict=True) for one in surveys)
    return {line: key for some in pairs for line, key in some if key}


def _kept_ids(source: Source, then: Survey, now: Survey, moves: Moves) -> KeptIds | None:
    """Once a row has moved or gone, new rows get ids that name their revision, and so are new."""
    old = _by_line(row_keys, source, moves.then, then)
    surveys = (every_ship(now), now)
    as_before = _by_line(row_keys, source, *surveys)
    if all(
        as_before.get(moves.pairs.get(line, line)) == key and line in moves.pairs
        for line, key in old.items()
    ):
        return source.ids
    plain = _by_line(plain_keys, source, *surveys)
    kept = {new: old[line] for line, new in moves.pairs.items() if line in old}
    runs = as_runs({key: kept[line] for line, key in plain.items() if line in kept})
    return KeptIds(revision=source.ids.revision + 1 if source.ids else 2, kept=runs)


def _carried_over(recorded: Reading, followed: Reading, moves: Moves) -> Iterator[str]:
    """What the user should know of the options that name rows."""
    if recorded == without_rows(recorded):
        return
    general = set(as_typed(without_rows(followed)))
    options = [one for one in as_typed(followed) if one not in general]
    yield say(
        "The recorded options that name rows have followed them, and are now: {options}. Check "
        "that they suit the rows that are new.",
        options=a_few(options, 20, " ") or "-",
    )
    old, new = regions_by_line(moves.then), regions_by_line(moves.now)
    skipped = (line for one in recorded.skip_rows for line in moves.named(parse_rows(one)))
    pairs = ((line, moves.pairs[line]) for line in skipped if line in moves.pairs)
    if rows := [
        b[1] for a, b in pairs if filled_texts(old[a].row(a[1])) != filled_texts(new[b].row(b[1]))
    ]:
        yield say(
            "The office has changed {rows}, which --skip-row still leaves out. To read that, "
            "replace the file again with --keep-row.",
            rows=shown_rows(rows),
        )


def _moves(file: Path, then: Survey, recorded: Reading, given: Reading, checker: Checker) -> Moves:
    first, found = examine(file, BERTHINGS, merged(without_rows(recorded), given), checker.rules)
    unset = [name for rows, name, _ in map(parse_setting, recorded.settings) if rows]
    ships = (every_ship(then), every_ship(first))
    return Moves(*ships, found.drafts, partners(*ships, unset))


def replacement(file: Path, stored: Stored, given: Source, checker: Checker) -> Replacement:
    """`given` is the stored record with what the command says anew, and with its options alone."""
    then = _as_stored(stored, checker)
    recorded = options_of(stored, then, file, checker)
    moves = _moves(file, then, recorded, given.reading, checker)
    followed = moves.followed(recorded, given.reading)
    edits = _moved_edits(stored, moves)
    conditions = list(_moved_conditions(stored, moves))
    source = given.model_copy(
        update={"reading": merged(followed, given.reading), "conditions": conditions}
    )
    checked = checker.check(file, stored.id, source, edits)
    source = source.model_copy(
        update={"ids": _kept_ids(stored.source, then, checked.survey, moves)}
    )
    ids = [key and f"{stored.id}:{key}" for key in row_keys(checked.survey, source)]
    rows = checked.rows.assign(id=ids)
    said = [
        Problem(one, str(file), severity="warning")
        for one in _carried_over(recorded, followed, moves)
    ]
    checked = replace(checked, rows=rows, survey=checked.survey.with_problems(said))
    before = stored_campaign(stored, checker.params, then).rows
    changes = changes_between(before, rows, checker.params)
    return Replacement(checked, source, _corrections_text(stored, edits), changes)
