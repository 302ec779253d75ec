"""YAML records that users edit: read as YAML 1.2, versioned, and refused by name."""

import io
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, ConfigDict, ValidationError
from ruamel.yaml import YAML
from ruamel.yaml.constructor import SafeConstructor
from ruamel.yaml.error import YAMLError

from berthing._words.errors import BerthingError, Problem, refusal

FORMAT_VERSION = 1


class Record(BaseModel):
    model_config = ConfigDict(
        extra="forbid", frozen=True, allow_inf_nan=False, coerce_numbers_to_str=True
    )


class VersionedRecord(Record):
    format_version: int = FORMAT_VERSION


RecordT = TypeVar("RecordT", bound=Record)


class _DatesAsText(SafeConstructor):
    """`period: 2002-08-21` is a description, and must not turn into a date object."""


_DatesAsText.add_constructor("tag:yaml.org,2002:timestamp", SafeConstructor.construct_yaml_str)


def parse_yaml(content: bytes, name: str) -> Any:
    yaml = YAML(typ="safe")
    yaml.Constructor = _DatesAsText
    try:
        utf16 = content.startswith((b"\xff\xfe", b"\xfe\xff"))
        return yaml.load(content.decode("utf-16" if utf16 else "utf-8-sig"))
    except UnicodeDecodeError as error:
        raise refusal("The text is not UTF-8. Save the file as UTF-8.", name) from error
    except (YAMLError, ValueError, TypeError, RecursionError) as error:
        mark = getattr(error, "problem_mark", None)
        cause = getattr(error, "problem", None) or error
        message = f"Not valid YAML: {cause}. Check the indentation and quotes, and use no tabs."
        raise refusal(message, name, mark.line + 1 if mark else None) from error


def read_yaml(path: Path) -> Any:
    return parse_yaml(path.read_bytes(), path.as_posix())


def read_record(path: Path, model: type[RecordT], name: str | None = None) -> RecordT:
    name = name or path.as_posix()
    if not path.is_file():
        raise refusal("The file is missing. Create it, or restore it from Git.", name)
    data = parse_yaml(path.read_bytes(), name)
    if not isinstance(data, dict):
        raise refusal("Expected lines of `name: value`. See docs/reference.md.", name)
    version = data.get("format_version", FORMAT_VERSION)
    if version != FORMAT_VERSION:
        message = f"This release reads format {FORMAT_VERSION}. Upgrade berthing."
        raise refusal(message, name, column="format_version", value=str(version))
    return validate_record(data, model, name)


def validate_record(data: dict[str, Any], model: type[RecordT], name: str) -> RecordT:
    try:
        return model.model_validate(data)
    except ValidationError as error:
        problems = [_problem(fault, name) for fault in error.errors()]
        raise BerthingError(f"Correct {name} and try again.", problems) from error


def _problem(fault: Any, name: str) -> Problem:
    key = ".".join(str(part) for part in fault["loc"])
    cause = {
        "extra_forbidden": "Unknown setting. Check its spelling, or remove it",
        "missing": "This setting is missing. Add it",
    }.get(fault["type"], fault["msg"].removeprefix("Value error, "))
    value = None if isinstance(fault["input"], dict) else str(fault["input"])
    return Problem(f"{key}: {cause}." if key else f"{cause}.", name, value=value)


def to_yaml(data: dict[str, Any]) -> str:
    yaml = YAML()
    yaml.width = 100
    stream = io.StringIO()
    yaml.dump(data, stream)
    return stream.getvalue()
