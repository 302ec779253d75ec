"""From one measurement back to its cells and its publication."""

from dataclasses import dataclass
from pathlib import Path

from berthing._answers.readable import optional
from berthing._dataset.columns import COLUMNS
from berthing._dataset.printed import printed
from berthing._language.known import known, known_correction
from berthing._language.layout import Block, Facts, Table
from berthing._language.names import code_name
from berthing._language.numbers import speed, tonnage
from berthing._language.text import listed, say
from berthing._study.audit.trace.answer import Trace, filled, matching
from berthing._study.audit.trace.cells import raw_cells
from berthing._tables.csv_files import Row
from berthing._tables.results import read_table

_CARRIED = say("The velocity is missing. Note 864's printed summary carries this row.")
_TONNAGE_KINDS = {
    "dwt": "DWT",
    "gt": "GT",
    "international_gt": say("international GT"),
    "displacement": say("t of displacement"),
}


@dataclass(frozen=True, kw_only=True)
class RowTrace(Trace):
    id: str
    measurement: Row
    origin: Row
    corrections: list[str]
    conversion: Row
    publication: Row
    note170: Row | None = optional()

    def _primary_blocks(self) -> list[Block]:
        if not (link := self.note170):
            return []
        suspects = [
            (one["column"], one["printed_value"], one["suggested_value"])
            for one in link["suspect_cells"]
        ]
        lead = say(
            "In Note 170: record {record}, {velocity} cm/s ({link}).",
            record=link.get("record_id", "-"),
            velocity=link.get("velocity_cm_s", "-"),
            link=say("the same values") if link["link"] == "match" else code_name(link["link"]),
        )
        return [
            "",
            lead,
            *(
                [Table([say("Suspect cell"), say("Printed"), say("Probably")], suspects)]
                if suspects
                else []
            ),
        ]

    def _blocks(self) -> list[Block]:
        row, origin, conversion = self.measurement, self.origin, self.conversion
        velocity = speed(row["velocity_m_s"]) if "velocity_m_s" in row else _CARRIED
        facts = [
            (say("Berth"), listed(row[name] for name in ("port", "berth") if name in row) or None),
            (say("Date"), row.get("date")),
            (
                say("File"),
                say(
                    "{file}, row {row} ({state})",
                    file=origin["file"],
                    row=origin["row"],
                    state=origin["file_state"],
                ),
            ),
            (say("Sheet"), origin.get("sheet")),
            (
                say("Size"),
                say(
                    "recorded as {size:,.0f} {kind}, and multiplied by {factor:.4g} for its fit",
                    size=conversion["recorded_tonnage"],
                    kind=_TONNAGE_KINDS[conversion["recorded_tonnage_kind"]],
                    factor=conversion["tonnage_factor"],
                ),
            ),
            *((say("Correction"), known_correction(text)) for text in self.corrections),
            (say("Source"), known(self.publication["citation"])),
            (
                say("Values"),
                say("read from a graph") if self.publication["read_from_graph"] else None,
            ),
        ]
        cells = [list(cell.values()) for cell in origin["cells"] or []]
        return [
            say(
                "{id} ({name}, {size}): {velocity}",
                id=self.id,
                name=code_name(row["ship_type"]),
                size=tonnage(row["dwt"], "dwt"),
                velocity=velocity,
            ),
            Facts(facts),
            *([Table([say("Cell"), say("Header"), say("Value")], cells)] if cells else []),
            *self._primary_blocks(),
        ]


def _primary_record(study: Path, identifier: str) -> Row | None:
    """The record in Note 170 behind a 1972 row, and what is suspect about it."""
    links = matching(read_table("note170_links", study), "id", identifier)
    if not links:
        return None
    suspects = printed("note170", "discrepancies", study, text=True)
    suspects = suspects[suspects["file"] != "note170_hakata.csv"]
    return filled(links[0]) | {"suspect_cells": matching(suspects, "record", links[0]["record_id"])}


def trace_row(study: Path, row: Row) -> RowTrace:
    campaign = matching(read_table("campaigns", study), "campaign", row["campaign"])[0]
    values = [column.name for column in COLUMNS if column.field] + ["year", "extra"]
    return RowTrace(
        id=row["id"],
        measurement=filled({name: row.get(name) for name in values})
        | ({"note": _CARRIED} if row["velocity_m_s"] is None else {}),
        origin={"file": row["source_file"], "row": row["source_row"], "sha256": campaign["sha256"]}
        | raw_cells(study, row, campaign["sha256"]),
        corrections=row["corrections"].split(" | ") if row["corrections"] else [],
        conversion={
            name: row[name]
            for name in ("recorded_tonnage", "recorded_tonnage_kind", "tonnage_factor")
        },
        publication=filled(
            {name: campaign[name] for name in ("citation", "place", "period", "note")}
        )
        | {"read_from_graph": row["read_from_graph"]},
        note170=_primary_record(study, row["id"]),
    )
