"""From the options of `check`, as keyword arguments, to how a file is read."""

from collections.abc import Mapping
from typing import Any

from berthing._files.records import validate_record
from berthing._intake.reading import Reading
from berthing._words.text import say


def reading_of(options: Mapping[str, Any]) -> Reading:
    given = dict(options)
    delimiter = given.pop("delimiter", None)
    renamed = {
        "delimiter": {"tab": "\t", "space": " "}.get(delimiter, delimiter),
        "header_rows": sorted(set(given.pop("header_row", ()))) or None,
        "map_columns": dict(given.pop("column", ())),
        "ship_type_names": dict(given.pop("type_name", ())),
        "skip_rows": given.pop("skip_row", []),
        "keep_rows": given.pop("keep_row", []),
    }
    return validate_record(given | renamed, Reading, say("the options"))
