"""The tables of the sources: the campaigns with their counts, and what is proofread."""

from berthing._language.text import say
from berthing._tables.declare import column, optional, result


@result("campaigns", say("The campaigns and their sources"))
class Campaign:
    campaign: str = column(say("Campaign"), "text")
    rows_read: int = column(say("Rows read"), "count")
    n: int
    n_from_summary: int
    correction_records: int = column(say("Corrections and flags"), "count")
    citation: str = column(say("Source"), "prose")
    place: str | None = optional(say("Place"), "phrase")
    period: str | None = optional(say("Period"), "phrase")
    instrument: str | None = optional(say("Instrument"), "phrase")
    values_from: str = column(say("Values from"), "code")
    terms_of_use: str | None = optional(say("Terms of use"), "prose")
    note: str | None = optional(say("Remark on the campaign"), "prose")
    file: str = column(say("File"), "text")
    sha256: str = column("SHA-256", "prose", say("Checksum of the raw table"))


@result("proofreading", say("How much of each table a person has compared with its source"))
class Proofreading:
    source: str = column(say("Campaign or publication"), "code")
    table: str | None = optional(
        say("Table"), "text", say("The publication's table. Empty for a campaign")
    )
    n: int = column(say("Rows"), "count")
    n_checked: int = column(
        say("Rows checked"), "count", say("Rows that were checked, and have not changed since")
    )
    model_transcribed: bool = column(
        say("Model-transcribed"), "code", say("Whether a model transcribed the table")
    )


@result("checked_rows", say("Who checked each row, when, and against which copy"))
class CheckedRow:
    id: str
    source: str = column(say("Campaign or publication"), "code")
    table: str | None = optional(
        say("Table"), "text", say("The publication's table. Empty for a campaign")
    )
    by: str = column(say("Proofreader"), "text")
    date: str = column(say("Checked on"), "text")
    against: str = column(say("Checked against"), "phrase")
