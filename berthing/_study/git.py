"""The few things that we ask of Git."""

import os
import subprocess
from pathlib import Path

from berthing._config import paths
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


def repository_of(folder: Path) -> Path | None:
    folder = folder.resolve()
    return next((one for one in (folder, *folder.parents) if (one / ".git").exists()), None)


def in_repository(study: Path) -> bool:
    return repository_of(study) is not None


def resolve(study: Path, revision: str) -> str | None:
    """The commit that a revision names."""
    if not in_repository(study):
        return None
    found = run_git(study, "rev-parse", "--verify", "--end-of-options", f"{revision}^{{commit}}")
    return found.stdout.decode().strip() if found.returncode == 0 else None


def _listed(study: Path, *arguments: str) -> set[str]:
    return set(os.fsdecode(run_git(study, *arguments).stdout).split("\0")[:-1])


def results_commit(study: Path) -> str | None:
    """HEAD, if it holds the present results and everything that they came from."""
    if (commit := resolve(study, "HEAD")) is None:
        return None
    parts = [part.as_posix() for part in (*INPUT_PATHS, *RESULT_FILES, paths.PROVENANCE)]
    kept = _listed(study, "ls-tree", "-rz", "--name-only", commit, "--", *parts)
    edited = _listed(study, "diff", "-z", "--name-only", "--relative", commit, "--", *parts)
    # Ignored files too, since a gitignore can hide a table. DVC keeps those with a pointer.
    others = _listed(study, "ls-files", "-z", "--others", "--", *parts)
    changed = edited | {name for name in others if f"{name}.dvc" not in kept}
    counts = any(
        shapes_results(name.removesuffix(".dvc"))
        and not any(map(paths.is_clutter, name.split("/")))
        for name in changed
    )
    return commit if paths.PROVENANCE.as_posix() in kept and not counts else None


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
    add = ("add", "--all", "--force")  # a global gitignore must not leave a table out
    for step in (("init",), add, (*identity, "commit", "--message", message)):
        done = run_git(study, *step)
        if done.returncode:
            cause = done.stderr.decode(errors="replace").strip()
            raise BerthingError(
                say(
                    "Git failed in {study}: {cause}. Mend that and try again.",
                    study=study,
                    cause=cause,
                )
            )
