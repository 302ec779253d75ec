"""`berthing status`, and the citation of a study's results."""

from dataclasses import dataclass
from pathlib import Path

from berthing._answers.arguments import Folder, public
from berthing._answers.readable import Readable, hidden
from berthing._answers.study import open_study, required_study
from berthing._config import paths
from berthing._dataset.citing import read_citation
from berthing._language.errors import BerthingError
from berthing._language.known import known
from berthing._language.layout import Block, Facts, Table
from berthing._language.text import joined, listed, say
from berthing._provenance.environment import Environment, pin_warnings
from berthing._provenance.fingerprints import fingerprints
from berthing._provenance.outputs import foreign_outputs, is_built
from berthing._provenance.state import PART_NAMES, code_warnings, recorded, some_of, stale_warnings
from berthing._study.runner.kept_tables import unkept_table_warnings

_LIBRARIES_SHOWN = ("numpy", "scipy", "pandas", "matplotlib")


@dataclass(frozen=True, kw_only=True)
class Status(Readable):
    """`version` and `environment` are those of the last finished run, `fingerprints` of today.

    `changed` names the fingerprints that differ from that run's, and `stale_files` the outputs that
    are missing or belong to another run. `built` is False in a fresh clone, which is not stale.
    """

    stale: bool
    built: bool
    changed: list[str]
    stale_files: list[str]
    fingerprints: dict[str, str]
    environment: Environment | None
    _reasons: str = hidden("")

    def _failure(self) -> str | None:
        return self._reasons or None

    def _verdict(self) -> str:
        if self.stale:
            return say("The results are not current.")
        if self.built:
            return say("The results are current.")
        return say(
            "The result tables are current. The report, figures and workbooks are not built here "
            "yet: run `berthing repro`."
        )

    def _ran_on(self) -> str | None:
        if not self.environment:
            return None
        libraries = self.environment["libraries"]
        shown = [f"{name} {libraries[name]}" for name in _LIBRARIES_SHOWN if name in libraries]
        return listed([f"Python {self.environment['python']}", *shown])

    def _since_last_run(self, part: str) -> str | None:
        if not self.version:
            return None
        return say("changed") if part in self.changed else say("unchanged")

    def _blocks(self) -> list[Block]:
        rows = [
            [PART_NAMES[part], value, self._since_last_run(part)]
            for part, value in self.fingerprints.items()
        ]
        return [
            self._verdict(),
            Facts([(say("Version"), self.version), (say("Built with"), self._ran_on())]),
            Table([say("Part"), say("Checksum"), say("Since the last run")], rows),
        ]


@dataclass(frozen=True, kw_only=True)
class Citation(Readable):
    """`reference` cites the results in one line. Cite the `sources` of the data with it."""

    reference: str
    title: str
    year: int
    sources: list[str]
    authors: list[str]
    doi: str | None
    licence: str | None

    def _blocks(self) -> list[Block]:
        return [
            self.reference,
            *([Facts([(say("Licence"), self.licence)])] if self.licence else []),
            say("Cite it together with its sources:"),
            *("- " + one for one in self.sources),
        ]


def study_folder(study: Folder) -> Path:
    folder = required_study(study).folder
    if not paths.is_study(folder):
        raise BerthingError(say("There is no study in {folder}. Check the path.", folder=folder))
    return folder.resolve()


def build_warnings(folder: Path) -> list[str]:
    ran = recorded(folder).get("environment")
    unpinned = pin_warnings(folder, ran) if ran else []
    return [*code_warnings(folder), *unpinned, *unkept_table_warnings(folder)]


@public
def status(study: Folder = None) -> Status:
    """Whether the results, and every file made from them, follow from the study as it is now."""
    folder = study_folder(study)
    last = recorded(folder)
    present = fingerprints(folder)
    reasons = stale_warnings(folder)
    foreign = foreign_outputs(folder)
    if foreign and not reasons:
        reasons = [
            say(
                "These files are stale or missing: {files}. Run `berthing repro` before you send "
                "them on.",
                files=some_of(foreign),
            )
        ]
    return Status(
        version=last.get("version"),
        stale=bool(reasons),
        built=is_built(folder),
        changed=[
            part
            for part in present
            if "version" in last and last["fingerprints"].get(part) != present[part]
        ],
        stale_files=foreign,
        fingerprints=present,
        environment=last.get("environment"),
        warnings=build_warnings(folder),
        _reasons=joined(reasons),
    )


@public
def citation(study: Folder = None) -> Citation:
    """How to cite the results. The version names their data, parameters and code."""
    opened = open_study(study)
    cited, sources = read_citation(opened.folder)
    return Citation(
        **vars(cited),
        reference=cited.reference,
        sources=list(map(known, sources)),
        warnings=opened.warnings,
    )
