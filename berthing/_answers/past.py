"""A study as it stood at a Git revision, or at a cited version."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from berthing import __version__
from berthing._answers.study import Study
from berthing._config import paths
from berthing._language.errors import BerthingError, UsageError
from berthing._language.text import joined, say
from berthing._model.loading import load_model
from berthing._model.stored import Model
from berthing._provenance.revisions import Found, Revision
from berthing._provenance.standing import Standing, standing_of


@dataclass(frozen=True)
class PastStudy(Study):
    """Its folder lasts only as long as `opened_at` is open."""

    found: Found

    @cached_property
    def version(self) -> str | None:
        return self.found.standing.version

    @cached_property
    def warnings(self) -> list[str]:
        return [*self.found.faults, *self.found.remarks]

    @property
    def is_stale(self) -> bool:
        return bool(self.found.faults)

    @cached_property
    def model(self) -> Model:
        try:
            return load_model(self.folder)
        except BerthingError as error:
            message = say(
                "berthing {installed} cannot read these results of berthing {release}. If that "
                "release is the later one, upgrade the package. Otherwise they are damaged."
            )
            release = self.found.standing.release or "?"
            raise BerthingError(say(message, installed=__version__, release=release)) from error


def revision_of(study: Study) -> Revision | None:
    return study.found.revision if isinstance(study, PastStudy) else None


def standing(study: Study) -> Standing:
    return study.found.standing if isinstance(study, PastStudy) else standing_of(study.folder)


@contextmanager
def opened_at(study: Study, name: str | None) -> Iterator[Study]:
    """Without a name, the study as it is."""
    if name is None:
        yield study
        return
    # An answer from the folder must start quickly, and needs neither of these.
    import tempfile

    from berthing._provenance.history import find

    with tempfile.TemporaryDirectory(prefix="berthing-", ignore_cleanup_errors=True) as scratch:
        found = find(study.folder, name, Path(scratch))
        for path in (paths.MODEL, paths.MEASUREMENTS_CSV, paths.PARAMS):
            if found.revision.commit and not (found.folder / path).is_file():
                message = say("Commit {commit} has no {path}. Choose a revision with results.")
                commit = found.revision.commit[:10]
                raise BerthingError(say(message, commit=commit, path=path.as_posix()))
        yield PastStudy(found.folder, found)


@contextmanager
def naming_revision(study: Study) -> Iterator[None]:
    """A refusal says which day it speaks of, and names no scratch folder."""
    try:
        yield
    except BerthingError as error:
        revision = revision_of(study)
        if revision is None or revision.commit is None or isinstance(error, UsageError):
            raise
        where = say("At {revision}", revision=revision.label)
        if copied := re.search(rf"{re.escape(str(study.folder))}.([^\s:,]+)", str(error)):
            cause = say("{path} is missing or damaged.", path=Path(copied[1]).as_posix())
            raise BerthingError(joined([where, cause], ": ")) from error
        message = joined([where, error.message], ": ")
        raise BerthingError(message, error.problems, **error.details) from error


@contextmanager
def study_at(study: Study, name: str | None) -> Iterator[Study]:
    """For a question about one revision."""
    with opened_at(study, name) as opened, naming_revision(opened):
        yield opened
