"""A new study, and the upgrade of one."""

import shutil
from pathlib import Path

from berthing import __version__
from berthing._config import paths
from berthing._config.files import write_file
from berthing._language.errors import BerthingError
from berthing._language.text import joined, say
from berthing._provenance.fingerprints import text_checksum
from berthing._provenance.manifest import Manifest, read_manifest
from berthing._provenance.stages import declared_stages
from berthing._provenance.state import some_of
from berthing._study.git import start_repository
from berthing._study.runner.own_stages import entry_checksums, merged

HISTORICAL_CAMPAIGNS = (
    "mizoguchi-1973",
    "moriya-1991",
    "otani-1974",
    "ports-bureau-2011",
    "yamase-2014",
)
_PIPELINE = paths.PIPELINE.name
# Ours to upgrade, as long as the user has not edited them.
_MANAGED: tuple[Path | str, ...] = (
    "stages",
    paths.PIPELINE,
    paths.PINS,
    paths.PUBLISHED,
    paths.DESIGN,
    paths.RECIPES / "README.md",
    paths.PROOFREAD / "README.md",
    "docs",
)
# Shared with the user: an upgrade adds the lines that they lack.
_RULE_FILES = (".gitignore", ".gitattributes", ".dvcignore")
# The user's from the start.
_STARTING: tuple[Path | str, ...] = (
    *(paths.RAW / name for name in HISTORICAL_CAMPAIGNS),
    paths.PROOFREAD,
    paths.PARAMS,
    ".dvc/config",
)


def _shipped(*parts: Path | str) -> dict[str, Path]:
    root = paths.shipped_study()
    return {name: root / name for part in parts for name in paths.names_under(root, part)}


def _managed_files() -> dict[str, Path]:
    root = paths.PACKAGE.parent
    names = paths.names_under(root, "berthing")
    code = {name: root / name for name in names if not name.startswith("berthing/_shipped/")}
    return code | _shipped(*_MANAGED)


def _write_manifest(study: Path, checksums: dict[str, str]) -> None:
    pipeline = entry_checksums((paths.shipped_study() / _PIPELINE).read_bytes())
    Manifest(__version__, checksums, pipeline).write(study)


def create_study(folder: Path) -> None:
    existed = folder.exists()
    if existed and (not folder.is_dir() or any(folder.iterdir())):
        raise BerthingError(
            say("{folder} exists and is not an empty folder. Choose a new name.", folder=folder)
        )
    managed = _managed_files()
    # The results give the first commit a baseline.
    results = [
        path for one in declared_stages(paths.shipped_study()).values() for path in one.tracked
    ]
    starting = _shipped(*_STARTING, *_RULE_FILES, *results, paths.PROVENANCE)
    starting[paths.VOCABULARY.name] = paths.PACKAGE / "_surveys/words" / paths.VOCABULARY
    try:
        for name, file in (managed | starting).items():
            write_file(folder / name, file.read_bytes())
        write_file(folder / ".dvc" / ".gitignore", "/config.local\n/tmp\n/cache\n")
        _write_manifest(folder, {name: text_checksum(file) for name, file in managed.items()})
        start_repository(folder, "Start a berthing study")
    except BaseException:
        shutil.rmtree(folder, ignore_errors=True)
        if existed:
            folder.mkdir(exist_ok=True)
        raise


def _with_missing_rules(file: Path) -> bytes | None:
    present = file.read_bytes().splitlines() if file.is_file() else []
    shipped = (paths.shipped_study() / file.name).read_bytes().splitlines()
    # An exception, which starts with `!`, could publish data that the user has kept out of Git.
    rules = [line for line in shipped if line[:1] not in (b"", b"#", b"!")]
    missing = [line for line in rules if line not in present]
    return b"\n".join([*present, *missing, b""]) if missing else None


def _remove(study: Path, name: str) -> None:
    """With any folder that has nothing left but compiled code."""
    (study / name).unlink()
    for folder in (study / parent for parent in Path(name).parents[:-1]):
        if any(entry.name != "__pycache__" for entry in folder.iterdir()):
            return
        shutil.rmtree(folder)


def _outdated(study: Path, wanted: dict[str, str], copied: dict[str, str]) -> dict[str, bool]:
    """The files to write or remove, each with whether the user has edited it."""
    found = {}
    for name in sorted({*wanted, *copied}):
        file = study / name
        present = text_checksum(file) if file.is_file() else None
        is_due = wanted.get(name) != copied.get(name) or present is None
        if is_due and present != wanted.get(name) and study.resolve() in file.resolve().parents:
            found[name] = present not in (None, copied.get(name))
    return found


def _merged_pipeline(study: Path, manifest: Manifest, shipped: bytes) -> bytes:
    content, clashing = merged(shipped, (study / _PIPELINE).read_bytes(), manifest.pipeline)
    if clashing:
        message = say(
            "The installed berthing has new versions of entries that were edited in dvc.yaml: "
            "{entries}. Delete them there and run again, or give --keep-code. Stages under names "
            "of your own are kept."
        )
        raise BerthingError(say(message, entries=some_of(clashing)))
    return content


def _new_contents(study: Path, manifest: Manifest, outdated: dict[str, bool]) -> dict[str, bytes]:
    """Raises where an edit would be lost."""
    files = _managed_files()
    contents = {name: files[name].read_bytes() for name in outdated if name in files}
    if outdated.get(_PIPELINE):
        contents[_PIPELINE] = _merged_pipeline(study, manifest, contents[_PIPELINE])
    if edited := [name for name, is_edited in outdated.items() if is_edited and name != _PIPELINE]:
        message = say(
            "The installed berthing has new versions of files that were edited here: {edited}. "
            "Move them away and run again, or give --keep-code."
        )
        raise BerthingError(say(message, edited=", ".join(edited)))
    return contents


def upgrade_study(study: Path) -> list[str]:
    """Bring the study's code up to the installed package. Returns the files that changed.

    Raw data and parameters are never touched, and nothing is written if anything is refused.
    """
    if (manifest := read_manifest(study)) is None:
        return []
    if manifest.is_newer:
        keep = say("Or give --keep-code, to build with the study's own code.")
        raise BerthingError(joined([manifest.newer_text(), keep]))
    wanted = {name: text_checksum(file) for name, file in _managed_files().items()}
    outdated = _outdated(study, wanted, manifest.files)
    contents = _new_contents(study, manifest, outdated)
    if is_new := wanted != manifest.files:
        rules = {name: _with_missing_rules(study / name) for name in _RULE_FILES}
        contents |= {name: content for name, content in rules.items() if content}
    for name, content in contents.items():
        write_file(study / name, content)
    for name in outdated.keys() - contents.keys():
        _remove(study, name)
    if is_new:  # last, so that an upgrade that was cut short is taken up again
        _write_manifest(study, wanted)
    return sorted({*outdated, *contents})
