"""The design velocities in use, placed among the coverage curves."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import pandas as pd

from berthing._config.params import Params
from berthing._config.tonnage import ALL, Tonnage
from berthing._dataset.printed import printed
from berthing._language.text import say
from berthing._model.groups import Group, fitted
from berthing._model.in_use import RangeInUse, ranges_in_use
from berthing._stats.lognormal import Lognormal
from berthing._tables.columns import SHARED
from berthing._tables.csv_files import records
from berthing._tables.declare import column, optional, result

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


@result("design_ranges", say("Coverage of the design velocities in use"))
class DesignRange:
    group: str
    kind: str = column(say("Kind of velocity in use"), "code")
    size_from: float
    size_to: float
    velocity_from_m_s: float = column(say("Lowest in use"), "cm_s")
    velocity_to_m_s: float = column(say("Highest in use"), "cm_s")
    coverage_from: float = column(say("Least coverage"), "coverage", unit="%")
    coverage_to: float = column(say("Greatest coverage"), "coverage", unit="%")
    n: int
    exceeded_lowest: int = column(say("Above the lowest"), "count")
    exceeded_highest: int = column(say("Above the highest"), "count")


def design_ranges(groups: Sequence[Group], params: Params) -> Iterator[DesignRange]:
    for group, fit in fitted([group for group in groups if group.name != ALL]):
        for found in ranges_of(group, params.tonnages[group.name]):
            low, high = ends = (found.size_from, found.size_to)
            sizes = group.measured.sizes
            below_end = (sizes < high) | (high == group.size_range[1])
            inside = group.measured.velocities[(sizes >= low) & below_end]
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


@result("design_berths", say("Coverage of the measured berths' design velocities"))
class DesignBerth:
    group: str
    berth: str
    size: float
    design_velocity_m_s: float
    coverage: float = column(say("Coverage"), "coverage", SHARED["coverage"].meaning, unit="%")
    extrapolated: bool = column(say("Extrapolated"), "code")
    n: int
    exceeded: int
    fastest_m_s: float = column(say("Fastest berthing"), "cm_s")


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


@result("design_exceedances", say("Berthings that exceeded their berth's design velocity"))
class DesignExceedance:
    id: str
    ship_type: str
    berth: str | None = None
    date: str | None = optional(say("Date"), "text")
    dwt: float = column("DWT", "count", say("Deadweight tonnage"))
    velocity_m_s: float
    design_velocity_m_s: float


def exceedances(groups: Sequence[Group]) -> pd.DataFrame:
    rows = next(group for group in groups if group.name == ALL).rows
    return rows[rows["velocity_m_s"] > rows["design_velocity_m_s"]]


@result("yamase", say("Yamase's design values, recomputed from the printed mean and deviation"))
class YamaseValue:
    series: str = column(say("Series"), "text")
    coverage: float
    published_m_s: float = column(say("Printed"), "cm_s")
    velocity_m_s: float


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
