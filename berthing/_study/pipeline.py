"""Run DVC with this interpreter, after clearing what a killed run leaves behind."""

import json
import os
import subprocess
import sys
from pathlib import Path
from typing import TextIO

import yaml

from berthing._study.git import in_repository
from berthing._words.errors import BerthingError
from berthing._words.text import say


def _is_whole_lock(path: Path) -> bool:
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    try:
        stages = yaml.load(path.read_bytes(), loader)["stages"].values()
        entries = [entry for stage in stages for entry in (*stage["deps"], *stage["outs"])]
        return all(
            entry["path"] and entry["md5"] and entry["size"] is not None for entry in entries
        )
    except (yaml.YAMLError, KeyError, TypeError, AttributeError):
        return False


def _discard_torn_files(study: Path) -> None:
    """DVC rewrites these in place and cannot start if one is cut short. Both are rebuilt."""
    lock, running = study / "dvc.lock", study / ".dvc" / "tmp" / "rwlock"
    if lock.is_file() and not _is_whole_lock(lock):
        print(say("dvc.lock was damaged, so every stage runs again."), file=sys.stderr)
        lock.unlink()
    if running.is_file():
        try:
            json.loads(running.read_bytes())
        except ValueError:
            running.unlink()


def run_dvc(study: Path, arguments: list[str], output: TextIO | None = None) -> int:
    """Stages call plain `python`, so ours must come first on PATH."""
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ.get("PATH", "")])
    environment = os.environ | {"PATH": path}
    # Stages must import the study's own code, and their small matrices gain nothing from threads.
    environment.pop("PYTHONSAFEPATH", None)
    environment.setdefault("OPENBLAS_NUM_THREADS", "1")
    command = [sys.executable, "-m", "dvc", *arguments]
    return subprocess.run(
        command, cwd=study, env=environment, stdout=output, check=False
    ).returncode


def reproduce(study: Path, *, force: bool, output: TextIO | None) -> None:
    _discard_torn_files(study)
    # A zip download is no Git repository, and may become one later.
    local = study / ".dvc" / "config.local"
    without_git = local.is_file() and "no_scm" in local.read_text(encoding="utf-8")
    if without_git == in_repository(study):
        change = ["--unset", "core.no_scm"] if without_git else ["core.no_scm", "true"]
        run_dvc(study, ["config", "--local", *change], output)
    if run_dvc(study, ["repro", *["--force"] * force], output):
        raise BerthingError(
            say(
                "The pipeline stopped, so the results are not current. Mend the cause named above, "
                "and run `berthing repro` again."
            )
        )
