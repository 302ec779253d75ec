"""The settings of `params.yaml`, checked. The file itself explains each one."""

from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from berthing._files import paths
from berthing._files.records import Record, VersionedRecord, read_record
from berthing._params.tonnage import ALL, Tonnage
from berthing._words.checks import suggest


def _percentage(value: float) -> float:
    if not 1 < value < 100:
        raise ValueError("Give a percentage above 1 and below 100, such as 95")
    return value


def _sorted_once(values: list[float]) -> list[float]:
    if len(set(values)) < len(values):
        raise ValueError("A value is listed twice. Remove one")
    return sorted(values)


def _ordered(limits: tuple[float, float]) -> tuple[float, float]:
    if limits[0] >= limits[1]:
        raise ValueError("Give the lower limit first")
    return limits


Positive = Annotated[float, Field(gt=0, strict=True)]
Percent = Annotated[float, Field(strict=True), AfterValidator(_percentage)]
Percents = Annotated[list[Percent], Field(min_length=1), AfterValidator(_sorted_once)]
Edges = Annotated[list[Positive], AfterValidator(_sorted_once)]
Limits = Annotated[tuple[Positive, Positive], AfterValidator(_ordered)]
Seed = Annotated[int, Field(ge=0, strict=True)]
Direction = Literal["normal", "longitudinal", "unknown"]
Family = Literal["lognormal", "normal", "weibull", "gamma"]


class TonnageFactors(Record):
    size_index: Literal["dwt", "gt"]
    gt_per_dwt: Positive
    international_gt_per_dwt: Positive | None = None
    displacement_per_dwt: Positive | None = None
    displacement_per_gt: Positive | None = None

    @model_validator(mode="after")
    def _one_displacement_factor(self) -> Self:
        if self.displacement_per_dwt and self.displacement_per_gt:
            raise ValueError("Give displacement_per_dwt or displacement_per_gt, not both")
        return self

    @property
    def tonnage(self) -> Tonnage:
        displacement = self.displacement_per_dwt
        if self.displacement_per_gt:
            gt_per_dwt = self.international_gt_per_dwt or self.gt_per_dwt
            displacement = self.displacement_per_gt * gt_per_dwt
        return Tonnage(
            self.size_index, self.gt_per_dwt, self.international_gt_per_dwt, displacement
        )


class ShipType(TonnageFactors):
    plausible_dwt: Limits
    plausible_velocity_m_s: Limits


class Selection(Record):
    directions: Annotated[list[Direction], Field(min_length=1)]
    include_read_from_graph: bool


class FitRules(Record):
    min_rows: Annotated[int, Field(ge=2)]
    min_rows_for_slope: Annotated[int, Field(ge=3)]
    min_size_ratio: Annotated[float, Field(gt=1)]
    min_berths: Annotated[int, Field(ge=2)]
    few_rows: Annotated[int, Field(ge=0)]
    few_berths: Annotated[int, Field(ge=0)]

    def allow_slope(self, n: int, smallest: float, largest: float) -> bool:
        return n >= self.min_rows_for_slope and largest >= self.min_size_ratio * smallest


class Design(Record):
    coverage: Percent
    confidence: Percent
    tail_coverages: Percents


class Bins(Record):
    histogram_width: Annotated[float, Field(ge=0.01, le=1)]
    chi_square_edges: dict[str, Annotated[Edges, Field(min_length=1)]]
    size_bands: dict[str, Edges]

    @model_validator(mode="after")
    def _has_default_edges(self) -> Self:
        if "default" not in self.chi_square_edges:
            raise ValueError("chi_square_edges needs a `default` entry")
        return self

    def edges_of(self, group: str) -> list[float]:
        return self.chi_square_edges.get(group, self.chi_square_edges["default"])


class Tests(Record):
    significance_levels: Annotated[
        list[Annotated[float, Field(ge=0.1, lt=50)]],
        Field(min_length=1),
        AfterValidator(_sorted_once),
    ]
    draws: Annotated[int, Field(ge=99, le=1_000_000)]
    seed: Seed
    min_rows: Annotated[int, Field(ge=5)]
    max_rows: Annotated[int, Field(ge=100)]

    @model_validator(mode="after")
    def _enough_draws(self) -> Self:
        if (1 + self.draws) * self.significance_levels[0] < 100:
            raise ValueError("draws is too small to reach the lowest significance level. Raise it")
        return self


class FenderCase(Record):
    ship_type: Literal["container", "cargo"]
    berth: str | None = None
    distribution: Family = "lognormal"


class Fender(Record):
    draws: Annotated[int, Field(ge=1000, le=1_000_000_000)]
    seed: Seed
    allowed_exceedance: Annotated[float, Field(gt=0, lt=0.5)]
    berthings_per_year: Positive
    service_life_years: Positive
    cases: list[FenderCase]

    @model_validator(mode="after")
    def _enough_draws(self) -> Self:
        if self.draws * self.allowed_exceedance < 10:
            raise ValueError("draws is too small for allowed_exceedance. Raise it")
        return self


class Figures(Record):
    png_dpi: Annotated[int, Field(ge=50, le=1200)]
    max_points: Annotated[int, Field(ge=100)]


class Params(VersionedRecord):
    coverages: Percents
    exclude_campaigns: list[str]
    selection: Selection
    ship_types: dict[Annotated[str, Field(pattern=r"^[a-z][a-z0-9_]*$")], ShipType]
    fits: FitRules
    design: Design
    bins: Bins
    tests: Tests
    fender: Fender
    figures: Figures

    @model_validator(mode="after")
    def _known_groups(self) -> Self:
        if ALL in self.ship_types:
            raise ValueError(f"ship_types: `{ALL}` names the pooled group. Rename the type")
        groups = [*self.ship_types, ALL, "default"]
        for key in ("size_bands", "chi_square_edges"):
            for name in getattr(self.bins, key):
                if name not in groups:
                    hint = suggest(name, groups).rstrip(".")
                    raise ValueError(f"bins.{key}: unknown group {name!r}. {hint}")
        return self

    @property
    def all_coverages(self) -> list[float]:
        """The coverages, with the one that the report leads with."""
        return sorted({*self.coverages, self.design.coverage})

    @property
    def tonnages(self) -> dict[str, Tonnage]:
        return {name: ship.tonnage for name, ship in self.ship_types.items()}


def load_params(study: Path = Path()) -> Params:
    return read_record(study / paths.PARAMS, Params, paths.PARAMS.name)
