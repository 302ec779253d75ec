"""`reports/model.json`: the fitted models, from which every answer is computed."""

from collections.abc import Callable, Collection
from dataclasses import asdict, dataclass, field, replace
from functools import cached_property
from typing import Any

from berthing._config import paths
from berthing._config.tonnage import ALL, Tonnage
from berthing._language.checks import suggest
from berthing._language.errors import BerthingError, damaged_result
from berthing._language.names import code_name
from berthing._language.text import say
from berthing._model.angles import Angles
from berthing._model.in_use import RangeInUse
from berthing._stats.berths import Berths
from berthing._stats.power_law import PowerLaw
from berthing._stats.scatter import LikelihoodFit
from berthing._stats.sites import Site, Sites

FORMAT_VERSION = 3
_READABLE_FORMATS = (2, FORMAT_VERSION)  # the second lacks what has a default in `Model`
# Neighbouring sizes further apart than this leave a gap. So does a size with fewer rows this near.
NEAR_RATIO = 2
FEW_NEAR = 5

Limits = tuple[float, float]

_COARSE_STEPS = (1, 2, 5)
_FINE_STEPS = (1, 1.5, 2, 3, 5, 7)
_LEAST_SIZES = 3


def _ladder(steps: tuple[float, ...], low: float, high: float) -> list[float]:
    sizes = (step * 10.0**power for power in range(1, 7) for step in steps)
    return [size for size in sizes if low <= size <= high]


def tabulated_sizes(low: float, high: float) -> list[float]:
    """Every round size inside a range, so that none drops out when the range grows.

    A range that holds hardly any also has its own ends.
    """
    inside = _ladder(_FINE_STEPS, low, high)
    if len(inside) >= _LEAST_SIZES:
        return inside
    return sorted({float(round(low)), *inside, float(round(high))})


def round_sizes(low: float, high: float) -> list[float]:
    """A few of the tabulated sizes, always with the smallest and the largest."""
    sizes = tabulated_sizes(low, high)
    coarse = _ladder(_COARSE_STEPS, low, high)
    return sorted({sizes[0], *coarse, sizes[-1]}) if len(coarse) >= _LEAST_SIZES else sizes


def direction_of(n_longitudinal: int, n: int) -> str:
    """Of n velocities: `normal` (with those of unknown direction), `longitudinal` or `both`."""
    if not n_longitudinal:
        return "normal"
    return "longitudinal" if n_longitudinal == n else "both"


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

    @property
    def direction(self) -> str:
        return direction_of(self.n_longitudinal, self.n)


@dataclass(frozen=True)
class Step:
    """It holds above `size_from`, up to and including `size_to`, in the type's size index."""

    size_from: float
    size_to: float
    velocity_m_s: float
    direction: str


@dataclass(frozen=True)
class CandidateModel:
    """The fits of a candidate's own rows. It proposes their curves at `coverage`, or `steps`."""

    coverage: float
    steps: dict[str, list[Step]]
    groups: dict[str, GroupModel]


def require_ship_type(name: str, known: Collection[str]) -> None:
    if name not in known:
        raise BerthingError(
            say("Unknown ship type {name!r}. {hint}", name=name, hint=suggest(name, known))
        )


@dataclass(frozen=True)
class Model:
    """`condition_findings` says of each condition whether its effect could be judged."""

    tonnages: dict[str, Tonnage]
    plausible_m_s: dict[str, Limits]
    in_use: dict[str, list[RangeInUse]]
    groups: dict[str, GroupModel]
    min_berths: int
    few_rows: int
    few_berths: int
    candidates: dict[str, CandidateModel] = field(default_factory=dict)
    angles: dict[str, Angles] = field(default_factory=dict)
    condition_findings: dict[str, str] = field(default_factory=dict)

    def to_json(self) -> dict[str, Any]:
        return {"format_version": FORMAT_VERSION} | asdict(self)

    def tonnage(self, ship_type: str) -> Tonnage:
        require_ship_type(ship_type, self.tonnages)
        return self.tonnages[ship_type]

    def size_index(self, name: str) -> str:
        """Of a ship type, with or without rows, or of `all`."""
        return "dwt" if name == ALL else self.tonnage(name).size_index

    def has_fit(self, name: str) -> bool:
        return name in self.groups and self.groups[name].fit is not None

    def with_groups(self, groups: dict[str, GroupModel]) -> "Model":
        """Other fits under the same settings."""
        return replace(self, groups=groups, candidates={})

    def fitted(self, name: str) -> tuple[GroupModel, PowerLaw]:
        group = self.groups.get(name)
        if group is None and name != ALL:
            require_ship_type(name, self.tonnages)
        if group is None or group.fit is None:
            raise BerthingError(
                say(
                    "There is no fit for {name}: the dataset has {n} such berthings, too few or "
                    "too alike. Add a campaign with `berthing add`.",
                    name=code_name(name),
                    n=group.n if group else 0,
                )
            )
        return group, group.fit

    @cached_property
    def _berths(self) -> dict[int, Berths]:
        """By the identity of the sample, because a bound's weights take milliseconds to find."""
        return {}

    @cached_property
    def candidate_fits(self) -> dict[str, "Model"]:
        """Each candidate's fits as a model, to which any question can be put."""
        return {name: self.with_groups(one.groups) for name, one in self.candidates.items()}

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


def _each(read: Callable[[Any], Any], data: dict[str, Any]) -> dict[str, Any]:
    return {name: read(one) for name, one in data.items()}


def _candidate(data: dict[str, Any]) -> CandidateModel:
    steps = _each(lambda steps: [Step(**one) for one in steps], data["steps"])
    return CandidateModel(data["coverage"], steps, _each(_group, data["groups"]))


_READERS: dict[str, Callable[[Any], Any]] = {
    "tonnages": lambda factors: Tonnage(**factors),
    "in_use": lambda ranges: [RangeInUse(**one) for one in ranges],
    "groups": _group,
    "candidates": _candidate,
    "angles": lambda angles: Angles(**angles),
}


def model_from_json(data: Any) -> Model:
    try:
        if data.pop("format_version") not in _READABLE_FORMATS:
            raise damaged_result(paths.MODEL)
        parts = {key: _each(read, data[key]) for key, read in _READERS.items() if key in data}
        return Model(**data | parts)
    except (KeyError, TypeError, AttributeError) as error:
        raise damaged_result(paths.MODEL) from error
