"""`template`, `check` and `add`: a survey's file, from the blank form to the study."""

import html
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import pandas as pd

from berthing._answers.arguments import File, Folder, public
from berthing._answers.readable import Readable, hidden, optional
from berthing._answers.reading import reading_of
from berthing._answers.study import open_study, required_study
from berthing._config import paths
from berthing._config.files import write_file
from berthing._dataset.columns import COLUMNS
from berthing._dataset.template import blank_template
from berthing._language.errors import BerthingError, Problem, counted_errors, problem_lines
from berthing._language.layout import Block, Table
from berthing._language.text import joined, say
from berthing._study.campaigns.adding import Checked, add_campaign, check_file
from berthing._study.campaigns.how_read import how_read
from berthing._study.campaigns.preview import require_page_name, write_preview
from berthing._surveys.findings import doubt_of
from berthing._surveys.recipe.survey import Survey
from berthing._tables.csv_files import Row

_ALWAYS = {
    "source_row": say("Row"),
    "date": say("Date"),
    "berth": say("Berth"),
    "ship_type": say("Ship type"),
    "dwt": "DWT",
    "gt": "GT",
    "velocity_m_s": say("Velocity (m/s)"),
}
_ROWS_SHOWN = 10


@dataclass(frozen=True, kw_only=True)
class Template(Readable):
    """`file` is the workbook that was written."""

    file: str

    def _blocks(self) -> list[Block]:
        return [say("Wrote {file}. Fill it in, then run `berthing check {file}`.", file=self.file)]


@dataclass(frozen=True, kw_only=True)
class Check(Readable):
    """The `n` rows that were read without a fault, and every fault, doubt and warning.

    A doubt is a problem of severity `error` whose `doubt` names its kind. `reading` has the
    options and what was detected, and `recipe` is what `add` would store of them.
    """

    n: int
    rows: list[Row] = field(repr=False)
    problems: list[Problem]
    reading: dict[str, Any] = field(repr=False)
    recipe: dict[str, Any] = field(default_factory=dict, repr=False)
    preview: str | None = optional()
    _file: str = hidden("")
    _how: tuple[Block, ...] = hidden(())

    @property
    def can_be_added(self) -> bool:
        return counted_errors(self.problems) is None

    def to_dict(self, language: str = "en") -> dict[str, Any]:
        # The rows hold nothing to translate, and may be many.
        return Readable.to_dict(replace(self, rows=[]), language) | {"rows": self.rows}

    def _lead(self) -> str:
        if self.can_be_added:
            return say(
                "{file} has {n:,} berthings, and can be added with `berthing add`.",
                file=self._file,
                n=self.n,
            )
        return say(
            "{file} cannot be added yet. So far it is read as {n:,} berthings.",
            file=self._file,
            n=self.n,
        )

    def _blocks(self) -> list[Block]:
        written = [say("Wrote the preview {file}.", file=self.preview)] if self.preview else []
        if not self._how:
            return list(written)
        shown = dict(_ALWAYS)
        if self.rows and "source_sheet" in self.rows[0]:
            shown = {"source_sheet": say("Sheet")} | shown
        rows = [[row[name] for name in shown] for row in self.rows[:_ROWS_SHOWN]]
        return [
            self._lead(),
            *([Table(list(shown.values()), rows)] if rows else []),
            *(["  ..."] if self.n > _ROWS_SHOWN else []),
            *self._how,
            *written,
            *(problem_lines(self.problems) if self.can_be_added else []),
        ]

    def _failure(self) -> str | None:
        if (counted := counted_errors(self.problems)) is None:
            return None
        if not self._how:
            closing = say("{file} was not read.", file=self._file)
        elif all(doubt_of(one) for one in self.problems if one.severity == "error"):
            closing = say(
                "Settle each doubt with the option that it names. `berthing check FILE --preview "
                "OUT.html` shows how each cell was read."
            )
        else:
            closing = joined([counted, say("Mend them and check again.")])
        return joined([*problem_lines(self.problems), closing], "\n")

    def _repr_html_(self) -> str:
        text = "\n".join(filter(None, [self.text(), self._failure()]))
        return f'<pre style="white-space: pre-wrap">{html.escape(text)}</pre>'


@dataclass(frozen=True, kw_only=True)
class Addition(Check):
    """What `check` answers, and where the campaign now is."""

    campaign: str
    folder: str

    def _lead(self) -> str:
        return say(
            "Added {folder}, with {n:,} berthings. Run `berthing repro`, then `berthing diff`.",
            folder=self.folder,
            n=self.n,
        )


def _records(frame: pd.DataFrame) -> list[Row]:
    """By column, which is several times faster for a long table."""
    columns = (column.to_numpy(object, na_value=None).tolist() for _, column in frame.items())
    names = list(frame.columns)
    return [dict(zip(names, row, strict=True)) for row in zip(*columns, strict=True)]


def _shown_columns(survey: Survey) -> list[str]:
    names = [*_ALWAYS, *(column.name for column in COLUMNS if column.field in survey.values)]
    present = {
        "extra": any(table.extra for table in survey.tables),
        "source_sheet": survey.names_sheets,
        "year": any(survey.column("year")),
    }
    return list(dict.fromkeys([*names, *filter(present.get, present)]))


def _found(checked: Checked) -> dict[str, Any]:
    survey = checked.survey
    # A row with a fault was not read, so none of its values are passed on.
    at_fault = list({position for position, _ in survey.faulty})
    rows = checked.rows[_shown_columns(survey)].drop(index=at_fault)
    return {
        "n": len(rows),
        "rows": _records(rows),
        "problems": survey.problems,
        "reading": checked.found.reading.model_dump(exclude_defaults=True),
        "recipe": survey.recipe.model_dump(exclude_defaults=True),
        "_file": survey.name,
        "_how": tuple(how_read(survey, checked.found)),
    }


@public
def template(file: File, *, study: Folder = None) -> Template:
    """Write a blank workbook for a survey, with the study's ship types to choose from."""
    path = Path(file)
    if path.suffix.lower() != ".xlsx":
        raise BerthingError(
            say("The template is a workbook. Name it {file}.xlsx.", file=path.stem or "campaign")
        )
    if path.exists():
        raise BerthingError(
            say("{file} exists, and is not overwritten. Choose another name.", file=path)
        )
    write_file(path, blank_template(open_study(study).params.ship_types))
    return Template(file=str(path))


@public
def check(
    file: File,
    *,
    preview: Folder = None,
    language: str = "en",
    study: Folder = None,
    **options: Any,
) -> Check:
    """Read a survey's file and store nothing. A fault in the file is answered, and not raised.

    `options` are those of the command, such as `velocity_unit="cm/s"`, `skip_row=["5-9"]` or
    `accept=["hidden-rows"]`. `preview` names an HTML page, written in `language`, that shows the
    role of each cell.
    """
    path = Path(file)
    opened = open_study(study)
    checked = None
    page = require_page_name(Path(preview), path, language) if preview else None
    try:
        checked = check_file(path, reading_of(options), opened)
        found = _found(checked)
    except BerthingError as error:
        if not error.problems:
            raise
        found = {"n": 0, "rows": [], "problems": error.problems, "reading": {}, "_file": str(path)}
    if page and write_preview(page, path, checked, found["problems"], language):
        found["preview"] = str(page)
    return Check(**found, version=opened.version)


@public
def add(
    file: File,
    campaign: str,
    source: str,
    *,
    place: str | None = None,
    period: str | None = None,
    instrument: str | None = None,
    values_from: str | None = None,
    direction: str | None = None,
    terms_of_use: str | None = None,
    study: Folder = None,
    **options: Any,
) -> Addition:
    """Copy a survey's file into the study as `campaign`, whole or not at all.

    `source` is its citation, and `options` are those of `check`. Raises on any fault or doubt.
    """
    about = {
        "citation": source,
        "place": place,
        "period": period,
        "instrument": instrument,
        "values_from": values_from,
        "direction": direction,
        "terms_of_use": terms_of_use,
    }
    about = {name: value for name, value in about.items() if value is not None}
    opened = required_study(study)
    checked = add_campaign(Path(file), campaign, about, reading_of(options), opened)
    return Addition(
        **_found(checked),
        campaign=campaign,
        folder=(paths.RAW / campaign).as_posix(),
        version=opened.version,
    )
