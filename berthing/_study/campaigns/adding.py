"""Add files to a study as campaigns, or in place of their tables: all of them or none."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from berthing._config import paths
from berthing._config.files import sha256, write_file
from berthing._config.records import edited_yaml, to_yaml, validate_record
from berthing._dataset.campaigns import load_campaign, sealed, stored_survey, uncorrected
from berthing._dataset.folders import Stored, open_folder
from berthing._dataset.source import CORRECTIONS_FILE, SOURCE_FILE, Source
from berthing._language.errors import BerthingError, Problem, raise_on_errors
from berthing._language.text import say
from berthing._study.campaigns.changes import Changes
from berthing._study.campaigns.checker import Checked, Checker
from berthing._study.campaigns.naming import stored_name
from berthing._study.campaigns.replacing import replacement
from berthing._study.campaigns.storing import staged
from berthing._surveys.reading import Reading

_ON_ONE_LINE = ("ids", "reading", "recipe")  # these hold a file's own words, which must be exact


@dataclass(frozen=True)
class Delivery:
    """A checked file with its source record. The rest is for one that replaces a `stored` table."""

    file: Path
    campaign: str
    checked: Checked
    source: Source
    stored: Stored | None = None
    corrections: str | None = None
    changes: Changes | None = None


def _described(about: dict[str, Any], reading: Reading) -> Source:
    source = validate_record(about, Source, "the description of the campaign")
    return source.model_copy(update={"reading": reading, "format_version": Source.NEWEST})


def _table_name(file: Path, stored: Stored | None) -> str:
    """A resent table keeps its name if it can, since a rule of Git or DVC may name it."""
    name = stored_name(file)
    return (
        stored.path.name
        if stored and stored.path.suffix.lower() == Path(name).suffix.lower()
        else name
    )


def new_delivery(
    file: Path, campaign: str, about: dict[str, Any], reading: Reading, checker: Checker
) -> Delivery:
    """Raises if no table can be read."""
    checksum = sha256(file) if file.is_file() else None
    source = _described(about | {"sha256": checksum}, reading)
    return Delivery(file, campaign, checker.check(file, campaign, source), source)


def resent_delivery(
    file: Path, campaign: str, about: dict[str, Any], reading: Reading, checker: Checker
) -> Delivery:
    stored = open_folder(checker.study.folder / paths.RAW / campaign)
    checksum = sha256(file) if file.is_file() else None
    recorded = stored.source.model_dump(exclude={"reading", "recipe"}, exclude_defaults=True)
    given = _described(recorded | about | {"sha256": checksum}, reading)
    found = replacement(file, stored, given, checker)
    return Delivery(
        file, stored.id, found.checked, found.source, stored, found.corrections, found.changes
    )


def require_new_files(deliveries: Sequence[Delivery], checker: Checker) -> None:
    earlier: dict[str | None, str] = {}
    for one in deliveries:
        twin = earlier.setdefault(one.source.sha256, one.campaign)
        others = [folder.name for folder in checker.holding(one.file)]
        if twin != one.campaign:
            message = say(
                "{file} is the very same file as that of {campaign}. Leave one of them out."
            )
            raise BerthingError(say(message, file=one.file, campaign=twin))
        if others:
            message = say(
                "{file} is already there, as the campaign {campaign}. To read more of its sheets, "
                "give --campaign {campaign} --replace with each --sheet."
            )
            raise BerthingError(say(message, file=one.file, campaign=others[0]))


def _complete(delivery: Delivery) -> Source:
    survey = delivery.checked.survey
    plain = uncorrected(survey)
    facts = {
        "file": _table_name(delivery.file, delivery.stored),
        "expected_rows": len(plain.row_numbers),
    }
    source = delivery.source.model_copy(update=facts)
    return source.model_copy(update={"recipe": sealed(plain, delivery.campaign, source)})


def _updated_record(file: Path, old: Source, new: Source) -> str:
    """The user's own keys and comments stay as they are."""
    then, now = (one.model_dump(exclude_defaults=True) for one in (old, new))
    whole = {name: now.pop(name) for name in _ON_ONE_LINE if name in now}

    def update(data: Any) -> None:
        for name in _ON_ONE_LINE:
            data.pop(name, None)
        data.update({name: value for name, value in now.items() if value != then.get(name)})

    return edited_yaml(file, update) + to_yaml(whole, compact=True)


def _write(delivery: Delivery, folder: Path, checker: Checker) -> None:
    source, stored = _complete(delivery), delivery.stored
    record = to_yaml(source.model_dump(exclude_defaults=True), compact=True)
    if stored:
        record = _updated_record(folder / SOURCE_FILE, stored.source, source)
        (folder / stored.path.name).unlink(missing_ok=True)
    if delivery.corrections:
        write_file(folder / CORRECTIONS_FILE, delivery.corrections, durable=True)
    write_file(folder / str(source.file), delivery.file.read_bytes(), durable=True)
    write_file(folder / SOURCE_FILE, record, durable=True)
    copy = open_folder(folder)
    if copy.is_changed:
        message = say("{file} changed while it was read. Nothing was added; try again.")
        raise BerthingError(say(message, file=delivery.file))
    # The copy must be read as a rebuild will read it.
    survey = (
        load_campaign(folder, checker.params).survey
        if stored
        else stored_survey(copy, checker.params)
    )
    raise_on_errors(survey.problems, say("Nothing was changed."))


def pointer_warnings(delivery: Delivery) -> list[Problem]:
    stored = delivery.stored
    if not (
        stored and Path(f"{stored.path}.dvc").exists() and stored.checksum != delivery.source.sha256
    ):
        return []
    message = say(
        "DVC keeps this table. Before you commit, run `dvc add` on the folder's {name}, and remove "
        "any other .dvc file there.",
        name=_table_name(delivery.file, stored),
    )
    return [Problem(message, stored.name, severity="warning")]


def store(deliveries: Sequence[Delivery], checker: Checker) -> None:
    names = [one.campaign for one in deliveries]
    with staged(checker.study.folder, names, replacing=bool(checker.replaced)) as building:
        for one in deliveries:
            _write(one, building / one.campaign, checker)
