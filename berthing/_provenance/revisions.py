"""A revision that was asked for, and what was found of it."""

from dataclasses import dataclass, replace
from pathlib import Path

from berthing._language.text import listed, say
from berthing._provenance.standing import Standing


@dataclass(frozen=True)
class Revision:
    """`name` is as it was typed. Results that no commit holds have no `commit` and no `date`."""

    name: str
    commit: str | None = None
    date: str | None = None

    @property
    def label(self) -> str:
        return f"{self.name} ({self.commit[:10]})" if self.commit else self.name

    def described(self, version: str | None) -> str:
        if self.commit is None:
            return version or self.name
        commit = say("commit {commit} of {date}", commit=self.commit[:10], date=self.date)
        return listed([version or "", commit])


@dataclass(frozen=True)
class Found:
    """`faults` say why its results are stale, and `remarks` what else a reader should know."""

    revision: Revision
    folder: Path
    standing: Standing
    faults: list[str]
    remarks: list[str]

    def remarking(self, *remarks: str) -> "Found":
        return replace(self, remarks=[*self.remarks, *remarks])
