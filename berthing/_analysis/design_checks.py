"""The design velocities in use, placed among the coverage curves."""

import math
from collections.abc import Sequence

import pandas as pd

from berthing._dataset.printed import printed
from berthing._model.groups import Group, fitted
from berthing._params.schema import Params
from berthing._params.tonnage import ALL, Tonnage
from berthing._stats.lognormal import Lognormal
from berthing._tables.csv_files import Row, records, table

YAMASE_COVERAGES = (90, 95, 98, 99)
_PRINTED_ON_GT = ("lng", "ferry")


def ranges_in_use(group: Group, tonnage: Tonnage) -> list[Row]:
    """Note 864's ranges for a group, in its size index and cut to the sizes that it has."""
    printed_index = "gt" if group.name in _PRINTED_ON_GT else "dwt"
    factor = tonnage.factor(printed_index, group.size_index) or 1
    smallest, largest = group.size_range
    ranges = []
    for row in records(printed("note864", "design_velocities")):
        start, end = (row["size_from"] or 0) * factor, (row["size_to"] or math.inf) * factor
        if row["group"] == group.name and start <= largest and end > smallest:
            ranges.append(
                {
                    "kind": row["kind"],
                    "size_from": max(start, smallest),
                    "size_to": min(end, largest),
                }
                | {"velocity_from_m_s": row["velocity_from_cm_s"] / 100}
                | {"velocity_to_m_s": row["velocity_to_cm_s"] / 100}
                | {"rows": (group.sizes >= start) & (group.sizes < end)}
            )
    return ranges


def design_ranges(groups: Sequence[Group], params: Params) -> pd.DataFrame:
    rows = []
    for group, fit in fitted([group for group in groups if group.name != ALL]):
        for found in ranges_in_use(group, params.tonnages[group.name]):
            sizes = (found["size_from"], found["size_to"])
            slow, fast = found["velocity_from_m_s"], found["velocity_to_m_s"]
            velocities = pd.Series(group.velocities[found["rows"]]).dropna()
            rows.append(
                found
                | {"group": group.name, "n": len(velocities)}
                | {"coverage_from": min(fit.coverage(size, slow) for size in sizes)}
                | {"coverage_to": max(fit.coverage(size, fast) for size in sizes)}
                | {"exceeded_lowest": (velocities > slow).sum()}
                | {"exceeded_highest": (velocities > fast).sum()}
            )
    return table(
        rows,
        "group kind size_from size_to velocity_from_m_s velocity_to_m_s coverage_from coverage_to "
        "n exceeded_lowest exceeded_highest",
    )


def design_berths(groups: Sequence[Group], params: Params) -> pd.DataFrame:
    """Each berth's design velocity at its design ship, or else at the largest ship measured."""
    rows = []
    for group, fit in fitted([group for group in groups if group.name != ALL]):
        smallest, largest = group.size_range
        designed = group.measured.rows.dropna(subset="design_velocity_m_s")
        for (site, design), calls in designed.groupby(["site", "design_velocity_m_s"]):
            size = calls["design_ship_dwt"].max() * params.tonnages[group.name].size_per_dwt
            size = calls["size"].max() if pd.isna(size) else size
            velocity = calls["design_velocity_m_s"].iloc[0]
            rows.append(
                {"group": group.name, "berth": site, "size": size, "design_velocity_m_s": design}
                | {"coverage": fit.coverage(size, velocity), "n": len(calls)}
                | {"extrapolated": not smallest <= size <= largest}
                | {"exceeded": (calls["velocity_m_s"] > velocity).sum()}
                | {"fastest_m_s": calls["velocity_m_s"].max()}
            )
    return table(
        rows, "group berth size design_velocity_m_s coverage extrapolated n exceeded fastest_m_s"
    )


def exceedances(groups: Sequence[Group]) -> pd.DataFrame:
    rows = next(group for group in groups if group.name == ALL).rows
    faster = rows[rows["velocity_m_s"] > rows["design_velocity_m_s"]]
    return faster[
        ["id", "ship_type", "berth", "date", "dwt", "velocity_m_s", "design_velocity_m_s"]
    ]


def yamase_values() -> pd.DataFrame:
    """Yamase's design values: lognormal quantiles from a printed mean and deviation."""
    rows = (
        {"series": row["series"], "coverage": p, "published_m_s": row[f"v{p}_mm_s"] / 1000}
        | {
            "velocity_m_s": Lognormal.from_moments(row["mean_mm_s"], row["sd_mm_s"]).quantile(p)
            / 1000
        }
        for row in records(printed("note864", "table06_07_yamase"))
        for p in YAMASE_COVERAGES
    )
    return table(rows, "series coverage published_m_s velocity_m_s")
