"""What is tabulated for each ship type: by the publications, or by a study's own table."""

from dataclasses import dataclass
from pathlib import Path

from berthing._answers.slips import require_hull
from berthing._answers.study import type_code
from berthing._config import paths
from berthing._config.records import VersionedRecord, read_record
from berthing._config.tonnage import Tonnage
from berthing._dataset.printed import printed, study_with
from berthing._engineering.energy import SEA_WATER_T_M3, Ship
from berthing._fender_design import words
from berthing._fender_design.cells import Column, SmallTable, fold
from berthing._fender_design.quantities import DIMENSIONS
from berthing._language.checks import one_of
from berthing._language.errors import BerthingError, refusal
from berthing._language.text import listed, say
from berthing._model.dimensions import class_of
from berthing._surveys.reading import Reading
from berthing._tables.csv_files import Row, records

OWN_TABLES = Path("data/design")
_TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")
_METRES = {"m": 1, "ft": 0.3048}
_COLUMNS = {
    "ship_type": Column("^shiptype$|^船種$"),
    "tonnage_kind": Column("^tonnagekind$|^トン数の?種[類別]$"),
    "displacement_t": Column("^displacement|^排水", {"t|トン": 1}, optional=True),
    "tonnage": Column("^tonnage$|^トン数$", {"t": 1}),
    "lpp_m": Column("^lpp|^垂線間長", _METRES),
    "beam_m": Column("^beam|^型幅", _METRES),
    "draft_m": Column("^dra(f|ugh)t|^(満載)?喫水", _METRES),
}
_KINDS = {"dwt": "dwt", "international_gt": "international_gt", "domestic_gt": "gt"}
# Japanese domestic GT leaves out most of a vehicle deck, so these types have two GTs.
_WITH_VEHICLE_DECKS = ("ferry", "car_carrier", "roro")


class OwnSource(VersionedRecord):
    citation: str


@dataclass(frozen=True)
class ShipTable:
    """`rows` rise in tonnage, which is of `kind`. `factors[a][b]` turns one kind into another."""

    kind: str
    rows: list[Row]
    source: str
    warnings: list[str]
    factors: dict[str, dict[str, float | None]]
    displacement_ratio: float | None
    ratio_kind: str
    block_coefficient: float | None
    hull: str
    pari_ratio: float | None

    def points(self, name: str) -> list[tuple[float, float]]:
        return [(row["tonnage"], row[name]) for row in self.rows if row.get(name)]


def _factors(name: str, tonnage: Tonnage) -> dict[str, dict[str, float | None]]:
    """A type with one GT factor has it for one kind: a ferry for the domestic, the others not."""
    unlinked = (
        None
        if tonnage.international_gt_per_dwt
        else "international_gt"
        if name == "ferry"
        else "gt"
    )
    return {
        kind: {
            other: None
            if kind != other and unlinked in (kind, other)
            else tonnage.factor(kind, other)
            for other in words.TONNAGES
        }
        for kind in words.TONNAGES
    }


def _own_row(table: SmallTable, row: int, types: list[str]) -> Row:
    name = type_code(table.text(row, "ship_type"), types)
    if name not in types:
        table.report(row, "ship_type", one_of(types))
    kinds = _KINDS | ({} if name in _WITH_VEHICLE_DECKS else {"gt": "international_gt"})
    kind = {fold(key): value for key, value in kinds.items()}.get(
        fold(table.text(row, "tonnage_kind"))
    )
    if kind is None:
        table.report(row, "tonnage_kind", one_of(kinds))
    filled = ["tonnage", *DIMENSIONS] + ["displacement_t"] * bool(table.text(row, "displacement_t"))
    numbers = {key: table.number(row, key) for key in filled}
    if all(numbers.values()):
        lpp, beam, draft = (numbers[key] for key in DIMENSIONS)
        try:  # without a displacement, any usual one leaves the proportions to be checked
            require_hull(
                Ship(
                    numbers.get("displacement_t", 0.7 * SEA_WATER_T_M3 * lpp * beam * draft),
                    lpp,
                    beam,
                    draft,
                )
            )
        except BerthingError as error:
            table.report(row, "tonnage", error.message)
    return numbers | {"ship_type": name, "tonnage_kind": kind}


def _own_ships(study: Path, types: list[str]) -> tuple[list[Row], str, list[str]]:
    """The rows of every table in data/design, their source, and what was set aside."""
    files = [
        file
        for file in paths.files_under(study / OWN_TABLES)
        if file.suffix.lower() in _TABLE_SUFFIXES
    ]
    ships: list[Row] = []
    notes: list[str] = []
    for file in files:
        table = SmallTable(file, _COLUMNS, Reading())
        if not (rows := list(table.rows())):
            raise refusal(say("The table lists no ship. Add rows, or remove the file."), file.name)
        for row in rows:
            ship = _own_row(table, row, types)
            others = [one for one in ships if one["ship_type"] == ship["ship_type"]]
            if any(one["tonnage"] == ship["tonnage"] for one in others):
                table.report(row, "tonnage", say("The type has this tonnage twice. Keep one row."))
            if any(one["tonnage_kind"] != ship["tonnage_kind"] for one in others[:1]):
                table.report(
                    row, "tonnage_kind", say("Give all rows of a type in one kind of tonnage.")
                )
            ships.append(ship)
        notes += table.warnings()
    record = study / OWN_TABLES / "source.yaml"
    citation = (
        read_record(record, OwnSource).citation
        if record.is_file()
        else listed(file.name for file in files)
    )
    return ships, say(words.OWN_SOURCE, citation=citation), notes


def ship_tables(tonnages: dict[str, Tonnage], study: Path = Path()) -> dict[str, ShipTable]:
    """A type that the study tabulates takes none of the published rows."""

    def rows(publication: str, table: str) -> list[Row]:
        return records(printed(publication, table, study_with(publication, study)))

    ratios = {row["ship_type"]: row for row in rows("kds2024", "displacement_ratios")}
    blocks = {
        row["ship_type"]: row["block_coefficient"] for row in rows("note309", "block_coefficients")
    }
    sides = {
        row["ship_type"]: row
        for row in rows("pari2021", "regressions")
        if row["ratio_to_lpp"] and row["loading"] == "full"
    }
    published, tables = rows("kds2024", "design_ships"), {}
    own, own_source, notes = _own_ships(study, list(tonnages))
    for name, tonnage in tonnages.items():
        is_own = any(row["ship_type"] == name for row in own)
        ships = sorted(
            (row for row in (own if is_own else published) if row["ship_type"] == name),
            key=lambda row: row["tonnage"],
        )
        ratio, side = ratios.get(name, {}), sides.get(class_of(name), {})
        tables[name] = ShipTable(
            kind=ships[0]["tonnage_kind"] if ships else "dwt",
            rows=[
                {key: row[key] for key in ("tonnage", "displacement_t", *DIMENSIONS) if key in row}
                for row in ships
            ],
            source=own_source if is_own else words.KDS_SOURCE,
            warnings=notes if is_own else [],
            factors=_factors(name, tonnage),
            displacement_ratio=ratio.get("displacement_per_tonnage"),
            ratio_kind="dwt" if ratio.get("tonnage_kind") == "dwt" else "international_gt",
            block_coefficient=blocks.get(name),
            # An unknown hull is taken as fine, which gives the larger Ce.
            hull="full" if side.get("hull_class") == "full_form" else "fine",
            pari_ratio=side.get("ratio_to_lpp"),
        )
    return tables
