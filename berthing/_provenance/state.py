"""Whether a study's results are current. Every answer asks, so this takes milliseconds."""

import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from berthing._config import paths
from berthing._config.files import read_json
from berthing._language.errors import BerthingError
from berthing._language.text import listed, say
from berthing._provenance.fingerprints import (
    counted_names,
    fingerprints,
    shapes_results,
    text_checksum,
    version_of,
)
from berthing._provenance.manifest import Manifest, read_manifest

PART_NAMES = {
    "raw data": say("raw data"),
    "published tables": say("published tables"),
    "design tables": say("design tables"),
    "params.yaml": "params.yaml",
    "code": say("code"),
    "result files": say("result files"),
}
_MOST_NAMED = 6


def some_of(names: list[str]) -> str:
    return listed(names if len(names) <= _MOST_NAMED else [*names[:_MOST_NAMED], "..."])


def recorded(study: Path) -> dict[str, Any]:
    """provenance.json. It is empty where the last run did not finish."""
    try:
        data = read_json(study / paths.PROVENANCE)
    except BerthingError:
        return {}
    if not isinstance(data, dict) or "fingerprints" not in data:
        return {}
    sections = ("fingerprints", "tracked", "built")
    return data if all(isinstance(data.get(name, {}), dict) for name in sections) else {}


def recorded_version(study: Path) -> str | None:
    return recorded(study).get("version")


def code_release(study: Path) -> str | None:
    """That of the study's own copy of the code, which may not be the installed one."""
    file = study / "berthing" / "__init__.py"
    found = re.search(rb'(?m)^__version__ = "(.+)"', file.read_bytes()) if file.is_file() else None
    return found[1].decode(errors="replace") if found else None


def has_true_version(study: Path) -> bool:
    """Whether the recorded version follows from the record. Ask it only if no part has changed."""
    last = recorded(study)
    return last.get("version") == version_of(code_release(study) or "", last["fingerprints"])


def _is_shipped(study: Path) -> bool:
    return study == paths.PACKAGE / "_shipped"


def _code(root: Path) -> dict[str, str]:
    return {name: text_checksum(root / name) for name in counted_names(root, ["berthing"])}


def _differing(one: dict[str, str], other: dict[str, str]) -> set[str]:
    return {name for name in {*one, *other} if one.get(name) != other.get(name)}


@dataclass(frozen=True)
class _CodeCopy:
    """How a study's copy of the code stands to the installed package."""

    awaits_upgrade: bool = False
    warnings: list[str] = field(default_factory=list)


def _compare_with_copied(study: Path, manifest: Manifest) -> _CodeCopy:
    """The manifest tells the user's edits from what a later release has changed."""
    installed = _code(paths.PACKAGE.parent)
    own = _code(study)
    copied = {
        name: value
        for name, value in manifest.files.items()
        if name.startswith("berthing/") and shapes_results(name)
    }
    differing = _differing(installed, own)
    edited = sorted(differing & _differing(own, copied) & set(own))
    upgraded = differing & _differing(installed, copied)
    warning = say(
        "This study's copy of the code was edited: {files}. Its results are built with the "
        "edits, but commands answer with the installed berthing. To undo the edits, delete these "
        "files and run `berthing repro`.",
        files=some_of(edited),
    )
    # An upgrade that would overwrite an edit is refused, so `repro` would not help.
    return _CodeCopy(bool(upgraded) and upgraded.isdisjoint(edited), [warning] if edited else [])


def _compare_code(study: Path) -> _CodeCopy:
    if _is_shipped(study) or study.resolve() == paths.PACKAGE.parent:
        return _CodeCopy()
    try:
        manifest = read_manifest(study)
    except BerthingError as error:
        return _CodeCopy(warnings=[error.message])
    if manifest and manifest.is_newer:
        return _CodeCopy(warnings=[manifest.newer_text()])
    if manifest:
        return _compare_with_copied(study, manifest)
    if _code(paths.PACKAGE.parent) == _code(study):
        return _CodeCopy()
    warning = say(
        "This study's code differs from the installed berthing, which commands answer with. To "
        "use the study's code, run `python -m berthing` in its folder."
    )
    return _CodeCopy(warnings=[warning])


def code_warnings(study: Path) -> list[str]:
    """Where commands answer with other code than built the results, and no rebuild changes that."""
    return _compare_code(study).warnings


def changed_parts(study: Path) -> list[str]:
    """The fingerprints that are not those of the last run."""
    last = recorded(study).get("fingerprints", {})
    return [name for name, value in fingerprints(study).items() if last.get(name) != value]


def stale_warnings(study: Path) -> list[str]:
    """Why the results that commands answer from are not current. Empty when they are."""
    if _is_shipped(study):
        return []
    last = recorded(study)
    if not last:
        return [say("The results may be stale: the last run did not finish. Run `berthing repro`.")]
    if "version" not in last:
        return [
            say(
                "The results are stale: an earlier berthing built them. Run `berthing repro`; in "
                "a clone of the project, run `git pull` first."
            )
        ]
    changed = [PART_NAMES[name] for name in changed_parts(study)]
    if _compare_code(study).awaits_upgrade:
        changed.append(say("the installed berthing package"))
    if changed:
        return [
            say(
                "The results are stale: {changed} changed. Run `berthing repro`.",
                changed=listed(changed),
            )
        ]
    if not has_true_version(study):
        return [
            say(
                "The version in reports/provenance.json was edited, and does not name these "
                "results. Do not cite it. Run `berthing repro`, which computes the version from "
                "the data, the parameters and the code."
            )
        ]
    return []
