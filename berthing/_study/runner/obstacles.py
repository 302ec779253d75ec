"""What would stop a run halfway, after DVC has deleted the results that it means to rebuild."""

import os
import shutil
from collections.abc import Iterator
from pathlib import Path

from berthing._config import paths
from berthing._language.console import warn
from berthing._language.errors import BerthingError
from berthing._language.text import joined, say
from berthing._provenance.stages import declared_stages, missing_code
from berthing._provenance.state import some_of
from berthing._study.runner.kept_tables import unkept_table_warnings

LOOKED_AHEAD = "BERTHING_LOOKED_AHEAD"  # set by `berthing repro`, so that no stage looks again
_NEEDED_MB = 50  # the shipped study's outputs, their copies in DVC's cache, and a margin


def require_matching_pipeline(study: Path) -> None:
    if missing := missing_code(study):
        raise BerthingError(
            say(
                "dvc.yaml belongs to another release than the code beside it: it names {missing}, "
                "which this study lacks. Bring back the dvc.yaml that came with the code. "
                "`git log -- dvc.yaml` lists its commits, and `git restore --source COMMIT "
                "dvc.yaml` takes it from one. If you deleted that code, restore the code instead.",
                missing=some_of(missing),
            )
        )


def full_disk(study: Path) -> str | None:
    free_mb = shutil.disk_usage(study).free // 1_000_000
    if free_mb >= _NEEDED_MB:
        return None
    return say(
        "The study's disk is full or nearly so: {free} MB are free, and a rebuild needs about "
        "{needed} MB. Free some space, and run again.",
        free=free_mb,
        needed=_NEEDED_MB,
    )


def _is_held(file: Path) -> bool:
    """Windows lets nobody else write to a file that Excel has open, on a shared drive too."""
    try:
        file.open("r+b").close()
    except OSError:
        return os.access(file, os.W_OK)  # or it is only read-only, as a link to DVC's cache is
    return False


def _open_tables(study: Path) -> Iterator[str]:
    outputs = [path for stage in declared_stages(study).values() for path in stage.outputs]
    for name in (name for path in outputs for name in paths.names_under(study, path)):
        file = study / name
        if file.suffix not in (".xlsx", ".csv"):
            continue
        # Excel and LibreOffice put these beside a file for as long as they have it open.
        locks = [file.with_name(f"~${file.name}"), file.with_name(f".~lock.{file.name}#")]
        if _is_held(file):
            yield say(
                "{file} is open in Excel or another program, and the run must replace it. Close "
                "it, and run again.",
                file=name,
            )
        elif lock := next(filter(Path.exists, locks), None):
            yield say(
                "{file} seems to be open in Excel or LibreOffice, and the run must replace it. "
                "Close it, and run again. If nobody has it open, delete the hidden file {lock} "
                "beside it.",
                file=name,
                lock=lock.name,
            )


def require_clear_way(study: Path) -> None:
    if found := list(filter(None, [full_disk(study), *_open_tables(study)])):
        raise BerthingError(joined([*found, say("No result was changed.")], "\n"))


def look_ahead_in_stage(name: str) -> None:
    """Under plain `dvc repro` the first stage looks, since none of its outputs is a result."""
    study = Path()
    if "DVC_STAGE" not in os.environ or LOOKED_AHEAD in os.environ:
        return
    if name == next(iter(declared_stages(study)), None):
        require_matching_pipeline(study)
        require_clear_way(study)
        for warning in unkept_table_warnings(study):
            warn(warning)
