"""The options that say how a file is read."""

from argparse import Namespace

from berthing._files.records import validate_record
from berthing._intake.reading import Reading

_SAME_NAME = "velocity_unit gt_kind date_order era sheet encoding decimal keep_as_text fill_down"


def reading_of(options: Namespace) -> Reading:
    given = {name: getattr(options, name, None) for name in _SAME_NAME.split()} | {
        "ship_type": options.ship_type,
        "delimiter": {"tab": "\t", "space": " "}.get(options.delimiter, options.delimiter),
        "header_rows": sorted(set(options.header_row)) or None,
        "map_columns": dict(options.column),
        "ship_type_names": dict(options.type_name),
        "skip_rows": options.skip_row,
        "keep_rows": options.keep_row,
    }
    return validate_record(given, Reading, "the options")
