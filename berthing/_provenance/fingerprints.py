"""Checksums of what went into the results and of what came out.

The last stage writes them. Comparing them tells stale or half-built results in milliseconds,
where asking DVC takes a second.
"""

import hashlib
from pathlib import Path

from berthing._files import paths

# The command line and the study tools shape no result, so they are not listed.
_PIPELINE_PACKAGES = (
    "_words _files _params _tables _provenance _stats _engineering _intake _dataset _model "
    "_answers _analysis _comparison _figures _report"
)
CODE = (
    *(Path("berthing", name) for name in _PIPELINE_PACKAGES.split()),
    Path("stages"),
    Path("requirements.txt"),
)
_PARTS = {
    "raw data": (paths.RAW,),
    "published tables": (paths.PUBLISHED,),
    "params.yaml": (paths.PARAMS,),
    "code": CODE,
    "result files": (paths.MEASUREMENTS_CSV, paths.BLOCKS, paths.MODEL, paths.TABLES),
}


def text_checksum(file: Path) -> str:
    """A checksum that does not change when Git or an editor changes the line ends."""
    return hashlib.sha256(file.read_bytes().replace(b"\r\n", b"\n")).hexdigest()


def _checksum(root: Path, parts: tuple[Path, ...]) -> str:
    digest = hashlib.sha256()
    for part in parts:
        for file in paths.files_under(root / part):
            if file.suffix != ".dvc":  # a pointer to a raw file, which is hashed itself
                digest.update(f"{file.relative_to(root).as_posix()} {text_checksum(file)}".encode())
    return digest.hexdigest()[:16]


def fingerprints(study: Path) -> dict[str, str]:
    return {name: _checksum(study, parts) for name, parts in _PARTS.items()}
