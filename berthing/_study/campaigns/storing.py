"""Put campaigns into data/raw, all or none.

Each folder is built beside data/raw and then renamed into it. One rename is atomic. Around several,
a list of the moves lies in the staging folder: no stage runs while it does, and the next `add` or
`repro` takes those moves back.
"""

import shutil
import tempfile
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from berthing._config import paths
from berthing._config.files import write_file
from berthing._dataset.folders import MOVES_FILE, unfinished_moves
from berthing._language.console import tell
from berthing._language.text import say

_ABANDONED_AFTER_S = 3600
_MOVING_S = 2  # no living `add` needs as long for its renames
_NEW, _OLD = "new", "old"


def _take_back(staging: Path, raw: Path) -> None:
    """It may itself be cut short, and done again."""
    for name in (staging / MOVES_FILE).read_text(encoding="utf-8").splitlines():
        if (raw / name).exists() and not (staging / _NEW / name).exists():
            (raw / name).rename(staging / _NEW / name)
        if (staging / _OLD / name).exists():
            (staging / _OLD / name).rename(raw / name)
    (staging / MOVES_FILE).unlink()


def take_back_unfinished(study: Path) -> None:
    for moves in unfinished_moves(study):
        with suppress(FileNotFoundError):  # another `add` was at work, and has finished
            time.sleep(min(max(moves.stat().st_mtime + _MOVING_S - time.time(), 0), _MOVING_S))
            _take_back(moves.parent, study / paths.RAW)
            shutil.rmtree(moves.parent, ignore_errors=True)
            tell(say("An earlier `add` was cut short. What it had done was taken back."))


def _move_in(staging: Path, raw: Path, names: Sequence[str]) -> None:
    if len(names) == 1 and not (staging / _OLD).exists():
        (staging / _NEW / names[0]).rename(raw / names[0])
        return
    write_file(staging / MOVES_FILE, "\n".join(names), durable=True)
    try:
        for name in names:
            if (staging / _OLD).exists():
                (raw / name).rename(staging / _OLD / name)
            (staging / _NEW / name).rename(raw / name)
    except BaseException:
        _take_back(staging, raw)
        raise
    (staging / MOVES_FILE).unlink()


def _is_spent(staging: Path) -> bool:
    """While it lists moves, it may hold the only copy of a campaign."""
    return not (staging / MOVES_FILE).exists()


@contextmanager
def staged(study: Path, names: Sequence[str], *, replacing: bool) -> Iterator[Path]:
    """Gives the folder in which to build these campaigns, and then moves them into the study."""
    raw = study / paths.RAW
    raw.mkdir(parents=True, exist_ok=True)
    for old in raw.parent.glob(f"{paths.STAGING_PREFIX}*"):
        if time.time() - old.stat().st_mtime > _ABANDONED_AFTER_S and _is_spent(old):
            shutil.rmtree(old, ignore_errors=True)
    staging = Path(tempfile.mkdtemp(prefix=paths.STAGING_PREFIX, dir=raw.parent))
    try:
        for name in names if replacing else ():
            (staging / _OLD).mkdir(exist_ok=True)
            shutil.copytree(raw / name, staging / _NEW / name, symlinks=True)
        yield staging / _NEW
        _move_in(staging, raw, names)
    finally:
        if _is_spent(staging):
            shutil.rmtree(staging, ignore_errors=True)
