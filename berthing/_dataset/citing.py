"""How a study's results are cited: CITATION.cff, and the same facts in the data package."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Self

from berthing._config import paths
from berthing._config.publish import Author, Publish
from berthing._config.records import Record, VersionedRecord, read_record, read_yaml, to_yaml
from berthing._language.errors import damaged_result
from berthing._language.text import joined, listed, say

RELEASE_DATE = "2026-12-24"  # of the release in `berthing.__version__`
_MESSAGE = "Cite this dataset together with the sources listed under references."
_CREATIVE_COMMONS = ("BY", "BY-SA", "BY-ND", "BY-NC", "BY-NC-SA", "BY-NC-ND")
# The Citation File Format takes only the SPDX ids of 2021. These are the ones in use for data.
LICENCES = (
    *(f"CC-{kind}-{version}" for kind in _CREATIVE_COMMONS for version in ("3.0", "4.0")),
    *("CC0-1.0", "ODbL-1.0", "ODC-By-1.0", "PDDL-1.0", "CDLA-Permissive-1.0", "CDLA-Sharing-1.0"),
    *("OGL-UK-3.0", "MIT", "Apache-2.0", "BSD-2-Clause", "BSD-3-Clause", "MPL-2.0", "EUPL-1.2"),
    *("GPL-3.0-only", "GPL-3.0-or-later", "Unlicense"),
)


class _Known(Record):
    cited_as: list[str]
    reference: dict[str, Any]


class _References(VersionedRecord):
    references: list[_Known]


def references(citations: Iterable[str], study: Path = Path()) -> list[dict[str, Any]]:
    """Each work once. One of the study's own is known only as `add --source` named its makers."""
    file = paths.PUBLISHED / "references.yaml"
    shipped = {
        citation: known.reference | {"notes": known.cited_as[0]}
        for known in read_record(study / file, _References, file.as_posix()).references
        for citation in known.cited_as
    }
    found = (
        shipped.get(text) or {"type": "data", "title": text, "authors": [{"name": text}]}
        for text in citations
    )
    return list({_citation_of(reference): reference for reference in found}.values())


def _citation_of(reference: dict[str, Any]) -> str:
    return str(reference.get("notes") or reference["title"])


def _spdx_id(licence: str) -> str | None:
    """CC BY 4.0 is CC-BY-4.0."""
    spelt = re.sub("[ _]", "-", licence).casefold()
    return next((one for one in LICENCES if spelt == one.casefold()), None)


def _is_address(licence: str) -> bool:
    return bool(re.fullmatch(r"https?://[!-~]+", licence))


def _cff_licence(licence: str | None) -> dict[str, str]:
    """The format has no key for terms in words, so they join its message."""
    if licence is None:
        return {}
    if spdx := _spdx_id(licence):
        return {"license": spdx}
    if _is_address(licence):
        return {"license-url": licence}
    return {"message": f"{_MESSAGE} Licence: {licence}"}


def _date(publish: Publish) -> str:
    """The day of a build is no part of a result."""
    return publish.date or RELEASE_DATE


def citation_file(publish: Publish, version: str, rows: int, sources: Iterable[str]) -> str:
    authors = dict.fromkeys(publish.authors)
    record: dict[str, Any] = {
        "cff-version": "1.2.0",
        "type": "dataset",
        "title": publish.title,
        "message": _MESSAGE,
        "abstract": f"{rows} berthings, with design velocities by ship type and coverage.",
        "authors": [author.model_dump(by_alias=True, exclude_none=True) for author in authors],
        "version": version,
        "date-released": _date(publish),
        **({"doi": publish.doi} if publish.doi else {}),
        **_cff_licence(publish.licence),
        "references": references(sources),
    }
    heading = "# Each rebuild writes this file anew. Change `publish` in params.yaml.\n"
    return heading + to_yaml(record, compact=True)


def _contributor(author: Author) -> dict[str, Any]:
    known = {
        "title": author.printed,
        "givenName": author.given_names,
        "familyName": author.family_names,
        "organization": author.affiliation,
        "path": author.orcid,
        "roles": ["creator"],
    }
    return {key: value for key, value in known.items() if value}


def _package_licence(licence: str) -> dict[str, str]:
    if _is_address(licence):
        return {"path": licence}
    return {"name": spdx} if (spdx := _spdx_id(licence)) else {"name": "other", "title": licence}


def package_credits(publish: Publish) -> dict[str, Any]:
    """The keys of a data package that `publish` fills."""
    return {
        "title": publish.title,
        **({"id": f"https://doi.org/{publish.doi}"} if publish.doi else {}),
        "contributors": list(map(_contributor, dict.fromkeys(publish.authors))),
        **({"licenses": [_package_licence(publish.licence)]} if publish.licence else {}),
    }


@dataclass(frozen=True)
class Cited:
    """The facts of a reference to the results."""

    title: str
    authors: list[str]
    year: int
    version: str
    doi: str | None
    licence: str | None

    @classmethod
    def of(cls, publish: Publish, version: str) -> Self:
        authors = [author.printed for author in dict.fromkeys(publish.authors)]
        licence = publish.licence and (_spdx_id(publish.licence) or publish.licence)
        return cls(publish.title, authors, int(_date(publish)[:4]), version, publish.doi, licence)

    @property
    def reference(self) -> str:
        """In one line."""
        line = say(
            "{author} ({year}). {title}. Version {version}.",
            author=listed(self.authors),
            year=self.year,
            title=self.title,
            version=self.version,
        )
        return joined([line, f"https://doi.org/{self.doi}" if self.doi else ""])


def read_citation(study: Path) -> tuple[Cited, list[str]]:
    """From CITATION.cff, which belongs to the results. Also the citations of their sources."""
    try:
        record = read_yaml(study / paths.CITATION)
        in_words = record["message"].partition(" Licence: ")[2]
        publish = Publish(
            **{key: record.get(key) for key in ("title", "authors", "doi")},
            licence=record.get("license") or record.get("license-url") or in_words,
            date=record["date-released"],
        )
        return Cited.of(publish, record["version"]), list(map(_citation_of, record["references"]))
    except (FileNotFoundError, LookupError, TypeError, ValueError, AttributeError) as error:
        raise damaged_result(paths.CITATION) from error
