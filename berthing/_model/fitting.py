"""From groups of rows to the model."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from berthing._config.params import Params
from berthing._config.tonnage import ALL
from berthing._dataset.printed import printed
from berthing._model.groups import Group
from berthing._model.in_use import ranges_in_use
from berthing._model.stored import FEW_NEAR, NEAR_RATIO, GroupModel, Model, Sample
from berthing._stats.scatter import FAMILIES, LikelihoodFit
from berthing._stats.sites import Site
from berthing._tables.csv_files import records


def _sample(group: Group) -> Sample:
    sizes, end = np.sort(group.sizes), min(FEW_NEAR, len(group.sizes)) - 1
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


def _group_model(group: Group, distributions: bool) -> GroupModel:
    known, named = (
        group.velocities[~np.isnan(group.velocities)],
        group.rows["berth"].notna().to_numpy(),
    )
    with_rows = distributions and len(known)
    return GroupModel(
        **vars(_sample(group)),
        size_index=group.size_index,
        n_from_summary=group.n_from_summary,
        n_longitudinal=int((group.rows["direction"] == "longitudinal").sum()),
        n_other_direction=group.n_other_direction,
        fastest_m_s=float(known.max()) if len(known) else None,
        berths={
            name: (float(group.sizes[at].min()), float(group.sizes[at].max()))
            for name, at in group.positions("site").items()
            if named[at[0]]
        },
        measured=_sample(group.measured) if with_rows else None,
        distributions=_distributions(group.measured) if with_rows else {},
    )


def build_model(groups: Sequence[Group], params: Params, study: Path = Path()) -> Model:
    plausible = {name: ship.plausible_velocity_m_s for name, ship in params.ship_types.items()}
    slowest, fastest = zip(*plausible.values(), strict=True)
    in_use = records(printed("note864", "design_velocities", study))
    return Model(
        tonnages=params.tonnages,
        plausible_m_s=plausible | {ALL: (min(slowest), max(fastest))},
        in_use={name: ranges_in_use(in_use, name, one) for name, one in params.tonnages.items()},
        groups={group.name: _group_model(group, True) for group in groups},
        min_berths=params.fits.min_berths,
        few_rows=params.fits.few_rows,
        few_berths=params.fits.few_berths,
    )


def lognormal_model(groups: Sequence[Group], settings: Model) -> Model:
    """Other rows under the same settings, without the other distributions, which are slow."""
    return replace(settings, groups={group.name: _group_model(group, False) for group in groups})
