"""Users' lists of ship calls and of ship particulars, read like a campaign file."""

from collections.abc import Mapping
from pathlib import Path

import numpy as np
import pandas as pd

from berthing._config.ship_types import ShipType
from berthing._dataset.convert import convert_tonnage
from berthing._dataset.sizes import ship_columns, size_field
from berthing._engineering.monte_carlo import Calls
from berthing._language.errors import problem_lines, raise_on_errors
from berthing._language.text import say
from berthing._surveys.layout import Shape
from berthing._surveys.reader import read_table
from berthing._surveys.reading import Reading
from berthing._surveys.reasons import shown_rows
from berthing._surveys.table import Table
from berthing._surveys.vocabulary import SIZE_FIELDS

DIMENSIONS = ("parallel_body", "frontal_area", "lateral_area")
_DRAUGHTS = ("draft_ratio", "arrival_draft", "full_draft")
_SHIP = ("ship_type", "gt_kind", "ship_name", "record_no", *SIZE_FIELDS)
_CALLS = Shape((*_SHIP, *_DRAUGHTS), {"size": SIZE_FIELDS, "draught": _DRAUGHTS[1::-1]})
_PARTICULARS = Shape((*_SHIP, *DIMENSIONS), {"size": SIZE_FIELDS, "dimension": DIMENSIONS})
_DRAUGHT_RATIOS = (0.2, 1.1)  # a little above 1 occurs in real records


def _ships(
    path: Path, shape: Shape, reading: Reading, ship_type: str, types: Mapping[str, ShipType]
) -> tuple[Table, pd.DataFrame]:
    """The rows of one ship type, indexed by their position in the table."""
    table = read_table(path, shape, reading.model_copy(update={"ship_type": ship_type}), types)
    tonnages = {name: ship.tonnage for name, ship in types.items()}
    columns = ship_columns(table, tonnages)
    ships = convert_tonnage(pd.DataFrame(columns), tonnages)
    for name in shape.fields[len(_SHIP) :]:
        ships[name] = pd.Series(table.column(name), dtype=float)
        for position in ships.index[ships[name] <= 0]:
            table.report(position, name, say("This must be above zero. Correct it."))
    ships = ships[np.array([found == ship_type for found in columns["ship_type"]], dtype=bool)]
    low, high = types[ship_type].plausible_dwt
    for position in ships.index[(ships["dwt"] < low) | (ships["dwt"] > high)]:
        message = say(
            "Outside the plausible {low:,.0f} to {high:,.0f} DWT. Check the value.",
            low=low,
            high=high,
        )
        table.report(position, size_field(table, position), message)
    if others := len(table.row_numbers) - len(ships):
        message = say(
            "{others} rows are not of the type {ship_type}, and are left out.",
            others=others,
            ship_type=ship_type,
        )
        table.report(None, "ship_type", message, "warning" if len(ships) else "error")
    return table, ships


def _warnings(table: Table) -> list[str]:
    table.soften_doubts()
    raise_on_errors(table.problems, say("{name} was not used.", name=table.name))
    aside = [
        (reason, shown_rows(rows))
        for part in table.parts
        for reason, rows in part.set_aside.items()
    ]
    return problem_lines(table.problems) + [
        say("{name}: set aside {rows} ({reason}).", name=table.name, rows=rows, reason=reason)
        for reason, rows in aside
    ]


def read_calls(
    path: Path, reading: Reading, ship_type: str, types: Mapping[str, ShipType]
) -> tuple[Calls, list[str]]:
    table, ships = _ships(path, _CALLS, reading, ship_type, types)
    ratio = ships["draft_ratio"].fillna(ships["arrival_draft"] / ships["full_draft"])
    at_fault = {position for position, _ in table.faulty}
    for position in ships.index[~ratio.between(*_DRAUGHT_RATIOS)]:
        if position not in at_fault:
            message = say(
                "Arrival over full-load draught must be known and between {draught_ratios} and "
                "{draught_ratios2}. Give both draughts, or their ratio.",
                draught_ratios=_DRAUGHT_RATIOS[0],
                draught_ratios2=_DRAUGHT_RATIOS[1],
            )
            table.report(
                position,
                "draft_ratio" if "draft_ratio" in table.values else "arrival_draft",
                message,
            )
    recorded = [size[1] if size else np.nan for size in table.column("displacement")]
    displacement = np.array(recorded, dtype=float)[ships.index]
    return Calls(ships["dwt"].to_numpy(), displacement, ratio.to_numpy()), _warnings(table)


def read_particulars(
    path: Path, reading: Reading, ship_type: str, types: Mapping[str, ShipType]
) -> tuple[pd.DataFrame, list[str]]:
    table, ships = _ships(path, _PARTICULARS, reading, ship_type, types)
    return ships, _warnings(table)
