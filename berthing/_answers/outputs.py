"""A command's output replaces only a file of its own kind, and nothing that a study holds."""

import zipfile
from collections.abc import Iterable
from pathlib import Path

from berthing._config import paths
from berthing._language.errors import BerthingError
from berthing._language.text import say

# What a study's results are made from or kept in. Even a new file there would change the study.
_HELD = (
    *(paths.RAW, paths.RECIPES, paths.PUBLISHED, paths.DESIGN, paths.INTERIM, paths.PROCESSED),
    *(paths.PROOFREAD, paths.TABLES, paths.FIGURES, paths.RECEIPTS),
    *("berthing", "stages", ".git", ".dvc"),
)
_WORKBOOK_PARTS = ("docProps/core.xml", "xl/workbook.xml")  # its properties, and its names
_SEARCHED_BYTES = 1 << 16


def _start_of(file: Path) -> bytes:
    if not zipfile.is_zipfile(file):
        with file.open("rb") as stream:
            return stream.read(_SEARCHED_BYTES)
    try:
        with zipfile.ZipFile(file) as book:
            return b"".join(book.open(part).read(_SEARCHED_BYTES) for part in _WORKBOOK_PARTS)
    except (KeyError, RuntimeError, zipfile.BadZipFile):  # no workbook, a locked or a damaged one
        return b""


def _is_held(file: Path) -> bool:
    studies = filter(paths.is_study, file.parents)
    return any(file.is_relative_to(study / part) for study in studies for part in _HELD)


def _is_marked(file: Path, marks: Iterable[str]) -> bool:
    if not file.is_file():
        return False
    start = _start_of(file)
    return file.stat().st_size == 0 or any(mark.encode() in start for mark in marks)


def require_replaceable(file: Path, marks: Iterable[str], inputs: Iterable[Path] = ()) -> None:
    """Call it before any work. An output of the same kind is known by one of `marks`: a text near
    its start, or in a workbook's properties or names. `inputs` are what the command reads.
    """
    if file.exists() and any(one.exists() and file.samefile(one) for one in inputs):
        message = say("{file} is an input, and the output would replace it. Choose another name.")
    elif _is_held(file.resolve()):
        message = say("{file} is among the study's own files. Choose a name outside that folder.")
    elif file.exists() and not _is_marked(file, marks):
        message = say(
            "{file} exists, and is no earlier output of this kind. It was left as it is. Choose "
            "another name, or remove it."
        )
    else:
        return
    raise BerthingError(say(message, file=str(file)))
