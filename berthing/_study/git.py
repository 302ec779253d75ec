"""The few things that we ask of Git."""

import subprocess
from pathlib import Path

from berthing._words.errors import BerthingError
from berthing._words.text import say


def run_git(study: Path, *arguments: str) -> subprocess.CompletedProcess[bytes]:
    try:
        return subprocess.run(["git", *arguments], cwd=study, capture_output=True, check=False)
    except FileNotFoundError as error:
        raise BerthingError(
            say("Git was not found. Install it, and open a new terminal.")
        ) from error


def in_repository(study: Path) -> bool:
    return any((folder / ".git").exists() for folder in (study, *study.parents))


def resolve(study: Path, revision: str) -> str | None:
    """The commit that a revision names."""
    if not in_repository(study):
        return None
    found = run_git(study, "rev-parse", "--verify", "--end-of-options", f"{revision}^{{commit}}")
    return found.stdout.decode().strip() if found.returncode == 0 else None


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
    for step in (("init",), ("add", "--all"), (*identity, "commit", "--message", message)):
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
