"""A cited version as an address: how people type one, and the commits that record it."""

import difflib
import re
import unicodedata
from collections.abc import Iterable
from pathlib import Path

from berthing._config import paths
from berthing._language.errors import BerthingError
from berthing._language.text import joined, listed, say
from berthing._provenance import git
from berthing._provenance.fingerprints import INPUT_PATHS, RESULT_FILES
from berthing._provenance.state import recorded_version

SHARED_TIPS = ("--branches", "--tags", "--remotes", "HEAD")
ALL_TIPS = ("--all", "--reflog")  # also stashes, experiments and amended commits
# Release 0.1.0 had no version of its results. Its citation named the rows by their checksum.
FIRST_PREFIX = "data-"
_RECORDED_IN = {
    paths.PROVENANCE: re.compile(rb'"version": *"([\w.+]+)"'),
    paths.CITATION: re.compile(rb"(?m)^version: (data-\w+)"),
}
_TYPED = re.compile(
    r"(?:berthing|version)? *v?(?P<prefix>\d+\.\d+[\w.]* *[+ ]|data-|\+)? *(?P<hash>[0-9a-f]{7,12})"
)
_DASHES_AND_TILDES = str.maketrans("\u2212\u2010\u30fc\u301c", "---~")


def narrowed(typed: str) -> str:
    """What was meant by text that a Japanese keyboard gave in full width."""
    return unicodedata.normalize("NFKC", typed).strip().translate(_DASHES_AND_TILDES)


def as_version(typed: str) -> str | None:
    """A version, or the start of its hash alone. None for what can only be a Git revision."""
    found = _TYPED.fullmatch(narrowed(typed).lower().strip("().,。 "))
    if found is None:
        return None
    prefix = (found["prefix"] or "").rstrip("+ ")
    return (prefix if prefix in ("", FIRST_PREFIX) else f"{prefix}+") + found["hash"]


def is_bare_hash(version: str) -> bool:
    """It could be a commit's, too."""
    return version.isalnum()


def the_one(wanted: str, known: Iterable[str]) -> str | None:
    """The known version that is meant."""
    fitting = [one for one in known if re.search(rf"(^|[+-]){re.escape(wanted)}", one)]
    if len(fitting) > 1:
        message = say("{typed!r} fits several versions: {versions}. Give the whole of one.")
        raise BerthingError(say(message, typed=wanted, versions=listed(fitting)))
    return fitting[0] if fitting else None


def recorded_versions(study: Path, tips: Iterable[str]) -> dict[str, list[str]]:
    """The commits that record each version, the oldest first. Some may have changed its inputs."""
    if not git.in_repository(study):
        return {}
    commits = git.commits_changing(study, (*INPUT_PATHS, *RESULT_FILES, *_RECORDED_IN), tips)
    found: dict[str, list[str]] = {}
    for file, pattern in _RECORDED_IN.items():
        texts = git.contents(study, [f"{commit}:./{file.as_posix()}" for commit in commits])
        for commit, text in zip(commits, texts, strict=True):
            if version := pattern.search(text or b""):
                found.setdefault(version[1].decode(), []).append(commit)
    return found


def _cause(study: Path, typed: str, known: Iterable[str]) -> str:
    wanted = as_version(typed)
    if wanted and (version := the_one(wanted, known)):
        return say(
            "{version} is recorded, but not beside the results that it names. Files were edited "
            "or only partly rebuilt, so its numbers cannot be given.",
            version=version,
        )
    if wanted and not git.in_repository(study):
        return say(
            "The results here are not of the version {typed!r}, and they have no Git history. Run "
            "the command in a clone of the study that made that version.",
            typed=typed,
        )
    if wanted:
        return say(
            "This study has no revision or version {typed!r}, on any branch. It may be another "
            "study's, or lie on a branch that `git fetch --all --tags` has yet to bring. Results "
            "that were never committed cannot be found again.",
            typed=typed,
        )
    if not git.in_repository(study):
        return say("This study is no Git repository. Run `git init` and commit it first.")
    return say("Git knows no revision {revision!r}. See `git log` and `git tag`.", revision=typed)


def _hint(typed: str, known: Iterable[str]) -> str:
    wanted = as_version(typed) or narrowed(typed)
    by_spelling = {spelt: one for one in known for spelt in (one, re.split("[+-]", one)[-1])}
    close = difflib.get_close_matches(wanted, by_spelling, n=1, cutoff=0.75)
    if not close or close[0].startswith(wanted):
        return ""
    return say("Did you mean {name}?", name=by_spelling[close[0]])


def unknown(study: Path, typed: str) -> BerthingError:
    """Why a name leads to no results."""
    known = {*recorded_versions(study, ALL_TIPS), *filter(None, [recorded_version(study)])}
    parts = [_cause(study, typed, known), _hint(typed, known)]
    if git.in_repository(study) and git.is_shallow(study):
        parts.append(say("This clone lacks the older commits. Run `git fetch --unshallow`."))
    return BerthingError(joined(parts))
