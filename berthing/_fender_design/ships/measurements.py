"""A berth's own measurements, read for one ship."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from berthing._answers.study import Study, type_code
from berthing._fender_design.method.rules import Request
from berthing._fender_design.ships.question import Measurements
from berthing._language.text import listed, say
from berthing._tables.csv_files import records

_ROW_COLUMNS = ["source_row", "date", "berth", "ship_name", "dwt", "gt", "velocity_m_s"]
_OTHER_WAY = {
    "side": say(
        "{file} gives velocities along the ship's axis, and this design is for berthing "
        "sideways. Leave the file out, and give the berthing velocity."
    ),
    "end": say(
        "{file} gives velocities toward the quay, and this design is for berthing end-on. Leave "
        "the file out, and give the berthing velocity."
    ),
}


def read_measurements(
    study: Study, given: Mapping[str, Any], reading: Mapping[str, Any]
) -> Measurements | None:
    """`given` has the ship's inputs, and `reading` the options for reading the file."""
    if "measurements" not in given:
        return None
    from berthing._answers.own_berth import own_choice  # the reader of campaigns is slow to import

    file = Path(given["measurements"])
    ship_type = type_code(given["ship_type"], study.model.tonnages)
    options = {**reading, **{key: given[key] for key in ("gt_kind",) if key in given}}
    own = own_choice(study, file, ship_type, given.get("berth"), options)
    approach = given.get("approach", "side")
    if own.longitudinal != (approach == "end"):
        raise Request(say(_OTHER_WAY[approach], file=file.name), "velocity_m_s")
    # One that names an option is for whoever runs the command, as the reader's are.
    remarks = [one for one in own.warnings if one in own.remarks or " --" in one]
    return Measurements(
        file=file,
        choice=replace(own.choice, berth=own.choice.berth or file.name),
        rows=[
            row | {"where": listed(filter(None, [row["berth"], row["ship_name"]])) or None}
            for row in records(own.rows[_ROW_COLUMNS])
        ],
        warnings=[one for one in own.warnings if one not in remarks],
        remarks=remarks,
    )
