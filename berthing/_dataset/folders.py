"""A campaign's folder: its records and its table."""

from dataclasses import dataclass
from pathlib import Path

from berthing._config import paths
from berthing._config.files import sha256
from berthing._config.records import read_record
from berthing._dataset.source import (
    CORRECTIONS_FILE,
    SOURCE_FILE,
    Correction,
    Corrections,
    KeptRecipe,
    Source,
)
from berthing._language.errors import refusal
from berthing._language.text import say
from berthing._surveys.recipe.edits import Edit
from berthing._surveys.recipe.model import Recipe

TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls")
MOVES_FILE = "moves"


@dataclass(frozen=True)
class Stored:
    """`checksum` is that of the table as it is now. `kept` is its file in data/recipes."""

    id: str
    path: Path
    checksum: str
    source: Source
    edits: list[Edit]
    kept: KeptRecipe | None

    @property
    def name(self) -> str:
        return _shown(self.path)

    @property
    def study(self) -> Path:
        return _study_of(self.path.parent)

    @property
    def is_changed(self) -> bool:
        return self.source.sha256 not in (None, self.checksum)

    @property
    def recipe(self) -> Recipe | None:
        """One that is kept apart lapses when the source record names another table or options."""
        source, kept = self.source, self.kept
        if source.recipe or kept is None:
            return source.recipe
        digest = kept.recipe.digest
        has_same_options = digest is None or digest.options == source.reading.checksum
        has_same_table = kept.sha256 in (self.checksum, source.sha256)
        return kept.recipe if has_same_options and has_same_table else None

    @property
    def recipe_file(self) -> str:
        own = paths.RAW / self.id / SOURCE_FILE
        return (own if self.source.recipe else kept_recipe_path(self.id)).as_posix()

    @property
    def is_recipes_table(self) -> bool:
        """Whether the recipe was made for these very bytes."""
        return self.kept.sha256 == self.checksum if self.kept else not self.is_changed


def _study_of(folder: Path) -> Path:
    return folder.absolute().parent.parent.parent


def kept_recipe_path(campaign: str) -> Path:
    return paths.RECIPES / f"{campaign}.yaml"


def campaign_folders(study: Path) -> dict[str, Path]:
    raw = study / paths.RAW
    folders = sorted(raw.iterdir(), key=lambda path: path.name) if raw.is_dir() else []
    return {
        path.name: path for path in folders if path.is_dir() and not paths.is_clutter(path.name)
    }


def unfinished_moves(study: Path) -> list[Path]:
    """An `add` keeps such a list while it moves several folders in data/raw."""
    return sorted((study / paths.RAW.parent).glob(f"{paths.STAGING_PREFIX}*/{MOVES_FILE}"))


def require_finished(study: Path) -> None:
    if unfinished_moves(study):
        message = say(
            "An `add` was cut short, so only some of its campaigns are here. Run `berthing repro` "
            "or that `add` again. Either first takes back what it had done."
        )
        raise refusal(message, paths.RAW.as_posix())


def _shown(file: Path) -> str:
    return (paths.RAW / file.parent.name / file.name).as_posix()


def _table_path(folder: Path, source: Source) -> Path:
    if source.file is not None:
        path = folder / source.file
        if not path.is_file():
            remedy = (
                say("Run `dvc pull`")
                if Path(f"{path}.dvc").exists()
                else say("Restore it from Git")
            )
            raise refusal(
                say("The campaign's table is missing. {remedy}.", remedy=remedy), _shown(path)
            )
        return path
    tables = [f for f in paths.files_under(folder) if f.suffix.lower() in TABLE_SUFFIXES]
    if len(tables) != 1:
        message = say(
            "The folder has {count} tables. Put one there, and name it with `file:`.",
            count=len(tables),
        )
        raise refusal(message, _shown(folder / SOURCE_FILE))
    return tables[0]


def _read_corrections(folder: Path) -> list[Correction]:
    path = folder / CORRECTIONS_FILE
    for misnamed in (path.with_suffix(".yml"), folder / "correction.yaml", Path(f"{path}.txt")):
        if misnamed.exists():
            raise refusal(
                say(
                    "This would be ignored. Rename it {corrections_file}.",
                    corrections_file=CORRECTIONS_FILE,
                ),
                _shown(misnamed),
            )
    return read_record(path, Corrections, _shown(path)).corrections if path.exists() else []


def _read_kept(folder: Path, source: Source) -> KeptRecipe | None:
    shown = kept_recipe_path(folder.name)
    file = _study_of(folder) / shown
    if source.recipe or not file.is_file():
        return None
    kept = read_record(file, KeptRecipe, shown.as_posix())
    return kept if kept.source_format == source.format_version else None


def open_folder(folder: Path) -> Stored:
    source = read_record(folder / SOURCE_FILE, Source, _shown(folder / SOURCE_FILE))
    edits = [correction.edit() for correction in _read_corrections(folder)]
    path = _table_path(folder, source)
    return Stored(folder.name, path, sha256(path), source, edits, _read_kept(folder, source))
