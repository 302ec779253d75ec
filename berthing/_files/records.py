"""YAML records that users edit: read as YAML 1.2, versioned, and refused by name."""

import io
import re
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, ConfigDict, ValidationError
from ruamel.yaml import YAML
from ruamel.yaml.constructor import SafeConstructor
from ruamel.yaml.error import YAMLError

from berthing._words.checks import one_of
from berthing._words.errors import BerthingError, Problem, refusal
from berthing._words.text import joined, say

FORMAT_VERSION = 1
_CAUSES = {
    "extra_forbidden": say("Unknown setting. Check its spelling, or remove it."),
    "missing": say("This setting is missing. Add it."),
    "float": say("Give a number."),
    "finite": say("Give a number."),
    "int": say("Give a whole number."),
    "bool": say("Give true or false."),
    "list": say("Give a list, such as [a, b]."),
    "tuple": say("Give a list, such as [a, b]."),
    "too_short": say("Give at least one entry."),
    "string_type": say("Give text."),
    "dict": say("Expected lines of `name: value`. See docs/reference.md."),
    "model": say("Expected lines of `name: value`. See docs/reference.md."),
}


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
        raise refusal(say("The text is not UTF-8. Save the file as UTF-8."), name) from error
    except (YAMLError, ValueError, TypeError, RecursionError) as error:
        mark = getattr(error, "problem_mark", None)
        cause = getattr(error, "problem", None) or error
        message = say(
            "Not valid YAML: {cause}. Check the indentation and quotes, and use no tabs.",
            cause=cause,
        )
        raise refusal(message, name, mark.line + 1 if mark else None) from error


def read_yaml(path: Path) -> Any:
    return parse_yaml(path.read_bytes(), path.as_posix())


def read_record(path: Path, model: type[RecordT], name: str | None = None) -> RecordT:
    name = name or path.as_posix()
    if not path.is_file():
        raise refusal(say("The file is missing. Create it, or restore it from Git."), name)
    data = parse_yaml(path.read_bytes(), name)
    if not isinstance(data, dict):
        raise refusal(say("Expected lines of `name: value`. See docs/reference.md."), name)
    version = data.get("format_version", FORMAT_VERSION)
    if version != FORMAT_VERSION:
        message = say(
            "This release reads format {format_version}. Upgrade berthing.",
            format_version=FORMAT_VERSION,
        )
        raise refusal(message, name, column="format_version", value=str(version))
    return validate_record(data, model, name)


def validate_record(data: dict[str, Any], model: type[RecordT], name: str) -> RecordT:
    try:
        return model.model_validate(data)
    except ValidationError as error:
        problems = [_problem(fault, name) for fault in error.errors()]
        raise BerthingError(say("Correct {name} and try again.", name=name), problems) from error


def _cause(fault: Any) -> str:
    """Pydantic's finding in our own words, which can be translated."""
    kind, limits = fault["type"], fault.get("ctx", {})
    if kind == "value_error":
        return limits["error"].args[0]  # type: ignore[no-any-return]
    if kind == "literal_error":
        return one_of(re.findall("'(.*?)'", limits["expected"]))
    for name, sign in (("gt", ">"), ("ge", ">="), ("lt", "<"), ("le", "<=")):
        if name in limits:
            return say("Give a number {sign} {limit:g}.", sign=sign, limit=limits[name])
    return (
        _CAUSES.get(kind)
        or _CAUSES.get(kind.split("_")[0])
        or say("This value cannot stand here. See docs/reference.md.")
    )


def _problem(fault: Any, name: str) -> Problem:
    key = ".".join(str(part) for part in fault["loc"])
    value = None if isinstance(fault["input"], dict) else str(fault["input"])
    return Problem(joined([key, _cause(fault)], ": "), name, value=value)


def to_yaml(data: dict[str, Any]) -> str:
    yaml = YAML()
    yaml.width = 100
    stream = io.StringIO()
    yaml.dump(data, stream)
    return stream.getvalue()
