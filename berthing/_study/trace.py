"""Follow a measurement, a fit or a printed table back to where it came from."""

from pathlib import Path
from typing import Any

import pandas as pd

from berthing import __version__
from berthing._dataset.berthings import BERTHINGS
from berthing._dataset.campaigns import read_source, table_path
from berthing._dataset.columns import COLUMNS
from berthing._dataset.printed import printed
from berthing._dataset.processed import read_measurements
from berthing._dataset.published import PUBLICATIONS, read_publication
from berthing._files import paths
from berthing._files.whole import read_json, sha256
from berthing._intake.grid import as_text, column_letter
from berthing._intake.sheets import open_sheet
from berthing._params.schema import Params, load_params
from berthing._params.tonnage import ALL
from berthing._provenance.state import stale_warnings
from berthing._study import git
from berthing._tables.csv_files import Row, records
from berthing._tables.results import read_table
from berthing._words.checks import suggest
from berthing._words.errors import BerthingError
from berthing._words.text import say


def _table(study: Path, name: str) -> pd.DataFrame:
    return read_table(name, study)


def _matching(table: pd.DataFrame, column: str, value: str) -> list[Row]:
    return records(table[table[column] == value])


def _filled(row: Row) -> Row:
    return {name: value for name, value in row.items() if value is not None}


def _raw_cells(study: Path, row: Row, checksum: str) -> Row:
    """The row as the file has it, before any correction. Only from the very file that was used."""
    folder = study / paths.RAW / row["campaign"]
    try:
        source = read_source(folder)
        path = table_path(folder, source)
    except BerthingError as error:
        return {"cells": None, "file_state": f"cannot be read: {error.problems[0].message}"}
    if sha256(path) != checksum:
        return {"cells": None, "file_state": "changed since the results were computed"}
    grid, layout = open_sheet(path, row["source_file"], BERTHINGS, source.reading)
    number = row["source_row"]
    cells = [
        {"cell": f"{column_letter(index)}{number}", "header": column.header, "value": as_text(cell)}
        for index, (column, cell) in enumerate(
            zip(layout.columns, grid.rows[number - 1], strict=False)
        )
        if cell != ""
    ]
    return _filled({"file_state": "unchanged", "sheet": grid.sheet, "cells": cells})


def _primary_record(study: Path, identifier: str) -> Row:
    """The record in Note 170 behind a 1972 row, and what is suspect about it."""
    links = _matching(_table(study, "note170_links"), "id", identifier)
    if not links:
        return {}
    suspects = printed("note170", "discrepancies", study, text=True)
    suspects = suspects[suspects["file"] != "note170_hakata.csv"]
    found = _filled(links[0]) | {
        "suspect_cells": _matching(suspects, "record", links[0]["record_id"])
    }
    return {"note170": found}


def _measurement(study: Path, row: Row) -> Row:
    campaign = _matching(_table(study, "campaigns"), "campaign", row["campaign"])[0]
    values = [column.name for column in COLUMNS if column.field] + ["extra"]
    carried = {"note": say("The velocity is missing. Note 864's printed summary carries this row.")}
    return {
        "id": row["id"],
        "measurement": _filled({name: row[name] for name in values})
        | (carried if row["velocity_m_s"] is None else {}),
        "origin": {
            "file": row["source_file"],
            "row": row["source_row"],
            "sha256": campaign["sha256"],
        }
        | _raw_cells(study, row, campaign["sha256"]),
        "corrections": row["corrections"].split(" | ") if row["corrections"] else [],
        "conversion": {
            n: row[n] for n in ("recorded_tonnage", "recorded_tonnage_kind", "tonnage_factor")
        },
        "publication": _filled({n: campaign[n] for n in ("citation", "place", "period", "note")})
        | {"read_from_graph": row["read_from_graph"]},
    } | _primary_record(study, row["id"])


def _disagreements(study: Path, rows: pd.DataFrame) -> list[Row]:
    links = _table(study, "note170_links")
    return records(links[links["id"].isin(rows["id"]) & (links["link"] != "match")])


def _group(study: Path, name: str, rows: pd.DataFrame, params: Params) -> Row:
    rows = rows if name == ALL else rows[rows["ship_type"] == name]
    fits = _matching(_table(study, "regressions"), "group", name)
    if not fits:
        raise BerthingError(
            say("The dataset has no {name} berthings. Add some with `berthing add`.", name=name)
        )
    sources = _table(study, "campaigns").set_index("campaign")
    settings = params.model_dump(include={"coverages", "exclude_campaigns", "selection", "fits"})
    types = params.ship_types if name == ALL else {name: params.ship_types[name]}
    provenance = study / paths.PROVENANCE
    return {
        "group": name,
        "fit": _filled(fits[0]),
        "campaigns": [
            {"campaign": campaign, "n": len(own)}
            | sources.loc[str(campaign), ["file", "sha256", "citation"]].to_dict()
            for campaign, own in rows.groupby("campaign")
        ],
        "summary_blocks": [
            block | {"from": "Note 864, Appendix B, less the rows that have a velocity"}
            for block in read_json(study / paths.BLOCKS)
            if name in (ALL, block["ship_type"])
        ],
        "corrected_rows": records(rows.dropna(subset="corrections")[["id", "corrections"]]),
        "differs_from_note170": _disagreements(study, rows),
        "parameters": settings
        | {"gt_per_dwt": {key: ship.gt_per_dwt for key, ship in types.items()}},
        "code": {
            "installed_version": __version__,
            "git_commit": git.resolve(study, "HEAD"),
            "fingerprints": read_json(provenance)["fingerprints"] if provenance.is_file() else None,
        },
    }


def _printed(study: Path, name: str) -> Row:
    """`note170`, `note170:cargo` or `note170:cargo:2`: a publication, a table, or one row."""
    source, table, number = [*name.split(":", 2), "", ""][:3]
    publication = read_publication(source, study)
    if table and table not in publication.tables:
        raise BerthingError(
            say(
                "{source} has no table {table!r}. {hint}",
                source=source,
                table=table,
                hint=suggest(table, publication.tables),
            )
        )
    found: Row = {"publication": source} | publication.model_dump(
        exclude={"tables", "format_version"}
    )
    found["tables"] = [
        {"file": (paths.PUBLISHED / source / f"{key}.csv").as_posix()}
        | about.model_dump(include={"printed_in", "rows", "sha256"})
        for key, about in publication.tables.items()
        if table in ("", key)
    ]
    if number:
        rows = dict(enumerate(records(printed(source, table, study, text=True)), 2))
        if not number.isdecimal() or int(number) not in rows:
            raise BerthingError(
                say(
                    "{table} has no row {number!r}. Give 2 to {count}.",
                    table=table,
                    number=number,
                    count=len(rows) + 1,
                )
            )
        found["row"] = _filled(rows[int(number)])
    return found


def trace(study: Path, name: str) -> dict[str, Any]:
    rows, params = read_measurements(study), load_params(study)
    groups, campaigns = [*params.ship_types, ALL], _table(study, "campaigns")
    if found := _matching(rows, "id", name):
        result = _measurement(study, found[0])
    elif name in groups:
        result = _group(study, name, rows, params)
    elif found := _matching(campaigns, "campaign", name):
        own = rows[rows["campaign"] == name]
        result = _filled(found[0]) | {"first_ids": list(own["id"].head(5))}
        result["differs_from_note170"] = _disagreements(study, own)
    elif name.split(":")[0] in PUBLICATIONS:
        result = _printed(study, name)
    else:
        hint = suggest(
            name, [*groups, *campaigns["campaign"], *PUBLICATIONS, *rows["id"].head(2000)]
        )
        where = say("Ids are in {paths}.", paths=paths.MEASUREMENTS_CSV.as_posix())
        raise BerthingError(
            " ".join(
                [say("Nothing is called {name!r}.", name=name), hint, where, *stale_warnings(study)]
            )
        )
    warnings = stale_warnings(study)
    return result | {"stale": bool(warnings), "warnings": warnings}
