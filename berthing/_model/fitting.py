"""From groups of rows to the model."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from pathlib import Path

import numpy as np
import pandas as pd

from berthing._config.params import Params
from berthing._config.selection import Candidate
from berthing._config.tonnage import ALL
from berthing._dataset.printed import printed
from berthing._model.angles import Angles
from berthing._model.groups import Group
from berthing._model.in_use import ranges_in_use
from berthing._model.stored import (
    FEW_NEAR,
    NEAR_RATIO,
    CandidateModel,
    GroupModel,
    Model,
    Sample,
    Step,
)
from berthing._stats.scatter import FAMILIES, LikelihoodFit
from berthing._stats.sites import Site
from berthing._tables.csv_files import records


def _sample(group: Group) -> Sample:
    sizes = np.sort(group.sizes)
    end = min(FEW_NEAR, len(sizes)) - 1
    before_gap = np.flatnonzero(sizes[1:] > NEAR_RATIO * sizes[:-1])
    return Sample(
        n=len(sizes),
        sizes=group.size_range,
        dense_sizes=(float(sizes[end]), float(sizes[-1 - end])),
        gaps=[(float(sizes[at]), float(sizes[at + 1])) for at in before_gap],
        campaigns={name: sums.n for name, sums in group.sums_by("campaign").items()},
        sites={name: Site.of(sums) for name, sums in group.sums_by("site").items()},
        fit=group.fit,
    )


def _distributions(measured: Group) -> dict[str, LikelihoodFit]:
    from berthing._stats.likelihood import fit_distribution  # SciPy is slow to import

    fit = measured.fit
    if fit is None or fit.n < measured.rules.min_rows_for_slope:
        return {}
    return {
        family: fit_distribution(family, measured.sizes, measured.velocities, slope=fit.has_slope)
        for family in FAMILIES
    }


def _lognormal_group(group: Group) -> GroupModel:
    known = group.velocities[~np.isnan(group.velocities)]
    named = group.rows["berth"].notna().to_numpy()
    return GroupModel(
        **vars(_sample(group)),
        size_index=group.size_index,
        n_from_summary=group.n_from_summary,
        n_longitudinal=group.n_longitudinal,
        n_other_direction=group.n_other_direction,
        fastest_m_s=float(known.max()) if len(known) else None,
        berths={
            name: (float(group.sizes[at].min()), float(group.sizes[at].max()))
            for name, at in group.positions("site").items()
            if named[at[0]]
        },
        measured=None,
        distributions={},
    )


def _whole_group(group: Group) -> GroupModel:
    lognormal = _lognormal_group(group)
    measured = group.measured
    if not len(measured.rows):
        return lognormal
    return replace(lognormal, measured=_sample(measured), distributions=_distributions(measured))


def angles_by_type(groups: Sequence[Group]) -> dict[str, pd.DataFrame]:
    """The rows with an angle, by type and then all, with its magnitude and the group's `size`.

    Offices sign an angle by bow or stern. A ship that berths along its axis has none to the quay.
    """
    everything = next((group.rows for group in groups if group.name == ALL), None)
    if everything is None:
        return {}
    rows = everything[everything["angle_deg"].notna() & (everything["direction"] != "longitudinal")]
    rows = rows.assign(angle_deg=rows["angle_deg"].abs())
    found = {}
    for group in groups:
        own = rows if group.name == ALL else rows[rows["ship_type"] == group.name]
        if len(own):
            found[group.name] = own.assign(size=own[group.size_index])
    return found


def build_model(groups: Sequence[Group], params: Params, study: Path = Path()) -> Model:
    plausible = {name: ship.plausible_velocity_m_s for name, ship in params.ship_types.items()}
    slowest, fastest = zip(*plausible.values(), strict=True)
    in_use = records(printed("note864", "design_velocities", study))
    return Model(
        tonnages=params.tonnages,
        plausible_m_s=plausible | {ALL: (min(slowest), max(fastest))},
        in_use={name: ranges_in_use(in_use, name, one) for name, one in params.tonnages.items()},
        groups={group.name: _whole_group(group) for group in groups},
        min_berths=params.fits.min_berths,
        few_rows=params.fits.few_rows,
        few_berths=params.fits.few_berths,
        angles={name: Angles.of(own["angle_deg"]) for name, own in angles_by_type(groups).items()},
    )


def lognormal_model(groups: Sequence[Group], settings: Model) -> Model:
    """Other rows under the same settings, without the other distributions, which are slow."""
    return settings.with_groups({group.name: _lognormal_group(group) for group in groups})


def _steps(candidate: Candidate, name: str) -> list[Step]:
    velocities = candidate.steps[name]
    direction = "longitudinal" if candidate.is_along_axis(name) else "normal"
    edges = pairwise([0.0, *sorted(velocities)])
    return [Step(low, high, velocities[high], direction) for low, high in edges]


def candidate_model(
    candidate: Candidate, groups: Sequence[Group], params: Params
) -> CandidateModel:
    """`groups` are of the rows that it selects."""
    return CandidateModel(
        coverage=candidate.coverage or params.design.coverage,
        steps={ship_type: _steps(candidate, ship_type) for ship_type in candidate.steps},
        groups={group.name: _lognormal_group(group) for group in groups},
    )


def candidate_models(
    groups: Mapping[str, Sequence[Group]], params: Params
) -> dict[str, CandidateModel]:
    return {
        name: candidate_model(one, groups[name], params) for name, one in params.candidates.items()
    }
