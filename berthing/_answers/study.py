"""The study that a question is put to."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from berthing._answers.arguments import Folder
from berthing._config import paths
from berthing._config.tonnage import ALL
from berthing._language.errors import BerthingError
from berthing._language.text import say
from berthing._model.loading import load_model
from berthing._model.stored import Model
from berthing._provenance.state import recorded_version, stale_warnings
from berthing._surveys.open.grid import fold
from berthing._surveys.words.vocabulary import Rules

if TYPE_CHECKING:
    from berthing._config.params import Params


@dataclass(frozen=True)
class Study:
    """Each part is read when it is first needed."""

    folder: Path

    @cached_property
    def model(self) -> Model:
        return load_model(self.folder)

    @cached_property
    def params(self) -> Params:
        from berthing._config.params import load_params  # pydantic is slow to import

        return load_params(self.folder)

    @cached_property
    def version(self) -> str | None:
        return recorded_version(self.folder)

    @cached_property
    def warnings(self) -> list[str]:
        return stale_warnings(self.folder)

    @property
    def is_stale(self) -> bool:
        return bool(self.warnings)


def open_study(study: Folder) -> Study:
    """The one named, or the one around the working directory, or else the shipped one."""
    if study is not None and not Path(study).is_dir():
        raise BerthingError(say("There is no study in {folder}. Check the path.", folder=study))
    return Study(paths.current_study() if study is None else Path(study))


def required_study(study: Folder) -> Study:
    """For work that changes a study or reads its history."""
    if study is None and paths.find_study() is None:
        raise BerthingError(
            say("This folder is in no study. Go to one, or make one with `berthing init DIR`.")
        )
    return open_study(study)


def type_code(name: str, known: Collection[str]) -> str:
    """A ship type as people type it, such as コンテナ船 or Bulk carrier. An unknown one stays."""
    if name in known:
        return name
    rules = Rules(known)
    worded = rules.words.meaning("values.ship_type", name)
    is_all = rules.words.pattern("all_types").fullmatch(fold(name))
    return rules.type_spelt(name) or worded or (ALL if is_all else name)
