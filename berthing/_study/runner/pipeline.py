"""Run DVC until the results are current, after clearing what a killed run leaves behind."""

import json
import os
import subprocess
import sys
from pathlib import Path

import yaml

from berthing import __version__
from berthing._config import paths
from berthing._config.records import parse_yaml
from berthing._language.console import tell
from berthing._language.errors import BerthingError
from berthing._language.text import say
from berthing._provenance.outputs import foreign_outputs
from berthing._provenance.receipts import discard, unvouched
from berthing._provenance.stages import declared_stages
from berthing._provenance.state import changed_parts, recorded
from berthing._provenance.watch import RUN_AGAIN
from berthing._study.git import in_repository
from berthing._study.runner.dvc_process import NOT_STARTED

_MOST_RUNS = 4
# With the installed package, whatever the study's own copy is.
_START_DVC = (
    "import sys; sys.path.insert(0, sys.argv[1]); import berthing; del sys.path[0]; "
    "from berthing._study.runner.dvc_process import main; main()"
)


def _is_whole_lock(path: Path) -> bool:
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    try:
        stages = yaml.load(path.read_bytes(), loader)["stages"].values()
        # An own stage may lack inputs or outputs, and a remote file has another kind of hash.
        entries = [
            one for stage in stages for key in ("deps", "outs") for one in stage.get(key, [])
        ]
        return all(stage["cmd"] for stage in stages) and all(
            entry["path"] and len(entry) > 1 and None not in entry.values() for entry in entries
        )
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
    environment = os.environ | {"PATH": path, "PYTHONIOENCODING": "utf-8"}
    # Stages must import the study's own code, and their small matrices gain nothing from threads.
    environment.pop("PYTHONSAFEPATH", None)
    environment.setdefault("OPENBLAS_NUM_THREADS", "1")
    with subprocess.Popen(
        [sys.executable, "-P", "-c", _START_DVC, str(paths.PACKAGE.parent), *["--force"] * force],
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


def _is_vouched(study: Path) -> bool:
    """If not, remove the receipts that make DVC run the right stages next time."""
    last = recorded(study)
    if last and not last.get("version", "").startswith(f"{__version__}+"):
        return True  # with --keep-code, another release built them and has its own checksums
    if last and not changed_parts(study) and not foreign_outputs(study):
        return True
    discard(study, unvouched(study, declared_stages(study).values(), pictures=True))
    (study / paths.PROVENANCE).unlink(missing_ok=True)
    return False


def reproduce(study: Path, *, force: bool) -> None:
    _discard_torn_files(study)
    _match_git(study)
    for run in range(_MOST_RUNS):
        if run:
            tell(say("Some results do not belong to the present files. Running again."))
        status = _run_dvc(study, force=force)
        if status == 0 and _is_vouched(study):
            return
        if status == NOT_STARTED:  # say where, if it is one of these that cannot be read
            for file in (paths.PARAMS, paths.PIPELINE):
                parse_yaml((study / file).read_bytes(), file.name)
        if status not in (0, RUN_AGAIN):
            raise BerthingError(
                say(
                    "The pipeline stopped, so the results are not current. Mend the cause named "
                    "above, and run `berthing repro` again."
                )
            )
        force = force and status != 0
    raise BerthingError(
        say(
            "The study's files keep changing, so the results are not current. Wait until nothing "
            "writes to them, and run `berthing repro` again."
        )
    )
