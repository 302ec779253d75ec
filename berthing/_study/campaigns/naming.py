"""The files of a command, and the names that they get in a study."""

import glob
import os
import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

from berthing._answers.study import Study
from berthing._config import paths
from berthing._config.tonnage import ALL
from berthing._dataset.folders import TABLE_SUFFIXES, campaign_folders
from berthing._language.checks import suggest
from berthing._language.errors import BerthingError, UsageError
from berthing._language.text import say

NAME = "{name}"
_SAFE_ID = re.compile(r"[^\W_]([\w.-]{0,62}[^\W_])?")
_WINDOWS_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)


def _expanded(file: Path) -> Iterator[Path]:
    """Windows' shells leave *.xlsx to the program. A name may have brackets of its own."""
    pattern = glob.escape(str(file)).replace("[*]", "*").replace("[?]", "?")
    found = [] if file.exists() else sorted(glob.glob(pattern))  # noqa: PTH207 (it may be absolute)
    yield from map(Path, found or [str(file)])


def given_files(given: Any) -> list[Path]:
    """Each file once, without the lock files that Excel leaves beside open workbooks."""
    several = list(given) if isinstance(given, Iterable) and not isinstance(given, str) else [given]
    if not several or not all(isinstance(one, str | os.PathLike) for one in several):
        raise BerthingError(say("file: give a path, or a list of paths."))
    files = {file.resolve(): file for one in several for file in _expanded(Path(one))}.values()
    return [file for file in files if not paths.is_clutter(file.name)] or list(files)


def stem_of(file: Path) -> str:
    """What {name} stands for. It keeps its letters, in any script."""
    return re.sub(r"[^\w.-]+", "-", unicodedata.normalize("NFKC", file.stem)).strip("-._")


def is_safe_id(campaign: str) -> bool:
    return bool(_SAFE_ID.fullmatch(campaign)) and not _WINDOWS_DEVICE.fullmatch(campaign)


def _require_new(campaign: str, pattern: str, study: Study) -> None:
    if not (is_safe_id(campaign) and pattern.isascii()):
        message = say(
            "The campaign id {campaign!r} is no safe folder name. Use up to 64 ASCII letters, "
            "digits, hyphens, dots and underscores, as in yokohama-2002."
        )
    elif campaign.casefold() in (ALL, *study.params.ship_types):
        message = say("{campaign!r} names a group. Choose an id such as yokohama-2002.")
    elif campaign.casefold() in (
        one.name.casefold() for one in (study.folder / paths.RAW).glob("*")
    ):
        message = say(
            "The campaign {campaign} is already there. Choose another id, or give --replace if "
            "this file was sent in place of its table."
        )
    else:
        return
    raise BerthingError(say(message, campaign=campaign))


def _require_stored(campaign: str, study: Study) -> None:
    if campaign not in (folders := campaign_folders(study.folder)):
        message = say("There is no campaign {campaign!r} to replace. {hint}")
        raise BerthingError(say(message, campaign=campaign, hint=suggest(campaign, folders)))


def campaign_ids(
    pattern: str, files: Sequence[Path], study: Study, *, is_stored: bool
) -> list[str]:
    """Windows and macOS do not tell folder names apart by case."""
    if len(files) > 1 and NAME not in pattern:
        message = say('Several files need an id each. Give one such as --campaign "{example}".')
        raise UsageError(say(message, example=pattern + "-" + NAME))
    by_id: dict[str, Path] = {}
    ids = [pattern.replace(NAME, stem_of(file)) for file in files]
    for campaign, file in zip(ids, files, strict=True):
        if (other := by_id.setdefault(campaign.casefold(), file)) != file:
            message = say("{one} and {other} would both be the campaign {campaign}. Rename one.")
            raise BerthingError(say(message, one=other, other=file, campaign=campaign))
        if is_stored:
            _require_stored(campaign, study)
        else:
            _require_new(campaign, pattern, study)
    return ids


def stored_name(file: Path) -> str:
    """The file's own name, unless Windows, Git or DVC would trip over it."""
    suffix = file.suffix.lower()
    safe = re.fullmatch(r"\w[\w ().,+-]{0,99}", file.name) and not _WINDOWS_DEVICE.fullmatch(
        file.name
    )
    if suffix in TABLE_SUFFIXES:
        return file.name if safe else f"table{suffix}"
    return "table.txt"
