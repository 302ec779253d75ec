"""How ships meet the quay, besides their velocity: the angle, and the first and final contact."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np
import pandas as pd

from berthing._analysis.distributions import in_class
from berthing._config.params import Params
from berthing._language.text import say
from berthing._model.angles import FEW_ANGLES
from berthing._model.fitting import angles_by_type
from berthing._model.groups import Group
from berthing._tables.declare import column, optional, result


@result("angles", say("Berthing angles by ship type and size"))
class AngleBand:
    group: str
    size_from: float | None = optional(
        say("Size from"), "count", say("A row with neither limit has all sizes of its group")
    )
    size_to: float | None = None
    n: int
    n_sites: int
    median_deg: float = column(say("Median angle"), 1)
    p95_deg: float | None = optional(
        say("95% point"), 1, say("The 95% point of these angles; empty where they are few")
    )
    max_deg: float = column(say("Largest angle"), 1)
    assumed_deg: float = column(
        say("Assumed angle"), "exact", say("The angle that a design assumes where none is given")
    )
    n_above: int = column(say("Above the assumed angle"), "count")
    above_percent: float = column(say("Share above it"), 1, say("Share above the assumed angle"))
    size_index: str


def _band(
    group: Group, rows: pd.DataFrame, low: float | None, high: float | None, assumed_deg: float
) -> AngleBand:
    angles = rows["angle_deg"]
    return AngleBand(
        group=group.name,
        size_from=low,
        size_to=high,
        n=len(rows),
        n_sites=rows["site"].nunique(),
        median_deg=angles.median(),
        p95_deg=angles.quantile(0.95) if len(rows) >= FEW_ANGLES else None,
        max_deg=angles.max(),
        assumed_deg=assumed_deg,
        n_above=int((angles > assumed_deg).sum()),
        above_percent=100 * (angles > assumed_deg).mean(),
        size_index=group.size_index,
    )


def angle_bands(groups: Sequence[Group], params: Params) -> Iterator[AngleBand]:
    """Each group as a whole, and then each of its size bands that has an angle."""
    by_name = {group.name: group for group in groups}
    for name, rows in angles_by_type(groups).items():
        edges = params.bins.size_bands.get(name, [])
        for low, high in dict.fromkeys([(None, None), *pairwise([None, *edges, None])]):
            inside = rows[in_class(rows["size"].to_numpy(), low, high)]
            if len(inside):
                yield _band(by_name[name], inside, low, high, params.design_sheet.angle_deg)


@result("contacts", say("First against final contact"))
class Contacts:
    group: str
    n: int = column(say("Berthings with both contacts"), "count")
    n_final_faster: int = column(say("Final contact faster"), "count")
    final_faster_percent: float = column(
        say("Their share"), 1, say("Share of berthings whose final contact was the faster")
    )
    median_ratio: float | None = optional(
        say("Median of larger over first"),
        2,
        say("Median ratio of the larger velocity to that of the first contact"),
    )
    mean_ratio: float | None = optional(
        say("The same ratio of the means"),
        2,
        say("Mean of the larger velocity over the mean velocity of the first contact"),
    )


def contacts(groups: Sequence[Group]) -> Iterator[Contacts]:
    """A first contact of 0 has no finite ratio, and still counts toward the median."""
    for group in groups:
        both = group.rows[["first_contact_m_s", "final_contact_m_s"]].dropna()
        if not len(both):
            continue
        first = both["first_contact_m_s"]
        larger = both.max(axis=1)
        median = (larger / first).median()
        yield Contacts(
            group=group.name,
            n=len(both),
            n_final_faster=int((larger > first).sum()),
            final_faster_percent=100 * (larger > first).mean(),
            median_ratio=median if np.isfinite(median) else None,
            mean_ratio=larger.sum() / first.sum() if first.any() else None,
        )
