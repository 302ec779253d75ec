"""From one measurement back to its cells and its publication."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from berthing._answers.readable import optional
from berthing._config.params import Params
from berthing._dataset.checked import Checked
from berthing._dataset.columns import COLUMNS
from berthing._dataset.printed import printed
from berthing._language.known import known, known_correction
from berthing._language.layout import Block, Facts, Table
from berthing._language.names import code_name
from berthing._language.numbers import speed, tonnage
from berthing._language.text import listed, say
from berthing._study.audit.trace.answer import Proofread, Trace, filled, matching
from berthing._study.audit.trace.cells import raw_cells
from berthing._study.audit.trace.printed_in import printed_row
from berthing._tables.csv_files import Row
from berthing._tables.results import read_table

_CARRIED = say("The velocity is missing. Note 864's printed summary carries this row.")
_NO_CELLS = {"cells": None, "file_state": say("its cells are not shown: see publish.withhold")}
_TONNAGE_KINDS = {
    "dwt": "DWT",
    "gt": "GT",
    "international_gt": say("international GT"),
    "displacement": say("t of displacement"),
}


@dataclass(frozen=True, kw_only=True)
class RowTrace(Trace):
    id: str
    checked: bool
    measurement: Row
    origin: Row
    corrections: list[str]
    conversion: Row
    publication: Row
    note170: Row | None = optional()

    def _primary_blocks(self) -> Iterator[Block]:
        if not (link := self.note170):
            return
        yield ""
        yield say(
            "In Note 170, Table {table}: record {record}, {velocity} cm/s ({link}).",
            table=link.get("table", "-"),
            record=link.get("record_id", "-"),
            velocity=link.get("velocity_cm_s", "-"),
            link=say("the same values") if link["link"] == "match" else code_name(link["link"]),
        )
        keys = ("column", "printed_value", "suggested_value")
        if suspects := [[one[key] for key in keys] for one in link["suspect_cells"]]:
            yield Table([say("Suspect cell"), say("Printed"), say("Probably")], suspects)

    def _printed_in(self) -> str | None:
        table = self.publication.get("printed_in")
        if "printed_row" not in self.publication:
            return table
        return say(
            "{table}, {name} No. {number} (`berthing trace {line}`)",
            table=table,
            name=code_name(self.measurement["ship_type"]),
            number=self.measurement["record_no"],
            line=self.publication["printed_row"],
        )

    def _facts(self) -> Iterator[tuple[str, str | None]]:
        row = self.measurement
        origin = self.origin
        yield say("Berth"), listed(row[name] for name in ("port", "berth") if name in row) or None
        yield say("Date"), row.get("date")
        place = say("{file}, row {row} ({state})")
        yield (
            say("File"),
            say(place, file=origin["file"], row=origin["row"], state=origin["file_state"]),
        )
        yield say("Sheet"), origin.get("sheet")
        conversion = say(
            "recorded as {size:,.0f} {kind}, and multiplied by {factor:.4g} for its fit",
            size=self.conversion["recorded_tonnage"],
            kind=_TONNAGE_KINDS[self.conversion["recorded_tonnage_kind"]],
            factor=self.conversion["tonnage_factor"],
        )
        yield say("Size"), conversion
        for text in self.corrections:
            yield say("Correction"), known_correction(text)
        yield say("Source"), known(self.publication["citation"])
        yield say("Printed in"), self._printed_in()
        if self.publication["read_from_graph"]:
            yield say("Values"), say("read from a graph")
        yield from self.proofreading.facts()

    def _body(self) -> list[Block]:
        row = self.measurement
        lead = say(
            "{id} ({name}, {size}): {velocity}",
            id=self.id,
            name=code_name(row["ship_type"]),
            size=tonnage(row["dwt"], "dwt"),
            velocity=speed(row["velocity_m_s"]) if "velocity_m_s" in row else _CARRIED,
        )
        blocks: list[Block] = [lead, Facts(list(self._facts()))]
        if cells := [list(cell.values()) for cell in self.origin["cells"] or []]:
            blocks.append(Table([say("Cell"), say("Header"), say("Value")], cells))
        return [*blocks, *self._primary_blocks()]


def _primary_record(study: Path, identifier: str) -> Row | None:
    """The record in Note 170 behind a 1972 row, and what is suspect about it."""
    links = matching(read_table("note170_links", study), "id", identifier)
    if not links:
        return None
    suspects = printed("note170", "discrepancies", study, text=True)
    suspects = suspects[suspects["file"] != "note170_hakata.csv"]
    return filled(links[0]) | {"suspect_cells": matching(suspects, "record", links[0]["record_id"])}


def trace_row(study: Path, row: Row, params: Params) -> RowTrace:
    campaign = matching(read_table("campaigns", study), "campaign", row["campaign"])[0]
    values = [column.name for column in COLUMNS if column.field or column.condition]
    values += ["extra", *params.conditions]
    proofread = Proofread.of(Checked.read(study).of_rows([row["id"]]), 1)
    cells = _NO_CELLS if params.publish.withhold else raw_cells(study, row, campaign["sha256"])
    return RowTrace(
        id=row["id"],
        checked=bool(proofread.n_checked),
        proofreading=proofread,
        measurement=filled({name: row.get(name) for name in values})
        | ({"note": _CARRIED} if row["velocity_m_s"] is None else {}),
        origin={"file": row["source_file"], "row": row["source_row"], "sha256": campaign["sha256"]}
        | cells,
        corrections=row["corrections"].split(" | ") if row["corrections"] else [],
        conversion={
            name: row[name]
            for name in ("recorded_tonnage", "recorded_tonnage_kind", "tonnage_factor")
        },
        publication=filled(
            {name: campaign[name] for name in ("citation", "place", "period", "note")}
            | printed_row(study, row)
        )
        | {"read_from_graph": row["read_from_graph"]},
        note170=_primary_record(study, row["id"]),
    )
