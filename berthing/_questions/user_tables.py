"""Users' lists of ship calls and of ship particulars, read like a campaign file."""

from collections.abc import Mapping
from pathlib import Path

import numpy as np
import pandas as pd

from berthing._config.ship_types import ShipType
from berthing._dataset.columns import BY_NAME
from berthing._dataset.convert import convert_tonnage
from berthing._dataset.sizes import ship_columns
from berthing._engineering.monte_carlo import Calls
from berthing._language.errors import problem_lines, raise_on_errors
from berthing._language.text import say
from berthing._surveys.examine import examine
from berthing._surveys.reading import Reading
from berthing._surveys.recipe.fields import SHIP_FIELDS, Field, Shape
from berthing._surveys.recipe.row_lists import shown_rows
from berthing._surveys.recipe.survey import Remark, Survey
from berthing._surveys.words.vocabulary import Rules

_DIMENSIONS = {
    "parallel_body": Field("length"),
    "frontal_area": Field("area"),
    "lateral_area": Field("area"),
}
_DRAUGHTS = {
    "draft_ratio": Field("count"),
    "arrival_draft": Field("length"),
    "full_draft": Field("length"),
}
_CALLS = Shape(SHIP_FIELDS | _DRAUGHTS, "draught", ("arrival_draft", "draft_ratio"))
_PARTICULARS = Shape(SHIP_FIELDS | _DIMENSIONS, "dimension", tuple(_DIMENSIONS))
_DRAUGHT_RATIOS = (0.2, 1.1)  # a little above 1 occurs in real records


def _ships(
    path: Path, shape: Shape, reading: Reading, ship_type: str, types: Mapping[str, ShipType]
) -> tuple[Survey, pd.DataFrame]:
    """The rows of one ship type, indexed by their position in the table."""
    from berthing._dataset.berthings import schema_remarks  # pandera is slow to import
    from berthing._dataset.schema import find_faults

    survey, _ = examine(path, shape, reading.changed(ship_type=ship_type), Rules(types))
    tonnages = {name: ship.tonnage for name, ship in types.items()}
    columns, remarks = ship_columns(survey, tonnages)
    ships = convert_tonnage(pd.DataFrame(columns).astype({"ship_type": "str"}), tonnages)
    for name in [name for name in shape.fields if name not in SHIP_FIELDS]:
        ships[name] = pd.Series(survey.column(name), dtype=float)
        message = say("This must be above zero. Correct it.")
        remarks += [Remark(position, name, message) for position in ships.index[ships[name] <= 0]]
    survey = survey.with_remarks(remarks)
    is_other = ships["ship_type"].isin(list(types.keys() - {ship_type})).to_numpy()
    faults = find_faults(ships, [BY_NAME["ship_type"], BY_NAME["dwt"]], types)
    remarks = list(
        schema_remarks(survey, ships, [one for one in faults if not is_other[one.position]])
    )
    if others := int(is_other.sum()):
        message = say("{others} rows are not of the type {ship_type}, and are left out.")
        message = say(message, others=others, ship_type=ship_type)
        remarks.append(Remark(None, "ship_type", message, "error" if is_other.all() else "warning"))
    return survey.with_remarks(remarks), ships[ships["ship_type"] == ship_type]


def _warnings(survey: Survey) -> list[str]:
    problems = survey.unstored_problems()
    raise_on_errors(problems, say("{name} was not used.", name=survey.name))
    message = say("{name}: set aside {rows} ({reason}).")
    return problem_lines(problems) + [
        say(message, name=survey.name, rows=shown_rows(rows), reason=reason)
        for table in survey.tables
        for reason, rows in table.set_aside.items()
    ]


def read_calls(
    path: Path, reading: Reading, ship_type: str, types: Mapping[str, ShipType]
) -> tuple[Calls, list[str]]:
    survey, ships = _ships(path, _CALLS, reading, ship_type, types)
    ratio = ships["draft_ratio"].fillna(ships["arrival_draft"] / ships["full_draft"])
    message = say(
        "Arrival over full-load draught must be known and between {draught_ratios} and "
        "{draught_ratios2}. Give both draughts, or their ratio.",
        draught_ratios=_DRAUGHT_RATIOS[0],
        draught_ratios2=_DRAUGHT_RATIOS[1],
    )
    blamed = "draft_ratio" if "draft_ratio" in survey.values else "arrival_draft"
    outside = set(ships.index[~ratio.between(*_DRAUGHT_RATIOS)])
    outside -= {position for position, _ in survey.faulty}
    survey = survey.with_remarks(Remark(position, blamed, message) for position in outside)
    recorded = [size[1] if size else np.nan for size in survey.column("displacement")]
    displacement = np.array(recorded, dtype=float)[ships.index]
    return Calls(ships["dwt"].to_numpy(), displacement, ratio.to_numpy()), _warnings(survey)


def read_particulars(
    path: Path, reading: Reading, ship_type: str, types: Mapping[str, ShipType]
) -> tuple[pd.DataFrame, list[str]]:
    survey, ships = _ships(path, _PARTICULARS, reading, ship_type, types)
    return ships, _warnings(survey)
