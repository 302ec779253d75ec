"""The design velocities in use, placed among the coverage curves."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import pandas as pd

from berthing._config.params import Params
from berthing._config.tonnage import ALL, Tonnage
from berthing._dataset.printed import printed
from berthing._model.groups import Group, fitted
from berthing._model.in_use import RangeInUse, ranges_in_use
from berthing._stats.lognormal import Lognormal
from berthing._tables.csv_files import records
from berthing._tables.designs import DesignBerth, DesignRange, YamaseValue

YAMASE_COVERAGES = (90, 95, 98, 99)


def ranges_of(group: Group, tonnage: Tonnage) -> list[RangeInUse]:
    """Note 864's ranges for a group, cut to the sizes that it has."""
    smallest, largest = group.size_range
    return [
        replace(one, size_from=max(one.size_from, smallest), size_to=min(one.size_to, largest))
        for one in ranges_in_use(
            records(printed("note864", "design_velocities")), group.name, tonnage
        )
        if one.size_from <= largest and one.size_to > smallest
    ]


def design_ranges(groups: Sequence[Group], params: Params) -> Iterator[DesignRange]:
    for group, fit in fitted([group for group in groups if group.name != ALL]):
        for found in ranges_of(group, params.tonnages[group.name]):
            low, high = ends = (found.size_from, found.size_to)
            sizes, velocities = group.measured.sizes, group.measured.velocities
            below_end = (sizes < high) | (high == group.size_range[1])
            inside = velocities[(sizes >= low) & below_end]
            yield DesignRange(
                group=group.name,
                kind=found.kind,
                size_from=low,
                size_to=high,
                velocity_from_m_s=found.slowest_m_s,
                velocity_to_m_s=found.fastest_m_s,
                coverage_from=min(fit.coverage(size, found.slowest_m_s) for size in ends),
                coverage_to=max(fit.coverage(size, found.fastest_m_s) for size in ends),
                n=len(inside),
                exceeded_lowest=int((inside > found.slowest_m_s).sum()),
                exceeded_highest=int((inside > found.fastest_m_s).sum()),
            )


def design_berths(groups: Sequence[Group], params: Params) -> Iterator[DesignBerth]:
    """Each berth's design velocity at its design ship, or else at the largest ship measured."""
    for group, fit in fitted([group for group in groups if group.name != ALL]):
        smallest, largest = group.size_range
        designed = group.measured.rows.dropna(subset="design_velocity_m_s")
        for (site, velocity), calls in designed.groupby(["site", "design_velocity_m_s"]):
            size = calls["design_ship_dwt"].max() * params.tonnages[group.name].size_per_dwt
            size = calls["size"].max() if pd.isna(size) else size
            yield DesignBerth(
                group=group.name,
                berth=site,
                size=size,
                design_velocity_m_s=velocity,
                coverage=fit.coverage(size, velocity),
                extrapolated=not smallest <= size <= largest,
                n=len(calls),
                exceeded=(calls["velocity_m_s"] > velocity).sum(),
                fastest_m_s=calls["velocity_m_s"].max(),
            )


def exceedances(groups: Sequence[Group]) -> pd.DataFrame:
    rows = next(group for group in groups if group.name == ALL).rows
    return rows[rows["velocity_m_s"] > rows["design_velocity_m_s"]]


def yamase_values() -> list[YamaseValue]:
    """Yamase's design values: lognormal quantiles from a printed mean and deviation."""
    return [
        YamaseValue(
            series=row["series"],
            coverage=p,
            published_m_s=row[f"v{p}_mm_s"] / 1000,
            velocity_m_s=Lognormal.from_moments(row["mean_mm_s"], row["sd_mm_s"]).quantile(p)
            / 1000,
        )
        for row in records(printed("note864", "table06_07_yamase"))
        for p in YAMASE_COVERAGES
    ]
