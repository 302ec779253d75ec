"""What is known of each ship type: by the publications, params.yaml and a study's own table."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from berthing._config import paths
from berthing._config.sheet import Practice, SheetDefaults
from berthing._config.tonnage import Tonnage
from berthing._dataset.printed import printed
from berthing._fender_design import words
from berthing._fender_design.method.quantities import DIMENSIONS
from berthing._language.checks import suggest
from berthing._language.errors import refusal
from berthing._language.known import known
from berthing._language.names import name_of
from berthing._language.text import joined, say
from berthing._tables.csv_files import Row, records

TABULATED = ("displacement_t", "loa_m", *DIMENSIONS)
_UNLISTED_ABNORMAL_FACTOR = 2.0  # the largest that PIANC lists


@dataclass(frozen=True)
class ShipTable:
    """`rows` rise in tonnage, which is of `kind`."""

    kind: str
    rows: list[Row]
    source: str
    warnings: list[str] = field(default_factory=list)

    @classmethod
    def of(cls, ships: list[Row], source: str, warnings: list[str]) -> "ShipTable":
        rows = [{key: row[key] for key in ("tonnage", *TABULATED) if key in row} for row in ships]
        kind = ships[0]["tonnage_kind"] if ships else "dwt"
        return cls(kind, sorted(rows, key=lambda row: row["tonnage"]), source, warnings)

    def points(self, name: str) -> list[tuple[float, float]]:
        return [(row["tonnage"], row[name]) for row in self.rows if row.get(name)]


@dataclass(frozen=True)
class ShipType:
    """`factors[a][b]` turns one kind of tonnage into another. The rules read `facts`."""

    code: str
    table: ShipTable
    factors: dict[str, dict[str, float | None]]
    ratio_kind: str
    facts: dict[str, Any]


def _factors(tonnage: Tonnage, practice: Practice) -> dict[str, dict[str, float | None]]:
    """A type with one GT factor has it for one kind of GT."""
    other_gt = "international_gt" if practice.gt_kind == "domestic" else "gt"
    unlinked = None if tonnage.international_gt_per_dwt else other_gt

    def factor(kind: str, other: str) -> float | None:
        return None if kind != other and unlinked in (kind, other) else tonnage.factor(kind, other)

    return {
        kind: {other: factor(kind, other) for other in words.TONNAGES} for kind in words.TONNAGES
    }


class _Published:
    """The published tables, each by ship type."""

    def __init__(self, study: Path) -> None:
        self._study = study
        self.ships = self._rows("kds2024", "design_ships")
        self.ratios = self._by_type("kds2024", "displacement_ratios")
        self.blocks = self._by_type("note309", "block_coefficients")
        self.abnormal = self._by_type("pianc2002", "abnormal_factors")
        self.sides = {
            (row["ship_type"], row["loading"]): row
            for row in self._rows("pari2021", "regressions")
            if row["ratio_to_lpp"]
        }

    def _rows(self, publication: str, table: str) -> list[Row]:
        """A study made before a table was added reads the shipped copy."""
        has_it = (self._study / paths.PUBLISHED / publication / f"{table}.csv").is_file()
        return records(
            printed(publication, table, self._study if has_it else paths.shipped_study())
        )

    def _by_type(self, publication: str, table: str) -> dict[str | None, Row]:
        return {row["ship_type"]: row for row in self._rows(publication, table)}

    def facts(self, practice: Practice) -> dict[str, Any]:
        laden = self.sides.get((practice.pari_class, "full"), {})
        in_ballast = self.sides.get((practice.pari_class, "ballast"), {})
        abnormal = self.abnormal.get(practice.like, {})
        # An unknown hull is taken as fine, which gives the larger Ce.
        hull = "full" if laden.get("hull_class") == "full_form" else "fine"
        return {
            "hull": practice.hull or hull,
            "pari_ratio_full": laden.get("ratio_to_lpp"),
            "pari_ratio_ballast": in_ballast.get("ratio_to_lpp"),
            "ratio": self.ratios.get(practice.like, {}).get("displacement_per_tonnage"),
            "usual_cb": self.blocks.get(practice.like, {}).get("block_coefficient"),
            "abnormal_low": abnormal.get("largest_ships"),
            "abnormal_high": abnormal.get("smallest_ships", _UNLISTED_ABNORMAL_FACTOR),
        }


def _require_known_types(settings: SheetDefaults, tonnages: Mapping[str, Tonnage]) -> None:
    likes = [one.like for one in settings.ship_types.values() if one.like]
    for name in (*settings.ship_types, *likes):
        if name not in tonnages and name_of(name) == name:
            cause = say(
                "Unknown ship type {name!r}. {hint}", name=name, hint=suggest(name, tonnages)
            )
            raise refusal(joined(["design_sheet.ship_types", cause], ": "), paths.PARAMS.name)


def ship_types(
    tonnages: Mapping[str, Tonnage],
    settings: SheetDefaults,
    study: Path,
    own_tables: Mapping[str, ShipTable],
) -> dict[str, ShipType]:
    """A type that the study tabulates takes none of the published ships."""
    _require_known_types(settings, tonnages)
    published = _Published(study)
    found = {}
    for code, tonnage in tonnages.items():
        practice = settings.practice(code)
        ships = [row for row in published.ships if row["ship_type"] == practice.like]
        least = practice.least_velocity or settings.least_velocity
        is_on_dwt = published.ratios.get(practice.like, {}).get("tonnage_kind") == "dwt"
        found[code] = ShipType(
            code,
            own_tables.get(code) or ShipTable.of(ships, words.KDS_SOURCE, []),
            _factors(tonnage, practice),
            "dwt" if is_on_dwt else "international_gt",
            published.facts(practice)
            | {
                "name": name_of(code),
                "least_m_s": least.m_s,
                "least_source": known(least.source),
                "dolphins_from_dwt": practice.dolphins_from_dwt,
                "usual_hull_pressure_kpa": practice.usual_hull_pressure_kpa,
                "factor_gt_kind": practice.gt_kind,
            },
        )
    return found
