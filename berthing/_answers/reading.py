"""From the options of `check`, as keyword arguments, to how a file is read."""

import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from berthing._config.records import validate_record
from berthing._language.errors import UsageError
from berthing._language.text import say
from berthing._surveys.options import option
from berthing._surveys.reading import Reading

_DELIMITERS = {"tab": "\t", "space": " "}
# The options whose flag is not their name in a source record.
_FLAGS = {
    "sheets": "sheet",
    "header_rows": "header_row",
    "map_columns": "column",
    "ship_type_names": "type_name",
    "skip_rows": "skip_row",
    "keep_rows": "keep_row",
    "settings": "set",
}


def _several(given: Any) -> list[Any]:
    """An option that can be repeated may be given once, without a list."""
    if given is None:
        return []
    return (
        list(given)
        if isinstance(given, Iterable) and not isinstance(given, str | os.PathLike)
        else [given]
    )


def _rows(given: Any) -> list[Any]:
    return [int(one) if str(one).strip().isdecimal() else one for one in _several(given)]


def _pairs(name: str, given: Any) -> dict[Any, Any]:
    """From a dict, from pairs, or from texts such as "velocity=E"."""
    if isinstance(given, Mapping):
        return dict(given)
    texts = (one.replace("\uff1d", "=") if isinstance(one, str) else one for one in _several(given))
    pairs = [
        [part.strip() for part in one.split("=", 1)] if isinstance(one, str) else one
        for one in texts
    ]
    if not all(isinstance(one, Sequence) and len(one) == 2 and all(one) for one in pairs):
        message = say("{name}: write NAME=VALUE, or give a dict, not {given!r}.")
        raise UsageError(say(message, name=name, given=given))
    return dict(pairs)


def reading_of(options: Mapping[str, Any]) -> Reading:
    given = dict(options)
    delimiter, year = given.pop("delimiter", None), given.pop("year", None)
    sheets = list(dict.fromkeys(_several(given.pop("sheet", None))))
    renamed = {
        "delimiter": _DELIMITERS.get(delimiter, delimiter),
        "sheet": sheets[0] if len(sheets) == 1 else None,
        "sheets": sheets if len(sheets) > 1 else [],
        "header_rows": sorted(set(_several(given.pop("header_row", None)))) or None,
        "map_columns": _pairs("column", given.pop("column", None)),
        "ship_type_names": _pairs("type_name", given.pop("type_name", None)),
        "skip_rows": _rows(given.pop("skip_row", None)),
        "keep_rows": _rows(given.pop("keep_row", None)),
        "settings": ([] if year is None else [f"year={year}"]) + _several(given.pop("set", None)),
        **{name: _several(given.get(name)) for name in ("accept", "keep_as_text", "fill_down")},
    }
    return validate_record(given | renamed, Reading, say("the options"))


def as_typed(reading: Reading) -> Iterator[str]:
    """The options as a command takes them."""
    names = {mark: name for name, mark in _DELIMITERS.items()}
    for name, given in reading.model_dump(exclude_defaults=True).items():
        flag = "--" + _FLAGS.get(name, name).replace("_", "-")
        if given is True:
            yield flag
        elif isinstance(given, dict):
            yield from (option(flag, f"{key}={value}") for key, value in given.items())
        else:
            yield from (option(flag, names.get(one, str(one))) for one in _several(given))
