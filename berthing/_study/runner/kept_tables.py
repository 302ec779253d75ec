"""Whether Git or DVC keeps every raw table, so that a clone can rebuild the results."""

from pathlib import Path, PurePosixPath

from berthing._config import paths
from berthing._language.errors import BerthingError
from berthing._language.text import joined, say
from berthing._provenance.git import in_repository
from berthing._provenance.state import some_of
from berthing._study import git


def _has_pointer(study: Path, name: str, ignored: set[str]) -> bool:
    """`dvc add` leaves one beside a file, or beside a folder above it. Git must keep that."""
    path = PurePosixPath(name)
    pointers = [f"{one}.dvc" for one in (path, *path.parents)]
    return any((study / pointer).is_file() and pointer not in ignored for pointer in pointers)


def _ignore_warnings(study: Path) -> list[str]:
    raw = [name for name in paths.names_under(study, paths.RAW) if not name.endswith(".dvc")]
    ignored = git.ignored_files(study, paths.RAW, tracked=False)
    committed = git.ignored_files(study, paths.RAW, tracked=True)
    warnings = []
    if lost := [name for name in raw if name in ignored and not _has_pointer(study, name, ignored)]:
        warnings.append(
            say(
                "Git ignores {files}, and DVC does not keep it, so a clone cannot rebuild these "
                "results. To keep a table out of Git, delete the rule that ignores it, run `dvc "
                "add` on the table, and `dvc push` it to a remote that only your team can read.",
                files=some_of(lost),
            )
        )
    if late := [name for name in raw if name in committed]:
        warnings.append(
            say(
                "A rule says to ignore {files}, but Git has it already and goes on keeping it. To "
                "keep a table out of later commits, delete the rule, and run `git rm --cached` "
                "and `dvc add` on the table. Earlier commits still hold it.",
                files=some_of(late),
            )
        )
    rows = say(
        "Either way its rows, ship names included, are committed in {measurements}, except for the "
        'columns that publish.withhold lists in params.yaml. See "Confidential tables" in '
        "docs/working-in-a-team.md.",
        measurements=paths.MEASUREMENTS_CSV.as_posix(),
    )
    return [joined([warning, rows]) for warning in warnings]


def unkept_table_warnings(study: Path) -> list[str]:
    """Where Git refuses to answer, the warning is its refusal."""
    if not in_repository(study):
        return []
    try:
        return _ignore_warnings(study)
    except BerthingError as refusal:
        return [refusal.message]
