"""A campaign's source record, and a publication's printed tables."""

from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from berthing._answers.readable import optional
from berthing._config import paths
from berthing._dataset.checked import Checked
from berthing._dataset.printed import corrections_path, printed
from berthing._dataset.printed_corrections import FIRST_ROW, read_corrections
from berthing._dataset.published import read_publication
from berthing._language.checks import require_known
from berthing._language.errors import BerthingError
from berthing._language.known import known, known_correction, once_checked
from berthing._language.layout import Block, Facts, Table
from berthing._language.names import code_name
from berthing._language.text import joined, say
from berthing._study.audit.trace.answer import (
    Proofread,
    Trace,
    disagreement_blocks,
    disagreements,
    filled,
)
from berthing._study.audit.trace.printed_in import printed_campaigns
from berthing._tables.csv_files import Row, records


@dataclass(frozen=True, kw_only=True)
class CampaignTrace(Trace):
    campaign: str
    rows_read: int
    n: int
    n_from_summary: int
    correction_records: int
    citation: str
    place: str | None = optional()
    period: str | None = optional()
    instrument: str | None = optional()
    values_from: str
    terms_of_use: str | None = optional()
    note: str | None = optional()
    file: str
    sha256: str
    printed_in: str | None = optional()
    first_ids: list[str]
    differs_from_note170: list[Row]

    def _body(self) -> list[Block]:
        facts = [
            (say("Source"), known(self.citation) or None),
            (say("Printed in"), self.printed_in),
            (say("Place"), known(self.place) or None),
            (say("Period"), known(self.period) or None),
            (say("Instrument"), known(self.instrument) or None),
            (say("Values from"), code_name(self.values_from)),
            (say("Corrections"), self.correction_records),
            (say("Terms of use"), known(self.terms_of_use) or None),
            (say("Note"), known(self.note) or None),
            *self.proofreading.facts(with_caveat=False),
            ("SHA-256", self.sha256),
            (say("First rows"), self.first_ids),
        ]
        lead = say(
            "{campaign}: {n} of the {read} berthings in {file} are in the dataset. A printed "
            "summary carries {carried} of them.",
            campaign=self.campaign,
            n=self.n,
            read=self.rows_read,
            file=self.file,
            carried=self.n_from_summary,
        )
        return [lead, Facts(facts), *disagreement_blocks(self.differs_from_note170)]


def trace_campaign(study: Path, about: Row, rows: pd.DataFrame) -> CampaignTrace:
    own = rows[rows["campaign"] == about["campaign"]]
    return CampaignTrace(
        **about,
        printed_in=printed_campaigns(study).get(about["campaign"]),
        proofreading=Proofread.of(
            Checked.read(study).among([about["campaign"]]), about["rows_read"]
        ),
        first_ids=list(own["id"].head(5)),
        differs_from_note170=disagreements(study, own),
    )


@dataclass(frozen=True, kw_only=True)
class PublicationTrace(Trace):
    publication: str
    citation: str
    transcription: str
    terms_of_use: str
    tables: list[Row]
    corrections: list[Row]
    row: Row | None = optional()

    def _body(self) -> list[Block]:
        tables = [(one["file"], known(one["printed_in"]), one["rows"]) for one in self.tables]
        corrections = (
            joined([one["id"], known_correction(one["text"])], ": ") for one in self.corrections
        )
        return [
            joined([self.publication, known(self.citation)], ": "),
            Facts(
                [
                    (say("Transcription"), known(self.transcription)),
                    (say("Terms of use"), known(self.terms_of_use) or None),
                    *self.proofreading.facts(with_caveat=False),
                    *((say("Correction"), text) for text in corrections),
                ]
            ),
            Table([say("File"), say("Printed in"), say("Rows")], tables),
            *([Table([say("Header"), say("Value")], list(self.row.items()))] if self.row else []),
        ]


def _printed_row(study: Path, source: str, table: str, number: str) -> Row:
    rows = dict(enumerate(records(printed(source, table, study, text=True)), FIRST_ROW))
    if not number.isdecimal() or int(number) not in rows:
        message = say("{table} has no row {number!r}. Give 2 to {count}.")
        raise BerthingError(say(message, table=table, number=number, count=max(rows)))
    return filled(rows[int(number)])


def _corrections(study: Path, source: str, name: str) -> list[Row]:
    """Of the publication, the table or the row that `name` is."""
    found = (
        {"id": f"{source}:{one.table}:{one.row}", "text": one.describe()}
        for one in read_corrections(study, corrections_path(source))
    )
    return [one for one in found if f"{one['id']}:".startswith(f"{name}:")]


def trace_publication(study: Path, name: str) -> PublicationTrace:
    """`note170`, `note170:cargo` or `note170:cargo:2`: a publication, a table, or one row."""
    source, table, number = [*name.split(":", 2), "", ""][:3]
    publication = read_publication(source, study)
    if table or number:
        require_known(say("table"), table, publication.tables)
    tables = {key: about for key, about in publication.tables.items() if table in ("", key)}
    checked = Checked.read(study).among(f"{source}:{key}" for key in tables)
    row = _printed_row(study, source, table, number) if number else None
    if row:
        name = f"{source}:{table}:{int(number)}"
        proofread = Proofread.of(checked.of_rows([name]), 1)
    else:
        proofread = Proofread.of(
            checked, sum(one.rows for one in tables.values() if one.is_printed)
        )
    remark = publication.transcription
    return PublicationTrace(
        publication=source,
        **publication.model_dump(include={"citation", "terms_of_use"}),
        transcription=once_checked(remark) if 0 < proofread.n == proofread.n_checked else remark,
        tables=[
            {"file": (paths.PUBLISHED / source / f"{key}.csv").as_posix()}
            | about.model_dump(include={"printed_in", "rows", "sha256"})
            for key, about in tables.items()
        ],
        proofreading=proofread,
        corrections=_corrections(study, source, name.rstrip(":")),
        row=row,
    )
