"""Which release a study's copy of the code came from, and what was copied.

A study carries its own copy, so that a Git tag holds everything that its numbers came from. The
manifest tells an upgrade from a user's edit.
"""

from dataclasses import asdict, dataclass
from pathlib import Path

from berthing import __version__
from berthing._config import paths
from berthing._config.files import read_json, write_json
from berthing._language.errors import BerthingError
from berthing._language.text import say

_FORMAT = 2
# Format 1 recorded neither its release nor the entries of dvc.yaml. Only 0.1.0 wrote it.
_FIRST_RELEASE = "0.1.0"
_FIRST_PIPELINE = {
    "stages/validate": "8d0307a855d57f63",
    "stages/publish_dataset": "b1d879f2d4559b01",
    "stages/regress": "2d028a7c33cf4cbc",
    "stages/test_distributions": "f226698897495d1a",
    "stages/check_designs": "4ab4add854f3c322",
    "stages/compare_publications": "7b2c2e7739a9c724",
    "stages/draw_figures": "3fa6330ed5777aa3",
    "stages/write_report": "0f0af7d099454ff2",
    "plots/Measured velocity against deadweight": "ead747cd8ee014e7",
    "plots/Coverage of the measured berths' design velocities": "c6fc43cbc84c5729",
    "plots/reports/figures/velocity_curves.png": "f6532511c4606af1",
}


@dataclass(frozen=True)
class Manifest:
    """Checksums of the copied `files`, and of each entry of the `pipeline` in dvc.yaml."""

    release: str
    files: dict[str, str]
    pipeline: dict[str, str]

    @property
    def is_newer(self) -> bool:
        """Than the installed package."""
        if self.release in (__version__, _FIRST_RELEASE):
            return False
        from packaging.version import Version

        return Version(self.release) > Version(__version__)

    def newer_text(self) -> str:
        return say(
            "This study has the code of berthing {study}, and the installed berthing is the "
            "older {installed}. Upgrade the package.",
            study=self.release,
            installed=__version__,
        )

    def write(self, study: Path) -> None:
        # 0.1.0 would put its own code back if it found a key named `copied`.
        write_json(study / paths.MANIFEST, {"format_version": _FORMAT, **asdict(self)})


def read_manifest(study: Path) -> Manifest | None:
    """None for a checkout of the project, whose code is never replaced."""
    if not (study / paths.MANIFEST).is_file() or study.resolve() == paths.PACKAGE.parent:
        return None
    try:
        data = read_json(study / paths.MANIFEST)
        if data["format_version"] == 1:
            return Manifest(_FIRST_RELEASE, dict(data["copied"]), _FIRST_PIPELINE)
        # Any later format names its release, and so is refused as newer.
        if (manifest := Manifest(data["release"], {}, {})).is_newer:
            return manifest
        return Manifest(data["release"], dict(data["files"]), dict(data["pipeline"]))
    except (ValueError, KeyError, TypeError) as error:
        raise BerthingError(
            say("{manifest} is damaged. Restore it from Git.", manifest=paths.MANIFEST)
        ) from error
