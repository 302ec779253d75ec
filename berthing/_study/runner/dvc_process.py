"""The process in which `berthing repro` runs DVC. It ends when the command does."""

import contextlib
import gc
import logging
import os
import sys
import threading

from berthing._config import paths
from berthing._language.console import tell, warn
from berthing._language.errors import describe_os_error
from berthing._language.text import joined, say
from berthing._provenance.watch import RUN_AGAIN

NOT_STARTED = 3  # exit status: DVC could not read the study
_JOBS = {
    "validate": say("checking every table"),
    "convert_tonnage": say("converting tonnages and selecting rows"),
    "publish_dataset": say("writing the dataset"),
    "regress": say("fitting velocity against size"),
    "test_distributions": say("testing the distributions"),
    "check_designs": say("checking designs"),
    "compare_publications": say("comparing with the publications"),
    "draw_figures": say("drawing the figures"),
    "write_report": say("writing the report"),
}


class _Progress(logging.Handler):
    """One line for each stage, in the reader's language, in place of DVC's five."""

    def __init__(self) -> None:
        super().__init__()
        self.stage = ""
        self.position = 0
        self.count = 0

    def _begin(self, message: str) -> str:
        """Takes the stage's name from DVC's line, and returns its place in the run."""
        self.stage = message.split("'")[1]
        self.position += 1
        return f"[{self.position}/{self.count}] "

    def emit(self, record: logging.LogRecord) -> None:
        message = record.getMessage()
        if record.levelno >= logging.WARNING:
            warn(message)
        elif message.startswith("Running stage '"):
            place = self._begin(message)
            running = say("Running stage '{stage}'", stage=self.stage)
            tell(place + joined([running, _JOBS.get(self.stage, "")], ": "))
        elif message.startswith("Stage '") and "skipping" in message:
            place = self._begin(message)
            tell(place + say("Stage '{stage}' didn't change, skipping", stage=self.stage))


def _end_with_parent(lifeline: int) -> None:
    """The parent holds the other end of this pipe, which closes however the parent ends."""
    os.read(lifeline, 1)
    import psutil

    for child in psutil.Process().children(recursive=True):
        with contextlib.suppress(psutil.Error):
            child.kill()
    os._exit(1)


def _causes(error: BaseException | None) -> list[BaseException]:
    return [error, *_causes(error.__cause__)] if error else []


def _explain(error: Exception, stage: str) -> int:
    from dvc.stage.exceptions import MissingDataSource, StageCmdFailedError

    *_, cause = causes = _causes(error)
    if isinstance(cause, StageCmdFailedError):
        status = str(cause).rpartition(" ")[2]
        if status == str(RUN_AGAIN):
            return RUN_AGAIN
        tell(say("Stage '{stage}' failed with exit status {status}.", stage=stage, status=status))
    elif isinstance(cause, MissingDataSource):
        tell(say("A file that DVC keeps is not here ({cause}). Run `dvc pull`.", cause=cause))
    elif isinstance(cause, OSError):
        tell(describe_os_error(cause))
    else:
        tell(say("DVC stopped: {cause}", cause=": ".join(filter(None, map(str, causes)))))
    return 1 if stage else NOT_STARTED


def _reproduce(*, force: bool) -> int:
    from dvc.repo import Repo

    progress = _Progress()
    logger = logging.getLogger("dvc")
    logger.handlers = [progress]
    logger.setLevel(logging.INFO)
    try:
        with Repo() as repo:
            progress.count = len(repo.stage.collect(paths.PIPELINE.name))
            repo.reproduce(force=force)
    except Exception as error:
        return _explain(error, progress.stage)
    return 0


def main() -> None:
    gc.set_threshold(200_000)
    lifeline = os.dup(0)
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)  # stages must not wait on it
    threading.Thread(target=_end_with_parent, args=[lifeline], daemon=True).start()
    try:
        status = _reproduce(force="--force" in sys.argv)
    except KeyboardInterrupt:
        status = 1
    os._exit(status)  # everything is written, and Windows would wait for the thread's read
