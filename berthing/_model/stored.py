"""`reports/model.json`: the fitted models, from which every answer is computed."""

from dataclasses import asdict, dataclass
from functools import cached_property
from typing import Any

from berthing._config import paths
from berthing._config.tonnage import ALL, Tonnage
from berthing._language.errors import damaged_result
from berthing._model import refusals
from berthing._model.in_use import RangeInUse
from berthing._stats.berths import Berths
from berthing._stats.power_law import PowerLaw
from berthing._stats.scatter import LikelihoodFit
from berthing._stats.sites import Site, Sites

FORMAT_VERSION = 2
# Neighbouring sizes further apart than this leave a gap. So does a size with fewer rows this near.
NEAR_RATIO, FEW_NEAR = 2, 5

Limits = tuple[float, float]

_SIZE_LADDERS = ((1, 2, 5), (1, 1.5, 2, 3, 5, 7))


def round_sizes(low: float, high: float) -> list[float]:
    """Round sizes inside a range, or its ends where it holds hardly any."""
    for ladder in _SIZE_LADDERS:
        sizes = [step * 10.0**power for power in range(1, 7) for step in ladder]
        inside = [size for size in sizes if low <= size <= high]
        if len(inside) >= 3:
            return inside
    return sorted({float(round(low)), *inside, float(round(high))})


@dataclass(frozen=True)
class Sample:
    """The rows behind a fit. `dense_sizes` leaves out the FEW_NEAR - 1 rows at each end."""

    n: int
    sizes: Limits
    dense_sizes: Limits
    gaps: list[Limits]
    campaigns: dict[str, int]
    sites: dict[str, Site]
    fit: PowerLaw | None


@dataclass(frozen=True)
class GroupModel(Sample):
    """`distributions` rest on `measured`, the rows with a velocity. `berths` has each one's
    sizes.
    """

    size_index: str
    n_from_summary: int
    n_longitudinal: int
    n_other_direction: int
    fastest_m_s: float | None
    berths: dict[str, Limits]
    measured: Sample | None
    distributions: dict[str, LikelihoodFit]


@dataclass(frozen=True)
class Model:
    tonnages: dict[str, Tonnage]
    plausible_m_s: dict[str, Limits]
    in_use: dict[str, list[RangeInUse]]
    groups: dict[str, GroupModel]
    min_berths: int
    few_rows: int
    few_berths: int

    def to_json(self) -> dict[str, Any]:
        return {"format_version": FORMAT_VERSION} | asdict(self)

    def tonnage(self, ship_type: str) -> Tonnage:
        if ship_type not in self.tonnages:
            raise refusals.unknown_ship_type(ship_type, list(self.tonnages))
        return self.tonnages[ship_type]

    def fitted(self, name: str) -> tuple[GroupModel, PowerLaw]:
        group = self.groups.get(name)
        if group is None and name != ALL:
            self.tonnage(name)
        if group is None or group.fit is None:
            raise refusals.no_fit(name, group.n if group else 0)
        return group, group.fit

    @cached_property
    def _berths(self) -> dict[int, Berths]:
        """By the identity of the sample, because a bound's weights take milliseconds to find."""
        return {}

    def berths_of(self, sample: Sample) -> Berths:
        if id(sample) not in self._berths:
            pooled = self.groups.get(ALL)
            lender = (
                self.berths_of(pooled) if pooled and pooled.fit and pooled is not sample else None
            )
            sites = Sites(sample.sites.values(), slope=bool(sample.fit and sample.fit.has_slope))
            self._berths[id(sample)] = Berths(sites, lender, self.min_berths)
        return self._berths[id(sample)]

    def range_in_use(self, name: str, size: float) -> Limits | None:
        """Of Note 864's design examples. A size on an edge belongs to the upper class."""
        found = [
            one
            for one in self.in_use.get(name, [])
            if one.kind == "examples" and one.size_from <= size <= one.size_to
        ]
        return (found[-1].slowest_m_s, found[-1].fastest_m_s) if found else None


def _sample(data: dict[str, Any]) -> dict[str, Any]:
    sites = {name: Site(**site) for name, site in data["sites"].items()}
    return data | {"sites": sites, "fit": data["fit"] and PowerLaw(**data["fit"])}


def _group(data: dict[str, Any]) -> GroupModel:
    others = {name: LikelihoodFit(**found) for name, found in data["distributions"].items()}
    measured = data["measured"] and Sample(**_sample(data["measured"]))
    return GroupModel(**_sample(data | {"distributions": others, "measured": measured}))


def model_from_json(data: Any) -> Model:
    try:
        if data.pop("format_version") != FORMAT_VERSION:
            raise damaged_result(paths.MODEL)
        data["tonnages"] = {name: Tonnage(**factors) for name, factors in data["tonnages"].items()}
        data["in_use"] = {
            name: [RangeInUse(**one) for one in found] for name, found in data["in_use"].items()
        }
        return Model(
            **data | {"groups": {name: _group(one) for name, one in data["groups"].items()}}
        )
    except (KeyError, TypeError, AttributeError) as error:
        raise damaged_result(paths.MODEL) from error
