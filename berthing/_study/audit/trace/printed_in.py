"""Which printed table a row or a fit stands in."""

from pathlib import Path

from berthing._dataset.printed import printed
from berthing._language.text import say
from berthing._tables.csv_files import Row

_ROWS_TABLE = say("Note 864, Appendix A")
_FITS_TABLE = say("Note 864, Appendix B")
_FIRST_ROW = 2  # as a spreadsheet counts


def printed_campaigns(study: Path) -> dict[str, str]:
    """By campaign. Any other has only its citation."""
    return dict.fromkeys(printed("note864", "appendix_a", study)["campaign"], _ROWS_TABLE)


def printed_row(study: Path, row: Row) -> Row:
    """`printed_row` is the name by which `trace` shows the line as it is printed."""
    table = printed("note864", "appendix_a", study, text=True)
    own = table[table["campaign"] == row["campaign"]]
    if own.empty:
        return {}
    lines = own.index[(own["ship_type"] == row["ship_type"]) & (own["no"] == row["record_no"])]
    name = f"note864:appendix_a:{lines[0] + _FIRST_ROW}" if len(lines) else None
    return {"printed_in": _ROWS_TABLE, "printed_row": name}


def printed_fit(study: Path, group: str) -> str | None:
    """Where Note 864 has its own fit of the group."""
    return _FITS_TABLE if group in printed("note864", "appendix_b", study) else None
