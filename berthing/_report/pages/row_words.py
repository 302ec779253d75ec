"""The words with which a page's scripts show one row and its source."""

from pathlib import Path
from typing import Any

from berthing._config import paths
from berthing._config.files import read_json
from berthing._config.records import read_yaml
from berthing._dataset.columns import Column, study_columns
from berthing._dataset.printed import corrections_path
from berthing._dataset.printed_corrections import PrintedCorrection, read_corrections
from berthing._language.known import known, known_correction
from berthing._language.names import DIRECTIONS, name_of
from berthing._language.text import joined, say
from berthing._report.content import sources
from berthing._report.content.inputs import Inputs
from berthing._report.content.labels import COLUMN_LABELS, LEVELS, column_label
from berthing._report.content.printed_labels import printed_label

_TONNAGES = ("recorded_tonnage", "dwt", "gt", "displacement_t", "design_ship_dwt")
_CODES = {
    "direction": DIRECTIONS,
    "gt_kind": {"domestic": say("Japanese domestic GT"), "international": say("international GT")},
    "recorded_tonnage_kind": {
        "dwt": "DWT",
        "gt": "GT",
        "international_gt": say("international GT"),
        "displacement": say("Displacement"),
    },
    "loading": LEVELS,
    "exposure": LEVELS,
}
_YES_NO = {code: name_of(code) for code in ("True", "False")}
_WORDS = {
    "source": say("Source"),
    "file": say("File"),
    "sheet": say("Sheet"),
    "row": say("Row"),
    "cell": say("Cell"),
    "printedIn": say("Printed in"),
    "corrections": say("Corrections"),
    "none": say("none"),
    "proofreading": say("Proofreading"),
    "checked": say("checked by {by} on {date} against {against}"),
    "unchecked": say("No person has compared this row with its source."),
    "note": say("Note"),
    "command": say("Command"),
    "values": say("Values of the row"),
    "otherCells": say("Other cells of the row"),
    "sameSpot": say("Other rows at this spot"),
    "noVelocity": say("missing; a printed summary stands for it"),
    "matches": say("{found} rows match; {shown} shown"),
}
_DRAWN_PUBLICATIONS = ("note170", "nagao2003")


def _codes(column: Column, inputs: Inputs) -> dict[str, str]:
    if column.type == "boolean":
        return _YES_NO
    if column.name == "ship_type":
        return {name: name_of(name) for name in inputs.model.tonnages}
    if column.name == "instrument":
        return {text: known(text) for text in _texts(inputs, "instrument")}
    return _CODES.get(column.name, {})


def _texts(inputs: Inputs, column: str) -> list[str]:
    return list(inputs.measurements[column].dropna().unique())


def _column(column: Column, inputs: Inputs) -> dict[str, Any]:
    is_velocity = column.unit == "m/s" and not column.condition
    return {
        "name": column.name,
        "label": column_label(column.name, inputs.params.conditions),
        "kind": "velocity" if is_velocity else "tonnage" if column.name in _TONNAGES else "text",
        "unit": "°" if column.unit == "deg" else column.unit,
        "codes": _codes(column, inputs),
    }


def _described(correction: PrintedCorrection) -> str:
    """As the dataset has a measurement's."""
    change = f"{correction.column}: {correction.old or 'empty'} -> {correction.new or 'empty'}"
    return f"{change}. {correction.evidence}"


def _printed_tables() -> dict[str, Any]:
    validated = read_json(paths.VALIDATED_PUBLICATIONS)
    found = {}
    for name in _DRAWN_PUBLICATIONS:
        corrections = read_corrections(Path(), corrections_path(name))
        for table, about in read_yaml(paths.PUBLISHED / name / "source.yaml")["tables"].items():
            found[f"{name}:{table}"] = {
                "publication": name_of(name),
                "citation": known(validated[name]["citation"]),
                "note": known(validated[name]["transcription"]),
                "file": (paths.PUBLISHED / name / f"{table}.csv").as_posix(),
                "printedIn": printed_label(about["printed_in"]),
                "corrections": [
                    [one.row, known_correction(_described(one))]
                    for one in corrections
                    if one.table == table
                ],
            }
    return found


def row_words(inputs: Inputs) -> dict[str, Any]:
    columns = {column.name: column for column in study_columns(inputs.params.conditions)}
    shown = [*COLUMN_LABELS, *(name for name, column in columns.items() if column.condition)]
    return {
        "words": _WORDS,
        "columns": [_column(columns[name], inputs) for name in shown],
        "sizeIndexes": {name: one.size_index for name, one in inputs.model.tonnages.items()},
        "corrections": {
            text: joined(map(known_correction, text.split(" | ")), "\n")
            for text in _texts(inputs, "corrections")
        },
        "campaigns": {
            row["campaign"]: {"citation": row["citation"], "note": row["note"]}
            for row in sources.campaign_rows(inputs)
        },
        "printedTables": _printed_tables(),
    }
