"""`publish` of params.yaml: under whose name a study goes out, and what it keeps back."""

import datetime
import re
from typing import Annotated, Any, Self

from pydantic import AfterValidator, BeforeValidator, ConfigDict, model_validator

from berthing._config.records import Record
from berthing._language.text import say

TITLE = "berthing: measured berthing velocities of ships"
# Both patterns are those of the Citation File Format.
_DOI = re.compile(r"10\.\d{4,9}(\.\d+)?/[A-Za-z0-9:/_;\-.()\[\]\\]+", re.ASCII)
_ORCID = re.compile(r"\d{4}-\d{4}-\d{4}-\d{3}[\dX]", re.ASCII)


def _one_line(text: str) -> str:
    if not text.strip():
        raise ValueError(say("Give text."))
    return " ".join(text.strip().splitlines())


def _doi(text: str) -> str:
    doi = re.sub(r"(?i)^(https?://(dx\.)?doi\.org/|doi: ?)", "", text)
    if not _DOI.fullmatch(doi):
        raise ValueError(say("This is no DOI. Write it like 10.5281/zenodo.1234567."))
    return doi


def _orcid(text: str) -> str:
    number = text.removeprefix("https://orcid.org/")
    if not _ORCID.fullmatch(number):
        raise ValueError(say("This is no ORCID. Write it like 0000-0002-1825-0097."))
    return f"https://orcid.org/{number}"


def _day(text: str) -> str:
    try:
        return datetime.date.fromisoformat(text).isoformat()
    except ValueError:
        raise ValueError(say("Write the date like 2027-03-31.")) from None


def _as_list(given: Any) -> Any:
    return [given] if isinstance(given, str) else given


Line = Annotated[str, AfterValidator(_one_line)]
Day = Annotated[str, AfterValidator(_day)]


class Author(Record):
    """A name as it is to be printed, or a person by the keys of the Citation File Format."""

    model_config = ConfigDict(alias_generator=lambda name: name.replace("_", "-"))

    name: Line | None = None
    family_names: Line | None = None
    given_names: Line | None = None
    affiliation: Line | None = None
    orcid: Annotated[Line, AfterValidator(_orcid)] | None = None

    @model_validator(mode="before")
    @classmethod
    def _from_a_name(cls, given: Any) -> Any:
        return {"name": given} if isinstance(given, str) else given

    @model_validator(mode="after")
    def _is_named_once(self) -> Self:
        of_a_person = self.family_names or self.given_names or self.affiliation
        if of_a_person if self.name else not self.family_names:
            raise ValueError(
                say("Give a name alone, or family-names with given-names and affiliation.")
            )
        return self

    @property
    def printed(self) -> str:
        """A name in Japanese script has the family name first."""
        parts = [part for part in (self.given_names, self.family_names) if part]
        is_japanese = re.search("[\u3041-\u9fff]", "".join(parts))
        return self.name or " ".join(reversed(parts) if is_japanese else parts)


class Publish(Record):
    title: Line = TITLE
    authors: Annotated[list[Author], BeforeValidator(_as_list)] = [
        Author(name="The berthing project")
    ]
    doi: Annotated[Line, AfterValidator(_doi)] | None = None
    licence: Line | None = None
    date: Day | None = None
    withhold: Annotated[list[str], BeforeValidator(_as_list)] = []

    @model_validator(mode="before")
    @classmethod
    def _without_blanks(cls, given: Any) -> Any:
        """A key that is left blank takes its default."""
        if not isinstance(given, dict):
            return {} if given is None else given
        return {key: value for key, value in given.items() if value not in (None, "", [])}
