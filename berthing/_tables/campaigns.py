"""The table of the campaigns. Its rows are their source records, with their counts."""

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
