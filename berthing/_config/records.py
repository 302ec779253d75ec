"""YAML records that users edit: read as YAML 1.2, versioned, and refused by name."""

import io
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any, ClassVar, TypeVar

from pydantic import BaseModel, ConfigDict, ValidationError
from ruamel.yaml import YAML
from ruamel.yaml.constructor import SafeConstructor
from ruamel.yaml.error import YAMLError
from ruamel.yaml.representer import RoundTripRepresenter

from berthing._config import refusals


class Record(BaseModel):
    model_config = ConfigDict(
        extra="forbid", frozen=True, allow_inf_nan=False, coerce_numbers_to_str=True
    )


class VersionedRecord(Record):
    """A file without a version is of the first. `NEWEST` is the latest that this release reads."""

    NEWEST: ClassVar[int] = 1
    format_version: int = 1


RecordT = TypeVar("RecordT", bound=Record)
VersionedT = TypeVar("VersionedT", bound=VersionedRecord)


class _DatesAsText(SafeConstructor):
    """`period: 2002-08-21` is a description, and must not turn into a date object."""


_DatesAsText.add_constructor("tag:yaml.org,2002:timestamp", SafeConstructor.construct_yaml_str)


def _decoded(content: bytes) -> str:
    return content.decode(
        "utf-16" if content.startswith((b"\xff\xfe", b"\xfe\xff")) else "utf-8-sig"
    )


def parse_yaml(content: bytes, name: str) -> Any:
    yaml = YAML(typ="safe")
    yaml.Constructor = _DatesAsText
    try:
        return yaml.load(_decoded(content))
    except UnicodeDecodeError as error:
        raise refusals.not_utf8(name) from error
    except (YAMLError, ValueError, TypeError, RecursionError) as error:
        raise refusals.not_yaml(error, name) from error


def read_yaml(path: Path) -> Any:
    return parse_yaml(path.read_bytes(), path.as_posix())


def read_record(path: Path, model: type[VersionedT], name: str | None = None) -> VersionedT:
    name = name or path.as_posix()
    if not path.is_file():
        raise refusals.missing(name)
    data = parse_yaml(path.read_bytes(), name)
    if not isinstance(data, dict):
        raise refusals.no_mapping(name)
    if (version := data.get("format_version", 1)) not in range(1, model.NEWEST + 1):
        raise refusals.later_format(name, version, model.NEWEST)
    return validate_record(data, model, name)


def validate_record(data: dict[str, Any], model: type[RecordT], name: str) -> RecordT:
    try:
        return model.model_validate(data)
    except ValidationError as error:
        raise refusals.invalid(error.errors(), name) from error


def _represent_text(representer: RoundTripRepresenter, text: str) -> Any:
    """Between brackets the writer would leave N1:3 unquoted, which the reader refuses."""
    is_plain = text.isprintable() and set(text).isdisjoint(":?")
    return representer.represent_scalar("tag:yaml.org,2002:str", text, None if is_plain else '"')


class _Compact(RoundTripRepresenter):
    pass


_Compact.add_representer(str, _represent_text)


def to_yaml(data: dict[str, Any], *, compact: bool = False) -> str:
    """With `compact`, a list or a mapping of plain values stands on one line, however long.

    The writer can lose or add a space where it folds a line, and a recipe's words must be exact.
    """
    yaml = YAML()
    yaml.width = sys.maxsize if compact else 100
    if compact:
        yaml.Representer = _Compact
        yaml.default_flow_style = None
    stream = io.StringIO()
    yaml.dump(data, stream)
    return stream.getvalue()


def edited_yaml(path: Path, edit: Callable[[Any], None]) -> str:
    """A sound record's text after an edit of its data, with the user's comments and quotes."""
    yaml = YAML()
    yaml.width = sys.maxsize
    yaml.preserve_quotes = True
    data = yaml.load(_decoded(path.read_bytes()).replace("\r\n", "\n"))
    edit(data)
    data.fa.set_block_style()  # so that more keys can be written under it
    stream = io.StringIO()
    yaml.dump(data, stream)
    return stream.getvalue()
