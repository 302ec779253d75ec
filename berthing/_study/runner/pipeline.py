"""Run DVC until the results are current, after clearing what a killed run leaves behind."""

import json
import os
import subprocess
import sys
from pathlib import Path
from typing import Any

import yaml

from berthing import __version__
from berthing._config import paths
from berthing._config.records import parse_yaml
from berthing._language.console import tell
from berthing._language.errors import BerthingError
from berthing._language.text import joined, say
from berthing._provenance.git import in_repository
from berthing._provenance.outputs import foreign_outputs, is_built
from berthing._provenance.receipts import discard, unvouched
from berthing._provenance.stages import declared_stages
from berthing._provenance.state import changed_parts, code_release, has_true_version, recorded
from berthing._provenance.watch import RUN_AGAIN
from berthing._study.runner.dvc_process import NOT_STARTED
from berthing._study.runner.obstacles import (
    LOOKED_AHEAD,
    full_disk,
    require_clear_way,
    require_matching_pipeline,
)

_MOST_RUNS = 4
# With the installed package, whatever the study's own copy is.
_START_DVC = (
    "import sys; sys.path.insert(0, sys.argv[1]); import berthing; del sys.path[0]; "
    "from berthing._study.runner.dvc_process import main; main()"
)


def _is_whole_stage(stage: dict[str, Any]) -> bool:
    # An own stage may lack inputs or outputs, and a remote file has another kind of hash.
    entries = [*stage.get("deps", []), *stage.get("outs", [])]
    return bool(stage["cmd"]) and all(
        entry["path"] and len(entry) > 1 and None not in entry.values() for entry in entries
    )


def _is_whole_lock(path: Path) -> bool:
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    try:
        return all(map(_is_whole_stage, yaml.load(path.read_bytes(), loader)["stages"].values()))
    except (yaml.YAMLError, KeyError, TypeError, AttributeError):
        return False


def _is_alive(pid: int) -> bool:
    """A killed process is a zombie until it is reaped, which in a container may be never."""
    import psutil

    try:
        return bool(psutil.Process(pid).status() != psutil.STATUS_ZOMBIE)
    except psutil.Error as error:
        return isinstance(error, psutil.AccessDenied)


def _is_abandoned(running: Path) -> bool:
    """DVC's list of busy files is cut short, or names only processes that have ended."""
    try:
        busy = json.loads(running.read_bytes())
    except ValueError:
        return True
    readers = [one for several in busy.get("read", {}).values() for one in several]
    holders = {one["pid"] for one in (*busy.get("write", {}).values(), *readers)}
    return bool(holders) and not any(map(_is_alive, holders))


def _discard_torn_files(study: Path) -> None:
    """DVC rewrites these in place and cannot start if one is cut short. Both are rebuilt."""
    lock, running = study / "dvc.lock", study / ".dvc" / "tmp" / "rwlock"
    if lock.is_file() and not _is_whole_lock(lock):
        tell(say("dvc.lock was damaged or in conflict, so every stage runs again."))
        lock.unlink()
    if running.is_file() and _is_abandoned(running):
        running.unlink()


def _match_git(study: Path) -> None:
    """A zip download is no Git repository, and may become one later."""
    local = study / ".dvc" / "config.local"
    without_git = local.is_file() and "no_scm" in local.read_text(encoding="utf-8")
    if without_git == in_repository(study):
        change = ["--unset", "core.no_scm"] if without_git else ["core.no_scm", "true"]
        command = [sys.executable, "-m", "dvc", "config", "--local", *change]
        subprocess.run(command, cwd=study, capture_output=True, check=False)


def _run_dvc(study: Path, *, force: bool) -> int:
    """Its lines are passed on to our stderr, which a notebook shows too."""
    # Stages call plain `python`, so ours must come first on PATH.
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ.get("PATH", "")])
    environment = os.environ | {"PATH": path, "PYTHONIOENCODING": "utf-8", LOOKED_AHEAD: "1"}
    environment.pop("PYTHONSAFEPATH", None)  # stages must import the study's own code
    options = ["--force"] if force else []
    with subprocess.Popen(
        [sys.executable, "-P", "-c", _START_DVC, str(paths.PACKAGE.parent), *options],
        cwd=study,
        env=environment,
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
    ) as process:
        for line in process.stdout or ():
            tell(line.rstrip("\n"))
        return process.wait()


def _is_current(study: Path) -> bool:
    if not recorded(study) or changed_parts(study):
        return False
    return has_true_version(study) and not foreign_outputs(study)


def _is_vouched(study: Path) -> bool:
    """If not, remove the receipts that make DVC run the right stages next time."""
    if recorded(study) and code_release(study) != __version__:
        return True  # with --keep-code, another release built them and has its own checksums
    if _is_current(study):
        return True
    discard(study, unvouched(study, declared_stages(study).values(), pictures=True))
    (study / paths.PROVENANCE).unlink(missing_ok=True)
    return False


def _look_ahead(study: Path, *, force: bool) -> None:
    require_matching_pipeline(study)
    try:
        require_clear_way(study)
    except BerthingError:
        has_nothing_to_write = not force and is_built(study) and _is_current(study)
        if not has_nothing_to_write:
            raise


def _stopped(study: Path, status: int) -> BerthingError:
    if disk := full_disk(study):
        return BerthingError(joined([say("The results are not current."), disk]))
    if status == NOT_STARTED:  # say where, if it is this file that cannot be read
        parse_yaml((study / paths.PARAMS).read_bytes(), paths.PARAMS.name)
    return BerthingError(
        say(
            "The pipeline stopped, so the results are not current. Mend the cause named above, "
            "and run `berthing repro` again."
        )
    )


def reproduce(study: Path, *, force: bool) -> None:
    _look_ahead(study, force=force)
    _discard_torn_files(study)
    _match_git(study)
    for run in range(_MOST_RUNS):
        if run:
            tell(say("Some results do not belong to the present files. Running again."))
        status = _run_dvc(study, force=force)
        if status not in (0, RUN_AGAIN):
            raise _stopped(study, status)
        if status == 0:
            if _is_vouched(study):
                return
            # After `dvc commit`, DVC brings the same wrong files back until it is forced.
            force = run > 0
    raise BerthingError(
        say(
            "The study's files keep changing, so the results are not current. Wait until nothing "
            "writes to them, and run `berthing repro` again."
        )
    )
