"""The files of a Git revision or of a cited version, copied to a scratch folder.

Nothing is checked out. A revision's code is copied only for its checksum, and is never run.
"""

import shutil
from collections.abc import Iterator
from pathlib import Path

from berthing._config import paths
from berthing._language.text import listed, say
from berthing._provenance import git, versions
from berthing._provenance.fingerprints import INPUT_PATHS, RESULT_FILES
from berthing._provenance.revisions import Found, Revision
from berthing._provenance.standing import Standing, standing_of
from berthing._provenance.state import PART_NAMES, some_of, stale_warnings
from berthing._tables.dictionary import DICTIONARY

_COPIED = (*INPUT_PATHS, *RESULT_FILES, paths.PROVENANCE, paths.METRICS, DICTIONARY)
_MOST_TRIED = 10  # commits of one version, in search of one whose inputs are its own


def _write_files(files: dict[str, bytes], folder: Path) -> None:
    for name, content in files.items():
        if ".." not in name.replace("\\", "/").split("/"):
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_bytes(content)


def _borrow_kept_tables(study: Path, files: dict[str, bytes], folder: Path) -> list[str]:
    """Git has only a pointer to a table that DVC keeps. Gives those that the study lacks too."""
    lacking = []
    for name in paths.names_under(folder, paths.RAW):
        kept = name.removesuffix(".dvc")
        if kept == name:
            continue
        is_same = (study / name).is_file() and (
            (study / name).read_bytes().split() == files.get(name, b"").split()
        )
        held = paths.names_under(study, kept) if is_same else []
        for one in held:
            (folder / one).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(study / one, folder / one)
        if not held:
            lacking.append(kept)
    return lacking


def _faults(revision: Revision, standing: Standing, lacking: list[str]) -> Iterator[str]:
    if not standing.fingerprints:
        message = say("The results of {revision} may be stale: their run did not finish.")
        yield say(message, revision=revision.label)
    changed = standing.changed
    if lacking:
        changed = [part for part in changed if part != "raw data"]
        message = say(
            "The results of {revision} may be stale. They could not be checked against {files}, "
            "which DVC keeps and this folder lacks in that version."
        )
        yield say(message, revision=revision.label, files=some_of(lacking))
    if changed:
        message = say(
            "The results of {revision} are stale: {changed} changed after they were built."
        )
        yield say(message, revision=revision.label, changed=listed(map(PART_NAMES.get, changed)))
    if standing.has_edited_version:
        message = say("The version that {revision} records was edited. Do not cite it.")
        yield say(message, revision=revision.label)


def _copy(study: Path, name: str, commit: str, scratch: Path) -> Found:
    folder = scratch / commit[:10]
    files = git.files_at(study, commit, _COPIED)
    _write_files(files, folder)
    lacking = _borrow_kept_tables(study, files, folder)
    revision = Revision(name, commit, git.date_of(study, commit))
    standing = standing_of(folder)
    return Found(revision, folder, standing, list(_faults(revision, standing, lacking)), [])


def _in_commits(
    study: Path, name: str, version: str, commits: list[str], scratch: Path
) -> Found | None:
    """The first commit that holds the version with its own inputs, or else with others."""
    is_first = version.startswith(versions.FIRST_PREFIX)
    stale = []
    for commit in commits[:_MOST_TRIED]:
        found = _copy(study, name, commit, scratch)
        if is_first:
            message = say(
                "{version} names the rows alone, and not the parameters or the code. This is the "
                "first commit with these rows and current results, if there is one."
            )
            found = found.remarking(say(message, version=version))
        if is_first or found.standing.version == version:
            if found.standing.is_current:
                return found
            stale.append(found)
    return stale[0] if stale else None


def _in_folder(study: Path, name: str, wanted: str) -> Found | None:
    standing = standing_of(study)
    if (version := versions.the_one(wanted, filter(None, [standing.version]))) is None:
        return None
    remark = say("No commit holds {version}, so only this folder can give it again. Commit it.")
    remarks = [say(remark, version=version)] if git.in_repository(study) else []
    return Found(Revision(name), study, standing, stale_warnings(study), remarks)


def _in_history(study: Path, name: str, wanted: str, scratch: Path) -> Found | None:
    for tips in (versions.SHARED_TIPS, versions.ALL_TIPS):
        known = versions.recorded_versions(study, tips)
        version = versions.the_one(wanted, known)
        if version and (found := _in_commits(study, name, version, known[version], scratch)):
            if tips == versions.SHARED_TIPS:
                return found
            message = say("No branch or tag holds {revision}, so Git may drop it. Tag it.")
            return found.remarking(say(message, revision=found.revision.label))
    return None


def _in_git(study: Path, name: str, scratch: Path) -> Found | None:
    for spelt in dict.fromkeys([name, versions.narrowed(name)]):
        commit, warning = git.resolve(study, spelt)
        if commit:
            remarks = [say("Git says: {warning}", warning=warning)] if warning else []
            return _copy(study, name, commit, scratch).remarking(*remarks)
    return None


def find(study: Path, name: str, scratch: Path) -> Found:
    """A whole version is never taken for a tag of that name, which could stand on other results."""
    wanted = versions.as_version(name)
    found = None
    if wanted is None or versions.is_bare_hash(wanted):
        found = _in_git(study, name, scratch)
    if wanted and not found:
        found = _in_history(study, name, wanted, scratch) or _in_folder(study, name, wanted)
    if found is None:
        raise versions.unknown(study, name)
    return found
