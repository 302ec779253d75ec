"""A study's own tables of ships, in data/design."""

from collections.abc import Collection
from pathlib import Path

from berthing._answers.slips import require_hull
from berthing._answers.study import type_code
from berthing._config import paths
from berthing._config.records import VersionedRecord, read_record
from berthing._config.sheet import SheetDefaults
from berthing._engineering.energy import SEA_WATER_T_M3, Ship
from berthing._fender_design.method.quantities import DIMENSIONS
from berthing._fender_design.ships.types import ShipTable
from berthing._language.checks import one_of
from berthing._language.errors import BerthingError, refusal
from berthing._language.text import listed, say
from berthing._surveys.reading import Reading
from berthing._surveys.small_tables import Column, SmallTable, fold
from berthing._tables.csv_files import Row

_TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")
_METRES = {"m": 1, "ft": 0.3048}
_COLUMNS = {
    "ship_type": Column("^shiptype$|^船種$"),
    "tonnage_kind": Column("^tonnagekind$|^トン数の?種[類別]$"),
    "displacement_t": Column("^displacement|^排水", {"t|トン": 1}, optional=True),
    "tonnage": Column("^tonnage$|^トン数$", {"t": 1}),
    "loa_m": Column("^loam?$|^全長m?$", _METRES, optional=True),
    "lpp_m": Column("^lpp|^垂線間長", _METRES),
    "beam_m": Column("^beam|^型幅", _METRES),
    "draft_m": Column("^dra(f|ugh)t|^(満載)?喫水", _METRES),
}
_KINDS = {"dwt": "dwt", "international_gt": "international_gt", "domestic_gt": "gt"}
_USUAL_BLOCK = 0.7  # stands in for a missing displacement, so that the proportions are checked


class OwnSource(VersionedRecord):
    citation: str


def _numbers(table: SmallTable, row: int) -> Row:
    filled = [key for key in ("displacement_t", "loa_m") if fold(table.text(row, key))]
    numbers = {key: table.number(row, key) for key in ("tonnage", *DIMENSIONS, *filled)}
    if all(numbers.values()):
        lpp, beam, draft = (numbers[key] for key in DIMENSIONS)
        usual_t = _USUAL_BLOCK * SEA_WATER_T_M3 * lpp * beam * draft
        try:
            require_hull(Ship(numbers.get("displacement_t", usual_t), lpp, beam, draft))
        except BerthingError as error:
            table.report(row, "tonnage", error.message)
    return numbers


def _ship(table: SmallTable, row: int, types: Collection[str], settings: SheetDefaults) -> Row:
    name = type_code(table.text(row, "ship_type"), types)
    if name not in types:
        table.report(row, "ship_type", one_of(types))
    kinds = _KINDS | ({} if settings.practice(name).vehicle_decks else {"gt": "international_gt"})
    folded = {fold(written): kind for written, kind in kinds.items()}
    kind = folded.get(fold(table.text(row, "tonnage_kind")))
    if kind is None:
        table.report(row, "tonnage_kind", one_of(kinds))
    return _numbers(table, row) | {"ship_type": name, "tonnage_kind": kind}


def _report_clashes(table: SmallTable, row: int, ship: Row, others: list[Row]) -> None:
    if any(one["tonnage"] == ship["tonnage"] for one in others):
        table.report(row, "tonnage", say("The type has this tonnage twice. Keep one row."))
    if others and others[0]["tonnage_kind"] != ship["tonnage_kind"]:
        table.report(row, "tonnage_kind", say("Give all rows of a type in one kind of tonnage."))


def _source(folder: Path, files: list[Path]) -> str:
    record = folder / "source.yaml"
    names = listed(file.name for file in files)
    citation = read_record(record, OwnSource).citation if record.is_file() else names
    return say("Ship: this study's own table, {citation}.", citation=citation)


def own_tables(
    study: Path, types: Collection[str], settings: SheetDefaults
) -> dict[str, ShipTable]:
    folder = study / paths.DESIGN
    files = [file for file in paths.files_under(folder) if file.suffix.lower() in _TABLE_SUFFIXES]
    by_type: dict[str, list[Row]] = {}
    notes: list[str] = []
    for file in files:
        table = SmallTable(file, _COLUMNS, Reading())
        if not (rows := list(table.rows())):
            raise refusal(say("The table lists no ship. Add rows, or remove the file."), file.name)
        for row in rows:
            ship = _ship(table, row, types, settings)
            others = by_type.setdefault(ship["ship_type"], [])
            _report_clashes(table, row, ship, others)
            others.append(ship)
        notes += table.warnings()
    source = _source(folder, files)
    return {name: ShipTable.of(ships, source, notes) for name, ships in by_type.items()}
