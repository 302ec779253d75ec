"""Where things are in a study. Paths are relative to the study's folder."""

from pathlib import Path

PARAMS = Path("params.yaml")
RAW = Path("data/raw")
PUBLISHED = Path("data/published")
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


def files_under(path: Path) -> list[Path]:
    """A file itself, or the files of a folder without clutter, in a portable order."""
    if path.is_file():
        return [path]
    found = (
        file
        for file in path.rglob("*")
        if file.is_file() and not any(map(is_clutter, file.relative_to(path).parts))
    )
    return sorted(found, key=Path.as_posix)
