"""What the study's tools ask of Git about the folder as it is now."""

from pathlib import Path

from berthing._config import paths
from berthing._provenance import git
from berthing._provenance.fingerprints import INPUT_PATHS, RESULT_FILES, shapes_results


def ignored_files(study: Path, folder: Path, *, tracked: bool) -> set[str]:
    """Those that a rule says to ignore, among the files that Git tracks or among the others."""
    among = "--cached" if tracked else "--others"
    ignored = ("--ignored", "--exclude-standard")
    return git.names(study, "ls-files", "-z", among, *ignored, "--", folder.as_posix())


def _counts(name: str) -> bool:
    is_clutter = any(map(paths.is_clutter, name.split("/")))
    return shapes_results(name.removesuffix(".dvc")) and not is_clutter


def results_commit(study: Path) -> str | None:
    """HEAD, if it holds the present results and everything that they came from."""
    commit, _ = git.resolve(study, "HEAD")
    if commit is None:
        return None
    parts = [part.as_posix() for part in (*INPUT_PATHS, *RESULT_FILES, paths.PROVENANCE)]
    kept = git.names(study, "ls-tree", "-rz", "--name-only", commit, "--", *parts)
    edited = git.names(study, "diff", "-z", "--name-only", "--relative", commit, "--", *parts)
    # Ignored files too, since a gitignore can hide a table. DVC keeps those with a pointer.
    others = git.names(study, "ls-files", "-z", "--others", "--", *parts)
    changed = edited | {name for name in others if f"{name}.dvc" not in kept}
    is_whole = paths.PROVENANCE.as_posix() in kept and not any(map(_counts, changed))
    return commit if is_whole else None


def start_repository(study: Path, message: str) -> None:
    """A first commit gives `berthing diff` something to compare with."""
    known = all(git.run(study, "config", key).stdout.strip() for key in ("user.name", "user.email"))
    identity = () if known else ("-c", "user.name=berthing", "-c", "user.email=berthing@localhost")
    git.output(study, "init")
    git.output(study, "add", "--all", "--force")  # a global gitignore must not leave a table out
    git.output(study, *identity, "commit", "--message", message)
