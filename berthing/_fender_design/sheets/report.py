"""What a report holds beyond the design itself, and the writing of it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from berthing import __version__
from berthing._answers.outputs import require_replaceable
from berthing._answers.study import Study
from berthing._config.files import sha256, write_file
from berthing._fender_design.checks.berth import Berth
from berthing._fender_design.sheets.content import Rows, sources
from berthing._language.errors import UsageError
from berthing._language.numbers import cell
from berthing._language.text import joined, listed, say

TITLE = say("Fender design calculation")
NOT_THE_STANDARD = say(
    "This calculation is not the technical standard itself. Check it against the standard that "
    "applies."
)
REVISION_KEYS = {
    "mark": say("Revision mark"),
    "date": say("Date of issue"),
    "note": say("What was revised"),
    "by": say("Designer"),
    "checked_by": say("Checker"),
}
FILE_HEADINGS = (say("File"), "SHA-256")
MEASUREMENT_HEADINGS = (say("Row"), say("Date"), say("Berth and ship"), "DWT", "GT", "V (m/s)")
_MEASUREMENT_KINDS: dict[str, str | int] = {
    "source_row": "text",
    "date": "text",
    "where": "text",
    "dwt": 0,
    "gt": 0,
    "velocity_m_s": 4,
}
MARK = "berthing calculation sheet"
# The others are what the sheets of release 0.2.0 are known by.
_MARKS = (
    f'content="{MARK}"',
    f">{MARK}<",
    '<main id="sheet" data-method="japan">',
    '<main id="sheet" data-method="pianc">',
    '<definedName name="coefficient_cb">',
)
_SUFFIXES = (".html", ".htm", ".xlsx")


def version_words(version: str | None) -> str:
    return say(
        "Results {version}; berthing {program}",
        version=version or say("of no recorded version"),
        program=__version__,
    )


@dataclass(frozen=True, kw_only=True)
class Report:
    """A report names a file by its checksum and its name, without the folder."""

    berth: Berth
    study: Study
    project: str | None
    appendix: bool
    date: str = ""
    revisions: Sequence[dict[str, str]] = ()
    project_file: Path | None = None

    @property
    def warnings(self) -> list[str]:
        return [*self.study.warnings, *self.berth.warnings]

    @property
    def sources(self) -> list[str]:
        return sources(self.berth.sources, self.berth.cases, appendix=self.appendix)

    @property
    def issue(self) -> str:
        """The latest revision's mark, and the date."""
        mark = self.revisions[-1].get("mark", "") if self.revisions else ""
        return joined([mark, self.date], " / ")

    @property
    def revision_rows(self) -> Rows:
        return [[one.get(key, "") for key in REVISION_KEYS] for one in self.revisions]

    @property
    def file_rows(self) -> Rows:
        measured = [ship.measurements.file for ship in self.berth.ships if ship.measurements]
        files = filter(None, [self.project_file, self.berth.list_file, *measured])
        return [[file.name, sha256(file)] for file in dict.fromkeys(files)]

    @property
    def measurement_rows(self) -> Rows:
        """Ships that rest on the same rows share them."""
        ships: dict[tuple[str, tuple[tuple[str, ...], ...]], list[str]] = {}
        for ship in self.berth.ships:
            if measured := ship.measurements:
                rows = tuple(
                    tuple(cell(row[key], kind) for key, kind in _MEASUREMENT_KINDS.items())
                    for row in measured.rows
                )
                ships.setdefault((measured.file.name, rows), []).append(ship.name or ship.text)
        found: Rows = []
        for (file, rows), names in ships.items():
            found += [[joined([file, listed(names)], ": ")], *map(list, rows)]
        return found


def require_sheet(sheet: Path, inputs: Iterable[Path]) -> None:
    if sheet.suffix.lower() not in _SUFFIXES:
        raise UsageError(
            say(
                "--sheet names the file to write, ending in .html or .xlsx. To choose a "
                "worksheet to read, give --worksheet."
            )
        )
    require_replaceable(sheet, _MARKS, inputs)


def write_sheet(report: Report, sheet: Path, language: str) -> None:
    # Only a sheet needs Jinja or XlsxWriter.
    if sheet.suffix.lower() == ".xlsx":
        from berthing._fender_design.sheets.workbook import render_workbook

        write_file(sheet, render_workbook(report, language))
    else:
        from berthing._fender_design.sheets.html import render_sheet

        write_file(sheet, render_sheet(report, language))
