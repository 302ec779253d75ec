"""`berthing template`, `berthing check` and `berthing add`."""

from pathlib import Path
from typing import Any

from berthing._answers.reading import reading_of
from berthing._dataset.columns import COLUMNS
from berthing._dataset.template import blank_template
from berthing._files import paths
from berthing._files.whole import write_file
from berthing._intake.reading import Reading
from berthing._params.schema import load_params
from berthing._study.adding import Checked, add_campaign, check_file
from berthing._study.commands import require_study
from berthing._study.output import Output, ProgressLines, _Given, plain, text_table
from berthing._tables.csv_files import records
from berthing._words.errors import BerthingError, problem_lines
from berthing._words.text import listed, say

_ALWAYS = ["source_row", "date", "berth", "ship_type", "dwt", "gt", "velocity_m_s"]
_PREVIEW_ROWS = 10


def template(**given: Any) -> Output:
    options = _Given(**given)
    file = Path(options.file)
    if file.suffix.lower() != ".xlsx":
        raise BerthingError(
            say("The template is a workbook. Name it {file}.xlsx.", file=file.stem or "campaign")
        )
    if file.exists():
        raise BerthingError(
            say("{file} exists, and is not overwritten. Choose another name.", file=file)
        )
    write_file(file, blank_template(load_params(paths.current_study()).ship_types))
    return Output(
        {"file": str(file)},
        [say("Wrote {file}. Fill it in, then run `berthing check {file}`.", file=file)],
    )


def _how_read(reading: Reading) -> list[str]:
    names = "sheet encoding delimiter decimal date_order era velocity_unit ship_type gt_kind"
    settings = [f"{name} {value!r}" for name in names.split() if (value := getattr(reading, name))]
    columns = [
        (letter, column.header, column.field or "(kept as text)", column.unit or "")
        for letter, column in (reading.columns or {}).items()
    ]
    return [
        say(
            "Read with {settings}; header in row {plain}.",
            settings=listed(settings),
            plain=plain(reading.header_rows),
        ),
        *text_table(("column", "header", "read as", "unit"), columns),
        *(f"Set aside, {reason}: row {rows}" for reason, rows in (reading.set_aside or {}).items()),
    ]


def _output(checked: Checked, closing: str, *, with_rows: bool) -> Output:
    table, rows = checked.table, checked.rows
    errors = sum(problem.severity == "error" for problem in table.problems)
    # A row with a fault was not read, so none of its values are passed on.
    rows = rows[~rows["source_row"].isin({row for row, _ in table.faulty})]
    lines = _how_read(table.reading)
    if not errors:
        preview = [list(row.values()) for row in records(rows[_ALWAYS].head(_PREVIEW_ROWS))]
        lines += [f"{len(rows):,} berthings:", *text_table(["row", *_ALWAYS[1:]], preview)]
        lines += ["  ..."] * (len(rows) > _PREVIEW_ROWS) + problem_lines(table.problems) + [closing]
    in_file = [column.name for column in COLUMNS if column.field in table.values]
    filled = list(dict.fromkeys(_ALWAYS + in_file + ["extra"] * bool(table.extra)))
    data = {
        "n": len(rows),
        "rows": records(rows[filled]) if with_rows else [],
        "problems": [vars(problem) for problem in table.problems],
        "reading": table.reading.model_dump(exclude_defaults=True),
    }
    failure = BerthingError(
        say(
            "{errors:,} error{errors2}. Mend them and check again.",
            errors=errors,
            errors2="s" * (errors > 1),
        ),
        table.problems,
    )
    return Output(data, lines, str(failure) if errors else None)


def check(**given: Any) -> Output:
    options = _Given(**given)
    try:
        checked = check_file(
            Path(options.file),
            reading_of({k: v for k, v in given.items() if k not in _OWN}),
            paths.current_study(),
            ProgressLines(),
        )
    except BerthingError as error:
        return Output(
            {"rows": [], "problems": [vars(one) for one in error.problems]}, failure=str(error)
        )
    return _output(checked, say("The file can be added with `berthing add`."), with_rows=True)


def add(**given: Any) -> Output:
    options = _Given(**given)
    names = "place period instrument values_from direction terms_of_use"
    about = {"citation": options.source} | {
        name: given[name] for name in names.split() if name in given
    }
    checked = add_campaign(
        Path(options.file),
        options.campaign,
        about,
        reading_of({k: v for k, v in given.items() if k not in _OWN}),
        require_study(),
        ProgressLines(),
    )
    folder = (paths.RAW / options.campaign).as_posix()
    output = _output(
        checked,
        say("Added {folder}. Run `berthing repro`, then `berthing diff`.", folder=folder),
        with_rows=True,
    )
    return Output(output.data | {"campaign": options.campaign, "folder": folder}, output.lines)


_OWN = (
    "file",
    "campaign",
    "source",
    "place",
    "period",
    "instrument",
    "values_from",
    "direction",
    "terms_of_use",
)
