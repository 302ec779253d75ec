"""Checksums of what goes into the results, and the version that names them.

They are the same on every machine: line ends, and how a system spells a file's name, do not count.
"""

import hashlib
import unicodedata
from collections.abc import Iterable
from pathlib import Path

from berthing import __version__
from berthing._config import paths

# The command line and the study tools shape no result.
_NOT_PIPELINE = ("berthing/_cli/", "berthing/_study/", "berthing/_shipped/", "berthing/__main__.py")
INPUTS = {
    "raw data": (paths.RAW, paths.RECIPES),
    "published tables": (paths.PUBLISHED, paths.PROOFREAD),
    "design tables": (paths.DESIGN,),
    "params.yaml": (paths.PARAMS,),
    "code": (Path("berthing"), Path("stages"), paths.PINS),
}
INPUT_PATHS = tuple(path for part in INPUTS.values() for path in part)
RESULT_FILES = (paths.MEASUREMENTS_CSV, paths.BLOCKS, paths.MODEL, paths.TABLES)


def text_checksum(file: Path) -> str:
    """A checksum that does not change when Git or an editor changes the line ends."""
    return hashlib.sha256(file.read_bytes().replace(b"\r\n", b"\n")).hexdigest()


def short_checksum(lines: Iterable[str]) -> str:
    return hashlib.sha256("\n".join(lines).encode(errors="surrogateescape")).hexdigest()[:16]


def shapes_results(name: str) -> bool:
    """A `.dvc` file points to a raw file, which counts itself. PNGs vary with the processor."""
    is_picture = name.endswith(".png") and name.startswith(paths.FIGURES.as_posix())
    return not (name.startswith(_NOT_PIPELINE) or name.endswith(".dvc") or is_picture)


def counted_names(root: Path, parts: Iterable[Path | str]) -> list[str]:
    return [
        name for part in parts for name in paths.names_under(root, part) if shapes_results(name)
    ]


def checksum(root: Path, parts: Iterable[Path | str]) -> str:
    """Of the files in some folders. macOS may keep ガ in a name as two characters."""
    return short_checksum(
        sorted(
            f"{unicodedata.normalize('NFC', name)} {text_checksum(root / name)}"
            for name in counted_names(root, parts)
        )
    )


def input_fingerprints(study: Path) -> dict[str, str]:
    return {name: checksum(study, parts) for name, parts in INPUTS.items()}


def fingerprints(study: Path) -> dict[str, str]:
    return input_fingerprints(study) | {"result files": checksum(study, RESULT_FILES)}


def version_of(release: str, parts: dict[str, str]) -> str:
    """From the fingerprints of the inputs."""
    return f"{release}+{short_checksum(parts[name] for name in INPUTS)[:12]}"


def building_version() -> str:
    """In a running stage: the version of the results that are being built."""
    return version_of(__version__, input_fingerprints(Path()))
