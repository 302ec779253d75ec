"""What today's reader would ask about a campaign of format 1. Its rows stay as they are."""

from dataclasses import replace
from pathlib import Path
from typing import Any

from berthing._config.params import Params
from berthing._dataset.berthings import BERTHINGS
from berthing._dataset.campaigns import Campaign, read_stored, table_path
from berthing._language.errors import BerthingError, Problem
from berthing._language.text import joined, say
from berthing._surveys import released
from berthing._surveys.grid import column_letter
from berthing._surveys.layout import lay_out
from berthing._surveys.problems import Finding, is_doubt
from berthing._surveys.reading import Reading
from berthing._surveys.table import Table
from berthing._surveys.vocabulary import SIZE_FIELDS, VELOCITY_FIELDS

_OTHERWISE = "earlier-reading"


def _options(campaign: Campaign) -> Reading:
    """A record holds what was chosen and what was detected alike. Detecting again parts them."""
    stored, part = campaign.source.reading, campaign.table.parts[0]
    blank = Reading()
    detected = lay_out(part.grid, part.layout.header_rows, BERTHINGS, blank, known_names_only=True)
    chosen = {
        column_letter(index): now.field
        for index, (now, then) in enumerate(
            zip(part.layout.columns, detected.columns, strict=False)
        )
        if now.field != then.field
    }
    options: dict[str, Any] = {
        "map_columns": {field: letter for letter, field in chosen.items() if field},
        "keep_as_text": [letter for letter, field in chosen.items() if not field],
    }
    options["accept"] = []  # an accepted doubt must not come back as a mere difference
    if detected.problems:  # of twin columns, one was chosen
        options["map_columns"] |= {
            one.field: column_letter(i) for i, one in enumerate(part.layout.columns) if one.field
        }
    if (
        len(part.request.grids) > 1
        and len(released.sheets_with_table(replace(part.request, reading=blank))) > 1
    ):
        options["sheet"] = part.grid.sheet
    return stored.without_findings().model_copy(update=options)


def _measured(table: Table) -> list[Any]:
    return [
        table.row_numbers,
        *(
            table.values.get(name)
            for name in (*SIZE_FIELDS, *VELOCITY_FIELDS, "ship_type", "berth")
        ),
    ]


def second_look(campaign: Campaign, folder: Path, params: Params) -> list[Problem]:
    if campaign.source.format_version > 1:
        return []
    name, path = campaign.table.name, table_path(folder, campaign.source)
    try:
        table = read_stored(
            path,
            campaign.source,
            campaign.corrections,
            params,
            _options(campaign),
            as_released=False,
        )
    except BerthingError as error:
        found = [
            Finding(one.message, name, one.row, one.column, doubt=_OTHERWISE)
            for one in error.problems
        ]
    else:
        found = [one for one in table.problems if isinstance(one, Finding) and is_doubt(one)]
        now, then = _measured(table), _measured(campaign.table)
        # A lone title that names the one berth or type changes no row's place among the others.
        differs = any(
            new != old and (old or len(set(new or ())) > 1)
            for new, old in zip(now, then, strict=True)
        )
        if differs and not found:
            message = say(
                "`berthing check` now reads this file otherwise: {now} berthings against the "
                "stored {then}, with other values, berths or types.",
                now=len(now[0]),
                then=len(then[0]),
            )
            found = [Finding(message, name, doubt=_OTHERWISE)]
    return [
        replace(
            one,
            severity="warning",
            message=joined(
                [
                    say(
                        "The stored rows are unchanged, but the file raises a doubt when it is "
                        "checked today:"
                    ),
                    one.message,
                    say(
                        "To act on it, move the folder out of data/raw, `berthing add` its file "
                        "again with the option, and copy any corrections.yaml back. To keep the "
                        "stored rows, list {kind} under reading.accept in source.yaml.",
                        kind=one.doubt,
                    ),
                ]
            ),
        )
        for one in found
        if one.doubt not in campaign.source.reading.accept
    ]
