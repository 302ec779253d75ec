"""A new study, and the upgrade of one.

A study carries its own copy of the pipeline's code, so that a Git tag holds everything that its
numbers came from. A manifest remembers what was copied, to tell an upgrade from a user's edit.
"""

import shutil
from pathlib import Path

from berthing._files import paths
from berthing._files.whole import read_json, write_file, write_json
from berthing._provenance.fingerprints import text_checksum
from berthing._study.git import start_repository
from berthing._words.errors import BerthingError
from berthing._words.text import listed, say

MANIFEST = Path(".berthing.json")
HISTORICAL_CAMPAIGNS = (
    "mizoguchi-1973",
    "moriya-1991",
    "otani-1974",
    "ports-bureau-2011",
    "yamase-2014",
)
# Ours to upgrade, as long as the user has not edited them.
_MANAGED = ("stages", "dvc.yaml", "requirements.txt", "data/published", "docs")
# The user's from the start. The results give the first commit a baseline.
_STARTING = (
    *(f"data/raw/{name}" for name in HISTORICAL_CAMPAIGNS),
    *("params.yaml", ".gitignore", ".gitattributes", ".dvcignore", ".dvc/config"),
    *("data/processed/measurements.csv", "data/processed/summary_blocks.json"),
    *("data/processed/datapackage.json", "reports/tables", "reports/model.json"),
    *("reports/metrics.json", "reports/provenance.json"),
)


def _shipped(parts: tuple[str, ...]) -> dict[str, Path]:
    root = paths.shipped_study()
    return {
        file.relative_to(root).as_posix(): file
        for part in parts
        for file in paths.files_under(root / part)
    }


def _managed_files() -> dict[str, Path]:
    code = {
        file.relative_to(paths.PACKAGE.parent).as_posix(): file
        for file in paths.files_under(paths.PACKAGE)
        if file.relative_to(paths.PACKAGE).parts[0] != "_shipped"
    }
    return code | _shipped(_MANAGED)


def create_study(folder: Path) -> None:
    existed = folder.exists()
    if existed and (not folder.is_dir() or any(folder.iterdir())):
        raise BerthingError(
            say("{folder} exists and is not an empty folder. Choose a new name.", folder=folder)
        )
    managed = _managed_files()
    try:
        for name, file in (managed | _shipped(_STARTING)).items():
            write_file(folder / name, file.read_bytes())
        write_file(folder / ".dvc" / ".gitignore", "/config.local\n/tmp\n/cache\n")
        _write_manifest(folder, {name: text_checksum(file) for name, file in managed.items()})
        start_repository(folder, "Start a berthing study")
    except BaseException:
        shutil.rmtree(folder, ignore_errors=True)
        if existed:
            folder.mkdir(exist_ok=True)
        raise


def _write_manifest(study: Path, checksums: dict[str, str]) -> None:
    write_json(study / MANIFEST, {"format_version": 1, "copied": checksums})


def upgrade_study(study: Path) -> list[str]:
    """Bring the study's code up to the installed package. Returns the files that changed.

    Raw data and parameters are never touched. A checkout of the project has no manifest.
    """
    if not (study / MANIFEST).is_file() or study.resolve() == paths.PACKAGE.parent:
        return []
    try:
        copied: dict[str, str] = read_json(study / MANIFEST)["copied"]
    except (BerthingError, KeyError, TypeError) as error:
        raise BerthingError(
            say("{manifest} is damaged. Restore it from Git.", manifest=MANIFEST)
        ) from error
    files = _managed_files()
    wanted = {name: text_checksum(file) for name, file in files.items()}
    present = {
        name: text_checksum(study / name) for name in {*wanted, *copied} if (study / name).is_file()
    }
    changed = sorted(
        name
        for name in {*wanted, *copied}
        if present.get(name) != wanted.get(name)
        and (wanted.get(name) != copied.get(name) or name not in present)
        and study.resolve() in (study / name).resolve().parents
    )
    if edited := [
        name for name in changed if name in present and present[name] != copied.get(name)
    ]:
        raise BerthingError(
            say(
                "The installed berthing has new versions of files that were edited here: {edited}. "
                "Move them away and run again, or give --keep-code.",
                edited=listed(edited),
            )
        )
    for name in changed:
        if name in files:
            write_file(study / name, files[name].read_bytes())
        else:
            (study / name).unlink()
    if wanted != copied:
        _write_manifest(study, wanted)
    return changed
