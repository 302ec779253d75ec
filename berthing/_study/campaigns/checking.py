"""`template`, `check` and `add`: a survey's files, from the blank form to the study."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from berthing._answers.arguments import File, Folder, public
from berthing._answers.readable import Readable
from berthing._answers.reading import reading_of
from berthing._answers.study import open_study, required_study
from berthing._config import paths
from berthing._config.files import write_file
from berthing._dataset.source import Source
from berthing._dataset.template import blank_template
from berthing._language.console import tell
from berthing._language.errors import BerthingError, Problem, UsageError, raise_on_errors
from berthing._language.layout import Block
from berthing._language.text import say
from berthing._study.campaigns import adding, naming
from berthing._study.campaigns.answers import Addition as Addition
from berthing._study.campaigns.answers import Check as Check
from berthing._study.campaigns.answers import Round as Round
from berthing._study.campaigns.answers import findings_of
from berthing._study.campaigns.checker import Checker
from berthing._study.campaigns.preview import page_names, write_preview
from berthing._study.campaigns.resent_options import without_rows
from berthing._study.campaigns.storing import take_back_unfinished
from berthing._study.runner.kept_tables import unkept_table_warnings
from berthing._surveys.reading import Reading

Files = File | Sequence[File]


@dataclass(frozen=True, kw_only=True)
class Template(Readable):
    """`file` is the workbook that was written."""

    file: str

    def _blocks(self) -> list[Block]:
        return [say("Wrote {file}. Fill it in, then run `berthing check {file}`.", file=self.file)]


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
    params = open_study(study).params
    write_file(path, blank_template(params.ship_types, params.conditions))
    return Template(file=str(path))


def _readings(files: list[Path], options: dict[str, Any]) -> Iterator[tuple[Path, Reading]]:
    """Each file with its options. In a round, each is named on stderr as its turn comes."""
    reading = reading_of(options)
    if len(files) > 1 and reading != without_rows(reading):
        raise UsageError(
            say(
                "A row's number would hold for each of the files. Name the rows by their kind, as "
                "in --skip-row hidden-rows, or give that one file alone."
            )
        )
    for count, file in enumerate(files, 1):
        if len(files) > 1:
            tell(f"... {count}/{len(files)} {file}")
        port = reading.port and reading.port.replace(naming.NAME, file.stem)
        yield file, reading.changed(port=port)


def _as_answer(files: list[Path], answers: Sequence[Check], **about: Any) -> Any:
    """One file's answer alone, or those of a round."""
    if len(answers) == 1:
        return replace(answers[0], **about)
    return Round(
        files=[replace(one, file=str(file)) for file, one in zip(files, answers, strict=True)],
        n=sum(one.n for one in answers),
        problems=[problem for one in answers for problem in one.problems],
        **about,
    )


def _checked(
    file: Path, reading: Reading, page: Path | None, language: str, checker: Checker
) -> Check:
    checked = None
    try:
        source = Source(citation=str(file), reading=reading)
        checked = checker.check(file, naming.stem_of(file), source)
        answer = Check(**findings_of(checked))
    except BerthingError as error:
        if not error.problems:
            raise
        answer = Check(n=0, rows=[], problems=error.problems, reading={}, _file=str(file))
    if page and write_preview(page, file, reading, checked, answer, language):
        answer = replace(answer, preview=str(page))
    return replace(answer, version=checker.study.version)


@public
def check(
    file: Files,
    *,
    preview: Folder = None,
    language: str = "en",
    study: Folder = None,
    **options: Any,
) -> Check | Round:
    """Read a survey's file and store nothing. A fault in the file is answered, and not raised.

    Several files, as a list or as a pattern such as "round/*.xlsx", give a `Round`. `options` are
    those of the command, such as `velocity_unit="cm/s"`, `skip_row=["5-9"]` or
    `accept=["hidden-rows"]`. `preview` names an HTML page, written in `language`, that shows the
    role of each cell.
    """
    files = naming.given_files(file)
    checker = Checker(open_study(study))
    pages = page_names(Path(preview), files, language) if preview else {}
    answers = [
        _checked(path, reading, pages.get(path), language, checker)
        for path, reading in _readings(files, options)
    ]
    answer: Check | Round = _as_answer(files, answers, version=checker.study.version)
    return answer


def _deliveries(
    files: list[Path],
    ids: list[str],
    about: dict[str, Any],
    options: dict[str, Any],
    checker: Checker,
) -> list[adding.Delivery]:
    """Raises with the faults and doubts of all the files."""
    deliveries: list[adding.Delivery] = []
    problems: list[Problem] = []
    for (file, reading), campaign in zip(_readings(files, options), ids, strict=True):
        deliver = adding.resent_delivery if checker.replaced else adding.new_delivery
        try:
            deliveries.append(deliver(file, campaign, about, reading, checker))
            problems += deliveries[-1].checked.survey.problems
        except BerthingError as error:
            if len(files) == 1 or not error.problems:
                raise
            problems += error.problems
    raise_on_errors(
        problems, say("Nothing was changed.") if checker.replaced else say("Nothing was added.")
    )
    adding.require_new_files(deliveries, checker)
    return deliveries


def _addition(delivery: adding.Delivery, version: str | None) -> Addition:
    found = findings_of(delivery.checked)
    found["problems"] = [*found["problems"], *adding.pointer_warnings(delivery)]
    if changes := delivery.changes:
        found |= {
            "added": changes.added,
            "removed": changes.removed,
            "changed": list(changes.values),
        }
    folder = (paths.RAW / delivery.campaign).as_posix()
    return Addition(
        **found, campaign=delivery.campaign, folder=folder, version=version, _changes=changes
    )


@public
def add(
    file: Files,
    campaign: str,
    source: str | None = None,
    *,
    replace: bool = False,
    place: str | None = None,
    period: str | None = None,
    instrument: str | None = None,
    values_from: str | None = None,
    direction: str | None = None,
    terms_of_use: str | None = None,
    study: Folder = None,
    **options: Any,
) -> Addition | Round:
    """Copy a survey's file into the study as `campaign`, or several files: all of them or none.

    `{name}` in `campaign` stands for each file's name. `source` is the citation, and `options` are
    those of `check`. With `replace`, the file takes the place of the campaign's table, and is read
    with the recorded options too. Raises on any fault or doubt.
    """
    if source is None and not replace:
        raise UsageError(say("Give --source: who measured it, as a citation."))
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
    files, opened = naming.given_files(file), required_study(study)
    take_back_unfinished(opened.folder)
    ids = naming.campaign_ids(campaign, files, opened, is_stored=bool(replace))
    checker = Checker(opened, ids if replace else ())
    deliveries = _deliveries(files, ids, about, options, checker)
    answers = [_addition(one, opened.version) for one in deliveries]
    adding.store(deliveries, checker)
    warnings = unkept_table_warnings(opened.folder)
    answer: Addition | Round = _as_answer(files, answers, version=opened.version, warnings=warnings)
    return answer
