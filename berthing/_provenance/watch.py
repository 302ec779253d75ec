"""Whether files stood still. Unlike a checksum, this also sees an edit that was undone."""

from collections.abc import Iterable
from pathlib import Path

from berthing._config import paths
from berthing._language.errors import BerthingError
from berthing._provenance.fingerprints import INPUT_PATHS, counted_names

RUN_AGAIN = 75  # a stage's exit status; EX_TEMPFAIL of sysexits.h


class InputsChangedError(BerthingError):
    """Nothing is wrong with the inputs, and the next run takes them up."""


def _stamp(name: str) -> tuple[int, ...] | None:
    try:
        status = Path(name).stat()
    except FileNotFoundError:
        return None
    return status.st_ino, status.st_size, status.st_mtime_ns, status.st_ctime_ns


class Watch:
    """Starts when it is made, on files and folders of the working directory."""

    def __init__(self, parts: Iterable[Path | str]) -> None:
        self._parts = list(parts)
        self._first = self._stamps()

    def _stamps(self) -> dict[str, tuple[int, ...] | None]:
        names = counted_names(Path(), self._parts)
        raw = paths.RAW.as_posix()
        # A campaign that came and went shows only in its folder's time.
        folders = {name.rpartition("/")[0] for name in names if name.startswith(f"{raw}/")}
        return {name: _stamp(name) for name in (*names, *folders, raw)}

    def saw_change(self) -> bool:
        try:
            return self._stamps() != self._first
        except FileNotFoundError:  # a folder went while it was listed
            return True


def watch_inputs() -> Watch:
    return Watch([paths.PIPELINE, *INPUT_PATHS])
