"""While one stage runs, the next one's Python is started and imports the libraries.

Every stage still has a new process, and imports the study's code only when its turn has come.
"""

import json
import signal
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from dvc.stage import run
from dvc.stage.exceptions import StageCmdFailedError

# Waits for a line with a module and its environment, and then does what `python -m` does.
_WAITING = """
import contextlib, gc, json, os, runpy, sys
gc.set_threshold(200_000)
try:
    with contextlib.suppress(Exception):  # the stage will meet it again, and report it
        import pandas, pyarrow.dataset, pyarrow.parquet, ruamel.yaml
        from pydantic import BaseModel
    module, environment = json.loads(sys.stdin.readline())
except (KeyboardInterrupt, ValueError):
    os._exit(1)
os.environ.update(environment)
sys.path.insert(0, os.getcwd())
runpy.run_module(module, run_name="__main__", alter_sys=True)
"""


def _start() -> subprocess.Popen[bytes]:
    """One that gets no turn ends when this process does, which closes its pipe."""
    return subprocess.Popen([sys.executable, "-P", "-c", _WAITING], stdin=subprocess.PIPE)


def start_stages_early(stages: Sequence[str]) -> None:
    """For this process only. Other commands than those of `stages` run as DVC runs them."""
    modules = {f"python -m stages.{name}": f"stages.{name}" for name in stages}
    waiting: list[subprocess.Popen[bytes]] = []
    if not (plain := getattr(run, "_run", None)):  # a later DVC may run its commands otherwise
        return

    def run_warm(executable: str | None, cmd: str, **options: Any) -> None:
        if cmd not in modules or not Path().samefile(options["cwd"]):
            plain(executable, cmd, **options)
            return
        process = waiting.pop() if waiting else _start()
        if modules[cmd] != f"stages.{stages[-1]}":
            waiting.append(_start())
        # As in DVC, Ctrl-C ends the stage, and the stage's failure ends the run.
        handler = signal.signal(signal.SIGINT, signal.SIG_IGN)
        try:
            process.communicate(json.dumps([modules[cmd], options["env"]]).encode() + b"\n")
        finally:
            signal.signal(signal.SIGINT, handler)
        if process.returncode:
            raise StageCmdFailedError(cmd, process.returncode)

    run._run = run_warm
