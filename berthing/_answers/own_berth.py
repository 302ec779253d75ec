"""A user's file as the rows of one berth, weighed against the stored model."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pandas as pd

from berthing._answers.own_rows import read_own_rows
from berthing._answers.reading import reading_of
from berthing._answers.sizes import size_in_index
from berthing._answers.study import Study
from berthing._config.tonnage import ALL
from berthing._dataset.berth_names import berth_names, matching_berths
from berthing._dataset.blocks import sums_of
from berthing._dataset.processed import read_measurements
from berthing._language.checks import one_of
from berthing._language.errors import BerthingError
from berthing._language.names import code_name
from berthing._language.text import joined, listed, say
from berthing._model.choice import Choice, at_own_berth
from berthing._model.stored import Model
from berthing._stats.sites import Site

_SUSPECT_RATIO = 4  # between a berth's median and the curve's; a wrong unit gives 10 or more
_MOST_NAMED = 10


@dataclass(frozen=True)
class OwnBerth:
    """`choice` is on the all-type curve, and so on DWT, where the type's own does not apply.

    `rows` are those that count. `remarks` are the reader's, and stand among `warnings` too.
    """

    ship_type: str
    choice: Choice
    velocities_m_s: list[float]
    warnings: list[str]
    longitudinal: bool
    rows: pd.DataFrame
    remarks: list[str]

    def size(self, kind: str, given: float) -> float:
        """A given tonnage in the index of `choice`."""
        model = self.choice.model
        if self.choice.name == self.ship_type:
            return size_in_index(model, self.ship_type, kind, given)
        return given * (model.tonnage(self.ship_type).factor(kind, "dwt") or 1)


def _of_type(rows: pd.DataFrame, ship_type: str, file: Path, warnings: list[str]) -> pd.DataFrame:
    own = rows if ship_type == ALL else rows[rows["ship_type"] == ship_type]
    if not len(own):
        raise BerthingError(
            say(
                "{file} has no berthing of {name}. Its ship types: {found}.",
                file=file.name,
                name=code_name(ship_type),
                found=listed(map(code_name, rows["ship_type"].unique())) or "-",
            )
        )
    if others := len(rows) - len(own):
        warnings.append(
            say("{count} rows are of other ship types, and are left out.", count=others)
        )
    return own


def _at_berth(
    rows: pd.DataFrame, berth: str | None, warnings: list[str]
) -> tuple[pd.DataFrame, str | None]:
    names = berth_names(rows)
    known = list(names.dropna().unique())
    if berth and known:
        matches = matching_berths(berth, known)
        if len(matches) != 1:
            raise BerthingError(
                joined(
                    [
                        say("{berth!r} is not one berth of the file.", berth=berth),
                        one_of(matches or known),
                    ]
                )
            )
        kept = rows[names == matches[0]]
        if others := len(rows) - len(kept):
            warnings.append(
                say(
                    "{count} rows are of other berths or name none, and are left out.", count=others
                )
            )
        return kept, matches[0]
    if berth:
        message = say("The file names no berth, so all its {count} rows are taken as {berth!r}.")
        warnings.append(say(message, count=len(rows), berth=berth))
    if len(known) > 1:
        warnings.append(
            say(
                "The file names {count} berths ({names}), and they are taken as one. Give "
                "--berth for one of them.",
                count=len(known),
                names=listed(known[:_MOST_NAMED]),
            )
        )
    return rows, berth or (known[0] if len(known) == 1 else None)


def _comparable(
    rows: pd.DataFrame, model: Model, ship_type: str, warnings: list[str]
) -> tuple[pd.DataFrame, str]:
    """The rows and the group whose velocities are in the same direction."""
    group, along = model.groups.get(ship_type), rows["direction"] == "longitudinal"
    has_fit = bool(group and group.fit)
    kept = rows[along == bool(group and has_fit and group.n_longitudinal == group.n)]
    if has_fit and len(kept):
        name = ship_type
    else:
        name, kept = ALL, rows if along.all() else rows[~along]
        cause = (
            say(
                "The fit of {name} is of velocities in another direction, so these rows are "
                "weighed against the all-type curve."
            )
            if has_fit
            else say(
                "There is no fit for {name}, so these rows are weighed against the all-type curve."
            )
        )
        if ship_type != ALL:
            warnings.append(say(cause, name=code_name(ship_type)))
    if others := len(rows) - len(kept):
        warnings.append(
            say(
                "{count} rows give the velocity in another direction, and are left out.",
                count=others,
            )
        )
    return kept, name


def _count_stored(rows: pd.DataFrame, study: Study) -> int:
    def keys(frame: pd.DataFrame) -> pd.MultiIndex:
        return pd.MultiIndex.from_arrays(
            [frame["ship_type"], frame["dwt"].round(), frame["velocity_m_s"].round(5)]
        )

    return int(keys(rows).isin(keys(read_measurements(study.folder))).sum())


def own_choice(
    study: Study, file: Path, ship_type: str, berth: str | None, options: Mapping[str, Any]
) -> OwnBerth:
    """`options` say how the file is read. Rows that name no ship type are of `ship_type`."""
    if ship_type != ALL:
        study.model.tonnage(ship_type)
        options = {**options, "ship_type": ship_type}
    rows, remarks = read_own_rows(file, reading_of(options), study, berth)
    warnings = list(remarks)
    rows, berth = _at_berth(
        _of_type(rows.dropna(subset="velocity_m_s"), ship_type, file, warnings), berth, warnings
    )
    rows, name = _comparable(rows, study.model, ship_type, warnings)
    group, fit = study.model.fitted(name)
    site, sizes = Site.of(sums_of(rows, group.size_index)), rows[group.size_index]
    if 2 * (stored := _count_stored(rows, study)) > len(rows):
        warnings.append(
            say(
                "{count} of these rows are in the dataset already, so they also shape the "
                "general curve.",
                count=stored,
            )
        )
    ratio = math.exp(site.v) / fit.median(
        min(max(math.exp(site.x), group.sizes[0]), group.sizes[1])
    )
    if not 1 / _SUSPECT_RATIO < ratio < _SUSPECT_RATIO:
        warnings.append(
            say(
                "The velocities are typically {ratio:.2g} times the fit's. Check the unit.",
                ratio=ratio,
            )
        )
    choice = at_own_berth(
        study.model, name, berth or file.name, site, (float(sizes.min()), float(sizes.max()))
    )
    velocities = rows["velocity_m_s"].tolist()
    along = (rows["direction"] == "longitudinal").any()
    warnings = list(dict.fromkeys(warnings))
    return OwnBerth(ship_type, choice, velocities, warnings, bool(along), rows, remarks)
