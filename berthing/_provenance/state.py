"""Whether a study's results are current."""

from pathlib import Path

from berthing._files import paths
from berthing._files.whole import read_json
from berthing._provenance.fingerprints import checksum, fingerprints
from berthing._words.errors import BerthingError
from berthing._words.text import listed, say


def _installed_code_differs(study: Path) -> bool:
    installed = paths.PACKAGE.parent
    return installed != study.resolve() and (
        checksum(installed, ["berthing"]) != checksum(study, ["berthing"])
    )


def stale_warnings(study: Path) -> list[str]:
    """Why the study's results are not current. Empty when they are."""
    if study == paths.PACKAGE / "_shipped":
        return []
    try:
        recorded = read_json(study / paths.PROVENANCE)["fingerprints"]
    except BerthingError:
        return [say("The results may be stale: the last run did not finish. Run `berthing repro`.")]
    changed = [name for name, value in fingerprints(study).items() if recorded.get(name) != value]
    if _installed_code_differs(study):
        changed.append("the installed berthing package")
    if not changed:
        return []
    return [
        say(
            "The results are stale: {changed} changed. Run `berthing repro`.",
            changed=listed(changed),
        )
    ]


def recorded_version(study: Path) -> str | None:
    try:
        version: str | None = read_json(study / paths.PROVENANCE).get("version")
    except BerthingError:
        return None
    return version
