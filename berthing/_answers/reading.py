"""From the options of `check`, as keyword arguments, to how a file is read."""

import os
from collections.abc import Iterable, Mapping
from typing import Any

from berthing._config.records import validate_record
from berthing._language.text import say
from berthing._surveys.reading import Reading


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


def reading_of(options: Mapping[str, Any]) -> Reading:
    given = dict(options)
    delimiter, year = given.pop("delimiter", None), given.pop("year", None)
    sheets = list(dict.fromkeys(_several(given.pop("sheet", None))))
    renamed = {
        "delimiter": {"tab": "\t", "space": " "}.get(delimiter, delimiter),
        "sheet": sheets[0] if len(sheets) == 1 else None,
        "sheets": sheets if len(sheets) > 1 else [],
        "header_rows": sorted(set(_several(given.pop("header_row", None)))) or None,
        "map_columns": dict(given.pop("column", ())),
        "ship_type_names": dict(given.pop("type_name", ())),
        "skip_rows": _rows(given.pop("skip_row", None)),
        "keep_rows": _rows(given.pop("keep_row", None)),
        "settings": [f"year={year}"] * (year is not None) + _several(given.pop("set", None)),
        **{name: _several(given.get(name)) for name in ("accept", "keep_as_text", "fill_down")},
    }
    return validate_record(given | renamed, Reading, say("the options"))
