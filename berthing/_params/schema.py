"""The settings of `params.yaml`, checked. The file itself explains each one."""

from pathlib import Path
from typing import Annotated, Literal, Self, get_args

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from berthing._files import paths
from berthing._files.records import Record, VersionedRecord, read_record
from berthing._params.sheet import SheetDefaults
from berthing._params.tonnage import Tonnage
from berthing._words import settings as rules

MAIN = "main"  # the main result, where it stands among the candidates

Positive = Annotated[float, Field(gt=0, strict=True)]
Percent = Annotated[float, Field(strict=True), AfterValidator(rules.percentage)]
Percents = Annotated[
    list[Percent], Field(min_length=1), AfterValidator(rules.listed_once), AfterValidator(sorted)
]
Edges = Annotated[list[Positive], AfterValidator(rules.listed_once), AfterValidator(sorted)]
Limits = Annotated[tuple[Positive, Positive], AfterValidator(rules.ordered)]
Seed = Annotated[int, Field(ge=0, strict=True)]
Year = Annotated[int, Field(ge=1900, le=2200, strict=True)]
Direction = Literal["normal", "longitudinal", "unknown"]
Family = Literal["lognormal", "normal", "weibull", "gamma"]


class TonnageFactors(Record):
    size_index: Literal["dwt", "gt"]
    gt_per_dwt: Positive
    international_gt_per_dwt: Positive | None = None
    displacement_per_dwt: Positive | None = None
    displacement_per_gt: Positive | None = None

    _check = model_validator(mode="after")(rules.one_displacement_factor)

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
    """Limits are inclusive. A key that is left out selects everything."""

    directions: Annotated[list[Direction], Field(min_length=1)] = list(get_args(Direction))
    include_read_from_graph: bool = True
    type_directions: dict[str, Literal["normal", "longitudinal", "both"]] = {}
    min_dwt: Annotated[float, Field(ge=0, strict=True)] | None = None
    max_dwt: Positive | None = None
    from_year: Year | None = None
    to_year: Year | None = None
    instruments: Annotated[list[str], Field(min_length=1)] | None = None
    exclude_berths: list[str] = []
    exclude_campaigns: list[str] = []

    _check = model_validator(mode="after")(rules.ordered_selection)

    def overridden_by(self, other: Self) -> Self:
        """A candidate changes the keys that it names, and keeps the others."""
        return self.model_copy(update=other.model_dump(exclude_unset=True))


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

    _check = model_validator(mode="after")(rules.has_default_edges)

    def edges_of(self, group: str) -> list[float]:
        return self.chi_square_edges.get(group, self.chi_square_edges["default"])


class Tests(Record):
    significance_levels: Annotated[
        list[Annotated[float, Field(ge=0.1, lt=50)]],
        Field(min_length=1),
        AfterValidator(rules.listed_once),
        AfterValidator(sorted),
    ]
    draws: Annotated[int, Field(ge=99, le=1_000_000)]
    seed: Seed
    min_rows: Annotated[int, Field(ge=5)]
    max_rows: Annotated[int, Field(ge=100)]

    _check = model_validator(mode="after")(rules.enough_samples)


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

    _check = model_validator(mode="after")(rules.enough_failures)


class Figures(Record):
    png_dpi: Annotated[int, Field(ge=50, le=1200)]
    max_points: Annotated[int, Field(ge=100)]


class Params(VersionedRecord):
    coverages: Percents
    exclude_campaigns: list[str]
    selection: Selection
    candidates: Annotated[dict[str, Selection], BeforeValidator(lambda given: given or {})] = {}
    ship_types: dict[Annotated[str, Field(pattern=r"^[a-z][a-z0-9_]*$")], ShipType]
    fits: FitRules
    design: Design
    bins: Bins
    tests: Tests
    fender: Fender
    figures: Figures
    design_sheet: SheetDefaults = SheetDefaults()

    _check = model_validator(mode="after")(rules.known_groups)

    @property
    def all_coverages(self) -> list[float]:
        """The coverages, with the one that the report leads with."""
        return sorted({*self.coverages, self.design.coverage})

    @property
    def selections(self) -> dict[str, Selection]:
        """The main one first, and then each candidate's."""
        changed = {name: self.selection.overridden_by(own) for name, own in self.candidates.items()}
        return {MAIN: self.selection} | changed

    @property
    def tonnages(self) -> dict[str, Tonnage]:
        return {name: ship.tonnage for name, ship in self.ship_types.items()}


def load_params(study: Path = Path()) -> Params:
    return read_record(study / paths.PARAMS, Params, paths.PARAMS.name)
