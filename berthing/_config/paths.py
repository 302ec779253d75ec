"""Where things are in a study. Paths are relative to the study's folder."""

import os
from collections.abc import Iterator
from pathlib import Path

PARAMS = Path("params.yaml")
VOCABULARY = Path("vocabulary.yaml")
RAW = Path("data/raw")
RECIPES = Path("data/recipes")
STAGING_PREFIX = ".adding-"  # of the folders in data/, in which `add` builds its campaigns
PUBLISHED = Path("data/published")
PROOFREAD = Path("data/proofread")
DESIGN = Path("data/design")
INTERIM = Path("data/interim")
PROCESSED = Path("data/processed")
REPORTS = Path("reports")

VALIDATED_ROWS = INTERIM / "recorded.parquet"
VALIDATED_RECORDS = INTERIM / "campaigns.json"
VALIDATED_PUBLICATIONS = INTERIM / "publications.json"
CONVERTED_ROWS = INTERIM / "berthings.parquet"
CONVERTED_BLOCKS = INTERIM / "blocks.json"
SELECTED = INTERIM / "selected.json"
MEASUREMENTS_CSV = PROCESSED / "measurements.csv"
MEASUREMENTS = PROCESSED / "measurements.parquet"
BLOCKS = PROCESSED / "summary_blocks.json"
TABLES = REPORTS / "tables"
FIGURES = REPORTS / "figures"
MODEL = REPORTS / "model.json"
METRICS = REPORTS / "metrics.json"
PROVENANCE = REPORTS / "provenance.json"
CITATION = Path("CITATION.cff")
PIPELINE = Path("dvc.yaml")
PINS = Path("requirements.txt")
RECEIPTS = Path(".receipts")
MANIFEST = Path(".berthing.json")

PACKAGE = Path(__file__).resolve().parents[1]


def shipped_study() -> Path:
    """The study that comes with the package: inside a wheel, or the checkout itself."""
    packed = PACKAGE / "_shipped"
    return packed if packed.is_dir() else PACKAGE.parent


def is_study(folder: Path) -> bool:
    return (folder / "dvc.yaml").is_file() and (folder / "berthing" / "__init__.py").is_file()


def find_study() -> Path | None:
    """The study that holds the working directory, if any."""
    here = Path.cwd()
    return next((folder for folder in (here, *here.parents) if is_study(folder)), None)


def current_study() -> Path:
    return find_study() or shipped_study()


def is_clutter(name: str) -> bool:
    """Files that editors and file managers leave behind. `.dvcignore` lists the same."""
    return name.startswith((".", "~$")) or name in {"__pycache__", "Thumbs.db", "desktop.ini"}


def names_under(root: Path, part: Path | str) -> list[str]:
    """The files of `root / part` without clutter, named from `root`, in a portable order."""

    def walk(name: str) -> Iterator[str]:  # every answer comes here, and `rglob` is slow
        with os.scandir(root / name) as entries:
            for entry in entries:
                if is_clutter(entry.name):
                    continue
                if entry.is_dir():
                    yield from walk(f"{name}/{entry.name}")
                elif entry.is_file():
                    yield f"{name}/{entry.name}"

    name, path = Path(part).as_posix(), root / part
    return sorted(walk(name)) if path.is_dir() else [name] if path.is_file() else []


def files_under(path: Path) -> list[Path]:
    """A file itself, or the files of a folder."""
    return [path.parent / name for name in names_under(path.parent, path.name)]
