"""The settings of `params.yaml`, checked. The file itself explains each one."""

from collections.abc import Collection, Iterable
from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from berthing._config import paths
from berthing._config.conditions import OwnCondition
from berthing._config.publish import Publish
from berthing._config.records import Record, VersionedRecord, read_record
from berthing._config.selection import Candidate, Selection
from berthing._config.sheet import SheetDefaults
from berthing._config.ship_types import ShipType
from berthing._config.tonnage import ALL, Tonnage
from berthing._config.values import (
    Code,
    Edges,
    Family,
    Percent,
    Percents,
    Positive,
    Seed,
    listed_once,
)
from berthing._language.checks import suggest
from berthing._language.text import say

MAIN = "main"  # the main result, where it stands among the candidates
_MAY_BE_BLANK = BeforeValidator(lambda given: given or {})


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
            raise ValueError(say("chi_square_edges needs a `default` entry."))
        return self

    def edges_of(self, group: str) -> list[float]:
        return self.chi_square_edges.get(group, self.chi_square_edges["default"])


class Tests(Record):
    significance_levels: Annotated[
        list[Annotated[float, Field(ge=0.1, lt=50)]],
        Field(min_length=1),
        AfterValidator(listed_once),
        AfterValidator(sorted),
    ]
    draws: Annotated[int, Field(ge=99, le=1_000_000)]
    seed: Seed
    min_rows: Annotated[int, Field(ge=5)]
    max_rows: Annotated[int, Field(ge=100)]

    @model_validator(mode="after")
    def _enough_samples(self) -> Self:
        if (1 + self.draws) * self.significance_levels[0] < 100:
            raise ValueError(
                say("draws is too small to reach the lowest significance level. Raise it.")
            )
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
    def _enough_failures(self) -> Self:
        if self.draws * self.allowed_exceedance < 10:
            raise ValueError(say("draws is too small for allowed_exceedance. Raise it."))
        return self


class Figures(Record):
    png_dpi: Annotated[int, Field(ge=50, le=1200)]
    max_points: Annotated[int, Field(ge=100)]


def _require_groups(key: str, names: Iterable[str], groups: Collection[str]) -> None:
    for name in names:
        if name not in groups:
            raise ValueError(
                say(
                    "{key}: unknown group {name!r}. {hint}",
                    key=key,
                    name=name,
                    hint=suggest(name, groups),
                )
            )


class Params(VersionedRecord):
    coverages: Percents
    exclude_campaigns: list[str]
    selection: Selection
    candidates: Annotated[dict[str, Candidate], _MAY_BE_BLANK] = {}
    ship_types: dict[Code, ShipType]
    conditions: Annotated[dict[Code, OwnCondition], _MAY_BE_BLANK] = {}
    fits: FitRules
    design: Design
    bins: Bins
    tests: Tests
    fender: Fender
    figures: Figures
    design_sheet: SheetDefaults = SheetDefaults()
    publish: Publish = Publish()

    @model_validator(mode="after")
    def _known_groups(self) -> Self:
        if ALL in self.ship_types:
            raise ValueError(say("ship_types: `all` names the pooled group. Rename the type."))
        if not all(name.strip() not in ("", MAIN) for name in self.candidates):
            raise ValueError(
                say(
                    "candidates: `main` names the main result, and a name cannot be empty. "
                    "Rename it."
                )
            )
        groups = [*self.ship_types, ALL, "default"]
        _require_groups("bins.size_bands", self.bins.size_bands, groups)
        _require_groups("bins.chi_square_edges", self.bins.chi_square_edges, groups)
        for name, candidate in self.candidates.items():
            _require_groups(f"candidates.{name}.steps", candidate.steps, [*self.ship_types, ALL])
        return self

    @property
    def all_coverages(self) -> list[float]:
        """The coverages, with the one that the report leads with."""
        return sorted({*self.coverages, self.design.coverage})

    @property
    def selections(self) -> dict[str, Selection]:
        """The main one first, and then each candidate's."""
        changed = {
            name: own.selection_from(self.selection) for name, own in self.candidates.items()
        }
        return {MAIN: self.selection} | changed

    @property
    def tonnages(self) -> dict[str, Tonnage]:
        return {name: ship.tonnage for name, ship in self.ship_types.items()}


def load_params(study: Path = Path()) -> Params:
    return read_record(study / paths.PARAMS, Params, paths.PARAMS.name)
