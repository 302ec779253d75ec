"""Reading a study's history from Git. Nothing here changes the folder or the repository."""

import io
import os
import re
import subprocess
from collections.abc import Iterable, Sequence
from pathlib import Path

from berthing._language.errors import BerthingError
from berthing._language.text import say

_PLAIN_FILE_MODES = ("100644", "100755")


def run(study: Path, *arguments: str, given: bytes = b"") -> subprocess.CompletedProcess[bytes]:
    try:
        return subprocess.run(
            ["git", *arguments], cwd=study, input=given, capture_output=True, check=False
        )
    except FileNotFoundError as error:
        raise BerthingError(
            say("Git was not found. Install it, and open a new terminal.")
        ) from error


def _refusal(study: Path, done: subprocess.CompletedProcess[bytes]) -> BerthingError:
    """In Git's own words. It names the setting in every language, and spells the folder right."""
    cause = done.stderr.decode(errors="replace").strip()
    if "safe.directory" not in cause:
        words = say(
            "Git failed in {study}: {cause}. Mend that and try again.", study=study, cause=cause
        )
        return BerthingError(words)
    return BerthingError(
        say(
            "Git refuses to read {study}, because another user owns the folder, as is common on "
            "a shared drive. If you trust everyone who can write to it, run the command that Git "
            "gives below. Otherwise work in a folder of your own. Git says:\n{cause}",
            study=study,
            cause=cause,
        )
    )


def output(study: Path, *arguments: str, given: bytes = b"") -> bytes:
    done = run(study, *arguments, given=given)
    if done.returncode:
        raise _refusal(study, done)
    return done.stdout


def names(study: Path, *arguments: str) -> set[str]:
    """What a command lists with `-z`."""
    return set(filter(None, os.fsdecode(output(study, *arguments)).split("\0")))


def repository_of(folder: Path) -> Path | None:
    folder = folder.resolve()
    return next((one for one in (folder, *folder.parents) if (one / ".git").exists()), None)


def in_repository(study: Path) -> bool:
    return repository_of(study) is not None


def resolve(study: Path, revision: str) -> tuple[str | None, str]:
    """The commit that a revision names, if any, and Git's warning, as of a name used twice."""
    if not in_repository(study) or "\0" in revision:
        return None, ""
    found = run(study, "rev-parse", "--verify", "--end-of-options", f"{revision}^{{commit}}")
    commit = found.stdout.decode(errors="replace").strip()
    if found.returncode == 0 and re.fullmatch("[0-9a-f]+", commit):
        return commit, found.stderr.decode(errors="replace").strip()
    output(study, "rev-parse", "--git-dir")  # which fails if the revision is not to blame
    return None, ""


def is_shallow(study: Path) -> bool:
    return output(study, "rev-parse", "--is-shallow-repository").strip() == b"true"


def date_of(study: Path, commit: str) -> str:
    shown = output(study, "rev-list", "--max-count=1", "--format=%cs", commit, "--")
    return shown.decode().split()[-1]


def commits_changing(study: Path, parts: Iterable[Path], tips: Iterable[str]) -> list[str]:
    """The oldest first. `tips` are the options of `git rev-list` that say where to start."""
    order = ("--ignore-missing", "--full-history", "--date-order", "--reverse")
    found = output(study, "rev-list", *order, *tips, "--", *map(Path.as_posix, parts))
    return found.decode().split()


def contents(study: Path, objects: Sequence[str]) -> list[bytes | None]:
    """Each is an object's id, or COMMIT:./PATH. One that Git lacks is None."""
    asked = "".join(f"{name}\n" for name in objects).encode()
    stream = io.BytesIO(output(study, "cat-file", "--batch", given=asked))
    found: list[bytes | None] = []
    for _ in objects:
        size = stream.readline().split()[-1]
        found.append(stream.read(int(size) + 1)[:-1] if size.isdigit() else None)
    return found


def files_at(study: Path, commit: str, parts: Iterable[Path]) -> dict[str, bytes]:
    """The plain files under some paths, by their names from the study's folder."""
    ids = {}
    for entry in names(study, "ls-tree", "-rz", commit, "--", *map(Path.as_posix, parts)):
        about, name = entry.split("\t", 1)
        mode, _, object_id = about.split()
        if mode in _PLAIN_FILE_MODES:
            ids[name] = object_id
    read = zip(ids, contents(study, list(ids.values())), strict=True)
    return {name: content for name, content in read if content is not None}
