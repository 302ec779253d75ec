"""Whether a study's results are current. Every answer asks, so this takes milliseconds."""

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
)
from berthing._provenance.manifest import read_manifest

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
    return data if isinstance(data, dict) and "fingerprints" in data else {}


def recorded_version(study: Path) -> str | None:
    return recorded(study).get("version")


def _is_shipped(study: Path) -> bool:
    return study == paths.PACKAGE / "_shipped"


def _code(root: Path) -> dict[str, str]:
    return {name: text_checksum(root / name) for name in counted_names(root, ["berthing"])}


def _differing(one: dict[str, str], other: dict[str, str]) -> list[str]:
    return sorted(name for name in {*one, *other} if one.get(name) != other.get(name))


@dataclass(frozen=True)
class _CodeCopy:
    """How a study's copy of the code stands to the installed package."""

    awaits_upgrade: bool = False
    warnings: list[str] = field(default_factory=list)


def _compare_code(study: Path) -> _CodeCopy:
    if _is_shipped(study) or study.resolve() == paths.PACKAGE.parent:
        return _CodeCopy()
    try:
        manifest = read_manifest(study)
    except BerthingError as error:
        return _CodeCopy(warnings=[error.message])
    if manifest and manifest.is_newer:
        return _CodeCopy(warnings=[manifest.newer_text()])
    installed, own = _code(paths.PACKAGE.parent), _code(study)
    if not (differing := _differing(installed, own)):
        return _CodeCopy()
    if manifest is None:
        return _CodeCopy(
            warnings=[
                say(
                    "This study's code differs from the installed berthing, which commands "
                    "answer with. To use the study's code, run `python -m berthing` in its "
                    "folder."
                )
            ]
        )
    copied = {
        name: value
        for name, value in manifest.files.items()
        if name.startswith("berthing/") and shapes_results(name)
    }
    edited = [name for name in differing if name in own and own[name] != copied.get(name)]
    upgraded = set(_differing(installed, copied)) & set(differing)
    warning = say(
        "This study's copy of the code was edited: {files}. Its results are built with the "
        "edits, but commands answer with the installed berthing. To undo the edits, delete these "
        "files and run `berthing repro`.",
        files=some_of(edited),
    )
    # An upgrade that would overwrite an edit is refused, so `repro` would not help.
    return _CodeCopy(bool(upgraded) and upgraded.isdisjoint(edited), [warning] if edited else [])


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
    if not changed:
        return []
    return [
        say(
            "The results are stale: {changed} changed. Run `berthing repro`.",
            changed=listed(changed),
        )
    ]
