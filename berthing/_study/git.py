"""The few things that we ask of Git."""

import os
import subprocess
from pathlib import Path

from berthing._config import paths
from berthing._language.console import warn
from berthing._language.errors import BerthingError
from berthing._language.text import say
from berthing._provenance.fingerprints import INPUT_PATHS, RESULT_FILES, shapes_results


def run_git(study: Path, *arguments: str) -> subprocess.CompletedProcess[bytes]:
    try:
        return subprocess.run(["git", *arguments], cwd=study, capture_output=True, check=False)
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


def _output(study: Path, *arguments: str) -> bytes:
    done = run_git(study, *arguments)
    if done.returncode:
        raise _refusal(study, done)
    return done.stdout


def repository_of(folder: Path) -> Path | None:
    folder = folder.resolve()
    return next((one for one in (folder, *folder.parents) if (one / ".git").exists()), None)


def in_repository(study: Path) -> bool:
    return repository_of(study) is not None


def resolve(study: Path, revision: str) -> str | None:
    """The commit that a revision names, or None if there is no such revision."""
    if not in_repository(study):
        return None
    found = run_git(study, "rev-parse", "--verify", "--end-of-options", f"{revision}^{{commit}}")
    if found.returncode == 0:
        return found.stdout.decode().strip()
    _output(study, "rev-parse", "--git-dir")  # which fails if the revision is not to blame
    return None


def _listed(study: Path, *arguments: str) -> set[str]:
    return set(filter(None, os.fsdecode(_output(study, *arguments)).split("\0")))


def ignored_files(study: Path, folder: Path, *, tracked: bool) -> set[str]:
    """Those that a rule says to ignore, among the files that Git tracks or among the others."""
    among = "--cached" if tracked else "--others"
    ignored = ("--ignored", "--exclude-standard")
    return _listed(study, "ls-files", "-z", among, *ignored, "--", folder.as_posix())


def _counts(name: str) -> bool:
    is_clutter = any(map(paths.is_clutter, name.split("/")))
    return shapes_results(name.removesuffix(".dvc")) and not is_clutter


def _whole_head(study: Path) -> str | None:
    if (commit := resolve(study, "HEAD")) is None:
        return None
    parts = [part.as_posix() for part in (*INPUT_PATHS, *RESULT_FILES, paths.PROVENANCE)]
    kept = _listed(study, "ls-tree", "-rz", "--name-only", commit, "--", *parts)
    edited = _listed(study, "diff", "-z", "--name-only", "--relative", commit, "--", *parts)
    # Ignored files too, since a gitignore can hide a table. DVC keeps those with a pointer.
    others = _listed(study, "ls-files", "-z", "--others", "--", *parts)
    changed = edited | {name for name in others if f"{name}.dvc" not in kept}
    is_whole = paths.PROVENANCE.as_posix() in kept and not any(map(_counts, changed))
    return commit if is_whole else None


def results_commit(study: Path) -> str | None:
    """HEAD, if it holds the present results and everything that they came from.

    An answer can do without it, so Git's refusal is shown as a warning.
    """
    try:
        return _whole_head(study)
    except BerthingError as refusal:
        warn(refusal.message)
        return None


def file_at(study: Path, commit: str, path: Path) -> bytes:
    shown = run_git(study, "show", f"{commit}:./{path.as_posix()}")
    if shown.returncode:
        raise BerthingError(
            say(
                "Commit {commit} has no {path}. Choose a revision with results.",
                commit=commit[:10],
                path=path.as_posix(),
            )
        )
    return shown.stdout


def start_repository(study: Path, message: str) -> None:
    """A first commit gives `berthing diff` something to compare with."""
    known = all(run_git(study, "config", key).stdout.strip() for key in ("user.name", "user.email"))
    identity = () if known else ("-c", "user.name=berthing", "-c", "user.email=berthing@localhost")
    _output(study, "init")
    _output(study, "add", "--all", "--force")  # a global gitignore must not leave a table out
    _output(study, *identity, "commit", "--message", message)
