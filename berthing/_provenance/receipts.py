"""What each stage really read and wrote.

DVC hashes a stage's inputs after it has run, so dvc.lock can pair new inputs with old outputs. A
receipt is written only if the inputs stood still, and the last stage checks every receipt. Removing
one makes DVC run its stage again.
"""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from berthing._config import paths
from berthing._config.files import read_json, write_file, write_json
from berthing._config.records import read_yaml
from berthing._language.errors import BerthingError
from berthing._provenance.environment import Environment, combined, running_environment
from berthing._provenance.fingerprints import (
    building_version,
    checksum,
    fingerprints,
    short_checksum,
    text_checksum,
)
from berthing._provenance.stages import Stage, declared_stages

_PICTURES_CHECKSUM = paths.FIGURES / ".checksum"


def _checksums(study: Path, stage: Stage) -> dict[str, str]:
    params = read_yaml(study / paths.PARAMS) if stage.params else {}
    settings = [repr(params.get(section)) for section in stage.params]
    return {
        "inputs": short_checksum([checksum(study, stage.deps), *settings]),
        "outputs": checksum(study, stage.outputs),
    }


def _read(study: Path, stage: Stage) -> dict[str, Any]:
    try:
        return dict(read_json(study / stage.receipt))
    except BerthingError:
        return {}


def _pictures_checksum(study: Path) -> str:
    """Ties the PNGs, which neither Git nor DVC sees, to the SVGs and to what else shapes them."""
    settings = repr(read_yaml(study / paths.PARAMS).get("figures"))
    files = map(text_checksum, paths.files_under(study / paths.FIGURES))
    return short_checksum([settings, checksum(study, ["berthing/_report/figures"]), *files])


def pictures_belong(study: Path) -> bool:
    recorded = study / _PICTURES_CHECKSUM
    return recorded.is_file() and recorded.read_bytes() == _pictures_checksum(study).encode()


def _draws(stage: Stage) -> bool:
    return paths.FIGURES.as_posix() in stage.built


def unvouched(study: Path, stages: Iterable[Stage], *, pictures: bool = False) -> list[Stage]:
    """The stages whose receipt does not fit the files as they are now."""
    return [
        stage
        for stage in stages
        if not stage.is_last
        and (
            not _checksums(study, stage).items() <= _read(study, stage).items()
            or (pictures and _draws(stage) and not pictures_belong(study))
        )
    ]


def discard(study: Path, stages: Iterable[Stage]) -> None:
    for stage in stages:
        (study / stage.receipt).unlink(missing_ok=True)


def environment() -> Environment:
    """In the last stage: the Python and the libraries that ran, in it and in the others."""
    earlier = [_read(Path(), one) for one in declared_stages(Path()).values() if not one.is_last]
    return combined([running_environment(), *(one["environment"] for one in earlier if one)])


def receipt_of(stage: Stage, stages: Iterable[Stage]) -> dict[str, Any]:
    """The last stage's receipt is provenance.json, which speaks for the whole run."""
    study = Path()
    if not stage.is_last:
        ran = running_environment()
        return {"format_version": 1, **_checksums(study, stage), "environment": ran}
    stages = list(stages)
    return {
        "format_version": 2,
        "version": building_version(),
        "fingerprints": fingerprints(study),
        "environment": environment(),
        "tracked": {path: checksum(study, [path]) for one in stages for path in one.tracked},
        "built": {path: checksum(study, [path]) for one in stages for path in one.built},
    }


def sign(stage: Stage, receipt: dict[str, Any]) -> None:
    if _draws(stage):
        write_file(_PICTURES_CHECKSUM, _pictures_checksum(Path()))
    write_json(stage.receipt, receipt)
